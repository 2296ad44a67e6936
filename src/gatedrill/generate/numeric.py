"""Questions whose answer is a number, a tuple of numbers, or a multiple of a symbol."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from gatedrill.bank.formula import UNDEFINED, Values
from gatedrill.bank.model import Condition, Variable
from gatedrill.generate.options import Style, Wrong, alike, choose_wrong
from gatedrill.generate.posing import Occasion, Offer, Posed, single_choice
from gatedrill.generate.ranges import LEAST_TOLERANCE, MOST_TOLERANCE, Keypad, tolerance_for
from gatedrill.generate.sampling import RejectedError
from gatedrill.generate.slips import Slip
from gatedrill.paper.model import Step, Trap
from gatedrill.quantities import Unit, with_unit
from gatedrill.quantities.rounding import NO_BREAK, power_of_ten
from gatedrill.solver.handwork import HandWork
from gatedrill.solver.moves import Plan, run
from gatedrill.solver.working import Letters, Working

_SLIP_WEIGHT = 0.2
_STACKED_WEIGHT = 0.3
_FARTHEST_TRAP = 1e9

Answer = tuple[float, ...]


@dataclass(frozen=True)
class Target:
    variable: Variable
    unit: Unit
    letters: Letters | None

    def text(self, value: float, style: Style) -> str:
        if self.letters:
            return f"${self.letters.times(style.coefficient(value))}$"
        return with_unit(style.text(value), self.unit)


@dataclass(frozen=True)
class NumberTask:
    plan: Plan
    targets: tuple[Target, ...]
    working: Working
    hand: HandWork
    detours: Mapping[str, Plan]
    slips: tuple[Slip, ...]
    limits: tuple[Condition, ...]  # those that an option can be held to: on the answer and the givens alone
    mistakes: Mapping[str, str]

    def answer(self, values: Values) -> Answer:
        return tuple([values[target.variable.name] / target.unit.factor for target in self.targets])

    def outcome(self, plan: Plan, givens: Values, slip: Slip | None = None) -> Answer | None:
        """Where a way of working leads; None if it breaks down."""
        values = givens | {name: givens[name] * slip.factor for name in slip.givens} if slip else dict(givens)
        try:
            run(plan, values)
        except UNDEFINED:
            return None
        if slip:
            values |= {name: values[name] * slip.factor for name in slip.answers}
        answer = self.answer(values)
        return answer if abs(sum(answer)) < 1e200 else None

    def wrong_answers(self, givens: Values) -> list[Wrong]:
        found = [(self.outcome(plan, givens), name, 1.0) for name, plan in self.detours.items()]
        found += [(self.outcome(self.plan, givens, slip), slip.name, _SLIP_WEIGHT) for slip in self.slips]
        return [Wrong(answer, name, weight) for answer, name, weight in found if answer is not None]

    def pose(self, occasion: Occasion) -> Posed:
        key = self.answer(occasion.values)
        if not all(1e-100 < abs(part) < 1e100 for part in key):
            raise RejectedError("the answer is zero, or out of all proportion")
        try:
            tolerance = tolerance_for(max(self.hand.drift(occasion.values, t.variable.name) for t in self.targets))
        except UNDEFINED:
            tolerance = 1
        if not tolerance <= MOST_TOLERANCE:
            raise RejectedError(f"rounding by hand moves the answer by more than {MOST_TOLERANCE:.0%}")
        wrong = self.wrong_answers(occasion.givens)
        for values, mistake, _ in wrong:
            if all(abs(a - b) <= (tolerance + LEAST_TOLERANCE) * abs(b) for a, b in zip(values, key, strict=True)):
                raise RejectedError(f"the mistake {mistake} lands on the key")
        if occasion.kind == "NAT":
            return self._typed(key[0], tolerance, wrong, occasion.values)
        return self._with_options(key, tolerance, wrong, occasion)

    def _typed(self, key: float, tolerance: float, wrong: Sequence[Wrong], values: Values) -> Posed:
        target, keypad = self.targets[0], Keypad.for_answer(key)
        span = keypad.span(key, tolerance)
        traps = []
        for (value,), mistake, _ in wrong:
            if mistake and 1 / _FARTHEST_TRAP < abs(value / key) < _FARTHEST_TRAP:
                trap = keypad.span(value, LEAST_TOLERANCE)
                if trap.low <= span.high and span.low <= trap.high:
                    raise RejectedError(f"the mistake {mistake} lands on the key")
                traps.append(Trap(mistake, str(trap)))
        answer, accepted = keypad.typed(key), str(span)

        def solution() -> list[Step]:
            steps = self.working.steps(values, lambda rounded: keypad.typed(self.answer(rounded)[0]) == answer)
            number = answer + f"{NO_BREAK}×{NO_BREAK}{power_of_ten(keypad.power)}" * bool(keypad.power)
            whole = f"{number} ${target.letters.times('1')}$" if target.letters else with_unit(number, target.unit)
            typed = f", so $x$ = {answer}" if keypad.power or target.letters else ""
            return [*steps, Step(f"Answer: {whole}{typed} (accepted: {accepted}).".replace(" -", " −"))]

        closing = keypad.instruction(target.unit, target.letters.times("x") if target.letters else "")
        mistakes = {trap.mistake: self.mistakes[trap.mistake] for trap in traps}
        unit = "" if target.letters else target.unit.text
        return Posed(accepted, answer, solution, mistakes, closing, (), tuple(traps), unit, keypad.power)

    def _with_options(self, key: Answer, tolerance: float, wrong: Sequence[Wrong], occasion: Occasion) -> Posed:
        stream, givens = occasion.stream, occasion.givens
        offered = list(wrong)
        for slip in self.slips if self.detours else ():
            name = stream.choice(list(self.detours))
            answer = self.outcome(self.detours[name], givens, slip)
            if answer is not None and not any(alike(answer, other.values) for other in wrong):
                offered.append(Wrong(answer, f"{name}+{slip.name}", _STACKED_WEIGHT))
        chosen = choose_wrong(
            key, offered, 2.5 * tolerance, lambda answer: self.possible(answer, key, givens), stream, occasion.favour
        )
        styles = self._styles([key, *(option.values for option in chosen)])

        def offer(answer: Answer, mistake: str | None = None) -> Offer:
            texts = [
                target.text(value, style) for target, value, style in zip(self.targets, answer, styles, strict=True)
            ]
            if len(texts) > 1:
                return Offer(f"{', '.join(texts[:-1])} and {texts[-1]}", None, mistake)
            return Offer(texts[0], None if self.targets[0].letters else styles[0].rounded(answer[0]), mistake)

        def working() -> list[Step]:
            return self.working.steps(occasion.values, lambda rounded: offer(self.answer(rounded)) == right)

        right = offer(key)
        return single_choice(right, [offer(*option[:2]) for option in chosen], self.mistakes, working, stream)

    def _styles(self, answers: Sequence[Answer]) -> list[Style]:
        """Parts of a tuple that share a unit share a format, so that a swapped pair looks swapped."""
        units = [target.unit.text for target in self.targets]
        return [
            Style.for_values([v for a in answers for v, u in zip(a, units, strict=True) if u == unit]) for unit in units
        ]

    def possible(self, answer: Answer, key: Answer, givens: Values) -> bool:
        values = dict(givens)
        for target, value, right in zip(self.targets, answer, key, strict=True):
            variable = target.variable
            values[variable.name] = si = value * target.unit.factor
            if not variable.low <= si <= variable.high or (value * right < 0 and not variable.signed):
                return False
        try:
            return all(limit.test.of(values) for limit in self.limits)
        except UNDEFINED:
            return False
