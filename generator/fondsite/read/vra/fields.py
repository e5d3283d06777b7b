"""What each of VRA's sets becomes, but for rights and relations."""

import re
from collections.abc import Iterator

from fondsite.read.ead import taiwan
from fondsite.read.ead.vocabulary import OTHER_CODE
from fondsite.read.model import LOCATION, Element, Field, Text
from fondsite.read.vra.parts import SUMMARIES, Part

# Sets whose display is read, and whose members add what it leaves out. The labels are those of `public.field_names`.
_PROSE = {
    "description": ("scope", ""),
    "material": ("material", "Material"),
    "technique": ("material", "Technique"),
    "measurements": ("extent", "Measurements"),
    "inscription": ("note", "Inscription"),
    "stateedition": ("material", "State or edition"),
    "source": ("note", "Source"),
    "textref": ("bibliography", ""),
    "location": ("originals", ""),
    "language": ("language", ""),
}
# Sets whose members are terms, and whose display lists them between semicolons.
_TERMS = {
    "subject": ("subject", ""),
    "worktype": ("genre", ""),
    "type": ("genre", ""),
    "styleperiod": ("period", "Style or period"),
    "culturalcontext": ("subject", "Cultural context"),
}
_TERM_TYPES = {"personalname": "person", "corporatename": "organisation", "familyname": "family", "othername": "name"}
_TERM_TYPES |= {"geographicplace": "place", "builtworkplace": "place", "otherplace": "place"}
_MEASURES = {"scale": "Scale", "color": "Colour", "colour": "Colour", "duration": "Duration", "runningtime": "Duration"}
_MEASURES |= {"projection": "Projection", "project": "Projection"}
_YEAR = re.compile(r"(-?)(\d{1,4})((?:-\d\d){0,2})")


def fields_of(name: str, members: list[Part]) -> Iterator[Field]:
    """`name` is the set's, without "Set"."""
    shown = [one for one in members if one.name == "display" and one.words]
    indexed = [one for one in members if one.name not in SUMMARIES and one.words]
    if name == "title":
        for one in sorted(indexed, key=lambda one: one.named.get("pref") != "true"):
            yield Field("title", one.text(), [], one.marks)
        yield from (Field("title", one.text(), [], one.marks) for one in shown if _adds(one, indexed))
    elif name in ("agent", "creator"):
        yield from _agents(shown, indexed)
    elif name == "date":
        yield from _dates(shown, indexed)
    elif name == "identifier":
        yield from (_code(one, one.type) for one in indexed or shown)
    elif name in _TERMS:
        yield from _terms(*_TERMS[name], shown, indexed)
    else:
        yield from _prose(name, shown, indexed)
    yield from (Field("note", one.text(), [], one.marks) for one in members if one.name == "notes")


def _adds(part: Part, others: list[Part]) -> bool:
    """Whether it has words that the others lack. Marked ones do not count, since they may not be published."""
    known = " ".join(words for one in others for words in _words_in(one))
    return any(words not in known for words in _words_in(part, part.marks))


def _words_in(part: Part, marks: int = 0) -> list[str]:
    return [one.own_words.casefold() for one in part.walk() if one.marks == marks and one.own_words]


def _agents(shown: list[Part], indexed: list[Part]) -> Iterator[Field]:
    for agent in indexed:
        roles = ", ".join(one.words for one in agent.children("attribution", "role") if one.marks == agent.marks)
        role = roles.strip(", ") or agent.named.get("role", "")
        for name in agent.children("name") or ([] if len(agent.node) else [agent]):
            body: Text = [Element("name", name.text(), name.named.get("refid", "").strip())]
            if role.lower() in ("recipient", "收受者"):
                yield Field("creator", body, ["收受者"], name.marks)
            else:
                yield Field("creator", [Element("role", body, role)] if role else body, [], name.marks)
    is_named = any(_words_in(one) for one in indexed)
    for one in shown:
        if _adds(one, indexed):
            yield Field("caption" if is_named else "creator", one.text(), ["Attribution"] * is_named, one.marks)


