"""What the dates in a record's public description come to: its days, its Western years and the start of its terms."""

import re

from fondsite.dates.dating import days_covered
from fondsite.dates.period import Period, covering, read_normal
from fondsite.dates.prose import has_no_end, last_stated_year
from fondsite.dates.written import era_years, read_written
from fondsite.public.text import Span, plain

_SPACES_AND_DASHES = re.compile(r"[\s‐-―-]")
_OPEN_ENDS = ("/", "..", "…", "….", "9999", "9999-12-31")


def periods_of(span: Span) -> tuple[Period, ...]:
    if span.kind == "range":
        ends = [period for end in span.children if isinstance(end, Span) for period in periods_of(end)]
        return (covering(ends),) if ends else read_written(plain(span.children))
    return days_covered(span.value, plain(span.children))


def distinct(written: list[tuple[str, list[Span]]]) -> list[str]:
    """Without a date that only repeats an earlier one in figures, as a structured date beside a written one does."""
    if len(written) == 1:
        return [written[0][0]]
    texts: dict[str, str] = {}
    known: set[Period] = set()
    for text, spans in written:
        periods = {period for span in spans for period in periods_of(span)}
        if not periods or not periods <= known or any(map(str.isalpha, text)):
            texts.setdefault(_SPACES_AND_DASHES.sub("", text), text)
        known |= periods
    return list(texts.values())


def western_years(text: str, spans: list[Span]) -> str:
    """What to write after a date that is counted in an era, or "" after any other."""
    if not (years := era_years(text)):
        return ""
    if periods := [period for span in spans for period in periods_of(span)]:
        first, last = covering(periods)
        if first.year > years[1] or last.year < years[0]:  # The archivist's ISO value knows better.
            years = first.year, last.year
    written = "–".join(map(str, dict.fromkeys(years)))
    return f"（{written}）" if max(text) >= "\u2e80" else f" ({written})"


def last_year(spans: list[Span], inherited: int | None) -> int | None:
    """For a term that runs from the record's date: the latest reading, or 9999 if the date has no end.

    A year that had to be worked out (a century, a reign, a mended value) may prolong a term, but never shortens it.
    """
    stated: list[int] = []
    worked_out: list[int] = []
    for span in spans:
        if has_no_end(plain(span.children)) or span.value.endswith(_OPEN_ENDS):
            return 9999
        for one in (span, *(end for end in span.children if isinstance(end, Span) and span.kind == "range")):
            text = plain(one.children)
            stated += [period.last.year for period in read_normal(one.value)] + [last_stated_year(text) or 0]
            worked_out += (period.last.year for period in (*periods_of(one), *read_written(text)))
    start = max(stated, default=0) or inherited
    return start and max([start, *worked_out])
