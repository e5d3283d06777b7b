"""Sets each database among the records of its package: whose it is, and which records speak of its tables."""

from collections.abc import Iterator

from fondsite.gate.claims import WITHHELD, Claim, Fate, names_of
from fondsite.gate.databases.names import is_table
from fondsite.gate.databases.verdicts import Verdict, apply_records, below, holds_back, table_records
from fondsite.gate.judge import Standing
from fondsite.problems import Problem
from fondsite.read.database.model import Database


def own_claims(fate: Fate) -> list[Claim]:
    """The record of a table may point at the SIARD file. It then speaks for its table only."""
    return [claim for claim in fate.claims if not is_table(claim.standing.record)]


def judge_by_records(
    databases: list[Database], fates: dict[str, Fate], root: Standing, problems: list[Problem]
) -> list[Verdict]:
    claimed = {claim.standing for one in databases for claim in fates[one.path].claims}
    owners = {claim.standing for fate in fates.values() for claim in fate.claims if not claim.is_secret}
    owners |= {claim.standing for fate in fates.values() for claim in fate.claims if claim.standing.public is None}
    verdicts = []
    for database in databases:
        fate = fates[database.path]
        claims, mine = own_claims(fate), {claim.standing for claim in fate.claims}
        records = list(_records_of_tables(root, mine, claimed, True))
        home = claims[0].standing if claims else _above(root, records)
        verdict = Verdict(database, fate, home, home.is_open and all(claim.standing.is_open for claim in claims))
        if fate.barred or any(claim.is_secret for claim in claims) or home.public is None:
            verdict.held = fate.barred or WITHHELD
        elif not any(claim.folder is None for claim in claims) and _has_held_namesake(fate, fates):
            verdict.held = "No record points at it, and it shares its stem with a held file"
        # A held record that has no file and names no table may be in any table that no open record speaks for.
        tops = [claim.standing for claim in claims] or [home if home.record.level == "database" else root]
        is_placed = bool(claims) or home.record.level == "database"
        explained = {one for record in records for one in below(record)}
        for one in (one for top in tops for one in below(top) if one not in explained):
            if is_placed:
                verdict.is_open &= one.is_open or one in owners or bool(table_records(one))
            else:
                verdict.is_open &= not holds_back(one)
        if not verdict.held:
            apply_records(verdict, records, problems)
        verdicts.append(verdict)
    return verdicts


def _records_of_tables(
    standing: Standing, mine: set[Standing], claimed: set[Standing], ours: bool
) -> Iterator[Standing]:
    """A table's record speaks of the databases of the nearest record that has any. With none above it, of all."""
    ours = standing in mine if standing in claimed else ours
    if ours and is_table(standing.record):
        yield standing
    for child in standing.children:
        yield from _records_of_tables(child, mine, claimed, ours)


def _above(root: Standing, records: list[Standing]) -> Standing:
    """The one record of level "database" that has all the records of its tables, or else the package's."""
    around = [
        one
        for one in below(root)
        if one.record.level == "database" and records and set(records) <= set(table_records(one))
    ]
    return around[-1] if around else root


def _has_held_namesake(fate: Fate, fates: dict[str, Fate]) -> bool:
    names = set(names_of(fate.file))
    return any(
        other is not fate
        and not names.isdisjoint(names_of(other.file))
        and any(claim.is_secret or not claim.standing.is_open for claim in own_claims(other) if claim.folder is None)
        for other in fates.values()
    )
