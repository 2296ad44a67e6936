id: falling-head/head-after-time
topic: falling-head
marks: 2
types: [NAT, MCQ]
model: falling_head
work: [cm, s]

limits:
  - h2 > L + 5 cm

mistakes:
  drop-for-final-head:
    instead: {falling_head: k = a * L / (A * t) * ln(h1 / (h1 - h2))}
    says: That is the distance that the level falls. The question asks for the head that is left.
  diameter-for-radius:
    instead: {area: A = pi * D^2}
    says: The area is $\pi D^2/4$. The form $\pi r^2$ takes the radius.
  radius-for-diameter:
    instead: {area: A = pi * (D / 2)^2 / 4}
    says: The form $\pi D^2/4$ takes the diameter, not the radius.

without: [diameters-not-squared]

hidden:
  left: {choose: [0.42, 0.44, 0.56, 0.58, 0.6, 0.62, 0.64]}
  h2: {derived: left * h1, unit: cm}
  sketched: {derived: 0.75 * h1, unit: cm}

given:
  k: {from: 1e-5, to: 1e-4, log: true, figures: 2, unit: cm/s}
  a: {choose: [0.4, 0.5, 0.6, 0.8, 1], unit: cm^2}
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [6, 8, 10, 12], unit: cm}
  h1: {from: 80, to: 160, step: 10, unit: cm}
  t: {derived: true, step: 1, unit: min}

require: [4 minutes < t < 120 minutes]

ask: {find: h2, unit: cm}

text: >
  A saturated silt with a coefficient of permeability of {{ k }} is set up in the falling-head permeameter shown
  (not to scale). The standpipe has a cross-sectional area of {{ a }}, and the head at the start is {{ h1 }}. What is
  the head $h_2$ after {{ t }}?

figure: {draw: falling_head, length: L, diameter: D, soil: silt, h1: h1, h2: {value: sketched, label: "$h_2$"}}

examples:
  - source: model-solved
    given: {k: 4e-5 cm/s, a: 0.5 cm^2, D: 8 cm, L: 12 cm, h1: 120 cm, t: 40 min}
    answer: 53.69 cm
