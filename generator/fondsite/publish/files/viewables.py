"""What the viewer pages through: a document, or the scans that make one."""

import posixpath
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from fondsite.public.copies import Page
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.public.text import natural_key
from fondsite.publish import urls


class Spread(NamedTuple):
    """One page of a viewable."""

    file: PublicFile
    place: int
    """In its file, from 0."""

    @property
    def page(self) -> Page:
        return self.file.copy.pages[self.place]


@dataclass
class Viewable:
    files: list[PublicFile]

    @property
    def key(self) -> str:
        return self.files[0].copy.key

    @property
    def name(self) -> str:
        return " – ".join(dict.fromkeys((self.files[0].name, self.files[-1].name)))

    @property
    def has_images(self) -> bool:
        return all(spread.page.size for spread in self.spreads())

    def spreads(self) -> Iterator[Spread]:
        return (Spread(file, place) for file in self.files for place in range(len(file.copy.pages)))

    def as_data(self) -> dict[str, Any]:
        """For `assets/viewer/viewer.js`. Paths are from the collection's folder."""
        first = self.files[0]
        return {
            "key": self.key,
            "name": self.name,
            "pdf": urls.href(urls.deposited_file(first)) if first.copy.medium == "pdf" else None,
            "embedded": first.copy.medium == "pdf" and not self.has_images,
            "pages": [_page_data(spread) for spread in self.spreads()],
        }


def _page_data(spread: Spread) -> dict[str, Any]:
    (file, place), page = spread, spread.page
    return {
        "label": file.name if file.copy.medium == "image" else page.label,
        "image": page.size and [urls.images_of_page(file, place), *page.size],
        "text": text_place(spread) if page.has_text else None,
    }


def text_place(spread: Spread) -> tuple[str, int]:
    """The file that has a page's text, and the page's place in it."""
    return urls.page_text(*spread), spread.place % urls.PAGES_PER_TEXT


def viewables(files: list[PublicFile]) -> list[Viewable]:
    """Those that look like the original come first."""
    runs = defaultdict(list)
    for file in sorted(files, key=lambda file: (natural_key(file.inner), file.path)):
        if file.copy.pages and (file.copy.has_text or file.copy.medium != "text"):
            is_scan = file.copy.medium == "image" and len(file.copy.pages) == 1 and not file.is_documentation
            runs[(posixpath.dirname(file.path), file.copy.format) if is_scan else (file.path, "")].append(file)
    return sorted(
        map(Viewable, runs.values()),
        key=lambda one: (one.files[0].is_documentation, one.files[0].copy.medium == "text"),
    )


def shown_by(record: PublicRecord) -> list[Viewable]:
    """A folder of scans can be paged through, though each scan is a record of its own."""
    if record.files or not record.children or not record.children[-1].made_from:
        return viewables(record.files) if record.files else []
    scans = [
        file for child in record.children if child.made_from for file in child.files if file.copy.medium == "image"
    ]
    return [one for one in viewables(scans) if len(one.files) > 1]


def text_pages(record: PublicRecord) -> Iterator[tuple[Viewable, int, Spread]]:
    """Each page of a record that has text, with its number in its viewable, in the order in which they are indexed."""
    for viewable in viewables(record.files):
        for number, spread in enumerate(viewable.spreads(), 1):
            if spread.page.has_text:
                yield viewable, number, spread


def texts_of(record: PublicRecord) -> Iterator[tuple[str, bool]]:
    """The text of each of `text_pages`, and whether it begins a file."""
    for file in (file for viewable in viewables(record.files) for file in viewable.files):
        yield from ((text, number == 0) for number, text in enumerate(filter(None, file.copy.texts())))
