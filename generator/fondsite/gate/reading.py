"""What one or more statements say, before it is worked out for a record and a day."""

from dataclasses import dataclass
from datetime import date, timedelta

from fondsite.public.records import Status

_STRICTNESS = (None, "open", "unclassified", "restricted", "closed")


@dataclass(frozen=True, slots=True)
class Reading:
    status: Status | None = None
    """What holds whatever the day. `closed` here means for good."""
    opens: date | None = None
    """Closed before this day."""
    years: int | None = None
    """Closed for so many years after a record's last year."""
    withholds: bool = False

    def __and__(self, other: "Reading") -> "Reading":
        """The strictest status, the latest day and the longest term."""
        return Reading(
            max(self.status, other.status, key=_STRICTNESS.index),
            max(filter(None, (self.opens, other.opens)), default=None),
            max((years for years in (self.years, other.years) if years is not None), default=None),
            self.withholds or other.withholds,
        )

    def on(self, day: date, last_year: int | None) -> tuple[Status, date | None] | None:
        """The status and the opening day of a record. None where nothing is said, or all of it has run out."""
        if self.status == "closed":
            return "closed", None
        opens = self.opens
        if self.years is not None:
            if last_year is None or last_year + self.years >= date.max.year:
                return "closed", None
            opens = max(opens or date.min, date(last_year + self.years + 1, 1, 1))
        if opens and opens > day:
            return "closed", opens
        return (self.status, None) if self.status else None


NOTHING = Reading()


def closed_through(last: date | None) -> Reading:
    """Closed up to and including a day, or for good."""
    return Reading(opens=last + timedelta(1)) if last and last.year < 9000 else Reading("closed")
