"""Vector data as footprints, as GeoJSON of a bounded size, and as text. It runs in the helper process."""

import gzip
import json
import math
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from fondsite.enrich.geodata.attributes import attributes_of
from fondsite.enrich.readers.leaves import Leaf, parts
from fondsite.geo.box import Box
from fondsite.geo.outline import footprints_of
from fondsite.geo.reproject import Shapes, to_wgs84
from fondsite.geo.staging import Staged
from fondsite.geo.survey import plain_errors
from fondsite.geo.vectors import read_vectors
from fondsite.public.geodata import Excerpt, Layer, Rendering

PREVIEW_BYTES, PREVIEW_FEATURES = 2_000_000, 10_000
DOWNLOAD_BYTES = 24_000_000
"""Some hosts take no file of over 25 MiB."""
MOST_CHARACTERS = 5_000_000
_METRES_TO_A_DEGREE = 111_320
_BYTES_TO_A_CORNER, _BYTES_TO_A_FEATURE = 25, 90
_TYPES = {0: "point", 1: "line", 2: "polygon"}


def render_features(
    found: list[Staged], systems: tuple[str | None, ...], extent: Box | None, stem: Path
) -> Iterator[Leaf | Rendering | None]:
    """Each None only tells the build that the work goes on."""
    made, placed, left = Rendering(), [], MOST_CHARACTERS
    rows: list[bytes] = []
    with plain_errors(found):
        layers = [layer for one in found for layer in read_vectors(one, True)]
        for layer, crs in zip(layers, systems, strict=True):
            yield None
            columns = attributes_of(layer, extent)
            made.layers.append(Layer(layer.name, len(layer.shapes), list(columns)))
            text = _text(columns)[: max(left, 0)]
            left -= len(text)
            yield from parts(text, layer.name if len(layers) > 1 else "")
            if crs:
                placed.append(to_wgs84(layer.shapes, crs))
                values = zip(*columns.values(), strict=True) if columns else [()] * len(layer.shapes)
                named = {"layer": layer.name} if len(layers) > 1 else {}
                rows += (
                    json.dumps(
                        named | dict(zip(columns, row, strict=True)), ensure_ascii=False, separators=(",", ":")
                    ).encode()
                    for row in values
                )
        if placed:
            yield None
            shapes = np.concatenate(placed)
            made.footprints = footprints_of(shapes, "data")
            made.types = tuple(_TYPES[n] for n in np.unique(shapely.get_dimensions(shapes)).tolist() if n in _TYPES)
            yield None
            made.download = _write(shapes, rows, DOWNLOAD_BYTES, len(rows), stem.with_suffix(".download"))
            yield None
            made.preview = _write(shapes, rows, PREVIEW_BYTES, PREVIEW_FEATURES, stem.with_suffix(".preview"))
    yield made


def _text(columns: dict[str, list[Any]]) -> str:
    """A line for each feature. Measurements would only clutter the search."""
    worded = [column for column in columns.values() if any(isinstance(value, str) for value in column)]
    lines = (
        " · ".join(" ".join(str(value).split()) for value in row if value is not None)
        for row in zip(*worded, strict=True)
    )
    return "\n".join(dict.fromkeys(filter(None, lines)))


def _write(shapes: Shapes, rows: list[bytes], most_bytes: int, most_features: int, path: Path) -> Excerpt:
    """Lines are simplified first, up to a point. After that, features are left out evenly."""
    overhead = np.array([len(row) + _BYTES_TO_A_FEATURE for row in rows])
    least = overhead + _BYTES_TO_A_CORNER * np.minimum(shapely.get_num_coordinates(shapes), 8)
    count = min(len(rows), most_features, int(most_bytes / least.mean()))
    metres = 0
    while True:
        picked = np.linspace(0, len(rows) - 1, count).round().astype(int)
        kept = shapes[picked]
        if metres:
            # Where a shape is smaller than the tolerance, only the slower way keeps anything of it.
            quick = shapely.simplify(kept, metres / _METRES_TO_A_DEGREE, preserve_topology=False)
            lost = shapely.is_empty(quick)
            quick[lost] = shapely.simplify(shapely.convex_hull(kept[lost]), metres / _METRES_TO_A_DEGREE)
            kept = quick
        excess = (overhead[picked].sum() + _BYTES_TO_A_CORNER * shapely.get_num_coordinates(kept).sum()) / most_bytes
        if excess <= 1:
            break
        if metres < _coarsest(shapes):
            metres = metres * (5 if str(metres)[0] == "2" else 4) // 2 or 1  # 1, 2, 5, 10…
        else:
            count = math.floor(count / excess * 0.95)
    geometries = shapely.to_geojson(shapely.transform(shapely.orient_polygons(kept), lambda at: at.round(6)))
    features = (
        b'{"type":"Feature","properties":%b,"geometry":%b}' % (rows[place], (geometry or "null").encode())
        for place, geometry in zip(picked.tolist(), geometries, strict=True)
    )
    with path.open("wb") as file, gzip.GzipFile("", "wb", 6, file, 0) as stream:
        stream.write(b'{"type":"FeatureCollection","features":[\n%b\n]}\n' % b",\n".join(features))
    return Excerpt(path.name, count, metres)


def _coarsest(shapes: Shapes) -> float:
    west, south, east, north = np.nan_to_num(shapely.total_bounds(shapes))
    return float(max(east - west, north - south) * _METRES_TO_A_DEGREE / 300)
