from urllib.parse import parse_qs, urlsplit

import pytest

from tests.support.searching import search_url, searcher, titles
from tests.support.sites import build_in
from tests.support.sources import c, ead

PLACES = {
    "World map": "-179, -80, 179, 80",
    "Town plan": "120.15, 22.95, 120.25, 23.05",
    "Island chart": "170, -20, -170, -10",
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    stated = {title: f'<materialspec label="Coordinates">{box}</materialspec>' for title, box in PLACES.items()}
    records = (c(title, at='level="item"', did=did) for title, did in stated.items())
    return build_in(tmp_path_factory.mktemp("map"), ead(*records))


@pytest.fixture
def find(site, visit):
    return searcher(visit(site, "collections.html"))


def test_a_box_across_the_antimeridian_is_found_on_both_sides_and_not_at_greenwich(find):
    for box in ("174,-16,176,-14", "-176,-16,-174,-14", "179,-16,-179,-14", "184,-16,186,-14"):
        assert find("chart", bbox=box) == ["Island chart"]
    assert find("chart", bbox="-1,-16,1,-14") == []


def test_a_town_plan_ranks_before_a_world_map(find):
    assert find(bbox="120.1,22.9,120.3,23.1", level="item") == ["Town plan", "World map"]


def test_a_view_wider_than_the_world_finds_everything(find):
    assert sorted(find(bbox="-400,-100,400,100", level="item")) == sorted(PLACES)


def test_the_map_is_panned_zoomed_and_searched_by_keyboard_with_visible_focus(site, visit):
    page = visit(site, search_url(bbox="119,22,122,25"))
    page.wait_for_selector("#map .cluster")

    def tab_to(name, key="Tab"):
        for _ in range(30):
            page.keyboard.press(key)
            if page.evaluate("document.activeElement.id") == name:
                break
        assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") != "none"

    def area_after(key, back):
        tab_to("map", back)
        page.keyboard.press(key)
        page.wait_for_timeout(700)  # The map glides.
        tab_to("search-area")
        page.keyboard.press("Enter")
        return [float(side) for side in parse_qs(urlsplit(page.url).query)["bbox"][0].split(",")]

    start = area_after("Shift", "Tab")
    panned = area_after("ArrowRight", "Shift+Tab")
    zoomed = area_after("Equal", "Shift+Tab")
    assert panned[0] > start[0]
    assert zoomed[2] - zoomed[0] == pytest.approx((panned[2] - panned[0]) / 2, rel=0.05)
    assert "World map" in titles(page)


def test_a_records_page_shows_its_extent(site, visit):
    page = visit(site, site.record("Town plan")["url"])
    page.wait_for_selector("#map path", state="attached")
    page.get_by_text("Search this area").click()
    assert titles(page)[0] == "Town plan"
