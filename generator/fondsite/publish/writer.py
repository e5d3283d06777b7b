"""Writes new files under one folder, as cheaply as the system allows."""

import os
import shutil
from pathlib import Path
from typing import IO

_FLAGS = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | getattr(os, "O_BINARY", 0)


class Writer:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._prefix = f"{folder}/"
        self._made: set[str] = set()

    def _ready(self, path: str) -> str:
        parent = path.rpartition("/")[0]
        if parent not in self._made:
            (self.folder / parent).mkdir(parents=True, exist_ok=True)
            self._made.add(parent)
        return self._prefix + path

    def write(self, path: str, content: bytes) -> None:
        descriptor = os.open(self._ready(path), _FLAGS, 0o666)
        try:
            while content:
                content = content[os.write(descriptor, content) :]
        finally:
            os.close(descriptor)

    def open(self, path: str) -> IO[bytes]:
        return Path(self._ready(path)).open("wb")

    def link(self, source: Path, path: str) -> None:
        """The source stays until the build ends, in case the task must run again."""
        if source.is_dir():
            shutil.copytree(source, self._ready(path), copy_function=_link)
        else:
            _link(str(source), self._ready(path))


def _link(source: str, target: str) -> None:
    try:
        os.link(source, target)
    except OSError:  # The disk has no hard links.
        shutil.copyfile(source, target)
