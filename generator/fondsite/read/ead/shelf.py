"""A parsed tree takes ten times the memory of its XML, so the components of a huge finding aid go back to bytes."""

import zlib
from typing import NamedTuple

from lxml import etree

from fondsite.memory import give_back
from fondsite.read.xml import Node

PLACE = "fondsite-shelf"
"""The attribute of the empty element that a component leaves in the tree."""
_LEFT_AS_THEY_ARE = 5000


class Shelved(NamedTuple):
    place: str
    packed: bytes

    def node(self) -> Node:
        return etree.fromstring(zlib.decompress(self.packed))


class Shelf:
    def __init__(self, root: Node) -> None:
        # A finding aid inside another document may be read again from the same tree.
        self._is_own, self._count = root.getparent() is None, 0

    def number(self) -> int:
        """For a component that is about to be read. Those inside it get higher ones, so they are shelved if it is."""
        self._count += 1
        return self._count

    def put(self, component: Node, number: int) -> Node | Shelved:
        """Once it has been read. Returns where its XML is from now on."""
        if number <= _LEFT_AS_THEY_ARE or not self._is_own:
            return component
        xml = etree.tostring(component, encoding="utf-8", with_tail=False)
        component.clear(keep_tail=True)
        component.set(PLACE, str(number))
        if number % _LEFT_AS_THEY_ARE == 0:
            give_back()
        return Shelved(str(number), zlib.compress(xml, 1))
