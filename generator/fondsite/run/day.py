"""For how long a unit's result holds, found by watching what the gate compares the build's day with."""

from datetime import date
from typing import Any


class WatchedDay:
    """Stands in for a day. Each day in `alike` would have given the same answers."""

    def __init__(self, day: date) -> None:
        self._day = day
        self.alike = range(date.max.toordinal() + 1)

    def _has_reached(self, ordinal: int) -> bool:
        start, stop = self.alike.start, self.alike.stop
        has = self._day.toordinal() >= ordinal
        self.alike = range(max(start, ordinal), stop) if has else range(start, min(stop, ordinal))
        return has

    def __ge__(self, other: date) -> bool:
        return self._has_reached(other.toordinal())

    def __gt__(self, other: date) -> bool:
        return self._has_reached(other.toordinal() + 1)

    def __lt__(self, other: date) -> bool:
        return not self >= other

    def __le__(self, other: date) -> bool:
        return not self > other

    def __eq__(self, other: object) -> bool:
        return isinstance(other, date) and self >= other and self <= other

    def __getattr__(self, name: str) -> Any:
        """Any other use ties the result to the day itself."""
        self.alike = range(self._day.toordinal(), self._day.toordinal() + 1)
        return getattr(self._day, name)
