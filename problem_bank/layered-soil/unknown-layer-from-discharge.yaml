id: layered-soil/unknown-layer-from-discharge
topic: layered-soil
marks: 2
types: [NAT, MCQ]
model: layers
without:
  [series, formulas-swapped, unweighted-mean, arithmetic-mean-of-k, layer-count-for-thickness,
  total-thickness-left-out, head-shared-by-thickness]

mistakes:
  whole-head-on-one-layer:
    instead: {losses: h = dh2}
    says: Layer 1 uses up part of the head. Only the rest drives the flow through layer 2.
  head-shared-equally:
    instead: {losses: h = 2 * dh2}
    says: The head is not shared equally. Find the loss in layer 1 from Darcy's law; layer 2 takes the rest.
  equivalent-k-for-layer:
    instead: {loss2: v = k2 * h / (H1 + H2)}
    says: This is the equivalent permeability of the two layers together, not that of layer 2.
  other-layers-head-loss:
    instead: {losses: dh2 = dh1}
    says: That head is lost in layer 1. Layer 2 loses what is left of the total.
  whole-length-for-layer:
    instead: {loss2: v = k2 * dh2 / (H1 + H2)}
    says: The head lost in layer 2 is lost over the length of layer 2 alone.
  parallel-formula-for-series:
    instead: {loss2: v * (H1 + H2) / h = (k1 * H1 + k2 * H2) / (H1 + H2)}
    says: The water crosses the layers in turn, so $k_v = \sum H/\sum (H/k)$. The mean $\sum k H/\sum H$ is for flow along layers.

hidden:
  times: {from: 1.5, to: 4, step: 0.1}

given:
  H1: {from: 10, to: 20, step: 2, unit: cm}
  H2: {from: 10, to: 20, step: 2, unit: cm}
  k1: {from: 2e-3, to: 8e-3, step: 5e-4, unit: cm/s, scientific: true}
  A: {choose: [50, 60, 75, 80, 100], unit: cm^2}
  h: {from: 25, to: 50, step: 5, unit: cm}
  t: {choose: [5, 8, 10, 12, 15], unit: min}

cases:
  second-is-coarser:
    given: {V: {derived: A * t * h / (H1 / k1 + H2 / (times * k1)), step: 10, unit: ml}}
  second-is-finer:
    given: {V: {derived: A * t * h / (H1 / k1 + H2 * times / k1), step: 5, unit: ml}}

require:
  - V < 1500 ml

work: [cm, s]
ask: {find: k2, unit: cm/s}

text: >
  A permeameter of cross-sectional area {{ A }} holds two layers of saturated soil, as shown. Layer 1
  has a coefficient of permeability of {{ k1 }}. Under a constant head difference of {{ h }}, {{ V }} of water passes
  through in {{ t }}. What is the coefficient of permeability of layer 2?

figure:
  draw: constant_head
  head: h
  layers:
    - {thickness: H1, label: Layer 1, soil: sand}
    - {thickness: H2, label: Layer 2, soil: sand}

examples:
  - source: GATE CE 2016
    given: {H1: 150 mm, H2: 150 mm, k1: 0.02 mm/s, A: 80 cm^2, V: 200 ml, t: 15 min, h: 300 mm}
    answer: 0.04545 mm/s
    note: Coaching notes print 0.0445 mm/s, which is wrong.
