examples_of:
  fracture_factor:
    examples:
      - {inputs: {RQD: 10}, expect: 0.22}
      - {inputs: {RQD: 37.5}, expect: 0.27}
      - {inputs: {RQD: 50}, expect: 0.32}
      - {inputs: {RQD: 75}, expect: 0.6}
      - {inputs: {RQD: 82.5}, expect: 0.8}
      - {inputs: {RQD: 95}, expect: 1}

  end_bearing_capacity:
    examples:
      - {inputs: {R: 6000, A: 0.5}, expect: 3000 kN}

  rock_mass_resistance:
    examples:
      - {inputs: {Rc: 14, RQD: 75}, expect: 6000 kPa, why: 14000 × 0.6 / 1.4}

  rock_tip_resistance:
    examples:
      - {inputs: {Rc: 14, RQD: 75, ld: 0.49, d: 1}, expect: 6000 kPa, why: too short a socket}
      - {inputs: {Rc: 14, RQD: 75, ld: 0.5, d: 1}, expect: 7200 kPa, why: 6000 × 1.2}
      - {inputs: {Rc: 14, RQD: 75, ld: 6, d: 1}, expect: 18000 kPa, why: the gain stops at 3}
      - {inputs: {Rc: 70, RQD: 75, ld: 0, d: 1}, expect: 20000 kPa, why: 30000 is held}

  socket_in_any_rock:
    examples:
      - {inputs: {}, expect: [false, true]}

  7.2.1/capacity:
    base:
      foundations:
        - {id: F1, type: piles, depth: 2, load: 1600, moment_x: 0, moment_y: 0, cap_support: column,
           piles: {type: bored, bearing: friction, shape: round, diameter: 0.8, length: 20, tip_depth: 22, count: 4,
           spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 2}], downdrag_depth: 0, load: 400,
           weight: 20, capacity: 3000, capacity_method: calculation, reliability_factor: 1.4, load_tests: [],
           concreting: dry}}
    examples:
      - {expect: pass, limit: 6031.8579 kN, why: 6000 × (1 + 0.4 × 2 / 0.8) × 0.50265}
      - {set: {'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom: 20}, {soil: rock, bottom: 24.3},
         {soil: tip, bottom: 50}]}, expect: manual, why: the rock ends within 3 × 0.8 m}
      - {set: {'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom: 20}, {soil: rock, bottom: 24.5},
         {soil: tip, bottom: 50}]}, expect: pass}
      - {set: {'foundations[0].piles.capacity': 6032}, expect: fail}
      - {set: {'soils[2].type': dolomite}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': chalk}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': marl}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': gypsum}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': anhydrite}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': rock_salt}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].type': rock}, expect: pass, limit: 6031.8579 kN}
      - {set: {'soils[2].compressive_strength': 1.4, 'foundations[0].piles.capacity': 603}, expect: pass}
      - {set: {'soils[2].compressive_strength': 1.4, 'foundations[0].piles.capacity': 604}, expect: manual}
      - {set: {'soils[2].compressive_strength': 1.4, 'foundations[0].piles.capacity': 2157}, expect: manual,
         why: (7.14) at 32° gives 2157.6 kN}
      - {set: {'soils[2].compressive_strength': 1.4, 'foundations[0].piles.capacity': 2158}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 1}, {soil: rock, bottom: 20}]}],
         'foundations[0].piles.tip_depth': 3, 'foundations[0].piles.length': 1, 'soils[2].compressive_strength': 1.4,
         'foundations[0].piles.capacity': 500}, expect: manual,
         why: the bound takes a depth of at least 4 d and gives 500.5 kN}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 1}, {soil: rock, bottom: 20}]}],
         'foundations[0].piles.tip_depth': 3, 'foundations[0].piles.length': 1, 'soils[2].compressive_strength': 1.4,
         'foundations[0].piles.capacity': 501}, expect: fail}
      - {set: {soils: [{id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8,
         saturation: 0.9}, {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31},
         {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}, {id: marl, type: marl,
         unit_weight: 21}], boreholes: [{id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 19},
         {soil: marl, bottom: 20}, {soil: rock, bottom: 50}]}], 'foundations[0].piles.capacity': 6031}, expect: pass}
      - {set: {soils: [{id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8,
         saturation: 0.9}, {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31},
         {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}, {id: marl, type: marl,
         unit_weight: 21}], boreholes: [{id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 19},
         {soil: marl, bottom: 20}, {soil: rock, bottom: 50}]}], 'foundations[0].piles.capacity': 7539},
         expect: manual, why: 'with the marl, 6000 × 2.5 × 0.50265'}
      - {set: {soils: [{id: top, type: loam, unit_weight: 19, liquidity_index: 0.5, void_ratio: 0.8,
         saturation: 0.9}, {id: tip, type: sand_medium, density: medium, unit_weight: 20, friction_angle: 31},
         {id: rock, type: limestone, unit_weight: 23, compressive_strength: 14, rqd: 75}, {id: marl, type: marl,
         unit_weight: 21}], boreholes: [{id: B1, depth: 50, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 19},
         {soil: marl, bottom: 20}, {soil: rock, bottom: 50}]}], 'foundations[0].piles.capacity': 7540}, expect: fail}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, 'foundations[0].piles.capacity': 540}, expect: pass, why: 6000 × 0.09}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, 'foundations[0].piles.capacity': 541}, expect: manual}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, 'foundations[0].piles.capacity': 1800}, expect: manual}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, 'foundations[0].piles.capacity': 1801}, expect: fail}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}],
         'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.length': 8,
         'foundations[0].piles.capacity': 1801}, expect: fail, why: rock at one borehole}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
         'foundations[0].piles.diameter': 0.3, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}],
         'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.length': 8,
         'foundations[0].piles.capacity': 540}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 50, layers: [{soil: top, bottom: 20}, {soil: rock, bottom: 50}]}, {id: B2,
         depth: 50, layers: [{soil: top, bottom: 22}, {soil: rock, bottom: 50}]}],
         'foundations[0].piles.capacity': 5000}, expect: fail, why: no socket at B2}
      - {set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.length': 8,
         'foundations[0].piles.bearing': end}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.length': 8}, expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}
      - {set: {'soils[2].rqd': null}, expect: missing}

  7.2.3/tests:
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: fail}
      - {set: {'foundations[0].piles.bearing': end}, expect: fail}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20,
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20,
         'foundations[0].piles.capacity_method': load_tests}, expect: fail}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20,
         'foundations[0].piles.load_tests': [900]}, expect: fail}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20,
         structure.consequence_class: KS-1}, expect: not_applicable}

  7.2.3/weathered:
    examples:
      - {set: {structure.consequence_class: KS-1, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]},
         expect: manual}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-1, boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}],
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}
