"""Picks the finding aids of a package that count, and follows their pointers to files."""

import posixpath
import re
from dataclasses import dataclass

from lxml import etree

from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.ead.finding_aid import read_finding_aid
from fondsite.read.model import Pointer, Record, Source
from fondsite.read.package.layout import Layout, folders_above, payload_place
from fondsite.read.package.mets import Metadata, Mets
from fondsite.read.vra.record import Described, read_records
from fondsite.read.vra.tree import plant

_DATED = re.compile(r"(?:19|20)\d\d[-_.]?[01]\d[-_.]?[0-3]\d")
_RETIRED = re.compile("SUPERSEDED|OLD|OBSOLETE|DEPRECATED|PREVIOUS")


@dataclass
class _Candidate:
    metadata: Metadata
    source: Source

    @property
    def scope(self) -> str:
        """The folder of the representation that it describes, or "" for the whole package."""
        match = re.match(r"(?:.*/)?representations/[^/]+(?=/)", self.metadata.path, re.I)
        return match[0] if match else ""

    @property
    def depth(self) -> int:
        return self.metadata.path.lower().split("/").count("submission")

    @property
    def stamp(self) -> str:
        match = _DATED.search(posixpath.basename(self.metadata.path))
        return match[0] if match else ""

    def rank(self) -> tuple[bool, int, bool, bool, str, str]:
        current = self.metadata.status == "CURRENT"
        return not self.scope, -self.depth, current, not self.stamp, self.stamp, self.metadata.created

    def replaces(self, other: "_Candidate") -> bool:
        if self.scope != other.scope or self.rank() <= other.rank():
            return False
        if self.depth < other.depth:
            return True
        same = bool(self.source.identifiers) and self.source.identifiers == other.source.identifiers
        return same or (other.metadata.status != "CURRENT" and bool(other.stamp))


def read_description(layout: Layout, mets: Mets, profile: str, problems: list[Problem]) -> Source | None:
    """The finding aid, with the package's VRA records in its tree."""
    source = _finding_aid(layout, mets, profile, problems)
    if documents := _vra_documents(layout, mets, profile):
        name = layout.name_of(layout.mets)
        source = source or Source(name, [], Record(name, None, level="package"))
        plant(documents, source.root)
    return source


def _vra_documents(layout: Layout, mets: Mets, profile: str) -> list[list[Described]]:
    """Each that is not superseded counts, whether or not METS names it, since its restrictions bind."""
    found = [one for one in (*_live(mets), *_unlisted(layout, mets)) if _root_name(one, layout) == "vra"]
    documents: dict[bytes, list[Described]] = {}
    for metadata in found:
        root = layout.parse(metadata.path) if metadata.embedded is None else metadata.embedded
        # An AIP has its submission's metadata once more.
        if (content := etree.tostring(root, method="c14n", exclusive=True)) not in documents:
            documents[content] = read_records(root, layout.name_of(metadata.path), profile)
            for one in documents[content]:
                _follow(one.record, _bases(metadata.path, mets), [], layout)
    return list(documents.values())


def _finding_aid(layout: Layout, mets: Mets, profile: str, problems: list[Problem]) -> Source | None:
    """The current finding aid. Others that are current too go under its root, since their restrictions bind."""
    candidates = sorted(_candidates(layout, mets, profile, problems), key=_Candidate.rank, reverse=True)
    current = [one for one in candidates if not any(other.replaces(one) for other in candidates)]
    if not current:
        return None
    kept: list[_Candidate] = []
    for candidate in current:
        if not any(candidate.source.root == other.source.root for other in kept):
            kept.append(candidate)
    main = kept[0].source
    for candidate in kept:
        root = candidate.source.root
        _follow(root, _bases(candidate.metadata.path, mets), [], layout)
        if candidate.source is not main:
            if candidate.scope:
                root.pointers.append(Pointer("", [], 0, 0, is_base=True, folders=(candidate.scope,)))
            main.root.children.append(root)
            main.identifiers += candidate.source.identifiers
    return main


def _bases(path: str, mets: Mets) -> list[str]:
    homes = [folder for folder in folders_above(path) if f"{folder}/METS.xml".lstrip("/") in mets.documents]
    return [posixpath.dirname(path), "", *homes]


def _live(mets: Mets) -> list[Metadata]:
    retired = {one.path for one in mets.metadata if one.embedded is None and _RETIRED.search(one.status)}
    return [one for one in mets.metadata if not _RETIRED.search(one.status) and one.path not in retired]


def _unlisted(layout: Layout, mets: Mets) -> list[Metadata]:
    named = {metadata.path for metadata in mets.metadata}
    return [
        Metadata(path)
        for path in layout.members
        if path not in named and not payload_place(path) and re.search(r"(^|/)metadata/|^[^/]*$", path, re.I)
        if path.lower().endswith(".xml")
    ]


def _candidates(layout: Layout, mets: Mets, profile: str, problems: list[Problem]) -> list[_Candidate]:
    listed, live, unlisted = (
        [one for one in found if _root_name(one, layout) == "ead"]
        for found in (mets.metadata, _live(mets), _unlisted(layout, mets))
    )
    if live:
        for metadata in unlisted:
            problems.append(warning(layout.name_of(metadata.path), None, "ignored: METS names another finding aid."))
    elif listed and not unlisted:
        raise Fault(layout.name_of(layout.mets), None, "all of the package's finding aids are marked as superseded.")
    candidates = []
    for metadata in live or unlisted:
        root = layout.parse(metadata.path) if metadata.embedded is None else metadata.embedded
        candidates.append(_Candidate(metadata, read_finding_aid(root, layout.name_of(metadata.path), profile)))
    return candidates


def _root_name(metadata: Metadata, layout: Layout) -> str | None:
    if metadata.embedded is not None:
        return xml.local(str(metadata.embedded.tag))
    name = xml.root_name(layout.members[metadata.path].read(xml.HEAD_SIZE))
    # A file that is named like a finding aid and is no XML at all is a broken one, and parsing will say so.
    meant = re.search(r"(?:^|[/_.-])(ead|vra)[^/]*\.xml$", metadata.path.lower())
    return name or (meant[1] if meant else None)


def _follow(record: Record, bases: list[str], inherited: list[str], layout: Layout) -> None:
    """Fills in what each pointer leads to. `inherited` are the `@base` folders above the record, nearest first."""
    for pointer in record.pointers:
        if not pointer.href.strip():
            continue
        targets = layout.targets(pointer.href, [*inherited[:1], *bases])
        if pointer.is_base and targets == [bases[0]]:
            targets = [""]  # "." means the package, not the folder of the finding aid.
        pointer.files = tuple(path for path in targets if path in layout.members)
        pointer.folders = tuple(path for path in targets if path not in layout.members)
        if pointer.is_base:
            inherited = [*pointer.folders, *inherited]
    for child in record.children:
        _follow(child, bases, inherited, layout)
