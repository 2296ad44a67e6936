id: field-tests/open-end-borehole
topic: field-tests
marks: 1
types: [NAT, MCQ]

variables:
  q: {unit: m^3/s, name: rate of inflow, above: 0}
  d: {unit: m, name: internal diameter of the casing, above: 0}
  r: {unit: m, name: internal radius of the casing, above: 0}
  z_c: {unit: m, name: depth to the end of the casing, above: 0}
  z0: {unit: m, name: depth to the water table, symbol: z_0, above: 0}
  h_c: {unit: m, name: height of the water in the casing above the ground, above: 0}
  h: {unit: m, name: head that drives the flow, above: 0}
  k: {unit: m/s, name: coefficient of permeability, above: 0}

equations:
  radius: {law: r = d / 2, says: half the diameter}
  head: {law: h = h_c + z0, says: from the level in the casing down to the water table}
  open_end: {law: k = q / (5.5 * r * h), says: the open-end formula}

mistakes:
  diameter-for-radius:
    instead: {radius: r = d}
    says: The formula takes the radius of the casing, which is half its diameter.
  pressure-head-for-head-loss:
    instead: {head: h = h_c + z_c}
    says: The groundwater already presses on the end of the casing. Only the height above the water table drives the flow.
  head-from-ground-level:
    instead: {head: h = h_c}
    says: The head is measured from the water table, not from the ground.
  stick-up-left-out:
    instead: {head: h = z0}
    says: The water in the casing stands above the ground, and that height adds to the head.
  stick-up-subtracted:
    instead: {head: h = z0 - h_c}
    says: One level is above the ground and the other below it, so the two distances add.
  submerged-length-for-head:
    instead: {head: h = z_c - z0}
    says: The length of casing below the water table does not drive the flow. The height of water above the water table does.

hidden:
  k: {from: 1e-5, to: 1.5e-4, log: true, figures: 2, unit: m/s}

given:
  d: {choose: [100, 120, 150, 200], unit: mm}
  z_c: {from: 9, to: 14, step: 0.5, unit: m}
  z0: {from: 1.8, to: 3.6, step: 0.2, unit: m}
  h_c: {from: 0.5, to: 1.2, step: 0.1, unit: m}
  q: {derived: true, figures: 2, unit: L/min}

ask: {find: k, unit: m/s}
work: [m, s]

text: >
  In an open-end pumping-in test in fine sand, a casing of internal diameter {{ d }} ends {{ z_c }} below the ground.
  The water table is {{ z0 }} below the ground. An inflow of {{ q }} holds the water in the casing {{ h_c }} above the
  ground. For this test $q = 5.5\,k r h$, where $r$ is the internal radius of the casing and $h$ is the head that drives
  the flow. What is the coefficient of permeability?

examples:
  - source: model-solved
    given: {d: 150 mm, z_c: 10 m, z0: 2.4 m, h_c: 0.8 m, q: 4.2 L/min}
    answer: 5.303e-5 m/s
