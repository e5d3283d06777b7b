"""Merges the segments' terms into shards of even size.

The terms are taken a range at a time, so that memory follows the size of a range and not of the archive.
"""

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import count, pairwise
from pathlib import Path

import numpy as np

from fondsite.publish import urls
from fondsite.publish.index.encoding import (
    Numbers,
    as_json,
    compress,
    name_of,
    offsets,
    runs,
    sections,
    store,
    varint_lengths,
    varints,
)
from fondsite.publish.index.postings import HAS_SPAN, POSTING
from fondsite.publish.index.segment import read_terms
from fondsite.publish.writer import Writer

_SHARD_BYTES = 20_000
# URLs share most of their letters, so far more of them pack into the same download.
_URL_WEIGHT = 0.15
_SHARDS_PER_LIST = 64
_POSTING_BYTES = 4.2
_RANGE_BYTES = 6_000_000
_OPAQUE = np.dtype(f"V{POSTING.itemsize}")
"""NumPy joins arrays faster if it does not know their fields."""


@dataclass
class _Segment:
    folder: Path
    base: int
    keys: Numbers
    """Its terms, by their numbers in the site's dictionary."""
    postings: Numbers
    positions: Numbers
    """Where each term's postings and positions begin in its files."""


class Dictionary:
    """Every word and term of the site, sorted, with each word's stems and each stem's words."""

    def __init__(self, segments: list[tuple[Path, int]]) -> None:
        numbers: defaultdict[str, int] = defaultdict(count().__next__)
        stems: set[str] = set()
        self.segments = []
        for folder, base in segments:
            terms = read_terms(folder)
            stems.update(terms.stems)
            keys = np.fromiter(map(numbers.__getitem__, terms.terms), np.int32, len(terms.terms))
            self.segments.append(_Segment(folder, base, keys, offsets(terms.counts), offsets(terms.position_sizes)))
        self.stems_of: defaultdict[str, str] = defaultdict(str)
        self.words_of: defaultdict[str, str] = defaultdict(str)
        self.languages_of: defaultdict[str, str] = defaultdict(str)
        for line in sorted(stems):
            word, stem, language = line.split("\t")
            numbers[word]  # Gives it a number.
            _note(self.stems_of, word, "=" if stem == word else stem)
            if stem != word:
                _note(self.words_of, stem, word)
            if language and stem.isalpha():
                _note(self.languages_of, stem, language)
        self.keys = sorted(numbers)
        ranks = np.empty(len(numbers), np.int32)
        ranks[np.fromiter(map(numbers.__getitem__, self.keys), np.int32, len(numbers))] = np.arange(len(numbers))
        self.counts = np.zeros(len(numbers), np.int64)
        self.position_sizes = np.zeros(len(numbers), np.int64)
        for segment in self.segments:
            segment.keys = ranks[segment.keys]
            self.counts[segment.keys] += np.diff(segment.postings)
            self.position_sizes[segment.keys] += np.diff(segment.positions)

    def line(self, key: str) -> str:
        if key[0] in "#=@":
            return key
        stems, words, languages = self.stems_of.get(key, ""), self.words_of.get(key, ""), self.languages_of.get(key, "")
        return f"{key}\t{stems}\t{words}\t{languages}"


def _note(table: defaultdict[str, str], key: str, value: str) -> None:
    if not (known := table[key]):
        table[key] = value
    elif value not in known.split(" "):
        table[key] = f"{known} {value}"


def write_shards(dictionary: Dictionary, writer: Writer, jobs: int) -> list[tuple[str, str]]:
    """Returns the lists of shards: for each, the key at which it begins and its name."""

    def write(shard: tuple[bytes, bytes]) -> str:
        name = name_of(b"".join(shard))
        writer.write(f"{urls.INDEX}/{name}.bin", compress(shard[0]))
        if shard[1]:
            writer.write(f"{urls.INDEX}/{name}.positions.bin", compress(shard[1]))
        return name

    keys = dictionary.keys
    key_bytes = np.fromiter(map(len, keys), np.int64, len(keys)) * 2 + 4
    sizes = dictionary.counts * _POSTING_BYTES + key_bytes
    sizes[bisect_left(keys, "@") : bisect_left(keys, "A")] *= _URL_WEIGHT
    cuts = _cuts(sizes, _SHARD_BYTES)
    shard_sizes = np.diff(offsets(dictionary.counts * 4 + dictionary.position_sizes + key_bytes)[cuts])
    names: list[str] = []
    with ThreadPoolExecutor(jobs) as pool:
        for first, end in pairwise(_cuts(shard_sizes, _RANGE_BYTES)):
            names += pool.map(write, _shards(dictionary, cuts[first : end + 1]))
    shards = [(_parting(keys[cut - 1], keys[cut]) if cut else "", name) for cut, name in zip(cuts, names, strict=False)]
    lists = (shards[start : start + _SHARDS_PER_LIST] for start in range(0, len(shards), _SHARDS_PER_LIST))
    return [(listed[0][0], store(writer, as_json(listed))) for listed in lists]


