"""EAD's mixed content becomes `Text`. The words of every element are kept, known or not."""

from abc import ABC, abstractmethod
from functools import lru_cache

from fondsite.read import model
from fondsite.read.ead import vocabulary as ead
from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import Element, Text
from fondsite.read.xml import Node, local

Attributes = dict[str, str]

_NONE: Attributes = {}
_MARKING = frozenset({"audience", "label", "type", "localtype"})
_CLAIMABLE = frozenset({"c", "dsc", "accessrestrict", "userestrict", "geographiccoordinates", *ead.POINTERS})
_DATES = {"date": "normal", "unitdate": "normal", "datesingle": "standarddate"}
_DATES |= {"fromdate": "standarddate", "todate": "standarddate"}
_LIST_PARTS = ("item", "defitem", "chronitem", "listhead")


def inspect(node: Node, name: str) -> tuple[Attributes, int]:
    """An element's attributes, and its own marks."""
    marks = ead.MARKS.get(name, 0)
    items = node.items()
    if not items:
        return _NONE, marks
    named = {}
    for key, value in items:
        key = local(key)
        named[key] = value
        if key in _MARKING:
            marks |= marks_of_attribute(name, key, value)
    return named, marks


@lru_cache(maxsize=4096)
def marks_of_attribute(element: str, key: str, value: str) -> int:
    key = local(key)
    if key == "audience":
        return model.INTERNAL if value.strip().lower() == "internal" else 0
    if key not in _MARKING:
        return 0
    return marks_of_label(value) | (model.DOCUMENT_DATA if element == "odd" and key != "label" else 0)


@lru_cache(maxsize=4096)
def marks_of_label(label: str) -> int:
    kinds = ((ead.PRICE, model.PRICE), (ead.CATALOGUER, model.CATALOGUER), (ead.STACKS, model.LOCATION))
    return sum(mark for pattern, mark in kinds if pattern.search(label))


class Markup(ABC):
    @abstractmethod
    def claim(self, node: Node, name: str, named: Attributes, marks: int) -> bool:
        """Offered each element that may concern the record as a whole. Returns whether it took the element."""

    def content(self, node: Node, name: str, marks: int, skip: Node | None = None) -> Text:
        """What is inside an element. `marks` are those of the element and of all around it."""
        lead = node.text
        if not len(node):
            return [lead] if lead else []
        text: Text = [lead] if lead else []
        has_words = bool(lead) and not lead.isspace()  # type: ignore[union-attr]
        for child in node:
            if child is not skip and (element := self.element(child, marks, name)):
                text.append(element)
            if tail := child.tail:
                text.append(tail)
                has_words = has_words or not tail.isspace()
        if has_words or name in ead.RUNNING:
            return text
        return [Element("join", text, ead.SEPARATORS.get(name, " "))]

    def element(self, node: Node, around: int, parent: str = "") -> Element | None:
        name = name_of(node.tag)  # type: ignore[arg-type]
        named, own = inspect(node, name)
        marks = around | own
        if name in _CLAIMABLE and self.claim(node, name, named, marks):
            return None
        if name == "p":
            return Element("paragraph", self.content(node, name, marks), "", own)
        if name in ("list", "chronlist"):
            return Element("block", self._list(node, name, named, marks), "", own)
        if name in ("defitem", "chronitem", "listhead"):
            return Element("pair", self._pair(node, marks), "", own)
        children = self.content(node, name, marks)
        if name in _DATES:
            return date_element(children, named, name, own)
        kind, value = ead.SPANS.get(name, "plain"), ""
        if name in ("bibref", "archref") and parent in ead.FIELDS and parent not in ead.RUNNING:
            kind = "line"
        elif name == "thead":
            kind = "table-head"
        elif name in ("language", "foreign"):
            kind, value = name, named.get("langcode") or named.get("lang", "")
        elif name == "daterange":
            kind = "range"
        elif name == "entry":
            value = named.get("morerows", "")
        elif name in ("abbr", "expan") and (other := named.get("expan") or named.get("abbr")):
            children = [*children, f" ({other})"]
        elif unit := named.get("unit"):
            children = [Element("join", [Element("plain", children), unit], " ")]
        if render := ead.RENDERINGS.get(named.get("render", "").lower()):
            kind = render[0]
            children = [Element(render[1], children)] if len(render) > 1 else children
        if named is not _NONE:
            children = _linked(children, name, named)
        if name in ead.AGENTS and (parent == "origination" or authority_of(named)):
            children = [Element("name", children, authority_of(named))]
        return Element(kind, children, value, own)

    def _list(self, node: Node, name: str, named: Attributes, marks: int) -> Text:
        heads: Text = [node.text or ""]
        items: Text = []
        for child in node:
            if element := self.element(child, marks, name):
                (items if name_of(str(child.tag)) in _LIST_PARTS else heads).append(element)
            heads.append(child.tail or "")
        if name == "chronlist":
            return [*heads, Element("chronology", items)]
        pairs: Text = [item for item in items if isinstance(item, Element) and item.kind == "pair"]
        plain: Text = [item for item in items if isinstance(item, Element) and item.kind != "pair"]
        ordered = (named.get("listtype") or named.get("type")) == "ordered"
        return [*heads, Element("definitions", pairs), Element("numbered-list" if ordered else "list", plain)]

    def _pair(self, node: Node, marks: int) -> Text:
        """A term and its definition, or a date and its events."""
        terms: Text = []
        rest: Text = [node.text or ""]
        for child in node:
            if element := self.element(child, marks):
                is_term = name_of(str(child.tag)) in ("label", "head01", "daterange", "dateset", *_DATES)
                if element.kind in ("term", "item"):
                    element.kind = "plain"
                (terms if is_term else rest).extend((element, " "))
            rest.append(child.tail or "")
        return [Element("term", terms), Element("definition", rest)]


def authority_of(named: Attributes) -> str:
    """The identifier of the authority record that a name cites."""
    return (named.get("authfilenumber") or named.get("identifier") or "").strip()


def date_element(children: Text, named: Attributes, name: str, marks: int = 0) -> Element:
    value = named.get(_DATES.get(name, "normal")) or ""
    if not value and (bounds := [named[key] for key in ("notbefore", "notafter") if key in named]):
        value = "/".join(bounds)
    kind = {"unitdate": "own-date", "fromdate": "from-date", "todate": "to-date"}.get(name, "date")
    return Element(kind, children, value.strip(), marks)


def _linked(children: Text, name: str, named: Attributes) -> Text:
    href, target = named.get("href", "").strip(), named.get("target", "").strip()
    if not href and not (target and name in ead.LINKS):
        return children
    label = Element("first", [Element("plain", children), named.get("linktitle") or named.get("title") or href])
    link = Element("link" if href else "reference", [label], href or target)
    return [" ", link] if "ptr" in name else [link]
