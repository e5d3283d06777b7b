"""The columns of a table or view, with their user-defined types worked out."""

from collections.abc import Iterator
from dataclasses import replace

from fondsite.read import xml
from fondsite.read.database.cells import Shape
from fondsite.read.database.values import kind_of, unescape
from fondsite.read.xml import Node
from fondsite.relational import Column

Types = dict[tuple[str, str], Node]
"""By schema and name."""
# What producers write where the format asks for something and they have nothing.
_FILLERS = ("unspecified", "(...)", "description should be entered manually", "description should be set")


def children(node: Node | None, *path: str) -> Iterator[Node]:
    for child in () if node is None else node:
        if xml.local(str(child.tag)) == path[0]:
            yield from children(child, *path[1:]) if path[1:] else (child,)


def content(node: Node) -> str:
    text = unescape("".join(node.itertext())).strip()
    return "" if text.lower() in _FILLERS else text


def said(node: Node | None, name: str) -> str:
    return next(map(content, children(node, name)), "")


def identifier(node: Node | None, name: str) -> str:
    return next(iter(identifiers(node, name)), "")


def identifiers(node: Node | None, name: str) -> tuple[str, ...]:
    """Without the quotes that SQL puts around a name which is not in capitals."""
    names = (unescape("".join(child.itertext())).strip() for child in children(node, name))
    return tuple(one[1:-1].replace('""', '"') if len(one) > 2 and one[0] == one[-1] == '"' else one for one in names)


def column_of(node: Node, schema: str, types: Types) -> tuple[Column, Shape]:
    shape = _shape(node, node, schema, types, (), ())
    named = identifier(node, "typename") or shape.type
    if cardinality := said(node, "cardinality"):
        named = f"{named} ARRAY[{cardinality}]"
    nullable = said(node, "nullable").lower() not in ("false", "0")
    return Column(shape.name, named, shape.kind, said(node, "typeoriginal"), said(node, "description"), nullable), shape


def _shape(
    node: Node, field: Node | None, schema: str, types: Types, folders: tuple[str, ...], within: tuple[Node, ...]
) -> Shape:
    """`node` gives the type. `field` says where the large objects are, which may differ from column to column."""
    if folder := said(field, "lobfolder") or said(field, "folder"):
        folders = (*folders, folder)
    fields = list(children(field, "fields", "field"))
    is_array = bool(said(node, "cardinality"))
    schema = identifier(node, "typeschema") or schema
    defined = types.get((schema, identifier(node, "typename")))
    sql_type = said(node, "type") or said(defined, "base")
    shape = Shape(identifier(node, "name"), sql_type, kind_of(sql_type), folders)
    if not sql_type and defined is not None and defined not in within:
        own = list(children(fields[0], "fields", "field")) if is_array and fields else fields
        attributes = tuple(
            _shape(one, own[place] if place < len(own) else None, schema, types, folders, (*within, defined))
            for place, one in enumerate(_attributes(defined, schema, types, ()))
        )
        shape = replace(shape, kind="composite", attributes=attributes)
    if not is_array:
        return shape
    by_number = {str(number): folder for number, one in enumerate(fields, 1) if (folder := said(one, "lobfolder"))}
    return Shape(shape.name, sql_type, "composite", folders, element=shape, element_folders=by_number)


def _attributes(defined: Node, schema: str, types: Types, below: tuple[Node, ...]) -> list[Node]:
    """Those of its supertype come first, unless it repeats them."""
    own = list(children(defined, "attributes", "attribute"))
    above = types.get((identifier(defined, "underschema") or schema, identifier(defined, "undertype")))
    if above is None or above in below:
        return own
    names = {identifier(one, "name") for one in own}
    inherited = _attributes(above, schema, types, (*below, defined))
    return [one for one in inherited if identifier(one, "name") not in names] + own
