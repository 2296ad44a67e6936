id: flow-nets/k-from-leakage
topic: flow-nets
marks: 2
types: [NAT, MCQ]
model: flow_net
without: [one-channel-missed, one-drop-missed]

mistakes:
  flow-lines-for-channels:
    instead: {channels: Nf = flow_lines}
    says: $N_f$ counts the channels between the flow lines, and is one less than the number of lines.
  equipotentials-for-drops:
    instead: {drops: Nd = equipotentials}
    says: $N_d$ counts the steps between the equipotentials, and is one less than the number of lines.
  lines-for-spaces:
    instead: {channels: Nf = flow_lines, drops: Nd = equipotentials}
    says: $N_f$ and $N_d$ count the spaces between lines, so each is one less than the number of lines.
  structure-length-left-out:
    instead: {whole_length: Q = q}
    unbalanced: true
    says: A flow net gives the flow per metre, so first divide the total by the length of the weir.

hidden:
  k: {from: 2, to: 30, log: true, figures: 2, unit: m/day}

given:
  flow_lines: {from: 4, to: 6, step: 1}
  equipotentials: {from: 10, to: 15, step: 1}
  H_up: {from: 4, to: 8, step: 0.5, unit: m}
  H_down: {from: 0.8, to: 2, step: 0.2, unit: m}
  B: {from: 30, to: 90, step: 5, unit: m}
  Q: {derived: true, figures: 2, unit: m^3/day}

ask: {find: k, unit: m/day}
work: [m, day]

text: >
  A weir across a river {{ B }} wide rests on an isotropic sand. The water stands {{ H_up }} above the level bed
  upstream and {{ H_down }} above it downstream, and the total seepage under the weir is {{ Q }}. A flow net of
  curvilinear squares has {{ flow_lines }} flow lines and {{ equipotentials }} equipotential lines, the boundaries
  being included in both counts. What is the coefficient of permeability of the sand?

examples:
  - source: model-solved
    given: {flow_lines: 5, equipotentials: 13, H_up: 6 m, H_down: 1.2 m, B: 50 m, Q: 720 m^3/day}
    answer: 9 m/day
