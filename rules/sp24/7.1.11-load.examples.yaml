examples_of:
  method_factor:
    examples:
      - {inputs: {method: load_tests}, expect: 1.2}
      - {inputs: {method: cpt}, expect: 1.25}
      - {inputs: {method: cpt_sleeve}, expect: 1.25}
      - {inputs: {method: calculation}, expect: 1.4}
      - {inputs: {method: other_tests}, expect: out_of_range}

  group_factor:
    examples:
      - {inputs: {n: 5, method: calculation}, expect: 1.75}
      - {inputs: {n: 5, method: cpt}, expect: 1.6}
      - {inputs: {n: 6, method: other_tests}, expect: 1.65}
      - {inputs: {n: 10, method: load_tests}, expect: 1.5}
      - {inputs: {n: 11, method: calculation}, expect: 1.55}
      - {inputs: {n: 20, method: cpt_sleeve}, expect: 1.4}
      - {inputs: {n: 21, method: calculation}, expect: 1.4}
      - {inputs: {n: 21, method: load_tests}, expect: 1.25}

  allowed_pile_load:
    examples:
      - {inputs: {Fd: 700, gamma_cg: 1.4}, expect: 500 kN}

  factored_load:
    examples:
      - {inputs: {N: 400, G: 20, gamma_n: 1.1}, expect: 462 kN, why: 1.1 × 420}
      - {inputs: {N: 400, G: 20, gamma_n: 0.8}, expect: 420 kN, why: never below 1}

  other_tests_factor:
    examples:
      - {inputs: {}, expect: [1.4, 1.25]}

  moment_pile_load:
    examples:
      - {inputs: {Mx: 100, My: -200, x: [0, 2, 0, 2], y: [0, 0, 2, 2]}, expect: 75 kN, why: 100 / 4 + 200 / 4}
      - {inputs: {Mx: 0, My: 200, x: [0, 2, 4], y: [1, 1, 1]}, expect: 50 kN, why: a row along x; 200 × 2 / 8}
      - {inputs: {Mx: 280, My: 0, x: [1, 1, 1], y: [0, 1, 5]}, expect: 60 kN, why: a row along y; 280 × 3 / 14}
      - {inputs: {Mx: 100, My: 0, x: [0, 0], y: [0, 1]}, expect: 100 kN, why: 100 × 0.5 / 0.5}
      - {inputs: {Mx: 0, My: 100, x: [0, 1], y: [0, 0]}, expect: 100 kN}
      - {inputs: {Mx: 1, My: 0, x: [0, 2], y: [0, 0]}, expect: out_of_range}
      - {inputs: {Mx: 0, My: 1, x: [0, 0], y: [0, 2]}, expect: out_of_range}
      - {inputs: {Mx: 1, My: 0, x: [0, 2], y: [0, 2]}, expect: out_of_range, why: a skew row}
      - {inputs: {Mx: 0, My: 1, x: [0, 2], y: [0, 2]}, expect: out_of_range}
      - {inputs: {Mx: 0, My: 0, x: [0], y: [0]}, expect: 0 kN}
      - {inputs: {Mx: 5, My: 0, x: [0], y: [0]}, expect: out_of_range}
      - {inputs: {Mx: 100, My: 100, x: [0, 1, 0], y: [0, 0, 1]}, expect: 200 kN,
         why: three piles are statically determinate; the corner one takes 100 / 1 + 100 / 1}

  worst_pile_load:
    examples:
      - {inputs: {N: 1600, Mx: 100, My: 200, x: [0, 2, 0, 2], y: [0, 0, 2, 2]}, expect: 475 kN, why: 400 + 25 + 50}
      - {inputs: {N: 900, Mx: 300, My: 100, x: [0, 2, 0], y: [0, 0, 3]}, expect: 450 kN,
         why: 'by statics, 300 + 300 / 3 + 100 / 2'}

  7.1.11/factor:
    examples:
      - {expect: pass, limit: '1.4'}
      - {set: {'foundations[0].piles.reliability_factor': 1.39}, expect: fail, limit: '1.4'}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: pass, limit: '1.2'}
      - {set: {'foundations[0].piles.capacity_method': cpt}, expect: pass, limit: '1.25'}
      - {set: {'foundations[0].piles.capacity_method': other_tests}, expect: pass}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.reliability_factor': 1.25},
         expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.reliability_factor': 1.24},
         expect: fail}
      - {set: {structure.kind: bridge}, expect: pass, limit: '1.4'}
      - {set: {structure.kind: bridge, 'foundations[0].piles.capacity_method': other_tests}, expect: pass,
         limit: '1.4'}
      - {set: {structure.kind: bridge, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: pass, limit: '1.25'}
      - {set: {structure.kind: bridge, 'foundations[0].cap_support': none}, expect: fail, limit: '1.75'}
      - {set: {structure.kind: hydraulic, 'foundations[0].cap_support': none,
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]}, expect: fail,
         limit: '1.6'}
      - {set: {structure.kind: hydraulic, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: pass, limit: '1.2'}
      - {set: {structure.kind: bridge, 'soils[0].modulus': 5}, expect: fail, limit: '1.75',
         why: the log denies the label of the cap}
      - {set: {structure.kind: bridge, 'soils[0].modulus': 5.1}, expect: pass, limit: '1.4'}
      - {set: {structure.kind: bridge, 'soils[0]': {id: top, type: peat}}, expect: fail, limit: '1.75'}
      - {set: {structure.kind: bridge, 'soils[0]': {id: top, type: mud}}, expect: fail, limit: '1.75'}
      - {set: {structure.kind: bridge, 'soils[0].modulus': 5, 'foundations[0].depth': 6,
         'foundations[0].piles.length': 4}, expect: pass, why: the cap is on the sand}
      - {set: {'foundations[0].cap_support': none}, expect: pass, limit: '1.4', why: a building}
      - {set: {structure.kind: bridge, 'foundations[0].cap_support': none, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20}, expect: pass, limit: '1.4', why: end-bearing}
      - {set: {structure.kind: bridge, 'foundations[0].cap_support': none, boreholes: [{id: B1, depth: 20,
         layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top,
         bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: fail, limit: '1.75'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 600, 'foundations[0].piles.load': 600},
         expect: pass, limit: '1.4'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 601, 'foundations[0].piles.load': 601},
         expect: fail, limit: '1.6'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 601, 'foundations[0].piles.load': 601,
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]}, expect: pass,
         limit: '1.4'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 601, 'foundations[0].piles.load': 601,
         'foundations[0].piles.shape': round}, expect: pass, limit: '1.4'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 2600, 'foundations[0].piles.load': 2600,
         'foundations[0].piles.type': jacked}, expect: pass, limit: '1.4'}
      - {set: {'foundations[0].piles.load': 700}, expect: pass, limit: '1.4', why: four piles}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 2500, 'foundations[0].piles.load': 2500,
         'foundations[0].piles.type': bored}, expect: pass, limit: '1.4'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 2501, 'foundations[0].piles.load': 2501,
         'foundations[0].piles.type': bored}, expect: fail, limit: '1.6'}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 2501, 'foundations[0].piles.load': 2501,
         'foundations[0].piles.type': injected}, expect: fail, limit: '1.6'}

  7.1.11/load:
    examples:
      - {expect: pass, actual: 420 kN, limit: 500 kN, why: 700 / 1.4}
      - {set: {'foundations[0].load': 1920, 'foundations[0].piles.load': 480}, expect: pass}
      - {set: {'foundations[0].load': 1924, 'foundations[0].piles.load': 481}, expect: fail}
      - {set: {'foundations[0].piles.load': 481}, expect: fail}
      - {set: {'foundations[0].load': 1924, 'foundations[0].piles.layout': null}, expect: fail, actual: 501 kN,
         why: the mean}
      - {set: {structure.importance_factor: 1.2}, expect: fail, actual: 504 kN}
      - {set: {'foundations[0].load': 2160, 'foundations[0].piles.load': 540, 'foundations[0].piles.capacity': 1000},
         expect: fail, limit: 544.28571 kN, why: the tables give 762}
      - {set: {'foundations[0].load': 2096, 'foundations[0].piles.load': 524, 'foundations[0].piles.capacity': 1000},
         expect: pass, limit: 544.28571 kN}
      - {set: {'foundations[0].piles.capacity': 1000, 'foundations[0].load': 2097.142857142857,
         'foundations[0].piles.weight': 20}, expect: pass, why: on the limit that the tables give}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}]}, expect: fail, limit: 261 kN,
         why: B2 gives 1500 × 0.09 + 1.2 × 192 = 365.4}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900],
         'foundations[0].load': 2800, 'foundations[0].piles.load': 700, 'foundations[0].piles.capacity': 1000},
         expect: pass, limit: 750 kN, why: 'the test, not the tables'}
      - {set: {'foundations[0].piles.load_tests': [560]}, expect: fail, limit: 400 kN}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200}, expect: pass, actual: 495 kN}
      - {set: {'foundations[0].moment_y': 720}, expect: manual, why: 20 % over}
      - {set: {'foundations[0].moment_x': 400}, expect: manual}
      - {set: {'foundations[0].moment_y': 724}, expect: fail, actual: 601 kN}
      - {set: {'foundations[0].load': 1924, 'foundations[0].piles.load': 481, 'foundations[0].moment_x': 1},
         expect: fail, why: the mean is over too}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 400, 'foundations[0].piles.load': 490,
         'foundations[0].moment_x': 10}, expect: fail, why: a single pile is no edge pile}
      - {set: {'foundations[0].piles.count': 2, 'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 2, y: 0}],
         'foundations[0].load': 800, 'foundations[0].moment_y': 200}, expect: manual}
      - {set: {'foundations[0].load': 1924, 'foundations[0].piles.load': 481, 'foundations[0].type': piled_raft},
         expect: manual}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].load': 5000}, expect: pass, actual: 420 kN,
         why: the raft takes a share}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900],
         'foundations[0].piles.downdrag_depth': 2.1}, expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 2}, expect: pass}
      - {set: {'foundations[0].load': 1924, 'foundations[0].piles.load': 481,
         'foundations[0].piles.downdrag_depth': 4}, expect: fail}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 400}, expect: pass}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404}, expect: manual, why: 100 − 101}
      - {set: {'foundations[0].piles.count': 5}, expect: manual, why: four in the plan}
      - {set: {'foundations[0].piles.capacity_method': other_tests}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].piles.load_tests': [900]},
         expect: pass}
      - {set: {'foundations[0].piles.capacity_method': other_tests, 'foundations[0].load': 2164,
         'foundations[0].piles.load': 541}, expect: fail}
      - {set: {'soils[2]': {id: fill, type: fill}, 'soils[0]': {id: top, type: peat, side_friction: 5},
         'boreholes[0].layers': [{soil: fill, bottom: 2}, {soil: top, bottom: 2.31}, {soil: tip, bottom: 50}]},
         expect: manual, why: over 0.3 m of peat under fill}
      - {set: {'soils[2]': {id: fill, type: fill}, 'soils[0]': {id: top, type: peat, side_friction: 5},
         'boreholes[0].layers': [{soil: fill, bottom: 1}, {soil: top, bottom: 2.3}, {soil: tip, bottom: 50}]}, expect:
         pass, why: only 0.3 m of it is along the pile}
      - {set: {'soils[2]': {id: fill, type: fill}, 'soils[0]': {id: top, type: peat, side_friction: 5},
         'boreholes[0].layers': [{soil: top, bottom: 4}, {soil: tip, bottom: 50}]}, expect: pass,
         why: nothing loads the peat}
      - {set: {'soils[2]': {id: fill, type: fill}, 'soils[0]': {id: top, type: peat, side_friction: 5},
         'boreholes[0].layers': [{soil: top, bottom: 4}, {soil: tip, bottom: 50}], site.elevation: 100.5,
         'boreholes[0].elevation': 100}, expect: manual}
      - {set: {'soils[0].liquidity_index': 0.7, site.elevation: 101.05, 'boreholes[0].elevation': 100,
         'foundations[0].piles.capacity': 600, 'boreholes[0].layers': [{soil: top, bottom: 3}, {soil: tip, bottom:
         50}]}, expect: manual, why: soft loam under new fill}
      - {set: {'soils[0].liquidity_index': 0.7, site.elevation: 101, 'boreholes[0].elevation': 100,
         'foundations[0].piles.capacity': 600, 'boreholes[0].layers': [{soil: top, bottom: 3}, {soil: tip, bottom:
         50}]}, expect: pass}
      - {set: {site.elevation: 101.5, 'boreholes[0].elevation': 100, 'boreholes[0].layers': [{soil: top, bottom: 3},
         {soil: tip, bottom: 50}]}, expect: pass, why: no weak soil}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: manual, why: no test is listed}
      - {set: {'foundations[0].piles.capacity_method': cpt}, expect: pass, why: the tables carry it too}
      - {set: {'foundations[0].piles.capacity_method': cpt_sleeve, 'foundations[0].load': 2400,
         'foundations[0].piles.load': 600, 'foundations[0].piles.capacity': 1000}, expect: manual,
         why: 620 is over 762 / 1.25}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].load': 2400, 'foundations[0].piles.load':
         600, 'foundations[0].piles.capacity': 1000, 'foundations[0].piles.capacity_from_cpt': 775}, expect: pass,
         limit: 620 kN}
      - {set: {'foundations[0].piles.capacity_method': cpt_sleeve, 'foundations[0].load': 2400,
         'foundations[0].piles.load': 600, 'foundations[0].piles.capacity': 1000,
         'foundations[0].piles.capacity_from_cpt': 774}, expect: fail}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].load': 2400,
         'foundations[0].piles.load': 600, 'foundations[0].piles.capacity': 1000, 'foundations[0].piles.load_tests':
         [744, 900, 1000, 1100, 1200, 1300]}, expect: pass, why: 744 / 1.2 = 620}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].load': 2400,
         'foundations[0].piles.load': 600, 'foundations[0].piles.capacity': 1000, 'foundations[0].piles.load_tests':
         [743, 900, 1000, 1100, 1200, 1300]}, expect: manual}
      - {set: {'foundations[0].piles.type': screw}, expect: manual}
      - {set: {'foundations[0].piles.weight': null}, expect: missing}
      - {set: {site.permafrost: true}, expect: not_applicable}
      - {set: {structure.kind: machine_foundation}, expect: not_applicable}
      - {set: {'foundations[0].type': raft, 'foundations[0].piles': null}, expect: not_applicable}

  7.1.12/pile_load:
    examples:
      - {expect: pass, actual: 400 kN}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200}, expect: fail, actual: 475 kN}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200,
         'foundations[0].piles.load_distribution': analysis, 'foundations[0].piles.load': 475}, expect: pass}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200,
         'foundations[0].piles.load_distribution': analysis}, expect: manual}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200,
         'foundations[0].piles.load_distribution': analysis, 'foundations[0].piles.load': 399}, expect: fail}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200,
         'foundations[0].piles.load_distribution': uniform}, expect: fail}
      - {set: {'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200, 'foundations[0].piles.layout': null},
         expect: missing}
      - {set: {'foundations[0].piles.layout': null}, expect: pass}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 400, 'foundations[0].piles.load': 400},
         expect: pass}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 400, 'foundations[0].piles.load': 400,
         'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200}, expect: manual}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null, 'foundations[0].load': 400, 'foundations[0].piles.load': 399,
         'foundations[0].moment_x': 100, 'foundations[0].moment_y': 200}, expect: fail}
      - {set: {'foundations[0].piles.count': 2, 'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 2, y: 0}],
         'foundations[0].load': 600, 'foundations[0].moment_y': 200}, expect: pass, actual: 400 kN}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}
