import pytest

from tests.support.sources import INTERNAL, c, data, ead, note, package, rule

LINK = "https://example.org/scan"


def test_only_the_closed_file_is_closed_and_each_page_names_the_level_of_its_rule(build):
    site = build(ead(c("Wages", c("First", access="Closed"), c("Second"), access="Open", at='level="series"')))
    assert (site.access["First"], site.access["Second"]) == ("closed", "open")
    assert "Set at this level." in site.text("First")
    assert "Set at a higher level: Series Wages" in site.text("Second")
    assert "Parts of it have conditions of their own." in site.text("Wages")


def test_an_open_item_in_a_restricted_file_is_open(build):
    site = build(ead(c("File", c("Item", access="Open"), c("Other"), access="Restricted")))
    assert (site.access["Item"], site.access["Other"]) == ("open", "restricted")


@pytest.mark.parametrize("closure", ["Closed", "Closed until 2040"])
def test_nothing_opens_under_a_closed_record_and_the_conflict_is_reported(build, closure):
    site = build(ead(c("File", c("Item", access="Open", dao=LINK), access="Restricted"), access=closure))
    assert site.access["Item"] == "closed"
    assert not site.has(LINK)
    assert len(site.report.sources[0].findings.conflicts) == 1


def test_a_rolling_term_is_worked_out_for_each_record(build):
    files = c("Old", date="1900"), c("New", c("Undated"), date="1990-1995"), c("Ongoing", date="1900-")
    site = build(ead(*files, c("Lost"), access="Closed for 75 years from creation"))
    assert {record["title"]: (record["access"], record["opens"]) for record in site.records} == {
        "Fonds": ("closed", None),
        "Old": ("open", None),
        "New": ("closed", "2071-01-01"),
        "Undated": ("closed", "2071-01-01"),
        "Ongoing": ("closed", None),
        "Lost": ("closed", None),
    }


def test_a_page_says_what_a_reader_may_see_and_from_when(build):
    records = c("A", access="Closed until 2040"), c("B", access="Restricted"), c("C", access="Zebra clause")
    site = build(ead(*records), 'email = "desk@example.org"')
    assert "Closed This material opens on 1 January 2041. Closed until 2040" in site.text("A")
    assert "Conditions apply" in site.text("B")
    assert "See conditions" in site.text("C")
    assert "Zebra clause" in site.text("C")
    assert [len(site.page(title).xpath("//a[.='Request access']")) for title in "ABC"] == [0, 1, 1]


def test_an_internal_statement_binds_and_is_not_shown(build):
    site = build(ead(c("File", note("Closed until 2040. Ask Marmaduke.", "accessrestrict", INTERNAL))))
    assert site.access["File"] == "closed"
    assert not site.has("Marmaduke")


def test_an_internal_statement_cannot_open(build):
    assert build(ead(c("File", note("Open", "accessrestrict", INTERNAL)), access="Restricted")).access["File"] != "open"


def test_one_setting_keeps_links_whose_restriction_is_only_inherited(build):
    records = (
        c("Inherits", dao=f"{LINK}/1"),
        c("Own", access="Restricted", dao=f"{LINK}/2"),
        c("Closed", c("Under", dao=f"{LINK}/3"), access="Closed"),
    )
    source = ead(*records, access="Restricted")
    site = build(source)
    assert not site.has(LINK)
    assert (site.report.counts["held_links"], site.report.counts["inherited_links"]) == (3, 1)
    site = build(source, "[access]\nkeep_inherited_links = true")
    assert [site.has(f"{LINK}/{number}") for number in (1, 2, 3)] == [True, False, False]


CHILD = package(ead(title="Child", eadid="child"), [data("letter.txt")], "child", parent="parent")


@pytest.mark.parametrize(("statement", "files"), [("Open", ["letter.txt"]), ("Closed until 2040", [])])
def test_a_package_inherits_from_the_parent_that_it_names(build, statement, files):
    assert build({"a": CHILD, "b": package(ead(access=statement), identifier="parent")}).files == files


def test_a_package_goes_with_its_withheld_parent(build):
    assert build({"a": CHILD, "b": package(ead(at=INTERNAL), identifier="parent")}).titles == []


def test_a_package_whose_parent_is_missing_is_unclassified_unless_a_rule_says_otherwise(build):
    site = build(CHILD)
    assert (site.access, site.files) == ({"Child": "unclassified"}, [])
    assert 'parent package "parent" is missing' in site.warnings[0]
    assert build(CHILD, rule("open", identifier="child")).files == ["letter.txt"]
