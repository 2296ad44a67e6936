id: darcy/reynolds-number
topic: darcy
marks: 1
types: [NAT, MCQ]
model: darcy
work: [m, s]

hidden:
  hazen: {from: 1500, to: 4000, step: 250, unit: 1/(m*s)}

given:
  d_grain: {from: 0.6, to: 2, step: 0.1, unit: mm}
  n: {from: 0.32, to: 0.42, step: 0.01}
  i: {from: 0.1, to: 0.75, step: 0.05}
  nu: {choose: [8e-7, 9e-7, 1e-6], unit: m^2/s}
  k: {derived: hazen * d_grain^2, figures: 2, unit: m/s, scientific: true}

mistakes:
  seepage-velocity-for-discharge:
    instead: {darcy: v = k * i / n}
    says: $k i/n$ is the seepage velocity. This Reynolds number takes the discharge velocity, $k i$.
  void-area-for-section:
    instead: {darcy: v = k * i * n}
    says: The discharge velocity $k i$ is already taken over the whole section. It is not reduced by the porosity.
  permeability-for-velocity:
    instead: {darcy: v = k}
    says: $k$ has the unit of a velocity, but equals the discharge velocity only at unit gradient; $v = k i$.
  gradient-inverted:
    instead: {darcy: v = k / i}
    says: The velocity grows with the gradient, so it is $k i$ and not $k/i$.
  radius-for-diameter:
    instead: {reynolds: Re = v * d_grain / (2 * nu)}
    says: The length in the Reynolds number is the diameter of a grain, not its radius.
  solid-area-for-section:
    instead: {darcy: v = k * i * (1 - n)}
    says: The discharge velocity $k i$ is taken over the whole section. $1 - n$ is the share of solids, and does not enter.

ask: {find: Re}

text: >
  Water of kinematic viscosity {{ nu }} seeps through a uniform sand under a hydraulic gradient of {{ i }}. The sand has
  a mean grain diameter of {{ d_grain }}, a porosity of {{ n }} and a coefficient of permeability of {{ k }}. To check
  the validity of Darcy's law, the Reynolds number is worked out from the mean grain diameter and the discharge velocity
  that the law predicts. What is its value?

examples:
  - source: model-solved
    given: {d_grain: 1.2 mm, i: 0.25, nu: 1e-6 m^2/s, k: 3e-3 m/s}
    answer: 0.9
