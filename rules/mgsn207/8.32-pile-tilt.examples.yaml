examples_of:
  rectangular_tilt_factor:
    examples:
      - {inputs: {depth_ratio: 0.75, L_b: 1.45}, expect: 0.3375}
      - {inputs: {depth_ratio: 0.75, L_b: 3.7}, expect: 0.2975}
      - {inputs: {depth_ratio: 2, L_b: 1.45}, expect: 0.285}
      - {inputs: {depth_ratio: 2, L_b: 3.7}, expect: 0.2375}
      - {inputs: {depth_ratio: 3.1, L_b: 1}, expect: out_of_range}

  round_tilt_factor:
    examples:
      - {inputs: {h_r: 0.75}, expect: 0.31}
      - {inputs: {h_r: 1.5}, expect: 0.245}
      - {inputs: {h_r: 5}, expect: 0.23}
      - {inputs: {h_r: 5.1}, expect: out_of_range}

  pile_foundation_tilt:
    examples:
      - {inputs: {M: 60000, E: 30, nu: 0.5, gamma_f: 1.2, L: 10, b: 20, h: 5}, expect: 0.0016,
         why: 8 × 0.32 × 0.75 × 60000 / 72000000}
      - {inputs: {M: 60000, E: 30, nu: 0.51, gamma_f: 1.2, L: 10, b: 20, h: 5}, expect: out_of_range}
      - {inputs: {M: 123000 kN*m, E: 35.3 MPa, nu: 0.322, gamma_f: 1.01, L: 29.6 m, b: 11.9 m, h: 17 m},
         expect: 0.00069375276}
      - {inputs: {M: 191000 kN*m, E: 29.9 MPa, nu: 0.295, gamma_f: 1.3, L: 26 m, b: 17.6 m, h: 24.5 m},
         expect: 0.00086639886}

  round_pile_foundation_tilt:
    examples:
      - {inputs: {M: 60000, E: 30, nu: 0.5, gamma_f: 1.2, r: 5, h: 5}, expect: 0.0026,
         why: 0.26 × 0.75 × 60000 / 4500000}
      - {inputs: {M: 60000, E: 30, nu: 0.51, gamma_f: 1.2, r: 5, h: 5}, expect: out_of_range}

  8.32/tilt:
    base: &tilted
      soils: [{id: a, modulus: 30, poisson_ratio: 0.5}]
      foundations:
        - {id: F1, type: piles, shape: rectangular, width: 10, length: 20, moment_x: -60000, moment_y: 0, load_factor: 1.2, tilt_limit: 0.0016,
           weaker_soil_below: false, piles: {length: 5, tip_depth: 8, tip_soil: a}}
    examples:
      - {expect: pass, actual: 0.0016, why: 'across the width: 2h/L = 1, L/b = 0.5, i0 = 0.32'}
      - {set: {'foundations[0].moment_x': 60100, 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {'foundations[0].moment_x': 0, 'foundations[0].moment_y': 76000}, expect: pass,
         actual: 0.001146666667, why: '2h/L = 0.5, L/b = 2, i0 = 0.3621053'}
      - {set: {'foundations[0].moment_y': 76000}, expect: fail, actual: 0.001968462,
         why: the root of the sum of both squares}
      - {set: {'foundations[0].length': 21}, expect: manual, why: L/b is under 0.5}
      - set:
          {'foundations[0].length': 21, 'foundations[0].piles.length': 8, 'foundations[0].moment_x': 0,
           'foundations[0].moment_y': 1000}
        expect: pass
        why: no moment acts across the width
      - {set: {'foundations[0].weaker_soil_below': true}, expect: manual}
      - set:
          {soils: [{id: a, modulus: 30, poisson_ratio: 0.3}, {id: b, modulus: 5}],
           boreholes: [{layers: [{soil: a, bottom: 9}, {soil: b, bottom: 20}]}]}
        expect: manual
      - {set: {'foundations[0].shape': other}, expect: manual}
      - {set: {'foundations[0].moment_y': null}, expect: missing}
      - {set: {'foundations[0].moment_x': 0}, expect: not_applicable}
      - {set: {'foundations[0].shape': round}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  8.32/declared:
    base: *tilted
    examples:
      - {set: {'foundations[0].tilt': 0.0016}, expect: pass}
      - {set: {'foundations[0].tilt': 0.0015}, expect: warn}
      - {expect: not_applicable}

  8.33/tilt:
    base: &round
      soils: [{id: a, modulus: 30, poisson_ratio: 0.5}]
      foundations:
        - {id: F1, type: piles, shape: round, width: 10, moment_x: 36000, moment_y: -48000, load_factor: 1.2, tilt_limit: 0.0026,
           weaker_soil_below: false, piles: {length: 6, tip_depth: 5, tip_soil: a}}
    examples:
      - {expect: pass, actual: 0.0026, why: 'M = 60000 kN·m, h/r = 1, i0 = 0.26'}
      - {set: {'foundations[0].moment_x': 36100}, expect: fail}
      - {set: {'foundations[0].shape': rectangular}, expect: not_applicable}

  8.33/declared:
    base: *round
    examples:
      - {set: {'foundations[0].tilt': 0.0026}, expect: pass}
      - {set: {'foundations[0].tilt': 0.0025}, expect: warn}
      - {expect: not_applicable}

  8.34/responsibility:
    base: &pushed
      foundations:
        - {id: F1, type: piles, horizontal_load: 500, horizontal_method: group_factors, displacement_limit: 10,
           piles: {cap_joint: rigid}}
    examples:
      - {expect: pass}
      - {set: {structure.responsibility: high, 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {'foundations[0].horizontal_method': elastic_bed}, expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 0.5}, expect: pass}
      - {set: {'foundations[0].horizontal_load': 0}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  8.34/fixed_heads:
    base: *pushed
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.cap_joint': held}, expect: fail}

  8.34/displacement:
    base: *pushed
    examples:
      - {set: {'foundations[0].displacement': 10}, expect: pass}
      - {set: {'foundations[0].displacement': 10.1}, expect: fail}
      - {set: {'foundations[0].horizontal_method': elastic_bed}, expect: missing}
      - {expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 0, 'foundations[0].displacement': 11,
         'foundations[0].displacement_limit': 10}, expect: fail}

  8.34/method:
    base: *pushed
    examples:
      - {set: {foundations: [{type: piles, horizontal_load: 500, horizontal_method: other}, {type: raft}]},
         expect: manual}
      - {expect: not_applicable}
