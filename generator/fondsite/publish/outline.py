"""A collection laid out for publishing: each record's number, page and place in the tree."""

from dataclasses import dataclass, field

from fondsite.geo.box import Box, union
from fondsite.public.records import PublicFile, PublicRecord
from fondsite.publish import urls
from fondsite.publish.naming import record_pages
from fondsite.publish.paging import PAGE_SIZE
from fondsite.publish.sharing import share_pages


@dataclass(slots=True, eq=False)
class Node:
    record: PublicRecord
    number: int
    """Its place in tree order."""
    own_page: str
    """Within the collection's folder: the page that it has unless it shares one. It names the record for good."""
    page: str
    """Where it is: that page, or a place on another."""
    parent: int | None
    descendants: int = 0
    files_below: int = 0
    """Its open files and links, with those of its descendants."""
    held_below: bool = False
    """Whether any of its descendants is not open."""
    extent: Box | None = None
    """Covers its descendants too."""
    children: list[int] = field(default_factory=list)
    is_shared: bool = False
    breaks: list[int] | None = None
    """In a compact site, the child with which each page of its contents begins."""

    def even_breaks(self) -> list[int]:
        return list(range(0, len(self.children) or 1, PAGE_SIZE))


class Outline:
    def __init__(self, root: PublicRecord, name: str, compact: bool = False) -> None:
        self.folder = urls.collection(name)
        self.nodes: list[Node] = []
        parents: dict[PublicRecord, int] = {}
        for number, (record, page) in enumerate(record_pages(root).items()):
            self.nodes.append(node := Node(record, number, page, page, parents.pop(record, None)))
            if node.parent is not None:
                self.nodes[node.parent].children.append(number)
            for child in record.children:
                parents[child] = number
        for node in reversed(self.nodes):
            record = node.record
            if record.files or record.table or record.links:
                node.files_below += len(record.files) + bool(record.table) + sum(1 for one in record.links if one.url)
            boxes = record.own_extents()
            if node.children:
                boxes += [box for n in node.children if (box := self.nodes[n].extent)]
            if boxes:
                node.extent = union(boxes)
            if node.parent is not None:
                parent = self.nodes[node.parent]
                parent.descendants += node.descendants + 1
                parent.files_below += node.files_below
                parent.held_below |= node.held_below or record.access.status != "open"
        if compact:
            share_pages(self.nodes)

    def files(self) -> list[PublicFile]:
        return [file for node in self.nodes for file in node.record.files]

    def ancestors(self, node: Node) -> list[Node]:
        """From the root down."""
        above = []
        while node.parent is not None:
            node = self.nodes[node.parent]
            above.append(node)
        return above[::-1]
