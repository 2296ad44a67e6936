id: darcy/flow-along-an-aquifer
topic: darcy
marks: 1
types: [NAT, MCQ]
model: darcy
without: [gradient-inverted]
work: [m, day]

hidden:
  fall: {from: 1.5, to: 6, step: 0.5, unit: m}
  artesian: {from: 5, to: 20, step: 1, unit: m}

given:
  k: {from: 10, to: 60, step: 5, unit: m/day}
  n: {from: 0.3, to: 0.4, step: 0.01}
  thickness: {from: 8, to: 25, step: 1, unit: m}
  width: {from: 200, to: 900, step: 100, unit: m}
  L: {choose: [400, 500, 600, 750, 800, 1000, 1200], unit: m}
  H_out: {derived: thickness + artesian, step: 0.5, unit: m}
  H_in: {derived: H_out + fall, step: 0.5, unit: m}

mistakes:
  void-area-for-section:
    instead: {discharge: q = k * i * n * A}
    says: In $q = k i A$ the area is the whole section, solids included. Porosity does not enter.
  seepage-velocity-on-whole-section:
    instead: {discharge: q = k * i * A / n}
    says: The seepage velocity $k i/n$ acts on the voids alone. On the whole section, use $k i$.
  exit-head-left-out:
    instead: {head_difference: h = H_in}
    says: The head lost is the difference between the two levels, not the level in the first well.
  piezometric-height-for-thickness:
    instead: {aquifer_section: A = width * (H_in + H_out) / 2}
    says: A confined aquifer carries water through its own thickness, however high the water rises in the wells.
  thickness-left-out:
    instead: {aquifer_section: A = width * 1 m}
    says: That is the flow through one metre of thickness. The section is the width times the whole thickness.
  plan-area-for-section:
    instead: {aquifer_section: A = width * L}
    says: The area in Darcy's law is at right angles to the flow, so it is width times thickness, not the area in plan.
  solid-area-for-section:
    instead: {discharge: q = k * i * (1 - n) * A}
    says: In $q = k i A$ the area is the whole section. $1 - n$ is the share of solids, and has no place in the law.

ask: {find: q, unit: m^3/day}

text: >
  A horizontal confined aquifer of sand is {{ thickness }} thick and {{ width }} wide. Its coefficient of permeability
  is {{ k }} and its porosity is {{ n }}. In two observation wells, {{ L }} apart in the direction of flow, water stands
  {{ H_in }} and {{ H_out }} above the base of the aquifer. What is the steady discharge through the aquifer?

examples:
  - source: model-solved
    given: {k: 30 m/day, n: 0.35, thickness: 12 m, width: 500 m, L: 800 m, H_in: 26 m, H_out: 22 m}
    answer: 900 m^3/day
