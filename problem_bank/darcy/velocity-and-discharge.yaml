id: darcy/velocity-and-discharge
topic: darcy
marks: 1
types: MCQ
model: darcy
without: [discharge]
work: [cm, s]

given:
  k: {from: 0.01, to: 0.08, step: 0.005, unit: cm/s}
  n: {from: 0.32, to: 0.45, step: 0.01}
  L: {choose: [20, 25, 30, 40, 50], unit: cm}
  h: {from: 12, to: 72, step: 3, unit: cm}
  A: {choose: [40, 50, 60, 80, 100, 120], unit: cm^2}

mistakes:
  seepage-velocity-for-discharge:
    instead: {darcy: v = k * i / n}
    says: $k i/n$ is the seepage velocity. The discharge velocity is $k i$, and porosity does not enter it.
  void-area-for-section:
    instead: {continuity: q = v * n * A}
    says: The discharge velocity goes with the whole section, solids included, so $q = v A$ needs no porosity.
  seepage-velocity-on-whole-section:
    instead: {continuity: q = v * A / n}
    says: The seepage velocity $v/n$ acts on the voids alone. On the whole section, use the discharge velocity.
  permeability-for-velocity:
    instead: {darcy: v = k}
    says: $k$ has the unit of a velocity, but equals the discharge velocity only at unit gradient; $v = k i$.

ask: {find: [v, q], unit: [cm/s, cm^3/s]}

text: >
  Water flows steadily through a horizontal tube of sand, as shown (not to scale). The tube has a cross-sectional area
  of {{ A }}. The sand has a coefficient of permeability of {{ k }} and a porosity of {{ n }}. What are the discharge
  velocity and the discharge, respectively?

figure: {draw: series, head: h, soils: [{length: L, soil: sand, label: Sand}]}

examples:
  - source: model-solved
    given: {k: 0.04 cm/s, n: 0.4, L: 25 cm, h: 45 cm, A: 80 cm^2}
    answer: [0.072 cm/s, 5.76 cm^3/s]
