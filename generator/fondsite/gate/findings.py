"""What the gate decided and why, for the archivist's report. It names held material, so it is never published."""

from dataclasses import dataclass, field
from datetime import date

from fondsite.config.options import Rule


@dataclass(slots=True)
class Decision:
    """The records to which one statement, rule or mark gives one outcome."""

    outcome: str
    """`open`, `restricted`, `closed`, `unclassified` or `withheld`."""
    reason: str
    file: str
    line: int | None
    title: str
    reference: str | None
    opens: date | None = None
    records: int = 0


@dataclass(frozen=True, slots=True)
class HeldPart:
    """A file, or a part of a published record's description."""

    name: str
    reason: str
    file: str
    line: int | None


@dataclass(frozen=True, slots=True)
class Conflict:
    message: str
    file: str
    line: int | None


@dataclass(slots=True)
class Unclassified:
    statement: str
    file: str
    line: int | None
    occurrences: int = 0
    records: int = 0


@dataclass(frozen=True, slots=True)
class Incomplete:
    title: str
    reference: str | None
    lacks: tuple[str, ...]
    """Of `title`, `date` and `reference code`."""
    union_catalogue_lacks: tuple[str, ...]
    """Of the Dublin Core elements that Taiwan's union catalogue requires."""
    file: str
    line: int | None


@dataclass
class Findings:
    decisions: list[Decision] = field(default_factory=list)
    held_files: list[HeldPart] = field(default_factory=list)
    internal_parts: list[HeldPart] = field(default_factory=list)
    files_without_text: list[HeldPart] = field(default_factory=list)
    """Open files, once they have been read."""
    unread_dates: list[HeldPart] = field(default_factory=list)
    conflicts: list[Conflict] = field(default_factory=list)
    unclassified: list[Unclassified] = field(default_factory=list)
    incomplete: list[Incomplete] = field(default_factory=list)
    incomplete_records: int = 0
    """Listed or not."""
    used_rules: set[Rule] = field(default_factory=set)
    held_links: int = 0
    inherited_links: int = 0
    """Those of the held links that `keep_inherited_links` would publish."""
