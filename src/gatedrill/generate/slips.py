"""Unit slips, derived from the conversions that a question needs."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from gatedrill.files import safe_stem
from gatedrill.quantities import Unit, parse_unit, round_figures, show, with_unit
from gatedrill.quantities.units import plain_powers
from gatedrill.solver.board import same
from gatedrill.solver.working import Working

_HALF_WAY = {"h": "min", "day": "h"}  # on the way to seconds, people stop one factor short


@dataclass(frozen=True)
class Slip:
    name: str
    says: str
    givens: tuple[str, ...]  # these are multiplied by `factor` before the working
    answers: tuple[str, ...]  # and these after it
    factor: float


def unit_slips(working: Working, board: Mapping[str, Unit], angles: tuple[str, ...]) -> Iterator[Slip]:
    groups: dict[tuple[Unit, Unit], list[str]] = {}
    for name, unit in working.conversions:
        groups.setdefault((unit, board[name]), []).append(name)
    for (unit, wanted), names in groups.items():
        yield from _unconverted(unit, wanted, tuple(names))
    for unit, wanted in dict.fromkeys((board[name], unit) for name, unit in working.endings):
        answers = tuple(name for name, asked in working.endings if (board[name], asked) == (unit, wanted))
        says = f"The working gives {unit.text}, and the question asks for {wanted.text}: {_rate(unit, wanted)}."
        yield Slip(f"answer-left-in-{_slug(unit)}", says, (), answers, wanted.factor / unit.factor)
    if angles:
        says = "The angle is in degrees, and the calculator was set to radians."
        yield Slip("degrees-as-radians", says, angles, (), 1 / parse_unit("degree").factor)


def _unconverted(unit: Unit, wanted: Unit, names: tuple[str, ...]) -> Iterator[Slip]:
    if unit.text == "%":
        yield Slip("per-cent-as-decimal", "A per cent goes into the formula as a decimal: 20% is 0.2.", names, (), 100)
        return
    rate = _rate(unit, wanted)
    says = f"A value in {unit.text} was used as if it were in {wanted.text}. Convert first: {rate}."
    yield Slip(f"{_slug(unit)}-as-{_slug(wanted)}", says, names, (), wanted.factor / unit.factor)
    if wanted.text == "s" and unit.text in _HALF_WAY:
        stop = parse_unit(_HALF_WAY[unit.text])
        says = f"The time in {unit.text} was converted as if it were in {stop.text}: {rate}."
        yield Slip(f"{_slug(unit)}-as-{_slug(stop)}", says, names, (), stop.factor / unit.factor)
    power = dict(unit.dimension).get("length", 0)
    if len(unit.dimension) == 1 and power in (2, 3) and all(u.text[-1] in "²³" for u in (unit, wanted)):
        factor = (unit.factor / wanted.factor) ** (1 / float(power) - 1)
        verb = "squared" if power == 2 else "cubed"
        if not same(factor, 1):
            yield Slip(
                f"unit-factor-not-{verb}", f"The factor between the lengths must be {verb}: {rate}.", names, (), factor
            )


def _rate(first: Unit, second: Unit) -> str:
    large, small = (first, second) if first.factor > second.factor else (second, first)
    return f"{with_unit('1', large)} = {with_unit(show(round_figures(large.factor / small.factor, 5)), small)}"


def _slug(unit: Unit) -> str:
    flat = plain_powers(unit.text).replace("^", "").replace("/", "-per-").replace("µ", "u")
    return safe_stem(flat)
