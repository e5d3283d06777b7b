"""Reads a package's METS files, following `mptr` to any depth."""

import base64
import posixpath
from dataclasses import dataclass, field

from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.package.layout import Layout, payload_place
from fondsite.read.xml import Node, attributes, descendants, local


@dataclass
class Metadata:
    """A document that a METS file refers to or embeds."""

    path: str
    """For an embedded document, the path of the METS file."""
    status: str = ""
    created: str = ""
    embedded: Node | None = None


@dataclass
class Mets:
    identifier: str = ""
    label: str = ""
    ancestors: list[str] = field(default_factory=list)
    documents: dict[str, Node] = field(default_factory=dict)
    metadata: list[Metadata] = field(default_factory=list)
    file_ids: dict[str, str] = field(default_factory=dict)
    entries: list[tuple[str, Node]] = field(default_factory=list)
    """Each `file` and `mdRef` element, after the path that it leads to."""
    files_of_section: dict[str, list[str]] = field(default_factory=dict)
    """By the ID of an `amdSec`."""


def read_mets(layout: Layout, problems: list[Problem]) -> Mets:
    mets = Mets()
    waiting = [layout.mets]
    for path in waiting:
        if path not in mets.documents:
            root = mets.documents[path] = layout.parse(path)
            if local(str(root.tag)) != "mets":
                raise Fault(layout.name_of(path), root.sourceline, "this is not a METS document.")
            _metadata(root, path, layout, mets, problems)
            waiting += _files(root, path, layout, mets, problems)
            waiting += _pointers(root, path, layout, mets)
    named = attributes(mets.documents[layout.mets])
    mets.identifier, mets.label = named.get("objid", "").strip(), named.get("label", "").strip()
    return mets


def _bases(path: str) -> list[str]:
    return [posixpath.dirname(path), ""]


def _metadata(root: Node, path: str, layout: Layout, mets: Mets, problems: list[Problem]) -> None:
    for node in descendants(root, "mdref") + descendants(root, "mdwrap"):
        parent = node.getparent()
        section, named = attributes(root if parent is None else parent), attributes(node)
        status, created = section.get("status", "").upper(), section.get("created") or named.get("created", "")
        if local(str(node.tag)) == "mdwrap":
            mets.metadata += (Metadata(path, status, created, found) for found in _embedded(node, layout.name_of(path)))
            continue
        href = named.get("href", "")
        if target := layout.file(href, _bases(path)):
            mets.metadata.append(Metadata(target, status, created))
            mets.entries.append((target, node))
            continue
        kind = f"{named.get('mdtype', '')} {named.get('othermdtype', '')} {href.rpartition('/')[2]}".lower()
        if status != "SUPERSEDED" and any(word.startswith(("ead", "vra")) for word in kind.replace("%2f", " ").split()):
            message = f'the finding aid "{href}" is not in the package, so its access conditions are unknown.'
            raise Fault(layout.name_of(path), node.sourceline, message)
        problems.append(warning(layout.name_of(path), node.sourceline, f'the metadata "{href}" is not in the package.'))


def _embedded(wrap: Node, file: str) -> list[Node]:
    found = [node for data in descendants(wrap, "xmldata") for node in data]
    for data in descendants(wrap, "bindata"):
        try:
            decoded = base64.b64decode(data.text or "")
        except ValueError:
            raise Fault(file, data.sourceline, "the embedded metadata is not valid Base64.") from None
        if xml.root_name(decoded[: xml.HEAD_SIZE]):
            found.append(xml.parse(decoded, f"{file} (binData at line {data.sourceline})"))
    return found


def _files(root: Node, path: str, layout: Layout, mets: Mets, problems: list[Problem]) -> list[str]:
    """Checks the file list, and returns the METS files on it."""
    nested = []
    for location in descendants(root, "flocat"):
        href = attributes(location).get("href", "")
        target, parent = layout.file(href, _bases(path)), location.getparent()
        if target is None:
            message = f'the file "{href}" is not in the package.'
            problems.append(warning(layout.name_of(path), location.sourceline, message))
            continue
        if parent is not None:
            mets.entries.append((target, parent))
            for section in attributes(parent).get("admid", "").split():
                mets.files_of_section.setdefault(section, []).append(target)
        if posixpath.basename(target).lower() == "mets.xml" and not payload_place(target):
            nested.append(target)
        elif parent is not None and (identifier := attributes(parent).get("id")):
            mets.file_ids[identifier] = target
    return nested


def _pointers(root: Node, path: str, layout: Layout, mets: Mets) -> list[str]:
    """Notes the packages above this one, and returns the METS files that it points at."""
    nested = []
    for pointer in descendants(root, "mptr"):
        named = attributes(pointer)
        href = named.get("href", "").strip()
        if target := layout.file(href, _bases(path)):
            nested.append(target)
            continue
        labels = " ".join(
            attributes(node).get(key, "") for node in pointer.iterancestors("{*}div") for key in ("label", "type")
        ).lower()
        if "child" not in labels and (named.get("loctype", "").upper() == "HANDLE" or "parent" in labels):
            # A parent that is named by a path is looked for under the name of its folder.
            name = posixpath.basename(posixpath.dirname(href)) if href.lower().endswith("/mets.xml") else href
            if name and name not in mets.ancestors:
                mets.ancestors.append(name)
    return nested
