"""Packages that name their parent form one tree."""

from collections import defaultdict
from collections.abc import Sequence

from fondsite.public.records import Origin, PublicRecord
from fondsite.public.text import find, natural_key


def join_family(members: Sequence[tuple[PublicRecord, int | None]]) -> PublicRecord:
    """Each package comes after its parent, and with its parent's place in the sequence."""
    trails: list[tuple[PublicRecord, ...]] = []
    below = defaultdict(list)
    for root, parent in members:
        above = () if parent is None else trails[parent]
        trails.append((*above, root))
        if above:
            _move(root, above)
            below[above[-1]].append(root)
    for parent_root, roots in below.items():
        parent_root.children += sorted(roots, key=_order)
    return members[0][0]


def _order(root: PublicRecord) -> tuple[object, ...]:
    """Nothing in the packages gives an order, and the names of their files must not."""
    files = [file.copy.key for record in root.walk() for file in record.files]
    return natural_key(root.title_text), root.package, [entry.text for entry in root.entries], files


def _move(root: PublicRecord, above: tuple[PublicRecord, ...]) -> None:
    """Counts depths from the new root, and makes the package's own identifiers unique in the whole tree."""
    scope = root.package or root.title_text
    origins: set[Origin] = set()
    for record in root.walk():
        origins.add(record.access.origin)
        record.identifier = record.identifier and f"{scope}/{record.identifier}"
        record.made_from = record.made_from and f"{scope}/{record.made_from}"
        for entry in (*record.entries, *record.conditions):
            for span in find(entry.body, ("reference",)):
                span.value = f"{scope}/{span.value}"
    root.identifier = root.package or root.identifier
    for origin in origins:
        if origin.depth is not None:
            origin.depth += len(above)
        elif origin.basis != "default":
            origin.depth = max((n for n, one in enumerate(above) if one.title_text == origin.title), default=None)
