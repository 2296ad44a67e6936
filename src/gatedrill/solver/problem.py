"""Solving any problem on a model, from whatever is given."""

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from gatedrill.bank.model import Model
from gatedrill.errors import GatedrillError
from gatedrill.markup import to_text
from gatedrill.paper.model import Step
from gatedrill.quantities import Quantity, Unit, round_figures, show, show_tex, with_unit
from gatedrill.solver.board import choose_board
from gatedrill.solver.consistency import cautions, doubts, impossibilities, named, stated
from gatedrill.solver.effort import limited_effort
from gatedrill.solver.moves import inputs
from gatedrill.solver.routes import Route, RouteFinder
from gatedrill.solver.working import write_up


@dataclass(frozen=True)
class Solution:
    """A solved problem. `value` is unrounded, in `unit`; for a category it is the label."""

    find: str
    value: float | str
    unit: str
    steps: tuple[Step, ...]
    warnings: tuple[str, ...]


@limited_effort()
def solve_problem(model: Model, given: Mapping[str, Quantity], find: str, unit: Unit) -> Solution:
    values = {name: quantity.si for name, quantity in given.items()}
    for fault in impossibilities(model, values, values, slack=0):
        raise GatedrillError(fault)
    category = model.categories.get(find)
    targets = category.variables if category else (find,)
    route = RouteFinder(model, values, targets, find).route()
    for fault in impossibilities(model, route.values, [move.name for move in route.plan], slack=0.01):
        raise GatedrillError(f"these data have no physical answer: {fault}")
    quantities = {**given, **route.defaults, **route.assumed}
    used = {name: quantities[name].unit for name in inputs(route.plan, quantities)}
    asked = {} if category else {find: unit}
    board = choose_board(route.plan, model.variables, used, asked)
    working = write_up(route.plan, board, model.variables, used, asked)
    steps = list(_preamble(model, route))
    value: float | str
    if category:
        rule = category.rule(route.values)
        if rule is None:
            raise GatedrillError(f"no rule of {find} covers these data")
        steps += working.steps(route.values, lambda rounded: category.rule(rounded) is rule)
        steps += [Step(rule.because)] if rule.because else []
        value, answer = to_text(rule.label), rule.label
    else:
        value = route.values[find] / unit.factor
        figures = round_figures(value, 4)
        steps += working.steps(route.values, lambda rounded: round_figures(rounded[find] / unit.factor, 4) == figures)
        answer = f"${model.variables[find].symbol}$ = {with_unit(show(figures), unit)}"
    warnings = (
        *route.warnings,
        *_passed_over(model, route, [name for name in given if name not in used]),
        *doubts(model, {**given, **route.defaults}, route.plan if not route.assumed else ()),
        *cautions(model, route.values if not route.assumed else values),
    )
    return Solution(find, value, unit.text, (*steps, Step(f"Answer: {answer}.")), warnings)


def solve_if_units_cancel(
    model: Model, given: Mapping[str, Quantity], bare: Collection[str], find: str, unit: Unit
) -> Solution | None:
    """The solution, if the answer is unmoved when each kind of quantity among the `bare` givens changes its unit."""
    try:
        solution = solve_problem(model, given, find, unit)
        answer = solution.value
        for kind in {given[name].unit.dimension for name in bare}:
            alike = (name for name in bare if given[name].unit.dimension == kind)
            scaled = {name: replace(given[name], number=given[name].number * 10) for name in alike}
            other = solve_problem(model, {**given, **scaled}, find, unit).value
            if other != answer and (isinstance(answer, str) or not math.isclose(float(other), answer, rel_tol=1e-11)):
                return None
    except GatedrillError:
        return None
    return solution


def _passed_over(model: Model, route: Route, unused: Sequence[str]) -> Iterator[str]:
    """Where a default stands in for something that was half given, as a ratio does for one viscosity of two."""
    for name, default in route.defaults.items():
        for law in model.equations.values():
            idle, lacking = [n for n in unused if n in law.variables], law.variables - route.values.keys()
            if name in law.variables and idle and len(lacking) == 1 and not model.variables[name].is_constant:
                taken = f"{name} is taken as {stated(model.variables[name], default.si)}"
                yield f"{idle[0]} is not used, and {taken}; to use it, also give {named(model.variables[min(lacking)])}"
                break


def _preamble(model: Model, route: Route) -> Iterator[Step]:
    reasons = {
        "Not given, so the default is used.": route.defaults,
        "The answer is the same whatever these are, so take any value.": route.assumed,
    }
    for words, quantities in reasons.items():
        lines = [
            f"{model.variables[n].symbol} = {show_tex(float(q.number))}{q.unit.tex}" for n, q in quantities.items()
        ]
        if lines:
            yield Step(words, tuple(lines))
