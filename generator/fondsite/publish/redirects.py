"""Pages at old addresses that send a reader on."""

import re
from collections.abc import Callable
from urllib.parse import unquote

from fondsite.config.options import Redirect
from fondsite.problems import Problem, warning
from fondsite.publish import urls
from fondsite.publish.theme import Theme


def old_path(redirect: Redirect) -> str:
    path = "/".join(filter(None, unquote(redirect.old).split("/")))
    # A host would send a file of any other name as a download.
    return path if path.lower().endswith((".html", ".htm")) else f"{path}/{urls.HOME}"


def redirect_pages(theme: Theme, spelling: Callable[[str], str | None], problems: list[Problem]) -> dict[str, bytes]:
    """By path. `spelling` gives the site's file at a path, whatever its letter case."""
    config = theme.site.config
    pages: dict[str, bytes] = {}
    files: set[str] = set()
    folders: set[str] = set()
    for redirect in config.redirects:
        old, is_own = old_path(redirect), ":" not in redirect.new.partition("/")[0]
        new = (redirect.new.lstrip("/") or urls.HOME) if is_own else redirect.new
        above = [old[: slash.start()].lower() for slash in re.finditer("/", old)]
        if re.search(r'(^|/)\.|[\0-\x1f\\:*?"<>|]', old):
            cause = "it is no plain path"
        elif old.lower() in folders or any(spelling(path) or path in files for path in (old.lower(), *above)):
            cause = "the site has a file there"
        elif is_own and spelling(page := unquote(re.split("[#?]", new)[0])) != page:
            # Its address may spell the name of a record that is now withheld.
            cause = f'"{redirect.new}" is not in the site'
        else:
            pages[old] = theme.render("redirect.html", old, target=urls.to_root(old) + new if is_own else new)
            files.add(old.lower())
            folders.update(above)
            continue
        problems.append(warning(config.file or "", redirect.line, f'no redirect from "{redirect.old}": {cause}.'))
    return pages
