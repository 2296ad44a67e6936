id: darcy/largest-head-for-laminar-flow
topic: darcy
marks: 2
types: [NAT, MCQ]
model: darcy
work: [m, s]

variables:
  mu: {unit: Pa*s, name: dynamic viscosity of water, above: 0}
  v: {unit: m/s, name: largest discharge velocity, above: 0}

equations:
  viscosity: {law: nu = mu / rho_w, says: the dynamic viscosity over the density}
  reynolds: {law: Re = v * d_grain / nu, says: the Reynolds number is at its limit}

mistakes:
  seepage-velocity-for-discharge:
    instead: {darcy: v = k * i / n}
    says: $k i/n$ is the seepage velocity. This Reynolds number takes the discharge velocity, $k i$.
  void-area-for-section:
    instead: {darcy: v = k * i * n}
    says: The discharge velocity $k i$ is already taken over the whole section. It is not reduced by the porosity.
  radius-for-diameter:
    instead: {reynolds: Re = v * d_grain / (2 * nu)}
    says: The length in the Reynolds number is the diameter of a grain, not its radius.
  unit-weight-for-density:
    instead: {viscosity: nu = mu / (9.81 * rho_w)}
    says: Kinematic viscosity is $\mu$ over the density of water, not over its unit weight.
  specimen-diameter-for-grain:
    instead: {reynolds: Re = v * D / nu}
    says: The water flows in pores, whose size goes with that of the grains and not with that of the specimen.
  length-left-out:
    instead: {gradient: h = i * 1 m}
    says: That is the head lost in one metre of soil. Multiply the gradient by the length of the specimen.

hidden:
  hazen: {from: 1500, to: 4000, step: 250, unit: 1/(m*s)}

given:
  Re: 1
  d_grain: {from: 0.7, to: 1.6, step: 0.1, unit: mm}
  n: {from: 0.32, to: 0.42, step: 0.01}
  L: {from: 0.2, to: 0.5, step: 0.05, unit: m}
  D: {choose: [75, 100], unit: mm}
  mu: {choose: [8e-4, 8.5e-4, 9e-4, 1e-3], unit: Pa*s, scientific: true}
  rho_w: 1000 kg/m^3
  k: {derived: hazen * d_grain^2, figures: 2, unit: m/s, scientific: true}

limits: [h < 4 m]

ask: {find: h, unit: cm}

text: >
  A specimen of uniform sand, {{ L }} long and {{ D }} in diameter, has a mean grain diameter of {{ d_grain }}, a
  porosity of {{ n }} and a coefficient of permeability of {{ k }}. Take Darcy's law to be valid up to a Reynolds number
  of {{ Re }}, based on the discharge velocity and the mean grain diameter. Water has a density of {{ rho_w }} and a
  dynamic viscosity of {{ mu }}. What is the largest head loss along the specimen for which the law is valid?

examples:
  - source: model-solved
    given: {d_grain: 1.2 mm, L: 0.3 m, mu: 9e-4 Pa*s, k: 4e-3 m/s}
    answer: 5.625 cm
