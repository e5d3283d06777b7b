"""A build, as the list of its stages."""

from collections.abc import Iterable, Iterator
from concurrent.futures import BrokenExecutor
from contextlib import contextmanager
from dataclasses import replace
from datetime import date
from os import PathLike
from pathlib import Path

from fondsite.config.load import checked_base_url, find_config, load_config
from fondsite.config.options import Config
from fondsite.problems import Fault, Problem, warning
from fondsite.publish.index.build import write_index
from fondsite.publish.look import site_for
from fondsite.publish.own_pages import OwnPage, read_own_pages
from fondsite.publish.site import in_order, publish_site
from fondsite.publish.theme import Site, theme_for
from fondsite.publish.writer import Writer
from fondsite.read.discover import discover
from fondsite.read.gazetteer import read_gazetteer
from fondsite.read.map_settings import check_map_settings
from fondsite.report.changes import newly_public
from fondsite.report.files import write_report
from fondsite.report.model import BuildError, Report, SourceReport
from fondsite.run.authorities import load_authorities
from fondsite.run.output import check_output, gather, install, workspace
from fondsite.run.schedule import default_jobs, executor_for, run_units
from fondsite.run.unit import Outcome, Unit

AnyPath = str | PathLike[str]


def build(
    sources: AnyPath | Iterable[AnyPath] = "content",
    output: AnyPath = "output",
    *,
    config: AnyPath | None = None,
    as_of: date | str | None = None,
    base_url: str | None = None,
    jobs: int | None = None,
    report: AnyPath | None = None,
    keep_going: bool = False,
    strict: bool = False,
    progress: bool = False,
) -> Report:
    """Builds a site and returns the report. Raises `BuildError`, which carries the report, if no site was written."""
    paths, folder = _paths(sources), Path(output)
    report_file = None if report is None else Path(report)
    result = Report(_day(as_of), output=str(folder))
    with _faults_into(result):
        check_output(folder, paths, report_file)
    if not result.ok:
        raise BuildError(result)
    with _faults_into(result):
        settings = _settings(paths, config, result)
        if base_url is not None:
            settings = replace(settings, base_url=checked_base_url(base_url, "--base-url", None))
        with workspace(folder) as work:
            site, pages, names, outcomes = _run(paths, settings, work, jobs, progress, strict, result)
            if result.ok or (keep_going and result.sources and all(path.exists() for path in paths)):
                for outcome in outcomes:
                    if outcome.published and outcome.unit.folder:
                        gather(outcome.unit.folder / "site", work / "site")
                collections = in_order([outcome.published for outcome in outcomes if outcome.published])
                write_index(collections, Writer(work / "site"), jobs or default_jobs())
                publish_site(collections, pages, names, theme_for(site), Writer(work / "site"))
                result.newly_public = newly_public(folder, work / "site")
                install(work / "site", folder, jobs or default_jobs())
                result.written = True
    if report_file:
        with _faults_into(result):
            write_report(result, report_file)
    if not result.written:
        raise BuildError(result)
    return result


def check(
    sources: list[Path], config: Path | None, as_of: date | None, jobs: int | None, report: Path | None, strict: bool
) -> Report:
    """The report of a build, with no site."""
    result = Report(_day(as_of))
    with _faults_into(result):
        _run(sources, _settings(sources, config, result), None, jobs, True, strict, result)
    if report:
        with _faults_into(result):
            write_report(result, report)
    return result


def _paths(sources: AnyPath | Iterable[AnyPath]) -> list[Path]:
    return (
        [Path(sources)] if isinstance(sources, str | PathLike) else [Path(one) for one in sources] or [Path("content")]
    )


def _day(as_of: date | str | None) -> date:
    return date.fromisoformat(as_of) if isinstance(as_of, str) else as_of or date.today()


def _settings(paths: list[Path], config: AnyPath | None, report: Report) -> Config:
    path = find_config(paths[0]) if config is None else Path(config)
    report.config = str(path) if path else None
    return load_config(path)


def _run(
    paths: list[Path], config: Config, work: Path | None, jobs: int | None, progress: bool, strict: bool, report: Report
) -> tuple[Site, list[OwnPage], dict[str, bytes], list[Outcome]]:
    """Takes every source through its unit, and fills in the report."""
    found = discover(paths)
    problems = report.problems
    problems += found.problems
    for other in sorted({path.resolve() for path in (*found.configs, *map(find_config, paths[1:])) if path}):
        if config.file is None or not other.samefile(config.file):
            problems.append(warning(str(other), None, "this config, and its access rules, do not apply to this build."))
    pages = read_own_pages(found.pages, problems)
    check_map_settings(config)
    authorities = load_authorities(getattr(found, "authorities", []), problems)
    gazetteer = read_gazetteer(getattr(found, "gazetteers", []), problems)
    site = replace(site_for(config, pages, False), authorities=authorities.directory, gazetteer=gazetteer)
    theme_for(site)
    units = [Unit(one, site, report.as_of, work and work / str(number)) for number, one in enumerate(found.sources)]
    with executor_for(found.sources, jobs) as executor:
        outcomes = run_units(units, executor, progress)
    for outcome in outcomes:
        problems += outcome.problems
        if outcome.findings:
            report.sources.append(
                SourceReport(
                    str(outcome.unit.address), outcome.records, outcome.files, outcome.findings, bool(outcome.name)
                )
            )
    if not report.sources and report.ok:
        problems.append(warning(str(paths[0]), None, "there is no finding aid or package here."))
    used = {rule for source in report.sources for rule in source.findings.used_rules}
    for rule in config.access.rules:
        if rule not in used:
            problems.append(warning(config.file or "", rule.line, f"the rule {rule} matches nothing."))
    if strict:
        problems[:] = [replace(one, severity="error") if one.severity == "warning" else one for one in problems]
    return site, pages, authorities.records, outcomes


@contextmanager
def _faults_into(report: Report) -> Iterator[None]:
    try:
        yield
    except Fault as fault:
        report.problems.append(fault.problem)
    except OSError as error:
        report.problems.append(
            Problem("error", str(error.filename or report.output), None, f"{error.strerror or error}.")
        )
    except BrokenExecutor:
        message = "a worker process was stopped, most often for lack of memory. Try --jobs 1."
        report.problems.append(Problem("error", report.output or "fondsite", None, message))
