id: forms/expression
topic: forms
marks: 1
types: MCQ
model: layers
equations:
  equal: {law: H2 = H1, says: the layers are equally thick}
mistakes:
  geometric-mean: {instead: {series: k_v = sqrt(k1 * k2)}, says: Not the geometric mean.}
  sum-of-k: {instead: {series: k_v = k1 + k2}, says: Not the sum.}
  resistances-added: {instead: {series: 1 / k_v = 1 / k1 + 1 / k2}, says: Each layer is half of the whole.}
given:
  H1: {symbol: z}
  k1: {symbol: true}
  k2: {symbol: true}
ask: {find: k_v, as: expression}
text: Two layers, each {{ H1 }} thick, have permeabilities {{ k1 }} and {{ k2 }}. Find $k_v$.
examples:
  - {given: {H1: 1 m, k1: 2 m/s, k2: 6 m/s}, answer: 3 m/s}
