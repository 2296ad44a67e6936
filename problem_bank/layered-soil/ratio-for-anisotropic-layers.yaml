id: layered-soil/ratio-for-anisotropic-layers
topic: layered-soil
marks: 2
types: [NAT, MCQ]
model: layers
without: [formulas-swapped, unweighted-mean, layer-count-for-thickness, arithmetic-mean-of-k]

limits:
  - ratio > 1

mistakes:
  vertical-k-for-horizontal-flow:
    instead: {parallel: k_h = sum(kv# * H#) / H}
    says: Horizontal flow takes each layer's horizontal permeability.
  parallel-formula-for-both:
    instead: {series: k_v = sum(kv# * H#) / H}
    says: Vertical flow crosses the layers in turn, so $k_v = \sum H/\sum (H/k)$. The mean $\sum k H/\sum H$ is for flow along them.
  total-thickness-left-out:
    instead: {series: k_v = 1 / sum(H# / kv#)}
    unbalanced: true
    says: Across the layers the total thickness goes on top, $k_v = \sum H/\sum (H/k)$.
  tightest-layer-alone:
    instead: {series: k_v = kv1}
    says: The upper layer takes most of the head, but $k_v$ is a mean over the whole thickness, and exceeds that layer's value.
  most-permeable-layer-alone:
    instead: {parallel: k_h = kh2}
    says: The lower layer carries most of the horizontal flow, but $k_h$ is a mean over the whole thickness, and is below that layer's value.

hidden:
  times1: {from: 1.5, to: 4, step: 0.1}
  times2: {from: 1.2, to: 2.5, step: 0.1}

given:
  H1: {from: 2, to: 4, step: 0.5, unit: m}
  H2: {from: 3, to: 8, step: 0.5, unit: m}
  kv1: {from: 1e-5, to: 3e-5, step: 2e-6, unit: m/s, scientific: true}
  kv2: {from: 1.5e-4, to: 6e-4, step: 5e-5, unit: m/s, scientific: true}
  kh1: {derived: times1 * kv1, figures: 2, unit: m/s, scientific: true}
  kh2: {derived: times2 * kv2, figures: 2, unit: m/s, scientific: true}

ask: {find: ratio}

text: >
  An alluvial deposit consists of two horizontal layers. Each is anisotropic, with the horizontal and vertical
  coefficients of permeability given in the table. What is the ratio of the deposit's equivalent horizontal permeability
  to its equivalent vertical permeability?

table:
  header: [Layer, Thickness, Horizontal $k$, Vertical $k$]
  rows:
    - ["1 (upper)", "{{ H1 }}", "{{ kh1 }}", "{{ kv1 }}"]
    - ["2 (lower)", "{{ H2 }}", "{{ kh2 }}", "{{ kv2 }}"]

examples:
  - source: GATE CE 2020
    given: {H1: 3 m, H2: 4 m, kh1: 4.4e-3 m/s, kh2: 0.6 m/s, kv1: 4e-3 m/s, kv2: 0.55 m/s}
    answer: 37.29
