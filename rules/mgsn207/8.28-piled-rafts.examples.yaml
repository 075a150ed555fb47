examples_of:
  piled_raft_settlement_simple:
    examples:
      - {inputs: {p: 300 kPa, B: 20 m, E: 20 MPa}, expect: 36 mm, why: 720 / 20000}
      - {inputs: {p: 300 kPa, B: 20 m, E: 19.9 MPa}, expect: out_of_range}
      - {inputs: {p: 584 kPa, B: 34.6 m, E: 56.5 MPa}, expect: 42.916248 mm}
      - {inputs: {p: 428 kPa, B: 32 m, E: 49.8 MPa}, expect: 33.00241 mm}

  8.29/modulus:
    base: &raft
      soils: [{id: a, modulus: 10}, {id: b, modulus: 30}]
      boreholes: [{id: B1, depth: 42, layers: [{bottom: 22, soil: a}, {bottom: 42, soil: b}]}, {id: B2, depth: 15}]
      foundations:
        - {id: F1, type: piled_raft, piled_raft_method: mean_pressure, width: 20, pressure: 250,
           live_load_share: 40 %, settlement_limit: 20, piles: {tip_depth: 22}}
    examples:
      - {set: {'soils[1].modulus': 20}, expect: pass}
      - {set: {'soils[1].modulus': 19.9}, expect: fail}
      - {set: {'boreholes[0].layers[0].bottom': 32}, expect: manual, why: 'the means are 20 and 15 MPa'}
      - {set: {'boreholes[1].depth': 42, 'boreholes[1].layers': [{bottom: 42, soil: a}]}, expect: fail,
         actual: 10 MPa}
      - {set: {'foundations[0].width': 21}, expect: manual}
      - {set: {'boreholes[1].depth': 37, 'boreholes[1].layers': [{bottom: 37, soil: a}]}, expect: fail,
         why: 'the short borehole gives 15 and 12 MPa'}
      - {set: {'boreholes[1].depth': 22}, expect: pass, why: it ends at the tips}
      - set:
          boreholes:
            - {depth: 42, layers: [{bottom: 42, soil: b}]}
            - {depth: 42, layers: [{bottom: 38, soil: b}, {bottom: 42, soil: a}]}
            - {depth: 30, layers: [{bottom: 30, soil: a}]}
        expect: fail
        why: '12 m at 10 MPa and 8 m at 30 MPa give 18 and 13.6 MPa'
      - set:
          boreholes:
            - {depth: 42, layers: [{bottom: 42, soil: b}]}
            - {depth: 42, layers: [{bottom: 38, soil: b}, {bottom: 42, soil: a}]}
            - {depth: 26, layers: [{bottom: 26, soil: a}]}
        expect: manual
        why: '8 m at 10 MPa and 12 m at 30 MPa give 22 and 16.7 MPa'
      - {set: {boreholes: []}, expect: missing}
      - {set: {'foundations[0].piled_raft_method': stiffness}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148, 'soils[1].modulus': 20}, expect: fail,
         actual: 19 MPa, why: (2 × 10 + 18 × 20) / 20}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'soils[1].modulus': 20}, expect: manual,
         why: the borehole ends at 41 m}

  8.29/live_load:
    base: *raft
    examples:
      - {expect: pass}
      - {set: {'foundations[0].live_load_share': 41 %}, expect: fail}

  8.29/settlement:
    base: *raft
    examples:
      - {expect: pass, actual: 20 mm, why: 0.12 × 250 × 20 / 30000}
      - {set: {'foundations[0].pressure': 251}, expect: fail}
      - {set: {'foundations[0].load': 180000, 'foundations[0].length': 30}, expect: fail, actual: 24 mm,
         why: p = 180000 / 600}
      - {set: {'foundations[0].live_load_share': 41 %}, expect: manual}
      - {set: {'soils[0].modulus': 20, 'boreholes[1].depth': 42, 'boreholes[1].layers': [{bottom: 42, soil: a}]},
         expect: fail, actual: 30 mm}

  8.29/declared:
    base: *raft
    examples:
      - {set: {'foundations[0].settlement': 20}, expect: pass}
      - set:
          {'foundations[0].settlement': 29.9, 'soils[0].modulus': 20, 'boreholes[1].depth': 42,
           'boreholes[1].layers': [{bottom: 42, soil: a}]}
        expect: warn
        limit: 30 mm
      - {expect: not_applicable}

  8.30/pressure:
    base:
      soils: [{id: a, modulus: 20.02, poisson_ratio: 0.3}, {id: b, modulus: 28.5}, {id: c, modulus: 10}]
      boreholes:
        - {id: B1, depth: 22, layers: [{bottom: 22, soil: a}]}
        - {id: B2, depth: 22, layers: [{bottom: 22, soil: c}]}
      foundations:
        - {id: F1, type: piled_raft, piled_raft_method: stiffness, shape: rectangular, width: 20, length: 20, depth: 2, soil: a, load: 68000, pressure: 170, resistance: 50,
           rigid_cap: true, weaker_soil_below: false, piles: {bearing: friction, count: 25, short_side_count: 5, diameter: 0.8, length: 20, spacing: 4, modulus: 28500, tip_soil: b}}
    examples:
      - {expect: pass, actual: 50 kPa, why: 68000 × 5 / 17 / 400}
      - {set: {'foundations[0].resistance': 49}, expect: fail}
      - {set: {'foundations[0].piled_raft_method': other, 'foundations[0].raft_load_share': 30 %}, expect: fail,
         actual: 51 kPa}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  8.31/block:
    base:
      foundations:
        - {id: F1, type: piles, block_settlement: 80, settlement_limit: 80,
           piles: {bearing: friction, count: 2, diameter: 0.4, spacing: 2}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].block_settlement': 81, 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {'foundations[0].block_settlement': null}, expect: missing}
      - {set: {'foundations[0].piles.spacing': 1.6}, expect: not_applicable}
      - {set: {'foundations[0].piles.count': 1}, expect: not_applicable}
