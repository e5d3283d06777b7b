import pytest


def test_a_reader_without_javascript_gets_from_the_home_page_to_a_file(sample, visit):
    page = visit(sample, java_script_enabled=False)
    record = next(one for one in sample.records if any(file["name"] == "landings.csv" for file in one["files"]))
    by_url, path = {one["url"]: one for one in sample.records}, [record]
    while path[0]["parent"]:
        path.insert(0, by_url[path[0]["parent"]])
    for step in path:
        page.locator(".cards, .contents").get_by_role("link", name=step["title"], exact=True).click()
    with page.expect_download() as download:
        page.click(".files a")
    assert download.value.suggested_filename == "landings.csv"


@pytest.mark.parametrize("width", [320, 1280])
def test_no_page_is_wider_than_the_screen(sample, visit, width):
    page = visit(sample, viewport={"width": width, "height": 700})
    for url in [
        "index.html",
        "collections.html",
        "search.html?q=harbour",
        *(one["url"] for one in sample.records[::4]),
    ]:
        page.goto(url)
        if url.startswith("search"):
            page.wait_for_selector("#results[data-total]")
        assert page.evaluate("document.documentElement.scrollWidth") <= width, url
