"""Decides which authority records are published, and takes their internal parts out."""

from fondsite.gate.claims import is_all_open
from fondsite.gate.dating import western_years
from fondsite.gate.describe import entry_of
from fondsite.gate.judge import Standing
from fondsite.problems import Problem
from fondsite.public.authorities import Authority, keys_cited
from fondsite.public.headings import names_among, names_in
from fondsite.public.kinds import NAMES
from fondsite.public.text import find, plain
from fondsite.read.model import INTERNAL, Element, Record, Source, Text


def pass_authority(record: Record, problems: list[Problem]) -> Authority | None:
    """None for one that is internal, or all of whose names are."""
    authority = Authority([entry for field in record.fields if (entry := entry_of(field, INTERNAL)) and entry.text])
    for entry in authority.entries:
        for span in find(entry.body, ("range", "date")):
            if beside := western_years(plain(span.children), [span]):
                span.children.append(beside)
                entry.text = plain(entry.body)
    if record.internal or not authority.of("name"):
        why = 'It is marked audience="internal", or has no public name'
        problems.append(Problem("note", record.file, record.line, f"nothing of it is published. {why}."))
        return None
    return authority


def pass_packaged(records: list[Record], standings: list[Standing], problems: list[Problem]) -> tuple[Authority, ...]:
    """One that no published record cites may be there for the sake of what is held."""
    if not records:
        return ()
    names = (name for one in standings if one.public for name in names_in(one.public))
    cited = {key for words, identifier, _ in names for key in keys_cited(words, identifier)}
    holds_nothing = is_all_open(standings) and not any(_hides_a_name(one.record) for one in standings)
    passed: dict[str, Authority | None] = {}
    for record in records:
        authority = pass_authority(record, problems)
        if authority and not holds_nothing and cited.isdisjoint(authority.keys()):
            why = "No published record cites it, and the package holds material back"
            problems.append(Problem("note", record.file, record.line, f"nothing of it is published. {why}."))
            authority = None
        # The first of an identifier is the current one, and an earlier version must not stand in for it.
        passed.setdefault(record.identifier or f"\n{len(passed)}", authority)
    return tuple(filter(None, passed.values()))


def all_names(source: Source) -> set[tuple[str, str]]:
    """With the identifiers that they cite, held or not. An authority record that only held ones lead to is held too."""
    entries = (entry for record in source.root.walk() for field in record.fields if (entry := entry_of(field, 0)))
    return {(words, identifier) for words, identifier, _ in names_among(entries)}


def _hides_a_name(record: Record) -> bool:
    return any(_hides(field.body, field.marks, field.kind in NAMES) for field in record.fields)


def _hides(text: Text, marks: int, is_name: bool) -> bool:
    return bool(is_name and marks & INTERNAL) or any(
        _hides(node.children, marks | node.marks, is_name or node.kind == "name")
        for node in text
        if isinstance(node, Element)
    )
