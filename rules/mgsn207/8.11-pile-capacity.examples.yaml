examples_of:
  spiral_pile_tip_factor:
    examples:
      - {inputs: {phi: 13 deg, factor: alpha1}, expect: 7.8}
      - {inputs: {phi: 33 deg, factor: alpha2}, expect: 37.7, why: (31 + 44.4) / 2}
      - {inputs: {phi: 35 deg, factor: alpha1}, expect: out_of_range}

  spiral_pile_side_factor:
    examples:
      - {inputs: {screwing: undisturbed}, expect: 1.1}
      - {inputs: {screwing: loosened}, expect: 0.8}
      - {inputs: {screwing: pilot_hole}, expect: 0.6}

  side_friction:
    examples:
      - {inputs: {depth: 1 m, IL: 0.2}, expect: 35 kPa}
      - {inputs: {depth: 40 m, IL: 1}, expect: 7 kPa}
      - {inputs: {depth: 7 m, IL: 0.45}, expect: 28.75 kPa, why: (31 + 25 + 33 + 26) / 4}
      - {inputs: {depth: 0.5 m, IL: 0.3}, expect: out_of_range}
      - {inputs: {depth: 5 m, IL: 1.1}, expect: out_of_range}

  spiral_pile_tip_resistance:
    examples:
      - {inputs: {c: 10 kPa, gamma: 18 kN/m3, h: 6 m, phi: 20 deg}, expect: 715 kPa, why: 12.1 × 10 + 5.5 × 108}
      - {inputs: {c: 16.5 kPa, gamma: 17.4 kN/m3, h: 7.1 m, phi: 23.1 deg}, expect: 1288.9884 kPa}
      - {inputs: {c: 16 kPa, gamma: 18.7 kN/m3, h: 11.6 m, phi: 19.4 deg}, expect: 1311.984 kPa}
      - {inputs: {c: 10 kPa, gamma: 18 kN/m3, h: 6 m, phi: 36 deg}, expect: out_of_range}

  spiral_pile_capacity:
    examples:
      - {inputs: {R: 1000 kPa, A: 0.07 m2, u: 0.9 m, gamma_cf: 1.1, f: [20 kPa, 40 kPa], h: [2 m, 1.5 m]},
         expect: 155 kN, why: 56 + 0.9 × 1.1 × 100}

  8.11/method:
    base: {foundations: [{type: piles, piles: {type: driven, capacity_method: calculation}}, {type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.capacity_calculated': 900},
         expect: manual}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}

  8.11/capacity:
    base:
      foundations:
        - {type: piles,
           piles: {type: driven, capacity_method: calculation, capacity: 900, capacity_calculated: 900}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
      - {set: {'foundations[0].piles.capacity_calculated': null}, expect: missing}
      - given: &surveyed
          structure: {floor_depth: 0}
          soils: [{id: sand, type: sand_medium, density: medium}, {id: fine, type: sand_fine, density: medium}]
          boreholes:
            - {id: B1, depth: 20, layers: [{soil: sand, bottom: 20}]}
            - {id: B2, depth: 20, layers: [{soil: fine, bottom: 20}]}
          foundations:
            - {type: piles, depth: 6,
               piles: {type: driven, driving: plain, bearing: friction, shape: square, diameter: 0.3, length: 4,
                 tip_depth: 10, downdrag_depth: 0, capacity_method: calculation, load: 300, reliability_factor: 1.4}}
        expect: not_applicable
        why: nothing is adopted, and ours serves in the check of the load
      - {given: *surveyed, set: {'foundations[0].piles.capacity': 446}, expect: fail, limit: 445.2 kN,
         why: 'SP 24 at B2: 2600 × 0.09 + 1.2 × 2 × (43 + 45)'}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.load_tests': []},
         expect: pass}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.load_tests': [],
         'foundations[0].piles.capacity': 5000}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.load_tests': [],
         'foundations[0].piles.capacity_calculated': null}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}

  8.11/load:
    base: {foundations: [{type: piles, piles: {load: 500, capacity: 700, reliability_factor: 1.4}}]}
    examples:
      - {expect: pass, limit: 500 kN, why: 700 / 1.4}
      - {set: {'foundations[0].piles.load': 501}, expect: fail}
      - {set: {'foundations[0].load': 2400, 'foundations[0].piles.count': 4}, expect: fail, actual: 600 kN,
         why: 2400 / 4}
      - {set: {'foundations[0].load': 1600, 'foundations[0].piles.count': 4}, expect: pass, actual: 500 kN}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].load': 2400, 'foundations[0].piles.count': 4},
         expect: pass}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].piles.load': 501}, expect: manual}
      - {set: {'foundations[0].piles.reliability_factor': null}, expect: missing}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].piles.capacity': null}, expect: missing}
      - {given: *surveyed, expect: pass, limit: 318 kN, why: 445.2 / 1.4 by SP 24}
      - {given: *surveyed, set: {'foundations[0].piles.load': 319, 'foundations[0].piles.reliability_factor': 1.2},
         expect: fail, limit: 318 kN, why: the tables need 1.4}
      - {given: *surveyed, set: {'foundations[0].piles.capacity_method': null, 'foundations[0].piles.load_tests': []},
         expect: pass}
      - {given: *surveyed, set: {'foundations[0].piles.count': 1, 'foundations[0].piles.load': 601,
         'foundations[0].load': 601}, expect: fail, limit: 278.25 kN, why: 445.2 / 1.6 for a single pile}
      - {given: *surveyed, set: {site.elevation: 102, 'boreholes[0].elevation': 100, 'soils[1]': {id: fine, type:
         peat, side_friction: 0}, 'boreholes[1].layers': [{soil: sand, bottom: 20}], 'boreholes[0].layers': [{soil:
         fine, bottom: 5}, {soil: sand, bottom: 20}]}, expect: missing, why: ours does not serve with peat under new
         fill}
      - {given: *surveyed, set: {'foundations[0].piles.capacity_method': cpt}, expect: missing}
      - {given: *surveyed, set: {'foundations[0].piles.load_tests': [300]}, expect: missing}

  8.12/capacity:
    base: &spiral
      structure: {floor_depth: 0}
      site: {aquifers: []}
      soils:
        - {id: loam, type: loam, unit_weight: 19, liquidity_index: 0.4, cohesion: 20, friction_angle: 20}
        - {id: sand, type: sand_fine, density: medium, unit_weight: 18, cohesion: 2, friction_angle: 30}
      boreholes: [{layers: [{soil: loam, bottom: 3}, {soil: sand, bottom: 12}]}]
      foundations:
        - type: piles
          depth: 1
          piles:
            {type: spiral, screwing: undisturbed, diameter: 0.3, length: 7, tip_depth: 7,
             capacity_method: calculation, capacity: 100}
    examples:
      - {expect: pass, limit: 377.848773225 kN, why: 'R = 38 × 2 + 22.5 × 129; Σfh = 2 × (21 + 38 + 42)'}
      - {set: {'foundations[0].piles.capacity': 377.848773225}, expect: pass}
      - {set: {'foundations[0].piles.capacity': 378}, expect: fail}
      - {set: {'foundations[0].piles.screwing': pilot_hole}, expect: pass, limit: 282.658515821 kN}
      - {set: {'foundations[0].piles.length': 4}, expect: pass, limit: 334.306299046 kN,
         why: the shaft starts at 3 m}
      - {set: {'soils[0].side_friction': 10, 'soils[0].type': fill}, expect: pass, limit: 355.04081056 kN,
         why: Σfh = 2 × (10 + 38 + 42)}
      - {set: {'soils[0].type': fill}, expect: manual}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0, 'soils[1].type': sand_silty}, expect: pass,
         limit: 375.775322074 kN, why: Σfh = 2 × (42 + 27 + 31)}
      - {set: {'soils[0].type': sandy_loam, 'soils[1].type': sand_medium}, expect: pass, limit: 442.125758918 kN,
         why: Σfh = 2 × (21 + 53 + 58)}
      - {set: {'soils[1].type': sand_coarse}, expect: pass, limit: 442.125758918 kN}
      - {set: {'soils[1].density': loose}, expect: manual}
      - {set: {'soils[1].friction_angle': 35}, expect: manual}
      - {set: {site.aquifers: [{highest_level_depth: 5}], 'soils[1].void_ratio': 0.6}, expect: pass,
         limit: 352.401872731 kN, why: γh = 57 + 36 + 2 × 8}
      - set:
          {site.aquifers: [{highest_level_depth: 5}], 'soils[1].void_ratio': 0.6,
           'soils[1].particle_unit_weight': 26}
        expect: pass
        limit: 357.49125283 kN
        why: γh = 57 + 36 + 2 × 16 / 1.6
      - {set: {site.aquifers: [{highest_level_depth: -1}]}, expect: pass, limit: 288.784621496 kN,
         why: γh = 3 × 9 + 4 × 8}
      - {set: {site.aquifers: null}, expect: missing}
      - set: {'boreholes[0].layers': [{soil: loam, bottom: 3}, {soil: sand, bottom: 7.2}, {soil: loam, bottom: 12}]}
        expect: pass
        limit: 263.224623666 kN
        why: R = 12.1 × 20 + 5.5 × 129
      - {set: {'boreholes[0].layers[1].bottom': 7.2}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 7.2}, expect: pass, limit: 390.432736758 kN,
         why: 'three sand layers of 1.4 m, with f = 37.1, 40.2, 42.5'}
      - set:
          boreholes: &two [{layers: [{soil: loam, bottom: 3}, {soil: sand, bottom: 12}]}, {layers: [{soil: loam, bottom: 12}]}]
        expect: pass
        limit: 218.852769027 kN
        why: 'all loam: R = 242 + 5.5 × 133; Σfh = 2 × (21 + 27 + 31)'
      - {set: {structure.floor_depth: 2.5, 'foundations[0].depth': 3, 'foundations[0].piles.capacity': 238},
         expect: pass, why: 'from the floor R = 76 + 22.5 × 81.5, Σfh = 2 × (26.5 + 36.5): 238.6 kN'}
      - {set: {structure.floor_depth: 2.5, 'foundations[0].depth': 3, 'foundations[0].piles.capacity': 239},
         expect: manual}
      - set:
          {structure.floor_depth: 3, 'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 4,
           'foundations[0].piles.capacity': 51}
        expect: pass
        why: 'from the floor R = 76 + 22.5 × 18, Σfh = 23: 51.04 kN'
      - set:
          {structure.floor_depth: 3, 'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 4,
           'foundations[0].piles.capacity': 51.1}
        expect: manual
      - {set: {'foundations[0].depth': 0, 'boreholes[0].layers[0].bottom': 1.9}, expect: manual,
         why: the table starts at 1 m}
      - {set: {'foundations[0].depth': 7}, expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 1}, expect: pass}
      - {set: {'foundations[0].piles.downdrag_depth': 1.1}, expect: manual}
      - {set: {boreholes: []}, expect: missing}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'boreholes[0].layers': [{soil: loam, bottom: 4},
         {soil: sand, bottom: 13}]}, expect: pass, limit: 377.848773 kN}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'boreholes[0].layers': [{soil: loam, bottom: 4},
         {soil: sand, bottom: 13}], 'boreholes[0].water_depth': 6}, expect: pass, limit: 352.401873 kN,
         why: 2 m are under water; R = 38 × 2 + 22.5 × 109}
      - {set: {'boreholes[0].water_depth': 9, site.aquifers: [{highest_level_depth: 5}]}, expect: pass,
         limit: 352.401873 kN, why: the aquifer is the higher}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'boreholes[0].layers': [{soil: loam, bottom: 2},
         {soil: sand, bottom: 11}]}, expect: pass, limit: 330.86625 kN,
         why: R = 38 × 2 + 22.5 × 110; from the relief Σfh = 2 × (15 + 35 + 40)}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'boreholes[0].layers': [{soil: loam, bottom: 2},
         {soil: sand, bottom: 11}], 'foundations[0].piles.capacity': 350}, expect: manual}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148.9}, expect: manual,
         why: the shaft starts above the mouth}

  8.12/declared:
    base: *spiral
    examples:
      - {set: {'foundations[0].piles.capacity_calculated': 377.848773225}, expect: pass}
      - {set: {'foundations[0].piles.capacity_calculated': 378}, expect: fail}
      - {set: {'foundations[0].piles.capacity_calculated': 300, boreholes: *two}, expect: fail}
      - {expect: not_applicable}

  8.13/method:
    base: {foundations: [{type: piles, piles: {capacity_method: cpt, load_tests: []}}, {type: raft}]}
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': cpt_sleeve}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests}, expect: manual}
      - {set: {'foundations[0].piles.load_tests': [900]}, expect: manual}

  8.13/soundings:
    base:
      {foundations: [{type: piles, piles: {capacity_method: cpt_sleeve, capacity: 900, capacity_from_cpt: 900}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
      - {set: {'foundations[0].piles.capacity_method': cpt}, expect: not_applicable}

  8.13/load_tests:
    base: {foundations: [{type: piles, piles: {capacity_method: load_tests, load_tests: [900]}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.load_tests': []}, expect: fail}
      - {set: {'foundations[0].piles.capacity_method': cpt}, expect: not_applicable}

  8.13/best_test:
    base: {foundations: [{type: piles, piles: {capacity: 900, load_tests: [900]}}]}
    examples:
      - {expect: pass, limit: 900 kN}
      - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
      - {set: {'foundations[0].piles.load_tests': [800, 810, 820, 830, 840, 899]}, expect: fail, limit: 833.1666667 kN}
      - {set: {'foundations[0].piles.load_tests': [800, 810, 820, 830, 840]}, expect: not_applicable}
      - {set: {'foundations[0].piles.load_tests': []}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].piles.load_tests': [850, 870, 890, 910, 930, 950]}, expect: pass, limit: 900 kN}
      - {set: {'foundations[0].piles.load_tests': [600, 600, 600, 600, 600, 1200]}, expect: fail, limit: 700 kN}
