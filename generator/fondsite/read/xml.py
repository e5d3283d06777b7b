"""The one place that parses XML: no network, no DTD, and entities only from files beside the document."""

import re
from collections.abc import Callable
from functools import cache
from html.entities import name2codepoint
from typing import Any
from urllib.parse import unquote

from lxml import etree

from fondsite.decoding import decode, marked_encoding
from fondsite.problems import Fault

Node = etree._Element
Neighbours = Callable[[str], bytes | None]
"""Returns the bytes of a file beside a document, by its relative path."""

HEAD_SIZE = 65536
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""")
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")
_GENERAL_ENTITY = re.compile(r"""<!ENTITY\s+([^%\s]\S*)\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+(["'])(.*?)\2""")
_ROOT = re.compile(r"<!--.*?(?:-->|\Z)|<!ENTITY(?:\"[^\"]*\"|'[^']*'|[^>\"'])*|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)", re.S)


def root_name(head: bytes) -> str | None:
    """The root element's name in lower case, from a file's first bytes, well-formed or not."""
    text = head.decode(marked_encoding(head) or "latin-1", "replace")
    if not text.lstrip().startswith("<"):
        return None
    return next((match[1].lower() for match in _ROOT.finditer(text) if match[1]), None)


def parse(data: bytes, file: str, neighbours: Neighbours = lambda path: None) -> Node:
    text = _text(data, file)
    parser = etree.XMLParser(
        load_dtd=True, resolve_entities=True, no_network=True, remove_comments=True, remove_pis=True, encoding="utf-8"
    )
    resolver = _Resolver(text, file, neighbours)
    parser.resolvers.add(resolver)
    try:
        return etree.fromstring(text.encode(), parser)
    except etree.XMLSyntaxError as error:
        cause = re.sub(r",? line \d+, column \d+.*", "", error.msg or "", flags=re.S).strip()
        if code := re.search(r"[Cc]har value (\d+)|Char 0x(\w+)", cause):
            number = int(code[1]) if code[1] else int(code[2], 16)
            cause = f"it holds the control character U+{number:04X}, which XML does not allow"
        raise Fault(file, error.lineno or 1, f"the XML is not well-formed: {cause}.") from None


def _text(data: bytes, file: str) -> str:
    declared = _DECLARED.match(data)
    text = decode(data, file, declared[1].decode("latin-1") if declared else "utf-8")
    if "\n" not in text:
        text = text.replace("\r", "\n")
    # The declaration has done its work. Its line breaks stay, so that line numbers remain right.
    return _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text.lstrip("\ufeff"))


class _Resolver(etree.Resolver):
    """Answers every request of the parser, so that the parser itself opens nothing."""

    def __init__(self, text: str, file: str, neighbours: Neighbours) -> None:
        self.text, self.file, self.neighbours = text, file, neighbours

    def resolve(self, url: str | None, public_id: str | None, context: Any, /) -> Any:
        path = unquote(url or "")
        for entity in _GENERAL_ENTITY.finditer(self.text):
            if unquote(entity[3]).removeprefix("./") == path.removeprefix("./"):
                data = self.neighbours(path)
                if data is None:
                    # What is missing may be a restriction, so the rest cannot be published without it.
                    line = self.text.count("\n", 0, max(self.text.find(f"&{entity[1]};"), 0)) + 1
                    raise Fault(
                        self.file, line, f'the entity &{entity[1]}; needs "{path}", which is not a file beside it.'
                    )
                return self.resolve_string((_text(data, path) or " ").encode(), context)
        data = None if path.lower().endswith(".dtd") else self.neighbours(path)
        if data is not None and not re.search(r"<!ENTITY[^>]*\b(SYSTEM|PUBLIC)\b", declarations := _text(data, path)):
            return self.resolve_string((declarations + _html_entities()).encode(), context)
        return self.resolve_string(_html_entities().encode(), context)


@cache
def _html_entities() -> str:
    """Stands in for a DTD, which is where finding aids expect &eacute; and its kind to be declared."""
    names = name2codepoint.keys() - {"amp", "lt", "gt", "quot"}
    return "".join(f'<!ENTITY {name} "&#{name2codepoint[name]};">' for name in sorted(names))


@cache
def local(name: str) -> str:
    """A tag's or attribute's name in lower case, without its namespace."""
    return name.rpartition("}")[2].rpartition(":")[2].lower()


def attributes(node: Node) -> dict[str, str]:
    return {local(key): value for key, value in node.items()}


def descendants(node: Node, name: str) -> list[Node]:
    return [found for found in node.iter(etree.Element) if local(str(found.tag)) == name]


def text_of(node: Node) -> str:
    return " ".join("".join(node.itertext()).split())
