"""Follows every link within a site."""

import posixpath
import re
from functools import cache
from html import unescape
from urllib.parse import unquote

_LINK = re.compile(r'<[a-z]+\b[^<>]*? (?:href|src|action)="([^"]*)"')
_ELSEWHERE = re.compile(r"(?:https?|ftp|mailto|tel):", re.I)


def broken_links(site):
    """A fragment with "=" in it is for a script, and a permanent link's is found through the index."""
    files = {path.relative_to(site.folder).as_posix() for path in site.folder.rglob("*") if path.is_file()}
    assert "index.html" in files

    @cache
    def ids(page):
        return set(re.findall(r' id="([^"]*)"', (site.folder / page).read_text("utf-8")))

    @cache
    def target(folder, path):
        return posixpath.normpath(posixpath.join(folder, unquote(unescape(path).partition("?")[0])))

    broken = []
    for page in (path for path in files if path.endswith(".html")):
        text = (site.folder / page).read_text("utf-8")
        permanent = re.findall(r'rel="bookmark" href="([^"]*)"', text)
        for link in set(_LINK.findall(text)):
            path, _, fragment = link.partition("#")
            if _ELSEWHERE.match(unescape(link)):
                continue
            there = target(posixpath.dirname(page), path) if path else page
            is_named = fragment and "=" not in fragment and link not in permanent
            if there not in files or (
                is_named and not (f' id="{fragment}"' in text if there == page else fragment in ids(there))
            ):
                broken.append((page, link))
    return broken
