"""Pagefind's side of the benchmark."""

from html import escape

from pagefind_bin_extended import get_executable

from tests.bench.queries import DEPTH, Cold, Known

_SEARCH = """async ([query, count]) => {
  const pagefind = await import('./pagefind/pagefind.js');
  const { results } = await pagefind.search(query);
  return Promise.all(results.slice(0, count).map(async (result) => (await result.data()).raw_url.slice(1)));
}"""
# As many as Pagefind's own interface shows at first.
_FIRST_RESULTS = 5


def write_pages(records, bare, with_paths):
    """Bare pages are for timing. Those that name their ancestors too let Pagefind find a record by its context."""
    known = []
    for placed in records:
        record, above = placed.record, tuple(one.record.title_text for one in placed.above)
        known.append(Known(placed.url, record.title_text, above, record.reference))
        texts = [record.reference or "", *(entry.text for entry in (*record.entries, *record.conditions))]
        for folder, lines in ((bare, texts), (with_paths, [*texts, *above])):
            body = f"<h1>{escape(record.title_text)}</h1>" + "".join(f"<p>{escape(line)}</p>" for line in lines if line)
            (folder / placed.url).parent.mkdir(parents=True, exist_ok=True)
            (folder / placed.url).write_text(f'<!doctype html><html lang="en"><body>{body}</body></html>', "utf-8")
    return known


def command(folder):
    return [get_executable(), "--site", folder]


class Pagefind:
    def __init__(self, browser, server, folder):
        (folder / "search.html").write_text('<!doctype html><html lang="en"><title>Search</title></html>')
        self.browser, self.server, self.address = browser, server, server.address_of(folder) + "search.html"
        self.page = browser.new_page()

    def best(self, query):
        self.page.goto(self.address)  # It keeps all that it has loaded, and would slow down from query to query.
        return self.page.evaluate(_SEARCH, [query, DEPTH])

    def cold(self, query):
        with self.browser.new_context() as context:
            page = context.new_page()
            self.server.sent.clear()
            page.goto(self.address)
            page.evaluate(_SEARCH, [query, _FIRST_RESULTS])
            return Cold(self.server.bytes_sent(), self.server.bytes_sent())
