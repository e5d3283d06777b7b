"""Runs the units, in the order that packages with parents need, until every collection has a name of its own."""

import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor, ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field, replace
from typing import Any

from tqdm import tqdm

from fondsite.gate.lineage import next_in_line
from fondsite.problems import Problem, warning
from fondsite.publish.naming import name_among
from fondsite.read import bundles
from fondsite.run import signatures
from fondsite.run.executors import Here, default_jobs, size_of
from fondsite.run.unit import Outcome, Unit, run_unit


@dataclass(eq=False)
class Job:
    """A unit and what came of it."""

    unit: Unit
    outcome: Outcome = field(default_factory=Outcome)
    key: str = ""
    """A digest of what the outcome came from."""
    name: str = ""
    """The collection's name in its URL. Empty where the source is withheld, or joins the package above it."""
    warnings: list[Problem] = field(default_factory=list)
    """Those that come from other sources, and so are not cached with it."""


class Scheduler:
    def __init__(self, executor: Executor, earlier: Mapping[str, Outcome] | None, progress: bool) -> None:
        """`earlier` has the last build's outcomes. With None, no source is even looked at for a change."""
        self.executor, self.earlier, self.progress = executor, earlier, progress
        self.to_keep: dict[str, Outcome] = {}
        self._signatures: dict[object, str] = {}

    def run_units(self, units: list[Unit]) -> list[Job]:
        if self.earlier is not None:
            paths = list(dict.fromkeys(unit.address.path for unit in units))
            with ThreadPoolExecutor(default_jobs()) as pool:
                self._signatures = dict(zip(paths, pool.map(signatures.of_source, paths), strict=True))
        jobs = [Job(unit) for unit in units]
        self._settle(jobs)
        while ready := next_in_line([job.outcome.lineage for job in jobs]):
            for index, above in ready.items():
                jobs[index].unit = replace(jobs[index].unit, above=above)
            self._settle([jobs[index] for index in ready])
        twins = _sharing(jobs, lambda job: job.name)
        while renamed := _renamed(jobs):
            for job in renamed:
                job.name = name_among(job.outcome.names, job.unit.distinction) if job.outcome.names else ""
            self._settle([job for job in renamed if not job.name])
        joined = [job for job in jobs if job.outcome.names and not job.name]
        for group in twins + _sharing(joined, lambda job: job.outcome.lineage.identifier):
            for job in group:
                other = next(one for one in group if one is not job)
                message = f"{other.unit.address} has the same identifier. Both are published, at longer URLs."
                job.warnings.append(warning(str(job.unit.address), None, message))
        return jobs

    def _settle(self, jobs: list[Job]) -> None:
        """Takes each outcome from the last build if it still holds, and runs the rest."""
        rest = []
        for job in jobs:
            unit = job.unit
            above = unit.above and (unit.above.context, unit.above.missing_parent, unit.above.nearest is None)
            job.key = signatures.digest(unit.address, self._signatures.get(unit.address.path), above, unit.distinction)
            if (earlier := (self.earlier or {}).get(job.key)) and earlier.holds_on(unit.day):
                job.outcome = self.to_keep[job.key] = earlier
            else:
                rest.append(job)
        self.run(rest)
        for job in jobs:
            job.name = job.outcome.name

    def run(self, jobs: list[Job]) -> None:
        sizes = {job: size_of(job.unit.address) for job in jobs}
        # Largest first, so that no worker is left alone with a large source at the end.
        futures = ((self.executor.submit(run_unit, job.unit), job) for job in sorted(jobs, key=lambda job: -sizes[job]))
        done: Iterable[Any] = futures
        if not isinstance(self.executor, Here):
            waiting = dict(futures)
            done = ((future, waiting[future]) for future in as_completed(waiting))
        try:
            with _progress_bar(sum(sizes.values()), self.progress) as bar:
                for future, job in done:
                    job.outcome = future.result()
                    if job.outcome.is_repeatable:
                        self.to_keep[job.key] = replace(job.outcome, folder=None, published=None)
                    bar.update(sizes[job])
        finally:
            bundles.release()


def _progress_bar(total: int, shown: bool) -> "tqdm[Any]":
    tqdm.monitor_interval = 0  # Its thread would be copied into forked workers.
    layout = "Reading sources {percentage:3.0f}% {bar} {elapsed}, {remaining} left"
    return tqdm(
        total=total or 1, delay=1, leave=False, file=sys.stderr, bar_format=layout, disable=None if shown else True
    )


def _sharing(jobs: list[Job], name_of: Callable[[Job], str]) -> list[list[Job]]:
    by_name = defaultdict(list)
    for job in jobs:
        if name := name_of(job):
            by_name[name].append(job)
    return [group for group in by_name.values() if len(group) > 1]


def _renamed(jobs: list[Job]) -> list[Job]:
    """Gives a further distinction to the jobs whose names clash, and returns them."""
    renamed = []
    for group in _sharing(jobs, lambda job: job.name):
        distinction = max(job.unit.distinction for job in group)
        for place, job in enumerate(group):
            # From the third name on they say the same, so it does not matter which gets which number.
            if step := 1 if distinction < 2 else place:
                job.unit = replace(job.unit, distinction=distinction + step)
                renamed.append(job)
    return renamed
