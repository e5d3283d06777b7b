"""Inverts one collection: from the words of each record to the records of each word.

Python only splits at spaces and looks up each piece. A piece is analysed once, and the rest is done in arrays.
"""

from array import array
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain, count

import numpy as np

from fondsite.public.records import PublicRecord
from fondsite.publish.files.viewables import texts_of
from fondsite.publish.index.documents import FIELDS, Document
from fondsite.publish.index.encoding import Numbers, offsets, runs, varint_lengths, varints
from fondsite.publish.index.words import Token, form_bit, tokens
from fondsite.publish.tables.searching import row_texts

POSTING = np.dtype(
    [("record", "<u4"), ("span", "<u4"), ("fields", "u1"), ("impact", "u1"), ("first", "u1"), ("forms", "u1")]
)
HAS_SPAN = 0x80
"""In `fields`: the posting also stands for the record's descendants."""

_GAP = "\0"  # Between two texts of one field, so that no phrase runs from one into the next.
_K1, _B = 2.0, 0.7
_WEIGHTS = np.array([field.weight for field in FIELDS] + [0], np.float32)
_LENGTHS = np.array([field.usual_length for field in FIELDS] + [1], np.float32)
_CONTENT, _EXACT = len(FIELDS) - 1, len(FIELDS)
_MOST_CONTENT = 30_000_000  # Characters for one record. A position has 25 bits.
_LONGEST_KEPT = 24
_NO_FORM = bytes([form_bit("")])

_Analysis = tuple[tuple[str, ...], bytes, tuple[str, ...]]
"""For each word of a piece: its term, its form, and its line among the stems."""


@dataclass
class Postings:
    terms: list[str]
    """Sorted."""
    counts: Numbers
    postings: Numbers
    position_sizes: Numbers
    positions: Numbers
    stems: set[str]
    """Word, stem and language, with tabs between."""
    page_starts: dict[int, list[int]]
    """By record, the position at which each page of its files begins."""


def _content(record: PublicRecord) -> Iterator[tuple[str, bool]]:
    """The pages of its files and then the rows of its table, and whether each begins anew."""
    yield from texts_of(record)
    if record.table:
        yield from ((f" {_GAP} ".join(values), True) for values in row_texts(record.table))


