"""Archives of other sizes, made from the benchmark's own."""

import re
from copy import deepcopy
from itertools import count

from lxml import etree

from fondsite.read import xml
from tests.support.sources import write

EVERY_FEATURE = """title = "Benchmark"
email = "desk@example.org"
base_url = "https://example.org/"
other_languages = ["zh-TW"]
host = "cloudflare-pages"
"""
_COMPONENT = re.compile(rb"<c(?:\d\d)?[\s>]")


def copy_of(source, folder, records=None):
    """With `records`, an even pick of the finding aids, or repeats of them under new identifiers, to about so many."""
    sizes = {path: len(_COMPONENT.findall(path.read_bytes())) + 1 for path in sorted(source.rglob("*.xml"))}
    times = (records or sum(sizes.values())) / sum(sizes.values())
    # Taken at even steps in order of size, so that large and small ones keep their shares.
    for number, path in enumerate(sorted(sizes, key=sizes.get)):
        for copy in range(round((number + 1) * times) - round(number * times)):
            mark = b"-copy-%d" % copy if copy else b""
            marked = re.sub(rb"</(eadid|recordid)>", mark + rb"\g<0>", path.read_bytes())
            write(folder, {f"{number}-{copy}.xml": marked})
    return write(folder, {"fondsite.toml": EVERY_FEATURE})


def one_huge(source, folder, components):
    """One finding aid that has the components of many."""
    files = sorted(source.rglob("*.xml"), key=lambda path: path.name[::-1])
    roots = (xml.parse(path.read_bytes(), str(path)) for _ in count() for path in files)
    whole, left = (
        etree.fromstring("<ead><archdesc><did><unittitle>All</unittitle></did><dsc/></archdesc></ead>"),
        components,
    )
    for number, root in enumerate(roots):
        for top in (one for dsc in root.iter("{*}dsc") for one in dsc if re.fullmatch(r"c\d*", xml.local(one.tag))):
            whole[0][1].append(top := deepcopy(top))
            for node in top.iter(etree.Element):
                left -= bool(re.fullmatch(r"c\d*", xml.local(node.tag)))
                if node.get("id"):
                    node.set("id", f"{node.get('id')}-{number}")
            if left <= 0:
                return write(
                    folder, {"all.xml": etree.tostring(whole, encoding="utf-8"), "fondsite.toml": EVERY_FEATURE}
                )


def change_one(folder):
    """Adds a record to the finding aid of middling size, which renumbers all that come after it."""
    files = sorted(
        (path for path in folder.glob("*.xml") if b"</dsc>" in path.read_bytes()), key=lambda one: one.stat().st_size
    )
    path = files[len(files) // 2]
    path.write_bytes(path.read_bytes().replace(b"</dsc>", b"<c><did><unittitle>Added</unittitle></did></c></dsc>", 1))
