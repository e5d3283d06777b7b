import zipfile

import pytest
from lxml import etree

from fondsite.publish.exports import exports, oai, sitemaps
from tests.support.exports import download, dublin_core_in, ead_in, rows_in, shape
from tests.support.sites import TODAY, build_in
from tests.support.sources import c, data, ead, note, package

BASE = "https://example.org/a&b/"
CONFIG = f"base_url = '{BASE}'\ntitle = 'Harbour <Archives>'\nemail = 'desk@example.org'\n"
FONDS = ead(
    note("Ledgers &amp; letters."),
    "<controlaccess><geogname>Saltmere</geogname><subject>Tides</subject></controlaccess>",
    c("=HYPERLINK(1)", did='<container type="box">3</container>', date="3 May 1901", access="Closed until 2040"),
    c("Plan", dao="https://example.org/plan"),
    title="Harbour Trust",
    code="HT",
    date="1880-1950",
    did="<origination>The Trustees</origination><repository>Town Archives</repository>",
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("exports"), FONDS, CONFIG)


def texts(site, path, name):
    return [one.text for one in etree.parse(site.folder / path).iter(f"{{*}}{name}")]


def test_a_collection_links_to_its_downloads(site):
    links = site.page("Harbour Trust").xpath("//*[contains(@class, 'downloads')]//a/@href")
    assert {"ead.xml", "records.csv", "dc.xml", "records.jsonl"} <= set(links)


def test_the_csv_has_a_row_for_each_record_and_no_formula(site):
    top, closed, _ = rows = rows_in(site)
    assert [row["url"] for row in rows] == [BASE + record["url"] for record in site.records]
    assert (top["creator"], top["subjects"], top["depth"]) == ("The Trustees", "Saltmere | Tides", "0")
    assert (closed["title"], closed["container"]) == ("'=HYPERLINK(1)", "box 3")
    assert (closed["date_from"], closed["access"], closed["opens"]) == ("1901-05-03", "closed", "2041-01-01")


def test_dublin_core_follows_the_usual_crosswalk(site):
    top, closed, plan = dublin_core_in(site)
    assert sorted(top) == [
        ("coverage", "Saltmere"),
        ("creator", "The Trustees"),
        ("date", "1880/1950"),
        ("description", "Ledgers & letters."),
        ("identifier", "HT"),
        ("identifier", BASE + site.records[0]["url"]),
        ("publisher", "Town Archives"),
        ("subject", "Tides"),
        ("title", "Harbour Trust"),
        ("type", "Collection"),
    ]
    assert {("date", "1901-05-03"), ("rights", "Closed until 2040")} <= set(closed)
    assert {("relation", "Harbour Trust"), ("publisher", "Town Archives")} <= set(plan)


def test_the_static_repository_has_collections_and_what_is_online(site):
    assert texts(site, "oai.xml", "title") == ["Harbour Trust", "Plan"]
    assert texts(site, "oai.xml", "repositoryName") == ["Harbour <Archives>"]
    assert texts(site, "oai.xml", "datestamp") == [TODAY] * 2
    assert texts(site, "oai.xml", "identifier")[0] == "oai:example.org:a%26b/collections/fonds/index.html"


def test_a_gateway_gives_the_repository_its_address(build):
    site = build(FONDS, "base_url = 'https://example.org:8443/'\noai_gateway = 'https://gateway.example/oai/'")
    assert texts(site, "oai.xml", "baseURL") == ["https://gateway.example/oai/example.org%3A8443/oai.xml"]


def test_the_sitemaps_list_every_record_and_only_pages_that_exist(site):
    maps = [one.removeprefix(BASE) for one in texts(site, "sitemap.xml", "loc")]
    pages = {one.removeprefix(BASE) for path in maps for one in texts(site, path, "loc")}
    assert pages >= {"index.html", *(record["url"] for record in site.records)}
    assert all((site.folder / page).is_file() for page in pages)


def test_without_a_base_url_there_are_downloads_but_no_sitemap_or_repository(build):
    site = build(FONDS)
    assert [row["url"] for row in rows_in(site)] == [record["url"] for record in site.records]
    assert not [path for path in site.tree() if "sitemap" in path or "oai" in path]


def test_what_is_too_large_for_one_file_is_zipped_or_split(build, monkeypatch, site):
    monkeypatch.setattr(exports, "_LARGEST", 100)
    monkeypatch.setattr(oai, "_LARGEST", 100)
    monkeypatch.setattr(sitemaps, "_MOST", 2)
    small = build(FONDS, CONFIG)
    assert "ead.xml.zip" in small.page("Harbour Trust").xpath("//a/@href")
    with zipfile.ZipFile(small.folder / "collections/fonds/ead.xml.zip") as archive:
        assert archive.read("ead.xml").decode() == download(site, "ead.xml")
    assert [texts(small, path, "title") for path in ("oai.xml", "oai.2.xml")] == [["Harbour Trust"], ["Plan"]]
    assert len(texts(small, "collections/fonds/sitemap.2.xml", "loc")) == 1


def test_a_compact_site_zips_the_downloads_of_a_large_collection_only(build):
    many = ead(*(c(f"Minutes of the harbour trust, volume {n}. " * 20) for n in range(700)), eadid="many")
    site = build({"fonds.xml": FONDS, "many.xml": many}, compact=True)
    assert {"collections/fonds/ead.xml", "collections/many/dc.xml.zip"} <= site.tree().keys()
    with zipfile.ZipFile(site.folder / "collections/many/records.csv.zip") as archive:
        assert archive.read("records.csv").count(b"\r\n") == 702
    assert site.has("<dc:title>Minutes of the harbour trust, volume 699.")


def test_a_package_without_a_finding_aid_gets_one(build):
    site = build(package(files=[data("letters/a & b.txt")]), CONFIG)
    root = ead_in(site)
    assert root.tag == "{http://ead3.archivists.org/schema/}ead"
    assert shape(root.find(".//{*}dsc")) == "c(did(unittitle) c(did(unittitle dao)))"
    assert root.find(".//{*}dao").get("href") == BASE + site.record("a & b.txt")["files"][0]["url"]


def test_a_family_of_packages_is_one_finding_aid(build):
    annex = package(ead(c("Letter", access="Closed"), title="Annex", eadid="annex"), identifier="annex", parent="top")
    site = build({"top": package(ead(c("Minutes")), identifier="top"), "annex": annex})
    assert (
        [one.text for one in ead_in(site).iter("{*}unittitle")]
        == site.titles
        == ["Fonds", "Minutes", "Annex", "Letter"]
    )
    assert build(download(site, "ead.xml")).access == site.access
