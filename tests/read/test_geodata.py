import random

import pytest
import shapely

from tests.support.geodata import footprint, geojson, iso, mutated, raster, stated, vector
from tests.support.sites import build_in
from tests.support.sources import c, data, ead, gml, package, zipped

# Rasterio and pyogrio warn of the data without coordinates that is written here on purpose.
pytestmark = pytest.mark.filterwarnings("ignore:Dataset has no geotransform", "ignore:'crs' was not provided")

TAIPEI = (302_000, 2_770_000), (305_000, 2_773_000)
TAIPEI_BOX = [121.515, 25.037, 121.545, 25.064]
IN_METRES = [f"POINT({x} {y})" for x, y in TAIPEI]
IN_DEGREES = ["POINT(121.515 25.037)", "POINT(121.545 25.064)"]
GRID = (75, 0, 302_000, 0, -150, 2_773_000)
KML = """<kml xmlns="http://www.opengis.net/kml/2.2"><Document><Placemark><name>Lane</name><LineString>
<coordinates>121.515,25.037,5 121.545,25.064,5</coordinates></LineString></Placemark></Document></kml>"""


def bare(files):
    return {path.rpartition("/")[2]: content for path, content in files.items()}


def in_taipei():
    return {
        **vector("twd97.shp", IN_METRES, "EPSG:3826"),
        **vector("twd67.shp", [f"POINT({x - 828.6} {y + 206.9})" for x, y in TAIPEI], "EPSG:3828"),
        **vector("box.gpkg", IN_METRES, "EPSG:3826"),
        **vector("two.gml", IN_DEGREES, FORMAT="GML2"),
        **vector("three.gml", IN_METRES, "EPSG:3826", FORMAT="GML3"),
        **vector("latest.gml", IN_DEGREES, FORMAT="GML3.2"),
        **raster("grid.tif", GRID, "EPSG:3826"),
        **raster("scan.png", None, None, "PNG"),
        data("scan.pgw"): "75\n0\n0\n-150\n302037.5\n2772925\n",
        data("scan.prj"): vector("a.shp", IN_METRES, "EPSG:3826")[data("a.prj")],
        data("latitude-first.gml"): gml((121.515, 25.037), (121.545, 25.064), crs="EPSG:4326"),
        data("old-name.gml"): gml(*TAIPEI, crs="http://www.opengis.net/gml/srs/epsg.xml#3826"),
        data("wide.gml"): gml(*TAIPEI, crs="EPSG:3826").encode("utf-16"),
        data("points.json"): geojson(*IN_DEGREES),
        data("metres.geojson"): geojson(*IN_METRES, crs={"type": "name", "properties": {"name": "EPSG:3826"}}),
        data("lane.kml"): KML,
        data("packed.kmz"): zipped({"doc.kml": KML}),
        data("bundle.zip"): zipped(bare(vector("a.shp", IN_METRES, "EPSG:3826")), "folder/"),
        data("record.xml"): iso(TAIPEI_BOX),
    }


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    awkward = {
        data("islands.gml"): gml((170, -20), (-170, -10)),
        data("track.geojson"): geojson("LINESTRING(179 -17, -179 -16)"),
        **vector("mercator.shp", ["POINT(19926189 0)", "POINT(-19926189 111325)"], "EPSG:3857"),
        **raster("dateline.tif", (10_000, 0, 600_000, 0, -10_000, 200_000), "EPSG:32660"),
        **raster("pacific.tif", (1, 0, 160, 0, -1, 10), "EPSG:4326"),
        **raster("pole.tif", (50_000, 0, -1e6, 0, -100_000, 1e6), "EPSG:3031"),
        **raster("turned.tif", (0.01, 0.02, 10, 0.01, -0.02, 50), "EPSG:4326"),
        data("other.json"): '{"type": "minutes"}',
        data("letters.zip"): zipped({"a.txt": "Dear Sir"}),
    }
    return build_in(tmp_path_factory.mktemp("geodata"), package(files=in_taipei() | awkward))


def test_each_format_and_reference_system_gives_the_extent(site):
    mains = [name for name in bare(in_taipei()) if name in site.titles]
    assert len(mains) == 17
    assert {name: site.record(name)["bbox"] for name in mains} == dict.fromkeys(
        mains, pytest.approx(TAIPEI_BOX, abs=0.001)
    )
    assert site.warnings == []


