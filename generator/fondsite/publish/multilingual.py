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
_HAS_CONTENT = re.compile(r"<(?!/|(?:br|hr|img|input)\b)")


def in_language(text: str, place: int = 0) -> str:
    """A text with each label in one of the languages: by default, the first."""
    return text if text.isprintable() else _chosen(text, place)


@lru_cache(maxsize=4096)
def _chosen(text: str, place: int) -> str:
    count = int(_OPEN in text)
    while count:
        text, count = _INNERMOST.subn(lambda match: [*match[1].split(_OR), *[""] * place][place], text)
    return _LOOSE_MARKS.sub("", text)


class Multilingual(Messages):
    def __init__(self, languages: tuple[str, ...], folders: list[Path]) -> None:
        super().__init__(languages[0], folders)
        self.each = [Messages(language, folders) for language in languages]
        self.gettext = cache(lambda text: self._all(lambda one: one.gettext(text)))
        self._tag = lru_cache(maxsize=1024)(lambda tag: _ATTRIBUTE.sub(self._attribute, tag))
        self._text = lru_cache(maxsize=20_000)(lambda text: (self._others(text, ""), in_language(text)))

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
        done, find = 0, html.find
        while (mark := find(_OPEN, done)) >= 0:
            # A tag and the text after it, then enough to see whether the next tag closes it.
            start, end = html.rfind("<", done, mark), find("<", mark)
            end = len(html) if end < 0 else end
            start, cut = (done, done) if start < 0 else (start, find(">", start, end) + 1 or start)
            tag, text = html[start:cut], html[cut:end]
            parts += html[done:start], self._tag(tag) if mark < cut else tag
            if _OPEN in text:
                others, text = self._text(text)
                if html.startswith("</", end) and _HAS_CONTENT.match(tag):
                    parts[-1] = f"{parts[-1][:-1]}{others}>"
                else:
                    text = f"<span{others}>{text}</span>"
            parts.append(text)
            done = end
        settled = "".join([*parts, html[done:]])
        return _LOOSE_MARKS.sub("", settled) if _CLOSE in settled else settled

    def _attribute(self, match: re.Match[str]) -> str:
        return f'{match[1]}="{in_language(match[2])}"{self._others(match[2], f"--{match[1]}")}'

    def _others(self, text: str, suffix: str) -> str:
        return "".join(
            f' data-{one.language.lower()}{suffix}="{escape(unescape(in_language(text, place)))}"'
            for place, one in enumerate(self.each)
            if place
        )
