id: index-properties/is-group
topic: index-properties
marks: 2
types: [MCQ]
model: atterberg

mistakes:
  a-line-sides-swapped:
    rules:
      group:
        - {is: MH, when: LL > 50% and PI > PI_A}
        - {is: CH, when: LL > 50%}
        - {is: MI, when: LL > 35% and PI > PI_A}
        - {is: CI, when: LL > 35%}
        - {is: ML, when: PI > PI_A}
        - {is: CL}
    says: The sides of the A-line are swapped. Clays plot above it, and silts below it.
  water-content-for-liquid-limit:
    misreads: {LL: w}
    says: A soil's group depends on its limits, not on its natural water content.
  compressibility-from-plasticity-index:
    rules:
      group:
        - {is: CI, when: PI >= 35% and PI > PI_A}
        - {is: CL, when: PI > 7.5% and PI > PI_A}
        - {is: CL-ML, when: PI > 3.5% and PI > PI_A}
        - {is: ML}
    says: The letters L, I and H go by the liquid limit, not by the plasticity index.

hidden:
  wetness: {from: 0.2, to: 0.8, step: 0.1}

given:
  LL: {from: 36, to: 49, step: 1, unit: "%"}
  PL: {derived: LL - 0.73 * (LL - 20%) - offset, step: 1, unit: "%"}
  w: {derived: PL + wetness * (LL - PL), step: 1, unit: "%"}

cases:
  intermediate:
    hidden: {offset: {choose: [-8, -6, -5, -4, -3, 3, 4, 5, 6, 7], unit: "%"}}
  high:
    given: {LL: {from: 52, to: 76, step: 1, unit: "%"}}
    hidden: {offset: {choose: [-12, -9, -7, -5, -3, 3, 5, 7, 9, 11], unit: "%"}}
  low:
    given: {LL: {from: 22, to: 33, step: 1, unit: "%"}}
    hidden: {offset: {choose: [-4, -3, -2, 2, 3, 4, 5], unit: "%"}}
    require: [PI > 2.5%, abs(PI - 4%) > 0.5%, abs(PI - 7%) > 0.5%]

ask: {find: group}

text: >
  An inorganic fine-grained soil has a liquid limit of {{ LL }}, a plastic limit of {{ PL }} and a natural water
  content of {{ w }}. What is its group symbol in the Indian Standard classification (IS 1498)?

examples:
  - source: NPTEL lecture
    case: intermediate
    given: {LL: 44 %, PL: 20 %, w: 30 %}
    answer: CI
    values: {PI: 24 %, IC: 0.5833}
  - source: NPTEL lecture
    case: high
    given: {LL: 55 %, PL: 35 %, w: 50 %}
    answer: MH
    values: {PI_A: 25.55 %, IC: 0.25}
    note: The source prints CH, from an A-line value of 14.6.
  - source: model-solved
    case: low
    given: {LL: 25 %, PL: 19 %, w: 22 %}
    answer: CL-ML
