id: forms/ratios
topic: forms
marks: 2
types: [NAT, MCQ]
model: layers
variables:
  m: {unit: 1, name: multiple}
equations:
  second: k2 = m * k1
given:
  k1: {symbol: k}
  m: {choose: [3, 5, 10]}
  H1: {choose: [1, 2], unit: m}
  H2: {choose: [3, 5], unit: m}
ask: {find: k_v}
text: Layers {{ H1 }} and {{ H2 }} thick have permeabilities {{ k1 }} and ${{ m }} {{ k1 }}$. Find $k_v$.
examples:
  - {given: {m: 3, H1: 1 m, H2: 3 m}, answer: 2}
