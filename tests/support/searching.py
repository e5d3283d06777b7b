"""Searches a site through its own scripts."""

from urllib.parse import urlencode

_SEARCH = "async (state) => (await import('./assets/search/index.js')).search(state)"


def search_url(**state):
    return f"search.html?{urlencode(state)}"


def searcher(page):
    """A function from a search's parameters to the titles that it finds, in order. `page` is at the site's root."""
    return lambda q="", **state: [hit["title"] for hit in page.evaluate(_SEARCH, {"q": q, **state})["hits"]]


def titles(page):
    """Those on the search page, once it is drawn."""
    page.wait_for_selector("#results[data-total]")
    return page.locator("#results a[data-hit]").all_text_contents()


def facet(page, name):
    page.wait_for_selector("#facets[aria-busy=false]")
    rows = (row.rpartition(" ") for row in page.locator(f"[data-facet={name}] li").all_text_contents())
    return {label: int(count) for label, _, count in rows}
