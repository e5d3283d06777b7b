"""A box on the globe. West is greater than east where it crosses the antimeridian."""

import math
from collections.abc import Iterable
from typing import NamedTuple


class Box(NamedTuple):
    west: float
    south: float
    east: float
    north: float


def union(boxes: Iterable[Box]) -> Box:
    """The narrowest box around one or more boxes: all the way round but for the widest gap between them."""
    boxes = list(boxes)
    spans = sorted(
        span
        for box in boxes
        for span in ([(box.west, box.east)] if box.west <= box.east else [(box.west, 180.0), (-180.0, box.east)])
    )
    west, east = spans[0][0], max(end for _, end in spans)
    widest, reached = 360 - (east - west), spans[0][1]
    for start, end in spans:
        if start - reached > widest:
            widest, west, east = start - reached, start, reached
        reached = max(reached, end)
    return Box(west, min(box.south for box in boxes), east, max(box.north for box in boxes))


def widened(box: Box) -> Box:
    """Outward to a 0.1° grid, and at least one cell wide, so that even a point on a grid line is hidden."""
    west, south = math.floor(round(box.west * 10, 6)), math.floor(round(box.south * 10, 6))
    east, north = math.ceil(round(box.east * 10, 6)), math.ceil(round(box.north * 10, 6))
    if box.west > box.east and west <= east:
        west, east = -1800, 1800
    if west == east:
        west, east = (west - 1, east) if east == 1800 else (west, east + 1)
    if south == north:
        south, north = (south - 1, north) if north == 900 else (south, north + 1)
    return Box(west / 10, south / 10, east / 10, north / 10)
