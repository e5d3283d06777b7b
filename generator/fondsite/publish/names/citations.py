"""The published records of a collection that cite each authority record, or that it points at."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from fondsite.public.authorities import identifier_key
from fondsite.public.headings import names_in
from fondsite.public.text import clip
from fondsite.publish.names.directory import Directory
from fondsite.publish.outline import Node, Outline
from fondsite.publish.theme import Theme

CREATOR, NAMED, MENTIONED = range(3)


class Citation(NamedTuple):
    part: int
    """What the person or body is to the record."""
    role: str
    """The same in the source's words, if it has any."""
    url: str
    title: str
    level: str
    reference: str
    dates: str
    status: str
    lang: str
    collection: str
    """Its title, or "" for the collection itself."""


def citations_in(outline: Outline, directory: Directory, theme: Theme) -> dict[str, list[Citation]]:
    """By the page of the authority record, and in tree order."""
    cited = defaultdict(list)
    collection = clip(outline.nodes[0].record.title_text, 100)
    for node in outline.nodes if directory.pages else ():
        record = node.record
        closest: dict[str, tuple[int, str]] = {}
        for page, part, role in _ties(node, outline.folder, directory):
            if page not in closest or part < closest[page][0]:
                closest[page] = part, role
        for page, (part, role) in closest.items():
            title, dates = clip(record.title_text, 200), clip(record.date_text, 80)
            about = (record.level, record.reference or "", dates, record.access.status, theme.lang(record.language))
            within = collection if node.number else ""
            cited[page].append(Citation(part, role, outline.folder + node.page, title, *about, within))
    return dict(cited)


def _ties(node: Node, folder: str, directory: Directory) -> Iterator[tuple[str, int, str]]:
    record = node.record
    for name, identifier, entry in names_in(record):
        for page in directory.find(name, identifier):
            if entry and entry.kind in ("creator", "package-creator"):
                # Taiwan's profile has the recipient in the same element as the creator, under another label.
                yield page, CREATOR, "" if entry.label.isascii() else entry.label
            else:
                yield page, NAMED if entry else MENTIONED, ""
    if directory.claims:
        targets = [identifier_key(record.reference or "")]
        targets += [f"{folder}#{record.identifier}"] if record.identifier else []
        targets += [] if node.number else [f"{folder}#"]
        for target in targets:
            for page, relation in directory.claims.get(target, ()):
                yield page, CREATOR if relation.lower() == "creatorof" else NAMED, ""
