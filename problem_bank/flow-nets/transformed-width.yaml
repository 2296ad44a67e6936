id: flow-nets/transformed-width
topic: flow-nets
marks: 1
types: [NAT, MCQ]
model: flow_net

mistakes:
  section-not-transformed:
    instead: {transform: x_t = x}
    says: At true scale the fields in an anisotropic soil are not squares. Horizontal lengths are scaled by $\sqrt{k_z/k_x}$.
  inverted-ratio-without-root:
    instead: {transform: x_t = x * kx / kz}
    says: Lengths shrink in the more permeable direction, and by the square root of the ratio, so $x_t = x \sqrt{k_z/k_x}$.
  reduction-for-what-is-left:
    instead: {transform: x_t = x * (1 - sqrt(kz / kx))}
    says: $x \sqrt{k_z/k_x}$ is the transformed width itself, not the amount to take off.

hidden:
  anisotropy: {choose: [1.5, 2, 2.25, 2.5, 3, 5, 6, 8]}

given:
  x: {from: 18, to: 60, step: 2, unit: m}
  kz: {choose: [1.2e-6, 1.6e-6, 2e-6, 4e-6, 6e-6, 8e-6, 1.2e-5, 2e-5], unit: m/s}
  kx: {derived: anisotropy * kz, figures: 3, unit: m/s}

ask: {find: x_t, unit: m}

text: >
  The base of a dam measures {{ x }} from heel to toe. It rests on a silty sand whose coefficients of permeability are
  {{ kx }} horizontally and {{ kz }} vertically. To draw a flow net of squares, the section is transformed with its
  vertical dimensions unchanged. What is the width of the base in the transformed section?

examples:
  - source: model-solved
    given: {x: 36 m, kx: 1.2e-5 m/s, kz: 2e-6 m/s}
    answer: 14.7 m
