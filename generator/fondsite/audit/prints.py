"""Knows held files again by their bytes: whole, or in part inside something else."""

import hashlib
from collections import defaultdict
from collections.abc import Callable
from functools import cached_property
from typing import IO, Any

import numpy as np
from numpy.typing import NDArray

from fondsite.audit.unpack import is_text

_SAMPLE = 48
_SAMPLES = 8
_SMALLEST = 16
_WORD = 8

Opener = Callable[[], IO[bytes]]


def digest(opener: Opener) -> bytes:
    with opener() as stream:
        summer = hashlib.sha256()
        while piece := stream.read(1 << 20):
            summer.update(piece)
    return summer.digest()


class Prints:
    def __init__(self) -> None:
        self.whole: dict[bytes, str] = {}
        self._samples: dict[bytes, list[bytes]] = {}
        self._needed: dict[bytes, int] = {}

    def add(self, name: str, key: bytes, size: int, opener: Opener | None) -> None:
        """`key` is the file's `digest`. Without an opener it is known again only when it is whole."""
        if size:
            self.whole[key] = name
        if not size or not opener:
            return
        samples = []
        with opener() as stream:
            textual = is_text(stream.read(4096))
            last = max(size - _SAMPLE, 0)
            for place in sorted({last * step // (_SAMPLES - 1) for step in range(_SAMPLES)}):
                stream.seek(place)
                samples.append(stream.read(_SAMPLE))
        samples = [sample for sample in dict.fromkeys(samples) if len(sample) >= _SMALLEST and len(set(sample)) > 8]
        if samples:
            # A description may quote a text, and files of one format share their first bytes.
            self._samples[key], self._needed[key] = samples, len(samples) if textual else min(2, len(samples))

    def forget(self, public: set[bytes]) -> None:
        """A held file that is the same as a published one is no secret."""
        for key in public:
            self.whole.pop(key, None)
            self._samples.pop(key, None)

    @cached_property
    def _starts(self) -> tuple[NDArray[Any], dict[int, set[bytes]]]:
        """However a sample lies in a file, one of its first eight words begins on a multiple of eight."""
        owners = defaultdict(set)
        for key, samples in self._samples.items():
            for sample in samples:
                for shift in range(_WORD):
                    owners[int.from_bytes(sample[shift : shift + _WORD], "little")].add(key)
        return np.array(sorted(owners), np.uint64), owners

    def found_in(self, data: bytes) -> set[str]:
        if not self.whole:
            return set()
        found = {hashlib.sha256(data).digest()} & self.whole.keys()
        starts, owners = self._starts
        if len(starts):
            words = np.frombuffer(data, "<u8", len(data) // _WORD)
            met = words[starts[np.searchsorted(starts, words).clip(0, len(starts) - 1)] == words]
            for key in {key for word in set(met.tolist()) for key in owners[word]}:
                if sum(sample in data for sample in self._samples[key]) >= self._needed[key]:
                    found.add(key)
        return {self.whole[key] for key in found}
