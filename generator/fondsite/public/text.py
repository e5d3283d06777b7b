"""Marked-up text that has passed the gate."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

BLOCKS = frozenset(
    """block paragraph heading quotation line list numbered-list item definitions chronology pair term definition
    table table-head row cell""".split()
)
"""The other kinds are inline: italic, bold, underline, small-caps, subscript, superscript, cite, quote, single-quote,
foreign, language, role, break, link, reference, date, own-date, range, from-date and to-date."""


@dataclass(slots=True)
class Span:
    kind: str
    children: "Text"
    value: str = ""
    """A link's address, a record's identifier, a language code, a role, an ISO date or a cell's extra rows."""


Text = list[str | Span]

_QUOTES = {"quote": "“{}”", "single-quote": "‘{}’"}


def plain(text: Text, between_blocks: str = " ") -> str:
    if len(text) == 1 and isinstance(text[0], str):
        return text[0]
    parts: list[str] = []
    _gather(text, parts)
    lines = (line.strip(" ") for line in "".join(parts).split("\n"))
    return between_blocks.join(filter(None, lines)).replace("  ", " ")


def _gather(text: Text, parts: list[str]) -> None:
    for node in text:
        if isinstance(node, str):
            parts.append(node)
        elif node.kind in BLOCKS or node.kind == "break":
            parts.append("\n")
            _gather(node.children, parts)
            parts.append("\n")
        elif node.kind in _QUOTES:
            parts.append(_QUOTES[node.kind].format(plain(node.children)))
        else:
            _gather(node.children, parts)


def find(text: Text, kinds: tuple[str, ...]) -> Iterator[Span]:
    """The outermost spans of these kinds."""
    for node in text:
        if isinstance(node, Span):
            yield from [node] if node.kind in kinds else find(node.children, kinds)


def clip(words: str, limit: int) -> str:
    if len(words) <= limit:
        return words
    space = words.rfind(" ", max(limit - 20, 1), limit)
    return words[: limit if space < 0 else space].rstrip(" ,;:") + "…"


def shorten(text: Text, limit: int) -> Text:
    """The beginning of a text, with its markup."""
    kept: Text = []
    for node in text:
        length = len(node if isinstance(node, str) else plain(node.children))
        if length > limit:
            cut = (
                clip(node, limit)
                if isinstance(node, str)
                else Span(node.kind, shorten(node.children, limit), node.value)
            )
            return [*kept, cut]
        kept.append(node)
        limit -= length
    return kept


def natural_key(name: str) -> str:
    """As a file manager sorts: page2 before page10."""
    return re.sub(r"\d+", lambda number: number[0].zfill(12), name.casefold())
