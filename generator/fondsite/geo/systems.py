"""Coordinate reference systems, and the way from them to WGS 84."""

import math
import re
from functools import lru_cache
from typing import Any

from fondsite.geo.box import Box, union

Bounds = tuple[float, float, float, float]

_NICKNAMES = {"TWD97": "EPSG:3826", "TWD67": "EPSG:3828"}
_TWD67 = re.compile(r"TWD\W?_?(19)?67|Taiwan.Datum.1967", re.I)
# PROJ knows no shift from TWD67 to WGS 84, and would put such data 850 m out. This one, in metres, agrees to 2 m
# with EPSG's offset between the two national grids (EPSG:15487).
_TWD67_SHIFT = (-752, -358, -179)
_SAMPLES = 200


@lru_cache(maxsize=64)
def system(written: str) -> Any:
    """A `pyproj.CRS`, or None where PROJ knows none such or it is not tied to the Earth."""
    import pyproj

    # A PROJ string may name any file as its grid.
    if re.search(r"(?:grids|init|file)\s*=\s*\S*[/\\]|PARAMETERFILE\[[^\]]*[/\\]", written, re.I):
        return None
    try:
        crs = pyproj.CRS.from_user_input(_NICKNAMES.get(written.upper().replace(" ", ""), written))
    except (pyproj.exceptions.CRSError, ValueError):
        return None
    is_usable = (crs.is_geographic or crs.is_projected) and not crs.name.lower().startswith("undefined")
    return crs if is_usable else None


def name_of(written: str) -> str:
    crs = system(written)
    code = crs.to_authority(min_confidence=90)
    name = crs.name if crs.name not in ("unknown", "unnamed") else getattr(crs.coordinate_operation, "method_name", "")
    return f"{name.replace('_', ' ')} ({':'.join(code)})" if code else name.replace("_", " ")


@lru_cache(maxsize=64)
def transformer(written: str) -> Any:
    """To longitude and latitude. Raises `ValueError` where there is no way."""
    import pyproj
    import pyproj.network
    from pyproj.crs.coordinate_operation import ToWGS84Transformation

    pyproj.network.set_network_enabled(False)  # type: ignore[attr-defined]
    if (crs := system(written)) is None:
        raise ValueError(f'the reference system "{written[:60]}" is unknown')
    try:
        if not crs.is_bound and _TWD67.search(f"{crs.name} {crs.geodetic_crs.name} {crs.geodetic_crs.datum.name}"):
            crs = pyproj.crs.BoundCRS(crs, "EPSG:4326", ToWGS84Transformation(crs.geodetic_crs, *_TWD67_SHIFT))
        return pyproj.Transformer.from_crs(crs, "EPSG:4326", always_xy=True)
    except pyproj.exceptions.ProjError:
        raise ValueError("its reference system cannot be converted to WGS 84") from None


def in_wgs84(bounds: Bounds, written: str) -> Box | None:
    """None where some of the edge has no place on Earth under that reference system."""
    import pyproj

    try:
        box = transformer(written).transform_bounds(*bounds, densify_pts=101)
    except (pyproj.exceptions.ProjError, ValueError):
        return None
    if not all(map(math.isfinite, box)) or max(map(abs, box[1::2])) > 91 or max(map(abs, box[::2])) > 541:
        return None
    return wrapped(*box)


def part_on_earth(bounds: Bounds, written: str) -> Box | None:
    """For a satellite's view or an oval world map, whose corners lie in space."""
    import numpy as np

    if not system(written).is_projected:
        return None
    try:
        grid = np.meshgrid(np.linspace(*bounds[::2], _SAMPLES), np.linspace(*bounds[1::2], _SAMPLES))
        x, y = transformer(written).transform(*grid)
    except ValueError:
        return None
    found = np.isfinite(x) & np.isfinite(y)
    if found.mean() < 0.5:
        return None
    south, north = float(y[found].min()), float(y[found].max())
    return wrapped(*union(Box(west, south, west + 1, north) for west in set(np.floor(x[found]).tolist())))


def is_meant_for(box: Box, written: str) -> bool:
    """Whether a box lies near the region that a reference system was made for."""
    if not (region := system(written).area_of_use):
        return True
    margin = 5
    reach = (region.east - region.west) % 360.001 + 2 * margin
    return bool(
        (box.west - region.west + margin) % 360 <= reach and region.south - margin <= box.south <= region.north + margin
    )


def wrapped(west: float, south: float, east: float, north: float) -> Box:
    """From longitudes that may run past the antimeridian, to a millionth of a degree."""
    if east - west >= 359.999:
        west, east = -180.0, 180.0
    west, east = (x if abs(round(x, 6)) <= 180 else (x + 180) % 360 - 180 for x in (west, east))
    return Box(*(round(float(side), 6) + 0.0 for side in (west, max(south, -90.0), east, min(north, 90.0))))
