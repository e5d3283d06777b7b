"""The report in the terminal: a summary after a build, and the details for `fondsite check`."""

from collections.abc import Iterator

from fondsite.gate.findings import Decision, Findings, Incomplete
from fondsite.problems import place
from fondsite.public.text import clip
from fondsite.report.model import Report, decisions, opening_soon, rule_for, unclassified

_MOST_NOTES = 10
_MOST_CHANGES = 10
_MOST_ROWS = 40


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def heading(config: str | None, as_of: object) -> str:
    return f"Config: {config or 'none (no fondsite.toml found), so the defaults apply'}. Access as of {as_of}."


def problems(report: Report) -> Iterator[str]:
    """Errors come last, where they are seen."""
    notes, warnings, errors = (
        [str(problem) for problem in report.problems if problem.severity == severity]
        for severity in ("note", "warning", "error")
    )
    yield from _limited(notes, _MOST_NOTES)
    yield from warnings + errors


def summary(report: Report) -> Iterator[str]:
    counts = report.counts
    published = f"{counted(counts['records'], 'record')} in {counted(counts['collections'], 'collection')}"
    yield f"{'Published' if report.written else 'Would publish'} {published}, with {counted(counts['files'], 'file')}."
    held = [f"{counts[status]:,} {status}" for status in ("restricted", "closed", "unclassified") if counts[status]]
    lines = []
    if counts["withheld"]:
        lines.append(f"{counted(counts['withheld'], 'record')} withheld, description and all")
    if held:
        lines.append(f"the content of records that are not open: {', '.join(held)}")
    if counts["held_files"]:
        lines.append(counted(counts["held_files"], "file"))
    if counts["held_links"]:
        lines.append(f"{counted(counts['held_links'], 'link')} to digital objects elsewhere")
    if counts["inherited_links"]:
        lines[-1] += (
            f", {counts['inherited_links']:,} only by a statement higher up"
            " (keep_inherited_links = true under [access] publishes those)"
        )
    yield "Held back:" if lines else "No record, file or link was held back."
    yield from (f"  {line}" for line in lines)
    if conflicts := sum(len(source.findings.conflicts) for source in report.sources):
        yield f"{counted(conflicts, 'conflict')} between statements: the stricter one was followed."
    if dates := sum(len(source.findings.unread_dates) for source in report.sources):
        yield f"{counted(dates, 'date')} could not be read, and will not be found by a search for years."
    if report.newly_public:
        yield "Public for the first time:"
        yield from _limited(
            [f"  {one.what}: {clip(one.title, 70)} ({one.url})" for one in report.newly_public], _MOST_CHANGES
        )
    elif report.newly_public is not None:
        yield "Nothing became public for the first time."


def next_steps(report: Report) -> Iterator[str]:
    yield "Next:"
    if statements := len(unclassified(report)):
        yield f"  No rule understands {counted(statements, 'statement')}. `fondsite check` gives rules to paste."
    else:
        yield "  `fondsite check` gives the reason for all that was held back."
    if soon := opening_soon(report):
        yield f"  Build again on {soon[0].opens}, when closed material opens."
    yield f"  Look at the site with `fondsite serve`, then upload all that is in {report.output} to your web host."


def details(report: Report) -> Iterator[str]:
    found = [source.findings for source in report.sources]
    every = decisions(report)
    incomplete = [one for f in found for one in f.incomplete]
    sections = {
        "Open: description and content are published": [_decision(one) for one in every if one.outcome == "open"],
        "Held: the description is published, the content is not": [
            _decision(one) for one in every if one.outcome not in ("open", "withheld")
        ],
        "Withheld: nothing is published": [_decision(one) for one in every if one.outcome == "withheld"],
        "Held files": [
            f"{one.name}\n    {one.reason} ({place(one.file, one.line)})" for f in found for one in f.held_files
        ],
        "Published files that yield no text": [
            f"{one.name}\n    {one.reason} ({one.file})" for f in found for one in f.files_without_text
        ],
        "Internal parts of published records": [
            f"{one.name} ({place(one.file, one.line)})" for f in found for one in f.internal_parts
        ],
        "Dates that could not be read": [
            f"{one.name} ({place(one.file, one.line)})" for f in found for one in f.unread_dates
        ],
        "Conflicts": [f"{place(one.file, one.line)}: {one.message}" for f in found for one in f.conflicts],
        f"Records that lack a title, a date or a reference code{_unlisted(found)}": [
            _incomplete(one, one.lacks) for one in incomplete if one.lacks
        ],
        "Records that lack what the union catalogue requires": [
            _incomplete(one, one.union_catalogue_lacks) for one in incomplete if one.union_catalogue_lacks
        ],
        "Opens within a year": [_decision(one) for one in opening_soon(report)],
    }
    for title, rows in sections.items():
        if rows:
            yield from ("", title)
            yield from _limited([f"  {row}" for row in rows], _MOST_ROWS)
    if statements := unclassified(report):
        yield from (
            "",
            "Unclassified statements, most frequent first. Paste a rule into fondsite.toml and set its status.",
        )
        rules = [
            f"\n# {counted(one.occurrences, 'time')}, for {counted(one.records, 'record')}, first at "
            f"{place(one.file, one.line)}\n{rule_for(one.statement)}"
            for one in statements
        ]
        yield from _limited(rules, _MOST_ROWS)
    yield ""


def _name(one: Decision | Incomplete) -> str:
    return " ".join(dict.fromkeys(filter(None, (one.reference, clip(one.title, 60)))))


def _incomplete(one: Incomplete, lacks: tuple[str, ...]) -> str:
    return f"{_name(one) or 'Untitled'}: no {', no '.join(lacks)} ({place(one.file, one.line)})"


def _unlisted(found: list[Findings]) -> str:
    every = sum(one.incomplete_records for one in found)
    return f" (the first of each source; {every:,} in all)" if every > sum(len(one.incomplete) for one in found) else ""


def _decision(one: Decision) -> str:
    more = f" and {one.records - 1:,} more" if one.records > 1 else ""
    opens = f", opens {one.opens}" if one.opens else ""
    return f"{_name(one)}{more}: {one.outcome}{opens}\n    {one.reason} ({place(one.file, one.line)})"


def _limited(lines: list[str], most: int) -> Iterator[str]:
    yield from lines[:most]
    if len(lines) > most:
        yield f"  ... and {len(lines) - most:,} more. --report FILE lists all."
