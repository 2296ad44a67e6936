id: index-properties/saturation-of-a-core
topic: index-properties
marks: 2
types: [NAT, MCQ]
model: phase

variables:
  S: {unit: "%", name: degree of saturation, min: 0, max: 100%}

mistakes:
  wet-mass-as-base:
    instead: {oven_drying: w = (M_t - M_s) / M_t}
    says: A water content is based on the dry mass, not the wet mass.
  bulk-for-dry:
    instead: {sample_dry_density: rho_d = M_t / V_t}
    says: The void ratio comes from the dry density, so use the oven-dry mass and not the moist mass.
  one-plus-e-left-out:
    instead: {density_of_solids: rho_d = G * rho_w / e}
    says: The total volume is $1 + e$, so $G \rho_w/\rho_d$ is $1 + e$, not $e$.
  porosity-for-void-ratio:
    instead: {saturation: S * e / (1 + e) = w * G}
    says: $S e = w G$ takes the void ratio, not the porosity.
  air-content-for-saturation:
    instead: {saturation: (1 - S) * e = w * G}
    says: That is the share of the voids that holds air. The degree of saturation is the share that holds water.

hidden:
  e: {from: 0.55, to: 0.9, step: 0.01}
  share: {choose: [0.3, 0.33, 0.36, 0.39, 0.42, 0.45, 0.55, 0.58, 0.62, 0.66]}

given:
  rho_w: 1 g/cm^3
  G: {from: 2.62, to: 2.75, step: 0.01}
  V_t: {choose: [500, 750, 980, 1000, 1020], unit: cm^3}
  M_s: {derived: true, step: 5, unit: g}
  M_t: {derived: M_s * (1 + share * e / G), step: 5, unit: g}

ask: {find: S, unit: "%"}

text: >
  A core cutter of volume {{ V_t }} holds {{ M_t }} of moist soil. After drying in an oven, the soil has a mass of
  {{ M_s }}. The specific gravity of the solids is {{ G }}, and the density of water is {{ rho_w }}. What was the degree
  of saturation of the moist soil?

examples:
  - source: model-solved
    given: {V_t: 1000 cm^3, M_t: 1800 g, M_s: 1580 g, G: 2.68}
    answer: 53.6 %
