"""What METS says of each file: its size, checksum, format and encryption."""

from collections import defaultdict

from fondsite.fixity import Stated, check
from fondsite.problems import Problem, warning
from fondsite.read.model import File
from fondsite.read.package.layout import Layout
from fondsite.read.package.mets import Mets
from fondsite.read.xml import attributes, descendants


def read_manifest(mets: Mets, files: dict[str, File], layout: Layout, problems: list[Problem]) -> None:
    """The payload is checked later, as it is copied. The rest is checked here."""
    stated: defaultdict[str, tuple[Stated, ...]] = defaultdict(tuple)
    for path, node in mets.entries:
        named = {key: value.strip() for key, value in attributes(node).items()}
        size = int(named["size"][:20]) if named.get("size", "").isdecimal() else None
        stated[path] += (Stated(named.get("checksumtype", ""), named.get("checksum", ""), size),)
        if file := files.get(path):
            file.stated = stated[path]
            file.format = (
                f"{named.get('fileformatname', '')} {named.get('fileformatversion', '')}".strip() or file.format
            )
            file.pronom = named.get("fileformatkey") or named.get("formatregistrykey") or file.pronom
            transforms = (attributes(one).get("transformtype", "") for one in descendants(node, "transformfile"))
            file.encrypted |= any("crypt" in kind.lower() for kind in transforms)
    for path in sorted(stated.keys() - files.keys()):
        if fault := check(layout.members[path].open, stated[path]).fault:
            problems.append(warning(layout.name_of(path), None, f"{fault}. It is no data file, so nothing is held."))
