id: toy-a/velocity
topic: toy-a
marks: 2
types: [NAT, MCQ]
model: toy_flow
given:
  h: {from: 40, to: 60, step: 1, unit: cm}
  L: {from: 100, to: 180, step: 10, unit: mm}
  k: {choose: [0.2, 0.3, 0.4], unit: m/s}
ask: {find: v, unit: m/s}
text: A head of {{ h }} is lost in {{ L }} of rockfill with $k = {{ k }}$. What is the velocity?
