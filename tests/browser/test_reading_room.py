import re
import subprocess
import sys
import unicodedata

import pypdfium2
from playwright.sync_api import expect

from tests.support.searching import search_url, titles
from tests.support.sources import c, data, ead, note, package, write


def test_a_whole_finding_aid_prints_as_one_document_with_every_title(build, visit):
    scripts = ["臺灣總督府公文類纂", "מכתבים", "رسائل"]
    filler = [c(f"Folder {n}", note("word " * 400)) for n in range(50)]
    site = build(ead(c("First series", *filler), c("Last series", c("Collapsed", *map(c, scripts)))))
    assert (site.folder / "collections/fonds/print/index.2.html").exists()
    page = visit(site, site.records[0]["url"])
    page.get_by_role("link", name="Print the whole finding aid").click()
    expect(page.locator("#print")).to_be_enabled()
    assert page.locator("#entries > * > :first-child").all_text_contents() == site.titles[1:]
    assert page.locator(".table-of-contents a").all_text_contents()[1:] == ["First series", "Last series", "Collapsed"]
    assert page.locator(page.locator(".table-of-contents a").last.get_attribute("href")).text_content() == "Collapsed"
    text = "".join(one.get_textpage().get_text_range() for one in pypdfium2.PdfDocument(page.pdf()))
    assert all(title in text for title in site.titles[:-3])
    assert set("".join(scripts)) <= set(unicodedata.normalize("NFKC", text))


def test_the_list_of_collections_is_filtered_and_sorted_beyond_its_first_page(build, visit):
    sources = {
        f"{n}.xml": ead(*[c("File")] * (n == 7), title=f"Fonds {n}", eadid=f"f{n}", date=str(2000 - n))
        for n in range(104)
    }
    page = visit(build(sources | {"z.xml": ead(title="Société", eadid="z")}), "collections.html")
    cards = page.locator(".cards:visible h2")
    expect(cards).to_have_count(100)
    for order, first in (("date", "Fonds 103"), ("size", "Fonds 7")):
        page.select_option("[name=sort]", order)
        expect(cards.first).to_have_text(first)
    page.get_by_role("button", name="Show more").click()
    expect(cards).to_have_count(105)
    page.fill("[name=filter]", "societe")
    expect(cards).to_have_text(["Société"])
    page.reload()
    expect(page.locator("#status")).to_have_text("1 collection")


def test_the_home_pages_timeline_leads_to_the_records_of_a_period(build, visit):
    page = visit(build(ead(c("Early", date="1903"), c("Late", date="1951"))))
    page.get_by_role("link", name=re.compile("1950 ?–1959")).click()
    assert titles(page) == ["Late"]


def test_the_language_switch_stays_on_the_record_and_gives_what_a_site_in_that_language_has(build, visit):
    records = c(
        "Series", c("Search", date="1901", access="Closed until 2040", did='<container type="box">4</container>')
    )
    sources = {"a.xml": ead(records), "p": package(files=[data("a.txt")])}
    english, chinese = (build(sources, f"title = 'T'\nlanguage = '{one}'") for one in ("en", "zh-TW"))
    both = build(sources, "title = 'T'\nlanguage = 'zh-TW'\nother_languages = ['en']")
    assert len(both.tree()) == len(chinese.tree())
    said = """() => { document.querySelectorAll('.language').forEach((one) => one.remove());
      const labelled = [...document.querySelectorAll('[aria-label], [placeholder]')];
      const text = document.body.innerText.split(/\\s+/).join(' ');
      const labels = labelled.map((one) => [one.ariaLabel, one.placeholder]);
      return [document.documentElement.lang, document.title, text, labels]; }"""

    def read(page, url):
        page.goto(url)
        page.wait_for_selector("[role=tree], #facets[aria-busy=false], .hero, #narrow, #empty:not([hidden])")
        if page.locator("#viewer").count():
            page.locator("#viewer").get_by_text("The content of").wait_for()
        return page.evaluate(said)

    first = both.record("Search")["url"]
    urls = [
        first,
        *(both.record(title)["url"] for title in ("Series", "a.txt")),
        "index.html",
        "collections.html",
        "list.html",
    ]
    ours = visit(both, first)
    for single in (chinese, english):
        theirs = visit(single)
        for url in (*urls, search_url(q="series")):
            assert read(ours, url) == read(theirs, url)
        ours.goto(first)
        ours.locator(".language:visible").click()
        expect(ours.locator("html")).not_to_have_attribute("lang", theirs.get_attribute("html", "lang"))
        assert ours.inner_text("h1") == "Search"
    assert ours.context.cookies() == []


def test_the_content_security_policy_stops_a_script_that_got_into_a_page(sample, visit):
    page = visit(sample)
    page.evaluate("document.body.append(Object.assign(document.createElement('script'), {text: 'window.ran = 1'}))")
    assert page.evaluate("window.ran") is None


def test_serve_reloads_the_page_on_a_change_and_shows_a_fault_without_stopping(browser, tmp_path):
    content = write(tmp_path / "content", {"a.xml": "<ead>\n<broken>"})
    command = [sys.executable, "-m", "fondsite", "serve", content, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as server, browser.new_context() as context:
        try:
            page = context.new_page()
            page.goto(
                next(found[0] for line in server.stdout if (found := re.search(r"http://127\.0\.0\.1:\d+/", line)))
            )
            expect(page.get_by_role("alert")).to_contain_text("a.xml:2")
            write(content, {"a.xml": ead(title="Mended")})
            expect(page.locator(".cards")).to_contain_text("Mended", timeout=30_000)
            write(content, {"fondsite.toml": "titel = 'x'"})
            expect(page.get_by_role("alert")).to_contain_text("fondsite.toml:1", timeout=30_000)
            expect(page.locator(".cards")).to_contain_text("Mended")
        finally:
            server.terminate()
