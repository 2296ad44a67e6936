id: toy-a/few
topic: toy-a
marks: 1
types: [NAT, MCQ]
model: toy_flow
given:
  v: {choose: [2, 3, 4, 5], unit: m/s}
  A: 3 m^2
ask: {find: q, unit: m^3/s}
text: Water flows at {{ v }} through {{ A }}. What is the discharge?
