"""VRA records stand side by side and name each other. Here they become a tree, so that restrictions are inherited."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace

from fondsite.problems import Fault
from fondsite.read.model import INTERNAL, Field, Record, Source, Statement, words
from fondsite.read.vra.parts import Part
from fondsite.read.vra.record import Described, read_records, related
from fondsite.read.xml import Node

UNKNOWN_WHOLE = "Part of a record that is not in this source"
"""A statement that no rule understands. So the content is held, and a config rule can say otherwise."""


def read_vra(root: Node, file: str, profile: str) -> Source:
    if not (document := read_records(root, file, profile)):
        raise Fault(file, root.sourceline, "this VRA file has no collection, work or image.")
    plant([document], holder := Record(file, None))
    return Source(file, [], holder, is_set=True)


def plant(documents: list[list[Described]], root: Record) -> None:
    """Puts the records under `root`, or under those of its descendants that they belong to."""
    forest = _Forest(documents, root)
    for document in documents:
        for one in document:
            forest.relate(one)
    for document in documents:
        collections = [one for one in document if one.part.name == "collection"]
        last = next(iter(collections), None)
        for one in document:
            last = one if one in collections else last
            forest.place(one, None if one in collections else last)
    forest.bind()


class _Forest:
    """Records have no hash, so they are known here by `id`."""

    def __init__(self, documents: list[list[Described]], root: Record) -> None:
        self.root = root
        self.parent = {id(child): record for record in root.walk() for child in record.children}
        self.wholes: dict[int, list[Record]] = defaultdict(list)
        """All that each is part of. A tree has room for only the first."""
        self.merged: set[Described] = set()
        self.bound: list[tuple[Record, Record]] = []
        self.named: dict[tuple[str, str], list[Described]] = defaultdict(list)
        for one in (one for document in documents for one in document):
            self.named["id", one.record.identifier].append(one)
            if one.part.name != "relation":
                self.named["refid", one.part.named.get("refid", "").strip()].append(one)
        self.in_finding_aid: dict[tuple[str, str], list[Record]] = defaultdict(list)
        for record in root.walk():
            for key in (("id", record.identifier), *_clues(record)):
                self.in_finding_aid[key].append(record)

    def relate(self, one: Described) -> None:
        record = one.record
        for relation in one.above:
            wholes = self._targets(relation, one)
            self.wholes[id(record)] += wholes
            if not wholes:
                line = relation.node.sourceline or 0
                record.statements.append(Statement("content", [], [UNKNOWN_WHOLE], (), INTERNAL, line))
        for part in (part for relation in one.below for part in self._targets(relation, one)):
            self.wholes[id(part)].append(record)
        if one.around:
            # An entry that names a record is that record, and its restrictions are that record's.
            same = self._targets(one.part, one) if one.part.name == "relation" else []
            for other in same:
                other.statements += record.statements
                other.internal |= record.internal
                self.merged.add(one)
            for part in same or [record]:
                self.wholes[id(part)].insert(0, one.around.record)
        for relation in one.beside:
            targets = self._targets(relation, one)
            if not targets and not relation.named.get("relids", "").strip():
                record.fields.append(related(relation))
            for other in targets:
                record.fields.append(Field("mention", [other.identifier], [], relation.marks))

    def place(self, one: Described, collection: Described | None) -> None:
        if one in self.merged:
            return
        record = one.record
        described = (other for key in _clues(record) for other in self.in_finding_aid.get(key, ()))
        wholes = [*self.wholes[id(record)], *described] or ([collection.record] if collection else [])
        parent = next((whole for whole in wholes if not any(above is record for above in self._line(whole))), self.root)
        parent.children.append(record)
        self.parent[id(record)] = parent
        self.bound += ((record, whole) for whole in wholes if whole is not parent)

    def bind(self) -> None:
        """What holds back a further whole holds back its part too."""
        changed = True
        while changed:
            changed = False
            for record, whole in self.bound:
                own = {id(above) for above in self._line(record)}
                for above in (above for above in self._line(whole) if id(above) not in own):
                    held = (replace(one, marks=one.marks | INTERNAL) for one in above.statements)
                    new = [one for one in held if one not in record.statements]
                    changed |= bool(new) or above.internal > record.internal
                    record.statements += new
                    record.internal |= above.internal
        for record in self.root.walk():
            for child in record.children:
                child.in_profile |= record.in_profile and child.element is None

    def _line(self, record: Record) -> Iterator[Record]:
        """The record and those above it."""
        above: Record | None = record
        while above is not None:
            yield above
            above = self.parent.get(id(above))

    def _targets(self, relation: Part, origin: Described) -> list[Record]:
        named = relation.named
        keys = [("id", one) for one in named.get("relids", "").split()] or [("refid", named.get("refid", "").strip())]
        targets = []
        for key in (key for key in keys if key[1]):
            found = [one for one in self.named.get(key, ()) if one is not origin]
            if key[0] == "refid":
                # Each database counts from 1, and often counts its works and its images apart.
                wants_image = relation.type.lower() == "imageis"
                found = [one for one in found if one.part.named.get("source") == named.get("source")] or found
                found = [one for one in found if (one.part.name == "image") == wants_image] or found
            found = [one for one in found if one.record.file == origin.record.file] or found
            targets += [one.record for one in found] or self.in_finding_aid.get(("id", key[1]), [])
        return targets


def _clues(record: Record) -> Iterator[tuple[str, str]]:
    """By which a finding aid's record and a VRA record are known to describe one thing."""
    yield from (("file", path) for pointer in record.pointers for path in pointer.files)
    yield from (
        ("code", words(one.body).strip())
        for one in record.fields
        if one.kind == "code" and not one.marks and words(one.body)
    )
