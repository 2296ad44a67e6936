id: falling-head/time-for-fall
topic: falling-head
marks: 1
types: [NAT, MCQ]
model: falling_head
work: [cm, s]

mistakes:
  logarithm-left-out:
    instead: {falling_head: k = a * L / (A * t) * h1 / h2}
    says: The law takes the logarithm of the ratio of heads, not the ratio itself.

hidden:
  left: {choose: [0.25, 0.3, 0.35, 0.4, 0.6, 0.65, 0.7]}

given:
  k: {from: 2e-5, to: 3e-4, log: true, figures: 2, unit: cm/s}
  a: {choose: [0.4, 0.5, 0.8, 1], unit: cm^2}
  A: {choose: [50, 60, 75, 80], unit: cm^2}
  L: {choose: [10, 12, 15, 18], unit: cm}
  h1: {from: 60, to: 140, step: 10, unit: cm}
  h2: {derived: left * h1, step: 2, unit: cm}

require: [2 minutes < t < 150 minutes, h2 > L + 6 cm]

ask: {find: t, unit: min}

text: >
  The figure shows a falling-head permeameter holding a saturated silt whose coefficient of permeability is {{ k }}.
  The specimen has a cross-sectional area of {{ A }}. How long does the water in the standpipe take to fall from the
  upper marked level to the lower one?

figure: {draw: falling_head, length: L, soil: silt, h1: h1, h2: h2, standpipe: "Area {{ a }}"}

examples:
  - source: model-solved
    given: {k: 5e-5 cm/s, a: 0.5 cm^2, A: 50 cm^2, L: 12 cm, h1: 100 cm, h2: 40 cm}
    answer: 36.65 min
