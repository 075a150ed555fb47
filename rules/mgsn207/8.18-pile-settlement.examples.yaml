examples_of:
  8.18/tilt:
    base:
      foundations: [{id: F1, type: piles, tilt: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].tilt': 0.0021, 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {'foundations[0].tilt': null}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  8.19/settlement:
    base: &group
      soils: [{id: '1', type: sand_medium, modulus: 30, cone_resistance: 4}]
      foundations:
        - id: F1
          type: piles
          rigid_cap: true
          weaker_soil_below: false
          settlement_limit: 20.5
          piles:
            {type: driven, bearing: friction, count: 16, short_side_count: 4, diameter: 0.4, length: 10, spacing: 2,
             load: 600, modulus: 30000, tip_soil: '1'}
    examples:
      - {expect: pass, actual: 20.5 mm, why: 5 mm × 4.10}
      - {set: {'foundations[0].settlement_limit': 2 cm}, expect: fail}
      - {set: {'foundations[0].piles.count': 40}, expect: pass, actual: 20.5 mm, why: 4 × 10 piles count as 4 × 4}
      - {set: {'foundations[0].piles.count': 15}, expect: manual}
      - {set: {'foundations[0].piles.count': 1}, expect: pass, actual: 5 mm}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].load': 300}, expect: pass, actual: 5 mm,
         why: the pile's own 600 kN governs}
      - {set: {'foundations[0].load': 4800}, expect: pass, actual: 10.25 mm, why: the mean is 300 kN}
      - {set: {'foundations[0].load': 19200}, expect: fail, actual: 41 mm, why: 1200 kN a pile}
      - {set: {'foundations[0].cap_support': column}, expect: pass, actual: 17.425 mm, why: 20.5 × 0.85}
      - {set: {'foundations[0].cap_support': shared}, expect: pass, actual: 20.5 mm}
      - {set: {'foundations[0].piles.spacing': 2.8}, expect: pass, actual: 18.25 mm, why: 5 mm × 3.65}
      - {set: {'foundations[0].piles.spacing': 2.81}, expect: manual}
      - {set: {'foundations[0].rigid_cap': false}, expect: manual}
      - {set: {'foundations[0].weaker_soil_below': true}, expect: manual}
      - {set: {'foundations[0].weaker_soil_below': null}, expect: missing}
      - given: &soft_below
          soils: [{id: '1', type: sand_medium, modulus: 30}, {id: '2', type: clay, modulus: 12}]
          boreholes: [{layers: [{soil: '2', bottom: 10}, {soil: '1', bottom: 20}, {soil: '2', bottom: 30}]}]
        set: {'foundations[0].piles.tip_depth': 10}
        expect: pass
        why: the clay ends at the tips and starts again 10 m below them
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10.1}, expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 9.9}, expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].width': 10.1},
         expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].width': 10}, expect: pass}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 10.1, 'foundations[0].width': 5},
         expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1].modulus': 30}, expect: pass}
      - given: *soft_below
        set:
          {'foundations[0].piles.tip_depth': 12, 'foundations[0].piles.tip_modulus': 12,
           'foundations[0].piles.tip_modulus_source': survey}
        expect: fail
        why: the clay's own modulus is used
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: limestone}},
         expect: pass}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: peat}},
         expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: mud}},
         expect: manual}
      - {given: *soft_below, set: {'foundations[0].piles.tip_depth': 12, 'soils[1]': {id: '2', type: fill}},
         expect: manual}
      - {set: {'foundations[0].weaker_soil_below': true, 'foundations[0].piles.spacing': 1.2}, expect: manual}
      - {set: {'foundations[0].weaker_soil_below': true, 'foundations[0].block_settlement': 10}, expect: manual}
      - set:
          {'foundations[0].weaker_soil_below': true, 'foundations[0].piles.spacing': 1.2,
           'foundations[0].block_settlement': 10}
        expect: not_applicable
      - {set: {'foundations[0].piles.spacing': 1.2, 'foundations[0].block_settlement': 10}, expect: fail,
         actual: 24.5 mm, why: 5 mm × 4.90}
      - {set: {'foundations[0].piles.tip_modulus_source': cone}, expect: fail, actual: 25.482639 mm,
         why: 'E = 24 MPa, λ = 1250, Is = 0.099444'}
      - {set: {'foundations[0].piles.tip_modulus_source': pile_tests, 'foundations[0].piles.tip_modulus': 48},
         expect: pass, actual: 17.083333 mm, why: 'λ = 625, Is = 0.13333'}
      - {set: {'foundations[0].piles.tip_modulus_source': survey, 'foundations[0].piles.tip_modulus': 48},
         expect: pass, actual: 20.5 mm}
      - {set: {'foundations[0].piles.tip_modulus_source': survey, 'foundations[0].piles.tip_modulus': 24},
         expect: fail, actual: 25.482639 mm}
      - {set: {'foundations[0].piles.tip_modulus': 48}, expect: missing}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}
      - {set: {'foundations[0].cap_support': column, 'foundations[0].width': 7.5}, expect: pass, actual: 17.425 mm}
      - {set: {'foundations[0].cap_support': column, 'foundations[0].width': 7.6}, expect: pass, actual: 20.5 mm,
         why: the cap is over half as wide as the building}

  8.19/declared:
    base:
      foundations:
        - {id: F1, type: piles, settlement: 80, settlement_limit: 80, piled_raft_method: stiffness,
           piles: {bearing: friction}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 81, 'foundations[0].type': piled_raft}, expect: fail}
      - {set: {'foundations[0].settlement': null}, expect: not_applicable}
      - {set: {'foundations[0].settlement': null, 'foundations[0].piles.bearing': end}, expect: missing}
      - {set: {'foundations[0].settlement': null, 'foundations[0].type': piled_raft}, expect: not_applicable}
      - set:
          {'foundations[0].settlement': null, 'foundations[0].type': piled_raft,
           'foundations[0].piled_raft_method': other}
        expect: missing
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  8.20/declared:
    base: *group
    examples:
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].settlement': 5}, expect: pass, limit: 5 mm}
      - set: {'foundations[0].piles.count': 1, 'foundations[0].settlement': 4.9, 'foundations[0].rigid_cap': false}
        expect: warn
      - {set: {'foundations[0].piles.count': 1}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 5}, expect: not_applicable}

  8.20/ground:
    base:
      soils: [{id: a, type: sand_medium, modulus: 30}, {id: b, type: clay, modulus: 12}, {id: c, type: limestone}]
      boreholes: [{layers: [{soil: b, bottom: 10}, {soil: a, bottom: 30}, {soil: c, bottom: 40}]}]
      foundations:
        - {type: piles, weaker_soil_below: false, piles: {bearing: friction, tip_depth: 10, tip_soil: a}}
        - {type: raft}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[2].type': dolomite}, expect: not_applicable}
      - {set: {'soils[2].type': rock}, expect: not_applicable}
      - {set: {'boreholes[0].layers[2].soil': b}, expect: manual}
      - set:
          {'foundations[0].piles.tip_depth': 9.9, 'foundations[0].type': piled_raft,
           'foundations[0].piled_raft_method': stiffness}
        expect: manual
      - {set: {'boreholes[0].layers[2].soil': b, 'foundations[0].weaker_soil_below': true}, expect: not_applicable}
      - {set: {boreholes: []}, expect: missing}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149.9}, expect: manual, why: the clay ends at 10.1 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'foundations[0].piles.tip_depth': 9},
         expect: not_applicable}

  8.22/pile_tests:
    base: *group
    examples:
      - {set: {'foundations[0].piles.count': 100}, expect: not_applicable}
      - {set: {'foundations[0].piles.count': 101}, expect: missing}
      - {set: {'foundations[0].piles.count': 101, 'foundations[0].piles.tip_modulus_source': pile_tests},
         expect: pass}
      - {set: {'foundations[0].piles.count': 101, 'foundations[0].piles.tip_modulus_source': cone}, expect: fail}
      - {set: {'foundations[0].piles.count': 101, 'foundations[0].weaker_soil_below': true}, expect: not_applicable}
      - set:
          foundations:
            - {type: piled_raft, piled_raft_method: stiffness, piles: {count: 60, tip_modulus_source: survey}}
            - {type: piles, piles: {bearing: end, count: 41}}
        expect: fail
      - {set: {foundations: [{type: piled_raft, piled_raft_method: other, piles: {count: 200}}]},
         expect: not_applicable}

  8.22/cone:
    base: *group
    examples:
      - {set: {'foundations[0].piles.tip_modulus_source': cone, 'foundations[0].piles.tip_modulus': 24},
         expect: pass, limit: 24 MPa, why: 6 × 4 MPa}
      - {set: {'foundations[0].piles.tip_modulus_source': cone, 'foundations[0].piles.tip_modulus': 24.1},
         expect: fail}
      - {set: {'foundations[0].piles.tip_modulus_source': pile_tests, 'foundations[0].piles.tip_modulus': 48},
         expect: not_applicable}
      - {expect: not_applicable}

  8.23/block:
    base:
      foundations:
        - {id: F1, type: piles, block_settlement: 80, settlement_limit: 80,
           piles: {bearing: friction, count: 2, diameter: 0.4, spacing: 1.6}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].block_settlement': 81}, expect: fail}
      - {set: {'foundations[0].block_settlement': null}, expect: missing}
      - {set: {'foundations[0].piles.spacing': 1.61}, expect: not_applicable}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].block_settlement': null}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].block_settlement': 81}, expect: fail}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].block_settlement': 81}, expect: fail}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].block_settlement': null}, expect: not_applicable}

  8.25/declared:
    base: *group
    examples:
      - {set: {'foundations[0].settlement': 20.5}, expect: pass, limit: 20.5 mm}
      - {set: {'foundations[0].settlement': 20.4}, expect: warn}
      - {expect: not_applicable}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.count': 1}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.count': 2}, expect: manual}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.short_side_count': 1}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.short_side_count': 2}, expect: warn,
         limit: 10 mm}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 1.19}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 2.8}, expect: warn}
      - {set: {'foundations[0].settlement': 5, 'foundations[0].piles.spacing': 2.81}, expect: not_applicable}

  8.27/cap:
    examples:
      - {given: {foundations: [{type: piles, cap_support: column, piles: {bearing: friction}}, {type: raft}]},
         expect: manual}
      - {given: {foundations: [{type: piles, cap_support: none, piles: {bearing: friction}}]},
         expect: not_applicable}

  8.27/pressure:
    base:
      foundations: [{id: F1, type: piles, pressure: 400, raft_load_share: 25 %, resistance: 100}]
    examples:
      - {expect: pass, actual: 100 kPa, why: a quarter of 400 kPa}
      - {set: {'foundations[0].raft_load_share': 26 %}, expect: fail}
      - {set: {'foundations[0].raft_load_share': 0 %}, expect: not_applicable}
      - {set: {'foundations[0].raft_load_share': null}, expect: not_applicable}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}
