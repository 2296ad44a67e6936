id: forms/pair-in-symbols
topic: forms
marks: 1
types: MCQ
model: darcy
given:
  k: {symbol: k}
  h: {choose: [1.2, 1.8, 2.4], unit: m}
  L: {choose: [1.2, 0.6], unit: m}
  n: {choose: [0.25, 0.4]}
ask: {find: [v, v_s]}
text: A soil of permeability {{ k }} and porosity {{ n }} loses {{ h }} of head in {{ L }}. Find $v$ and $v_s$.
examples:
  - {given: {h: 1.2 m, L: 1.2 m, n: 0.5}, answer: [1, 2]}
