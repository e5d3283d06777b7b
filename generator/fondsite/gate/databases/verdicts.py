"""What is held of one database, by the records of its tables and by the config's rules."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from datetime import date

from fondsite.config.options import Config, Rule
from fondsite.gate.claims import Fate
from fondsite.gate.databases.names import applies, is_table, key, tables_named, tables_of
from fondsite.gate.judge import Standing
from fondsite.problems import Problem, place, warning
from fondsite.read.database.model import Database, Table
from fondsite.read.model import INTERNAL, Source


@dataclass(eq=False)
class Verdict:
    database: Database
    fate: Fate
    home: Standing
    """The record that it belongs to, or failing that the one above its tables' records, or the package's."""
    is_open: bool = True
    """Whether what no record of a table governs is published: its description, its views and its other tables."""
    held: str = ""
    """Why all of it is held."""
    records: dict[Table, Standing] = field(default_factory=dict)
    tables: dict[Table, str] = field(default_factory=dict)
    """Those that are held, and why."""
    cuts: defaultdict[Table, list[Rule]] = field(default_factory=lambda: defaultdict(list))
    """The rules that hold columns or rows."""

    @property
    def holds_any(self) -> bool:
        return bool(self.held or self.tables or self.cuts or not self.is_open)

    def hold_all(self, why: str, file: str, line: int | None, problems: list[Problem]) -> None:
        name = self.database.path.rpartition("/")[2]
        problems.append(warning(file, line, f'all of the database in "{name}" is held back: {why}.'))
        self.held = self.held or why[0].upper() + why[1:]


def below(standing: Standing) -> Iterator[Standing]:
    """With itself."""
    stack = [standing]
    while stack:
        yield (one := stack.pop())
        stack += reversed(one.children)


def holds_back(standing: Standing) -> bool:
    return not standing.is_open or any(pointer.marks & INTERNAL for pointer in standing.record.pointers)


def apply_records(verdict: Verdict, records: list[Standing], problems: list[Problem]) -> None:
    """`records` are those of level "table" that speak of this database."""
    database = verdict.database
    may_show = verdict.is_open or any(standing.is_open for standing in records)
    for standing in records:
        record = standing.record
        own = tables_of(record, database)
        # Such as the record of one of its columns.
        if any(map(holds_back, below(standing))):
            if not (meant := own + tables_of(record, database, 0)) and may_show:
                why = "the record of a table is not open, and neither its title nor its code is the name of a table"
                verdict.hold_all(why, record.file, record.line, problems)
            reason = f"Its record at {place(record.file, record.line)} is not open, or one below that"
            verdict.tables |= dict.fromkeys(meant, reason)
        elif table := next((one for one in own if one not in verdict.records), None):
            verdict.records[table] = standing


def apply_rules(verdict: Verdict, source: Source, config: Config, day: date, problems: list[Problem]) -> list[Rule]:
    """Returns those that are about this database, in force or not."""
    rules = [rule for rule in config.access.rules if applies(rule, verdict.database, source)]
    for rule in rules:
        if rule.until and rule.until < day:
            continue
        tables = tables_named(rule.table or "", verdict.database)
        if rule.column:
            column = key(rule.column)
            cut = [table for table in tables if column in (key(one.name) for one in table.columns)]
            for table in cut:
                verdict.cuts[table].append(rule)
            if tables and not cut:
                why = f'the rule {rule} names the column "{rule.column}", which that table does not have'
                verdict.hold_all(why, config.file or "", rule.line, problems)
        else:
            verdict.tables |= dict.fromkeys(tables, f"The rule {rule} at {place(config.file or '', rule.line)}")
        if not tables:
            advice = "" if rule.database else '. If it is meant for another database, name that with database = "…"'
            verdict.hold_all(
                f"the rule {rule} matches none of its tables{advice}", config.file or "", rule.line, problems
            )
    return rules


def table_records(standing: Standing) -> list[Standing]:
    return [one for one in below(standing) if is_table(one.record)]
