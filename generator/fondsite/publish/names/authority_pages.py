"""The page of an authority record, and further pages where many records cite it."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from fondsite.public.authorities import ABOUT, ENTITY_TYPES, FACTS, NOTES, Authority
from fondsite.public.field_names import HEADINGS
from fondsite.public.kinds import N_
from fondsite.public.records import Entry
from fondsite.public.text import Span, Text, clip
from fondsite.publish import urls
from fondsite.publish.details import Group, Value
from fondsite.publish.html import Html
from fondsite.publish.names.citations import Citation
from fondsite.publish.names.directory import Directory
from fondsite.publish.paging import pagers
from fondsite.publish.theme import Theme
from fondsite.publish.writer import Writer

# In the order of `Citation.part`.
_PARTS = (N_("Creator"), N_("Named as a subject"), N_("Mentioned"))
# What the other is to the one that is described.
_RELATIONS = {
    "identity": N_("Also known as"),
    "hierarchical-parent": N_("Superior body"),
    "hierarchical-child": N_("Subordinate bodies"),
    "hierarchical": N_("In one hierarchy"),
    "temporal-earlier": N_("Predecessors"),
    "temporal-later": N_("Successors"),
    "temporal": N_("Predecessors and successors"),
    "family": N_("Relatives"),
    "associative": N_("Associates"),
}
_WEB = ("http://", "https://")


class Card(NamedTuple):
    """What the index of names says of an authority record."""

    page: str
    names: list[str]
    """The authorised form first."""
    entity_type: str
    lang: str
    records: int


def write_authority(
    authority: Authority, page: str, citations: list[Citation], directory: Directory, theme: Theme, writer: Writer
) -> Card:
    html, root, gettext = Html(theme.messages, {}, directory, ""), urls.to_root(page), theme.messages.gettext
    name, *other_names = authority.of("name")
    entity_type = ENTITY_TYPES.get(authority.text("entity-type").lower(), "")
    lang = theme.lang(authority.text("written-in"))

    def values(entries: list[Entry], labelled: bool = True) -> list[Value]:
        return [
            Value(entry.label if labelled else "", html.rich(_outward(entry, directory), root)) for entry in entries
        ]

    def groups(kinds: Mapping[str, str]) -> list[Group]:
        return [Group(gettext(title), values(found)) for kind, title in kinds.items() if (found := authority.of(kind))]

    relations = [Group(title, values(entries, False)) for title, entries in _relations(authority, theme)]
    citations = sorted(citations, key=lambda citation: citation.part)
    for pager in pagers(page, len(citations)):
        url = urls.paged(page, pager.number)
        content = theme.render(
            "authority.html",
            url,
            page_title=clip(name.text, 90),
            heading=html.inline(name.body),
            entity_type=entity_type and gettext(entity_type),
            lang=lang,
            other_names=values([one for one in other_names if one.text != name.text]),
            facts=groups(FACTS),
            notes=groups(NOTES),
            relations=relations,
            about=groups(ABOUT),
            count=len(citations),
            citations=[(one, _role(one, theme)) for one in pager.part(citations)],
            pager=pager,
        )
        writer.write(url, content)
    return Card(page, [clip(one.text, 200) for one in (name, *other_names)], entity_type, lang, len(citations))


def _role(citation: Citation, theme: Theme) -> str:
    known = HEADINGS.get(citation.role) if citation.role else _PARTS[citation.part]
    return theme.messages.gettext(known) if known else citation.role


def _relations(authority: Authority, theme: Theme) -> Iterator[tuple[str, list[Entry]]]:
    by_type: dict[str, list[Entry]] = {label: [] for label in _RELATIONS}
    for entry in authority.of("relation"):
        by_type.setdefault(entry.label.lower() if entry.label.lower() in _RELATIONS else entry.label, []).append(entry)
    for label, entries in by_type.items():
        if entries:
            known = _RELATIONS.get(label) if label else N_("Related")
            yield theme.messages.gettext(known) if known else label[:1].upper() + label[1:], entries


def _outward(entry: Entry, directory: Directory) -> Text:
    """An identifier that is a web address links there, and so does a name that has no page here."""
    if entry.kind == "other-identifier" and entry.text.startswith(_WEB):
        return [Span("link", [entry.text], entry.text)]
    return [
        Span("link", node.children, node.value)
        if isinstance(node, Span)
        and node.kind == "name"
        and node.value.startswith(_WEB)
        and not directory.find("", node.value)
        else node
        for node in entry.body
    ]
