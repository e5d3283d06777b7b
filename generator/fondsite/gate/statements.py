"""Reads a whole statement: its heading, sentences, date ranges and codes."""

import re
from dataclasses import dataclass
from functools import lru_cache, reduce
from operator import and_

from fondsite.dates.period import Period, read_normal
from fondsite.dates.prose import read_one
from fondsite.gate.phrasebook import normalise, phrasebook, sentences
from fondsite.gate.reading import NOTHING, Reading, closed_through
from fondsite.gate.sift import sift
from fondsite.public.text import Span, Text, find, plain
from fondsite.read.model import Statement

_DATES = ("date", "own-date", "from-date", "to-date")
# What is left of words that were once read in the wrong encoding. Having no letters, it would say nothing.
_GARBLED = re.compile(r"[\ufffd\x80-\x9f]|\?\?|[\xa1-\xa6\xa8\xa9\xac\xaf-\xb1\xb6\xb8\xbf]{2}")
_TITLES = (
    re.compile(r"(.{4,}?)[ ,.:]*(?:(?:circa |ca\. )?\d{4}.*)?$"),
    re.compile(r"(.{2,}? (?:papers|collection|records|archives?|fonds))\b"),
)


@dataclass(frozen=True, slots=True)
class Wording:
    """What a statement says."""

    heading: str
    text: str
    """Without its chronologies, and with a line to each paragraph."""
    whole: str
    codes: tuple[str, ...]
    dates: tuple[Period, ...]
    chronology: Reading
    title: str = ""
    """The record's title, by which a statement may name it."""

    @property
    def quoted(self) -> str:
        """What a config rule is matched against, and what the report shows."""
        return self.whole or self.heading or " ".join(self.codes)


def wording_of(statement: Statement, title: str = "", hidden: int = 0) -> Wording:
    body = sift(statement.body, hidden)
    ranges: list[Reading] = []
    prose = _without_chronologies(body, ranges)
    dates = tuple(period for span in find(prose, _DATES) for period in _period(span.value))
    heading = plain(sift(statement.heading, hidden))
    if all(phrasebook().whole("headings", sentence) for sentence in sentences(heading)):
        heading = ""
    text = plain(prose, "\n")
    chronology = reduce(and_, ranges, NOTHING)
    return Wording(heading, text, plain(body), statement.codes, dates, chronology, _title_in(text, title))


def _title_in(text: str, title: str) -> str:
    """The title as the text quotes it: whole, or without the dates and remarks that follow its noun."""
    title, text = normalise(title[:200]).removeprefix("the "), normalise(text)
    names = (match[1] for pattern in _TITLES if (match := pattern.match(title)))
    return next((name for name in names if name in text and not phrasebook().mentions("keywords", name)), "")


@lru_cache(maxsize=4096)
def read_words(wording: Wording) -> Reading:
    book = phrasebook()
    *lines, last = (_with_this_collection(line, wording.title) for line in wording.text.split("\n"))
    lines = [wording.heading, *(line for line in lines if not _is_subheading(line)), last]
    readings = (book.read(sentence, wording.dates) for line in lines for sentence in sentences(line))
    reading = reduce(and_, readings, wording.chronology)
    if _GARBLED.search(f"{wording.heading} {wording.whole}"):
        reading &= Reading("unclassified")
    if wording.dates and not reading.opens and reading.status in ("open", "restricted", "unclassified"):
        # The markup gives a day that the words do not explain. It may be the end of a closure.
        reading &= closed_through(max(period.last for period in wording.dates))
    return reading


@lru_cache(maxsize=4096)
def read_code(code: str) -> Reading:
    reading = phrasebook().code(code.removeprefix("altrender:"))
    # `altrender` is meant for styling, so only a value that plainly holds back counts.
    return NOTHING if code.startswith("altrender:") and reading.status in ("open", "unclassified") else reading


def _with_this_collection(line: str, title: str) -> str:
    """ "The Reid papers are open" is understood only on the record of that name. Elsewhere it may mean a part."""
    if not title:
        return line
    return re.sub(
        rf"(?:^|(?<=[.;] ))(?:the )?{re.escape(title)}(?= (?:is|are|has|have) )", "this collection", normalise(line)
    )


def _is_subheading(line: str) -> bool:
    """Such as "Statut juridique" above its value. "Restrictions" may be a statement, so it is not passed over."""
    words = normalise(line).rstrip(" :")
    return bool(phrasebook().whole("headings", words)) and not phrasebook().mentions("keywords", words)


def _without_chronologies(text: Text, ranges: list[Reading]) -> Text:
    rest: Text = []
    for node in text:
        if isinstance(node, str):
            rest.append(node)
        elif node.kind == "chronology":
            ranges += (_range(pair) for pair in node.children if isinstance(pair, Span))
        else:
            rest.append(Span(node.kind, _without_chronologies(node.children, ranges), node.value))
    return rest


def _range(item: Span) -> Reading:
    """One item of a chronology: closed until its range ends. Its events give the grounds, or a later day."""
    dates = list(find(item.children[:1], _DATES))
    if not dates:
        return NOTHING if phrasebook().code(plain(item.children)) == NOTHING else Reading("unclassified")
    ends = [period.last for span in dates for period in (*_period(span.value), *_written(span))]
    closing = dates[-1]
    readable = _period(closing.value) or _written(closing)
    if closing.kind == "from-date" or (closing.kind == "to-date" and not readable):
        return Reading("closed")
    reading = closed_through(max(ends)) if ends else NOTHING
    if closing.kind != "to-date" and "/" not in closing.value and len(_written(closing)) < 2:
        # One date alone may be the day on which the restriction began.
        reading &= Reading("unclassified")
    for line in plain(item.children[1:], "\n").split("\n"):
        for sentence in sentences(line):
            found = phrasebook().read(sentence)
            # A bare "Closed" names what the range limits. "Closed permanently" contradicts it.
            if found.opens or found.years is not None or phrasebook().mentions("lasting", sentence):
                reading &= found
    return reading


def _period(normal: str) -> tuple[Period, ...]:
    return read_normal(normal, 9998) if normal else ()


def _written(span: Span) -> tuple[Period, ...]:
    """The one date of a text, or the two ends of its range."""
    text = normalise(plain(span.children))
    if period := read_one(text):
        return (period, period) if period.first.year != period.last.year else (period,)
    for index, character in enumerate(text[:60]):
        if character in "-/~至" and (start := read_one(text[:index])) and (end := read_one(text[index + 1 :])):
            return start, end
    return ()
