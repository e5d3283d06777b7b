"""The report of a build or a check."""

import json
from collections import Counter
from dataclasses import dataclass, field, replace
from datetime import date

from fondsite.gate.findings import Decision, Findings, Unclassified
from fondsite.problems import Problem

OUTCOMES = ("open", "restricted", "closed", "unclassified", "withheld")


@dataclass
class SourceReport:
    file: str
    records: int
    files: int
    findings: Findings
    is_collection: bool


@dataclass(frozen=True)
class Change:
    """Something that the last site in the output folder did not have."""

    what: str
    """`collection`, `description`, `content` or `file`."""
    title: str
    url: str


@dataclass
class Report:
    """`ok`, `written`, `problems` and `counts` are public. The JSON report has the rest."""

    as_of: date
    config: str | None = None
    output: str | None = None
    written: bool = False
    problems: list[Problem] = field(default_factory=list)
    sources: list[SourceReport] = field(default_factory=list)
    newly_public: list[Change] | None = None
    """None where there was no earlier site to compare with."""

    @property
    def ok(self) -> bool:
        return not any(problem.severity == "error" for problem in self.problems)

    @property
    def counts(self) -> dict[str, int]:
        counts: Counter[str] = Counter()
        for source in self.sources:
            found = source.findings
            counts.update(collections=int(source.is_collection), records=source.records, files=source.files)
            counts.update(held_files=len(found.held_files), held_links=found.held_links)
            counts.update(inherited_links=found.inherited_links)
            held = Counter[str]()
            for decision in found.decisions:
                held[decision.outcome] += decision.records
            # Records that were made from folders passed no decision of their own, and are open.
            held["open"] = source.records - held["restricted"] - held["closed"] - held["unclassified"]
            counts.update(held)
        names = ("collections", "records", *OUTCOMES, "files", "held_files", "held_links", "inherited_links")
        return {name: counts[name] for name in names}


class BuildError(Exception):
    """No site was written. `report.problems` says why."""

    def __init__(self, report: Report) -> None:
        super().__init__(report)
        self.report = report

    def __str__(self) -> str:
        return "\n".join(str(problem) for problem in self.report.problems if problem.severity == "error")


def decisions(report: Report) -> list[Decision]:
    return [decision for source in report.sources for decision in source.findings.decisions]


def opening_soon(report: Report) -> list[Decision]:
    """What opens within a year of the report's day, soonest first."""
    day = report.as_of
    limit = (day.year + 1, day.month, day.day)
    soon = (one for one in decisions(report) if one.opens and one.opens.timetuple()[:3] <= limit)
    return sorted(soon, key=lambda one: one.opens or day)


def unclassified(report: Report) -> list[Unclassified]:
    """The statements that no rule understands, most frequent first."""
    groups: dict[str, Unclassified] = {}
    for found in (one for source in report.sources for one in source.findings.unclassified):
        group = groups.setdefault(found.statement.casefold().rstrip("."), replace(found, occurrences=0, records=0))
        group.occurrences += found.occurrences
        group.records += found.records
    return sorted(groups.values(), key=lambda one: (-one.occurrences, -one.records, one.statement))


def rule_for(statement: str) -> str:
    """Ready to paste, and safe to paste unread: it holds the content back until someone changes its status."""
    quoted = json.dumps(statement, ensure_ascii=False).replace("\x7f", "\\u007f")
    return f'[[access.rules]]\nstatement = {quoted}\nstatus = "restricted"  # or "open", "closed", "withheld", "ignore"'
