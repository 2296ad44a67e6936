id: quick-condition/safety-against-boiling
topic: quick-condition
marks: 2
types: [NAT, MCQ]
model: seepage_stress
without: [critical-gradient-inverted]

given:
  G: {from: 2.62, to: 2.7, step: 0.01}
  L: {from: 2, to: 6, step: 0.5, unit: m}
  h: {derived: slope * L, step: 0.1, unit: m}

hidden:
  slope: {from: 0.25, to: 0.7, step: 0.05}

cases:
  porosity:
    given: {n: {from: 33, to: 45, step: 1, unit: "%"}}
    text: >
      Water seeps vertically upward through a layer of fine sand {{ L }} thick below the floor of a cofferdam, and loses
      {{ h }} of head in the layer. The sand has a porosity of {{ n }} and a specific gravity of solids of {{ G }}.
      What is the factor of safety against a quick condition, taken as a ratio of hydraulic gradients?
  water-content:
    given: {w: {from: 18, to: 31, step: 1, unit: "%"}, S: {value: 1, said: saturated}}
    text: >
      Water seeps vertically upward through a layer of saturated fine sand {{ L }} thick below the floor of a cofferdam,
      and loses {{ h }} of head in the layer. The sand has a water content of {{ w }} and a specific gravity of solids
      of {{ G }}. What is the factor of safety against a quick condition, taken as a ratio of hydraulic gradients?

ask: {find: FoS}

examples:
  - {source: model-solved, case: porosity, given: {G: 2.65, n: 40%, L: 4 m, h: 1.6 m}, answer: 2.475}
  - {source: model-solved, case: water-content, given: {G: 2.7, w: 25%, L: 3 m, h: 1.5 m}, answer: 2.03}
