examples_of:
  soil_factor:
    examples:
      - {inputs: {row: coarse}, expect: 1.4}
      - {inputs: {row: fine}, expect: 1.3}
      - {inputs: {row: silty}, expect: 1.25}
      - {inputs: {row: silty_saturated}, expect: 1.1}
      - {inputs: {row: firm}, expect: 1.25}
      - {inputs: {row: stiff}, expect: 1.2}
      - {inputs: {row: soft}, expect: 1.1}

  rigidity_factor:
    examples:
      - {inputs: {row: coarse, ratio: 2.75}, expect: 1.3, why: halfway between the columns}
      - {inputs: {row: fine, ratio: 2.75}, expect: 1.2}
      - {inputs: {row: silty, ratio: 2.75}, expect: 1.1}
      - {inputs: {row: firm, ratio: 2.75}, expect: 1.05}
      - {inputs: {row: soft, ratio: 2.75}, expect: 1}
      - {inputs: {row: fine, ratio: 5}, expect: out_of_range}

  resistance_factor:
    examples:
      - {inputs: {phi: 20, factor: M_gamma}, expect: 0.51}
      - {inputs: {phi: 45, factor: M_q}, expect: 15.64}
      - {inputs: {phi: 0.5, factor: M_c}, expect: 3.185, why: (3.14 + 3.23) / 2}
      - {inputs: {phi: 46, factor: M_c}, expect: out_of_range}

  design_resistance:
    examples:
      - {inputs: {gamma_c1: 1.1, gamma_c2: 1, k: 1, phi: 19 deg, c: 16 kPa, b: 1.5 m, gamma: 18.74 kN/m3,
         gamma_above: 18.74 kN/m3, d1: 1.5 m, db: 0 m}, expect: 200.343 kPa, within: 0.005}
      - {inputs: {gamma_c1: 1.4, gamma_c2: 1, k: 1, phi: 39 deg, c: 1 kPa, b: 2.85 m, gamma: 10.6 kN/m3,
         gamma_above: 17.4 kN/m3, d1: 3.02 m, db: 0 m}, expect: 855.945 kPa, within: 0.005}
      - {inputs: {gamma_c1: 1.1, gamma_c2: 1, k: 1, phi: 20 deg, c: 10 kPa, b: 2 m, gamma: 20 kN/m3,
         gamma_above: 20 kN/m3, d1: 1 m, db: 0 m}, expect: 152.02 kPa, within: 0.005}
      - {inputs: {gamma_c1: 1.2, gamma_c2: 1.05, k: 1, phi: 17.5 deg, c: 30 kPa, b: 3 m, gamma: 19 kN/m3,
         gamma_above: 18 kN/m3, d1: 0.7 m, db: 3.4 m}, expect: 344.056 kPa, within: 0.005}
      - {inputs: {gamma_c1: 1.4, gamma_c2: 1, k: 1, phi: 47 deg, c: 1 kPa, b: 2 m, gamma: 19 kN/m3,
         gamma_above: 18 kN/m3, d1: 2 m, db: 0 m}, expect: out_of_range}
      - {inputs: {b: 9.5, gamma_c1: 1, gamma_c2: 1, k: 1, phi: 20, c: 0, gamma: 20, gamma_above: 20, d1: 0, db: 0},
         expect: 96.9 kPa, why: 0.51 × 9.5 × 20}
      - {inputs: {b: 10.5, gamma_c1: 1, gamma_c2: 1, k: 1, phi: 20, c: 0, gamma: 20, gamma_above: 20, d1: 0, db: 0},
         expect: 103.02 kPa, why: 0.51 × (8 + 0.2 × 10.5) × 20}

  reduced_depth:
    examples:
      - {inputs: {hs: 0.3 m, hcf: 0.2 m, gamma_cf: 22 kN/m3, gamma_above: 19.33 kN/m3}, expect: 0.527625 m,
         within: 1.0e-05}
      - {inputs: {hs: 1.1 m, hcf: 0.25 m, gamma_cf: 25 kN/m3, gamma_above: 10.5 kN/m3}, expect: 1.69524 m,
         within: 1.0e-05}

  averaging_depth:
    examples:
      - {inputs: {b: 9.5}, expect: 4.75 m}
      - {inputs: {b: 10.5}, expect: 5.05 m}

  raising_factor:
    examples:
      - {inputs: {share: 0.4}, expect: 1.3}
      - {inputs: {share: 0.43}, expect: 1.18, why: 1.2 − 0.2 × 0.03 / 0.3}
      - {inputs: {share: 0.7}, expect: 1}
      - {inputs: {share: 0.9}, expect: 1}

  conditional_width:
    examples:
      - {inputs: {N: 2016 kN, sigma_zp: 205 kPa, b: 2.4 m, l: 3 m}, expect: 2.85026 m, within: 1.0e-05}
      - {inputs: {N: 16128 kN, sigma_zp: 130 kPa, b: 1.6 m, l: 36 m}, expect: 3.2915 m, within: 1.0e-05}

  total_stress:
    examples:
      - {inputs: {sigma_zp: 200, sigma_zgamma: 30, sigma_zg: 60}, expect: 230 kPa}

  eccentricity:
    examples:
      - {inputs: {N: 400, M: -100}, expect: 0.25 m}

  edge_pressure:
    examples:
      - {inputs: {N: 720 kN, M: 60 kN*m, a: 2 m, other: 3 m}, expect: 150.0 kPa, within: 1.0e-05}
      - {inputs: {N: 1080 kN, M: 540 kN*m, a: 3 m, other: 2.4 m}, expect: 300.0 kPa, within: 1.0e-05}
      - {inputs: {N: 500 kN, M: 800 kN*m, a: 3 m, other: 2 m}, expect: out_of_range}
      - {inputs: {N: 600, M: 288, a: 3, other: 2}, expect: 196 kPa,
         why: 'e = 0.48 m is inside the kern: 100 + 288 / 3'}
      - {inputs: {N: 600, M: 330, a: 3, other: 2}, expect: 210.526 kPa, within: 0.0001,
         why: 'e = 0.55 m: 2 × 600 / (3 × 2 × 0.95)'}
      - {inputs: {N: 600, M: 900, a: 3, other: 2}, expect: out_of_range}

  corner_pressure:
    examples:
      - {inputs: {p: 200, Mx: -100, My: 90, b: 2, l: 3}, expect: 280 kPa, why: 200 + 100 / 2 + 90 / 3}
