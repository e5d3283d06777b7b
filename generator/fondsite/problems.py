"""What went wrong, where, and how badly."""

import gzip
import lzma
import tarfile
import zipfile
import zlib
from dataclasses import dataclass
from typing import Literal

Severity = Literal["note", "warning", "error"]
DAMAGE = (zipfile.BadZipFile, tarfile.TarError, gzip.BadGzipFile, zlib.error, lzma.LZMAError, EOFError)
"""What reading from a damaged archive raises."""


@dataclass(frozen=True, slots=True)
class Problem:
    severity: Severity
    file: str
    line: int | None
    message: str

    def __str__(self) -> str:
        return f"{place(self.file, self.line)}: {self.severity}: {self.message}"


def place(file: str, line: int | None) -> str:
    return f"{file}:{line}" if line else file


def warning(file: str, line: int | None, message: str) -> Problem:
    return Problem("warning", file, line, message)


class Fault(Exception):
    """A source, the config or the output folder cannot be used."""

    def __init__(self, file: object, line: int | None, message: str) -> None:
        super().__init__(file, line, message)
        self.problem = Problem("error", str(file), line, message)

    def __str__(self) -> str:
        return str(self.problem)
