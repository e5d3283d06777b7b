"""What PREMIS says, each fact with all that it is about, so that the gate can tell whether it may be shown."""

import re
from collections import defaultdict
from collections.abc import Iterator

from fondsite.fixity import Stated
from fondsite.provenance import Agent, Event, Fact, Property, Right, Software
from fondsite.read.model import File, Subject, Testimony
from fondsite.read.package.premis import Entity, Premis, value, values
from fondsite.read.xml import Node, descendants, local

_NOT_A_PERSON = re.compile(r"software|hardware|organi[sz]ation|preservation system|\btool\b|/(?:sof|har|org)$", re.I)
_TERMS = ("copyrightstatus", "copyrightnote", "licensenote", "statutecitation", "statutenote", "otherrightsnote")
_LONGEST_CHAIN = 12


def read_testimony(premis: Premis) -> list[Testimony]:
    return [*_of_objects(premis), *_events(premis), *_rights(premis)]


def describe_files(premis: Premis, files: dict[str, File]) -> None:
    """Adds what PREMIS knows of each file: its checksum, format, encryption and sources."""
    for entity, subject in premis.subjects.items():
        file = files.get(subject.name) if subject.kind == "file" else None
        if file:
            node = entity.node
            stated = tuple(
                Stated(value(one, "messagedigestalgorithm"), value(one, "messagedigest"))
                for one in descendants(node, "fixity")
            )
            file.stated = file.stated if any(one.key for one in file.stated) else file.stated + stated
            file.format = file.format or " ".join(
                dict.fromkeys(map(value, [node] * 2, ("formatname", "formatversion")))
            )
            file.pronom = file.pronom or value(node, "formatregistrykey")
            file.encrypted |= any(
                re.search("crypt|password|des|pgp|blowfish|aes", one, re.I) for one in values(node, "inhibitortype")
            )
        for kind, other in _derivations(premis, entity):
            derived, source = (other, subject) if kind == "is source of" else (subject, other)
            for one in _files_of(derived, files):
                one.is_derived = True
                one.sources += (source,)


def _files_of(subject: Subject, files: dict[str, File]) -> list[File]:
    if subject.kind == "representation":
        return [file for file in files.values() if file.representation == subject.name and file.section == "data"]
    return [files[subject.name]] if subject.kind == "file" and subject.name in files else []


def _related(entity: Entity, *wanted: str) -> Iterator[tuple[str, str]]:
    for relationship in descendants(entity.node, "relationship"):
        kind = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", value(relationship, "relationshipsubtype")).lower()
        if kind in wanted:
            yield from ((kind, one) for one in values(relationship, "relatedobjectidentifiervalue"))


def _derivations(premis: Premis, entity: Entity) -> Iterator[tuple[str, Subject]]:
    for kind, identifier in _related(entity, "has source", "is source of", "is derived from", "derived from"):
        yield from ((kind, subject) for subject in premis.named(identifier, entity))


def _of_objects(premis: Premis) -> Iterator[Testimony]:
    for entity, subject in premis.subjects.items():
        if subject.kind != "software":
            facts: list[Fact] = [
                Property(value(one, "significantpropertiestype"), said)
                for one in descendants(entity.node, "significantproperties")
                if (said := value(one, "significantpropertiesvalue"))
            ]
            facts += (
                _software(one, "swname", "swversion", "swotherinformation")
                for one in descendants(entity.node, "software")
            )
            facts += _required(premis, entity)
            yield from (Testimony(fact, (subject,), entity.is_file) for fact in facts)


def _software(node: Node, name: str, version: str, note: str, needed_by: str = "") -> Software:
    return Software(f"{value(node, name)} {value(node, version)}".strip(), " ".join(values(node, note)), needed_by)


