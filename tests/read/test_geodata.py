import numpy as np
import pyogrio
import pytest
import shapely

from tests.support.sources import c, data, ead, gml, package

TAIPEI = (302_000, 2_770_000), (305_000, 2_773_000)
TAIPEI_BOX = [121.515, 25.037, 121.545, 25.064]


@pytest.fixture
def shapefile(tmp_path):
    points = np.array([shapely.Point(point).wkb for point in TAIPEI], object)
    pyogrio.raw.write(tmp_path / "town.shp", points, [], [], geometry_type="Point", crs="EPSG:3826")
    return {data(path.name, "rep2"): path.read_bytes() for path in tmp_path.glob("town.*")}


def test_gml_shapefile_and_geotiff_get_their_extents(build, shapefile, sample):
    site = build(package(files={data("ports.gml"): gml((120.3, 22.6), (121.7, 25.1)), **shapefile}))
    assert site.record("ports.gml")["bbox"] == [120.3, 22.6, 121.7, 25.1]
    assert site.record("town.shp")["bbox"] == pytest.approx(TAIPEI_BOX, abs=0.002)
    assert sample.record("港區水深網格")["bbox"] == pytest.approx([120.102, 22.96, 120.15, 23.003], abs=0.002)


@pytest.mark.parametrize("version", ["GML2", "GML3", "GML3.2"])
def test_gml_as_gdal_writes_it(build, tmp_path, version):
    points = np.array([shapely.Point(point).wkb for point in TAIPEI], object)
    pyogrio.raw.write(tmp_path / "a.gml", points, [], [], geometry_type="Point", crs="EPSG:3826", FORMAT=version)
    site = build(package(files={data(path.name): path.read_bytes() for path in tmp_path.glob("a.*")}))
    assert site.records[0]["bbox"] == pytest.approx(TAIPEI_BOX, abs=0.002)


def test_a_file_that_would_make_gdal_read_another_is_not_given_to_it(build, tmp_path):
    (tmp_path / "outside.gml").write_text(gml((10, 20)))
    source = f"<OGRVRTLayer name='place'><SrcDataSource>{tmp_path}/outside.gml</SrcDataSource></OGRVRTLayer>"
    disguise = "<!-- http://www.opengis.net/gml featureMember -->"
    site = build(package(files={data("a.gml"): f"<OGRVRTDataSource>{disguise}{source}</OGRVRTDataSource>"}))
    assert site.records[0]["bbox"] is None


def test_data_without_a_reference_system_takes_that_of_its_other_representation(build, shapefile):
    site = build(package(files={data("town.gml"): gml(*TAIPEI, crs=None), **shapefile}))
    assert site.record("town.gml")["bbox"] == pytest.approx(TAIPEI_BOX, abs=0.002)


def test_data_without_any_reference_system_gets_a_warning_and_no_guess(build):
    site = build(package(files={data("town.gml"): gml((10, 20), (11, 21), crs=None)}))
    assert site.record("town.gml")["bbox"] is None
    assert "town.gml: warning: not on the map" in site.warnings[0]


def test_an_extent_across_the_antimeridian_is_narrow(build):
    site = build(package(files={data("islands.gml"): gml((170, -20), (-170, -10))}))
    assert site.record("islands.gml")["bbox"] == site.records[0]["bbox"] == [170, -20, -170, -10]


def test_the_extent_of_a_held_file_is_widened_or_dropped(build):
    members = package(
        ead(c("Nest", access="Closed", dao=data("nest.gml"))), {data("nest.gml"): gml((121.5432, 24.1234))}
    )
    site = build(members)
    assert site.record("Nest")["bbox"] == [121.5, 24.1, 121.6, 24.2]
    assert not site.has("121.54")
    assert build(members, "[access]\nheld_extents = false").record("Nest")["bbox"] is None
