"""Runs the units, in the order that packages with parents need, until every collection has a name of its own."""

import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterator
from concurrent.futures import Executor, Future, ProcessPoolExecutor, as_completed
from contextlib import contextmanager
from dataclasses import replace
from typing import Any, TypeVar

from tqdm import tqdm

from fondsite.gate.lineage import next_in_line
from fondsite.problems import warning
from fondsite.publish.naming import name_among
from fondsite.read.discover import Address
from fondsite.run.unit import Outcome, Unit, publish_family, run_unit

T = TypeVar("T")
# Below this, starting workers takes longer than the work.
_WORTH_WORKERS = 2_000_000
_PACKAGE_FOLDER_SIZE = 200_000


class _Here(Executor):
    def submit(self, function: Callable[..., T], /, *args: Any, **kwargs: Any) -> Future[T]:
        future: Future[T] = Future()
        future.set_result(function(*args, **kwargs))
        return future


def default_jobs() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()
    return min(cores or 1, 61)  # Windows waits for no more.


def size_of(address: Address) -> int:
    path = address.path
    try:
        return _PACKAGE_FOLDER_SIZE if path.is_dir() else path.stat().st_size
    except OSError:
        return 0


@contextmanager
def executor_for(addresses: list[Address], jobs: int | None) -> Iterator[Executor]:
    workers = min(jobs or (default_jobs() if sum(map(size_of, addresses)) > _WORTH_WORKERS else 1), len(addresses))
    executor = ProcessPoolExecutor(workers) if workers > 1 else _Here()
    try:
        yield executor
    finally:
        executor.shutdown(cancel_futures=True)


def run_units(units: list[Unit], executor: Executor, progress: bool) -> list[Outcome]:
    """The outcomes, in the order of the units."""
    outcomes: dict[Address, Outcome] = {}

    def run(batch: list[Unit]) -> None:
        sizes = {unit.address: size_of(unit.address) for unit in batch}
        # Largest first, so that no worker is left alone with a large source at the end.
        batch = sorted(batch, key=lambda unit: -sizes[unit.address])
        with _progress_bar(sum(sizes.values()), progress) as bar:
            futures = (executor.submit(run_unit, unit) for unit in batch)
            for future in futures if isinstance(executor, _Here) else as_completed(list(futures)):
                outcome = future.result()
                outcomes[outcome.unit.address] = outcome
                bar.update(sizes[outcome.unit.address])

    def current() -> list[Outcome]:
        return [outcomes[unit.address] for unit in units]

    run(units)
    while ready := next_in_line([outcome.lineage for outcome in current()]):
        run([replace(units[index], above=above) for index, above in ready.items()])
    twins = _sharing(current(), lambda outcome: outcome.name)
    while batch := _renamed(current()):
        for unit in batch:
            if (outcome := outcomes[unit.address]).names:
                outcome.unit, outcome.name = unit, name_among(outcome.names, unit.distinction)
        run([unit for unit in batch if not outcomes[unit.address].names])
    _publish_families(current(), executor)
    joined = [outcome for outcome in current() if outcome.names and not outcome.name]
    for group in twins + _sharing(joined, lambda outcome: outcome.lineage.identifier):
        for outcome in group:
            other = next(one for one in group if one is not outcome)
            message = f"{other.unit.address} has the same identifier. Both are published, at longer URLs."
            outcomes[outcome.unit.address].problems.append(warning(str(outcome.unit.address), None, message))
    return current()


def _publish_families(outcomes: list[Outcome], executor: Executor) -> None:
    below = defaultdict(list)
    for index, outcome in enumerate(outcomes):
        if outcome.names and outcome.unit.above:
            below[outcome.unit.above.nearest].append(index)
    futures = []
    for index, head in enumerate(outcomes):
        if head.names and head.name and head.unit.folder:
            family: list[tuple[int, int | None]] = [(index, None)]
            for place, (member, _) in enumerate(family):
                family += [(child, place) for child in below[member]]
            members = [(folder, parent) for one, parent in family if (folder := outcomes[one].unit.folder)]
            futures.append((head, executor.submit(publish_family, head.unit, head.name, members)))
    for head, future in futures:
        head.published = future.result()


def _progress_bar(total: int, shown: bool) -> "tqdm[Any]":
    tqdm.monitor_interval = 0  # Its thread would be copied into forked workers.
    layout = "Reading sources {percentage:3.0f}% {bar} {elapsed}, {remaining} left"
    return tqdm(
        total=total or 1, delay=1, leave=False, file=sys.stderr, bar_format=layout, disable=None if shown else True
    )


def _sharing(outcomes: list[Outcome], name_of: Callable[[Outcome], str]) -> list[list[Outcome]]:
    by_name = defaultdict(list)
    for outcome in outcomes:
        if name := name_of(outcome):
            by_name[name].append(outcome)
    return [group for group in by_name.values() if len(group) > 1]


def _renamed(outcomes: list[Outcome]) -> list[Unit]:
    units: list[Unit] = []
    for group in _sharing(outcomes, lambda outcome: outcome.name):
        distinction = max(outcome.unit.distinction for outcome in group)
        if distinction < 2:
            units += (replace(outcome.unit, distinction=distinction + 1) for outcome in group)
        else:
            # They say the same, so it does not matter which gets which number.
            units += (replace(outcome.unit, distinction=distinction + n) for n, outcome in enumerate(group) if n)
    return units
