"""Reads GeoJSON without GDAL, which would fetch a reference system that the file links to."""

import json
import re
from collections.abc import Iterator
from typing import Any

import numpy as np
import shapely

from fondsite.geo.features import Features, text_of
from fondsite.geo.staging import Staged


def read_geojson(one: Staged, with_columns: bool) -> Iterator[Features]:
    data = one.path.read_bytes()
    try:
        text, is_raw = text_of(data), False
    except ValueError:
        text, is_raw = re.sub(r'(?<=[\x81-\xfe])\\(?!["\\u])', r"\\\\", data.decode("latin-1")), True
    document = json.loads(text, strict=False)
    features = document.get("features") or [document if "geometry" in document else {"geometry": document}]
    features = [feature for feature in features if isinstance(feature, dict)]
    shapes = shapely.from_geojson([json.dumps(_flat(one.get("geometry"))) for one in features], on_invalid="ignore")
    rows = [row if isinstance(row := feature.get("properties"), dict) else {} for feature in features]
    names = dict.fromkeys(name for row in rows for name in row) if with_columns else {}
    crs: str | None = "EPSG:4326"
    if isinstance(stated := document.get("crs"), dict) and isinstance(named := stated.get("properties"), dict):
        crs = str(named["name"]) if "name" in named else f"EPSG:{named['code']}" if "code" in named else None
    elif shapely.get_num_coordinates(shapes).any() and np.abs(shapely.total_bounds(shapes)).max() > 361:
        crs = None  # The format prescribes degrees, and these are none.
    columns = {name: [row.get(name) for row in rows] for name in names}
    yield Features(one.name, shapes, crs, columns, one.path, is_raw)


def _flat(value: Any) -> Any:
    """Without heights, and with closed rings, as GEOS wants it."""
    if isinstance(value, dict):
        flat = {key: _flat(value[key]) for key in ("type", "coordinates", "geometries") if key in value}
        polygons = {"Polygon": [flat.get("coordinates")], "MultiPolygon": flat.get("coordinates")}
        for ring in (ring for polygon in polygons.get(str(flat.get("type"))) or () for ring in polygon or ()):
            ring += ring[:1] if ring[:1] != ring[-1:] else ()
        return flat
    if isinstance(value, list) and value:
        return [_flat(item) for item in value] if isinstance(value[0], list | dict) else value[:2]
    return value
