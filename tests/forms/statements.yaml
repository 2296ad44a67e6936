id: forms/statements
topic: forms
marks: 1
types: [MSQ, MCQ]
model: darcy
hidden:
  doubled: {derived: 2 * v, figures: 3, unit: cm/s}
given:
  k: {choose: [0.01, 0.02], unit: cm/s}
  i: {choose: [0.5, 1.5]}
text: A sand with $k = {{ k }}$ is under a gradient of {{ i }}.
statements:
  faster: {text: The seepage velocity exceeds the discharge velocity., holds: true, why: Only voids carry flow., about: speed}
  slower: {text: The seepage velocity is less than the discharge velocity., holds: false, why: Only voids carry flow., about: speed}
  above-k: {text: The discharge velocity exceeds $k$., holds: v > k, why: $v = k i$.}
  doubled: {text: "The discharge velocity is {{ doubled }}.", holds: false, why: It is half of that.}
  laminar: {text: Darcy's law needs laminar flow., holds: true, why: It is a law of viscous flow.}
  units: {text: $k$ has the unit of a velocity., holds: true, why: The gradient has no unit.}
  head: {text: Flow goes towards lower total head., holds: true, why: Friction uses up head.}
  viscous: {text: A more viscous fluid raises $k$., holds: false, why: It lowers it.}
  clay: {text: Clay is more permeable than sand., holds: false, why: Its pores are far finer.}
