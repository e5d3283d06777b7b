"""The order of an index: A to Z, and Chinese by strokes and then by radical, as a printed index in Taiwan has it."""

import unicodedata
from functools import cache
from pathlib import Path
from typing import NamedTuple

from fondsite.publish.index.words import sort_key

FIRST_HAN = 0x3400
DIGITS, LETTERS, HAN, OTHER = range(4)


class Section(NamedTuple):
    script: int
    strokes: int = 0
    letter: str = ""

    @property
    def anchor(self) -> str:
        return ("digits", f"letter-{self.letter.lower()}", f"strokes-{self.strokes}", "other")[self.script]


@cache
def _table() -> bytes:
    return Path(__file__).with_name("strokes.bin").read_bytes()


def _strokes(character: str) -> int:
    """0 for what is not a Chinese character of the table."""
    place = ord(character) - FIRST_HAN
    return _table()[place] if 0 <= place < len(_table()) else 0


def filed(heading: str) -> tuple[Section, str]:
    """The section in which a heading stands, and its key there."""
    if not heading.isascii():
        letters = [one for one in unicodedata.normalize("NFKC", heading) if one.isalnum()]
        if letters and (strokes := _strokes(letters[0])):
            return Section(HAN, strokes), "".join(chr(_strokes(one)) + one for one in letters)
    key = sort_key(heading)
    return _section(key[:1]), key


@cache
def _section(initial: str) -> Section:
    if initial.isdecimal():
        return Section(DIGITS)
    return Section(LETTERS, 0, initial.upper()) if initial.islower() else Section(OTHER)
