examples_of:
  friction_pile_capacity:
    examples:
      - {inputs: {gamma_c: 0.8, gamma_R: 1.1, R: 4000, A: 0.1, u: 1.2, gamma_f: [0.5, 1], f: [20, 50], h: [1, 4]},
         expect: 553.6 kN, why: 0.8 × (1.1 × 4000 × 0.1 + 1.2 × (0.5 × 20 × 1 + 50 × 4))}

  7.2.4/capacity:
    examples:
      - {expect: pass, limit: 762 kN, why: 'loam 2 × (20 + 24), sand 2 × (60 + 63.5); 4000 × 0.09 + 1.2 × 335'}
      - {set: {'foundations[0].piles.capacity': 762}, expect: pass, limit: 762 kN, why: 4000 × 0.09 + 1.2 × 335}
      - {set: {'foundations[0].piles.capacity': 763}, expect: fail, limit: 762 kN, why: 4000 × 0.09 + 1.2 × 335}
      - {set: {'foundations[0].piles.shape': round}, expect: fail, limit: 598.4734 kN,
         why: 4000 × 0.070686 + 0.94248 × 335}
      - {set: {'foundations[0].piles.length': 6}, expect: pass, limit: 714 kN,
         why: the head is below the cap; 4000 × 0.09 + 1.2 × 295}
      - {set: {'foundations[0].piles.tip_depth': 10.1, 'foundations[0].piles.length': 8.1}, expect: pass,
         limit: 770.64933 kN, why: three sublayers in the sand; 4008 × 0.09 + 1.2 × 341.608}
      - {set: {'foundations[0].piles.tip_depth': 6, 'foundations[0].piles.length': 4}, expect: fail, limit: 425.1 kN,
         why: on the boundary the lower soil bears; 3550 × 0.09 + 1.2 × 88}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}]}, expect: fail, limit: 365.4 kN,
         why: B2; 1500 × 0.09 + 1.2 × 192}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 6}, {soil: rock, bottom: 20}]}]}, expect: pass, limit: 762 kN,
         why: B2 is left to 7.2.1; 4000 × 0.09 + 1.2 × 335}
      - {set: {'soils[1].type': sand_coarse}, expect: pass, limit: 1095 kN, why: 7700 × 0.09 + 1.2 × 335}
      - {set: {'soils[1].type': sand_fine}, expect: fail, limit: 550.8 kN, why: 2600 × 0.09 + 1.2 × 264}
      - {set: {'soils[1].type': sand_silty}, expect: fail, limit: 397.8 kN, why: 1500 × 0.09 + 1.2 × 219}
      - {set: {'soils[1].type': sand_gravelly, 'soils[1].side_friction': 70}, expect: pass, limit: 1386.6 kN,
         why: 10500 × 0.09 + 1.2 × 368}
      - {set: {'soils[1].type': sand_gravelly}, expect: manual}
      - {set: {'soils[0]': {id: top, type: peat, side_friction: 30}}, expect: fail, limit: 680.4 kN,
         why: 360 + 1.2 × (4 × 5 + 247)}
      - {set: {'soils[0]': {id: top, type: mud, side_friction: 30}}, expect: fail, limit: 680.4 kN}
      - {set: {'soils[0]': {id: top, type: peat, side_friction: 0}}, expect: fail, limit: 656.4 kN}
      - {set: {'soils[0].liquidity_index': 1.05, 'soils[0].side_friction': 30}, expect: fail, limit: 682.8 kN,
         why: 360 + 1.2 × (2 × 5 + 2 × 6 + 247)}
      - {set: {'soils[0]': {id: top, type: sand_silty, density: loose, side_friction: 35}}, expect: pass,
         limit: 786 kN, why: 360 + 1.2 × (2 × 25 + 2 × 29 + 247)}
      - {set: {'soils[0]': {id: top, type: sand_silty, density: loose, side_friction: 10}}, expect: pass,
         limit: 704.4 kN}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 10.9}, {soil: weak, bottom: 50}]}, expect: manual, why: peat 0.9 m under the tips}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 11}, {soil: weak, bottom: 50}]}, expect: pass, limit: 762 kN}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 10.9}, {soil: weak, bottom: 50}], 'foundations[0].piles.capacity': 402}, expect: pass,
         why: the shaft alone gives 402 kN}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 10.9}, {soil: weak, bottom: 50}], 'foundations[0].piles.capacity': 763}, expect: fail}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 11.1}, {soil: weak, bottom: 50}], 'foundations[0].piles.diameter': 0.4}, expect: manual,
         why: within 3 × 0.4 m}
      - {set: {'soils[2]': {id: weak, type: peat, side_friction: 5}, 'boreholes[0].layers': [{soil: top, bottom: 6},
         {soil: tip, bottom: 11.2}, {soil: weak, bottom: 50}], 'foundations[0].piles.diameter': 0.4}, expect: pass}
      - {set: {'soils[2]': {id: weak, type: mud}, 'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom:
         10.5}, {soil: weak, bottom: 50}]}, expect: manual}
      - {set: {'soils[2]': {id: weak, type: sand_fine, density: loose}, 'boreholes[0].layers': [{soil: top, bottom:
         6}, {soil: tip, bottom: 10.5}, {soil: weak, bottom: 50}]}, expect: manual}
      - {set: {'soils[2]': {id: weak, type: clay, liquidity_index: 0.7}, 'boreholes[0].layers': [{soil: top, bottom:
         6}, {soil: tip, bottom: 10.5}, {soil: weak, bottom: 50}]}, expect: manual}
      - {set: {'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom: 10.5}, {soil: top, bottom: 50}]},
         expect: pass, why: the loam below is not weak}
      - {set: {'boreholes[0].depth': 10.9, 'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom:
         10.9}]}, expect: manual, why: the log ends 0.9 m under the tips}
      - {set: {'boreholes[0].depth': 11, 'boreholes[0].layers': [{soil: top, bottom: 6}, {soil: tip, bottom: 11}]},
         expect: pass}
      - {set: {'soils[2]': {id: weak, type: clay, consistency: very_soft}, 'boreholes[0].layers': [{soil: top, bottom:
         6}, {soil: tip, bottom: 10.5}, {soil: weak, bottom: 50}]}, expect: manual}
      - {set: {'soils[2]': {id: weak, type: clay, consistency: liquid}, 'boreholes[0].layers': [{soil: top, bottom:
         6}, {soil: tip, bottom: 10.5}, {soil: weak, bottom: 50}]}, expect: manual}
      - {set: {'soils[1].side_friction': 200}, expect: pass, limit: 762 kN, why: ignored; 4000 × 0.09 + 1.2 × 335}
      - {set: {'soils[1].density': dense}, expect: pass, limit: 1066.92 kN, why: 6400 × 0.09 + 1.2 × 409.1}
      - {set: {'soils[1].density': dense, 'soils[1].cone_resistance': 18}, expect: pass, limit: 1210.92 kN,
         why: 8000 × 0.09 + 1.2 × 409.1}
      - {set: {'soils[1].density': dense, 'foundations[0].piles.driving': pilot_15cm}, expect: pass,
         limit: 850.92 kN, why: no gain in R; 4000 × 0.09 + 1.2 × 409.1}
      - {set: {boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 60}]}],
         'soils[1].density': dense, 'soils[1].type': sand_coarse, 'soils[1].cone_resistance': 25,
         'foundations[0].piles.tip_depth': 40, 'foundations[0].piles.length': 38}, expect: pass, limit: 6315.72 kN,
         why: 21000 is held; 20000 × 0.09 + 1.2 × 3763.1}
      - {set: {'foundations[0].piles.driving': pilot_full}, expect: fail, limit: 561 kN,
         why: 4000 × 0.09 + 1.2 × 167.5}
      - {set: {'foundations[0].piles.driving': jetted}, expect: pass, limit: 721.8 kN,
         why: 4000 × 0.09 + 1.2 × 301.5}
      - {set: {'foundations[0].piles.driving': vibrated}, expect: manual}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.6,
         saturation: 0.9}}, expect: pass, limit: 852 kN, why: 5000 × 0.09 + 1.2 × 335}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.59,
         saturation: 0.9}}, expect: pass, limit: 896.46 kN, why: 5000 × 0.09 + 1.2 × 372.05}
      - {set: {'soils[1]': {id: tip, type: loam, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.5,
         saturation: 0.9}}, expect: pass, limit: 852 kN, why: 5000 × 0.09 + 1.2 × 335}
      - {set: {'soils[1]': {id: tip, type: loam, unit_weight: 20, liquidity_index: 0.2, void_ratio: 0.49,
         saturation: 0.9}}, expect: pass, limit: 896.46 kN, why: 5000 × 0.09 + 1.2 × 372.05}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.1, void_ratio: 0.79,
         saturation: 0.9, plasticity_index: 4}}, expect: fail, limit: 397.8 kN, why: 1500 × 0.09 + 1.2 × 219}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.1, void_ratio: 0.8,
         saturation: 0.9, plasticity_index: 4}}, expect: pass, limit: 1059 kN, why: 7300 × 0.09 + 1.2 × 335}
      - {set: {'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20, liquidity_index: 0.1, void_ratio: 0.79,
         saturation: 0.9, plasticity_index: 4.1}}, expect: pass, limit: 1059 kN, why: 7300 × 0.09 + 1.2 × 335}
      - {set: {'soils[0].liquidity_index': 1}, expect: fail, limit: 682.8 kN, why: 4000 × 0.09 + 1.2 × 269}
      - {set: {'soils[0].liquidity_index': 1.05}, expect: manual}
      - {set: {'soils[0].liquidity_index': 1.05, 'soils[0].side_friction': 2}, expect: fail, limit: 666 kN,
         why: 4000 × 0.09 + 1.2 × 255}
      - {set: {'soils[0]': {id: top, type: fill, unit_weight: 17}}, expect: manual}
      - {set: {'soils[0]': {id: top, type: fill, unit_weight: 17}, 'soils[0].side_friction': 0}, expect: fail,
         limit: 656.4 kN, why: 4000 × 0.09 + 1.2 × 247}
      - {set: {'soils[0]': {id: top, type: sand_fine, density: loose}}, expect: manual}
      - {set: {'soils[1].density': loose, 'soils[1].side_friction': 10}, expect: manual}
      - {set: {'soils[1].type': gravel, 'soils[1].side_friction': 70}, expect: manual}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.61, void_ratio: 0.7,
         saturation: 0.9}}, expect: manual}
      - {set: {'foundations[0].depth': 0, 'foundations[0].piles.length': 10, boreholes: [{id: B1, depth: 20,
         layers: [{soil: top, bottom: 1}, {soil: tip, bottom: 20}]}]}, expect: pass, limit: 966.348 kN,
         why: the first row above 1 m; 4000 × 0.09 + 1.2 × 505.29}
      - {set: {'foundations[0].piles.type': jacked}, expect: pass, limit: 798 kN, why: 1.1 × 4000 × 0.09 + 1.2 × 335}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1].type': sand_silty}, expect: fail, limit: 379.86 kN,
         why: 1.1 × 1500 × 0.09 + 1.2 × 192.8}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20,
         liquidity_index: 0.1, void_ratio: 0.79, saturation: 0.9, plasticity_index: 4}}, expect: fail,
         limit: 379.86 kN, why: 1.1 × 1500 × 0.09 + 1.2 × 192.8}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1]': {id: tip, type: clay, unit_weight: 20,
         liquidity_index: 0.49, void_ratio: 0.7, saturation: 0.9}}, expect: fail, limit: 391.05 kN,
         why: 1.1 × 1590 × 0.09 + 1.2 × 194.7}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1]': {id: tip, type: clay, unit_weight: 20,
         liquidity_index: 0.5, void_ratio: 0.7, saturation: 0.9}}, expect: fail, limit: 365.4 kN,
         why: 1500 × 0.09 + 1.2 × 192}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1]': {id: tip, type: sandy_loam, unit_weight: 20,
         liquidity_index: 0.55, void_ratio: 0.7, saturation: 0.9, plasticity_index: 3}}, expect: fail,
         limit: 379.86 kN, why: 1.1 × 1500 × 0.09 + 1.2 × 192.8}
      - {set: {'foundations[0].piles.type': jacked, 'foundations[0].piles.driving': pilot_5cm}, expect: fail,
         limit: 601.2 kN, why: 4000 × 0.09 + 1.2 × 201}
      - {set: {'foundations[0].piles.type': jacked, 'soils[1].type': sand_gravelly, 'soils[1].side_friction': 70},
         expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 3, 'foundations[0].piles.length': 1,
         'foundations[0].piles.capacity': 100}, expect: pass, limit: 121.2 kN, why: 1100 × 0.09 + 1.2 × 18.5}
      - {set: {'foundations[0].piles.tip_depth': 3.9, 'foundations[0].piles.length': 1.9,
         'foundations[0].piles.capacity': 100, structure.kind: bridge}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 3.9, 'foundations[0].piles.length': 1.9,
         'foundations[0].piles.capacity': 100, structure.kind: hydraulic}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 4, 'foundations[0].piles.length': 2,
         'foundations[0].piles.capacity': 100, structure.kind: bridge}, expect: pass, limit: 160.5 kN,
         why: 1250 × 0.09 + 1.2 × 40}
      - {set: {structure.floor_depth: 0.5, 'foundations[0].piles.tip_depth': 3.4, 'foundations[0].piles.length': 1.4,
         'foundations[0].piles.capacity': 50}, expect: manual, why: 2.9 m below the floor}
      - {set: {structure.floor_depth: 0.5, 'foundations[0].piles.tip_depth': 3.5, 'foundations[0].piles.length': 1.5,
         'foundations[0].piles.capacity': 50}, expect: pass, why: 3 m below the floor}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 620}, expect: pass,
         why: 'from 3 m above the floor, 3800 × 0.09 + 1.2 × 232'}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 621}, expect: manual}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 656}, expect: manual, why: 'from ground level, 4000 × 0.09 + 1.2 × 247'}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 5,
         'foundations[0].piles.capacity': 657}, expect: fail}
      - {set: {'foundations[0].depth': 6, 'foundations[0].piles.length': 4, structure.floor_depth: 9,
         'foundations[0].piles.capacity': 599}, expect: pass, why: a floor below the cap counts as far as the cap}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 99.5, layers: [{soil: top,
         bottom: 5.5}, {soil: tip, bottom: 20}]}]}, expect: pass, limit: 747.3 kN,
         why: 'under fill, from the natural relief; 3950 × 0.09 + 1.2 × 326.5'}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 96, layers: [{soil: top, bottom: 2},
         {soil: tip, bottom: 20}]}], 'foundations[0].depth': 4, 'foundations[0].piles.length': 6}, expect: fail,
         limit: 640.2 kN, why: from 3 m below the top of the fill; 3700 × 0.09 + 1.2 × 256}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 20, elevation: 97, layers: [{soil: top, bottom: 3},
         {soil: tip, bottom: 20}]}]}, expect: manual, why: the shaft starts above the mouth}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 22, elevation: 102, layers: [{soil: top, bottom: 8},
         {soil: tip, bottom: 22}]}], 'foundations[0].piles.capacity': 762}, expect: pass}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 22, elevation: 102, layers: [{soil: top, bottom: 8},
         {soil: tip, bottom: 22}]}], 'foundations[0].piles.capacity': 804}, expect: manual,
         why: 'from the natural relief 2 m higher, 4160 × 0.09 + 1.2 × 358.8'}
      - {set: {site.elevation: 100, boreholes: [{id: B1, depth: 22, elevation: 102, layers: [{soil: top, bottom: 8},
         {soil: tip, bottom: 22}]}], 'foundations[0].piles.capacity': 805}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 8, layers: [{soil: top, bottom: 8}]}]}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 10, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 10}]}]},
         expect: manual}
      - {set: {'foundations[0].depth': 10}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 60}]}],
         'foundations[0].piles.tip_depth': 40, 'foundations[0].piles.length': 40, 'foundations[0].depth': 0},
         expect: pass, limit: 4102.8 kN, why: 6400 × 0.09 + 1.2 × 2939}
      - {set: {boreholes: [{id: B1, depth: 60, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 60}]}],
         'foundations[0].piles.tip_depth': 40, 'foundations[0].piles.length': 40.1, 'foundations[0].depth': 0},
         expect: manual}
      - {set: {'foundations[0].piles.open_ended': true}, expect: manual}
      - {set: {'foundations[0].piles.open_ended': false, 'foundations[0].piles.base_diameter': 0.3}, expect: pass,
         limit: 762 kN, why: 4000 × 0.09 + 1.2 × 335}
      - {set: {'foundations[0].piles.base_diameter': 0.6}, expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 4}, expect: manual}
      - {set: {'foundations[0].piles.type': shell}, expect: manual}
      - {set: {'soils[0].liquidity_index': null}, expect: missing}
      - {set: {boreholes: []}, expect: missing}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}
      - {set: {'foundations[0].piles.tip_depth': 22, 'foundations[0].piles.length': 20}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}

  7.2.5/tests:
    examples:
      - {expect: not_applicable}
      - {set: {'soils[1].density': loose}, expect: fail}
      - {set: {'soils[1].density': loose, 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 20, layers: [{soil: top, bottom: 14}, {soil: tip, bottom: 20}]}], 'soils[0].liquidity_index': 0.61,
         'foundations[0].piles.type': jacked}, expect: fail}
      - {set: {'soils[1]': {id: tip, type: clay, unit_weight: 20, liquidity_index: 0.6, void_ratio: 0.7,
         saturation: 0.9}}, expect: not_applicable}
      - {set: {'soils[1].density': loose, 'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 8, layers: [{soil: top, bottom: 8}]}]}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 20, layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2,
         depth: 8, layers: [{soil: top, bottom: 8}]}], 'foundations[0].piles.capacity_method': load_tests,
         'foundations[0].piles.load_tests': [900]}, expect: not_applicable}

  7.2.6/tapered:
    examples:
      - {set: {foundations: [{id: F1, type: piles, depth: 2, load: 1600, moment_x: 0, moment_y: 0,
         cap_support: column, piles: {type: driven, driving: plain, bearing: friction, shape: square, diameter: 0.3,
         length: 8, tip_depth: 10, count: 4, spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2,
         y: 2}], downdrag_depth: 0, load: 400, weight: 20, capacity: 700, capacity_method: calculation,
         reliability_factor: 1.4, load_tests: []}}, {id: F2, type: raft}]}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.driving': null,
         'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.8,
         'foundations[0].piles.concreting': dry}, expect: not_applicable}

  7.2.7/uplift:
    examples:
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404}, expect: manual}
      - {set: {'foundations[0].piles.type': shell, 'foundations[0].piles.allowed_uplift': 1}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.allowed_uplift': 0}, expect: not_applicable}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404, 'foundations[0].piles.type': bored,
         'foundations[0].piles.driving': null, 'foundations[0].piles.shape': round,
         'foundations[0].piles.diameter': 0.8, 'foundations[0].piles.concreting': dry}, expect: not_applicable}
      - {set: {'foundations[0].load': 400, 'foundations[0].moment_x': 404, 'foundations[0].type': piled_raft},
         expect: not_applicable}

  7.2.8/numerical:
    examples:
      - {set: {'foundations[0].piles.tip_depth': 42.1, 'foundations[0].piles.length': 40.1}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 42, 'foundations[0].piles.length': 40}, expect: not_applicable}

  7.2.9/force:
    examples:
      - {set: {'foundations[0].piles.type': jacked}, expect: manual}
      - {expect: not_applicable}
