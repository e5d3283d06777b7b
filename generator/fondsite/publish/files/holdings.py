"""All that a record's page says of files: its viewer, its list of them and their package's provenance."""

from dataclasses import dataclass
from itertools import groupby

from fondsite.public.records import PublicRecord
from fondsite.publish import urls
from fondsite.publish.details import Group, arrange
from fondsite.publish.files.iiif import Iiif
from fondsite.publish.files.listing import Listing, Row
from fondsite.publish.files.provenance import Story, story_of
from fondsite.publish.files.viewables import shown_by
from fondsite.publish.html import Html
from fondsite.publish.index.encoding import as_json, compress
from fondsite.publish.outline import Node, Outline
from fondsite.publish.paging import Pager
from fondsite.publish.tables.sheets import DatabaseSheet, Sheets, TableSheet
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer


@dataclass
class Holdings:
    viewer: str
    """The file that lists the viewer's pages, if there are any."""
    has_text: bool
    manifest: str
    rows: list[Row]
    package: Node
    said: list[Group]
    story: Story | None
    databases: list[DatabaseSheet]
    table: TableSheet | None

    def groups(self, pager: Pager) -> list[tuple[str, list[Row]]]:
        return [(group[1], list(rows)) for group, rows in groupby(pager.part(self.rows), lambda row: row.group)]


class HoldingsWriter:
    def __init__(self, outline: Outline, theme: Theme, html: Html, writer: Writer) -> None:
        self.outline, self.messages, self.html, self.writer = outline, theme.messages, html, writer
        self.listing = Listing(outline.files(), theme.messages)
        self.iiif = Iiif(theme, outline.folder, writer)
        self.sheets = Sheets(outline, writer)
        self._provenance: dict[tuple[PublicRecord, str], tuple[list[Group], Story | None]] = {}

    def write(self, node: Node, trail: list[Node]) -> Holdings | None:
        """Writes the files that go with the page. None for a record that has no content and is no package."""
        record, shown = node.record, shown_by(node.record)
        if not (shown or record.files or record.databases or record.table or record.package is not None):
            return None
        viewer = urls.beside(node.page, "viewer.bin") if shown else ""
        if shown:
            self.writer.write(self.outline.folder + viewer, compress(as_json([one.as_data() for one in shown])))
        top = next(one for one in (node, *reversed(trail)) if one.record.package is not None)
        package, up = top.record, "../" if trail else ""
        if (package, up) not in self._provenance:
            said = arrange(package.entries, self.html, up)[-1]
            self._provenance[package, up] = said, story_of(package.provenance, self.messages)
        return Holdings(
            viewer,
            any(file.copy.has_text for file in record.files),
            self.iiif.write_manifest(record, node.page, shown),
            self.listing.rows(record, shown),
            top,
            *self._provenance[package, up],
            self.sheets.databases.get(node, []),
            self.sheets.tables.get(node),
        )
