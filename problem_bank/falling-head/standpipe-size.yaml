id: falling-head/standpipe-size
topic: falling-head
marks: 2
types: [NAT, MCQ]
model: falling_head
work: [cm, s]

mistakes:
  diameter-for-radius:
    instead: {area: A = pi * D^2}
    says: The specimen's area is $\pi D^2/4$. The form $\pi r^2$ takes the radius.
  radius-given-for-diameter:
    instead: {standpipe_area: a = pi * d^2}
    says: $\sqrt{a/\pi}$ is the radius of the standpipe. The diameter is twice that.
  diameters-not-squared:
    instead: {standpipe_area: a = A * d / D}
    says: The law gives the ratio of areas. The ratio of diameters is its square root.

limits: [d < D / 2, d > 1.5 mm]

hidden:
  left: {choose: [0.25, 0.3, 0.35, 0.4, 0.6, 0.65]}

given:
  k: {from: 1e-5, to: 1e-4, log: true, figures: 1, unit: cm/s}
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [10, 12, 15, 20], unit: cm}
  h1: {from: 80, to: 150, step: 10, unit: cm}
  h2: {derived: left * h1, step: 5, unit: cm}
  t: {choose: [10, 15, 20, 25, 30, 45], unit: min}

require: [3 mm < d < 16 mm]

ask: {find: d, unit: mm}

text: >
  A falling-head test is being planned for a silt whose coefficient of permeability is expected to be {{ k }}. The
  specimen is {{ D }} in diameter and {{ L }} long. The head is to fall from {{ h1 }} to {{ h2 }} in {{ t }}. What
  internal diameter must the standpipe have?

examples:
  - source: model-solved
    given: {k: 3e-5 cm/s, D: 10 cm, L: 15 cm, h1: 100 cm, h2: 40 cm, t: 20 min}
    answer: 5.118 mm
