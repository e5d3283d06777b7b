"""What of a record is searched, under which field, and what it can be narrowed by."""

from collections.abc import Iterator
from typing import NamedTuple

from fondsite.geo.scales import SPEAKS_OF_SCALE, bands_in
from fondsite.public.headings import FACET_OF, headings_of
from fondsite.public.kinds import CODES, NAMES, SUBJECTS
from fondsite.public.records import Entry, PublicRecord
from fondsite.public.setting import repository_name
from fondsite.public.text import clip, find
from fondsite.publish.index.words import stemming_language
from fondsite.publish.languages import primary_language
from fondsite.publish.outline import Node, Outline


class SearchField(NamedTuple):
    name: str
    weight: float
    usual_length: int
    """In words. A constant, so that a collection's scores do not depend on the others."""


FIELDS = (
    SearchField("title", 6, 5),
    SearchField("reference", 6, 4),
    SearchField("name", 2.5, 8),
    SearchField("place", 2.5, 6),
    SearchField("subject", 2, 6),
    SearchField("text", 1, 40),
    SearchField("content", 1, 600),
)
FACETS = ("repository", "level", "access", "online", "name", "place", "subject", "language", "type", "scale")

_FIELD_OF = {
    "title": 0,
    **dict.fromkeys((*CODES, "earlier-code"), 1),
    **dict.fromkeys(NAMES, 2),
    "place": 3,
    **dict.fromkeys(SUBJECTS, 4),
}
_NAMED_CODES = ("code", "current-code", "other-code", "package-code", "package-identifier", "earlier-code")
_SCALES = ("scale", "material")
_MAY_GIVE_SCALE = frozenset({*_SCALES, "extent", "coordinates", "note", "technical", "data"})
_LONGEST_VALUE = 120


class Document(NamedTuple):
    node: Node
    language: str
    """For stemming."""
    texts: list[list[str]]
    """For each field but the content, which is read from the files as it is needed."""
    codes: list[str]
    facets: list[tuple[str, str]]


def other_texts(record: PublicRecord) -> list[str]:
    """What is searched beside the title, the code and the entries."""
    texts = [entry.text for entry in record.conditions]
    texts += (f"{file.name} {file.label}".strip() for file in record.files if file.name != record.title_text)
    texts += (link.label for link in record.links if link.label != link.url)
    if record.databases or record.table:
        texts += (text for one in (*record.databases, record.table) if one for text in one.texts())
    return texts


def documents(outline: Outline, site_language: str) -> Iterator[Document]:
    handed_down: dict[int | None, tuple[str, list[str]]] = {None: ("", [])}
    for node in outline.nodes:
        record = node.record
        repository, languages = handed_down[node.parent]
        texts: list[list[str]] = [[record.title_text], [], [], [], [], other_texts(record)]
        codes = [record.reference] if record.reference else []
        texts[1] += codes
        spoken: list[str] = []
        scales: list[str] = []
        headings: list[tuple[str, str]] = []
        for entry in record.entries:
            kind = entry.kind
            texts[_FIELD_OF.get(kind, 5)].append(entry.text)
            if kind in FACET_OF:
                headings += [(FACET_OF[kind], words) for words, _ in headings_of(entry)]
            elif kind == "language":
                spoken += filter(None, (primary_language(span.value) for span in find(entry.body, ("language",))))
            elif kind == "repository":
                repository = clip(repository_name(entry), _LONGEST_VALUE)
            elif kind in _NAMED_CODES:
                codes.append(entry.text)
            elif kind in _MAY_GIVE_SCALE and ("1" in entry.text or "分" in entry.text):
                scales += _scales(entry)
        languages = spoken or languages
        if node.children:
            handed_down[node.number] = repository, languages
        facets = [("level", record.level or "otherlevel"), ("access", record.access.status)]
        if repository:
            facets.append(("repository", repository))
        if record.files or record.table or (record.links and any(link.url for link in record.links)):
            facets.append(("online", "yes"))
        for language in languages:
            facets.append(("language", language))
        if scales:
            facets += (("scale", scale) for scale in scales)
        if node.extent or record.files:
            facets += _of_geodata(record, texts[5])
        facets += headings
        language = primary_language(record.language) or next(iter(languages), "") or primary_language(site_language)
        yield Document(node, stemming_language(language), texts, codes, list(dict.fromkeys(facets)))


def _scales(entry: Entry) -> list[str]:
    """Elsewhere than in the details of the material, "1/200" may be a sheet's number."""
    text = entry.text[:500]
    if ":" not in text and "/" not in text and "$b" not in text and text.isascii():
        return []
    is_plain = entry.kind in _SCALES and "1/" not in text
    return bands_in(text) if is_plain or "$b" in text or SPEAKS_OF_SCALE.search(f"{entry.label} {text}") else []


def _of_geodata(record: PublicRecord, texts: list[str]) -> Iterator[tuple[str, str]]:
    """Also adds to `texts` what the metadata beside a data set says. Held data has no type, which would tell of it."""
    if record.footprints:
        yield "type", "described"
    for data in filter(None, (file.geodata for file in record.files)):
        yield from (("type", kind) for kind in (data.rendering.types if data.kind != "metadata" else ("described",)))
        for said in data.described:
            texts += said.lineage
            yield from (("scale", band) for band in bands_in("; ".join(said.resolutions)))
