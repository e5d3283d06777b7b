import pytest
from playwright.sync_api import expect

from tests.support.siard import Table, database_package, siard
from tests.support.sites import build_in

ROWS = 56_000


@pytest.fixture(scope="module")
def long(tmp_path_factory):
    tides = Table(
        "Tides", "code CHARACTER(9), height INTEGER", [(f"t{n * 7919 % ROWS}", n) for n in range(ROWS)], "code"
    )
    notes = Table(
        "Notes", "tide CHARACTER(9)", [[f"T{(ROWS - 1) * 7919 % ROWS} "], ["gone"]], refers=("tide>Tides.code",)
    )
    return build_in(tmp_path_factory.mktemp("long"), database_package(siard(tides, notes)), "indexed_rows = 600")


def column(page, number):
    return page.locator(f"#rows tbody td:nth-of-type({number})")


def chunks_sent(host):
    return [path for path, _ in host.sent if "/rows/" in path]


def test_rows_are_paged_sorted_and_filtered_and_the_address_keeps_it(sample, visit):
    page = visit(sample, sample.record("Calls")["url"])
    page.click("#row-pages [name=next]")
    expect(page.locator("#row-status")).to_have_text("Rows 51–100 of 130")
    page.get_by_role("button", name="dues").click()
    expect(column(page, 6).first).to_have_text("12")
    page.get_by_role("button", name="dues").click()
    expect(column(page, 6).first).to_have_text("101")
    page.select_option("#row-filter [name=in]", label="arrived")
    page.select_option("#row-filter [name=test]", "to")
    page.fill("#row-filter [name=q]", "2004-04")
    page.press("#row-filter [name=q]", "Enter")
    page.reload()
    expect(column(page, 6)).to_have_text(["86", "49", "12"])


def test_a_foreign_key_leads_to_its_row_with_its_image_and_back_to_those_that_refer_to_it(sample, visit):
    page = visit(sample, sample.record("Calls")["url"])
    column(page, 2).nth(1).get_by_role("link").click()
    expect(page.locator("#row-card")).to_contain_text("Petrel")
    expect(page.locator("#row-card img")).to_have_js_property("naturalWidth", 96)
    page.locator("#row-card").get_by_role("link", name="Calls").click()
    expect(page.locator("#row-status")).to_contain_text("26 rows match.")


def test_a_hit_leads_to_the_row(long, visit):
    page = visit(long, f"search.html?q=t{555 * 7919 % ROWS}")
    expect(page.locator("#results .excerpt")).to_have_text(f"t{555 * 7919 % ROWS} · 555")
    expect(page.get_by_role("link", name="Tides, row 556")).to_have_attribute(
        "href", long.record("Tides")["url"] + "#row=556"
    )
    page.click("a[data-hit]")
    expect(page.locator("#rows [aria-current] td").last).to_have_text("555")
    page.goto("search.html?q=height")
    expect(page.locator("a[data-hit]")).to_have_text(["Tides"])
    page.goto(f"search.html?q=t{600 * 7919 % ROWS}")
    expect(page.locator("#results")).to_have_attribute("data-total", "0")


def test_a_foreign_key_into_a_long_table_loads_one_chunk(long, visit, host):
    page = visit(long, long.record("Notes")["url"])
    column(page, 1).first.get_by_role("link").click()
    expect(page.locator("#row-card h3")).to_have_text("Row 56,000")
    assert len(chunks_sent(host)) == 1
    page.go_back()
    page.get_by_role("link", name="gone").click()
    expect(page.locator("#row-status")).to_contain_text("No published row matches.")


def test_a_long_table_is_read_only_as_far_as_is_asked_and_says_how_far(long, visit, host):
    page = visit(long, long.record("Tides")["url"])
    expect(page.locator("#row-filter")).to_be_visible()
    assert chunks_sent(host) == []
    page.goto(long.record("Tides")["url"] + "#sort=1&order=desc")
    expect(page.locator("#row-status")).to_contain_text("This covers only the first 50,500 of 56,000 rows.")
    expect(column(page, 2).first).to_have_text("50499")
    page.get_by_role("button", name="Go through the rest").click()
    expect(column(page, 2).first).to_have_text("55999")
    expect(page.locator("#row-status")).not_to_contain_text("covers only")


def test_rows_that_cannot_be_loaded_are_not_taken_for_none(sample, visit):
    page = visit(sample, sample.record("Calls")["url"])
    page.route("**/rows/*", lambda route: route.abort())
    page.click("#row-pages [name=next]")
    expect(page.locator("#row-status")).to_contain_text("could not be loaded")
    page.unroute("**/rows/*")
    page.get_by_role("button", name="Try again").click()
    expect(column(page, 1).first).to_have_text("51")
