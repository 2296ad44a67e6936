id: darcy/time-to-drain
topic: darcy
marks: 1
types: [NAT, MCQ]
model: darcy
without: [gradient, collection]

variables:
  fall: {unit: m, name: fall of the water level, symbol: \Delta H, above: 0}
  t: {unit: s, name: time of the fall, above: 0}

equations:
  falling_level: {law: t = fall / v, says: 'the open water covers the whole section, so its level falls at the discharge velocity'}

mistakes:
  seepage-velocity-for-discharge:
    instead: {darcy: v = k * i / n}
    says: The water in the pores moves at $k i/n$, but the open water above them falls at the discharge velocity, $k i$.
  void-area-for-section:
    instead: {darcy: v = k * i * n}
    says: The discharge velocity $k i$ is already taken over the whole section. It is not reduced by the porosity.
  bed-thickness-for-fall:
    instead: {falling_level: t = L / v}
    says: The volume to be drained is set by the fall of the water level, not by the thickness of the bed.
  bed-thickness-added-to-fall:
    instead: {falling_level: t = (fall + L) / v}
    says: The level has only to reach the top of the bed, so the thickness of the bed does not enter.
  ponded-depth-added-to-gradient:
    instead: {darcy: v = k * (fall + L) / L}
    says: That gradient holds only at the first instant. The question sets the gradient at unity throughout.
  divided-by-solids:
    instead: {darcy: v = k * i / (1 - n)}
    says: $1 - n$ is the share of solids. The open water falls at $k i$, whatever the porosity.

given:
  i: {value: 1, said: unity}
  n: {from: 0.32, to: 0.44, step: 0.01}
  fall: {from: 0.15, to: 0.75, step: 0.05, unit: m}
  L: {from: 3, to: 6, step: 0.5, unit: m}

cases:
  coarse-sand:
    words: {soil: coarse sand}
    given: {k: {choose: [1e-3, 1.5e-3, 2e-3, 2.5e-3, 3e-3, 4e-3, 5e-3, 6e-3], unit: m/s, scientific: true}}
    ask: {find: t, unit: s}
  fine-sand:
    words: {soil: fine sand}
    given: {k: {choose: [2e-5, 2.5e-5, 3e-5, 4e-5, 5e-5, 6e-5, 8e-5], unit: m/s}}
    ask: {find: t, unit: min}

text: >
  Water stands {{ fall }} deep on a saturated bed of {{ soil }}, which is {{ L }} thick and drains freely at its base.
  The sand has a coefficient of permeability of {{ k }} and a porosity of {{ n }}. Take the flow as vertical, and the
  hydraulic gradient as unity throughout. How long does the water level take to fall to the top of the bed?

examples:
  - source: GATE CE 2010
    given: {k: 1e-2 m/s, fall: 0.75 m}
    answer: 75 s
