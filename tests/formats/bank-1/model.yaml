model: format_one_bed
about: Water sinking through a bed of layers.
repeat: {from: 2, to: 3}
variables:
  z#: {unit: m, name: "thickness of layer #", above: 0}
  k#: {unit: m/s, name: "permeability of layer #", above: 0}
  Z: {unit: m, name: thickness of the bed, above: 0}
  k: {unit: m/s, name: permeability of the bed, symbol: k_b, above: 0}
  h: {unit: m, name: head lost, above: 0}
  i: {unit: 1, name: gradient, min: 0}
  v: {unit: m/s, name: rate of filtration, above: 0}
  n: {unit: "%", name: porosity, above: 0, below: 100%, default: 40%}
  u: {unit: m/s, name: speed in the pores, above: 0}
equations:
  depth: Z = sum(z#)
  across: {law: Z / k = sum(z# / k#), says: resistances add}
  gradient: i = h / Z
  darcy: {law: v = k * i, says: Darcy's law}
  pores: u = v / n
limits:
  - v < u
mistakes:
  slope-upturned: {instead: {gradient: i = Z / h}, says: The gradient is $h/Z$.}
  layers-side-by-side: {instead: {across: k * Z = sum(k# * z#)}, says: The water crosses the layers in turn.}
  top-layer-only: {misreads: {Z: z1}, says: The bed is more than its top layer.}
  solids-for-voids: {instead: {pores: u = v / (1 - n)}, says: Water moves in the voids.}
  porosity-multiplied: {instead: {pores: u = v * n}, says: Less room means more speed.}
  head-for-gradient: {instead: {darcy: v = k * h}, unbalanced: true, says: Divide the head by the path.}
