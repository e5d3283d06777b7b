"""Damage of the kinds that files meet, as strategies."""

import re

from hypothesis import strategies as st
from lxml import etree

from tests.support.sources import as_bytes

_PLACES = st.integers(0, 9999)
_VALUES = [
    "",
    " ",
    "0",
    "-1",
    "9" * 30,
    "1e999",
    "nan",
    "²",
    "٣",
    "0000-00-00",
    "9999-12-31",
    "2020-02-30",
    "../..",
    "%00",
    "%ff",
]
_VALUES += ["http://[", "file:", "#", "/", ".", "\\", "臺", "İß", "&#x10FFFF;", "a" * 300, "METS.xml", "internal"]


def _at(place, things):
    return place * len(things) // 10_000


@st.composite
def with_damaged_bytes(draw, content):
    content = as_bytes(content)
    for _ in range(draw(st.integers(1, 3))):
        at = _at(draw(_PLACES), content)
        put = draw(st.binary(max_size=4) | st.sampled_from([b"\0", b"\xff\xff\xff\xff", b"<", b"&", b'"', b"\n"]))
        cut = draw(st.sampled_from([len(put), len(put), len(put), 0, 1, 40, len(content)]))
        content = content[:at] + put + content[at + cut :]
    return content


@st.composite
def with_odd_markup(draw, text):
    """Still well-formed, so that it gets past the parser: odd values, and elements that are moved, renamed or gone."""
    root = etree.fromstring(as_bytes(text))
    for _ in range(draw(st.integers(1, 6))):
        if not (nodes := list(root.iterdescendants(etree.Element))):
            break
        node, other = nodes[_at(draw(_PLACES), nodes)], nodes[_at(draw(_PLACES), nodes)]
        value = draw(st.sampled_from(_VALUES))
        match draw(st.sampled_from(["text", "attribute", "attribute", "rename", "copy", "remove"])):
            case "attribute" if keys := node.keys() or other.keys():
                node.set(draw(st.sampled_from(keys)), value)
            case "rename":
                node.tag = other.tag
            case "copy":
                other.append(etree.fromstring(etree.tostring(node, with_tail=False)))
            case "remove":
                node.getparent().remove(node)
            case _:
                node.text = value
    return etree.tostring(root)


@st.composite
def with_odd_words(draw, samples):
    """One of the samples, with words of the others or odd ones put in, and some of its own left out."""
    pieces = [re.findall(r"\d+|[A-Za-z]+|.", sample, re.S) for sample in samples]
    others = st.sampled_from(sorted({piece for one in pieces for piece in one})) | st.sampled_from(_VALUES)
    words = list(draw(st.sampled_from(pieces)))
    for _ in range(draw(st.integers(1, 3))):
        at = _at(draw(_PLACES), words)
        words[at : at + draw(st.integers(0, 1))] = draw(st.lists(others | st.integers(0, 10_001).map(str), max_size=2))
    return "".join(words)
