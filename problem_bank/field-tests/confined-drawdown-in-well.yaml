id: field-tests/confined-drawdown-in-well
topic: field-tests
marks: 2
types: [NAT, MCQ]
model: well_confined

mistakes:
  linear-drawdown-curve:
    instead: {cone: s_w = s1 + (s1 - s2) * (r1 - r_w) / (r2 - r1)}
    says: The drawdown is linear in $\ln r$, not in $r$. The cone steepens sharply near the well.
  nearer-drawdown-not-added:
    instead: {cone: s_w = (s1 - s2) * ln(r1 / r_w) / ln(r2 / r1)}
    says: That is the fall in head from the nearer observation well to the pumped well. Add the drawdown $s_1$ there.
  one-drawdown-only:
    instead: {cone: s_w = s1 + s1 * ln(r1 / r_w) / ln(r2 / r1)}
    says: The head lost between the two observation wells is the difference of their drawdowns, $s_1 - s_2$.
  radius-paired-with-wrong-drawdown:
    instead: {cone: s_w = s1 + (s1 - s2) * ln(r2 / r_w) / ln(r2 / r1)}
    says: $\ln(r_2/r_w)$ gives the fall in head from the farther well, so it is added to $s_2$, not to $s_1$.
  log10-for-ln:
    instead: {cone: s_w = s1 + (s1 - s2) * ln(r1 / r_w) / log10(r2 / r1)}
    says: Both logarithms must have the same base. $\log_{10}$ between the observation wells needs the factor 2.303.

hidden:
  left: {from: 0.45, to: 0.6, step: 0.05}
  spread: {choose: [3, 4, 5]}

given:
  d_w: {choose: [0.2, 0.3, 0.4, 0.5, 0.6], unit: m}
  r1: {choose: [10, 12, 15, 20, 25], unit: m}
  r2: {derived: spread * r1, step: 1, unit: m}
  s1: {from: 1.5, to: 4, step: 0.1, unit: m}
  s2: {derived: left * s1, step: 0.1, unit: m}

limits: [s_w > s1]
ask: {find: s_w, unit: m}

text: >
  A well of diameter {{ d_w }} fully penetrates a confined aquifer and is pumped at a constant rate. The steady
  drawdowns at {{ r1 }} and {{ r2 }} from its axis are {{ s1 }} and {{ s2 }}, respectively. The aquifer stays confined,
  and well losses are negligible. What is the drawdown in the pumped well?

examples:
  - source: model-solved
    given: {d_w: 0.3 m, r1: 15 m, r2: 60 m, s1: 3 m, s2: 1.8 m}
    answer: 6.986 m
