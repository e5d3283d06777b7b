"""The steps that need to see the whole new site, though much of it may lie only in the output folder."""

from collections.abc import Iterator
from functools import cache
from pathlib import Path

from fondsite.problems import Problem, warning
from fondsite.publish.hosts import excesses
from fondsite.publish.redirects import old_path, redirect_pages
from fondsite.publish.theme import Site, Theme
from fondsite.publish.writer import Writer
from fondsite.run import signatures
from fondsite.run.assembly import Assembly
from fondsite.run.cache import Cache


def _top(path: str) -> str:
    return "/".join(path.lower().split("/")[:2])


def make_room_for_redirects(cache: Cache, site: Site) -> None:
    """Whether a redirect is written depends on other collections, so a folder that may get one is made afresh."""
    tops = {_top(old_path(redirect)) for redirect in site.config.redirects}
    for key, share in list(cache.shares.items()) if tops else ():
        if tops.intersection(map(_top, share.paths)):
            del cache.shares[key]


def write_redirects(assembly: Assembly, theme: Theme, problems: list[Problem]) -> None:
    kept = set(map(_top, assembly.kept))

    @cache
    def names_in(folder: Path) -> dict[str, str]:
        return {path.name.lower(): path.name for path in folder.iterdir()} if folder.is_dir() else {}

    def spelling(path: str) -> str | None:
        found = top = assembly.cache.output if _top(path) in kept else assembly.site
        for part in path.lower().split("/"):
            if part not in names_in(found):
                return None
            found /= names_in(found)[part]
        return found.relative_to(top).as_posix() if found.is_file() else None

    for path, page in redirect_pages(theme, spelling, problems).items():
        Writer(assembly.site).write(path, page)


def host_warnings(assembly: Assembly, site: Site) -> Iterator[Problem]:
    if site.config.host != "any":
        bulk = signatures.survey(assembly.site, [path.name for path in assembly.site.iterdir()])[1]
        for share in assembly.shares:
            bulk.take(share.bulk)
        for excess in excesses(bulk, site.config.host, site.compact):
            yield warning(site.config.file or "", None, excess)
