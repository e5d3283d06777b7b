"""Lays out the relations of a database: each table stands above those that it refers to."""

import unicodedata
from collections import defaultdict
from dataclasses import dataclass, field
from itertools import pairwise
from typing import NamedTuple

from fondsite.public.text import clip

MOST_TABLES = 120
"""Beyond this a diagram shows nothing that the list of tables does not show better."""
HEIGHT = 34
_STEP, _GAP, _MARGIN = 84, 18, 26
_LETTER, _PADDING = 8, 22
_SWEEPS = 6


class Box(NamedTuple):
    table: int
    label: str
    x: int
    y: int
    width: int


class Diagram(NamedTuple):
    width: int
    height: int
    boxes: list[Box]
    arrows: list[str]
    """As SVG paths."""
    box_height: int = HEIGHT


@dataclass(eq=False)
class _Stop:
    """A table, or the place at which an arrow passes a rank, so that it crosses no table."""

    rank: int
    width: int = 0
    x: float = 0
    neighbours: "list[_Stop]" = field(default_factory=list)

    @property
    def top(self) -> int:
        return _MARGIN // 2 + self.rank * _STEP


def draw(names: list[str], keys: list[tuple[int, int]]) -> Diagram | None:
    """`keys` has the places in `names` of each table that refers and of its target."""
    pairs = sorted(set(keys))
    labels = {table: clip(names[table], 28) for table in sorted({table for pair in pairs for table in pair})}
    if not 0 < len(labels) <= MOST_TABLES:
        return None
    ranks = _ranks(list(labels), pairs)
    stops = {table: _Stop(ranks[table], _width(label)) for table, label in labels.items()}
    routes = []
    for source, target in (pair for pair in pairs if pair[0] != pair[1]):
        step = 1 if ranks[target] > ranks[source] else -1
        between = [_Stop(rank) for rank in range(ranks[source] + step, ranks[target], step)]
        routes.append(route := [stops[source], *between, stops[target]])
        for one, other in pairwise(route):
            one.neighbours.append(other)
            other.neighbours.append(one)
    width = _spread(list(dict.fromkeys([*stops.values(), *(stop for route in routes for stop in route)])))
    boxes = [
        Box(table, labels[table], round(one.x - one.width / 2), one.top, one.width) for table, one in stops.items()
    ]
    loops = [f"M{box.x + box.width} {box.y + 9}c20 -6 20 22 0 16" for box in boxes if (box.table, box.table) in pairs]
    height = max(box.y for box in boxes) + HEIGHT + _MARGIN // 2
    return Diagram(width, height, boxes, [*map(_path, routes), *loops])


def _width(label: str) -> int:
    wide = sum(1.75 if unicodedata.east_asian_width(one) in "WF" else 1.2 if one.isupper() else 1 for one in label)
    return round(wide * _LETTER) + _PADDING


def _ranks(tables: list[int], pairs: list[tuple[int, int]]) -> dict[int, int]:
    """The longest way down from each table. Of a circle of keys, one has to point up."""
    targets = defaultdict(list)
    for source, target in pairs:
        targets[source].append(target)
    heights: dict[int, int] = {}
    downward = defaultdict(list)

    def height(table: int, trail: tuple[int, ...]) -> int:
        if table not in heights:
            downward[table] = [one for one in targets[table] if one != table and one not in trail]
            heights[table] = max((height(one, (*trail, table)) + 1 for one in downward[table]), default=0)
        return heights[table]

    tallest = max(height(table, ()) for table in tables)
    ranks: dict[int, int] = {}
    # A table then moves up to just below the lowest of those that refer to it, which keeps the arrows short.
    for table in sorted(tables, key=lambda table: -heights[table]):
        above = [ranks[one] for one in ranks if table in downward[one]]
        ranks[table] = max(above) + 1 if above else tallest - heights[table]
    return ranks


def _spread(stops: list[_Stop]) -> int:
    """Sorts each rank by where its neighbours are, several times over. Returns the width of the widest."""
    ranks = defaultdict(list)
    for stop in stops:
        ranks[stop.rank].append(stop)
    spans = {rank: sum(stop.width + _GAP for stop in row) - _GAP for rank, row in ranks.items()}
    width = max(spans.values()) + 2 * _MARGIN
    for sweep in range(_SWEEPS):
        for rank, row in sorted(ranks.items(), reverse=bool(sweep % 2)):
            if sweep:
                row.sort(key=lambda stop: sum(one.x for one in stop.neighbours or [stop]) / (len(stop.neighbours) or 1))
            slack = (width - 2 * _MARGIN - spans[rank]) / (len(row) + 1)
            left = _MARGIN + slack
            for stop in row:
                stop.x, left = left + stop.width / 2, left + stop.width + _GAP + slack
    return width


def _path(route: list[_Stop]) -> str:
    is_down = route[-1].rank > route[0].rank
    leave, enter = (HEIGHT, 0) if is_down else (0, HEIGHT)
    parts: list[str] = []
    for one, other in pairwise(route):
        start, end = one.top + leave, other.top + enter
        middle, x, to = (start + end) // 2, _port(one, other), _port(other, one)
        parts.append(f"{'L' if parts else 'M'}{x} {start}C{x} {middle} {to} {middle} {to} {end}")
    return "".join(parts)


def _port(stop: _Stop, toward: _Stop) -> int:
    """Arrows meet a table on the side from which they come, so that their heads stay apart."""
    return round(stop.x + max(-0.4, min(0.4, (toward.x - stop.x) / 600)) * stop.width)
