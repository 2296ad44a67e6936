id: flow-nets/reservoir-level-from-piezometer
topic: flow-nets
marks: 2
types: [NAT, MCQ]
model: flow_net
without:
  - total_head
  - drops-from-downstream
  - head-lost-for-head-left
  - channels-for-drops
  - head_drop
  - equipotentials-for-drops
  - one-drop-missed
  - upstream-depth-for-head

variables:
  n_r: {unit: 1, name: number of drops from the point to the downstream bed, above: 0}

equations:
  remaining: {law: n_r = Nd - n_d, says: all the drops less those already passed}
  head_left: {law: dh = (h_t - H_down) / n_r, says: the head above the tailwater is lost in the drops that remain}
  all_drops: {law: H = Nd * dh, says: the drops are equal}
  pressure_head: {law: h_t = h_p - z, says: "with the bed as datum, the elevation head is $-z$"}

mistakes:
  drops-passed-for-drops-left:
    instead: {remaining: n_r = n_d}
    says: The head at the point is lost in the drops between it and the downstream bed, not in those already passed.
  tailwater-left-out:
    instead: {head_left: dh = h_t / n_r, net_head: H = H_up}
    says: The head falls to the downstream water level, not to the bed.
  head-loss-for-upstream-depth:
    instead: {net_head: H = H_up}
    says: $N_d \Delta h$ is the difference between the two water levels. Add the depth of the water downstream.
  total-head-for-pressure-head:
    instead: {pressure_head: h_p = h_t}
    says: $u/\gamma_w$ is the pressure head. Take off the depth below the bed to get the total head.
  head-loss-left-out:
    instead: {net_head: H_up = h_t}
    says: A standpipe at the point stands lower than the reservoir, by the head lost on the way there.
  elevation-head-sign:
    instead: {pressure_head: h_p = h_t - z}
    says: Below the datum the elevation head is negative, so the total head is $h_p - z$.
  drops-taken-for-lines:
    misreads: {n_d: n_d - 1}
    says: The question counts the drops themselves, not equipotential lines, so nothing is taken off.

hidden:
  level: {from: 6, to: 12, step: 0.1, unit: m}
  along: {choose: [0.25, 0.3, 0.35, 0.4, 0.6, 0.65]}

given:
  Nd: {from: 9, to: 14, step: 1}
  n_d: {derived: along * Nd, step: 1}
  H_down: {from: 1, to: 2.5, step: 0.5, unit: m}
  z: {from: 1.5, to: 3, step: 0.5, unit: m}
  gamma_w: 10 kN/m^3
  u: {derived: gamma_w * (level - n_d * (level - H_down) / Nd + z), step: 1, unit: kPa}

limits: [H_down < H_up < 25 m]
ask: {find: H_up, unit: m}
work: [m, kN]

text: >
  The flow net under a concrete dam on a level river bed has {{ Nd }} equipotential drops. A piezometer {{ z }} below
  bed level, at a point that the water reaches after {{ n_d }} drops, reads a pore water pressure of {{ u }}. The water
  downstream stands {{ H_down }} above the bed, and the unit weight of water is {{ gamma_w }}. How high above the bed
  does the water stand upstream?

examples:
  - source: model-solved
    given: {Nd: 12, n_d: 4, H_down: 1.5 m, z: 2 m, u: 83 kPa}
    answer: 8.7 m
