import io
from urllib.parse import parse_qs, urlsplit

import pytest
from PIL import Image
from playwright.sync_api import expect

from tests.support.geodata import geojson, raster, stated
from tests.support.searching import facet, search_url, searcher, titles
from tests.support.sites import build_in
from tests.support.sources import c, data, ead, package

TOWN = "120.1,22.9,120.3,23.1"
HOSTILE = "<img src=x onerror=alert(1)>"


def scale(text):
    return f'<materialspec label="Scale">{text}</materialspec>'


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    records = (
        stated("World map", "-180, -90, 180, 90", did=scale("1:40,000,000"), date="1950"),
        stated("Town plan", "120.15, 22.95, 120.25, 23.05", did=scale("1:1200"), date="1900"),
        stated("Well", "23, 120.2"),
        stated("Island chart", "170, -20, -170, -10"),
        c("Wards", at='level="item"', dao=data("wards.geojson")),
        c("Depths", at='level="item"', dao=data("depths.tif")),
        c("Deeds", *(stated(f"Deed {n}", f"{55 + n / 100}, {10 + n % 7 / 50}", at="") for n in range(40))),
    )
    wards = geojson("POLYGON((12 45, 13 45, 12.5 46, 12 45))", "POINT(12.1 45.9)", names=["Tannery ward", HOSTILE])
    files = {data("wards.geojson"): wards, **raster("depths.tif", (0.01, 0, 30, 0, -0.01, 10), "EPSG:4326")}
    return build_in(tmp_path_factory.mktemp("map"), package(ead(*records), files))


@pytest.fixture
def find(site, visit):
    return searcher(visit(site, "collections.html"))


@pytest.fixture
def at(site, visit):
    """The search page, once its map is drawn."""

    def open_map(bbox, **options):
        page = visit(site, search_url(bbox=bbox), reduced_motion="reduce", **options)
        page.wait_for_selector("#map .cluster")
        return page

    return open_map


def area(page):
    return [float(side) for side in parse_qs(urlsplit(page.url).query)["bbox"][0].split(",")]


def spot(page, across, down):
    page.locator("#map").scroll_into_view_if_needed()
    box = page.locator("#map").bounding_box()
    return box["x"] + across * box["width"], box["y"] + down * box["height"]


def test_a_box_across_the_antimeridian_is_narrow_and_found_on_both_sides(site, find):
    assert site.record("Island chart")["bbox"] == [170, -20, -170, -10]
    for box in ("174,-16,176,-14", "-176,-16,-174,-14", "179,-16,-179,-14", "184,-16,186,-14"):
        assert find("chart", bbox=box) == ["Island chart"]
    assert find("chart", bbox="-1,-16,1,-14") == []


def test_a_town_plan_and_a_point_in_the_town_rank_before_a_world_map(find):
    assert find(bbox="120.14,22.94,120.26,23.06", level="item") == ["Town plan", "Well", "World map"]
    assert len(find(bbox="-400,-100,400,100", level="item")) == 6


def test_an_area_combines_with_words_dates_scale_and_type(find):
    assert find(bbox=TOWN, relation="within", sort="title") == ["Town plan", "Well"]
    assert find(bbox=TOWN, to="1920") == find(bbox=TOWN, scale="5000") == find("plan", bbox=TOWN) == ["Town plan"]
    assert find(type="raster") == ["Depths"]
    assert find("tannery", type="polygon", bbox="12.4,45.1,12.6,45.2") == ["Wards"]
    assert find("tannery", bbox="12.9,45.8,13,46") == []


def test_the_map_is_panned_zoomed_and_searched_by_keyboard_with_visible_focus(at):
    page = at("119,22,122,25")

    def tab_to(name, key="Tab"):
        for _ in range(40):
            page.keyboard.press(key)
            if page.evaluate("document.activeElement.id") == name:
                break
        assert page.evaluate("getComputedStyle(document.activeElement).outlineStyle") != "none"

    def press(*keys):
        for key in keys:
            page.keyboard.press(key)
            page.wait_for_selector(".leaflet-pan-anim", state="detached")

    def area_after(key, back):
        tab_to("map", back)
        press(key)
        tab_to("search-area")
        press("Enter")
        return area(page)

    start = area_after("Shift", "Tab")
    panned = area_after("ArrowRight", "Shift+Tab")
    zoomed = area_after("Equal", "Shift+Tab")
    assert panned[0] > start[0]
    assert zoomed[2] - zoomed[0] == pytest.approx((panned[2] - panned[0]) / 2, rel=0.05)
    tab_to("draw-box")
    press("Enter", "Enter", "ArrowLeft", "ArrowUp", "Enter")
    assert area(page)[2] == pytest.approx((zoomed[0] + zoomed[2]) / 2, abs=0.01)
    assert "World map" in titles(page)


