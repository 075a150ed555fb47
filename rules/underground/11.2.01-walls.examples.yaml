examples_of:
  11.2.2/type:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall': gravity}, expect: warn}
      - {set: {'excavations[0].wall': caisson}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.3/choice:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.4/calculations:
    base:
      excavations:
        - id: E1
          wall: diaphragm
          calculations: [overall_stability, member_strength, joint_strength, deformations]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [member_strength, joint_strength, deformations]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability, joint_strength, deformations]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability, member_strength, deformations]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability, member_strength, joint_strength]}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.4/supports:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors, calculations: [anchor_strength]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [strut_strength]}, expect: fail}
      - {set: {'excavations[0].support': struts}, expect: fail}
      - {set: {'excavations[0].support': struts, 'excavations[0].calculations': [strut_strength]}, expect: pass}
      - {set: {'excavations[0].support': top_down}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].support': struts, 'excavations[0].calculations': [strut_strength], anchor_tiers: [{purpose: wall}]}, expect: fail}
      - set: &strutted
          {'excavations[0].support': struts, 'excavations[0].calculations': [strut_strength],
           anchor_tiers: [{purpose: uplift}]}
        expect: pass
        why: the anchors hold the base down, not the wall
      - {set: {<<: *strutted, anchor_tiers: [{purpose: slope}]}, expect: pass}
      - {set: {<<: *strutted, anchor_tiers: [{purpose: slope}], 'excavations[0].support': none}, expect: fail}

  11.2.4/water:
    base:
      excavations: [{id: E1, wall: diaphragm, depth: 2, wall_depth: 5, calculations: [seepage_stability]}]
      site: {aquifers: [{highest_level_depth: 3}]}
      documents: [groundwater_forecast]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {documents: []}, expect: fail}
      - {set: {'excavations[0].wall_depth': 2.5}, expect: not_applicable}
      - {set: {'excavations[0].wall': none, 'excavations[0].depth': 4}, expect: not_applicable}

  11.2.4/combined:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.5/pressure:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.6/situations:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.7/stages:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [excavation_stages]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.7/model:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.8/surcharges:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.9/modes:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [overall_stability, overturning]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [overturning]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability]}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.9/approach:
    base:
      excavations:
        - {id: E1, wall: diaphragm, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.approach': other}, expect: fail}
      - {set: {'excavations[0].stability.approach': soil_and_resistance_factors, anchor_tiers: []}, expect: fail}
      - set: {'excavations[0].stability.approach': soil_and_resistance_factors, anchor_tiers: [{id: T1}]}
        expect: manual
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.9/strength:
    base:
      excavations:
        - {id: E1, wall: diaphragm, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.strength_factor': 1}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.9/weight:
    base:
      excavations:
        - {id: E1, wall: diaphragm, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.weight_factor': 1.1}, expect: fail}
      - {set: {'excavations[0].stability.weight_factor': 0.95}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.9/factor:
    base:
      excavations: [{id: E1, wall: diaphragm, stability: {factor: 1.2, required_factor: 1.2}}]
    examples:
      - {expect: pass, limit: 1.2}
      - {set: {'excavations[0].stability.factor': 1.19}, expect: fail}
      - {set: {'excavations[0].stability': {factor: 0.99}}, expect: fail}
      - {set: {'excavations[0].stability': {factor: 1, required_factor: 0.9}}, expect: pass}
      - {set: {'excavations[0].stability': {factor: 1.5}}, expect: missing}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.10/rotation:
    base:
      excavations: [{id: E1, wall: diaphragm, depth: 10, wall_depth: 14, calculations: [rotation]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_depth': 10}, expect: manual}
      - {set: {'excavations[0].wall_depth': 10, 'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall_depth': 10.5, 'excavations[0].overdig': 0.5}, expect: manual}
      - {set: {'excavations[0].wall_depth': 10.6, 'excavations[0].overdig': 0.5}, expect: pass}

  11.2.11/strength:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.2.12/calculated:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors, calculations: [bearing_capacity]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].support': top_down}, expect: pass}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'excavations[0].support': struts, 'excavations[0].calculations': [], anchor_tiers: [{purpose: wall}]}, expect: fail}

  11.2.12/capacity:
    base:
      excavations: [{id: E1, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
