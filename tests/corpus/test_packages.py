import zipfile

import pytest

import fondsite
from tests.support.searching import search_url, titles
from tests.support.sites import TODAY, Site
from tests.support.sources import data, package
from tests.support.tables import rows_of


def built(source, folder):
    return Site(folder, fondsite.build(source, folder, as_of=TODAY, jobs=1))


def test_each_package_builds_alone_and_with_the_others(corpus, corpus_site, tmp_path):
    together = {source.file: source.records for source in corpus_site.report.sources}
    for row in rows_of(corpus / "packages/expected.tsv"):
        source = corpus / "packages" / row["package"]
        site = built(source, tmp_path / row["package"])
        assert site.report.ok
        assert site.records, source
        assert together[str(source)] >= len(site.records)


def test_of_an_item_that_is_closed_until_2036_only_the_description_is_published(corpus, tmp_path):
    source = corpus / "packages/sip-erms-until-2036.zip"
    site = built(source, tmp_path / "site")
    assert [record["opens"][:3] for record in site.records if record["access"] == "closed"] == ["203"]
    assert not site.has("repA136")
    with zipfile.ZipFile(source) as archive:
        held = {archive.read(name) for name in archive.namelist() if "/data/" in name}
    assert held
    assert held.isdisjoint(site.tree().values())


def test_the_extents_of_gml_shapefiles_and_geotiffs(corpus, build):
    rows = [row for row in rows_of(corpus / "geo/expected.tsv") if row["path"].endswith((".gml", ".shp", ".tif"))]
    files = [path for kind in ("gml", "shp", "tif") for path in (corpus / "geo" / kind).iterdir()]
    site = build(package(files={data(path.name): path.read_bytes() for path in files}))
    for row in rows:
        box = site.record(row["path"].partition("/")[2])["bbox"]
        if row["west"] == "no CRS":
            assert box is None, row["path"]
        elif row["west"] != "not computable":
            expected = [float(row[side]) for side in ("west", "south", "east", "north")]
            assert box == pytest.approx(expected, abs=0.02), row["path"]


def test_words_find_the_database_and_a_box_finds_the_municipalities(corpus_site, visit):
    assert any("Northwind" in title for title in titles(visit(corpus_site, search_url(q="northwind"))))
    page = visit(corpus_site, search_url(bbox="13.3,45.4,16.7,46.9"))
    assert titles(page)
    first = page.get_attribute("a[data-hit]", "href")
    (record,) = (one for one in corpus_site.records if one["url"] == first)
    assert {"D46_GML.gml", "D46.shp"} <= {file["name"] for file in record["files"]}
