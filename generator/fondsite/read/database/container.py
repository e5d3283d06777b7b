"""The files of a database, in a ZIP or in a folder of the package, and the large objects among and around them."""

import posixpath
import re
from dataclasses import dataclass, field
from functools import cached_property
from urllib.parse import unquote

from fondsite.read import xml
from fondsite.read.model import File
from fondsite.read.package.layout import REMOTE
from fondsite.read.package.store import Member
from fondsite.relational import LargeObject


@dataclass
class Container:
    name: str
    """As messages give it."""
    home: str
    """The SIARD file or the folder, in the package."""
    members: dict[str, Member]
    """By their paths below the folder that has `header` or `Indices`, in lower case."""
    files: dict[str, File]
    """All that the package has."""
    paths: dict[str, str] = field(default_factory=dict)
    """For a folder, the path in the package of each member."""
    metadata: str = ""
    """For a ZIP, the full name of the member that describes the database."""

    def parse(self, path: str) -> xml.Node:
        return xml.parse(self.members[path.lower()].read(), f"{self.name}/{path}")

    def member(self, path: str) -> LargeObject | None:
        if path.lower() in self.paths:
            return self._outside(self.paths[path.lower()])
        member = self.members.get(path.lower())
        return LargeObject(member.open) if member else None

    def large_object(self, root: str, table: str, written: str, folders: tuple[str, ...]) -> LargeObject:
        """`root` is the database's `lobFolder`, and `table` the folder of the table.

        Producers differ on what a location is relative to, so each reading is tried.
        """
        beside = posixpath.dirname(self.home)
        for spelling in dict.fromkeys((written, unquote(written))):
            name, steps = _local(spelling), [_local(unquote(folder)) for folder in folders]
            below, top = posixpath.join("", *steps, name), _local(unquote(root))
            inside = (posixpath.join(table, below), below, name, posixpath.join(top, below))
            outside = (posixpath.join(base, *path) for base in (self.home, beside) for path in ((top, below), (below,)))
            if found := next(filter(None, (self.member(posixpath.normpath(path)) for path in inside)), None):
                return found
            if found := next(filter(None, (self._outside(posixpath.normpath(path)) for path in outside)), None):
                return found
        return self._moved(posixpath.join(top, below)) or LargeObject(path=written)

    def _outside(self, path: str) -> LargeObject | None:
        file = self.files.get(path) or self._caseless.get(path.lower())
        return LargeObject(file.open, stated=file.stated, path=file.path) if file and file.section == "data" else None

    def _moved(self, path: str) -> LargeObject | None:
        """An absolute location names the producer's disk. The end of it, with a folder at least, may be beside it."""
        parts = path.split("/") if path.startswith("/") or REMOTE.match(path) else []
        ends = (posixpath.join(posixpath.dirname(self.home), *parts[start:]) for start in range(1, len(parts) - 1))
        return next(filter(None, map(self._outside, ends)), None)

    @cached_property
    def _caseless(self) -> dict[str, File]:
        return {path.lower(): file for path, file in self.files.items()}


def _local(location: str) -> str:
    path = re.sub(r"^file:(//(?=\.))?", "", location.strip().replace("\\", "/"), flags=re.I)
    return re.sub(r"^(?=[a-z]:/)", "/", path, flags=re.I)
