"""Facets, dates and sort orders: a value or several for each record, in files of so many records each."""

from collections.abc import Callable
from datetime import date
from typing import Any

import numpy as np

from fondsite.publish.index.documents import FACETS
from fondsite.publish.index.encoding import Numbers, as_json, offsets, sections, store, varints
from fondsite.publish.index.segment import Columns
from fondsite.publish.index.steps import zigzag
from fondsite.publish.writer import Writer

RECORDS_PER_FILE = 2048
LABELS_PER_FILE = 256
_EPOCH = date(1970, 1, 1).toordinal()


class ColumnMerger:
    """Takes the segments one at a time, and keeps only arrays and the facets' distinct values."""

    def __init__(self) -> None:
        self._labels: dict[tuple[str, str], int] = {}
        self._arrays: dict[str, list[Numbers]] = {}

    def add(self, columns: Columns) -> None:
        numbers = np.array([self._labels.setdefault(label, len(self._labels)) for label in columns.labels], np.int32)
        arrays = {
            "facet counts": np.array(columns.facets.counts),
            "facets": numbers[np.array(columns.facets.values)],
            "day counts": np.array(columns.days.counts),
            "days": np.array(columns.days.values, np.int32),
            **columns.sort_keys,
        }
        for name, values in arrays.items():
            self._arrays.setdefault(name, []).append(values)

    def write(self, collections: list[tuple[str, str]], writer: Writer) -> dict[str, Any]:
        """`collections` has each one's title and URL. Returns the names of the files."""
        if not self._arrays:
            return {}
        merged = {name: np.concatenate(self._arrays.pop(name)) for name in list(self._arrays)}
        total = len(merged["title"])

        def files(content: Callable[[int, int], bytes]) -> list[str]:
            starts = range(0, total, RECORDS_PER_FILE)
            return [store(writer, content(start, min(start + RECORDS_PER_FILE, total))) for start in starts]

        def label_files(labels: list[Any]) -> list[str]:
            starts = range(0, len(labels), LABELS_PER_FILE)
            return [store(writer, as_json(labels[start : start + LABELS_PER_FILE])) for start in starts]

        facets, labels = self._facets(merged["facet counts"], merged["facets"])
        days = _Column(merged["day counts"], merged["days"])
        years = (merged["days"] - _EPOCH).astype("M8[D]").astype("M8[Y]").astype(np.int32) + 1970
        return {
            "recordsPerFile": RECORDS_PER_FILE,
            "labelsPerFile": LABELS_PER_FILE,
            "facetNames": FACETS,
            "facets": files(lambda *span: sections(*(part for column in facets for part in column.plain(*span)))),
            "labels": {name: label_files(values) for name, values in labels.items()}
            | {"collection": label_files(collections)},
            "days": files(days.stepped),
            "years": files(_Column(merged["day counts"], years).stepped),
            **{name: files(_ranks(merged[name]).stepped) for name in ("title", "reference")},
        }

    def _facets(self, counts: Numbers, values: Numbers) -> "tuple[list[_Column], dict[str, list[str]]]":
        """Values are numbered from the most frequent down, so that common ones are short and share a file."""
        labels = list(self._labels)
        frequency = np.bincount(values, minlength=len(labels)).tolist()
        ordered: dict[str, list[str]] = {facet: [] for facet in FACETS}
        facet_of, number_of = np.empty(len(labels), np.uint8), np.empty(len(labels), np.int32)
        for old in sorted(range(len(labels)), key=lambda old: (-frequency[old], labels[old])):
            facet, label = labels[old]
            facet_of[old], number_of[old] = FACETS.index(facet), len(ordered[facet])
            ordered[facet].append(label)
        records, facets = np.repeat(np.arange(len(counts), dtype=np.int32), counts), facet_of[values]
        masks = (facets == index for index in range(len(FACETS)))
        return [
            _Column(np.bincount(records[one], minlength=len(counts)), number_of[values[one]]) for one in masks
        ], ordered


class _Column:
    def __init__(self, counts: Numbers, values: Numbers) -> None:
        self.counts, self.values, self.starts = counts, values, offsets(counts)

    def plain(self, start: int, end: int) -> tuple[Numbers, Numbers]:
        return varints(self.counts[start:end]), varints(self.values[self.starts[start] : self.starts[end]])

    def stepped(self, start: int, end: int) -> bytes:
        steps = zigzag(self.values[self.starts[start] : self.starts[end]])
        return sections(varints(self.counts[start:end]), varints(steps))


def _ranks(keys: Numbers) -> _Column:
    ranks = np.empty(len(keys), np.int32)
    ranks[np.argsort(keys, kind="stable")] = np.arange(len(keys))
    return _Column(np.ones(len(keys), np.uint8), ranks)
