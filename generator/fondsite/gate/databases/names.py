"""Which table a record or a rule means. A name that holds back holds all that it may mean."""

import posixpath
import re

from fondsite.config.options import Rule
from fondsite.dates.prose import simplify
from fondsite.gate.sift import sift
from fondsite.public.kinds import CODES
from fondsite.public.text import plain
from fondsite.read.database.model import Database, Table
from fondsite.read.model import INTERNAL, Record, Source


def key(name: str) -> str:
    """Case, accents, spaces, underscores and SQL's quotes make no difference."""
    return re.sub(r"[\s_\"'`\[\]]", "", simplify(name))


def is_table(record: Record) -> bool:
    return record.level == "table"


def tables_named(name: str, database: Database) -> list[Table]:
    """Those whose name is spelt just so come first."""
    wanted = key(name)
    found = [one for one in database.tables if wanted and wanted in (key(one.name), key(f"{one.schema}.{one.name}"))]
    return sorted(found, key=lambda one: name not in (one.name, f"{one.schema}.{one.name}"))


def tables_of(record: Record, database: Database, hidden: int = INTERNAL) -> list[Table]:
    """By its title or the file that it points at, or failing those by its codes and its id."""

    def said(*kinds: str) -> list[str]:
        return [plain(sift(field.body, hidden)) for field in record.fields if field.kind in kinds]

    paths = {path for pointer in record.pointers for path in (*pointer.files, *pointer.folders)}
    found = [one for one in database.tables if one.path and paths & {one.path, posixpath.dirname(one.path)}]
    for names in (said("title"), [*said(*CODES), record.identifier]):
        if found := [*found, *(table for name in names for table in tables_named(name, database))]:
            break
    return list(dict.fromkeys(found))


def applies(rule: Rule, database: Database, source: Source) -> bool:
    if not rule.table or not rule.database:
        return bool(rule.table)
    path = database.path
    # A database that is a folder goes by the folder's name.
    name = posixpath.basename(re.sub(r"(?i)/(header/metadata|indices/tableindex)\.xml$", "", path))
    names = (database.about.name, path, name, posixpath.splitext(name)[0], *source.identifiers)
    return key(rule.database) in map(key, names)
