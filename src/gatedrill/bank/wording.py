"""Text with `{{ name }}` in it. The sandbox is the grammar: a placeholder is a name, and nothing is evaluated."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple


class Printed(NamedTuple):
    """A value as a question shows it, with and without its unit, in text and in maths."""

    text: str
    tex: str
    number: str
    number_tex: str


@dataclass(frozen=True)
class Wording:
    pieces: tuple[str | tuple[str, int], ...] = ()  # literal markup, or a variable and the index of a Printed field

    @property
    def variables(self) -> frozenset[str]:
        return frozenset(piece[0] for piece in self.pieces if isinstance(piece, tuple))

    def fill(self, printed: Mapping[str, Printed]) -> str:
        return "".join([piece if isinstance(piece, str) else printed[piece[0]][piece[1]] for piece in self.pieces])
