"""Puts the site together from shares: those that the output folder still has, and new ones."""

import pickle
import tempfile
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fondsite.memory import without_collector
from fondsite.publish.collection import Published
from fondsite.publish.site import in_order, write_name_indexes, write_search_index
from fondsite.publish.theme import Site
from fondsite.run import signatures
from fondsite.run.cache import Cache, Share
from fondsite.run.schedule import Job, Scheduler
from fondsite.run.unit import publish_family

Family = list[tuple[Job, int | None]]
"""The sources of one collection, the topmost first, each with the place of its parent among them."""


@dataclass
class Assembly:
    work: Path
    cache: Cache
    scheduler: Scheduler
    shares: list[Share] = field(default_factory=list)

    @property
    def site(self) -> Path:
        """All that is new."""
        return self.work / "site"

    @property
    def kept(self) -> set[str]:
        """The paths that stay as they are in the output folder."""
        return {path for share in self.shares if share.signature for path in share.paths}

    def add_collections(self, jobs: list[Job]) -> list[Published]:
        missing = [family for family in _families(jobs) if not self._reuse(_key(family))]
        # An outcome from the cache has no files behind it.
        self.scheduler.run([job for family in missing for job, _ in family if not job.outcome.folder])
        tasks = {}
        for family in missing:
            head = family[0][0]
            if head.outcome.names:
                members = [(job.outcome.made(job.unit), parent) for job, parent in family]
                tasks[head] = self.scheduler.executor.submit(publish_family, head.unit, head.name, members)
        for family in missing:
            head = family[0][0]
            folder, published = tasks[head].result() if head in tasks else (None, head.outcome.published)
            self._add(_key(family), (folder or head.outcome.made(head.unit)) / "site", published)
        return in_order([share.published for share in self.shares if share.published])

    def add_indexes(
        self, collections: list[Published], names: dict[str, bytes], cited: set[str], site: Site, jobs: int
    ) -> None:
        of_all = signatures.digest(*sorted(share.key for share in self.shares))
        of_names = signatures.digest("names", of_all, pickle.dumps(names), *sorted(cited))
        wanted: dict[str, tuple[Any, ...]] = {
            signatures.digest("search", of_all): (write_search_index, collections, jobs),
            of_names: (write_name_indexes, collections, names, cited, site),
        }
        submit = self.scheduler.executor.submit
        tasks = {key: submit(_attempt, self.work, *task) for key, task in wanted.items() if not self._reuse(key)}
        for key, task in tasks.items():
            self._add(key, task.result(), None)

    def _reuse(self, key: str) -> bool:
        if share := self.cache.shares.get(key):
            self.shares.append(share)
        return share is not None

    def _add(self, key: str, folder: Path, published: Published | None) -> None:
        paths = tuple(_parts_of(folder))
        for parent in {path.rpartition("/")[0] for path in paths}:
            (self.site / parent).mkdir(parents=True, exist_ok=True)
        for path in paths:
            (folder / path).replace(self.site / path)
        self.shares.append(self.cache.keep_segment(Share(key, paths, published)))


def _attempt(work: Path, write: Callable[..., None], *arguments: Any) -> Path:
    folder = Path(tempfile.mkdtemp(dir=work))
    with without_collector():
        write(folder, *arguments)
    return folder


def _parts_of(folder: Path) -> Iterator[str]:
    """The topmost folders are common to all shares."""
    for top in folder.iterdir():
        yield from (f"{top.name}/{path.name}" for path in top.iterdir()) if top.is_dir() else [top.name]


def _families(jobs: list[Job]) -> Iterator[Family]:
    below = defaultdict(list)
    for index, job in enumerate(jobs):
        if job.outcome.names and job.unit.above:
            below[job.unit.above.nearest].append(index)
    for index, head in enumerate(jobs):
        if head.name:
            family: list[tuple[int, int | None]] = [(index, None)]
            for place, (member, _) in enumerate(family if head.outcome.names else ()):
                family += [(child, place) for child in below[member]]
            yield [(jobs[member], parent) for member, parent in family]


def _key(family: Family) -> str:
    return signatures.digest(family[0][0].name, *((job.key, job.outcome.stamp, parent) for job, parent in family))
