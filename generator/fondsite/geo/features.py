"""A layer of vector data, as each of its readers gives it."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from fondsite.decoding import decode
from fondsite.geo.reproject import Shapes
from fondsite.problems import Fault


@dataclass
class Features:
    name: str
    shapes: Shapes
    crs: str | None
    columns: dict[str, list[Any]]
    source: Path
    is_raw: bool
    """Whether its text is left as its bytes, read as Latin-1, since its encoding is yet to be found."""


def text_of(data: bytes, declared: str | None = None) -> str:
    try:
        return decode(data, "", declared)
    except Fault as fault:
        raise ValueError(f"at line {fault.problem.line}, {fault.problem.message.partition('. ')[0]}") from None
