"""Progress and cancelling for long calculations, with no dependency on Qt."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

Item = TypeVar("Item")


@dataclass(frozen=True)
class Progress:
    """Call it with the fraction done, several times a second: it raises `Cancelled` when asked."""

    report: Callable[[float], None] = lambda fraction: None
    start: float = 0.0
    end: float = 1.0

    def __call__(self, fraction: float) -> None:
        self.report(self._at(fraction))

    def part(self, start: float, end: float) -> Progress:
        """The progress of one stage, which spans the given fractions of this one."""
        return Progress(self.report, self._at(start), self._at(end))

    def over(self, items: Sequence[Item], every: int = 1) -> Iterator[Item]:
        """The items, with a report before every so many."""
        for index, item in enumerate(items):
            if index % every == 0:
                self(index / len(items))
            yield item

    def shared(self, items: Sequence[Item]) -> Iterator[tuple[Item, Progress]]:
        """The items, each with an equal part of this progress."""
        for index, item in enumerate(items):
            yield item, self.part(index / len(items), (index + 1) / len(items))

    def _at(self, fraction: float) -> float:
        return self.start + fraction * (self.end - self.start)


SILENT = Progress()
