id: falling-head/head-ratio-for-second-soil
topic: falling-head
marks: 2
types: [NAT, MCQ]

variables:
  R1: {unit: 1, name: ratio of heads for the first soil, above: 1}
  R2: {unit: 1, name: ratio of heads for the second soil, above: 1}
  m: {unit: 1, name: ratio of the permeabilities, above: 0}
  x1: {unit: 1, name: logarithm of the first ratio, above: 0}
  x2: {unit: 1, name: logarithm of the second ratio, above: 0}

equations:
  first: {law: x1 = ln(R1), says: "by the falling-head law, this equals $k A t/(a L)$"}
  scaling: {law: x2 = m * x1, says: "only $k$ changes, and it is $m$ times as large"}
  second: {law: R2 = exp(x2), says: undo the logarithm}

mistakes:
  logarithm-left-out:
    instead: {second: R2 = m * R1}
    says: It is the logarithm of the ratio of heads that is proportional to $k$, so the ratio is raised to a power, not multiplied.
  linear-fall:
    instead: {second: R2 = 1 / (1 - m * (1 - 1 / R1))}
    says: The fall in level is not proportional to $k$, because the flow slows as the head drops.
  permeability-ratio-inverted:
    instead: {scaling: x2 = x1 / m}
    says: The more permeable soil lets the head fall further in the same time, so its ratio of heads is the larger.
  logarithm-not-undone:
    instead: {second: R2 = x2}
    says: That is the logarithm of the ratio of heads. Take $e^x$ to get the ratio itself.
  logarithms-mixed:
    instead: {first: x1 = log10(R1)}
    says: A logarithm to base 10 was undone with $e^x$. It must be undone with $10^x$.
  natural-log-undone-with-ten:
    instead: {second: R2 = 10^x2}
    says: A natural logarithm was undone with $10^x$. It must be undone with $e^x$.
  excess-of-ratio-multiplied:
    instead: {second: R2 = 1 + m * (R1 - 1)}
    says: It is $\ln R$ that is proportional to $k$. $R - 1$ is close to it only for a very small fall.

limits: [R1 < R2 < 40]

given:
  R1: {from: 1.12, to: 1.6, step: 0.01}
  m: {choose: [2.5, 3, 3.5, 4, 4.5, 5, 6]}

require: [1.5 < R2 < 6]

ask: {find: R2}

text: >
  Two soils are tested, one after the other, in the same falling-head permeameter, with specimens of the same size. For
  the first soil, the ratio of the initial head to the final head over a certain time is {{ R1 }}. The second soil is
  {{ m }} times as permeable as the first. What is this ratio for the second soil, over the same time?

examples:
  - source: GATE CE 2012
    given: {R1: 1.25, m: 5}
    answer: 3.05
