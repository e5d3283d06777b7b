"""A package becomes a `Source`."""

from fondsite.problems import Problem, warning
from fondsite.read.database.find import find_databases
from fondsite.read.database.origins import trace_origins
from fondsite.read.model import File, Record, Source
from fondsite.read.package.authorities import read_authorities
from fondsite.read.package.description import read_description
from fondsite.read.package.geodata import survey_geodata
from fondsite.read.package.header import header_fields
from fondsite.read.package.iso19139 import read_iso_metadata
from fondsite.read.package.layout import find_layout, payload_place
from fondsite.read.package.manifest import read_manifest
from fondsite.read.package.mets import read_mets
from fondsite.read.package.premis import read_premis
from fondsite.read.package.rights import read_prohibitions
from fondsite.read.package.side_files import link_side_files
from fondsite.read.package.store import Store
from fondsite.read.package.testimony import describe_files, read_testimony


def read_package(store: Store, profile: str, problems: list[Problem]) -> Source | None:
    layout = find_layout(store)
    if layout is None:
        problems.append(warning(store.name, None, "skipped: it has no METS.xml. Unpack it if it holds finding aids."))
        return None
    mets = read_mets(layout, problems)
    described = read_description(layout, mets, profile, problems)
    root = described.root if described else Record(layout.name_of(layout.mets), None, level="package")
    root.fields += header_fields(mets)
    metadata = {one.path for one in mets.metadata} | mets.documents.keys()
    files = {
        path: File(path, member.size, *place, member.open)
        for path, member in layout.members.items()
        if path not in metadata and (place := payload_place(path))
    }
    databases = find_databases(files, layout, problems)
    link_side_files(files, [database.path for database in databases])
    premis = read_premis(layout, mets, problems)
    read_manifest(mets, files, layout, problems)
    describe_files(premis, files)
    survey_geodata(files, layout, problems)
    identifiers = [name for name in (mets.identifier, *(described.identifiers if described else ())) if name]
    ancestors = tuple(name for name in mets.ancestors if name != mets.identifier)
    testimony = read_testimony(premis)
    if databases:
        trace_origins(databases, files, premis, testimony)
    return Source(
        *(store.name, identifiers, root, True, files, ancestors, read_prohibitions(premis), testimony),
        authorities=read_authorities(layout, mets, problems),
        iso_records=read_iso_metadata(layout, mets, problems),
        databases=databases,
    )
