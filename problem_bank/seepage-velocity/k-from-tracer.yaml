id: seepage-velocity/k-from-tracer
topic: seepage-velocity
marks: 2
types: [NAT, MCQ]
model: darcy

without: [void-ratio-for-porosity, gradient-inverted]

mistakes:
  porosity-applied-twice:
    instead: {seepage: v_s = v / n^2}
    says: The porosity was applied twice. The discharge velocity is $n$ times the tracer's velocity.
  porosity-converted-as-void-ratio:
    instead: {seepage: v_s = v * (1 + n) / n}
    says: The factor $e/(1 + e)$ takes the void ratio. The porosity is given, so simply multiply by it.
  discharge-velocity-for-seepage:
    instead: {seepage: v_s = v}
    says: The tracer moves at the seepage velocity. Darcy's law takes the discharge velocity, $v = n v_s$.
  multiplied-by-porosity:
    instead: {seepage: v_s = v * n}
    says: The discharge velocity is the smaller of the two, so $v = n v_s$, not $v_s/n$.
  divided-by-solids:
    instead: {seepage: v_s = v / (1 - n)}
    says: $1 - n$ is the share of solids. Water flows in the voids, so $v = n v_s$.

hidden:
  slope: {from: 0.01, to: 0.03, step: 0.002}
  k: {from: 30, to: 300, log: true, unit: m/day}

given:
  L: {from: 15, to: 60, step: 5, unit: m}
  h: {derived: slope * L, step: 0.05, unit: m}
  n: {from: 25, to: 40, step: 1, unit: "%"}
  t_travel: {derived: true, step: 1, unit: day}

require: [t_travel >= 3 days]

work: [m, day]

ask: {find: k, unit: m/day}

text: >
  A dye put into well A appears in well B, directly downstream, after {{ t_travel.value }} days. The figure shows the
  distance between the wells and the difference between their water levels. The aquifer is a coarse sand with a
  porosity of {{ n }}. Assume that the dye moves with the pore water. What is the coefficient of permeability of the
  aquifer?

figure: {draw: tracer, distance: L, head: h, label: Coarse sand, soil: sand}

examples:
  - source: GATE CE 1991
    given: {L: 48 m, h: 0.6 m, t_travel: 8 h, n: 25 %}
    answer: 3.333 cm/s
