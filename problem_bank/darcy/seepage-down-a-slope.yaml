id: darcy/seepage-down-a-slope
topic: darcy
marks: 2
types: [NAT, MCQ]
model: darcy
without: [gradient, aquifer_section]

variables:
  alpha: {unit: degree, name: angle of the slope, above: 0}
  H: {unit: m, name: vertical thickness of the layer, above: 0}

equations:
  slope: {law: i = sin(alpha), says: 'the water table falls by $L \sin\alpha$ in a length $L$ of flow along the slope'}
  section: {law: A = width * H * cos(alpha), says: 'at right angles to the flow, the layer is $H \cos\alpha$ thick'}

mistakes:
  horizontal-distance-for-flow-length:
    instead: {slope: i = tan(alpha)}
    says: The gradient is taken along the flow path, which gives $\sin\alpha$. Over the horizontal distance it would be $\tan\alpha$.
  unit-gradient-assumed:
    instead: {slope: i = 1}
    says: Gravity gives a unit gradient only to vertical flow. Along a slope it gives $\sin\alpha$.
  cosine-for-sine:
    instead: {slope: i = cos(alpha)}
    says: The head lost is the vertical fall, $L \sin\alpha$. The length $L \cos\alpha$ is horizontal.
  sine-for-cosine:
    instead: {section: A = width * H * sin(alpha)}
    says: The thickness at right angles to the slope is $H \cos\alpha$, not $H \sin\alpha$.
  void-area-for-section:
    instead: {discharge: q = k * i * n * A}
    says: In $q = k i A$ the area is the whole section, solids included. Porosity does not enter.
  thickness-left-out:
    instead: {section: A = width * 1 m}
    says: That is the flow through one square metre. The section takes in the whole thickness of the layer.
  vertical-thickness-for-section:
    instead: {section: A = width * H}
    says: The area in Darcy's law is at right angles to the flow, so the thickness is $H \cos\alpha$, not $H$.

given:
  k: {from: 2, to: 15, step: 0.5, unit: m/day}
  n: {from: 0.32, to: 0.42, step: 0.01}
  alpha: {from: 19, to: 27, step: 1, unit: degree}
  H: {from: 2, to: 5, step: 0.5, unit: m}
  width: {choose: [10, 20, 25, 40, 50], unit: m}

ask: {find: q, unit: m^3/day}

text: >
  A long hillside is covered by a layer of sand that rests on impervious rock. The rock surface and the water table are
  both inclined at {{ alpha }} to the horizontal, and water seeps steadily parallel to them. The water table is {{ H }}
  above the rock, measured vertically. The sand has a coefficient of permeability of {{ k }} and a porosity of {{ n }}.
  Neglecting flow above the water table, what is the discharge down a strip of the hillside {{ width }} wide?

examples:
  - source: model-solved
    given: {k: 5 m/day, n: 0.4, alpha: 20 degree, H: 3 m, width: 10 m}
    answer: 48.21 m^3/day
