id: constant-head/error-from-filter-losses
topic: constant-head
marks: 2
types: NAT

variables:
  H: {unit: cm, name: head across the whole apparatus, above: 0}
  L_s: {unit: cm, name: length of the specimen, above: 0}
  h: {unit: cm, name: difference between the manometers, above: 0}
  L: {unit: cm, name: distance between the tappings, above: 0}
  i: {unit: 1, name: true gradient in the soil, above: 0}
  i_a: {unit: 1, name: gradient that the technician assumes, above: 0}
  k_r: {unit: 1, name: reported $k$ over true $k$, above: 0}
  shortfall: {unit: "%", name: shortfall as a share of the true $k$, symbol: \Delta, above: 0, below: 100%}

equations:
  gradient: {law: i = h / L, says: the manometers show the head lost between their own tappings}
  assumed: {law: i_a = H / L_s, says: the whole head over the whole specimen}
  same_flow: {law: k_r = i / i_a, says: 'both come from $k = q/(i A)$, with the same $q$ and $A$'}
  shortfall: {law: shortfall = 1 - k_r, says: what the reported value lacks}

mistakes:
  change-on-the-new-value:
    instead: {shortfall: shortfall = 1 / k_r - 1}
    says: That is the difference as a share of the reported value. The question takes it as a share of the true one.
  ratio-for-change:
    instead: {shortfall: shortfall = k_r}
    says: That is the reported value as a share of the true one. The shortfall is what is left of 100%.
  specimen-length-for-tapping-distance:
    instead: {gradient: i = h / L_s}
    says: The manometers show the head lost between the tappings, so divide it by the distance between them.
  tapping-distance-for-specimen-length:
    instead: {same_flow: k_r = L / L_s}
    says: The shorter length comes with a smaller head loss. Compare the two gradients, not the two lengths.

hidden:
  kept: {from: 0.56, to: 0.86, step: 0.01}

given:
  L: {choose: [8, 10, 12], unit: cm}
  L_s: {choose: [15, 18, 20, 24, 25], unit: cm}
  H: {from: 24, to: 60, step: 2, unit: cm}
  h: {derived: kept * H * L / L_s, step: 0.5, unit: cm}

ask: {find: shortfall, unit: "%"}

text: >
  The figure (not to scale) shows a constant-head test on a uniform sand, in which the filters and tubes take a part of
  the head. A technician ignores the manometers, and works out the coefficient of permeability as if the whole
  difference between the supply and overflow levels were lost in the specimen. By what percentage of the true value is
  the result too low?

figure: {draw: constant_head, soil: sand, length: L_s, head: H, spacing: L, drop: h}

examples:
  - source: model-solved
    given: {L: 10 cm, L_s: 20 cm, H: 40 cm, h: 15 cm}
    answer: 25%
