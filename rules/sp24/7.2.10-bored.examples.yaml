examples_of:
  bored_tip_resistance_clayey:
    examples:
      - {inputs: {depth: 10, IL: -0.1}, expect: 1350 kPa}
      - {inputs: {depth: 11, IL: 0.2}, expect: 1150 kPa}
      - {inputs: {depth: 45, IL: 0.3}, expect: 3000 kPa, why: the last row goes on}

  bored_tip_resistance_sand:
    examples:
      - {inputs: {phi: 31, gamma_base: 10, gamma_above: 18, d: 0.8, h: 10}, expect: 1626.456 kPa,
         why: 0.75 × 0.26 × (34.6 × 8 + 64 × 0.7 × 180)}
      - {inputs: {phi: 31, gamma_base: 10, gamma_above: 10, d: 0.5, h: 20}, expect: 1606.215 kPa,
         why: 0.75 × 0.26 × (34.6 × 5 + 64 × 0.63 × 200)}
      - {inputs: {phi: 31, gamma_base: 10, gamma_above: 10, d: 2.4, h: 12}, expect: 1242.774 kPa,
         why: 0.75 × 0.235 × (34.6 × 24 + 64 × 0.81 × 120)}
      - {inputs: {phi: 22, gamma_base: 10, gamma_above: 10, d: 1, h: 10}, expect: out_of_range}

  7.2.10/capacity:
    base:
      foundations:
        - {id: F1, type: piles, depth: 2, load: 1600, moment_x: 0, moment_y: 0, cap_support: column,
           piles: {type: bored, bearing: friction, shape: round, diameter: 0.8, length: 8, tip_depth: 10, count: 4,
           spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 2}], downdrag_depth: 0, load: 400,
           weight: 20, capacity: 1000, capacity_method: calculation, reliability_factor: 1.4, load_tests: [],
           concreting: dry}}
    examples:
      - {expect: pass, limit: 1495.5167 kN, why: 1802.74 × 0.50265 + 2.5133 × 234.5}
      - {set: {'soils[1].friction_angle': 35, 'soils[1].uls_friction_angle': 31}, expect: pass, limit: 1495.5167 kN,
         why: the angle for bearing capacity is the one that counts}
      - {set: {'soils[2]': {id: weak, type: peat}, 'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom:
         12}, {soil: weak, bottom: 50}]}, expect: manual, why: peat within 3 × 0.8 m}
      - {set: {'foundations[0].piles.capacity': 1500}, expect: fail, limit: 1495.5167 kN,
         why: 1802.74 × 0.50265 + 2.5133 × 234.5}
      - {set: {'foundations[0].piles.shape': square, 'foundations[0].piles.concreting': slurry, 'soils[1]': {id: tip,
         type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7, saturation: 0.9},
         'foundations[0].piles.capacity': 1315.2}, expect: pass, why: on the limit; 1050 × 0.64 + 3.2 × 0.6 × 335}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3}]}, expect: pass, limit: 1161.002 kN,
         why: 1137.24 × 0.50265 + 2.5133 × 234.5}
      - {set: {site.aquifers: [{level_depth: 11, highest_level_depth: 10}]}, expect: pass, limit: 1468.3854 kN,
         why: water at the tip; 1748.76 × 0.50265 + 2.5133 × 234.5}
      - {set: {site.aquifers: [{level_depth: 11.5, highest_level_depth: 10.5}]}, expect: pass, limit: 1495.5167 kN,
         why: 1802.74 × 0.50265 + 2.5133 × 234.5}
      - {set: {site.aquifers: [{level_depth: 0, highest_level_depth: -1}]}, expect: pass, limit: 1029.2662 kN,
         why: open water; 875.16 × 0.50265 + 2.5133 × 234.5}
      - {set: {site.aquifers: [{level_depth: 9, highest_level_depth: 8}], boreholes: [{id: B1, depth: 20,
         water_depth: 4, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}]}, expect: pass,
         limit: 1204.9139 kN, why: the logged level is higher; 1224.6 × 0.50265 + 2.5133 × 234.5}
      - {set: {'soils[1].friction_angle': 39}, expect: pass, limit: 2599.9821 kN,
         why: held to table 7.2; 4000 × 0.50265 + 2.5133 × 234.5}
      - {set: {'soils[1].friction_angle': 39, 'soils[1].density': dense}, expect: pass, limit: 3936.7172 kN,
         why: the gain raises that ceiling; 6400 × 0.50265 + 2.5133 × 286.37}
      - {set: {'foundations[0].piles.concreting': slurry}, expect: pass, limit: 1411.322 kN,
         why: 1802.74 × 0.50265 + 2.5133 × 201}
      - {set: {'foundations[0].piles.concreting': permanent_casing}, expect: manual}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7,
         saturation: 0.85}}, expect: pass, limit: 1055.0725 kN, why: 1050 × 0.50265 + 2.5133 × 209.8}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7,
         saturation: 0.84}}, expect: fail, limit: 844.05798 kN, why: 0.8 × (1050 × 0.50265 + 2.5133 × 209.8)}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.85,
         saturation: 0.9}, structure.kind: bridge}, expect: fail, limit: 949.51496 kN,
         why: 840 × 0.50265 + 2.5133 × 209.8}
      - {set: {'foundations[0].piles.tip_depth': 8, 'foundations[0].piles.length': 6}, expect: pass,
         limit: 1125.4208 kN, why: 1510.95 × 0.50265 + 2.5133 × 145.6}
      - {set: {'foundations[0].piles.tip_depth': 7.9, 'foundations[0].piles.length': 5.9}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 9}, {soil: tip,
         bottom: 20}]}]}, expect: pass, limit: 1495.6267 kN,
         why: one soil logged as two layers; 1802.74 × 0.50265 + 2.5133 × 234.544}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}]}, expect: fail, limit: 689.64242 kN,
         why: B2; 700 × 0.50265 + 2.5133 × 134.4}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: pass, limit: 1495.5167 kN,
         why: 1802.74 × 0.50265 + 2.5133 × 234.5}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 99, layers: [{soil: top, bottom: 5},
         {soil: tip, bottom: 20}]}]}, expect: pass, limit: 1398.6431 kN,
         why: h from the natural relief; 1669.51 × 0.50265 + 2.5133 × 222.6}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 949}, expect: pass,
         why: 'h from the floor, 1077.84 × 0.50265 + 2.5133 × 162.4'}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 950}, expect: manual}
      - {set: {'soils[1].type': gravel, 'soils[1].side_friction': 70}, expect: manual}
      - {set: {'foundations[0].piles.type': injected}, expect: manual}
      - {set: {'foundations[0].piles.type': shell}, expect: manual}
      - {set: {'soils[1].friction_angle': null}, expect: missing}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  7.2.12/core:
    examples:
      - {set: {'foundations[0].piles.type': shell}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.type': shell, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: not_applicable}

  7.2.13/uplift:
    examples:
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404, 'foundations[0].piles.type': bored,
         'foundations[0].piles.driving': null, 'foundations[0].piles.shape': round,
         'foundations[0].piles.diameter': 0.8, 'foundations[0].piles.concreting': dry}, expect: manual}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}

  7.2.14/tests:
    examples:
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'soils[0].liquidity_index': 0.61}, expect: fail}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'soils[0].liquidity_index': 0.61, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: pass}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'soils[0].liquidity_index': 0.61, 'foundations[0].piles.capacity_method': load_tests}, expect: fail}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}],
         'soils[0].liquidity_index': 0.61, 'foundations[0].piles.load_tests': [900]}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}], 'soils[0].liquidity_index': 0.61},
         expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 8, layers: [{soil: top, bottom: 8}]}]}, expect: manual}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 8, layers: [{soil: top, bottom: 8}]}],
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}

  7.2.15/settlement:
    examples:
      - {set: {'foundations[0].piles.tip_depth': 42.1, 'foundations[0].piles.length': 40.1}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 42, 'foundations[0].piles.length': 40}, expect: not_applicable}
