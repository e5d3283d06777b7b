import csv

import pytest
from playwright.sync_api import expect

from tests.support.searching import search_url, titles
from tests.support.sites import build_in
from tests.support.sources import INTERNAL, c, ead, note

MARKUP = "<img src=x onerror=\"document.title='ran'\"> tides"
SOURCE = ead(
    c(
        "Lighthouse keepers",
        c("Payroll", note("Filler. " * 400 + "Wages paid at the lamps."), code="L 1/2", date="1901", access="Closed"),
    ),
    c('=SUM(A1), "tides"'),
    c(MARKUP.replace("<", "&lt;")),
    c("臺灣鐵路管理局"),
    c("Lighterage of Marmaduke", at=INTERNAL),
    title="Harbour Trust",
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("page"), SOURCE)


def ask(page, query):
    page.fill("#q", query)
    page.press("#q", "Enter")


def test_a_hit_shows_its_path_date_code_access_and_a_highlighted_excerpt(site, visit):
    page = visit(site, search_url(q="lamp"))
    assert titles(page) == ["Payroll"]
    assert page.text_content(".hits .path") == "Harbour Trust › Lighthouse keepers"
    assert page.text_content(".hits .meta").split() == ["L", "1/2", "1901", "Closed"]
    assert page.locator(".excerpt mark").all_text_contents() == ["lamps"]


@pytest.mark.parametrize(("query", "marked"), [("wage", "Wages"), ("台湾铁路", "臺灣鐵路")])
def test_the_words_stay_highlighted_on_the_records_page(site, visit, query, marked):
    page = visit(site, search_url(q=query))
    page.click("a[data-hit]")
    expect(page.locator("article mark")).to_have_text([marked])


def test_suggestions_come_while_typing_and_lead_to_the_record(site, visit):
    page = visit(site)
    page.type("#q", "light")
    expect(page.locator("[role=option] > span")).to_have_text(["Lighthouse keepers"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator("h1")).to_have_text("Lighthouse keepers")


def test_a_misspelt_word_gets_a_correction(site, visit):
    page = visit(site, search_url(q="lihgthouse payrol"))
    assert titles(page) == []
    page.click("#correction a")
    assert titles(page) == ["Payroll"]


def test_results_download_as_csv_in_which_no_cell_is_a_formula(site, visit):
    page = visit(site, search_url(q="tides", sort="title"))
    titles(page)
    with page.expect_download() as download:
        page.click("#csv")
    rows = list(csv.DictReader(download.value.path().read_text("utf-8-sig").splitlines()))
    assert [row["title"] for row in rows] == [MARKUP, '\'=SUM(A1), "tides"']
    assert rows[0]["url"].endswith(site.record(MARKUP)["url"])


def test_text_from_a_source_or_a_url_stays_text(site, visit):
    page = visit(site, search_url(q=MARKUP, to=MARKUP))
    assert titles(page) == [MARKUP]
    assert page.locator("main img").count() == 0


def test_back_and_reload_restore_the_search(site, visit):
    page = visit(site, search_url(q="tides"))
    page.select_option("#sort", "title")
    sorted_titles = titles(page)
    ask(page, "payroll")
    assert titles(page) == ["Payroll"]
    for step in (page.go_back, page.reload):
        step()
        expect(page.locator("a[data-hit]")).to_have_text(sorted_titles)
        assert (page.input_value("#q"), page.input_value("#sort")) == ("tides", "title")


def test_a_slow_answer_never_replaces_a_newer_one(site, visit):
    page, waiting = visit(site, search_url(q="tides")), []
    titles(page)
    page.route("**/*.positions.bin", lambda route: waiting.append(route))
    with page.expect_request("**/*.positions.bin"):
        ask(page, '"lighthouse keepers"')
    ask(page, "payroll")
    assert titles(page) == ["Payroll"]
    with page.expect_request_finished():
        waiting[0].continue_()
    page.wait_for_timeout(300)
    assert titles(page) == ["Payroll"]


@pytest.mark.parametrize("files", ["entry.bin", "[0-9a-f]*.bin", "*/0.bin"])
@pytest.mark.parametrize(
    "fail",
    [lambda route: route.abort(), lambda route: route.fulfill(status=404), lambda route: route.fulfill(body="<html>")],
    ids=["offline", "missing", "a page in its place"],
)
def test_a_part_that_cannot_be_fetched_is_said_so_and_tried_again(site, visit, files, fail):
    page = visit(site, "collections.html")
    broken = {path.relative_to(site.folder).as_posix() for path in site.folder.glob(f"index/{files}")}
    broken -= {"index/entry.bin"} if files != "entry.bin" else set()
    page.route(lambda url: url.endswith(tuple(broken)), fail)
    page.goto(search_url(q="payroll"))
    expect(page.locator("#results [role=alert]")).to_contain_text("could not be loaded")
    assert page.get_attribute("#results", "data-total") is None
    page.unroute_all()
    page.get_by_text("Try again").click()
    assert titles(page) == ["Payroll"]


def test_a_search_goes_on_after_the_site_was_rebuilt(build, visit):
    site = build(SOURCE)
    page = visit(site, search_url(q="tides"))
    titles(page)
    build(SOURCE.replace("Lighthouse keepers", "Lighthouse keepers and pilots"), output=site.folder)
    ask(page, '"lighthouse keepers"')
    assert titles(page) == ["Lighthouse keepers and pilots"]
    assert "just updated" in page.text_content("#results")


def test_a_host_may_unpack_the_index_on_its_way(site, visit, host):
    host.unpacks = True
    assert titles(visit(site, search_url(q="payroll"))) == ["Payroll"]


def test_an_empty_site_can_be_searched(build, visit):
    assert titles(visit(build(ead(root=INTERNAL)), search_url(q="anything", sort="date", to="1900"))) == []
