"""Reading a template's text into `Wording`."""

import re
from collections.abc import Mapping

from gatedrill.bank.source import place, placed
from gatedrill.bank.wording import Printed, Wording
from gatedrill.errors import GatedrillError, unknown
from gatedrill.markup import check_markup, split_markup
from gatedrill.quantities import Unit
from gatedrill.quantities.units import SUPERSCRIPTS

LONGEST = 5000

_PLACEHOLDER = re.compile(r"\{\{\s*([^\W\d]\w*)(?:\.(\w+))?\s*\}\}")
_STAND_IN = "\ue000"  # a private-use character, which holds a placeholder's place while the maths is found
_ADVICE = "write {{ name }}, {{ name.value }} or {{ name.unit }}; for a choice of wording use cases"


def read_wording(text: str, units: Mapping[str, Unit], words: Mapping[str, str]) -> Wording:
    """`units` holds the variables that may be shown; `words` are pasted in first, and may show variables too."""
    worded = _PLACEHOLDER.sub(lambda found: found[0] if found[2] else words.get(found[1], found[0]), _short(text))
    worded = _paragraphs(_short(worded, text).replace(_STAND_IN, ""))
    masked = _PLACEHOLDER.sub(_STAND_IN, worded)
    in_maths: list[bool] = []
    for is_maths, piece in split_markup(masked):
        if not is_maths and (stray := re.search(r"\{\{.{0,20}|\{%.{0,20}", piece)):
            raise GatedrillError(f"cannot read {stray[0]!r}; {_ADVICE}", place(text, stray[0][:4]))
        for single in re.finditer(r"\{ *(\w+) *\}", "" if is_maths else piece):
            if single[1] in units:
                raise GatedrillError(f"{single[0]} needs double braces: {{{{ {single[1]} }}}}", place(text, single[0]))
        in_maths += [is_maths] * piece.count(_STAND_IN)
    pieces: list[str | tuple[str, int]] = []
    start = 0
    for found, is_maths in zip(_PLACEHOLDER.finditer(worded), in_maths, strict=True):
        with placed(text, found[0]):
            _check_unit_not_repeated(found, units)
            pieces += [worded[start : found.start()], _slot(found[1], found[2], is_maths, units, words)]
        start = found.end()
    wording = Wording(tuple(piece for piece in (*pieces, worded[start:]) if piece))
    with placed(text):
        check_markup(wording.fill(dict.fromkeys(units, Printed("1", "1", "1", "1"))))
    return wording


def read_markup(text: str) -> str:
    """Text that holds maths but no placeholders."""
    return read_wording(text, {}, {}).fill({})


def _slot(
    name: str, field: str | None, is_maths: bool, units: Mapping[str, Unit], words: Mapping[str, str]
) -> str | tuple[str, int]:
    if name not in units:
        raise GatedrillError(unknown("variable", name, [*units, *words]) + " (only givens and words can be shown)")
    if field == "unit":
        return units[name].tex if is_maths else units[name].text
    if field not in (None, "value"):
        raise GatedrillError(f"cannot read {name}.{field}; {_ADVICE}")
    return name, 2 * (field == "value") + is_maths


def _check_unit_not_repeated(found: re.Match[str], units: Mapping[str, Unit]) -> None:
    unit = units[found[1]].text if found[1] in units and not found[2] else ""
    after = re.match(r" ?([^\s,.;:?$)]+)", found.string[found.end() :])
    if unit and after and after[1].replace("^", "").translate(SUPERSCRIPTS) == unit:
        raise GatedrillError(f"{found[0]} prints its unit already; take out the {after[1]} after it")


def _short(text: str, origin: str | None = None) -> str:
    if len(text) > LONGEST:
        raise GatedrillError(f"a text may have at most {LONGEST} characters", place(origin or text))
    return text


def _paragraphs(text: str) -> str:
    """YAML's `>` has already joined lines, so each line break that is left ends a paragraph."""
    return "\n\n".join(re.sub(r"[ \t]+", " ", line).strip() for line in text.split("\n") if line.strip())
