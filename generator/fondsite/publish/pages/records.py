"""A page for each record, or a place on an ancestor's, and further pages where its contents are long."""

import re
from typing import NamedTuple

from markupsafe import Markup

from fondsite.public.text import clip, find
from fondsite.publish import urls
from fondsite.publish.areas import area_of
from fondsite.publish.details import Group, Value, arrange
from fondsite.publish.files.holdings import HoldingsWriter
from fondsite.publish.html import Html
from fondsite.publish.multilingual import in_language
from fondsite.publish.names.directory import directory_for
from fondsite.publish.outline import Node, Outline
from fondsite.publish.pages import citing
from fondsite.publish.pages.access import AccessNotes
from fondsite.publish.pages.fragments import LONGEST_HEADING, Fragments, facts_for_scripts
from fondsite.publish.pages.printout import Printout
from fondsite.publish.pages.siblings import Siblings
from fondsite.publish.paging import PAGE_SIZE, Pager
from fondsite.publish.templating import escaped
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer


class _Handed(NamedTuple):
    """What a record hands down to those below it."""

    citation: str
    container: str
    package: Node | None


class RecordPages:
    def __init__(self, outline: Outline, theme: Theme, writer: Writer, downloads: tuple[tuple[str, str], ...]) -> None:
        self.outline, self.theme, self.writer, self.downloads = outline, theme, writer, downloads
        targets = {node.record.identifier: node.page for node in reversed(outline.nodes) if node.record.identifier}
        self.html = Html(theme.messages, targets, directory_for(outline, theme.site.authorities))
        self.fragments = Fragments(theme, self.html)
        self.access = AccessNotes(outline, theme, self.fragments)
        self.printout = Printout(outline, theme, self.fragments, writer)
        root = outline.nodes[0].record
        self.holdings = HoldingsWriter(outline, theme, self.html, writer) if root.package is not None else None
        self.collection = clip(root.title_text, 150)
        self.archive = theme.site.config.title or clip(next(iter(root.texts("repository")), ""), 100) or theme.title

    def write(self) -> None:
        root = self.outline.nodes[0]
        usual = ", ".join(filter(None, (citing.ITEM, self.collection, root.record.reference, self.archive)))
        self._visit(root, None, 0, _Handed(usual, "", None), 0)
        self.printout.finish()

    def _visit(self, node: Node, siblings: Siblings | None, place: int, handed: _Handed, rank: int) -> str:
        """Writes a record and those below it, and returns its line in its parent's contents."""
        record, fragments = node.record, self.fragments
        trail = siblings.trail if siblings else []
        source, heading = fragments.source(record.language), fragments.label(record)
        facts, notes, terms, finding_aid, _ = arrange(record.entries, self.html, "../")
        if len(record.title_text) > LONGEST_HEADING or (
            record.title != [record.title_text] and any(find(record.title, ("link",)))
        ):
            full = Value("", self.html.rich(record.title, "../"))
            notes.insert(0, Group(self.theme.messages.gettext("Full title"), [full]))
        own_form = container = ""
        for entry in record.entries:
            if entry.kind == "container":
                container = container or fragments.container(record)
            elif entry.kind == "citation":
                own_form = own_form or citing.form_of_citation(entry.text)
        package = handed.package if record.package is None else node
        handed = _Handed(own_form or handed.citation, container or handed.container, package)
        fact_rows, term_rows = fragments.pairs(facts, source), terms and fragments.pairs(terms, source)
        above = trail[-1].record.access if trail else None
        is_news = record.conditions or record.held_files or (record.access is not above and record.access != above)
        entry_html = fragments.entry(
            record,
            f"{fact_rows}{fragments.pairs(notes, source) if notes else ''}{term_rows or ''}",
            str(self.access.box(node, trail)) if is_news else "",
        )
        self.printout.add(node, len(trail), heading, source, entry_html)
        below = Siblings(self.outline, fragments, node, siblings, place) if node.children or not trail else None
        data = facts_for_scripts(record, handed.container)
        if node.is_shared:
            data += own_form and f' data-citation="{escaped(own_form)}"'
            inner = self._contents(below, 0, len(node.children), handed, min(rank + 1, 6)) if below else ""
            return (
                f"""<li id="{urls.anchor(node.own_page)}"{f' data-children="{len(node.children)}"' if below else ""}>"""
                f'<div class="entry"{data}><h{rank}{source}>{heading}</h{rank}>{entry_html}</div>'
                f"""{inner and f'<ol class="contents">{inner}</ol>'}</li>"""
            )
        values = self._values(node, siblings, place, handed, bool(own_form))
        values |= {
            "heading": Markup(heading),
            "source": Markup(source),
            "data": Markup(data),
            "facts": Markup(fact_rows),
            "notes": notes,
            "terms": term_rows and Markup(term_rows),
            "finding_aid": finding_aid and Markup(fragments.pairs(finding_aid, source)),
            "tree": Markup(siblings.tree(place) if siblings else below.tree_of_root() if below else ""),
        }
        if not trail:
            values |= {name: _lifted(value) for name, value in values.items() if isinstance(value, Markup)}
            values["downloads"] = [(url, self.theme.messages.gettext(label)) for url, label in self.downloads]
            values["notes"] = [
                Group(name, [Value(one.label, _lifted(one.html)) for one in said]) for name, said in notes
            ]
        self._write_pages(node, below, handed, values)
        with_badge = record.access.status != "open" or (bool(trail) and trail[-1].record.access.status != "open")
        return fragments.row(node, heading, container, with_badge)

    def _contents(self, siblings: Siblings, start: int, end: int, handed: _Handed, rank: int) -> str:
        nodes, children = self.outline.nodes, siblings.parent.children
        return "".join([self._visit(nodes[children[n]], siblings, n, handed, rank) for n in range(start, end)])

    def _values(
        self, node: Node, siblings: Siblings | None, place: int, handed: _Handed, has_form: bool
    ) -> dict[str, object]:
        record, folder, base = node.record, self.outline.folder, self.theme.site.config.base_url
        trail = siblings.trail if siblings else []
        container = in_language(handed.container)
        metadata = citing.for_zotero(record, self.archive, self.collection if trail else "", container)
        if base:
            parent = base + folder + trail[-1].page if trail else ""
            metadata += citing.for_search_engines(record, self.archive, base + folder + node.page, parent)
        # A compact site regroups its records as they change, so its lasting links go by the collection's page.
        lasting = urls.place_on(urls.ROOT_PAGE, node.page) if trail and self.theme.site.compact else node.page
        count = len(trail[-1].children) if trail else 0
        return {
            "record": record,
            "node": node,
            "up": "../" if trail else "",
            "within": folder + node.page,
            "lang": self.theme.lang(record.language),
            "page_title": clip(record.title_text, 90),
            "metadata": Markup(metadata),
            "breadcrumb": siblings.breadcrumb if siblings else "",
            "previous": Markup(siblings.link(place - 1)) if siblings and place else "",
            "next": Markup(siblings.link(place + 1)) if siblings and place + 1 < count else "",
            "access": self.access.box(node, trail),
            "request": self.access.request(node),
            "package": handed.package,
            "citation": citing.without_item(handed.citation)
            if has_form or not trail
            else citing.citation(handed.citation, record, container),
            "citation_form": handed.citation if node.children and self.theme.site.compact else "",
            "permanent": lasting,
            "area": node.extent and area_of(node, self.outline),
            "holdings": self.holdings and self.holdings.write(node, trail),
        }

    def _write_pages(self, node: Node, below: Siblings | None, handed: _Handed, values: dict[str, object]) -> None:
        record = node.record
        breaks = [*(below.breaks if below else [0]), len(node.children)]
        last = max(len(breaks) - 1, -(-max(len(record.files), len(record.links)) // PAGE_SIZE))
        for number in range(1, last + 1):
            pager, url = Pager(number, last, node.page), self.outline.folder + urls.paged(node.page, number)
            start, end = breaks[number - 1 : number + 1] if number < len(breaks) else (0, 0)
            contents = Markup(self._contents(below, start, end, handed, 3)) if below else ""
            contents = contents if node.number else _lifted(contents)
            links = record.links and pager.part(record.links)
            page = self.theme.render(
                "record.html", url, pager=pager, contents=contents, start=start, links=links, **values
            )
            self.writer.write(url, page)


def _lifted(html: str) -> Markup:
    """For the collection's own page, which is a folder above the pages for which links are written."""
    return Markup(re.sub(r'(<(?:a|img)\b[^>]*? (?:href|src)=")\.\./', r"\1", str(html)))
