"""A record's public description. Its title, code and dates are worked out from what passed, never from the rest."""

from collections.abc import Mapping
from dataclasses import dataclass

from fondsite.dates.period import Period, covering, read_normal
from fondsite.dates.prose import has_no_end, read_prose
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

    def periods(self) -> tuple[Period, ...]:
        return tuple(period for span in self.dates for period in _periods(span))

    def last_year(self) -> int | None:
        """For a term that runs from the record's date: the latest reading, or 9999 if the date has no end."""
        years = [period.last.year for period in self.periods()]
        for span in self.dates:
            text = plain(span.children)
            years += (period.last.year for period in read_prose(text))
            if has_no_end(text) or span.value.endswith(("/", "/..", "9999", "9999-12-31")):
                return 9999
        return max(years, default=None)


def entry_of(field: Field, hidden: int, in_package: bool = False) -> Entry | None:
    if field.marks & hidden or not (body := sift(field.body, hidden)):
        return None
    kind = "data" if in_package and field.marks & DOCUMENT_DATA else field.kind
    return Entry(kind, plain(sift(field.label, hidden)) if field.label else "", body, plain(body))


def describe(record: Record, hidden: int, inherited_parts: Mapping[str, str], in_package: bool) -> Description:
    entries = [entry for field in record.fields if (entry := entry_of(field, hidden, in_package))]
    first: dict[str, Entry] = {}
    dates: list[Span] = []
    written: list[str] = []
    for entry in entries:
        first.setdefault(entry.kind, entry)
        if entry.kind == "date":
            dates += list(find(entry.body, ("own-date", "range", "date"))) or [Span("date", entry.body)]
            written.append(entry.text)
        elif entry.kind == "title" and (len(entry.body) > 1 or not isinstance(entry.body[0], str)):
            dates += find(entry.body, ("own-date",))
            entry.body = _spaced(entry.body)
            entry.text = plain(entry.body)
    date_text = ", ".join(dict.fromkeys(written or (plain(span.children) for span in dates)))

    parts = {kind: first[kind].text for kind in _CODE_PARTS if kind in first}
    code = next((first[kind] for kind in _CODE_KINDS if kind in first), None)
    reference = code.text if code else None
    if parts:
        parts = {**inherited_parts, **parts}
        reference = reference or "/".join(parts[kind] for kind in _CODE_PARTS if kind in parts)

    title = next((first[kind] for kind in _TITLE_KINDS if kind in first and first[kind].text), None)
    label = title.text if title else date_text or reference or _container(entries)
    entries = [
        entry
        for entry in entries
        if entry.kind != "package-label" and (entry is not title or entry.kind != "title") and entry is not code
    ]
    body: Text = title.body if title else [label] if label else []
    return Description(body, label, reference, parts or inherited_parts, dates, date_text, entries)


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


def _periods(span: Span) -> tuple[Period, ...]:
    if span.kind == "range":
        ends = [period for end in span.children if isinstance(end, Span) for period in _periods(end)]
        return (covering(ends),) if ends else read_prose(plain(span.children))
    return (span.value and read_normal(span.value)) or read_prose(plain(span.children))
