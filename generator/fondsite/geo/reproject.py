"""Shapes into WGS 84, cut at the antimeridian and closed round the poles. They are arrays of shapely's geometries."""

from typing import Any

import numpy as np
import shapely

from fondsite.geo.systems import system, transformer

Shapes = Any
_STEPS = 64
"""A straight line on a map is a curve on the globe, so none stays longer than this share of the data's width."""


def unwrapped(shapes: Shapes) -> Shapes:
    """In degrees, a small shape that leaps from 179 to -179 goes on to 181."""
    west, south, east, north = shapely.bounds(shapes).T
    leaping = (
        (east - west > 270) & (north - south < 60) & (west >= -180) & (east <= 180) & (south >= -90) & (north <= 90)
    )
    for place in np.flatnonzero(leaping):
        parts = shapely.get_parts(shapes[place])
        x = [shapely.get_coordinates(part)[:, 0] for part in parts]
        steps = np.concatenate([np.abs(np.diff(one)) for one in x])
        if ((steps > 270) & (steps < 360)).any():
            shapes[place] = shapely.transform(shapes[place], lambda at: at + np.outer(at[:, 0] < 0, (360, 0)))
    return shapes


def to_wgs84(shapes: Shapes, crs: str) -> Shapes:
    """A shape that has no place on Earth becomes None."""
    convert, is_projected = transformer(crs).transform, system(crs).is_projected
    shapes = _finite(shapes.copy())
    if not shapely.get_num_coordinates(shapes).any():
        return shapes
    west, south, east, north = shapely.total_bounds(shapes)
    if is_projected and (span := max(east - west, north - south)) > 20_000:
        shapes = shapely.segmentize(shapes, span / _STEPS)
    shapes = _finite(shapely.transform(shapes, lambda at: np.clip(np.column_stack(convert(*at.T)), -1e9, 1e9)))
    west, south, east, north = shapely.bounds(shapes).T
    astray = (south < -91) | (north > 91) | (west < -541) | (east > 541)
    shapes[astray] = None
    for place in np.flatnonzero(~astray & ((west < -180) | (east > 180) | (is_projected & (east - west > 180)))):
        parts = shapely.get_parts(shapely.get_parts(shapes[place]))
        pieces = [piece for part in parts for piece in _cut(_continuous(part) if is_projected else part)]
        shapes[place] = shapely.union_all(pieces)
    return shapes


def _finite(shapes: Shapes) -> Shapes:
    coordinates, owners = shapely.get_coordinates(shapes, return_index=True)
    shapes[owners[~np.isfinite(coordinates).all(axis=1)]] = None
    return shapes


def _continuous(part: Any) -> Any:
    """With longitudes that run on past the antimeridian, where a projection made them leap."""
    if part.geom_type != "Polygon":
        return shapely.transform(part, lambda at: np.column_stack((np.unwrap(at[:, 0], period=360), at[:, 1])))
    filled = []
    for ring in shapely.get_rings(part):
        x, y = shapely.get_coordinates(ring).T
        x = np.unwrap(x, period=360)
        if abs(x[-1] - x[0]) > 180:  # It runs round a pole.
            x, y = np.append(x, (x[-1], x[0])), np.append(y, [np.copysign(90, y.mean())] * 2)
        filled.append(shapely.union_all(_cut(shapely.Polygon(np.column_stack((x, y))))))
    return shapely.difference(filled[0], shapely.union_all(filled[1:])) if filled else part


def _cut(part: Any) -> list[Any]:
    valid, dimensions = shapely.make_valid(part), shapely.get_dimensions(part)
    pieces = []
    for turn in (-360, 0, 360):
        piece = shapely.intersection(valid, shapely.box(turn - 180, -90, turn + 180, 90))
        found = shapely.get_parts(shapely.get_parts(shapely.transform(piece, lambda at, x=turn: at - (x, 0))))
        pieces += [one for one in found if not one.is_empty and shapely.get_dimensions(one) == dimensions]
    return pieces
