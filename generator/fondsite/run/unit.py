"""The unit of work: one source through every stage.

A package stops before its pages, since they wait for the packages below it. `publish_family` then writes them.
"""

import errno
import os
import pickle
import tempfile
from contextlib import nullcontext
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import cast

from fondsite.enrich.copying import Copier
from fondsite.enrich.families import join_family
from fondsite.enrich.folders import add_folder_records
from fondsite.enrich.geodata.mapping import map_data_sets
from fondsite.enrich.places import place_by_name
from fondsite.enrich.tables.databases import add_databases
from fondsite.enrich.transcriptions import attach_transcriptions
from fondsite.gate.authorities import all_names
from fondsite.gate.findings import Findings, HeldPart
from fondsite.gate.gate import pass_gate
from fondsite.gate.lineage import Above, Lineage
from fondsite.memory import give_back, without_collector
from fondsite.problems import Fault, Problem
from fondsite.public.records import PublicRecord
from fondsite.publish.collection import Published, publish_collection
from fondsite.publish.names.directory import unpacked
from fondsite.publish.naming import collection_names, name_among
from fondsite.publish.theme import Site, theme_for
from fondsite.read.discover import Address
from fondsite.read.source import open_source
from fondsite.run.day import WatchedDay
from fondsite.run.signatures import of_source

_NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)
_MANY_RECORDS = 10_000


@dataclass(frozen=True)
class Unit:
    address: Address
    site: Site
    day: date
    work: Path | None
    """Where it makes a folder for its share of the site and its segment of the index. None writes nothing."""
    above: Above | None = None
    distinction: int = 0


@dataclass
class Outcome:
    problems: list[Problem] = field(default_factory=list)
    lineage: Lineage = field(default_factory=Lineage)
    findings: Findings | None = None
    name: str = ""
    """The name that it asks for in its URL. Empty where the source is withheld, or joins the package above it."""
    names: list[str] = field(default_factory=list)
    """For a package, all that it could take, so that it need not be read again to take another."""
    authorities: tuple[str, ...] = ()
    """The pages of the loose authority records that it cites, in held parts too."""
    records: int = 0
    files: int = 0
    folder: Path | None = None
    published: Published | None = None
    days: range = range(0)
    """As ordinals, the days on which the gate would have decided the same."""
    read_beside: tuple[tuple[Path, str], ...] = ()
    """The files that its entities name, with their signatures."""

    def holds_on(self, day: date) -> bool:
        return day.toordinal() in self.days and all(of_source(path) == then for path, then in self.read_beside)

    @property
    def is_repeatable(self) -> bool:
        """A fault, or a reader that ran out of time or memory, may be gone the next time."""
        return not any(one.severity == "error" or "its reader " in one.message for one in self.problems)

    @property
    def stamp(self) -> object:
        """What it depends on beside its source. One that cannot be repeated is like no other."""
        return (self.days, self.read_beside) if self.is_repeatable else self.folder

    def made(self, unit: Unit) -> Path:
        if self.folder is None:
            raise Fault(unit.address, None, "it changed while the site was being built. Build again.")
        return self.folder


def run_unit(unit: Unit) -> Outcome:
    outcome, day = Outcome(), WatchedDay(unit.day)
    beside: list[Path] = []
    with without_collector():
        try:
            root = _read(unit, cast(date, day), beside, outcome)
        except Fault as fault:
            root, outcome = None, Outcome([*outcome.problems, fault.problem])
        # A full disk is no fault of the source, and --keep-going must not take the source off the site for it.
        for number in _NO_ROOM:
            if any(os.strerror(number) in problem.message for problem in outcome.problems):
                raise OSError(number, os.strerror(number))
        if outcome.records > _MANY_RECORDS:
            give_back()
        if root and outcome.folder:
            outcome.published = _publish(root, outcome.name, unit, outcome.folder)
        del root  # The collector would look through all of it.
    outcome.days, outcome.read_beside = day.alike, tuple((path, of_source(path)) for path in beside)
    return outcome


def _read(unit: Unit, day: date, beside: list[Path], outcome: Outcome) -> PublicRecord | None:
    """Returns a finding aid's public records. All else that was read is let go before its pages are written."""
    config = unit.site.config
    with open_source(unit.address, config.profile, outcome.problems, beside) as source:
        if source is None:
            return None
        outcome.lineage = Lineage(source.identifier, source.ancestors)
        if outcome.lineage.is_waiting and unit.above is None:
            return None
        passage = pass_gate(source, config, day, unit.above, outcome.problems)
        outcome.findings, outcome.lineage.handed_down = passage.findings, passage.handed_down
        if unit.site.authorities:
            find = unpacked(unit.site.authorities).find
            outcome.authorities = tuple({page for name in all_names(source) for page in find(*name)})
        if passage.collection is None:
            return None
        root, names = passage.collection.root, collection_names(passage.collection)
        outcome.folder = _new_folder(unit) if unit.work else None
        place_by_name(root, unit.site.gazetteer)
        if source.is_package:
            _enrich(root, source.name, unit, outcome.folder, passage.findings, outcome.problems)
        outcome.records = sum(1 for _ in root.walk())
        if not source.is_package:
            outcome.name = name_among(names, unit.distinction)
            return root
        outcome.files = len({file.path for record in root.walk() for file in record.files})
        outcome.names = list(names)
        outcome.name = outcome.names[0] if unit.above is None or unit.above.nearest is None else ""
        if outcome.folder:
            (outcome.folder / "tree").write_bytes(pickle.dumps(root))
        return None


def _new_folder(unit: Unit) -> Path:
    """Each attempt has its own, so that a worker that was given up for lost can spoil nothing."""
    return Path(tempfile.mkdtemp(dir=unit.work))


def _enrich(
    root: PublicRecord, source: str, unit: Unit, own: Path | None, findings: Findings, problems: list[Problem]
) -> None:
    with nullcontext(own) if own else tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        copier = Copier(source, Path(folder, "stash"), problems, for_a_site=own is not None)
        copier.copy_all(root)
        map_data_sets(root, source, copier.for_a_site, problems)
        unread = attach_transcriptions(root) | copier.unread
        add_databases(root, copier, unit.site.config.indexed_rows)
    add_folder_records(root, theme_for(unit.site).words.gettext("Documentation"))
    findings.held_files += (HeldPart(path, why[0].upper() + why[1:], source, None) for path, why in copier.held.items())
    findings.files_without_text = [HeldPart(path, why, source, None) for path, why in unread.items()]


def publish_family(head: Unit, name: str, members: list[tuple[Path, int | None]]) -> tuple[Path, Published]:
    """`members` has the folder of each package's unit, the head's first, and the place of its parent among them."""
    with without_collector():
        trees = [(pickle.loads((folder / "tree").read_bytes()), parent) for folder, parent in members]
        try:
            return (folder := _new_folder(head)), _publish(join_family(trees), name, head, folder)
        except RecursionError:
            raise Fault(head.address, None, "the packages below it are nested too deeply.") from None


def _publish(root: PublicRecord, name: str, unit: Unit, folder: Path) -> Published:
    return publish_collection(root, name, theme_for(unit.site), folder / "site", folder / "segment")
