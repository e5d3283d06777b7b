"""Finds the finding aids, packages and Markdown pages among the paths that the user named."""

import os
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from fondsite.problems import Problem, warning

SITE_MARKER = ".fondsite.json"
ARCHIVES = (".zip", ".tar", ".tar.gz", ".tgz", ".tar.xz", ".tar.bz2")


@dataclass(frozen=True, order=True, slots=True)
class Address:
    """Where one source is."""

    path: Path
    part: str = ""
    """Where the file holds several: a member of an archive, "#2" for a record of an OAI-PMH response, or both."""

    def __str__(self) -> str:
        return f"{self.path}{'' if self.part[:1] in ('', '#') else '/'}{self.part}"

    def __getattr__(self, name: str) -> Any:  # For the callers that still take a source for a path.
        if name in ("is_dir", "stat", "open", "read_bytes", "parent", "name"):
            return getattr(self.path, name)
        raise AttributeError(name)


@dataclass
class Found:
    sources: list[Address] = field(default_factory=list)
    pages: list[tuple[Path, Path]] = field(default_factory=list)
    """Each Markdown page, and the source folder that holds it."""
    configs: list[Path] = field(default_factory=list)
    """Configs in folders below the sources, which a build does not read."""
    problems: list[Problem] = field(default_factory=list)
    seen: set[Path] = field(default_factory=set)

    def is_new(self, path: Path) -> bool:
        real = path.resolve()
        new = real not in self.seen
        self.seen.add(real)
        return new


def discover(paths: Iterable[Path]) -> Found:
    found = Found()
    for path in paths:
        if path.is_dir():
            _folder(path, path, found)
        elif not path.exists():
            found.problems.append(Problem("error", str(path), None, "there is no such file or folder."))
        elif path.name.lower() == "mets.xml":
            _folder(path.parent, path.parent, found)
        elif found.is_new(path):
            found.sources.append(Address(path))
    return found


def _folder(folder: Path, top: Path, found: Found) -> None:
    if not found.is_new(folder):
        return
    try:
        entries = sorted(os.scandir(folder), key=lambda entry: entry.name)
    except OSError as error:
        found.problems.append(Problem("error", str(folder), None, f"the folder cannot be read: {error.strerror}."))
        return
    names = {entry.name.lower() for entry in entries}
    if "mets.xml" in names or ("bagit.txt" in names and (folder / "data" / "METS.xml").is_file()):
        found.sources.append(Address(folder))
        return
    if SITE_MARKER in names:
        return
    if {"representations", "metadata"} <= names:
        # Its payload may hold finding aids and pages of its own, which must not be taken for sources.
        found.problems.append(Problem("error", str(folder), None, "this is laid out as a package but has no METS.xml."))
        return
    for entry in entries:
        path, name = folder / entry.name, entry.name.lower()
        if name.startswith(".") or name == "__macosx" or (name == "theme" and folder == top):
            continue
        if entry.is_symlink():
            found.problems.append(warning(str(path), None, "skipped: symbolic links are not followed."))
        elif entry.is_dir():
            _folder(path, top, found)
        elif not entry.is_file():
            continue
        elif name.endswith((".xml", ".ead", *ARCHIVES)):
            if found.is_new(path):
                found.sources.append(Address(path))
        elif name == "fondsite.toml" and folder != top:
            found.configs.append(path)
        elif name.endswith(".md") and name != "readme.md" and folder.relative_to(top).parts[:1] in ((), ("pages",)):
            found.pages.append((path, top))
