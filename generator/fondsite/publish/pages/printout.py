"""A whole finding aid as one document. It is kept in parts of a bounded size, which its script joins."""

from markupsafe import Markup

from fondsite.publish import urls
from fondsite.publish.outline import Node, Outline
from fondsite.publish.pages.fragments import Fragments
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_PART_CHARACTERS, _IN_COMPACT_SITE = 80_000, 400_000
_MOST_IN_CONTENTS = 200


class Printout:
    def __init__(self, outline: Outline, theme: Theme, fragments: Fragments, writer: Writer) -> None:
        self.outline, self.theme, self.fragments, self.writer = outline, theme, fragments, writer
        self._listed = _for_contents(outline)
        self._first: list[str] = []
        self._entries: list[str] = []
        self._parts: dict[int, int] = {}
        self._front, self._size, self._number = "", 0, 1

    def add(self, node: Node, depth: int, heading: str, source: str, entry: str) -> None:
        """Takes the records in tree order."""
        if not depth:
            self._front = entry
            return
        if self._size > (_IN_COMPACT_SITE if self.theme.site.compact else _PART_CHARACTERS):
            self._end_part(False)
        anchor = ""
        if node.number in self._listed:
            anchor, self._parts[node.number] = f' id="{urls.anchor(node.own_page)}"', self._number
        rank = min(depth + 1, 6)
        self._entries.append(
            f'<div class="entry d{min(depth, 8)}"{anchor}><h{rank}{source}>{heading}</h{rank}>{entry}</div>'
        )
        self._size += len(self._entries[-1])

    def finish(self) -> None:
        self._end_part(True)
        contents = []
        for number, depth in sorted(self._listed.items()):
            node, part = self.outline.nodes[number], self._parts[number]
            page = "" if part == 1 else urls.paged(urls.ROOT_PAGE, part)
            contents.append((depth, f"{page}#{urls.anchor(node.own_page)}", node.record))
        self._write(1, self._first, self._number - 1, contents=contents, front=Markup(self._front))

    def _end_part(self, is_last: bool) -> None:
        if self._number == 1:
            self._first = self._entries  # It waits until its table of contents knows where everything is.
        else:
            self._write(self._number, self._entries, self._number + (not is_last))
        self._entries, self._size, self._number = [], 0, self._number + 1

    def _write(self, number: int, entries: list[str], last: int, **values: object) -> None:
        root = self.outline.nodes[0].record
        url = self.outline.folder + urls.paged(urls.PRINTOUT, number)
        page = self.theme.render(
            "print.html",
            url,
            record=root,
            source=Markup(self.fragments.source(root.language)),
            entries=Markup("".join(entries)),
            number=number,
            last=last,
            **values,
        )
        self.writer.write(url, page)


def _for_contents(outline: Outline) -> dict[int, int]:
    """By number, the depth of each record in the table of contents: as many levels as fit, and parts before items."""
    listed: dict[int, int] = {}
    nodes, level = outline.nodes, outline.nodes[0].children
    if len(level) > _MOST_IN_CONTENTS:
        level = [number for number in level if nodes[number].children] or level
        level = level[:: -(-len(level) // _MOST_IN_CONTENTS)]
    for depth in (1, 2, 3):
        listed |= dict.fromkeys(level, depth)
        level = [child for number in level for child in nodes[number].children if nodes[child].children]
        if len(listed) + len(level) > _MOST_IN_CONTENTS:
            break
    return listed
