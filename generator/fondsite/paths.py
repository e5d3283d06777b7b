"""Paths that come from a source, and names of files that go into a site."""

import os
import re
from contextlib import suppress
from pathlib import Path


def name_as_text(name: str) -> str:
    """A file's name, even if it is not in the system's encoding."""
    return name.encode(errors="surrogateescape" if os.name == "posix" else "replace").decode(errors="replace")


def file_named(written: str, folder: Path, top: Path) -> Path | None:
    """Where a path from `folder` leads, whether or not a file is there. None if it is absolute or leaves `top`."""
    # On Windows, merely resolving //host/share would call that host.
    if re.match(r"[/\\]|[A-Za-z][\w+.-]*:", written) or "\0" in written:
        return None
    try:
        os.fsencode(written)
    except UnicodeError:  # The system's encoding is ASCII, and the names on its disk are not.
        written = os.fsdecode(written.encode(errors="replace"))
    with suppress(OSError, RuntimeError):  # A name that is too long, or links in a loop
        path = folder / written
        if path.resolve().is_relative_to(top.resolve()) and (path.is_file() or not path.exists()):
            return path
    return None
