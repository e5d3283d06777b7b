import csv

import pytest
import shapely

from tests.support.geodata import download, footprint
from tests.support.sites import build_in
from tests.support.sources import data, package

SIDES = ("west", "south", "east", "north")


@pytest.fixture(scope="module")
def site(corpus, tmp_path_factory):
    files = {data(path.name): path.read_bytes() for path in (corpus / "geo").glob("*/*")}
    return build_in(tmp_path_factory.mktemp("real-geodata"), package(files=files))


def test_each_data_set_has_its_expected_extent_or_a_warning(corpus, site):
    with (corpus / "geo" / "expected.tsv").open(encoding="utf-8") as table:
        rows = list(csv.DictReader(table, delimiter="\t"))
    for row in rows:
        name = row["path"].rpartition("/")[2]
        box, warnings = site.record(name)["bbox"], [one for one in site.warnings if f"/{name}:" in one]
        if row["west"] == "no CRS":
            assert box is None and "[map]" in warnings[0], name
        elif row["west"] == "not computable":
            assert "off the Earth" in warnings[0], name
        elif "nearly world-wide" in row["place_checked"]:
            # The table has the plain box, and the narrow one across the antimeridian is wanted.
            assert box[0] > 160 > -170 > box[2] and box[1::2] == [float(row[side]) for side in SIDES[1::2]]
        else:
            assert (box, warnings) == (pytest.approx([float(row[side]) for side in SIDES], abs=1e-4), []), name


def test_big5_attributes_are_read_right(site):
    assert {feature["properties"]["COUNTY"] for feature in download(site, "tainan-twd97-big5.shp")} == {"臺南市"}


def test_both_representations_lie_on_slovenia(corpus_site):
    (record,) = (one for one in corpus_site.records if any(file["name"] == "D46.shp" for file in one["files"]))
    boxes = corpus_site.parse(record["url"]).xpath("//*[@data-features]/@data-bbox")
    assert [[float(side) for side in box.split(",")] for box in boxes] == [
        pytest.approx([13.36, 45.41, 16.62, 46.88], abs=0.01)
    ] * 2


def test_slovenias_footprint_has_ljubljana_and_not_zagreb(site):
    outline = footprint(site, "slovenia-1994-gml32.gml")
    assert shapely.intersects(outline, shapely.points([(14.51, 46.05), (15.98, 45.81)])).tolist() == [True, False]
