examples_of:
  8.8/rigid:
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.spliced': false}, expect: not_applicable}
      - {set: {'foundations[0].piles.spliced': true, 'foundations[0].piles.cap_joint': rigid}, expect: pass}
      - {set: {'foundations[0].piles.spliced': true, 'foundations[0].piles.cap_joint': held}, expect: fail}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404,
         'foundations[0].piles.cap_joint': slipping}, expect: fail}

  8.8/hinged:
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.cap_joint': held}, expect: manual}
      - {set: {'foundations[0].piles.cap_joint': rigid}, expect: not_applicable}

  8.9/anchorage:
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.cap_joint': rigid}, expect: manual}
      - {set: {'foundations[0].piles.cap_joint': held}, expect: not_applicable}

  8.13/spacing:
    examples:
      - {expect: pass, limit: 0.9 m, actual: 2 m}
      - {set: {'foundations[0].piles.layout': null, 'foundations[0].piles.spacing': 0.9}, expect: pass, limit: 0.9 m,
         actual: 0.9 m}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 0.8}]},
         expect: fail, limit: 0.9 m, actual: 0.8 m, why: 'the plan, not the typed spacing'}
      - {set: {'foundations[0].piles.count': 2, 'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 3, y: 0}]},
         expect: pass, limit: 0.9 m, actual: 3 m}
      - {set: {'foundations[0].piles.layout': null, 'foundations[0].piles.count': 2}, expect: pass, limit: 0.9 m,
         actual: 2 m}
      - {set: {'foundations[0].piles.count': 5}, expect: manual}
      - {set: {'foundations[0].piles.count': 5, 'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 0.9, y: 0}]},
         expect: manual}
      - {set: {'foundations[0].piles.count': 5, 'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 0.8, y: 0}]},
         expect: fail, limit: 0.9 m, actual: 0.8 m}
      - {set: {'foundations[0].piles.bearing': end}, expect: pass, limit: 0.45 m, actual: 2 m}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20}, expect: pass, limit: 0.45 m,
         actual: 2 m}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: pass, limit: 0.9 m,
         actual: 2 m}
      - {set: {boreholes: []}, expect: pass, limit: 0.9 m, actual: 2 m}
      - {set: {boreholes: null}, expect: pass, limit: 0.9 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: pass, limit: 1.8 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': shell}, expect: pass, limit: 1.3 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 2.4,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.tip_depth': 22,
         'foundations[0].piles.length': 20}, expect: fail, limit: 3.6 m, actual: 2 m, why: 1.5 d is more than d + 1 m}
      - {set: {'foundations[0].piles.type': injected}, expect: pass, limit: 0.9 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6}, expect: fail,
         limit: 2.6 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6, 'soils[1]': {id: tip,
         type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7, saturation: 0.9,
         consistency: semi_hard}}, expect: fail, limit: 2.1 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6, 'soils[1]': {id: tip,
         type: clay, unit_weight: 20, liquidity_index: -0.1, void_ratio: 0.7, saturation: 0.9, consistency: hard}},
         expect: fail, limit: 2.1 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6, 'soils[1]': {id: tip,
         type: clay, unit_weight: 20, liquidity_index: 0.4, void_ratio: 0.7, saturation: 0.9, consistency: stiff}},
         expect: fail, limit: 2.6 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'foundations[0].piles.base_diameter': 1.6, boreholes: [{id: B1,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2, depth: 20,
         layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}], 'soils[1]': {id: tip, type: clay,
         unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.7, saturation: 0.9, consistency: semi_hard},
         'soils[0].consistency': stiff}, expect: fail, limit: 2.6 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': screw, 'foundations[0].piles.blade_diameter': 0.8}, expect: pass,
         limit: 1.8 m, actual: 2 m}
      - {set: {'foundations[0].piles.type': spiral}, expect: manual}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': null,
         'foundations[0].piles.spacing': null}, expect: not_applicable}
      - {set: {'foundations[0].piles.count': 1, 'foundations[0].piles.layout': [{x: 0, y: 0}],
         'foundations[0].piles.spacing': null}, expect: not_applicable}

  8.14/embedment:
    examples:
      - {expect: pass, limit: 1 m, actual: 4 m}
      - {set: {'foundations[0].piles.tip_depth': 7, 'foundations[0].piles.length': 5}, expect: pass, limit: 1 m,
         actual: 1 m}
      - {set: {'foundations[0].piles.tip_depth': 6.9, 'foundations[0].piles.length': 4.9}, expect: warn, limit: 1 m,
         actual: 0.9 m}
      - {set: {'foundations[0].piles.tip_depth': 6.5, 'foundations[0].piles.length': 4.5, 'soils[1].type': gravel},
         expect: pass, limit: 0.5 m, actual: 0.5 m}
      - {set: {'foundations[0].piles.tip_depth': 6.5, 'foundations[0].piles.length': 4.5,
         'soils[1].type': sand_gravelly}, expect: pass, limit: 0.5 m, actual: 0.5 m}
      - {set: {'foundations[0].piles.tip_depth': 6.5, 'foundations[0].piles.length': 4.5,
         'soils[1].type': sand_coarse}, expect: pass, limit: 0.5 m, actual: 0.5 m}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.1, void_ratio: 0.7,
         saturation: 0.9}}, expect: pass, limit: 0.5 m, actual: 4 m}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.11, void_ratio: 0.7,
         saturation: 0.9}}, expect: pass, limit: 1 m, actual: 4 m}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 9.5}, {soil: tip, bottom: 20}]}]}, expect: warn, limit: 1 m,
         actual: 0.5 m}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 99, layers: [{soil: top, bottom: 6},
         {soil: tip, bottom: 20}]}]}, expect: pass, limit: 1 m, actual: 3 m}
      - {set: {'foundations[0].piles.tip_depth': 4, 'foundations[0].piles.length': 2}, expect: pass, limit: 1 m,
         actual: 2 m}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: pass, limit: 1 m,
         actual: 4 m}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}

  8.14/tip_soil:
    examples:
      - {expect: pass}
      - {set: {'soils[1].density': loose}, expect: warn}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}], 'soils[0].liquidity_index': 0.61},
         expect: warn}
      - {set: {'soils[1]': {id: tip, type: peat}}, expect: warn}
      - {set: {'soils[1]': {id: tip, type: mud}}, expect: warn}
      - {set: {'soils[1]': {id: tip, type: fill}}, expect: warn}
      - {set: {'soils[1]': {id: tip, type: topsoil}}, expect: warn}

  8.14/weak_soil_tests:
    examples:
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}
      - {set: {'soils[1].density': loose}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].density': loose}, expect: fail}
      - {set: {'foundations[0].piles.type': injected, boreholes: [{id: B1, depth: 20, layers: [{soil: top,
         bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip,
         bottom: 20}]}], 'soils[0].liquidity_index': 0.61}, expect: fail}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry, 'soils[1].density': loose,
         'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]}, expect: pass}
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

  8.14/control_tests:
    examples:
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: manual}
      - {set: {'foundations[0].piles.type': injected}, expect: manual}
      - {expect: not_applicable}

  8.15/distance:
    examples:
      - {set: {'foundations[0].piles.type': jacked}, expect: manual}
      - {expect: not_applicable}
