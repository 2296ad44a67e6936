id: layered-soil/k-across-the-bedding
topic: layered-soil
marks: 1
types: [NAT, MCQ]
model: layers

limits:
  - 0.999 * k2 < k_v < k1

mistakes:
  tightest-layer-alone:
    instead: {series: k_v = k2}
    says: The silt takes most of the head, but the mean gradient is measured over both layers, so $k_v$ exceeds the silt's $k$.
  geometric-mean-of-k:
    instead: {series: k_v = sqrt(k1 * k2)}
    says: The geometric mean is for scattered tests on one soil. Across layers the head losses add, which gives $\sum H/\sum (H/k)$.
  thicknesses-swapped:
    instead: {series: k_v = H / (H2 / k1 + H1 / k2)}
    says: In $\sum (H/k)$, each bed's thickness goes with its own $k$.

given:
  H1: {from: 2.5, to: 6, step: 0.5, unit: m}
  H2: {from: 0.6, to: 2, step: 0.2, unit: m}
  k1: {from: 1e-3, to: 6e-3, step: 5e-4, unit: cm/s, scientific: true}
  k2: {from: 6e-5, to: 4e-4, log: true, figures: 2, unit: cm/s, scientific: true}

require:
  - H2 / k2 > H1 / k1

ask: {find: k_v, unit: cm/s}

text: >
  A horizontal bed of fine sand, {{ H1 }} thick, lies on a bed of sandy silt {{ H2 }} thick. Their coefficients of
  permeability are {{ k1 }} and {{ k2 }}, respectively. What is the equivalent coefficient of permeability of the two
  beds for vertical flow?

examples:
  - source: model-solved
    given: {H1: 4 m, H2: 1.5 m, k1: 2e-3 cm/s, k2: 8e-5 cm/s}
    answer: 2.651e-4 cm/s
