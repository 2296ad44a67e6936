id: seepage-velocity/coefficient-of-percolation
topic: seepage-velocity
marks: 1
types: [NAT, MCQ]
model: darcy

equations:
  percolation: {law: k_p = k / n, says: "$v = k i$ and $v_s = k_p i$, where $v_s = v/n$"}

without: [porosity-for-void-ratio, solids-for-voids]

mistakes:
  discharge-velocity-for-seepage:
    instead: {percolation: k_p = k}
    says: The two coefficients differ. $k$ gives the discharge velocity and $k_p$ the seepage velocity, so $k_p = k/n$.
  multiplied-by-porosity:
    instead: {percolation: k_p = k * n}
    says: The seepage velocity exceeds the discharge velocity, so $k_p$ is the larger coefficient; $k_p = k/n$, not $k n$.
  void-ratio-for-porosity:
    instead: {percolation: k_p = k / e}
    says: $k_p = k/n$ takes the porosity, $n = e/(1 + e)$, not the void ratio.
  divided-by-solids:
    instead: {percolation: k_p = k / (1 - n)}
    says: $1 - n$ is the share of solids. Water flows in the voids, so $k_p = k/n$.
  porosity-applied-twice:
    instead: {percolation: k_p = k / n^2}
    says: The porosity was applied twice. The two coefficients are in the ratio of the two velocities, so $k_p = k/n$.
  porosity-converted-as-void-ratio:
    instead: {percolation: k_p = k * (1 + n) / n}
    says: The factor $(1 + e)/e$ takes the void ratio. With the porosity, the relation is simply $k_p = k/n$.

given:
  e: {from: 0.42, to: 0.85, step: 0.01}

cases:
  from-permeability:
    given: {k: {from: 2e-3, to: 6e-2, log: true, figures: 2, unit: cm/s}}
    ask: {find: k_p, unit: cm/s}
    text: >
      A saturated sand has a void ratio of {{ e }} and a coefficient of permeability of {{ k }}. What is its
      coefficient of percolation?
  to-permeability:
    given: {k_p: {from: 6e-3, to: 9e-2, log: true, figures: 2, unit: cm/s}}
    ask: {find: k, unit: cm/s}
    text: >
      A saturated sand has a void ratio of {{ e }} and a coefficient of percolation of {{ k_p }}. What is its
      coefficient of permeability?

examples:
  - source: model-solved
    case: from-permeability
    given: {k: 0.012 cm/s, e: 0.6}
    answer: 0.032 cm/s
  - source: model-solved
    case: to-permeability
    given: {k_p: 0.04 cm/s, e: 0.75}
    answer: 0.01714 cm/s
