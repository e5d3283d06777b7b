"""The indexes of names, places and subjects, and the pages of the loose authority records."""

import pickle
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from itertools import groupby
from operator import attrgetter
from pathlib import Path
from typing import NamedTuple

from fondsite.public.kinds import N_
from fondsite.publish import urls
from fondsite.publish.html import search_for
from fondsite.publish.names.alphabet import HAN, Section, filed
from fondsite.publish.names.authority_pages import Card, write_authority
from fondsite.publish.names.citations import Citation
from fondsite.publish.names.directory import unpacked
from fondsite.publish.names.share import LOCATORS, Share, Uses, read_share
from fondsite.publish.paging import Pager
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

LANDING = "indexes.html"
_TITLES = {"name": N_("Names"), "place": N_("Places"), "subject": N_("Subjects")}
_PAGE_SIZE = 500
_SECTION = attrgetter("section")


class Line(NamedTuple):
    section: Section
    key: str
    words: str
    url: str
    lang: str
    records: int = 0
    locators: tuple[str, ...] = ()
    """The first few records, for a reader who cannot search."""
    entity_type: str = ""
    see: str = ""
    """For another form of a name, the authorised one."""


class Index(NamedTuple):
    title: str
    url: str
    size: int
    sections: list[tuple[Section, str]]
    """Each with the page on which it begins."""


def publish_indexes(
    segments: Iterable[Path], loose: Mapping[str, bytes], cited: set[str], theme: Theme, writer: Writer
) -> None:
    """`loose` has each pickled authority record by its page. Those in `cited` need a published citation."""
    whole = _merged(map(read_share, segments))
    held = cited - whole.citations.keys() - whole.linked
    directory = unpacked(theme.site.authorities).without(held)
    for page, packed in loose.items():
        if page not in held:
            citations = whole.citations.pop(page, [])
            whole.cards.append(write_authority(pickle.loads(packed), page, citations, directory, theme, writer))
    han_first = theme.site.config.language.startswith("zh")
    every: list[tuple[Index, list[Line]]] = []
    for facet, title in _TITLES.items():
        lines = [*_headings(facet, whole.headings.pop(facet)), *(_authorities(whole) if facet == "name" else ())]
        lines.sort()
        if han_first:
            lines.sort(key=lambda line: line.section.script != HAN)
        if lines:
            every.append((_index(theme.messages.gettext(title), f"indexes/{facet}s.html", lines), lines))
    indexes = [index for index, _ in every]
    for index, lines in every:
        _write_pages(index, lines, indexes, theme, writer)
    writer.write(LANDING, theme.render("indexes.html", LANDING, indexes=indexes))


def _merged(shares: Iterable[Share]) -> Share:
    whole = Share()
    citations: defaultdict[str, list[Citation]] = defaultdict(list)
    for share in shares:
        whole.forms |= share.forms
        whole.cards += share.cards
        whole.linked |= share.linked
        for page, cited in share.citations.items():
            citations[page] += cited
        for facet, uses in share.headings.items():
            so_far = whole.headings[facet]
            for words in uses.keys() & so_far.keys():
                (count, lang, pages), (more, _, more_pages) = so_far[words], uses[words]
                uses[words] = count + more, lang, (pages + more_pages)[:LOCATORS]
            so_far |= uses
    whole.citations = citations
    return whole


def _headings(facet: str, uses: Uses) -> Iterator[Line]:
    for words, (count, lang, pages) in uses.items():
        url, locators = (pages[0], ()) if count == 1 else (search_for(facet, words), tuple(pages))
        yield Line(*filed(words), words, url, lang, count, locators)


def _authorities(whole: Share) -> Iterator[Line]:
    cards: dict[str, Card] = {card.page: card for card in whole.cards}
    forms = {(name, card.page) for card in whole.cards for name in card.names[1:]} | whole.forms
    seen = set()
    for page, card in cards.items():
        seen.add((place := filed(card.names[0]), page))
        yield Line(*place, card.names[0], page, card.lang, card.records, (), card.entity_type)
    for name, page in sorted(forms):
        if (place := filed(name), page) not in seen:
            seen.add((place, page))
            yield Line(*place, name, page, "", see=cards[page].names[0])


def _index(title: str, url: str, lines: list[Line]) -> Index:
    sections, place = [], 0
    for section, group in groupby(lines, _SECTION):
        sections.append((section, urls.paged(url, place // _PAGE_SIZE + 1)))
        place += len(list(group))
    return Index(title, url, sum(not line.see for line in lines), sections)


def _write_pages(index: Index, lines: list[Line], indexes: list[Index], theme: Theme, writer: Writer) -> None:
    starts = range(0, len(lines), _PAGE_SIZE)
    for number, start in enumerate(starts, 1):
        url, shown = urls.paged(index.url, number), lines[start : start + _PAGE_SIZE]
        sections = [(section, list(group)) for section, group in groupby(shown, _SECTION)]
        pager = Pager(number, len(starts), index.url)
        writer.write(
            url, theme.render("headings.html", url, index=index, indexes=indexes, sections=sections, pager=pager)
        )
