"""The names, places and subjects under which a record is filed, and the names that it mentions."""

from collections.abc import Iterable, Iterator

from fondsite.public.kinds import NAMES, SUBJECTS
from fondsite.public.records import Entry, PublicRecord
from fondsite.public.text import clip, find, plain

FACET_OF = {**dict.fromkeys(NAMES, "name"), "place": "place", **dict.fromkeys(SUBJECTS, "subject")}
_LONGEST = 120


def heading(words: str) -> str:
    """The value by which the search narrows."""
    return clip(words, _LONGEST)


def headings_of(entry: Entry) -> list[tuple[str, str]]:
    """For an entry of a kind in `FACET_OF`: each heading, with the identifier that it cites or ""."""
    if len(entry.body) > 1 or not isinstance(entry.body[0], str):
        named = [(heading(plain(span.children)), span.value) for span in find(entry.body, ("name",))]
        if named:
            return named
    return [(heading(entry.text), "")] if entry.text else []


def names_in(record: PublicRecord) -> Iterator[tuple[str, str, Entry | None]]:
    return names_among((Entry("title", "", record.title, ""), *record.entries, *record.conditions))


def names_among(entries: Iterable[Entry]) -> Iterator[tuple[str, str, Entry | None]]:
    """Each name with the identifier that it cites, and the entry that it is a heading of."""
    for entry in entries:
        if entry.kind in NAMES:
            yield from ((words, cited, entry) for words, cited in headings_of(entry))
        else:
            yield from ((plain(span.children), span.value, None) for span in find(entry.body, ("name",)))
