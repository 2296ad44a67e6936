"""Work one problem on a model."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from gatedrill.bank.assemble import assemble, layers_of
from gatedrill.bank.library import Models
from gatedrill.bank.model import Model
from gatedrill.bank.shelf import bank_files, built_in_files
from gatedrill.errors import GatedrillError, unknown
from gatedrill.quantities import ONE
from gatedrill.solver.problem import Solution, solve_if_units_cancel, solve_problem
from gatedrill.solver.typed import read_given, read_unit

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
    readings = {name: read_given(physics, name, str(text).strip()) for name, text in given.items()}
    answer_unit = read_unit(unit, physics.variables[find]) if find in physics.variables else ONE
    notes = [reading.note for reading in readings.values() if reading.note]
    quantities = {name: reading.quantity for name, reading in readings.items()}
    if bare := {name: reading.refusal for name, reading in readings.items() if reading.refusal}:
        solution = solve_if_units_cancel(physics, quantities, bare, find, answer_unit)
        if solution is None:
            raise next(iter(bare.values()))
        notes.append(f"{', '.join(bare)}: no unit is given, so like quantities are taken in one unit, which cancels")
    else:
        solution = solve_problem(physics, quantities, find, answer_unit)
    return replace(solution, warnings=(*notes, *solution.warnings))


def _model(name: str, mentioned: Sequence[str], banks: Sequence[str | Path]) -> Model:
    models = _models((*built_in_files("models"), *bank_files(banks)))
    if template := models.template(name):
        return assemble([*layers_of(template.model, models), template], mentioned)
    return assemble(layers_of([name], models), mentioned)
