"""Checks each open database, stores its tables, and makes records for those that no finding aid describes."""

import shutil
from collections import Counter
from itertools import count
from pathlib import Path

from fondsite.enrich.copying import Copier
from fondsite.enrich.folders import add_record
from fondsite.enrich.tables.storing import Storer
from fondsite.fixity import check
from fondsite.problems import DAMAGE, Fault, warning
from fondsite.public.databases import Carrier, PublicDatabase, PublicTable
from fondsite.public.records import PublicRecord


def add_databases(root: PublicRecord, copier: Copier, indexed_rows: int) -> None:
    """After the files are copied, and before the rest of them get records."""
    folders = (copier.stash / f"table-{number}" for number in count())
    for record in [record for record in root.walk() if record.databases]:
        databases, record.databases = record.databases, ()
        for database in databases:
            main = database.carriers[0].path
            if all(_is_intact(carrier, copier) for carrier in database.carriers):
                database.carriers = []
                for number, table in enumerate(database.tables):
                    keys = [
                        key.referenced for one in database.tables for key in one.foreign_keys if key.target == number
                    ]
                    _store(table, keys, next(folders), main, copier, indexed_rows)
                _give_records(database, record, main)


def _is_intact(carrier: Carrier, copier: Copier) -> bool:
    fault = copier.held.get(carrier.path, "")
    if not fault and carrier.stated and not copier.has(carrier.path):
        try:
            fault = check(carrier.open, carrier.stated).fault
        except (Fault, *DAMAGE) as error:
            fault = f"it cannot be unpacked: {error}"
    if fault:
        message = f"none of the tables of its database is shown: {fault.rstrip('.')}."
        copier.problems.append(warning(f"{copier.source}/{carrier.path}", None, message))
    return not fault


def _store(
    table: PublicTable, keys: list[tuple[int, ...]], folder: Path, main: str, copier: Copier, indexed_rows: int
) -> None:
    storer, file = Storer(table, keys, folder, copier.for_a_site), f"{copier.source}/{main}"
    try:
        if copier.for_a_site:
            table.rows = storer.store(indexed_rows)
        else:
            storer.check()
    except (Fault, *DAMAGE) as error:
        # The rows before the fault would pass for the whole table.
        shutil.rmtree(folder)
        problem = error.problem if isinstance(error, Fault) else warning(file, None, f"it is damaged: {error}.")
        message = f'the rows of the table "{table.name}" are not shown: {problem.message}'
        copier.problems.append(warning(problem.file, problem.line, message))
    table.batches = None  # The tree is pickled for a later task, which a reader of a ZIP could not be.
    if faults := storer.objects.fault_count:
        message = (
            f'the table "{table.name}" lacks {faults:,} of its large objects: {storer.objects.faults[0].rstrip(".")}.'
        )
        copier.problems.append(warning(file, None, message))


def _give_records(database: PublicDatabase, record: PublicRecord, main: str) -> None:
    """Their names come from the database's own, since that of its file may be held."""
    identity = f"database:{database.about.name}"
    if database.needs_record:
        owner, record = record, add_record(record, identity, database.about.name or "SIARD", "database")
        own = [file for _, file in owner.undescribed if main in (file.path, file.main)]
        owner.undescribed = [pair for pair in owner.undescribed if main not in (pair[1].path, pair[1].main)]
        record.files = sorted(own, key=lambda file: file.path != main)
    record.databases += (database,)
    names = Counter(table.name for table in database.tables)
    for table in database.tables:
        if table.record is None or table.record.table:
            title = f"{table.schema}.{table.name}" if names[table.name] > 1 else table.name
            table.record = add_record(record, f"{identity}/{table.schema}/{table.name}", title, "table")
        table.record.table = table
