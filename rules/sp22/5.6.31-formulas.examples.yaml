examples_of:
  stress_factor:
    examples:
      - {inputs: {b: 2 m, l: 2 m, z: 0 m}, expect: '1.0', within: 0.005}
      - {inputs: {b: 2.4 m, l: 3 m, z: 2.1 m}, expect: '0.457722', within: 0.005}
      - {inputs: {b: 1.6 m, l: 36 m, z: 4 m}, expect: '0.248093', within: 0.005}
      - {inputs: {b: 2, l: 2, z: 2}, expect: 0.336, within: 0.002, why: table 5.8}
      - {inputs: {b: 2, l: 20, z: 10}, expect: 0.126, within: 0.005, why: 'table 5.8, a strip'}
      - {inputs: {b: 19, l: 2, z: 10}, expect: '0.10995', within: 0.0001, why: not yet a strip}
      - {inputs: {b: 4, l: 4, z: 1.6}, expect: 0.8, within: 0.002, why: table 5.8}
      - {inputs: {b: 4, l: 40, z: 1.6}, expect: 0.881, within: 0.002, why: 'table 5.8, a strip'}

  centre_stress:
    examples:
      - {inputs: {p: 100, b: 2, l: 2, z: 1.2}, expect: 60.6 kPa, within: 0.002, why: α = 0.606}

  corner_stress:
    examples:
      - {inputs: {p: 100, b: 2, l: 2, z: 1.6}, expect: 20 kPa, within: 0.002, why: α = 0.800 at z / b = 0.8}

  point_stress:
    examples:
      - {inputs: {p: 100, b: 2, l: 2, x: 1, y: 1, z: 1.6}, expect: 20 kPa, within: 0.002, why: a corner}
      - {inputs: {p: 100, b: 2, l: 3, x: 3, y: 0.5, z: 2}, expect: 5.4455 kPa, within: 0.0001,
         why: 'outside the base, by Newmark''s corner formula'}
      - {inputs: {p: 100, b: 1, l: 1, x: 0, y: 0, z: 0.4}, expect: 80 kPa, within: 0.002, why: 'the centre, α = 0.800'}

  stress_with_adjacent:
    examples:
      - {inputs: {sigma_zp: 100, sigma_zpa: [5, 7]}, expect: 112 kPa}

  least_compressible_depth:
    examples:
      - {inputs: {b: 3 m}, expect: 1.5 m, within: 1.0e-05}
      - {inputs: {b: 18 m}, expect: 5.8 m, within: 1.0e-05}
      - {inputs: {b: 70}, expect: 10 m}

  primary_settlement:
    examples:
      - {inputs: {h: [1], sigma_zp: [200], sigma_zgamma: [50], E: [10]}, expect: 12 mm, why: 0.8 × 150 / 10}

  reloading_settlement:
    examples:
      - {inputs: {h: [2], sigma_zp: [50], Ee: [50]}, expect: 1.6 mm, why: 0.8 × 50 × 2 / 50}

  layer_settlement:
    examples:
      - {inputs: {h: [1 m], sigma_zp: [200 kPa], sigma_zgamma: [0 kPa], E: [10 MPa], Ee: [50 MPa]}, expect: 16.0 mm,
         within: 1.0e-05}
      - {inputs: {h: [2 m, 4 m, 4 m], sigma_zp: [395 kPa, 360 kPa, 290 kPa], sigma_zgamma: [131 kPa, 125 kPa, 108 kPa],
         E: [14 MPa, 28 MPa, 28 MPa], Ee: [42 MPa, 84 MPa, 84 MPa]}, expect: 91.6952 mm, within: 1.0e-05}
