"""Walks a finding aid's XML and writes what the gate has let through.

White space is settled after the held parts are gone, and namespaces are declared anew, so neither keeps a trace.
"""

from dataclasses import dataclass, field
from html import escape

from fondsite.gate.judge import Standing
from fondsite.gate.sift import collapse
from fondsite.gate.transcript.attributes import XLINK, attribute, settle
from fondsite.gate.transcript.mending import CONTAINERS, SETS, Children, Mender
from fondsite.public.records import PublicRecord
from fondsite.public.transcript import NAMESPACES, Gap, Transcript, Version
from fondsite.read.ead.markup import marks_of_attribute, marks_of_label
from fondsite.read.ead.shelf import PLACE, Shelved
from fondsite.read.ead.vocabulary import FIELDS, MARKS, POINTERS, name_of, written_name
from fondsite.read.model import DOCUMENT_DATA, Source
from fondsite.read.xml import Node

_GAP = "\0"
_SPACE = " \t\r\n"
_ON_LINES = frozenset({"ead", "archdesc", "dsc", "c"})


@dataclass(slots=True)
class _Tag:
    name: str
    opening: str
    closing: str
    is_container: bool
    held_by: int
    """The marks that it has by its name alone."""
    is_special: bool
    attributes: dict[tuple[str, str], tuple[int, str, str]] = field(default_factory=dict)
    """The marks, name and XML of each that was met."""


def transcribe(source: Source, standings: list[Standing], hidden: int) -> Transcript | None:
    """Runs once the records have their links. None where the source's root comes from no finding aid."""
    description, root = source.root.element, standings[0].public
    if not isinstance(description, Node) or root is None or (document := description.getparent()) is None:
        return None
    return _Transcriber(source, document, standings, root, hidden).transcript()


