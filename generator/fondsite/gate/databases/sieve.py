"""Takes the held rows and columns out of a table as it is read."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation

from fondsite.config.options import Rule
from fondsite.dates.prose import simplify
from fondsite.gate.databases.names import key
from fondsite.problems import Problem, warning
from fondsite.read.database.model import Table
from fondsite.relational import Cell, Kind, LargeObject, Row, leaves

_TRUTHS = {"1": "true", "yes": "true", "0": "false", "no": "false"}
_LONGEST = 10_000


def kept_columns(table: Table, rules: list[Rule]) -> list[int]:
    held = {key(rule.column or "") for rule in rules if not rule.values}
    return [place for place, column in enumerate(table.columns) if key(column.name) not in held]


@dataclass
class Sieve:
    table: Table
    rules: list[Rule]
    held_files: set[str]
    """Files of the package that are held for a reason of their own, and so are nobody's large objects."""
    file: str
    config_file: str
    problems: list[Problem]

    def batches(self) -> Iterator[list[Row]]:
        table, kept, count = self.table, kept_columns(self.table, self.rules), 0
        unmet = {(rule, value): None for rule in self.rules for value in rule.values}
        tests = [
            (place, _matcher(rule, column.kind, unmet))
            for rule in self.rules
            for place, column in enumerate(table.columns)
            if rule.values and key(column.name) == key(rule.column or "")
        ]
        for batch in table.batches():
            count += len(batch)
            if tests:
                # Each test sees each row, so that a value is not reported missing because another rule took its row.
                found = zip(*([matches(row[place]) for row in batch] for place, matches in tests), strict=True)
                batch = [row for row, held in zip(batch, found, strict=True) if not any(held)]
            if len(kept) < len(table.columns):
                batch = [tuple([row[place] for place in kept]) for row in batch]
            yield [tuple(map(self._cleared, row)) for row in batch] if self.held_files else batch
        if table.declared_rows not in (None, count):
            message = f'the table "{table.name}" has {count:,} rows, and its metadata says {table.declared_rows:,}.'
            self.problems.append(warning(self.file, None, message))
        for rule, value in unmet:
            message = f'the rule {rule} holds no row by "{value}": the column "{rule.column}" has no such value.'
            self.problems.append(warning(self.config_file, rule.line, message))

    def _cleared(self, cell: Cell) -> Cell:
        if isinstance(cell, list):
            return [(name, self._cleared(part)) for name, part in cell]
        return LargeObject() if isinstance(cell, LargeObject) and cell.path in self.held_files else cell


def _matcher(rule: Rule, kind: Kind, unmet: dict[tuple[Rule, str], None]) -> Callable[[Cell], bool]:
    wanted = {_plain(value, kind): value for value in rule.values}
    for value in rule.values:
        if value not in wanted.values():
            unmet.pop((rule, value), None)

    def matches(cell: Cell) -> bool:
        texts = [_text(leaf) for leaf in leaves(cell)] or [""]
        if None in texts:
            return True  # What cannot be compared may be the value.
        plain = [_plain(text or "", kind) for text in texts]
        if kind == "time":
            # A year, a month or a day stands for every moment in it.
            plain += [str(one)[:length] for one in plain for length in (4, 7, 10, 16, 19)]
        found = [wanted[one] for one in plain if one in wanted]
        for value in found:
            unmet.pop((rule, value), None)
        return bool(found)

    return matches


def _text(leaf: str | LargeObject) -> str | None:
    if isinstance(leaf, str):
        return leaf
    if not leaf.open:
        return None
    with leaf.open() as stream:
        content = stream.read(_LONGEST)
    return content.decode("utf-8-sig", "replace") if leaf.is_text else content.hex()


def _plain(value: str, kind: Kind) -> str | Decimal:
    """Case, accents, padding and the way in which a number is written make no difference."""
    text = " ".join(value.lower().split()) if value.isascii() else simplify(value)
    if kind == "number":
        try:
            return number if (number := Decimal(text)).is_finite() else text
        except InvalidOperation:
            return text
    if kind == "time":
        return text.replace(" ", "t").removesuffix("z")
    return _TRUTHS.get(text, text) if kind == "boolean" else text.removeprefix("0x") if kind == "binary" else text
