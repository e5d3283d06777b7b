"""The loose authority records. They are read before the units, so that a record's page can link to them."""

import pickle
from collections import defaultdict
from typing import NamedTuple

from fondsite.gate.authorities import pass_authority
from fondsite.problems import Problem, warning
from fondsite.publish.names.directory import Directory, claims_of, fingerprint, name_of, pages_for
from fondsite.read.discover import Address
from fondsite.read.eac.loose import read_loose


class Authorities(NamedTuple):
    directory: str
    """For `Site`."""
    records: dict[str, bytes]
    """By page. Pickled, they take a tenth of the memory until their pages are written."""
    files: dict[str, str]
    """By page."""


def load_authorities(addresses: list[Address], problems: list[Problem]) -> Authorities:
    names, found = [], []
    sharing = defaultdict(list)
    for address in addresses:
        if (record := read_loose(address, problems)) and (authority := pass_authority(record, problems)):
            names.append((name_of(authority), fingerprint(authority)))
            found.append((authority.keys(), claims_of(authority), pickle.dumps(authority), str(address)))
            sharing[name_of(authority)].append(str(address))
    for first, *others in sharing.values():
        message = f"{first} has the same identifier. Where they differ, both are published, at longer URLs."
        problems += (warning(other, None, message) for other in others)
    directory, records, files = Directory(), {}, {}
    for page, (keys, claims, packed, file) in zip(pages_for(names, ""), found, strict=True):
        directory.add(page, keys, claims)
        records[page], files[page] = packed, file
    return Authorities(directory.packed(), dict(sorted(records.items())), files)
