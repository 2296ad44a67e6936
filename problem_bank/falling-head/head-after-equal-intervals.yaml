id: falling-head/head-after-equal-intervals
topic: falling-head
marks: 1
types: [MCQ]

variables:
  h0: {unit: cm, name: initial head, above: 0}
  h1: {unit: cm, name: head after one interval, above: 0}
  r: {unit: 1, name: share of the head left after each interval, above: 0}
  N: {unit: 1, name: number of intervals, above: 0}
  h: {unit: cm, name: head at the end, above: 0}

equations:
  share: {law: r = h1 / h0, says: "the falling-head law makes $\\ln(h_0/h)$ proportional to time, so this share is constant"}
  decay: {law: h = h0 * r^N, says: "each interval $T$ multiplies the head by $r$, and by the time $N T$ there have been $N$ of them"}

mistakes:
  linear-fall:
    instead: {decay: h = h0 - N * (h0 - h1)}
    says: The level does not fall by equal distances in equal times. It falls by equal ratios.
  first-interval-counted-twice:
    instead: {decay: h = h1 * r^N}
    says: The time is counted from the start, and $h_1$ already includes the first interval.
  head-inverse-to-time:
    instead: {decay: h = h1 / N}
    says: The head is not inversely proportional to the time. It is the logarithm of the ratio of heads that grows in proportion to time.
  fall-as-root-of-time:
    instead: {decay: h = h0 - sqrt(N) * (h0 - h1)}
    says: Early settlement in consolidation goes as the root of the time. In this test the head falls by equal ratios in equal times.

given:
  h0: {symbol: true}
  h1: {symbol: true}

cases:
  two: {given: {N: 2}}
  three: {given: {N: 3}}
  four: {given: {N: 4}}

ask: {find: h, as: expression}

text: >
  In a falling-head permeability test, the head is {{ h0 }} at the start and {{ h1 }} after a time $T$. What is the
  head at a time ${{ N }}T$ from the start?

examples:
  - source: model-solved
    case: three
    given: {h0: 100 cm, h1: 80 cm}
    answer: 51.2 cm
