"""A view's name, columns and SQL can give away the tables that it draws on."""

import re
from collections.abc import Iterable
from dataclasses import replace

from fondsite.dates.prose import simplify
from fondsite.relational import View

_CONNECTS = re.compile(r"passw(?:or)?d\s*=|\b(?:pwd|uid|user id)\s*=|jdbc:|dblink|openrowset|opendatasource", re.I)
_OWNER = re.compile(r"\bDEFINER\s*=\s*\S+\s*", re.I)


def open_views(views: list[View], touched: Iterable[str]) -> list[View]:
    """`touched` are the tables of which anything is held. With any, a view must show that it draws on none of them."""
    names = set(touched)
    while names:
        named = re.compile("|".join(rf"(?<!\w){re.escape(simplify(name))}(?!\w)" for name in sorted(names)))
        kept = [view for view in views if view.query and not named.search(simplify(f"{view.query} {view.description}"))]
        names, views = {view.name for view in views if view not in kept}, kept
    return [replace(view, query=without_users(view.query)) for view in views]


def without_users(query: str) -> str:
    query = _OWNER.sub("", query)
    return "" if _CONNECTS.search(query) else query
