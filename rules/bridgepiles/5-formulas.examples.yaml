examples_of:
  working_share:
    examples:
      - {inputs: {case: 1}, expect: 0.8}
      - {inputs: {case: 2}, expect: 0.6}

  shaft_friction:
    examples:
      - {inputs: {gamma_c: 0.8, u: 3 m, gamma_Rf: [0.7, 0.6], f: [40 kPa, 60 kPa], h: [8 m, 4 m]}, expect: 883.2 kN,
         why: 2.4 × (224 + 144)}

  confinement_factor:
    examples:
      - {inputs: {H: 28.2 m, u: 4.24 m, A: 15.1 m2, gamma: 18.9 kN/m3, c: 64 kPa, phi: 19.1 deg, K0: 0.516, case: 1},
         expect: 1.7502558}
      - {inputs: {H: 23.2 m, u: 4.11 m, A: 16.9 m2, gamma: 20.9 kN/m3, c: 25.8 kPa, phi: 21.9 deg, K0: 0.401, case: 2},
         expect: 1.2304726}
      - {inputs: {H: 20 m, u: 3 m, A: 9 m2, gamma: 20 kN/m3, c: 50 kPa, phi: 0 deg, K0: 0.5, case: 1},
         expect: out_of_range}

  allowed_pile_load:
    examples:
      - {inputs: {Fd: 731 tf}, expect: 522 tf, within: 0.001, why: printed in 5.3}
      - {inputs: {Fd: 1779 tf}, expect: 1270 tf, within: 0.001, why: printed in 5.3}

  extra_load_arch_below:
    examples:
      - {inputs: {P: 475 tf, b: 3 m, B: 3 m}, expect: 41 tf, within: 0.01, why: printed in (5.19)}
      - {inputs: {P: 468 tf, b: 20.9 m, B: 3.25 m}, expect: 0.0039827739 tf}
      - {inputs: {P: 488 tf, b: 11.3 m, B: 5.9 m}, expect: 8.9570941 tf}

  extra_load_arch_above:
    examples:
      - {inputs: {P: 392 tf, A_cavity: 24.7 m2, A: 240 m2}, expect: 106.86564 tf}
      - {inputs: {P: 424 tf, A_cavity: 18.3 m2, A: 81.5 m2}, expect: 148.66704 tf}
      - {inputs: {P: 1000 kN, A_cavity: 0.68 m2, A: 100 m2}, expect: 0.91673332 kN, why: 0.1 × ln 0.0068 + 0.5}
      - {inputs: {P: 1000 kN, A_cavity: 0.67 m2, A: 100 m2}, expect: out_of_range}

  settlement_arch_below:
    examples:
      - {inputs: {S: 20.8 mm, b: 21.5 m, B: 5.49 m, A: 77.8 m2}, expect: 23.986753 mm}
      - {inputs: {S: 55.5 mm, b: 21.9 m, B: 6.23 m, A: 101 m2}, expect: 64.973014 mm}
      - {inputs: {S: 40 mm, b: 6 m, B: 3 m, A: 150 m2}, expect: 52 mm, why: 40 × 1.3}
      - {inputs: {S: 40 mm, b: 6 m, B: 3 m, A: 151 m2}, expect: 48 mm, why: 40 × 1.2}

  settlement_arch_above:
    examples:
      - {inputs: {S: 23 mm, A_cavity: 23.4 m2, A: 194 m2}, expect: 32.316186 mm}
      - {inputs: {S: 26.1 mm, A_cavity: 43 m2, A: 102 m2}, expect: 50.025 mm}

  stiffness_arch_below:
    examples:
      - {inputs: {P: 1000 kN, S: 40 mm, b: 6 m, B: 3 m, A: 80 m2}, expect: 19536.385 kN/m, why: 1015.892 / 0.052}
      - {inputs: {P: 1000 kN, S: 40 mm, b: 6 m, B: 3 m, A: 250 m2}, expect: 21164.417 kN/m, why: 1015.892 / 0.048}

  stiffness_arch_above:
    examples:
      - {inputs: {P: 1000 kN, S: 40 mm, A_cavity: 20 m2, A: 100 m2}, expect: 21737.925 kN/m,
         why: 25000 × (1.5 + 0.1 ln 0.2) / 1.54}

  extra_load_from_shear:
    examples:
      - {inputs: {u: 4.71 m, before: [87.2 kPa, 108.8 kPa], after: [83.9 kPa, 41.6 kPa], h: [1 m, 1 m]},
         expect: 332.1 kN, within: 0.001, why: printed in (5.22)}
      - {inputs: {u: 3 m, before: [50 kPa, 20 kPa], after: [60 kPa, -10 kPa], h: [5 m, 2 m]}, expect: 180 kN,
         why: 3 × 30 × 2}

  surrounded:
    examples:
      - {inputs: {dx: [0, 3, 0, -3, 0], dy: [0, 0, 3, 0, -3]}, expect: true}
      - {inputs: {dx: [0, 3, 0, -3], dy: [0, 0, 3, 0]}, expect: false, why: an edge pile}
      - {inputs: {dx: [3, 0, -3, 3], dy: [0, 3, 0, -1.7]}, expect: false, why: the nearest to due south is 60.5° away}
      - {inputs: {dx: [3, 0, -3, 3], dy: [0, 3, 0, -1.8]}, expect: true, why: the nearest to due south is 59° away}
      - {inputs: {dx: [0, -3, 0], dy: [3, 0, -3]}, expect: false, why: nothing to the east}
      - {inputs: {dx: [3, 0, -3, -1], dy: [1, 3, 0, -3]}, expect: false,
         why: both nearest to the south-east are 63° away}
