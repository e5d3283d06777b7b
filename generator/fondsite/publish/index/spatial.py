"""The spatial index: a packed tree of two levels, sorted into tiles so that near footprints share a leaf."""

import math
from array import array
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from fondsite.geo.box import Box, union
from fondsite.publish import urls
from fondsite.publish.areas import footprints_of
from fondsite.publish.index.encoding import Numbers, as_json, compress, name_of, sections, store, varints
from fondsite.publish.index.steps import zigzag
from fondsite.publish.outline import Outline
from fondsite.publish.writer import Writer

_LEAF_SIZE = 256
_OUTLINES_PER_FILE = 64
_SPOTS_PER_FILE = 4096
_UNIT = 1_000_000
_SPOT_UNIT = 10_000
_OVERVIEW_CELLS = 48


@dataclass
class Placings:
    """A collection's footprints. Records are numbered within it."""

    records: Numbers
    boxes: Numbers
    """In millionths of a degree. Across the antimeridian the east runs on past 180."""
    outlines: list[bytes]
    parents: Numbers
    """For each record of the collection, the distance back to its parent, or 0."""
    totals: Numbers
    """For each, the number of its footprints and its descendants'."""
    bounds: Box


def placings_of(outline: Outline) -> Placings | None:
    if not (bounds := outline.nodes[0].extent):
        return None
    records, sides, outlines = array("I"), array("d"), []
    parents, totals = [0] * len(outline.nodes), [0] * len(outline.nodes)
    for node in reversed(outline.nodes):
        if not node.extent:
            continue
        for (west, south, east, north), rings in dict.fromkeys(
            (one.box, one.rings) for one in footprints_of(node.record)
        ):
            records.append(node.number)
            sides.extend((west, south, east if west <= east else east + 360, north))
            outlines.append(b"".join(bytes([len(ring) // 2]) + ring for ring in rings))
            totals[node.number] += 1
        if node.parent is not None:
            parents[node.number] = node.number - node.parent
            totals[node.parent] += totals[node.number]
    boxes = np.round(np.array(sides) * _UNIT).astype(np.int32).reshape(-1, 4)
    return Placings(np.array(records), boxes, outlines, np.array(parents, np.int32), np.array(totals, np.int32), bounds)


def write_spatial_index(placed: list[tuple[int, Placings]], size: int, writer: Writer) -> str | None:
    """`placed` has each collection's first record. Returns the name of the root, if anything is on the map."""
    if not placed:
        return None
    parents, totals = np.zeros(size, np.int32), np.zeros(size, np.int32)
    for base, one in placed:
        parents[base : base + len(one.parents)], totals[base : base + len(one.parents)] = one.parents, one.totals
    every = Placings(
        np.concatenate([one.records.astype(np.int64) + base for base, one in placed]),
        np.concatenate([one.boxes for _, one in placed]).astype(np.int64),
        [outline for _, one in placed for outline in one.outlines],
        *(parents, totals, union(one.bounds for _, one in placed)),
    )
    root = {"bounds": every.bounds, "leaves": [_leaf(every, rows, writer) for rows in _tiles(every.boxes)]}
    return store(writer, as_json(root | _spots(every, writer)))


def _tiles(boxes: Numbers) -> Iterator[Numbers]:
    # One world map in a leaf would make every search fetch that leaf, so large boxes keep to themselves.
    sizes = np.digitize((boxes[:, 2:] - boxes[:, :2]).max(axis=1) / _UNIT, (0.05, 0.3, 2, 20))
    for size in np.unique(sizes):
        alike = np.flatnonzero(sizes == size)
        alike = alike[np.argsort(boxes[alike, 0], kind="stable")]
        strip_size = math.ceil(math.sqrt(len(alike) / _LEAF_SIZE)) * _LEAF_SIZE
        for strip in np.split(alike, range(strip_size, len(alike), strip_size)):
            yield from np.split(
                strip[np.argsort(boxes[strip, 1], kind="stable")], range(_LEAF_SIZE, len(strip), _LEAF_SIZE)
            )


def _leaf(every: Placings, rows: Numbers, writer: Writer) -> tuple[object, ...]:
    boxes, records = every.boxes[rows], every.records[rows]
    table = above = np.unique(records)
    while len(above := np.setdiff1d(above - every.parents[above], table)):
        table = np.union1d(table, above)
    outlines = [every.outlines[row] for row in rows.tolist()]
    content = sections(
        *(varints(zigzag(boxes[:, axis])) for axis in (0, 1)),
        *(varints(boxes[:, axis + 2] - boxes[:, axis]) for axis in (0, 1)),
        varints(np.array([len(outline) for outline in outlines])),
        varints(np.searchsorted(table, records)),
        varints(np.diff(table, prepend=0)),
        varints(np.arange(len(table)) - np.searchsorted(table, table - every.parents[table])),
        varints(every.totals[table]),
    )
    name = name_of(content + b"".join(outlines))
    writer.write(f"{urls.INDEX}/{name}.bin", compress(content))
    for number, start in enumerate(range(0, len(rows), _OUTLINES_PER_FILE)):
        if some := b"".join(outlines[start : start + _OUTLINES_PER_FILE]):
            writer.write(f"{urls.INDEX}/{name}.{number}.bin", compress(some))
    # To a hundredth of a degree, which keeps the root small.
    low, high = boxes[:, :2].min(axis=0) // 10_000, -(-boxes[:, 2:].max(axis=0) // 10_000)
    return *low.tolist(), *high.tolist(), name


def _spots(every: Placings, writer: Writer) -> dict[str, object]:
    """The middle of each footprint, by record, to draw the results of a search that names no area."""
    order = np.argsort(every.records, kind="stable")
    records, middles = (
        every.records[order],
        (every.boxes[order, :2] + every.boxes[order, 2:]) // (2 * _UNIT // _SPOT_UNIT),
    )
    middles[:, 0] = (middles[:, 0] + 180 * _SPOT_UNIT) % (360 * _SPOT_UNIT) - 180 * _SPOT_UNIT
    spots = []
    for start in range(0, len(records), _SPOTS_PER_FILE):
        some, (x, y) = records[start : start + _SPOTS_PER_FILE], middles[start : start + _SPOTS_PER_FILE].T
        content = sections(varints(np.diff(some, prepend=0)), varints(zigzag(x)), varints(zigzag(y)))
        spots.append((int(some[0]), int(some[-1]), store(writer, content)))
    side = max(np.ptp(middles, axis=0).max() // _OVERVIEW_CELLS, 1)
    cells = np.unique(middles // side, axis=0, return_inverse=True)[1].ravel()
    counts = np.bincount(np.unique(np.column_stack((cells, records)), axis=0)[:, 0])
    means = (np.round(np.bincount(cells, axis) / np.bincount(cells) / _SPOT_UNIT, 4).tolist() for axis in middles.T)
    return {"spots": spots, "overview": store(writer, as_json(list(zip(*means, counts.tolist(), strict=True))))}
