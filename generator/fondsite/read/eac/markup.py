"""The content of EAC-CPF elements becomes `Text`. One table serves both versions: their names do not clash."""

from fondsite.read.ead.markup import inspect
from fondsite.read.model import Element, Text
from fondsite.read.xml import Node, local

DATES = ("date", "daterange", "dateset")
_SPANS = {
    "p": "paragraph",
    "abstract": "paragraph",
    "head": "heading",
    "descriptivenote": "block",
    "address": "block",
    "contact": "block",
    "addressline": "line",
    "contactline": "line",
    "event": "line",
    "citation": "line",
    "item": "item",
    "chronlist": "chronology",
    "daterange": "range",
    "date": "date",
    "fromdate": "from-date",
    "todate": "to-date",
}
_LISTS = ("list", "outline", "level")
_STYLES = ("italic", "bold", "underline", "small-caps", "subscript", "superscript")
_SEPARATORS = {"daterange": "–", "dateset": ", ", "nameentry": ", ", "targetentity": ", ", "chronitemset": " "}
# Other documents, a record's own management, and codes that say nothing to a reader.
_UNSHOWN = frozenset(
    """objectxmlwrap objectbinwrap authorizedform alternativeform preferredform script writingsystem
    geographiccoordinates""".split()
)
_RUNNING = frozenset({"p", "abstract", "item", "span", "head", "event", "citation", "reference"})


def name_of(node: Node) -> str:
    return local(str(node.tag))


def marks_of(node: Node) -> int:
    return inspect(node, "")[1]


def parts(node: Node, *names: str) -> list[Node]:
    return [child for child in node if name_of(child) in names]


def element(node: Node) -> Element:
    name = name_of(node)
    named, marks = inspect(node, name)
    if name in _UNSHOWN:
        return Element("plain", [])
    if name in _LISTS:
        return Element("block", _list(node), "", marks)
    if name == "chronitem":
        when = [element(child) for child in parts(node, *DATES)]
        what = [element(child) for child in node if name_of(child) not in DATES]
        return Element("pair", [Element("term", [*when]), Element("definition", [*what])], "", marks)
    kind, value, children = _SPANS.get(name, "plain"), "", content(node)
    if name == "span":
        kind = next((style for style in _STYLES if style in named.get("style", "").lower()), kind)
    elif name == "language":
        kind, value = name, named.get("languagecode", "")
    elif kind.endswith("date"):
        value = named.get("standarddate", "").strip()
    if href := named.get("href", "").strip():
        children = [Element("link", [Element("first", [Element("plain", children), href])], href)]
    return Element(kind, children, value, marks)


def content(node: Node) -> Text:
    text: Text = [node.text or ""]
    for child in node:
        text += (element(child), child.tail or "")
    name = name_of(node)
    if name in _RUNNING or not len(node):
        return text
    return [Element("join", text, _SEPARATORS.get(name, " "))]


def _list(node: Node) -> Text:
    """A list inside a list belongs to the item before it, as does each level of an outline to the one above."""
    heads: Text = []
    items: Text = []
    host = None
    for child in node:
        part = element(child)
        if part.kind == "item":
            items.append(part)
            host = host if part.marks else part
        elif host and name_of(child) in _LISTS:
            host.children.append(part)
        else:
            heads.append(part)
    return [*heads, Element("list", items)]
