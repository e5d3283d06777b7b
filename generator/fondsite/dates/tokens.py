"""Cuts the text of a date into its numbers, months and joints. Other words are passed over."""

import re
from collections.abc import Iterator

from fondsite.dates.period import LAST_PLAUSIBLE_YEAR, Period, covering, period_of
from fondsite.dates.prose import MONTHS

Token = tuple[str, int | Period]
"""Its kind is Y for a year, N for a month's name, D for a day, P for a whole period, "-" or ","."""

# Rarer spellings, and the Spanish names, which many American finding aids have.
_MORE_MONTHS = (
    "enero jann|febr febrero feber|marzo mrz|abril|mayo|junio|julio juill|agosto aoust|septiembre|octubre|noviembre"
    "|diciembre"
)
ALL_MONTHS = MONTHS | {name: n for n, names in enumerate(_MORE_MONTHS.split("|"), 1) for name in names.split()}
_YEAR = r"(?:0[2-9]|1\d|2[0-2])\d\d"
_MONTH = rf"(?:{'|'.join(ALL_MONTHS)})\b"
_TOKEN = re.compile(
    rf"""(?P<word>t/m|[a-z]+)
    |(?P<iso>(?P<y1>{_YEAR})(?P<mark>[-/.])(?P<m1>\d\d?)(?P=mark)(?P<d1>\d\d?)(?!\d)
        (?:[t\ ]\d\d:[\d:.]+(?:z|[-+]\d\d:\d\d)?)?)
    |(?P<short>(?P<y2>{_YEAR})(?P<dash>\ ?[-/]\ ?'?|\.)(?P<tail>\d\d?)
        (?!\d|[./]\d|(?:st|nd|rd|th|er|\.)?[ -]?{_MONTH}))
    |(?P<year>{_YEAR}(?!\d))
    |(?P<packed>(?P<y3>{_YEAR})(?P<m3>0\d|1[0-2])(?P<d3>[0-3]\d)(?!\d))
    |(?P<dotted>(?P<d4>\d\d?)\.\ ?(?P<m4>\d\d?)\.\ ?(?P<y4>{_YEAR})(?!\d))
    |(?P<either>(?P<one>\d\d?)(?P<stroke>[-/])(?P<other>\d\d?)(?P=stroke)(?P<y5>{_YEAR})(?!\d))
    |(?P<monthly>(?P<m6>0?[1-9]|1[0-2])[/.](?P<y6>{_YEAR})(?!\d))
    |(?P<time>\d\d?:\d\d(?::\d\d)?(?!\d))
    |(?P<number>\d+)
    |(?P<through>[-~/至到迄])
    |(?P<comma>[,;&、及和與与或])""",
    re.X | re.A,
)
_JOINTS = dict.fromkeys("to through thru until till a au bis tot t/m".split(), "-")
_JOINTS |= dict.fromkeys("and or et ou und oder en y".split(), ",")
_BETWEEN = ("between", "entre", "zwischen", "tussen")
_FROM = re.compile(r"\d{4}(?:-\d\d){1,2} ?(?:[-~/]|to) ?$")
_UNTIL = re.compile(r" ?(?:[-~/]|to) ?\d{4}")
_LONGEST_SHORT_RANGE = 10


def tokens_of(text: str) -> list[Token]:
    tokens: list[Token] = []
    between = False
    for match in _TOKEN.finditer(text):
        kind, words = match.lastgroup, match[0]
        if kind == "word":
            if words in ALL_MONTHS:
                tokens.append(("N", ALL_MONTHS[words]))
            elif joint := _JOINTS.get(words):
                tokens.append(("-" if between else joint, 0))
                between = False
            else:
                between = between or words in _BETWEEN
        elif kind == "year" and int(words) <= LAST_PLAUSIBLE_YEAR:
            tokens.append(("Y", int(words)))
        elif kind in ("number", "year"):
            tokens.append(("D", int(words) if len(words) < 3 else 0))
        elif kind in ("through", "comma"):
            tokens.append(("-" if kind == "through" else ",", 0))
        elif kind == "monthly" and tokens and tokens[-1][0] == "N":
            tokens += (("D", int(match["m6"])), ("Y", int(match["y6"])))
        elif kind == "dotted" and [one for one, _ in tokens[-2:]] == ["D", "-"]:
            tokens += (("D", int(match["d4"])), ("N", int(match["m4"])), ("Y", int(match["y4"])))
        elif kind != "time":
            tokens += (("P", one) for one in _periods(match) if one and one.last.year <= LAST_PLAUSIBLE_YEAR)
    return tokens


def _periods(match: re.Match[str]) -> Iterator[Period | None]:
    kind = match.lastgroup
    if kind == "short":
        yield _short(match)
    elif kind == "either":
        one, other = sorted((int(match["one"]), int(match["other"])))
        year = int(match["y5"])
        yield period_of(year, one, other) if other > 12 or one == other else period_of(year)
    elif kind == "monthly":
        yield period_of(int(match["y6"]), int(match["m6"]))
    else:
        place = {"iso": 1, "packed": 3, "dotted": 4}[kind or ""]
        yield period_of(*(int(match[f"{part}{place}"]) for part in "ymd"))


def _short(match: re.Match[str]) -> Period | None:
    """ "1980-81" is two years and "1980-05" a month. "2001-05" may be either, so both readings are covered."""
    year, tail = int(match["y2"]), int(match["tail"])
    scale = 10 ** len(match["tail"])
    end = year // scale * scale + tail
    end += scale if end <= year and scale == 100 else 0
    if 0 < tail <= 12:
        in_range = _FROM.search(match.string, 0, match.start()) or _UNTIL.match(match.string, match.end())
        if match["dash"] == "." or in_range or not 0 < end - year <= _LONGEST_SHORT_RANGE:
            return period_of(year, tail)
    if match["dash"] == "." or end < year or (end // 100 > year // 100 and end - year > 30):
        end = year
    first, last = period_of(year), period_of(end)
    return covering([first, last]) if first and last else None
