"""The days that a date of a description covers, from its ISO value and its text together."""

import re
from functools import lru_cache

from fondsite.dates.period import Period, covering, read_normal
from fondsite.dates.prose import simplify
from fondsite.dates.written import read_written

# An earlier year in an ISO value is a placeholder, a dropped digit or a year of the Republic.
_FIRST_PLAUSIBLE_YEAR = 200
_NO_MONTH = re.compile(r"\d{4}-?(?:1[3-9]|[2-9]\d)(?:\d\d)?$")
_PLACEHOLDER = re.compile(r"(?<!\d)(?:0000|9999|2[3-9]\d\d)(?:-?\d\d){0,2}(?!\d)")
_UNDATED = re.compile(
    r"\b(?:undated|not dated|no dates?|unknown|not identified|sans date|non datee?s?|date inconnue|ohne (?:datum|jahr)"
    r"|undatiert|zonder (?:datum|jaar)|ongedateerd|niet gedateerd|sin fecha)\b"
    r"|不[詳详明]|未[詳详載载知]|[無无](?:日期|年|$)|^\W*(?:n\W*d|s\W*[da]|o\W*[djz]|z\W*[dj])?\W*$"
)


def days_covered(normal: str, text: str) -> tuple[Period, ...]:
    """A sound ISO value decides. A faulty one is mended, and counts where the text says nothing or agrees."""
    if not normal:
        return read_written(text)
    sound = read_normal(normal)
    if sound and sound[0].first.year >= _FIRST_PLAUSIBLE_YEAR and not _NO_MONTH.match(normal):
        return sound
    mended, written = _mended(normal), read_written(text)
    if mended and written and [day.year for day in covering(mended)] != [day.year for day in covering(written)]:
        return written
    return min(filter(None, (mended, written)), key=_length, default=())


def is_undated(text: str) -> bool:
    """Whether a text says that there is no date, which is no fault."""
    return bool(_UNDATED.search(simplify(text)))


def _length(periods: tuple[Period, ...]) -> int:
    first, last = covering(periods)
    return (last - first).days


@lru_cache(maxsize=4096)
def _mended(normal: str) -> tuple[Period, ...]:
    normal = re.sub(r"(?<=[\d-])[Oo](?=\d)|(?<=\d)[Oo]\b", "0", normal)
    return read_written(_PLACEHOLDER.sub("", re.sub(r"^(\d{4})(1[3-9]\d\d|20\d\d)$", r"\1/\2", normal)))
