"""Finds where GML, Shapefile and GeoTIFF data lies, in its own coordinates."""

import re
import shutil
import tempfile
from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from fondsite.geo.survey import Bounds, Survey, enclosing
from fondsite.problems import DAMAGE, Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.model import File
from fondsite.read.package.layout import Layout
from fondsite.sandbox import Unreadable, steps

_TIFF = (b"II*\0", b"MM\0*", b"II+\0", b"MM\0+")
_SHAPEFILE = b"\0\0\x27\x0a"
# A schema beside a GML file is left out: GDAL would follow its imports, and a wrong one loses the geometry.
_NEEDED_SIDES = (".shx", ".prj", ".tfw", ".tifw", ".wld")
# GDAL picks its driver by such words, and these drivers read other files and addresses.
# "ogr:" is only the namespace prefix of the GML that GDAL writes.
_OTHER_DRIVER = re.compile(rb"<(?:OGR|GDAL|VRT)(?!:)|WFS_Capabilities", re.I)


def survey_geodata(files: dict[str, File], layout: Layout, problems: list[Problem]) -> None:
    sides = defaultdict(list)
    for file in files.values():
        if file.main and file.path.lower().endswith(_NEEDED_SIDES):
            sides[file.main].append(file)
    for file in files.values():
        if file.section != "data" or not file.path.lower().endswith((".gml", ".xml", ".shp", ".tif", ".tiff")):
            continue
        try:
            file.survey = None if file.encrypted else _survey(file, sides[file.path])
        except Unreadable as error:
            problems.append(warning(layout.name_of(file.path), None, f"not on the map: {error}."))
        except (Fault, *DAMAGE):
            continue  # If it is open, it is held and reported when it is copied.


def _survey(file: File, sides: list[File]) -> Survey | None:
    with file.open() as stream:
        suffix = _format(stream.read(xml.HEAD_SIZE))
    if suffix is None:
        if file.path.lower().endswith((".gml", ".shp")):
            raise Unreadable("it is not GML or a Shapefile")
        return None
    with _copy(file, sides, suffix) as path:
        (survey,) = steps(_measure, path)
    return survey


def _measure(path: Path) -> Iterator[Survey | None]:
    try:
        yield _raster(path) if path.suffix == ".tif" else _vector(path)
    except Exception as error:  # GDAL's bindings raise many kinds.
        raise Unreadable(str(error).replace(str(path), "the file").replace(str(path.parent), "")) from None


def _format(head: bytes) -> str | None:
    if head.startswith(_TIFF):
        return ".tif"
    if _OTHER_DRIVER.search(head):
        return None
    if head.startswith(_SHAPEFILE):
        return ".shp"
    name = xml.root_name(head)
    is_gml = b"opengis.net/gml" in head and name not in (None, "schema", "md_metadata", "mi_metadata")
    return ".gml" if is_gml and re.search(rb"(?i)member|FeatureCollection", head) else None


@contextmanager
def _copy(file: File, sides: list[File], suffix: str) -> Iterator[Path]:
    """GDAL gets a folder of its own, so it sees only these files and writes nothing beside the sources."""
    with tempfile.TemporaryDirectory(prefix="fondsite-") as folder:
        for part, ending in [(file, suffix), *((side, Path(side.path).suffix.lower()) for side in sides)]:
            with part.open() as source, Path(folder, f"data{ending}").open("wb") as target:
                shutil.copyfileobj(source, target)
        yield Path(folder, f"data{suffix}")


def _vector(path: Path) -> Survey | None:
    import pyogrio
    import shapely

    pyogrio.set_gdal_config_options({"GML_DOWNLOAD_SCHEMA": "NO", "GML_DOWNLOAD_WFS_SCHEMA": "NO"})
    parts: list[Bounds] = []
    crs = None
    for layer, _ in pyogrio.list_layers(path):
        meta, _, geometries, _ = pyogrio.raw.read(path, layer=layer, columns=[], force_2d=True)
        if geometries is None or (crs and meta["crs"] and meta["crs"] != crs):
            continue
        shapes = shapely.get_parts(shapely.from_wkb(geometries, on_invalid="ignore"))
        parts += [tuple(bounds) for bounds in shapely.bounds(shapes[~shapely.is_empty(shapes)]).tolist()]
        crs = crs or meta["crs"]
    if not parts:
        return None
    west, _, east, _ = whole = enclosing(parts)
    if not 180 < east - west <= 360:
        return Survey((whole,), crs)
    # Degrees that span half the world may be two neighbours across the antimeridian. Strips keep the gap between.
    strips = defaultdict(list)
    for part in parts:
        strips[part[0] // 10].append(part)
    return Survey(tuple(enclosing(strip) for _, strip in sorted(strips.items())), crs)


def _raster(path: Path) -> Survey | None:
    import rasterio

    with rasterio.open(path, driver="GTiff") as image:
        if image.transform.is_identity:
            return None
        a, b, c, d, e, f = tuple(image.transform)[:6]
        corners = [(a * x + b * y + c, d * x + e * y + f) for x in (0, image.width) for y in (0, image.height)]
        return Survey((enclosing([(x, y, x, y) for x, y in corners]),), image.crs.to_wkt() if image.crs else None)
