"""Sorts the words and files of the sources into public and held.

The gate says what is public. What is marked internal is read from the XML again here, and overrules it.
"""

from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from dataclasses import dataclass, field
from datetime import date

from fondsite.audit.contents import text_of
from fondsite.audit.prints import Opener, Prints, digest
from fondsite.audit.tables import allow_database, note_database
from fondsite.audit.vocabulary import fold, readable, words_in
from fondsite.config.options import Config
from fondsite.gate.authorities import pass_authority
from fondsite.gate.gate import pass_gate
from fondsite.gate.lineage import Above, Lineage, next_in_line
from fondsite.memory import without_collector
from fondsite.problems import Fault, Problem, place
from fondsite.public.records import Collection, Entry
from fondsite.public.text import Span, Text
from fondsite.read import xml
from fondsite.read.discover import Address
from fondsite.read.eac.loose import read_loose
from fondsite.read.model import Source
from fondsite.read.package.containers import open_store
from fondsite.read.package.layout import find_layout, payload_place
from fondsite.read.source import loose_document, open_source

_TELLING = ("href", "title", "linktitle", "id", "normal", "label", "base")
_METADATA = ("ead", "vra", "eac", "eac-cpf", "mets", "premis")
_TELLING_ELEMENTS = (
    "ead",
    "vra",
    "eac",
    "eac-cpf",
    "inhibitorkey",
    "eventdetail",
    "eventoutcomedetailnote",
    "significantpropertiesvalue",
)


@dataclass
class Secrets:
    said: dict[str, str] = field(default_factory=dict)
    """Each word of a description or a held file, and the first place that has it."""
    public: set[str] = field(default_factory=set)
    internal: set[str] = field(default_factory=set)
    external: set[str] = field(default_factory=set)
    names: dict[str, str] = field(default_factory=dict)
    public_names: set[str] = field(default_factory=set)
    public_files: set[bytes] = field(default_factory=set)
    public_sizes: set[int] = field(default_factory=set)
    prints: Prints = field(default_factory=Prints)

    def note(self, text: str, where: str) -> None:
        for word in words_in(text, pairs=False):
            self.said.setdefault(word, where)

    def allow(self, text: str) -> None:
        words = words_in(text)
        self.public |= words
        self.external |= words


def gather_secrets(addresses: list[Address], config: Config, day: date, problems: list[Problem]) -> Secrets:
    secrets = Secrets()
    lineages = [Lineage() for _ in addresses]
    batch: dict[int, Above | None] = dict.fromkeys(range(len(addresses)))
    while batch:
        for index, above in batch.items():
            try:
                with without_collector(), open_source(addresses[index], config.profile, []) as source:
                    if source:
                        lineages[index] = lineage = Lineage(source.identifier, source.ancestors)
                        if above or not lineage.is_waiting:
                            passage = pass_gate(source, config, day, above, [])
                            lineage.handed_down = passage.handed_down
                            _sort(source, passage.collection, addresses[index], secrets)
            except Fault as fault:
                lineages[index] = Lineage()
                problems.append(fault.problem)
        batch = dict(next_in_line(lineages))
    secrets.prints.forget(secrets.public_files)
    return secrets


def _sort(source: Source, collection: Collection | None, address: Address, secrets: Secrets) -> None:
    for name, root in _documents(address, source):
        _read_again(root, name, secrets)
    published: dict[str, Opener] = {}
    shown = set()
    for record in collection.root.walk() if collection else ():
        files = record.all_files()
        for public in record.databases:
            shown |= {carrier.path for carrier in public.carriers}
            allow_database(public, secrets)
        published |= {file.path: file.open for file in files}
        texts = [record.identifier, record.level, record.language, record.reference or "", record.access.origin.title]
        texts += (f"{link.url} {link.label}" for link in record.links)
        texts += (f"{file.path} {file.label} {file.format} {file.provenance} {file.geodata}" for file in files)
        texts.append(str(record.provenance))
        if record.transcript:
            texts.append(readable("".join(part for part in record.transcript.parts if isinstance(part, str)).encode()))
        names = (entry for authority in record.authorities for entry in authority.entries)
        texts += _texts((Entry("", "", record.title, record.title_text), *record.entries, *record.conditions, *names))
        secrets.public |= words_in("\n".join(texts))
    secrets.allow(collection.identifier if collection else "")
    for database in source.databases:
        if database.path not in published:
            note_database(database, f"{source.name}/{database.path}", secrets)
        elif database.login is not None:
            secrets.note(database.metadata, f"{source.name}/{database.path}")
    for file in source.files.values():
        opener = published.get(file.path, file.open)
        name, checksum = file.path.rpartition("/")[2], digest(opener)
        # The words of a database that is shown in part were sorted above, and stretches of its bytes are public.
        is_split = file.path in shown and file.path not in published
        text = "" if is_split else text_of(opener)
        if file.path in published:
            secrets.allow(f"{file.path}\n{text}\n{checksum.hex()}")
            secrets.public_names.add(fold(name))
            secrets.public_files.add(checksum)
            secrets.public_sizes.add(file.size)
        else:
            where = f"{source.name}/{file.path}"
            secrets.note(f"{file.inner}\n{text}\n{checksum.hex()}", where)
            secrets.names[fold(name)] = where
            secrets.prints.add(where, checksum, file.size, None if is_split else file.open)


def sort_authorities(addresses: list[Address], secrets: Secrets, problems: list[Problem]) -> None:
    for address in addresses:
        if record := read_loose(address, problems):
            _read_again(loose_document(address), str(address), secrets)
            if authority := pass_authority(record, []):
                secrets.public |= words_in("\n".join(_texts(authority.entries)))


def _texts(entries: Iterable[Entry]) -> Iterator[str]:
    for entry in entries:
        yield from (entry.label, entry.text, *_pieces(entry.body))


def _pieces(text: Text) -> Iterator[str]:
    for node in text:
        yield from (node.value, *_pieces(node.children)) if isinstance(node, Span) else (node,)


def _documents(address: Address, source: Source) -> Iterator[tuple[str, xml.Node]]:
    """A finding aid, or all of a package's metadata, current or not."""
    store = open_store(address.path, []) if source.is_package else None
    if store is None:
        yield source.name, loose_document(address)
        return
    with closing(store):
        layout = find_layout(store)
        for name, member in layout.members.items() if layout else ():
            if layout and not payload_place(name) and xml.root_name(member.read(xml.HEAD_SIZE)) in _METADATA:
                with suppress(Fault):  # What cannot be parsed was not published from either.
                    yield layout.name_of(name), layout.parse(name)


def _read_again(root: xml.Node, file: str, secrets: Secrets) -> None:
    internal_texts: set[str] = set()
    external_texts: set[str] = set()
    waiting = [(root, False, False)]
    while waiting:
        node, internal, telling = waiting.pop()
        name, named, children = xml.local(str(node.tag)), xml.attributes(node), list(node)
        internal = internal or named.get("audience", "").strip().lower() == "internal"
        telling = telling or name in _TELLING_ELEMENTS or named.get("type", "").upper() == "INDIVIDUAL"
        texts = [node.text or "", *[child.tail or "" for child in children]]
        if telling:
            said = "\n".join([*texts, *(named[key] for key in _TELLING if key in named)])
            secrets.note(said, place(file, node.sourceline))
        # The EAD download has the tags too.
        (internal_texts if internal else external_texts).update(texts, named.values(), named, [name])
        waiting += [(child, internal, telling) for child in reversed(children)]
    secrets.internal |= words_in("\n".join(internal_texts))
    secrets.external |= words_in("\n".join(external_texts))
