"""The unit of work: one source through every stage."""

import gc
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path

from fondsite.enrich.folders import add_folder_records
from fondsite.gate.findings import Findings
from fondsite.gate.gate import pass_gate
from fondsite.gate.lineage import Above, Lineage
from fondsite.problems import Fault, Problem
from fondsite.publish.collection import Published, publish_collection
from fondsite.publish.naming import collection_name
from fondsite.publish.theme import Site, theme_for
from fondsite.read.source import open_source


@dataclass(frozen=True)
class Unit:
    path: Path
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
    """The collection's name in its URL. Empty where nothing of the source is published."""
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
    with open_source(unit.path, config.profile, outcome.problems) as source:
        if source is None:
            return
        outcome.lineage = Lineage(source.identifier, source.ancestors)
        if outcome.lineage.is_waiting and unit.above is None:
            return
        passage = pass_gate(source, config, unit.day, unit.above, outcome.problems)
        outcome.findings, outcome.lineage.handed_down = passage.findings, passage.handed_down
        if passage.collection is None:
            return
        theme, root = theme_for(unit.site), passage.collection.root
        add_folder_records(root, theme.messages.gettext("Documentation"))
        outcome.name = collection_name(passage.collection, unit.distinction)
        outcome.records = sum(1 for _ in root.walk())
        outcome.files = len({file.path for record in root.walk() for file in record.files})
        if unit.folder:
            outcome.published = publish_collection(
                root, outcome.name, theme, unit.folder / "site", unit.folder / "segment"
            )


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
