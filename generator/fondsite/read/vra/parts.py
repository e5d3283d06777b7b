"""VRA's elements with their marks, and its sets, which may say a thing twice: for display, and for the index."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from fondsite.read.ead.markup import Attributes, inspect, marks_of_label
from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import LOCATION, Element, Text
from fondsite.read.xml import Node, text_of

SUMMARIES = ("display", "notes")
_ON_THE_SHELF = ("shelflist", "barcode")


@dataclass(frozen=True, slots=True)
class Part:
    node: Node
    name: str
    named: Attributes
    marks: int
    """Its own, and those of all around it."""

    @property
    def type(self) -> str:
        return (self.named.get("label") or self.named.get("type") or "").strip(" :：")

    @property
    def words(self) -> str:
        return text_of(self.node)

    @property
    def own_words(self) -> str:
        """Without those of its children."""
        return " ".join("".join([self.node.text or "", *(child.tail or "" for child in self.node)]).split())

    def children(self, *names: str) -> "list[Part]":
        parts = (part_of(child, self.marks) for child in self.node)
        return [part for part in parts if not names or part.name in names]

    def walk(self) -> "Iterator[Part]":
        yield self
        for child in self.children():
            yield from child.walk()

    def text(self) -> Text:
        text: Text = [self.node.text or ""]
        for child in self.children():
            text += (Element("plain", child.text(), "", child.marks), child.node.tail or "")
        return text if self.own_words else [Element("join", text, ", ")]


def part_of(node: Node, around: int) -> Part:
    name = name_of(str(node.tag))
    named, marks = inspect(node, name)
    if name == "refid" and named.get("type", "").lower() in _ON_THE_SHELF:
        marks |= LOCATION
    # "典藏位置：…" is a label too, though it stands among the words.
    label, colon, _ = (node.text or "")[:40].replace("：", ":").partition(":")
    return Part(node, name, named, around | marks | (marks_of_label(label.strip()) if colon else 0))


def members_of(group: Part) -> list[Part]:
    """A set's children. An element that stands outside any set is its own only member."""
    if not group.name.endswith("set"):
        return [group]
    members = group.children()
    marked = [one for member in members for one in member.walk() if one.marks != group.marks and one.words]
    for place, member in enumerate(members):
        if member.name in SUMMARIES:
            # A summary that repeats a held member is held with it.
            for one in marked:
                if one.words.casefold() in member.words.casefold() and member.node not in one.node.iterancestors():
                    members[place] = replace(members[place], marks=members[place].marks | one.marks)
    return members
