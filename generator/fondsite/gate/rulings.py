"""The conditions that one record sets: by its statements, by config rules, and for a package by its surroundings."""

from dataclasses import dataclass, replace
from datetime import date

from fondsite.config.options import Config, Rule
from fondsite.gate.describe import Description
from fondsite.gate.inheritance import Context, Ruling
from fondsite.gate.ledger import Ledger
from fondsite.gate.reading import NOTHING, Reading, closed_through
from fondsite.gate.rules import Rules, reading_of
from fondsite.gate.sift import sift
from fondsite.gate.statements import wording_of
from fondsite.problems import place
from fondsite.public.kinds import CODES
from fondsite.public.records import Origin
from fondsite.public.text import clip, plain
from fondsite.read.model import INTERNAL, Prohibition, Record, Source, Statement


def in_force(right: Prohibition, day: date) -> bool:
    return (right.first or date.min) <= day <= (right.last or date.max)


@dataclass
class Rulings:
    source: Source
    config: Config
    day: date
    missing_parent: str | None
    rules: Rules
    ledger: Ledger

    def add(self, record: Record, about: Description, origin: Origin, context: Context) -> Context:
        """The context with the record's own conditions in it."""
        blank = Ruling(NOTHING, origin, "", record.file, record.line, about.title_text, about.reference)
        content = self._stated([one for one in record.statements if one.governs == "content"], blank)
        search = self._stated([one for one in record.statements if one.governs == "description"], blank)
        rules = self.naming(record, about)
        if rules:
            reading, reason = (
                reading_of(rules),
                f"The rule {rules[0]} at {place(self.config.file or '', rules[0].line)}",
            )
            if reading.status == "open" or content.reading == NOTHING:
                content = replace(
                    blank, reading=reading, reason=reason, origin=replace(origin, basis="rule", conditions=())
                )
            else:
                # A rule that holds back adds to the record's own statement. It never loosens it.
                content = replace(content, reading=content.reading & reading, reason=f"{reason}, and {content.reason}")
        if search.reading != NOTHING:
            search = replace(search, reason=f"檢索限制 (search restriction) {search.reason}")
            context = replace(context, description_terms=(search, *context.description_terms))
        if content.reading.withholds:
            context = replace(context, description_terms=(content, *context.description_terms))
        elif content.reading != NOTHING:
            context = context.under(content, self.day)
        return self._for_package(blank, rules, context) if record is self.source.root else context

    def naming(self, record: Record, about: Description) -> list[Rule]:
        """The rules that name a record."""
        if not self.rules.name_records:
            return []
        codes = [plain(sift(one.body, 0)) for one in record.fields if one.kind in CODES and "number" not in one.kind]
        identifiers = [record.identifier, *(self.source.identifiers if record is self.source.root else ())]
        return self.rules.for_record(about.reference, codes, identifiers) + self.rules.for_table(record, self.source)

    def _stated(self, statements: list[Statement], ruling: Ruling) -> Ruling:
        for statement in statements:
            wording = wording_of(statement, ruling.title)
            reading, rules = self.rules.read(wording)
            if reading.status == "open" and not self._opens_in_public(statement, ruling.title):
                reading = replace(reading, status=None)
            if reading.status == "unclassified":
                self.ledger.unread(wording.quoted, ruling.file, statement.line)
                ruling = replace(ruling, unread=(*ruling.unread, wording.quoted))
            if reading != NOTHING:
                by = f", by the rule at {place(self.config.file or '', rules[0].line)}" if rules else ""
                reason = "; ".join(filter(None, (ruling.reason, f"“{clip(wording.quoted, 200)}”{by}")))
                joint = ruling.reading & reading
                line = statement.line if joint != ruling.reading else ruling.line
                ruling = replace(ruling, reading=joint, reason=reason, line=line)
        return ruling

    def _opens_in_public(self, statement: Statement, title: str) -> bool:
        """Internal words can hold back, but they cannot open."""
        return (
            not statement.marks & INTERNAL
            and self.rules.read(wording_of(statement, title, INTERNAL))[0].status == "open"
        )

    def _for_package(self, blank: Ruling, rules: list[Rule], context: Context) -> Context:
        if self.missing_parent is not None and not rules:
            reason = f'Its parent package "{self.missing_parent}" is missing or faulty, so its conditions are unknown'
            origin = replace(blank.origin, basis="missing-parent", conditions=())
            orphan = replace(blank, reading=Reading("unclassified"), origin=origin, reason=reason)
            context = context.under(orphan, self.day, binding=True)
        for right in self.source.prohibitions:
            if not right.files and in_force(right, self.day):
                reading = closed_through(right.last) if right.last else Reading("restricted")
                origin = replace(blank.origin, basis="rights", conditions=())
                held = Ruling(
                    reading, origin, "A PREMIS right disallows dissemination", right.file, right.line, blank.title
                )
                context = context.under(held, self.day, binding=True)
        return context
