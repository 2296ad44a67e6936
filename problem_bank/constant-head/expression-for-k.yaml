id: constant-head/expression-for-k
topic: constant-head
marks: 1
types: MCQ
model: darcy

given:
  V: {symbol: true}
  t: {symbol: true}
  D: {symbol: true}
  L: {symbol: true}
  h: {symbol: true}

mistakes:
  permeability-for-velocity:
    instead: {discharge: q = k * A}
    says: $q/A$ is the discharge velocity. It must be divided by the gradient to give $k$.

ask: {find: k, as: expression}

cases:
  whole-specimen:
    text: >
      In a constant-head test on a cylindrical specimen of diameter {{ D }} and length {{ L }}, a volume {{ V }} of
      water is collected in a time {{ t }} under a head {{ h }}. Which expression gives the coefficient of permeability?
  manometers:
    variables:
      L_s: {unit: cm, name: length of the specimen, above: 0}
    given:
      L: {symbol: s}
      L_s: {symbol: L}
    mistakes:
      specimen-length-for-tapping-distance:
        misreads: {L: L_s}
        says: The manometers show the head lost between the tappings, so divide it by the distance between them.
    text: >
      In a constant-head test on a cylindrical specimen of diameter {{ D }} and length {{ L_s }}, a volume {{ V }} of
      water is collected in a time {{ t }}. The levels in two manometers, tapped {{ L }} apart along the specimen, differ
      by {{ h }}. Which expression gives the coefficient of permeability?

examples:
  - source: model-solved
    given: {V: 400 cm^3, t: 200 s, D: 10 cm, L: 15 cm, h: 30 cm}
    answer: 0.01273 cm/s
