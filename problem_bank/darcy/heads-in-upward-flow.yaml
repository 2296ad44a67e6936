id: darcy/heads-in-upward-flow
topic: darcy
marks: 2
types: MCQ
model: darcy
without:
  - straight_path
  - entry_head
  - exit_head
  - length-left-out
  - gradient-inverted
  - pressure-head-for-total-head
  - elevation-head-for-total-head
  - head-loss-added
  - total-head-for-pressure-head
  - elevation-head-sign

variables:
  Hw: {unit: cm, name: depth of water on the soil, symbol: H_w, above: 0}
  depth: {unit: cm, name: depth of P in the soil, symbol: d, above: 0}
  z_in: {unit: cm, name: elevation of the base of the soil, symbol: z_b, min: 0}
  H_in: {unit: cm, name: total head at the base of the soil, symbol: H_1}
  H_out: {unit: cm, name: total head at the top of the soil, symbol: H_2}

equations:
  open_water: {law: H_out = z_in + L + Hw, says: 'the level of the water that stands on it, above the datum'}
  head_difference: {law: H_in = H_out + h, says: 'the level in the supply tank, since the pipe loses no head'}
  path: {law: L_P = L - depth, says: the water enters at the base}
  elevation: {law: z_P = z_in + L_P, says: its height above the datum}

mistakes:
  water-depth-in-flow-length:
    instead: {gradient: i = h / (L + Hw)}
    says: Head is lost only in the soil. The water that stands on it is no part of the flow length.
  elevation-from-soil-base:
    instead: {elevation: z_P = L_P}
    says: Elevation head is measured from the datum, like total head, and not from the base of the soil.
  whole-head-at-the-point:
    instead: {head_on_the_way: H_P = H_in - h}
    says: That treats the water as still, with a pressure head equal to the depth of P below the water surface. Upward flow adds to it.
  seepage-term-sign:
    instead: {head_on_the_way: H_P = H_out - i * depth}
    says: The flow is upward, so the total head at P is higher than at the top of the soil, not lower.
  standing-water-left-out:
    instead: {open_water: H_out = z_in + L}
    says: The total head at the top of the soil is the level of the water on it, not the level of the soil.

hidden:
  share: {choose: [0.2, 0.25, 0.3, 0.4, 0.6, 0.7, 0.75]}
  slope: {choose: [0.4, 0.5, 0.6, 0.75, 0.8]}

given:
  L: {choose: [40, 60, 80, 100, 120], unit: cm}
  Hw: {from: 15, to: 40, step: 5, unit: cm}
  z_in: {from: 15, to: 40, step: 5, unit: cm}
  depth: {derived: share * L, step: 1, unit: cm}
  h: {derived: slope * L, step: 1, unit: cm}

limits: [hp_P > 0 cm, H_P <= z_in + L + Hw + h]

ask: {find: [z_P, hp_P, H_P], unit: cm}

text: >
  Water flows steadily upward through a uniform sand in the permeameter shown. Head is lost only in the sand. With
  respect to the datum shown, what are the elevation head, the pressure head and the total head at point P,
  respectively?

figure: {draw: permeameter, flow: up, soil: sand, length: L, head: h, water: Hw, base: z_in, point: {name: "P", depth: depth}}

examples:
  - source: model-solved
    given: {L: 80 cm, Hw: 30 cm, z_in: 20 cm, depth: 20 cm, h: 40 cm}
    answer: [80 cm, 60 cm, 140 cm]
