"""Streams the rows of a table.

The parser is expat and not `read.xml`'s: it builds rows as they come, and takes the namespaces with spaces in them that
some producers write. It opens no file and no address.
"""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import IO, Any
from xml.etree.ElementTree import Element, ParseError, TreeBuilder, XMLParser

from fondsite.problems import DAMAGE, Fault
from fondsite.read import xml
from fondsite.read.database.cells import Finder, Shape, cell_of
from fondsite.read.database.values import settled
from fondsite.relational import Row

_PIECE = 1 << 17


@dataclass
class RowReader:
    file: str
    """As messages give it."""
    open: Callable[[], IO[bytes]] | None
    """None where the file is missing."""
    shapes: dict[str, Shape]
    """By the name of each column's element."""
    find: Finder
    declared: int | None

    def batches(self) -> Iterator[list[Row]]:
        if self.open is None:
            if self.declared != 0:
                raise Fault(self.file, None, "the file with its rows is missing.")
            return
        try:
            with self.open() as stream:
                yield from map(self._rows, _elements(stream))
        except ParseError as error:
            cause = str(error).rpartition(": line")[0] or str(error)
            raise Fault(self.file, error.position[0], f"the XML is not well-formed: {cause}.") from None
        except (LookupError, ValueError) as error:
            raise Fault(self.file, 1, f"its encoding cannot be read ({error}). SIARD asks for UTF-8.") from None
        except DAMAGE as error:
            raise Fault(self.file, None, f"it is damaged in the archive: {error}.") from None

    def _rows(self, elements: list[Element]) -> list[Row]:
        shapes = list(self.shapes.values())
        by_name = {name: place for place, name in enumerate(self.shapes)}
        places: dict[str, int] = {}
        is_plain = [shape.kind not in ("binary", "composite") for shape in shapes]
        if stray := {xml.local(row.tag) for row in elements} - {"row"}:
            raise Fault(self.file, None, f"it has <{min(stray)}> where a row should be.")
        rows = []
        for row in elements:
            cells: list[Any] = [None] * len(shapes)
            for element in row:
                if (place := places.get(element.tag)) is None:
                    if (name := xml.local(element.tag)) not in by_name:
                        # Then the metadata is that of another table, and a rule would hold the wrong column.
                        raise Fault(self.file, None, f"a row has <{name}>, for which the metadata has no column.")
                    place = places[element.tag] = by_name[name]
                if is_plain[place] and not element.keys() and not len(element):
                    cells[place] = element.text or ""
                else:
                    cells[place] = cell_of(element, shapes[place], self.find)
            rows.append(cells)
        columns = (
            settled(column, shape.kind, shape.type)
            for column, shape in zip(zip(*rows, strict=True), shapes, strict=True)
        )
        return list(zip(*columns, strict=True))


def _elements(stream: IO[bytes]) -> Iterator[list[Element]]:
    """The children of the root, some at a time, each once it is complete."""
    builder = TreeBuilder()
    # An element of our own around the document is the cheapest way to reach its root before it ends.
    top = builder.start("top", {})
    parser = XMLParser(target=builder)
    while piece := stream.read(_PIECE):
        parser.feed(piece)
        if len(top) and (complete := top[0][:-1]):
            del top[0][:-1]
            yield complete
    parser.close()
    if len(top[0]):
        yield top[0][:]
