"""What an authority record says of other people and bodies, and of records."""

import re
from collections.abc import Iterator

from fondsite.read.eac.markup import DATES, element, marks_of, name_of, parts
from fondsite.read.model import Element, Field, Text
from fondsite.read.xml import Node, attributes, descendants

_OF_RECORDS = ("creatorof", "subjectof")


def read_relation(node: Node, marks: int) -> Iterator[Field]:
    """A `cpfRelation`, `resourceRelation` or `functionRelation` of 2010, or a `relation` of 2.0."""
    name, named = name_of(node), attributes(node)
    entries = parts(node, "relationentry", "targetentity")
    for entry in entries:
        named = attributes(entry) | named
        marks |= marks_of(entry)
    types: Text = [named.get(f"{name}type", ""), *map(element, parts(node, "relationtype"))]
    target = (named.get("href") or named.get("valueuri") or "").strip()
    kind = named.get("targettype", "").lower() or name.removesuffix("relation")
    if kind == "resource" or (not kind and any(_says(one) in _OF_RECORDS for one in parts(node, "relationtype"))):
        # Only what it points at is read. Its words may describe a record that is withheld.
        label: Text = [Element("first", types)]
        yield from (Field("resource", [pointer], label, marks) for pointer in (target, named.get("id", "")))
        yield from (Field("resource", [code.text or ""], label, marks | own) for code, own in _wrapped_codes(node))
        return
    pieces = [part for entry in entries for part in parts(entry, "part")] or entries
    target = target or next((attributes(one).get("id", "") for one in pieces if not marks_of(one)), "")
    who = Element("name", [Element("join", [element(piece) for piece in pieces], ", ")], target)
    more = map(element, parts(node, *DATES) + parts(node, "placeentry", "place") + parts(node, "descriptivenote"))
    roles: Text = [_role(one) for one in parts(node, "targetrole")]
    roles += (_words_of(named.get("arcrole", "")), *types, named.get("localtype", ""))
    body: Text = [Element("join", [who, *more], ", ")]
    yield Field("function" if kind == "function" else "relation", body, [Element("first", roles)], marks)


def _says(node: Node) -> str:
    return (node.text or "").strip().lower()


def _wrapped_codes(node: Node) -> Iterator[tuple[Node, int]]:
    """The identifier and reference code of a finding aid that is quoted in the relation, with the marks around them."""
    for code in descendants(node, "eadid")[:1] + descendants(node, "unitid")[:1]:
        marks = 0
        for one in (code, *code.iterancestors()):
            marks |= marks_of(one)
        yield code, marks


def _role(node: Node) -> Element:
    return Element("first", [element(node), _words_of(attributes(node).get("valueuri", ""))], "", marks_of(node))


def _words_of(address: str) -> str:
    """ "https://example.org/terms#isPartOf" says "is part of"."""
    term = re.split("[#/:]", address.strip())[-1]
    return re.sub("(?<=[a-z])[A-Z]", lambda letter: f" {letter[0].lower()}", term) if term.isalpha() else ""
