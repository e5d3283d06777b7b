"""Where things are in a package, and what a location written in METS or EAD leads to."""

import posixpath
import re
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Iterator
from urllib.parse import unquote

from fondsite.problems import Fault, warning
from fondsite.read import xml
from fondsite.read.package.store import Member, Store

REMOTE = re.compile(r"(?!file:)[a-z][a-z0-9+.-]+:", re.I)


class Layout:
    """The members of a store, by their paths below the folder of the topmost METS.xml."""

    def __init__(self, store: Store, mets: str) -> None:
        self.store = store
        self.top = mets[: -len("METS.xml")]
        self.mets = mets[len(self.top) :]
        self.members: dict[str, Member] = {
            path[len(self.top) :]: member for path, member in sorted(store.members.items()) if path.startswith(self.top)
        }
        self.folders = {""} | {folder for path in self.members for folder in folders_above(path)}
        self._caseless: defaultdict[str, list[str]] = defaultdict(list)
        for path in (*self.members, *sorted(self.folders)):
            self._caseless[path.casefold()].append(path)

    def name_of(self, path: str) -> str:
        """The path as messages give it."""
        return f"{self.store.name}/{self.top}{path}"

    def parse(self, path: str) -> xml.Node:
        def beside(relative: str) -> bytes | None:
            found = self.file(relative, [posixpath.dirname(path)])
            # An entity that pulled in a payload file would turn content into description.
            return self.store.read_xml(self.top + found) if found and not payload_place(found) else None

        return xml.parse(self.store.read_xml(self.top + path), self.name_of(path), beside)

    def file(self, href: str, bases: list[str]) -> str | None:
        return next((path for path in self.targets(href, bases) if path in self.members), None)

    def targets(self, href: str, bases: Iterable[str]) -> list[str]:
        """The files or folders that a location names. More than one only where they differ in letter case alone."""
        if REMOTE.match(href):
            return []
        written = re.sub(r"^file:(//(?:localhost(?=/))?)?", "", href.strip(), flags=re.I).replace("\\", "/")
        spellings = (written, unquote(written), unquote(written.replace("+", " ")), unquote(written.partition("#")[0]))
        paths = [
            posixpath.normpath(posixpath.join(base, unicodedata.normalize("NFC", spelling).lstrip("/")))
            for spelling in dict.fromkeys(spellings if written[:1] != "#" else spellings[:3])
            for base in bases
        ]
        paths = ["" if path == "." else path for path in paths]
        exact = next((path for path in paths if path in self.members or path in self.folders), None)
        if exact is not None:
            return [exact]
        return next((self._caseless[path.casefold()] for path in paths if path.casefold() in self._caseless), [])


def find_layout(store: Store) -> Layout | None:
    """None for an archive with no METS.xml."""
    found = sorted((path.count("/"), path) for path in store.members if posixpath.basename(path).lower() == "mets.xml")
    if not found:
        return None
    layout = Layout(store, found[0][1])
    if other := next((path for _, path in found if not path.startswith(layout.top)), None):
        raise Fault(store.name, None, f'it holds several packages ("{found[0][1]}", "{other}"). Unpack it first.')
    for path in sorted(store.members):
        if not path.startswith(layout.top) and xml.root_name(store.members[path].read(xml.HEAD_SIZE)) in ("ead", "vra"):
            message = "skipped: this finding aid is outside the package in the same archive. Unpack the archive."
            store.problems.append(warning(f"{store.name}/{path}", None, message))
    return layout


def folders_above(path: str) -> Iterator[str]:
    """Nearest first, down to "" for the package's root."""
    while path:
        path = path.rpartition("/")[0]
        yield path


def payload_place(path: str) -> tuple[str, str, str] | None:
    """The representation, the section (`data` or `documentation`) and the path below it. None for other files."""
    parts = path.split("/")
    representation = ""
    for index, part in enumerate(parts[:-1]):
        if index and parts[index - 1].lower() == "representations" and not representation:
            representation = part
        elif part.lower() in ("data", "documentation"):
            return representation, part.lower(), "/".join(parts[index + 1 :])
        elif part.lower() in ("metadata", "schemas"):
            return None
    return None
