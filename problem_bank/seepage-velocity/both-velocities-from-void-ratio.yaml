id: seepage-velocity/both-velocities-from-void-ratio
topic: seepage-velocity
marks: 2
types: [MCQ]
model: darcy

without: [porosity-for-void-ratio, solids-for-voids]

mistakes:
  velocities-swapped:
    instead: {darcy: v = k * i / n, seepage: v_s = k * i}
    says: The two are in the wrong order. The discharge velocity is $k i$, and the seepage velocity is the larger, $k i/n$.
  darcy-velocity-taken-as-seepage:
    instead: {darcy: v = k * i * n}
    says: Darcy's law gives the discharge velocity, $v = k i$. Here $k i$ was taken as the seepage velocity instead.

given:
  k: {from: 2e-3, to: 4e-2, log: true, figures: 2, unit: cm/s}
  L: {choose: [10, 12, 15, 20, 25], unit: cm}
  h: {choose: [6, 8, 16, 18, 24, 30, 36], unit: cm}
  e: {from: 0.45, to: 0.85, step: 0.01}

ask: {find: [v, v_s], unit: cm/s}

text: >
  The sand in the constant-head permeameter shown has a void ratio of {{ e }} and a coefficient of permeability of
  {{ k }}. Head is lost only in the sand. What are the discharge velocity and the seepage velocity, respectively?

figure: {draw: constant_head, length: L, head: h, soil: sand}

examples:
  - source: coaching notes
    given: {k: 2e-5 m/s, L: 6 cm, h: 48 cm, e: 0.57}
    answer: [1.6e-4 m/s, 4.407e-4 m/s]
