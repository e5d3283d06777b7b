"""Understands one sentence of a statement, by the rules in `wording/`."""

import re
import tomllib
from functools import cache, cached_property, reduce
from operator import and_
from pathlib import Path

from fondsite.dates.eras import NUMERALS, chinese_number
from fondsite.dates.period import Period, period_of
from fondsite.dates.prose import MONTHS, read_one, simplify
from fondsite.gate.reading import NOTHING, Reading, closed_through

_SLOT = re.compile(r"<([a-z_]+)>")
_BUILT_IN = {"date": r"(?P<date>[^;()]{3,40}?)", "years": r"(?P<years>[^\W_]+(?:[ -][^\W_]+){0,3}?)"}
_BRACKETS = re.compile(r'[\[\]()"“”«»「」【】*]')
_END = re.compile(r"[;!。]|\.(?= |$)")
_ABBREVIATED = re.compile(
    rf"(?:\b(?:{'|'.join(name for name in MONTHS if len(name) < 5)}) ?(?=\. \d)|\b\d\d?(?=\. (?:\d|{'|'.join(MONTHS)}))"
    r"|\b(?:[a-z]|art|no|nr)(?=\. \d))\."
)
_LONGEST_SENTENCE = 400


def normalise(text: str) -> str:
    return " ".join(_BRACKETS.sub(" ", simplify(text)).split())


def sentences(paragraph: str) -> list[str]:
    text = _ABBREVIATED.sub(lambda match: match[0][:-1] + "\0", normalise(paragraph))
    parts = (re.sub(r" ?([,:]) ?(?!/)", r"\1 ", part).replace("\0", ".").strip(" ,:-") for part in _END.split(text))
    return [re.sub("(?<=[\u2e80-\u9fff]) | (?=[\u2e80-\u9fff])", "", part) for part in parts if part]


class _Language:
    def __init__(self, path: Path) -> None:
        self.data = tomllib.loads(path.read_text(encoding="utf-8"))
        self.numbers = {simplify(word): value for word, value in self.data.get("numbers", {}).items()}
        self._compiled: dict[str, list[re.Pattern[str]]] = {}

    def expand(self, rule: str) -> str:
        def slot(match: re.Match[str]) -> str:
            return _BUILT_IN.get(match[1]) or f"(?:{self.expand(self.data['words'][match[1]])})"

        return _SLOT.sub(slot, simplify(re.sub(r"\s*\n\s*", "", rule).join("\0\0")).strip("\0"))

    def rules(self, kind: str) -> list[re.Pattern[str]]:
        if kind not in self._compiled:
            self._compiled[kind] = [re.compile(self.expand(rule)) for rule in self.data.get(kind, ())]
        return self._compiled[kind]

    def number(self, words: str) -> int | None:
        if words.isdecimal():
            return int(words) if len(words) < 4 else None
        if all(character in NUMERALS for character in words):
            return chinese_number(words)
        parts = re.split("[ -]", words)
        if len(parts) > 1 and parts[-1].isdecimal():  # "fifty (50) years"
            spelt = self.number(" ".join(parts[:-1]))
            return None if spelt is None else max(spelt, int(parts[-1]))
        total = 0
        for part in parts:
            if part not in self.numbers:
                return None
            value = self.numbers[part]
            total = total * value if total and value > total else total + value
        return total


class Phrasebook:
    @cached_property
    def languages(self) -> list[_Language]:
        return [_Language(path) for path in sorted(Path(__file__).with_name("wording").glob("*.toml"))]

    def whole(self, kind: str, sentence: str) -> list[tuple[_Language, re.Match[str]]]:
        if len(sentence) > _LONGEST_SENTENCE:
            return []
        return [
            (language, match)
            for language in self.languages
            for rule in language.rules(kind)
            if (match := rule.fullmatch(sentence))
        ]

    def mentions(self, kind: str, text: str) -> bool:
        return any(rule.search(text) for language in self.languages for rule in language.rules(kind))

    def read(self, sentence: str, dates: tuple[Period, ...] = ()) -> Reading:
        """`dates` are the ISO values that the markup gives for the statement's dates."""
        if self.whole("open", sentence):
            return Reading("open")
        if self.whole("harmless", sentence) or not any(map(str.isalnum, sentence)):
            return NOTHING
        if timed := self.timed(sentence, dates):
            return timed
        if self.whole("closed", sentence):
            return Reading("closed")
        return Reading("restricted" if self.mentions("keywords", sentence) else "unclassified")

    def timed(self, sentence: str, dates: tuple[Period, ...] = ()) -> Reading | None:
        """A closure with a day or a term. One that could be read in several ways gets the strictest."""
        readings = []
        for kind in ("until", "opens", "term"):
            for language, match in self.whole(kind, sentence):
                part = match.groupdict()
                period = read_one(part["date"]) if part.get("date") else None
                years = language.number(part["years"]) if part.get("years") else None
                if (part.get("date") and period is None) or (part.get("years") and years is None):
                    continue
                if period is None:
                    readings.append(Reading(years=years))
                elif years is not None:
                    end = period_of(period.last.year + years, period.last.month, period.last.day)
                    readings.append(closed_through(end.last if end else None))
                elif kind == "until":
                    readings.append(closed_through(max(one.last for one in (period, *dates))))
                else:
                    # Where day and month may be either way round, only the year was read, so all of it is waited for.
                    doubtful = period.first != period.last and re.match(r"\d\d?[-/]\d\d?[-/]", part["date"])
                    day = max(period.last if doubtful else period.first, *(one.first for one in (period, *dates)))
                    readings.append(Reading(opens=day))
        return reduce(and_, readings) if readings else None

    def code(self, value: str) -> Reading:
        """An attribute's value: a known code, a mere label, or else a sentence."""
        words = " ".join(re.split(r"[\W_]+", simplify(value))).strip()
        if self.whole("headings", words) or self.whole("labels", words):
            return NOTHING
        return self.read(normalise(value) if re.search(r"\d", words) else words)


@cache
def phrasebook() -> Phrasebook:
    return Phrasebook()
