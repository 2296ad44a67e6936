id: constant-head/ratio-for-two-specimens
topic: constant-head
marks: 2
types: [NAT, MCQ]

variables:
  L_r: {unit: 1, name: ratio of the lengths, above: 0}
  D_r: {unit: 1, name: ratio of the diameters, above: 0}
  h_r: {unit: 1, name: ratio of the heads, above: 0}
  q_r: {unit: 1, name: ratio of the discharges, above: 0}
  A_r: {unit: 1, name: ratio of the areas, above: 0}
  i_r: {unit: 1, name: ratio of the gradients, above: 0}
  k_r: {unit: 1, name: ratio $k_1/k_2$, above: 0}

equations:
  area: {law: A_r = D_r^2, says: 'each ratio is specimen 1 over specimen 2, and area goes with the square of the diameter'}
  gradient: {law: i_r = h_r / L_r, says: 'in each test, $i = h/L$'}
  discharge: {law: k_r = q_r / (i_r * A_r), says: 'by Darcy''s law, $k = q/(i A)$ in each test'}

mistakes:
  diameters-not-squared:
    instead: {area: A_r = D_r}
    says: Darcy's law takes the ratio of areas, which is the square of the ratio of diameters.
  gradient-inverted:
    instead: {gradient: i_r = L_r / h_r}
    says: The gradient is head loss over length, $i = h/L$, not the other way up.
  length-left-out:
    instead: {gradient: i_r = h_r}
    says: Darcy's law takes the gradient $h/L$, so the ratio of the lengths enters as well as that of the heads.
  area-left-out:
    instead: {discharge: k_r = q_r / i_r}
    says: The specimens differ in section, so compare their velocities $q/A$ and not their discharges.
  ratio-inverted:
    instead: {discharge: k_r = i_r * A_r / q_r}
    says: That is $k_2/k_1$. For a given discharge, $k$ is inversely proportional to the gradient and the area.
  area-ratio-inverted:
    instead: {discharge: k_r = q_r * A_r / i_r}
    says: In $k = q/(i A)$ the area divides; the wider specimen needs a lower $k$ to pass the same flow.
  head-left-out:
    instead: {gradient: i_r = 1 / L_r}
    says: Each head is constant, but the two differ, so their ratio enters the ratio of the gradients.

given:
  L_r: {choose: [0.5, 0.6, 0.75, 0.8, 1.2, 1.25, 1.5, 2]}
  D_r: {choose: [0.5, 0.75, 0.8, 1.25, 1.5, 2]}
  h_r: {choose: [0.4, 0.5, 0.75, 1.5, 2, 2.5, 3]}

require: [0.1 < k_r < 15]

ask: {find: k_r}

cases:
  equal-discharge:
    given: {q_r: {value: 1, said: the same discharge}}
    text: >
      Two cylindrical sand specimens are tested in constant-head permeameters, and pass the same discharge. The length
      of specimen 1 is {{ L_r }} times that of specimen 2, its diameter is {{ D_r }} times that of specimen 2, and the
      head across it is {{ h_r }} times that across specimen 2. What is the ratio $k_1/k_2$ of their coefficients of
      permeability?
  unequal-discharge:
    given: {q_r: {choose: [0.5, 0.6, 1.5, 2, 3]}}
    text: >
      Two cylindrical sand specimens are tested in constant-head permeameters. The length, the diameter and the head
      loss of specimen 1 are {{ L_r }}, {{ D_r }} and {{ h_r }} times those of specimen 2, respectively. In the same
      time, specimen 1 passes {{ q_r }} times as much water as specimen 2. What is the ratio $k_1/k_2$ of their
      coefficients of permeability?

examples:
  - source: GATE CE 2019
    given: {L_r: 1.5, D_r: 0.5, h_r: 2}
    answer: 3
