id: constant-head/k-from-manometers
topic: constant-head
marks: 2
types: [NAT, MCQ]
model: darcy
without: [specimen_volume]
work: [cm, s]

variables:
  L: {unit: cm, name: distance between the tappings, above: 0}
  L_s: {unit: cm, name: length of the specimen, above: 0}
  H: {unit: cm, name: head across the whole apparatus, above: 0}

equations:
  gradient: {law: i = h / L, says: the manometers show the head lost in the soil between their own tappings}

mistakes:
  specimen-length-for-tapping-distance:
    misreads: {L: L_s}
    says: The manometers show the head lost between the tappings, so divide it by the distance between them.
  overall-head-for-manometer-drop:
    instead: {gradient: i = H / L}
    says: The head between the tanks is lost over the whole apparatus. Between the tappings, only the manometers' difference is lost.
  apparatus-losses-ignored:
    instead: {gradient: i = H / L_s}
    says: Part of the head between the tanks is lost in the filters and tubes. Only the manometers show what the soil takes.

hidden:
  k: {from: 5e-3, to: 5e-2, log: true, figures: 2, unit: cm/s}
  losses: {from: 1.15, to: 1.4, step: 0.05}

given:
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [8, 10, 12], unit: cm}
  L_s: {choose: [16, 18, 20, 25], unit: cm}
  h: {from: 4, to: 18, step: 0.2, unit: cm}
  t: {choose: [2, 3, 4, 5], unit: min}
  H: {derived: losses * h * L_s / L, step: 1, unit: cm}
  V: {derived: true, step: 5, unit: cm^3}

ask: {find: k, unit: cm/s}

text: >
  The figure (not to scale) shows the readings in a constant-head test on a cylindrical specimen of sand, once the flow
  is steady. The two manometers are tapped into the specimen. Some head is also lost in the filters and tubes. What is
  the coefficient of permeability of the sand?

figure: {draw: constant_head, soil: sand, length: L_s, diameter: D, head: H, spacing: L, drop: h, collected: "{{ V }} in {{ t }}"}

examples:
  - source: coaching notes
    given: {V: 48 cm^3, t: 1 min, D: 7.979 cm, L: 8 cm, L_s: 18 cm, h: 12.8 cm}
    answer: 0.01 cm/s
    values: {q: 48 cm^3/min, A: 50 cm^2}
    note: The source gives the discharge and the area. L is the distance between tappings; the specimen is 18 cm long.
