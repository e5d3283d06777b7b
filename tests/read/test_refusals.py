"""Bad input is refused with its file, line and cause, and nothing outside the sources is read."""

import gzip
import io
import os
import socket
import struct
import sys
import tarfile
import tracemalloc
import zipfile

import pytest

from fondsite.read import xml
from fondsite.read.package import store
from tests.support import documents as make
from tests.support.saving import declared
from tests.support.sources import c, data, ead, gml, listed, mets, package, rule, tarred, write, zipped

LETTER = package(ead(c("Letter", dao=data("letter.txt"))), [data("letter.txt")])


@pytest.mark.parametrize(
    ("words", "encoding", "declaration", "likely"),
    [
        ("不開放", "big5", "ISO-8859-1", "Big5"),
        ("不開放", "big5", "windows-1252", "Big5"),
        ("不開放", "big5", "UTF-8", "Big5"),
        ("本卷涉及個人隱私，不開放應用", "big5", "GB2312", "Big5"),
        ("本卷涉及個人隱私，不開放應用", "big5", "Shift_JIS", "Big5"),
        ("本卷涉及个人隐私，不开放", "gbk", "Big5", "GB18030"),
        ("非公開の記録", "shift_jis", "ISO-8859-1", "Shift_JIS"),
        ("Доступ закрыт", "cp1251", "ISO-8859-1", "windows-1251"),
        ("Materiały są niedostępne, własność prywatna", "cp1250", "ISO-8859-1", "windows-1250"),
        ("Accès réservé", "latin-1", "UTF-8", "windows-1252"),
        ("Accès réservé", "latin-1", "Big5", "windows-1252"),
    ],
)
def test_a_wrong_declaration_is_named_as_the_cause(refusal, words, encoding, declaration, likely):
    text = declared(declaration, ead(c("File", access=words), access="Open"))
    cause = f"the text is not in the {declaration.upper()} encoding, and looks like {likely}."
    assert f"ead.xml:5: error: {cause}" in refusal(text.encode(encoding))


@pytest.mark.parametrize(
    ("words", "encoding"),
    [
        ("¿Qué? ¡Olé! «Été» — 20 m², ½ £, 3º, ©1990 Þórður créée", "cp1252"),
        ("Großmütter, São João, Conceição", "latin-1"),
        ("男", "big5"),
        ("淼垚鑫 龘", "gbk"),
        ("カラカルパク チュニジア", "shift_jis"),
        ("Μανξ", "cp1253"),
        ("Łódź, Żółć", "iso8859-2"),
    ],
)
def test_rare_words_under_a_right_declaration_are_read(words, encoding):
    assert xml.parse(declared(encoding, f"<p>{words}</p>").encode(encoding), "a.xml").text == words


def test_one_stray_byte_does_not_garble_the_rest(refusal):
    text = declared("ISO-8859-1", ead(c("File", access="?"), title="Société générale")).encode()
    assert "ead.xml:5: error: a character here is not in UTF-8" in refusal(text.replace(b">?<", b">\xe9<"))


def test_a_config_or_page_in_a_code_page_is_named(refusal):
    config = rule("closed", statement="不開放應用").encode("big5")
    assert "fondsite.toml:2: error: the text is not in the UTF-8 encoding, and looks like Big5" in refusal(
        ead(), config
    )
    assert "a.md:3: error: the text is not in the UTF-8" in refusal(
        {"a.xml": ead(), "a.md": "# A\n\nCafé".encode("cp1252")}
    )


def _nested(depth):
    return ead("".join(f"<c><did><unittitle>Level {n}</unittitle></did>" for n in range(depth)) + "</c>" * depth)


def test_components_may_be_nested_up_to_the_limit(build, refusal):
    assert build(package(_nested(100))).titles[-1] == "Level 99"
    assert "ead.xml:4: error: the XML is beyond a limit: its elements are nested more" in refusal(_nested(10_000))


_LAUGHS = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))


@pytest.mark.parametrize(
    ("declarations", "used"),
    [
        (f'<!ENTITY e0 "ha">{_LAUGHS}', "&e10;"),
        (f'<!ENTITY e "{"x" * 50_000}">', "<p>&e;</p>" * 50_000),
        ('<!ENTITY e SYSTEM "long.ent">', "<p>&e;</p>" * 50_000),
        ('<!ENTITY e "&f;"><!ENTITY f "&e;">', "&e;"),
    ],
    ids=["exponential", "quadratic", "from a file", "circular"],
)
def test_entities_cannot_expand_without_end(refusal, declarations, used):
    message = refusal({"ead.xml": f"<!DOCTYPE ead [{declarations}]>" + ead(used), "long.ent": "x" * 50_000})
    assert "ead.xml:" in message
    assert "error: the XML is beyond a limit: its entities expand too far" in message


