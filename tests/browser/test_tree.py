import pytest
from playwright.sync_api import expect

from tests.support.searching import search_url, titles
from tests.support.sources import INTERNAL, c, ead

NESTED = ead(c("Accounts", c("Cash book")), c("Letters", c("Inward", c("From Lisbon"), c("From Tainan")), c("Outward")))


def shown(page):
    return page.locator("[role=treeitem]:visible")


@pytest.mark.parametrize("compact", [False, True])
def test_the_tree_opens_at_the_record_and_works_by_keyboard(build, visit, compact):
    site = build(NESTED, compact=compact)
    page = visit(site, site.record("From Tainan")["url"])
    current = page.locator("[role=treeitem][aria-current]")
    expect(current).to_have_text("From Tainan")
    expect(shown(page)).to_have_text(
        ["Fonds", "Accounts", "Letters", "Inward", "From Lisbon", "From Tainan", "Outward"]
    )
    assert [current.get_attribute(f"aria-{name}") for name in ("level", "posinset", "setsize")] == ["4", "2", "2"]
    current.focus()
    for key, title in [
        *[
            ("ArrowLeft", "Inward"),
            ("ArrowLeft", "Inward"),
            ("ArrowDown", "Outward"),
            ("Home", "Fonds"),
            ("End", "Outward"),
        ],
        *[("a", "Accounts"), ("ArrowRight", "Accounts")],
    ]:
        page.keyboard.press(key)
        expect(page.locator(":focus")).to_have_text(title)
    expect(shown(page)).to_have_text(["Fonds", "Accounts", "Cash book", "Letters", "Inward", "Outward"])
    page.keyboard.press("ArrowRight")
    page.keyboard.press("Enter")
    expect(page).to_have_title("Cash book – Archive catalogue")


def test_among_many_siblings_the_tree_loads_one_page_of_them_and_more_on_demand(build, visit, host):
    site = build(ead(*(c(f"Folder {number}") for number in range(450))))
    page = visit(site, site.record("Folder 300")["url"])
    expect(shown(page)).to_have_text(["Fonds", "300 earlier", *(f"Folder {n}" for n in range(300, 304)), "146 more"])
    assert sum(".html" in path for path, _ in host.sent) == 2
    assert page.locator(".neighbours a").all_text_contents() == ["Folder 299", "Folder 301"]
    page.get_by_role("treeitem", name="300 earlier").press("Enter")
    expect(page.locator(":focus")).to_have_text("Folder 299")
    expect(shown(page).nth(1)).to_have_text("250 earlier")


def test_a_permanent_link_finds_its_record_after_a_compact_site_regroups(build, visit):
    def source(before, at=""):
        return ead(*(c(f"Folder {n}") for n in range(before)), c("Series", c("Letter", at=f'id="l" {at}')))

    site = build(source(0), compact=True)
    page = visit(site, site.record("Letter")["url"])
    page.click(":target .cite summary")
    expect(page.locator(":target .citation")).to_contain_text("Letter, Fonds")
    link = "collections/" + page.get_attribute(":target [rel=bookmark]", "href").partition("collections/")[2]
    for later in (build(source(250), compact=True), build(source(0))):
        page = visit(later, link)
        expect(page).to_have_title("Letter – Archive catalogue")
        assert page.url.endswith(later.record("Letter")["url"])
        page.goto(search_url(within=later.record("Series")["url"]))
        assert titles(page) == ["Series", "Letter"]
    expect(visit(build(source(0, INTERNAL)), link).get_by_role("alert")).to_contain_text("no longer in the catalogue")
