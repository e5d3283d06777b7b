"""A source goes in. What the public may see comes out, with the reasons for the rest."""

from dataclasses import dataclass
from datetime import date

from fondsite.config.options import Config
from fondsite.gate.authorities import pass_packaged
from fondsite.gate.claims import ENCRYPTED, decide_files, is_all_open
from fondsite.gate.completeness import find_incomplete
from fondsite.gate.content import attach_files, attach_links, held_parts
from fondsite.gate.databases.passage import pass_databases
from fondsite.gate.extents import find_geodata
from fondsite.gate.findings import Findings
from fondsite.gate.inheritance import Context
from fondsite.gate.judge import Judge, Standing
from fondsite.gate.lineage import Above
from fondsite.gate.provenance import PACKAGE, Provenance
from fondsite.gate.stated_extents import state_extents
from fondsite.gate.top import judge_source
from fondsite.gate.transcript.transcribe import transcribe
from fondsite.problems import Problem, warning
from fondsite.public.records import Collection
from fondsite.read.model import Source


@dataclass
class Passage:
    collection: Collection | None
    """None where all of the source is withheld."""
    findings: Findings
    handed_down: Context


def pass_gate(source: Source, config: Config, day: date, above: Above | None, problems: list[Problem]) -> Passage:
    if above is None:
        above = Above(Context(), source.ancestors[0] if source.ancestors else None)
    judge = Judge(source, config, day, above.missing_parent)
    collection = judge_source(judge, above.context)
    findings = judge.ledger.findings
    findings.used_rules = judge.rules.used
    fates = decide_files(source, judge.standings, day) if source.files else []
    if source.databases:
        pass_databases(judge, fates, config, day, problems)
    findings.held_files = held_parts(fates, source)
    if collection is None:
        decision = findings.decisions[0]
        problems.append(
            Problem("note", decision.file, decision.line, f"nothing of it is published. {decision.reason}.")
        )
        return Passage(None, findings, judge.handed_down)

    root = collection.root
    geodata = find_geodata(fates, source, config.map, problems)
    state_extents(source, geodata, fates, judge.standings, config, problems)
    provenance = Provenance(source.testimony, fates, source.is_package and is_all_open(judge.standings), judge.hidden)
    if source.is_package:
        root.package, root.provenance = source.identifier, provenance.of(PACKAGE)
        root.authorities = pass_packaged(source.authorities, judge.standings, problems)
    for fate in fates:
        if fate.held == ENCRYPTED:
            problems.append(warning(f"{source.name}/{fate.file.path}", None, "held back: it is encrypted."))
    attach_files(fates, geodata, provenance, root, config.access.held_extents, judge.hidden)
    for standing in judge.standings:
        if standing.record.pointers:
            attach_links(
                standing, source.is_package, config.access.keep_inherited_links, judge.hidden, findings, problems
            )
    root.transcript = transcribe(source, judge.standings, judge.hidden)
    find_incomplete(root, judge.standings, config.publisher, findings)
    _warn_of_untitled(judge.standings, problems)
    if root.access.origin.basis == "missing-parent" and above.missing_parent:
        message = f'its parent package "{above.missing_parent}" is missing or faulty, so its content is held.'
        problems.append(warning(source.name, None, message))
    return Passage(collection, findings, judge.handed_down)


def _warn_of_untitled(standings: list[Standing], problems: list[Problem]) -> None:
    untitled = [one.record for one in standings if one.public and not one.public.title_text and one.record.line]
    if untitled:
        more = f" So are {len(untitled) - 1} more in this file." if len(untitled) > 1 else ""
        message = f'this record has no title, date, code or container, and is shown as "Untitled".{more}'
        problems.append(warning(untitled[0].file, untitled[0].line, message))
