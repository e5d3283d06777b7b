"""One page in several languages.

A label is made in all of them at once, between control characters that no XML source can have. `settle` leaves the
first language in the page and the others in attributes, from which `assets/ui/language.js` swaps them in.
"""

import re
from collections.abc import Callable
from datetime import date
from functools import cache, lru_cache
from html import escape, unescape
from pathlib import Path

from fondsite.publish.messages import Messages

_OPEN, _OR, _CLOSE = "\x01", "\x02", "\x03"
_INNERMOST = re.compile(f"{_OPEN}([^{_OPEN}{_CLOSE}]*){_CLOSE}")
_LOOSE_MARKS = re.compile(f"[{_OPEN}{_OR}{_CLOSE}]")
_ATTRIBUTE = re.compile(f'([\\w-]+)="([^"]*{_OPEN}[^"]*)"')


def in_language(text: str, place: int = 0) -> str:
    """A text with each label in one of the languages: by default, the first."""
    count = int(_OPEN in text)
    while count:
        text, count = _INNERMOST.subn(lambda match: [*match[1].split(_OR), *[""] * place][place], text)
    return _LOOSE_MARKS.sub("", text)


class Multilingual(Messages):
    def __init__(self, languages: tuple[str, ...], folders: list[Path]) -> None:
        super().__init__(languages[0], folders)
        self.each = [Messages(language, folders) for language in languages]
        self.gettext = cache(lambda text: self._all(lambda one: one.gettext(text)))
        self._piece = lru_cache(maxsize=20_000)(self._settled_piece)

    def _all(self, say: Callable[[Messages], str]) -> str:
        said = [say(one) for one in self.each]
        return said[0] if len(set(said)) == 1 else f"{_OPEN}{_OR.join(said)}{_CLOSE}"

    def count(self, one: str, many: str, number: int) -> str:
        return self._all(lambda messages: messages.count(one, many, number))

    def number(self, number: float) -> str:
        return self._all(lambda one: one.number(number))

    def day(self, day: date) -> str:
        return self._all(lambda one: one.day(day))

    def language_name(self, code: str) -> str:
        return self._all(lambda one: one.language_name(code))

    def settle(self, html: str) -> str:
        parts: list[str] = []
        done = 0
        find, piece = html.find, self._piece
        while (mark := find(_OPEN, done)) >= 0:
            # A tag and the text after it, then enough to see whether the next tag closes it.
            start, end = html.rfind("<", done, mark), find("<", mark)
            start, end = max(start, done), len(html) if end < 0 else end
            parts += html[done:start], piece(html[start:end], html[end + 1 : end + 2] == "/")
            done = end
        settled = "".join(parts) + html[done:]
        return _LOOSE_MARKS.sub("", settled) if _CLOSE in settled else settled

    def _settled_piece(self, piece: str, is_closed: bool) -> str:
        cut = piece.find(">") + 1 if piece[0] == "<" else 0
        tag, text = _ATTRIBUTE.sub(self._attribute, piece[:cut]), piece[cut:]
        if _OPEN not in text:
            return tag + text
        others = self._others(text, "")
        if is_closed and re.match(r"<(?!/|(?:br|hr|img|input)\b)", tag):
            return f"{tag[:-1]}{others}>{in_language(text)}"
        return f"{tag}<span{others}>{in_language(text)}</span>"

    def _attribute(self, match: re.Match[str]) -> str:
        return f'{match[1]}="{in_language(match[2])}"{self._others(match[2], f"--{match[1]}")}'

    def _others(self, text: str, suffix: str) -> str:
        return "".join(
            f' data-{one.language.lower()}{suffix}="{escape(unescape(in_language(text, place)))}"'
            for place, one in enumerate(self.each)
            if place
        )
