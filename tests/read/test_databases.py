import hashlib
import io

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from PIL import Image

from tests.support.browsed import Browsed, browsable
from tests.support.premis import premis, premis_object, related
from tests.support.siard import MAIN, Raw, Table, danish, database_package, picture, siard, siard_members, view
from tests.support.sites import build_in
from tests.support.sources import data, listed, package, rule, tarred, zipped

BOATS = Table("Boats", "id INTEGER, name VARCHAR(20)", [(1, "Petrel"), (2, None)], "id")
VALUES = [
    ("VARCHAR(9)", "a\\u0041  b\x01", "a\\u0041  b\x01"),
    ("NCHAR VARYING(9)", Raw(r"<cN>\uD840\uDC0B \ud800</cN>"), "\U0002000b \ufffd"),
    ("CLOB", Raw("<cN/>"), ""),
    ("CHARACTER(2)", Raw('<cN xsi:nil="true"/>'), None),
    ("XML", Raw("<cN><![CDATA[<a/>]]></cN>"), "<a/>"),
    ("BIGINT", Raw("<cN> 123456789012345678 </cN>"), "123456789012345678"),
    ("INTEGER", Raw("<cN/>"), None),
    ("DECIMAL(6,3)", "-1.500", "-1.500"),
    ("BOOLEAN", 1, "true"),
    ("DATE", "2004-03-01Z", "2004-03-01"),
    ("TIMESTAMP(9)", "2004-03-01T09:00:00.123456789Z", "2004-03-01T09:00:00.123456789Z"),
    ("INTERVAL YEAR TO MONTH", "P7Y3M", "P7Y3M"),
    ("BIT(16)", "0aff", "0x0AFF"),
    ("CLOB", "In a file \\u0041".encode("utf-8-sig"), "In a file \\u0041"),
]


def test_every_type_null_and_escape_is_read(build):
    columns = ", ".join(f"v{number} {kind}" for number, (kind, _, _) in enumerate(VALUES))
    site = build(database_package(siard(Table("All", columns, [[one[1] for one in VALUES], []]))))
    assert Browsed(site, "All").rows == [[one[2] for one in VALUES], [None] * len(VALUES)]
    assert "b␁" in site.text("All")


def test_arrays_and_structured_values_have_their_parts_named(build):
    attributes = "".join(
        f"<attribute><name>{n}</name><type>{t}</type></attribute>" for n, t in (("wet", "BOOLEAN"), ("plan", "BLOB"))
    )
    types = f"<type><name>Dock</name><attributes>{attributes}</attributes></type>"
    more = {"docks": "<typeName>Dock</typeName><cardinality>3</cardinality>"}
    cell = Raw("<cN>\n<a1><u1>0</u1></a1><a3><u2>ff</u2></a3></cN>")
    site = build(database_package(siard(Table("Ports", "docks", [[cell]], more=more), types=types)))
    parts = [["1", [["wet", "false"], ["plan", None]]], ["3", [["wet", None], ["plan", "0xFF"]]]]
    assert Browsed(site, "Ports").rows == [[parts]]
    assert "Dock ARRAY[3]" in site.text("Ports")


@pytest.mark.parametrize(
    "files",
    [
        {data("export.dat"): siard(BOATS, version="1.0")},
        {data("a.zip"): zipped(siard_members(BOATS), "wrapper/")},
        {data(f"unpacked/{path}"): content for path, content in siard_members(BOATS).items()},
        danish(BOATS, top=data("AVID.X.1.1/")),
        {data("AVID.X.1.1.zip"): zipped(danish(BOATS), "AVID.X.1.1/")},
    ],
)
def test_a_database_is_known_by_its_content(build, files):
    site = build({"p.tar": tarred(package(files=files))})
    assert Browsed(site, "Boats").rows == [["1", "Petrel"], ["2", None]]
    assert [one["level"] for one in site.records] == ["package", "database", "table"]
    assert site.warnings == []


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"7z\xbc\xaf\x27\x1c" + bytes(40), "it is really a 7z file, and SIARD must be a ZIP file"),
        (siard(BOATS)[:-30], "it is a damaged ZIP file"),
        (zipped({"a.txt": "a"}), "it has no header/metadata.xml"),
        (zipped({"header/metadata.xml": "<siardArchive>\n<a>"}), "metadata.xml:2: warning"),
    ],
)
def test_what_is_no_siard_file_gets_a_warning_and_still_downloads(build, content, cause):
    site = build(database_package(content))
    assert [one for one in site.warnings if cause in one]
    assert site.files == ["harbour.siard"]


@pytest.mark.parametrize(
    ("cell", "cause"), [("<cN>a</c9>", "table0.xml:3: warning"), ("<c7>a</c7>", "the metadata has no column")]
)
def test_a_faulty_table_shows_none_of_its_rows(build, cell, cause):
    site = build(database_package(siard(Table("Bad", "a CLOB", [["first"], [Raw(cell)]]), BOATS)))
    assert cause in site.warnings[0]
    assert "could not be read" in site.text("Bad")
    assert len(Browsed(site, "Boats").rows) == 2


def test_a_row_count_that_differs_from_the_metadata_is_reported(build):
    site = build(database_package(siard(Table("Few", "a INTEGER", [[1]], count=3))))
    assert 'the table "Few" has 1 rows, and its metadata says 3' in site.warnings[0]


