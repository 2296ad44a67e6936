id: layered-soil/k-along-the-bedding
topic: layered-soil
marks: 1
types: [NAT, MCQ]
model: layers

limits:
  - "min(k1, k2, k3) < k_h < 1.001 * max(k1, k2, k3)"

mistakes:
  permeabilities-added:
    instead: {parallel: k_h = k1 + k2 + k3}
    says: The discharges add, but the permeabilities do not. The equivalent value is their mean, weighted by thickness.
  geometric-mean-of-k:
    instead: {parallel: k_h = (k1 * k2 * k3)^(1/3)}
    says: The geometric mean is for scattered tests on one soil. Along layers the discharges add, which gives $\sum k H/\sum H$.
  two-directions-averaged:
    instead: {parallel: k_h = sqrt(sum(k# * H#) / sum(H# / k#))}
    says: $\sqrt{k_h k_v}$ is for a flow net, where water moves both ways. Flow along the layers needs $k_h$ alone.
  most-permeable-layer-alone:
    instead: {parallel: "k_h = max(k1, k2, k3)"}
    says: The most permeable layer carries much of the flow, but $k_h$ is a mean over the whole thickness, and is below that layer's $k$.

given:
  H3: {from: 2.5, to: 5, step: 0.5, unit: m}

cases:
  coarse-on-top:
    given:
      H1: {from: 1, to: 2.5, step: 0.5, unit: m}
      H2: {from: 3, to: 6, step: 0.5, unit: m}
      k1: {from: 1e-4, to: 5e-4, log: true, figures: 2, unit: m/s, scientific: true}
      k2: {from: 1.5e-5, to: 6e-5, log: true, figures: 2, unit: m/s, scientific: true}
      k3: {from: 2e-6, to: 9e-6, log: true, figures: 1, unit: m/s, scientific: true}
    figure:
      draw: strata
      flow: along
      rock: true
      layers:
        - {thickness: H1, label: "$k_1$ = {{ k1 }}", soil: sand}
        - {thickness: H2, label: "$k_2$ = {{ k2 }}", soil: sand}
        - {thickness: H3, label: "$k_3$ = {{ k3 }}", soil: silt}
  coarse-in-the-middle:
    given:
      H1: {from: 3, to: 6, step: 0.5, unit: m}
      H2: {from: 1, to: 2.5, step: 0.5, unit: m}
      k1: {from: 2e-6, to: 9e-6, log: true, figures: 1, unit: m/s, scientific: true}
      k2: {from: 1e-4, to: 5e-4, log: true, figures: 2, unit: m/s, scientific: true}
      k3: {from: 1.5e-5, to: 6e-5, log: true, figures: 2, unit: m/s, scientific: true}
    figure:
      draw: strata
      flow: along
      rock: true
      layers:
        - {thickness: H1, label: "$k_1$ = {{ k1 }}", soil: silt}
        - {thickness: H2, label: "$k_2$ = {{ k2 }}", soil: sand}
        - {thickness: H3, label: "$k_3$ = {{ k3 }}", soil: sand}

ask: {find: k_h, unit: m/s}

text: >
  The figure gives the thickness and the coefficient of permeability of each of the three horizontal layers of a
  saturated deposit. Each layer is homogeneous and isotropic. What is the equivalent coefficient of permeability of the
  deposit for flow parallel to the layers?

examples:
  - source: coaching notes
    given: {H1: 2 m, H2: 4 m, H3: 3 m, k1: 1e-4 m/s, k2: 1e-5 m/s, k3: 1e-6 m/s}
    answer: 2.7e-5 m/s
