id: forms/block
topic: forms
marks: 2
types: [NAT, MCQ]
model: phase
hidden:
  G: {from: 2.6, to: 2.8, step: 0.01}
given:
  w: {from: 18, to: 32, step: 1, unit: "%"}
  S: {value: 1, said: saturated}
  gamma_w: 10 kN/m^3
  gamma_sub: {derived: true, step: 0.1, unit: kN/m^3}
ask: {find: e}
text: A saturated soil has a water content of {{ w }} and a submerged unit weight of {{ gamma_sub }}. With $\gamma_w = {{ gamma_w }}$, find $e$.
examples:
  - {given: {w: 25%, gamma_sub: 10 kN/m^3}, answer: 0.6667}
