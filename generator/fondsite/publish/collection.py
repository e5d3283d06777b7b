"""Publishes one collection, and returns the little that the site-wide step needs to know of it."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice
from pathlib import Path
from typing import NamedTuple

from fondsite.dates.period import covering
from fondsite.public.records import PublicRecord
from fondsite.public.text import clip
from fondsite.publish import urls
from fondsite.publish.areas import write_areas
from fondsite.publish.catalogue import write_catalogue
from fondsite.publish.exports.exports import Exports, write_exports
from fondsite.publish.files.deposit import deposit
from fondsite.publish.files.listing import thumbnail_of
from fondsite.publish.index.segment import write_segment
from fondsite.publish.index.summaries import Blocks, write_summaries
from fondsite.publish.names.share import publish_names
from fondsite.publish.outline import Outline
from fondsite.publish.pages.records import RecordPages
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_MOST_SHOWPIECES = 6


class Showpiece(NamedTuple):
    """A record with a picture, for the home page."""

    url: str
    title: str
    picture: str


@dataclass(frozen=True)
class Published:
    url: str
    title: str
    reference: str | None
    level: str
    lang: str
    dates: str
    first_year: int | None
    summary: str
    records: int
    online: int
    """Open files and links to digital objects."""
    on_map: bool
    decades: tuple[tuple[int, int, int], ...]
    """How many records run from one decade to another."""
    showpieces: tuple[Showpiece, ...]
    exports: Exports
    blocks: Blocks
    segment: Path


def publish_collection(root: PublicRecord, name: str, theme: Theme, site: Path, segment: Path) -> Published:
    outline = Outline(root, name, theme.site.compact)
    for node in outline.nodes:
        if not node.record.title_text:
            node.record.title_text = theme.words.gettext("Untitled")
            node.record.title = [node.record.title_text]
    writer = Writer(site)
    deposit(outline.files(), outline.folder, writer)
    exports = write_exports(outline, theme.site.config, theme.site.compact, writer)
    root.transcript = None  # It is as large as the source.
    RecordPages(outline, theme, writer, exports.downloads).write()
    write_catalogue(outline, writer)
    write_areas(outline, theme.site.config.base_url, writer)
    page_starts = write_segment(outline, theme.site.config.language, segment)
    years = _years(outline)
    publish_names(outline, theme, writer, segment)
    return Published(
        url=outline.folder + urls.ROOT_PAGE,
        title=clip(root.title_text, 200),
        reference=root.reference,
        level=root.level,
        lang=theme.lang(root.language),
        dates=clip(root.date_text, 60) or "–".join(dict.fromkeys(map(str, years))),
        first_year=years[0] if years else None,
        summary=clip(next(iter(root.texts("abstract") or root.texts("scope")), ""), 220),
        records=len(outline.nodes),
        online=outline.nodes[0].files_below,
        on_map=outline.nodes[0].extent is not None,
        decades=tuple(sorted((*span, count) for span, count in _decades(outline).items())),
        showpieces=tuple(islice(_showpieces(outline), _MOST_SHOWPIECES)),
        exports=exports,
        blocks=write_summaries(outline, page_starts, theme, writer),
        segment=segment,
    )


def _years(outline: Outline) -> list[int]:
    """The first and the last, if it has any dates."""
    periods = outline.nodes[0].record.periods or [period for node in outline.nodes for period in node.record.periods]
    return [day.year for day in covering(periods)] if periods else []


def _decades(outline: Outline) -> Counter[tuple[int, int]]:
    periods = Counter(period for node in outline.nodes for period in node.record.periods[:1])
    decades: Counter[tuple[int, int]] = Counter()
    for (first, last), count in periods.items():
        decades[first.year // 10 * 10, last.year // 10 * 10] += count
    return decades


def _showpieces(outline: Outline) -> Iterator[Showpiece]:
    for node in outline.nodes:
        files = (file for file in node.record.files if not file.is_documentation)
        if node.record.files and (picture := next(filter(None, map(thumbnail_of, files)), None)):
            yield Showpiece(outline.folder + node.page, clip(node.record.title_text, 60), outline.folder + picture.url)
