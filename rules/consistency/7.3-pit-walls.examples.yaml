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

  7.3/support:
    base:
      excavations: [{id: E, wall: diaphragm, support: struts, anchor_trial_tests: 3}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].support': none}, expect: manual}
      - {set: {'excavations[0].support_movement': 5}, expect: manual}
      - {set: {'excavations[0].support_movement': 5, 'excavations[0].support': top_down}, expect: pass}
      - {set: {'excavations[0].anchor_trial_tests': 0}, expect: not_applicable}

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

  7.3/watertight:
    base:
      excavations: [{id: E, wall: bored_piles, wall_in_aquiclude: true}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].spaced_piles': true}, expect: manual}
      - {set: {'excavations[0].wall': soldier_piles}, expect: manual}
      - {set: {'excavations[0].wall_in_aquiclude': false}, expect: not_applicable}

  7.3/contact_soil:
    base:
      excavations: [{id: E, wall_depth: 18, contacts: [{soil: S}]}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].contacts[0].soil': C}, expect: manual}
      - {set: {'excavations[0].contacts[0].soil': C, 'excavations[0].wall_depth': 19}, expect: pass}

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
