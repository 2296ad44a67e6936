id: layered-soil/equivalent-isotropic-from-layers
topic: layered-soil
marks: 2
types: [NAT, MCQ]
model: layers
without: [formulas-swapped, layer-count-for-thickness, unweighted-mean, total-thickness-left-out]

limits:
  - k2 < k_e < k1

mistakes:
  arithmetic-mean-of-k:
    instead: {isotropic: k_e = (k_h + k_v) / 2}
    says: The transformed section takes the geometric mean $\sqrt{k_h k_v}$, not the arithmetic mean.
  harmonic-mean-of-k:
    instead: {isotropic: k_e = 2 * k_h * k_v / (k_h + k_v)}
    says: $k_h$ and $k_v$ are two directions, not two layers in series. The transformed section takes $\sqrt{k_h k_v}$.
  permeabilities-added-as-vectors:
    instead: {isotropic: k_e = sqrt(k_h^2 + k_v^2)}
    says: Velocities combine as vectors, but permeabilities do not. The transformed section takes $\sqrt{k_h k_v}$.
  parallel-formula-for-both:
    instead: {isotropic: k_e = k_h}
    says: This is $k_h$ alone. The water also crosses the layers, so the net takes $\sqrt{k_h k_v}$.
  series-formula-for-both:
    instead: {isotropic: k_e = k_v}
    says: This is $k_v$ alone. The water also runs along the layers, so the net takes $\sqrt{k_h k_v}$.
  geometric-mean-of-k:
    instead: {isotropic: k_e = sqrt(k1 * k2)}
    says: The root is taken of $k_h k_v$, not of the two soils' own values. The two agree only for equally thick bands.
  layers-averaged:
    instead: {isotropic: k_e = (k1 + k2) / 2}
    says: A plain average of the two soils ignores the thicknesses and the direction of flow. Find $k_h$ and $k_v$ first.

given:
  H1: {from: 10, to: 30, step: 2, unit: cm}
  H2: {from: 2, to: 8, step: 1, unit: cm}
  k1: {from: 2e-3, to: 9e-3, step: 5e-4, unit: cm/s, scientific: true}
  k2: {from: 2e-5, to: 1e-4, step: 1e-5, unit: cm/s, scientific: true}

work: [cm, s]
ask: {find: k_e, unit: cm/s}

text: >
  A deep deposit under a weir is made of horizontal bands of fine sand, each {{ H1 }} thick, which alternate with bands
  of silt, each {{ H2 }} thick. The sand and the silt are isotropic, with coefficients of permeability of {{ k1 }} and
  {{ k2 }}, respectively. The deposit is treated as one anisotropic soil, and its flow net is drawn on the transformed
  section. What is the equivalent isotropic coefficient of permeability to be used with this net?

examples:
  - source: model-solved
    given: {H1: 20 cm, H2: 5 cm, k1: 4e-3 cm/s, k2: 5e-5 cm/s}
    answer: 0.0008742 cm/s
