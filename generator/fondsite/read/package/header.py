"""Who made, submitted and keeps a package, from the METS header."""

import re
from collections.abc import Iterator

from fondsite.read.model import Field
from fondsite.read.package.mets import Mets
from fondsite.read.xml import Node, attributes, descendants, text_of

_OTHER_IDENTIFIERS = {
    "REFERENCECODE": "package-code",
    "PREVIOUSREFERENCECODE": "earlier-code",
    "SUBMISSIONAGREEMENT": "agreement",
    "PREVIOUSSUBMISSIONAGREEMENT": "earlier-agreement",
}


def header_fields(mets: Mets) -> list[Field]:
    """Those of the package, and of the submission that an AIP holds."""
    said = [("package-label", mets.label), ("package-identifier", mets.identifier)]
    roots = [root for path, root in mets.documents.items() if "representations/" not in path.lower()]
    for root in roots:
        for header in descendants(root, "metshdr"):
            said += _said(header, root is roots[0])
    return [Field(kind, [text], []) for kind, text in dict.fromkeys(said)]


def _said(header: Node, is_own: bool) -> Iterator[tuple[str, str]]:
    if is_own and (day := re.match(r"\d{4}-\d\d-\d\d", attributes(header).get("createdate", ""))):
        yield "package-date", day[0]
    for agent in descendants(header, "agent"):
        if kind := _part_of(agent):
            yield from ((kind, text_of(name)) for name in descendants(agent, "name"))
    for other in descendants(header, "altrecordid"):
        if kind := _OTHER_IDENTIFIERS.get(attributes(other).get("type", "").upper().replace(" ", ""), ""):
            yield kind, text_of(other)


def _part_of(agent: Node) -> str:
    """Individuals are contact persons, whatever their role, and are never read. Nor is any agent's note."""
    named = {key: value.strip().upper() for key, value in attributes(agent).items()}
    role = named.get("otherrole", "") if named.get("role") == "OTHER" else named.get("role", "")
    if role == "ARCHIVIST":
        return "package-creator"
    if named.get("type") == "ORGANIZATION":
        return {"CREATOR": "submitter", "SUBMITTER": "submitter", "PRESERVATION": "preserver"}.get(role, "")
    return "packaging-software" if (named.get("type"), named.get("othertype")) == ("OTHER", "SOFTWARE") else ""
