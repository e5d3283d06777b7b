"""Rewrites the centuries and decades in a text as runs of years."""

import re

ROMAN = {
    "x" * (number // 10) + ("", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix")[number % 10]: number
    for number in range(1, 22)
}
_SPELT = """eleventh twelfth thirteenth fourteenth fifteenth sixteenth seventeenth eighteenth nineteenth twentieth
    twenty-first""".split()
_NUMBERS = ROMAN | {word: number for number, word in enumerate(_SPELT, 11)}
_ORDINAL = rf"(?<![a-z\d])(\d\d?|[ivx]{{1,5}}|{'|'.join(_SPELT)})(?:st|nd|rd|th|de|ste| ?i?eme| ?e|er|\.|°)?"
_WORD = r"(?:cent(?:ur|\b)|siecle|jahrh|jh|eeuw|世[紀纪]|(?<=e )s\b|(?<=(?:th|st) )c\b)"
_HAS_CENTURY = re.compile(_WORD)
_CENTURY = re.compile(rf"{_ORDINAL}(?![a-z\d]{{2}})(?=(?:\D{{1,20}}?{_ORDINAL}){{0,2}}[ -]?{_WORD})")
# A smaller ordinal counts the halves or quarters of a century.
_FIRST_CENTURY = 5
_DECADE = re.compile(
    r"(?<!\d)(?:(?P<whole>[12]\d\d)0(?:'?s\b|er\b)(?: ?[-/] ?'?(?P<next>\d)0'?s\b)?"
    r"|(?<=annees |.jaren )(?P<named>[12]\d\d)0\b"
    r"|(?P<ten>1\d\d|20\d)(?:[ux_?]|-(?! ?\d))|(?P<hundred>1\d|20)(?:uu|xx|__|\?\?|--|\.\.))"
)


def rewrite_centuries(text: str) -> str:
    if _HAS_CENTURY.search(text):
        text = _CENTURY.sub(_century, text)
    return _DECADE.sub(_decade, f" {text}")


def _century(match: re.Match[str]) -> str:
    number = int(match[1]) if match[1].isdecimal() else _NUMBERS.get(match[1], 0)
    return _run(number * 100 - 99, 100) if _FIRST_CENTURY <= number <= 21 else " "


def _decade(match: re.Match[str]) -> str:
    if match["hundred"]:
        return _run(int(match["hundred"]) * 100, 100)
    first = int(match["whole"] or match["named"] or match["ten"]) * 10
    if match["next"]:
        return _run(first, (int(match["next"]) * 10 - first) % 100 + 10)
    # "The 1800s" may be ten years or a hundred.
    return _run(first, 100 if match["whole"] and first % 100 == 0 and first < 1900 else 10)


def _run(first: int, years: int) -> str:
    return f" {first:04}-01-01~{first + years - 1:04}-12-31 "
