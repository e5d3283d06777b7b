"""The few forms of a date on which a closure may end. `written` reads many more, which may only prolong one."""

import re
import unicodedata
from functools import lru_cache

from fondsite.dates.eras import to_western
from fondsite.dates.period import LAST_PLAUSIBLE_YEAR, Period, covering, period_of

_MONTH_NAMES = (
    "january jan janvier janv januar janner januari",
    "february feb fevrier fevr fev februar februari",
    "march mar mars marz maerz maart mrt",
    "april apr avril avr",
    "may mai mei",
    "june jun juin juni",
    "july jul juillet juil juli",
    "august aug aout augustus",
    "september sept sep septembre",
    "october oct octobre oktober okt",
    "november nov novembre",
    "december dec decembre dezember dez",
)
MONTHS = {name: number for number, names in enumerate(_MONTH_NAMES, 1) for name in names.split()}
_PARTS = {
    "Y": r"(?P<year>[12]\d{3})",
    "N": rf"\b(?P<name>{'|'.join(MONTHS)})\b\.?",
    "D": r"(?P<day>\d\d?)(?:st|nd|rd|th|er|\.)?",
    "M": r"(?P<month>\d\d?)",
}
# Tried in this order wherever a number or a month's name begins.
_FORMS = [
    re.compile(re.sub("[YNDM]", lambda letter: _PARTS[letter[0]], form) + r"(?!\d)")
    for form in (
        r"Y ?年(?: ?M ?月(?: ?D ?日)?)?",
        r"Y(?P<mark>[-/.])M(?P=mark)(?P<day>\d\d?)(?:t\d\d:[\d:.]+z?)?",
        r"D(?<=\.) ?M\. ?Y",
        r"(?P<one>\d\d?)[-/](?P<other>\d\d?)[-/]Y",
        r"D (?:of )?N,? Y",
        r"N D,? Y",
        r"Y,? N(?: D)?",
        r"N,? Y",
        r"Y(?P<decade>(?<=0)(?:'?s\b|er\b))",
        r"Y ?- ?(?P<short>\d\d)(?![-/.]\d| ?[a-z月])",
        r"Y",
    )
]
_START = re.compile(rf"(?<!\d)\d|{_PARTS['N']}")
_NO_END = re.compile(
    r"[-~至][\s\])?]*$|\b(?:after|since|from|post|present|ongoing|onwards?|current|later|apres|depuis|partir|seit|nach|ab"
    r"|sinds|vanaf|na|heden)\b|[今後后起]|[-~] ?\.\.|\.\.\.\W*$"
)
_ACCENTS = re.compile("[\u0300-\u036f]")


def simplify(text: str) -> str:
    """Lower case, without accents, full-width forms or typographic dashes."""
    if text.isascii():
        return " ".join(text.lower().split())
    text = _ACCENTS.sub("", unicodedata.normalize("NFKD", text).casefold())
    return " ".join(re.sub("[‐-―−〜]", "-", unicodedata.normalize("NFC", text)).replace("’", "'").split())


@lru_cache(maxsize=65536)
def last_stated_year(text: str) -> int | None:
    """The latest year that a text gives in one of these forms, wherever it stands."""
    text = to_western(simplify(text))
    years = []
    position = 0
    while start := _START.search(text, position):
        match = _form_at(text, start.start())
        period = _period(match) if match else None
        if match is None or period is None or period.last.year > LAST_PLAUSIBLE_YEAR:
            position = start.end()
        else:
            years.append(period.last.year)
            position = match.end()
    return max(years, default=None)


def read_one(text: str) -> Period | None:
    """The period of a text that is one date and nothing else."""
    text = re.sub("^[西公]元", "", to_western(simplify(text)))
    match = next(filter(None, (form.fullmatch(text) for form in _FORMS)), None)
    return _period(match) if match else None


def has_no_end(text: str) -> bool:
    """Whether a date such as "1990-" or "after 1990" leaves its last year unsaid."""
    return bool(_NO_END.search(re.sub(r"\bfrom (.*\d) to (.*\d)", r"\1-\2", simplify(text))))


def _form_at(text: str, position: int) -> re.Match[str] | None:
    return next(filter(None, (form.match(text, position) for form in _FORMS)), None)


def _period(match: re.Match[str]) -> Period | None:
    part = match.groupdict()
    year = int(part["year"])
    if part.get("decade") or part.get("short"):
        end = year + 9 if part.get("decade") else year // 100 * 100 + int(part["short"])
        if end <= year:
            # "1980-05" is a month, and "1998-02" is a month or four years: both readings must be covered.
            end = end + 100 if year % 100 >= 88 else year
        first, last = period_of(year), period_of(end)
        return covering([first, last]) if first and last else None
    if part.get("one"):
        one, other = sorted((int(part["one"]), int(part["other"])))
        return period_of(year, one, other) if other > 12 or one == other else period_of(year)
    month = MONTHS[part["name"]] if part.get("name") else int(part.get("month") or 0)
    return period_of(year, month, int(part.get("day") or 0))
