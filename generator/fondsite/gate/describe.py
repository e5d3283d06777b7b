"""A record's public description. Its title, code and dates are worked out from what passed, never from the rest."""

from collections.abc import Mapping
from dataclasses import dataclass

from fondsite.dates.dating import is_undated
from fondsite.dates.period import Period
from fondsite.gate.dating import distinct, last_year, periods_of, western_years
from fondsite.gate.sift import sift
from fondsite.public.records import Entry
from fondsite.public.text import Span, Text, find, plain
from fondsite.read.model import DOCUMENT_DATA, Field, Record

# The 檔號, in order.
_CODE_PARTS = ("fonds-number", "year-number", "class-number", "folder-number", "volume-number", "item-number")
_CODE_KINDS = ("current-code", "code", "package-code")
_TITLE_KINDS = ("title", "aid-title", "package-label", "package-identifier")


@dataclass(slots=True)
class Description:
    title: Text
    title_text: str
    reference: str | None
    code_parts: Mapping[str, str]
    dates: list[Span]
    date_text: str
    entries: list[Entry]
    periods: tuple[Period, ...]
    unread_dates: list[str]

    def last_year(self, inherited: int | None = None) -> int | None:
        return last_year(self.dates, inherited)


def entry_of(field: Field, hidden: int, in_package: bool = False) -> Entry | None:
    if field.marks & hidden or not (body := sift(field.body, hidden)):
        return None
    kind = "data" if in_package and field.marks & DOCUMENT_DATA else field.kind
    return Entry(kind, plain(sift(field.label, hidden)) if field.label else "", body, plain(body))


def describe(record: Record, hidden: int, inherited_parts: Mapping[str, str], in_package: bool) -> Description:
    entries = [entry for field in record.fields if (entry := entry_of(field, hidden, in_package))]
    first: dict[str, Entry] = {}
    dates: list[Span] = []
    written: list[tuple[str, list[Span]]] = []
    for entry in entries:
        first.setdefault(entry.kind, entry)
        if entry.kind == "date":
            own = list(find(entry.body, ("own-date", "range", "date"))) or [Span("date", entry.body)]
            dates += own
            if beside := western_years(entry.text, own):
                entry.body, entry.text = [*entry.body, beside], entry.text + beside
            written.append((entry.text, own))
        elif entry.kind == "title" and (len(entry.body) > 1 or not isinstance(entry.body[0], str)):
            dates += find(entry.body, ("own-date",))
            entry.body = _spaced(entry.body)
            entry.text = plain(entry.body)
    date_text = ", ".join(distinct(written) if written else dict.fromkeys(plain(span.children) for span in dates))
    if dates and not written and (beside := western_years(date_text, dates)):
        # The title stays as it is written, so the page needs a place for the Western year.
        date_text += beside
        entries.append(Entry("date", "", [date_text], date_text))

    parts = {kind: first[kind].text for kind in _CODE_PARTS if kind in first}
    code = _first_of(_CODE_KINDS, first)
    reference = code.text if code else None
    if parts:
        parts = {**inherited_parts, **parts}
        # A folder may state its volume for its items, but its own code ends with the 案次號.
        kinds = _CODE_PARTS if "item-number" in parts or record.level != "file" else _CODE_PARTS[:4]
        reference = reference or "/".join(parts[kind] for kind in kinds if kind in parts)

    title = _first_of(_TITLE_KINDS, first, must_have_text=True)
    label = title.text if title else date_text or reference or _container(entries)
    entries = [
        entry
        for entry in entries
        if entry.kind != "package-label" and (entry is not title or entry.kind != "title") and entry is not code
    ]
    body: Text = title.body if title else [label] if label else []
    return Description(body, label, reference, parts or inherited_parts, dates, date_text, entries, *_read(dates))


def _first_of(kinds: tuple[str, ...], first: dict[str, Entry], must_have_text: bool = False) -> Entry | None:
    for kind in kinds:
        if kind in first and (first[kind].text or not must_have_text):
            return first[kind]
    return None


def _read(dates: list[Span]) -> tuple[tuple[Period, ...], list[str]]:
    """Their periods, and the text of those that have none though they seem to say something."""
    periods: list[Period] = []
    unread = []
    for span in dates:
        if own := periods_of(span):
            periods += own
        elif not is_undated(text := plain(span.children)):
            unread.append(text)
    return tuple(periods), unread


def _container(entries: list[Entry]) -> str:
    return ", ".join(f"{entry.label} {entry.text}".strip() for entry in entries if entry.kind == "container")


def _spaced(title: Text) -> Text:
    """A date often follows the words of its title with no space between."""
    spaced: Text = []
    for node in title:
        if isinstance(node, Span) and node.kind == "own-date" and spaced:
            last = plain(spaced[-1:])[-1:]
            if (last.isalnum() or last in (",", ".", ";")) and last < "\u2e80":
                spaced.append(" ")
        spaced.append(node)
    return spaced
