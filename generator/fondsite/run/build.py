"""A build, as the list of its stages."""

import pickle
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
from fondsite.publish.site import publish_site
from fondsite.publish.theme import theme_for
from fondsite.publish.writer import Writer
from fondsite.report.changes import newly_public
from fondsite.report.files import write_report
from fondsite.report.model import BuildError, Report, SourceReport
from fondsite.run.assembly import Assembly
from fondsite.run.cache import Cache
from fondsite.run.executors import cluster_executor, default_jobs, local_executor
from fondsite.run.finishing import host_warnings, make_room_for_redirects, write_redirects
from fondsite.run.install import install
from fondsite.run.output import check_output, workspace
from fondsite.run.schedule import Job, Scheduler
from fondsite.run.surroundings import Surroundings, read_surroundings
from fondsite.run.unit import Unit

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
    compact: bool = False,
    scheduler: str | None = None,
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
        # A cluster's workers have working folders of their own.
        paths = [path.absolute() for path in paths] if scheduler else paths
        around = read_surroundings(paths, settings, compact, result.problems)
        with (
            workspace(folder) as (work, cache_folder),
            cluster_executor(scheduler, [*paths, work])
            if scheduler
            else local_executor(around.sources, jobs) as workers,
        ):
            cache = Cache(cache_folder, folder, workers, str(pickle.dumps(around.site)))
            make_room_for_redirects(cache, around.site)
            assembly = Assembly(work, cache, Scheduler(workers, cache.outcomes, progress))
            done = _run(around, paths, work, assembly.scheduler, strict, result)
            if result.ok or (keep_going and result.sources and all(path.exists() for path in paths)):
                problems = _assemble(assembly, done, around, result.as_of, jobs or default_jobs())
                result.problems += _as_errors(problems) if strict else problems
                if result.ok or keep_going:
                    result.newly_public = newly_public(folder, assembly.site)
                    install(assembly.site, folder, assembly.kept, workers)
                    result.written = True
                    cache.save(assembly.scheduler.to_keep, assembly.shares)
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
        around = read_surroundings(sources, _settings(sources, config, result), False, result.problems)
        with local_executor(around.sources, jobs) as workers:
            _run(around, sources, None, Scheduler(workers, None, True), strict, result)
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
    around: Surroundings, paths: list[Path], work: Path | None, scheduler: Scheduler, strict: bool, report: Report
) -> list[Job]:
    """Takes every source through its unit, and fills in the report."""
    config, problems = around.site.config, report.problems
    jobs = scheduler.run_units([Unit(address, around.site, report.as_of, work) for address in around.sources])
    for job in jobs:
        outcome = job.outcome
        problems += outcome.problems + job.warnings
        if outcome.findings:
            name = str(job.unit.address)
            report.sources.append(SourceReport(name, outcome.records, outcome.files, outcome.findings, bool(job.name)))
    if not report.sources and report.ok:
        problems.append(warning(str(paths[0]), None, "there is no finding aid or package here."))
    used = {rule for source in report.sources for rule in source.findings.used_rules}
    for rule in config.access.rules:
        if rule not in used:
            problems.append(warning(config.file or "", rule.line, f"the rule {rule} matches nothing."))
    if strict:
        problems[:] = _as_errors(problems)
    return jobs


def _assemble(assembly: Assembly, done: list[Job], around: Surroundings, day: date, jobs: int) -> list[Problem]:
    problems: list[Problem] = []
    theme = theme_for(around.site)
    collections = assembly.add_collections(done)
    cited = {page for job in done for page in job.outcome.authorities}
    assembly.add_indexes(collections, around.names.records, cited, around.site, jobs)
    written = {path for share in assembly.shares for path in share.paths}
    for page in sorted(cited - written):
        why = "nothing of it is published. Only withheld or internal description cites it."
        problems.append(Problem("note", around.names.files[page], None, why))
    names = [page for page in around.names.records if page in written]
    publish_site(collections, around.pages, names, theme, day, Writer(assembly.site))
    write_redirects(assembly, theme, problems)
    return [*problems, *host_warnings(assembly, around.site)]


def _as_errors(problems: list[Problem]) -> list[Problem]:
    return [replace(one, severity="error") if one.severity == "warning" else one for one in problems]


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
