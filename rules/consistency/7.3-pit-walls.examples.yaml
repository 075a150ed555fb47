examples_of:
  7.3/wall:
    base:
      excavations: [{id: E, wall: none, support: none}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].support': struts}, expect: manual}
      - {set: {'excavations[0].wall_depth': 9}, expect: manual}
      - {set: {'excavations[0].wall_construction': steel}, expect: manual}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  7.3/anchored:
    base:
      excavations: [{id: E, wall: diaphragm, support: struts}]
      anchor_tiers: [{id: T, purpose: wall}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].support': none}, expect: manual}
      - {set: {'excavations[0].wall': none}, expect: manual}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}
      - {set: {anchor_tiers: [{purpose: wall}, {purpose: uplift}], excavations: [{wall: diaphragm, support: anchors},
         {wall: none, support: none}]}, expect: pass}

  7.3/support:
    base:
      excavations: [{id: E, wall: diaphragm, support: struts, anchor_trial_tests: 3}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].support': none}, expect: manual}
      - {set: {'excavations[0].support_movement': 5}, expect: manual}
      - {set: {'excavations[0].support_movement': 5, 'excavations[0].support': top_down}, expect: pass}
      - {set: {'excavations[0].anchor_trial_tests': 0}, expect: not_applicable}
      - {set: {'excavations[0].anchor_trial_tests': 1, 'excavations[0].support': none}, expect: manual}
      - {set: {'excavations[0]': {wall: diaphragm, support: none, critical_struts: false, support_movement: 0}},
         expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  7.3/construction:
    base:
      excavations: [{id: E, wall: diaphragm, wall_construction: cast_dry, wall_depth: 4}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_depth': 4.1}, expect: manual}
      - {set: {'excavations[0].wall_construction': steel}, expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: manual}
      - {set: {'excavations[0].wall': sheet_piles, 'excavations[0].wall_construction': steel}, expect: pass}
      - {set: {'excavations[0].wall': gravity, 'excavations[0].wall_construction': cast_under_slurry}, expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall': soldier_piles}, expect: not_applicable}
      - {set: {'excavations[0].wall': caisson}, expect: not_applicable}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].wall_construction': precast_gravity}, expect: manual}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].wall_construction': timber}, expect: manual}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].wall_construction': cast_dry}, expect: manual}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].wall_construction': cast_under_slurry},
         expect: manual}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].wall_construction': precast_gravity},
         expect: manual}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].wall_construction': precast_under_slurry},
         expect: manual}
      - {set: {'excavations[0].contacts': [{saturated: false}, {saturated: true}]}, expect: manual}

  7.3/aquiclude:
    base:
      excavations: [{id: E, depth: 10, wall_depth: 18, wall_in_aquiclude: true}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_depth': 17.9}, expect: manual}
      - {set: {'soils[1].permeability': 0.11}, expect: manual}
      - {set: {'soils[1].permeability': 0.1}, expect: pass}
      - {set: {'excavations[0].wall_depth': 15, cutoffs: [{id: Z}]}, expect: not_applicable}
      - {set: {site: {elevation: 101}, 'boreholes[0].elevation': 100}, expect: manual}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': -30, 'boreholes[0].y': -30}, expect: manual}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': 50, 'boreholes[0].y': 40}, expect: manual}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': -30.1, 'boreholes[0].y': 0}, expect: not_applicable}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': 50.1, 'boreholes[0].y': 0}, expect: not_applicable}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': 0, 'boreholes[0].y': -30.1}, expect: not_applicable}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}],
         'excavations[0].wall_depth': 17, 'boreholes[0].x': 0, 'boreholes[0].y': 40.1}, expect: not_applicable}
      - {set: {boreholes: [{depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}, {depth: 30,
         layers: [{bottom: 19, soil: S}, {bottom: 30, soil: C}]}]}, expect: manual}
      - {set: {'soils[1].type': loam}, expect: pass}
      - {set: {'soils[1].type': marl}, expect: pass}
      - {set: {'soils[1].type': rock}, expect: pass}
      - {set: {'soils[1].type': anhydrite}, expect: pass}
      - {set: {'soils[1].type': rock_salt}, expect: pass}
      - {set: {cutoffs: []}, expect: pass}
      - {set: {improvements: [{method: compaction, bottom_depth: 20}]}, expect: pass}
      - {set: {improvements: [{method: cushion, bottom_depth: 20}]}, expect: pass}
      - {set: {improvements: [{method: sand_piles, bottom_depth: 20}]}, expect: pass}
      - {set: {groutings: [{bottom_depth: 20, zone_height: 2}, {bottom_depth: 5, zone_height: 2}]},
         expect: not_applicable}
      - {set: {groutings: [{bottom_depth: 20, zone_height: 1.9}, {bottom_depth: 10, zone_height: 2}]}, expect: pass}

  7.3/watertight:
    base:
      excavations: [{id: E, wall: bored_piles, wall_in_aquiclude: true}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].spaced_piles': true}, expect: manual}
      - {set: {'excavations[0].wall': soldier_piles}, expect: manual}
      - {set: {'excavations[0].wall_in_aquiclude': false}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: manual}

  7.3/contact_soil:
    base:
      excavations: [{id: E, wall_depth: 18, contacts: [{soil: S}]}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].contacts[0].soil': C}, expect: manual}
      - {set: {'excavations[0].contacts[0].soil': C, 'excavations[0].wall_depth': 19}, expect: pass}
      - {set: {'excavations[0].contacts': [{soil: C}], boreholes: [{depth: 30, layers: [{bottom: 17, soil: S},
         {bottom: 30, soil: C}]}, {depth: 30, layers: [{bottom: 19, soil: S}, {bottom: 30, soil: C}]}]}, expect: pass}
      - {set: {'excavations[0].backfills': [{soil: C}, {soil: S}]}, expect: not_applicable}
      - {set: {'excavations[0].backfills': [{soil: C}]}, expect: pass}

  7.3/contact_water:
    base:
      excavations: [{id: E, wall_depth: 9, contacts: [{soil: S, saturated: false}]}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 5, soil: S}, {bottom: 30, soil: C}]}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'boreholes[0].layers[0].bottom': 5.1}, expect: manual}
      - {set: {'excavations[0].contacts[0].saturated': true}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], boreholes: [{depth: 30, layers: [{bottom: 3, soil: S},
         {bottom: 30, soil: C}]}, {depth: 30, layers: [{bottom: 5.1, soil: S}, {bottom: 30, soil: C}]}]},
         expect: manual}
      - {set: {'excavations[0].wall_depth': 5}, expect: not_applicable}
      - {set: {'excavations[0].wall_depth': 5.05}, expect: pass}
      - {set: {'excavations[0].contacts': [{soil: S, saturated: false}, {soil: C, saturated: true}]}, expect: pass}

  7.3/contact_strength:
    base:
      excavations: [{id: E, contact_tested: true, contacts: [{soil: S, friction_angle: 23, adhesion: 15}]}]
      soils: [{id: S, friction_angle: 20, cohesion: 10}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].contacts[0].friction_angle': 23.1}, expect: manual}
      - {set: {'excavations[0].contacts[0].adhesion': 15.1}, expect: manual}
      - {set: {'excavations[0].contact_tested': false}, expect: not_applicable}

  7.3/backfill:
    base:
      excavations: [{id: E, backfills: [{soil: S, tested: true, friction_angle: 28, cohesion: 20}]}]
      soils: [{id: S, friction_angle: 20, cohesion: 10}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].backfills[0].friction_angle': 28.1}, expect: manual}
      - {set: {'excavations[0].backfills[0].cohesion': 20.1}, expect: manual}
      - {set: {'excavations[0].backfills[0].tested': false}, expect: not_applicable}

  7.3/slope:
    base:
      excavations: [{id: E, wall: none, depth: 5, slope: {angle: 50}, stability: {factor: 1.5}}]
      soils: [{id: S, type: sand_fine, unit_weight: 20, cohesion: 0, friction_angle: 45}, {id: C}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass, why: '1.5 × tan 45° / tan(0.9 × 50°)'}
      - {set: {'excavations[0].stability.factor': 1.51}, expect: manual}
      - {set: {'excavations[0].stability.factor': 1.51, 'soils[0].cohesion': 5}, expect: pass}
      - {set: {'excavations[0].slope.angle': 60, 'soils[0].friction_angle': 0, 'soils[0].cohesion': 25,
         'excavations[0].stability.factor': 2.59}, expect: pass,
         why: '1.5 × 2 × 25 / 20 × sin 60° / 5 / sin² 30° = 2.598'}
      - {set: {'excavations[0].slope.angle': 60, 'soils[0].friction_angle': 0, 'soils[0].cohesion': 25,
         'excavations[0].stability.factor': 2.6}, expect: manual}
      - {set: {'soils[1]': {id: C, unit_weight: 20, cohesion: 0, friction_angle: 20}, boreholes: [{depth: 30,
         layers: [{bottom: 0.5, soil: S}, {bottom: 30, soil: C}]}]}, expect: pass}
      - {set: {anchor_tiers: [{id: T}]}, expect: not_applicable}
      - {set: {anchor_tiers: []}, expect: pass}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  7.3/pipelines:
    base:
      excavations: [{id: E, depth: 10, nearby_pipelines: []}]
      pipelines: [{id: P, medium: water, laying: buried, distance: 6, added_movement: 10}]
      site: {intense_zone_radius: 5}
    examples:
      - {expect: not_applicable}
      - {set: {'pipelines[0].added_movement': 11}, expect: manual}
      - {set: {site.intense_zone_radius: 6}, expect: manual}
      - {set: {'excavations[0].depth': 13}, expect: manual}
      - {set: {'pipelines[0].added_movement': 11, 'excavations[0].nearby_pipelines': [P]}, expect: pass}
      - {set: {'pipelines[0].distance': 0, 'pipelines[0].existing': false}, expect: not_applicable}
      - {set: {'pipelines[0].distance': 0, 'pipelines[0].existing': true}, expect: manual}
      - {set: {'pipelines[0].added_movement': 11, 'pipelines[0].medium': sewage}, expect: manual}
      - {set: {'pipelines[0].added_movement': 11, 'pipelines[0].medium': heat}, expect: manual}
      - {set: {excavations: [{depth: 12}, {depth: 20}]}, expect: not_applicable}
      - {set: {'pipelines[0].added_movement': 11, excavations: [{nearby_pipelines: []}, {nearby_pipelines: [P]}]},
         expect: pass}

  7.3/steepness:
    base:
      excavations: [{id: E, wall: none, depth: 5, slope: {angle: 62}}]
      soils: [{id: S, type: sand_fine, unit_weight: 20, cohesion: 0, friction_angle: 45}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 30, soil: S}]}]
    examples:
      - {expect: pass, why: '1.5 / tan(0.9 × 62°) = 1.02'}
      - {set: {'excavations[0].slope.angle': 63}, expect: manual}
      - {set: {'excavations[0].slope.angle': 63, 'soils[0].cohesion': 5}, expect: pass}
      - {set: {'excavations[0].stability.factor': 1}, expect: not_applicable}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}
      - {set: {anchor_tiers: []}, expect: pass}
      - {set: {anchor_tiers: [{id: T}]}, expect: not_applicable}
      - {set: {'excavations[0].slope.angle': 45, 'soils[0].friction_angle': 28}, expect: pass, limit: 0.55}

  7.3/embedment:
    base:
      excavations: [{id: E, wall: sheet_piles, support: none, depth: 8, wall_depth: 10}]
      soils: [{id: S, type: sand_fine}, {id: R, type: rock}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 10, soil: S}, {bottom: 30, soil: R}]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_depth': 9.9}, expect: manual}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'excavations[0].wall': gravity}, expect: not_applicable}
      - {set: {'boreholes[0].layers[0].bottom': 9}, expect: not_applicable}
      - {set: {'soils[0].type': clay, 'excavations[0].wall_depth': 8.8}, expect: pass}
      - {set: {'soils[0].type': clay, 'excavations[0].wall_depth': 8.7}, expect: manual}
      - {set: {boreholes: []}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall': caisson}, expect: not_applicable}
      - {set: {'excavations[0].wall': soil_cement}, expect: not_applicable}

  7.3/displacement:
    base:
      excavations: [{id: E, wall: sheet_piles, depth: 5, wall_displacement: 250}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_displacement': 251}, expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall_displacement': -250, 'excavations[0].earth_pressure': passive}, expect: pass}
      - {set: {'excavations[0].wall_displacement': -251, 'excavations[0].earth_pressure': passive}, expect: manual}
      - {set: {'excavations[0].wall_displacement': -25}, expect: pass}
      - {set: {'excavations[0].wall_displacement': -26}, expect: manual}
      - {given: &sand {soils: [{id: S, type: sand_fine}], boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}],
         excavations: [{id: E, wall: sheet_piles, depth: 5, wall_depth: 9, wall_displacement: 0.4}]}, expect: manual}
      - {given: *sand, set: {'excavations[0].wall_displacement': 0.5}, expect: pass}
      - {given: *sand, set: {'excavations[0].earth_pressure': at_rest}, expect: pass}
      - {given: *sand, set: {'excavations[0].wall': caisson}, expect: pass}
      - {given: *sand, set: {'soils[0].type': rock}, expect: pass}
