id: index-properties/saturated-unit-weight
topic: index-properties
marks: 2
types: [NAT]
model: phase

mistakes:
  saturation-assumed:
    instead: {dry_weight: e = w * G}
    says: $e = w G$ holds only in a saturated soil. This soil is moist, so find $e$ from its dry unit weight.
  void-ratio-for-porosity:
    instead: {saturated_weight: gamma_sat = gamma_d + e * gamma_w}
    says: The water added to a unit volume of dry soil is $n \gamma_w$, not $e \gamma_w$.
  water-added-to-bulk-weight:
    instead: {saturated_weight: gamma_sat = gamma + e / (1 + e) * gamma_w}
    says: The bulk unit weight already includes some water. Add $n \gamma_w$ to the dry unit weight instead.
  submerged-for-saturated:
    instead: {saturated_weight: gamma_sat = (G - 1) * gamma_w / (1 + e)}
    says: That is the submerged unit weight. The saturated unit weight includes the water in the voids, with no buoyancy taken off.
  pore-water-left-out:
    instead: {saturated_weight: gamma_sat = G * gamma_w / (1 + e)}
    says: That is the dry unit weight. The water in the voids adds $e \gamma_w$ to the numerator.
  water-content-kept-on-saturating:
    instead: {saturated_weight: gamma_sat = G * (1 + w) * gamma_w / (1 + e)}
    says: The water content rises as the soil is saturated. Keeping the old value only gives back the bulk unit weight.
  porosity-for-water-in-voids:
    instead: {saturated_weight: gamma_sat = (G + e / (1 + e)) * gamma_w / (1 + e)}
    says: The voids in a volume $1 + e$ hold a volume $e$ of water, so the numerator is $G + e$, not $G + n$.

without: [water-content-on-wet-weight]

hidden:
  e: {from: 0.55, to: 0.95, step: 0.01}
  share: {from: 0.4, to: 0.7, step: 0.05}

given:
  gamma_w: 9.81 kN/m^3
  G: {from: 2.62, to: 2.75, step: 0.01}
  w: {derived: share * e / G, step: 1, unit: "%"}
  gamma: {derived: true, step: 0.1, unit: kN/m^3}

ask: {find: gamma_sat, unit: kN/m^3}

text: >
  A moist soil above the water table has a bulk unit weight of {{ gamma }} and a water content of {{ w }}. The specific
  gravity of its solids is {{ G }}. The water table rises and saturates the soil, with no change in its volume. Take the
  unit weight of water as {{ gamma_w }}. What is the unit weight of the saturated soil?

examples:
  - source: GATE CE 2021
    given: {w: 25 %, gamma: 18.5 kN/m^3, G: 2.65}
    answer: 19.03 kN/m^3
