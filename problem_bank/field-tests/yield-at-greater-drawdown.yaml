id: field-tests/yield-at-greater-drawdown
topic: field-tests
marks: 1
types: [NAT, MCQ]

variables:
  H: {unit: m, name: saturated thickness before pumping, above: 0}
  s1: {unit: m, name: first drawdown, above: 0}
  s2: {unit: m, name: second drawdown, above: 0}
  h1: {unit: m, name: first depth of water in the well, above: 0}
  h2: {unit: m, name: second depth of water in the well, above: 0}
  Q1: {unit: L/s, name: first discharge, above: 0}
  Q2: {unit: L/s, name: second discharge, above: 0}

equations:
  first_head: {law: h1 = H - s1, says: the saturated thickness less the drawdown}
  second_head: {law: h2 = H - s2, says: the saturated thickness less the drawdown}
  proportion:
    law: Q2 = Q1 * (H^2 - h2^2) / (H^2 - h1^2)
    says: by Dupuit's equation, $Q$ is proportional to $H^2 - h^2$ for one well

mistakes:
  confined-formula-for-unconfined:
    instead: {proportion: Q2 = Q1 * s2 / s1}
    says: Discharge is proportional to drawdown in a confined aquifer. In an unconfined one the flow area shrinks as the level falls.
  drawdown-for-head:
    instead: {proportion: Q2 = Q1 * s2^2 / s1^2}
    says: Dupuit's equation has $H^2 - h^2$, with $h = H - s$. That is not the square of the drawdown.
  head-ratio-for-discharge-ratio:
    instead: {proportion: Q2 = Q1 * h1 / h2}
    says: The discharge follows $H^2 - h^2$, not the inverse of the depth of water in the well.
  initial-head-left-out:
    instead: {proportion: Q2 = Q1 * h1^2 / h2^2}
    says: The flow is driven by the difference $H^2 - h^2$, so it does not vary inversely as $h^2$.
  square-root-of-drawdown:
    instead: {proportion: Q2 = Q1 * sqrt(s2 / s1)}
    says: Flow through an orifice varies as the square root of the head. Laminar flow to this well varies as $H^2 - h^2$.
  sign-slip-in-squaring:
    instead: {proportion: Q2 = Q1 * s2 * (2 * H + s2) / (s1 * (2 * H + s1))}
    says: $H^2 - (H - s)^2$ is $s(2H - s)$, not $s(2H + s)$.

hidden:
  first: {from: 0.1, to: 0.18, step: 0.01}
  second: {from: 0.28, to: 0.42, step: 0.01}

given:
  H: {from: 15, to: 36, step: 1, unit: m}
  s1: {derived: first * H, step: 0.5, unit: m}
  s2: {derived: second * H, step: 0.5, unit: m}
  Q1: {from: 8, to: 30, step: 1, unit: L/s}

ask: {find: Q2, unit: L/s}

text: >
  A well fully penetrates an unconfined aquifer whose saturated thickness before pumping is {{ H }}. It yields {{ Q1 }}
  at a steady drawdown of {{ s1 }}. If the radius of influence stays the same and well losses are negligible, what does
  it yield at a steady drawdown of {{ s2 }}?

examples:
  - source: model-solved
    given: {H: 20 m, s1: 3 m, s2: 7 m, Q1: 15 L/s}
    answer: 31.22 L/s
