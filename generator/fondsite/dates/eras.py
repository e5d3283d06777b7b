"""Chinese numerals, and years counted from the Republic or a Japanese reign."""

import re

# The Western year before each era's first year.
_ERAS = {"民國": 1911, "民国": 1911, "明治": 1867, "大正": 1911, "昭和": 1925, "平成": 1988, "令和": 2018}
_DIGITS = {
    digit: value for value, same in enumerate("〇零○ 一元 二兩两 三 四 五 六 七 八 九".split()) for digit in same
}
_UNITS = {"十": 10, "廿": 20, "卅": 30, "百": 100}
NUMERALS = "".join(_DIGITS) + "".join(_UNITS)
_NUMERAL = re.compile(f"(?<!西)(?<!公)[{NUMERALS}]+(?=\\s*[年月日])|(?<=[西公]元)[{NUMERALS}]+(?=\\s*年)")
_YEAR = re.compile(rf"(?:(?:中[華华])?({'|'.join(_ERAS)})\s*(前)?\s*)?(?<!\d)(\d+)\s*年")
_SEVEN_DIGITS = re.compile(r"(?<!\d)([01]\d\d)(0\d|1[0-2])([0-3]\d)(?!\d)")


def chinese_number(numeral: str) -> int:
    total = digits = 0
    for character in numeral:
        if character in _UNITS:
            total += (digits or 1) * _UNITS[character]
            digits = 0
        else:
            digits = digits * 10 + _DIGITS[character]
    return total + digits


def to_western(text: str) -> str:
    """Rewrites 民國五十七年 as 1968年. An era holds for the later years of the same text."""
    text = _SEVEN_DIGITS.sub(r"民國\1年\2月\3日", text)
    if "年" not in text:
        return text
    era = None

    def western(match: re.Match[str]) -> str:
        nonlocal era
        era = match[1] or era
        year = int(match[3][:5])
        if era and year < 200:
            year = _ERAS[era] + (1 - year if match[2] else year)
        return f"{year}年"

    return _YEAR.sub(western, _NUMERAL.sub(lambda match: str(chinese_number(match[0])), text))
