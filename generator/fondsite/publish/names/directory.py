"""Which page a name leads to. `Site` has that of the loose authority records, and a package adds its own."""

import json
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache

from fondsite.public.authorities import Authority, identifier_key, keys_cited
from fondsite.publish import urls
from fondsite.publish.outline import Outline

FOLDER = "names/"


@dataclass(slots=True)
class Directory:
    pages: dict[str, list[str]] = field(default_factory=dict)
    """By key, and from the site's root. Several where authority records share a key."""
    claims: dict[str, list[list[str]]] = field(default_factory=dict)
    """By what a resource relation points at: the page of its authority record, and the type of the relation."""

    def add(self, page: str, keys: Iterable[str], claims: Iterable[tuple[str, str]]) -> None:
        for key in keys:
            self.pages[key] = sorted({*self.pages.get(key, ()), page})
        for target, role in claims:
            self.claims[target] = sorted([*self.claims.get(target, ()), [page, role]])

    def find(self, name: str, identifier: str) -> list[str]:
        """Words alone lead nowhere if they are the name of several."""
        for key in keys_cited(name, identifier) if self.pages else ():
            if pages := self.pages.get(key):
                return pages if identifier or len(pages) == 1 else []
        return []

    def without(self, pages: set[str]) -> "Directory":
        return Directory({key: [one for one in found if one not in pages] for key, found in self.pages.items()})

    def packed(self) -> str:
        """One string, which costs little to send to each unit and to compare."""
        return json.dumps([self.pages, self.claims], sort_keys=True, ensure_ascii=False) if self.pages else ""


@lru_cache(maxsize=2)
def unpacked(packed: str) -> Directory:
    return Directory(*json.loads(packed)) if packed else Directory()


def claims_of(authority: Authority) -> set[tuple[str, str]]:
    """Each thing that a resource relation may mean: a reference code, a collection, or a record in a collection."""
    claims = set()
    for entry in authority.of("resource"):
        address, _, part = entry.text.partition("#")
        for name in (address, address.rstrip("/").rpartition("/")[2].removesuffix(".xml")):
            claims.add((f"{urls.collection(urls.slug(name))}#{part}", entry.label))
        if not entry.text.isdecimal():
            claims.add((identifier_key(entry.text), entry.label))
    return claims


def name_of(authority: Authority) -> str:
    return urls.slug(authority.text("identifier") or authority.text("name"))


def fingerprint(authority: Authority) -> str:
    """Leaves out the resource relations, which may point at withheld records."""
    return urls.digest(repr([entry for entry in authority.entries if entry.kind != "resource"]), 8)


def pages_for(names: list[tuple[str, str]], folder: str) -> list[str]:
    """For each name and fingerprint, a page. Records with one identifier get longer URLs, unless they say the same."""
    rivals = Counter(name for name, _ in set(names))
    return [f"{folder}{FOLDER}{name}{f'_{more}' if rivals[name] > 1 else ''}.html" for name, more in names]


def packaged(outline: Outline, site: Directory) -> dict[str, Authority]:
    """The authority records in a collection's packages, by page. The archive's own record of a name replaces them."""
    if outline.nodes[0].record.package is None:
        return {}
    found = [one for node in outline.nodes for one in node.record.authorities]
    own = [one for one in found if identifier_key(one.text("identifier")) not in site.pages]
    return dict(zip(pages_for([(name_of(one), fingerprint(one)) for one in own], outline.folder), own, strict=True))


def directory_for(outline: Outline, packed: str) -> Directory:
    site = unpacked(packed)
    if not (own := packaged(outline, site)):
        return site
    directory = Directory(dict(site.pages), dict(site.claims))
    for page, authority in own.items():
        directory.add(page, authority.keys(), claims_of(authority))
    return directory