@pytest.mark.parametrize(
    ("root", "folder", "written"),
    [
        ("", "", "../pictures/flag%201.bin"),
        ("../pictures/", "", "flag 1.bin"),
        ("./", "pictures/", "flag 1.bin"),
        ("file:///D:/export/", "pictures", "flag 1.bin"),
    ],
)
def test_large_objects_outside_the_archive_are_found(build, root, folder, written):
    more = {"flag": f"<lobFolder>{folder}</lobFolder>"}
    table = Table("Flags", "flag BLOB", [[Raw(f'<cN file="{written}"/>')]], more=more)
    files = {data("pictures/flag 1.bin"): picture("red")}
    shown = Browsed(build(database_package(siard(table, about=f"<lobFolder>{root}</lobFolder>"), files=files)), "Flags")
    assert shown.content(shown.rows[0][0], "image") == picture("red")


def test_a_large_object_that_is_missing_damaged_or_no_payload_is_not_published(build):
    cells = ['file="gone.bin"', 'file="../../../../METS.xml"', f'file="../x.bin" digestType="MD5" digest="{"1" * 32}"']
    table = Table("Flags", "flag BLOB", [[Raw(f"<cN {one}/>")] for one in cells])
    site = build(database_package(siard(table), files={data("x.bin"): b"x"}))
    assert Browsed(site, "Flags").rows == [[{}]] * 3
    assert 'lacks 3 of its large objects: "gone.bin" is not in the package' in site.warnings[0]


def test_images_show_and_other_objects_download_as_nothing_that_a_browser_runs(build):
    wrapped = b"\x15\x1c" + bytes(76) + picture("blue", "BMP")
    rows = [[picture("red", "TIFF")], [wrapped], [picture("red").hex()], [b"<html><script>x</script>"]]
    shown = Browsed(build(database_package(siard(Table("Things", "thing BLOB", rows)))), "Things")
    *images, (other,) = shown.rows
    assert [Image.open(io.BytesIO(shown.content(one, "image"))).format for (one,) in images] == ["JPEG", "JPEG", "PNG"]
    assert (other["file"][-4:], shown.content(other), "image" in other) == (".bin", rows[-1][0], False)


def test_siard_dk_gives_a_row_its_documents(build):
    more = {"letter": "<functionalDescription>Dokumentidentifikation</functionalDescription>"}
    period = "<archivePeriodStart>1990</archivePeriodStart><archivePeriodEnd>1995</archivePeriodEnd>"
    index = f"<archiveIndex>{period}</archiveIndex>"
    files = danish(Table("Post", "letter INTEGER", [[7], [8]], more=more), top=data(""))
    files |= {data("Documents/docCollection1/7/1.png"): picture("red"), data("Indices/archiveIndex.xml"): index}
    site = build(package(files=files))
    (_, [(_, page)]), second = (shown := Browsed(site, "Post")).rows
    assert (shown.content(page), second) == (picture("red"), ["8", None])
    assert "1990 – 1995" in site.text("havn")


def test_premis_says_which_is_derived_and_where_a_cube_begins(build):
    cube, start = data("cube.siard", "olap"), "representations/olap/documentation/start.txt"
    note = "<environmentName>OLAP</environmentName>"
    note += "<environmentDesignationNote>Begin at documentation/start.txt.</environmentDesignationNote>"
    said = premis(
        premis_object(cube, related("has source", MAIN)),
        premis_object("olap", f"<environmentDesignation>{note}</environmentDesignation>", kind="intellectualEntity"),
    )
    site = build(package(files={MAIN: siard(BOATS), cube: siard(BOATS, name="cube"), start: "Read me", **said}))
    assert "The original database" in site.text("harbour")
    assert "Derived from another database" in site.text("cube")
    (link,) = site.page("cube").xpath("//section[@class='database']//a[.='start.txt']/@href")
    assert site.record("start.txt")["url"].endswith(link.removeprefix("../"))


@pytest.mark.parametrize(("right", "shown"), [(True, ["Boats"]), (False, [])])
def test_rows_come_only_from_a_file_that_is_intact(build, right, shown):
    content = siard(BOATS, Table("Crew", "name CLOB"))
    checksum = hashlib.md5(content if right else b"").hexdigest()
    members = package(files={MAIN: content}, inside=listed(MAIN, f'CHECKSUMTYPE="MD5" CHECKSUM="{checksum}"'))
    assert browsable(build(members, rule("closed", table="Crew"))) == shown
    assert build(members).files == ["harbour.siard"] * right


@settings(max_examples=12)
@given(st.data())
def test_a_mutated_database_gives_a_site_or_a_warning(tmp_path_factory, choices):
    calls = Table("Calls", "boat INTEGER, log BLOB", [(1, b"x" * 99)], refers=("boat>Boats.id",))
    members = siard_members(BOATS, calls, views=view("Named", "SELECT name FROM Boats"))
    name = choices.draw(st.sampled_from([*members, None]))
    content = members[name] if name else zipped(members)
    content = content.encode() if isinstance(content, str) else content
    start = choices.draw(st.integers(0, len(content)))
    noise = choices.draw(st.sampled_from([b"", b"\xff", b"<", b"-1", b"\\u", b"<a/>", b"../"]))
    content = content[:start] + noise + content[start + choices.draw(st.integers(0, 12)) :]
    site = build_in(
        tmp_path_factory.mktemp("mutated"), database_package(zipped(members | {name: content}) if name else content)
    )
    assert site.report.ok
    assert len(browsable(site)) == 2 or site.warnings or name == "header/metadata.xml"
