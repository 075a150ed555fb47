examples_of:
  11.1/capacity:
    base:
      soils:
        - {id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8, saturation: 0.9}
        - {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31}
        - {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}
      boreholes:
        - {id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}, {soil: rock, bottom: 50}]}
      foundations:
        - {id: F1, type: piles, depth: 2, piles: {type: driven, driving: plain, shape: square, diameter: 0.3,
           length: 8, tip_depth: 10, capacity: 700, capacity_method: calculation}}
      site: {aquifers: []}
    examples:
      - {set: {'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN,
         why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity': 876.3}, expect: pass}
      - {set: {'soils[0]': {id: top, type: peat}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 782.46 kN,
         why: 1.15 × (360 + 1.2 × (4 × 5 + 247))}
      - {set: {'soils[1]': {id: tip, type: mud}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 242.19 kN,
         why: 1.15 × (900 × 0.09 + 1.2 × (88 + 20))}
      - {set: {'foundations[0].piles.capacity': 877}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'foundations[0].piles.capacity': 475.02}, expect: pass, why: B2 gives 365.4 kN}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'foundations[0].piles.capacity': 476}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}], foundations: [{id: F1, type: piles,
         depth: 2, piles: {type: driven, driving: plain, shape: square, diameter: 0.3, length: 8, tip_depth: 10,
         capacity: 700, capacity_method: calculation}}, {id: F2, type: raft}]}, expect: pass,
         why: B2 may lie under the other foundation}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'foundations[0].piles.capacity_method': cpt}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 8, layers: [{soil: top, bottom: 8}]}], 'foundations[0].piles.capacity': 877}, expect: manual,
         why: a short borehole is passed over}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1905 kN, why: 2.5 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900],
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 2286 kN, why: 3 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2286 kN, why: 3 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity_method': null, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 2286 kN, why: 3 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [],
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN,
         why: the label alone; 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900],
         'foundations[0].piles.capacity': 2287}, expect: manual}
      - {set: {'foundations[0].piles.driving': null, 'foundations[0].piles.shape': null,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 688.24441 kN, why: 1.15 × (4000 × 0.070686 + 0.94248 × 335)}
      - {set: {'foundations[0].piles.tip_depth': null, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 876.3 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].depth': null, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN,
         why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.length': null, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 876.3 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.length': 7.5, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 863.23312 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 325.531)}
      - {set: {'foundations[0].depth': null, 'foundations[0].piles.length': null, boreholes: [{id: B1, depth: 20,
         layers: [{soil: top, bottom: 1}, {soil: tip, bottom: 20}]}], 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1111.3002 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 505.29)}
      - {set: {'foundations[0].piles.driving': pilot_full, 'soils[1].density': dense,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 696.279 kN,
         why: 1.15 × (4000 × 0.09 + 1.2 × 204.55)}
      - {set: {'foundations[0].piles.type': jacked, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 917.7 kN, why: 1.15 × (1.1 × 4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.driving': vibrated, 'soils[1].density': dense,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 1558.158 kN,
         why: 1.15 × (1.2 × 8000 × 0.09 + 1.2 × (88 + 1.3 × 247))}
      - {set: {'soils[1].density': null, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1392.558 kN,
         why: 1.15 × (8000 × 0.09 + 1.2 × 409.1)}
      - {set: {'soils[1].density': dense, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1392.558 kN,
         why: 1.15 × (8000 × 0.09 + 1.2 × 409.1)}
      - {set: {'soils[1].density': loose, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN,
         why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'soils[1].type': sand_fine, 'soils[1].side_friction': 200, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 633.42 kN, why: 1.15 × (2600 × 0.09 + 1.2 × 264)}
      - {set: {'soils[1].type': sand_gravelly, 'soils[1].side_friction': 70, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1594.59 kN, why: 1.15 × (10500 × 0.09 + 1.2 × 368)}
      - {set: {'soils[1].type': sand_gravelly, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1549.05 kN,
         why: 1.15 × (10500 × 0.09 + 402)}
      - {set: {'soils[1].type': gravel, 'soils[1].side_friction': 50, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2467.44 kN, why: 1.15 × (20000 × 0.09 + 1.2 × (88 + 200))}
      - {set: {'soils[1].type': gravel, 'soils[1].density': dense, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2634.558 kN, why: 1.15 × (1800 + 1.2 × (88 + 1.3 × 247))}
      - {set: {'soils[0]': {id: top, type: fill, unit_weight: 17}, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1041.9 kN, why: fill as the best column; 1.15 × (360 + 1.2 × (208 + 247))}
      - {set: {'soils[0]': {id: top, type: fill, unit_weight: 17}, 'soils[0].side_friction': 0,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 754.86 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 247)}
      - {set: {'soils[1]': {id: tip, unit_weight: 20, type: clay}, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1600.179 kN, why: 1.15 × (10500 × 0.09 + 1.2 × 372.05)}
      - {set: {'soils[1]': {id: tip, unit_weight: 20, type: loam, consistency: stiff, void_ratio: 0.7},
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 979.8 kN, why: 1.15 × (5000 × 0.09 + 1.2 × 335)}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.55,
         saturation: 0.9}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1030.929 kN,
         why: 1.15 × (5000 × 0.09 + 1.2 × 372.05)}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.4, void_ratio: 0.7,
         saturation: 0.9}, 'soils[0].liquidity_index': 1.2, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 459.54 kN, why: 1.15 × (2400 × 0.09 + 1.2 × 153)}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.7, void_ratio: 0.7,
         saturation: 0.9}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 269.79 kN,
         why: the column for 0.6 at the tip; 1.15 × (900 × 0.09 + 1.2 × (88 + 40))}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.1, void_ratio: 0.79,
         saturation: 0.9, plasticity_index: 4}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 457.47 kN,
         why: 1.15 × (1500 × 0.09 + 1.2 × 219)}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.6, void_ratio: 0.7,
         saturation: 0.9, plasticity_index: 6}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 318.09 kN,
         why: 1.15 × (900 × 0.09 + 1.2 × 163)}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.6, void_ratio: 0.7,
         saturation: 0.9}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 457.47 kN,
         why: 1.15 × (1500 × 0.09 + 1.2 × 219)}
      - {set: {'soils[1]': {id: tip, unit_weight: 20, type: sandy_loam, liquidity_index: 0.6, plasticity_index: 3},
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 484.587 kN,
         why: 1.15 × (1500 × 0.09 + 1.2 × (88 + 1.15 × 131))}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7,
         saturation: 0.9}, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 979.8 kN,
         why: 1.15 × (5000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.bearing': end, 'soils[1].modulus': 50, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2532.3 kN, why: 1.15 × (1800 + 402)}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 876.3 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.bearing': friction, 'soils[1].modulus': 50,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 876.3 kN, why: 1.15 × (4000 × 0.09 + 1.2 × 335)}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 3814.3752 kN, why: 1.15 × (1800 + 1.2 × 1264.04)}
      - {set: {'foundations[0].piles.tip_depth': 2.5, 'foundations[0].piles.length': 0.5,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 126.0975 kN,
         why: the first row of table 7.2; 1.15 × (1100 × 0.09 + 1.2 × 0.5 × 17.75)}
      - {set: {'foundations[0].piles.tip_depth': 6, 'foundations[0].piles.length': 4,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 488.865 kN, why: 1.15 × (3550 × 0.09 + 1.2 × 88)}
      - {set: {boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 60}]}],
         'foundations[0].piles.tip_depth': 40, 'foundations[0].piles.length': 38,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 4685.1 kN, why: 1.15 × (6400 × 0.09 + 1.2 × 2915)}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 22, elevation: 102, layers: [{soil: top, bottom: 8},
         {soil: tip, bottom: 22}]}], 'foundations[0].piles.capacity': 10}, expect: pass, limit: 925.704 kN,
         why: 1.15 × (4160 × 0.09 + 1.2 × 358.8)}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 60, elevation: 103, layers: [{soil: top, bottom: 9},
         {soil: tip, bottom: 60}]}], 'foundations[0].piles.tip_depth': 40, 'foundations[0].piles.length': 38,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 4896.24 kN, why: the last rows are held}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 96, layers: [{soil: top, bottom: 2},
         {soil: tip, bottom: 20}]}], 'foundations[0].piles.capacity': 10}, expect: pass, limit: 967.38 kN,
         why: 2 m above the mouth as the best soil; 1.15 × (360 + 1.2 × (106 + 48 + 247))}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 99.5, layers: [{soil: top,
         bottom: 5.5}, {soil: tip, bottom: 20}]}], 'foundations[0].depth': 0, 'foundations[0].piles.length': 10,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 927.43667 kN,
         why: 0.5 m above the mouth at 35 kPa}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1719.8442 kN, why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': null, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1719.8442 kN, why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': permanent_casing, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1719.8442 kN, why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': slurry, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1623.0204 kN, why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 201)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1]': {id: tip, type: clay, unit_weight: 20,
         liquidity_index: 0.2, void_ratio: 0.7, saturation: 0.9}, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1213.3333 kN, why: 1.15 × (1050 × 0.50265 + 2.5133 × 209.8)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1]': {id: tip, type: clay, unit_weight: 20,
         liquidity_index: 0.6, void_ratio: 0.7, saturation: 0.9}, 'foundations[0].piles.tip_depth': 20,
         'foundations[0].piles.length': 18, boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 60}]}], 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1257.7278 kN,
         why: 1.15 × (1050 × 0.50265 + 2.5133 × 225.16)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1]': {id: tip, type: clay, unit_weight: 20,
         liquidity_index: 0.5, void_ratio: 0.7, saturation: 0.9}, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20, boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 60}]}], 'foundations[0].piles.capacity': 10}, expect: pass, limit: 1855.3191 kN,
         why: the column for 0.4 at the tip}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 2.5,
         'foundations[0].piles.length': 0.5, 'soils[0].liquidity_index': 0.7, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 151.84731 kN, why: 'the first row of table 7.8, at 0.6'}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].friction_angle': null,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 2989.9794 kN,
         why: table 7.2; 1.15 × (4000 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].friction_angle': 40, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2989.9794 kN, why: 1.15 × (4000 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].friction_angle': 39, 'soils[1].density': dense,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 4925.1565 kN,
         why: 1.15 × (7088.4 × 0.50265 + 2.5133 × 286.37)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].friction_angle': 20, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1008.6693 kN, why: 1.15 × (572.442 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[0].unit_weight': null, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 2989.9794 kN, why: 1.15 × (4000 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].unit_weight': null, 'foundations[0].piles.tip_depth': 6,
         'foundations[0].piles.length': 4, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 2230.1287 kN,
         why: table 7.2}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 2.5,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 14135.497 kN, why: 1.15 × (2128.85 × 4.9087 + 7.854 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 2.6,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 26625.485 kN, why: too squat for (7.14)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 5336.2486 kN, why: R and A of the base}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, site.aquifers: [{level_depth: 3, confined: false}, {level_depth: 1,
         confined: true}, {highest_level_depth: 1}], 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 1366.3532 kN, why: the free water table; the mean unit weight is 12.4}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, site.aquifers: [{level_depth: 3}],
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 1366.3532 kN}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, site.aquifers: null, 'foundations[0].piles.capacity': 10},
         expect: pass, limit: 1719.8442 kN, why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.bearing': end, 'soils[1].modulus': 50,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 1719.8442 kN,
         why: 1.15 × (1802.74 × 0.50265 + 2.5133 × 234.5)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 9433.6061 kN,
         why: 1.15 × (12000 × 0.50265 + 2.5133 × 863.924)}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20, 'soils[2].compressive_strength': 1.4,
         'foundations[0].piles.capacity': 10}, expect: pass, limit: 4967.202 kN, why: (7.14) at 32°}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20, 'soils[2].rqd': null, 'foundations[0].piles.capacity': 10}, expect: pass,
         limit: 14058.03 kN, why: 20 MPa}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': null, 'foundations[0].piles.capacity': 10}, expect: pass, limit: 14058.03 kN,
         why: 20 MPa}
      - {set: {'foundations[0].piles.capacity': null}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 60}]}],
         'foundations[0].piles.tip_depth': 40.1, 'foundations[0].piles.length': 38.1}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 8, layers: [{soil: top, bottom: 8}]}]}, expect: not_applicable}
      - {set: {boreholes: null}, expect: not_applicable}

  11.1/calculated:
    base:
      soils:
        - {id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8, saturation: 0.9}
        - {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31}
        - {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}
      boreholes:
        - {id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}, {soil: rock, bottom: 50}]}
      foundations:
        - {id: F1, type: piles, depth: 2, piles: {type: driven, driving: plain, shape: square, diameter: 0.3,
           length: 8, tip_depth: 10, capacity: 700, capacity_method: calculation}}
      site: {aquifers: []}
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_calculated': 876.3}, expect: pass, why: 1.15 × 762}
      - {set: {'foundations[0].piles.capacity_calculated': 877, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: manual}
      - {set: {'foundations[0].piles.capacity_calculated': 800, boreholes: [{id: B1, depth: 20, layers: [{soil: top,
         bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip,
         bottom: 20}]}]}, expect: pass}
      - {set: {'foundations[0].piles.capacity_calculated': 900, 'foundations[0].piles.type': screw},
         expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_calculated': 900, boreholes: [{id: B1, depth: 8, layers: [{soil: top,
         bottom: 8}]}]}, expect: not_applicable}

  11.2/tests:
    base:
      foundations:
        - {id: F1, type: piles, piles: {capacity: 700}}
    examples:
      - {set: {'foundations[0].piles.capacity': 1020, 'foundations[0].piles.load_tests': [900, 1100]}, expect: pass}
      - {set: {'foundations[0].piles.capacity': 1021, 'foundations[0].piles.load_tests': [1000]}, expect: manual}
      - {set: {'foundations[0].piles.load_tests': []}, expect: not_applicable}

  11.3/weight:
    base:
      foundations: [{id: F1, type: piles, piles: {type: driven, diameter: 0.4, length: 10, weight: 8.2}}]
    examples:
      - {expect: pass, limit: 8.16814 kN, why: π × 0.04 × 10 × 13 / 2}
      - {set: {'foundations[0].piles.weight': 8.1}, expect: manual}
      - {set: {'foundations[0].piles.weight': 0.5, 'foundations[0].piles.type': bored}, expect: manual}
      - {set: {'foundations[0].piles.weight': 4, 'foundations[0].piles.type': jacked}, expect: manual}
      - {set: {'foundations[0].piles.weight': 4, 'foundations[0].piles.type': injected}, expect: manual}
      - {set: {'foundations[0].piles.weight': 0}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}
      - {set: {'foundations[0].piles.open_ended': true}, expect: not_applicable}