def _required(premis: Premis, entity: Entity) -> Iterator[Software]:
    """What renders an object, then what that needs in turn."""
    chain = [entity]
    for link in chain:
        needed_by = "" if link is entity else premis.subjects[link].name
        for _, identifier in _related(link, "requires"):
            for needed in premis.objects(identifier, link):
                if premis.subjects[needed].kind == "software" and needed not in chain and len(chain) < _LONGEST_CHAIN:
                    chain.append(needed)
                    for one in descendants(needed.node, "environmentdesignation"):
                        yield _software(
                            one, "environmentname", "environmentversion", "environmentdesignationnote", needed_by
                        )


class _Links:
    """An event or a right may name its objects, or be named by them."""

    def __init__(self, premis: Premis, own: str, *from_objects: str) -> None:
        self.premis, self.own = premis, own
        self.naming: defaultdict[tuple[str, str], list[Subject]] = defaultdict(list)
        self.files_beside: defaultdict[Node, list[Subject]] = defaultdict(list)
        for entity, subject in premis.subjects.items():
            if entity.is_file:
                self.files_beside[entity.home].append(subject)
            for identifier in (one for name in from_objects for one in values(entity.node, name)):
                self.naming[entity.path, identifier].append(subject)
                self.naming["", identifier].append(subject)

    def subjects(self, entity: Entity) -> tuple[Subject, ...]:
        premis, identifier = self.premis, value(entity.node, self.own)
        found = [
            one for link in values(entity.node, "linkingobjectidentifiervalue") for one in premis.named(link, entity)
        ]
        found += self.naming.get((entity.path, identifier)) or self.naming.get(("", identifier), [])
        if not found:
            files = self.files_beside[entity.home]
            if files and local(str(entity.home.tag)) == "amdsec":
                found = files
            else:
                # Beside file objects, what names no object may be about any of them.
                found = [Subject("unknown") if files else premis.around(entity.path)]
        return tuple(dict.fromkeys(found))


def _events(premis: Premis) -> Iterator[Testimony]:
    links = _Links(premis, "eventidentifiervalue", "linkingeventidentifiervalue", "relatedeventidentifiervalue")
    agents = {
        identifier: Agent(name, not _NOT_A_PERSON.search(value(entity.node, "agenttype")))
        for entity in premis.entities["agent"]
        if (name := f"{value(entity.node, 'agentname')} {value(entity.node, 'agentversion')}".strip())
        for identifier in values(entity.node, "agentidentifiervalue")
    }
    for entity in premis.entities["event"]:
        node = entity.node
        who = tuple(dict.fromkeys(_agent(link, agents) for link in descendants(node, "linkingagentidentifier")))
        notes = (*values(node, "eventdetail"), *values(node, "eventoutcomedetailnote"))
        event = Event(value(node, "eventdatetime"), value(node, "eventtype"), who, value(node, "eventoutcome"), notes)
        yield Testimony(event, links.subjects(entity))


def _agent(link: Node, agents: dict[str, Agent]) -> Agent:
    identifier = value(link, "linkingagentidentifiervalue")
    # Some tools add the name of a task to their identifier.
    if known := agents.get(identifier) or agents.get(identifier.partition(" (")[0]):
        return known
    return Agent(identifier, not _NOT_A_PERSON.search(value(link, "linkingagentidentifiertype")))


def _rights(premis: Premis) -> Iterator[Testimony]:
    links = _Links(premis, "rightsstatementidentifiervalue", "linkingrightsstatementidentifiervalue")
    for entity in premis.entities["rightsstatement"]:
        node, subjects = entity.node, links.subjects(entity)
        terms = [text for name in _TERMS for text in values(node, name)] or values(node, "licenseterms")
        for granted in descendants(node, "rightsgranted"):
            days = "–".join(day for name in ("startdate", "enddate") if (day := value(granted, name))[:1].isdigit())
            details = [*values(granted, "restriction"), *filter(None, [days]), *values(granted, "rightsgrantednote")]
            terms.append(": ".join(filter(None, (value(granted, "act"), ", ".join(details)))))
        if programs := ", ".join(one.name for one in subjects if one.kind == "software"):
            terms = [f"{programs}: {term}" for term in terms]
        yield Testimony(Right(value(node, "otherrightsbasis") or value(node, "rightsbasis"), tuple(terms)), subjects)
