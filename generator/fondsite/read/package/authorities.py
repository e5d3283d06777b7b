"""The authority records among a package's metadata."""

import re

from fondsite.problems import Fault, Problem, warning
from fondsite.read import xml
from fondsite.read.eac.authority import ROOTS, read_authority
from fondsite.read.model import Record
from fondsite.read.package.layout import Layout, payload_place
from fondsite.read.package.mets import Mets

_RETIRED = re.compile("SUPERSEDED|OLD|OBSOLETE|DEPRECATED|PREVIOUS")


def read_authorities(layout: Layout, mets: Mets, problems: list[Problem]) -> list[Record]:
    """A faulty one is left out with a warning, since no access depends on it."""
    retired = {one.path for one in mets.metadata if one.embedded is None and _RETIRED.search(one.status)}
    found: list[tuple[str, xml.Node | None]] = [
        (one.path, one.embedded)
        for one in mets.metadata
        if one.embedded is not None and xml.local(str(one.embedded.tag)) in ROOTS and not _RETIRED.search(one.status)
    ]
    found += (
        (path, None)
        for path, member in layout.members.items()
        if path.lower().endswith(".xml") and path not in retired and not payload_place(path)
        if xml.root_name(member.read(xml.HEAD_SIZE)) in ROOTS
    )
    records = []
    # Those of the package itself come before those of the submission that it holds.
    for path, root in sorted(found, key=lambda one: one[0].lower().split("/").count("submission")):
        try:
            records.append(read_authority(layout.parse(path) if root is None else root, layout.name_of(path), problems))
        except Fault as fault:
            problems.append(warning(fault.problem.file, fault.problem.line, f"skipped: {fault.problem.message}"))
    return [record for record in records if record]
