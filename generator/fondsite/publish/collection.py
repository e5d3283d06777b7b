"""Publishes one collection, and returns the little that the site-wide step needs to know of it."""

from dataclasses import dataclass
from pathlib import Path

from fondsite.dates.period import covering
from fondsite.public.records import PublicRecord
from fondsite.public.text import clip
from fondsite.publish import urls
from fondsite.publish.catalogue import write_catalogue
from fondsite.publish.files.deposit import deposit
from fondsite.publish.index.segment import write_segment
from fondsite.publish.index.summaries import Blocks, write_summaries
from fondsite.publish.outline import Outline
from fondsite.publish.record_pages import RecordPages
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer


@dataclass(frozen=True)
class Published:
    url: str
    title: str
    reference: str | None
    level: str
    lang: str
    dates: str
    summary: str
    records: int
    online: int
    """Open files and links to digital objects."""
    on_map: bool
    blocks: Blocks
    segment: Path


def publish_collection(root: PublicRecord, name: str, theme: Theme, site: Path, segment: Path) -> Published:
    outline = Outline(root, name)
    for node in outline.nodes:
        if not node.record.title_text:
            node.record.title_text = theme.messages.gettext("Untitled")
            node.record.title = [node.record.title_text]
    writer = Writer(site)
    deposit(outline.files(), outline.folder, writer)
    RecordPages(outline, theme, writer).write()
    write_catalogue(outline, writer)
    page_starts = write_segment(outline, theme.site.config.language, segment)
    return Published(
        url=outline.folder + urls.ROOT_PAGE,
        title=clip(root.title_text, 200),
        reference=root.reference,
        level=root.level,
        lang=theme.lang(root.language),
        dates=clip(root.date_text, 60) or _years(outline),
        summary=clip(next(iter(root.texts("abstract") or root.texts("scope")), ""), 220),
        records=len(outline.nodes),
        online=outline.nodes[0].files_below,
        on_map=outline.nodes[0].extent is not None,
        blocks=write_summaries(outline, page_starts, theme, writer),
        segment=segment,
    )


def _years(outline: Outline) -> str:
    periods = [period for node in outline.nodes for period in node.record.periods]
    return "–".join(dict.fromkeys(str(day.year) for day in covering(periods))) if periods else ""
