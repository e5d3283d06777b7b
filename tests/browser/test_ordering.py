import csv
import json
from urllib.parse import parse_qs, urlsplit

import pytest
from playwright.sync_api import expect

from tests.support.searching import search_url, titles
from tests.support.sources import INTERNAL, c, data, ead, package

BOX = '<container type="box">4</container>'
ODD = "=Tide &amp; wind #1 {100%}"


def sources(access="Restricted", at=""):
    letters = c("Letters", c(ODD, code="F 1", date="1901", access=access, at=f'id="tide" {at}'), did=BOX)
    scans = package(ead(c("Tide table", dao=data("a.txt")), title="Scans"), [data("a.txt")], "DIP-7")
    return {"a.xml": ead(letters, c("Tide diary", access="Closed until 2040"), eadid="a"), "p": scans}


def tab_to(page, selector):
    page.wait_for_selector(selector)
    for _ in range(80):
        if page.evaluate("(selector) => document.activeElement.matches(selector)", selector):
            return
        page.keyboard.press("Tab")
    raise AssertionError(f"{selector} cannot be reached by keyboard")


def downloaded(page, act):
    with page.expect_download() as download:
        act()
    return download.value.path().read_text("utf-8-sig")


def keep(page, urls):
    """As the first release stored a list."""
    page.evaluate(
        "(list) => localStorage.setItem('fondsite:list:' + new URL('.', location).pathname, JSON.stringify(list))",
        {"format": 1, "items": [{"url": url, "title": "Kept"} for url in urls]},
    )
    page.goto("list.html")


@pytest.mark.parametrize("compact", [False, True])
def test_from_a_search_to_a_finished_request_by_keyboard_alone(build, visit, compact):
    page = visit(build(sources(), "email = 'desk@example.org'", compact=compact))
    tab_to(page, "#q")
    page.keyboard.type("tide wind\n")
    for selector in ("#results .add", "#my-list"):
        tab_to(page, selector)
        page.keyboard.press("Enter")
    tab_to(page, "[name=name]")
    page.keyboard.type("A reader & co")
    tab_to(page, "#mail")
    mail = urlsplit(page.get_attribute("#mail", "href"))
    assert (mail.path, parse_qs(mail.query).keys()) == ("desk@example.org", {"subject", "body"})
    for words in (
        "A reader & co",
        "=Tide & wind #1",
        "F 1",
        "Fonds › Letters",
        "Box 4",
        "Conditions apply: Restricted",
    ):
        assert words in parse_qs(mail.query)["body"][0]
    tab_to(page, "#csv")
    (row,) = csv.DictReader(downloaded(page, lambda: page.keyboard.press("Enter")).splitlines())
    assert (row["title"], row["container"], row["access"]) == ("'=Tide & wind #1 {100%}", "Box 4", "restricted")


def test_a_closed_record_says_when_it_opens_instead(build, visit):
    site = build(sources())
    page = visit(site, search_url(q="diary"))
    assert titles(page) == ["Tide diary"]
    assert "Opens on 1 January 2041" in page.inner_text("#results")
    assert page.locator(".add").count() == 0
    page.goto(site.records[0]["url"])
    expect(page.locator(".contents li:has(.add) a")).to_have_text(["Letters"])
    assert "Opens on 1 January 2041" in page.inner_text(".contents")


def test_a_whole_package_is_ordered_by_its_identifier_and_a_list_is_shared_as_a_link(build, visit):
    site = build(sources())
    page = visit(site, site.record("Tide table")["url"])
    page.get_by_role("button", name="Add the whole package").click()
    page.click("#my-list")
    page.click("#share")
    other = visit(site, "list.html#" + page.input_value("#link").partition("#")[2])
    expect(other.locator("#items h2")).to_have_text(["Scans"])
    expect(other.locator(".tally")).to_have_text("")
    other.click("#keep")
    expect(other.locator(".tally")).to_have_text("1")
    (record,) = json.loads(downloaded(other, lambda: other.click("#json")))["records"]
    assert record["package"] == "DIP-7"


def test_a_stored_list_opens_and_says_what_has_closed_or_gone_since(build, visit):
    url = build(sources()).record("=Tide & wind #1 {100%}")["url"]
    for later, words in (
        (sources("Closed until 2050"), "opens on 1 January 2051"),
        (sources(at=INTERNAL), "no longer in"),
    ):
        keep(page := visit(build(later, compact=True)), [url, "collections/a/index.html"])
        expect(page.locator("#items .notice")).to_contain_text(words)
        assert [one["title"] for one in json.loads(downloaded(page, page.locator("#json").click))["records"]] == [
            "Fonds"
        ]


def test_a_list_too_long_for_an_email_link_is_given_whole_and_prints_as_a_form(build, visit):
    site = build(ead(*(c(f"案卷 {n}") for n in range(15))), "email = 'desk@example.org'")
    keep(page := visit(site), [one["url"] for one in site.records[1:]])
    expect(page.locator("#too-long")).to_be_visible()
    assert page.input_value("#text").count("案卷") == 15
    assert parse_qs(urlsplit(page.get_attribute("#mail", "href")).query)["body"] == [
        "[Paste the list here, or attach the CSV file.]"
    ]
    page.emulate_media(media="print")
    printed = page.inner_text("main")
    assert (printed.count("案卷"), "Date and signature" in printed, "Remove" in printed) == (15, True, False)


@pytest.mark.parametrize(
    ("fields", "expected"),
    [
        ("plain", {"visit": ["2027-03-01"]}),
        (
            "aeon",
            {"Request": ["1"], "CallNumber_1": ["F 1"], "ItemVolume_1": ["Box 4"], "ScheduledDate": ["03/01/2027"]},
        ),
    ],
)
def test_a_list_is_posted_to_the_address_in_the_config(build, browser, host, fields, expected):
    desk = f"http://127.0.0.1:{host.server_port}/order"
    site = build(sources(), f"[requests]\npost_to = '{desk}'\nfields = '{fields}'")
    with browser.new_context(base_url=host.address_of(site.folder)) as context:
        (page := context.new_page()).goto("index.html")
        keep(page, [site.record("=Tide & wind #1 {100%}")["url"]])
        page.fill("[name=visit]", "2027-03-01")
        with page.expect_request(desk) as sent:
            page.click("#send")
        posted = parse_qs(sent.value.post_data)
    assert expected.items() <= posted.items()
    assert "=Tide & wind #1" in posted["message" if fields == "plain" else "ItemSubTitle_1"][0]


def test_a_citation_comes_as_ris_and_bibtex_with_its_permanent_link(build, visit):
    site = build(sources(), base_url="https://example.org/a/")
    page = visit(site, url := site.record("=Tide & wind #1 {100%}")["url"])
    page.click(".cite summary")
    expect(page.locator(".citation")).to_contain_text(f"F 1, Fonds, Archive catalogue https://example.org/a/{url}")
    ris = downloaded(page, page.get_by_role("button", name="RIS").click).splitlines()
    assert {"TY  - MANSCPT", "TI  - =Tide & wind #1 {100%}", "PY  - 1901", "AN  - Fonds, F 1, Box 4", "ER  - "} <= set(
        ris
    )
    bibtex = downloaded(page, page.get_by_role("button", name="BibTeX").click)
    assert r"title = {{=Tide \& wind \#1 \textbraceleft{}100\%\textbraceright{}}}," in bibtex
