"""The real packages, as a reader sees them in the browser."""

import pytest
from playwright.sync_api import expect

import fondsite
from tests.support.searching import search_url, titles
from tests.support.sites import TODAY, Site


@pytest.fixture(scope="module")
def site(corpus, tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages") / "site"
    return Site(folder, fondsite.build(corpus / "packages", folder, as_of=TODAY, base_url="https://example.org/"))


def page_of(site, visit, name, package=""):
    url = next(
        one["url"] for one in site.records if package in one["url"] and name in [file["name"] for file in one["files"]]
    )
    return visit(site, url)


def loaded(page):
    page.wait_for_function("() => document.querySelector('#viewer-image img')?.naturalWidth > 0")


def test_words_lead_to_the_page_of_the_pdf(site, visit):
    page = visit(site, search_url(q="quick brown fox"))
    assert "Example document" in titles(page)
    page.locator("li", has_text="Example document").get_by_text("Example1.pdf, page 1").click()
    loaded(page)
    expect(page.locator("#viewer-file option:checked")).to_have_text("Example1.pdf")
    expect(page.locator("#viewer-text mark").first).to_have_text("quick", ignore_case=True)
    expect(page.locator(".versions")).to_contain_text(["Example1.docx"])
    expect(page.locator(".versions")).to_contain_text(["Example1.pdf"])


def test_a_letters_scans_are_paged_and_its_transcription_is_searched(site, visit):
    page = visit(site, search_url(q="uranium szilard"))
    page.get_by_text("einstein-letter.txt").click()
    expect(page.locator("#viewer-text")).to_contain_text("Szilard")
    page.select_option("#viewer-file", index=0)
    page.click("#viewer-next")
    expect(page.locator("#viewer-label")).to_contain_text("page2.jpg")
    loaded(page)


def test_a_tiff_is_shown_with_its_checksum_event_and_manifest(site, visit):
    page = page_of(site, visit, "file_example_TIFF_1MB.tiff")
    loaded(page)
    expect(page.locator(".file")).to_contain_text("Verified intact")
    expect(page.locator(".provenance .timeline")).to_contain_text("19 March 2025")
    assert (
        page.request.get(page.get_by_text("IIIF manifest").evaluate("(link) => link.href")).json()["type"] == "Manifest"
    )


def test_the_official_dip_says_what_opens_it_and_its_aip_what_was_done_to_it(site, visit):
    expect(page_of(site, visit, "northwind.siard", "345kkj34").locator(".provenance")).to_contain_text(
        "Database Visualization Toolkit"
    )
    steps = page_of(site, visit, "northwind.siard", "333d7384").locator(".provenance .timeline li")
    expect(steps.first).to_contain_text("E-ARK Web")
    expect(steps.first).to_contain_text("Succeeded")


def test_the_submitter_earlier_codes_and_rights_are_shown_and_no_contact_person(site, visit):
    page = visit(site, search_url(q="SE/FM/123/123.1/123.1.3", level="", sort="title"))
    said = []
    for link in page.wait_for_selector("#results[data-total]").query_selector_all("a[data-hit]"):
        said.append(visit(site, link.get_attribute("href")).text_content(".provenance"))
    for fact in ("Public Health Agency", "Ministry of Health and Care Services", "AAA-002", "Apache License"):
        assert fact in " ".join(said)
    assert not any(map(site.has, ("sven.svensson", "Maasikas", "Tømmerholt")))


def test_three_packages_form_one_tree(site, visit):
    page = page_of(site, visit, "026116.pdf")
    assert "Second series" in page.locator(".breadcrumb a").all_text_contents()[2]
    loaded(page)


def test_the_damaged_files_are_held_and_named(site):
    held = [warning for warning in site.warnings if "held back" in warning]
    assert [("submission_decision.tif" in one, "line ends" in one) for one in held] == [(True, False), (False, True)]
    assert "submission_decision.tif" not in site.files
