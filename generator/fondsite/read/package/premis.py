"""Finds a package's PREMIS 2 and 3 entities, and works out what each object stands for."""

import posixpath
import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field

from fondsite.decoding import marked_encoding
from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.model import Subject
from fondsite.read.package.layout import Layout, payload_place
from fondsite.read.package.mets import Mets
from fondsite.read.xml import Node, attributes, descendants, local, text_of

# Each entity, and a child that tells it from elements of the same name in METS and EAD.
_ENTITIES = {
    "object": ("objectidentifier",),
    "event": ("eventidentifier", "eventtype"),
    "agent": ("agentidentifier",),
    "rightsstatement": ("rightsstatementidentifier", "rightsbasis", "rightsgranted"),
}
_ROOTS = ("premis", "object", "event", "agent", "rights")
_IN_PAYLOAD = re.compile(r"(?:^|[/\\:]|%2f)(?:data|documentation)(?:[/\\]|%2f)", re.I)
_REPRESENTATION = re.compile(r"(?:^|/)representations/([^/]+)", re.I)


@dataclass(eq=False)
class Entity:
    node: Node
    path: str
    """Of its document."""
    home: Node
    """Its document, or its `amdSec` in a METS file."""

    @property
    def is_file(self) -> bool:
        """Whether an object is less than a representation."""
        kind = attributes(self.node).get("type") or value(self.node, "objectcategory")
        return kind.rpartition(":")[2].strip().lower() not in ("representation", "intellectualentity")


def values(node: Node, name: str) -> list[str]:
    return [text for found in descendants(node, name) if (text := text_of(found))]


def value(node: Node, name: str) -> str:
    return next(iter(values(node, name)), "")


@dataclass
class Premis:
    layout: Layout
    mets: Mets
    documents: dict[str, Node]
    entities: defaultdict[str, list[Entity]] = field(default_factory=lambda: defaultdict(list))
    subjects: dict[Entity, Subject] = field(default_factory=dict)
    _objects: defaultdict[str, list[Entity]] = field(default_factory=lambda: defaultdict(list))

    def __post_init__(self) -> None:
        for path, root in self.documents.items():
            for node in root.iter("{*}object", "{*}event", "{*}agent", "{*}rightsStatement"):
                name = local(str(node.tag))
                if any(local(str(child.tag)) in _ENTITIES[name] for child in node):
                    self.entities[name].append(Entity(node, path, next(node.iterancestors("{*}amdSec"), root)))
        for entity in self.entities["object"]:
            self.subjects[entity] = self._subject(entity)
            for identifier in values(entity.node, "objectidentifiervalue"):
                self._objects[identifier].append(entity)

    def objects(self, identifier: str, asker: Entity) -> list[Entity]:
        """Identifiers such as "1" or "data/a.pdf" recur from document to document, so the asker's own comes first."""
        found = self._objects.get(identifier, [])
        return [one for one in found if one.path == asker.path] or found

    def named(self, identifier: str, asker: Entity) -> list[Subject]:
        if found := self.objects(identifier, asker):
            return [self.subjects[one] for one in found]
        return [self._at([identifier], asker.path) or self._package([identifier]) or Subject("absent")]

    def around(self, path: str) -> Subject:
        """What a document is about, by where it lies."""
        match = _REPRESENTATION.search(path)
        return Subject("representation", match[1]) if match else Subject("package")

    def _subject(self, entity: Entity) -> Subject:
        node = entity.node
        if (name := value(node, "environmentname")) and not descendants(node, "objectcharacteristics"):
            return Subject("software", name)
        identifiers = values(node, "objectidentifiervalue")
        places = [*identifiers, *values(node, "contentlocationvalue")]
        owners = self.mets.files_of_section.get(attributes(entity.home).get("id", ""), [])
        if found := self._at(places, entity.path) or self._package(identifiers):
            return found
        if not entity.is_file:
            around = self.around(entity.path)
            return around if around.kind == "representation" else Subject("unknown")
        if len(owners) == 1:
            return Subject("file", owners[0])
        names = values(node, "originalname")
        missing = any(map(_IN_PAYLOAD.search, places + names))
        return self._at(names, entity.path) or Subject("absent" if missing else "unknown")

    def _at(self, places: list[str], document: str) -> Subject | None:
        """The file or the representation at one of some locations."""
        folder = posixpath.dirname(document)
        bases = [re.sub(r"(?i)(^|/)metadata(/.*)?$", "", folder), folder, ""]
        for place in places:
            for target in (
                [self.mets.file_ids[place]] if place in self.mets.file_ids else self.layout.targets(place, bases)
            ):
                if target in self.layout.members:
                    return Subject("file", target) if payload_place(target) else Subject("absent")
                if match := _REPRESENTATION.search(target):
                    return Subject("representation", match[1])
        return None

    def _package(self, identifiers: list[str]) -> Subject | None:
        def bare(identifier: str) -> str:
            return identifier.rpartition("urn:uuid:")[2]

        for path, root in self.mets.documents.items():
            if (own := attributes(root).get("objid")) and bare(own) in map(bare, identifiers):
                return self.around(path)
        return None


def read_premis(layout: Layout, mets: Mets, problems: list[Problem]) -> Premis:
    return Premis(layout, mets, mets.documents | dict(_documents(layout, mets, problems)))


def _documents(layout: Layout, mets: Mets, problems: list[Problem]) -> Iterator[tuple[str, Node]]:
    named = {metadata.path for metadata in mets.metadata}
    for path, member in layout.members.items():
        is_metadata = "metadata/" in path.lower() and path.lower().endswith("xml") and not payload_place(path)
        if path in mets.documents or not (path in named or is_metadata):
            continue
        data = member.read()
        binds = re.search(
            r"<(\w+:)?(rightsGranted|inhibitors)", data.decode(marked_encoding(data) or "latin-1", "replace")
        )
        if binds or xml.root_name(data[: xml.HEAD_SIZE]) in _ROOTS:
            try:
                yield path, layout.parse(path)
            except Fault as fault:
                if binds:
                    raise
                cause = fault.problem.message
                problems.append(warning(fault.problem.file, fault.problem.line, f"left out of the provenance: {cause}"))
