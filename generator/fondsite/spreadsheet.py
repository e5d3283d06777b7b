"""CSV for people who will open it in a spreadsheet, which runs any cell that begins like a formula."""

import re
from collections.abc import Iterable

BOM = "\ufeff"
"""Excel takes a file for UTF-8 only if it begins with this mark."""

_FORMULA = re.compile(r"\s*[=+\-@＝＋－＠]|[\t\r]")
_NUMBER = re.compile(r"[+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?", re.ASCII)


def inert(cell: str) -> str:
    """An apostrophe makes a cell text. A plain number runs nothing, so it stays a number."""
    return f"'{cell}" if _FORMULA.match(cell) and not _NUMBER.fullmatch(cell) else cell


def csv_line(cells: Iterable[str]) -> str:
    """Every cell is quoted, so that a spreadsheet which splits at semicolons or tabs finds no formula inside one."""
    texts = [cell if not cell or cell[0].isalnum() else inert(cell) for cell in cells]
    return ",".join([text and '"' + text.replace('"', '""') + '"' for text in texts]) + "\r\n"
