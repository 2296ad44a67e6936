"""A problem's values and units as books give them, and as students copy them."""

import re
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from gatedrill.bank.assemble import check_unit
from gatedrill.bank.model import Model, Variable
from gatedrill.errors import GatedrillError, unknown
from gatedrill.quantities import ONE, Quantity, Unit, parse_quantity, parse_unit, show, with_unit
from gatedrill.quantities.rounding import NO_BREAK
from gatedrill.quantities.units import combine

_GRAVITY = 9.81
_SURELY_PER_CENT = 5
_NUMBER = r"\d{1,9}(?:\.\d{1,9})?"
_FRACTION = re.compile(rf"(-?{_NUMBER})(?: */ *| +in +)({_NUMBER})( *[^\d.,^×x*].*)?")
_TWO_UNITS = re.compile(rf"({_NUMBER} *[a-z]+) +({_NUMBER} *[a-z]+)", re.IGNORECASE)


class Reading(NamedTuple):
    quantity: Quantity
    note: str  # if the value was not taken to the letter
    refusal: GatedrillError | None = None  # it has no unit, which will do only if the unit cancels


def read_given(model: Model, name: str, text: str) -> Reading:
    place = f"{name}={text[:40]}"
    try:
        if name not in model.variables:
            raise GatedrillError(unknown("variable", name, model.variables))
        variable, typed = model.variables[name], _quantity(text)
        meant = _meant(typed, variable)
    except GatedrillError as error:
        raise error.at(place) from None
    try:
        check_unit(meant.unit, variable)
    except GatedrillError as error:
        if meant.unit != ONE or not variable.unit.dimension:
            raise error.at(place) from None
        return Reading(replace(meant, unit=variable.unit), "", error.at(place))
    taken = with_unit(show(float(meant.number)), meant.unit).replace(NO_BREAK, " ")
    return Reading(meant, "" if meant == typed or not typed.number else f"{name}={text} is taken as {taken}")


def read_unit(text: str | None, variable: Variable) -> Unit:
    """The unit for an answer. In t/m², the t is a weight."""
    unit = variable.unit if text is None else _per_metre(parse_unit(text), variable)
    if _weighs(unit, variable.unit):
        unit = replace(unit, factor=unit.factor * _GRAVITY, dimension=variable.unit.dimension)
    check_unit(unit, variable)
    return unit


def _quantity(text: str) -> Quantity:
    """Also `1/50`, `1 in 50` and `1 min 30 s`."""
    if (fraction := _FRACTION.fullmatch(text)) and Decimal(fraction[2]):
        number = float(fraction[1]) / float(fraction[2])
        return Quantity(Decimal(f"{number:.12g}"), parse_unit(fraction[3] or ""))
    if two := _TWO_UNITS.fullmatch(text):
        large, small = map(parse_quantity, two.groups())
        if large.unit.dimension == small.unit.dimension and small.si < large.unit.factor:
            return Quantity(Decimal(f"{(large.si + small.si) / small.unit.factor:.12g}"), small.unit)
    return parse_quantity(text)


def _meant(typed: Quantity, variable: Variable) -> Quantity:
    """Books leave the unit off a zero, a per cent and a well-known constant, and mix up masses and weights."""
    if typed.unit == ONE:
        return Quantity(typed.number, _unwritten(typed.number, variable))
    if _weighs(typed.unit, variable.unit):
        return Quantity(Decimal(f"{typed.si * _GRAVITY / variable.unit.factor:.6g}"), variable.unit)
    if _weighs(variable.unit, typed.unit):
        return Quantity(Decimal(f"{typed.si / _GRAVITY / variable.unit.factor:.6g}"), variable.unit)
    return replace(typed, unit=_per_metre(typed.unit, variable))


def _unwritten(number: Decimal, variable: Variable) -> Unit:
    if variable.unit.text == "%" and abs(number) > 1:
        if abs(number) < _SURELY_PER_CENT:
            raise GatedrillError(f"this could be {number:f}% or {number * 100:f}%; write the one that you mean")
        return variable.unit
    is_share = variable.unit == ONE and abs(variable.low) + abs(variable.high - 1) < 1e-6
    if is_share and _SURELY_PER_CENT <= number <= 100:
        return parse_unit("%")
    usual = variable.default
    if usual and usual.unit.dimension and usual.number / 2 <= number <= usual.number * 2:
        return usual.unit
    return variable.unit if not number and variable.unit.dimension else ONE


def _weighs(mass: Unit, weight: Unit) -> bool:
    """Whether the second unit measures the weight of what the first measures."""
    return "mass" in dict(mass.dimension) and combine(mass.dimension, parse_unit("m/s^2").dimension) == weight.dimension


def _per_metre(unit: Unit, variable: Variable) -> Unit:
    """A discharge per metre run is often written with no "per metre"."""
    lacks_it = combine(variable.unit.dimension, parse_unit("m").dimension) == unit.dimension
    return parse_unit(f"{unit.text}/m") if lacks_it and variable.unit.text.endswith("/s/m") else unit
