"""A record's entries, sorted under the headings of its page."""

import re
from functools import lru_cache
from typing import NamedTuple

from markupsafe import Markup

from fondsite.public.field_names import HEADINGS
from fondsite.public.headings import FACET_OF
from fondsite.public.kinds import FACTS, FINDING_AID, N_, NOTES, PROVENANCE, TERMS
from fondsite.public.records import Entry
from fondsite.public.text import Text
from fondsite.publish.html import Html
from fondsite.publish.multilingual import in_language

_SECTIONS = (FACTS, NOTES, TERMS, FINDING_AID, PROVENANCE)
_PLACES = {kind: (section, place) for section, kinds in enumerate(_SECTIONS) for place, kind in enumerate(kinds)}
# Labels that sources give and that the interface can say in its own language.
_WORDS = {"box": N_("Box"), "folder": N_("Folder"), "bulk": N_("Bulk"), "box-folder": N_("Box/folder")}
# Labels that only repeat what the heading says.
_REDUNDANT = re.compile(
    r"|inclusive|single|simple|current|(?:collection |unit ?)?(?:titles?|dates?|id|number|creators?|languages?)"
    r"(?:\(s\))?|language of (?:the )?materials?|call n\w+|id no|extent|size|quantity|repository|abstract|summary"
    r"|origination|physical description|location|cote|created|creation",
    re.I,
)


class Value(NamedTuple):
    label: str
    html: Markup


class Group(NamedTuple):
    heading: str
    values: list[Value]


@lru_cache(maxsize=4096)
def _tidy(label: str) -> str:
    label = label.strip(" :：.")
    return "" if _REDUNDANT.fullmatch(label) else label[:1].upper() + label[1:]


def label_of(entry: Entry, html: Html) -> str:
    if word := _WORDS.get(entry.label.lower()):
        return html.messages.gettext(word)
    return _tidy(entry.label)


def arrange(entries: list[Entry], html: Html, up: str) -> list[list[Group]]:
    """The facts, the notes, the terms, what is said of the finding aid, and what is said of the package."""
    sections: list[list[Group]] = [[], [], [], [], []]
    for entry in sorted(entries, key=lambda entry: _PLACES[entry.kind]) if entries[1:] else entries:
        section = _PLACES[entry.kind][0]
        kinds, groups = _SECTIONS[section], sections[section]
        heading, label = html.messages.gettext(kinds[entry.kind]), label_of(entry, html) if entry.label else ""
        if label and entry.label in HEADINGS:
            heading, label = html.messages.gettext(HEADINGS[entry.label]), ""
        elif label and (kinds is NOTES or (entry.kind == "creator" and not label.isascii())):
            heading, label = label, ""
        elif label and in_language(label).lower() == in_language(heading).lower():
            label = ""
        if not groups or groups[-1].heading != heading:
            groups.append(Group(heading, []))
        values = groups[-1].values
        if kinds is TERMS and label == next((value.label for value in reversed(values) if value.label), ""):
            label = ""
        body: Text = [html.messages.day_of(entry.text)] if entry.kind == "package-date" else entry.body
        values.append(Value(label, html.headings(entry, up) if entry.kind in FACET_OF else html.rich(body, up)))
    return sections
