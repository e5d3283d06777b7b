"""The metadata of SIARD 1.0 to 2.2, and what SIARD-DK has in common with it."""

import posixpath
import re
from functools import partial

from fondsite.problems import Fault
from fondsite.read import xml
from fondsite.read.database.columns import Types, children, column_of, identifier, identifiers, said
from fondsite.read.database.container import Container
from fondsite.read.database.model import Database, Reference, Table
from fondsite.read.database.rows import RowReader
from fondsite.read.xml import Node
from fondsite.relational import About, View

METADATA = "header/metadata.xml"


def read_siard(container: Container, path: str) -> Database:
    root = container.parse(METADATA)
    if xml.local(str(root.tag)) != "siardarchive":
        raise Fault(f"{container.name}/{METADATA}", root.sourceline, "it is not the metadata of a SIARD file.")
    about = About(
        name=said(root, "dbname"),
        description=said(root, "description"),
        owner=said(root, "dataowner"),
        period=said(root, "dataorigintimespan"),
        archived=said(root, "archivaldate")[:10],
        product=said(root, "databaseproduct"),
        format=f"SIARD {xml.attributes(root).get('version', '')}".strip(),
    )
    database = Database(path, about, metadata=" ".join(root.itertext()))
    if said(root, "connection") or said(root, "databaseuser"):
        database.login = container.metadata
    schemas = [(identifier(node, "name"), node) for node in children(root, "schemas", "schema")]
    types = {(name, identifier(one, "name")): one for name, node in schemas for one in children(node, "types", "type")}
    for name, node in schemas:
        above = f"content/{said(node, 'folder')}"
        for table in children(node, "tables", "table"):
            database.tables.append(table_of(table, name, types, above, said(root, "lobfolder"), container))
        database.views += views_of(node, name, types)
    return database


def table_of(node: Node, schema: str, types: Types, above: str, lob_folder: str, container: Container) -> Table:
    """`above` is the folder that has the table's own."""
    nodes = list(children(node, "columns", "column"))
    name, own = identifier(node, "name"), said(node, "folder")
    if not (name and nodes):
        raise Fault(container.name, node.sourceline, "a table in its metadata has no name or no columns.")
    read = [column_of(one, schema, types) for one in nodes]
    tags = [said(one, "columnid").lower() or f"c{number}" for number, one in enumerate(nodes, 1)]
    if len(set(tags)) < len(tags):
        raise Fault(container.name, node.sourceline, f'two columns of the table "{name}" have one columnID.')
    folder = posixpath.normpath(f"{above}/{own}")
    member = container.member(path := f"{folder}/{own}.xml")
    declared = int(count) if re.fullmatch("[0-9]{1,18}", count := said(node, "rows")) else None
    reader = RowReader(
        f"{container.name}/{path}",
        member.open if member else None,
        {tag: shape for tag, (_, shape) in zip(tags, read, strict=True)},
        partial(container.large_object, lob_folder, folder),
        declared,
    )
    return Table(
        *(schema, name, said(node, "description"), tuple(column for column, _ in read)),
        primary_key=identifiers(next(children(node, "primarykey"), None), "column"),
        unique_keys=tuple(identifiers(key, "column") for key in children(node, "candidatekeys", "candidatekey")),
        references=tuple(_reference(key, schema) for key in children(node, "foreignkeys", "foreignkey")),
        declared_rows=declared,
        batches=reader.batches,
        path=member.path if member else "",
    )


def _reference(key: Node, schema: str) -> Reference:
    pairs = list(children(key, "reference"))
    return Reference(
        tuple(identifier(pair, "column") for pair in pairs),
        identifier(key, "referencedschema") or schema,
        identifier(key, "referencedtable"),
        tuple(identifier(pair, "referenced") for pair in pairs),
    )


def views_of(node: Node, schema: str, types: Types) -> list[View]:
    return [
        View(
            identifier(view, "name"),
            said(view, "description"),
            tuple(column_of(one, schema, types)[0] for one in children(view, "columns", "column")),
            said(view, "queryoriginal") or said(view, "query"),
        )
        for view in children(node, "views", "view")
    ]
