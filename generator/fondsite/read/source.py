"""Reads one source, whichever kind it is."""

import re
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager
from pathlib import Path

from fondsite.paths import file_named
from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import bundles, xml
from fondsite.read.discover import Address
from fondsite.read.ead.finding_aid import read_finding_aid
from fondsite.read.model import Source
from fondsite.read.package.containers import file_member, open_store
from fondsite.read.package.lone_database import database_store, is_database
from fondsite.read.package.package import read_package
from fondsite.read.package.store import Store
from fondsite.read.vra.tree import read_vra

_READERS = {"ead": read_finding_aid, "vra": read_vra}


@contextmanager
def open_source(
    address: Address, profile: str, problems: list[Problem], read_beside: list[Path] | None = None
) -> Iterator[Source | None]:
    """Gives None for a file that is neither a finding aid nor a package. Its files can be opened until the exit.

    `read_beside` gains each other file that a loose finding aid read as an entity, or looked for in vain.
    """
    with _as_faults(address), ExitStack() as stack:
        opener = database_store if is_database(address.path) else open_store
        if store := None if address.part else opener(address.path, problems):
            yield read_package(stack.enter_context(closing(store)), profile, problems)
        else:
            root = _finding_aid(address, problems, [] if read_beside is None else read_beside)
            yield None if root is None else _READERS[xml.local(str(root.tag))](root, address.file, profile)


def loose_document(address: Address) -> xml.Node:
    """The root element of a source that is no package."""
    with _as_faults(address):
        root = _in_response(address, []) if address.number else _parse(address, [])
    if root is None:
        raise Fault(address, None, "the file changed while it was being read.")
    return root


@contextmanager
def _as_faults(address: Address) -> Iterator[None]:
    try:
        yield
    except DAMAGE as error:
        raise Fault(address, None, f"the archive is damaged: {error}.") from None
    except RecursionError:
        raise Fault(address, None, "its elements or folders are nested too deeply.") from None
    except MemoryError:
        raise Fault(address, None, "there is not enough memory to read it.") from None
    except OSError as error:
        raise Fault(error.filename or address, None, f"{error.strerror or error}.") from None


def _finding_aid(address: Address, problems: list[Problem], read_beside: list[Path]) -> xml.Node | None:
    if address.number:
        return _in_response(address, problems)
    store, name, _ = _place(address, read_beside)
    head = store.members[name].read(xml.HEAD_SIZE)
    kind = xml.root_name(head)
    if kind is None or kind in _READERS:
        root = _parse(address, read_beside)
        if (kind := xml.local(str(root.tag))) in _READERS:
            return root
    if kind == "oai-pmh":
        _parse(address, read_beside)
        message = 'skipped: this OAI-PMH response holds no finding aid. Harvest with an EAD "metadataPrefix".'
        problems.append(warning(address.file, None, message))
    elif re.search(rb"<(\w+:)?(archdesc|eadheader)\b", head):
        problems.append(warning(address.file, None, f"skipped: the finding aid is wrapped in <{kind}>."))
    else:
        problems.append(Problem("note", address.file, None, f"skipped: <{kind}> is not a finding aid."))
    return None


def _in_response(address: Address, problems: list[Problem]) -> xml.Node | None:
    def read() -> tuple[list[xml.Node | None], Problem | None]:
        try:
            # The parts share this reading, which therefore takes no entity from another file.
            store, name, _ = _place(address, [])
            return bundles.finding_aids_in(xml.parse(store.read_xml(name), address.file), address.file), None
        except Fault as fault:
            return [], fault.problem

    found, problem = bundles.kept("response", address.path, address.member, read)
    if problem and address.number == 1:  # Once is enough.
        raise Fault(problem.file, problem.line, problem.message)
    if address.number > len(found):
        return None
    if (root := found[address.number - 1]) is None:
        problems.append(Problem("note", str(address), None, "skipped: its OAI-PMH record is marked as deleted."))
    return root


def _parse(address: Address, read_beside: list[Path]) -> xml.Node:
    store, name, neighbours = _place(address, read_beside)
    xml.check_size(store.members[name].size, address.file)
    return xml.parse(store.read_xml(name), address.file, neighbours)


def _place(address: Address, read_beside: list[Path]) -> tuple[Store, str, xml.Neighbours]:
    """The store that has a loose document, its name there, and its way to the files beside it."""
    path = address.path
    if address.member:
        store, neighbours = bundles.member_and_neighbours(path, address.member)
        return store, address.member, neighbours
    store = Store(str(path.parent), [], members={path.name: file_member(path, path.stat().st_size)})
    return store, path.name, _neighbours_of(path, read_beside)


def _neighbours_of(path: Path, read_beside: list[Path]) -> xml.Neighbours:
    def read(relative: str) -> bytes | None:
        if target := file_named(relative, path.parent, path.parent):
            read_beside.append(target)
        if not target or not target.exists():
            return None
        xml.check_size(target.stat().st_size, str(target))
        return target.read_bytes()

    return read
