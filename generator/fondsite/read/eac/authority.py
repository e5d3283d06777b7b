"""An `eac-cpf` or `eac` element becomes a `Record`, whose fields have the kinds that `public.authorities` lists."""

import re
from collections.abc import Iterator

from fondsite.problems import Fault, Problem
from fondsite.read.eac.markup import DATES, content, element, marks_of, name_of, parts
from fondsite.read.eac.relations import read_relation
from fondsite.read.model import INTERNAL, Element, Field, Record, Text
from fondsite.read.xml import Node, attributes, text_of

ROOTS = ("eac-cpf", "eac")
_NOTES = {"bioghist": "history", "structureorgenealogy": "structure", "generalcontext": "context"}
_FACTS = {
    "place": "place",
    "legalstatus": "legal-status",
    "function": "function",
    "occupation": "occupation",
    "mandate": "mandate",
    "languageused": "language",
    "localdescription": "detail",
    "demographicdescription": "detail",
    "otherentitytype": "detail",
    "source": "source",
    "setcomponent": "source",
}
_GROUPS = frozenset(
    """description places legalstatuses functions occupations mandates languagesused localdescriptions
    demographicdescriptions otherentitytypes sources alternativeset relations""".split()
)
_NOT_CURRENT = re.compile("deleted|cancell?ed|inprocess", re.I)
_AUTHORISED = re.compile(r"authori[sz]ed|autoris|preferred|true$|1$", re.I)


def read_authority(root: Node, file: str, problems: list[Problem]) -> Record | None:
    """None for a record that its keeper has deleted or not yet approved."""
    record = Record(
        file, root.sourceline, internal=any(marks_of(node) & INTERNAL for node in (root, *root.iterancestors()))
    )
    for control in parts(root, "control"):
        if status := next(filter(_NOT_CURRENT.match, _statuses(control)), None):
            problems.append(Problem("note", file, control.sourceline, f'not published: its status is "{status}".'))
            return None
        record.fields += _control(control)
        record.identifier = "".join(map(text_of, parts(control, "recordid")))
    wholes = [(root, 0), *((several, marks_of(several)) for several in parts(root, "multipleidentities"))]
    for whole, around in wholes:
        for description in parts(whole, "cpfdescription"):
            identities = parts(description, "identity")
            marks = around | marks_of(description) | sum({marks_of(one) & INTERNAL for one in identities})
            for identity in identities:
                record.fields += _identity(identity, marks)
            record.fields += _described(description, marks)
    if not any(field.kind == "name" for field in record.fields):
        raise Fault(file, root.sourceline, "an authority record needs a <nameEntry> in its <identity>.")
    return record


def _statuses(control: Node) -> list[str]:
    names = ("maintenancestatus", "publicationstatus")
    return [*(attributes(control).get(name, "").strip() for name in names), *map(text_of, parts(control, *names))]


def _control(control: Node) -> Iterator[Field]:
    """The maintenance history is never read: it names the staff."""
    around = marks_of(control)
    for node in control:
        name, marks = name_of(node), around | marks_of(node)
        if name == "recordid":
            # As the header of a finding aid does, an internal control area still lends its identifier.
            yield Field("identifier", content(node), [], marks_of(node))
        elif name == "otherrecordid":
            yield _labelled("other-identifier", node, marks)
        elif name == "maintenanceagency":
            yield from (Field("agency", [element(one)], [], marks) for one in parts(node, "agencyname"))
        elif name == "languagedeclaration":
            for one in (node, *parts(node, "language")):
                yield Field("written-in", [attributes(one).get("languagecode", "")], [], marks | marks_of(one))
    yield from _described(control, around)


def _identity(identity: Node, around: int) -> Iterator[Field]:
    names: list[tuple[bool, Field]] = []
    for node in identity:
        name, marks = name_of(node), around | marks_of(node)
        if name == "entitytype":
            yield Field("entity-type", [attributes(node).get("value") or text_of(node)], [], marks)
        elif name in ("entityid", "identityid"):
            yield _labelled("other-identifier", node, marks)
        elif name == "descriptivenote":
            yield Field("note", content(node), [], marks)
        elif name == "nameentry":
            names.append((_is_authorised(node), _name(node, marks)))
        elif name in ("nameentryparallel", "nameentryset"):
            entries = sorted(parts(node, "nameentry"), key=lambda entry: not _is_authorised(entry))
            names += (
                (_is_authorised(node) or _is_authorised(one), _name(one, marks | marks_of(one))) for one in entries
            )
        else:
            yield from _field(node, around)
    yield from (field for _, field in sorted(names, key=lambda pair: not pair[0]))


def _is_authorised(entry: Node) -> bool:
    named = attributes(entry)
    said = (named.get(key, "").strip() for key in ("status", "preferredform", "localtype"))
    return bool(parts(entry, "authorizedform", "preferredform")) or any(map(_AUTHORISED.match, said))


def _name(entry: Node, marks: int) -> Field:
    """Its label is the dates at which it was used."""
    written = parts(entry, "part")
    is_chinese = all(text_of(part) >= "\u2e80" for part in written if not marks_of(part))
    words: Text = [Element("join", [element(part) for part in written], "" if is_chinese else ", ")]
    named = attributes(entry)
    if language := named.get("lang") or named.get("languageofelement"):
        words = [Element("foreign", words, language)]
    return Field("name", words, [element(dates) for dates in parts(entry, "usedates")], marks)


def _labelled(kind: str, node: Node, marks: int) -> Field:
    return Field(kind, content(node), [_local_type(node)], marks)


def _local_type(node: Node) -> str:
    return attributes(node).get("localtype", "").rpartition("#")[2].rpartition("/")[2].replace("_", " ")


def _described(group: Node, around: int) -> Iterator[Field]:
    for node in group:
        yield from _field(node, around)


def _field(node: Node, around: int) -> Iterator[Field]:
    name, marks = name_of(node), around | marks_of(node)
    if name in _GROUPS:
        yield from _described(node, marks)
        # Prose may stand beside the members of a group, or in their place.
        kind = next((kind for one, kind in _FACTS.items() if name[:5] == one[:5]), "note")
        yield Field(kind, [element(one) for one in parts(node, "p", "list", "outline", "descriptivenote")], [], marks)
    elif name == "existdates":
        yield Field("date", content(node), [], marks)
    elif name in _NOTES:
        yield Field(_NOTES[name], content(node), [], marks)
    elif name in _FACTS:
        yield _fact(node, _FACTS[name], marks)
    elif name.endswith("relation"):
        yield from read_relation(node, marks)


def _fact(node: Node, kind: str, marks: int) -> Field:
    if kind == "source":
        return Field(kind, [element(node)], [], marks)
    roles: Text = [element(role) for role in parts(node, "placerole")]
    said: Text = [element(child) for child in node if name_of(child) not in ("placerole", *DATES, "descriptivenote")]
    said += map(element, parts(node, *DATES) + parts(node, "descriptivenote"))
    label: Text = [Element("join", roles, ", ")] if roles else [_local_type(node)] if kind == "detail" else []
    return Field(kind, [Element("join", said, ", ")], label, marks)
