"""Finding an author's faults when a template is loaded, before anything is typeset."""

import re

from gatedrill.errors import GatedrillError
from gatedrill.markup.parser import parse
from gatedrill.markup.prose import split_markup
from gatedrill.markup.slots import printable

_ESCAPE_LETTERS = {"\a": "a", "\b": "b", "\v": "v", "\f": "f", "\x1b": "e"}


def check_markup(markup: str) -> None:
    """Raise GatedrillError if the markup cannot be typeset."""
    _check_characters(markup)
    for is_maths, piece in split_markup(printable(markup)):
        if is_maths:
            parse(piece)


def check_tex(tex: str) -> None:
    """Raise GatedrillError if the maths, written without dollar signs, cannot be typeset."""
    _check_characters(tex)
    parse(printable(tex))


def _check_characters(source: str) -> None:
    if found := re.search(f"([{''.join(_ESCAPE_LETTERS)}])([A-Za-z]{{0,20}})", source):
        macro = f"\\{_ESCAPE_LETTERS[found[1]]}{found[2]}"
        raise GatedrillError(f"{macro} has turned into a control character; in YAML, put maths in single quotes")