@pytest.mark.parametrize(
    ("name", "box", "on", "off"),
    [
        ("islands.gml", [170, -20, -170, -10], (-170, -10), (175, -15)),
        ("track.geojson", [179, -17, -179, -16], (-179.5, -16.25), (0, -16.5)),
        ("mercator.shp", [179, 0, -179, 1], None, (0, 0.5)),
        ("dateline.tif", [177.9, 0, -178.5, 1.8], (-179, 1), (0, 1)),
        ("pacific.tif", [160, -10, -160, 10], (-170, 0), (0, 0)),
        ("pole.tif", [-180, -90, 180, -77], (100, -89), (0, -78)),
        ("turned.tif", [10, 49.6, 10.8, 50.4], (10.4, 50), (10.1, 50.3)),
    ],
)
def test_across_the_antimeridian_at_a_pole_and_turned(site, name, box, on, off):
    assert site.record(name)["bbox"] == pytest.approx(box, abs=0.05)
    assert on is None or footprint(site, name).intersects(shapely.Point(on))
    assert not footprint(site, name).intersects(shapely.Point(off))


def test_data_without_a_reference_system_takes_that_of_its_other_representation(build):
    shapefile = vector("town.shp", IN_METRES, "EPSG:3826", representation="rep2")
    files = {data("plan.gml"): gml(*TAIPEI, crs=None), data("far.gml"): gml((10, 20), crs=None), **shapefile}
    site = build(package(files=files))
    assert site.record("plan.gml")["bbox"] == pytest.approx(TAIPEI_BOX, abs=0.001)
    assert site.record("far.gml")["bbox"] is None
    (warning,) = site.warnings
    assert "far.gml: warning: not on the map" in warning and "under [map]" in warning


def test_the_config_gives_a_reference_system_only_to_data_that_fits_it(build):
    files = {
        data("plan.gml"): gml(*TAIPEI, crs=None),
        data("old/ports.gml"): gml((10, 20), crs=None),
        data("degrees.gml"): gml((120, 23), crs=None),
    }
    site = build(package(files=files), '[map]\ncrs = "EPSG:3826"\n[[map.files]]\nmatch = "old/*"\ncrs = "EPSG:4326"')
    assert site.record("plan.gml")["bbox"] == pytest.approx(TAIPEI_BOX, abs=0.001)
    assert [site.record(name)["bbox"] for name in ("ports.gml", "degrees.gml")] == [[10, 20, 10, 20], None]
    assert "do not fit EPSG:3826" in site.warnings[0]


@pytest.mark.parametrize("setting", ['crs = "EPSG:1"', 'tiles = "https://example.org/{zoom}.png"'])
def test_a_faulty_map_setting_stops_the_build(refusal, setting):
    assert setting.partition(" ")[0] in refusal(ead(), f"[map]\n{setting}")


def test_a_packages_iso_record_gives_its_extent_scale_and_lineage(build):
    site = build(package(ead(), {"metadata/other/iso.xml": iso()}))
    assert site.record("Fonds")["bbox"] == [120.1234, 22.9234, 120.2234, 23.0234]
    assert "1:5000" in site.text("Fonds") and "Traced from linen." in site.text("Fonds")


def test_the_iso_record_of_a_data_set_places_it_only_if_its_data_does_not(build):
    files = {data("a.gml"): gml((120.2, 23)), data("b.gml"): gml((5, 5), crs=None)}
    site = build(package(files=files | {"metadata/a.xml": iso(), "metadata/b.gml.xml": iso(TAIPEI_BOX)}))
    assert [site.record(name)["bbox"] for name in ("a.gml", "b.gml")] == [[120.2, 23] * 2, TAIPEI_BOX]


def test_stated_coordinates_reach_the_ancestors_and_faulty_ones_are_named(build):
    site = build(ead(c("Series", stated("Plan", "25.05, 121.5"), stated("Sketch", "25°75'N 121°E"))))
    assert [record["bbox"] for record in site.records] == [[121.5, 25.05] * 2] * 3 + [None]
    assert "ead.xml:5: warning: the coordinates" in site.warnings[0]


def test_damaged_geodata_gives_an_extent_or_a_warning(build):
    chance, files = random.Random(11), {}
    for number in range(2):
        for name, content in bare(in_taipei()).items():
            files[data(f"{number}/{name}")] = mutated(content, chance)
    site = build(package(files=files))
    for record in site.records:
        if record["title"].endswith((".shp", ".gpkg", ".gml", ".kml", ".geojson")) and not record["bbox"]:
            assert any(f"{record['title']}: warning: not on the map" in warning for warning in site.warnings)
    assert site.warnings
    assert not any("fondsite-" in warning for warning in site.warnings)
