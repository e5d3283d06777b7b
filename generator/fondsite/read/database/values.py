"""SQL's types, and how SIARD writes a value of each."""

import re
from collections.abc import Sequence
from typing import Any

from fondsite.relational import Kind

_KINDS: dict[Kind, str] = {
    "binary": r"BINARY|VARBINARY|BLOB|BIT\b",
    "number": r"(?:SMALL|BIG|TINY)?INT(?:EGER)?\b|NUMERIC|DEC|FLOAT|REAL|DOUBLE",
    "boolean": "BOOL",
    "time": "DATE|TIME|INTERVAL",
}
_ESCAPES = re.compile(r"(?:\\u[0-9a-fA-F]{4})+")
_TRUTHS = {"1": "true", "0": "false"}


def kind_of(sql_type: str) -> Kind:
    return next((kind for kind, pattern in _KINDS.items() if re.match(pattern, sql_type, re.I)), "text")


def unescape(text: str) -> str:
    """SIARD writes control characters, the backslash and runs of spaces as \\uXXXX."""
    return _ESCAPES.sub(lambda run: bytes.fromhex(run[0].replace("\\u", "")).decode("utf-16-be", "replace"), text)


def settled(cells: Sequence[Any], kind: Kind, sql_type: str) -> Sequence[Any]:
    """The values of one column, from what its elements say. A column at a time is several times as fast."""
    if kind == "text":
        return [unescape(cell) if type(cell) is str and "\\u" in cell else cell for cell in cells]
    if kind in ("binary", "composite"):
        return cells
    values = [(cell.strip() or None) if type(cell) is str else cell for cell in cells]
    if kind == "boolean":
        return [_TRUTHS.get(value, value.lower()) if type(value) is str else value for value in values]
    if sql_type.upper() == "DATE":
        return [value.removesuffix("Z") if type(value) is str else value for value in values]
    return values
