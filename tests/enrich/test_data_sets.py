import gzip
import json

import numpy as np
import pyogrio
import pytest
import shapely
from PIL import Image

from fondsite.enrich.geodata.features import PREVIEW_BYTES, PREVIEW_FEATURES
from tests.support.geodata import beside, download, geojson, iso, raster, vector
from tests.support.sites import build_in
from tests.support.sources import data, gml, package

VILLAGES = ["許厝里", "功安里"]  # In Big5, the second byte of each is that of a backslash.
TOWNS = ["Škofja Loka", "Črnomelj"]
POINTS = ["POINT(120.2 23)", "POINT(120.3 23.1)"]


def without(suffix, files):
    return {path: content for path, content in files.items() if not path.endswith(suffix)}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    named = gml((120.2, 23)).replace("</s:place>", f"<s:name>{VILLAGES[0]}</s:name></s:place>")
    coast = shapely.LineString(np.random.default_rng(1).normal(size=(90_000, 2)).cumsum(axis=0) / 1e4)
    files = {
        **vector("declared.shp", POINTS, names=VILLAGES, encoding="Big5"),
        **without(".cpg", vector("silent.shp", POINTS, names=VILLAGES, encoding="Big5")),
        **vector("slovene.shp", ["POINT(14 46)", "POINT(15 45)"], names=TOWNS, encoding="cp1250"),
        data("big5.geojson"): geojson(*POINTS, names=VILLAGES).encode("cp950"),
        data("big5.gml"): f'<?xml version="1.0" encoding="Big5"?>{named}'.encode("cp950"),
        data("declared.shp.xml"): iso(),
        **vector("coast.gpkg", [coast.wkt]),
        **vector("wells.gpkg", [f"POINT({n % 101} {n // 200})" for n in range(PREVIEW_FEATURES + 1)]),
        **raster("upside-down.tif", (-0.01, 0, 11, 0, 0.01, 50), "EPSG:4326"),
    }
    return build_in(tmp_path_factory.mktemp("data-sets"), package(files=files))


@pytest.mark.parametrize(
    ("name", "values"),
    [
        *((name, VILLAGES) for name in ("declared.shp", "silent.shp", "big5.geojson")),
        ("big5.gml", VILLAGES[:1]),
        ("slovene.shp", TOWNS),
    ],
)
def test_attributes_are_read_right_in_legacy_encodings(site, name, values):
    assert [feature["properties"]["name"] for feature in download(site, name)] == values
    assert site.page_texts(name) == [" ".join(values)]


def test_the_page_gives_the_data_sets_facts(site):
    said = site.text("declared.shp", "//*[@class='data-set']")
    for fact in ("WGS 84 (EPSG:4326)", "Features2", "Attributesname", "1:5000", "Traced from linen."):
        assert fact in said
    assert "40 × 20 pixels, 1 band" in site.text("upside-down.tif")


def test_large_data_is_reduced_for_the_map_which_says_so_and_is_whole_in_the_download(site):
    def preview(name):
        return gzip.decompress(beside(site, name, "//@data-features").read_bytes())

    assert len(preview("coast.gpkg")) < PREVIEW_BYTES
    assert "Lines are simplified to about" in site.text("coast.gpkg")
    assert len(download(site, "coast.gpkg")[0]["geometry"]["coordinates"]) == 90_000
    assert len(json.loads(preview("wells.gpkg"))["features"]) == PREVIEW_FEATURES
    assert "10,000 of the 10,001 features" in site.text("wells.gpkg")


def test_a_raster_is_turned_to_lie_right_on_the_map(site):
    with Image.open(beside(site, "upside-down.tif", "//@data-picture")) as picture:
        west, east = (picture.convert("L").getpixel((x, picture.height // 2)) for x in (10, picture.width - 10))
    assert west > 200 > 50 > east


def test_gdal_reads_a_collections_extents(site):
    (path,) = site.folder.glob("collections/*/extents.geojson")
    meta, _, _, columns = pyogrio.raw.read(path)
    assert set(columns[list(meta["fields"]).index("url")]) == {record["url"] for record in site.records}
    assert site.parse(site.records[0]["url"]).xpath("//a[@href='extents.geojson']")
