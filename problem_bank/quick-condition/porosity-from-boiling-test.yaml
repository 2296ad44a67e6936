id: quick-condition/porosity-from-boiling-test
topic: quick-condition
marks: 2
types: [NAT, MCQ]
model: seepage_stress
without: [voids-for-solids, saturated-for-submerged, divided-by-saturated-weight, porosity-sign]

variables:
  n: {unit: "%", name: porosity, above: 10%, below: 90%}

mistakes:
  porosity-for-void-ratio:
    instead: {porosity: n = e}
    says: That is the void ratio. The porosity is $n = e/(1 + e)$.
  water-depth-in-flow-length:
    instead: {critical_head: h_c = i_c * (L + Hw)}
    says: Head is lost only in the sand, so the standing water is no part of the flow length.
  standing-water-added-to-head:
    instead: {critical_head: h_c + Hw = i_c * L}
    says: The head lost is the difference between the two water levels. The standing water is not added to it.

hidden:
  e: {choose: [0.44, 0.46, 0.48, 0.5, 0.52, 0.54, 0.56, 0.78, 0.8, 0.82, 0.84, 0.86, 0.88]}

given:
  G: {from: 2.63, to: 2.7, step: 0.01}
  L: {from: 30, to: 60, step: 5, unit: cm}
  Hw: {from: 5, to: 10, step: 1, unit: cm}
  h_c: {derived: true, step: 0.5, unit: cm}

ask: {find: n, unit: "%"}

text: >
  Water flows upward through a column of sand {{ L }} long, on which it stands {{ Hw }} deep. The head is raised
  slowly, and the sand begins to boil when the difference between the inlet and outlet water levels is {{ h_c }}. The
  specific gravity of the solids is {{ G }}. Neglecting friction on the wall, what is the porosity of the sand?

examples:
  - source: model-solved
    given: {G: 2.65, L: 40 cm, Hw: 5 cm, h_c: 44 cm}
    answer: 33.33%
