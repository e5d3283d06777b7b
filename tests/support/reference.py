"""A Whoosh index of published records, by the rules of docs/search.md and with none of the site's indexing code."""

import re
import unicodedata
from collections import defaultdict
from functools import cache

import opencc
from whoosh import fields, query
from whoosh.analysis import Token, Tokenizer
from whoosh.filedb.filestore import RamStorage
from whoosh.lang import has_stemmer, stemmer_for_language
from whoosh.support.charset import accent_map

from fondsite.public import kinds
from fondsite.public.text import find
from fondsite.publish.languages import primary_language

HAN = "\u3005\u3041-\u30fa\u30fc\u3400-\u9fff\uac00-\ud7a3"
_PIECE = re.compile(rf"([{HAN}]+)|(?:[^\W_{HAN}]|[\u0300-\u036f\u0591-\u05bd\ufe20-\ufe2f])+")
_KINDS = {"name": kinds.NAMES, "place": {"place"}, "subject": kinds.SUBJECTS, "title": {"title"}}
_GAP = "-"


@cache
def _converter(name):
    return opencc.OpenCC(name).convert


@cache
def folded(word):
    if re.match(f"[{HAN}]", word):
        chinese = word.encode("gb2312", "ignore") or word.encode("cp950", "ignore")
        return _converter("t2s")(_converter("tw2s")(word if chinese else _converter("jp2t")(word)))
    bare = "".join(one for one in unicodedata.normalize("NFD", word) if not unicodedata.combining(one))
    return bare.casefold().replace("æ", "ae").replace("œ", "oe").translate(accent_map)


def words_of(text):
    """Chinese characters come one by one, and a gap follows each run of them."""
    text = unicodedata.normalize("NFKC", re.sub("[‘’ʹ-ʿ`´′]", "'", re.sub("[\u00ad\u200c\u200d]", "", text))).lower()
    for match in _PIECE.finditer(re.sub(r"(?<=\w)'s\b", "", text)):
        yield from (*match[1], _GAP) if match[1] else (match[0],)


class _Analysed(Tokenizer):
    def __call__(self, value, **options):
        token = Token(positions=True)
        for token.pos, token.text in enumerate(value.split()):
            if token.text != _GAP:
                yield token


class Reference:
    def __init__(self, records):
        self.stems, self._stem = defaultdict(set), cache(self._stem)
        text = {name: fields.TEXT(analyzer=_Analysed()) for name in ("own", "context", *_KINDS)}
        labels = {name: fields.KEYWORD() for name in ("level", "access", "within", "years")}
        index = RamStorage().create_index(fields.Schema(**text, **labels))
        self.urls, titles = [], {}
        with index.writer(limitmb=1024) as writer:
            for placed in records:
                language = _language_of(placed)
                titles[placed] = self._terms(_texts(placed.record, "title"), language)
                writer.add_document(
                    **{name: self._terms(_texts(placed.record, name), language) for name in ("own", *_KINDS)},
                    context=f" {_GAP} ".join(titles[one] for one in placed.above),
                    level=placed.record.level.replace(" ", "_"),
                    access=placed.record.access.status,
                    within=" ".join(one.url for one in (*placed.above, placed)),
                    years=" ".join(f"{first.year}/{last.year}" for first, last in placed.record.periods),
                )
                self.urls.append(placed.url)
        self.searcher = index.searcher()

    def _stem(self, word, language):
        stem = word
        if has_stemmer(language) and word.isalpha() and len(word) > 2:
            stem = stemmer_for_language(language)(word).lower() or word
        self.stems[folded(word)].add(folded(stem))
        return folded(stem)

    def _terms(self, texts, language):
        words = (word for text in texts for word in (*words_of(text), _GAP))
        return " ".join(word if word == _GAP else self._stem(word, language) for word in words)

    def _row(self, text, field):
        """One word or character, several in a row, or a beginning."""
        if text.endswith("*"):
            slots = [
                {stem for word, stems in self.stems.items() if word.startswith(folded(text[:-1])) for stem in stems}
            ]
        else:
            slots = [self.stems.get(folded(word), ()) for word in words_of(text) if word != _GAP]
        either = [query.Or([query.Term(field, stem) for stem in slot]) for slot in slots]
        if len(slots) == 1:
            return either[0]
        rows = [[]]
        for slot in slots:
            rows = [[*row, stem] for row in rows for stem in slot]
        return query.Or([query.Phrase(field, row) for row in rows])

    def find(self, case):
        """The URLs that a `Case` of the seeded queries finds."""
        own = [query.Or([self._row(one, case.field or "own") for one in group]) for group in case.groups]
        above = [query.Or([self._row(one, "context") for one in group if not case.field]) for group in case.groups]
        parts = [query.Or(own), *(query.Or(list(pair)) for pair in zip(own, above, strict=True))] if own else []
        parts += (query.Term(name, value) for name, value in case.filters.items() if name not in ("from", "to"))
        if "from" in case.filters:
            periods = (term.decode().split("/") for term in self.searcher.lexicon("years"))
            met = [one for one in periods if int(one[0]) <= case.filters["to"] and int(one[1]) >= case.filters["from"]]
            parts.append(query.Or([query.Term("years", "/".join(one)) for one in met]))
        found = set.intersection(*(set(self.searcher.docs_for_query(part)) for part in parts))
        for text in case.unwanted:
            found -= set(self.searcher.docs_for_query(self._row(text, "own")))
        return {self.urls[number] for number in found}


def _texts(record, field):
    texts = [record.title_text] if field in ("own", "title") else []
    texts += (entry.text for entry in record.entries if field == "own" or entry.kind in _KINDS[field])
    if field == "own":
        texts += (record.reference or "", *(entry.text for entry in record.conditions))
        texts += (link.label for link in record.links if link.label != link.url)
    return texts


def _language_of(placed):
    """That of the description, else of the material, nearest first, else the site's."""
    entries = (entry for one in (placed, *reversed(placed.above)) for entry in one.record.entries)
    spoken = (span.value for entry in entries if entry.kind == "language" for span in find(entry.body, ("language",)))
    language = primary_language(placed.record.language) or next(filter(None, map(primary_language, spoken)), "en")
    return "en" if language in ("zh", "ja", "ko") else language
