import pytest

from tests.support.sources import INTERNAL, c, data, ead, package


@pytest.fixture
def published(build):
    return lambda description, *names: build(package(description, [data(name) for name in names])).files


def base(folder=""):
    return f'base="{data(folder)}"'


def test_a_held_file_shows_only_as_a_number(build):
    site = build(package(ead(c("Letter", access="Closed", dao=data("marmaduke.txt"))), [data("marmaduke.txt")]))
    assert not site.has("marmaduke")
    assert "1 file is not published." in site.text("Letter")


def test_where_records_disagree_the_strictest_wins(published):
    assert published(ead(c("A", dao=data("a.txt")), c("B", access="Restricted", dao=data("a.txt"))), "a.txt") == []


def test_an_internal_dao_holds_its_file(published):
    internal = f'<dao {INTERNAL} href="{data("a.txt")}"/>'
    assert published(ead(c("A", dao=data("a.txt")), c("B", internal)), "a.txt") == []


def test_a_file_belongs_to_the_record_with_the_nearest_folder(published):
    description = ead(c("All", c("Staff", access="Closed", at=base("staff")), at=base()))
    assert published(description, "a.txt", "staff/b.txt", "staff-list/c.txt") == ["a.txt", "c.txt"]


@pytest.mark.parametrize(("main", "side"), [("a.shp", "a.dbf"), ("a.tif", "a.tfw"), ("a.jpg", "a.txt")])
def test_a_side_file_follows_its_main_file(published, main, side):
    other = c("Other", access="Closed", dao=data("z.txt"))
    assert published(ead(c("A", dao=data(main)), other), main, side, "z.txt") == sorted([main, side])
    assert published(ead(c("A", access="Closed", dao=data(main)), at=base()), main, side) == []


@pytest.mark.parametrize("child", [{"access": "Closed"}, {"at": INTERNAL}])
def test_a_file_that_may_contain_a_held_descendant_is_held(published, child):
    whole = {"dao": data("whole.pdf")}
    assert published(ead(c("Folder", c("Part", c("Item", **child)), **whole)), "whole.pdf") == []
    own = c("Item", dao=data("item.pdf"), **child)
    assert published(ead(c("Folder", own, **whole)), "whole.pdf", "item.pdf") == ["whole.pdf"]


def test_an_internal_dao_does_not_free_the_file_above_a_closed_record(published):
    item = c("Item", f'<dao {INTERNAL} href="{data("item.pdf")}"/>', access="Closed")
    assert published(ead(c("Folder", item, dao=data("whole.pdf"))), "whole.pdf", "item.pdf") == []


def test_an_unclaimed_file_is_published_only_where_all_is_open(published):
    assert published(ead(c("A")), "loose.txt") == ["loose.txt"]
    assert published(ead(c("A", access="Restricted")), "loose.txt") == []
    assert published(ead(c("A", at=INTERNAL)), "loose.txt") == []
    assert published(ead(c("A", f'<dao {INTERNAL} href="https://example.org/"/>')), "loose.txt") == []


def test_a_file_claimed_by_its_folder_is_held_with_its_namesake(published):
    description = ead(c("Letter", access="Closed", dao=data("letter.doc")), at=base())
    assert published(description, "letter.doc", "migrated/LETTER.pdf", "other.pdf") == ["other.pdf"]


def test_a_file_claimed_by_its_folder_is_held_where_a_held_pointer_leads_nowhere(published):
    assert published(ead(c("Letter", access="Closed", dao=data("misspelt.doc")), at=base()), "meant.doc") == []


def rights(restriction, term="", linked=""):
    link = f"<linkingObjectIdentifierValue>{linked}</linkingObjectIdentifierValue>" if linked else ""
    granted = f"<rightsGranted><act>disseminate</act><restriction>{restriction}</restriction>{term}</rightsGranted>"
    return f"<premis><rights><rightsStatement>{granted}{link}</rightsStatement></rights></premis>"


@pytest.mark.parametrize(
    ("statement", "premis", "files"),
    [
        ("Open", rights("Disallow"), []),
        ("Open", rights("Disallow", "<termOfRestriction><endDate>2040-01-01</endDate></termOfRestriction>"), []),
        ("Open", rights("Disallow", "<termOfRestriction><endDate>2001</endDate></termOfRestriction>"), ["a.txt"]),
        ("Open", rights("Disallow", linked=data("a.txt")), []),
        ("Open", rights("Allow"), ["a.txt"]),
        ("Closed", rights("Allow"), []),
    ],
)
def test_a_premis_right_can_hold_but_not_open(build, statement, premis, files):
    members = {data("a.txt"): "text", "metadata/preservation/premis.xml": premis}
    assert build(package(ead(c("A", access=statement, dao=data("a.txt"))), members)).files == files
