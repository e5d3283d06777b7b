"""What PREMIS says of a file or a package, in the form in which it is read and, once it has passed the gate, shown."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True, order=True)
class Agent:
    name: str
    is_person: bool


@dataclass(frozen=True, slots=True, order=True)
class Event:
    time: str
    kind: str
    agents: tuple[Agent, ...]
    outcome: str
    notes: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Property:
    """A significant property: what a migration must keep."""

    name: str
    value: str


@dataclass(frozen=True, slots=True)
class Software:
    name: str
    note: str
    needed_by: str = ""
    """Empty for what opens the object itself."""


@dataclass(frozen=True, slots=True)
class Right:
    basis: str
    terms: tuple[str, ...]


Fact = Event | Property | Software | Right
