id: layered-soil/discharge-along-and-across
topic: layered-soil
marks: 2
types: [NAT, MCQ]
model: layers
without: [layer-count-for-thickness, unweighted-mean]

mistakes:
  arithmetic-mean-of-k:
    instead: {parallel: k_h = sum(k#) / count, series: k_v = sum(k#) / count}
    says: A plain average suits neither direction. Along the layers use $\sum k H/\sum H$; across them use $\sum H/\sum (H/k)$.
  width-left-out:
    instead: {discharge_along: q_h = k_h * i_h * H * 1 m}
    says: This is the discharge through one metre of width. The question asks for the whole strip.
  tightest-layer-alone:
    instead: {parallel: k_h = k2, series: k_v = k2}
    says: The least permeable layer's $k$ is not that of the deposit. Both equivalent values are means over all three layers, and exceed it.
  permeabilities-added:
    instead: {parallel: k_h = sum(k#)}
    says: The discharges add, but the permeabilities do not. The equivalent value is their mean, weighted by thickness.
  area-left-out:
    instead: {continuity: q = v * 1 m^2}
    says: This is the flow through one square metre. Multiply the discharge velocity by the plan area.
  length-left-out:
    instead: {darcy: v = k_v * h}
    unbalanced: true
    says: Darcy's law takes the gradient, so the head loss is divided by the total thickness.

given:
  H1: {from: 2, to: 4, step: 0.5, unit: m}
  H2: {from: 1, to: 3, step: 0.5, unit: m}
  H3: {from: 1, to: 2.5, step: 0.5, unit: m}
  k1: {from: 4, to: 10, step: 1, unit: m/day}
  k2: {choose: [0.4, 0.5, 0.6, 0.8, 1.2, 1.5], unit: m/day}
  k3: {from: 20, to: 40, step: 2, unit: m/day}
  h_h: {from: 1.2, to: 3, step: 0.3, unit: m}
  L_h: {choose: [100, 120, 150, 200, 250], unit: m}
  B: {choose: [20, 25, 40, 50], unit: m}
  h: {choose: [0.4, 0.5, 0.6, 0.8, 1.2, 1.5], unit: m}
  A: {choose: [20, 30, 40, 50, 60], unit: m^2}

work: [m, day]

text: >
  A saturated deposit consists of the three horizontal layers shown in the figure. Each layer is homogeneous and
  isotropic.

figure:
  draw: strata
  layers:
    - {thickness: H1, label: "$k_1$ = {{ k1 }}", soil: sand}
    - {thickness: H2, label: "$k_2$ = {{ k2 }}", soil: silt}
    - {thickness: H3, label: "$k_3$ = {{ k3 }}", soil: sand}

parts:
  - text: >
      If water flows horizontally through the full thickness of the deposit, and loses {{ h_h }} of head in a distance
      of {{ L_h }}, what is the discharge through a strip of the deposit {{ B }} wide, measured at right angles to the
      flow?
    ask: {find: q_h, unit: m^3/day}
  - text: >
      If water flows vertically through the deposit, and loses {{ h }} of head between its top and its bottom, what is
      the discharge through a plan area of {{ A }}?
    ask: {find: q, unit: m^3/day}

examples:
  - source: model-solved
    given: &deposit
      {H1: 2 m, H2: 3 m, H3: 1 m, k1: 8 m/day, k2: 1.5 m/day, k3: 20 m/day, h_h: 1.5 m, L_h: 200 m, B: 50 m, h: 0.6 m, A: 40 m^2}
    answer: 15.19 m^3/day
  - source: model-solved
    part: 2
    given: *deposit
    answer: 10.43 m^3/day
