import pytest

from tests.support.searching import facet, search_url, searcher, titles
from tests.support.sites import build_in
from tests.support.sources import INTERNAL, c, ead


def terms(**values):
    return f"<controlaccess>{''.join(f'<{name}>{value}</{name}>' for name, value in values.items())}</controlaccess>"


def normal(*values):
    return "".join(f'<unitdate normal="{value}">then</unitdate>' for value in values)


FILE, ITEM = 'level="file"', 'level="item"'
SOURCES = {
    "a.xml": ead(
        c(
            "Charters",
            c("Deed A", terms(persname="Quill", geogname="Tainan"), at=ITEM, code="D 10", date="1990"),
            c("Deed C", terms(persname="Quill", subject="Tides"), at=ITEM, code="D 9", did=normal("0950/1020")),
            at='level="series"',
        ),
        c("Deed B", at=FILE, code="D 2", did=normal("1100"), access="Closed"),
        c("Deed D", at=FILE, did=normal("1900/1910", "1950/1960"), dao="https://example.org/scan"),
        c("Deed X", terms(persname="Marmaduke"), at=INTERNAL),
        title="Town",
        eadid="a",
        did='<repository>Town Hall</repository><langmaterial><language langcode="eng"/></langmaterial>',
    ),
    "b.xml": ead(*(c(f"Deed {n}", at=ITEM) for n in range(1, 31)), title="Parish", eadid="b"),
}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("narrowing"), SOURCES)


@pytest.fixture
def find(site, visit):
    return searcher(visit(site, "collections.html"))


def test_dates_match_by_overlap_and_not_in_a_gap(find):
    def between(first, last):
        return find(**{"from": first, "to": last})

    assert between(1980, 2000) == between("1990-06-01", "1990-06-01") == find(**{"from": 1961}) == ["Deed A"]
    assert between(900, 1000) == find(to=1099) == ["Deed C"]
    assert between(1905, 1920) == between(1940, 1950) == ["Deed D"]
    assert between(1920, 1940) == between("1911-01-01", "1949-12-31") == []


def test_each_filter_works_alone_and_with_words(find, site):
    assert find(level="file") == ["Deed B", "Deed D"]
    assert find(access="closed") == find("deed", access="closed", level="file") == ["Deed B"]
    assert find(within=site.record("Charters")["url"]) == ["Charters", "Deed A", "Deed C"]
    assert find(name="Quill", place="Tainan") == ["Deed A"]
    assert find(online="yes") == ["Deed D"]
    assert find(within="collections/gone/index.html") == []


def test_the_sort_orders(find, site):
    town = site.record("Town")["url"]
    assert find("deed", within=town, sort="date") == ["Deed C", "Deed B", "Deed D", "Deed A"]
    assert find("deed", within=town, sort="title") == ["Deed A", "Deed B", "Deed C", "Deed D"]
    assert find("deed", within=town, sort="reference") == ["Deed B", "Deed C", "Deed A", "Deed D"]


def test_facets_count_all_results_and_nothing_withheld(site, visit):
    page = visit(site, search_url(q="deed"))
    expected = {
        "collection": {"Parish": 30, "Town": 4},
        "repository": {"Town Hall": 4},
        "level": {"Item": 32, "File": 2},
        "access": {"Open": 33, "Closed": 1},
        "name": {"Quill": 2},
        "place": {"Tainan": 1},
        "subject": {"Tides": 1},
        "language": {"English": 4},
    }
    assert {name: facet(page, name) for name in expected} == expected
    assert list(facet(page, "online").values()) == [1]


def test_a_facet_narrows_and_its_chip_takes_it_away(site, visit):
    page = visit(site, search_url(q="deed"))
    page.click("[data-facet=name] a")
    assert titles(page) == ["Deed A", "Deed C"]
    assert facet(page, "level") == {"Item": 2}
    page.click("#chips a")
    assert len(titles(page)) == 20


def test_a_range_is_picked_from_the_histogram_or_typed(site, visit):
    page = visit(site, search_url(q="deed"))
    page.get_by_label("1100–1199: 1 record").click()
    assert titles(page) == ["Deed B"]
    facet(page, "level")
    page.fill("[name=from]", "1900")
    page.fill("[name=to]", "2000")
    page.keyboard.press("Enter")
    assert sorted(titles(page)) == ["Deed A", "Deed D"]


def test_a_records_page_searches_within_it(site, visit):
    page = visit(site, site.record("Charters")["url"])
    page.fill("#q", "deed")
    page.keyboard.press("Enter")
    assert titles(page) == ["Deed A", "Deed C"]
    assert page.text_content("#chips") == "Within: Charters"


def test_results_group_by_collection(site, visit):
    page = visit(site, search_url(q="deed"))
    page.check("#group")
    assert len(titles(page)) == 6
    page.get_by_text("See all 4 results in this collection").click()
    assert sorted(titles(page)) == ["Deed A", "Deed B", "Deed C", "Deed D"]


def test_pages_hold_each_result_once(site, visit):
    page = visit(site, search_url(q="deed"))
    first = titles(page)
    page.click("a[rel=next]")
    assert sorted(first + titles(page)) == sorted(title for title in site.titles if title.startswith("Deed"))
    assert page.get_attribute("#results", "data-total") == "34"
