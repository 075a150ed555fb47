examples_of:
  10.1/resistance:
    base: &site
      structure: {rigid: false}
      site: {aquifers: []}
      soils: [{id: fill, type: fill, unit_weight: 17}, {id: loam, type: loam, liquidity_index: 0.35, unit_weight: 19.2,
         cohesion: 24, friction_angle: 21, modulus: 14}, {id: sand, type: sand_fine, density: medium,
         unit_weight: 19.6, cohesion: 2, friction_angle: 32, modulus: 28}, {id: soft, type: clay, liquidity_index: 0.7,
         unit_weight: 17.6, cohesion: 12, friction_angle: 8, modulus: 5}, {id: rock, type: rock, unit_weight: 24,
         modulus: 2000}, {id: lime, type: limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}]
      foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280}]
    examples:
      - {set: {'foundations[0].resistance': 424.8792}, expect: pass, limit: 424.88 kPa, within: 0.001,
         why: 1.25 × 339.9}
      - {set: {'foundations[0].resistance': 426}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].resistance': 300, 'foundations[0].resistance_raised': true}, expect: pass,
         limit: 492.86 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, 'foundations[0].resistance_method': table}, expect: pass,
         limit: 679.81 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, 'foundations[0].resistance_method': calculation,
         structure.works: new}, expect: pass, limit: 424.88 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, structure.works: reconstruction}, expect: pass, limit: 679.81 kPa,
         within: 0.001}
      - {set: {'foundations[0].resistance': 300, structure.rigid: null}, expect: pass, limit: 467.37 kPa,
         within: 0.001, why: the scheme may be rigid}
      - {set: {'foundations[0].resistance': 300, 'soils[1].liquidity_index': null}, expect: pass, limit: 442.58 kPa,
         within: 0.001, why: the best row of clayey soil}
      - {set: {'foundations[0].resistance': 300, 'soils[1].type': gravel}, expect: pass, limit: 495.69 kPa,
         within: 0.001}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: sand, bottom: 40}]}]}, expect: pass, limit: 507.29 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, site.aquifers: null, 'foundations[0].length': null}, expect: pass,
         limit: 424.88 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, site.aquifers: [{level_depth: 2, highest_level_depth: 1,
         confined: false}]}, expect: pass, limit: 356.12 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, site.aquifers: [{level_depth: 1, confined: false}]}, expect: pass,
         limit: 356.12 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, site.aquifers: [{level_depth: 1, confined: true}]}, expect: pass,
         limit: 424.88 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, 'soils[0].unit_weight': null}, expect: pass, limit: 449.18 kPa,
         within: 0.001, why: fill of 22 kN/m3}
      - {set: {'foundations[0].resistance': 300, structure.floor_depth: 1.5}, expect: pass, limit: 384.15 kPa,
         within: 0.001}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 2.5, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}]}]}, expect: pass, limit: 424.88 kPa, within: 0.001, why: a short log counts}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 2, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2}]}]}, expect: not_applicable}
      - {set: {'foundations[0].resistance': 300, 'soils[1].friction_angle': null}, expect: not_applicable}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: pass,
         why: the footing may stand at B1}
      - {set: {'foundations[0].resistance': 300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}], 'foundations[0].type': raft},
         expect: manual, why: a raft lies on both}
      - {set: {'foundations[0].resistance': 300, 'foundations[0].type': raft, structure.floor_depth: 1.5},
         expect: pass, limit: 424.88 kPa, within: 0.001}
      - {set: {'foundations[0].resistance': 300, 'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].resistance': 300, improvements: [{id: I, foundations: [F1]}]}, expect: not_applicable}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, 'foundations[0].resistance': 300}, expect:
         pass, limit: 424.88 kPa, within: 0.001, why: per metre}

  10.1/former_resistance:
    base: *site
    examples:
      - {set: {'foundations[0].existing.resistance': 424.8792, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: pass,
         limit: 424.88 kPa, within: 0.001}
      - {set: {'foundations[0].existing.resistance': 426}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].existing.resistance': 900, 'foundations[0].type': piles}, expect: not_applicable}

  10.2/settlement:
    base: *site
    examples:
      - {set: {'foundations[0].settlement': 90}, expect: pass, limit: 18.009 mm, within: 0.001, why: 0.6 of 30 mm}
      - {set: {'foundations[0].settlement': 17}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].settlement': 90, site.aquifers: [{level_depth: 4, highest_level_depth: 3,
         confined: false}], structure.works: new}, expect: pass, limit: 18.834 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 90, 'foundations[0].type': raft, 'foundations[0].width': 18,
         'foundations[0].length': 36, 'foundations[0].depth': 3}, expect: pass, limit: 60.603 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 90, 'foundations[0].shape': round, 'foundations[0].length': null},
         expect: pass, limit: 14.775 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 90, 'foundations[0].length': null}, expect: pass, limit: 16.367 mm,
         within: 0.001, why: 'a square, at the least'}
      - {set: {'foundations[0].settlement': 90, structure.works: reconstruction,
         'foundations[0].existing.pressure': 200}, expect: pass, limit: 5.9095 mm, within: 0.001,
         why: only the added 80 kPa}
      - {set: {'foundations[0].settlement': 90, structure.works: reconstruction}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 90, structure.works: reconstruction, 'foundations[0].newly_built': true},
         expect: pass, limit: 18.009 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 90, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4}, {soil: rock, bottom: 40}]}]}, expect: pass, limit: 13.288 mm, within: 0.001,
         why: rock adds nothing}
      - {set: {'foundations[0].settlement': 90, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4}, {soil: lime, bottom: 40}]}]}, expect: pass, limit: 13.288 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 90, boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4}]}]}, expect: pass, limit: 13.288 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 0, 'foundations[0].pressure': 30}, expect: pass,
         why: the pit unloads more than the footing loads}
      - {set: {'foundations[0].settlement': 20, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: pass}
      - {set: {'foundations[0].settlement': 20, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}], 'foundations[0].type': raft},
         expect: manual}
      - {set: {'foundations[0].settlement': 90, 'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, 'foundations[0].settlement': 90}, expect: pass,
         limit: 26.4 mm, within: 0.01, why: per metre}

  10.2/below_improved:
    base:
      soils: [{id: S, type: loam, unit_weight: 20, modulus: 5}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      foundations: [{id: F, type: raft, width: 10, length: 10, depth: 2, pressure: 370, settlement: 65}]
      improvements: [{id: I, foundations: [F], bottom_depth: 3}]
    examples:
      - {expect: pass, limit: 64 mm, why: '0.4 × (370 − 40) × 10² × 4 / (5000 × 11 × 15)'}
      - {set: {'foundations[0].settlement': 63}, expect: manual}
      - {set: {'improvements[0].bottom_depth': 7}, expect: not_applicable}
      - {set: {structure.works: reconstruction}, expect: not_applicable}
      - {set: {improvements: []}, expect: not_applicable}

  10.2/settlement_at_resistance:
    base: *site
    examples:
      - {set: {'foundations[0].existing': {resistance: 280, settlement_at_resistance: 19}, boreholes: [{id: B1,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2,
         depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand,
         bottom: 40}]}]}, expect: pass, limit: 18.009 mm, within: 0.001}
      - {set: {'foundations[0].existing': {resistance: 280, settlement_at_resistance: 17}}, expect: manual}
      - {set: {'foundations[0].existing': {resistance: 280, settlement_at_resistance: 17},
         'foundations[0].strengthening': [widening]}, expect: not_applicable}
      - {expect: not_applicable}

  10.2/pit:
    base:
      structure: {width: 18, length: 36}
      foundations: [{id: F1, width: 2.4, depth: 3, pit_width: 50, pit_length: 68}]
    examples:
      - {expect: pass, why: 2 × (10 + 2 × 3) = 32 m more than each side}
      - {set: {'foundations[0].pit_width': 50.5}, expect: manual}
      - {set: {'foundations[0].pit_length': 68.5}, expect: manual}
      - {set: {'foundations[0].pit_width': 68, 'foundations[0].pit_length': 50}, expect: pass}
      - {set: {'foundations[0].pit_length': null}, expect: not_applicable}

  10.3/hazard:
    base:
      site: {built_up: true, karst: {hazard: none, anomalies: none, old_forms: []}}
      boreholes: [{id: B1, cavity_height: 0, crushed_thickness: 0}]
    examples:
      - {expect: not_applicable}
      - {set: {'boreholes[0].cavity_height': 0.2}, expect: manual}
      - {set: {'boreholes[0].crushed_thickness': 0.2}, expect: manual}
      - {set: {site.karst.anomalies: single}, expect: manual}
      - {set: {site.karst.hazard: potential, 'boreholes[0].cavity_height': 1, 'boreholes[0].crushed_thickness': 5,
         site.karst.old_forms: [{distance: 100}]}, expect: not_applicable}
      - {set: {site.karst.hazard: potential, site.karst.old_forms: [{distance: 100}],
         'boreholes[0].cavity_height': 1.05}, expect: manual}
      - {set: {site.karst.hazard: potential, site.karst.old_forms: [{distance: 100}],
         'boreholes[0].crushed_thickness': 5.1}, expect: manual}
      - {set: {site.karst.hazard: potential, site.karst.old_forms: [{distance: 100}], site.karst.anomalies: numerous},
         expect: manual}
      - {set: {site.karst.hazard: potential, 'boreholes[0].cavity_height': 2}, expect: not_applicable}
      - {set: {site.karst.hazard: dangerous, site.karst.old_forms: [{distance: 100}], 'boreholes[0].cavity_height': 2},
         expect: pass}
