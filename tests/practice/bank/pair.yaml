id: toy-b/pair
topic: toy-b
marks: 2
types: [NAT, MCQ]
model: toy_flow
given:
  h: {from: 4.5, to: 9, step: 0.1, unit: m}
  L: {from: 2, to: 4, step: 0.5, unit: m}
  k: {choose: [0.2, 0.3, 0.4], unit: m/s}
  A: 2 m^2
text: A head of {{ h }} is lost across the layer in the figure, which has $k = {{ k }}$ and an area of {{ A }}.
figure:
  draw: strata
  layers: [{thickness: L, soil: sand}]
parts:
  - {text: What is the velocity?, ask: {find: v, unit: m/s}}
  - {text: What is the discharge?, ask: {find: q, unit: m^3/s}}
