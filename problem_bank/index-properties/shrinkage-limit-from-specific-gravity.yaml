id: index-properties/shrinkage-limit-from-specific-gravity
topic: index-properties
marks: 1
types: [NAT, MCQ]
model: shrinkage

mistakes:
  void-ratio-for-shrinkage-limit:
    instead: {dry_pat: SL = G * V2 * rho_w / M2 - 1}
    says: That is the void ratio of the dry pat. The water content that fills those voids is $e/G$.
  porosity-for-shrinkage-limit:
    instead: {dry_pat: SL = 1 - M2 / (G * V2 * rho_w)}
    says: That is the porosity of the dry pat. Divide the mass of water that fills the voids by the dry mass, not by the volume.
  wet-mass-as-base:
    instead: {dry_pat: SL = (V2 * rho_w - M2 / G) / (M2 + V2 * rho_w - M2 / G)}
    says: A water content is based on the dry mass, not the wet mass.
  porosity-for-void-ratio:
    instead: {dry_pat: SL = (1 - M2 / (G * V2 * rho_w)) / G}
    says: The water content at saturation is $e/G$. The porosity was used in place of the void ratio.
  specific-gravity-applied-twice:
    instead: {dry_pat: SL = (V2 * rho_w / M2 - 1 / G) / G}
    says: $V_2 \rho_w/M_2 - 1/G$ is already a water content. It is the void ratio that must be divided by $G$.

hidden:
  SL: {from: 12, to: 24, step: 0.1, unit: "%"}

given:
  rho_w: 1 g/cm^3
  G: {from: 2.62, to: 2.78, step: 0.01}
  M2: {from: 22, to: 40, step: 0.2, unit: g}
  V2: {derived: true, step: 0.1, unit: cm^3}

ask: {find: SL, unit: "%"}

text: >
  A pat of saturated clay is dried slowly, and then in an oven. The dry pat has a mass of {{ M2 }} and a volume of
  {{ V2 }}. The specific gravity of the solids is {{ G }}, and the density of water is {{ rho_w }}. What is the
  shrinkage limit of the clay?

examples:
  - source: model-solved
    given: {M2: 30 g, V2: 16 cm^3, G: 2.7}
    answer: 16.3 %
