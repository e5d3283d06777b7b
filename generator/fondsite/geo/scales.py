"""The scale of a map, and the bands by which a search is narrowed."""

import re
import unicodedata

BANDS = (5_000, 25_000, 100_000, 1_000_000)
_RATIO = re.compile(r"(?<![\d.:/])1\s?[:/]\s?(\d{1,3}(?:[, .']\d{3})+|\d+)(?![\d:/])\s?([萬万]?)|\$b\s?(\d+)")
_FRACTION = re.compile(r"([\d〇零一二兩三四五六七八九十百千萬万]{1,12})分之?[一1]")
_DIGITS = dict(zip("〇零一二兩三四五六七八九", (0, 0, 1, 2, 2, 3, 4, 5, 6, 7, 8, 9), strict=True))
_TENS = {"十": 10, "百": 100, "千": 1000}
SPEAKS_OF_SCALE = re.compile(r"scale|resolution|[ée]chelle|ma(?:ß|ss)stab|schaal|merilo|比例|縮尺", re.I)


def bands_in(text: str) -> list[str]:
    """For each scale in a text, the least of `BANDS` that its denominator does not exceed, or "smaller"."""
    text = unicodedata.normalize("NFKC", text)
    scales = [
        int(re.sub(r"\D", "", ratio or coded)[:12]) * (10_000 if myriads else 1)
        for ratio, myriads, coded in _RATIO.findall(text)
    ]
    scales += map(_chinese, _FRACTION.findall(text))
    return [next((str(band) for band in BANDS if scale <= band), "smaller") for scale in scales if scale >= 10]


def _chinese(written: str) -> int:
    total = group = digits = 0
    for character in written:
        if character in _TENS:
            group, digits = group + (digits or 1) * _TENS[character], 0
        elif character in "萬万":
            total, group, digits = total + ((group + digits) or 1) * 10_000, 0, 0
        else:
            digits = digits * 10 + (_DIGITS[character] if character in _DIGITS else int(character))
    return total + group + digits
