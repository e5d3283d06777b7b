"""Small invented geodata."""

import json
import tempfile
from pathlib import Path

import numpy as np
import pyogrio
import rasterio
import shapely

from tests.support.sources import c, data


def stated(title, coordinates, system="WGS84", *inside, at='level="item"', **more):
    """A component whose description states its coordinates."""
    element = f'<geographiccoordinates coordinatesystem="{system}">{coordinates}</geographiccoordinates>'
    return c(title, f"<controlaccess><geogname>{element}</geogname></controlaccess>", *inside, at=at, **more)


def _written(write, name, representation):
    with tempfile.TemporaryDirectory() as folder:
        write(Path(folder, name))
        return {data(path.name, representation): path.read_bytes() for path in sorted(Path(folder).iterdir())}


def vector(name, shapes, crs="EPSG:4326", names=None, representation="rep1", **options):
    """Its files, by their paths in a package. The format goes by the name. `shapes` are in WKT."""
    geometries = shapely.from_wkt(shapes)
    columns = ([np.array(names, object)], ["name"]) if names else ([], [])
    kind = geometries[0].geom_type

    def write(path):
        pyogrio.raw.write(path, shapely.to_wkb(geometries), *columns, geometry_type=kind, crs=crs, **options)

    return _written(write, name, representation)


def raster(name, transform, crs, driver="GTiff", tags=None):
    """40 by 20 pixels, dark in the left half. `transform` is in the order of `rasterio.Affine`."""

    def write(path):
        grid = {"crs": crs, "transform": rasterio.Affine(*transform)} if transform else {}
        with rasterio.open(path, "w", driver, 40, 20, 1, dtype="uint8", **grid) as image:
            image.write(np.tile(np.repeat(np.array([10, 250], "uint8"), 20), (20, 1)), 1)
            image.update_tags(**tags or {})

    return _written(write, name, "rep1")


def geojson(*shapes, names=None, **more):
    features = [
        {"type": "Feature", "properties": {"name": name}, "geometry": shapely.from_wkt(shape).__geo_interface__}
        for shape, name in zip(shapes, names or [None] * len(shapes), strict=True)
    ]
    return json.dumps({"type": "FeatureCollection", **more, "features": features}, ensure_ascii=False)


def iso(box=(120.1234, 22.9234, 120.2234, 23.0234), scale=5000, lineage="Traced from linen."):
    names = ("westBoundLongitude", "southBoundLatitude", "eastBoundLongitude", "northBoundLatitude")
    sides = "".join(f"<{name}><Decimal>{side}</Decimal></{name}>" for name, side in zip(names, box, strict=True))
    return (
        '<MD_Metadata xmlns="http://www.isotc211.org/2005/gmd"><identificationInfo>'
        f"<MD_Resolution><denominator><Integer>{scale}</Integer></denominator></MD_Resolution>\n"
        f"<EX_GeographicBoundingBox>{sides}</EX_GeographicBoundingBox></identificationInfo>"
        f"<LI_Lineage><statement><CharacterString>{lineage}</CharacterString></statement></LI_Lineage></MD_Metadata>"
    )


def extents(site):
    """The shapes in each collection's GeoJSON, by title, with the basis of each."""
    found = {}
    for path in site.folder.glob("collections/*/extents.geojson"):
        for feature in json.loads(path.read_bytes())["features"]:
            shapes = found.setdefault(feature["properties"]["title"], (feature["properties"]["basis"], []))[1]
            shapes += list(shapely.get_parts(shapely.geometry.shape(feature["geometry"])))
    return found


def footprint(site, title):
    return shapely.union_all(extents(site)[title][1])


def beside(site, title, xpath):
    """The file that an attribute on a record's page leads to."""
    return (site.folder / site.record(title)["url"]).parent / site.page(title).xpath(xpath)[0]


def download(site, title):
    return json.loads(beside(site, title, "//a[contains(., 'GeoJSON (WGS 84)')]/@href").read_bytes())["features"]


def mutated(content, chance):
    """With a few bytes changed, dropped or doubled."""
    content = bytearray(content.encode() if isinstance(content, str) else content)
    for _ in range(chance.randint(1, 4)):
        at, length = chance.randrange(len(content)), chance.randint(1, 6)
        content[at : at + length] = chance.choice([chance.randbytes(1), b"-", b"9", b"", content[at : at + length] * 2])
        content = content or bytearray(b" ")
    return bytes(content)
