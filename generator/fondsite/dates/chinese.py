"""Rewrites the Chinese and Japanese dates in a text as ISO days."""

import re

from fondsite.dates.eras import NUMERALS, chinese_number
from fondsite.dates.period import covering
from fondsite.dates.reigns import BRANCHES, ERAS, REPUBLIC, STEMS, WESTERN, Era, days_of, years_of

_HAN_ERA = "|".join(sorted((name for name in ERAS if len(name) == 2), reverse=True)) + r"|(?<!\w)民(?= ?[\d前])"
_LATIN_ERA = rf"\b(?:{'|'.join(name for name in ERAS if name.isascii())})"
_ERA = f"(?:{_HAN_ERA}|{_LATIN_ERA})"
_INITIALS = {"m": "明治", "t": "大正", "s": "昭和", "h": "平成", "r": "令和"}
_PLAIN = str.maketrans("壹貳贰弐參叁参肆伍陸陆柒捌玖拾佰仟卄◯", "一二二二三三三四五六六七八九十百千廿〇")
_NUMBER = f"[{NUMERALS}千]+"
_TO = r" ?[-~至到迄、] ?"
# Each brings the text nearer to the full form: era, year 年, month 月, day 日.
_STEPS = [
    (re.compile(pattern), full)
    for pattern, full in (
        (r"(?<![\d.])([01]\d\d)(0\d|1[0-2])([0-3]\d)(?!\d)", r"\1年\2月\3日"),
        (r"(?<![\d./])([01]\d\d)([-./])(\d\d?)\2(\d\d?)(?!\d)", r"\1年\3月\4日"),
        (rf"({_ERA} ?前? ?\d+ ?年?) ?\([^()]*\d{{4}}年?\)", r"\1"),
        (rf"({_ERA} ?\d{{1,3}})[./](0?\d|1[0-2])(?![./]?\d)", r"\1年\2月"),
        (rf"({_ERA} ?\d{{1,3}}{_TO}\d{{1,3}})(?![-./]?\d| ?[年月日])", r"\1年"),
        (rf"(?<![\d./-])(\d+)(?={_TO}\d+ ?([年月日]))", r"\1\2"),
        (rf"({_ERA} ?前? ?\d{{1,3}})(?![./]?\d| ?年)", r"\1年"),
        (r"(月 ?\d\d?)(?!\d| ?[年月日號号])", r"\1日"),
    )
]
_DOTTED = re.compile(r"(?<![\d./])(\d{1,3})([-./])(\d\d?)\2(\d\d?)(?!\d)")
_DATE = re.compile(
    rf"(?=\S)(?P<era>{_ERA})?(?: ?(?P<before>前))?"
    rf"(?: ?(?P<year>(?<!\d)\d{{1,4}}(?= ?年)|[{STEMS}][{BRANCHES}]) ?年?(?P<decade>代)?"
    rf"(?:\(?[{STEMS}][{BRANCHES}]\)?)?)?"
    r"(?: ?(?:[農农舊旧陰阴][曆历暦])? ?(?P<leap>[閏闰])?(?<!\d)(?P<month>\d\d?) ?月份?)?"
    r"(?: ?(?<!\d)(?P<day>\d\d?) ?[日號号])?"
)
_WHOLE_ERA = re.compile(r"[年間间朝時时初中末晚至到]|\W|$")
_OTHER_ERA = re.compile(r"[\u3400-\u9fff](?<![年月日號号代至到迄自從从起於于在約约及和與与或期間间曆历止]) ?$")
_LUNAR = re.compile("[農农舊旧陰阴][曆历暦]")
MAY_HAVE = re.compile(rf"[\u3400-\u9fff]|{_LATIN_ERA}|\b[01]\d\d(?:\d{{4}}\b|[-./]\d)|\b[mtshr]\d\d?\.\d")


def rewrite_chinese(text: str, years: list[int]) -> str:
    """`years` gains the Western years of each date that is counted in an era."""
    scanner = _Scanner(bool(_LUNAR.search(text)), years)
    return _DATE.sub(scanner.rewrite, _in_full(text))


