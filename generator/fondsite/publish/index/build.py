"""Merges the collections' segments into the site's index, and writes the entry file that names its parts."""

from bisect import bisect_left
from itertools import accumulate
from typing import Any

from fondsite.publish import urls
from fondsite.publish.collection import Published
from fondsite.publish.index import words
from fondsite.publish.index.columns import ColumnMerger
from fondsite.publish.index.documents import FIELDS
from fondsite.publish.index.encoding import FORMAT, as_json, compress, store
from fondsite.publish.index.segment import read_columns, term_folders
from fondsite.publish.index.shards import Dictionary, write_shards
from fondsite.publish.index.spatial import write_spatial_index
from fondsite.publish.index.spelling import write_spelling
from fondsite.publish.writer import Writer


def write_index(collections: list[Published], writer: Writer, jobs: int) -> None:
    """Records are numbered through the collections in the order given."""
    bases = list(accumulate((collection.records for collection in collections), initial=0))
    entry, spelling = _write_terms(collections, bases, writer, jobs)
    merger = ColumnMerger()
    placed = []
    for collection, base in zip(collections, bases, strict=False):
        merger.add(columns := read_columns(collection.segment))
        if columns.placings:
            placed.append((base, columns.placings))
    details = merger.write([(collection.title, collection.url) for collection in collections], writer)
    entry |= {
        "format": FORMAT,
        "fields": [field.name for field in FIELDS],
        "counts": [collection.records for collection in collections],
        "blockSizes": [collection.blocks.size for collection in collections],
        "blockFolders": [collection.blocks.folder for collection in collections],
        "spatial": write_spatial_index(placed, bases[-1], writer),
        "details": store(writer, as_json({**details, "spelling": spelling})),
    }
    writer.write(urls.INDEX_ENTRY, compress(as_json(entry)))


def _write_terms(
    collections: list[Published], bases: list[int], writer: Writer, jobs: int
) -> tuple[dict[str, Any], dict[int, str]]:
    parts = zip(collections, bases, strict=False)
    dictionary = Dictionary(
        [(folder, base) for collection, base in parts for folder in term_folders(collection.segment)]
    )
    lists = write_shards(dictionary, writer, jobs)
    languages = {language for listed in set(dictionary.languages_of.values()) for language in listed.split()}
    beyond_latin = dictionary.keys[bisect_left(dictionary.keys, "\u3400") :]
    has_han = any(key[0] <= "\u9fff" or key[0] >= "\U00020000" for key in beyond_latin)
    analysis = {
        "cjk": words.CJK,
        "accents": words.ACCENTS,
        "invisible": words.INVISIBLE,
        "apostrophes": words.APOSTROPHES,
        "letters": words.LETTERS,
        "longestWord": words.LONGEST_WORD,
        "endings": {language: endings for language, endings in words.ENDINGS.items() if language in languages},
        "han": store(writer, as_json(words.han_folds())) if has_han else None,
    }
    return {"analysis": analysis, "shardLists": lists}, write_spelling(dictionary, writer)
