examples_of:
  backfill_unit_weight:
    examples:
      - {inputs: {gamma: 20}, expect: 19 kN/m3, why: 0.95 × 20}

  backfill_friction_angle:
    examples:
      - {inputs: {phi: 30}, expect: 27 deg, why: 0.9 × 30}

  backfill_cohesion:
    examples:
      - {inputs: {c: 24}, expect: 12 kPa, why: 0.5 × 24}

  wall_friction_angle:
    examples:
      - {inputs: {gamma_k: 0.67, phi: 30}, expect: 20.1 deg, why: 0.67 × 30}

  wall_friction_factor:
    examples:
      - {inputs: {vibration: false, wall: cast_dry, soil: unsaturated}, expect: 0.67}
      - {inputs: {vibration: false, wall: cast_dry, soil: saturated_fine_sand}, expect: 0.67}
      - {inputs: {vibration: false, wall: cast_dry, soil: saturated}, expect: 0.67}
      - {inputs: {vibration: false, wall: cast_under_slurry, soil: unsaturated}, expect: 0.5}
      - {inputs: {vibration: false, wall: cast_under_slurry, soil: saturated}, expect: 0.33}
      - {inputs: {vibration: false, wall: cast_under_slurry, soil: saturated_fine_sand}, expect: 0.33}
      - {inputs: {vibration: false, wall: precast_gravity, soil: unsaturated}, expect: 0.5}
      - {inputs: {vibration: false, wall: precast_gravity, soil: saturated}, expect: 0.5}
      - {inputs: {vibration: false, wall: precast_gravity, soil: saturated_fine_sand}, expect: 0.5}
      - {inputs: {vibration: false, wall: precast_under_slurry, soil: unsaturated}, expect: 0.33}
      - {inputs: {vibration: false, wall: precast_under_slurry, soil: saturated}, expect: 0.33}
      - {inputs: {vibration: false, wall: precast_under_slurry, soil: saturated_fine_sand}, expect: 0.33}
      - {inputs: {vibration: false, wall: steel, soil: unsaturated}, expect: 0.33}
      - {inputs: {vibration: false, wall: timber, soil: saturated}, expect: 0.33}
      - {inputs: {vibration: false, wall: steel, soil: saturated_fine_sand}, expect: 0}
      - {inputs: {vibration: true, wall: cast_dry, soil: unsaturated}, expect: 0}
      - {inputs: {vibration: true, wall: other, soil: saturated}, expect: 0}
      - {inputs: {vibration: true, wall: steel, soil: saturated_fine_sand}, expect: 0}
      - {inputs: {vibration: false, wall: other_concrete, soil: saturated}, expect: out_of_range}

  10.2/position:
    base:
      excavations: [{id: E1, wall: gravity, calculations: [sliding, overturning, rotation]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [overturning, rotation]}, expect: fail}
      - {set: {'excavations[0].depth': 6, 'excavations[0].wall_depth': 6}, expect: pass}
      - {set: {'excavations[0].depth': 6, 'excavations[0].wall_depth': 5.9}, expect: manual}
      - {set: {'excavations[0].calculations': [sliding, rotation]}, expect: fail}
      - {set: {'excavations[0].calculations': [sliding, overturning]}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm, 'excavations[0].calculations': [rotation]}, expect: pass}
      - {set: {'excavations[0].wall': diaphragm, 'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/embedded_wall:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [sliding]}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].calculations': [overturning]}, expect: manual}
      - {set: {'excavations[0].calculations': [sliding, overturning]}, expect: not_applicable}
      - {set: {'excavations[0].wall': gravity}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/ground:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [overall_stability, bearing_capacity, local_strength]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [bearing_capacity, local_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability, local_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability, bearing_capacity]}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/strength:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [member_strength, joint_strength]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [joint_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [member_strength]}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/anchors:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors, calculations: [anchor_capacity, anchor_strength]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [anchor_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [anchor_capacity]}, expect: fail}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].support': struts, anchor_tiers: []}, expect: not_applicable}
      - {set: {'excavations[0].support': struts, anchor_tiers: [{id: T1}]}, expect: pass}
      - set:
          {excavations: [{wall: none}, {wall: diaphragm, support: struts, calculations: []}],
           anchor_tiers: [{id: T1}]}
        expect: fail
      - set:
          excavations:
            - {wall: diaphragm, support: anchors, calculations: [anchor_capacity, anchor_strength]}
            - {wall: diaphragm, support: struts, calculations: []}
          anchor_tiers: [{id: T1}]
        expect: pass

  10.2/struts:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, calculations: [strut_buckling, strut_strength]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [strut_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [strut_buckling]}, expect: fail}
      - {set: {'excavations[0].support': top_down}, expect: pass}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/seepage:
    base:
      excavations: [{id: E1, wall: diaphragm, wall_depth: 18, calculations: [seepage_stability]}]
      site: {aquifers: [{highest_level_depth: 17.9}, {highest_level_depth: 40}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 18}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/deformations:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [deformations]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/cracks:
    base:
      excavations: [{id: E1, wall: diaphragm, wall_construction: cast_dry, calculations: [crack_width]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall_construction': steel}, expect: not_applicable}
      - {set: {'excavations[0].wall_construction': timber}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.2/trench:
    base:
      excavations: [{id: E1, wall: diaphragm, calculations: [trench_stability]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  10.2/gaps:
    base:
      excavations: [{id: E1, wall: soldier_piles, calculations: [soil_between_piles]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].spaced_piles': true}, expect: pass}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].spaced_piles': true}, expect: pass}
      - {set: {'excavations[0].wall': soil_cement, 'excavations[0].spaced_piles': true}, expect: pass}
      - {set: {'excavations[0].wall': bored_piles, 'excavations[0].spaced_piles': false}, expect: not_applicable}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  10.3/conditions:
    base:
      excavations: [{id: E1, wall: diaphragm}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.4/depth:
    base:
      excavations: [{id: E1, wall: diaphragm}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.4/aquiclude:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm}, {id: E2, depth: 2, wall: none}]
      site: {aquifers: [{highest_level_depth: 5}]}
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  10.4/calculated:
    base:
      excavations:
        - {id: E1, wall: diaphragm, depth: 6, wall_depth: 11, calculations: [rotation, overall_stability]}
        - {id: E2, wall: none}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [member_strength]}, expect: fail}
      - {set: {'excavations[0].calculations': [rotation]}, expect: not_applicable}
      - {set: {'excavations[0].calculations': null}, expect: not_applicable}
      - {set: {'excavations[0].wall_depth': 6}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
