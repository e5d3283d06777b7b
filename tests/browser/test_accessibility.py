"""axe, on every kind of page of the sample archive."""

import pytest

import fondsite
from tests.support.sites import ROOT, TODAY, Site

_AXE = ROOT / "node_modules/axe-core/axe.min.js"
_RUN = """async () => {
  const { violations } = await axe.run({ resultTypes: ['violations'], rules: { 'target-size': { enabled: true } } });
  const wide = document.documentElement.scrollWidth > innerWidth ? ['scrolls sideways'] : [];
  return [...wide, ...violations.map(({ id, nodes }) => `${id}: ${nodes[0].target} ${nodes[0].failureSummary}`)];
}"""
_OPEN_ALL = "document.querySelectorAll('details').forEach((one) => (one.open = true))"
# Each kind of record page, by something that only it has.
_KINDS = ('id="viewer"', 'class="data-set"', 'class="database"', 'id="rows"', "access closed", "access restricted")


@pytest.fixture(scope="module")
def pages(sample, tmp_path_factory):
    folder = tmp_path_factory.mktemp("compact") / "site"
    compact = Site(folder, fondsite.build(ROOT / "content/finding-aids", folder, as_of=TODAY, compact=True))
    texts = {path: content.decode() for path, content in sample.tree().items() if path.endswith(".html")}
    records = [one["url"] for one in sample.records]
    collection = sample.record("Saltmere Harbour Trust")["url"]
    shared = ",".join(url.removeprefix("collections/").removesuffix(".html") for url in records[-12::3])
    urls = [
        *("index.html", "collections.html", "pages/visit.html", "indexes.html", f"list.html#records={shared}"),
        *(
            "search.html?q=harbour",
            "search.html?bbox=118,21,123,26",
            collection,
            collection.replace("index", "print/index"),
        ),
        *(next(url for url in records if kind in texts[url]) for kind in _KINDS),
        *(next(url for url in texts if url.startswith(top)) for top in ("names/", "indexes/")),
    ]
    return [(sample, urls), (compact, [compact.records[-1]["url"]])]


@pytest.mark.parametrize("language", ["en", "zh-TW"])
@pytest.mark.parametrize("width", [360, 1280])
def test_axe_finds_nothing_in_either_colour_scheme_and_no_page_scrolls_sideways(pages, visit, language, width):
    found = []
    for site, urls in pages:
        page = visit(site, f"index.html?lang={language}", viewport={"width": width, "height": 800})
        page.context.add_init_script(path=_AXE)
        for url in urls:
            page.goto(url)
            page.evaluate(_OPEN_ALL)
            page.wait_for_load_state("networkidle")
            assert page.get_attribute("html", "lang") == language
            for scheme in ("light", "dark"):
                page.emulate_media(color_scheme=scheme)
                found += (f"{url} ({scheme}): {one}" for one in page.evaluate(_RUN))
    assert not found, "\n".join(found)
