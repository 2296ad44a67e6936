model: darcy
about: Steady flow through one soil, the constant-head test, and seepage velocity.
include: [phase]

variables:
  V: {unit: cm^3, name: volume collected, above: 0}
  t: {unit: s, name: time of collection, above: 0}
  q: {unit: m^3/s, name: discharge, above: 0}
  A: {unit: m^2, name: area of cross-section, above: 0}
  D: {unit: m, name: diameter, above: 0}
  L: {unit: m, name: length of the flow path, above: 0}
  h: {unit: m, name: head loss, above: 0}
  i: {unit: 1, name: hydraulic gradient, above: 0}
  k: {unit: m/s, name: coefficient of permeability, above: 0}
  v: {unit: m/s, name: discharge velocity, above: 0}
  v_s: {unit: m/s, name: seepage velocity, above: 0}
  k_p: {unit: m/s, name: coefficient of percolation, above: 0}
  t_travel: {unit: s, name: travel time, above: 0}

equations:
  collection: {law: q = V / t, says: the discharge is the volume per unit time}
  area: {law: A = pi * D^2 / 4, says: the section is a circle}
  gradient: {law: i = h / L, says: the gradient is the head lost per unit length of flow}
  discharge: {law: q = k * i * A, says: Darcy's law}
  darcy: {law: v = k * i, says: Darcy's law}
  continuity: {law: q = v * A, says: the discharge velocity is taken over the whole section}
  seepage: {law: v_s = v / n, says: water moves only through the voids}
  travel: {law: v_s = L / t_travel, says: the water itself travels at the seepage velocity}
  percolation: {law: k_p = k / n, says: percolation is to seepage velocity what permeability is to discharge velocity}
  percolation_velocity: {law: v_s = k_p * i, says: the coefficient of percolation is the seepage velocity at unit gradient}

mistakes:
  gradient-inverted:
    instead: {gradient: i = L / h}
    says: The gradient is head loss over length, $i = h/L$, not the other way up.
  length-left-out:
    instead: {gradient: i = h}
    unbalanced: true
    says: Darcy's law takes the gradient $h/L$, not the head loss alone.
  diameter-for-radius:
    instead: {area: A = pi * D^2}
    says: The area is $\pi D^2/4$. The form $\pi r^2$ takes the radius.
  radius-for-diameter:
    instead: {area: A = pi * (D / 2)^2 / 4}
    says: The form $\pi D^2/4$ takes the diameter, not the radius.
  discharge-velocity-for-seepage:
    instead: {seepage: v_s = v, percolation: k_p = k}
    says: The discharge velocity is spread over the whole section. The water moves faster, at $v_s = v/n$.
  void-ratio-for-porosity:
    instead: {seepage: v_s = v / e, percolation: k_p = k / e}
    says: Divide by the porosity $n = e/(1 + e)$, not by the void ratio.
  multiplied-by-porosity:
    instead: {seepage: v_s = v * n, percolation: k_p = k * n}
    says: The voids are a smaller area than the section, so the water is faster in them; $v_s = v/n$, not $v n$.
  divided-by-solids:
    instead: {seepage: v_s = v / (1 - n), percolation: k_p = k / (1 - n)}
    says: $1 - n$ is the share of solids. Water flows in the voids, so divide by $n$.
