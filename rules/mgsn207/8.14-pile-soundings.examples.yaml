examples_of:
  8.14/declared:
    # Three soundings read qc = 1 + z/2 MPa, and three read 7.5 MPa throughout.
    base: &sounded
      soils: [{id: loam, type: loam}, {id: sand, type: sand_medium}]
      boreholes: [{id: B1, layers: [{soil: loam, bottom: 8}, {soil: sand, bottom: 20}]}]
      soundings:
        - &rising {borehole: B1, points: [{depth: 0, qc: 1}, {depth: 2, qc: 2}, {depth: 4, qc: 3}, {depth: 6, qc: 4}, {depth: 8, qc: 5}, {depth: 10, qc: 6}, {depth: 12, qc: 7}, {depth: 14, qc: 8}, {depth: 16, qc: 9}]}
        - *rising
        - *rising
        - &even {borehole: B1, points: [{depth: 0, qc: 7.5}, {depth: 2, qc: 7.5}, {depth: 4, qc: 7.5}, {depth: 6, qc: 7.5}, {depth: 8, qc: 7.5}, {depth: 10, qc: 7.5}, {depth: 12, qc: 7.5}, {depth: 14, qc: 7.5}, {depth: 16, qc: 7.5}]}
        - *even
        - *even
      foundations:
        - type: piles
          depth: 2
          piles:
            {type: driven, shape: square, diameter: 0.4, length: 12, tip_depth: 12, capacity_method: cpt,
             capacity_from_cpt: 100, capacity: 100}
    examples:
      - {expect: pass, limit: 1055.136 kN,
         why: 'mean of 0.204 × 7300 × 0.16 + 1.6 × (36 × 6 + 51 × 4) = 910.272 and 240 + 1.6 × 600 = 1200'}
      - {set: {'foundations[0].piles.capacity_from_cpt': 1055.136}, expect: pass}
      - {set: {'foundations[0].piles.capacity_from_cpt': 1055.2}, expect: warn}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.open_ended': false}, expect: pass,
         limit: 828.701876535 kN, why: π/4 of the square pile's}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.open_ended': true}, expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 4}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 14.4}, expect: pass, why: the window ends at the last reading}
      - {set: {'foundations[0].piles.tip_depth': 14.5}, expect: manual}
      - {set: {'soundings[5].points': [{depth: 2, qc: 7.5}, {depth: 4, qc: 7.5}]}, expect: manual}
      - {set: {'soundings[5].points': []}, expect: missing}
      - {set: {'soundings[5].points[2].depth': 4.1}, expect: manual, why: a gap of 2.1 m}
      - {set: {'foundations[0].depth': 0, 'soundings[5].points[1].depth': 2.1}, expect: manual}
      - {set: {'foundations[0].depth': 2.1, 'soundings[5].points[1].depth': 2.1}, expect: pass,
         why: the gap is above the pile}
      - {set: {'foundations[0].piles.tip_depth': 12.4, 'soundings[5].points[8].depth': 19}, expect: pass,
         why: the gap is below the window}
      - {set: {'foundations[0].piles.tip_depth': 12.5, 'soundings[5].points[8].depth': 19}, expect: manual}
      - {set: {'soundings[5].borehole': null}, expect: missing}
      - {set: {soundings: []}, expect: manual}
      - {set: {'foundations[0].piles.type': jacked}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': calculation}, expect: not_applicable}

  8.15/points:
    base: *sounded
    examples:
      - {expect: pass}
      - {set: {soundings: &five [{}, {}, {}, {}, {}]}, expect: fail}
      - {set: {soundings: []}, expect: fail}
      - {set: {'foundations[0].piles.tip_depth': 14.4}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 14.5}, expect: manual}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.tip_depth': 15.2}, expect: pass}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.tip_depth': 15.3}, expect: manual}
      - {set: {'soundings[5].points': [{depth: 2, qc: 7.5}]}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': calculation}, expect: not_applicable}
      - {set: {site.elevation: 150, 'soundings[0].elevation': 159}, expect: manual,
         why: one sounding ends at 16 − 9 = 7 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 159}, expect: manual,
         why: the soundings take the elevation of their borehole}
      - {set: {site.elevation: 150, 'soundings[0].elevation': 149}, expect: pass}

  8.15/capacity:
    base:
      soils: [{id: loam, type: loam}, {id: sand, type: sand_medium}]
      boreholes: [{id: B1, layers: [{soil: loam, bottom: 8}, {soil: sand, bottom: 20}]}]
      soundings: [*rising, *rising, *rising, *even, *even, *even]
      foundations:
        - type: piles
          depth: 2
          piles:
            {type: bored, concreting: dry, diameter: 0.8, length: 12, tip_depth: 12, downdrag_depth: 0,
             capacity_method: cpt, capacity: 100}
    examples:
      - {expect: pass, limit: 1476.7998746 kN,
         why: 'R = 1076 and 1100 kPa; Σfh = 2 × (25 + 29 + 33 + 32 + 36) and 45 × 6 + 40 × 4'}
      - {set: {'foundations[0].piles.capacity': 1476.7998746}, expect: pass}
      - {set: {'foundations[0].piles.capacity': 1477}, expect: fail}
      - {set: {'foundations[0].piles.concreting': slurry}, expect: pass, limit: 1197.82644696 kN}
      - {set: {'foundations[0].piles.concreting': permanent_casing}, expect: manual}
      - {set: {'foundations[0].piles.downdrag_depth': 4}, expect: pass, limit: 1124.9414974 kN,
         why: Σfh falls by 4 × 25 and by 4 × 45}
      - {set: {'foundations[0].depth': 0, 'foundations[0].piles.downdrag_depth': 4}, expect: pass,
         limit: 965.767469616 kN, why: 'a further layer drags, with f = 18.33 and 45'}
      - {set: {'foundations[0].depth': 0, 'foundations[0].piles.downdrag_depth': 2.1}, expect: pass,
         limit: 1300.66962407 kN, why: the dragging 2.1 m is cut in two}
      - {set: {'foundations[0].depth': 1.7}, expect: pass, limit: 1500.96971768 kN,
         why: 6.3 m of loam is cut in four}
      - {set: {'foundations[0].piles.downdrag_depth': null}, expect: missing}
      - {set: {'foundations[0].piles.diameter': 0.6, 'foundations[0].piles.base_diameter': 1.2}, expect: pass,
         limit: 1932.45647308 kN, why: 'R = 1084 and 1100 kPa on the base, friction on the shaft'}
      - {set: {'foundations[0].piles.diameter': 0.59}, expect: manual}
      - {set: {'foundations[0].piles.base_diameter': 1.21}, expect: manual}
      - {set: {'foundations[0].depth': 7}, expect: pass, limit: 1018.12734718 kN}
      - {set: {'foundations[0].depth': 7.1}, expect: manual}
      - {set: {'boreholes[0].layers': [{soil: loam, bottom: 13.5}, {soil: sand, bottom: 20}]}, expect: pass,
         limit: 1527.06535706 kN, why: 'the shaft is in loam, but the sand below gives the smaller R'}
      - {set: {'boreholes[0].layers[1].bottom': 13.6}, expect: pass}
      - {set: {'soils[0].type': fill}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 14.5}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}
      - {set: {site.elevation: 150, 'soundings[3].elevation': 151}, expect: pass, limit: 1476.7998746 kN,
         why: this sounding reads 7.5 MPa throughout}
      - {set: {site.elevation: 150, 'soundings[3].elevation': 141}, expect: manual,
         why: it starts below the head of the pile}

  8.16/load_tests:
    base:
      foundations:
        - {type: piles, piles: {type: driven, capacity_from_cpt: 1300, capacity_calculated: 900, load_tests: []}}
    examples:
      - {expect: fail}
      - {set: {'foundations[0].piles.load_tests': [1000]}, expect: fail}
      - {set: {'foundations[0].piles.load_tests': [1000, 1100]}, expect: pass}
      - {set: {'foundations[0].piles.capacity_from_cpt': 1100}, expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_from_cpt': 1125}, expect: not_applicable, why: 1.25 × 900}
      - {set: {'foundations[0].piles.capacity_from_cpt': 1126}, expect: fail}
      - {set: {'foundations[0].piles.capacity_calculated': null}, expect: missing}
      - {set: {'foundations[0].piles.capacity_from_cpt': null, 'foundations[0].piles.capacity_method': cpt},
         expect: missing}
      - {set: {'foundations[0].piles.capacity_from_cpt': null, 'foundations[0].piles.capacity_method': cpt_sleeve},
         expect: missing}
      - set: {'foundations[0].piles.capacity_from_cpt': null, 'foundations[0].piles.capacity_method': calculation}
        expect: not_applicable

  8.16/recomputed:
    base: *sounded
    examples:
      - {set: {'foundations[0].piles.capacity_calculated': 844, 'foundations[0].piles.load_tests': [1000]},
         expect: fail, why: 1055.136 / 1.25 = 844.1}
      - {set: {'foundations[0].piles.capacity_calculated': 844, 'foundations[0].piles.load_tests': [1000, 1100]},
         expect: pass}
      - {set: {'foundations[0].piles.capacity_calculated': 845}, expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': calculation}, expect: not_applicable}

  8.17/two_tests:
    base: {foundations: [{type: piles, piles: {capacity: 900, load_tests: [1000, 900]}}]}
    examples:
      - {expect: pass, limit: 900 kN}
      - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
      - {set: {'foundations[0].piles.load_tests': []}, expect: not_applicable}

  8.17/points:
    base: *sounded
    examples:
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900]}, expect: pass}
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900, 900, 900], soundings: *five}, expect: fail}
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900], 'foundations[0].piles.tip_depth': 14.4},
         expect: pass}
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900], 'foundations[0].piles.tip_depth': 14.5},
         expect: manual}
      - set:
          {'foundations[0].piles.load_tests': [900, 900, 900], 'foundations[0].piles.type': bored,
           'foundations[0].piles.tip_depth': 15.2}
        expect: pass
      - set:
          {'foundations[0].piles.load_tests': [900, 900, 900], 'foundations[0].piles.type': bored,
           'foundations[0].piles.tip_depth': 15.3}
        expect: manual
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900], 'soundings[5].points': [{depth: 2, qc: 7.5}]},
         expect: manual}
      - {set: {'foundations[0].piles.load_tests': [900, 900]}, expect: not_applicable}
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900, 900, 900, 900]}, expect: not_applicable}

  8.17/capacity:
    base: *sounded
    examples:
      - {set: {'foundations[0].piles.load_tests': [1100, 1200, 1300], 'foundations[0].piles.capacity': 1055.136},
         expect: pass, limit: 1055.136 kN, why: 1200 / (1 + 144.864 / 1055.136)}
      - set:
          {'foundations[0].piles.load_tests': [1100, 1200, 1300, 1200, 1200],
           'foundations[0].piles.capacity': 1055.2}
        expect: fail
      - {set: {'foundations[0].piles.load_tests': [1100, 1200, 1300], 'foundations[0].piles.type': injected},
         expect: manual}
      - {set: {'foundations[0].piles.load_tests': [900, 900]}, expect: not_applicable}
      - {set: {'foundations[0].piles.load_tests': [900, 900, 900, 900, 900, 900]}, expect: not_applicable}
