examples_of:
  5.5/listed:
    base:
      structure: {kind: bridge}
      piers: []
    examples:
      - {expect: manual}
      - {set: {piers: [{id: P}]}, expect: pass}
      - {set: {foundations: [{id: F, type: piles}]}, expect: manual}
      - {set: {foundations: [{id: F, type: isolated}]}, expect: not_applicable}
      - {set: {structure.kind: building}, expect: not_applicable}
      - {set: {foundations: [{type: raft}, {type: piled_raft}]}, expect: manual}

  5.5/bearing:
    base:
      <<: &ground
        soils:
          - {id: sand, type: sand_medium, density: medium, modulus: 30}
          - {id: loam, type: loam, consistency: stiff, modulus: 15}
          - {id: lime, type: limestone}
          - {id: rock, type: rock}
        boreholes:
          - {id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: loam, bottom: 20}, {soil: lime, bottom: 30},
                                         {soil: rock, bottom: 40}]}
          - {id: B2, depth: 40, layers: [{soil: sand, bottom: 12}, {soil: loam, bottom: 21}, {soil: lime, bottom: 31},
                                         {soil: rock, bottom: 40}]}
      piers: [{id: P, bearing: end, borehole: B1, piles: {tip_depth: 19.6}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].piles.tip_depth': 19.5}, expect: manual}
      - {set: {'piers[0].bearing': friction}, expect: not_applicable}
      - {set: {'piers[0].piles.tip_depth': 19.52}, expect: pass}
      - {set: {'piers[0].piles.tip_depth': 15, 'soils[1].modulus': 60}, expect: manual}

  5.5/tip_to_karst:
    base:
      <<: *ground
      piers: [{id: P, bearing: friction, borehole: B1, tip_to_karst: 5.5, piles: {tip_depth: 15}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].tip_to_karst': 5.6}, expect: manual}
      - {set: {'piers[0].tip_to_karst': 5.51}, expect: manual}
      - {set: {'piers[0].bearing': end}, expect: not_applicable}

  5.5/clay:
    base:
      <<: *ground
      piers: [{id: P, bearing: friction, borehole: B1, clay_thickness: 12, arch_height: 10}]
    examples:
      - {expect: manual}
      - {set: {'piers[0].arch_height': 12}, expect: not_applicable, why: 'already a sinkhole'}
      - {set: {'piers[0].arch_height': 9.9}, expect: pass}

  5.5/arch:
    base:
      <<: *ground
      piers: [{id: P, borehole: B1, arch_height: 4.5}]
    examples:
      - {set: {'boreholes[0].cover_cavity_depth': 15}, expect: pass}
      - {set: {'boreholes[0].cover_cavity_depth': 14.9}, expect: manual}
      - {set: {'boreholes[1].cover_cavity_depth': 5}, expect: not_applicable}
      - {set: {'boreholes[0].cover_cavity_depth': 14.99}, expect: manual}

  5.6/pile_load:
    base:
      piers: [{id: P, load: 4080, pile_load: 1000, piles: {layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 2}, {x: 3,
         y: 2}]}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].pile_load': 999}, expect: manual}
      - {set: {'piers[0].moment_y': 612, 'piers[0].pile_load': 1100}, expect: pass,
         why: '(4080 + 612 / 1.5) / 4 / 1.02'}
      - {set: {'piers[0].moment_y': 612, 'piers[0].pile_load': 1099}, expect: manual}
      - {set: {'piers[0].moment_x': -408, 'piers[0].pile_load': 1099}, expect: manual}
      - {set: {'piers[0].inner_pile_load': 1001}, expect: manual}
      - {set: {'piers[0]': {load: 3000, moment_x: 120, pile_load: 1000, piles: {layout: [{x: 0, y: 0}, {x: 2, y: 0},
         {x: 1, y: 3}]}}}, expect: pass, why: '(3000 + 120 / 2) / 3 / 1.02'}
      - {set: {'piers[0]': {load: 3000, moment_x: 120, pile_load: 1000, piles: {layout: [{x: 0, y: 3}, {x: 2, y: 3},
         {x: 1, y: 0}]}}}, expect: pass}
      - {set: {'piers[0]': {load: 3000, moment_x: 120, pile_load: 999, piles: {layout: [{x: 0, y: 0}, {x: 2, y: 0},
         {x: 1, y: 3}]}}}, expect: manual}
      - {set: {'piers[0]': {load: 10200, moment_x: 0, cap_area: 28, pile_load: 1000, piles: {spacing: 3, diameter: 1}}},
         expect: pass, why: '28 / 3 gives 9 piles, and one more'}
      - {set: {'piers[0]': {load: 10200, moment_x: 0, cap_area: 28, pile_load: 999, piles: {spacing: 3, diameter: 1}}},
         expect: manual}
      - {set: {'piers[0]': {load: 10000, moment_x: 2699, cap_area: 28, pile_load: 1000, piles: {spacing: 3,
         diameter: 1}}}, expect: pass, why: 'The arm is 9 × 3 / 2 = 13.5 m, and 200 kN are to spare'}
      - {set: {'piers[0]': {load: 10000, moment_x: 2701, cap_area: 28, pile_load: 1000, piles: {spacing: 3,
         diameter: 1}}}, expect: manual}
      - {set: {'piers[0]': {load: 10000, moment_y: -2701, cap_area: 28, pile_load: 1000, piles: {spacing: 3,
         diameter: 1}}}, expect: manual}

  5.6/load:
    base:
      piers: [{id: P, load: 1000, pile_load: 1000, moment_x: 0, moment_y: 0, piles: {layout: [{x: 0, y: 0}, {x: 3,
         y: 0}, {x: 0, y: 2}, {x: 3, y: 2}]}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].load': 999}, expect: manual}
      - {set: {'piers[0].load': 600, 'piers[0].moment_x': 400}, expect: pass}
      - {set: {'piers[0].rigid_cap': true, 'piers[0].piles.diameter': 1, 'piers[0].piles.length': 10}, expect: manual,
         limit: 1500 kN, why: '(1000 − 250) / 2 × 4'}
      - {set: {'piers[0].rigid_cap': false, 'piers[0].piles.diameter': 1, 'piers[0].piles.length': 10}, expect: pass}

  5.6/cap_area:
    base:
      piers: [{id: P, cap_area: 45, area: 30, piles: {diameter: 1, layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 2},
         {x: 3, y: 2}]}}]
    examples:
      - {expect: pass, why: '1.5 × 6 × 5'}
      - {set: {'piers[0].cap_area': 46, 'piers[0].area': null}, expect: manual}
      - {set: {'piers[0].area': 29}, expect: manual}

  5.6/weight:
    base:
      piers: [{id: P, piles: {diameter: 1, length: 10, weight: 52}}]
    examples:
      - {expect: pass, why: '102.1 / 2'}
      - {set: {'piers[0].piles.weight': 51}, expect: manual}

  5.6/piles:
    base:
      piers: [{id: P, piles: {diameter: 1, capacity: 40000, layout: [{x: 0, y: 0}, {x: 1, y: 0}]}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].piles.capacity': 40001}, expect: manual}
      - {set: {'piers[0].piles.layout[1].x': 0.99}, expect: manual}
      - {set: {'piers[0].piles.diameter': 0.5, 'piers[0].piles.capacity': 10000}, expect: pass}
      - {set: {'piers[0].piles.diameter': 0.5, 'piers[0].piles.capacity': 10001}, expect: manual}
      - {set: {'piers[0].piles.layout': [{x: 0, y: 0}, {x: 0.9, y: 0}, {x: 5, y: 0}]}, expect: manual}
      - {set: {'piers[0].piles.layout[1].x': 30}, expect: pass}
      - {set: {'piers[0].piles.layout[1].x': 31}, expect: manual}
      - {set: {'piers[0].piles.layout': [{x: 0, y: 0}, {x: 15, y: 0}, {x: 0, y: 15}, {x: 15, y: 15}]}, expect: pass}
      - {set: {'piers[0].piles.layout': [{x: 0, y: 0}, {x: 15.1, y: 0}, {x: 0, y: 15.1}, {x: 15.1, y: 15.1}]},
         expect: manual}

  5.6/side_factor:
    base:
      soils: [{id: S, side_friction_factor: 1}]
      piers: [{id: P, piles: {diameter: 0.8}}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].side_friction_factor': 1.01}, expect: manual}
      - {set: {'piers[0].piles.diameter': 0.79}, expect: not_applicable}
      - {set: {piers: []}, expect: not_applicable}
      - {set: {piers: [{piles: {diameter: 0.8}}, {piles: {diameter: 0.3}}]}, expect: not_applicable}

  5.6/ground:
    base:
      soils: [{id: S, type: clay, liquidity_index: 0.5, void_ratio: 0.9}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      piers: [{id: P, borehole: B, piles: {shape: square, diameter: 0.3, length: 2, tip_depth: 5, capacity: 254}}]
    examples:
      - {expect: pass,
         why: 'Table 7.2: 1300 kPa at 5 m; table 7.3: 22 kPa at 4 m; 1300 × 0.09 + 1.2 × 22 × 2 = 169.8 kN'}
      - {set: {'piers[0].piles.capacity': 255}, expect: manual}
      - {set: {'piers[0].piles.capacity': 509, 'piers[0].piles.load_tested': true}, expect: pass}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {'piers[0].piles.capacity': 255, 'piers[0].piles.shape': null}, expect: manual}
      - {set: {'piers[0].piles.shape': round, 'piers[0].piles.capacity': 201}, expect: manual, why: '254.7 × π / 4 = 200'}
      - {set: {soils: [{id: S, type: clay, liquidity_index: 0.5}, {id: L, type: limestone}], 'boreholes[0].layers':
         [{soil: S, bottom: 5.1}, {soil: L, bottom: 30}]}, expect: not_applicable, why: The tips are on the rock}

  5.6/settlement:
    base:
      soils: [{id: S, type: clay, modulus: 5}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      piers: [{id: P, bearing: friction, borehole: B, cap_area: 4, load: 2000, settlement: 16, piles: {length: 6,
        tip_depth: 6}}]
    examples:
      - {expect: pass, limit: 15 mm, why: '0.3 × 2000 × 4 / (4 × 8) / 5'}
      - {set: {'piers[0].settlement': 14}, expect: manual}
      - {set: {'soils[0].modulus': null, 'piers[0].settlement': 0}, expect: manual, limit: 0.75 mm}
      - {set: {'piers[0].bearing': end}, expect: not_applicable}
