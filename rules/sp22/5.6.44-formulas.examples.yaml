examples_of:
  tilt_factor:
    examples:
      - {inputs: {along: longer, eta: 1.0}, expect: 0.5}
      - {inputs: {along: longer, eta: 1.2}, expect: 0.57}
      - {inputs: {along: longer, eta: 1.5}, expect: 0.68}
      - {inputs: {along: longer, eta: 2.0}, expect: 0.82}
      - {inputs: {along: longer, eta: 3.0}, expect: 1.17}
      - {inputs: {along: longer, eta: 5.0}, expect: 1.42}
      - {inputs: {along: longer, eta: 10.0}, expect: 2.0}
      - {inputs: {along: shorter, eta: 1.0}, expect: 0.5}
      - {inputs: {along: shorter, eta: 1.2}, expect: 0.43}
      - {inputs: {along: shorter, eta: 1.5}, expect: 0.36}
      - {inputs: {along: shorter, eta: 2.0}, expect: 0.28}
      - {inputs: {along: shorter, eta: 3.0}, expect: 0.2}
      - {inputs: {along: shorter, eta: 5.0}, expect: 0.12}
      - {inputs: {along: shorter, eta: 10.0}, expect: 0.07}

  limit_settlement:
    examples:
      - {inputs: {frame: rc_frame, H: 9}, expect: 100 mm}
      - {inputs: {frame: rc_frame_tied, H: 9}, expect: 150 mm}
      - {inputs: {frame: steel_frame, H: 9}, expect: 150 mm}
      - {inputs: {frame: steel_frame_tied, H: 9}, expect: 180 mm}
      - {inputs: {frame: hinged, H: 9}, expect: 200 mm}
      - {inputs: {frame: large_panels, H: 9}, expect: 120 mm}
      - {inputs: {frame: unreinforced_masonry, H: 9}, expect: 120 mm}
      - {inputs: {frame: reinforced_masonry, H: 9}, expect: 180 mm}
      - {inputs: {frame: cast_in_place, H: 9}, expect: 180 mm}
      - {inputs: {frame: chimney, H: 100}, expect: 400 mm}
      - {inputs: {frame: chimney, H: 101}, expect: 300 mm}
      - {inputs: {frame: chimney, H: 200}, expect: 300 mm}
      - {inputs: {frame: chimney, H: 201}, expect: 200 mm}
      - {inputs: {frame: chimney, H: 300}, expect: 200 mm}
      - {inputs: {frame: chimney, H: 301}, expect: 100 mm}
      - {inputs: {frame: rigid_tower, H: 100}, expect: 200 mm}
      - {inputs: {frame: rigid_tower, H: 101}, expect: out_of_range}

  limit_differential:
    examples:
      - {inputs: {frame: rc_frame}, expect: 0.002}
      - {inputs: {frame: rc_frame_tied}, expect: 0.003}
      - {inputs: {frame: steel_frame}, expect: 0.004}
      - {inputs: {frame: steel_frame_tied}, expect: 0.005}
      - {inputs: {frame: hinged}, expect: 0.006}
      - {inputs: {frame: large_panels}, expect: 0.0016}
      - {inputs: {frame: unreinforced_masonry}, expect: 0.002}
      - {inputs: {frame: reinforced_masonry}, expect: 0.0024}

  limit_tilt:
    examples:
      - {inputs: {frame: chimney, H: 95}, expect: 0.005}
      - {inputs: {frame: chimney, H: 105}, expect: '0.0047619', within: 0.0001}
      - {inputs: {frame: rigid_tower, H: 100}, expect: 0.004}
      - {inputs: {frame: rigid_tower, H: 101}, expect: out_of_range}
      - {inputs: {frame: hinged, H: 20}, expect: out_of_range}

  compliance:
    examples:
      - {inputs: {E: 10, nu: 0.3}, expect: 0.091 1/MPa}

  mean_compliance:
    examples:
      - {inputs: {A: [300, 100], E: [10, 20], nu: [0.3, 0.2]}, expect: 0.08025 1/MPa, why: (3 × 0.091 + 0.048) / 4}

  limit_has_grounds:
    examples:
      - {inputs: {within: true}, expect: true}
      - {inputs: {within: false}, expect: out_of_range, why: a laxer limit needs grounds that only a person can judge}

  rectangle_tilt:
    examples:
      - {inputs: {D: 0.1, M: 100, a: 2, other: 4}, expect: 0.0028, why: 0.0001 × 0.28 × 100 / 1}
      - {inputs: {D: 0.1, M: 0, a: 2, other: 40}, expect: 0, why: 'no moment, so no need of the table'}

  round_tilt:
    examples:
      - {inputs: {D: 0.1, M: 80, a: 4}, expect: 0.00075, why: 0.0001 × 0.75 × 80 / 8}

  tilt:
    examples:
      - {inputs: {E: 14 MPa, nu: 0.35, M: 350 kN*m, a: 3 m, other: 2.4 m}, expect: '0.00382417', within: 0.001}
      - {inputs: {E: 28 MPa, nu: 0.3, M: 90000 kN*m, a: 18 m, other: 18 m}, expect: '0.00200617', within: 0.001}
      - {inputs: {E: 20 MPa, nu: 0.3, M: 100 kN*m, a: 1.6 m, other: 36 m}, expect: out_of_range}
