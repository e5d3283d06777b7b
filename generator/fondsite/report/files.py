"""The report as a file: JSON, or a page of HTML that needs nothing else."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Any

import jinja2

from fondsite.problems import Fault
from fondsite.read.discover import SITE_MARKER
from fondsite.report.model import Report, decisions, opening_soon, rule_for, unclassified


def as_data(report: Report) -> dict[str, Any]:
    findings = [source.findings for source in report.sources]
    return {
        "format": 1,
        "as_of": report.as_of,
        "config": report.config,
        "output": report.output if report.written else None,
        "counts": report.counts,
        "problems": [asdict(problem) for problem in report.problems],
        "sources": [{"file": one.file, "records": one.records, "files": one.files} for one in report.sources],
        "decisions": [asdict(decision) for decision in decisions(report)],
        "held_files": [asdict(part) for found in findings for part in found.held_files],
        "internal_parts": [asdict(part) for found in findings for part in found.internal_parts],
        "files_without_text": [asdict(part) for found in findings for part in found.files_without_text],
        "unread_dates": [asdict(part) for found in findings for part in found.unread_dates],
        "conflicts": [asdict(conflict) for found in findings for conflict in found.conflicts],
        "unclassified": [{**asdict(one), "rule": rule_for(one.statement)} for one in unclassified(report)],
        "incomplete": [asdict(record) for found in findings for record in found.incomplete],
        "incomplete_records": sum(found.incomplete_records for found in findings),
        "opening_soon": [asdict(decision) for decision in opening_soon(report)],
        "newly_public": None if report.newly_public is None else [asdict(change) for change in report.newly_public],
    }


def write_report(report: Report, path: Path) -> None:
    if any((folder / SITE_MARKER).exists() for folder in path.resolve().parents):
        raise Fault(path, None, "the report names held material, so it cannot go in the folder of a site.")
    data = as_data(report)
    if path.suffix.lower() == ".json":
        text = json.dumps(data, ensure_ascii=False, indent=1, default=str) + "\n"
    else:
        loader = jinja2.FileSystemLoader(Path(__file__).parent)
        environment = jinja2.Environment(loader=loader, autoescape=True, trim_blocks=True, lstrip_blocks=True)
        text = environment.get_template("report.html").render(data)
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8", errors="backslashreplace")
