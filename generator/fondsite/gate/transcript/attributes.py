"""Attributes as the EAD download has them: in the schema's form, and with no path and no pointer to a held part."""

import re
from html import escape

from fondsite.dates.period import iso_days, read_normal
from fondsite.gate.sift import bare_name, is_address
from fondsite.public.transcript import Gap
from fondsite.read.ead.vocabulary import LINKS, POINTERS
from fondsite.read.xml import local

XLINK = "http://www.w3.org/1999/xlink"
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_LINKING = LINKS | POINTERS | {"title", "bibref", "archref", "linkgrp", "arc", "resource"}
_OF_XLINK = frozenset({"type", "href", "role", "arcrole", "title", "show", "actuate", "label", "from", "to"})
# The DTD's values for XLink's.
_BEHAVIOURS = {"onload": "onLoad", "onrequest": "onRequest"}
_BEHAVIOURS |= {f"{key}{value}": value for key in ("actuate", "show") for value in ("other", "none")}
_CHECKED = frozenset({"normal", "countrycode", "mainagencycode", "repositorycode"})
_AGENCY = re.compile(r"(?:[A-Z]{2}|[A-Za-z]|[A-Za-z]{3,4})-[A-Za-z0-9:/-]{1,11}")
_MONTH, _DAY = "(?:0[1-9]|1[0-2])", "(?:0[1-9]|[12][0-9]|3[01])"
_DATE = f"-?[0-2][0-9]{{3}}(?:{_MONTH}{_DAY}|-{_MONTH}(?:-{_DAY})?)?"
_NORMAL = re.compile(f"{_DATE}(?:/{_DATE})?")

# No XML has this character. It marks a reference, and "!" one that must stay even if empty.
_UNSETTLED = "\1"
_REFERENCE = re.compile(f'{_UNSETTLED}(!?)([\\w:]+)="([^"]*)"')
_IDENTIFIER = re.compile(r' id="([^"<>]*)"(?=[^<>]*>)')


def attribute(element: str, key: str, value: str, as_2002: bool, in_package: bool) -> tuple[str, str]:
    """Its name and its XML, or two empty strings. `as_2002` turns the DTD's form into that of EAD 2002's schema."""
    name, value = local(key), value.strip()
    if key == _XML_LANG:
        return "xml:lang", f' xml:lang="{escape(value)}"'
    is_xlink = key.startswith(f"{{{XLINK}}}") and name in _OF_XLINK
    if name == "entityref" and element in POINTERS:
        name = "href"  # The entity's declaration does not come along.
    if name in ("base", "entityref") or (key[0] == "{" and not is_xlink):
        return "", ""
    is_required = name == "href" and element.endswith("loc")
    if name == "href" and not is_address(value) and not value.startswith("#"):
        value = "" if in_package else bare_name(value)  # In a package, it may name a held file.
        if not value and not is_required:
            return "", ""
    if as_2002 and name in _CHECKED and not (value := _as_the_schema_asks(element, name, value)):
        return "", ""
    refers = name in ("target", "parent") or (name == "href" and value.startswith("#"))
    if is_xlink or (as_2002 and element in _LINKING and (name == "linktype" or name in _OF_XLINK - {"type"})):
        value = _BEHAVIOURS.get(value, value) if name in ("actuate", "show") else value
        name = f"xlink:{name.removeprefix('link')}"
    before = _UNSETTLED + "!" * is_required if refers else " "
    return name, f'{before}{name}="{escape(" ".join(value.split()))}"'


def _as_the_schema_asks(element: str, name: str, value: str) -> str:
    """The DTD took any value for these. "" where it cannot be mended."""
    if name == "countrycode":
        return value.upper()
    if name != "normal":
        return value if _AGENCY.fullmatch(value) else ""
    if element not in ("unitdate", "date") or _NORMAL.fullmatch(value):
        return value
    return "/".join(iso_days(periods)) if (periods := read_normal(value)) else ""


def settle(parts: list[str | Gap]) -> None:
    """Each reference keeps only the identifiers that the document still has."""
    unsettled = {place: xml for place, xml in enumerate(parts) if isinstance(xml, str) and _UNSETTLED in xml}
    if not unsettled:
        return
    identifiers = {one for xml in parts if isinstance(xml, str) for one in _IDENTIFIER.findall(xml)}

    def kept(match: re.Match[str]) -> str:
        targets = " ".join(one for one in match[3].split() if one.removeprefix("#") in identifiers)
        return f' {match[2]}="{targets}"' if targets or match[1] else ""

    for place, xml in unsettled.items():
        parts[place] = _REFERENCE.sub(kept, xml)
