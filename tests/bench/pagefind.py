"""Pagefind's side of the benchmark."""

from html import escape

from pagefind_bin_extended import get_executable

from fondsite.publish.writer import Writer
from tests.bench.queries import DEPTH, Cold, Known

_SEARCH = """async ([query, count]) => {
  const pagefind = await import('./pagefind/pagefind.js');
  const { results } = await pagefind.search(query);
  return Promise.all(results.slice(0, count).map(async (result) => (await result.data()).raw_url.slice(1)));
}"""
# As many as Pagefind's own interface shows at first.
_FIRST_RESULTS = 5


def lines_of(placed):
    record = placed.record
    return [record.title_text, record.reference or "", *(entry.text for entry in (*record.entries, *record.conditions))]


def write_pages(records, folder, with_paths):
    """Bare pages are for timing. Those that name their ancestors too let Pagefind find a record by its context."""
    known, writer = [], Writer(folder)
    for placed in records:
        record, above = placed.record, tuple(one.record.title_text for one in placed.above)
        known.append(Known(placed.url, record.title_text, above, record.reference))
        title, *lines = (*lines_of(placed), *above * with_paths)
        body = f"<h1>{escape(title)}</h1>" + "".join(f"<p>{escape(line)}</p>" for line in lines if line)
        writer.write(placed.url, f'<!doctype html><html lang="en"><body>{body}</body></html>'.encode())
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
            seconds = (
                page.evaluate(f"async (one) => (await ({_SEARCH})(one), performance.now())", [query, _FIRST_RESULTS])
                / 1000
            )
            return Cold(self.server.bytes_sent(), self.server.bytes_sent(), seconds)
