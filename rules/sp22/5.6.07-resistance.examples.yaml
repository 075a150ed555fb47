examples_of:
  5.6.7/pressure:
    examples:
      - {expect: pass, actual: 280 kPa, limit: 339.9 kPa, within: 0.01, why: 'stiff loam: factors 1.2 and 1'}
      - {set: {'foundations[0].pressure': 380, 'foundations[0].resistance': 520}, expect: fail, actual: 380 kPa,
         limit: 339.9 kPa, within: 0.01, why: the typed resistance does not help}
      - {set: {structure.rigid: null, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand,
         bottom: 40}]}], 'foundations[0].pressure': 450}, expect: missing, why: a flexible building would fail}
      - {set: {'foundations[0].type': strip, 'foundations[0].width': 1.6, 'foundations[0].length': 36,
         structure.floor_depth: 2.6, 'foundations[0].depth': 3.2, 'foundations[0].pressure': 355}, expect: fail,
         actual: 355 kPa, limit: 331.5 kPa, within: 0.01, why: 'basement: d1 is 0.6 m and db is cut to 2 m'}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, 'foundations[0].pressure': 450}, expect: pass,
         actual: 450 kPa, limit: 533.3 kPa, within: 0.01, why: 'kz is 0.644, d1 is the whole depth and db is 0'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2.5}, {soil: soft,
         bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: fail, actual: 280 kPa, limit: 199.6 kPa, within: 0.01,
         why: B2 governs}
      - {set: {'foundations[0].pressure': 400, 'foundations[0].resistance_raised': true}, expect: pass,
         actual: 400 kPa, limit: 441.9 kPa, within: 0.01, why: 'the settlement at R is under 0.4 of the limit: 1.3 R'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 2.5}, {soil: sand, bottom: 40}]}]},
         expect: manual, why: table 5.4 has no row for fill}
      - {set: {site.aquifers: null}, expect: missing}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {structure.kind: machine_foundation}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].density': loose}, expect: manual, why: R of loose sand needs plate tests (5.6.8)}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         site.aquifers: [{level_depth: 2, confined: false}]}, expect: missing,
         why: the present level does not stand in for the highest}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 1.8},
         {soil: sand, bottom: 40}]}], 'foundations[0].pressure': 380, site.aquifers: [{level_depth: 1,
         highest_level_depth: 0.5, confined: true, roof_depth: 1.8}]}, expect: fail, actual: 380 kPa, limit: 344.9 kPa,
         within: 0.01, why: the base lies in a confined aquifer}
      - {set: {'foundations[0].pressure': 339.90336}, expect: pass, limit: 339.9 kPa, within: 0.001,
         why: 1.2 × (0.56 × 2.4 × 19.2 + 3.24 × 36.2 + 5.84 × 24)}
      - {set: {'soils[1].strength_source': tables}, expect: pass, limit: 309 kPa, within: 0.001, why: k = 1.1}
      - {set: {structure.rigid: true}, expect: pass, limit: 361.66 kPa, within: 0.001,
         why: 'L / H = 2.4, so γc2 = 1.064'}
      - {set: {structure.rigid: true, structure.height: 36}, expect: pass, limit: 373.89 kPa, within: 0.001,
         why: L / H under 1.5}
      - {set: {structure.rigid: true, structure.height: 6}, expect: pass, limit: 339.9 kPa, within: 0.001,
         why: L / H over 4}
      - {set: {'foundations[0].width': 3, 'foundations[0].length': 2.4, 'foundations[0].shape': null}, expect: pass,
         limit: 339.9 kPa, within: 0.001, why: the sides may be typed in either order}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null}, expect: pass, limit: 336.38 kPa,
         within: 0.001, why: b is the root of the area}
      - {set: {'foundations[0].shape': other}, expect: manual}
      - {set: {'soils[1].liquidity_index': null, 'soils[1].consistency': hard}, expect: pass, limit: 354.07 kPa,
         within: 0.001}
      - {set: {'soils[1].liquidity_index': null, 'soils[1].consistency': semi_hard}, expect: pass, limit: 354.07 kPa,
         within: 0.001}
      - {set: {'soils[1].liquidity_index': null, 'soils[1].consistency': stiff}, expect: pass, limit: 339.9 kPa,
         within: 0.001}
      - {set: {'soils[1].liquidity_index': null, 'soils[1].consistency': soft}, expect: pass, limit: 311.58 kPa,
         within: 0.001}
      - {set: {'soils[1].consistency': hard}, expect: pass, limit: 339.9 kPa, within: 0.001,
         why: IL comes before the word}
      - {set: {'soils[1].liquidity_index': 0.25}, expect: pass, limit: 354.07 kPa, within: 0.001}
      - {set: {'soils[1].liquidity_index': 0.26}, expect: pass, limit: 339.9 kPa, within: 0.001}
      - {set: {'soils[1].liquidity_index': 0.5}, expect: pass, limit: 339.9 kPa, within: 0.001}
      - {set: {'soils[1].liquidity_index': 0.51}, expect: pass, limit: 311.58 kPa, within: 0.001}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].type': sand_coarse}, expect: pass, limit: 437.05 kPa, within: 0.001}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].type': sand_silty, 'soils[2].moisture': moist}, expect: pass, limit: 390.22 kPa, within: 0.001}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].type': sand_silty, 'soils[2].moisture': saturated}, expect: pass, limit: 343.4 kPa, within: 0.001}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].type': sand_silty, 'soils[2].moisture': moist, site.aquifers: [{level_depth: 3,
         highest_level_depth: 2, confined: false}]}, expect: pass, limit: 308.02 kPa, within: 0.001,
         why: silty sand under water}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].density': loose, structure.rigid: true, 'foundations[0].pressure': 400}, expect: fail,
         limit: 312.18 kPa, within: 0.001, why: loose sand takes 1 and 1}
      - {set: {'boreholes[0].water_depth': 0.5, 'foundations[0].pressure': 300}, expect: fail, limit: 265.46 kPa,
         within: 0.001, why: water logged in the borehole}
      - {set: {site.elevation: 100, 'boreholes[0].elevation': 101}, expect: pass, limit: 348.46 kPa, within: 0.001,
         why: 'the mouth is 1 m above the design ground, so the fill is cut away'}
      - {set: {site.elevation: 100, 'boreholes[0].elevation': 97}, expect: manual, why: the base is above the mouth}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2.6},
         {soil: sand, bottom: 40}]}], 'soils[2].strength_source': tables}, expect: pass, limit: 321.91 kPa,
         within: 0.001, why: one averaged soil is not from tests}
      - {set: {boreholes: [{id: B1, depth: 3.2, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3.2}]}]},
         expect: pass, why: the log just reaches b / 2}
      - {set: {boreholes: [{id: B1, depth: 3.1, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3.1}]}]},
         expect: manual}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: loam, bottom: 40}]}], 'foundations[0].depth': 0},
         expect: fail, limit: 199.16 kPa, within: 0.001,
         why: 'a base on the surface: 1.2 × (0.56 × 2.4 × 19.2 + 5.84 × 24)'}
      - {set: {structure.floor_depth: 2.1}, expect: manual, why: the floor is below the base}
      - {set: {structure.floor_depth: 2, 'foundations[0].pressure': 300}, expect: fail, limit: 296.46 kPa,
         within: 0.001}
      - {set: {'foundations[0].resistance_raised': true, 'foundations[0].settlement_limit': 70}, expect: pass,
         limit: 374.14 kPa, within: 0.001, why: the settlement at R is between 0.4 and 0.7 of its limit}
      - {set: {'foundations[0].resistance_raised': true, structure.works: reconstruction}, expect: manual}
      - {set: {'foundations[0].resistance_raised': true, boreholes: [{id: B1, depth: 5, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 5}]}]}, expect: manual, why: too short to give the settlement at R}
      - {set: {improvements: [{id: I, method: cushion, foundations: [F1]}]}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair, stabilisation]}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair, jacked_piles]}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair, injected_piles]}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair], improvements: [{id: I, foundations: []}]}, expect: pass}
      - {set: {structure.kind: road}, expect: not_applicable}
      - {set: {structure.kind: railway}, expect: not_applicable}
      - {set: {structure.kind: airfield}, expect: not_applicable}
      - {set: {structure.kind: hydraulic}, expect: not_applicable}
      - {set: {site.permafrost: true}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}]}, expect:
         manual, why: the short B2 shows clay with R = 118 kPa}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}]}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].pressure': 440, 'foundations[0].resistance_raised': true}, expect: pass, why: 1.3 × 339.9 in
         both}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1}, expect: pass, limit: 339.9 kPa, within: 0.001,
         why: a metre of a strip is 2.4 m wide}
      - {set: {'foundations[0].length': 1}, expect: pass, limit: 321.84 kPa, within: 0.001, why: a pad is 1 m wide}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: loam, bottom: 40}]}], 'foundations[0].depth': 0.5},
         expect: fail, limit: 236.48 kPa, within: 0.001, why: 1.2 × (0.56 × 2.4 × 19.2 + 3.24 × 9.6 + 5.84 × 24)}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0, resistance_raised: true, settlement_limit: 70}, {id: F2, type: isolated, width: 2.4, length: 3,
         depth: 2, pressure: 280, length_along: x, x: 4, y: 0}]}, expect: pass, limit: 365.29 kPa, within: 0.001,
         why: with its neighbour the pad settles 41.16 mm at R}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0, resistance_raised: true, settlement_limit: 70}, {id: F2, type: isolated, width: 2.4, length: 3,
         depth: 2, pressure: 280, length_along: x, x: 4, y: 0}], boreholes: [{id: B1, depth: 6.3, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 6.3}]}]}, expect: manual,
         why: the neighbour takes the compressible depth at R from 4.14 to 4.52 m}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 2, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2}]}]}, expect: pass,
         why: B2 ends at the base and shows nothing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].pressure': 339.90336}, expect: pass, why: just R in the short B2 too}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].density': loose}, expect: manual, why: loose sand in one borehole of two}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1.05}, expect: pass, limit: 322.49 kPa,
         within: 0.001, why: 'over 1 m it is the whole base, and b = 1.05 m'}
      - {set: {improvements: [{id: I1, foundations: []}, {id: I2, foundations: [F1]}]}, expect: manual}
      - {set: {site.elevation: 100, boreholes: [{id: B1, elevation: 99.2, depth: 40, layers: [{soil: loam,
         bottom: 40}]}], 'foundations[0].pressure': 320}, expect: manual,
         why: 'R is 289 kPa without the unlogged 0.8 m, and 366 kPa if that weighs 25 kN/m3'}

  5.6.7/stated_resistance:
    examples:
      - {set: {'foundations[0].resistance': 345}, expect: pass, why: R is 340 kPa}
      - {set: {'foundations[0].resistance': 520}, expect: manual}
      - {set: {'foundations[0].resistance': 373.893696}, expect: pass, limit: 373.89 kPa, within: 0.001,
         why: 1.1 × 339.9}
      - {set: {'foundations[0].resistance': 375}, expect: manual}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: manual,
         why: B2 governs}
      - {expect: not_applicable}
      - {set: {'foundations[0].resistance': 900, 'foundations[0].type': piles}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}],
         'foundations[0].resistance': 300}, expect: manual}
      - {set: {'foundations[0].resistance': 900, structure.rigid: null, 'soils[1].cohesion': null}, expect:
         not_applicable}
      - {set: {boreholes: [{id: B1, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].resistance': 373.893696}, expect: not_applicable, why: a short log cannot bear the value out}
      - {set: {boreholes: [{id: B1, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].resistance': 375}, expect: manual, why: but it can deny it}
      - {set: {boreholes: [{id: B1, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}, {id: B2,
         depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}], 'foundations[0].resistance': 300},
         expect: manual, why: one of two short logs denies it}

  5.6.23/added_settlement:
    base:
      structure: {works: reconstruction}
      foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         existing: {pressure: 200, added_settlement_limit: 12}}]
    examples:
      - {expect: pass, actual: 10.937 mm, within: 0.002, why: the settlement at 280 kPa less that at 200 kPa}
      - {set: {'foundations[0].existing.added_settlement_limit': 10}, expect: fail}
      - {set: {'foundations[0].existing': {pressure: 280, added_settlement_limit: 0}}, expect: pass,
         why: 'nothing is added, and nothing may be'}
      - {set: {'foundations[0].existing.added_settlement_limit': null}, expect: not_applicable}
      - {set: {'foundations[0].existing.pressure': null}, expect: not_applicable}
      - {set: {'foundations[0].strengthening': [repair], 'foundations[0].newly_built': false}, expect: pass}
      - {set: {'foundations[0].strengthening': [repair, widening]}, expect: not_applicable}
      - {set: {'foundations[0].newly_built': true}, expect: not_applicable}
      - {set: {structure.works: new}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}]},
         expect: manual}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0, existing: {pressure: 200, added_settlement_limit: 12}}, {id: F2, type: isolated, width: 2.4,
         length: 3, depth: 2, pressure: 280, length_along: x, x: 4, y: 0}]}, expect: fail, actual: 13.3606 mm,
         within: 0.0002, why: the neighbour is new}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}],
         'foundations[0].existing.added_settlement_limit': 10}, expect: fail, actual: 10.937 mm, within: 0.002,
         why: B1 gives 5.46 mm}

  5.6.25/weak_layer:
    examples:
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3.3},
         {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: fail, actual: 234.5 kPa, limit: 164 kPa,
         within: 0.02, why: R under the base itself is met}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5}, {soil: soft,
         bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: pass, actual: 163.1 kPa, limit: 224.7 kPa, within: 0.02}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3.3}, {soil: soft,
         bottom: 9}, {soil: sand, bottom: 40}]}], 'foundations[0].weaker_soil_below': false}, expect: fail,
         actual: 234.5 kPa, limit: 164 kPa, within: 0.02,
         why: 'only B2 has the layer, and the flag does not switch the check off'}
      - {expect: not_applicable, why: no other layer begins inside the compressible depth}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3.3},
         {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}], 'soils[3].friction_angle': null}, expect: missing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: soft,
         bottom: 4.5}, {soil: sand, bottom: 40}]}]}, expect: fail, actual: 192.58 kPa, limit: 188.74 kPa,
         within: 0.001, why: a thin layer is averaged to its own foot}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}]}, expect: not_applicable, why: rock is not tried}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}]},
         expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: soft,
         bottom: 4.5}, {soil: sand, bottom: 40}]}], foundations: [{id: F1, type: isolated, width: 2.4, length: 3,
         depth: 2, pressure: 280, length_along: x, x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3,
         depth: 2, pressure: 280, length_along: x, x: 4, y: 0}]}, expect: fail, actual: 198.66 kPa, limit: 188.74 kPa,
         within: 0.001, why: with the stress of a like footing 4 m along}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, boreholes: [{id: B1, depth: 40, layers: [{soil:
         fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: soft, bottom: 40}]}]}, expect: fail, actual: 226.95 kPa,
         limit: 188.96 kPa, within: 0.001, why: 'per metre of a strip: bz = 3.65 m'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 7}, {soil: sand,
         bottom: 40}]}]}, expect: not_applicable, why: 'the compressible depth ends at the foot of the soft clay,
         so the sand is outside it'}

  5.6.26/edge:
    examples:
      - {set: {'foundations[0].moment_y': 420}, expect: pass, actual: 377.2 kPa, limit: 407.9 kPa, within: 0.01}
      - {set: {'foundations[0].moment_x': -600}, expect: fail, actual: 453.6 kPa, limit: 407.9 kPa, within: 0.01,
         why: across the width; the sign does not matter}
      - {expect: not_applicable, why: no moment}
      - {set: {'foundations[0].moment_y': null}, expect: missing}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null, 'foundations[0].moment_x': 72,
         'foundations[0].moment_y': 96}, expect: pass, actual: 353.68 kPa, limit: 403.66 kPa, within: 0.001,
         why: 280 + (120 / 1.2) / (π 2.4³ / 32)}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null, 'foundations[0].pressure': 70,
         'foundations[0].moment_x': 120}, expect: manual, why: a round base lifts off}
      - {set: {'foundations[0].moment_y': 420, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: fail}
      - {set: {'foundations[0].moment_y': 420, boreholes: [{id: B1, depth: 3, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 3}]}]}, expect: manual}
      - {set: {'foundations[0].type': piles, 'foundations[0].moment_y': 420}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}],
         'foundations[0].moment_y': 120}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].moment_y': 552}, expect: pass, why: 407.8 against 407.9 kPa in both}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[2].density': loose, 'foundations[0].moment_y': 120}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, 'foundations[0].moment_x': 57.6}, expect: pass,
         actual: 330 kPa, why: 280 + 48 / 0.96 on one metre}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].moment_y': 552.45901824}, expect: pass, actual: 407.884032 kPa, why: just 1.2 R}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}, {id: B2,
         depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}], 'foundations[0].moment_y': 604.8},
         expect: manual, why: '420 kPa against 487 in B1, and 408 in the short B2'}

  5.6.26/corner:
    examples:
      - {set: {'foundations[0].moment_x': 250, 'foundations[0].moment_y': 400}, expect: pass, actual: 444.9 kPa,
         limit: 509.9 kPa, within: 0.01}
      - {set: {'foundations[0].pressure': 300, 'foundations[0].moment_x': 420, 'foundations[0].moment_y': 540},
         expect: fail, actual: 546.5 kPa, limit: 509.9 kPa, within: 0.01}
      - {set: {'foundations[0].pressure': 150, 'foundations[0].moment_x': 350, 'foundations[0].moment_y': 450},
         expect: manual, why: a corner lifts off}
      - {set: {'foundations[0].moment_x': 250}, expect: not_applicable}
      - {set: {'foundations[0].moment_y': 250}, expect: not_applicable}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null, 'foundations[0].moment_x': 250,
         'foundations[0].moment_y': 250}, expect: not_applicable}
      - {set: {'foundations[0].pressure': 150, 'foundations[0].moment_x': 172.8, 'foundations[0].moment_y': 432},
         expect: pass, why: 'the corner just touches: 150 − 50 − 100'}
      - {set: {'foundations[0].pressure': 149, 'foundations[0].moment_x': 172.8, 'foundations[0].moment_y': 432},
         expect: manual}
      - {set: {'foundations[0].moment_x': 250, 'foundations[0].moment_y': 400, boreholes: [{id: B1, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}]}, expect: fail}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}],
         'foundations[0].moment_x': 345.6, 'foundations[0].moment_y': 540}, expect: manual}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].moment_x': 345.6, 'foundations[0].moment_y': 540}, expect: pass, actual: 505 kPa}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}],
         'foundations[0].pressure': 300, 'foundations[0].moment_x': 345.6, 'foundations[0].moment_y': 474.5737728},
         expect: pass, actual: 509.85504 kPa, why: just 1.5 R}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}, {id: B2,
         depth: 3, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 3}]}], 'foundations[0].pressure': 300,
         'foundations[0].moment_x': 345.6, 'foundations[0].moment_y': 540}, expect: manual,
         why: '525 kPa against 609 in B1, and 510 in the short B2'}

  5.6.27/trapezoid:
    examples:
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}], 'foundations[0].pressure': 80, 'foundations[0].moment_y': 150}, expect: pass,
         actual: '0.3947', limit: '0.25', within: 0.001, why: R is 118 kPa}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}], 'foundations[0].pressure': 80, 'foundations[0].moment_y': 250}, expect: fail,
         actual: '0.1605', limit: '0.25', within: 0.001}
      - {set: {structure.frame: chimney, 'foundations[0].moment_y': 725.76}, expect: pass, actual: 0.25,
         why: (280 − 168) / (280 + 168)}
      - {set: {structure.frame: rigid_tower, 'foundations[0].moment_x': 600}, expect: fail, actual: '0.23454',
         within: 0.001}
      - {set: {'foundations[0].moment_y': 900}, expect: not_applicable}
      - {set: {structure.frame: chimney}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}], 'soils[3].cohesion': 19, 'foundations[0].moment_y': 900}, expect: fail, why: R = 148 kPa}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}], 'soils[3].cohesion': 20, 'foundations[0].moment_y': 900}, expect: not_applicable,
         why: R = 152 kPa}
      - {set: {structure.frame: chimney, 'foundations[0].moment_y': 1500}, expect: fail, actual: 0,
         why: '280 − 347 kPa, so the edge lifts off'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 40}]}],
         'foundations[0].moment_y': 900}, expect: fail, why: R is 118 kPa in one borehole of two}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: loam, bottom: 40}]}], 'soils[1].unit_weight': 20.75,
         'soils[1].friction_angle': 0, 'soils[1].cohesion': 25, 'soils[1].liquidity_index': 0.2,
         'foundations[0].moment_y': 900}, expect: not_applicable, why: R = 1.25 × (41.5 + 3.14 × 25) is just 150 kPa}

  5.6.11/rigid:
    examples:
      - {set: {structure.rigid: true, foundations: [{id: F1, type: strip}, {id: F2, type: piles}]}, expect: manual}
      - {expect: not_applicable}
      - {set: {structure.rigid: null}, expect: not_applicable}
      - {set: {structure.rigid: true, 'foundations[0].type': piles}, expect: not_applicable}

  5.6.14/judgement:
    examples:
      - {set: {improvements: [{id: I, method: cushion, foundations: [F1]}], foundations: [{id: F1, type: strip},
         {id: F2, type: strip}]}, expect: manual}
      - {expect: not_applicable}
      - {set: {improvements: [{id: I, method: cushion, foundations: [F1]}], 'foundations[0].type': piles},
         expect: not_applicable}

  5.6.18/judgement:
    examples:
      - {set: {foundations: [{id: F1, type: strip, continuity: discontinuous}, {id: F2, type: strip}]}, expect: manual}
      - {expect: not_applicable}

  5.6.23/left_out:
    examples:
      - {set: {structure.works: reconstruction}, expect: manual}
      - {expect: not_applicable}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': true}, expect: not_applicable}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': false}, expect: manual}
      - {set: {structure.works: reconstruction, 'foundations[0].existing': {pressure: 200}}, expect: manual,
         shown: {added: 10.937 mm}, within: 0.002, why: no limit is given}
      - {set: {structure.works: reconstruction, 'foundations[0].existing': {pressure: 200}, boreholes: [{id: B1,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: manual,
         shown: {added: 10.937 mm}, within: 0.002}
      - {set: {structure.works: reconstruction, 'foundations[0].existing': {pressure: 200,
         added_settlement_limit: 12}}, expect: not_applicable}

  5.6.23/judgement:
    examples:
      - {set: {structure.works: reconstruction}, expect: manual}
      - {expect: not_applicable}

  5.6.27/cranes:
    examples:
      - {set: {foundations: [{id: F1, type: isolated, moment_x: 10, moment_y: 0}, {id: F2, type: piles}]},
         expect: manual}
      - {expect: not_applicable}

  5.6.30/judgement:
    examples:
      - {set: {foundations: [{id: F1, type: isolated}, {id: F2, type: raft}]}, expect: manual}
      - {set: {'foundations[0].type': strip}, expect: manual}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

honest_changes:
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      boreholes[].layers[].soil:
        to: [another]
        in: [5.6.7/pressure, 5.6.23/added_settlement, 5.6.25/weak_layer, 5.6.26/edge, 5.6.26/corner, 5.6.27/trapezoid]
      boreholes[].water_depth: {to: [null], in: [5.6.7/pressure]}
      site.aquifers: {to: [[]], in: [5.6.7/pressure]}
      soils[].density: {to: [dense, medium], in: [5.6.7/pressure]}
  - why: The check is not made for such works or without these data, and 5.6.23 then tells the reviewer so.
    changes:
      foundations[].existing.added_settlement_limit: {to: [null], in: [5.6.23/added_settlement]}
      foundations[].existing.pressure: {to: [null], in: [5.6.23/added_settlement]}
      foundations[].strengthening:
        to: [+added_supports, +deepening, +other, +raft, +replacement, +slot_foundations, +widening]
        in: [5.6.23/added_settlement]
  - why: 5.6.24 permits the raise, and its conditions are then checked.
    changes:
      foundations[].resistance_raised: {to: [true], in: [5.6.7/pressure, 5.6.26/edge, 5.6.26/corner]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].shape: {to: [round], in: [5.6.23/added_settlement, 5.6.25/weak_layer, 5.6.26/corner]}
      foundations[].type: {to: [piled_raft, piles, raft], in: [5.6.7/pressure, 5.6.23/added_settlement]}
      structure.frame:
        to: [cast_in_place, hinged, large_panels, rc_frame, rc_frame_tied, reinforced_masonry, steel_frame,
             steel_frame_tied, unreinforced_masonry]
        in: [5.6.27/trapezoid]
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].type:
        to: [piled_raft, piles]
        in: [5.6.25/weak_layer, 5.6.26/edge, 5.6.26/corner, 5.6.27/trapezoid]
  - why: The scheme is a choice of the design, and 5.6.11 asks the reviewer whether it is truly rigid.
    changes:
      structure.rigid: {to: [true], in: [5.6.7/pressure]}
  - why: A base 1 m long in place of a metre of a strip is another design, and the example has nothing else to deny it.
    changes:
      foundations[].type: {to: [isolated, raft], in: [5.6.25/weak_layer]}
