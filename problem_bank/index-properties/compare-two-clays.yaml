id: index-properties/compare-two-clays
topic: index-properties
marks: 2
types: [MSQ, MCQ]

variables:
  LL_X: {unit: "%", name: liquid limit of X, symbol: "w_{L,X}"}
  PL_X: {unit: "%", name: plastic limit of X, symbol: "w_{P,X}"}
  w_X: {unit: "%", name: water content of X, symbol: w_X}
  PI_X: {unit: "%", name: plasticity index of X, symbol: "I_{P,X}"}
  IC_X: {unit: 1, name: consistency index of X, symbol: "I_{C,X}", above: -10}
  LL_Y: {unit: "%", name: liquid limit of Y, symbol: "w_{L,Y}"}
  PL_Y: {unit: "%", name: plastic limit of Y, symbol: "w_{P,Y}"}
  w_Y: {unit: "%", name: water content of Y, symbol: w_Y}
  PI_Y: {unit: "%", name: plasticity index of Y, symbol: "I_{P,Y}"}
  IC_Y: {unit: 1, name: consistency index of Y, symbol: "I_{C,Y}", above: -10}

equations:
  plasticity_X: {law: PI_X = LL_X - PL_X, says: the range of water content over which it is plastic}
  plasticity_Y: {law: PI_Y = LL_Y - PL_Y, says: the range of water content over which it is plastic}
  consistency_X: {law: IC_X = (LL_X - w_X) / PI_X, says: 0 at the liquid limit and 1 at the plastic limit}
  consistency_Y: {law: IC_Y = (LL_Y - w_Y) / PI_Y, says: 0 at the liquid limit and 1 at the plastic limit}

hidden:
  span_X: {from: 22, to: 44, step: 1, unit: "%"}
  span_Y: {from: 22, to: 44, step: 1, unit: "%"}
  wetness_X: {choose: [-0.15, 0.1, 0.25, 0.35, 0.65, 0.8, 0.9, 1.15]}
  wetness_Y: {choose: [-0.15, 0.1, 0.25, 0.35, 0.65, 0.8, 0.9, 1.15]}

given:
  PL_X: {from: 18, to: 27, step: 1, unit: "%"}
  PL_Y: {from: 18, to: 27, step: 1, unit: "%"}
  LL_X: {derived: PL_X + span_X, step: 1, unit: "%"}
  LL_Y: {derived: PL_Y + span_Y, step: 1, unit: "%"}
  w_X: {derived: PL_X + wetness_X * span_X, step: 1, unit: "%"}
  w_Y: {derived: PL_Y + wetness_Y * span_Y, step: 1, unit: "%"}

require:
  - abs(PI_X - PI_Y) > 2.5%
  - abs(IC_X - IC_Y) > 0.12
  - abs(LL_X - 50%) > 0.5% and abs(LL_Y - 50%) > 0.5%

text: The table gives the results of index tests on two clays, X and Y.

table:
  header: [Clay, Liquid limit, Plastic limit, Natural water content]
  rows:
    - [X, "{{ LL_X }}", "{{ PL_X }}", "{{ w_X }}"]
    - [Y, "{{ LL_Y }}", "{{ PL_Y }}", "{{ w_Y }}"]

statements:
  plasticity-goes-by-index-x:
    text: X is more plastic than Y, judged by the plasticity index.
    holds: PI_X > PI_Y
    why: The clay with the larger $I_P = w_L - w_P$ is the more plastic.
    about: plasticity
  plasticity-goes-by-index-y:
    text: Y stays plastic over a wider range of water content than X.
    holds: PI_Y > PI_X
    why: That range is the plasticity index, $I_P = w_L - w_P$.
    about: plasticity
  softness-goes-by-consistency-x:
    text: Remoulded at their natural water contents, X is softer than Y.
    holds: IC_X < IC_Y
    why: The clay with the lower consistency index is the softer, whichever holds more water.
    about: softness
  softness-goes-by-consistency-y:
    text: Remoulded at their natural water contents, Y is softer than X.
    holds: IC_Y < IC_X
    why: The clay with the lower consistency index is the softer, whichever holds more water.
    about: softness
  liquidity-is-one-minus-consistency:
    text: X has a higher liquidity index than Y.
    holds: IC_X < IC_Y
    why: $I_L = 1 - I_C$, so the clay with the lower consistency index has the higher liquidity index.
    about: softness
  plastic-state-lies-between-limits-x:
    text: At its natural water content, X is in the plastic state.
    holds: 0 < IC_X < 1
    why: The plastic range of X is {{ PL_X }} to {{ LL_X }}, and its water content is {{ w_X }}.
    about: state-x
  plastic-state-lies-between-limits-y:
    text: At its natural water content, Y is in the plastic state.
    holds: 0 < IC_Y < 1
    why: The plastic range of Y is {{ PL_Y }} to {{ LL_Y }}, and its water content is {{ w_Y }}.
    about: state-y
  consistency-counts-from-liquid-limit-x:
    text: The consistency index of X is greater than 0.5.
    holds: IC_X > 0.5
    why: $I_C$ exceeds 0.5 when the water content is below the middle of the plastic range.
    about: state-x
  liquidity-counts-from-plastic-limit-y:
    text: The liquidity index of Y is greater than 0.5.
    holds: IC_Y < 0.5
    why: $I_L = 1 - I_C$, so it exceeds 0.5 when $I_C$ is below 0.5.
    about: state-y
  liquid-above-liquid-limit-y:
    text: Y would flow like a liquid if it were remoulded at its natural water content.
    holds: IC_Y < 0
    why: That needs a water content above the liquid limit. It has {{ w_Y }}, against a limit of {{ LL_Y }}.
    about: state-y
  negative-liquidity-below-plastic-limit-x:
    text: The liquidity index of X is negative.
    holds: IC_X > 1
    why: $I_L = (w - w_P)/I_P$ is negative when the water content is below the plastic limit.
    about: state-x
  high-compressibility-above-fifty-x:
    text: By IS 1498, X is a clay of high compressibility.
    holds: LL_X > 50.5%
    why: IS 1498 takes a liquid limit of 35% to 50% as intermediate, and one above 50% as high; that of X is {{ LL_X }}.
    about: group-x
  intermediate-compressibility-to-fifty-y:
    text: By IS 1498, Y is a clay of intermediate compressibility.
    holds: LL_Y < 50.5%
    why: IS 1498 takes a liquid limit of 35% to 50% as intermediate, and one above 50% as high; that of Y is {{ LL_Y }}.
    about: group-y
