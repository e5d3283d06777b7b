"""Held geodata has no influence on a site but its widened extent, and withheld geodata has none."""

import random

import pytest

from tests.support.geodata import extents, geojson, iso, raster, stated, vector
from tests.support.sites import differences
from tests.support.sources import INTERNAL, c, data, ead, gml, package

GAZETTEER = "name,latitude,longitude\nHarbour,1,2\nEyrie,3,4\nHolt,5,6\n"


def held_data(chance):
    """Some data within one cell of the grid, in any format and under any name."""
    name = "".join(chance.choices("bcdfghklmnp", k=9))
    x, y = (round(corner + chance.uniform(0.01, 0.05), 5) for corner in (121.5, 24.1))
    shapes = [chance.choice([f"POINT({x} {y})", f"LINESTRING({x} {y}, {x + 0.02} {y + 0.03})"])]
    return chance.choice(
        [
            lambda: vector(f"{name}.gpkg", shapes, names=[name]),
            lambda: {data(f"{name}.geojson"): geojson(*shapes, names=[name])},
            lambda: raster(f"{name}.tif", (0.0005, 0, x, 0, 0.0005, y), "EPSG:4326"),
            lambda: {data(f"{name}.xml"): iso((x, y, x, y), chance.randint(100, 99999), name)},
        ]
    )()


def archive(seed, with_withheld):
    chance = random.Random(seed)
    held, hidden = held_data(chance), {data("secret.gml"): gml((chance.uniform(-90, 90), chance.uniform(-80, 80)))}
    place = f"{chance.uniform(-80, 80):.4f}, {chance.uniform(-90, 90):.4f}"
    internal = (
        f"<geographiccoordinates {INTERNAL}>{place}</geographiccoordinates></geogname>"
        f"<geogname {INTERNAL}>{chance.choice(['Eyrie', 'Holt'])}"
    )
    records = [
        c("Lights", dao=data("lights.gml")),
        c("Nest", access="Closed", dao=next(iter(held))),
        c("Deed", f"<controlaccess><geogname>Harbour{internal * with_withheld}</geogname></controlaccess>"),
        stated("Secret", place, at=INTERNAL, dao=data("secret.gml")) * with_withheld,
    ]
    files = {data("lights.gml"): gml((120, 23))} | held | (hidden if with_withheld else {})
    return {"package": package(ead(*records), files), "gazetteer.csv": GAZETTEER}


def test_the_site_is_the_same_whatever_is_held_and_whether_or_not_the_withheld_is_there(build, run):
    plain = build(archive(0, False))
    assert plain.record("Nest")["bbox"] == [121.5, 24.1, 121.6, 24.2]
    basis, (shape,) = extents(plain)["Nest"]
    assert (basis, shape.bounds, shape.area) == ("held", (121.5, 24.1, 121.6, 24.2), pytest.approx(0.01))
    for seed in range(1, 5):
        assert differences(plain, site := build(archive(seed, True))) == []
    assert run("audit", site.folder, site.sources)[0] == 0


def test_one_setting_drops_the_widened_extent(build):
    assert build(archive(0, False), "[access]\nheld_extents = false").record("Nest")["bbox"] is None


def test_held_data_lends_no_reference_system_to_open_data(build):
    files = {data("open.gml"): gml((120, 23), crs=None), data("held.gml", "rep2"): gml((120, 23))}
    records = c("Open", dao=data("open.gml")), c("Held", access="Closed", dao=data("held.gml", "rep2"))
    assert build(package(ead(*records), files)).record("Open")["bbox"] is None


def test_a_packages_iso_record_does_not_locate_what_the_package_holds_back(build):
    def site(**held):
        files = {data("nest.txt"): "Eggs", "metadata/other/iso.xml": iso()}
        return build(package(ead(c("Nest", dao=data("nest.txt"), **held)), files))

    assert site(access="Closed").record("Fonds")["bbox"] == [120.1, 22.9, 120.3, 23.1]
    withheld = site(at=INTERNAL)
    assert withheld.record("Fonds")["bbox"] is None
    assert not withheld.has("linen")


def test_the_audit_knows_the_words_of_open_geodata(build, run):
    names = ["Wrenfield", "渡頭里"]
    files = {
        **vector("a.gpkg", ["POINT(302000 2770000)"] * 2, "EPSG:3826", names),
        **vector("b.shp", ["POINT(302000 2770000)"] * 2, "EPSG:3826", ["Lapwing", "官田區"], encoding="Big5"),
        data("held.txt"): "Wrenfield Lapwing 渡頭里 官田區 TWD97 zone Feature geometry MultiPoint",
    }
    records = c("A", dao=data("a.gpkg")), c("B", dao=data("b.shp")), c("C", access="Closed", dao=data("held.txt"))
    site = build(package(ead(*records), files))
    status, said = run("audit", site.folder, site.sources)
    assert status == 0, said
