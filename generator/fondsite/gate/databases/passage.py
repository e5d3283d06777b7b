"""Gives published records the open parts of their databases, and holds the files that have the rest."""

from dataclasses import replace
from datetime import date

from fondsite.config.options import Config
from fondsite.gate.claims import Fate
from fondsite.gate.databases.copies import hold_copies
from fondsite.gate.databases.keys import link_tables, places
from fondsite.gate.databases.logins import WithoutLogin
from fondsite.gate.databases.scopes import judge_by_records, own_claims
from fondsite.gate.databases.sieve import Sieve, kept_columns
from fondsite.gate.databases.verdicts import Verdict, apply_rules
from fondsite.gate.databases.views import open_views
from fondsite.gate.findings import HeldPart
from fondsite.gate.judge import Judge
from fondsite.problems import Problem, place
from fondsite.public.databases import Carrier, PublicDatabase, PublicTable
from fondsite.read.database.model import Table
from fondsite.relational import About


def pass_databases(judge: Judge, all_fates: list[Fate], config: Config, day: date, problems: list[Problem]) -> None:
    source, fates = judge.source, {fate.file.path: fate for fate in all_fates}
    verdicts = judge_by_records(source.databases, fates, judge.standings[0], problems)
    own_holds = _held_on_their_own(verdicts, fates)
    for verdict in verdicts:
        judge.rules.used.update(apply_rules(verdict, source, config, day, problems))
        for table in verdict.database.tables:
            if table.path in own_holds:
                verdict.tables.setdefault(table, "The file with its rows is held")
            elif not verdict.is_open and table not in verdict.records:
                verdict.tables.setdefault(table, "No open record speaks for it, and not all of its database is open")
            elif not kept_columns(table, verdict.cuts.get(table, [])):
                verdict.tables.setdefault(table, "Rules hold all of its columns")
    hold_copies(verdicts, fates)
    for verdict in verdicts:
        _attach(verdict, judge, fates, own_holds, config.file or "", problems)
        if (login := verdict.database.login) is not None and not verdict.fate.held:
            file = verdict.fate.file
            verdict.fate.file = replace(file, open=WithoutLogin(file, login).open, stated=())
            message = "it downloads without the connection and the users that its metadata records."
            problems.append(Problem("note", f"{source.name}/{file.path}", None, message))


def _attach(
    verdict: Verdict,
    judge: Judge,
    fates: dict[str, Fate],
    own_holds: set[str],
    config_file: str,
    problems: list[Problem],
) -> None:
    database, record, file = verdict.database, verdict.home.public, f"{judge.source.name}/{verdict.database.path}"
    if verdict.held or not record:
        return
    judge.ledger.findings.internal_parts += _held_parts(verdict, file, config_file)
    shown = {
        table: _public(
            table, verdict, Sieve(table, verdict.cuts.get(table, []), own_holds, file, config_file, problems)
        )
        for table in database.tables
        if table not in verdict.tables
    }
    if not shown and (verdict.holds_any or not database.views):
        return
    link_tables(shown, verdict, config_file, problems)
    paths = [database.path, *(table.path for table in shown if table.path)]
    carriers = [Carrier(path, fates[path].file.open, fates[path].file.stated) for path in paths]
    public = PublicDatabase(About(), list(shown.values()), [], carriers, False)
    if verdict.is_open:
        claim = next(iter(own_claims(verdict.fate)), None)
        public.about, public.role = database.about, database.role or (claim.pointer.role if claim else "")
        public.views = open_views(database.views, (table.name for table in (*verdict.tables, *verdict.cuts)))
        is_its_own = record.level == "database" or (claim is not None and claim.folder is None)
        public.needs_record = not is_its_own or bool(record.databases)
        if (start := fates.get(database.starting_document)) and not start.held:
            public.starting_document = start.file.path
    public.is_rewritten = database.login is not None and not verdict.fate.held
    record.databases += (public,)


def _held_on_their_own(verdicts: list[Verdict], fates: dict[str, Fate]) -> set[str]:
    """The files that would be held even if their database were all open."""
    shared = [claim for verdict in verdicts for claim in verdict.fate.claims]
    return {
        path
        for path, fate in fates.items()
        if fate.barred or any((one.is_secret or not one.standing.is_open) and one not in shared for one in fate.claims)
    }


def _public(table: Table, verdict: Verdict, sieve: Sieve) -> PublicTable:
    columns = tuple(table.columns[place] for place in kept_columns(table, sieve.rules))
    primary = places(table.primary_key, columns)
    unique = dict.fromkeys(places(key, columns) for key in table.unique_keys)
    told = [rule for rule in sieve.rules if rule.status != "withheld"]
    return PublicTable(
        *(table.schema, table.name, table.description, columns, primary),
        unique_keys=tuple(key for key in unique if key and key != primary),
        batches=sieve.batches,
        record=verdict.records[table].public if table in verdict.records else None,
        lacks_columns=any(not rule.values for rule in told),
        lacks_rows=any(rule.values for rule in told),
    )


def _held_parts(verdict: Verdict, file: str, config_file: str) -> list[HeldPart]:
    parts = [HeldPart(f"table “{table.name}”", why, file, None) for table, why in verdict.tables.items()]
    for table, rules in verdict.cuts.items():
        for rule in rules:
            name = f"rows of “{table.name}”" if rule.values else f"column “{rule.column}” of “{table.name}”"
            parts.append(HeldPart(name, f"The rule {rule} at {place(config_file, rule.line)}", file, None))
    return parts
