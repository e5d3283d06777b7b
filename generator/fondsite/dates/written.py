"""Reads the text of a record's date. Where a day or month is in doubt, only the year is kept."""

import re
from dataclasses import dataclass
from datetime import date
from functools import lru_cache
from itertools import pairwise

from fondsite.dates import chinese, republican
from fondsite.dates.centuries import rewrite_centuries
from fondsite.dates.period import Period, covering, period_of
from fondsite.dates.prose import simplify
from fondsite.dates.tokens import ALL_MONTHS, tokens_of

_LONGEST = 1000
_PLAIN_YEARS = re.compile(r"(1\d{3}|20\d\d)(?: ?[-–] ?(1\d{3}|20\d\d))?\.?", re.A)
_REMARK = re.compile(rf"\((?![^()]*(?:\d{{3}}|[年月]|\b(?:{'|'.join(ALL_MONTHS)})\b))[^()]*\d[^()]*\)")
_BEFORE_CHRIST = re.compile(
    r"(?:\d|century|siecle|jh\.?) ?(?:b\.? ?c\b|bce\b|av(?:ant|\.)? j|v(?:\.|oor|or) ?chr)|[西公紀]元前"
)
_EARLY_YEARS = re.compile(r"(?:c|ca|circa|vers|um|a\.?d)?[. ]*[2-9]\d\d(?: ?- ?\d{3,4})?[? ]*(?:a\.?d|c\.?e)?\.?")
# Over the kinds of a text's tokens: one date, or the part of one that a range or a list writes.
_YEAR_FIRST = re.compile(r"P|Y(?:,?(?:DN|ND?))?|(?:DN|ND?)(?:Y|(?<=D),Y)(?!,?N)|DN|ND?|D")
_YEAR_LAST = re.compile(r"P|(?:D-N-|DN|ND?|D),?Y|Y(?:ND?(?!,?Y))?|DN|ND?|D")
_BEGINS_WITH_YEAR = re.compile(r"[^N]*Y(?:D?N(?!D?Y[-,]*$)|,(?!.*[ND],?Y[-,]*$)D?N)")


@dataclass(slots=True)
class _Point:
    joint: str
    """What stands between it and the one before."""
    year: int = 0
    month: int = 0
    day: int = 0
    period: Period | None = None


@lru_cache(maxsize=65536)
def read_written(text: str) -> tuple[Period, ...]:
    if years := _PLAIN_YEARS.fullmatch(text):
        first, last = sorted((int(years[1]), int(years[2] or years[1])))
        return (Period(date(first, 1, 1), date(last, 12, 31)),)
    points = _points(rewrite_centuries(_in_western_calendar(text, [])))
    groups: list[list[Period]] = []
    doubtful = False
    for point in points:
        period = point.period or period_of(point.year, point.month, point.day)
        doubtful = doubtful or not period or bool(point.day and not point.month)
        if period and groups and point.joint[:1] == "-":
            groups[-1].append(period)
        elif period:
            groups.append([period])
    periods = [covering(group) for group in groups]
    if doubtful:
        periods = [Period(date(first.year, 1, 1), date(last.year, 12, 31)) for first, last in periods]
    return tuple(dict.fromkeys(periods))


@lru_cache(maxsize=65536)
def era_years(text: str) -> tuple[int, int] | None:
    """The first and last Western year of the dates that are counted in an era, unless the text gives them too."""
    years: list[int] = []
    if not _PLAIN_YEARS.fullmatch(text):
        _in_western_calendar(text, years)
    if not years or {str(min(years)), str(max(years))} <= set(re.findall(r"\d+", simplify(text))):
        return None
    return min(years), max(years)


def _in_western_calendar(text: str, years: list[int]) -> str:
    text = simplify(text[:_LONGEST]).replace("[", "").replace("]", "")
    if _BEFORE_CHRIST.search(text):
        return ""
    if "(" in text:
        text = _REMARK.sub(" ", text)
    if _EARLY_YEARS.fullmatch(text):
        return re.sub(r"\d+", lambda year: year[0].zfill(4), text)
    if chinese.MAY_HAVE.search(text):
        text = chinese.rewrite_chinese(text, years)
    return republican.rewrite_republican(text, years) if "an " in text and republican.YEAR.search(text) else text


def _points(text: str) -> list[_Point]:
    tokens = tokens_of(text)
    kinds = "".join([kind for kind, _ in tokens])
    year_first = bool(_BEGINS_WITH_YEAR.match(kinds))
    points, end = [], 0
    for match in (_YEAR_FIRST if year_first else _YEAR_LAST).finditer(kinds):
        point = _Point(kinds[end : match.start()])
        end = match.end()
        for kind, value in tokens[match.start() : end]:
            if not isinstance(value, int):
                point.period = value
            elif kind == "Y":
                point.year = value
            elif kind == "N":
                point.month = value
            elif kind == "D":
                point.day = value
        points.append(point)
    if len(points) > 1:
        _share_months(points, "DN" in kinds and "ND" not in kinds)
        _share_years(points if year_first else points[::-1], year_first)
    return points


def _share_months(points: list[_Point], day_first: bool) -> None:
    """The 3 of "3-5 May" is in the month after it, and the 5 of "May 3-5" in the month before."""
    ordered = points[::-1] if day_first else points
    for known, point in pairwise(ordered):
        if point.day and not point.month and known.month and known.day and (known if day_first else point).joint:
            in_order = point.day < known.day if day_first else point.day > known.day
            point.month = known.month if in_order else 0


def _share_years(points: list[_Point], forwards: bool) -> None:
    """A month without a year has that of its neighbour, or the next one if a range crosses New Year."""
    for known, point in pairwise(points):
        if point.month and not point.year and known.year:
            earlier, later = (known, point) if forwards else (point, known)
            crosses = later.joint[:1] == "-" and earlier.month > later.month > 0
            point.year = known.year + (0 if not crosses else 1 if forwards else -1)
