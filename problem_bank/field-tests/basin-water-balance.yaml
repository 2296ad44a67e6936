id: field-tests/basin-water-balance
topic: field-tests
marks: 2
types: [NAT, MCQ]

variables:
  a: {unit: m, name: length of the basin, above: 0}
  b: {unit: m, name: width of the basin, above: 0}
  V: {unit: m^3, name: volume pumped in, above: 0}
  t: {unit: day, name: length of the test, above: 0}
  P: {unit: mm, name: rainfall, min: 0}
  E_r: {unit: mm/day, name: rate of evaporation, symbol: e, min: 0}
  fall: {unit: mm, name: fall of the water level, symbol: \Delta h}
  I: {unit: mm, name: depth of water pumped in, above: 0}
  E: {unit: mm, name: depth evaporated, min: 0}
  F: {unit: mm, name: depth that seeps away, above: 0}
  f: {unit: mm/day, name: seepage rate, above: 0}

equations:
  inflow: {law: I = V / (a * b), says: the volume spread over the plan area}
  evaporation: {law: E = E_r * t, says: the daily loss over the whole test}
  balance: {law: F = I + P + fall - E, says: "what came in or left storage, less what evaporated"}
  rate: {law: f = F / t, says: the depth lost through the floor per unit time}

mistakes:
  evaporation-left-out:
    instead: {balance: F = I + P + fall}
    says: Some of the water lost went into the air, so take the evaporation off.
  evaporation-added:
    instead: {balance: F = I + P + fall + E}
    says: Evaporation is a loss that does not pass through the floor. It is subtracted, not added.
  one-day-of-evaporation:
    instead: {balance: F = I + P + fall - E / t}
    unbalanced: true
    says: The evaporation is a daily rate, so multiply it by the length of the test.
  rainfall-left-out:
    instead: {balance: F = I + fall - E}
    says: The rain also entered the basin, and has to be accounted for.
  storage-change-left-out:
    instead: {balance: F = I + P - E}
    says: The level fell, so water that was stored at the start has been lost as well.
  storage-change-sign:
    instead: {balance: F = I + P - fall - E}
    says: A fall in level is water lost on top of what came in, so it is added.
  inflow-left-out:
    instead: {balance: F = P + fall - E}
    says: The fall in level is not the whole loss. The water pumped in has gone too.
  total-for-rate:
    instead: {rate: f = F / 1 day}
    says: That is the depth that seeps away in the whole test. Divide it by the number of days.

hidden:
  supplied: {from: 80, to: 220, step: 5, unit: mm}

given:
  a: {choose: [10, 12, 15, 20], unit: m}
  b: {choose: [5, 6, 8], unit: m}
  t: {from: 5, to: 10, step: 1, unit: day}
  V: {derived: supplied * a * b, step: 0.5, unit: m^3}
  P: {from: 18, to: 40, step: 2, unit: mm}
  E_r: {from: 4, to: 7, step: 0.5, unit: mm/day}
  fall: {from: 45, to: 90, step: 5, unit: mm}

ask: {find: f, unit: mm/day}
work: [m, day]

text: >
  A test basin in a clayey silt measures {{ a }} by {{ b }} in plan, and has vertical, watertight sides. Over
  {{ t.value }} days, {{ V }} of water is pumped in and {{ P }} of rain falls on it, yet its level ends {{ fall }} lower
  than at the start. Evaporation from the water surface averages {{ E_r }}, and no runoff enters. What is the average
  rate of seepage through the floor, as a depth of water?

examples:
  - source: model-solved
    given: {a: 15 m, b: 8 m, t: 7 day, V: 18 m^3, P: 24 mm, E_r: 5 mm/day, fall: 60 mm}
    answer: 28.43 mm/day
