"""HTML and XML, and the OCR formats that are made of them: ALTO and hOCR."""

import re
from collections.abc import Iterator
from pathlib import Path

from lxml import etree

from fondsite.enrich.readers.leaves import Finding, Leaf, flowing, unwrapped
from fondsite.enrich.readers.plain import decoded, start_of

Node = etree._Element
_DECLARED = re.compile(rb"""<(?:\?xml|meta)[^>]*?(?:encoding|charset)\s*=\s*["']?([\w-]+)""", re.I)
_BLOCKS = "p div br li tr td th h1 h2 h3 h4 h5 h6 dt dd pre blockquote title section article caption option".split()
_COORDINATES = ("pos", "posList", "coordinates", "lowerCorner", "upperCorner", "X", "Y")


def _utf8(path: Path) -> bytes:
    data = start_of(path)
    declared = _DECLARED.search(data[:4096])
    return re.sub(r"\A\s*<\?xml[^>]*>", "", decoded(data, declared and declared[1].decode())).encode()


def _html(data: bytes) -> Node | None:
    root = etree.fromstring(data, etree.HTMLParser(encoding="utf-8", remove_comments=True, remove_pis=True))
    if root is not None:
        etree.strip_elements(root, "script", "style", "template", with_tail=False)
    return root


def _lines(root: Node) -> str:
    for node in root.iter(*_BLOCKS):
        node.text, node.tail = f"\u2028{node.text or ''}", f"\u2028{node.tail or ''}"
    return "\n".join(filter(None, (" ".join(line.split()) for line in "".join(root.itertext()).split("\u2028"))))


def text_of_html(text: str) -> str:
    return "" if not text.strip() or (root := _html(text.encode())) is None else _lines(root)


def read_html(path: Path) -> Iterator[Finding]:
    if (root := _html(_utf8(path))) is None:
        return
    pages = [node for node in root.iter(etree.Element) if "ocr_page" in node.get("class", "").split()]
    for page in pages:
        for node in page.iter("span"):
            node.tail = (
                "\u2028" if "line" in node.get("class", "") else " " if "word" in node.get("class", "") else node.tail
            )
        yield Leaf(_dehyphenated(_lines(page)))
    if not pages:
        yield from flowing(_lines(root))


def read_xml(path: Path) -> Iterator[Finding]:
    parser = etree.XMLParser(
        encoding="utf-8", resolve_entities=False, recover=True, remove_comments=True, remove_pis=True
    )
    root = etree.fromstring(_utf8(path), parser)
    if root is None:
        return
    if etree.QName(root).localname.lower() == "alto":
        yield from (Leaf(_alto(page)) for page in root.iter("{*}Page"))
        return
    etree.strip_elements(root, etree.Entity, "{*}script", "{*}style", with_tail=False)
    if re.search("opengis.net/(gml|kml)", " ".join(root.nsmap.values())):
        etree.strip_elements(root, *(f"{{*}}{name}" for name in _COORDINATES))
    yield from flowing("\n".join(filter(None, (" ".join(text.split()) for text in root.itertext()))))


def _alto(page: Node) -> str:
    def word(node: Node) -> str:
        # A word that a line's end divides is given whole with its first half.
        whole = node.get("SUBS_CONTENT") if node.get("SUBS_TYPE", "").startswith("HypPart") else None
        return "" if whole and node.get("SUBS_TYPE") == "HypPart2" else whole or node.get("CONTENT", "")

    lines = (" ".join(filter(None, map(word, line.iter("{*}String")))) for line in page.iter("{*}TextLine"))
    return _dehyphenated("\n".join(lines))


def _dehyphenated(text: str) -> str:
    return unwrapped(re.sub(r"(?<=[a-z])[-¬]\n(?=[a-z])", "", text))
