"""What PREMIS says of a database: whether it is the original, and where the documentation of its cube begins."""

import re
from urllib.parse import unquote

from fondsite.provenance import Event, Property
from fondsite.read.database.model import Database
from fondsite.read.model import File, Subject, Testimony
from fondsite.read.package.premis import Premis, values

_DERIVED = re.compile(r"de-?normali[sz]|^derived\b", re.I)


def trace_origins(databases: list[Database], files: dict[str, File], premis: Premis, said: list[Testimony]) -> None:
    sources = {source for file in files.values() for source in file.sources}
    for database in databases:
        file = files[database.path]
        own = {Subject("file", file.path), Subject("representation", file.representation)}
        if len(databases) == 1:
            own |= {Subject("package"), Subject("unknown")}
        facts = [one.fact for one in said if not own.isdisjoint(one.subjects)]
        words = [one.value for one in facts if isinstance(one, Property)]
        if own & sources:
            database.role = "derived" if file.is_derived else "original"
        elif file.is_derived or any(map(_DERIVED.search, words + [e.kind for e in facts if isinstance(e, Event)])):
            database.role = "derived"
        elif any(re.match(r"original\b", one, re.I) for one in words):
            database.role = "original"
    parts = {database.path for database in databases}
    documents = [file for file in files.values() if parts.isdisjoint((file.path, file.main))]
    for entity in premis.entities["object"]:
        for note in values(entity.node, "environmentdesignationnote"):
            if document := _named_in(unquote(note).replace("\\", "/").lower(), documents):
                beside = [one for one in databases if files[one.path].representation == document.representation]
                for database in beside or [one for one in databases if one.role == "derived"] or databases:
                    database.starting_document = database.starting_document or document.path


def _named_in(note: str, files: list[File]) -> File | None:
    """The file that a note names first. Of namesakes, the one of whose path it gives most."""
    found = []
    for file in files:
        parts = file.path.lower().split("/")
        if "." in parts[-1] and parts[-1] in note:
            for start in range(len(parts)):
                if match := re.search(rf"(?<![\w.-]){re.escape('/'.join(parts[start:]))}(?![\w-])", note):
                    found.append((match.end(), match.start(), file.path, file))
                    break
    return min(found)[-1] if found else None
