id: permeability-factors/change-with-the-fluid
topic: permeability-factors
marks: 1
types: [NAT, MCQ]
model: fluid

mistakes:
  change-on-the-new-value:
    instead: {change: change = 1 - 1 / k_ratio}
    says: A percentage change is measured on the old value, not on the new one.
  percentages-subtracted:
    instead: {fluid_ratio: k_ratio = 1 + gamma_ratio - mu_ratio}
    says: $k$ is proportional to $\gamma/\mu$, so the two ratios are divided. Their percentages do not simply subtract.

given:
  gamma_ratio: {from: 72, to: 90, step: 1, unit: "%"}

cases:
  more-viscous:
    given: {mu_ratio: {from: 120, to: 180, step: 5, unit: "%"}}
  less-viscous:
    given:
      mu_ratio: {from: 40, to: 65, step: 5, unit: "%"}
      gamma_ratio: {from: 70, to: 88, step: 1, unit: "%"}

ask: {find: change, unit: "%"}

text: >
  A clean sand is tested first with water and then, at the same void ratio, with another liquid that saturates it fully.
  The liquid's unit weight is {{ gamma_ratio }} of that of water, and its dynamic viscosity is {{ mu_ratio }} of that of
  water. What is the percentage change in the coefficient of permeability, taking an increase as positive and a decrease
  as negative?

examples:
  - source: coaching notes
    given: {mu_ratio: 90 %, gamma_ratio: 75 %}
    answer: -16.67 %
