"""`--compact`: which records have a place on an ancestor's page, and how those pages are filled."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from fondsite.publish import urls

if TYPE_CHECKING:
    from fondsite.publish.outline import Node

MOST_RECORDS = 200
_MOST_CHARACTERS = 150_000
_LEAST = _MOST_CHARACTERS // MOST_RECORDS
_MOST_LINKS = 20


def share_pages(nodes: "Sequence[Node]") -> None:
    """A subtree that fits on a page goes whole into its parent's contents."""
    weights = [0] * len(nodes)
    for node in reversed(nodes):
        weights[node.number] += _weight(node)
        if node.parent is not None:
            weights[node.parent] += weights[node.number]
    for node in nodes:
        children = [nodes[number] for number in node.children]
        if node.is_shared:
            for child in children:
                child.is_shared, child.page = True, urls.place_on(node.page.partition("#")[0], child.own_page)
            continue
        node.breaks, room = [0], _MOST_CHARACTERS
        for place, child in enumerate(children):
            child.is_shared = weights[child.number] <= _MOST_CHARACTERS
            weight = weights[child.number] if child.is_shared else _LEAST
            if weight > room:
                node.breaks.append(place)
                room = _MOST_CHARACTERS
            room -= weight
            if child.is_shared:
                child.page = urls.place_on(urls.paged(node.page, len(node.breaks)), child.own_page)


def _weight(node: "Node") -> int:
    record = node.record
    has_content = record.files or record.databases or record.table or record.held_extents
    if has_content or record.package is not None or len(record.links) > _MOST_LINKS:
        return _MOST_CHARACTERS + 1
    return max(len(record.title_text) + sum([len(entry.text) + 60 for entry in record.entries]), _LEAST)
