examples_of:
  surcharge_imbalance:
    examples:
      - {inputs: {Gn: 100, G: 400, Fc: 150, Ff: 300}, expect: 50 kN}

  surcharge_force:
    examples:
      - {inputs: {D: 6, g: 100}, expect: 2827.4334 kN, why: 900π}

  surcharge_slip_tangent:
    examples:
      - {inputs: {phi: 45}, expect: 2, why: 1 + √1}

  surcharge_weight_factor:
    examples:
      - {inputs: {phi: 45}, expect: 0.125, why: 0.5 / 4}

  surcharge_cohesion_factor:
    examples:
      - {inputs: {phi: 45}, expect: 0.875, why: 3.5 / 4}

  sinkhole_surcharge:
    examples:
      - {inputs: {h0: 15, gamma: 18.7, c: 23.5, phi: 21.4, g: 165}, expect: 3.9858019 m}
      - {inputs: {h0: 21.4, gamma: 19.4, c: 21.9, phi: 24.4, g: 85.8}, expect: 6.5534164 m}

  surcharge_layer_shear:
    examples:
      - {inputs: {sigma: 200, c: 40, phi: 45}, expect: 30 kPa, why: 40 + 25 − 35}
