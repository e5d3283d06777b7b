"""A SIARD file or SIARD-DK folder that is named as a source, dressed as a package of that alone."""

import io
from functools import partial
from pathlib import Path
from xml.sax.saxutils import quoteattr

from fondsite.paths import name_as_text
from fondsite.problems import Problem
from fondsite.read.package.containers import file_member, open_store
from fondsite.read.package.store import Member, Store


def is_database(path: Path) -> bool:
    if path.is_dir():
        return (path / "Indices" / "tableIndex.xml").is_file() and not (path / "METS.xml").exists()
    return path.suffix.lower() == ".siard"


def database_store(path: Path, problems: list[Problem]) -> Store:
    name = "".join(filter(str.isprintable, name_as_text((path.resolve() if path.name in ("", "..") else path).name)))
    store, place = Store(str(path), problems), f"representations/database/data/{name}"
    if folder := path.is_dir() and open_store(path, problems):
        store.members = {f"{place}/{inner}": member for inner, member in folder.members.items()}
    else:
        store.add(place, file_member(path, path.stat().st_size))
        name = name[: -len(path.suffix)]
    mets = f"<mets OBJID={quoteattr(name)} LABEL={quoteattr(name)}/>".encode()
    store.add("METS.xml", Member(len(mets), partial(io.BytesIO, mets)))
    return store
