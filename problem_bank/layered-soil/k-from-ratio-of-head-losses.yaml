id: layered-soil/k-from-ratio-of-head-losses
topic: layered-soil
marks: 1
types: [NAT, MCQ]

variables:
  kA: {unit: cm/s, name: permeability of soil A, symbol: k_A, above: 0}
  kB: {unit: cm/s, name: permeability of soil B, symbol: k_B, above: 0}
  m: {unit: 1, name: head lost in B over that lost in A, above: 0}
  share: {unit: "%", name: share of the head that is lost in A, symbol: p, above: 0, below: 100}

equations:
  same_flow:
    law: kB = kA / m
    says: 'the discharge, area and length are the same, so $k_A \Delta h_A = k_B \Delta h_B$, with $m = \Delta h_B/\Delta h_A$'
  shares: {law: m = (1 - share) / share, says: B loses the rest of the head}

mistakes:
  head-shared-by-permeability:
    instead: {same_flow: kB = kA * m}
    says: The soil that loses more head for the same flow is the less permeable one, so $k$ goes inversely as the loss.
  head-ratio-squared:
    instead: {same_flow: kB = kA / m^2}
    says: Darcy's law is linear in the head loss, so the ratio of the losses is not squared.
  root-of-head-ratio:
    instead: {same_flow: kB = kA / sqrt(m)}
    says: Discharge goes as the root of the head in an orifice. In soil it is proportional to the head.
  whole-head-on-one-layer:
    instead: {same_flow: kB = kA / (1 + m)}
    says: Soil B takes only its own share of the head. Compare the loss in B with the loss in A, not the total with the loss in A.
  equivalent-k-for-layer:
    instead: {same_flow: kB = 2 * kA / (1 + m)}
    says: This is the equivalent permeability of the two soils together, not that of soil B.
  head-shared-equally:
    instead: {same_flow: kB = kA}
    says: The same discharge does not mean the same $k$. The gradients differ, and it is $k i$ that is the same.

given:
  kA: {from: 1.2e-3, to: 9.6e-3, step: 2e-4, unit: cm/s, scientific: true}

cases:
  multiple:
    given: {m: {choose: [1.5, 2, 2.5, 3, 4, 5, 6]}}
    text: >
      Water flows steadily through two soils, A and B, which are placed in series in a tube. They have the same length
      and the same cross-sectional area. The head lost in B is {{ m }} times that lost in A. If the coefficient of
      permeability of A is {{ kA }}, what is that of B?
  share:
    given: {share: {choose: [20, 25, 30, 40, 60, 70, 75, 80], unit: "%"}}
    text: >
      Water flows steadily through two soils, A and B, which are placed in series in a tube. They have the same length
      and the same cross-sectional area. Of the total head loss, {{ share }} occurs in A. If the coefficient of
      permeability of A is {{ kA }}, what is that of B?

ask: {find: kB, unit: cm/s}

examples:
  - source: coaching notes
    given: {kA: 2e-3 cm/s, m: 4}
    answer: 5e-4 cm/s
  - source: model-solved
    case: share
    given: {kA: 6e-3 cm/s, share: 25 %}
    answer: 2e-3 cm/s
