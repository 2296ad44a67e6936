id: seepage-velocity/void-ratio-from-dye
topic: seepage-velocity
marks: 2
types: [NAT, MCQ]
model: darcy
work: [cm, min]

limits: [0.15 < e < 2]

without: [void-ratio-for-porosity, discharge-velocity-for-seepage, multiplied-by-porosity, solids-for-voids, porosity-sign, diameter-for-radius, radius-for-diameter]

mistakes:
  porosity-for-void-ratio:
    instead: {porosity: n = e}
    says: $v/v_s$ is the porosity. The void ratio is $e = n/(1 - n)$.
  void-ratio-sign:
    instead: {porosity: e = n / (1 + n)}
    says: The void ratio is $e = n/(1 - n)$. The plus sign belongs to the reverse form, $n = e/(1 + e)$.
  divided-by-solids:
    instead: {seepage: v_s = v / (1 - n)}
    says: $v/v_s$ is the share of voids, $n$, and not the share of solids, $1 - n$.
  multiplied-by-porosity-for-void-ratio:
    instead: {porosity: e = n * (1 - n)}
    says: The void ratio is voids over solids, so divide $n$ by $1 - n$; do not multiply.
  total-over-solids-for-void-ratio:
    instead: {porosity: e = 1 / (1 - n)}
    says: $1/(1 - n)$ is the total volume over that of the solids, which is $1 + e$.

hidden:
  e: {from: 0.53, to: 0.8, step: 0.01}

given:
  L: {from: 40, to: 100, step: 10, unit: cm}
  A: {choose: [20, 25, 40, 50, 80], unit: cm^2}
  t_travel: {from: 8, to: 30, step: 1, unit: min}
  q: {derived: true, step: 1, unit: cm^3/min}

ask: {find: e}

text: >
  Water flows at a steady rate of {{ q }} through a tube of saturated sand, {{ L }} long and {{ A }} in cross-section.
  A dye that moves with the pore water takes {{ t_travel }}, on average, to pass from one end to the other. All the
  voids carry flow. What is the void ratio of the sand?

examples:
  - source: model-solved
    given: {q: 60 cm^3/min, L: 60 cm, A: 50 cm^2, t_travel: 20 min}
    answer: 0.6667
