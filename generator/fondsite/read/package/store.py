"""The files of a folder, ZIP or TAR, behind one interface. Nothing outside it can be named."""

import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import IO

from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml

MOST_MEMBERS = 500_000
MOST_FOLDER_DEPTH = 100
MOST_EXPANSION = 200
"""How many times its own size an archive may unpack to, beyond the allowances below."""
ALLOWANCE = 2_000_000_000
XML_ALLOWANCE = 10_000_000
"""Smaller, since XML is read into memory."""
_LITTER = frozenset({"__macosx", ".ds_store", "thumbs.db", "desktop.ini"})


@dataclass(frozen=True, slots=True)
class Member:
    size: int
    open: Callable[[], IO[bytes]]

    def read(self, size: int = -1) -> bytes:
        with self.open() as stream:
            # Without a size, zipfile would unpack all of a member that is far larger than it claims.
            return stream.read(self.size + 1 if size < 0 else size)


@dataclass
class Store:
    name: str
    problems: list[Problem]
    packed_size: int | None = None
    """None for a folder."""
    close: Callable[[], None] = lambda: None
    members: dict[str, Member] = field(default_factory=dict)

    def add(self, path: str, member: Member | None) -> None:
        """`member` is None for a link or a device."""
        path = unicodedata.normalize("NFC", path).replace("\\", "/")
        parts = [part for part in path.split("/") if part not in ("", ".")]
        if not parts or any(part.lower() in _LITTER or part.startswith("._") for part in parts):
            return
        if len(parts) > MOST_FOLDER_DEPTH:
            raise Fault(self.name, None, f'"{path[:60]}…" lies more than {MOST_FOLDER_DEPTH} folders deep.')
        if member is None or ".." in parts:
            self.problems.append(warning(self.name, None, f'skipped "{path}": it is a link or leaves the package.'))
            return
        if (path := "/".join(parts)) in self.members:
            self.problems.append(warning(self.name, None, f'it holds "{path}" twice. The last one is read.'))
        self.members[path] = member

    def check_limits(self, count: int, size: int) -> None:
        """For an archive, with the number and the size of the members that have been listed so far."""
        if count > MOST_MEMBERS:
            raise Fault(self.name, None, f"the archive has more than {MOST_MEMBERS:,} members. Unpack it first.")
        self._check_expansion(self.name, size, ALLOWANCE)

    def read_xml(self, path: str) -> bytes:
        member, name = self.members[path], f"{self.name}/{path}"
        xml.check_size(member.size, name)
        self._check_expansion(name, member.size, XML_ALLOWANCE)
        return member.read()

    def _check_expansion(self, name: str, size: int, allowance: int) -> None:
        if self.packed_size is not None and size > allowance + MOST_EXPANSION * self.packed_size:
            cause = f"it would expand to {size // 10**6:,} MB or more, over {MOST_EXPANSION} times the archive's size"
            raise Fault(name, None, f"{cause}. If you trust the archive, unpack it first.")
