id: index-properties/compare-two-clays
topic: index-properties
marks: 2
types: [MSQ, MCQ]

variables:
  LL_P: {unit: "%", name: liquid limit of P, symbol: "w_{L,P}"}
  PL_P: {unit: "%", name: plastic limit of P, symbol: "w_{P,P}"}
  w_P: {unit: "%", name: water content of P, symbol: w}
  PI_P: {unit: "%", name: plasticity index of P, symbol: "I_P"}
  IC_P: {unit: 1, name: consistency index of P, symbol: "I_C", above: -10}
  LL_Q: {unit: "%", name: liquid limit of Q, symbol: "w_{L,Q}"}
  PL_Q: {unit: "%", name: plastic limit of Q, symbol: "w_{P,Q}"}
  w_Q: {unit: "%", name: water content of Q, symbol: w}
  PI_Q: {unit: "%", name: plasticity index of Q, symbol: "I_P"}
  IC_Q: {unit: 1, name: consistency index of Q, symbol: "I_C", above: -10}

equations:
  plasticity_P: {law: PI_P = LL_P - PL_P, says: the range of water content over which it is plastic}
  plasticity_Q: {law: PI_Q = LL_Q - PL_Q, says: the range of water content over which it is plastic}
  consistency_P: {law: IC_P = (LL_P - w_P) / PI_P, says: 0 at the liquid limit and 1 at the plastic limit}
  consistency_Q: {law: IC_Q = (LL_Q - w_Q) / PI_Q, says: 0 at the liquid limit and 1 at the plastic limit}

hidden:
  span_P: {from: 22, to: 44, step: 1, unit: "%"}
  span_Q: {from: 22, to: 44, step: 1, unit: "%"}
  wetness_P: {choose: [-0.15, 0.1, 0.25, 0.35, 0.65, 0.8, 0.9, 1.15]}
  wetness_Q: {choose: [-0.15, 0.1, 0.25, 0.35, 0.65, 0.8, 0.9, 1.15]}

given:
  PL_P: {from: 18, to: 27, step: 1, unit: "%"}
  PL_Q: {from: 18, to: 27, step: 1, unit: "%"}
  LL_P: {derived: PL_P + span_P, step: 1, unit: "%"}
  LL_Q: {derived: PL_Q + span_Q, step: 1, unit: "%"}
  w_P: {derived: PL_P + wetness_P * span_P, step: 1, unit: "%"}
  w_Q: {derived: PL_Q + wetness_Q * span_Q, step: 1, unit: "%"}

require:
  - abs(PI_P - PI_Q) > 2.5%
  - abs(IC_P - IC_Q) > 0.12

text: The table gives the results of index tests on two clays, A and B.

table:
  header: [Clay, Liquid limit, Plastic limit, Natural water content]
  rows:
    - [A, "{{ LL_P }}", "{{ PL_P }}", "{{ w_P }}"]
    - [B, "{{ LL_Q }}", "{{ PL_Q }}", "{{ w_Q }}"]

statements:
  plasticity-goes-by-index-a:
    text: A is more plastic than B, judged by the plasticity index.
    holds: PI_P > PI_Q
    why: The clay with the larger $I_P = w_L - w_P$ is the more plastic.
    about: plasticity
  plasticity-goes-by-index-b:
    text: B stays plastic over a wider range of water content than A.
    holds: PI_Q > PI_P
    why: That range is the plasticity index, $I_P = w_L - w_P$.
    about: plasticity
  softness-goes-by-consistency-a:
    text: Remoulded at their natural water contents, A is softer than B.
    holds: IC_P < IC_Q
    why: The clay with the lower consistency index is the softer, whichever holds more water.
    about: softness
  softness-goes-by-consistency-b:
    text: Remoulded at their natural water contents, B is softer than A.
    holds: IC_Q < IC_P
    why: The clay with the lower consistency index is the softer, whichever holds more water.
    about: softness
  liquidity-is-one-minus-consistency:
    text: A has a higher liquidity index than B.
    holds: IC_P < IC_Q
    why: $I_L = 1 - I_C$, so the clay with the lower consistency index has the higher liquidity index.
    about: softness
  plastic-state-lies-between-limits-a:
    text: At its natural water content, A is in the plastic state.
    holds: 0 < IC_P < 1
    why: A soil is plastic when its water content is between its plastic and liquid limits.
    about: state-a
  plastic-state-lies-between-limits-b:
    text: At its natural water content, B is in the plastic state.
    holds: 0 < IC_Q < 1
    why: A soil is plastic when its water content is between its plastic and liquid limits.
    about: state-b
  consistency-counts-from-liquid-limit-a:
    text: The consistency index of A is greater than 0.5.
    holds: IC_P > 0.5
    why: Compare $I_C = (w_L - w)/I_P$ for A with 0.5.
    about: state-a
  liquidity-counts-from-plastic-limit-b:
    text: The liquidity index of B is greater than 0.5.
    holds: IC_Q < 0.5
    why: $I_L = 1 - I_C$, so it exceeds 0.5 when $I_C$ is below 0.5.
    about: state-b
  liquid-above-liquid-limit-b:
    text: B would flow like a liquid if it were remoulded at its natural water content.
    holds: IC_Q < 0
    why: That needs a water content above the liquid limit, which is a negative consistency index.
    about: state-b
  negative-liquidity-below-plastic-limit-a:
    text: The liquidity index of A is negative.
    holds: IC_P > 1
    why: $I_L = (w - w_P)/I_P$ is negative when the water content is below the plastic limit.
    about: state-a
  high-compressibility-above-fifty-a:
    text: By IS 1498, A is a clay of high compressibility.
    holds: LL_P > 50.5%
    why: IS 1498 takes a liquid limit of 35% to 50% as intermediate, and one above 50% as high.
    about: group-a
  intermediate-compressibility-to-fifty-b:
    text: By IS 1498, B is a clay of intermediate compressibility.
    holds: LL_Q < 50.5%
    why: IS 1498 takes a liquid limit of 35% to 50% as intermediate, and one above 50% as high.
    about: group-b
