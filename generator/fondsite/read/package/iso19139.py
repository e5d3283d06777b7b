"""Reads geographic metadata in ISO 19139, or in its successor ISO 19115-3."""

from fondsite.geo.box import Box
from fondsite.geo.coordinates import box_of
from fondsite.geo.iso import IsoRecord
from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.package.layout import Layout, payload_place
from fondsite.read.package.mets import Mets
from fondsite.read.xml import Node, descendants, local, text_of

# A record is often saved inside a catalogue service's answer.
_ROOTS = ("md_metadata", "mi_metadata", "getrecordbyidresponse", "ds_dataset")
_SIDES = ("westboundlongitude", "southboundlatitude", "eastboundlongitude", "northboundlatitude")
_UNITS = {"9001": "m", "meter": "m", "metre": "m", "meters": "m", "metres": "m"}


def is_iso(head: bytes) -> bool:
    return xml.root_name(head) in _ROOTS


def read_iso_metadata(layout: Layout, mets: Mets, problems: list[Problem]) -> list[IsoRecord]:
    """Those that describe a package. One among its payload is content, and is surveyed with the other files."""
    named = {one.path for one in mets.metadata if one.embedded is None}
    retired = {one.path for one in mets.metadata if one.embedded is None and one.status == "SUPERSEDED"}
    found = [
        read_iso(one.embedded, one.path, layout, problems)
        for one in mets.metadata
        if one.embedded is not None and one.status != "SUPERSEDED" and local(str(one.embedded.tag)) in _ROOTS
    ]
    for path, member in layout.members.items():
        is_metadata = path in named or ("metadata/" in path.lower() and not payload_place(path))
        if is_metadata and path not in retired and is_iso(member.read(xml.HEAD_SIZE)):
            found += filter(None, [read_iso_file(path, layout, problems)])
    return found


def read_iso_file(path: str, layout: Layout, problems: list[Problem]) -> IsoRecord | None:
    try:
        return read_iso(xml.parse(layout.members[path].read(), layout.name_of(path)), path, layout, problems)
    except Fault as fault:
        problems.append(warning(fault.problem.file, fault.problem.line, f"not on the map: {fault.problem.message}"))
        return None


def read_iso(root: Node, path: str, layout: Layout, problems: list[Problem]) -> IsoRecord:
    # The lineage has the extents and scales of the data's sources too, which are not its own.
    about = descendants(root, "identificationinfo")
    boxes: list[Box] = []
    for node in (node for section in about for node in descendants(section, "ex_geographicboundingbox")):
        try:
            if _value(node, "extenttypecode") not in ("0", "false"):
                boxes.append(box_of(*(_value(node, side) for side in _SIDES)))
        except ValueError as error:
            problems.append(warning(layout.name_of(path), node.sourceline, f"this box is not on the map: {error}."))
    resolutions = (_resolution(node) for section in about for node in descendants(section, "md_resolution"))
    lineage = (
        _first_words(node)
        for section in descendants(root, "li_lineage")
        for node in descendants(section, "statement") + descendants(section, "description")
    )
    return IsoRecord(path, *(tuple(dict.fromkeys(filter(None, some))) for some in (boxes, resolutions, lineage)))  # type: ignore[arg-type]


def _value(node: Node, name: str) -> str:
    return next((text_of(found) for found in descendants(node, name)), "")


def _first_words(node: Node) -> str:
    """Translations follow the text in the record's own language."""
    return next(filter(None, map(text_of, node)), "")


def _resolution(node: Node) -> str:
    if (denominator := _value(node, "denominator")).isdecimal():
        return f"1:{denominator}"
    for distance in descendants(node, "distance")[-1:]:
        unit = distance.get("uom", "").replace("#", ":").replace("/", ":").rpartition(":")[2]
        return text_of(distance) and f"{text_of(distance)} {_UNITS.get(unit.lower(), unit)}".strip()
    return ""
