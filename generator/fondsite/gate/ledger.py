"""Keeps the findings while the records of a source are judged."""

from datetime import date

from fondsite.gate.describe import Description
from fondsite.gate.findings import Conflict, Decision, Findings, HeldPart, Unclassified
from fondsite.gate.inheritance import Ruling, Verdict
from fondsite.problems import place
from fondsite.public.text import clip
from fondsite.read.model import INTERNAL, Record

MARKED_INTERNAL = 'Marked audience="internal"'


class Ledger:
    def __init__(self) -> None:
        self.findings = Findings()
        self._decisions: dict[tuple[Ruling, str, date | None], Decision] = {}
        self._unclassified: dict[str, Unclassified] = {}

    def unread(self, statement: str, file: str, line: int) -> None:
        if statement not in self._unclassified:
            self._unclassified[statement] = Unclassified(statement, file, line)
            self.findings.unclassified.append(self._unclassified[statement])
        self._unclassified[statement].occurrences += 1

    def withheld(self, about: Description, ruling: Ruling, opens: date | None, records: int) -> None:
        title = clip(about.title_text, 200)
        decision = Decision("withheld", ruling.reason, ruling.file, ruling.line, title, about.reference, opens, records)
        self.findings.decisions.append(decision)
        self._count_unread(ruling, records)

    def published(self, record: Record, about: Description, verdict: Verdict) -> None:
        access, ruling = verdict.access, verdict.ruling
        decision = self._decisions.get(key := (ruling, access.status, access.opens))
        if decision is None:
            title = clip(about.title_text, 200)
            decision = Decision(
                access.status, ruling.reason, ruling.file, ruling.line, title, about.reference, access.opens
            )
            self._decisions[key] = decision
            self.findings.decisions.append(decision)
        decision.records += 1
        if access.status == "unclassified":
            self._count_unread(ruling, 1)
        for text in about.unread_dates:
            reason = f"The date of “{clip(about.title_text, 80)}”"
            self.findings.unread_dates.append(HeldPart(clip(text, 80), reason, record.file, record.line))
        for field in record.fields:
            if field.marks & INTERNAL and not field.kind.startswith("aid-"):
                name = f"{field.kind} of “{clip(about.title_text, 80)}”"
                self.findings.internal_parts.append(HeldPart(name, MARKED_INTERNAL, record.file, record.line))

    def conflict(self, overruled: Ruling, verdict: Verdict) -> None:
        above = verdict.ruling
        message = (
            f"“{clip(overruled.title, 80)}” has {overruled.reason}, but stays {verdict.access.status} under "
            f"“{clip(above.title, 80)}” ({place(above.file, above.line)}): {above.reason}"
        )
        self.findings.conflicts.append(Conflict(message, overruled.file, overruled.line))

    def _count_unread(self, ruling: Ruling, records: int) -> None:
        for statement in ruling.unread:
            if statement in self._unclassified:
                self._unclassified[statement].records += records
