"""Long lists in pages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TypeVar

from fondsite.publish import urls

T = TypeVar("T")
PAGE_SIZE = 100


@dataclass(frozen=True, slots=True)
class Pager:
    number: int
    last: int
    first_page: str

    def part(self, items: Sequence[T]) -> Sequence[T]:
        return items[(self.number - 1) * PAGE_SIZE : self.number * PAGE_SIZE]

    def url(self, number: int) -> str:
        return urls.paged(self.first_page.rpartition("/")[2], number)

    def steps(self) -> list[int]:
        """Near pages, far ones and both ends, so that any page is a few steps away."""
        near = (self.number + offset for offset in (-100, -10, -2, -1, 0, 1, 2, 10, 100))
        return sorted({1, self.last, *(number for number in near if 0 < number <= self.last)})


def pagers(first_page: str, length: int) -> list[Pager]:
    last = max(-(-length // PAGE_SIZE), 1)
    return [Pager(number, last, first_page) for number in range(1, last + 1)]
