"""Which of the conditions above and on a record applies to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from datetime import date

from fondsite.gate.reading import Reading
from fondsite.public.records import Access, Origin


@dataclass(frozen=True, slots=True, eq=False)
class Ruling:
    """The conditions that one level sets, and where the archivist finds them."""

    reading: Reading
    origin: Origin
    reason: str
    file: str
    line: int | None
    title: str = ""
    reference: str | None = None
    unread: tuple[str, ...] = ()
    """Its statements that no rule understands."""


@dataclass(frozen=True, slots=True)
class Verdict:
    access: Access
    ruling: Ruling


@dataclass(frozen=True, slots=True)
class Context:
    """What a record hands down to its children, and a package to those that name it as their parent."""

    rulings: tuple[Ruling, ...] = ()
    """Nearest first."""
    barrier: Verdict | None = None
    """Nothing opens under this."""
    description_terms: tuple[Ruling, ...] = ()
    last_year: int | None = None
    code_parts: Mapping[str, str] = field(default_factory=dict)
    withheld: bool = False

    def under(self, ruling: Ruling, day: date, binding: bool = False) -> "Context":
        """With a nearer ruling. One that is closed for good or until a fixed day binds all below it."""
        reading = ruling.reading
        fixed = Reading(reading.status if binding or reading.status == "closed" else None, reading.opens)
        barrier = self.barrier
        if outcome := fixed.on(day, None):
            new = Verdict(Access(*outcome, ruling.origin), ruling)
            barrier = new if barrier is None or _lasts(new.access) >= _lasts(barrier.access) else barrier
        return replace(self, rulings=self.rulings if binding else (ruling, *self.rulings), barrier=barrier)

    def verdict(self, day: date, default: Ruling) -> tuple[Verdict, Ruling | None]:
        """The verdict on a record with this context, and the nearer ruling that a barrier overruled, if any."""
        for ruling in (*self.rulings, default):
            if outcome := ruling.reading.on(day, self.last_year):
                break
        assert outcome, "the default always has a status"
        access, barrier = Access(*outcome, ruling.origin), self.barrier
        if barrier is None or barrier.ruling is ruling:
            return Verdict(access, ruling), None
        if access.status == "open" or (ruling is default and access.status != "closed"):
            return barrier, None if ruling is default else ruling
        if barrier.access.status == "closed":
            nearer = (access.origin.depth or 0) > (barrier.access.origin.depth or 0)
            if access.status == "closed" and _lasts(access) < _lasts(barrier.access):
                return barrier, ruling if nearer else None
            if access.status != "closed" and not nearer:
                return barrier, None
        return Verdict(access, ruling), None

    def for_packages_below(self) -> "Context":
        def outside(ruling: Ruling) -> Ruling:
            return replace(ruling, origin=replace(ruling.origin, depth=None))

        moved = {ruling: outside(ruling) for ruling in self.rulings}
        barrier = None
        if self.barrier:
            ruling = moved.get(self.barrier.ruling) or outside(self.barrier.ruling)
            barrier = Verdict(replace(self.barrier.access, origin=ruling.origin), ruling)
        return replace(self, rulings=tuple(moved.values()), barrier=barrier)


def _lasts(access: Access) -> tuple[bool, date]:
    return access.status == "closed", access.opens or date.max
