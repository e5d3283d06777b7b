"""Marked-up text as HTML. Every tag comes from the tables here, and every word is escaped."""

from collections.abc import Mapping
from html import escape

from markupsafe import Markup

from fondsite.public.text import BLOCKS, Span, Text
from fondsite.publish.languages import language_tag
from fondsite.publish.messages import Messages

_INLINE = {
    "italic": ("<em>", "</em>"),
    "cite": ("<cite>", "</cite>"),
    "bold": ("<strong>", "</strong>"),
    "underline": ("<u>", "</u>"),
    "small-caps": ('<span class="small-caps">', "</span>"),
    "subscript": ("<sub>", "</sub>"),
    "superscript": ("<sup>", "</sup>"),
    "quote": ("“", "”"),
    "single-quote": ("‘", "’"),
}
_BLOCKS = {
    "block": ("<div>", "</div>"),
    "line": ("<div>", "</div>"),
    "heading": ('<p class="subheading">', "</p>"),
    "quotation": ("<blockquote>", "</blockquote>"),
    "list": ("<ul>", "</ul>"),
    "numbered-list": ("<ol>", "</ol>"),
    "definitions": ('<dl class="pairs">', "</dl>"),
    "chronology": ('<dl class="pairs">', "</dl>"),
    "table": ('<div class="wide" tabindex="0"><table>', "</table></div>"),
    "table-head": ("<thead>", "</thead>"),
}
# Parts that have their own tag only inside the right whole.
_PARTS = {
    ("list", "item"): ("<li>", "</li>"),
    ("numbered-list", "item"): ("<li>", "</li>"),
    ("definitions", "pair"): ("<div>", "</div>"),
    ("chronology", "pair"): ("<div>", "</div>"),
    ("pair", "term"): ("<dt>", "</dt>"),
    ("pair", "definition"): ("<dd>", "</dd>"),
    ("table", "row"): ("<tr>", "</tr>"),
    ("table-head", "row"): ("<tr>", "</tr>"),
    ("row", "cell"): ("<td>", "</td>"),
    ("head-row", "cell"): ('<th scope="col">', "</th>"),
}


class Html:
    def __init__(self, messages: Messages, targets: Mapping[str, str]) -> None:
        """`targets` has the page of each published record that a reference may name."""
        self.messages, self.targets = messages, targets

    def inline(self, text: Text) -> Markup:
        """For a heading or the inside of a link: no blocks and no links."""
        return self.rich(text, None)

    def rich(self, text: Text, up: str | None) -> Markup:
        """`up` leads from the page to its collection's folder."""
        parts: list[str] = []
        self._write(text, up, "", parts)
        return Markup("".join(parts).strip())

    def _write(self, text: Text, up: str | None, parent: str, parts: list[str]) -> None:
        for node in text:
            if isinstance(node, str):
                parts.append(escape(node, False))
                continue
            kind = node.kind
            if kind == "paragraph" and up is not None:
                nests = any(not isinstance(child, str) and child.kind in BLOCKS for child in node.children)
                start, end = ('<div class="paragraph">', "</div>") if nests else ("<p>", "</p>")
            else:
                start, end = _INLINE.get(kind) or self._tags(node, up, parent)
            parts.append(start)
            self._write(node.children, up, "head-row" if parent == "table-head" else kind, parts)
            parts.append(end)

    def _tags(self, node: Span, up: str | None, parent: str) -> tuple[str, str]:
        kind = node.kind
        if kind == "language" and not node.children:
            return escape(self.messages.language_name(node.value)), ""
        if kind == "role":
            return f' <span class="role">({escape(node.value)})</span>', ""
        if kind == "foreign" and (tag := language_tag(node.value)):
            return f'<span lang="{tag}">', "</span>"
        if up is None:
            return (" ", " ") if kind in BLOCKS else (" ", "") if kind == "break" else ("", "")
        if kind == "break":
            return "<br>", ""
        if kind == "link":
            return f'<a href="{escape(node.value)}" rel="noopener">', "</a>"
        if kind == "reference" and node.value in self.targets:
            return f'<a href="{up}{self.targets[node.value]}">', "</a>"
        if (parent, kind) == ("row", "cell") and node.value.isascii() and node.value.isdecimal():
            return f'<td rowspan="{int(node.value[:4]) + 1}">', "</td>"
        return _PARTS.get((parent, kind)) or _BLOCKS.get(kind) or (("<div>", "</div>") if kind in BLOCKS else ("", ""))
