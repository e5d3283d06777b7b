"""The unit of work: one source through every stage.

A package stops before its pages, since they wait for the packages below it. `publish_family` then writes them.
"""

import gc
import pickle
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from fondsite.enrich.copying import Copier
from fondsite.enrich.families import join_family
from fondsite.enrich.folders import add_folder_records
from fondsite.enrich.geodata.mapping import map_data_sets
from fondsite.enrich.places import place_by_name
from fondsite.enrich.transcriptions import attach_transcriptions
from fondsite.gate.findings import Findings, HeldPart
from fondsite.gate.gate import pass_gate
from fondsite.gate.lineage import Above, Lineage
from fondsite.problems import Fault, Problem
from fondsite.public.records import PublicRecord
from fondsite.publish.collection import Published, publish_collection
from fondsite.publish.naming import collection_names, name_among
from fondsite.publish.theme import Site, theme_for
from fondsite.read.discover import Address
from fondsite.read.source import open_source


@dataclass(frozen=True)
class Unit:
    address: Address
    site: Site
    day: date
    folder: Path | None
    """Where it writes its share of the site and its segment of the index. None writes nothing."""
    above: Above | None = None
    distinction: int = 0


@dataclass
class Outcome:
    unit: Unit
    problems: list[Problem] = field(default_factory=list)
    lineage: Lineage = field(default_factory=Lineage)
    findings: Findings | None = None
    name: str = ""
    """The collection's name in its URL. Empty where the source is withheld, or joins the package above it."""
    names: list[str] = field(default_factory=list)
    """For a package, all that it could take, so that it need not be read again to take another."""
    records: int = 0
    files: int = 0
    published: Published | None = None


def run_unit(unit: Unit) -> Outcome:
    outcome = Outcome(unit)
    if unit.folder:
        shutil.rmtree(unit.folder, ignore_errors=True)
    try:
        with _without_collector():
            _run(unit, outcome)
    except Fault as fault:
        return Outcome(unit, [*outcome.problems, fault.problem])
    return outcome


def _run(unit: Unit, outcome: Outcome) -> None:
    config = unit.site.config
    with open_source(unit.address, config.profile, outcome.problems) as source:
        if source is None:
            return
        outcome.lineage = Lineage(source.identifier, source.ancestors)
        if outcome.lineage.is_waiting and unit.above is None:
            return
        passage = pass_gate(source, config, unit.day, unit.above, outcome.problems)
        outcome.findings, outcome.lineage.handed_down = passage.findings, passage.handed_down
        if passage.collection is None:
            return
        root, names = passage.collection.root, collection_names(passage.collection)
        place_by_name(root, unit.site.gazetteer)
        if source.is_package:
            _enrich(root, source.name, unit, passage.findings, outcome.problems)
        outcome.records = sum(1 for _ in root.walk())
        outcome.files = len({file.path for record in root.walk() for file in record.files})
        if source.is_package:
            outcome.names = list(names)
            outcome.name = outcome.names[0] if unit.above is None or unit.above.nearest is None else ""
            if unit.folder:
                (unit.folder / "tree").write_bytes(pickle.dumps(root))
        else:
            outcome.name = name_among(names, unit.distinction)
            outcome.published = _publish(root, outcome.name, unit) if unit.folder else None


def _enrich(root: PublicRecord, source: str, unit: Unit, findings: Findings, problems: list[Problem]) -> None:
    with nullcontext(unit.folder) if unit.folder else tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        copier = Copier(source, Path(folder, "stash"), problems, for_a_site=unit.folder is not None)
        copier.copy_all(root)
        map_data_sets(root, source, copier.for_a_site, problems)
        unread = attach_transcriptions(root) | copier.unread
    add_folder_records(root, theme_for(unit.site).words.gettext("Documentation"))
    findings.held_files += (HeldPart(path, why[0].upper() + why[1:], source, None) for path, why in copier.held.items())
    findings.files_without_text = [HeldPart(path, why, source, None) for path, why in unread.items()]


def publish_family(head: Unit, name: str, members: list[tuple[Path, int | None]]) -> Published:
    """`members` has the folder of each package's unit, the head's first, and the place of its parent among them."""
    with _without_collector():
        trees = [(pickle.loads((folder / "tree").read_bytes()), parent) for folder, parent in members]
        try:
            return _publish(join_family(trees), name, head)
        except RecursionError:
            raise Fault(head.address, None, "the packages below it are nested too deeply.") from None


def _publish(root: PublicRecord, name: str, unit: Unit) -> Published:
    assert unit.folder
    return publish_collection(root, name, theme_for(unit.site), unit.folder / "site", unit.folder / "segment")


@contextmanager
def _without_collector() -> Iterator[None]:
    """A unit makes millions of objects and next to no cycles, so looking for cycles would only cost time."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()
