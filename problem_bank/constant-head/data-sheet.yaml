id: constant-head/data-sheet
topic: constant-head
marks: 2
types: MCQ
model: darcy
without: [water-content-on-wet-weight]
work: [cm, s, g]

variables:
  V1: {unit: cm^3, name: first collection, above: 0}
  V2: {unit: cm^3, name: second collection, above: 0}
  V3: {unit: cm^3, name: third collection, above: 0}
  V: {unit: cm^3, name: mean volume collected, above: 0}

equations:
  mean: {law: V = (V1 + V2 + V3) / 3, says: the three runs have the same head and last equally long}

limits: [1.1 g/cm^3 < rho_d < 2.3 g/cm^3, 0.15 < e < 1.8]

mistakes:
  sum-for-mean:
    instead: {mean: V = V1 + V2 + V3}
    says: The time on the sheet is that of one run. Use the mean volume with it, or the total volume with the total time.
  mean-volume-over-total-time:
    instead: {collection: q = V / (3 * t)}
    says: The mean volume goes with the time of one run, not with that of all three.
  square-for-circle:
    instead: {area: A = D^2}
    says: The section is a circle, of area $\pi D^2/4$. $D^2$ is the area of the square around it.
  bulk-for-dry:
    instead: {density_from_bulk: rho_d = rho, oven_drying: M_s = M_t}
    says: The mass on the sheet includes the water. Divide by $1 + w$ for that of the solids.
  one-plus-e-left-out:
    instead: {density_of_solids: rho_d = G * rho_w / e}
    says: $G \rho_w/\rho_d$ is $1 + e$, not $e$.
  porosity-for-void-ratio:
    instead: {density_of_solids: rho_d = G * rho_w * (1 - e)}
    says: $1 - \rho_d/(G \rho_w)$ is the porosity. The void ratio is $G \rho_w/\rho_d - 1$.
  saturation-assumed:
    instead: {density_of_solids: e = w * G}
    says: $e = w G$ holds only in a saturated soil, and the water content was measured on the moist sand as placed.

hidden:
  k0: {from: 4e-3, to: 2e-2, log: true, figures: 2, unit: cm/s}
  e0: {from: 0.55, to: 0.75, step: 0.01}
  high: {from: 1.005, to: 1.03, step: 0.005}
  low: {from: 0.97, to: 0.995, step: 0.005}

given:
  D: {choose: [7.5, 8, 10], unit: cm}
  L: {choose: [12, 15, 18, 20], unit: cm}
  G: {from: 2.64, to: 2.7, step: 0.01}
  w: {from: 7, to: 12, step: 0.5, unit: "%"}
  rho_w: 1 g/cm^3
  h: {from: 24, to: 50, step: 2, unit: cm}
  t: {choose: [120, 180, 240, 300], unit: s}
  M_t: {derived: G * rho_w * (1 + w) / (1 + e0) * pi * D^2 / 4 * L, step: 5, unit: g}
  V1: {derived: k0 * h / L * pi * D^2 / 4 * t, step: 1, unit: cm^3}
  V2: {derived: high * V1, step: 1, unit: cm^3}
  V3: {derived: low * V1, step: 1, unit: cm^3}

text: >
  A moist sand is placed in a permeameter, saturated without change of volume, and tested three times under the same
  constant head. The table is the data sheet. Take the density of water as {{ rho_w }}.

table:
  header: [Observation, Value]
  rows:
    - [Diameter of the specimen, "{{ D }}"]
    - [Length of the specimen, "{{ L }}"]
    - [Mass of the moist sand as placed, "{{ M_t }}"]
    - [Water content as placed, "{{ w }}"]
    - [Specific gravity of the solids, "{{ G }}"]
    - [Head lost across the specimen, "{{ h }}"]
    - [Duration of each run, "{{ t }}"]
    - [Volume collected in run 1, "{{ V1 }}"]
    - [Volume collected in run 2, "{{ V2 }}"]
    - [Volume collected in run 3, "{{ V3 }}"]

parts:
  - text: What is the mean coefficient of permeability from the three runs?
    ask: {find: k, unit: cm/s}
  - text: What are the dry density and the void ratio of the specimen, respectively?
    ask: {find: [rho_d, e], unit: [g/cm^3, 1]}

examples:
  - source: model-solved
    given: &sheet {D: 10 cm, L: 15 cm, G: 2.66, w: 10%, M_t: 2090 g, h: 30 cm, t: 180 s, V1: 280 cm^3, V2: 286 cm^3, V3: 277 cm^3}
    answer: 0.009938 cm/s
  - source: model-solved
    given: *sheet
    part: 2
    answer: [1.613 g/cm^3, 0.6493]
