"""Reads staged vector data. Only the helper process calls it."""

import mmap
import re
import sqlite3
from collections.abc import Iterator
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from fondsite.geo.features import Features, text_of
from fondsite.geo.geojson import read_geojson
from fondsite.geo.reproject import unwrapped
from fondsite.geo.staging import Staged, stated_system
from fondsite.geo.systems import system

SUFFIXES = (".shp", ".gpkg", ".gml", ".kml", ".geojson")
MOST_FEATURES = 1_000_000
_DRIVERS = {"ESRI Shapefile", "GPKG", "GML", "LIBKML", "KML"}
_OPTIONS = {
    "GML_DOWNLOAD_SCHEMA": "NO",
    "GML_DOWNLOAD_WFS_SCHEMA": "NO",
    "GML_SKIP_RESOLVE_ELEMS": "ALL",
    "LIBKML_EXTERNAL_STYLE": "no",
    "LIBKML_RESOLVE_STYLE": "no",
    "SHAPE_RESTORE_SHX": "YES",
    "OGR_GEOMETRY_ACCEPT_UNCLOSED_RING": "YES",
}
# What a driver adds of its own.
_FURNITURE = {
    ".kml": {"tessellate", "extrude", "visibility", "drawOrder", "altitudeMode", "icon"},
    ".gml": {"gml_id", "fid"},
}
_OLD_NAME = re.compile(rb"""(["'])https?://www.opengis.net/gml/srs/epsg.xml#(\d+)\1""")
_DECLARATION = re.compile(rb"""\s*<\?xml[^>]*?encoding\s*=\s*["']([^"']+)""")


def read_vectors(one: Staged, with_columns: bool) -> Iterator[Features]:
    """Each layer that has any geometry."""
    for layer in read_geojson(one, with_columns) if one.path.suffix == ".geojson" else _by_gdal(one, with_columns):
        if len(layer.shapes) > MOST_FEATURES:
            raise ValueError(f"it has more than {MOST_FEATURES:,} features")
        if not shapely.get_num_coordinates(layer.shapes).any():
            continue
        if layer.crs and re.search("undefined", layer.crs[:60], re.I):
            layer.crs = None
        west, south, east, north = np.abs(shapely.total_bounds(layer.shapes))
        crs = system(layer.crs) if layer.crs else None
        if crs and crs.is_geographic and max(west, east) <= 90 < max(south, north) - 1 <= 179:
            # No latitude is so high, so the latitude was written first.
            layer.shapes = shapely.transform(layer.shapes, lambda at: at[:, ::-1])
        layer.shapes = unwrapped(layer.shapes)
        yield layer


@cache
def _gdal() -> Any:
    """Other drivers would be picked by a file's content, and some read any file or address that it names."""
    import pyogrio
    from pyogrio._ogr import _register_drivers

    pyogrio.set_gdal_config_options({**_OPTIONS, "GDAL_SKIP": ",".join(pyogrio.list_drivers().keys() - _DRIVERS)})
    _register_drivers()
    pyogrio.set_gdal_config_options({"GDAL_SKIP": None})
    if pyogrio.list_drivers().keys() - _DRIVERS:
        raise ValueError("this version of pyogrio cannot be kept to the drivers that are safe")
    return pyogrio


def _by_gdal(one: Staged, with_columns: bool) -> Iterator[Features]:
    path, pyogrio = one.path, _gdal()
    if path.suffix == ".gpkg" and not _has_features(path):
        return
    if path.suffix in (".gml", ".kml"):
        _recode(path)
    for number, (name, kind) in enumerate(pyogrio.list_layers(path)):
        if kind is None:
            continue
        meta, _, geometries, values = pyogrio.raw.read(
            *(path, number, "ISO-8859-1" if path.suffix == ".shp" else None, None if with_columns else []),
            force_2d=True,
            max_features=MOST_FEATURES + 1,
            datetime_as_string=True,
        )
        columns = {
            field: column.tolist()
            for field, column in zip(meta["fields"], values, strict=True)
            if field not in _FURNITURE.get(path.suffix, ())
        }
        shapes = shapely.from_wkb(geometries, on_invalid="fix")
        crs = meta["crs"] or stated_system(path)
        yield Features(one.name if name == "data" else name, shapes, crs, columns, path, path.suffix == ".shp")


def _has_features(path: Path) -> bool:
    with closing(sqlite3.connect(path)) as database:
        # SQLite's other modules make a table of any file on the machine.
        for (sql,) in database.execute(
            "SELECT sql FROM sqlite_master WHERE type = 'table' AND NOT ifnull(rootpage, 0)"
        ):
            if not re.fullmatch(r'CREATE VIRTUAL TABLE (?:"[^"]*"|\w+) USING (?:rtree|fts\d)\s*\([^()]*\)', sql, re.I):
                raise ValueError("it has a virtual table, which could read other files")
        return bool(database.execute("SELECT 1 FROM gpkg_contents WHERE lower(data_type) = 'features'").fetchone())


def _recode(path: Path) -> None:
    """GDAL's parser knows few encodings, and it takes GML 2's way to name a system for an address to fetch."""
    with path.open("rb") as stream:
        head = stream.read(200)
    declared = match[1].decode("latin-1") if (match := _DECLARATION.match(head)) else "utf-8"
    if declared.lower() != "utf-8" or b"\0" in head or not head.startswith(b"<"):
        path.write_bytes(re.sub(r"\A\s*(<\?xml[^>]*>)?\s*", "", text_of(path.read_bytes(), declared)).encode())
    with path.open("r+b") as file, mmap.mmap(file.fileno(), 0) as content:
        for start, end, code in [(*old.span(), old[2]) for old in _OLD_NAME.finditer(content)]:
            content[start:end] = (b'"EPSG:%b"' % code).ljust(end - start)
