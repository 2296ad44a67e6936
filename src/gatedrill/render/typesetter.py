"""The Typst compiler, with fonts that can really print the text.

Typst's own fallback would draw empty boxes in silence, or take Devanagari from the maths font, which has the letters
but cannot join them. So layouts turn it off and use `FONTS`, in which every family has been tried on its text.
"""

import json
import re
import threading
import unicodedata
from collections.abc import Iterable
from functools import cache
from itertools import groupby
from pathlib import Path
from typing import Any, Literal

import typst

from gatedrill.errors import GatedrillError
from gatedrill.files import shipped

# A Typst expression: the text font, symbols and Greek from the maths font, then this computer's fonts as needed.
FONTS = (
    '("Libertinus Serif", '
    r'(name: "New Computer Modern Math", covers: regex("[\\p{Common}\\p{Greek}\\p{Inherited}]")), '
    "..json(bytes(sys.inputs.fonts)))"
)
_WELL_SHAPED = ("Nirmala UI", "Nirmala Text", "Noto Serif", "Noto Sans", "Kohinoor", "Lohit")
_QUOTED_LINE = re.compile(r"^ *\d+ │(.*)", re.MULTILINE)

_one_at_a_time = threading.Lock()
_families: dict[str, str | None] = {}  # for each character met: "" if built in, an installed family, or None


class TypesettingError(Exception):
    """Typst refused the source. `near` is the line that it points at."""

    def __init__(self, cause: str, near: str) -> None:
        super().__init__(cause, near)
        self.cause = cause
        self.near = near


def typeset(source: str, root: Path | None = None, to: Literal["pdf", "png"] = "pdf") -> bytes:
    """Compile `source`, which can read only what is under `root`."""
    if lacking := unprintable(source):
        raise GatedrillError(f"cannot print this paper: {font_advice(lacking)}, or reword the text")
    families = sorted({family for sign in _unusual(source) if (family := _families[sign])}, key=_rank)
    try:
        return _compile(source, families, root, format=to)
    except typst.TypstError as error:
        quoted = _QUOTED_LINE.search(error.diagnostic)
        raise TypesettingError(error.message, quoted[1].strip()[:200] if quoted else "") from None


def unprintable(text: str) -> str:
    """The characters of `text` that no font on this computer has."""
    signs = _unusual(text)
    new = [sign for sign in signs if sign not in _families]
    for script, letters in groupby(new, key=_script):
        _families.update(_find_families(script, list(letters)))
    return "".join(sign for sign in signs if _families[sign] is None)


def font_advice(lacking: str) -> str:
    """Say which font is missing."""
    sign = lacking[0]
    called = f"{unicodedata.name(sign, 'the character')}, U+{ord(sign):04X}"
    example = f", such as Noto Sans {_script(sign).title()}" if sign.isalpha() and _script(sign) else ""
    return f"no font on this computer has {sign} ({called}); install one{example}"


def _find_families(script: str, letters: list[str]) -> dict[str, str | None]:
    """Prefer one family for the whole script, so that its letters join; failing that, go letter by letter."""
    if _shows(letters, []):
        return dict.fromkeys(letters, "")
    installed = _installed(script)
    if _shows(letters, installed) and (family := next((name for name in installed if _shows(letters, [name])), None)):
        return dict.fromkeys(letters, family)
    if len(letters) == 1:
        return {letters[0]: None}
    return {letter: _find_families(script, [letter])[letter] for letter in letters}


def _unusual(text: str) -> list[str]:
    return [] if text.isascii() else sorted(sign for sign in set(text) if not sign.isascii())


def _script(sign: str) -> str:
    return unicodedata.name(sign, "").partition(" ")[0]


def _rank(family: str) -> tuple[int, str]:
    return next((at for at, start in enumerate(_WELL_SHAPED) if family.startswith(start)), len(_WELL_SHAPED)), family


def _installed(script: str) -> list[str]:
    """This computer's families, the likeliest first. A last-resort font draws boxes, so it does not count."""
    families = set(_fonts(True).families()) - set(_fonts(False).families())
    usable = (name for name in families if "lastresort" not in name.lower().replace(" ", ""))
    return sorted(usable, key=lambda name: (script not in name.upper() and "Nirmala" not in name, _rank(name)))


def _shows(signs: Iterable[str], families: list[str]) -> bool:
    """PDF/A forbids the empty box, so exporting to it tells whether the fonts have every sign."""
    text = "".join(f"\\u{{{ord(sign):x}}} " for sign in signs)
    source = f'#set text(font: {FONTS}, fallback: false)\n#"{text}"'
    try:
        _compile(source, families, None, pdf_standards=["a-2b"], timestamp=0)
    except typst.TypstError:
        return False
    return True


@cache
def _fonts(installed: bool) -> typst.Fonts:
    return typst.Fonts(include_system_fonts=installed)


@cache
def _compiler(installed: bool, root: Path | None) -> typst.Compiler:
    return typst.Compiler(root=root or shipped("templates"), font_paths=_fonts(installed))


def _compile(source: str, families: list[str], root: Path | None, **options: Any) -> bytes:
    compiler: Any = _compiler(bool(families) or root is not None, root)  # a tutor's layout may name any font
    inputs = {"fonts": json.dumps(families)}
    with _one_at_a_time:
        made: bytes = compiler.compile(source.encode(), sys_inputs=inputs, pdf_tags=False, **options)
    return made
