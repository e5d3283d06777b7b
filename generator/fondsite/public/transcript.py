"""A finding aid's own XML, written anew with the held parts absent."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal, NamedTuple

if TYPE_CHECKING:
    from fondsite.public.records import PublicRecord

Version = Literal["2002", "3"]
NAMESPACES = {"2002": "urn:isbn:1-931666-22-9", "3": "http://ead3.archivists.org/schema/"}


class Gap(NamedTuple):
    """A place in a package's finding aid for what only later stages know: a record's files, or further children."""

    record: "PublicRecord"
    of: Literal["files", "children"]


@dataclass(frozen=True, slots=True)
class Transcript:
    version: Version
    parts: list[str | Gap]
    has_namespace: bool = True
