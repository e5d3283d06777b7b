"""A key is published only if all of its columns are, at both ends."""

from collections.abc import Sequence

from fondsite.gate.databases.names import key
from fondsite.gate.databases.verdicts import Verdict
from fondsite.problems import Problem, warning
from fondsite.public.databases import ForeignKey, PublicTable
from fondsite.read.database.model import Reference, Table
from fondsite.relational import Column


def places(names: Sequence[str], columns: Sequence[Column]) -> tuple[int, ...]:
    """Empty unless all are there."""
    known = {column.name.lower(): place for place, column in reversed(list(enumerate(columns)))}
    known |= {column.name: place for place, column in reversed(list(enumerate(columns)))}
    found = [known.get(name, known.get(name.lower())) for name in names]
    return () if None in found else tuple(place for place in found if place is not None)


def link_tables(shown: dict[Table, PublicTable], verdict: Verdict, config_file: str, problems: list[Problem]) -> None:
    numbers = {table: number for number, table in enumerate(shown)}
    tables = verdict.database.tables
    by_name = {(table.schema.lower(), table.name.lower()): table for table in tables}
    by_name |= {(table.schema, table.name): table for table in tables}
    for table, public in shown.items():
        keys = []
        for reference in table.references:
            schema, name = reference.schema, reference.table
            target = by_name.get((schema, name)) or by_name.get((schema.lower(), name.lower()))
            if target is None:
                continue
            own = places(reference.columns, public.columns)
            if own and target in shown and (referenced := places(reference.referenced, shown[target].columns)):
                keys.append(ForeignKey(own, numbers[target], referenced))
            else:
                _warn_of_twin(reference, public, target, verdict, config_file, problems)
        public.foreign_keys = tuple(dict.fromkeys(keys))


def _warn_of_twin(
    reference: Reference, public: PublicTable, target: Table, verdict: Verdict, file: str, problems: list[Problem]
) -> None:
    """A foreign key repeats the values of the column that it leads to."""
    for rule in verdict.cuts.get(target, ()):
        for own, referenced in zip(reference.columns, reference.referenced, strict=True):
            if not rule.values and key(referenced) == key(rule.column or "") and places([own], public.columns):
                message = f'values of the held column "{referenced}" are still published, in "{public.name}"."{own}".'
                problems.append(warning(file, rule.line, message))
