"""Small invented databases, as SIARD and as SIARD-DK."""

import io
import re
import zipfile
from dataclasses import dataclass, field
from xml.sax.saxutils import escape

from tests.support.sources import c, data, ead, package, zipped

MAIN = data("harbour.siard")


class Raw(str):
    """A whole cell as XML, with `cN` for its name."""


@dataclass
class Table:
    """A column is its name and its type, and a foreign key is `column>table.column`. Bytes become a large object."""

    name: str
    columns: str
    rows: list = field(default_factory=list)
    key: str = ""
    refers: tuple = ()
    description: str = ""
    more: dict = field(default_factory=dict)
    """XML for the metadata of a column, by its name."""
    count: int | None = None

    def metadata(self, number):
        columns = "".join(
            f"<column><name>{escape(name)}</name><columnID>c{place}</columnID>"
            f"{kind and f'<type>{kind}</type>'}{self.more.get(name, '')}</column>"
            for place, (name, _, kind) in enumerate((one.partition(" ") for one in self.columns.split(", ")), 1)
        )
        primary = "".join(f"<column>{name}</column>" for name in self.key.split())
        foreign = "".join(
            f"<foreignKey><name>to_{table}</name><referencedTable>{table}</referencedTable>"
            + "".join(
                f"<reference><column>{one}</column><referenced>{other}</referenced></reference>"
                for one, other in zip(own.split(), theirs.split(), strict=True)
            )
            + "</foreignKey>"
            for own, table, theirs in (re.split("[>.]", one) for one in self.refers)
        )
        return (
            f"<table><name>{escape(self.name)}</name><folder>table{number}</folder>"
            f"<description>{escape(self.description)}</description><columns>{columns}</columns>"
            f"{primary and f'<primaryKey>{primary}</primaryKey>'}<foreignKeys>{foreign}</foreignKeys>"
            f"<rows>{len(self.rows) if self.count is None else self.count}</rows></table>"
        )

    def members(self, folder):
        members, lines = {}, []
        for number, row in enumerate(self.rows):
            cells = []
            for place, value in enumerate(row, 1):
                if isinstance(value, bytes):
                    members[path := f"{folder}/lob{place}/record{number}.bin"] = value
                    value = Raw(f'<cN file="{path}"/>')
                if isinstance(value, Raw):
                    cells.append(value.replace("cN", f"c{place}"))
                elif value is not None:
                    cells.append(f"<c{place}>{_escaped(str(value))}</c{place}>")
            lines.append(f"<row>{''.join(cells)}</row>\n")
        names = 'xmlns="urn:example:a table" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"'
        return {f"{folder}/{folder.rpartition('/')[2]}.xml": f"<table {names}>\n{''.join(lines)}</table>", **members}


def _escaped(text):
    return escape(re.sub(r"[\\\0-\x08\x0b-\x1f]|(?<= ) ", lambda match: f"\\u{ord(match[0]):04x}", text))


def view(name, query):
    return f"<view><name>{name}</name><queryOriginal>{escape(query)}</queryOriginal></view>"


def siard_members(*tables, name="harbour", about="", views="", types="", version="2.2"):
    listed = "".join(table.metadata(number) for number, table in enumerate(tables))
    metadata = (
        f'<siardArchive xmlns="http://www.bar.admin.ch/xmlns/siard/2/metadata.xsd" version="{version}">\n'
        f"<dbname>{name}</dbname>{about}<connection>jdbc:example://backoffice</connection>"
        "<databaseUser>clerkaccount</databaseUser>\n"
        f"<schemas><schema><name>port</name><folder>schema0</folder><types>{types}</types><tables>{listed}</tables>"
        f"<views>{views}</views></schema></schemas></siardArchive>"
    )
    members = {"header/metadata.xml": metadata}
    for number, table in enumerate(tables):
        members |= table.members(f"content/schema0/table{number}")
    return members


def siard(*tables, **more):
    return zipped(siard_members(*tables, **more))


def danish(*tables, top=""):
    listed = "".join(table.metadata(number) for number, table in enumerate(tables, 1))
    members = {"Indices/tableIndex.xml": f"<siardDiark><dbName>havn</dbName><tables>{listed}</tables></siardDiark>"}
    for number, table in enumerate(tables, 1):
        members |= table.members(f"Tables/table{number}")
    return {top + path: content for path, content in members.items()}


def table_record(title, *inside, at="", **more):
    return c(title, *inside, at=f'level="otherlevel" otherlevel="table" {at}', **more)


def database_package(content, *records, files=(), **more):
    """With a finding aid whose top record is the database."""
    at = 'level="otherlevel" otherlevel="database"'
    return package(ead(*records, title="Register", at=at, dao=MAIN, **more), {MAIN: content, **dict(files)})


def picture(colour, form="PNG"):
    from PIL import Image

    image, stream = Image.effect_mandelbrot((24, 24), (-2, -1.5, 1, 1.5), 40).convert("RGB"), io.BytesIO()
    image.paste(colour, (0, 0, 12, 24))
    image.save(stream, form)
    return stream.getvalue()


def stored(members):
    """Uncompressed, and the same bytes every time."""
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w") as archive:
        for path, content in members.items():
            info = zipfile.ZipInfo(path, (2020, 1, 15, 9, 0, 0))
            info.create_system = 3
            archive.writestr(info, content)
    return stream.getvalue()
