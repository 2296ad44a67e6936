id: format-one/filter
topic: format-one
marks: 2
types: [MCQ, NAT]
model: format_one_bed
without: [top-layer-only, head-for-gradient]
mistakes:
  plain-mean: {instead: {across: k = sum(k#) / count}, says: Thickness counts too.}
  resistance-doubled: {instead: {across: Z / k = 2 * sum(z# / k#)}, says: Each layer is crossed once.}
given:
  z1: {choose: [0.4, 0.6], unit: m}
  z2: 0.2 m
  k1: {from: 1e-4, to: 4e-4, log: true, figures: 1, unit: m/s, scientific: true}
  k2: {from: 1, to: 3, step: 1, unit: mm/s, also_in: [cm/s]}
  h: {from: 1.2, to: 2, step: 0.4, unit: m}
require:
  - 1 < i < 4 and k2 > k1
work: [m, s]
cases:
  village: {words: {place: village}}
  school: {words: {place: school}, given: {z2: 0.3 m}}
text: The filter of a {{ place }} has the two layers shown, and loses {{ h }} of head.
table:
  header: [Layer, $k$]
  rows: [[Sand, "{{ k1 }}"], [Grit, "{{ k2 }}"]]
figure:
  draw: strata
  flow: down
  layers: [{thickness: z1, soil: sand, label: Sand}, {thickness: z2, soil: gravel, label: Grit}]
parts:
  - {text: What is the permeability of the bed?, ask: {find: k, unit: mm/s}}
  - {text: What is the rate of filtration?, ask: {find: v, unit: mm/s}}
examples:
  - case: village
    part: 2
    given: {z1: 0.6 m, k1: 0.3 mm/s, k2: 1 mm/s, h: 1.1 m}
    answer: 0.49 to 0.51 mm/s
    values: {Z: 0.8 m}
    source: Worked from the laws.
    note: The resistance is 2000 s + 200 s.
