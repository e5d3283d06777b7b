"""A run of days, and the ISO forms of `@normal` and `@standarddate`."""

import re
from calendar import monthrange
from datetime import date
from functools import lru_cache
from typing import NamedTuple

# Later years in a description are placeholders or typing errors.
LAST_PLAUSIBLE_YEAR = 2200
_ISO = re.compile(r"(\d{4})(?:-?(\d\d)(?:-?(\d\d))?)?(?:[T ]\d\d:.*|Z)?", re.ASCII)


class Period(NamedTuple):
    first: date
    last: date


def period_of(year: int, month: int | None = None, day: int | None = None) -> Period | None:
    """The days of a year, a month or one day. An impossible part is dropped, and what is sure remains."""
    if not 0 < year < 9999:
        return None
    if not month or month > 12:
        return Period(date(year, 1, 1), date(year, 12, 31))
    length = monthrange(year, month)[1]
    if not day or day > length:
        return Period(date(year, month, 1), date(year, month, length))
    return Period(date(year, month, day), date(year, month, day))


def covering(periods: "tuple[Period, ...] | list[Period]") -> Period:
    if len(periods) == 1:
        return periods[0]
    return Period(min(period.first for period in periods), max(period.last for period in periods))


@lru_cache(maxsize=65536)
def iso_days(periods: tuple[Period, ...]) -> tuple[str, str]:
    """The first and the last day of them all."""
    first, last = covering(periods)
    return first.isoformat(), last.isoformat()


@lru_cache(maxsize=65536)
def read_normal(normal: str, last_year: int = LAST_PLAUSIBLE_YEAR) -> tuple[Period, ...]:
    """The periods of an ISO value, or none if any part of it is malformed or implausible."""
    periods = []
    for part in re.split(r"[,;]", normal):
        ends = []
        for end in re.sub(r"^\s*(\d{4})\s*-\s*(\d{4})\s*$", r"\1/\2", part).split("/"):
            match = _ISO.fullmatch(end.strip())
            period = period_of(*(int(number) for number in match.groups("0"))) if match else None
            if period is None or period.last.year > last_year:
                return ()
            ends.append(period)
        periods.append(covering(ends))
    return tuple(periods)