def _in_full(text: str) -> str:
    text = re.sub(r"\b([mtshr])(?=\d\d?\.\d\d?\.\d)", lambda initial: _INITIALS[initial[1]], text)
    text = (
        re.sub("[西公][元曆暦历]|(?:星期|[週周])[一二三四五六日天]", " ", text).translate(_PLAIN).replace("卌", "四十")
    )
    text = re.sub("(?<![大雍])正月|端月", "1月", text).replace("冬月", "11月")
    text = re.sub(f"初(?=[{NUMERALS}\\d])", " ", re.sub("[臘腊]月", "12月", text))
    text = re.sub(f"{_NUMBER}(?=(?:{_TO}{_NUMBER})? ?(?:[年月日號号世]|$))|(?<=[月 ])(?!元治){_NUMBER}", _digits, text)
    text = re.sub(r"(?<!\d)(\d\d) ?世[紀纪] ?(\d0) ?年代", lambda found: f"{int(found[1]) - 1}{found[2]}年代", text)
    if re.search(r"\d{4}", text):  # The same year again, for a Western reader.
        text = re.sub(rf"{_LATIN_ERA} ?\d\d?\b", "", text)
    if re.search(_ERA, text):
        text = _DOTTED.sub(r"\1年\3月\4日", text)
    for pattern, full in _STEPS:
        text = pattern.sub(full, text)
    return text


def _digits(numeral: re.Match[str]) -> str:
    thousands, mark, rest = numeral[0][:12].partition("千")
    if not mark:
        return str(chinese_number(thousands))
    return str((chinese_number(thousands) or 1) * 1000 + chinese_number(rest.replace("千", "")))


def _is_a_date(match: re.Match[str]) -> bool:
    """Not so a year of an era that is unknown here, nor the name of an era as part of another word."""
    if not match["year"]:
        return bool(_WHOLE_ERA.match(match.string, match.end()))
    return bool(match["era"]) or len(match["year"]) == 4 or not _OTHER_ERA.search(match.string, 0, match.start("year"))


class _Scanner:
    """What a date leaves out is that of the date before it. A year of no era is one of the Republic."""

    def __init__(self, lunar: bool, era_years: list[int]) -> None:
        self.lunar, self.era_years = lunar, era_years
        self.era: Era | None = None
        self.years: list[int] = []
        self.month = 0

    def rewrite(self, match: re.Match[str]) -> str:
        month = int(match["month"] or 0) * (-1 if match["leap"] else 1)
        if match["era"] or match["year"]:
            if not _is_a_date(match):
                self.era, self.years, self.month = None, [], 0
                return " "
            self.era = ERAS[match["era"]] if match["era"] else self.era
            self.years, self.month = self._years(match), month
        elif month:
            if abs(month) < abs(self.month):  # From December to January.
                self.years = [year + 1 for year in self.years]
            self.month = month
        elif not (match["day"] and self.month):
            return match[0]
        era, day = self.era or WESTERN, int(match["day"] or 0)
        periods = [one for year in self.years if (one := days_of(era, year, self.month, day, self.lunar))]
        if not periods:
            return " "
        first, last = covering(periods)
        if era is not WESTERN:
            # A lunar year goes by the Western year in which most of it lies.
            self.era_years += (first.year, last.year) if (last - first).days < 31 else self.years
        return f" {first}~{last} "

    def _years(self, match: re.Match[str]) -> list[int]:
        written = match["year"] or ""
        if not written.isdecimal():
            return years_of(self.era, written) if self.era and self.era is not WESTERN else []
        number = int(written)
        if len(written) == 2 and self.era is WESTERN and self.years:
            number += self.years[0] // 100 * 100
        self.era = WESTERN if number >= 200 else REPUBLIC if self.era in (None, WESTERN) else self.era
        assert self.era
        if match["before"] and self.era is REPUBLIC:
            return [REPUBLIC.first - number]
        numbers = (number, number + 9) if match["decade"] else (number,)
        years = [year for one in numbers for year in years_of(self.era, str(one))]
        return [*years, self.era.last] if 0 < len(years) < len(numbers) and self.era.last else years
