"""The output folder. A site is made beside it, and moved in only once it is whole."""

import filecmp
import os
import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from pathlib import Path

from filelock import FileLock, Timeout

from fondsite.problems import Fault
from fondsite.publish import urls
from fondsite.read.discover import SITE_MARKER

_MARKER_TEXT = '{"generator": "fondsite", "format": 1}\n'
_KEPT = frozenset({".git", "CNAME"})
_IGNORED = frozenset({".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", ".nojekyll"})


def check_output(output: Path, sources: list[Path], report: Path | None) -> None:
    """A build removes what it did not write, so it takes only an empty folder or one that it made."""
    real = output.resolve()
    for source in sources:
        if source.resolve().is_relative_to(real):
            raise Fault(source, None, f"this source is inside the output folder {output}.")
        if source.is_dir() and (source / "METS.xml").exists() and real.is_relative_to(source.resolve()):
            raise Fault(output, None, f"the output folder is inside the package {source}.")
    if report and report.resolve().is_relative_to(real):
        raise Fault(report, None, "the report names held material, so it cannot go in the output folder.")
    if output.exists() and not output.is_dir():
        raise Fault(output, None, "the output must be a folder, and this is a file.")
    names = {path.name for path in output.iterdir()} if output.exists() else set()
    if SITE_MARKER not in names and (foreign := sorted(names - _KEPT - _IGNORED)):
        message = f'it holds "{foreign[0]}", which fondsite did not make. Choose an empty or new folder.'
        raise Fault(output, None, message)


@contextmanager
def workspace(output: Path) -> Iterator[Path]:
    """A folder to build in, locked against other builds of the same site. Beside the output, files move for free."""
    real = output.resolve()
    home = real.with_name(f".{real.name}.fondsite")
    try:
        home.mkdir(parents=True, exist_ok=True)
    except OSError:
        home = Path(tempfile.gettempdir(), f"fondsite-{urls.digest(str(real))}")
        home.mkdir(0o700, exist_ok=True)
    work = home / "work"
    try:
        with FileLock(home / "lock", timeout=0):
            shutil.rmtree(work, ignore_errors=True)
            work.mkdir()
            try:
                yield work
            finally:
                shutil.rmtree(work, ignore_errors=True)
    except Timeout:
        raise Fault(output, None, "another build is writing this site. Try again when it has finished.") from None


def gather(share: Path, site: Path) -> None:
    """Moves a unit's share into the new site."""
    for top in share.iterdir():
        (site / top.name).mkdir(parents=True, exist_ok=True)
        for folder in top.iterdir():
            folder.rename(site / top.name / folder.name)


def install(site: Path, output: Path, jobs: int) -> None:
    """Makes the output equal to the new site. Unchanged files are left alone, so that an upload can skip them."""
    output.mkdir(parents=True, exist_ok=True)
    if not (output / SITE_MARKER).exists():
        (output / SITE_MARKER).write_bytes(_MARKER_TEXT.encode())
    (site / SITE_MARKER).write_bytes(_MARKER_TEXT.encode())
    entry = (site / urls.INDEX_ENTRY).rename(site.with_name("entry"))
    stale: list[Path] = []
    with ThreadPoolExecutor(jobs) as pool:
        _merge(site, output, stale, pool)
    # The entry file names the parts of the index, so it changes only when they are all there.
    _merge_file(entry, output / urls.INDEX_ENTRY)
    for path in stale:
        if path != output / urls.INDEX_ENTRY and not (path.parent == output and path.name in _KEPT):
            _remove(path)


def _merge(new: Path, old: Path, stale: list[Path], pool: ThreadPoolExecutor | None = None) -> None:
    existing = {entry.name: entry for entry in os.scandir(old)}
    folders = []
    for entry in list(os.scandir(new)):
        target, there = old / entry.name, existing.pop(entry.name, None)
        if there and (there.is_symlink() or there.is_dir() != entry.is_dir()):
            _remove(target)
            there = None
        if there is None:
            shutil.move(entry.path, target)
        elif entry.is_dir():
            folders.append(entry.name)
        else:
            _merge_file(Path(entry.path), target)
    stale += (old / name for name in existing)
    if pool and new.name == urls.COLLECTIONS_FOLDER:
        list(pool.map(lambda name: _merge(new / name, old / name, stale), folders))
    else:
        for name in folders:
            _merge(new / name, old / name, stale, pool)


def _merge_file(new: Path, old: Path) -> None:
    if old.exists() and filecmp.cmp(new, old, shallow=False):
        new.unlink()
        return
    try:
        new.replace(old)
    except OSError:  # The output is on another disk.
        shutil.copyfile(new, old)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()
