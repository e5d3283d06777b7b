"""An `archdesc` or a component becomes a `Record`."""

from fondsite.read import model
from fondsite.read.ead import taiwan
from fondsite.read.ead import vocabulary as ead
from fondsite.read.ead.markup import Attributes, Markup, authority_of, date_element, inspect, marks_of_label
from fondsite.read.ead.shelf import Shelf
from fondsite.read.ead.vocabulary import name_of
from fondsite.read.model import Element, Field, Pointer, Record, Statement, Text
from fondsite.read.xml import Node

# Attributes of a statement that hold no access code.
_NOT_CODES = frozenset({"id", "audience", "encodinganalog", "lang", "script", "altrender", "space"})
_LABELS = {
    "container": ("localtype", "type", "label"),
    "date": ("unitdatetype", "type", "datechar"),
    "title": ("type", "localtype"),
    **dict.fromkeys(ead.TERMS.values(), ()),
}


class RecordReader(Markup):
    """Fills one record from an element. Components inside it get readers of their own."""

    in_profile = False

    def __init__(self, record: Record, shelf: Shelf) -> None:
        self.record, self.shelf = record, shelf

    def read(self, node: Node, named: Attributes, marks: int) -> Record:
        record = self.record
        record.element, record.in_profile = node, self.in_profile
        record.identifier = named.get("id", "").strip()
        record.language = named.get("lang", "")
        record.internal |= bool(marks & model.INTERNAL)
        level = named.get("level", "").strip().lower()
        if level in ("otherlevel", ""):
            level = named.get("otherlevel", "").strip().lower() or level
        record.level = level
        if "base" in named:
            record.pointers.append(Pointer(named["base"], [], 0, node.sourceline or 0, is_base=True))
        for attribute, kind in (("langmaterial", "language"), ("legalstatus", "legal-status")):
            if value := named.get(attribute):
                body: Text = [Element("language", [], value)] if kind == "language" else [value]
                record.fields.append(Field(kind, body, []))
        self.group(node, marks & ~model.INTERNAL)
        return record

    def group(self, node: Node, around: int, of_terms: bool = False, inherited: Text | None = None) -> None:
        """Takes each child as a field. Words and paragraphs that lie loose among them become a note."""
        heading = inherited or []
        loose: Text = []
        words = node.text
        for child in node:
            if words and not words.isspace():
                loose.append(Element("paragraph", [words]))
            words = child.tail
            name = name_of(child.tag)  # type: ignore[arg-type]
            named, own = inspect(child, name)
            marks = around | own
            if name in ead.GROUPS:
                if name == "did" and marks & model.INTERNAL:
                    self.record.internal = True
                self.group(child, marks)
            elif self.claim(child, name, named, marks) or name in ead.LAYOUT:
                continue
            elif name in ead.FIELDS:
                self.field(child, name, named, marks, heading if of_terms else None)
            elif name in ead.TERM_GROUPS:
                self.group(child, marks, True, heading if of_terms else None)
            elif name == "head":
                heading = [Element("first", [Element("plain", self.content(child, name, marks), "", own), *heading])]
            elif element := self.element(child, around):
                loose.append(Element("block", [element]))
        if words and not words.isspace():
            loose.append(Element("paragraph", [words]))
        if loose:
            self.record.fields.append(Field("note", loose, heading, around))

    def kind_and_label(self, name: str, named: Attributes) -> tuple[str, str]:
        kind = ead.FIELDS[name]
        keys = _LABELS.get(kind, ("label", "localtype", "type"))
        kind = self._code_kind(named) if kind == "code" and named else kind
        for key in keys if named else ():
            if key in named:
                return kind, named[key]
        return kind, ""

    def field(self, node: Node, name: str, named: Attributes, marks: int, heading: Text | None = None) -> None:
        kind, written = self.kind_and_label(name, named)
        head = self._head(node)
        if head is not None:
            marks |= marks_of_label(head.text or "")
        body = self.content(node, name, marks, head)
        if name in ead.AGENTS and (cited := authority_of(named)):
            body = [Element("name", body, cited)]
        if name == "unitdate":
            body = [date_element(body, named, name)]
        elif role := kind in ead.TERMS.values() and (named.get("role") or named.get("relator")):
            body = [Element("role", body, role)]
        label: Text = [written] if written else heading or []
        if head is not None:
            label = self._label(head, written, marks)
        self.record.fields.append(Field(kind, body, label, marks))

    def claim(self, node: Node, name: str, named: Attributes, marks: int) -> bool:
        if name == "c":
            number = self.shelf.number()
            child = type(self)(Record(self.record.file, node.sourceline), self.shelf).read(node, named, marks)
            child.element = self.shelf.put(node, number)
            self.record.children.append(child)
        elif name == "dsc":
            self.group(node, marks)
        elif name in ead.POINTERS:
            self._pointers(node, name, named, marks, [])
        elif name == "geographiccoordinates":
            system: Text = [named.get("coordinatesystem", "")]
            self.record.fields.append(Field("coordinates", self.content(node, name, marks), system, marks))
        elif name in ("accessrestrict", "userestrict"):
            return self._statement(node, name, named, marks)
        else:
            return False
        return True

    def _code_kind(self, named: Attributes) -> str:
        labels = [named[key] for key in ("type", "localtype", "label") if key in named]
        if any(ead.OTHER_CODE.search(label) for label in labels):
            return "other-code"
        return "current-code" if any(ead.CURRENT_CODE.search(label) for label in labels) else "code"

    def _head(self, node: Node) -> Node | None:
        return node[0] if len(node) and name_of(str(node[0].tag)) == "head" else None

    def _label(self, head: Node, written: str, marks: int) -> Text:
        own = inspect(head, "head")[1]
        return [Element("first", [Element("plain", self.content(head, "head", marks | own), "", own), written])]

    def _statement(self, node: Node, name: str, named: Attributes, marks: int) -> bool:
        governs = taiwan.governs(node, name, self.in_profile)
        if governs is None:
            return False
        head = self._head(node)
        codes = tuple(value for key, value in named.items() if key not in _NOT_CODES and value.strip())
        if "altrender" in named:
            codes += (f"altrender:{named['altrender']}",)
        statement = Statement(governs, [], [], codes, marks, node.sourceline or 0)
        self.record.statements.append(statement)
        statement.body = self.content(node, name, marks, head)
        if head is not None:
            statement.heading = self._label(head, "", marks)
        return True

    def _pointers(self, node: Node, name: str, named: Attributes, marks: int, shared: Text) -> None:
        """A `dao`, or a group of them, whose description serves each that has none of its own."""
        described: Text = []
        members = []
        for child in node:
            child_name = name_of(str(child.tag))
            if child_name in ead.POINTERS:
                members.append((child, child_name))
            elif element := self.element(child, marks):
                described += (element, " ")
        title = named.get("linktitle") or named.get("title") or ""
        own = Element("join", [title, Element("plain", [node.text or "", *described])], " — ")
        label: Text = [Element("first", [own, *shared])]
        href = (named.get("href") or named.get("entityref") or "").strip()
        if href or name in ("dao", "daoloc"):
            self.record.pointers.append(pointer := Pointer(href, label, marks, node.sourceline or 0))
            kinds = f"{named.get('daotype', '')} {named.get('otherdaotype', '')}".lower()
            # EAD's own "derived" means digitised, which says nothing of the other files.
            pointer.role = "derived" if "migrat" in kinds else "original" if "borndigital" in kinds else ""
        for child, child_name in members:
            child_named, child_marks = inspect(child, child_name)
            self._pointers(child, child_name, child_named, marks | child_marks, label)
