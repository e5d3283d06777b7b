"""Files that hold several finding aids: an archive of loose ones, and a response of an OAI-PMH server."""

import os
import posixpath
import re
import threading
import unicodedata
from collections.abc import Callable, Iterator
from contextlib import closing
from pathlib import Path
from typing import Any, TypeVar

from lxml import etree

from fondsite.decoding import marked_encoding
from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.package.containers import ARCHIVES, has_member, open_store
from fondsite.read.package.store import Store

T = TypeVar("T")
LOOSE = (".xml", ".ead")
FINDING_AIDS = ("ead", "vra")
"""Their root elements."""
RESPONSES = ("oai-pmh", "listrecords", "getrecord", "record", "metadata")
"""Harvesters save a whole response, or any of these parts of it."""
# What a package or a database holds is payload, whatever it looks like.
_NOT_LOOSE = re.compile(
    r"(?i)(^|[/\\])(mets\.xml$|representations[/\\]|indices[/\\]tableindex\.xml$|siardversion[/\\])"
)
_ROOT_TAG = re.compile(r"<!--.*?(?:-->|\Z)|<!\[CDATA\[.*?(?:\]\]>|\Z)|<((?:[\w.-]+:)?(?:ead|vra))[\s>/]", re.S | re.I)

_kept: dict[tuple[str, int], tuple[object, Any]] = {}


def loose_members(path: Path, problems: list[Problem]) -> Iterator[tuple[str, Store]]:
    """The XML files of an archive that is no package, each with the open archive."""
    if has_member(path, lambda name: bool(_NOT_LOOSE.search(name))):
        return
    found: list[Problem] = []
    store = open_store(path, found)
    assert store
    with closing(store):
        names = [name for name in sorted(store.members) if not re.search(r"(^|/)\.", name)]
        for name in names:
            if name.lower().endswith(LOOSE):
                problems += found
                found = []
                yield name, store
        for name in names:
            if posixpath.basename(name).lower() in ("fondsite.toml", "gazetteer.csv"):
                message = "its rules or places do not apply while it is inside an archive."
                problems.append(warning(f"{path}/{name}", None, message))
            elif name.lower().endswith(ARCHIVES):
                problems.append(warning(f"{path}/{name}", None, "skipped: it is inside an archive. Unpack that first."))


def count_finding_aids(response: bytes) -> int:
    """Without parsing, since discovery must be quick."""
    text = response.decode(marked_encoding(response) or "latin-1", "replace")
    return sum(1 for match in _ROOT_TAG.finditer(text) if match[1])


def finding_aids_in(response: xml.Node, file: str) -> list[xml.Node | None]:
    """None stands for one whose record the server has marked as deleted."""

    def is_deleted(node: xml.Node) -> bool:
        records = (one for one in node.iterancestors() if xml.local(str(one.tag)) == "record")
        headers = (one for record in records for one in record if xml.local(str(one.tag)) == "header")
        return any(xml.attributes(one).get("status", "").strip().lower() == "deleted" for one in headers)

    found = []
    for node in response.iter(etree.Element):
        if xml.local(str(node.tag)) not in FINDING_AIDS:
            continue
        # Inside METS, say, other things than the finding aid may restrict it.
        wrappers = [name for one in node.iterancestors() if (name := xml.local(str(one.tag))) not in RESPONSES]
        if not wrappers:
            found.append(node)
        elif wrappers[-1] not in FINDING_AIDS:
            raise Fault(file, node.sourceline, f"the finding aid is wrapped in <{wrappers[-1]}>. Harvest plain EAD.")
    return [None if is_deleted(node) else node for node in found]


def member_and_neighbours(path: Path, member: str) -> tuple[Store, xml.Neighbours]:
    store = kept("archive", path, "", lambda: open_store(path, []))
    if store is None or member not in store.members:
        raise Fault(f"{path}/{member}", None, "the archive changed while it was being read.")

    def beside(relative: str) -> bytes | None:
        folder = posixpath.dirname(member)
        target = posixpath.normpath(posixpath.join(folder, unicodedata.normalize("NFC", relative)))
        return (
            store.read_xml(target) if target in store.members and target.startswith(f"{folder}/".lstrip("/")) else None
        )

    return store, beside


def kept(kind: str, path: Path, member: str, make: Callable[[], T]) -> T:
    """Each worker keeps the last one of a kind, so that a file's parts cost one opening and not one each."""
    status = path.stat()
    key = os.getpid(), path, member, status.st_ino, status.st_size, status.st_mtime_ns, status.st_ctime_ns
    slot = kind, threading.get_ident()
    if slot not in _kept or _kept[slot][0] != key:
        _forget(slot)
        _kept[slot] = key, make()
    value: T = _kept[slot][1]
    return value


def release() -> None:
    """Closes what this process has kept, once all sources are read."""
    for slot in list(_kept):
        _forget(slot)


def _forget(slot: tuple[str, int]) -> None:
    if isinstance(value := _kept.pop(slot, (None, None))[1], Store):
        value.close()
