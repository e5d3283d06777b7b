"""Where a part of a database is held, so is every file that may have that part in it."""

from fondsite.gate.claims import UNCLAIMED, Fate, names_of, spread
from fondsite.gate.databases.scopes import own_claims
from fondsite.gate.databases.verdicts import Verdict
from fondsite.read.model import File, Subject


def hold_copies(verdicts: list[Verdict], fates: dict[str, Fate]) -> None:
    by_path = {verdict.database.path: verdict for verdict in verdicts}
    # Of several representations, the one to show is the original, if its held parts can be told from the rest.
    ranked = sorted(verdicts, key=lambda one: (bool(one.held), not one.holds_any, one.database.role == "derived"))
    for verdict in [one for one in ranked if one.holds_any]:
        own = verdict.fate
        own.held = own.held or verdict.held or "A part of the database in it is held"
        for fate in fates.values():
            other = by_path.get(fate.file.main or fate.file.path)
            if other is not verdict and _may_copy(fate, own, other is not None):
                why = "It may be another form of a database that is not all open"
                fate.held = fate.held or why
                if other and (not other.holds_any or ranked.index(other) > ranked.index(verdict)):
                    other.held = other.held or why
            elif other is None and not fate.claims:
                fate.held = fate.held or UNCLAIMED
    spread(fates)
    for fate in fates.values():
        if fate.held and fate.file.main in by_path:
            # The number of large objects would tell how many rows are held.
            fate.claims = []


def _may_copy(fate: Fate, database: Fate, is_database: bool) -> bool:
    file, original = fate.file, database.file
    if _is_made_from(file, original) or _is_made_from(original, file):
        return True
    if file.section != "data":
        return False
    if is_database and file.representation == original.representation:
        return False
    owners = {claim.standing for claim in own_claims(fate) if claim.folder is None}
    if not owners or owners & {claim.standing for claim in database.claims}:
        return True
    return not is_database and names_of(file)[1] == names_of(original)[1]


def _is_made_from(file: File, source: File) -> bool:
    return not {Subject("file", source.path), Subject("representation", source.representation)}.isdisjoint(file.sources)
