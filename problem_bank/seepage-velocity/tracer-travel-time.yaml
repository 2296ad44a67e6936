id: seepage-velocity/tracer-travel-time
topic: seepage-velocity
marks: 2
types: [NAT, MCQ]
model: darcy
work: [m, day]

variables:
  h_A: {unit: m, name: water level in well A, above: 0}
  h_B: {unit: m, name: water level in well B, above: 0}

equations:
  levels: {law: h = h_A - h_B, says: the difference between the two water levels}

without: [void-ratio-for-porosity, gradient-inverted, length-left-out]

mistakes:
  porosity-applied-twice:
    instead: {seepage: v_s = v / n^2}
    says: The porosity was applied twice. $k i$ is the discharge velocity, and it is divided by $n$ once.
  porosity-converted-as-void-ratio:
    instead: {seepage: v_s = v * (1 + n) / n}
    says: The factor $(1 + e)/e$ takes the void ratio. The porosity is given, so simply divide by it.
  water-level-for-head-loss:
    instead: {levels: h = h_A}
    says: The gradient takes the difference between the two water levels, not a level itself.

hidden:
  slope: {from: 0.006, to: 0.025, step: 0.001}

given:
  k: {from: 10, to: 60, step: 2, unit: m/day}
  L: {from: 40, to: 200, step: 10, unit: m}
  n: {from: 0.28, to: 0.42, step: 0.01}
  h_B: {from: 21.2, to: 48.8, step: 0.4, unit: m}
  h_A: {derived: h_B + slope * L, step: 0.1, unit: m}

ask: {find: t_travel, unit: day}

text: >
  Observation wells A and B lie along the direction of flow in a sand aquifer, as shown. Their water levels are
  {{ h_A }} and {{ h_B }} above a datum, respectively. The sand has a porosity of {{ n }} and a coefficient of
  permeability of {{ k }}. A tracer that moves with the pore water is released at A. How long does it take to reach B?

figure: {draw: tracer, distance: L, head: {value: h, label: "$h$"}, label: Sand, soil: sand}

examples:
  - source: model-solved
    given: {k: 20 m/day, L: 100 m, n: 0.3, h_A: 31.5 m, h_B: 30 m}
    answer: 100 day
