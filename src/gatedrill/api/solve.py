"""Work one problem on a model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import lru_cache
from pathlib import Path

from gatedrill.bank.assemble import assemble, check_unit, layers_of
from gatedrill.bank.library import Models
from gatedrill.bank.model import Model, Variable
from gatedrill.bank.shelf import bank_files, built_in_files
from gatedrill.errors import GatedrillError, unknown
from gatedrill.quantities import ONE, Quantity, parse_quantity, parse_unit, show, with_unit
from gatedrill.quantities.rounding import NO_BREAK
from gatedrill.quantities.units import combine
from gatedrill.solver.problem import Solution, solve_problem

_GRAVITY = 9.81
_SURELY_PER_CENT = 5

_models = lru_cache(maxsize=4)(Models)


def solve(
    model: str,
    given: Mapping[str, str | float],
    find: str,
    *,
    unit: str | None = None,
    banks: Sequence[str | Path] = (),
) -> Solution:
    """Find one variable of a model from the `given` values, typed with their units: `{"k": "0.1 cm/s", "i": 2.5}`.

    The answer is in `unit`, or else in the model's own unit for it. Redundant data are accepted; if they disagree by
    more than rounding, the solution has a warning. `model` may also be the id of a template in `banks`.
    """
    physics = _model(model, [*given, find], banks)
    if find not in physics.variables and find not in physics.categories:
        raise GatedrillError(unknown("variable", find, [*physics.variables, *physics.categories]), model)
    if find in given:
        raise GatedrillError(f"{find} is both given and asked for")
    readings = {name: _read(physics, name, str(text).strip()) for name, text in given.items()}
    answer_unit = ONE
    if find in physics.variables:
        answer_unit = physics.variables[find].unit if unit is None else parse_unit(unit)
        check_unit(answer_unit, physics.variables[find])
    solution = solve_problem(physics, {name: quantity for name, (quantity, _) in readings.items()}, find, answer_unit)
    return replace(solution, warnings=(*(note for _, note in readings.values() if note), *solution.warnings))


def _model(name: str, mentioned: Sequence[str], banks: Sequence[str | Path]) -> Model:
    models = _models((*built_in_files("models"), *bank_files(banks)))
    if template := models.template(name):
        return assemble([*layers_of(template.model, models), template], mentioned)
    return assemble(layers_of([name], models), mentioned)


def _read(model: Model, name: str, text: str) -> tuple[Quantity, str]:
    """A value, and a warning if it was not taken to the letter."""
    try:
        if name not in model.variables:
            raise GatedrillError(unknown("variable", name, model.variables))
        typed = parse_quantity(text)
        meant = _meant(typed, model.variables[name])
        check_unit(meant.unit, model.variables[name])
    except GatedrillError as error:
        raise error.at(f"{name}={text[:40]}") from None
    taken = with_unit(show(float(meant.number)), meant.unit).replace(NO_BREAK, " ")
    return meant, "" if meant == typed else f"{name}={text} is taken as {taken}"


def _meant(typed: Quantity, variable: Variable) -> Quantity:
    """Books leave the unit off a per cent and off a well-known constant, and give weights in g or t."""
    number, unit = typed.number, typed.unit
    if unit == ONE and variable.unit.text == "%" and abs(number) > 1:
        if abs(number) < _SURELY_PER_CENT:
            raise GatedrillError(f"this could be {number:f}% or {number * 100:f}%; write the one that you mean")
        return Quantity(number, variable.unit)
    usual = variable.default
    if unit == ONE and usual and usual.unit.dimension and usual.number / 2 <= number <= usual.number * 2:
        return Quantity(number, usual.unit)
    weight = combine(unit.dimension, parse_unit("m/s^2").dimension)
    if "mass" in dict(unit.dimension) and weight == variable.unit.dimension:
        return Quantity(Decimal(f"{typed.si * _GRAVITY / variable.unit.factor:.6g}"), variable.unit)
    return typed
