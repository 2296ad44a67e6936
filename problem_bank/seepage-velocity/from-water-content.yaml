id: seepage-velocity/from-water-content
topic: seepage-velocity
marks: 2
types: [NAT, MCQ]
model: darcy

without: [porosity-for-void-ratio, solids-for-voids]

mistakes:
  water-content-for-porosity:
    instead: {seepage: v_s = v / w}
    says: Water content is a ratio of weights, and porosity one of volumes. Find $e = w G$ first, and then $n = e/(1 + e)$.
  porosity-applied-twice:
    instead: {seepage: v_s = v / n^2}
    says: The porosity was applied twice. $k i$ is the discharge velocity, and it is divided by $n$ once.

given:
  k: {from: 0.01, to: 0.1, step: 0.005, unit: cm/s}
  i: {choose: [0.4, 0.5, 0.6, 0.75, 0.8, 1.25, 1.5, 2]}
  G: {from: 2.62, to: 2.72, step: 0.01}
  w: {from: 17, to: 31, step: 1, unit: "%"}
  S: {value: 1, said: saturated}

ask: {find: v_s, unit: cm/s}

text: >
  A saturated sand has a water content of {{ w }}, and the specific gravity of its solids is {{ G }}. Its coefficient
  of permeability is {{ k }}. Water flows down through it under a hydraulic gradient of {{ i }}. What is the seepage
  velocity?

examples:
  - source: GATE CE 2020
    given: {k: 0.1 cm/s, i: 2.5, G: 2.65, w: 20 %, S: 1}
    answer: 0.7217 cm/s
