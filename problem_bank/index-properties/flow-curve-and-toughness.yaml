id: index-properties/flow-curve-and-toughness
topic: index-properties
marks: 2
types: [NAT]
model: atterberg

limits: [LL > PL]

without: [plastic-limit-for-plasticity-index]

hidden:
  liquid: {from: 40, to: 58, step: 0.5, unit: "%"}
  slope: {from: 22, to: 30, step: 0.5, unit: "%"}

given:
  N1: {from: 10, to: 13, step: 1}
  N2: {from: 34, to: 40, step: 1}
  w1: {derived: liquid + slope * log10(25 / N1), step: 0.1, unit: "%"}
  w2: {derived: liquid + slope * log10(25 / N2), step: 0.1, unit: "%"}
  PL: {from: 17, to: 24, step: 1, unit: "%"}

mistakes:
  ln-for-log10:
    instead:
      flow_curve: I_f = (w1 - w2) / ln(N2 / N1)
    says: The flow index is the fall in water content for a tenfold rise in blows, so it takes $\log_{10}$, not $\ln$.
  first-trial-for-liquid-limit:
    instead: {standard_blows: LL = w1}
    says: The liquid limit is the water content at 25 blows. The first trial took fewer, so it was wetter than that.
  second-trial-for-liquid-limit:
    instead: {standard_blows: LL = w2}
    says: The liquid limit is the water content at 25 blows. The second trial took more, so it was drier than that.
  flow-curve-slope-sign:
    instead: {standard_blows: LL = w1 + I_f * log10(25 / N1)}
    says: A drier soil needs more blows, so the water content falls from the first trial to 25 blows.
  liquid-limit-for-plasticity-index:
    instead: {toughness: I_t = LL / I_f}
    says: The toughness index takes the plasticity index, not the liquid limit.
  toughness-inverted:
    instead: {toughness: I_t = I_f / PI}
    says: The toughness index is the plasticity index over the flow index, not the other way up.
  correction-to-25-blows-subtracted:
    instead: {standard_blows: LL = w2 - I_f * log10(N2 / 25)}
    says: The second trial is drier than the liquid limit, so the correction to 25 blows must be added to it.
  flow-curve-linear-in-blows:
    instead: {standard_blows: LL = w1 - (w1 - w2) * (25 - N1) / (N2 - N1)}
    says: The flow curve is straight against $\log_{10} N$, so interpolate on the logarithm of the blows, not on the blows.
  trials-averaged:
    instead: {standard_blows: LL = (w1 + w2) / 2}
    says: The liquid limit is read from the flow curve at 25 blows. It is not the mean of the trials.

text: >
  The table gives two points on the flow curve of a clay, from Casagrande's liquid-limit test. The curve is a straight
  line when the water content is plotted against the logarithm of the number of blows. The plastic limit of the clay is
  {{ PL }}.

table:
  header: [Trial, Number of blows, Water content]
  rows:
    - [1, "{{ N1 }}", "{{ w1 }}"]
    - [2, "{{ N2 }}", "{{ w2 }}"]

parts:
  - {text: "What is the liquid limit of the clay?", ask: {find: LL, unit: "%"}}
  - {text: "What is the toughness index of the clay?", ask: {find: I_t}}

examples:
  - source: model-solved
    given: {N1: 12, w1: 58 %, N2: 40, w2: 46 %, PL: 22 %}
    answer: 50.68 %
  - source: model-solved
    part: 2
    given: {N1: 12, w1: 58 %, N2: 40, w2: 46 %, PL: 22 %}
    answer: 1.25
