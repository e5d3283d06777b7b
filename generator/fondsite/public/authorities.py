"""An authority record that has passed the gate, and the keys by which records cite it."""

import re
import unicodedata
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING

from fondsite.public.kinds import N_

if TYPE_CHECKING:
    from fondsite.public.records import Entry

ENTITY_TYPES = {"person": N_("Person"), "family": N_("Family"), "corporatebody": N_("Organisation")}
FACTS = {
    "date": N_("Dates"),
    "place": N_("Places"),
    "legal-status": N_("Legal status"),
    "function": N_("Functions"),
    "occupation": N_("Occupations"),
    "language": N_("Language"),
    "detail": N_("Other details"),
}
NOTES = {
    "history": N_("History"),
    "mandate": N_("Mandates"),
    "structure": N_("Structure or genealogy"),
    "context": N_("General context"),
    "note": N_("Note"),
}
ABOUT = {
    "identifier": N_("Identifier"),
    "other-identifier": N_("Other identifier"),
    "agency": N_("Maintained by"),
    "source": N_("Sources"),
}
"""The other kinds are name, relation, resource, entity-type and written-in."""

# A shorter number may well be someone else's in another list of authorities.
_DISTINCT_DIGITS = 8


@dataclass(slots=True)
class Authority:
    entries: "list[Entry]"
    """At least one is a name. The first of those is the authorised form."""

    def of(self, kind: str) -> "list[Entry]":
        return [entry for entry in self.entries if entry.kind == kind]

    def text(self, kind: str) -> str:
        return next((entry.text for entry in self.entries if entry.kind == kind), "")

    def keys(self) -> list[str]:
        others = (entry.text for entry in self.of("other-identifier"))
        distinct = [one for one in others if not one.isdecimal() or len(one) >= _DISTINCT_DIGITS]
        keys = [identifier_key(one) for one in (self.text("identifier"), *distinct) if one]
        return list(dict.fromkeys([*keys, *keys_cited(self.text("name"), "")]))


def identifier_key(identifier: str) -> str:
    return re.sub(r"^https?://(?:www\.)?|\.xml$|/$|\s", "", identifier.casefold())


@lru_cache(maxsize=16384)
def keys_cited(name: str, identifier: str) -> tuple[str, ...]:
    """What to look a name up by, in order. Its words count only where it gives no identifier."""
    if not identifier:
        words = re.findall(r"\w+", unicodedata.normalize("NFKC", name).casefold())
        return (f" {' '.join(words)}",) if words else ()
    key = identifier_key(identifier)
    last = re.split("[/#=]", key)[-1]
    return (key,) if last in (key, "") or last.isdecimal() else (key, last)
