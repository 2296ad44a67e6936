id: forms/category
topic: forms
marks: 1
types: MCQ
variables:
  LL: {unit: "%", name: liquid limit}
  PL: {unit: "%", name: plastic limit}
  PI: {unit: "%", name: plasticity index, above: 0}
  PI_A: {unit: "%", name: A-line value}
equations:
  index: PI = LL - PL
  a_line: PI_A = 0.73 * (LL - 20%)
categories:
  group:
    rules:
      - {is: CH, when: PI > PI_A and LL > 50%, because: Above the A-line and past 50%.}
      - {is: MH, when: LL > 50%, because: Below the A-line and past 50%.}
      - {is: CI, when: PI > PI_A, because: Above the A-line.}
      - {is: MI, because: Below the A-line.}
mistakes:
  plastic-limit-in-a-line: {instead: {a_line: PI_A = 0.73 * (PL - 20%)}, says: The A-line takes the liquid limit.}
  always-clay: {picks: {group: CI}, says: Not every soil is a clay.}
given:
  LL: {from: 36, to: 70, step: 1, unit: "%"}
  PL: {from: 18, to: 35, step: 1, unit: "%"}
ask: {find: group}
text: A soil has limits of {{ LL }} and {{ PL }}. What is its group?
examples:
  - {given: {LL: 55%, PL: 35%}, answer: MH, values: {PI_A: 25.55%}}
