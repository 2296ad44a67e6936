id: toy-a/gradient
topic: toy-a
marks: 1
types: [NAT, MCQ]
model: toy_flow
given:
  h: {from: 2.5, to: 6, step: 0.1, unit: m}
  L: {from: 1, to: 2, step: 0.1, unit: m}
ask: {find: i}
text: A head of {{ h }} is lost in {{ L }}. What is the gradient?
