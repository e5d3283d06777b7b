"""Which record each file of a package belongs to, and whether it is held."""

import posixpath
from collections import defaultdict
from dataclasses import dataclass
from datetime import date

from fondsite.gate.judge import Standing
from fondsite.gate.rulings import in_force
from fondsite.read.model import INTERNAL, File, Pointer, Source
from fondsite.read.package.layout import REMOTE, folders_above

ENCRYPTED = "The package says that it is encrypted"
WITHHELD = "Its record is withheld, or its dao is internal"
UNCLAIMED = "No record claims it, and not all of the package is open"
_PROHIBITED = "A PREMIS right disallows its dissemination"


@dataclass(frozen=True, slots=True)
class Claim:
    standing: Standing
    pointer: Pointer
    folder: str | None = None
    """None where the record points at the file itself."""

    @property
    def is_secret(self) -> bool:
        return self.standing.public is None or bool(self.pointer.marks & INTERNAL)


@dataclass(slots=True)
class Fate:
    file: File
    claims: list[Claim]
    held: str = ""
    """Why the file is held. Empty for one that is published."""
    barred: str = ""
    """Why nothing of it can be published, whatever its records say. Of another held database, a part still can."""


def leads_elsewhere(pointer: Pointer) -> bool:
    return not pointer.is_base and bool(REMOTE.match(pointer.href))


def decide_files(source: Source, standings: list[Standing], day: date) -> list[Fate]:
    fates = _claims(source.files, standings)
    # An internal dao can only hold back, so it does not give a published record a file of its own.
    claims = (claim for fate in fates.values() for claim in fate.claims)
    owners = {claim.standing for claim in claims if claim.standing.public is None or not claim.is_secret}
    containers: set[Standing] = set()
    for standing in reversed(standings):
        if any(child in containers or not (child.is_open or child in owners) for child in standing.children):
            containers.add(standing)
    pointers = [Claim(standing, pointer) for standing in standings for pointer in standing.record.pointers]
    all_open = is_all_open(standings)
    astray = any(
        (claim.is_secret or not claim.standing.is_open)
        and not (claim.pointer.files or claim.pointer.folders or leads_elsewhere(claim.pointer))
        for claim in pointers
    )
    prohibited = {path for right in source.prohibitions if in_force(right, day) for path in right.files}
    for path, fate in fates.items():
        if path in prohibited:
            fate.barred = _PROHIBITED
        elif not fate.claims and prohibited:
            fate.barred = UNCLAIMED
        elif astray and _by_folder(fate):
            fate.barred = "Only its folder is claimed, and the pointer of a held record leads nowhere"
        if any(claim.is_secret for claim in fate.claims):
            fate.held = WITHHELD
        elif not all(claim.standing.is_open for claim in fate.claims):
            fate.held = "Its record is not open"
        elif path in prohibited:
            fate.held = _PROHIBITED
        elif any(claim.standing in containers for claim in fate.claims):
            fate.held = "It may contain a record below its own, which is held and has no file of its own"
        elif not fate.claims and not all_open:
            fate.held = UNCLAIMED
        else:
            fate.held = fate.barred
    spread(fates)
    for fate in fates.values():
        if fate.file.encrypted:
            fate.held, fate.barred = fate.held or ENCRYPTED, ENCRYPTED
    return list(fates.values())


def is_all_open(standings: list[Standing]) -> bool:
    return all(one.is_open and not any(dao.marks & INTERNAL for dao in one.record.pointers) for one in standings)


def _claims(files: dict[str, File], standings: list[Standing]) -> dict[str, Fate]:
    direct, folders = defaultdict(list), defaultdict(list)
    for standing in standings:
        for pointer in standing.record.pointers:
            for path in pointer.files:
                direct[path].append(Claim(standing, pointer))
            for folder in pointer.folders:
                folders[folder].append(Claim(standing, pointer, folder))

    def claims(file: File) -> list[Claim]:
        if found := direct.get(file.path) or direct.get(file.main):
            return found
        return next((folders[folder] for folder in folders_above(file.path) if folder in folders), [])

    return {path: Fate(file, claims(file)) for path, file in files.items()}


def _by_folder(fate: Fate) -> bool:
    return any(claim.folder is not None for claim in fate.claims)


def names_of(file: File) -> tuple[str, str]:
    name = posixpath.basename(file.path).casefold()
    return name, posixpath.splitext(name)[0]


def spread(fates: dict[str, Fate]) -> None:
    """Holds the side files and namesakes of held files."""
    while _spread_once(fates):
        pass


def _spread_once(fates: dict[str, Fate]) -> bool:
    held = {name for fate in fates.values() if fate.held for name in names_of(fate.file)}
    more = False
    for fate in fates.values():
        if fate.held:
            continue
        if fate.file.main and fates[fate.file.main].held:
            fate.held = "It goes with a file that is held"
        elif _by_folder(fate) and not held.isdisjoint(names_of(fate.file)):
            fate.held = "Only its folder is claimed, and it shares its stem with a held file"
        more = more or bool(fate.held)
    return more
