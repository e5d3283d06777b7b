"""Packages that name their parent pass the gate after it, and inherit from it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from fondsite.gate.inheritance import Context


@dataclass(frozen=True)
class Above:
    """What is known of the packages above a source."""

    context: Context
    missing_parent: str | None = None
    nearest: int | None = None
    """The index of the nearest package above that is there."""


@dataclass
class Lineage:
    identifier: str = ""
    ancestors: tuple[str, ...] = ()
    handed_down: Context | None = None
    """None until the source has passed the gate."""

    @property
    def is_waiting(self) -> bool:
        return bool(self.ancestors) and self.handed_down is None


def next_in_line(lineages: Sequence[Lineage]) -> dict[int, Above]:
    """The waiting packages whose ancestors have been decided, by their index, each with what those hand down."""
    known = defaultdict(list)
    for index, lineage in enumerate(lineages):
        known[lineage.identifier].append(index)
    waiting = {index: one.ancestors for index, one in enumerate(lineages) if one.is_waiting}
    ready = [
        index for index, names in waiting.items() if not any(one in waiting for name in names for one in known[name])
    ]
    # If none is ready, some name each other in a circle, and each counts as having no parent.
    return {index: _above(waiting[index], known, lineages) for index in ready or waiting}


def _above(ancestors: tuple[str, ...], known: dict[str, list[int]], lineages: Sequence[Lineage]) -> Above:
    found = [[(one, context) for one in known[name] if (context := lineages[one].handed_down)] for name in ancestors]
    if any(context.withheld for bearers in found for _, context in bearers):
        return Above(Context(withheld=True))
    nearest, context = next((bearers[0] for bearers in found if len(bearers) == 1), (None, Context()))
    # Two packages with the parent's identifier leave its conditions in doubt, as none does.
    return Above(context, None if len(found[0]) == 1 else ancestors[0], nearest)
