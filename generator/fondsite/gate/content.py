"""Gives published records their open files and links, and the number of their held files."""

from dataclasses import replace

from fondsite.gate.claims import Claim, Fate, leads_elsewhere
from fondsite.gate.findings import Findings, HeldPart
from fondsite.gate.judge import Standing
from fondsite.gate.provenance import Provenance
from fondsite.gate.sift import bare_name, is_address, sift
from fondsite.gate.stated_extents import add_held_extents
from fondsite.problems import Problem, warning
from fondsite.public.geodata import Geodata
from fondsite.public.records import Folder, Link, PublicFile, PublicRecord
from fondsite.public.text import plain
from fondsite.read.model import INTERNAL, File, Pointer, Source


def attach_files(
    fates: list[Fate],
    geodata: dict[str, Geodata],
    provenance: Provenance,
    root: PublicRecord,
    held_extents: bool,
    hidden: int,
) -> None:
    for fate in fates:
        file, data = fate.file, geodata.get(fate.file.path)
        owners = {claim.standing.public: claim for claim in reversed(fate.claims) if claim.standing.public}
        if fate.held:
            for record in () if any(claim.is_secret for claim in fate.claims) else owners:
                record.held_files += 1
                if data and data.extent and held_extents:
                    add_held_extents(record, data.extent)
            continue
        public = _public(file, data, provenance)
        if not owners:
            root.undescribed.append((_folders_in_package(file), public))
        for record, claim in owners.items():
            own = replace(public, label=_label(claim, file, hidden), role=public.role or claim.pointer.role)
            if folders := _folders_below(claim.folder, file):
                record.undescribed.append((folders, own))
            else:
                record.files.append(own)


def _public(file: File, data: Geodata | None, provenance: Provenance) -> PublicFile:
    return PublicFile(
        *(file.path, file.size, file.open, file.representation, file.section == "documentation", file.inner),
        main=file.main,
        geodata=data,
        stated=file.stated,
        format=file.format.strip(),
        pronom=file.pronom,
        role="derived" if file.is_derived else "",
        sources=provenance.sources_of(file),
        provenance=provenance.of(file.path),
    )


def held_parts(fates: list[Fate], source: Source) -> list[HeldPart]:
    parts = []
    for fate in fates:
        if fate.held:
            claim = next((one for one in fate.claims if one.is_secret or not one.standing.is_open), None)
            claim = claim or next(iter(fate.claims), None)
            where = (claim.standing.record.file, claim.pointer.line) if claim else (source.name, None)
            parts.append(HeldPart(fate.file.path, fate.held, *where))
    return parts


def attach_links(
    standing: Standing, in_package: bool, keep_inherited: bool, hidden: int, findings: Findings, problems: list[Problem]
) -> None:
    record = standing.public
    for pointer in standing.record.pointers if record else ():
        assert record
        if pointer.marks & INTERNAL or pointer.files or pointer.folders or not pointer.href:
            continue
        if in_package and not leads_elsewhere(pointer):
            message = f'"{pointer.href}" leads to nothing in the package.'
            problems.append(warning(standing.record.file, pointer.line, message))
        elif pointer.is_base:
            continue
        elif standing.is_open or (standing.only_inherited and keep_inherited):
            link = _link(pointer, hidden)
            if link.label:
                record.links.append(link)
        else:
            findings.held_links += 1
            findings.inherited_links += standing.only_inherited


def _link(pointer: Pointer, hidden: int) -> Link:
    href, label = pointer.href, plain(sift(pointer.label, hidden))
    if is_address(href):
        return Link(href, label or href)
    name = bare_name(href)
    return Link("", f"{label} ({name})" if label and name and name != label else label or name)


def _label(claim: Claim, file: File, hidden: int) -> str:
    label = plain(sift(claim.pointer.label, hidden)) if file.path in claim.pointer.files else ""
    return "" if label.endswith(file.path.rpartition("/")[2]) else label


def _folders_below(top: str | None, file: File) -> tuple[Folder, ...]:
    """The folders between a claimed folder and a file, but for those of the package's own layout."""
    if top is None:
        return ()
    path = file.path[: -len(file.inner)].rstrip("/")
    folders = []
    for name in file.inner.split("/")[:-1]:
        path = f"{path}/{name}"
        if len(path) > len(top):
            folders.append(Folder(name, "folder"))
    return tuple(folders)


def _folders_in_package(file: File) -> tuple[Folder, ...]:
    folders = [Folder(file.representation, "representation")] if file.representation else []
    if file.section == "documentation":
        folders.append(Folder("", "documentation"))
    return (*folders, *_folders_below("", file))
