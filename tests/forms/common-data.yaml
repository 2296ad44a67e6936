id: forms/common-data
topic: forms
marks: 2
types: [NAT, MCQ]
model: layers
given:
  H1: {from: 1, to: 3, step: 0.5, unit: m}
  H2: {from: 4, to: 6, step: 0.5, unit: m}
  k1: {from: 1e-3, to: 9e-3, log: true, unit: cm/s, also_in: mm/s}
  k2: {from: 1e-4, to: 5e-4, log: true, unit: cm/s}
text: A deposit has the two layers in the table and the figure.
table:
  header: [Layer, Permeability]
  rows: [[1, "{{ k1 }}"], [2, "{{ k2 }}"]]
figure:
  draw: strata
  layers: [{thickness: H1, soil: sand}, {thickness: H2, soil: silt}]
parts:
  - {text: Find $k_h$., ask: {find: k_h, unit: cm/s}}
  - {text: Find $k_v$., ask: {find: k_v, unit: cm/s}}
examples:
  - {given: {H1: 2 m, H2: 2 m, k1: 8 cm/s, k2: 2 cm/s}, part: 2, answer: 3.2 cm/s, values: {k_h: 5 cm/s}}