def _parting(before: str, key: str) -> str:
    """The shortest beginning of a key that sorts after the key before it."""
    return next(key[:length] for length in range(1, len(key) + 1) if key[:length] > before)


def _cuts(sizes: Numbers, limit: int) -> list[int]:
    """Where to cut so that each piece is within the limit. An item that is over it stands alone."""
    ends = offsets(sizes)
    cuts = [0]
    while cuts[-1] < len(sizes):
        cuts.append(max(int(np.searchsorted(ends, ends[cuts[-1]] + limit, "right")) - 1, cuts[-1] + 1))
    return cuts


def _shards(dictionary: Dictionary, cuts: list[int]) -> Iterator[tuple[bytes, bytes]]:
    first, end = cuts[0], cuts[-1]
    postings, positions = _gather(dictionary, first, end)
    counts, position_sizes = dictionary.counts[first:end], dictionary.position_sizes[first:end]
    posting_at, position_at = offsets(counts), offsets(position_sizes)
    steps = np.diff(postings["record"].astype(np.int64), prepend=0)
    starts = posting_at[:-1][counts > 0]
    steps[starts] = postings["record"][starts]
    step_bytes, step_at = varints(steps), offsets(varint_lengths(steps))
    for start, stop in pairwise(cut - first for cut in cuts):
        begin, finish = posting_at[start], posting_at[stop]
        part = postings[begin:finish]
        shard = sections(
            "\n".join(map(dictionary.line, dictionary.keys[first + start : first + stop])).encode(),
            varints(counts[start:stop]),
            step_bytes[step_at[begin] : step_at[finish]],
            *(part[column].tobytes() for column in ("fields", "impact", "first", "forms")),
            varints(part["span"][part["fields"] >= HAS_SPAN]),
        )
        yield shard, positions[position_at[start] : position_at[stop]].tobytes()


def _gather(dictionary: Dictionary, first: int, end: int) -> tuple[Numbers, Numbers]:
    """The postings and positions of a range of terms, by term and then by record."""
    keys, counts, sizes = [np.empty(0, np.int32)], [np.empty(0, np.int64)], [np.empty(0, np.int64)]
    postings, positions = [np.empty(0, _OPAQUE)], [np.empty(0, np.uint8)]
    bounds = np.array((first, end), np.int32)
    for segment in dictionary.segments:
        low, high = segment.keys.searchsorted(bounds).tolist()
        if low < high:
            keys.append(segment.keys[low:high])
            posting_at, position_at = segment.postings[low : high + 1], segment.positions[low : high + 1]
            counts.append(posting_at[1:] - posting_at[:-1])
            sizes.append(position_at[1:] - position_at[:-1])
            postings.append(_read(f"{segment.folder}/postings", _OPAQUE, posting_at))
            postings[-1].view(POSTING)["record"] += segment.base
            positions.append(_read(f"{segment.folder}/positions", np.dtype("u1"), position_at))
    order = np.argsort(np.concatenate(keys), kind="stable")

    def reordered(parts: list[Numbers], lengths: list[Numbers]) -> Numbers:
        length = np.concatenate(lengths)
        return np.concatenate(parts).take(runs(offsets(length)[order], length[order]))

    return reordered(postings, counts).view(POSTING), reordered(positions, sizes)


def _read(path: str, kind: np.dtype[np.generic], places: Numbers) -> Numbers:
    """From the first place to the last."""
    with open(path, "rb") as stream:  # noqa: PTH123 (a Path for each is slower)
        stream.seek(places[0] * kind.itemsize)
        return np.frombuffer(bytearray(stream.read((places[-1] - places[0]) * kind.itemsize)), kind)
