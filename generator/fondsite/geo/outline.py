"""Simplifies any number of shapes to a few footprints that cover them all."""

import math
from functools import cache
from typing import Any

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from fondsite.geo.box import Box
from fondsite.geo.footprint import GRID, Basis, Footprint
from fondsite.geo.reproject import Shapes

MOST_FOOTPRINTS = 12
MOST_CORNERS = 80
_CELLS = 128
_FEW_CORNERS = 400
_SMALLEST = 5e-4
"""Below some 50 m, a box will do."""


def footprints_of(shapes: Shapes, basis: Basis) -> tuple[Footprint, ...]:
    """`shapes` are in WGS 84, and do not cross the antimeridian."""
    parts = shapely.get_parts(shapely.get_parts(shapes))
    parts = parts[~shapely.is_empty(parts)]
    if not len(parts):
        return ()
    bounds = shapely.bounds(parts)
    return tuple(sorted(_footprint(parts[group], basis) for group in _groups(bounds)))


def _groups(bounds: Any) -> list[Any]:
    """Parted at the widest gaps, so that a far island does not coarsen the outline of the mainland."""
    everything = np.arange(len(bounds))
    groups = [(*_widest_gap(bounds, everything), everything)]
    while len(groups) < MOST_FOOTPRINTS:
        groups.sort(key=lambda group: group[0])
        if not groups[-1][0]:
            break
        groups += [(*_widest_gap(bounds, half), half) for half in groups.pop()[1]]
    return [members for _, _, members in groups]


def _widest_gap(bounds: Any, members: Any) -> tuple[float, tuple[Any, ...]]:
    own = bounds[members]
    least = (own[:, 2:].max(axis=0) - own[:, :2].min(axis=0)).max() / 8
    best: tuple[float, tuple[Any, ...]] = (0.0, ())
    for axis in (0, 1) if len(members) > 1 else ():
        order = np.argsort(own[:, axis], kind="stable")
        gaps = own[order[1:], axis] - np.maximum.accumulate(own[order[:-1], axis + 2])
        if gaps.max() > max(best[0], least, _SMALLEST):
            best = float(gaps.max()), tuple(np.split(members[order], [gaps.argmax() + 1]))
    return best


def _footprint(parts: Shapes, basis: Basis) -> Footprint:
    millionths = np.round(shapely.total_bounds(parts) * 1e6, 3)
    sides = (*map(math.floor, millionths[:2]), *map(math.ceil, millionths[2:]))
    box = Box(*(max(-limit, min(side / 1e6, limit)) for side, limit in zip(sides, (180.0, 90.0) * 2, strict=True)))
    size = np.array((box.east - box.west, box.north - box.south))
    if size.min() < _SMALLEST:
        return Footprint(box, basis)
    cover = _cover(shapely.transform(parts, lambda at: np.clip((at - box[:2]) / size * GRID, 0, GRID)))
    frame = shapely.box(0, 0, GRID, GRID)
    # The margin allows for simplifying and for moving the corners to the grid. It grows until few corners are left.
    for margin in (1.5 * 1.4**step for step in range(12)):
        grown = cover.buffer(margin, quad_segs=2).simplify(margin * 0.9 - 0.75)
        outline = shapely.intersection(grown, frame, grid_size=1).simplify(0)
        if outline.area > 0.98 * frame.area:
            break
        polygons = [orient(one) for one in shapely.get_parts(outline) if one.geom_type == "Polygon"]
        rings = [shapely.get_coordinates(ring)[:-1] for ring in shapely.get_rings(polygons)]
        if sum(map(len, rings)) <= MOST_CORNERS and shapely.MultiPolygon(polygons).covers(cover):
            return Footprint(box, basis, tuple(ring.astype(np.uint8).tobytes() for ring in rings))
    return Footprint(box, basis)


def _cover(parts: Shapes) -> Any:
    """One valid shape over them all. For large data it is the cells of a grid that they meet, which is quick."""
    if shapely.get_num_coordinates(parts).sum() <= _FEW_CORNERS:
        return shapely.union_all(shapely.make_valid(parts))
    met = np.zeros(_CELLS**2, np.int8)
    for start in range(0, len(parts), 2000):
        met[_cells().query(parts[start : start + 2000], "intersects")[1]] = 1
    edges = np.diff(met.reshape(_CELLS, _CELLS), prepend=0, append=0)
    (rows, starts), (_, ends) = np.nonzero(edges > 0), np.nonzero(edges < 0)
    return shapely.union_all(shapely.box(*(np.array((starts, rows, ends, rows + 1)) * GRID / _CELLS)))


@cache
def _cells() -> Any:
    rows, columns = np.divmod(np.arange(_CELLS**2), _CELLS)
    return shapely.STRtree(shapely.box(*(np.array((columns, rows, columns + 1, rows + 1)) * GRID / _CELLS)))
