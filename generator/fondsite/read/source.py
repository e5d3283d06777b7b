"""Reads one source, whichever kind it is."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.ead.finding_aid import read_finding_aid
from fondsite.read.model import Source
from fondsite.read.package.package import read_package
from fondsite.read.package.store import open_store


@contextmanager
def open_source(path: Path, profile: str, problems: list[Problem]) -> Iterator[Source | None]:
    """Gives None for a file that is neither a finding aid nor a package. Its files can be opened until the exit."""
    try:
        with ExitStack() as stack:
            if store := open_store(path, problems):
                yield read_package(stack.enter_context(closing(store)), profile, problems)
            else:
                yield _loose(path, profile, problems)
    except DAMAGE as error:
        raise Fault(path, None, f"the archive is damaged: {error}.") from None
    except RecursionError:
        raise Fault(path, None, "its elements or folders are nested too deeply.") from None
    except OSError as error:
        raise Fault(error.filename or path, None, f"{error.strerror or error}.") from None


def _loose(path: Path, profile: str, problems: list[Problem]) -> Source | None:
    with path.open("rb") as stream:
        head = stream.read(xml.HEAD_SIZE)
        name = xml.root_name(head)
        if name not in ("ead", None):
            if re.search(rb"<(\w+:)?(archdesc|eadheader)\b", head):
                problems.append(warning(str(path), None, f"skipped: the finding aid is wrapped in <{name}>."))
            else:
                problems.append(Problem("note", str(path), None, f"skipped: <{name}> is not a finding aid."))
            return None
        data = head + stream.read()
    if not data.strip():
        raise Fault(path, 1, "the file is empty.")
    root = xml.parse(data, str(path), neighbours_of(path))
    if xml.local(str(root.tag)) != "ead":
        problems.append(Problem("note", str(path), None, "skipped: it is not a finding aid."))
        return None
    return read_finding_aid(root, str(path), profile)


def neighbours_of(path: Path) -> xml.Neighbours:
    def read(relative: str) -> bytes | None:
        target = (path.parent / relative).resolve()
        return target.read_bytes() if target.is_relative_to(path.parent.resolve()) and target.is_file() else None

    return read
