import pytest

from tests.support.sources import c, ead


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "big5"])
def test_a_declared_or_marked_encoding_is_read(build, encoding):
    text = f'<?xml version="1.0" encoding="{encoding.removesuffix("-sig")}"?>\n' + ead(title="臺灣鐵路")
    assert build(text.encode(encoding)).titles == ["臺灣鐵路"]


def test_bytes_that_belie_the_declaration_are_refused_with_their_line(refusal):
    assert "ead.xml:3: error" in refusal(ead(title="Société").encode("latin-1"))


def test_html_entities_under_a_doctype_need_no_dtd(build):
    site = build('<!DOCTYPE ead SYSTEM "missing/ead.dtd">' + ead(title="Caf&eacute;&nbsp;noir"))
    assert site.titles == ["Café\xa0noir"]


def test_an_entity_may_come_from_a_file_beside_the_document(build):
    text = '<!DOCTYPE ead [<!ENTITY part SYSTEM "part.ent">]>' + ead("&part;")
    assert build({"ead.xml": text, "part.ent": c("Included")}).titles == ["Fonds", "Included"]


def test_an_entity_from_outside_its_folder_is_refused(refusal, tmp_path):
    (tmp_path / "outside.txt").write_text("outside")
    for path in ("../../outside.txt", (tmp_path / "outside.txt").as_posix()):
        message = refusal(f'<!DOCTYPE ead [<!ENTITY part SYSTEM "{path}">]>' + ead(title="&part;"))
        assert "ead.xml:3: error: the entity &part;" in message


def test_entities_that_multiply_are_refused(refusal):
    entities = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(10))
    assert "ead.xml:" in refusal(f'<!DOCTYPE ead [<!ENTITY e0 "ha">{entities}]>' + ead(title="&e10;"))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (ead("\n\n<c><did></c>"), "ead.xml:6: error: the XML is not well-formed: Opening and ending tag mismatch"),
        (ead(title="a\x1eb"), "ead.xml:3: error: the XML is not well-formed: it holds the control character U+001E"),
        ("<ead><eadheader/></ead>", "ead.xml:1: error: a finding aid needs one <archdesc>"),
        ("", "ead.xml:1: error: the file is empty"),
    ],
)
def test_a_fault_is_named_with_its_file_line_and_cause(refusal, text, expected):
    assert expected in refusal(text)


def test_xml_that_is_no_finding_aid_is_skipped_with_a_note(build):
    site = build({"ead.xml": ead(), "other.xml": "<schema/>"})
    assert site.titles == ["Fonds"]
    assert [problem.severity for problem in site.report.problems] == ["note"]
