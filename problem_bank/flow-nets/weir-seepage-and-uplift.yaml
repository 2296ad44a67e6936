id: flow-nets/weir-seepage-and-uplift
topic: flow-nets
marks: 2
types: [NAT, MCQ]
model: flow_net
without: [total-head-for-pressure-head, elevation-head-sign, channels-for-drops]

variables:
  u: {unit: kPa, name: uplift pressure, above: 0}

equations:
  pressure_head: {law: h_p = h_t, says: "the floor is at the datum, so the elevation head is zero"}

mistakes:
  bed-counted-as-a-drop:
    misreads: {n_d: n_d + 1}
    says: No head has been lost at the upstream bed. Count the fields between it and the point, not the lines.
  structure-length-left-out:
    instead: {whole_length: Q = q}
    unbalanced: true
    says: A flow net gives the flow per metre. Multiply by the length of the weir.

hidden:
  ratio: {from: 0.33, to: 0.42, step: 0.01}
  along: {choose: [0.3, 0.35, 0.4, 0.6, 0.65, 0.7]}

given:
  Nd: {from: 8, to: 10, step: 1, counted: true}
  Nf: {derived: ratio * Nd, step: 1, counted: true}
  n_d: {derived: along * Nd, step: 1, counted: true}
  H_up: {from: 4.5, to: 8, step: 0.5, unit: m}
  H_down: {from: 0.8, to: 2, step: 0.2, unit: m}
  k: {from: 1e-5, to: 9e-5, step: 5e-6, unit: m/s}
  B: {from: 40, to: 120, step: 10, unit: m}
  gamma_w: 9.81 kN/m^3

limits: [gamma_w * H_down <= u <= gamma_w * H_up]

text: >
  A weir spans a river {{ B }} wide. Its flat floor rests on the bed, which is an isotropic fine sand with a
  coefficient of permeability of {{ k }}. The figure shows the flow net. The unit weight of water is {{ gamma_w }}.

figure: {draw: weir, Nf: Nf, Nd: Nd, upstream: H_up, downstream: H_down, point: {name: "P", drops: n_d}}

parts:
  - text: What is the total seepage under the weir?
    ask: {find: Q, unit: L/s}
  - text: What is the uplift pressure at P, where an equipotential meets the underside of the floor?
    ask: {find: u, unit: kPa}

examples:
  - source: model-solved
    given: &weir {Nf: 4, Nd: 10, n_d: 7, H_up: 6 m, H_down: 1 m, k: 3e-5 m/s, B: 80 m}
    answer: 4.8 L/s
  - source: model-solved
    part: 2
    given: *weir
    answer: 24.53 kPa