def test_the_length_of_a_text_and_the_size_of_a_document_have_limits(refusal, monkeypatch):
    assert "one text in it is longer than 10 MB" in refusal(ead(title="x" * 10_000_001))
    monkeypatch.setattr(xml, "MOST_TAGS", 100)
    assert "more than 100 tags" in refusal(ead(c("A") * 20))
    monkeypatch.setattr(xml, "MOST_BYTES", 1_000_000)
    assert "ead.xml: error: it has 2 MB of XML, and the limit is 1 MB" in refusal(ead(title="x" * 2_000_000))


def _claiming(packed, name, size):
    """The ZIP, with another size in a member's entry."""
    at = packed.rindex(name.encode()) - 22
    return packed[:at] + struct.pack("<I", size) + packed[at + 4 :]


def test_an_archive_that_would_expand_too_far_is_refused_before_it_is_unpacked(refusal):
    assert "p.zip: error: it would expand to 4,000 MB" in refusal(
        {"p.zip": _claiming(zipped(LETTER), data("letter.txt"), 4 * 10**9)}
    )
    message = refusal({"p.zip": _claiming(zipped(LETTER), "METS.xml", 10**8)})
    assert "p.zip/METS.xml: error: it would expand to 100 MB" in message
    giant = tarfile.TarInfo(data("giant.bin"))
    giant.size = 10**12
    assert "p.tgz: error: it would expand to 1,000,000 MB" in refusal({"p.tgz": gzip.compress(giant.tobuf())})


def test_a_member_that_is_larger_than_it_claims_is_not_unpacked(refusal):
    packed = _claiming(zipped({"METS.xml": mets() + " " * 30_000_000}), "METS.xml", 200)
    refusal("")  # Imports are not counted.
    tracemalloc.start()
    message = refusal({"p.zip": packed})
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert "p.zip: error: the archive is damaged" in message
    assert peak < 10_000_000


@pytest.mark.parametrize("pack", [zipped, tarred])
def test_members_and_folders_have_limits(refusal, monkeypatch, pack):
    assert "more than 100 folders deep" in refusal({"p.tar": pack(package(files=[data("a/" * 5000 + "b.txt")]))})
    monkeypatch.setattr(store, "MOST_MEMBERS", 2)
    assert "p.tar: error: the archive has more than 2 members" in refusal({"p.tar": pack(LETTER)})


def test_a_source_folder_has_a_depth_limit(refusal):
    assert "error: it lies over 100 folders deep" in refusal({"a/" * 102 + "ead.xml": ead()})


def test_an_image_with_too_many_pixels_is_published_without_being_drawn(build):
    image = make.image("BMP")
    site = build(package(files={data("vast.bmp"): image[:18] + struct.pack("<ii", 20_000, 20_000) + image[26:]}))
    assert site.files == ["vast.bmp"]
    assert "vast.bmp: warning: published without text or preview: Image size (400000000 pixels)" in site.warnings[0]


@pytest.mark.parametrize("damage", ["cut", "header", "checksum"])
def test_a_damaged_tar_is_not_taken_for_a_shorter_one(refusal, damage):
    packed = tarred({"METS.xml": mets(), data("a.txt"): "Secret", "metadata/ead.xml": ead(access="Closed")})
    at = packed.index(b"metadata/ead.xml")
    packed = {
        "cut": packed[:at],
        "header": packed[:at] + b"?" + packed[at + 1 :],
        "checksum": gzip.compress(packed, 0).replace(b"Closed", b"Open. "),
    }[damage]
    assert "p.tar: error: the archive is damaged" in refusal({"p.tar": packed})


def test_a_file_that_is_no_xml_whatever_its_name_is_called_so(refusal):
    assert "ead.xml: error: this is not XML" in refusal(make.image("PNG"))


def test_a_zip_with_a_password_is_named(refusal):
    packed = bytearray(zipped({"METS.xml": mets()}))
    packed[packed.rindex(b"PK\1\2") + 8] |= 1
    assert 'p.zip: error: "METS.xml" cannot be unpacked: it needs a password' in refusal({"p.zip": bytes(packed)})


@pytest.fixture
def outside(tmp_path):
    """A file beside the sources. Opening it from Python fails the test, and so does publishing what it says."""
    path = write(tmp_path, {"outside.png": "Neighbourly"}) / "outside.png"
    opened, watched = [], [str(path)]
    sys.addaudithook(
        lambda event, said: watched and event == "open" and "outside" in str(said[0]) and opened.append(said[0])
    )
    yield path
    watched.clear()
    assert [name for name in opened if os.path.realpath(name) == str(path)] == []


