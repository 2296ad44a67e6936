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
    says: Soil 1 uses up part of the head. Only the rest drives the flow through soil 2.
  head-shared-equally:
    instead: {losses: h = 2 * dh2}
    says: The head is not shared equally. Find the loss in soil 1 from Darcy's law; soil 2 takes the rest.
  equivalent-k-for-layer:
    instead: {loss2: v = k2 * h / (H1 + H2)}
    says: This is the equivalent permeability of the two soils together, not that of soil 2.
  other-layers-head-loss:
    instead: {losses: dh2 = dh1}
    says: That head is lost in soil 1. Soil 2 loses what is left of the total.
  whole-length-for-layer:
    instead: {loss2: v = k2 * dh2 / (H1 + H2)}
    says: The head lost in soil 2 is lost over the length of soil 2 alone.
  parallel-formula-for-series:
    instead: {loss2: v * (H1 + H2) / h = (k1 * H1 + k2 * H2) / (H1 + H2)}
    says: The water crosses the soils in turn, so $k_v = \sum H/\sum (H/k)$. The mean $\sum k H/\sum H$ is for flow along layers.

hidden:
  times: {from: 1.5, to: 4, step: 0.1}

given:
  H1: {from: 100, to: 200, step: 25, unit: mm}
  H2: {from: 100, to: 200, step: 25, unit: mm}
  k1: {from: 0.02, to: 0.08, step: 0.005, unit: mm/s}
  A: {choose: [50, 60, 75, 80, 100], unit: cm^2}
  h: {from: 250, to: 500, step: 25, unit: mm}
  t: {choose: [5, 8, 10, 12, 15], unit: min}

cases:
  second-is-coarser:
    given: {V: {derived: A * t * h / (H1 / k1 + H2 / (times * k1)), step: 10, unit: ml}}
  second-is-finer:
    given: {V: {derived: A * t * h / (H1 / k1 + H2 * times / k1), step: 5, unit: ml}}

require:
  - V < 1500 ml

work: [cm, s]
ask: {find: k2, unit: mm/s}

text: >
  Two saturated soils are placed one above the other in a permeameter of cross-sectional area {{ A }}, as shown. Soil 1
  has a coefficient of permeability of {{ k1 }}. Under a constant head difference of {{ h }}, {{ V }} of water passes
  through in {{ t }}. What is the coefficient of permeability of soil 2?

figure:
  draw: constant_head
  head: h
  layers:
    - {thickness: H1, label: Soil 1, soil: sand}
    - {thickness: H2, label: Soil 2, soil: sand}

examples:
  - source: GATE CE 2016
    given: {H1: 150 mm, H2: 150 mm, k1: 0.02 mm/s, A: 80 cm^2, V: 200 ml, t: 15 min, h: 300 mm}
    answer: 0.04545 mm/s
    note: Coaching notes print 0.0445 mm/s, which is wrong.
