"""The ground that a record covers: one or several boxes, each perhaps with an outline inside it."""

from itertools import pairwise
from typing import Literal, NamedTuple

from fondsite.geo.box import Box

GRID = 255
"""An outline's corners lie on a grid of so many steps across its box, so that each takes two bytes."""

Basis = Literal["data", "held", "stated", "gazetteer"]
Ring = list[tuple[float, float]]


class Footprint(NamedTuple):
    box: Box
    basis: Basis
    rings: tuple[bytes, ...] = ()
    """The x and y of each corner. An outer ring runs anticlockwise and its holes, which follow it, clockwise.
    Without any, the footprint is its box. With some, the box does not cross the antimeridian."""

    def polygons(self) -> list[list[Ring]]:
        """Cut at the antimeridian, as GeoJSON has them."""
        west, south, east, north = self.box
        if not self.rings:
            spans = [(west, east)] if west <= east else [(west, 180.0), (-180.0, east)]
            return [[[(w, south), (e, south), (e, north), (w, north), (w, south)]] for w, e in spans]
        polygons: list[list[Ring]] = []
        for ring in self.rings:
            steps = list(zip(ring[::2] + ring[:1], ring[1::2] + ring[1:2], strict=True))
            if sum(a * d - b * c for (a, b), (c, d) in pairwise(steps)) > 0:
                polygons.append([])
            polygons[-1].append([(_between(west, east, x), _between(south, north, y)) for x, y in steps])
        return polygons


def _between(low: float, high: float, steps: int) -> float:
    return low * (1 - steps / GRID) + high * (steps / GRID)
