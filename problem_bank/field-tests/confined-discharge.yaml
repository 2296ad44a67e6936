id: field-tests/confined-discharge
topic: field-tests
marks: 2
types: [NAT, MCQ]
model: well_confined

variables:
  z_t: {unit: m, name: depth to the top of the aquifer, above: 0}
  z_b: {unit: m, name: depth to the base of the aquifer, above: 0}
  z0: {unit: m, name: depth to the piezometric level before pumping, symbol: z_0, above: 0}

equations:
  thickness: {law: b = z_b - z_t, says: only the sand between the two clays carries flow}

mistakes:
  piezometric-height-for-thickness:
    instead: {thickness: b = z_b - z0}
    says: A confined aquifer carries water through its own thickness, however high the water rises in the wells.
  depth-to-aquifer-for-thickness:
    instead: {thickness: b = z_t}
    says: That takes the thickness of the clay above the aquifer. The water flows in the sand, whose thickness is $z_b - z_t$.
  unconfined-formula-for-confined:
    instead:
      thiem: Q = pi * k * ((z_b - z0 - s2)^2 - (z_b - z0 - s1)^2) / ln(r2 / r1)
      thiem_well: Q = pi * k * ((z_b - z0)^2 - (z_b - z0 - s_w)^2) / ln(R / r_w)
    says: The water level stays above the sand, so the flow area is fixed by $b$. The squares of heads belong to an unconfined aquifer.

hidden:
  sand: {from: 8, to: 16, step: 1, unit: m}

given:
  k: {from: 10, to: 45, step: 1, unit: m/day}
  z0: {from: 2, to: 5, step: 0.5, unit: m}
  z_t: {from: 18, to: 26, step: 1, unit: m}
  z_b: {derived: z_t + sand, step: 1, unit: m}

cases:
  pumped-well:
    given:
      d_w: {choose: [0.2, 0.25, 0.3, 0.4, 0.45], unit: m}
      R: {from: 200, to: 400, step: 25, unit: m}
      s_w: {from: 3, to: 7, step: 0.5, unit: m}
    mistakes:
      radius-halved:
        instead: {well_radius: r_w = d_w / 4}
        says: The diameter is halved only once. The equation takes the radius itself.
      head-for-drawdown:
        instead: {thiem_well: Q = 2 * pi * k * b * (z_b - z0 - s_w) / ln(R / r_w)}
        says: The flow is driven by the drawdown, not by the depth of water that is left in the well.
    text: >
      A sand aquifer is confined between two impermeable clays, and extends from {{ z_t }} to {{ z_b }} below level
      ground. Its coefficient of permeability is {{ k }}, and its piezometric level before pumping is {{ z0 }} below the
      ground. A fully penetrating well of diameter {{ d_w }} is pumped at a steady drawdown of {{ s_w }}. The radius of
      influence is {{ R }}, and well losses are negligible. What is the discharge of the well?
  observation-wells:
    hidden:
      left: {from: 0.4, to: 0.6, step: 0.05}
      spread: {choose: [3, 4, 5]}
    given:
      r1: {choose: [10, 12, 15, 20], unit: m}
      r2: {derived: spread * r1, step: 1, unit: m}
      s1: {from: 1.5, to: 3, step: 0.1, unit: m}
      s2: {derived: left * s1, step: 0.1, unit: m}
    mistakes:
      logarithm-left-out:
        instead: {thiem: Q = 2 * pi * k * b * (s1 - s2) / (r2 / r1)}
        says: The flow area grows with the radius, which brings in $\ln(r_2/r_1)$, not the ratio itself.
    text: >
      A sand aquifer is confined between two impermeable clays, and extends from {{ z_t }} to {{ z_b }} below level
      ground. Its coefficient of permeability is {{ k }}, and its piezometric level before pumping is {{ z0 }} below the
      ground. A fully penetrating well is pumped until the drawdowns at {{ r1 }} and {{ r2 }} from it are steady at
      {{ s1 }} and {{ s2 }}, respectively. The aquifer stays confined. What is the discharge of the well?

ask: {find: Q, unit: m^3/day}
work: [m, day]

examples:
  - source: model-solved
    case: pumped-well
    given: {k: 25 m/day, z0: 3 m, z_t: 20 m, z_b: 32 m, d_w: 0.3 m, R: 300 m, s_w: 5 m}
    answer: 1240.0 m^3/day
  - source: model-solved
    case: observation-wells
    given: {k: 30 m/day, z0: 4 m, z_t: 22 m, z_b: 32 m, r1: 15 m, r2: 60 m, s1: 2.4 m, s2: 1.2 m}
    answer: 1631.6 m^3/day
