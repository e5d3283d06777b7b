"""Brings the output folder to the new site by renames, in an order that leaves no link broken if it is cut short.

First come the files that are new, to which nothing links yet. Then the changed ones, the index's entry file last.
What is stale goes once nothing links to it.
"""

import os
import shutil
from concurrent.futures import Executor, Future
from dataclasses import dataclass, field
from pathlib import Path

from fondsite.publish import urls
from fondsite.read.discover import SITE_MARKER
from fondsite.run.output import KEPT

_MARKER_TEXT = b'{"generator": "fondsite", "format": 1}\n'
_INCOMING = ".incoming"
_PIECE = 1 << 20


@dataclass
class _Plan:
    added: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)
    stale: list[str] = field(default_factory=list)
    in_the_way: list[str] = field(default_factory=list)
    """A file where a folder must go, or the reverse."""


def install(site: Path, output: Path, kept: set[str], executor: Executor) -> None:
    """`kept` are paths that the new site has too, though `site` lacks them. Unchanged files are left alone."""
    output = output.absolute()
    output.mkdir(parents=True, exist_ok=True)
    if not (output / SITE_MARKER).exists():
        (output / SITE_MARKER).write_bytes(_MARKER_TEXT)
    (site / SITE_MARKER).write_bytes(_MARKER_TEXT)
    for parent in {path.rpartition("/")[0] for path in kept}:
        (site / parent).mkdir(exist_ok=True)
    shutil.rmtree(output / _INCOMING, ignore_errors=True)
    try:
        if not _can_rename(site, output):
            site = shutil.copytree(site, output / _INCOMING)
        plans = _plans(str(site), str(output), kept | KEPT | {_INCOMING}, executor)
        changed = sorted((path for plan in plans for path in plan.changed), key=lambda path: path == urls.INDEX_ENTRY)
        for path in (path for plan in plans for path in plan.in_the_way):
            _remove(output / path)
        for path in (*(path for plan in plans for path in plan.added), *changed):
            os.replace(f"{site}/{path}", f"{output}/{path}")  # noqa: PTH105 (a Path for each would double the time)
        for path in (path for plan in plans for path in plan.stale):
            _remove(output / path)
    finally:
        shutil.rmtree(output / _INCOMING, ignore_errors=True)


def _can_rename(site: Path, output: Path) -> bool:
    """Not where the output is another disk, or a container's volume."""
    (site / _INCOMING).mkdir()
    try:
        (site / _INCOMING).rename(output / _INCOMING).rmdir()
    except OSError:
        (site / _INCOMING).rmdir()
        return False
    return True


def _plans(new: str, old: str, kept: set[str], executor: Executor) -> list[_Plan]:
    plan, folders = _Plan(), [""]
    tasks: list[Future[_Plan]] = []
    for folder in folders:
        inner = _compare(new, old, folder, kept, plan)
        if folder == f"{urls.COLLECTIONS_FOLDER}/":
            tasks += (executor.submit(_plan_below, new, old, one) for one in inner)
        else:
            folders += inner
    return [plan, *(task.result() for task in tasks)]


def _plan_below(new: str, old: str, top: str) -> _Plan:
    plan, folders = _Plan(), [top]
    for folder in folders:
        folders += _compare(new, old, folder, set(), plan)
    return plan


def _compare(new: str, old: str, folder: str, kept: set[str], plan: _Plan) -> list[str]:
    """Returns the folders in it that both sides have."""
    existing = {entry.name: entry for entry in os.scandir(f"{old}/{folder}")}
    both = []
    for entry in os.scandir(f"{new}/{folder}"):
        path, there = folder + entry.name, existing.pop(entry.name, None)
        if there is None:
            plan.added.append(path)
        elif there.is_symlink() or there.is_dir() != entry.is_dir():
            plan.in_the_way.append(path)
            plan.added.append(path)
        elif entry.is_dir():
            both.append(f"{path}/")
        elif entry.stat().st_size != there.stat().st_size or not _are_alike(entry.path, there.path):
            plan.changed.append(path)
    names = {entry.name.casefold() for entry in os.scandir(f"{new}/{folder}")} if existing else set()
    for name in existing:
        if folder + name not in kept:
            # On a disk that ignores case, removing "A" afterwards would remove the new "a".
            (plan.in_the_way if name.casefold() in names else plan.stale).append(folder + name)
    return both


def _are_alike(one: str, other: str) -> bool:
    with open(one, "rb", 0) as ours, open(other, "rb", 0) as theirs:  # noqa: PTH123
        while piece := ours.read(_PIECE):
            if piece != theirs.read(_PIECE):
                return False
    return True


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()
