"""One collection's share of the index, kept outside the site until all are merged."""

import pickle
from array import array
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from fondsite.publish.index.documents import documents
from fondsite.publish.index.encoding import Numbers
from fondsite.publish.index.postings import Inverter, Postings
from fondsite.publish.index.spatial import Placings, placings_of
from fondsite.publish.index.words import code_key, sort_key
from fondsite.publish.outline import Outline

_SORT_KEY = "S40"
_CHARACTERS_AT_ONCE, _RECORDS_AT_ONCE = 4_000_000, 20_000


@dataclass
class Terms:
    terms: list[str]
    counts: Numbers
    position_sizes: Numbers
    stems: list[str]


@dataclass
class Column:
    """Any number of values for each record."""

    counts: "array[int]" = field(default_factory=lambda: array("I"))
    values: "array[int]" = field(default_factory=lambda: array("I"))


@dataclass
class Columns:
    facets: Column
    labels: list[tuple[str, str]]
    """The facet and the value that each number in `facets` stands for."""
    days: Column
    """The first and last day of each period, as ordinals."""
    sort_keys: dict[str, Numbers]
    placings: Placings | None


def write_segment(outline: Outline, site_language: str, folder: Path) -> dict[int, list[int]]:
    """Returns the positions at which the pages of each record's files begin."""
    descendants = np.array([node.descendants for node in outline.nodes], np.uint32)
    page_starts: dict[int, list[int]] = {}
    inverter, facets, days = Inverter(), Column(), Column()
    labels: dict[tuple[str, str], int] = {}
    for document in documents(outline, site_language):
        node = document.node
        exact = [f"={facet}:{value}" for facet, value in document.facets]
        if document.codes:
            exact += [f"#{key}" for key in dict.fromkeys(map(code_key, document.codes)) if key]
        inverter.add(document, [*exact, f"@{outline.folder}{node.own_page}"])
        is_full = inverter.characters > _CHARACTERS_AT_ONCE or (node.number + 1) % _RECORDS_AT_ONCE == 0
        if is_full or node is outline.nodes[-1]:
            page_starts |= _write_terms(inverter.finish(descendants), folder / f"{node.number:010}")
            inverter = Inverter()
        facets.counts.append(len(document.facets))
        facets.values.extend([labels.setdefault(pair, len(labels)) for pair in document.facets])
        periods = node.record.periods
        periods = tuple(sorted(set(periods))) if periods[1:] else periods
        days.counts.append(2 * len(periods))
        for first, last in periods:
            days.values.extend((first.toordinal(), last.toordinal()))
    records = [node.record for node in outline.nodes]
    sort_keys = {
        "title": np.array([sort_key(record.title_text).encode() for record in records], _SORT_KEY),
        # Records without a code sort last.
        "reference": np.array([sort_key(record.reference or "").encode() or b"\xff" for record in records], _SORT_KEY),
    }
    (folder / "columns").write_bytes(pickle.dumps(Columns(facets, list(labels), days, sort_keys, placings_of(outline))))
    return page_starts


def _write_terms(inverted: Postings, folder: Path) -> dict[int, list[int]]:
    folder.mkdir(parents=True)
    inverted.postings.tofile(folder / "postings")
    inverted.positions.tofile(folder / "positions")
    stems = list(inverted.stems)
    (folder / "terms").write_bytes(pickle.dumps(Terms(inverted.terms, inverted.counts, inverted.position_sizes, stems)))
    return inverted.page_starts


def term_folders(segment: Path) -> list[Path]:
    """A collection with many records or much text has its terms in several parts, in the order of its records."""
    return sorted(path for path in segment.iterdir() if path.is_dir())


def read_terms(folder: Path) -> Terms:
    terms: Terms = pickle.loads((folder / "terms").read_bytes())
    return terms


def read_columns(folder: Path) -> Columns:
    columns: Columns = pickle.loads((folder / "columns").read_bytes())
    return columns
