import pytest

from tests.support.sites import differences
from tests.support.sources import c, ead, note


def test_versions_namespaces_and_numbering_give_the_same_site(build):
    plain = ead("<dsc>", c("Series", c("File", at='level="file"'), at='level="series"'), "</dsc>")
    numbered = plain.replace('<c level="series"', '<c01 level="series"').replace('<c level="file"', '<c02 level="file"')
    numbered = numbered.replace("</c>", "</c02>", 1).replace("</c>", "</c01>")
    ead3 = plain.replace("eadheader", "control").replace("eadid", "recordid")
    expected = build(plain)
    for variant in (
        numbered,
        numbered.replace("<ead ", '<ead xmlns="urn:isbn:1-931666-22-9" '),
        ead3.replace("<ead ", '<ead xmlns="http://ead3.archivists.org/schema/" '),
        '<!DOCTYPE ead PUBLIC "-//Society of American Archivists//DTD ead.dtd//EN" "ead.dtd">\n' + plain,
    ):
        assert set(differences(build(variant), expected)) <= {"collections/fonds/ead.xml"}  # That keeps its form.


def test_both_of_two_dscs_are_read(build):
    assert build(ead("<dsc>", c("One"), "</dsc><dsc>", c("Two"), "</dsc>")).titles == ["Fonds", "One", "Two"]


def test_a_sentence_that_begins_with_markup_is_whole(build):
    site = build(ead(note("<title>Harbour News</title> began in 1901")))
    assert "Harbour News began in 1901" in site.text("Fonds")


def test_markup_in_a_title_is_kept_in_heading_and_tree_with_no_added_space(build):
    site = build(ead(c('<title render="italic">Tide</title>, nos. 1-3')))
    page = site.page("Tide, nos. 1-3")
    assert page.xpath("//h1/em/text()") == page.xpath("//nav[@class='tree']//em/text()") == ["Tide"]


def test_the_text_of_an_unknown_element_is_kept(build):
    site = build(ead(note("before <mystery>within</mystery> after"), "<localnote>On its own</localnote>"))
    assert "before within after" in site.text("Fonds")
    assert "On its own" in site.text("Fonds")


def test_lists_chronologies_tables_and_links_keep_their_structure(build):
    page = build(
        ead(
            '<bioghist><list type="ordered"><item>First</item></list>'
            "<list><defitem><label>Term</label><item>Meaning</item></defitem></list>"
            "<chronlist><chronitem><date>1901</date><event>Founded</event></chronitem></chronlist>"
            "<table><tgroup><thead><row><entry>Ship</entry></row></thead>"
            "<tbody><row><entry>Tern</entry></row></tbody></tgroup></table>"
            '<p><extref xlink:href="https://example.org/a?b=1&amp;c=2">Elsewhere</extref> '
            '<ref target="x">Here</ref></p>'
            "</bioghist>",
            c("Target", at='id="x"'),
        )
    ).page("Fonds")
    section = page.xpath("//section[@class='note']")[0]
    assert section.xpath(".//ol/li/text()") == ["First"]
    assert [node.text_content() for node in section.xpath(".//dt|.//dd")] == ["Term", "Meaning", "1901", "Founded"]
    assert section.xpath(".//th/text()|.//td/text()") == ["Ship", "Tern"]
    outside, inside = section.xpath(".//a/@href")
    assert outside == "https://example.org/a?b=1&c=2"
    assert inside.endswith("/x.html")


def test_a_file_shows_its_code_bibliography_and_digital_objects(build):
    group = (
        '<daogrp><daoloc href="https://example.org/1" title="Recto"/><daoloc href="https://example.org/2"/></daogrp>'
    )
    site = build(ead(c("File", "<bibliography><bibref>Tides, 1950</bibref></bibliography>", group, code="MS 7")))
    assert all(words in site.text("File") for words in ("MS 7", "Tides, 1950", "Recto"))
    assert site.page("File").xpath("//ul[@class='files']//@href") == ["https://example.org/1", "https://example.org/2"]


def test_a_record_without_a_title_is_labelled_by_its_date_or_else_as_untitled(build):
    site = build(ead(c(None, date="1901"), c(None)))
    assert site.titles == ["Fonds", "1901", "Untitled"]
    assert site.page("Fonds").xpath("//ol[@class='contents']/li/a/text()") == ["1901", "Untitled"]
    assert "ead.xml:5" in site.warnings[0]


@pytest.mark.parametrize(
    ("markup", "first", "last"),
    [
        ("<unitdate>1990</unitdate>", "1990-01-01", "1990-12-31"),
        ('<unitdate normal="0950/1020">tenth century</unitdate>', "0950-01-01", "1020-12-31"),
        ('<unitdate normal="0000/0000">1931-1935</unitdate>', "1931-01-01", "1935-12-31"),
        ('<unitdate normal="19680320">x</unitdate>', "1968-03-20", "1968-03-20"),
        ("<unittitle>Letters, <unitdate>1901-1902</unitdate></unittitle>", "1901-01-01", "1902-12-31"),
        (
            '<unitdatestructured><daterange><fromdate standarddate="1901-02">Feb</fromdate>'
            "<todate>1903</todate></daterange></unitdatestructured>",
            "1901-02-01",
            "1903-12-31",
        ),
        ("<unitdate>undated</unitdate>", None, None),
    ],
)
def test_dates(build, markup, first, last):
    record = build(ead(c(None, did=markup))).records[1]
    assert (record["date_from"], record["date_to"]) == (first, last)


def test_levels_are_in_lower_case_and_otherlevel_gives_its_value(build):
    site = build(ead(c("A", at='level="Series"'), c("B", at='level="otherlevel" otherlevel="Database"')))
    assert [record["level"] for record in site.records] == ["fonds", "series", "database"]
