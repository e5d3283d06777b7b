"""Takes the marked parts out of a text.

Spaces and separators are settled only afterwards, so that a part leaves no trace of having been there.
"""

import re

from fondsite.public.text import BLOCKS, Span, Text, plain
from fondsite.read import model

_SPACES = re.compile(r"[ \t\r\n]{2,}|[\t\r\n]")
_WIDE = "\u2e80-\u9fff\uf900-\ufaff\uff00-\uffef\U00020000-\U0003ffff"
# In Chinese and Japanese, the end of a line in the source is no space.
_WRAPPED = re.compile(rf"\n(?<=[{_WIDE}]\n)[ \t\n]*(?=[{_WIDE}])")
_ADDRESS = re.compile(r"(?:https?://|ftp://|mailto:)[^\s/]", re.I)
_SCRIPT = re.compile(r"(?:javascript|vbscript|data):", re.I)
_LOCAL_PATH = re.compile(r"file:|[a-z]:[\\/]|[\\/]", re.I)
_DATES = frozenset({"date", "own-date", "from-date", "to-date"})
_KEPT_EMPTY = frozenset({"break", "cell", "term", "definition"})


def is_address(href: str) -> bool:
    """Whether a browser may follow it. Anything else, `javascript:` for one, stays text."""
    return bool(_ADDRESS.match(href))


def bare_name(href: str) -> str:
    """What may be said of an `href` that is no address."""
    if _SCRIPT.match(re.sub(r"\s", "", href)):
        return ""
    # A path on the archive's own disks tells a reader nothing, and an intruder something.
    return re.split(r"[\\/]", href)[-1] if _LOCAL_PATH.match(href) else href


def sift(text: model.Text, hidden: int) -> Text:
    if len(text) == 1 and isinstance(words := text[0], str):
        words = collapse(words).strip(" ")
        return [words] if words else []
    kept: Text = []
    _add(text, hidden, kept)
    return _tidy(kept)


def collapse(words: str) -> str:
    if "\n" in words:
        return _SPACES.sub(" ", words if words.isascii() else _WRAPPED.sub("", words))
    return _SPACES.sub(" ", words) if "  " in words or "\t" in words or "\r" in words else words


def _add(text: model.Text, hidden: int, kept: Text) -> None:
    for node in text:
        if isinstance(node, str):
            if kept and isinstance(last := kept[-1], str):
                kept[-1] = last + node
            elif node:
                kept.append(node)
        elif not node.marks & hidden:
            _add_element(node, hidden, kept)


def _append(pieces: Text, kept: Text) -> None:
    if pieces and kept and isinstance(first := pieces[0], str) and isinstance(last := kept[-1], str):
        kept[-1] = last + first
        kept += pieces[1:]
    else:
        kept += pieces


def _add_element(node: model.Element, hidden: int, kept: Text) -> None:
    kind = node.kind
    if kind in BLOCKS:
        children = sift(node.children, hidden)
        if kind in ("pair", "row") and not any(isinstance(cell, str) or cell.children for cell in children):
            return
        if children or kind in _KEPT_EMPTY:
            kept.append(Span(kind, children, node.value))
    elif kind == "plain" or (kind == "link" and not is_address(node.value)):
        _add(node.children, hidden, kept)
    elif kind == "join":
        _add_joined(node, hidden, kept)
    elif kind == "first":
        for child in node.children:
            if sift([child], hidden):
                return _add([child], hidden, kept)
    elif kind == "role":
        if children := sift(node.children, hidden):
            _append([*children, Span("role", [], node.value)], kept)
    else:
        _add_inline(node, hidden, kept)


def _add_inline(node: model.Element, hidden: int, kept: Text) -> None:
    kind = node.kind
    inner: Text = []
    _add(node.children, hidden, inner)
    # Spaces at the edges go outside, where they meet their neighbours.
    before, after = _has_space(inner, 0), _has_space(inner, -1)
    inner = _tidy(inner)
    if not inner and kind in _DATES and node.value:
        inner = [node.value.replace("/", "–")]
    if kind == "range" and len(inner) == 1 and isinstance(inner[0], Span):
        inner = [*inner, "–"] if inner[0].kind == "from-date" else ["–", *inner]
    if before:
        _append([" "], kept)
    if inner or kind in _KEPT_EMPTY or (kind == "language" and node.value):
        kept.append(Span(kind, inner, node.value))
    if after:
        _append([" "], kept)


def _add_joined(node: model.Element, hidden: int, kept: Text) -> None:
    previous: str | Span | None = None
    space = False
    for child in node.children:
        if isinstance(child, str) and child.isspace():
            space = True
            continue
        part: Text = []
        _add([child], hidden, part)
        space, after = space or _has_space(part, 0), _has_space(part, -1)
        if not (part := _tidy(part)):
            continue
        if previous is None:
            _append([" "] if space else [], kept)
        elif not _is_edge(previous) and not _is_edge(part[0]):
            _append([" " if plain([previous]).endswith((",", ";", ":")) else node.value], kept)
        _append(part, kept)
        previous, space = part[-1], after
    if space:
        _append([" "], kept)


def _has_space(text: Text, end: int) -> bool:
    return bool(text) and isinstance(words := text[end], str) and words[end] in " \t\r\n"


def _is_edge(node: str | Span) -> bool:
    return not isinstance(node, str) and (node.kind in BLOCKS or node.kind == "break")


def _tidy(text: Text) -> Text:
    """Collapses white space, and drops it at both ends and beside blocks."""
    tidy: Text = []
    last = len(text) - 1
    for index, node in enumerate(text):
        if isinstance(node, str):
            starts, ends = index == 0 or _is_edge(text[index - 1]), index == last or _is_edge(text[index + 1])
            node = node.lstrip(" \t\r\n") if starts else node
            node = node.rstrip(" \t\r\n") if ends else node
            if not node:
                continue
            node = collapse(node)
        tidy.append(node)
    return tidy
