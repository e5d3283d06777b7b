"""A `collection`, a `work` or an `image` becomes a `Record`, which does not yet know its place in the tree."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from fondsite.problems import Fault
from fondsite.read.ead import taiwan
from fondsite.read.model import INTERNAL, Element, Field, Pointer, Record, Text, words
from fondsite.read.vra.fields import fields_of, level_in
from fondsite.read.vra.parts import SUMMARIES, Part, members_of, part_of
from fondsite.read.vra.rights import has_restrictions, read_attributes, read_entry, read_restrictions
from fondsite.read.xml import Node

_RECORDS = ("collection", "work", "image")
_UPWARD = ("imageof", "partof", "componentof", "ispartof")
_DOWNWARD = ("imageis", "largercontextfor", "componentis", "haspart")


@dataclass(eq=False)
class Described:
    record: Record
    part: Part
    around: "Described | None" = None
    """The record in whose element it stands."""
    above: list[Part] = field(default_factory=list)
    below: list[Part] = field(default_factory=list)
    beside: list[Part] = field(default_factory=list)
    """Its relations: to what it is part of, to its parts, and to others."""


def read_records(root: Node, file: str, profile: str) -> list[Described]:
    """In the order of the document."""
    marks = 0
    for node in root.iterancestors():
        marks |= part_of(node, 0).marks & INTERNAL
    parts = part_of(root, marks).children()
    if stray := next((part for part in parts if part.name not in _RECORDS and has_restrictions(part)), None):
        raise Fault(
            file, stray.node.sourceline, f"<{stray.name}> has a restriction, but is no collection, work or image."
        )
    return [one for part in parts if part.name in _RECORDS for one in _read(part, file, profile, None)]


def _read(part: Part, file: str, profile: str, around: Described | None) -> Iterator[Described]:
    level = taiwan.level_of(part.named.get("level", "")) or level_in(part.type)
    record = Record(file, part.node.sourceline, part.named.get("id", "").strip(), level, part.named.get("lang", ""))
    record.internal = bool(part.marks & INTERNAL)
    described, inside = Described(record, part, around), []
    read_attributes(part, record)
    for group in part.children():
        name, members = group.name.removesuffix("set"), members_of(group)
        if name in _RECORDS:
            inside.append(group)
        elif name == "relation":
            inside += _relations(members, described)
        elif name in ("rights", "accessrestrict", "userestrict") or not name.isascii():
            read_restrictions([group] if group.type else members, True, record)
        else:
            read_restrictions(members, False, record)
            record.fields += fields_of(name, members)
            if name in ("worktype", "type"):
                record.level = record.level or next(
                    filter(None, (level_in(one.words) for one in members if not one.marks)), ""
                )
    if part.name not in _RECORDS:
        # An item that a folder lists may have its title, and even its restrictions, as plain words.
        title = re.sub(r"^(?:案由|題名)\s*[:：]", "", read_entry(part, record))
        record.fields.append(Field("title", [title], []))
    elif refid := part.named.get("refid", "").strip():
        record.fields.append(Field("other-code", [refid], []))
    if href := part.named.get("href", "").strip():
        record.pointers.append(Pointer(href, [], 0, record.line or 0))
    record.in_profile = profile == "taiwan" or (profile == "auto" and _is_in_profile(record))
    record.level = record.level or (part.name if part.name in _RECORDS else "item")
    yield described
    for one in inside:
        yield from _read(one, file, profile, described)


def _is_in_profile(record: Record) -> bool:
    headings = (words(one.heading) for one in record.statements if not one.marks)
    has_code = any(one.kind.endswith("-number") and not one.marks for one in record.fields)
    return bool(record.level) or has_code or not "".join(headings).isascii()


def _relations(members: list[Part], described: Described) -> list[Part]:
    """Sorts the relations, and returns those that are records themselves."""
    record, entries, names_records = described.record, [], False
    for one in members:
        kind, href = one.type.lower(), one.named.get("href", "").strip()
        if one.name in SUMMARIES:
            continue
        if one.name not in ("relation", "item", *_RECORDS):
            read_restrictions([one], True, record)
        elif kind not in _UPWARD and (one.children("title", "titleset", "item", *_RECORDS) or has_restrictions(one)):
            entries += one.children("item", *_RECORDS) or [one]
        elif one.named.get("relids", "").strip() or one.named.get("refid", "").strip():
            (described.above if kind in _UPWARD else described.below if kind in _DOWNWARD else described.beside).append(
                one
            )
            names_records = True
        elif href and kind in _DOWNWARD:
            record.pointers.append(Pointer(href, one.text(), one.marks, one.node.sourceline or 0))
        else:
            record.fields.append(related(one))
    # A summary would give the titles of the records that it sums up, withheld or not.
    for one in () if entries or names_records else members:
        if one.name in SUMMARIES and not has_restrictions(one):
            record.fields.append(Field("related", one.text(), [], one.marks))
    return entries


def related(relation: Part) -> Field:
    body: Text = relation.text()
    if href := relation.named.get("href", "").strip():
        body = [Element("link", [Element("first", [Element("plain", body), href])], href)]
    return Field("related", body, [], relation.marks)
