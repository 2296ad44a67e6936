"""A figure as a paper stores it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Figure:
    alt: str
