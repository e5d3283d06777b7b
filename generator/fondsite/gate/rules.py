"""The archive's own rules, from the config. They come before the built-in ones."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import reduce
from operator import and_

from fondsite.config.options import Rule
from fondsite.dates.prose import simplify
from fondsite.gate.databases.names import applies, is_table, tables_named, tables_of
from fondsite.gate.reading import NOTHING, Reading, closed_through
from fondsite.gate.statements import Wording, read_code, read_words
from fondsite.read.model import Record, Source


def _key(text: str) -> str:
    return simplify(text).strip(" .。")


def _code_key(code: str) -> str:
    return simplify(code).replace(" ", "")


def reading_of(rules: Iterable[Rule]) -> Reading:
    return reduce(and_, map(_reading, rules), NOTHING)


def _reading(rule: Rule) -> Reading:
    if rule.status == "closed":
        return closed_through(rule.until)
    if rule.status == "withheld":
        return Reading(withholds=True)
    return NOTHING if rule.status == "ignore" else Reading(rule.status)


def _lets_through(rule: Rule) -> bool:
    return rule.status in ("open", "ignore")


def _matches_whole(rule: Rule, text: str) -> bool:
    return any(re.fullmatch(rule.pattern or "", form, re.I) for form in (text, text.rstrip(".。")))


class Rules:
    def __init__(self, rules: tuple[Rule, ...]) -> None:
        self.used: set[Rule] = set()
        self._patterns = [(re.compile(rule.pattern, re.I), rule) for rule in rules if rule.pattern]
        self._exact: defaultdict[tuple[str, str], list[Rule]] = defaultdict(list)
        for rule in rules:
            if rule.statement:
                self._exact["statement", _key(rule.statement)].append(rule)
            elif rule.reference or rule.identifier:
                selector = "reference" if rule.reference else "identifier"
                self._exact[selector, _code_key(rule.reference or rule.identifier or "")].append(rule)
        self._of_tables = [rule for rule in rules if rule.table and not rule.column]
        self.name_records = any(rule.reference or rule.identifier for rule in rules) or bool(self._of_tables)

    def for_table(self, record: Record, source: Source) -> list[Rule]:
        """A rule that holds a whole table gives its status to the table's record."""
        return [
            rule
            for rule in (self._of_tables if is_table(record) else ())
            if any(
                set(tables_named(rule.table or "", database)) & set(tables_of(record, database))
                for database in source.databases
                if applies(rule, database, source)
            )
        ]

    def for_record(self, reference: str | None, codes: Iterable[str], identifiers: Iterable[str]) -> list[Rule]:
        """Any of a record's codes can hold it back. Only its reference code, spaced as it is, can open it."""
        found = [
            rule
            for code in (*codes, reference or "")
            for rule in self._exact.get(("reference", _code_key(code)), ())
            if rule.status != "open" or simplify(rule.reference or "") == simplify(reference or "")
        ]
        found += [
            rule
            for identifier in identifiers
            for rule in self._exact.get(("identifier", _code_key(identifier)), ())
            if rule.status != "open" or rule.identifier == identifier
        ]
        self.used.update(found)
        return list(dict.fromkeys(found))

    def read(self, wording: Wording) -> tuple[Reading, list[Rule]]:
        """A statement's reading, and the rules that gave it. A rule on its text leaves codes and heading in force."""
        by_text = self._for_text(wording.quoted)
        readings = [reading_of(by_text) if by_text else read_words(wording)]
        if by_text and not any(rule.statement or _matches_whole(rule, wording.quoted) for rule in by_text):
            # A pattern that found a word can only add to what the rest of the statement says.
            readings.append(read_words(wording))
        rules = list(by_text)
        rest = [(code, read_code(code)) for code in wording.codes]
        if by_text and wording.heading and wording.whole:
            rest.append((wording.heading, read_code(wording.heading)))
        for text, built_in in rest:
            if found := self._for_text(text):
                rules += found
                readings.append(reading_of(found))
            elif not by_text or built_in.status != "unclassified":
                # Whoever wrote a rule for the statement has settled what the built-in rules do not understand.
                readings.append(built_in)
        return reduce(and_, readings), list(dict.fromkeys(rules))

    def _for_text(self, text: str) -> list[Rule]:
        found = list(self._exact.get(("statement", _key(text)), ()))
        for pattern, rule in self._patterns if text else ():
            if _matches_whole(rule, text) or (not _lets_through(rule) and pattern.search(text)):
                found.append(rule)
        self.used.update(found)
        return found
