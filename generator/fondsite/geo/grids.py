"""References on the UTM grid, in metres or in the military form (MGRS)."""

import re

from fondsite.geo.box import Box, union
from fondsite.geo.systems import in_wgs84, is_meant_for

_BANDS = "CDEFGHJKLMNPQRSTUVWX"
_COLUMNS = "ABCDEFGHJKLMNPQRSTUVWXYZ"
_ZONE = re.compile(r"(?:UTM\W*)?(?:ZONE\s*)?(\d\d?)\s*([C-HJ-NP-X])(?![A-Z])[\s,;:]*(?=(?:E\W*)?\d{6})(.*)")
_MILITARY = re.compile(r"(?:MGRS\W*)?(\d\d?)\s*([C-HJ-NP-X])\s*([A-HJ-NP-Z])([A-HJ-NP-V])\s*(\d{1,5})\s*(\d{1,5})")
_METRES = re.compile(r"\d{5,8}(?:\.\d+)?")


def read_grid(text: str, system: str) -> Box | None:
    """None where the text is no such reference. Raises `ValueError` for one that leads nowhere."""
    text = text.upper()
    if match := _MILITARY.fullmatch(text):
        return _military(int(match[1]), match[2], match[3], match[4], match[5] + match[6])
    if not (match := _ZONE.fullmatch(text) or _ZONE.fullmatch(f"{system.upper()} {text}")):
        return None
    zone, band, numbers = int(match[1]), match[2], _METRES.findall(match[3])
    # "S" is the band of the Mediterranean, and elsewhere stands for the south.
    is_south = band < "N" or (band == "S" and not (numbers[1:] and 3_540_000 <= float(numbers[1]) <= 4_440_000))
    return in_metres(match[3], _zone(zone, is_south))


def in_metres(text: str, system: str) -> Box:
    """Around pairs of an easting and a northing."""
    numbers = [
        float(number)
        for number in _METRES.findall(re.sub(r"(?<![\d.])(\d{1,3}),(\d{3})(?:,(\d{3}))?\b", r"\1\2\3", text))
    ]
    if not numbers or len(numbers) % 2:
        raise ValueError("an easting and a northing are needed")
    return union(_placed((x, y, x, y), system) for x, y in zip(numbers[::2], numbers[1::2], strict=True))


def _placed(bounds: tuple[float, float, float, float], system: str) -> Box:
    box = in_wgs84(bounds, system)
    if box is None or not is_meant_for(box, system):
        raise ValueError("they lie outside the region of their reference system")
    return box


def _zone(zone: int, is_south: bool) -> str:
    if not 1 <= zone <= 60:
        raise ValueError(f"there is no zone {zone}")
    return f"EPSG:{(32700 if is_south else 32600) + zone}"


def _military(zone: int, band: str, column: str, row: str, digits: str) -> Box:
    if len(digits) % 2:
        raise ValueError("the easting and the northing must have as many digits")
    half = len(digits) // 2
    side = 10 ** (5 - half)
    x = (_COLUMNS.index(column) % 8 + 1) * 100_000 + int(digits[:half]) * side
    y = (_COLUMNS.index(row) - (0 if zone % 2 else 5)) % 20 * 100_000 + int(digits[half:]) * side
    # The letters of the rows repeat every 2,000 km, and the band says which run is meant.
    middle = (_BANDS.index(band) * 8 - 76) * 110_900 % 10_000_000
    y += round((middle - y) / 2_000_000) * 2_000_000
    return _placed((x, y, x + side, y + side), _zone(zone, band < "N"))
