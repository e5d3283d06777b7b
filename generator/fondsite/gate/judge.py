"""Decides, record by record, whether the description is published and what the content's status is."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date
from itertools import islice

from fondsite.config.options import Config
from fondsite.gate.describe import Description, describe, entry_of
from fondsite.gate.inheritance import Context, Ruling, Verdict
from fondsite.gate.ledger import MARKED_INTERNAL, Ledger
from fondsite.gate.reading import NOTHING, Reading
from fondsite.gate.rules import Rules
from fondsite.gate.rulings import Rulings
from fondsite.gate.statements import wording_of
from fondsite.public.records import Entry, Origin, PublicRecord
from fondsite.public.text import find
from fondsite.read import model
from fondsite.read.model import Element, Field, Record, Source

_STAFF_DETAILS = {"locations": model.LOCATION, "cataloguers": model.CATALOGUER, "prices": model.PRICE}


@dataclass(slots=True, eq=False)
class Standing:
    """A record, and what became of it."""

    record: Record
    public: PublicRecord | None
    """None for a withheld record."""
    only_inherited: bool = False
    """Whether nothing holds it back but a restricted or unclassified statement higher up."""
    children: "list[Standing]" = field(default_factory=list)

    @property
    def is_open(self) -> bool:
        return self.public is not None and self.public.access.status == "open"


def hidden_marks(config: Config) -> int:
    return model.INTERNAL | sum(mark for name, mark in _STAFF_DETAILS.items() if name not in config.access.show)


class Judge:
    def __init__(self, source: Source, config: Config, day: date, missing_parent: str | None) -> None:
        self.source, self.options, self.day = source, config.access, day
        self.ledger = Ledger()
        self.rules = Rules(config.access.rules)
        self.rulings = Rulings(source, config, day, missing_parent, self.rules, self.ledger)
        self.hidden = hidden_marks(config)
        self.standings: list[Standing] = []
        """Every record of the source, in tree order."""
        self.handed_down = Context(withheld=True)
        self._last: tuple[Context, tuple[Verdict, Ruling | None]] | None = None
        reason = "No statement applies" + ("" if self.options.default == "open" else ", so the config's default does")
        root = source.root
        self.default = Ruling(Reading(self.options.default), Origin("default"), reason, root.file, root.line)

    def judge(self, record: Record, context: Context, depth: int = 0, language: str = "") -> Standing:
        in_package = self.source.is_package
        hidden = self.hidden | (model.DOCUMENT_DATA if in_package else 0)
        about = describe(record, hidden, context.code_parts, in_package)
        if record.internal or context.withheld:
            reason = MARKED_INTERNAL if record.internal else "A package above it is withheld"
            return self._withhold(record, context, Ruling(NOTHING, Origin("rule"), reason, record.file, record.line))
        conditions = self._shown(record, "content", hidden) if record.statements else ()
        context = self._own_context(record, about, conditions, context, depth)
        for ruling in context.description_terms:
            status, opens = ruling.reading.on(self.day, context.last_year) or ("open", None)
            if ruling.reading.withholds or status != "open":
                return self._withhold(record, context, ruling, opens)
        verdict, overruled = self._verdict(context)
        access = verdict.access
        if access.status == "closed" and self.options.withhold_closed:
            reason = f"Closed, and withhold_closed is set: {verdict.ruling.reason}"
            return self._withhold(record, context, replace(verdict.ruling, reason=reason), access.opens)

        self.ledger.published(record, about, verdict)
        if overruled and overruled.origin.depth == depth:
            self.ledger.conflict(overruled, verdict)
        if in_package and access.status == "open":
            about.entries = describe(record, self.hidden, context.code_parts, in_package).entries
        if record.statements:
            about.entries += self._shown(record, "description", hidden)
        if record.in_profile:
            about.entries += _captions(record, about, hidden)
        if depth == 0:
            self.handed_down = context.for_packages_below()
            language = _language_of_finding_aid(about.entries)
        language = record.language or language
        public = PublicRecord(record.identifier, record.level, language, about.title, about.title_text, access)
        public.reference, public.date_text, public.periods = about.reference, about.date_text, about.periods
        public.entries, public.conditions, public.in_profile = about.entries, conditions, record.in_profile

        inherited = access.origin.basis == "statement" and access.origin.depth != depth
        standing = Standing(record, public, inherited and context.barrier is None and access.status != "closed")
        self.standings.append(standing)
        for child in record.children:
            standing.children.append(below := self.judge(child, context, depth + 1, language))
            if below.public:
                public.children.append(below.public)
        return standing

    def _verdict(self, context: Context) -> tuple[Verdict, Ruling | None]:
        """Siblings mostly have the very same context."""
        if self._last is None or self._last[0] is not context:
            self._last = context, context.verdict(self.day, self.default)
        return self._last[1]

    def _own_context(
        self, record: Record, about: Description, conditions: tuple[Entry, ...], context: Context, depth: int
    ) -> Context:
        if record.statements or self.rules.name_records or depth == 0:
            context = self.rulings.add(record, about, Origin("statement", depth, about.title_text, conditions), context)
        # Most records are leaves under no rolling term, and nothing would ask for their last year.
        rulings = context.rulings + context.description_terms
        if record.children or depth == 0 or any(ruling.reading.years is not None for ruling in rulings):
            context = replace(context, last_year=about.last_year(context.last_year), code_parts=about.code_parts)
        return context

    def _shown(self, record: Record, governs: str, hidden: int) -> tuple[Entry, ...]:
        kind = "access" if governs == "content" else "catalogue-access"
        name = ("應用限制" if governs == "content" else "檢索限制") if record.in_profile else ""
        fields = (
            Field(kind, one.body, [Element("first", [*one.heading, name])], one.marks)
            for one in record.statements
            if one.governs == governs
        )
        return tuple(entry for one in fields if (entry := entry_of(one, hidden)))

    def _withhold(self, record: Record, context: Context, ruling: Ruling, opens: date | None = None) -> Standing:
        before = len(self.standings)
        standing = self._withhold_tree(record, context.code_parts)
        self.ledger.withheld(
            describe(record, 0, context.code_parts, False), ruling, opens, len(self.standings) - before
        )
        return standing

    def _withhold_tree(self, record: Record, code_parts: Mapping[str, str]) -> Standing:
        if self.options.rules:
            # A rule is not misspelt merely because what it names is withheld anyway.
            about = describe(record, 0, code_parts, False)
            code_parts = about.code_parts
            self.rulings.naming(record, about)
            for statement in record.statements:
                self.rules.read(wording_of(statement))
        standing = Standing(record, None)
        self.standings.append(standing)
        standing.children = [self._withhold_tree(child, code_parts) for child in record.children]
        return standing


def _captions(record: Record, about: Description, hidden: int) -> list[Entry]:
    """The profile names the title and the code, which elsewhere stand unlabelled at the top of the page."""
    titles = (entry for one in record.fields if one.kind == "title" and (entry := entry_of(one, hidden)))
    captions = [replace(title, kind="caption") for title in islice(titles, 1) if title.label]
    return captions + ([Entry("caption", "檔號", [about.reference], about.reference)] if about.reference else [])


def _language_of_finding_aid(entries: list[Entry]) -> str:
    spans = (span for entry in entries if entry.kind == "aid-language" for span in find(entry.body, ("language",)))
    return next((span.value for span in spans if span.value), "")