def test_no_entity_leads_out_of_the_sources(refusal, build, outside, tmp_path):
    (write(tmp_path / "0/content", {}) / "link.ent").symlink_to(outside)
    for path in (
        "link.ent",
        "../../outside.png",
        "..\\..\\outside.png",
        "%2e%2e/../outside.png",
        outside,
        outside.as_uri(),
        "%00",
    ):
        text = f'<!DOCTYPE ead [<!ENTITY part SYSTEM "{path}">]>' + ead(title="&part;")
        for sources in (text, package(text), {"a.zip": zipped({"a.xml": text})}):
            assert "error: the entity &part; needs" in refusal(sources)
    include = f'<include xmlns="http://www.w3.org/2001/XInclude" href="{outside}" parse="text"/>'
    site = build(f'<!DOCTYPE ead SYSTEM "{outside}" [<!ENTITY % set SYSTEM "{outside}"> %set;]>' + ead(include))
    assert not site.has("Neighbourly")


def test_no_member_location_or_image_leads_out_of_the_sources(build, outside, tmp_path):
    members = package(ead(c("A", dao=str(outside)), c("B", dao=outside.as_uri())), inside=listed(str(outside)))
    with zipfile.ZipFile(zip_ := io.BytesIO(zipped(members)), "a") as archive:
        link = zipfile.ZipInfo(data("link.png"))
        link.external_attr = 0o120777 << 16
        archive.writestr(link, str(outside))
        archive.writestr(data("../../../../../../outside.png"), "Overwritten")
    with tarfile.open(fileobj=(tar := io.BytesIO(tarred(package(identifier="tar")))), mode="a") as archive:
        for kind in (tarfile.SYMTYPE, tarfile.LNKTYPE):
            link = tarfile.TarInfo(data(f"link{kind.decode()}.png"))
            link.type, link.linkname = kind, str(outside)
            archive.addfile(link)
    folder = write(tmp_path / "0/content", {})
    (folder / "link.png").symlink_to(outside)
    (folder / "link.xml").symlink_to(outside)
    page = f"![a](../../outside.png) ![b]({outside}) ![c](link.png) ![d](%00.png) [e]({'e' * 300}.md)"
    site = build({"a.zip": zip_.getvalue(), "b.tar": tar.getvalue(), "a.md": page})
    assert site.files == []
    assert not site.has("Neighbourly")
    assert outside.stat().st_size == len("Neighbourly")
    assert sum("it is a link or leaves the package" in one for one in site.warnings) == 4


def test_a_build_calls_no_host(build):
    with socket.create_server(("127.0.0.1", 0)) as server:
        url = f"http://127.0.0.1:{server.getsockname()[1]}/x"
        doctype = f'<!DOCTYPE ead PUBLIC "-//x" "{url}.dtd" [<!ENTITY % set SYSTEM "{url}.ent"> %set;]>'
        schema = f'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="urn:x {url}.xsd"'
        files = {
            data("a.gml"): gml((120.5, 23.5)).replace("<gml:FeatureCollection", f"<gml:FeatureCollection {schema}"),
            data("b.xml"): f'<!DOCTYPE a SYSTEM "{url}" [<!ENTITY e SYSTEM "{url}">]><a>&e;</a>',
            data("c.html"): f'<html><img src="{url}"><link rel="stylesheet" href="{url}">Words</html>',
        }
        pointers = listed(url) + f'<structMap><div><mptr xlink:href="{url}"/></div></structMap>'
        aid = doctype + ead(c("Caf&eacute;&nbsp;noir", dao=url), root=schema)
        site = build({"a.xml": aid, "p": package(files=files, inside=pointers), "a.md": f"![a]({url}.png)"})
        assert "Café\xa0noir" in site.titles
        assert site.record("a.gml")["bbox"]
        server.setblocking(False)
        with pytest.raises(BlockingIOError):
            server.accept()


@pytest.mark.skipif(sys.platform != "linux", reason="other systems take no such names")
def test_names_that_are_not_in_the_systems_encoding_are_no_fault(build, tmp_path):
    name = os.fsdecode("會議紀錄".encode("big5"))
    members = package(ead(c("Letter", dao=data("會議紀錄.txt")), eadid="p")) | {data(f"{name}.txt"): "x"}
    sources = {f"{name}.xml": ead(c("", access="Ask")), f"{name}.md": "Words", name: members}
    for report in ("report.html", "report.json"):
        assert build(sources, report=tmp_path / report).files == ["會議紀錄.txt"]
