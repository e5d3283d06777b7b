import json

import pytest
from lxml import html

from tests.support.sites import TODAY
from tests.support.sources import INTERNAL, c, data, ead, package, write

ODD = 'Zebra "clause" \\ 9 &lt;b&gt;'
SOURCE = ead(
    c("Soon", c("Overruled", access="Open"), access="Closed until 30 June 2027", dao=data("soon.txt")),
    c("Later", access="Closed until 2040"),
    c("Hidden", c("Below"), at=INTERNAL),
    c("One", access="B7"),
    c("Two", access=ODD),
    c("Three", access=ODD),
)


@pytest.fixture
def content(tmp_path):
    return write(tmp_path / "content", {"p": package(SOURCE, [data("soon.txt")])})


@pytest.fixture
def report(run, content, tmp_path):
    assert run("check", content, "--as-of", TODAY, "--report", tmp_path / "r.json")[0] == 0
    return json.loads((tmp_path / "r.json").read_text("utf-8"))


def test_each_decision_has_its_reason_file_and_line(report):
    rows = {one["title"]: (one["outcome"], one["records"], one["line"], one["reason"]) for one in report["decisions"]}
    assert rows["Soon"] == ("closed", 2, 4, "“Closed until 30 June 2027”")
    assert rows["Hidden"] == ("withheld", 2, 7, 'Marked audience="internal"')
    assert all(one["file"].endswith("ead.xml") for one in report["decisions"])
    assert [one["name"] for one in report["held_files"]] == [data("soon.txt")]
    assert "Overruled" in report["conflicts"][0]["message"]


def test_it_lists_what_opens_within_a_year(report):
    assert [(one["title"], one["opens"]) for one in report["opening_soon"]] == [("Soon", "2027-07-01")]


def test_unclassified_statements_come_most_frequent_first_with_rules_that_work(report, build):
    assert [one["occurrences"] for one in report["unclassified"]] == [2, 1]
    site = build(SOURCE, "\n".join(one["rule"] for one in report["unclassified"]))
    assert [site.access[title] for title in ("One", "Two", "Three")] == ["restricted"] * 3


def test_check_tells_the_terminal_and_writes_no_site(run, content, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    _, output = run("check", "--as-of", TODAY)
    for words in ("Withheld", "Hidden and 1 more", "Conflicts", "Opens within a year", 'statement = "B7"'):
        assert words in output
    assert [path.name for path in tmp_path.iterdir()] == ["content"]


def test_the_html_report_keeps_source_text_as_text(run, content, tmp_path):
    run("check", content, "--report", tmp_path / "r.html")
    page = html.fromstring((tmp_path / "r.html").read_text("utf-8"))
    assert "9 <b>" in page.text_content()
    assert "Hidden" in page.text_content()


def test_a_rebuild_says_what_became_public_for_the_first_time(run, content, tmp_path):
    arguments = ("build", content, "-o", tmp_path / "site", "--as-of")
    assert "first time" not in run(*arguments, TODAY)[1]
    assert "Nothing became public" in run(*arguments, TODAY)[1]
    output = run(*arguments, "2027-07-01")[1]
    assert "content: Soon" in output
    assert "file: soon.txt" in output
