"""An extent that a description states."""

import re
from contextlib import suppress

from fondsite.geo import systems
from fondsite.geo.angles import ANGLE, degrees, tidy
from fondsite.geo.box import Box, union
from fondsite.geo.footprint import Footprint
from fondsite.geo.grids import in_metres, read_grid

_SYSTEM = re.compile(r"EPSG\W*(?:0/)?(\d{4,5})|TWD\s?([69]7)", re.I)
_ASIDES = re.compile(
    r"(?:WGS|NAD|ETRS|TWD)\W?\d+|EPSG\W*\d+|(?<![\d:])1\s?:\s?(?:\d{1,3}(?:[, .]\d{3})+|\d{3,})(?![\d:])|\bTM2\b", re.I
)
_SUBFIELD = re.compile(r"[$‡ǂ|]\s?([defg])\s*([^$‡ǂ|]+)")
_SIGNED = r"[-+]?\d+(?:[.,]\d+)?"
_SIDE = re.compile(rf"\b(west|south|east|north)[a-z]*\s*[:=]?\s*({_SIGNED})(?![\d.]*\s*°\s*\d)", re.I)
_AXIS = re.compile(rf"(?:\b(lat|lon|lng)[a-z]*|([緯經])度)\.?\s*[:=：]?\s*({_SIGNED})", re.I)
_BEFORE = re.compile(rf"(?<![A-Za-z])[NSEW]\s*{ANGLE}")
_AFTER = re.compile(rf"{ANGLE}\s*[NSEW](?![A-Za-z])")
_TO = r"\s*(?:--|[–—~至]|to|(?<=[°'\"分度])\s*-)\s*"
_WKT = re.compile(r"(?:MULTI)?(?:POINT|LINESTRING|POLYGON)\s*\(", re.I)


def read_coordinates(text: str, system: str = "") -> tuple[Footprint, ...]:
    """`system` is what the source says of them, if anything. Raises `ValueError`, which says what is wrong."""
    crs = _named_system(f"{system} {text}")
    text = _ASIDES.sub(" ", text).strip(" ,;:()") if not _WKT.match(text) else text
    if _WKT.match(text):
        return _well_known(text, crs or "EPSG:4326")
    if box := read_grid(tidy(text), _ASIDES.sub("", system).strip(" /")):
        return (Footprint(box, "stated"),)
    if crs and systems.system(crs).is_projected and re.search(r"(?<![\d.NSEW])\d{3},?\d{3}", text):
        return (Footprint(in_metres(text, crs), "stated"),)
    box = _in_degrees(text)
    if crs and box.west <= box.east:
        box = systems.in_wgs84(box, systems.system(crs).geodetic_crs.to_wkt()) or box
    return (Footprint(box, "stated"),)


def _named_system(text: str) -> str | None:
    if not (match := _SYSTEM.search(text)) or match[1] == "4326":
        return None
    crs = f"EPSG:{match[1]}" if match[1] else f"TWD{match[2]}"
    if systems.system(crs) is None:
        raise ValueError(f"the reference system {crs} is unknown")
    return crs


def _well_known(text: str, crs: str) -> tuple[Footprint, ...]:
    import shapely

    from fondsite.geo.outline import footprints_of
    from fondsite.geo.reproject import to_wgs84, unwrapped

    shapes = to_wgs84(unwrapped(shapely.from_wkt([text], on_invalid="ignore")), crs)
    if not (found := footprints_of(shapes, "stated")):
        raise ValueError("this is no valid shape, with the longitude first")
    return found


def _in_degrees(text: str) -> Box:
    if len(coded := dict(_SUBFIELD.findall(text))) == 4:
        return box_of(coded["d"], coded["g"], coded["e"], coded["f"].rstrip(" ."))
    if len(sides := {side[0].lower(): value for side, value in _SIDE.findall(text)}) == 4:
        return box_of(*(sides[side] for side in "wsen"))
    text = tidy(text)
    if re.search(r"(?<![A-Za-z])[NSEW](?![A-Za-z])", text):
        return _by_hemispheres(text)
    axes = {(name or han).lower() in ("lat", "緯"): value for name, han, value in _AXIS.findall(text)}
    if len(axes) == 2:
        return box_of(axes[False], axes[True], axes[False], axes[True])
    return _by_order(text)


def box_of(west: str, south: str, east: str, north: str) -> Box:
    """Raises `ValueError`. Sides in the wrong order are put right, unless they lead across the antimeridian."""
    w, e = degrees(west, False), degrees(east, False)
    s, n = sorted((degrees(south, True), degrees(north, True)))
    return Box(e, s, w, n) if w > e and w * e > 0 and w - e < 90 else Box(w, s, e, n)


def _by_hemispheres(text: str) -> Box:
    # In "120°–121°E" one letter serves both ends.
    if re.match(r"[^\dNSEW]*[NSEW]\s*\d", text):
        pattern, text = _BEFORE, re.sub(rf"(([NSEW])\s*{ANGLE}){_TO}(?=\d)", r"\1 \2", text)
    else:
        pattern, text = _AFTER, re.sub(rf"({ANGLE}){_TO}(?={ANGLE}\s*([NSEW]))", r"\1\2 ", text)
    angles = pattern.findall(text)
    latitudes = [angle for angle in angles if "N" in angle or "S" in angle]
    longitudes = [angle for angle in angles if angle not in latitudes]
    if not latitudes or len(latitudes) != len(longitudes) or re.search(r"\d", pattern.sub("", text)):
        raise ValueError("each latitude needs a longitude, and each number its hemisphere")
    if len(angles) == 4 and (angles[0] in latitudes) == (angles[1] in latitudes):
        return box_of(longitudes[0], latitudes[0], longitudes[1], latitudes[1])
    corners = [box_of(x, y, x, y) for x, y in zip(longitudes, latitudes, strict=True)]
    if len(corners) == 2 and corners[0].west == -corners[1].west == -180:
        return box_of(longitudes[0], latitudes[0], longitudes[1], latitudes[1])
    return union(corners)


def _by_order(text: str) -> Box:
    """Numbers alone. The usual order is tried first, then those that are left where it gives no place on Earth."""
    if "°" in text:
        numbers = re.findall(rf"[-+]?{ANGLE}", re.sub(r"(\.\d+°|\"),?", r"\1;", text))
    else:
        has_decimal_commas = "." not in text and re.fullmatch(
            r"[-+]?\d+,\d+(?:(?:\s*[;/]\s*|,?\s+)[-+]?\d+,\d+)+", text
        )
        numbers = re.findall(_SIGNED if has_decimal_commas else r"[-+]?\d+(?:\.\d+)?", text.replace("--", " "))
    if len(numbers) == 2:
        orders = ["1010", "0101"]
    elif len(numbers) == 4 and re.match(r"ENVELOPE|[^/]*--[^/]*/", text, re.I):
        orders = ["0312"]
    elif len(numbers) == 4:
        in_pairs = re.fullmatch(r"[^,;/]+,[^,;/]+?(?:[;/]|\s+)[^,;/]+,[^,;/]+", text)
        orders = ["1032", "0123"] if in_pairs else ["0123", "1032", "0312"]
    else:
        raise ValueError("a latitude and a longitude are needed, or four sides")
    for order in orders:
        with suppress(ValueError):
            box = box_of(*(numbers[int(place)] for place in order))
            return box
    raise ValueError("they are not degrees of latitude and longitude, and no grid is named")
