"""One collection's share of the indexes and of the authority records' pages, kept until all are merged."""

import pickle
from dataclasses import dataclass, field
from pathlib import Path

from fondsite.public.headings import FACET_OF, headings_of, names_among
from fondsite.publish.names.authority_pages import Card, write_authority
from fondsite.publish.names.citations import Citation, citations_in
from fondsite.publish.names.directory import Directory, directory_for, packaged, unpacked
from fondsite.publish.outline import Outline
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

LOCATORS = 3
_FILE = "headings"

Uses = dict[str, tuple[int, str, list[str]]]
"""For each heading: how many records have it, its language, and the pages of the first few."""


@dataclass
class Share:
    headings: dict[str, Uses] = field(default_factory=lambda: {facet: {} for facet in FACET_OF.values()})
    """By facet."""
    forms: set[tuple[str, str]] = field(default_factory=set)
    """Each name that leads to an authority record's page, with that page."""
    citations: dict[str, list[Citation]] = field(default_factory=dict)
    """Of the loose authority records."""
    cards: list[Card] = field(default_factory=list)
    """Of those in its packages, whose pages are already written."""
    linked: set[str] = field(default_factory=set)
    """The pages to which those link."""


def publish_names(outline: Outline, theme: Theme, writer: Writer, segment: Path) -> None:
    directory = directory_for(outline, theme.site.authorities)
    share = Share(citations=citations_in(outline, directory, theme))
    for page, authority in packaged(outline, unpacked(theme.site.authorities)).items():
        share.cards.append(write_authority(authority, page, share.citations.pop(page, []), directory, theme, writer))
        share.linked.update(
            one for name, cited, _ in names_among(authority.entries) for one in directory.find(name, cited)
        )
    _gather_headings(outline, directory, theme, share)
    segment.mkdir(parents=True, exist_ok=True)
    (segment / _FILE).write_bytes(pickle.dumps(share))


def read_share(segment: Path) -> Share:
    share: Share = pickle.loads((segment / _FILE).read_bytes())
    return share


def _gather_headings(outline: Outline, directory: Directory, theme: Theme, share: Share) -> None:
    found: dict[tuple[str, str], list[int]] = {}
    without_page = set()
    for node in outline.nodes:
        for entry in node.record.entries:
            if facet := FACET_OF.get(entry.kind):
                for words, identifier in headings_of(entry):
                    numbers = found.setdefault((facet, words), [])
                    if not numbers or numbers[-1] != node.number:
                        numbers.append(node.number)
                    if facet == "name" and (pages := directory.find(words, identifier)):
                        share.forms.add((words, pages[0]))
                    else:
                        without_page.add((facet, words))
    for (facet, words), numbers in found.items():
        if (facet, words) in without_page:
            first = [outline.nodes[number] for number in numbers[:LOCATORS]]
            pages = [outline.folder + node.page for node in first]
            share.headings[facet][words] = len(numbers), theme.lang(first[0].record.language), pages
