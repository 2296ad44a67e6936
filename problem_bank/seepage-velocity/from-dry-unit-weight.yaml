id: seepage-velocity/from-dry-unit-weight
topic: seepage-velocity
marks: 2
types: [NAT, MCQ]
model: darcy
work: [cm, s]

without: [porosity-for-void-ratio, solids-for-voids]

mistakes:
  porosity-applied-twice:
    instead: {seepage: v_s = v / n^2}
    says: The porosity was applied twice. Either divide $q$ by the area of the voids, $n A$, or divide $q/A$ by $n$.
  porosity-converted-as-void-ratio:
    instead: {seepage: v_s = v * (1 + n) / n}
    says: The factor $(1 + e)/e$ takes the void ratio. With the porosity, simply divide by it.

hidden:
  e: {from: 0.48, to: 0.85, step: 0.01}
  k: {from: 8e-3, to: 6e-2, log: true, unit: cm/s}

given:
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [15, 20, 25], unit: cm}
  h: {choose: [18, 24, 30, 36], unit: cm}
  t: {choose: [2, 3, 4, 5], unit: min}
  V: {derived: true, step: 10, unit: cm^3}
  G: {from: 2.62, to: 2.72, step: 0.01}
  gamma_w: 9.81 kN/m^3
  gamma_d: {derived: true, step: 0.1, unit: kN/m^3}

require: [V <= 1500 cm^3]

ask: {find: v_s, unit: cm/s}

text: >
  The table gives the record of a constant-head test on a saturated sand. Take the unit weight of water as
  {{ gamma_w }}. What is the seepage velocity in the specimen?

table:
  header: [Quantity, Value]
  rows:
    - [Diameter of the specimen, "{{ D }}"]
    - [Length of the specimen, "{{ L }}"]
    - [Head lost across the specimen, "{{ h }}"]
    - [Volume of water collected, "{{ V }}"]
    - [Time of collection, "{{ t }}"]
    - [Dry unit weight, "{{ gamma_d }}"]
    - [Specific gravity of the solids, "{{ G }}"]

examples:
  - source: model-solved
    given: {D: 10 cm, L: 20 cm, h: 30 cm, t: 3 min, V: 450 cm^3, G: 2.65, gamma_d: 16 kN/m^3}
    answer: 0.08278 cm/s
