"""Marked-up text as HTML. Every tag comes from the tables here, and every word is escaped."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape
from urllib.parse import quote_plus

from markupsafe import Markup

from fondsite.public.headings import FACET_OF, heading
from fondsite.public.records import Entry
from fondsite.public.text import BLOCKS, Span, Text, find, plain
from fondsite.publish import urls
from fondsite.publish.languages import language_tag
from fondsite.publish.messages import Messages
from fondsite.publish.names.directory import Directory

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


_LINKS = ("link", "reference")


@lru_cache(maxsize=16384)
def search_for(facet: str, words: str) -> str:
    return f"{urls.SEARCH}?{facet}={quote_plus(heading(words))}"


class Html:
    def __init__(
        self, messages: Messages, targets: Mapping[str, str], names: Directory | None = None, to_root: str = "../../"
    ) -> None:
        """`targets` has the page of each published record that a reference may name.

        `to_root` leads on from the folder of those pages to the site's root.
        """
        self.messages, self.targets, self.names, self.to_root = messages, targets, names or Directory(), to_root

    def inline(self, text: Text) -> Markup:
        """For a heading or the inside of a link: no blocks and no links."""
        return self.rich(text, None)

    def rich(self, text: Text, up: str | None) -> Markup:
        """`up` leads from the page to its collection's folder."""
        if len(text) == 1 and isinstance(text[0], str):
            return Markup(escape(text[0], False).strip())
        parts: list[str] = []
        self._write(text, up, "", parts)
        return Markup("".join(parts).strip())

    def headings(self, entry: Entry, up: str) -> Markup:
        """An entry of a kind in `FACET_OF`. Each heading links to its authority record, or else to the search."""
        facet, body = FACET_OF[entry.kind], entry.body
        if len(body) == 1 and isinstance(body[0], str):
            return Markup(f"{self._anchor(entry.text, '', facet, up)}{escape(entry.text, False)}</a>")
        if not any(find(body, ("name",))):
            end = len(body) - (isinstance(body[-1], Span) and body[-1].kind == "role")
            body = [Span("name", body[:end]), *body[end:]]
        parts: list[str] = []
        self._write(body, up, "", parts, facet)
        return Markup("".join(parts).strip())

    def _anchor(self, words: str, identifier: str, facet: str, up: str) -> str:
        pages = self.names.find(words, identifier) if facet in ("name", "") else None
        url = pages[0] if pages else facet and search_for(facet, words)
        return url and f'<a href="{up}{self.to_root}{url}">'

    def _write(self, text: Text, up: str | None, parent: str, parts: list[str], facet: str | None = "") -> None:
        """`facet` is that of the names in the text. It is None inside a link, which cannot hold another."""
        for node in text:
            if isinstance(node, str):
                parts.append(escape(node, False))
                continue
            kind = node.kind
            if kind == "paragraph" and up is not None:
                nests = any(not isinstance(child, str) and child.kind in BLOCKS for child in node.children)
                start, end = ('<div class="paragraph">', "</div>") if nests else ("<p>", "</p>")
            elif kind == "name":
                free = up is not None and facet is not None and not any(find(node.children, _LINKS))
                start = self._anchor(plain(node.children), node.value, facet or "", up or "") if free else ""
                end = start and "</a>"
            else:
                start, end = _INLINE.get(kind) or self._tags(node, up, parent)
            parts.append(start)
            self._write(
                node.children,
                up,
                "head-row" if parent == "table-head" else kind,
                parts,
                None if end == "</a>" else facet,
            )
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
