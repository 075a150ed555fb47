examples_of:
  bearing_factor:
    examples:
      - {inputs: {phi: 20, delta: 0, factor: N_gamma}, expect: 2.88}
      - {inputs: {phi: 5, delta: 4.98, factor: N_q}, expect: 1.26, within: 0.001, why: printed as 0.26}
      - {inputs: {phi: 45, delta: 35.26, factor: N_c}, expect: 15.42, within: 0.001, why: printed as 15.82}
      - {inputs: {phi: 20, delta: 19, factor: N_c}, expect: out_of_range}

  importance_factor:
    examples:
      - {inputs: {category: 1}, expect: 1.1}
      - {inputs: {category: 2}, expect: 1.15}
      - {inputs: {category: 3}, expect: 1.2}

  allowed_load:
    examples:
      - {inputs: {gamma_c: 0.9, Fu: 1200, gamma_n: 1.2}, expect: 900 kN}

  rock_resistance:
    examples:
      - {inputs: {Rc: 5000, b: 2, l: 3}, expect: 30000 kN}

  reduced_side:
    examples:
      - {inputs: {a: 2, e: 0.95}, expect: 0.1 m}
      - {inputs: {a: 2, e: 1}, expect: out_of_range}

  shear_strength:
    examples:
      - {inputs: {sigma: 100, u: 20, phi: 45, c: 10}, expect: 90 kPa}

  load_inclination:
    examples:
      - {inputs: {Fh: 100, Fv: 100}, expect: 45 deg}

  ultimate_resistance:
    examples:
      - {inputs: {b: 2.4 m, l: 3 m, d: 2 m, phi: 20 deg, c: 16 kPa, gamma: 19 kN/m3, gamma_above: 18 kN/m3,
         delta: 0 deg}, expect: 6525.85 kN, within: 0.005}
      - {inputs: {b: 3 m, l: 2 m, d: 1.5 m, phi: 32.5 deg, c: 2 kPa, gamma: 18 kN/m3, gamma_above: 17 kN/m3,
         delta: 12 deg}, expect: 8894.41 kN, within: 0.005}
      - {inputs: {b: 2 m, l: 3 m, d: 2 m, phi: 5 deg, c: 12 kPa, gamma: 17 kN/m3, gamma_above: 17 kN/m3, delta: 4 deg},
         expect: 866.248 kN, within: 0.005}
      - {inputs: {b: 2 m, l: 3 m, d: 2 m, phi: 20 deg, c: 16 kPa, gamma: 19 kN/m3, gamma_above: 18 kN/m3,
         delta: 22 deg}, expect: out_of_range}
      - {inputs: {l: 5, b: 1, d: 1, phi: 20, c: 10, gamma: 20, gamma_above: 20, delta: 0}, expect: 1892.12 kN,
         within: 0.0001, why: η = 5 still has its shape factors}
      - {inputs: {l: 5.2, b: 1, d: 1, phi: 20, c: 10, gamma: 20, gamma_above: 20, delta: 0}, expect: 1736.8 kN,
         why: 'a strip: 5.2 × (57.6 + 128 + 148.4)'}
      - {inputs: {b: 2, l: 3, d: 2, phi: 0, c: 16, gamma: 19, gamma_above: 18, delta: 0}, expect: out_of_range,
         why: (5.35) is strict}

  sliding_limit:
    examples:
      - {inputs: {gamma_c: 0.9, holding: [200, 100], gamma_n: 1.2}, expect: 225 kN}

  undrained_angle:
    examples:
      - {inputs: {fh: 50, b: 2, c: 50}, expect: 30 deg}
      - {inputs: {fh: 101, b: 2, c: 50}, expect: out_of_range}
