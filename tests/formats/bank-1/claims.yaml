id: format-one/claims
topic: format-one
marks: 1
types: [MSQ, MCQ]
model: [format_one_bed]
hidden:
  twice: {derived: 2 * i, figures: 2}
given:
  h: {choose: [0.5, 1.5], unit: m}
  Z: 1 m
text: A bed {{ Z }} thick loses {{ h.value }} {{ h.unit }} of head.
statements:
  steep: {text: The gradient exceeds 1., holds: i > 1, why: It is $h/Z$., about: gradient}
  twice: {text: "The gradient is {{ twice }}.", holds: false, why: It is half of that., about: gradient}
  clogging: {text: Clogging slows the flow., holds: true, why: It lowers $k$.}
  warmth: {text: Warm water filters faster., holds: true, why: It is less viscous.}
  ponding: {text: More head speeds the flow., holds: true, why: It steepens the gradient.}
  deeper: {text: A deeper bed speeds the flow., holds: false, why: It flattens the gradient.}
  finer: {text: Finer sand speeds the flow., holds: false, why: Its pores are narrower.}
  wider: {text: A wider bed steepens the gradient., holds: false, why: Width plays no part.}
