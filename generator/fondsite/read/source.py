"""Reads one source, whichever kind it is."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.discover import Address
from fondsite.read.ead.finding_aid import read_finding_aid
from fondsite.read.model import Source
from fondsite.read.package.package import read_package
from fondsite.read.package.store import open_store


@contextmanager
def open_source(
    address: Address, profile: str, problems: list[Problem], read_beside: list[Path] | None = None
) -> Iterator[Source | None]:
    """Gives None for a file that is neither a finding aid nor a package. Its files can be opened until the exit.

    `read_beside` gains each other file that a loose finding aid read as an entity, or looked for in vain.
    """
    path = address.path
    try:
        with ExitStack() as stack:
            if store := open_store(path, problems):
                yield read_package(stack.enter_context(closing(store)), profile, problems)
            else:
                yield _loose(path, profile, problems, read_beside)
    except DAMAGE as error:
        raise Fault(path, None, f"the archive is damaged: {error}.") from None
    except RecursionError:
        raise Fault(path, None, "its elements or folders are nested too deeply.") from None
    except OSError as error:
        raise Fault(error.filename or path, None, f"{error.strerror or error}.") from None


def _loose(path: Path, profile: str, problems: list[Problem], read_beside: list[Path] | None) -> Source | None:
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
    root = xml.parse(data, str(path), neighbours_of(path, read_beside))
    if xml.local(str(root.tag)) != "ead":
        problems.append(Problem("note", str(path), None, "skipped: it is not a finding aid."))
        return None
    return read_finding_aid(root, str(path), profile)


def loose_document(address: Address) -> xml.Node:
    """The root element of a source that is no package."""
    return xml.parse(address.path.read_bytes(), str(address), neighbours_of(address.path))


def neighbours_of(path: Path, read_beside: list[Path] | None = None) -> xml.Neighbours:
    def read(relative: str) -> bytes | None:
        target = (path.parent / relative).resolve()
        if read_beside is not None and target.is_relative_to(path.parent.resolve()):
            read_beside.append(path.parent / relative)
        return target.read_bytes() if target.is_relative_to(path.parent.resolve()) and target.is_file() else None

    return read
