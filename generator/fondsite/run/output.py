"""The output folder. A site is made beside it, and moved in only once it is whole."""

import shutil
import tempfile
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from pathlib import Path

from filelock import FileLock, Timeout

from fondsite.problems import Fault
from fondsite.publish import urls
from fondsite.read.discover import SITE_MARKER

KEPT = frozenset({".git", "CNAME"})
_LOCK_PATIENCE = 1
"""Seconds. The workers of a killed build take a moment to end."""
_IGNORED = frozenset({".DS_Store", "Thumbs.db", "desktop.ini", ".gitkeep", ".nojekyll"})


def check_output(output: Path, sources: list[Path], report: Path | None) -> None:
    """A build removes what it did not write, so it takes only an empty folder or one that it made."""
    real = output.resolve()
    for source in sources:
        if source.resolve().is_relative_to(real):
            raise Fault(source, None, f"this source is inside the output folder {output}.")
        if source.resolve().is_relative_to(real.with_name(f".{real.name}.fondsite")):
            raise Fault(source, None, "this source is inside the folder in which the site is built.")
    if package := next((one for one in real.parents if (one / "METS.xml").is_file() and _is_read(one, sources)), None):
        raise Fault(output, None, f"the output folder is inside the package {package}.")
    if report and report.resolve().is_relative_to(real):
        raise Fault(report, None, "the report names held material, so it cannot go in the output folder.")
    if output.exists() and not output.is_dir():
        raise Fault(output, None, "the output must be a folder, and this is a file.")
    names = {path.name for path in output.iterdir()} if output.exists() else set()
    if SITE_MARKER not in names and (foreign := sorted(names - KEPT - _IGNORED)):
        message = f'it holds "{foreign[0]}", which fondsite did not make. Choose an empty or new folder.'
        raise Fault(output, None, message)


def _is_read(folder: Path, sources: list[Path]) -> bool:
    return any(folder.is_relative_to(one.resolve()) or folder / "METS.xml" == one.resolve() for one in sources)


@contextmanager
def workspace(output: Path) -> Iterator[tuple[Path, Path]]:
    """A folder to build in and the cache's, locked against other builds. Beside the output, files move for free."""
    real = output.resolve()
    home = real.with_name(f".{real.name}.fondsite")
    try:
        home.mkdir(parents=True, exist_ok=True)
    except OSError:
        home = Path(tempfile.gettempdir(), f"fondsite-{urls.digest(str(real))}")
        home.mkdir(0o700, exist_ok=True)
    work = home / "work"
    try:
        with FileLock(home / "lock", timeout=_LOCK_PATIENCE):
            (home / ".gitignore").write_bytes(b"*\n")  # The cache names held material.
            _clear(work)
            work.mkdir(exist_ok=True)
            if (home / "cache").is_file():
                (home / "cache").unlink()
            try:
                yield work, home / "cache"
            finally:
                _clear(work)
    except Timeout:
        raise Fault(output, None, "another build is writing this site. Try again when it has finished.") from None


def _clear(work: Path) -> None:
    with ThreadPoolExecutor(4) as pool:
        pool.map(partial(shutil.rmtree, ignore_errors=True), list(work.glob(f"site/{urls.COLLECTIONS_FOLDER}/*")))
    shutil.rmtree(work, ignore_errors=True)
