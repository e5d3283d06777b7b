"""The archive's words by length, most frequent first, from which "did you mean" picks."""

from collections import defaultdict

from fondsite.publish.index.encoding import as_json, store
from fondsite.publish.index.shards import Dictionary
from fondsite.publish.writer import Writer

_LENGTHS = range(3, 21)
_WORDS_PER_LENGTH = 12_000


def write_spelling(dictionary: Dictionary, writer: Writer) -> dict[int, str]:
    counts = {
        key: count for key, count in zip(dictionary.keys, dictionary.counts.tolist(), strict=True) if key.isalpha()
    }
    by_length = defaultdict(list)
    for word, stems in dictionary.stems_of.items():
        if len(word) in _LENGTHS and word.isalpha():
            stem = stems.partition(" ")[0]
            by_length[len(word)].append((-counts.get(word if stem == "=" else stem, 0), word))
    return {
        length: store(writer, as_json([word for _, word in sorted(words)[:_WORDS_PER_LENGTH]]))
        for length, words in sorted(by_length.items())
    }
