from itertools import combinations

from hypothesis import given
from hypothesis import strategies as st

from fondsite.enrich.tables import download
from fondsite.publish.tables.diagram import draw
from tests.support.browsed import Browsed
from tests.support.siard import Table, database_package, siard, view

MANY = Table("Many", "id INTEGER, word CLOB", [(n, f"word{n}") for n in range(1, 301)], "id")


def test_no_cell_of_a_csv_runs_as_a_formula(build):
    rows = [["=1+1"], [" @a"], ["-2+3"], ["\tb"], ["-2.5"], ['say "a";=1\nb'], [None]]
    table = Browsed(build(database_package(siard(Table("T", "=name CLOB", rows)))), "T")
    assert table.csv() == [["'=name"], ["'=1+1"], ["' @a"], ["'-2+3"], ["'\tb"], ["-2.5"], rows[5], [""]]


def test_a_csv_tells_null_from_an_empty_text():
    assert download.csv_lines([("a", None, "")]) == ['"a",,""\r\n']


def test_a_large_csv_comes_in_parts_that_each_have_the_heading(build, monkeypatch):
    monkeypatch.setattr(download, "MOST_BYTES", 2000)
    table = Browsed(build(database_package(siard(MANY))), "Many")
    parts = [table.csv(number + 1) for number in range(len(table.page.xpath("//details[@class='csv']//a")))]
    assert len(parts) == 3 and max(path.stat().st_size for path in table.folder.glob("*.csv")) <= 2000
    assert {tuple(part[0]) for part in parts} == {("id", "word")}
    assert [row for part in parts for row in part[1:]] == table.rows


def test_a_long_text_shows_its_beginning_and_downloads_whole(build):
    text = "tide " * 3000
    table = Browsed(build(database_package(siard(Table("Log", "entry CLOB", [[text]])))), "Log")
    ((cell,),) = table.rows
    assert (len(cell["text"]), table.content(cell).decode(), table.csv()[1]) == (300, text, [text])


def test_the_page_says_when_the_search_stops_short(build):
    assert "covers only the first 120 rows" in build(database_package(siard(MANY)), "indexed_rows = 120").text("Many")
    assert "covers only" not in build(database_package(siard(MANY)), "indexed_rows = 300").text("Many")


def test_names_and_values_stay_text(build):
    markup = "<img/src=x>"
    table = Table(markup, f"{markup} CLOB", [[markup]], description=markup)
    site = build(database_package(siard(table, views=view("V", f"CREATE DEFINER=`clerk`@`%` VIEW {markup}"))))
    assert site.page(markup).xpath("//main//img") == site.page("Register").xpath("//main//img") == []
    assert f"CREATE VIEW {markup}" in site.text("Register")


def test_the_sample_shows_its_relations_and_its_first_rows_without_scripts(sample):
    database = sample.page("Register of berths and vessels")
    assert [text.text for text in database.iter("text")] == ["Berths", "Calls", "Vessels"]
    rows = sample.page("Calls").xpath("//*[@id='rows']//tbody/tr")
    assert len(rows) == 50 and rows[0].xpath("td//a/@href")[0].endswith("vessels.html#c0=1")


@given(st.lists(st.tuples(st.integers(0, 7), st.integers(0, 7)), min_size=1))
def test_a_diagram_has_an_arrow_for_each_relation_and_no_table_covers_another(keys):
    diagram = draw([f"table {'x' * number}" for number in range(8)], keys)
    assert len(diagram.arrows) == len(set(keys))
    assert all(box.x >= 0 and box.x + box.width <= diagram.width for box in diagram.boxes)
    for one, other in combinations(diagram.boxes, 2):
        assert one.y != other.y or one.x + one.width <= other.x or other.x + other.width <= one.x
