"""PREMIS rights that disallow dissemination or publication."""

import posixpath
import re
from collections.abc import Iterator
from datetime import date

from fondsite.dates.period import read_normal
from fondsite.decoding import marked_encoding
from fondsite.read.model import Prohibition
from fondsite.read.package.layout import Layout, payload_place
from fondsite.read.package.mets import Mets
from fondsite.read.xml import Node, descendants, text_of

_ACT = re.compile(r"dissemin|publi|display|distribut|\baccess|\ball\b", re.I)
_DISALLOWED = re.compile(
    r"disallow|den(y|ied)|prohibit|forbid|\bnot\b|\bno\b(?! restriction)|false|embargo|closed", re.I
)


def read_prohibitions(layout: Layout, mets: Mets) -> list[Prohibition]:
    documents = dict(_documents(layout, mets))
    objects = _objects(documents, layout, mets) if documents else {}
    found = []
    for path, root in documents.items():
        for granted in descendants(root, "rightsgranted"):
            acts, restrictions = _values(granted, "act"), _values(granted, "restriction")
            terms = descendants(granted, "termofrestriction")
            disallowed = any(map(_DISALLOWED.search, restrictions)) or (terms and not restrictions)
            statement = granted.getparent()
            if disallowed and any(map(_ACT.search, acts)) and statement is not None:
                files = [objects.get(value) for value in _values(statement, "linkingobjectidentifiervalue")]
                covered = tuple(file for file in files if file) if all(files) else ()
                term = (terms or descendants(granted, "termofgrant") or [granted])[0]
                first, last = _day(term, "startdate", 0), _day(term, "enddate", 1)
                found.append(Prohibition(first, last, covered, layout.name_of(path), granted.sourceline))
    return found


def _documents(layout: Layout, mets: Mets) -> Iterator[tuple[str, Node]]:
    """The metadata that mentions a right. A package's PREMIS is large, and seldom does."""
    for path, root in mets.documents.items():
        if descendants(root, "rightsgranted"):
            yield path, root
    named = {metadata.path for metadata in mets.metadata}
    for path, member in layout.members.items():
        is_metadata = "metadata/" in path.lower() and path.lower().endswith("xml") and not payload_place(path)
        if path not in mets.documents and (path in named or is_metadata):
            data = member.read()
            text = data.decode(marked_encoding(data) or "latin-1", "replace")
            if re.search(r"<(\w+:)?rightsGranted", text):
                yield path, layout.parse(path)


def _objects(documents: dict[str, Node], layout: Layout, mets: Mets) -> dict[str, str]:
    """The payload file that each object identifier stands for."""
    files = dict(mets.file_ids)
    for path, root in documents.items():
        bases = [posixpath.dirname(path), *(posixpath.dirname(document) for document in mets.documents)]
        for value in _values(root, "linkingobjectidentifiervalue"):
            if file := layout.file(value, bases):
                files[value] = file
        for node in descendants(root, "object"):
            places = _values(node, "contentlocationvalue") + _values(node, "originalname")
            matches = {file for place in places for base in bases if (file := layout.file(place, [base]))}
            if len(matches) == 1:
                files |= dict.fromkeys(_values(node, "objectidentifiervalue"), matches.pop())
    return {identifier: file for identifier, file in files.items() if payload_place(file)}


def _values(node: Node, name: str) -> list[str]:
    return [text for found in descendants(node, name) if (text := text_of(found))]


def _day(term: Node, name: str, end: int) -> date | None:
    periods = read_normal("".join(_values(term, name)[:1]), 9998)
    return periods[0][end] if periods else None
