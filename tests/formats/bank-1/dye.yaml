id: format-one/dye
topic: format-one
marks: 1
types: NAT
variables:
  s: {unit: m, name: distance, above: 0}
  t: {unit: s, name: time, above: 0}
  u: {unit: m/s, name: speed in the pores}
  v: {unit: m/s, name: rate of filtration}
  n: {unit: "%", name: porosity, above: 0, below: 100%}
equations:
  travel: u = s / t
  pores: u = v / n
mistakes:
  solids-for-voids: {instead: {pores: u = v / (1 - n)}, says: Water moves in the voids.}
  porosity-ignored: {instead: {pores: u = v}, says: Dye outruns the rate of filtration.}
hidden:
  u: {from: 2, to: 6, step: 0.5, unit: mm/s}
given:
  s: {value: 1 m, said: one metre}
  n: {choose: [30, 35, 40], unit: "%"}
  t: {derived: true, step: 10, unit: s}
ask: {find: v, unit: mm/s}
text: Dye sinks one metre in {{ t }} through a bed of porosity $n = {{ n }}$. Find the rate of filtration.
examples:
  - {given: {t: 200 s, n: 40%}, answer: 2 mm/s}
