id: field-tests/ring-infiltrometer
topic: field-tests
marks: 2
types: [NAT, MCQ]
model: infiltration

variables:
  D: {unit: cm, name: diameter of the inner ring, above: 0}
  A: {unit: cm^2, name: area of the inner ring, above: 0}
  D_o: {unit: cm, name: diameter of the outer ring, above: 0}
  V1: {unit: cm^3, name: first volume, above: 0}
  V2: {unit: cm^3, name: second volume, above: 0}
  V3: {unit: cm^3, name: third volume, above: 0}
  V4: {unit: cm^3, name: fourth volume, above: 0}
  t1: {unit: min, name: time of the first reading, above: 0}
  t5: {unit: min, name: time of the fifth reading, above: 0}
  t6: {unit: min, name: time of the last reading, above: 0}

equations:
  interval: {law: t = t6 - t5, says: "the last two equal intervals take the same volume, so the rate is steady in the last"}

mistakes:
  early-reading:
    instead: {rate: f = V1 / (A * t1)}
    says: Dry soil draws water in quickly at first. The steady rate comes from the last readings.
  mean-of-whole-test:
    instead: {rate: f = (V1 + V2 + V3 + V4 + 2 * V) / (A * t6)}
    says: The average over the whole test includes the fast early intake. The steady rate comes from the last readings.
  elapsed-time-for-interval:
    instead: {interval: t = t6}
    says: Each volume was added since the reading before it, so divide by that interval, not by the time from the start.
  outer-ring-for-inner:
    instead: {area: A = pi * D_o^2 / 4}
    says: The volumes are those added to the inner ring. The outer ring only keeps the flow beneath it vertical.
  annulus-for-inner-ring:
    instead: {area: A = pi * (D_o^2 - D^2) / 4}
    says: The volumes are those added to the inner ring, not to the space between the rings.

hidden:
  steady: {from: 0.4, to: 3, step: 0.05, unit: cm/h}
  excess: {from: 2, to: 4, step: 0.25}

given:
  D: {choose: [25, 27, 30, 32], unit: cm}
  D_o: {choose: [45, 55], unit: cm}
  t1: 10 min
  t5: 120 min
  t6: 150 min
  V: {derived: steady * pi * D^2 / 4 * (t6 - t5), step: 5, unit: cm^3}
  V1: {derived: V * (1 + excess) / 3, step: 5, unit: cm^3}
  V2: {derived: V * (1 + 0.45 * excess) * 2 / 3, step: 5, unit: cm^3}
  V3: {derived: V * (1 + 0.14 * excess), step: 5, unit: cm^3}
  V4: {derived: V * (1 + 0.03 * excess), step: 5, unit: cm^3}

ask: {find: f, unit: cm/h}
work: [cm, h]

text: >
  A double-ring infiltrometer has rings of diameters {{ D }} and {{ D_o }}. The table gives the volume of water added
  to the inner ring since the previous reading, to keep its level constant. What is the steady infiltration rate?

table:
  header: [Time from the start (min), Volume added (cm³)]
  rows:
    - ["{{ t1.value }}", "{{ V1.value }}"]
    - ["30", "{{ V2.value }}"]
    - ["60", "{{ V3.value }}"]
    - ["90", "{{ V4.value }}"]
    - ["{{ t5.value }}", "{{ V.value }}"]
    - ["{{ t6.value }}", "{{ V.value }}"]

examples:
  - source: NPTEL lecture
    given: {V: 135 cc, D: 27 cm}
    answer: 0.4715 cm/h
    values: {A: 572.6 cm^2, t: 30 min}
