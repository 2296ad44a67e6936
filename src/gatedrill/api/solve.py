"""Work one problem on a model."""

from collections.abc import Mapping, Sequence
from functools import lru_cache
from pathlib import Path

from gatedrill.bank.assemble import assemble, check_unit, layers_of, quantity_of
from gatedrill.bank.library import Models
from gatedrill.bank.model import Model
from gatedrill.bank.shelf import bank_files, built_in_files
from gatedrill.errors import GatedrillError, unknown
from gatedrill.quantities import ONE, Quantity, parse_unit
from gatedrill.solver.problem import Solution, solve_problem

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
    quantities = {name: _quantity(physics, name, str(text)) for name, text in given.items()}
    answer_unit = ONE
    if find in physics.variables:
        answer_unit = physics.variables[find].unit if unit is None else parse_unit(unit)
        check_unit(answer_unit, physics.variables[find])
    return solve_problem(physics, quantities, find, answer_unit)


def _model(name: str, mentioned: Sequence[str], banks: Sequence[str | Path]) -> Model:
    models = _models((*built_in_files("models"), *bank_files(banks)))
    if template := models.template(name):
        return assemble([*layers_of(template.model, models), template], mentioned)
    return assemble(layers_of([name], models), mentioned)


def _quantity(model: Model, name: str, text: str) -> Quantity:
    try:
        if name not in model.variables:
            raise GatedrillError(unknown("variable", name, model.variables))
        quantity = quantity_of(text, model.variables[name])
        if model.variables[name].unit.text == "%" and quantity.unit == ONE and quantity.number > 1:
            raise GatedrillError(
                f"{name} is a per cent; write {text.strip()}%, or {quantity.number * 100:f}% if you meant that"
            )
    except GatedrillError as error:
        raise error.at(f"{name}={text[:40]}") from None
    return quantity
