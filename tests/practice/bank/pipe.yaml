id: toy-c/pipe
topic: toy-c
marks: 1
types: [NAT, MCQ]
model: toy_flow
given:
  v: {from: 1.1, to: 4.9, step: 0.1, unit: m/s}
  A: {from: 2, to: 9, step: 1, unit: m^2}
ask: {find: q, unit: m^3/s}
text: A culvert of section {{ A }} runs full at {{ v }}. What is the discharge?
