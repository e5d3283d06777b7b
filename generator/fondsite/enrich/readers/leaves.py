"""What a reader yields."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from typing import NamedTuple

from fondsite.public.copies import Unit
from fondsite.public.pictures import Size

MOST_BYTES = 30_000_000
"""What is read of a file that is text."""
_PART = 6000
_BREAKS = ("\n\n", "\n", "。", ". ", " ", "，")
_CJK = "\u3000-\u9fff\uff00-\uffef\U00020000-\U0003ffff"


class Leaf(NamedTuple):
    text: str = ""
    label: str = ""
    size: Size | None = None


@dataclass(frozen=True)
class Divided:
    """Comes before the leaves, where they are not pages."""

    unit: Unit


@dataclass(frozen=True)
class Encrypted:
    pass


Finding = Leaf | Divided | Encrypted


def parts(text: str, label: str = "") -> Iterator[Leaf]:
    """A long text in stretches that a page can show, cut between paragraphs where that is possible."""
    start = 0
    while start < len(text):
        end = start + _PART
        if end < len(text):
            cuts = (at + len(mark) for mark in _BREAKS if (at := text.rfind(mark, start + _PART // 2, end)) > 0)
            end = next(cuts, end)
        yield Leaf(text[start:end], label)
        start = end


def flowing(text: str) -> Iterator[Finding]:
    """Form feeds make pages of a text."""
    pages = text.rstrip().split("\f")
    if len(pages) > 1 and max(map(len, pages)) < 10 * _PART:
        yield from map(Leaf, pages)
    else:
        yield Divided("part")
        yield from parts(text)


def unwrapped(text: str) -> str:
    """On a printed page, Chinese and Japanese run on from line to line, and OCR sets their characters apart."""
    return re.sub(rf"(?<=[{_CJK}])(?: |\r?\n)(?=[{_CJK}])", "", text)
