"""Gives collections and records the names in their URLs.

A name comes from the record itself and never from its place among its siblings, so that it outlives changes to them.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from itertools import islice

from fondsite.public.records import Collection, PublicRecord
from fondsite.publish import urls

# "3", "1.2", "IV", "Series 4": such a code is counted anew under each parent.
_LOCAL_CODE = re.compile(
    r"\W*(?:(?:(?:sub-?)?s[eé]ries?|box|folder|file|item|vol(?:ume)?|part|no|nr|dossier|carton)\W*)?"
    r"(?:\d+(?:\W+\d+)?[a-z]?|[ivxlc]+|[a-z])\W*",
    re.I,
)


def collection_names(collection: Collection) -> Iterator[str]:
    """The name that it asks for, then longer ones for as long as another source asks for the same."""
    root = collection.root
    own = collection.identifier or root.reference or ""
    yield (name := urls.slug(own) if own else urls.slug(root.title_text, _says(root)))
    yield f"{name}_{urls.digest(f'{root.title_text} {root.reference} {root.date_text}', 6)}"
    yield f"{name}_{urls.digest(fingerprint(root), 8)}"


def name_among(names: Iterable[str], distinction: int) -> str:
    """Beyond the last name, sources that say the same are numbered."""
    *_, name = islice(names, distinction + 1)
    return f"{name}-{distinction - 1}" if distinction > 2 else name


def record_pages(root: PublicRecord) -> dict[PublicRecord, str]:
    """Each record's page within the collection, in tree order."""
    names: dict[PublicRecord, str] = {}
    stack = [(child, "", root.reference) for child in reversed(root.children)]
    while stack:
        record, place, code_above = stack.pop()
        names[record], place = _name(record, place, code_above)
        if record.children:
            stack += ((child, place, record.reference or code_above) for child in reversed(record.children))
    rivals = defaultdict(list)
    for record, name in names.items():
        rivals[name].append(record)
    for name, records in rivals.items():
        if len(records) > 1:
            seen: Counter[str] = Counter()
            for record in records:
                longer = f"{name}_{urls.digest(fingerprint(record), 8)}" if _has_more(record) else name
                seen[longer] += 1
                # Records that are alike in everything are interchangeable, so a count does no harm.
                names[record] = longer if seen[longer] == 1 else f"{longer}_{seen[longer]}"
    return {root: urls.ROOT_PAGE} | {record: urls.record_page(name) for record, name in names.items()}


def _name(record: PublicRecord, place: str, code_above: str | None) -> tuple[str, str]:
    """A record's name, and the place that it is to its children."""
    if record.identifier:
        return urls.slug(record.identifier), record.identifier
    if record.made_from:
        return urls.slug(record.title_text, f"\n{record.made_from}"), ""
    if (code := record.reference) and code != code_above:
        identity = f"{place}\n{code}" if _LOCAL_CODE.fullmatch(code) else f"\n{code}"
        return urls.slug(code, identity), identity
    return urls.slug(record.title_text, f"{place}\n{_says(record)}"), f"{place}\n{_letters(record.title_text)}"


def _has_more(record: PublicRecord) -> bool:
    """Whether there is more to a record than went into its name."""
    return bool(
        record.identifier or record.reference or record.children or record.files or record.links or record.conditions
    )


def _letters(text: str) -> str:
    return "".join(text.split())


def _says(record: PublicRecord) -> str:
    """Leaves out what changes when a record opens or closes."""
    said = sorted(_letters(entry.text) for entry in record.entries if entry.kind not in ("data", "catalogue-access"))
    return "\n".join([_letters(record.title_text), record.reference or "", *said])


def fingerprint(record: PublicRecord) -> str:
    """A digest of all that is published of a record and of those below it."""
    lines = (
        f"{one.identifier} {one.level} {_says(one)} {[entry.text for entry in one.conditions]} "
        f"{[link.url for link in one.links]} {[file.copy.key for file in one.files]} {len(one.children)}"
        for one in record.walk()
    )
    return urls.digest("".join(urls.digest(line, 16) for line in lines), 16)
