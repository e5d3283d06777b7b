"""The entities of an XML document: those of HTML in place of any DTD, and those in files beside it."""

import posixpath
import re
from collections.abc import Callable
from functools import cache
from html.entities import html5
from typing import Any
from urllib.parse import unquote

from lxml import etree

from fondsite.problems import Fault

_LOCATED = r"""\s+(?:SYSTEM|PUBLIC\s+(?:"[^"]*"|'[^']*'))\s+(?P<path>"[^"]*"|'[^']*')"""
_FILE = re.compile(rf"<!--.*?(?:-->|\Z)|<!ENTITY\s+(?P<name>(?:%\s+)?[^%\s]+){_LOCATED}", re.S)
_DOCTYPE = re.compile(rf"\A((?:\s++|<!--.*?-->|<\?.*?\?>)*+<!DOCTYPE\s+[\w:.-]++)(?:{_LOCATED})?", re.S)
_NUMBERED = "fondsite-entity-"
_DTD = "!"


class Entities(etree.Resolver):
    """Answers every request of the parser, so that the parser itself opens nothing.

    Each path is replaced by a number first, since the parser drops one that has a space or a backslash.
    """

    def __init__(self, text: str, file: str, beside: Callable[[str], bytes | None]) -> None:
        """`beside` gives a file in UTF-8, by its relative path."""
        self.text, self.file, self.beside = text, file, beside
        self.files: list[tuple[str, str]] = []
        """The name and the path of each entity that is a file."""

    def prepared(self, prolog: str) -> str:
        """What stands before the root element, made to name a DTD even where it has none."""

        def with_dtd(match: re.Match[str]) -> str:
            breaks = "\n" * match[0].count("\n", match.end(1))
            return f"{match[1]}{breaks} SYSTEM {self._number(_DTD, match['path'] or '', '')}"

        return _DOCTYPE.sub(with_dtd, self._numbered(prolog, ""))

    def _numbered(self, declarations: str, folder: str) -> str:
        def numbered(match: re.Match[str]) -> str:
            if not match["name"]:
                return match[0]
            return match[0][: -len(match["path"])] + self._number(match["name"], match["path"], folder)

        return _FILE.sub(numbered, declarations)

    def _number(self, name: str, quoted: str, folder: str) -> str:
        path = re.sub(r"^file:(?!/)", "", unquote(quoted[1:-1])).replace("\\", "/")
        self.files.append((name, posixpath.join(folder, path)))
        return f'"{_NUMBERED}{len(self.files) - 1}"'

    def resolve(self, url: str | None, public_id: str | None, context: Any, /) -> Any:
        number = (url or "").partition(_NUMBERED)[2][:9]
        if not number.isdecimal() or int(number) >= len(self.files):
            raise Fault(self.file, 1, f'the entity "{url}" is declared in a way that cannot be followed.')
        name, path = self.files[int(number)]
        if name[0] in ("%", _DTD):
            return self.resolve_string(self._declarations(name, path), context)
        if (data := self.beside(path)) is None:
            # What is missing may be a restriction, so the rest cannot be published without it.
            line = self.text.count("\n", 0, max(self.text.find(f"&{name};"), 0)) + 1
            raise Fault(self.file, line, f'the entity &{name}; needs "{path}", which is not a file beside it.')
        return self.resolve_string(data or b" ", context)

    def _declarations(self, name: str, path: str) -> bytes:
        own = self.beside(path) if path and not path.lower().endswith(".dtd") else None
        declarations = self._numbered((own or b" ").decode(errors="replace"), posixpath.dirname(path)).encode()
        if name != _DTD:
            return declarations
        # The DTD is read last, so an archive's own &part; or &sect; keeps its meaning. Declaring all two thousand
        # takes longer than parsing most finding aids, so that is done only where other files may use them.
        names = html5.keys() if own or len(self.files) > 1 else html5.keys() & re.findall(r"&(\w+;)", self.text)
        return declarations + b"".join(map(_html_entity, names))


@cache
def _html_entity(name: str) -> bytes:
    """Stands in for a DTD, which is where finding aids expect &eacute; and its kind to be declared."""
    if not name.endswith(";") or name in ("amp;", "lt;", "gt;", "quot;", "apos;"):
        return b""
    value = "".join(f"&#38;#{ord(one)};" for one in html5[name])
    return f'<!ENTITY {name[:-1]} "{value}">'.encode()
