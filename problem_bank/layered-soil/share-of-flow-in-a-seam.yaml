id: layered-soil/share-of-flow-in-a-seam
topic: layered-soil
marks: 1
types: [NAT, MCQ]

variables:
  H: {unit: m, name: thickness of the whole stratum, above: 0}
  H1: {unit: m, name: thickness of the seam, above: 0}
  H2: {unit: m, name: thickness of the fine sand, above: 0}
  m: {unit: 1, name: permeability of the seam over that of the fine sand, above: 1}
  share: {unit: "%", name: share of the discharge in the seam, symbol: p, above: 0, below: 100}

equations:
  rest: {law: H2 = H - H1, says: the stratum less the seam}
  share:
    law: share = m * H1 / (m * H1 + H2)
    says: "the gradient is common, so each soil carries flow in proportion to its $k H$, and the seam's $k$ is $m$ times the other"

limits: [share >= H1 / H]

mistakes:
  flow-shared-by-thickness:
    instead: {share: share = H1 / H}
    says: The water is faster in the seam. Each soil carries flow in proportion to $k H$, not to $H$.
  flow-shared-by-permeability:
    instead: {share: share = m / (m + 1)}
    says: The seam is thin, and that counts too. Each soil carries flow in proportion to $k H$, not to $k$.
  other-layers-share:
    instead: {share: share = H2 / (m * H1 + H2)}
    says: This is the share that the fine sand carries.
  whole-thickness-for-layer:
    instead: {rest: H2 = H}
    says: The stratum's thickness includes the seam, so the fine sand is thinner than that.
  share-of-the-rest:
    instead: {share: share = m * H1 / H2}
    says: This compares the seam with the fine sand. The total discharge includes the seam's own.
  thicknesses-swapped:
    instead: {share: share = m * H2 / (m * H2 + H1)}
    says: The larger $k$ belongs to the thin seam. Keep each $k$ with its own thickness.
  series-formula-for-parallel:
    instead: {share: share = H1 / m / (H1 / m + H2)}
    says: $H/k$ shares out the head in flow across layers. In flow along them, the discharge is shared as $k H$.

given:
  H: {from: 4, to: 9, step: 0.5, unit: m}
  H1: {from: 0.4, to: 1, step: 0.1, unit: m}
  m: {choose: [4, 5, 6, 8, 10, 12, 15]}

ask: {find: share, unit: "%"}

text: >
  A horizontal stratum of fine sand contains a continuous horizontal seam of medium sand, which is {{ H1 }} thick and
  {{ m }} times as permeable as the fine sand. The stratum, including the seam, is {{ H }} thick. Groundwater flows
  horizontally through all of it. What percentage of the total discharge passes through the seam?

examples:
  - source: model-solved
    given: {H: 6 m, H1: 0.5 m, m: 10}
    answer: 47.62 %
