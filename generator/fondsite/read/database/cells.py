"""The cells that are more than their text: large objects, binary values, arrays and structured values."""

import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import partial
from xml.etree.ElementTree import Element

from fondsite.fixity import Stated
from fondsite.read import xml
from fondsite.read.database.values import settled
from fondsite.relational import Cell, Kind, LargeObject

Finder = Callable[[str, tuple[str, ...]], LargeObject]
"""Takes a large object's `file`, and the `lobFolder` of its column and of each field down to it."""

_MOST_DIGITS = 128
"""A longer binary value is a file to download."""


@dataclass(frozen=True)
class Shape:
    """What it takes to read a column, or a part of one."""

    name: str
    type: str
    kind: Kind
    folders: tuple[str, ...] = ()
    attributes: tuple["Shape", ...] = ()
    element: "Shape | None" = None
    """Of an array."""
    element_folders: dict[str, str] = field(default_factory=dict)
    """The `lobFolder` of each element of an array that has one, by its number."""


def cell_of(element: Element, shape: Shape, find: Finder) -> Cell:
    """Not yet `settled`."""
    named = {xml.local(name): value for name, value in element.items()}
    if named.get("nil") in ("true", "1"):
        return None
    if "file" in named:
        return _from_file(named, shape, find)
    if shape.kind == "composite" or len(element):
        return _composite(element, shape, find)
    text = element.text or ""
    if shape.kind != "binary":
        return text
    digits = "".join(text.split())
    if not re.fullmatch("[0-9a-fA-F]*", digits) or len(digits) % 2:
        return text
    if len(digits) > _MOST_DIGITS:
        return LargeObject(partial(io.BytesIO, bytes.fromhex(digits)))
    return digits and f"0x{digits.upper()}"


def _from_file(named: dict[str, str], shape: Shape, find: Finder) -> Cell:
    found = replace(find(named["file"], shape.folders), is_text=shape.kind == "text")
    if re.fullmatch("[0-9a-fA-F]{32,}", digest := named.get("digest", "")):
        found = replace(found, stated=(*found.stated, Stated(named.get("digesttype", ""), digest)))
    return found


def _composite(element: Element, shape: Shape, find: Finder) -> Cell:
    """An array's elements are `a1`, `a2`…, and a structured value's attributes `u1`, `u2`…. NULL is left out."""
    if not len(element):
        return (element.text or "").strip() or []
    parts: dict[str, Cell] = {attribute.name: None for attribute in shape.attributes}
    for child in element:
        name = xml.local(child.tag)
        number = name[1:]
        if shape.element:
            own = (shape.element_folders[number],) if number in shape.element_folders else ()
            part = replace(shape.element, name=number, folders=(*shape.element.folders, *own))
        elif number.isdecimal() and 0 < int(number) <= len(shape.attributes):
            part = shape.attributes[int(number) - 1]
        else:
            part = Shape(name, "", "text", shape.folders)
        (parts[part.name],) = settled([cell_of(child, part, find)], part.kind, part.type)
    return list(parts.items())
