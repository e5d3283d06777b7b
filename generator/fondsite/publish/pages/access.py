"""What a page says of access, and the e-mail link that asks for it."""

from functools import lru_cache, partial
from urllib.parse import quote

from markupsafe import Markup

from fondsite.public.records import Access
from fondsite.public.text import clip
from fondsite.publish.details import label_of
from fondsite.publish.outline import Node, Outline
from fondsite.publish.pages.fragments import Fragments
from fondsite.publish.theme import Theme

# A long statement would be repeated on thousands of pages. Each links to the whole of it.
_LONGEST_INHERITED = 300


class AccessNotes:
    def __init__(self, outline: Outline, theme: Theme, fragments: Fragments) -> None:
        self.outline, self.theme, self.fragments = outline, theme, fragments
        # Neighbours mostly have the same. It must not refer to `self`: only the collector could then free the records.
        self._box = lru_cache(maxsize=256)(partial(self._render, theme, fragments))
        config, collection = theme.site.config, clip(outline.nodes[0].record.title_text, 100)
        self._mail = config.email and f"mailto:{quote(config.email, '@')}?subject="
        self._rest = quote(f"\r\n{collection}\r\n{config.base_url}{outline.folder}")

    def box(self, node: Node, trail: list[Node]) -> Markup:
        record, html = node.record, self.fragments.html
        origin = record.access.origin
        is_inherited = origin.basis != "default" and origin.depth != len(trail)
        return self._box(
            record.access,
            tuple((label_of(one, html), html.rich(one.body, "../")) for one in record.conditions),
            is_inherited,
            trail[origin.depth] if is_inherited and origin.depth is not None else None,
            "parts"
            if node.held_below
            else "online"
            if record.files or record.links or record.table or record.databases
            else "",
            record.held_files,
            record.language,
        )

    @staticmethod
    def _render(
        theme: Theme,
        fragments: Fragments,
        access: Access,
        conditions: tuple[tuple[str, Markup], ...],
        is_inherited: bool,
        origin: Node | None,
        offer: str,
        held_files: int,
        language: str,
    ) -> Markup:
        excerpt = clip(" ".join(entry.text for entry in access.origin.conditions), _LONGEST_INHERITED)
        return theme.fragment(
            "access.html",
            access=access,
            conditions=conditions,
            inherited=excerpt if is_inherited else None,
            origin=origin,
            origin_title=origin and Markup(fragments.label(origin.record, 70)),
            offer=offer,
            held_files=held_files,
            source=Markup(fragments.source(language)),
        )

    def request(self, node: Node) -> str:
        """Empty where the archive gives no address, or there is nothing to ask for."""
        record = node.record
        if not self._mail or record.access.status not in ("restricted", "unclassified"):
            return ""
        subject = quote(f"{record.reference or ''} {clip(record.title_text, 100)}".strip(), "")
        return f"{self._mail}{subject}&body={subject}{self._rest}{node.page}"
