id: layered-soil/equivalent-isotropic-expression
topic: layered-soil
marks: 1
types: [MCQ]

variables:
  kx: {unit: m/s, name: permeability along the bedding, symbol: k_x, above: 0}
  ky: {unit: m/s, name: permeability across the bedding, symbol: k_y, above: 0}
  scale: {unit: 1, name: factor on horizontal distances, symbol: s, above: 0}
  k_e: {unit: m/s, name: equivalent isotropic permeability, above: 0}

equations:
  transform: {law: scale = sqrt(ky / kx), says: "this scale turns the flow equation into Laplace's"}
  isotropic: {law: k_e = kx * scale, says: "the shortened section has a steeper gradient, and must pass the same discharge"}

mistakes:
  arithmetic-mean-of-k:
    instead: {isotropic: k_e = (kx + ky) / 2}
    says: The transformed section takes the geometric mean of the two permeabilities, not the arithmetic mean.
  harmonic-mean-of-k:
    instead: {isotropic: k_e = 2 * kx * ky / (kx + ky)}
    says: This is the mean for flow across two equally thick layers. Here one soil has two permeabilities.
  permeabilities-added-as-vectors:
    instead: {isotropic: k_e = sqrt(kx^2 + ky^2)}
    says: Velocities combine as vectors, but permeabilities do not. With $k_x = k_y$ the answer must be that same value.
  scale-factor-inverted:
    instead: {isotropic: k_e = kx * sqrt(kx / ky)}
    says: Horizontal distances are multiplied by $\sqrt{k_y/k_x}$, and so is $k_x$. The result lies between $k_y$ and $k_x$.

given:
  kx: {symbol: true}
  ky: {symbol: true}

ask: {find: k_e, as: expression}

text: >
  A finely stratified soil has coefficients of permeability {{ kx }} along its horizontal bedding and {{ ky }} across
  it. To find the seepage under a weir, a flow net is drawn on a transformed section in which the soil behaves as if it
  were isotropic. Which coefficient of permeability should be used with this net?

examples:
  - source: GATE CE 1999
    given: {kx: 9e-7 cm/s, ky: 4e-7 cm/s}
    answer: 6e-7 cm/s
    note: The options are expressions, and the key is sqrt(kx ky). These numbers test it.
