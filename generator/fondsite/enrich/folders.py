"""Where no finding aid describes the open files, their folders become the tree."""

import re

from fondsite.public.records import PublicRecord


def add_folder_records(root: PublicRecord, documentation: str) -> None:
    """`documentation` is the title of a package's documentation folder."""
    for record in [record for record in root.walk() if record.undescribed]:
        made: dict[str, PublicRecord] = {}
        described = len(record.children)
        paths = {file.path for _, file in record.undescribed}
        # Main files first, so that a side file finds the record of the file that it goes with.
        for folders, file in sorted(record.undescribed, key=lambda pair: pair[1].main in paths):
            if file.main in made:
                made[file.path] = made[file.main]
            else:
                parent = record
                for folder in folders:
                    if folder.path not in made:
                        level = "representation" if folder.kind == "representation" else "folder"
                        made[folder.path] = _add(parent, folder.path, folder.name or documentation, level)
                    parent = made[folder.path]
                made[file.path] = _add(parent, file.path, file.name, "item")
            made[file.path].files.append(file)
        record.undescribed = []
        record.children[described:] = sorted(record.children[described:], key=_order)
        for folder_record in made.values():
            folder_record.children.sort(key=_order)


def _add(parent: PublicRecord, path: str, name: str, level: str) -> PublicRecord:
    name = " ".join(name.split()) or "_"
    record = PublicRecord("", level, parent.language, [name], name, parent.access, made_from=path)
    parent.children.append(record)
    return record


def _order(record: PublicRecord) -> tuple[bool, str, str]:
    """As a file manager sorts: page2 before page10. Documentation comes last."""
    name = re.sub(r"\d+", lambda number: number[0].zfill(12), record.title_text.casefold())
    return record.made_from.lower().endswith("documentation"), name, record.made_from
