"""A record in Taiwan's profile, whose fields take their Chinese names."""

from fondsite.read.ead import taiwan
from fondsite.read.ead import vocabulary as ead
from fondsite.read.ead.markup import Attributes, inspect
from fondsite.read.ead.record import RecordReader
from fondsite.read.model import Element, Field, Record, Text
from fondsite.read.xml import Node


class ProfileReader(RecordReader):
    in_profile = True

    def read(self, node: Node, named: Attributes, marks: int) -> Record:
        record = super().read(node, named, marks)
        record.level = taiwan.level_of(record.level) or record.level
        taiwan.name_titles(record)
        return record

    def kind_and_label(self, name: str, named: Attributes) -> tuple[str, str]:
        kind = super().kind_and_label(name, named)[0]
        label = named.get("label") or named.get("type") or ""
        if name == "unitid" and (part := taiwan.code_part(label)):
            return part
        chinese = taiwan.chinese_name(name, label)
        return "material" if chinese == "媒體型式" and name == "physdesc" else kind, chinese

    def field(self, node: Node, name: str, named: Attributes, marks: int, heading: Text | None = None) -> None:
        if name not in ("physdesc", "materialspec") or not len(node):
            return super().field(node, name, named, marks, heading)
        # These gather fields that have names of their own.
        rest: Text = [_unless_punctuation(node.text)]
        for child in node:
            inner = ead.name_of(str(child.tag))
            child_named, own = inspect(child, inner)
            label = taiwan.chinese_name(inner, child_named.get("label") or child_named.get("type") or "")
            if inner == "materialspec":
                self.field(child, inner, child_named, marks | own)
            elif (element := self.element(child, marks, name)) and label:
                kind = "extent" if inner == "extent" else "material"
                self.record.fields.append(Field(kind, [element], [label], marks | own))
            elif element:
                rest.append(element)
            rest.append(_unless_punctuation(child.tail))
        kind, label = self.kind_and_label(name, named)
        self.record.fields.append(Field(kind, [Element("join", rest, " ")], [label], marks))


def _unless_punctuation(words: str | None) -> str:
    return words if words and any(map(str.isalnum, words)) else ""
