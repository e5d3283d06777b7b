"""fondsite's side of the benchmark."""

from urllib.parse import urlencode

from tests.bench.queries import DEPTH, Cold

_SEARCH = "async (q) => (await (await import('./assets/search/index.js')).search({q})).hits.map((hit) => hit.url)"
_STOPWATCH = """window.drawn = new Promise((resolve) => new MutationObserver(() => resolve(performance.now()))
  .observe(document, {subtree: true, attributeFilter: ['data-total']}))"""
_PHONE = {"width": 390, "height": 800}


class Portal:
    def __init__(self, browser, server, site):
        self.browser, self.server, self.address = browser, server, server.address_of(site)
        self.page = browser.new_page()
        self.page.goto(f"{self.address}collections.html")

    def best(self, query):
        return self.page.evaluate(_SEARCH, query)[:DEPTH]

    def cold(self, query):
        """On a phone the facets wait until their panel is opened, which keeps the two counts apart."""
        with self.browser.new_context(viewport=_PHONE) as context:
            page = context.new_page()
            self.server.sent.clear()
            page.add_init_script(_STOPWATCH)
            page.goto(f"{self.address}search.html?{urlencode({'q': query})}", wait_until="commit")
            seconds = page.evaluate("window.drawn") / 1000
            first = self.server.bytes_sent()
            page.click("#facet-panel summary")
            page.wait_for_selector("#facets[aria-busy=false]", state="attached")
            return Cold(first, self.server.bytes_sent(), seconds)
