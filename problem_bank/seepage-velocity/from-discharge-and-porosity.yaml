id: seepage-velocity/from-discharge-and-porosity
topic: seepage-velocity
marks: 1
types: [NAT, MCQ]
model: darcy
work: [cm, s]

mistakes:
  porosity-applied-twice:
    instead: {seepage: v_s = v / n^2}
    says: The porosity was applied twice. Either divide $q$ by the area of the voids, $n A$, or divide $q/A$ by $n$.
  porosity-converted-as-void-ratio:
    instead: {seepage: v_s = v * (1 + n) / n}
    says: The factor $(1 + e)/e$ takes the void ratio. The porosity is given, so simply divide by it.

hidden:
  v: {from: 0.008, to: 0.08, log: true, unit: cm/s}

given:
  A: {choose: [40, 50, 60, 75, 80, 100], unit: cm^2}
  q: {derived: true, step: 5, unit: cm^3/min}
  n: {from: 0.3, to: 0.45, step: 0.01}

ask: {find: v_s, unit: cm/s}

text: >
  Water passes at a steady rate of {{ q }} through a column of saturated sand with a cross-sectional area of {{ A }}.
  The porosity of the sand is {{ n }}. What is the seepage velocity?

examples:
  - source: model-solved
    given: {q: 120 cm^3/min, A: 50 cm^2, n: 0.4}
    answer: 0.1 cm/s
