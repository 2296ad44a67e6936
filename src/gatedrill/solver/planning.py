"""Ordering equations into a plan: one at a time by the shortest route, then small blocks together."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import combinations, islice

from gatedrill.bank.expression import Expr, Name, is_op, names, size, walk
from gatedrill.bank.formula import UNDEFINED, Formula, Values
from gatedrill.bank.model import Equation, Variable
from gatedrill.solver.algebra import rearrange
from gatedrill.solver.moves import Balance, Move, Plan, is_explicit, needed
from gatedrill.streams import Stream

LARGEST_BLOCK = 4
_MOST_BLOCKS_TRIED = 40_000
_MOST_ELIMINATIONS = 60
_LARGEST_ELIMINATED = 200

_Order = dict[str, tuple[Sequence[Equation], Equation]]  # for each variable, its laws and the one equation they leave


class Planner:
    """Plans over some equations. `barred` holds the (equation, variable) pairs that must not be used."""

    def __init__(
        self,
        variables: Mapping[str, Variable],
        equations: Iterable[Equation],
        barred: Collection[tuple[str, str]] = (),
    ) -> None:
        self.variables, self.equations, self.barred = variables, list(equations), barred

    def route(self, known: Collection[str], targets: Collection[str]) -> Plan | None:
        """The moves from the known variables to the targets; None if those do not determine them."""
        order = self._order(known, targets)
        if not set(targets) <= {*known, *order}:
            return None
        wanted = set(targets)
        for name in reversed(order):
            if name in wanted:
                wanted.update(*(law.variables for law in order[name][0]))
        return needed(tuple(self._move(name, *how) for name, how in order.items() if name in wanted), targets)

    def onward(self, known: Collection[str]) -> Plan:
        """Moves to everything that follows from the known variables, one equation at a time."""
        return tuple(self._move(name, *how) for name, how in self._order(known, ()).items())

    def reachable(self, known: Iterable[str]) -> set[str]:
        """What `onward` would reach, without the algebra."""
        reached = set(known)
        while new := {name for law in self.equations if len(rest := law.variables - reached) == 1 for name in rest}:
            reached |= new
        return reached

    def _order(self, known: Collection[str], targets: Collection[str]) -> _Order:
        behind: dict[str, frozenset[str]] = dict.fromkeys(known, frozenset())
        order: _Order = {}
        while True:
            if single := self._cheapest(behind):
                name, law = single
                order[name] = ((law,), law)
            elif not set(targets) <= behind.keys() and (block := self._block(known, order, targets)):
                name, laws, law = block
                order[name] = (laws, law)
            else:
                return order
            behind[name] = frozenset({name}).union(*(behind[other] for other in law.variables - {name}))

    def _cheapest(self, behind: Mapping[str, frozenset[str]]) -> tuple[str, Equation] | None:
        best: tuple[float, str, Equation] | None = None
        for law in self.equations:
            rest = law.variables - behind.keys()
            if len(rest) != 1 or (law.name, name := next(iter(rest))) in self.barred:
                continue
            steps = len(frozenset().union(*(behind[other] for other in law.variables - rest)))
            repeats = sum(node == Name(name) for side in (law.left, law.right) for node in walk(side)) - 1
            cost = steps + 0.5 * (not is_explicit(law, name)) + 0.25 * repeats
            if best is None or cost < best[0]:
                best = (cost, name, law)
        return best[1:] if best else None

    def _block(
        self, given: Collection[str], order: _Order, targets: Collection[str]
    ) -> tuple[str, Sequence[Equation], Equation] | None:
        """The smallest set of equations with as many unknowns, reduced to one equation in one of them."""
        for laws, unknowns in islice(self._square_sets({*given, *order}), _MOST_ELIMINATIONS):
            found = []
            for name in sorted(unknowns, key=lambda name: (name not in targets, name)):
                if not any((law.name, name) in self.barred for law in laws):
                    last = self._eliminate(laws, sorted(unknowns - {name}))
                    if last and _depends_on(last, name, self._generic_points(given, order)):
                        found.append((name, laws, last))
            if found:
                return min(found, key=lambda way: not rearrange(way[2].left, way[2].right, way[0]))
        return None

    def _generic_points(self, given: Collection[str], order: _Order) -> Iterator[Values]:
        """Arbitrary values of the givens, with the values that follow from them."""
        stream = Stream("generic point")
        for _ in range(20):
            values = {name: 0.2 + 3 * stream.random() for name in (*sorted(given), *order)}
            for name, (_, law) in order.items():
                with suppress(*UNDEFINED, IndexError):
                    values[name] = Formula(self._roots(law, name)[-1]).of(values)
            yield values

    def _square_sets(self, known: set[str]) -> Iterator[tuple[Sequence[Equation], frozenset[str]]]:
        for count in range(2, LARGEST_BLOCK + 1):
            open_laws = [law for law in self.equations if 1 < len(law.variables - known) <= count]
            for laws in islice(combinations(open_laws, count), _MOST_BLOCKS_TRIED):
                unknowns = frozenset().union(*(law.variables for law in laws)) - known
                if len(unknowns) == count:
                    yield laws, unknowns

    def _eliminate(self, laws: Sequence[Equation], unknowns: Sequence[str]) -> Equation | None:
        if not unknowns:
            return laws[0]
        for law in laws:
            for name in (name for name in unknowns if name in law.variables):
                if len(roots := self._roots(law, name)) == 1:
                    rest = [other.substituted({name: roots[0]}) for other in laws if other is not law]
                    if max(size(other.left) + size(other.right) for other in rest) <= _LARGEST_ELIMINATED:
                        return self._eliminate(rest, [other for other in unknowns if other != name])
        return None

    def _roots(self, law: Equation, name: str) -> tuple[Expr, ...]:
        roots = rearrange(law.left, law.right, name)
        variable = self.variables[name]
        if len(roots) > 1 and not variable.signed and variable.high > 0:
            return tuple(root for root in roots if not is_op(root, "neg")) or roots
        return roots

    def _move(self, name: str, laws: Sequence[Equation], law: Equation) -> Move:
        roots = tuple(map(Formula, self._roots(law, name)))
        needs = tuple(other for other in names(law.left, law.right) if other != name)
        formula = roots[0] if len(roots) == 1 else None
        return Move(name, self.variables[name], tuple(laws), needs, roots, Balance(law), formula)


def _depends_on(law: Equation, name: str, points: Iterable[Values]) -> bool:
    """False where a block's equations only restate each other or earlier ones, so that the unknown drops out."""
    balance = Balance(law)
    for values in points:
        trials = [values | {name: trial} for trial in (0.437, 1.871)]
        try:
            gaps, errors = [balance.gap.of(t) for t in trials], [balance.error(t) for t in trials]
        except UNDEFINED:
            continue
        return abs(gaps[0] - gaps[1]) > 1e-9 * abs(gaps[0]) and abs(errors[0] - errors[1]) > 1e-9
    return name in law.variables
