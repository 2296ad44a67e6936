model: toy_flow
about: A small model for the tests of practice, which do not depend on the built-in bank.
variables:
  h: {unit: m, name: head loss, above: 0}
  L: {unit: m, name: length, above: 0}
  i: {unit: 1, name: gradient, above: 0}
  k: {unit: m/s, name: permeability, above: 0}
  v: {unit: m/s, name: velocity, above: 0}
  A: {unit: m^2, name: area, above: 0}
  q: {unit: m^3/s, name: discharge, above: 0}
equations:
  gradient: i = h / L
  darcy: v = k * i
  flow: q = v * A
mistakes:
  toy-inverted: {instead: {gradient: i = L / h}, says: "The gradient is $h/L$, & not <b>upside down</b>."}
  toy-halved: {instead: {flow: q = v * A / 2}, says: The whole area carries flow.}
