"""Small templates, written for one test."""

from pathlib import Path

from gatedrill.api.preview import preview

FORMS = Path(__file__).parent / "forms"

# Line numbers matter: tests of error messages count on them.
TANK = """\
id: tanks/fill
topic: tanks
marks: 1
types: [NAT, MCQ]
variables:
  V: {unit: m^3, name: volume, above: 0}
  q: {unit: m^3/s, name: inflow, above: 0}
  t: {unit: s, name: time, above: 0}
  D: {unit: m, name: diameter, above: 0}
  h2: {unit: m, name: depth, above: 0}
equations:
  volume: V = pi * D^2 / 4 * h2
  filling: q = V / t
mistakes:
  diameter-for-radius: {instead: {volume: V = pi * D^2 * h2}, says: Halve the diameter.}
  cone: {instead: {volume: V = pi * D^2 / 12 * h2}, says: It is no cone.}
  square: {instead: {volume: V = D^2 * h2}, says: It is round.}
given:
  D: {from: 1, to: 3, step: 0.1, unit: m}
  h2: {from: 50, to: 250, step: 10, unit: cm}
  q: {choose: [2, 5], unit: L/s}
ask: {find: t, unit: min}
text: A tank {{ D }} across fills to {{ h2 }} at {{ q }}. How long does that take?
examples:
  - {given: {D: 2 m, h2: 1 m, q: 1 L/s}, answer: 52.36 min}
"""


def tank(folder, *changes):
    """Write TANK into `folder` with each (old, new) replaced, and return its path."""
    text = TANK
    for old, new in changes:
        assert old in text
        text = text.replace(old, new)
    path = folder / "tank.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def questions(path, count=30):
    return preview(path, count, "1").sets[0].questions
