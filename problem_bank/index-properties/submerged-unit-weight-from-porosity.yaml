id: index-properties/submerged-unit-weight-from-porosity
topic: index-properties
marks: 1
types: [NAT, MCQ]
model: phase

limits: [4 kN/m^3 < gamma_sub < 23 kN/m^3]

without: [porosity-sign, solids-for-voids]

mistakes:
  porosity-for-void-ratio:
    instead: {porosity: n = e}
    says: The formula takes the void ratio, $e = n/(1 - n)$, not the porosity.
  solids-and-voids-swapped:
    instead: {porosity: n = 1 / (1 + e)}
    says: The porosity is the share of voids, not of solids, so $e = n/(1 - n)$.
  buoyancy-taken-from-dry-weight:
    instead: {saturated_weight: gamma_sat = G * gamma_w / (1 + e)}
    says: The unit weight of water is taken off the saturated unit weight, not off the dry unit weight.
  porosity-for-water-in-voids:
    instead: {saturated_weight: gamma_sat = (G + n) * gamma_w / (1 + e)}
    says: The voids in a volume $1 + e$ hold a volume $e$ of water, so the numerator is $G + e$, not $G + n$.
  voids-left-out-of-submerged-weight:
    instead: {saturated_weight: gamma_sat = G * gamma_w}
    says: $(G - 1)\gamma_w$ is the submerged weight of solid grains. The soil has voids too, so divide by $1 + e$.

given:
  gamma_w: 9.81 kN/m^3
  G: {from: 2.6, to: 2.75, step: 0.01}
  n: {from: 0.3, to: 0.46, step: 0.01}

ask: {find: gamma_sub, unit: kN/m^3}

text: >
  A saturated sand below the water table has a porosity of {{ n }}, and the specific gravity of its solids is {{ G }}.
  Take the unit weight of water as {{ gamma_w }}. What is the submerged unit weight of the sand?

examples:
  - source: model-solved
    given: {n: 0.4, G: 2.65}
    answer: 9.712 kN/m^3
