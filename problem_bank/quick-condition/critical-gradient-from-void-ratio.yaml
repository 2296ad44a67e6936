id: quick-condition/critical-gradient-from-void-ratio
topic: quick-condition
marks: 1
types: [NAT, MCQ]
model: seepage_stress
without: [critical-gradient-inverted]

mistakes:
  porosity-for-void-ratio:
    instead: {critical_from_solids: i_c = (G - 1) / (1 + e / (1 + e))}
    says: The denominator of $i_c$ is $1 + e$, with the void ratio, not $1 + n$.
  void-ratio-for-porosity:
    instead: {critical_from_solids: i_c = (G - 1) * (1 - e)}
    says: The form $(G - 1)(1 - n)$ takes the porosity. With the void ratio, $i_c = (G - 1)/(1 + e)$.

given:
  G: {from: 2.6, to: 2.72, step: 0.01}
  e: {from: 0.45, to: 0.85, step: 0.01}

ask: {find: i_c}

text: >
  A deposit of fine sand has a void ratio of {{ e }}, and the specific gravity of its solids is {{ G }}. At what
  upward hydraulic gradient does the sand become quick?

examples:
  - {source: model-solved, given: {G: 2.68, e: 0.55}, answer: 1.084}
