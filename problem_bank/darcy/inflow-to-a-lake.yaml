id: darcy/inflow-to-a-lake
topic: darcy
marks: 2
types: [NAT, MCQ]
model: darcy
without: [head_difference]

variables:
  Hw: {unit: m, name: depth of the lake, symbol: H_w, above: 0}
  h_a: {unit: m, name: height of the standpipe's level above the sand, above: 0}

mistakes:
  water-depth-in-flow-length:
    instead: {gradient: i = h / (L + Hw)}
    says: Head is lost only in the silt. The depth of the lake is no part of the flow length.
  water-depth-for-flow-length:
    instead: {gradient: i = h / Hw}
    says: The head is lost in the silt, so divide by the thickness of the silt and not by the depth of the lake.
  pressure-head-for-total-head:
    instead: {gradient: i = (h + L) / L}
    says: The pressure heads below and above the silt differ by its thickness even in still water. Only the difference in total head drives flow.
  lake-head-left-out:
    instead: {gradient: i = (h + Hw) / L}
    says: The lake presses back on the silt. Measure the standpipe's level from the surface of the lake, not from its bed.
  entry-pressure-head-for-head-loss:
    instead: {gradient: i = (h + Hw + L) / L}
    says: The whole column in the standpipe is the pressure head under the silt. Only the part above the lake's surface is lost.
  void-area-for-section:
    instead: {discharge: q = k * i * n * A}
    says: In $q = k i A$ the area is the whole section, solids included. Porosity does not enter.
  standpipe-column-for-flow-length:
    instead: {gradient: i = h / (L + Hw + h)}
    says: The water in the standpipe is still, and only shows the head. The flow length is the thickness of the silt.

hidden:
  slope: {from: 0.15, to: 0.6, step: 0.05}

given:
  L: {from: 6, to: 20, step: 1, unit: m}
  Hw: {from: 3, to: 10, step: 1, unit: m}
  n: {from: 0.38, to: 0.48, step: 0.01}
  k: {choose: [1e-7, 2e-7, 3e-7, 4e-7, 5e-7, 6e-7, 8e-7, 1e-6, 2e-6], unit: m/s}

cases:
  per-square-metre:
    given:
      A: 1 m^2
      h: {derived: slope * L, step: 0.5, unit: m}
    equations:
      gradient: {law: i = h / L, says: the standpipe's height above the lake is lost in the thickness of the silt}
    ask: {find: q, unit: m^3/s}
    text: >
      The bed of a lake is a layer of silt over an artesian sand, as shown. The silt has a coefficient of permeability of
      {{ k }} and a porosity of {{ n }}. The standpipe is open only to the sand, in which the head loss is negligible.
      What is the steady discharge into the lake through {{ A }} of its bed?
    figure:
      draw: strata
      water: Hw
      layers: &beds [{thickness: L, soil: silt, label: Silt}, {soil: sand, label: Sand}]
      standpipe: {above_water: h}
  whole-pond:
    given:
      A: {from: 2000, to: 9000, step: 500, unit: m^2}
      h_a: {derived: slope * L + L + Hw, step: 0.5, unit: m}
    equations:
      excess: {law: h = h_a - (L + Hw), says: the height of the standpipe's level above the surface of the lake}
    ask: {find: q, unit: m^3/day}
    text: >
      A small lake has a level bed of area {{ A }}. The bed is a layer of silt over an artesian sand, as shown. The silt
      has a coefficient of permeability of {{ k }} and a porosity of {{ n }}. Water in a standpipe open only to the sand
      rises {{ h_a }} above the top of the sand. Taking the flow in the silt as steady and vertical, at what rate does
      water enter the lake through its bed?
    figure: {draw: strata, water: Hw, layers: *beds, standpipe: {above_aquifer: h_a}}

examples:
  - source: GATE CE 2013
    given: {k: 1e-6 m/s, h: 10 m, L: 20 m, A: 1 m^2}
    answer: 5e-7 m^3/s
  - source: model-solved
    case: whole-pond
    given: {k: 4e-7 m/s, h_a: 18 m, L: 10 m, Hw: 5 m, A: 4000 m^2}
    answer: 41.47 m^3/day
