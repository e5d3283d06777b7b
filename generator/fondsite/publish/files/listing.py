"""A record's files as its page lists them: versions together, and documentation apart."""

import re
from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

from fondsite.public import pictures
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.public.text import natural_key
from fondsite.public.versions import things_among
from fondsite.publish import urls
from fondsite.publish.files.provenance import Story, story_of
from fondsite.publish.files.viewables import Viewable
from fondsite.publish.messages import Messages

_MOST_THINGS = 8


class Thumbnail(NamedTuple):
    url: str
    width: int
    height: int


@dataclass
class Row:
    file: PublicFile
    group: tuple[int, str]
    """Its number and its heading, which is empty for files that stand alone."""
    url: str
    view: str
    """The fragment that opens it in the viewer."""
    thumbnail: Thumbnail | None
    format: str
    is_original: bool
    sources: list[str]
    pronom: str
    story: Story | None


def thumbnail_of(file: PublicFile) -> Thumbnail | None:
    size = file.copy.pages[0].size if file.copy.pages else None
    return size and Thumbnail(
        f"{urls.images_of_page(file, 0)}/{pictures.thumbnail(size)}", *pictures.thumbnail_size(size)
    )


class Listing:
    def __init__(self, files: list[PublicFile], messages: Messages) -> None:
        """`files` are all those of the collection, since a file's source may belong to another record."""
        self.messages = messages
        self._sources = {(file.copy.stash, path) for file in files for path in file.sources}
        self._published = {(file.copy.stash, file.path) for file in files}

    def rows(self, record: PublicRecord, shown: list[Viewable]) -> list[Row]:
        views = {
            spread.file.path: f"#file={viewable.key}&page={number}"
            for viewable in shown
            for number, spread in enumerate(viewable.spreads(), 1)
            if spread.place == 0
        }
        return [
            self._row(file, (number if heading else -1, heading), views.get(file.path, ""), files)
            for number, (heading, files) in enumerate(self._groups(record.files, bool(record.databases)))
            for file in files
        ]

    def _groups(self, files: list[PublicFile], has_database: bool) -> list[tuple[str, list[PublicFile]]]:
        _ = self.messages.gettext
        files = sorted(files, key=lambda file: (natural_key(file.inner), file.path))
        data, documentation = ([file for file in files if file.is_documentation == kind] for kind in (False, True))
        parts = [file for file in data if file.main] if has_database else []
        data = [file for file in data if not (has_database and file.main)]
        groups = [(_("Versions of one document") if _has_versions(one) else "", one) for one in things_among(data)]
        representations = defaultdict(list)
        for file in sorted(data, key=lambda file: file.role == "derived"):
            representations[file.representation].append(file)
        unmatched = {one[0].representation for heading, one in groups if not heading}
        # Where the files do not pair up, or are many, each representation as a whole is the version.
        if len(representations) > 1 and (len(unmatched) > 1 or len(groups) > _MOST_THINGS):
            groups = [(_("Version {n}").format(n=n), one) for n, one in enumerate(representations.values(), 1)]
        groups.sort(key=lambda group: not group[0])
        return [*groups, (_("Parts of the database"), parts), (_("Documentation"), documentation)]

    def _row(self, file: PublicFile, group: tuple[int, str], view: str, beside: list[PublicFile]) -> Row:
        stash = file.copy.stash
        # That a file was born digital tells a reader something only beside one that was made from it.
        is_original = (stash, file.path) in self._sources or (file.role == "original" and beside[-1].role == "derived")
        return Row(
            *(file, group, urls.href(urls.deposited_file(file)), view, thumbnail_of(file)),
            format=_format_of(file),
            is_original=is_original and file.role != "derived",
            sources=[path.rpartition("/")[2] for path in file.sources[:10] if (stash, path) in self._published],
            pronom=file.pronom if re.fullmatch(r"(x-)?fmt/[1-9]\d*", file.pronom) else "",
            story=story_of(file.provenance, self.messages),
        )


def _format_of(file: PublicFile) -> str:
    """Many formats are XML or plain text underneath, and then the extension says more."""
    extension = file.name.rpartition(".")[2].upper()
    is_special = file.copy.format in ("XML", "TXT") and extension in ("GML", "KML", "SVG", "XSD", "PRJ", "GEOJSON")
    return extension if is_special else file.copy.format


def _has_versions(thing: list[PublicFile]) -> bool:
    paths = {file.path for file in thing}
    return sum(file.main not in paths for file in thing) > 1
