"""Where no finding aid describes the open files, their folders become the tree."""

from fondsite.public.records import Folder, PublicFile, PublicRecord
from fondsite.public.text import natural_key
from fondsite.public.versions import things_among


def add_folder_records(root: PublicRecord, documentation: str) -> None:
    """`documentation` is the title of a package's documentation folder."""
    for record in [record for record in root.walk() if record.undescribed]:
        places = {file.path: folders for folders, file in record.undescribed}
        things = things_among(file for _, file in record.undescribed)
        apart = _are_apart(things)
        made: dict[tuple[str, ...], PublicRecord] = {}
        described = len(record.children)
        for thing in things:
            parent = record
            trail: tuple[str, ...] = ()
            for folder in places[thing[0].path]:
                if apart or folder.kind != "representation":
                    if (trail := (*trail, folder.name)) not in made:
                        made[trail] = add_record(parent, _identity(trail), folder.name or documentation, _level(folder))
                    parent = made[trail]
            add_record(parent, thing[0].path, thing[0].name, "item").files += thing
        record.undescribed = []
        record.children[described:] = sorted(record.children[described:], key=_order)
        for folder_record in made.values():
            folder_record.children.sort(key=_order)


def _are_apart(things: list[list[PublicFile]]) -> bool:
    """Representations share one tree, unless no file of one has a version in another."""
    spans = [{file.representation for file in thing if not file.is_documentation} - {""} for thing in things]
    return len(set().union(*spans)) > 1 and all(len(span) < 2 for span in spans)


def _identity(trail: tuple[str, ...]) -> str:
    return "".join(f"{name}/" for name in trail)


def _level(folder: Folder) -> str:
    return "representation" if folder.kind == "representation" else "folder"


def add_record(parent: PublicRecord, path: str, name: str, level: str) -> PublicRecord:
    name = " ".join(name.split()) or "_"
    record = PublicRecord("", level, parent.language, [name], name, parent.access, made_from=path)
    parent.children.append(record)
    return record


def _order(record: PublicRecord) -> tuple[bool, str, str]:
    """Documentation, the folder with no name of its own, comes last."""
    return f"/{record.made_from}".endswith("//"), natural_key(record.title_text), record.made_from
