"""Sitemaps. Each collection has its own, so the site's index of them is all that a rebuild writes."""

from collections.abc import Sequence

from fondsite.publish import urls
from fondsite.publish.exports.xml import DECLARATION, words
from fondsite.publish.writer import Writer

_NAMESPACE = "http://www.sitemaps.org/schemas/sitemap/0.9"
_MOST = 50_000
"""The protocol's limit for one file."""


def write_sitemaps(path: str, pages: Sequence[str], base_url: str, writer: Writer) -> list[str]:
    """Returns the paths of the files, which take a number after the first."""
    return _write(path, "urlset", "url", pages, base_url, writer)


def write_sitemap_index(sitemaps: Sequence[str], base_url: str, writer: Writer) -> None:
    _write(urls.SITEMAP, "sitemapindex", "sitemap", sitemaps, base_url, writer)


def _write(path: str, outer: str, inner: str, paths: Sequence[str], base_url: str, writer: Writer) -> list[str]:
    before, after = f"<{inner}><loc>{words(base_url)}", f"</loc></{inner}>\n"
    written: list[str] = []
    for start in range(0, len(paths), _MOST):
        lines = words("\n".join(paths[start : start + _MOST])).replace("\n", after + before)
        written.append(urls.paged(path, len(written) + 1))
        text = f'{DECLARATION}<{outer} xmlns="{_NAMESPACE}">\n{before}{lines}{after}</{outer}>\n'
        writer.write(written[-1], text.encode())
    return written
