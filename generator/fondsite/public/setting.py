"""What a record owes to the levels above it when it is described apart from its tree."""

from collections.abc import Iterator
from typing import NamedTuple

from fondsite.public.records import Entry, PublicRecord
from fondsite.public.text import BLOCKS, plain


class Setting(NamedTuple):
    depth: int = 0
    repository: str = ""
    fonds: str = ""
    """The title of the fonds above it, or else of the topmost record."""
    in_file: bool = False


def with_settings(root: PublicRecord) -> Iterator[tuple[PublicRecord, Setting]]:
    """In tree order."""
    stack = [(root, Setting())]
    while stack:
        record, setting = stack.pop()
        for entry in record.entries:
            if entry.kind == "repository":
                setting = setting._replace(repository=repository_name(entry))
        yield record, setting
        if record.children:
            fonds = record.title_text if record is root or record.level == "fonds" else setting.fonds
            below = Setting(
                setting.depth + 1, setting.repository, fonds, setting.in_file or record.level in ("file", "work")
            )
            stack += [(child, below) for child in reversed(record.children)]


def repository_name(entry: Entry) -> str:
    """Without the address that may stand with it."""
    named = [node for node in entry.body if isinstance(node, str) or node.kind not in BLOCKS]
    return plain(named or entry.body, "\n").partition("\n")[0]
