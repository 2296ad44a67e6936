id: flow-nets/equivalent-permeability
topic: flow-nets
marks: 1
types: [NAT, MCQ]
model: flow_net

mistakes:
  permeabilities-added-as-vectors:
    instead: {equivalent: k = sqrt(kx^2 + kz^2)}
    says: The two permeabilities are not components of a vector. The transformed section takes $\sqrt{k_x k_z}$.
  series-resistances-added:
    instead: {equivalent: 1 / k = 1 / kx + 1 / kz}
    says: The two directions are not resistances in series. The transformed section takes $\sqrt{k_x k_z}$.
  three-dimensional-mean-of-k:
    instead: {equivalent: k = (kx^2 * kz)^(1/3)}
    says: The cube root of $k_x^2 k_z$ is for flow in three dimensions. A flow net is plane, and takes $\sqrt{k_x k_z}$.
  geometric-mean-halved:
    instead: {equivalent: k = sqrt(kx * kz) / 2}
    says: The square root already makes $\sqrt{k_x k_z}$ a mean. Only a sum is divided by 2.

hidden:
  anisotropy: {from: 2, to: 9, step: 0.25}

cases:
  clayey-silt:
    words: {soil: clayey silt}
    given: {kz: {from: 2e-7, to: 4e-6, log: true, figures: 2, unit: cm/s}}
  silty-sand:
    words: {soil: silty sand}
    given: {kz: {from: 1e-4, to: 1e-3, log: true, figures: 2, unit: cm/s, scientific: true}}

given:
  kx: {derived: anisotropy * kz, figures: 2, unit: cm/s, scientific: true}

limits: [kz <= k <= kx]

ask: {find: k, unit: cm/s}

text: >
  A deposit of {{ soil }} has coefficients of permeability of {{ kx }} horizontally and {{ kz }} vertically. The flow
  net for a dam on it is drawn on the transformed section, in which the soil acts as isotropic. What coefficient of
  permeability must be used with this net to find the seepage?

examples:
  - source: GATE CE 1997
    given: {kx: 9e-7 cm/s, kz: 4e-7 cm/s}
    answer: 6e-7 cm/s
