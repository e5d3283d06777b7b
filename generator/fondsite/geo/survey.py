"""Where a data set lies in its own coordinates, and what that is in WGS 84."""

import math
from dataclasses import dataclass

from fondsite.geo.box import Box, union

Bounds = tuple[float, float, float, float]


@dataclass(frozen=True, slots=True)
class Survey:
    parts: tuple[Bounds, ...]
    """One box for all the data, or several where it may lie on both sides of the antimeridian."""
    crs: str | None

    def same_place(self, other: "Survey") -> bool:
        """Whether both have the same native bounds, as one data set in two formats has."""
        mine, theirs = enclosing(self.parts), enclosing(other.parts)
        slack = max(mine[2] - mine[0], mine[3] - mine[1]) / 100 + 1e-6
        return all(abs(a - b) <= slack for a, b in zip(mine, theirs, strict=True))


def enclosing(parts: "tuple[Bounds, ...] | list[Bounds]") -> Bounds:
    wests, souths, easts, norths = zip(*parts, strict=True)
    return min(wests), min(souths), max(easts), max(norths)


def in_wgs84(survey: Survey, crs: str) -> Box | None:
    """None where the bounds have no place on Earth under that reference system."""
    import pyproj
    import pyproj.network

    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    try:
        transformer = pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
        boxes = [transformer.transform_bounds(*part, densify_pts=101) for part in survey.parts]
    except pyproj.exceptions.ProjError:
        return None
    if not all(all(map(math.isfinite, box)) and max(map(abs, box[1::2])) < 91 for box in boxes):
        return None
    return Box(*(round(value, 6) + 0.0 for value in union(_wrapped(*box) for box in boxes)))


def _wrapped(west: float, south: float, east: float, north: float) -> Box:
    if east - west >= 359.999:
        west, east = -180.0, 180.0
    west, east = (x if abs(x) <= 180 else (x + 180) % 360 - 180 for x in (west, east))
    return Box(west, max(south, -90.0), east, min(north, 90.0))
