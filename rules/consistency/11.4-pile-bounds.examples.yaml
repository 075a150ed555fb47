examples_of:
  11.4/load:
    base:
      soils: [{id: S, type: clay, liquidity_index: 0.5, void_ratio: 0.9}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      foundations: [{id: F, type: piles, depth: 3, piles: {type: driven, shape: square, diameter: 0.3, length: 2,
        tip_depth: 5, load: 424}}]
    examples:
      - {expect: pass,
         why: 'Table 7.2: 1300 kPa at 5 m; table 7.3: 22 kPa at 4 m; 1300 × 0.09 + 1.2 × 22 × 2 = 169.8 kN'}
      - {set: {'foundations[0].piles.load': 425}, expect: manual}
      - {set: {'foundations[0].piles.special_allowed_load': 425}, expect: manual}
      - {set: {'foundations[0].piles.capacity': 200}, expect: not_applicable}

  11.4/other_capacity:
    base:
      soils: [{id: S, type: clay, liquidity_index: 0.5, void_ratio: 0.9}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      foundations: [{id: F, type: piles, depth: 3, piles: {type: injected, shape: square, diameter: 0.3, length: 2,
        tip_depth: 5, capacity: 679}}]
    examples:
      - {expect: pass,
         why: 'Table 7.2: 1300 kPa at 5 m; table 7.3: 22 kPa at 4 m; 1300 × 0.09 + 1.2 × 22 × 2 = 169.8 kN'}
      - {set: {'foundations[0].piles.capacity': 680}, expect: manual}
      - {set: {'foundations[0].piles.type': screw, 'foundations[0].piles.blade_diameter': 0.6}, expect: pass,
         limit: 4279.2 kN}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  11.4/base:
    base:
      foundations: [{id: F, piles: {diameter: 0.4, base_diameter: 1.8}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.base_diameter': 1.81}, expect: manual}
      - {set: {'foundations[0].piles.spacing': 1.7}, expect: manual}

  11.4/tip_modulus:
    base:
      soils: [{id: S, modulus: 20}]
      foundations: [{id: F, piles: {tip_soil: S, tip_modulus: 120}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_modulus': 121}, expect: manual}

  11.4/settlement:
    base:
      soils: [{id: S, type: clay, modulus: 5}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      foundations: [{id: F, type: piles, depth: 0, width: 2, length: 2, load: 2000, settlement: 20, piles: {length: 6,
        tip_depth: 6}}]
    examples:
      - {expect: pass, limit: 20 mm, why: '0.4 × 2000 × 4 / (4 × 8) / 5'}
      - {set: {'foundations[0].settlement': 19}, expect: manual}
      - {set: {'foundations[0].block_settlement': 50}, expect: not_applicable}
      - {set: {structure.works: reconstruction, 'foundations[0].settlement': 5}, expect: not_applicable}
      - {set: {'foundations[0].depth': 5, 'foundations[0].piles.tip_depth': 11}, expect: pass, limit: 16 mm,
         why: 'The soil dug out weighs 20 × 5 × 2 × 2 = 400 kN'}
      - {set: {'foundations[0].length': 4}, expect: pass, limit: 16 mm, why: '0.4 × 2000 × 4 / (4 × 10) / 5'}
      - {set: {'soils[0].modulus': null, 'foundations[0].piles.bearing': friction, 'foundations[0].settlement': 0.9},
         expect: manual, limit: 1 mm, why: '0.4 × 2000 × 4 / (4 × 8) / 100'}
      - {set: {'soils[0].modulus': null, 'foundations[0].piles.bearing': end, 'foundations[0].settlement': 0},
         expect: pass}