class _Transcriber:
    def __init__(self, source: Source, document: Node, standings: list[Standing], root: PublicRecord, hidden: int):
        self.document, self.in_package, self.always_hidden = document, source.is_package, hidden
        self.published = {one.record.element: one.public for one in standings if one.public}
        self.shelved = {one.place: one for one in self.published if isinstance(one, Shelved)}
        self.own = str(document.tag).rpartition("}")[0].lstrip("{")
        is_3 = "ead3" in self.own or (self.own != NAMESPACES["2002"] and document.find("{*}control") is not None)
        self.version: Version = "3" if is_3 else "2002"
        # Taiwan's profile follows EAD 1.0, which has no namespace and no schema.
        self.as_it_is = root.in_profile and not is_3 and self.own != NAMESPACES["2002"]
        name, title = escape(source.identifier), escape(root.title_text)
        self.mender = Mender(self.version, {"eadid": name, "recordid": name, "titleproper": title, "agent": "fondsite"})
        self.tags: dict[object, _Tag] = {}
        self.apart: list[str | Gap] = []
        """Gaps, and the XML of each record. Its parent's has only its number, which spares a copy at each level."""
        self._enter(root)

    def transcript(self) -> Transcript:
        xml = self._element(self.document, self._tag(self.document.tag), False)
        namespace = self.own if "ead3" in self.own else NAMESPACES[self.version]
        declared = ("" if self.as_it_is else f' xmlns="{escape(namespace)}"') + f' xmlns:xlink="{XLINK}"'
        parts: list[str | Gap] = []
        self._lay_out(xml.replace("<ead", f"<ead{declared}", 1), parts)
        settle(parts)
        return Transcript(self.version, parts, has_namespace=not self.as_it_is)

    def _set_apart(self, part: str | Gap) -> str:
        self.apart.append(part)
        return f"{_GAP}{len(self.apart) - 1}{_GAP}"

    def _lay_out(self, xml: str, parts: list[str | Gap]) -> None:
        for place, piece in enumerate(xml.split(_GAP)):
            part = self.apart[int(piece)] if place % 2 else piece
            if isinstance(part, str) and _GAP in part:
                self._lay_out(part, parts)
            else:
                parts.append(part)

    def _enter(self, record: PublicRecord) -> None:
        self.record = record
        self.hidden = self.always_hidden | (DOCUMENT_DATA if self.in_package and record.access.status != "open" else 0)

    def _tag(self, qualified: object) -> _Tag:
        namespace, _, own = str(qualified).lstrip("{").rpartition("}")
        name = name_of(str(qualified))
        is_record = name in ("c", "archdesc", "archdescgrp")
        is_foreign = namespace not in ("", self.own)
        if is_foreign:
            opening, closing = f'<x:{own} xmlns:x="{escape(namespace)}"', f"</x:{own}>"
        else:
            # A package's records may gain children, and only unnumbered ones mix at any depth.
            written = "c" if name == "c" and self.in_package else written_name(own, self.as_it_is)
            opening, closing = f"<{written}", f"</{written}>"
        is_container = not is_foreign and name in CONTAINERS[self.version]
        tag = _Tag(name, opening, closing, is_container, MARKS.get(name, 0), is_record or name in POINTERS)
        self.tags[qualified] = tag
        return tag

    def _element(self, node: Node, tag: _Tag, in_line: bool) -> str:
        """Its XML, or "" where it goes. `in_line` is for one that stands among words."""
        opening, marks = tag.opening, tag.held_by
        if items := node.items():
            written = {}
            for item in items:
                own, name, xml = tag.attributes.get(item) or self._attribute(tag, item)
                marks |= own
                written[name] = xml
            opening += "".join(written.values())
        if marks & self.hidden:
            return ""
        if tag.is_special:
            return self._special(node, tag, opening)
        if tag.is_container or len(node):
            return self._parent(node, tag, opening, in_line)
        if words := node.text:
            words = escape(collapse(words if in_line else words.strip(_SPACE)), False)
        return f"{opening}>{words}{tag.closing}" if words else f"{opening}/>"

    def _attribute(self, tag: _Tag, item: tuple[str, str]) -> tuple[int, str, str]:
        key, value = item
        if key == "id":  # Each occurs once, so it is not kept.
            return 0, key, f' id="{escape(value.strip())}"'
        as_2002 = self.version == "2002" and not self.as_it_is
        found = marks_of_attribute(tag.name, key, value), *attribute(tag.name, key, value, as_2002, self.in_package)
        tag.attributes[item] = found
        return found

    def _special(self, node: Node, tag: _Tag, opening: str) -> str:
        if tag.name in POINTERS:
            # A package's pointers lead into the package. Its gaps take those that lead into the site.
            return self._parent(node, tag, opening, False) if self.record.links and not self.in_package else ""
        if (record := self.published.pop(node, None)) is None:
            return ""
        above = self.record
        self._enter(record)
        xml = self._parent(node, tag, opening, False)
        self._enter(above)
        if self.in_package:
            files, children = self._set_apart(Gap(record, "files")), self._set_apart(Gap(record, "children"))
            xml = xml.replace("</did>", f"{files}</did>", 1).removesuffix(tag.closing) + children + tag.closing
        return xml and self._set_apart(xml)

    def _off_the_shelf(self, node: Node) -> Node:
        if node not in self.published and (shelved := self.shelved.pop(node.get(PLACE, ""), None)):
            node = shelved.node()
            self.published[node] = self.published.pop(shelved)
        return node

    def _parent(self, node: Node, tag: _Tag, opening: str, in_line: bool) -> str:
        tags, is_container = self.tags, tag.is_container
        words = node.text or ""
        mixed = [escape(words, False)] if words else []
        has_words = not is_container or bool(words.strip(_SPACE))
        children: Children = []
        for child in node:
            inner = tags.get(qualified := child.tag) or self._tag(qualified)
            if inner.name == "head" and tag.name in FIELDS and marks_of_label(child.text or "") & self.hidden:
                return ""
            whole = self._off_the_shelf(child) if self.shelved and inner.name == "c" else child
            if xml := self._element(whole, inner, not is_container):
                children.append((inner.name, xml))
                mixed.append(xml)
            if tail := child.tail:
                if is_container and not tail.strip(_SPACE):
                    mixed.append(tail)
                else:
                    has_words = True
                    mixed.append(escape(tail, False))
        if has_words:
            inside = collapse("".join(mixed) if in_line else "".join(mixed).strip(_SPACE))
        elif tag.name in SETS and len(members := [xml for name, xml in children if name != "descriptivenote"]) < 2:
            return "".join(members)
        elif (mended := self.mender.mended(tag.name, children)) is None:
            return ""
        else:
            inside = ("\n" if tag.name in _ON_LINES else "").join([xml for _, xml in mended])
        return f"{opening}>{inside}{tag.closing}" if inside else f"{opening}/>"
