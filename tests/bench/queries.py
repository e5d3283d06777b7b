"""Seeded queries, made from the records themselves, and the measures that are taken of them."""

import re
from statistics import mean
from typing import NamedTuple

DEPTH = 20


class Known(NamedTuple):
    """What a researcher may know of a record."""

    url: str
    title: str
    above: tuple[str, ...]
    reference: str | None


class Cold(NamedTuple):
    first_bytes: int
    all_bytes: int
    seconds: float
    """Until the first results."""


def _words(text):
    return list(dict.fromkeys(re.findall(r"[^\W_]{3,}", text.lower())))


def _some(words, count, chance):
    return sorted(chance.sample(words, min(count, len(words))), key=words.index)


def _remembered(record, chance):
    """Two words of the titles above a record, then up to three of its own."""
    own = _words(record.title)
    above = [word for word in _words(" ".join(record.above)) if word not in own]
    return " ".join(_some(above, 2, chance) + _some(own, 3, chance))


def known_items(records, count, chance):
    """Queries of two kinds, each with the URL that it is after."""

    def drawn(fit, number):
        return chance.sample(fit, min(number, len(fit)))

    titled = drawn([one for one in records if _words(one.title)], count)
    coded = drawn([one for one in records if one.reference], count // 4)
    return {
        "title words": [(_remembered(one, chance), one.url) for one in titled],
        "reference code": [(one.reference, one.url) for one in coded],
    }


def cold_queries(records, count, chance):
    """One to three words of a title, a phrase and a code in turn. A word is drawn as often as titles have it."""
    titles = [one.title for one in records if re.search(r"\w{3} \w{3}", one.title)]
    codes = [one.reference for one in records if one.reference]
    makers = [lambda size=size: " ".join(_some(_words(chance.choice(titles)), size, chance)) for size in (1, 2, 3)]
    makers.append(lambda: '"{}"'.format(chance.choice(re.findall(r"\w{3,} \w{3,}", chance.choice(titles)))))
    makers += [lambda: chance.choice(codes)] if codes else []
    return [makers[number % len(makers)]() for number in range(count)]


def mean_reciprocal_rank(engine, items):
    """A record that is not among the first DEPTH results counts as 0."""
    found = ((engine.best(query), url) for query, url in items)
    return mean(1 / (best.index(url) + 1) if url in best else 0 for best, url in found)