def test_an_area_is_dragged_out_typed_or_follows_the_map(at):
    page = at(TOWN)
    page.click("#draw-box")
    page.mouse.move(*spot(page, 0.45, 0.45))
    page.mouse.down()
    page.mouse.move(*spot(page, 0.55, 0.55))
    page.mouse.up()
    page.select_option("#relation", "within")
    assert titles(page) == ["Well"]

    page.get_by_text("Type coordinates").click()
    for name, typed in {"west": "169°30'E", "south": "-95", "east": "169,5 W", "north": "9 S"}.items():
        page.fill(f"[name={name}]", typed)
    page.keyboard.press("Enter")
    assert "latitude" in page.evaluate("document.activeElement.validationMessage")
    page.fill("[name=south]", "-21")
    page.keyboard.press("Enter")
    assert (titles(page), area(page)) == (["Island chart"], [169.5, -21, -169.5, -9])

    page.wait_for_selector("#results .on-map")
    page.check("#follow-map")
    page.focus("#map")
    for _ in range(6):
        page.keyboard.press("Minus")
    page.wait_for_url("**bbox=-180,-90,180,90*")
    page.click("#facet-panel summary")
    assert facet(page, "scale") == {"1:5,000 or larger": 1, "Smaller than 1:1,000,000": 1}


def test_a_box_is_drawn_with_two_taps(at):
    page = at(TOWN, has_touch=True, viewport={"width": 360, "height": 700})
    page.tap("#draw-box")
    for corner in ((0.4, 0.4), (0.6, 0.6)):
        page.touchscreen.tap(*spot(page, *corner))
    west, south, east, north = area(page)
    assert 120.1 < west < 120.2 < east < 120.3 and 22.9 < south < 23 < north < 23.1


def test_many_hits_are_clustered_and_the_list_and_the_map_point_at_each_other(at):
    page = at("0,50,20,60")
    cluster = page.locator(".cluster", has_text="41")
    page.locator("#results li", has_text="Deed ").first.hover()
    expect(page.locator(".cluster.pointed")).to_have_count(1)
    cluster.hover()
    assert page.locator("#results li.pointed").count() > 15
    cluster.click()
    expect(cluster).to_have_count(0)
    page.locator(".cluster").nth(2).wait_for()
    for _ in range(3):  # Each parts them further, until they are few enough to list.
        page.locator(".cluster").first.dispatch_event("click")
    expect(page.locator(".popup a").first).to_contain_text("Deed")


def test_a_features_attributes_are_shown_as_text_by_mouse_and_keyboard(site, visit):
    page = visit(site, site.record("Wards")["url"], reduced_motion="reduce")
    page.get_by_text("Select a feature").wait_for()
    page.wait_for_selector(".leaflet-overlay-pane canvas")
    page.mouse.click(*spot(page, 0.5, 0.5))
    expect(page.locator(".popup")).to_have_text("nameTannery ward")
    page.get_by_label("Close").click()
    page.focus("#map")
    page.keyboard.press("Enter")
    expect(page.locator(".popup")).to_be_focused()
    page.get_by_text("Search this area").click()
    assert titles(page)[0] == "Wards"


def test_the_base_map_has_taiwan_and_the_strait_beside_it(at):
    page = at("119,22,122,25")
    expect(page.locator(".leaflet-tile:not(.leaflet-tile-loaded)")).to_have_count(0)
    picture = Image.open(io.BytesIO(page.locator("#map").screenshot())).convert("L")
    sea, land = (picture.getpixel((int(picture.width * x), int(picture.height * 0.3))) for x in (0.35, 0.62))
    assert land > sea + 10
    expect(page.locator(".leaflet-control-attribution")).to_contain_text("Natural Earth")


@pytest.mark.parametrize(
    ("written", "asked"),
    [("{TileMatrix}/{TileRow}/{TileCol}.png", "/8/"), ("wmts?LAYER=a&TILEMATRIXSET=b", "&TILEMATRIX=8&TILEROW=")],
)
def test_tiles_from_the_config_replace_the_base_map(build, browser, host, written, asked):
    address = f"http://localhost:{host.server_port}/{written}"
    site = build(ead(stated("Well", "23, 120.2")), f'[map]\ntiles = "{address}"\ncredit = "{HOSTILE}"')
    with browser.new_context() as context:
        page = context.new_page()
        page.route("http://localhost:*/**", lambda route: route.fulfill(path=site.folder / "assets" / "icon.svg"))
        page.goto(host.address_of(site.folder) + site.record("Well")["url"])
        assert asked in page.locator("img.leaflet-tile-loaded").first.get_attribute("src")
        expect(page.locator(".leaflet-control-attribution")).to_contain_text(HOSTILE)
    assert not any("/land" in path for path, _ in host.sent)


def test_the_home_pages_map_leads_to_the_search(site, visit):
    page = visit(site)
    page.locator("#map").scroll_into_view_if_needed()
    page.locator(".cluster").first.dispatch_event("click")
    page.wait_for_url("**/search.html?bbox=*")
    assert any(title.startswith("Deed") for title in titles(page))
