id: seepage-velocity/ratio-in-series
topic: seepage-velocity
marks: 1
types: [NAT, MCQ]

variables:
  e1: {unit: 1, name: void ratio of sand 1, above: 0}
  e2: {unit: 1, name: void ratio of sand 2, above: 0}
  n1: {unit: 1, name: porosity of sand 1, above: 0, below: 1}
  n2: {unit: 1, name: porosity of sand 2, above: 0, below: 1}
  k1: {unit: cm/s, name: permeability of sand 1, above: 0}
  k2: {unit: cm/s, name: permeability of sand 2, above: 0}
  R: {unit: 1, name: ratio of the seepage velocities, above: 0}

equations:
  porosity1: {law: n1 = e1 / (1 + e1), says: a volume $1 + e$ of soil holds a volume $e$ of voids}
  porosity2: {law: n2 = e2 / (1 + e2), says: a volume $1 + e$ of soil holds a volume $e$ of voids}
  seepage:
    law: R = n2 / n1
    says: both sands carry the same discharge through the same area, so $v$ is common whatever their $k$, and $v_s = v/n$

mistakes:
  void-ratio-for-porosity:
    instead: {seepage: R = e2 / e1}
    says: Divide by the porosity $n = e/(1 + e)$, not by the void ratio.
  multiplied-by-porosity:
    instead: {seepage: R = n1 / n2}
    says: Water moves faster where the voids are fewer; $v_s = v/n$, not $v n$.
  discharge-velocity-for-seepage:
    instead: {seepage: R = n1 / n1}
    says: The discharge velocities are equal, but the seepage velocities differ, because the porosities do.
  same-gradient-in-series:
    instead: {seepage: R = k1 * n2 / (k2 * n1)}
    says: Soils in series share the discharge, not the gradient. So $k i$ is the same in both, and $k$ drops out.
  velocity-in-proportion-to-k:
    instead: {seepage: R = k1 / k2}
    says: Soils in series carry the same discharge, so $k$ drops out. Only the porosities make the velocities differ.
  divided-by-solids:
    instead: {seepage: R = (1 - n2) / (1 - n1)}
    says: $1 - n$ is the share of solids. Water flows in the voids, so divide by $n$.

given:
  k1: {from: 0.01, to: 0.09, step: 0.01, unit: cm/s}
  k2: {from: 0.01, to: 0.09, step: 0.01, unit: cm/s}

cases:
  first-denser:
    given: {e1: {from: 0.4, to: 0.56, step: 0.02}, e2: {from: 0.7, to: 0.9, step: 0.02}}
  first-looser:
    given: {e1: {from: 0.7, to: 0.9, step: 0.02}, e2: {from: 0.4, to: 0.56, step: 0.02}}

require: [k1 != k2]

ask: {find: R}

text: >
  Water flows steadily through two saturated sands, placed end to end in a tube of uniform section, as shown. Sand 1 has
  a void ratio of {{ e1 }} and a coefficient of permeability of {{ k1 }}. For sand 2, the values are {{ e2 }} and
  {{ k2 }}. What is the ratio of the seepage velocity in sand 1 to that in sand 2?

figure:
  draw: series
  soils: [{length: 1, label: Sand 1, soil: sand}, {length: 1, label: Sand 2, soil: sand}]

examples:
  - source: model-solved
    given: {e1: 0.5, e2: 0.8, k1: 0.02 cm/s, k2: 0.06 cm/s}
    answer: 1.333
