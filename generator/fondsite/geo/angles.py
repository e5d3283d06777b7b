"""Longitudes and latitudes, as catalogues write them."""

import re
import unicodedata

_MARKS = str.maketrans(
    {"º": "°", "˚": "°", "⁰": "°", "−": "-", "’": "'", "′": "'", "ʹ": "'", "”": '"', "″": '"', "ʺ": '"'}
)
_WORDS = {
    "N": r"north|nord|北[緯纬]",
    "S": r"south|s[uü]d|南[緯纬]",
    "E": r"east|est|ost|東經|东经|東経",
    "W": r"west|ouest|西[經经経]",
}
_NUMBER = r"\d+(?:[.,]\d+)?"
_MARK = r"""(?:\s*(?:°|''|'|"|:|度|分|秒|deg(?:rees?)?|min|sec|[dms](?![a-z])))"""
ANGLE = rf"{_NUMBER}(?:(?:{_MARK}\s*|\s+|-(?=\d\d\b)){_NUMBER}){{0,2}}{_MARK}?"
"""Degrees, perhaps with minutes and seconds."""


def tidy(text: str) -> str:
    """With one form of each mark, and a capital letter for each hemisphere."""
    text = unicodedata.normalize("NFKC", text.translate(_MARKS)).translate(_MARKS)
    for letter, words in _WORDS.items():
        text = re.sub(rf"(?<![a-z])(?:{words})(?![a-z])", f" {letter} ", text, flags=re.I)
    if not re.search(r"(?<![A-Za-z])[NSEW](?![A-Za-z])", text):
        text = re.sub(r"(?<![A-Za-z$])[nsew](?![A-Za-z])", lambda letter: letter[0].upper(), text)
    return " ".join(text.split())


def degrees(written: str, is_latitude: bool) -> float:
    """Of one angle, with its sign or hemisphere. Raises `ValueError`."""
    if re.fullmatch(r"\s*[-+]?(?:\.\d+|\d*\.?\d+[eE][-+]?\d\d?)\s*", written):  # As a program may write a decimal.
        written = f"{float(written):.7f}"
    match = re.fullmatch(rf"([NSEW]?)\s*([-+]?)\s*({ANGLE})\s*([NSEW]?)\.?", tidy(written))
    name = "latitude" if is_latitude else "longitude"
    if not match or (letter := match[1] + match[4]) not in ("", *("NS" if is_latitude else "EW")):
        raise ValueError(f'"{written.strip()}" is not a {name}')
    parts = re.findall(_NUMBER, match[3].replace(",", "."))
    whole, point, fraction = parts[0].partition(".")
    if len(parts) == 1 and 4 <= len(whole) <= 7 and (letter or match[2] or whole[0] == "0"):
        # Degrees, minutes and seconds run together: MARC 034 has three digits of degrees, ISO 6709 two for a latitude.
        cut = 2 + len(whole) % 2
        parts = [whole[:cut], *re.findall("..", whole[cut:])]
        parts[-1] += point + fraction
    numbers = [float(part) for part in parts]
    value = sum(number / 60**place for place, number in enumerate(numbers))
    if any(number > 60 for number in numbers[1:]) or "." in "".join(parts[:-1]) or value > (90 if is_latitude else 180):
        raise ValueError(f'"{written.strip()}" is not a {name}')
    return round(-value if match[2] == "-" or letter in ("S", "W") else value, 6) + 0.0
