import gzip
import hashlib
import io
import re
import zipfile
from collections import Counter

import pytest
from lxml import etree
from playwright.sync_api import expect

import fondsite
from tests.support.browsed import Browsed, browsable
from tests.support.sites import TODAY, Site, build_in
from tests.support.tables import rows_of

EAD = "metadata/descriptive/EAD.xml"


@pytest.fixture(scope="module")
def dip(corpus):
    with zipfile.ZipFile(corpus / "packages" / "dip-northwind.zip") as archive:
        return {name: archive.read(name) for name in archive.namelist() if not name.endswith("/")}


def test_every_table_has_its_expected_rows(corpus, tmp_path):
    expected = rows_of(corpus / "siard" / "expected.tsv")
    found = {}
    for name in Counter(row["path"] for row in expected):
        site = Site(tmp_path / name, fondsite.build(corpus / "siard" / name, tmp_path / name, as_of=TODAY, jobs=1))
        for record in (one for one in site.records if one["level"] == "table"):
            table = Browsed(site, url=record["url"])
            (full_name,) = table.page.xpath("//dt[.='Database']/../dd/span/text()")
            found[name, full_name] = len(table.rows), len(table.csv()) - 1
    assert len(found) == 102
    assert found == {(row["path"], row["table"]): (int(row["rows_counted"]),) * 2 for row in expected}


def test_the_official_dip_is_browsed_from_an_order_to_its_customer(dip, build, visit):
    page = visit(build(dip))
    page.get_by_role("link", name="Northwind database").click()
    page.locator(".diagram").get_by_role("link", name="Orders", exact=True).click()
    page.fill("#row-filter [name=q]", "10643")
    page.press("#row-filter [name=q]", "Enter")
    page.get_by_role("link", name="ALFKI").click()
    expect(page.locator("h1")).to_have_text("Customers")
    expect(page.locator("#row-card")).to_contain_text("Maria Anders")


def test_with_employees_closed_nothing_that_only_that_table_has_is_published(dip, tmp_path, run):
    closed = re.sub(rb"(?s)(>Employees<.*?</did>)", rb"\1<accessrestrict><p>Closed</p></accessrestrict>", dip[EAD])
    site = build_in(tmp_path, dip | {EAD: closed})
    with zipfile.ZipFile(io.BytesIO(next(dip[name] for name in dip if name.endswith(".siard")))) as archive:
        members = {name: archive.read(name) for name in archive.namelist()}
    own = "content/schema1/table5/"
    rest = b"".join(
        content for name, content in members.items() if re.search(r"table\d+\.xml", name) and own not in name
    )
    cells = (cell.text or "" for cell in etree.fromstring(members[f"{own}table5.xml"]).iterfind("*/*"))
    values = {part.encode() for text in cells for part in re.split(r"\\u0020|[\n\"']", text) if len(part) > 4}
    values = {value for value in values if value not in rest}
    photographs = {hashlib.md5(content).digest() for name, content in members.items() if name.startswith(f"{own}lob")}
    files = [
        gzip.decompress(one) if one[:2] == b"\x1f\x8b" else one
        for name, one in site.tree().items()
        if not name.startswith("assets/")
    ]
    assert (len(values) > 70, len(photographs), len(browsable(site)), site.files) == (True, 9, 13, [])
    assert [value for value in values if any(value in content for content in files)] == []
    assert photographs.isdisjoint(hashlib.md5(content).digest() for content in files)
    assert sum(content[:2] == b"\xff\xd8" for content in files) == 8, "those of the categories"
    assert run("audit", site.folder, site.sources, "--as-of", TODAY)[0] == 0


def test_the_siard_that_is_a_7z_file_gets_a_warning_that_says_so(corpus, tmp_path):
    site = Site(
        tmp_path / "site", fondsite.build(corpus / "packages" / "sip-cits-siard", tmp_path / "site", as_of=TODAY)
    )
    assert [one for one in site.warnings if "northwind.siard" in one and "really a 7z file" in one]
