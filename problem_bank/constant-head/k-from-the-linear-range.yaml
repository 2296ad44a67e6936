id: constant-head/k-from-the-linear-range
topic: constant-head
marks: 2
types: [NAT, MCQ]
model: darcy
without: [gradient, discharge, darcy, continuity, collection]
work: [cm, s]

variables:
  h1: {unit: cm, name: head loss in run 1, above: 0}
  h2: {unit: cm, name: head loss in run 2, above: 0}
  h3: {unit: cm, name: head loss in run 3, above: 0}
  h4: {unit: cm, name: head loss in run 4, above: 0}
  h5: {unit: cm, name: head loss in run 5, above: 0}
  q1: {unit: cm^3/s, name: discharge in run 1, above: 0}
  q2: {unit: cm^3/s, name: discharge in run 2, above: 0}
  q3: {unit: cm^3/s, name: discharge in run 3, above: 0}
  q4: {unit: cm^3/s, name: discharge in run 4, above: 0}
  q5: {unit: cm^3/s, name: discharge in run 5, above: 0}
  m: {unit: cm^2/s, name: discharge per unit head loss, above: 0}

equations:
  linear_range:
    law: m = q3 / h3
    says: 'it is the same in runs 1 to 3, where Darcy''s law holds, and lower in runs 4 and 5, which are left out'
  slope: {law: k = m * L / A, says: 'by Darcy''s law, $q/h = k A/L$'}

mistakes:
  non-darcy-run-used:
    instead: {linear_range: m = q5 / h5}
    says: In the last run the discharge is no longer proportional to the head, so Darcy's law does not hold there.
  non-darcy-runs-averaged:
    instead: {linear_range: m = (q1 / h1 + q2 / h2 + q3 / h3 + q4 / h4 + q5 / h5) / 5}
    says: Runs 4 and 5 are outside the range of Darcy's law, and must be left out of the mean.
  length-left-out:
    instead: {slope: k = m * 1 cm / A}
    says: Darcy's law takes the gradient $h/L$, not the head loss alone.
  gradient-inverted:
    instead: {slope: k = q3 * h3 / (L * A)}
    says: The gradient is head loss over length, $i = h/L$, not the other way up.
  void-area-for-section:
    instead: {slope: k = m * L / (n * A)}
    says: In $q = k i A$ the area is the whole section, solids included. Porosity does not enter.
  head-left-out:
    instead: {linear_range: m = q3 / 1 cm}
    says: The discharge of a run must be divided by its own head loss, since $k = q L/(A h)$.

hidden:
  k0: {from: 1, to: 1.8, step: 0.05, unit: cm/s}
  fourth: {from: 0.8, to: 0.86, step: 0.01}
  fifth: {from: 0.64, to: 0.72, step: 0.01}

given:
  D: {choose: [10, 12, 15], unit: cm}
  L: {choose: [25, 30, 40], unit: cm}
  n: {from: 0.32, to: 0.4, step: 0.01}
  h1: {choose: [0.5, 1], unit: cm}
  h2: {derived: 2 * h1, step: 0.5, unit: cm}
  h3: {derived: 3 * h1, step: 0.5, unit: cm}
  h4: {derived: 12 * h1, step: 1, unit: cm}
  h5: {derived: 24 * h1, step: 1, unit: cm}
  q1: {derived: k0 * h1 / L * pi * D^2 / 4, step: 0.1, unit: cm^3/s}
  q2: {derived: 2 * q1, step: 0.1, unit: cm^3/s}
  q3: {derived: 3 * q1, step: 0.1, unit: cm^3/s}
  q4: {derived: fourth * 12 * q1, step: 0.1, unit: cm^3/s}
  q5: {derived: fifth * 24 * q1, step: 0.1, unit: cm^3/s}

ask: {find: k, unit: cm/s}

text: >
  A specimen of fine gravel, {{ D }} in diameter and {{ L }} long, has a porosity of {{ n }}. It is tested under five
  constant heads, with the results in the table. Using only the runs in which Darcy's law holds, what is its
  coefficient of permeability?

table:
  header: [Run, Head loss (cm), Discharge (cm³/s)]
  rows:
    - [1, "{{ h1.value }}", "{{ q1.value }}"]
    - [2, "{{ h2.value }}", "{{ q2.value }}"]
    - [3, "{{ h3.value }}", "{{ q3.value }}"]
    - [4, "{{ h4.value }}", "{{ q4.value }}"]
    - [5, "{{ h5.value }}", "{{ q5.value }}"]

examples:
  - source: model-solved
    given: {D: 10 cm, L: 25 cm, h3: 6 cm, q3: 7.5 cm^3/s}
    answer: 0.3979 cm/s
