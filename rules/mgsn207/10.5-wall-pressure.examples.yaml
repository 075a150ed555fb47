examples_of:
  10.5/compaction:
    base:
      soils: [{id: S1, unit_weight: 20, friction_angle: 30, cohesion: 10}]
      excavations:
        - id: E1
          wall: gravity
          backfills: [{soil: S1, tested: false, compaction: 0.95, unit_weight: 19, friction_angle: 27, cohesion: 5}]
    examples:
      - {expect: pass, limit: 0.95}
      - {set: {'excavations[0].backfills[0].compaction': 0.94}, expect: fail}
      - {set: {'excavations[0].backfills[0].tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].backfills': []}, expect: not_applicable}

  10.5/unit_weight:
    base:
      soils: [{id: S1, unit_weight: 20, friction_angle: 30, cohesion: 10}]
      excavations:
        - id: E1
          wall: gravity
          backfills: [{soil: S1, tested: false, compaction: 0.95, unit_weight: 19, friction_angle: 27, cohesion: 5}]
    examples:
      - {expect: pass, limit: 19 kN/m3}
      - {set: {'excavations[0].backfills[0].unit_weight': 18.9}, expect: fail}
      - {set: {'excavations[0].backfills[0].unit_weight': 20}, expect: manual}
      - {set: {'excavations[0].backfills[0].unit_weight': 20, 'excavations[0].wall': sheet_piles}, expect: pass}
      - {set: {'excavations[0].backfills[0].tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.5/friction:
    base:
      soils: [{id: S1, unit_weight: 20, friction_angle: 30, cohesion: 10}]
      excavations:
        - id: E1
          wall: gravity
          backfills: [{soil: S1, tested: false, compaction: 0.95, unit_weight: 19, friction_angle: 27, cohesion: 5}]
    examples:
      - {expect: pass, limit: 27 deg}
      - {set: {'excavations[0].backfills[0].friction_angle': 27.1}, expect: fail}
      - {set: {'excavations[0].backfills[0].tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.5/cohesion:
    base:
      soils: [{id: S1, unit_weight: 20, friction_angle: 30, cohesion: 10}]
      excavations:
        - id: E1
          wall: gravity
          backfills: [{soil: S1, tested: false, compaction: 0.95, unit_weight: 19, friction_angle: 27, cohesion: 5}]
    examples:
      - {expect: pass, limit: 5 kPa}
      - {set: {'excavations[0].backfills[0].cohesion': 5.1}, expect: fail}
      - {set: {'excavations[0].backfills[0].tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.6/overdig:
    base:
      excavations: [{id: E1, wall: diaphragm, overdig: 0.1}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].overdig': 0}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.6/actions:
    base:
      excavations: [{id: E1, wall: diaphragm}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.7/friction:
    base:
      soils: [{id: S1, type: sand_fine, friction_angle: 30}]
      excavations:
        - {id: E1, wall: diaphragm, wall_construction: cast_under_slurry, vibration: false, contact_tested: false,
           contacts: [{soil: S1, saturated: false, friction_angle: 15, adhesion: 0}]}
    examples:
      - {expect: pass, limit: 15 deg, why: 0.5 × 30}
      - {set: {'excavations[0].contacts[0].friction_angle': 15.1}, expect: fail}
      - {set: {'excavations[0].contacts[0].saturated': true}, expect: fail, limit: 9.9 deg}
      - {set: {'soils[0].moisture': saturated}, expect: fail, limit: 9.9 deg}
      - {set: {'soils[0].moisture': moist}, expect: pass}
      - {set: {'excavations[0].contacts[0].saturated': true, 'excavations[0].wall_construction': steel},
         expect: fail, limit: 0 deg}
      - set:
          {'excavations[0].contacts[0].saturated': true, 'excavations[0].wall_construction': timber,
           'soils[0].type': sand_silty}
        expect: fail
        limit: 0 deg
      - set:
          {'excavations[0].contacts[0].saturated': true, 'excavations[0].wall_construction': steel,
           'soils[0].type': loam}
        expect: fail
        limit: 9.9 deg
      - {set: {'excavations[0].vibration': true}, expect: fail, limit: 0 deg}
      - {set: {'excavations[0].wall_construction': other}, expect: manual}
      - {set: {'excavations[0].contacts': []}, expect: missing}
      - {set: {'excavations[0].contact_tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.7/saturation:
    base:
      soils: [{id: S1}]
      site: {aquifers: [{highest_level_depth: 5}]}
      excavations:
        - {id: E1, wall: diaphragm, wall_depth: 18, wall_construction: cast_under_slurry, contact_tested: false,
           contacts: [{soil: S1, saturated: false}, {soil: S1, saturated: false}]}
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall_construction': steel}, expect: manual}
      - {set: {'excavations[0].wall_construction': timber}, expect: manual}
      - {set: {'excavations[0].wall_construction': cast_dry}, expect: not_applicable}
      - {set: {'excavations[0].contacts[1].saturated': true}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 18}, expect: not_applicable}
      - {set: {'excavations[0].contact_tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.7/adhesion:
    base:
      soils: [{id: S1, type: sand_fine, friction_angle: 30}]
      excavations:
        - {id: E1, wall: diaphragm, wall_construction: cast_under_slurry, vibration: false, contact_tested: false,
           contacts: [{soil: S1, saturated: false, friction_angle: 15, adhesion: 0}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].contacts[0].adhesion': 1}, expect: fail}
      - {set: {'excavations[0].contact_tested': true}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.7/tests:
    base:
      excavations: [{id: E1, wall: diaphragm, contact_tested: true}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].contact_tested': false}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.8/tests:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors, anchor_trial_tests: 3}]
    examples:
      - {expect: pass, limit: 3}
      - {set: {'excavations[0].anchor_trial_tests': 2}, expect: fail}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}

  10.8/capacity:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}

  10.9/concrete:
    base:
      excavations: [{id: E1, wall: diaphragm}, {id: E2, wall: none}]
    examples:
      - given: &steel {excavations: [{id: E1, wall: sheet_piles, wall_construction: steel, support: struts}]}
        expect: not_applicable
      - {given: *steel, set: {'excavations[0].support': top_down}, expect: manual}
      - {given: *steel, set: {'excavations[0].support': null}, expect: manual}
      - {given: *steel, set: {'excavations[0].wall_construction': other_concrete}, expect: manual}
      - {given: *steel, set: {'excavations[0].wall': diaphragm}, expect: manual}
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.8/source:
    base:
      anchor_tiers: [{id: A1, resistance_source: trial_tests}, {id: A2}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[1].resistance_source': calculation}, expect: fail}
      - {set: {'anchor_tiers[0].resistance_source': null}, expect: not_applicable}
      - {set: {anchor_tiers: null}, expect: not_applicable}
      - {set: {'anchor_tiers[1].pullout_resistance': 800}, expect: missing}
      - {set: {'anchor_tiers[1].resistance_source': calculation, 'anchor_tiers[1].purpose': wall}, expect: fail}
      - {set: {'anchor_tiers[1].resistance_source': calculation, 'anchor_tiers[1].purpose': uplift}, expect: pass}
      - {set: {anchor_tiers: [{purpose: slope, resistance_source: calculation}], excavations: [{wall: none}]},
         expect: not_applicable}
      - {set: {anchor_tiers: [{purpose: slope, resistance_source: calculation}], excavations: [{wall: diaphragm}]},
         expect: fail, why: the project has no slope to hold}
