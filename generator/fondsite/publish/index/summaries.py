"""What a list of results shows of each record, in blocks of a few kilobytes."""

import hashlib
from dataclasses import dataclass

from fondsite.public.kinds import FINDING_AID, NOTES
from fondsite.public.records import PublicRecord
from fondsite.public.text import clip
from fondsite.publish import urls
from fondsite.publish.files.viewables import text_pages, text_place
from fondsite.publish.index.documents import other_texts
from fondsite.publish.index.encoding import NAME_LENGTH, as_json, compress
from fondsite.publish.outline import Node, Outline
from fondsite.publish.tables.searching import row_places
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

_BLOCK_CHARACTERS = 11_000
_COMPACT_FACTOR = 3
_OVERHEAD = 100
_EXTENT = 400  # Coordinates pack badly, and the results of a search by area seldom share a block.
_LONGEST_TITLE = 200
# A longer text has a file of its own, fetched only when its beginning does not show the words.
_LONGEST_TEXT = 1500


@dataclass(frozen=True)
class Blocks:
    folder: str
    size: int
    """Records to a block."""


def write_summaries(outline: Outline, page_starts: dict[int, list[int]], theme: Theme, writer: Writer) -> Blocks:
    nodes = outline.nodes
    texts = [_text(node.record) for node in nodes]
    characters = sum(
        min(len(text), _LONGEST_TEXT) + len(node.record.title_text[:_LONGEST_TITLE]) + _EXTENT * bool(node.extent)
        for text, node in zip(texts, nodes, strict=True)
    )
    budget = _BLOCK_CHARACTERS * (_COMPACT_FACTOR if theme.site.compact else 1)
    size = max(budget // (characters // len(nodes) + _OVERHEAD), 1)
    # A compact site has one file for the long texts of a block. Each is named by the first record that it has.
    long_texts: dict[int, dict[int, str]] = {}
    for number, text in enumerate(texts):
        if len(text) > _LONGEST_TEXT:
            long_texts.setdefault(number // size if theme.site.compact else number, {})[number] = text
    text_files = {number: f"text-{min(group)}" for group in long_texts.values() for number in group}
    files = {text_files[min(group)]: compress(as_json(group)) for group in long_texts.values()}
    for number, starts in page_starts.items():
        files[f"pages-{number}"] = compress(as_json(_pages(nodes[number].record, starts, outline.folder)))
    for start in range(0, len(nodes), size):
        block = nodes[start : start + size]
        above = {one.number: one for one in outline.ancestors(block[0])} | {
            one.number: one for one in block if one.children
        }
        content = {
            "folder": outline.folder,
            "above": {n: (one.parent, one.page, clip(one.record.title_text, 70)) for n, one in above.items()},
            "records": [
                _summary(node, texts[node.number], text_files.get(node.number, 0), node.number in page_starts, theme)
                for node in block
            ],
        }
        files[str(start // size)] = compress(as_json(content))
    digest = hashlib.blake2b(digest_size=NAME_LENGTH // 2)
    for content_bytes in files.values():
        digest.update(content_bytes)
    for name, content_bytes in files.items():
        writer.write(f"{urls.INDEX}/{digest.hexdigest()}/{name}.bin", content_bytes)
    return Blocks(digest.hexdigest(), size)


def _summary(node: Node, text: str, text_file: str | int, has_pages: bool, theme: Theme) -> tuple[object, ...]:
    record = node.record
    return (
        *(
            node.parent,
            node.page,
            clip(record.title_text, _LONGEST_TITLE),
            record.reference,
            clip(record.date_text, 80),
        ),
        *(record.level, record.access.status, node.files_below, theme.lang(record.language), node.extent),
        *(text[:_LONGEST_TEXT], text_file, int(has_pages), record.access.opens and record.access.opens.isoformat()),
    )


def _pages(record: PublicRecord, starts: list[int], folder: str) -> list[dict[str, object]]:
    """From a position in the record to a page of its files or a row. See `assets/search/passages.js`."""
    pages: list[dict[str, object]] = []
    for start, (viewable, number, spread) in zip(starts, text_pages(record), strict=False):
        copy, (path, place) = spread.file.copy, text_place(spread)
        unit = copy.unit if copy.unit != "part" or len(copy.pages) > 1 else ""
        where = {
            "key": viewable.key,
            "page": number,
            "name": spread.file.name,
            "unit": unit,
            "label": spread.page.label,
        }
        pages.append({"start": start, **where, "text": (folder + path, place)})
    if record.table and (rows := starts[len(pages) :]):
        pages.append(row_places(record.table, rows, folder))
    return pages


def _text(record: PublicRecord) -> str:
    """For excerpts. A blank line separates what describes the record from what is shown only when it matches."""
    telling = [record.title_text] if len(record.title_text) > _LONGEST_TITLE else []
    rest = other_texts(record)
    for entry in record.entries:
        if entry.kind in ("abstract", "scope", "history"):
            telling.append(entry.text)
        elif entry.kind in NOTES or entry.kind in FINDING_AID:
            rest.append(entry.text)
        elif entry.kind != "date":
            rest.insert(0, entry.text)
    return "\n".join(telling) + "\n\n" + "\n".join(filter(None, rest))
