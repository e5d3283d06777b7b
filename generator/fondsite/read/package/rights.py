"""PREMIS rights that disallow dissemination or publication."""

import re
from datetime import date

from fondsite.dates.period import read_normal
from fondsite.read.model import Prohibition
from fondsite.read.package.premis import Entity, Premis, value, values
from fondsite.read.xml import Node, descendants

_ACT = re.compile(r"dissemin|publi|display|distribut|\baccess|\ball\b", re.I)
_DISALLOWED = re.compile(
    r"disallow|den(y|ied)|prohibit|forbid|\bnot\b|\bno\b(?! restriction)|false|embargo|closed", re.I
)


def read_prohibitions(premis: Premis) -> list[Prohibition]:
    found = []
    for path, root in premis.documents.items():
        for granted in descendants(root, "rightsgranted"):
            acts, restrictions = values(granted, "act"), values(granted, "restriction")
            terms = descendants(granted, "termofrestriction")
            disallowed = any(map(_DISALLOWED.search, restrictions)) or (terms and not restrictions)
            statement = granted.getparent()
            if disallowed and any(map(_ACT.search, acts)) and statement is not None:
                links = values(statement, "linkingobjectidentifiervalue")
                subjects = [one for link in links for one in premis.named(link, Entity(statement, path, root))]
                # Unless each of its objects is known to be one file, it covers the whole package.
                covered = tuple(one.name for one in subjects) if all(one.kind == "file" for one in subjects) else ()
                term = (terms or descendants(granted, "termofgrant") or [granted])[0]
                first, last = _day(term, "startdate", 0), _day(term, "enddate", 1)
                found.append(Prohibition(first, last, covered, premis.layout.name_of(path), granted.sourceline))
    return found


def _day(term: Node, name: str, end: int) -> date | None:
    periods = read_normal(value(term, name), 9998)
    return periods[0][end] if periods else None
