"""The one place that parses XML: no network, no DTD, and entities only from files beside the document."""

import re
from collections.abc import Callable
from functools import cache

from lxml import etree

from fondsite.decoding import decode, marked_encoding
from fondsite.problems import Fault
from fondsite.read.entities import Entities

Node = etree._Element
Neighbours = Callable[[str], bytes | None]
"""Returns the bytes of a file beside a document, by its relative path."""

HEAD_SIZE = 65536
MOST_BYTES = 500_000_000
MOST_TAGS = 20_000_000
# The limits of libxml2, by the words in which it reports them.
_LIMITS = {
    "depth in document": "its elements are nested more than 256 deep",
    "amplification|entity (reference )?loop|entity nesting": "its entities expand too far, or refer to each other",
    "text node too long|huge text|buffer size limit|value too long|too big": "one text in it is longer than 10 MB",
}
_DECLARED = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""")
_DECLARATION = re.compile(r"\A\s*<\?xml\s[^>]*>")
_ROOT = re.compile(
    r"<!--.*?(?:-->|\Z)|<\?.*?(?:\?>|\Z)|<!ENTITY(?:\"[^\"]*\"|'[^']*'|[^>\"'])*+|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)",
    re.S,
)


def root_name(head: bytes) -> str | None:
    """The root element's name in lower case, from a file's first bytes, well-formed or not."""
    text = head.decode(marked_encoding(head) or "latin-1", "replace")
    if not text.lstrip("\ufeff \t\r\n").startswith("<"):
        return None
    return next((match[1].lower() for match in _ROOT.finditer(text) if match[1]), None)


def check_size(size: int, file: str) -> None:
    if size > MOST_BYTES:
        raise Fault(file, None, f"it has {size // 10**6:,} MB of XML, and the limit is {MOST_BYTES // 10**6} MB.")


def parse(data: bytes, file: str, neighbours: Neighbours = lambda path: None) -> Node:
    if b"\0" in data[:200] and not marked_encoding(data) and not data.lstrip().startswith(b"<"):
        raise Fault(file, None, "this is not XML, nor a ZIP or TAR file.")
    text = decoded(data, file)
    if not text or text.isspace():
        raise Fault(file, 1, "the file is empty.")
    size = tags = 0

    def counted(part: str) -> bytes:
        nonlocal size, tags
        encoded = part.encode(errors="surrogatepass")
        size, tags = size + len(encoded), tags + encoded.count(b"<")
        check_size(size, file)
        if tags > MOST_TAGS:
            raise Fault(file, None, f"the XML is beyond a limit: it has more than {MOST_TAGS:,} tags.")
        return encoded

    def beside(path: str) -> bytes | None:
        found, name = neighbours(path), re.sub(r"[^/\\]*$", lambda _: path, file, count=1)
        # A part with no declaration of its own was most likely saved as its document was.
        return None if found is None else counted(decoded(found, name, _declared(data)))

    parser = etree.XMLParser(
        load_dtd=True, resolve_entities=True, no_network=True, remove_comments=True, remove_pis=True, encoding="utf-8"
    )
    parser.resolvers.add(entities := Entities(text, file, beside))
    start = next((match.start() for match in _ROOT.finditer(text) if match[1]), 0)
    try:
        return etree.fromstring(counted(entities.prepared(text[:start]) + text[start:]), parser)
    except etree.XMLSyntaxError as error:
        raise Fault(file, error.lineno or 1, _cause(error.msg or "")) from None


def _cause(message: str) -> str:
    if limit := next((cause for words, cause in _LIMITS.items() if re.search(words, message, re.I)), None):
        return f"the XML is beyond a limit: {limit}."
    cause = re.sub(r",? line \d+, column \d+.*", "", message, flags=re.S).strip()
    if code := re.search(r"[Cc]har value (\d+)|Char 0x(\w+)", cause):
        number = int(code[1]) if code[1] else int(code[2], 16)
        cause = f"it holds the control character U+{number:04X}, which XML does not allow"
    elif re.search("EntityRef: (no name|expecting)", cause):
        cause = "an & must be written as &amp;"
    return f"the XML is not well-formed: {cause.rstrip('.')}."


def _declared(data: bytes, otherwise: str = "utf-8") -> str:
    match = _DECLARED.match(data)
    return match[1].decode("latin-1") if match else otherwise


def decoded(data: bytes, file: str, otherwise: str = "utf-8") -> str:
    """A document's text, without its declaration."""
    text = decode(data, file, _declared(data, otherwise))
    if "\n" not in text:
        text = text.replace("\r", "\n")
    # The declaration has done its work. Its line breaks stay, so that line numbers remain right.
    return _DECLARATION.sub(lambda match: "\n" * match[0].count("\n"), text)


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
