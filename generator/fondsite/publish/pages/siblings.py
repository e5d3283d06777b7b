"""A record's surroundings: the way down to it, and its neighbours."""

from bisect import bisect_right
from functools import cached_property

from markupsafe import Markup

from fondsite.publish import urls
from fondsite.publish.outline import Node, Outline
from fondsite.publish.pages.fragments import Fragments
from fondsite.publish.templating import escaped

_NEIGHBOURS = 2
_LONGEST_LABEL = 70


class Siblings:
    """The children of one record. What is the same for all of them is made once."""

    def __init__(self, outline: Outline, fragments: Fragments, parent: Node, above: "Siblings | None", place: int):
        """`place` is the parent's own among `above`."""
        self.nodes, self.fragments, self.parent, self.above, self.place = outline.nodes, fragments, parent, above, place
        self.trail: list[Node] = [*above.trail, parent] if above else [parent]
        self.breaks = parent.breaks or parent.even_breaks()
        self._links: dict[int, str] = {}

    def listing(self, place: int) -> str:
        """The page of the parent's contents that has a child."""
        return urls.paged(self.parent.page, bisect_right(self.breaks, place))

    def link(self, place: int) -> str:
        if not (link := self._links.get(place)):
            link = self._links[place] = self._link(self.nodes[self.parent.children[place]])
        return link

    def _link(self, node: Node) -> str:
        label = self.fragments.label(node.record, _LONGEST_LABEL)
        return f'<a href="../{node.page}"{self.fragments.source(node.record.language)}>{label}</a>'

    @cached_property
    def _path(self) -> list[str]:
        return [*self.above._path, self.above.link(self.place)] if self.above else [self._link(self.parent)]

    @cached_property
    def breadcrumb(self) -> Markup:
        return Markup("".join(f"<li>{link}</li>" for link in self._path))

    @cached_property
    def _listings(self) -> str:
        return f"{self.above._listings}../{self.above.listing(self.place)} " if self.above else ""

    @cached_property
    def _opening(self) -> str:
        return "".join(f"<li>{link}<ul>" for link in self._path)

    def tree(self, place: int) -> str:
        """For a reader without scripts. `assets/ui/tree.js` builds on the pages that `data-listings` names."""
        count, record = len(self.parent.children), self.nodes[self.parent.children[place]].record
        first, end = max(place - _NEIGHBOURS, 0), min(place + _NEIGHBOURS + 1, count)
        items = [self.link(other) for other in range(first, end)]
        items[place - first] = (
            f'<strong aria-current="page"{self.fragments.source(record.language)}>'
            f"{self.fragments.label(record, _LONGEST_LABEL)}</strong>"
        )
        if first:
            items.insert(0, self._more(first, first - 1))
        if end < count:
            items.append(self._more(count - end, end))
        return (
            f'<ul data-listings="{self._listings}../{self.listing(place)}">{self._opening}'
            f"<li>{'</li><li>'.join(items)}</li>{'</ul></li>' * len(self.trail)}</ul>"
        )

    def _more(self, count: int, place: int) -> str:
        label = escaped(self.fragments.html.messages.count("{n} more", "{n} more", count))
        return f'<a class="more" href="../{self.listing(place)}#contents">{label}</a>'

    def tree_of_root(self) -> str:
        count = len(self.parent.children)
        items = [self.link(place) for place in range(min(count, 4 * _NEIGHBOURS))]
        if count > len(items):
            items.append(self._more(count - len(items), len(items)))
        record = self.parent.record
        return (
            f'<ul data-listings=""><li><strong aria-current="page"{self.fragments.source(record.language)}>'
            f"{self.fragments.label(record, _LONGEST_LABEL)}</strong>"
            f"""{f"<ul><li>{'</li><li>'.join(items)}</li></ul>" if items else ""}</li></ul>"""
        )
