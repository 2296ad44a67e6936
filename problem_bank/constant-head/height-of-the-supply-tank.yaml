id: constant-head/height-of-the-supply-tank
topic: constant-head
marks: 2
types: [NAT, MCQ]
model: darcy
work: [cm, s]

variables:
  z_t: {unit: cm, name: height of the overflow above the bench, symbol: H_2, above: 0}
  z_s: {unit: cm, name: height of the supply level above the bench, symbol: H_1, above: 0, below: 400 cm}

equations:
  supply_level: {law: z_s = z_t + h, says: the head lost is the difference between the two free water levels}

mistakes:
  head-loss-for-level:
    instead: {supply_level: z_s = h}
    says: That is the head loss. The supply level stands that much above the overflow, not above the bench.
  specimen-length-added-to-head:
    instead: {supply_level: z_s = z_t + h + L}
    says: The head lost is the difference between the two water levels alone. The specimen's length is not added to it.
  specimen-length-taken-off-head:
    instead: {supply_level: z_s = z_t + h - L}
    says: The fall through the specimen gives no extra head. The difference between the two water levels is all that drives the flow.
  void-area-for-section:
    instead: {discharge: q = k * i * n * A}
    says: In $q = k i A$ the area is the whole section, solids included. Porosity does not enter.
  length-left-out:
    instead: {gradient: h = i * 1 cm}
    says: That is the head lost in one centimetre of soil. Multiply the gradient by the length of the specimen.

hidden:
  wanted: {from: 25, to: 70, step: 1, unit: cm}

given:
  k: {choose: [0.002, 0.003, 0.004, 0.005, 0.006, 0.008, 0.01, 0.012], unit: cm/s}
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [12, 15, 18, 20], unit: cm}
  n: {from: 0.34, to: 0.45, step: 0.01}
  t: {choose: [2, 3, 4, 5], unit: min}
  z_t: {from: 8, to: 20, step: 2, unit: cm}
  V: {derived: k * wanted / L * pi * D^2 / 4 * t, step: 25, unit: cm^3}

limits: [z_s > z_t]

ask: {find: z_s, unit: cm}

text: >
  Water is to flow downward through a sand specimen, {{ D }} in diameter and {{ L }} long, in a constant-head
  permeameter. The sand has a coefficient of permeability of {{ k }} and a porosity of {{ n }}. The water leaves by an
  overflow whose level is {{ z_t }} above the bench. Neglecting losses outside the specimen, at what height above the
  bench must the water level in the supply tank be kept, to collect {{ V }} in {{ t }}?

examples:
  - source: model-solved
    given: {k: 0.005 cm/s, D: 10 cm, L: 15 cm, t: 4 min, z_t: 12 cm, V: 250 cm^3}
    answer: 51.79 cm
