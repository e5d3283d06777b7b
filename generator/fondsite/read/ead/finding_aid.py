"""An `ead` element becomes a `Source`: its header, and the tree under `archdesc`."""

from fondsite.problems import Fault
from fondsite.read import model
from fondsite.read.ead import taiwan
from fondsite.read.ead.markup import inspect
from fondsite.read.ead.profile_record import ProfileReader
from fondsite.read.ead.record import RecordReader
from fondsite.read.ead.shelf import Shelf
from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import Field, Record, Source, Text
from fondsite.read.xml import Node

# What the header says of the finding aid itself.
_HEADER = {
    "titleproper": "aid-title",
    "subtitle": "aid-subtitle",
    "author": "aid-author",
    "sponsor": "aid-sponsor",
    "editionstmt": "aid-edition",
    "publicationstmt": "aid-publication",
    "seriesstmt": "aid-series",
    "notestmt": "aid-note",
    "creation": "aid-creation",
    "langusage": "aid-language",
    "languagedeclaration": "aid-language",
    "descrules": "aid-rules",
    "conventiondeclaration": "aid-rules",
    "rightsdeclaration": "aid-rights",
    "agencyname": "aid-agency",
    "sources": "aid-sources",
    "revisiondesc": "aid-revision",
    "maintenanceevent": "aid-revision",
    "frontmatter": "aid-front-matter",
}


def read_finding_aid(root: Node, file: str, profile: str) -> Source:
    in_profile = profile == "taiwan" or (profile == "auto" and taiwan.is_profile(root))
    parts = [(node, name_of(str(node.tag))) for node in root]
    descriptions = [node for node, name in parts if name in ("archdesc", "archdescgrp")]
    if len(descriptions) != 1:
        line = descriptions[1].sourceline if descriptions else root.sourceline
        raise Fault(file, line, f"a finding aid needs one <archdesc>, and this has {len(descriptions)}.")
    marks = 0
    for node in (root, *root.iterancestors()):
        marks |= inspect(node, "ead")[1] & model.INTERNAL
    reader = (ProfileReader if in_profile else RecordReader)(Record(file, descriptions[0].sourceline), Shelf(root))
    named, own = inspect(descriptions[0], "archdesc")
    record = reader.read(descriptions[0], named, marks | own)
    record.language = record.language or inspect(root, "ead")[0].get("lang") or ("zh-Hant" if in_profile else "")
    identifiers: list[str] = []
    for node, _ in parts:
        if node is not descriptions[0]:
            _header(node, 0, reader, identifiers)
    return Source(file, identifiers[:1], record)


def _header(node: Node, around: int, reader: RecordReader, identifiers: list[str]) -> None:
    name = name_of(str(node.tag))
    named, own = inspect(node, name)
    marks = around | own
    if name in ("eadid", "recordid"):
        # An internal header still lends its identifier, unless the identifier is marked as well.
        if not own & model.INTERNAL and (identifier := " ".join((node.text or "").split())):
            identifiers.append(identifier)
    elif name in _HEADER:
        if named.get("type", named.get("localtype")) != "filing":
            label: Text = [taiwan.chinese_name(name, named["label"])] if reader.in_profile and "label" in named else []
            reader.record.fields.append(Field(_HEADER[name], reader.content(node, name, marks), label, marks))
    elif not reader.claim(node, name, named, marks):
        for child in node:
            _header(child, marks, reader, identifiers)
