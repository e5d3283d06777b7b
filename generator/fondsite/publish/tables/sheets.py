"""The part of a record's page that is a database or a table. `database.html` and `table.html` draw it."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple
from urllib.parse import urlencode

from fondsite.public.databases import ROWS_PER_PAGE, ForeignKey, PublicDatabase, PublicTable, Rows, csv_name
from fondsite.public.records import PublicFile
from fondsite.publish.outline import Node, Outline
from fondsite.publish.tables.diagram import Diagram, draw
from fondsite.publish.writer import Writer

_SYMBOLS = {code: 0x2400 + code for code in range(32) if chr(code) not in "\t\n\r"}


def folder_of(rows: Rows) -> str:
    """Within the collection's folder."""
    return f"tables/{rows.key}"


class Relation(NamedTuple):
    """Between some columns of this table and some of another."""

    own: tuple[int, ...]
    other: Node
    theirs: tuple[int, ...]

    @property
    def their_names(self) -> str:
        table = self.other.record.table
        return ", ".join(table.columns[place].name for place in self.theirs) if table else ""


@dataclass
class TableSheet:
    table: PublicTable
    node: Node
    database: Node
    outward: list[Relation] = field(default_factory=list)
    inward: list[Relation] = field(default_factory=list)

    @property
    def folder(self) -> str:
        return folder_of(self.table.rows) if self.table.rows else ""

    def names(self, places: tuple[int, ...]) -> str:
        return ", ".join(self.table.columns[place].name for place in places)

    @staticmethod
    def visible(text: str) -> str:
        """Control characters as their symbols."""
        return text.translate(_SYMBOLS)

    def downloads(self) -> list[tuple[str, int]]:
        sizes = self.table.rows.csv_sizes if self.table.rows else []
        return [(f"{self.folder}/{csv_name(number)}", size) for number, size in enumerate(sizes, 1)]

    def link(self, row: list[Any], place: int) -> str:
        """To the row that a cell refers to, within the collection. `assets/tables/cells.js` makes the same."""
        for own, other, theirs in self.outward:
            if place in own and all(isinstance(row[one], str) for one in own):
                values = [(f"c{their}", row[one]) for one, their in zip(own, theirs, strict=True)]
                return f"{other.page}#{urlencode(values)}"
        return ""

    def as_data(self) -> dict[str, Any]:
        """For `assets/tables/page.js`."""

        def relations(found: list[Relation]) -> list[dict[str, Any]]:
            return [
                {"own": own, "page": other.page, "title": other.record.title_text, "theirs": theirs}
                for own, other, theirs in found
            ]

        return {
            "folder": self.folder,
            "count": self.table.rows.count if self.table.rows else 0,
            "pageSize": ROWS_PER_PAGE,
            "columns": [{"name": column.name, "kind": column.kind} for column in self.table.columns],
            "outward": relations(self.outward),
            "inward": relations(self.inward),
        }


@dataclass
class DatabaseSheet:
    database: PublicDatabase
    tables: list[TableSheet]
    start: tuple[Node, PublicFile] | None
    """The cube's starting document, and the record that has it."""

    def diagram(self) -> Diagram | None:
        keys = [(number, key.target) for number, one in enumerate(self.database.tables) for key in one.foreign_keys]
        return draw([sheet.node.record.title_text for sheet in self.tables], keys)


class Sheets:
    """Those of one collection. Making them moves the tables' files into the site."""

    def __init__(self, outline: Outline, writer: Writer) -> None:
        self.tables: dict[Node, TableSheet] = {}
        self.databases: dict[Node, list[DatabaseSheet]] = {}
        nodes = {node.record.table: node for node in outline.nodes if node.record.table}
        for rows in {table.rows.key: table.rows for table in nodes if table.rows}.values():
            writer.link(rows.folder, outline.folder + folder_of(rows))
        for node in (node for node in outline.nodes if node.record.databases):
            package = next(one for one in (node, *reversed(outline.ancestors(node))) if one.record.package is not None)
            for database in node.record.databases:
                sheets = [TableSheet(table, nodes[table], node) for table in database.tables]
                for sheet in sheets:
                    self.tables[sheet.node] = sheet
                    for key in sheet.table.foreign_keys:
                        _relate(sheet, key, sheets[key.target])
                within = outline.nodes[package.number : package.number + package.descendants + 1]
                files = ((one, file) for one in within for file in one.record.files)
                start = next((pair for pair in files if pair[1].path == database.starting_document), None)
                self.databases.setdefault(node, []).append(DatabaseSheet(database, sheets, start))


def _relate(sheet: TableSheet, key: ForeignKey, target: TableSheet) -> None:
    sheet.outward.append(Relation(key.columns, target.node, key.referenced))
    target.inward.append(Relation(key.referenced, sheet.node, key.columns))
