"""Rewrites the dates of the French Republican calendar in a text as ISO days."""

import re
from datetime import date, timedelta

from fondsite.dates.centuries import ROMAN

_MONTHS = """vendemiaire brumaire frimaire nivose pluviose ventose germinal floreal prairial messidor thermidor
    fructidor complementaire""".split()
YEAR = re.compile(r"\ban (?:de la republique )?([ivx]{1,4}|1?\d)\b")
_DATE = re.compile(
    rf"(?:\b(\d\d?)(?:er|e|eme)? (?:jours? )?)?\b({'|'.join(_MONTHS)})s?\b,? ?(?:(?:de )?l')?|{YEAR.pattern}"
)
_LAST_YEAR = 14


def rewrite_republican(text: str, years: list[int]) -> str:
    """`years` gains the Western years of each date."""
    taken = -1

    def rewrite(match: re.Match[str]) -> str:
        nonlocal taken
        # A month is in the next year that the text names.
        year = YEAR.search(text, match.start())
        number = (ROMAN.get(year[1], 0) if year[1].isalpha() else int(year[1])) if year else 0
        if not year or not 0 < number <= _LAST_YEAR:
            return match[0]
        if not match[2] and match.start() == taken:
            return " "
        first, last = _new_year(number), _new_year(number + 1) - timedelta(1)
        if match[2]:
            taken = match.end()
            first += timedelta(30 * _MONTHS.index(match[2]))
            last = min(first + timedelta(29), last)
            if match[1] and first <= (day := first + timedelta(int(match[1]) - 1)) <= last:
                first = last = day
        years.extend((first.year, last.year))
        return f" {first}~{last} "

    return _DATE.sub(rewrite, text)


def _new_year(number: int) -> date:
    """The years III, VII and XI had a sixth complementary day."""
    return date(1792, 9, 22) + timedelta(365 * (number - 1) + number // 4)
