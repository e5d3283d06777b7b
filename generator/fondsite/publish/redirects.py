"""Pages at old addresses that send a reader on."""

import re
from collections.abc import Callable
from urllib.parse import unquote

from fondsite.problems import Problem, warning
from fondsite.publish import urls
from fondsite.publish.theme import Theme


def redirect_pages(theme: Theme, exists: Callable[[str], bool], problems: list[Problem]) -> dict[str, bytes]:
    """By path. `exists` says whether the site has a file, whatever the letter case."""
    config = theme.site.config
    pages: dict[str, bytes] = {}
    for redirect in config.redirects:
        old = "/".join(filter(None, unquote(redirect.old).split("/")))
        # A host sends any other name as a download, or wants a folder for it.
        old = old if old.lower().endswith((".html", ".htm")) else f"{old}/index.html"
        is_own = ":" not in redirect.new
        new = redirect.new.lstrip("/") if is_own else redirect.new
        folders = [old[: slash.start()] for slash in re.finditer("/", old)]
        taken = [path.lower() for path in pages]
        if re.search(r'(^|/)\.|[\0-\x1f\\:*?"<>|]', old):
            cause = "it is no plain path"
        elif any(exists(path) or path.lower() in taken for path in (old, *folders)):
            cause = "the site has a file there"
        elif is_own and not exists(unquote(re.split("[#?]", new)[0])):
            # Its address may spell the name of a record that is now withheld.
            cause = f'"{redirect.new}" is not in the site'
        else:
            pages[old] = theme.render("redirect.html", old, target=urls.to_root(old) + new if is_own else new)
            continue
        problems.append(warning(config.file or "", redirect.line, f'no redirect from "{redirect.old}": {cause}.'))
    return pages