def _dates(shown: list[Part], indexed: list[Part]) -> Iterator[Field]:
    spans = []
    for one in indexed:
        ends = [end.words for end in one.children("earliestdate", "latestdate") if end.words and end.marks == one.marks]
        years = [_YEAR.fullmatch(end) for end in ends]
        normal = "/".join("0001" if year[1] else year[2].zfill(4) + year[3] for year in years if year)
        is_ancient = bool(years and years[-1] and years[-1][1])
        text: Text = ["–".join(dict.fromkeys(ends))] if ends else one.text()
        spans.append((text, normal if all(years) else "", is_ancient, one.marks))
    if display := next((one for one in shown if not one.marks), None):
        public = [span for span in spans if not span[3]]
        normal = ",".join(span[1] for span in public if span[1] and not span[2])
        spans = [(display.text(), normal, bool(public) and all(span[2] for span in public), 0)]
    for text, normal, is_ancient, marks in spans:
        # The calendar of the search begins with the year 1, and "3200 BCE" must not be read as a year of it.
        yield (
            Field("period", text, [], marks)
            if is_ancient
            else Field("date", [Element("own-date", text, normal)], [], marks)
        )


def _terms(kind: str, label: str, shown: list[Part], indexed: list[Part]) -> Iterator[Field]:
    terms = [term for one in indexed for term in one.children("term") or [one]]
    known = {term.words.casefold() for term in terms if not term.marks}
    for term in terms:
        if kind != "genre" or not level_in(term.words):
            yield Field(_TERM_TYPES.get(term.type.lower(), kind), term.text(), [label], term.marks)
    for one in shown:
        for words in dict.fromkeys(map(str.strip, re.split("[;；、]", one.own_words))):
            if words.casefold() not in known and not level_in(words):
                yield Field(kind, [words], [label], one.marks)


def level_in(words: str) -> str:
    """Taiwan's levels are told from kinds of work by their Chinese names."""
    return "" if words.isascii() else taiwan.level_of(words)


def _prose(name: str, shown: list[Part], indexed: list[Part]) -> Iterator[Field]:
    kind, label = _PROSE.get(name, ("note", name.capitalize()))
    yield from (Field(kind, one.text(), [label], one.marks) for one in shown)
    for one in indexed:
        if name in ("location", "textref") and (found := list(_places_and_codes(one))):
            yield from found
        elif name == "measurements" and (own := _MEASURES.get(one.type.lower()) or one.type * (not one.type.isascii())):
            yield Field("material", _measured(one, ""), [own], one.marks)
        elif _adds(one, shown):
            yield Field(kind, _measured(one, one.type) if name == "measurements" else one.text(), [label], one.marks)


def _measured(part: Part, of: str) -> Text:
    unit = part.named.get("unit", "")
    return [Element("join", [Element("plain", part.text()), unit, f"({of})" if of else ""], " ")]


def _places_and_codes(part: Part) -> Iterator[Field]:
    names = part.children("name")
    for one in part.children("refid"):
        label = next((name.words for name in names if not name.marks and _is_code(name.words)), one.type)
        if part.name == "location" or _is_code(label):
            yield _code(one, label)
    for one in names if part.name == "location" else ():
        is_keeper = part.type.lower() == "repository" and one.type.lower() != "geographic"
        kind = "repository" if is_keeper else "place" if one.type.lower() == "geographic" else "originals"
        yield Field(kind, one.text(), [], one.marks)


def _is_code(label: str) -> bool:
    return label == "檔號" or taiwan.code_part(label) is not None


def _code(part: Part, label: str) -> Field:
    if part.marks & LOCATION:
        return Field("location", part.text(), [], part.marks)
    kind, label = taiwan.code_part(label) or ("other-code" if OTHER_CODE.search(label) else "code", "")
    return Field(kind, part.text(), [label], part.marks)
