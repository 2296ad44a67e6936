"""Telling the user how much there is, and how far a long job has got."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

T = TypeVar("T")
Report = Callable[[str, int, int], None]  # told the stage, how much of it is done, and its total


def plural(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'s' * (count != 1)}"


def counted(items: Iterable[T], stage: str, total: int, report: Report | None) -> Iterator[T]:
    """Pass `items` on, reporting each."""
    for done, item in enumerate(items, 1):
        yield item
        if report:
            report(stage, done, total)
