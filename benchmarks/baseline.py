"""The plain way, to compare with: sympy's `solve` and `subs` for each falling-head MCQ, written to HTML."""

import random
import sys
from pathlib import Path

import sympy

k, d, D, L, t, h1, h2 = sympy.symbols("k d D L t h1 h2", positive=True)
LAWS = [
    d**2 * L / (D**2 * t) * sympy.log(h1 / h2),
    d**2 * L / (D**2 * t) * sympy.log(h1 / h2, 10),
    d * L / (D * t) * sympy.log(h1 / h2),
    d**2 * L / (D**2 * t) * sympy.log(h1 / (h1 - h2)),
]


def question(draw: random.Random) -> str:
    given = {d: draw.randint(4, 10) / 10, D: draw.choice([8, 10]), L: draw.randint(10, 20), t: 60 * draw.randint(5, 40)}
    given |= {h1: draw.randint(90, 150), h2: draw.randint(20, 40)}
    roots = [sympy.solve(sympy.Eq(k, law), k, simplify=False, check=False)[0] for law in LAWS]
    options = "".join(f"<li>{float(root.subs(given)):.2e} cm/s</li>" for root in roots)
    return f"<p>Find k, given {given}.</p><ol>{options}</ol><p>{sympy.latex(roots[0].subs(given))}</p>"


if __name__ == "__main__":
    stream = random.Random(1)
    Path(sys.argv[2]).write_text("\n".join(question(stream) for _ in range(int(sys.argv[1]))), encoding="utf-8")
