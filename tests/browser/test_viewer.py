import pytest
from playwright.sync_api import expect

from fondsite.enrich.readers.images import MOST_PDF_PAGES
from fondsite.publish.index import segment
from tests.support import documents as make
from tests.support.searching import search_url, searcher, titles
from tests.support.sites import build_in, differences
from tests.support.sources import c, data, ead, package

MARKUP = "<img src=x onerror=alert(1)>"
RECORDS = {
    "Report": {
        "report.pdf": make.pdf("A brown cover", "A fox and a quick brown hen", *["Filler"] * 4, "The quick brown fox")
    },
    "Scans": {
        "p1.png": make.image("PNG"),
        "p2.png": make.image("PNG", (90, 50)),
        "p2.xml": make.alto("A green lantern"),
    },
    "Chart": {"chart.tif": make.image("TIFF", (4100, 2500), compression="tiff_lzw")},
    "Accounts": {
        "book.xlsx": make.workbook(Spring="Herring", Autumn="Mackerel"),
        "talk.pptx": make.slides("A", "Mackerel"),
    },
    "Minutes": {"會議.txt": f"基隆港務局會議紀錄 {MARKUP}".encode("cp950")},
    "Register": {"long.pdf": make.pdf(*(f"Entry{number}" for number in range(1, MOST_PDF_PAGES + 3)))},
    "Lantern": {},
}
SOURCES = package(
    ead(*(c(title, *(f'<dao href="{data(name)}"/>' for name in files)) for title, files in RECORDS.items())),
    {data(name): content for files in RECORDS.values() for name, content in files.items()},
)


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    return build_in(tmp_path_factory.mktemp("viewer"), SOURCES)


def shown_image(page, selector="#viewer-image img"):
    page.wait_for_function("(selector) => document.querySelector(selector)?.naturalWidth > 0", arg=selector)
    return page.locator(selector).first


@pytest.mark.parametrize(
    ("query", "title", "places"),
    [
        ("quick brown fox", "Report", ["report.pdf, page 7"]),
        ('"brown hen"', "Report", ["report.pdf, page 2"]),
        ("report covers", "Report", ["report.pdf, page 1"]),
        ("green lantern", "Scans", ["p2.png, page 2"]),
        ("mackerel", "Accounts", ["book.xlsx, sheet Autumn", "talk.pptx, slide 2"]),
        ("港务局", "Minutes", ["會議.txt"]),
    ],
)
def test_a_hit_belongs_to_the_record_and_names_the_file_and_the_page(site, visit, query, title, places):
    page = visit(site, search_url(q=query))
    assert titles(page) == [title]
    assert page.locator(".in-files a").all_text_contents() == places
    assert page.locator(".excerpt mark").count() > 0


@pytest.mark.parametrize("link", [".in-files a", "a[data-hit]"])
def test_a_hit_opens_at_its_page_with_the_words_marked(site, visit, link):
    page = visit(site, search_url(q='"quick brown fox"'))
    page.click(link)
    expect(page.locator("#viewer-page")).to_have_value("7")
    expect(page.locator("#viewer-text mark")).to_have_text(["quick", "brown", "fox"])
    assert shown_image(page, "#viewer-image img[src*='/pages/7/']").is_visible()
    page.go_back()
    assert titles(page) == ["Report"]


def test_a_title_ranks_above_the_text_of_a_file(site, visit):
    assert searcher(visit(site, "collections.html"))("lantern") == ["Lantern", "Scans"]


def test_words_are_found_inside_the_document(site, visit):
    page = visit(site, site.record("Report")["url"])
    page.fill("#viewer-find input", "foxes")
    page.keyboard.press("Enter")
    expect(page.locator("#viewer-found a")).to_have_text(["2", "7"])
    page.click("#viewer-found a:last-child")
    expect(page.locator("#viewer-text")).to_have_text("The quick brown fox")
    page.fill("#viewer-find input", "mackerel")
    page.keyboard.press("Enter")
    expect(page.locator("#viewer-found")).to_have_text("No page has these words.")


def test_scans_are_paged_through_and_the_address_keeps_the_page(site, visit):
    page = visit(site, site.record("Scans")["url"])
    assert shown_image(page).evaluate("(image) => image.naturalWidth") == 60
    page.click("#viewer-next")
    for _ in range(2):
        expect(page.locator("#viewer-image img")).to_have_js_property("naturalWidth", 90)
        expect(page.locator("#viewer-next")).to_be_disabled()
        page.reload()


def test_a_large_tiff_is_zoomed_down_to_its_own_pixels(site, visit):
    page, missing = visit(site, site.record("Chart")["url"]), []
    page.on("response", lambda response: response.ok or missing.append(response.url))
    fitted = shown_image(page).bounding_box()["width"]
    for _ in range(3):
        page.get_by_title("Zoom in").click()
        page.wait_for_timeout(400)  # It glides.
    assert shown_image(page).bounding_box()["width"] == pytest.approx(8 * fitted, rel=0.02)
    shown_image(page, "#viewer-image img[src*=',1024,1024/1024,1024/']")
    assert missing == []


def test_a_long_pdf_opens_at_its_page_in_the_browsers_viewer_or_as_text(site, visit):
    page = visit(site, search_url(q=f"entry{MOST_PDF_PAGES + 1}"))
    page.route("**/*.pdf", lambda route: route.fulfill(body=""))
    page.click(".in-files a")
    expect(page.locator("#viewer-text")).to_have_text(f"Entry{MOST_PDF_PAGES + 1}")
    for enabled in ("true", "false"):
        page.add_init_script(
            f"Object.defineProperty(navigator, 'pdfViewerEnabled', {{value: {enabled}, configurable: true}})"
        )
        page.reload()
        expect(page.locator("#viewer-pdf" if enabled == "true" else "#viewer-text")).to_be_visible()
        address = page.get_attribute("#viewer-pdf", "src") or page.get_attribute("#viewer-open", "href")
        assert address.endswith(f"long.pdf#page={MOST_PDF_PAGES + 1}")


def test_the_text_of_a_file_stays_text_and_the_file_downloads_unchanged_under_its_name(site, visit):
    page = visit(site, site.record("Minutes")["url"])
    expect(page.locator("#viewer-text")).to_contain_text(MARKUP)
    with page.expect_download() as download:
        page.click(".files a[download]")
    assert {download.value.suggested_filename: download.value.path().read_bytes()} == RECORDS["Minutes"]


def test_a_page_that_cannot_be_loaded_is_said_so(site, visit):
    page = visit(site, site.record("Scans")["url"])
    shown_image(page)
    page.route("**/default.jpg", lambda route: route.abort())
    page.click("#viewer-next")
    expect(page.locator("#viewer-fault")).to_be_visible()


def test_sound_plays(sample, visit):
    page = visit(sample, sample.record("Trial of the new fog signal")["url"])
    expect(page.locator("audio")).to_have_js_property("duration", 2)


def test_a_collection_that_is_indexed_in_parts_gives_the_same_site(site, build, monkeypatch):
    monkeypatch.setattr(segment, "_CHARACTERS_AT_ONCE", 1)
    assert differences(site, build(SOURCES)) == []
