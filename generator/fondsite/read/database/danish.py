"""SIARD-DK: a folder with `Indices`, `Tables` and perhaps `Documents`."""

import re
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from fondsite.problems import Fault
from fondsite.read import xml
from fondsite.read.database.columns import children, content, said
from fondsite.read.database.container import Container
from fondsite.read.database.model import Database
from fondsite.read.database.siard import table_of, views_of
from fondsite.relational import About, Batches, Cell, Column, Row

TABLE_INDEX = "Indices/tableIndex.xml"
_ARCHIVE_INDEX = "Indices/archiveIndex.xml"
_DOCUMENT = re.compile(r"documents/[^/]+/([^/]+)/[^/]+")


def read_danish(container: Container, path: str) -> Database:
    root = container.parse(TABLE_INDEX)
    if xml.local(str(root.tag)) != "siarddiark":
        raise Fault(f"{container.name}/{TABLE_INDEX}", root.sourceline, "it is not the table index of SIARD-DK.")
    about = About(said(root, "dbname"), product=said(root, "databaseproduct"), format="SIARD-DK")
    if _ARCHIVE_INDEX.lower() in container.members:
        about = _described(about, container.parse(_ARCHIVE_INDEX))
    database = Database(path, about, views=views_of(root, "", {}), metadata=" ".join(root.itertext()))
    documents = _documents(container)
    for node in children(root, "tables", "table"):
        table = table_of(node, "", {}, "Tables", "", container)
        places = [
            place
            for place, column in enumerate(children(node, "columns", "column"))
            if documents and "Dokumentidentifikation" in map(content, children(column, "functionaldescription"))
        ]
        if places:
            # The documents get a column with the name of the one that numbers them, so a rule holds both.
            table.columns += tuple(Column(table.columns[place].name, "BLOB ARRAY", "composite") for place in places)
            table.batches = partial(_with_documents, table.batches, places, documents)
        database.tables.append(table)
    return database


def _described(about: About, index: xml.Node) -> About:
    days = filter(None, (said(index, "archiveperiodstart"), said(index, "archiveperiodend")))
    return replace(
        about,
        name=about.name or said(index, "systemname"),
        description="\n\n".join(filter(None, (said(index, "systempurpose"), said(index, "systemcontent")))),
        owner=", ".join(map(content, children(index, "archivecreatorlist", "creatorname"))),
        period=" – ".join(days),
    )


def _documents(container: Container) -> dict[str, list[tuple[str, Cell]]]:
    """The files of each document, by its number, which is the name of its folder."""
    documents: dict[str, list[tuple[str, Cell]]] = defaultdict(list)
    for path in sorted(container.members, key=lambda path: (len(path), path)):
        if match := _DOCUMENT.fullmatch(path):
            files = documents[match[1]]
            files.append((str(len(files) + 1), container.member(path)))
    return documents


def _with_documents(
    batches: Batches, places: list[int], documents: dict[str, list[tuple[str, Cell]]]
) -> Iterator[list[Row]]:
    for batch in batches():
        yield [(*row, *(documents.get(str(row[place]).strip().lower()) for place in places)) for row in batch]
