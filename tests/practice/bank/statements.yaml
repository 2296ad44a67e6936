id: toy-b/statements
topic: toy-b
marks: 1
types: [MSQ]
model: toy_flow
text: Water seeps through a sand.
statements:
  toy-laminar: {text: Darcy's law needs laminar flow., holds: true, why: It is a law of viscous flow.}
  toy-units: {text: $k$ has the unit of a velocity., holds: true, why: The gradient has no unit.}
  toy-head: {text: Flow goes towards lower total head., holds: true, why: Friction uses up head.}
  toy-viscous: {text: A more viscous fluid raises $k$., holds: false, why: It lowers it.}
  toy-clay: {text: Clay is more permeable than sand., holds: false, why: Its pores are far finer.}
  toy-uphill: {text: Water never flows upwards., holds: false, why: It does under artesian pressure.}