class Inverter:
    def __init__(self) -> None:
        self._next_piece = count().__next__
        self._pieces: defaultdict[str | None, defaultdict[str, int]] = defaultdict(
            lambda: defaultdict(self._next_piece)
        )
        self._text = array("I")
        self._runs = array("I")  # Record, field and number of pieces, for each field of each record and for each page.
        self.characters = 0
        """Of content, which is what can outgrow memory."""

    def add(self, document: Document, exact: list[str]) -> None:
        """`exact` are terms that are not analysed: codes, facet values and the record's URL."""
        look_up = self._pieces[document.language].__getitem__
        number, text = document.node.number, self._text
        for field, texts in enumerate(document.texts):
            if texts:
                pieces = f" {_GAP} ".join((*texts, "")).split()
                text.extend(map(look_up, pieces))
                self._runs.extend((number, field, len(pieces)))
        before, record = self.characters, document.node.record
        for page, begins_file in _content(record) if record.files or record.table else ():
            self.characters += len(page)
            pieces = [_GAP] * begins_file + page.split() if self.characters - before < _MOST_CONTENT else []
            text.extend(map(look_up, pieces))
            self._runs.extend((number, _CONTENT, len(pieces)))
        text.extend(map(self._pieces[None].__getitem__, exact))
        self._runs.extend((number, _EXACT, len(exact)))

    def finish(self, descendants: Numbers) -> Postings:
        terms, stems, piece_terms, piece_forms, piece_lengths = self._analyse()
        text = np.frombuffer(self._text, np.uint32)
        run_record, run_field, run_pieces = np.frombuffer(self._runs, np.uint32).reshape(-1, 3).T
        lengths = piece_lengths[text]
        words = runs(offsets(piece_lengths)[text], lengths)
        term, form = piece_terms[words], piece_forms[words]
        del words
        run_starts = offsets(lengths)[offsets(run_pieces)]
        run_words = np.diff(run_starts)
        record_starts = run_starts[np.searchsorted(run_record, run_record)]
        pages = np.flatnonzero(run_field == _CONTENT)
        page_starts = defaultdict(list)
        for number, start in zip(
            run_record[pages].tolist(), (run_starts[pages] - record_starts[pages]).tolist(), strict=True
        ):
            page_starts[number].append(start)
        field_words = run_words.copy()
        field_words[pages] = np.bincount(run_record[pages], run_words[pages])[run_record[pages]]
        run_weight = _WEIGHTS[run_field] / (1 - _B + _B * (field_words - 1).clip(1) / _LENGTHS[run_field])

        order = np.argsort(term, kind="stable")
        order = order[np.searchsorted(term[order], 0) :]  # The gaps sort first.
        term, run = term[order], np.repeat(np.arange(len(run_words), dtype=np.uint32), run_words)[order]
        record, field = run_record[run], run_field[run]
        position = np.where(field == _EXACT, 0, order - record_starts[run])
        starts = np.flatnonzero(np.concatenate(([True], (term[1:] != term[:-1]) | (record[1:] != record[:-1]))))

        postings = np.zeros(len(starts), POSTING)
        postings["record"] = record[starts]
        frequency = np.add.reduceat(run_weight[run], starts)
        postings["impact"] = np.ceil(100 * frequency / (frequency + _K1))
        postings["first"] = position[starts].clip(0, 255)
        postings["forms"] = np.bitwise_or.reduceat(form[order], starts)
        fields = np.bitwise_or.reduceat(1 << field, starts) & ((1 << _EXACT) - 1)
        is_url = np.array([name[0] == "@" for name in terms])[term[starts]]
        postings["span"] = np.where((fields & 1).astype(bool) | is_url, descendants[record[starts]], 0)
        postings["fields"] = fields | np.where(postings["span"] > 0, HAS_SPAN, 0)

        # Each position as its distance from the one before, then its field, then whether it begins a posting.
        steps = np.diff(position, prepend=0)
        steps[starts] = position[starts]
        coded = steps << 4 | field << 1
        coded[starts] |= 1
        worded = field != _EXACT
        sizes = np.bincount(term[worded], varint_lengths(coded[worded]), len(terms)).astype(np.int64)
        counts = np.bincount(term[starts], minlength=len(terms))
        return Postings(terms, counts, postings, sizes, varints(coded[worded]), stems, page_starts)

    def _analyse(self) -> tuple[list[str], set[str], Numbers, Numbers, Numbers]:
        """The sorted terms and the stems, and for each piece its terms' numbers, their forms and their count."""
        analysed: list[_Analysis] = [((), b"", ())] * self._next_piece()
        for language, pieces in self._pieces.items():
            for piece, number in pieces.items():
                if language is None or piece == _GAP:
                    analysed[number] = (piece,), _NO_FORM, ()
                else:
                    analysed[number] = (_remembered if len(piece) < _LONGEST_KEPT else _analysis)(piece, language)
        terms_of, forms_of, stems_of = zip(*analysed, strict=True)
        flat = list(chain.from_iterable(terms_of))
        terms = sorted(set(flat) - {_GAP})
        numbers = dict(zip(terms, count())) | {_GAP: -1}
        return (
            terms,
            set(chain.from_iterable(stems_of)),
            np.fromiter(map(numbers.__getitem__, flat), np.int32, len(flat)),
            np.frombuffer(b"".join(forms_of), np.uint8),
            np.fromiter(map(len, terms_of), np.int32, len(terms_of)),
        )


def _analysis(piece: str, language: str) -> _Analysis:
    terms, forms, stems = [], [], []
    for token in tokens(piece, language):
        form, line = _facts_of(token, language)
        terms.append(token[1])
        forms.append(form)
        stems.append(line)
    return tuple(terms), bytes(forms), tuple(stems)


# Collections share most of their words.
_remembered = lru_cache(maxsize=100_000)(_analysis)


@lru_cache(maxsize=100_000)
def _facts_of(token: Token, language: str) -> tuple[int, str]:
    return form_bit(token[0]), f"{token[0]}\t{token[1]}\t{language}"
