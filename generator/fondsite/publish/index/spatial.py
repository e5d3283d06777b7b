"""The spatial index: a packed tree of two levels, sorted into tiles so that near boxes share a leaf."""

import math
from collections import defaultdict

from fondsite.geo.box import Box, union
from fondsite.publish.index.encoding import as_json, store
from fondsite.publish.writer import Writer

_LEAF_SIZE = 200

Extent = tuple[Box, list[int]]
"""A box with its record's number, then those of the record's ancestors."""


def write_spatial_index(extents: list[Extent], writer: Writer) -> str | None:
    """Returns the name of the root, or None where nothing is on the map."""
    if not extents:
        return None
    # One world map in a leaf would make every search fetch that leaf, so large boxes keep to themselves.
    by_size = defaultdict(list)
    for extent in extents:
        width = (extent[0].east - extent[0].west) % 360.001
        by_size[(width > 1) + (width > 20)].append(extent)
    leaves = [leaf for _, alike in sorted(by_size.items()) for leaf in _tiles(alike)]
    root = {
        "bounds": union(box for box, _ in extents),
        "leaves": [
            (union(box for box, _ in leaf), store(writer, as_json([(*box, *records) for box, records in leaf])))
            for leaf in leaves
        ],
    }
    return store(writer, as_json(root))


def _tiles(extents: list[Extent]) -> list[list[Extent]]:
    extents = sorted(extents, key=lambda extent: extent[0].west)
    strip_size = math.ceil(math.sqrt(len(extents) / _LEAF_SIZE)) * _LEAF_SIZE
    strips = (
        sorted(extents[start : start + strip_size], key=lambda extent: extent[0].south)
        for start in range(0, len(extents), strip_size)
    )
    return [strip[start : start + _LEAF_SIZE] for strip in strips for start in range(0, len(strip), _LEAF_SIZE)]
