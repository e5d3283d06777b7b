"""Word, Excel, PowerPoint, OpenDocument and RTF."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any

from fondsite.enrich.readers.leaves import Divided, Finding, Leaf, flowing, parts
from fondsite.enrich.readers.plain import start_of


def read_docx(path: Path) -> Iterator[Finding]:
    from docx2python import docx2python

    with docx2python(path, duplicate_merged_cells=False) as document:
        # The library marks images and notes with dashes, and writes links as HTML.
        text = re.sub(
            r'----[^\n]{1,300}?----|<a href="[^"]*">|</a>|^(?:foot|end)note-?\d+\)\t', "", document.text, flags=re.M
        )
    return flowing(text)


def read_sheets(path: Path) -> Iterator[Finding]:
    from python_calamine import CalamineWorkbook

    yield Divided("sheet")
    with path.open("rb") as stream:
        book = CalamineWorkbook.from_filelike(stream)
    for name in book.sheet_names:
        sheet = book.get_sheet_by_name(name)
        rows = ("\t".join(map(_cell, row)).rstrip() for row in (sheet.iter_rows() if sheet.height else ()))
        yield from parts("\n".join(filter(None, rows)), name)


def _cell(value: object) -> str:
    return str(int(value) if isinstance(value, float) and value.is_integer() else value)


def read_pptx(path: Path) -> Iterator[Finding]:
    from pptx import Presentation

    yield Divided("slide")
    for slide in Presentation(str(path)).slides:
        notes = slide.notes_slide.notes_text_frame if slide.has_notes_slide else None
        yield Leaf("\n".join([*_shapes(slide.shapes), notes.text if notes else ""]))


def _shapes(shapes: Iterable[Any]) -> Iterator[str]:
    for shape in shapes:
        if shape.has_text_frame:
            yield shape.text_frame.text
        elif getattr(shape, "has_table", False):
            yield from ("\t".join(cell.text for cell in row.cells) for row in shape.table.rows)
        else:
            yield from _shapes(getattr(shape, "shapes", ()))


def read_open_document(path: Path) -> Iterator[Finding]:
    from odfdo import Document

    def paragraphs(element: Any) -> str:
        outermost = "descendant::*[self::text:p or self::text:h][not(ancestor::text:p or ancestor::text:h)]"
        found = element.get_elements(f"{outermost}[not(ancestor::text:tracked-changes)]")
        # The library writes links as Markdown.
        return "\n".join(re.sub(r"\[([^][]*)\]\(\S*\)", r"\1", one.inner_text) for one in found)

    body = Document(path).body
    if slides := body.get_elements("draw:page"):
        yield Divided("slide")
        yield from (Leaf(paragraphs(slide)) for slide in slides)
    else:
        yield from flowing(paragraphs(body))


def read_rtf(path: Path) -> Iterator[Finding]:
    from striprtf.striprtf import rtf_to_text

    data = start_of(path)
    code_page = re.search(rb"\\ansicpg(932|936|949|950|874|125\d)", data[:4096])
    encoding = f"cp{int(code_page[1]) if code_page else 1252}"
    text = rtf_to_text(data.decode("latin-1" if data.isascii() else encoding, "replace"), encoding, "replace")  # type: ignore[no-untyped-call]
    return flowing(text.encode("utf-16", "surrogatepass").decode("utf-16", "replace"))
