"""Paths that come from a source, and names of files that go into a site."""

import os
import re
from contextlib import suppress
from pathlib import Path


def name_as_text(name: str) -> str:
    """A file's name, even if it is not in the system's encoding."""
    return name.encode(errors="surrogateescape" if os.name == "posix" else "replace").decode(errors="replace")


def path_from(folder: Path, written: str) -> Path | None:
    """Where a relative path leads, without looking. None for any other."""
    # On Windows, merely resolving //host/share would call that host.
    if re.match(r"[/\\]|[A-Za-z][\w+.-]*:", written) or "\0" in written:
        return None
    try:
        os.fsencode(written)
    except UnicodeError:  # The system's encoding is ASCII, and the names on its disk are not.
        written = os.fsdecode(written.encode(errors="replace"))
    return folder / written


def file_within(path: Path | None, top: Path) -> Path | None:
    """The real file, if there is one and it is inside `top`."""
    with suppress(OSError, RuntimeError):  # A name that is too long, or links in a loop
        if path and (real := path.resolve()).is_relative_to(top.resolve()) and real.is_file():
            return real
    return None
