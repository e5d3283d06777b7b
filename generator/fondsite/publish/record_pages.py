"""A page for each record, and further pages where its contents are long."""

from dataclasses import dataclass
from urllib.parse import quote, urlencode

from markupsafe import Markup

from fondsite.public.records import Origin
from fondsite.public.text import clip, find, shorten
from fondsite.publish import urls
from fondsite.publish.details import Group, Value, arrange, label_of
from fondsite.publish.files.holdings import HoldingsWriter
from fondsite.publish.files.listing import Thumbnail, thumbnail_of
from fondsite.publish.html import Html
from fondsite.publish.outline import Node, Outline
from fondsite.publish.paging import PAGE_SIZE, pagers
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_NEIGHBOURS = 4
_LONGEST_HEADING = 200
_LONGEST_INHERITED = 600


@dataclass(slots=True)
class Tree:
    """The part of the tree that a page shows. Its size does not depend on the size of the collection."""

    above: list[Markup]
    before: Markup
    current: Markup
    after: Markup
    hidden_before: int = 0
    hidden_after: int = 0
    before_url: str = ""
    after_url: str = ""


class RecordPages:
    def __init__(self, outline: Outline, theme: Theme, writer: Writer) -> None:
        self.outline, self.theme, self.writer = outline, theme, writer
        targets = {node.record.identifier: node.page for node in reversed(outline.nodes) if node.record.identifier}
        self.html = Html(theme.messages, targets)
        self.holdings = (
            HoldingsWriter(outline, theme, self.html, writer) if outline.nodes[0].record.package is not None else None
        )

    def write(self) -> None:
        root = self.outline.nodes[0]
        shown = root.children[: 2 * _NEIGHBOURS]
        items = Markup("".join(f"<li>{self._link(self.outline.nodes[number], '')}</li>" for number in shown))
        more = len(root.children) - len(shown)
        self._write(root, [], Tree([], Markup(), self._label(root), items, 0, more, "", "index.html#contents"))
        self._write_children(root, [root], [self._link(root, "../")])

    def _write_children(self, parent: Node, trail: list[Node], links: list[Markup]) -> None:
        children = [self.outline.nodes[number] for number in parent.children]
        labels = [self._label(child) for child in children]
        own_links = [self._link(child, "../", label) for child, label in zip(children, labels, strict=True)]
        items = [f"<li>{link}</li>" for link in own_links]

        def listed_at(index: int) -> str:
            return f"../{urls.paged(parent.page, index // PAGE_SIZE + 1)}#contents"

        for index, child in enumerate(children):
            first, end = max(index - _NEIGHBOURS, 0), min(index + _NEIGHBOURS + 1, len(children))
            before, after = Markup("".join(items[first:index])), Markup("".join(items[index + 1 : end]))
            hidden = (first, len(children) - end, listed_at(max(first - 1, 0)), listed_at(end))
            self._write(child, trail, Tree(links, before, labels[index], after, *hidden))
            if child.children:
                self._write_children(child, [*trail, child], [*links, own_links[index]])

    def _label(self, node: Node, limit: int = 70) -> Markup:
        record = node.record
        return self.html.inline(record.title if len(record.title_text) <= limit else shorten(record.title, limit))

    def _link(self, node: Node, up: str, label: Markup | None = None) -> Markup:
        return Markup(f'<a href="{up}{node.page}" dir="auto">{label or self._label(node)}</a>')

    def _write(self, node: Node, trail: list[Node], tree: Tree) -> None:
        record, html = node.record, self.html
        up = "../" if trail else ""
        facts, notes, terms, finding_aid, _ = arrange(record.entries, html, up)
        if len(record.title_text) > _LONGEST_HEADING or any(find(record.title, ("link",))):
            notes.insert(0, Group(self.theme.messages.gettext("Full title"), [Value("", html.rich(record.title, up))]))
        holdings = self.holdings and self.holdings.write(node, trail)
        origin = record.access.origin
        inherited = origin.basis != "default" and origin.depth != len(trail)
        for pager in pagers(node.page, max(len(node.children), len(record.files), len(record.links))):
            url = self.outline.folder + urls.paged(node.page, pager.number)
            page = self.theme.render(
                "record.html",
                url,
                record=record,
                node=node,
                up=up,
                within=self.outline.folder + node.page,
                lang=self.theme.lang(record.language),
                page_title=clip(record.title_text, 90),
                heading=self._label(node, _LONGEST_HEADING),
                tree=tree,
                facts=facts,
                notes=notes,
                terms=terms,
                finding_aid=finding_aid,
                conditions=[(label_of(one, html), html.rich(one.body, up)) for one in record.conditions],
                inherited=_excerpt(origin) if inherited else None,
                origin=trail[origin.depth] if inherited and origin.depth is not None else None,
                request=self._request(node) if record.access.status in ("restricted", "unclassified") else "",
                pager=pager,
                contents=[self._row(self.outline.nodes[number]) for number in pager.part(node.children)],
                holdings=holdings,
                links=pager.part(record.links),
            )
            self.writer.write(url, page)

    def _row(self, node: Node) -> tuple[Node, Markup, str, Thumbnail | None]:
        containers = (entry for entry in node.record.entries if entry.kind == "container")
        place = ", ".join(f"{label_of(entry, self.html)} {entry.text}".strip() for entry in containers)
        thumbnail = next(filter(None, map(thumbnail_of, node.record.files)), None)
        return node, self._label(node, _LONGEST_HEADING), place, thumbnail

    def _request(self, node: Node) -> str:
        """An e-mail link, or "" where the archive gives no address."""
        config, record = self.theme.site.config, node.record
        if not config.email:
            return ""
        subject = " ".join(filter(None, (record.reference, clip(record.title_text, 100))))
        collection = clip(self.outline.nodes[0].record.title_text, 100)
        body = "\r\n".join((subject, collection, config.base_url + self.outline.folder + node.page))
        return f"mailto:{quote(config.email, '@')}?{urlencode({'subject': subject, 'body': body}, quote_via=quote)}"


def _excerpt(origin: Origin) -> str:
    """A long statement would be repeated on thousands of pages. Each links to the whole of it."""
    return clip(" ".join(entry.text for entry in origin.conditions), _LONGEST_INHERITED)
