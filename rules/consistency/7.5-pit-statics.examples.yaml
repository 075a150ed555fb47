examples_of:
  7.5/layer:
    base:
      soils: [{id: C, type: clay, unit_weight: 20, cohesion: 50, friction_angle: 20}, {id: S, type: sand_fine,
        unit_weight: 18, cohesion: 0, friction_angle: 30}]
      boreholes: [{id: B, depth: 30, layers: [{soil: C, bottom: 1}, {soil: S, bottom: 30}]}]
      excavations: [{id: E, depth: 5, wall: none, slope: {angle: 45}}]
    examples:
      - {expect: pass, why: 'tan 30° / tan 40.5° = 0.676'}
      - {set: {'excavations[0].slope.angle': 46}, expect: manual}
      - {set: {'soils[1].friction_angle': 26}, expect: pass, why: 'tan 26° / tan 40.5° = 0.571'}
      - {set: {'soils[1].friction_angle': 25}, expect: manual, limit: 0.55}
      - {set: {'excavations[0].depth': 5.1}, expect: pass}
      - {set: {'excavations[0].depth': 5.1, 'soils[1].friction_angle': 29}, expect: manual}
      - {set: {'excavations[0].slope.angle': 80, 'boreholes[0].layers[0].bottom': 4}, expect: pass,
         why: 'The sand in the side is only 1 m thick'}
      - {set: {anchor_tiers: [{id: T, purpose: slope}]}, expect: not_applicable}
      - {set: {'excavations[0].slope.angle': 60, anchor_tiers: [{id: T, purpose: uplift}]}, expect: manual}
      - {set: {'excavations[0].slope.angle': 60, 'boreholes[0].layers': [{soil: C, bottom: 2}, {soil: S, bottom: 3.5},
         {soil: S, bottom: 30}]}, expect: manual}
      - {given: &cut {soils: [{id: C, type: clay, unit_weight: 20, cohesion: 10, friction_angle: 0}], boreholes: [{id: B,
         depth: 30, layers: [{soil: C, bottom: 30}]}], excavations: [{id: E, depth: 5, wall: none, slope: {angle: 90}}]},
         expect: manual, actual: 0.4, limit: 1, why: 4c / γH for an upright cut}
      - {given: *cut, set: {'soils[0].unit_weight': null}, expect: manual, actual: 0.5}
      - {given: *cut, set: {'soils[0].cohesion': 25}, expect: pass}
      - {set: {'excavations[0].slope.angle': 60, boreholes: [{id: A, depth: 30, layers: [{soil: S, bottom: 30}]}, {id: B,
         depth: 30, layers: [{soil: C, bottom: 30}]}]}, expect: pass, why: The best borehole counts}
      - {set: {structure: {width: 20, length: 76}, 'excavations[0].slope.angle': 60, anchor_tiers: [{purpose: slope,
         count: 4}]}, expect: not_applicable, why: '192 / 48'}
      - {set: {structure: {width: 20, length: 76}, 'excavations[0].slope.angle': 60, anchor_tiers: [{purpose: slope,
         count: 3}]}, expect: manual}
      - {set: {structure: {width: 20, length: 60}, 'excavations[0].slope.angle': 90, anchor_tiers: [{purpose: slope,
         count: 10, design_load: 72}]}, expect: not_applicable, why: '160 / 8 × 16 × 4² / 2 × cot 63° × sin 33° = 710'}
      - {set: {structure: {width: 20, length: 60}, 'excavations[0].slope.angle': 90, anchor_tiers: [{purpose: slope,
         count: 10, design_load: 70}]}, expect: manual}

  7.5/toe:
    base:
      soils: [{id: C, type: clay, unit_weight: 20, cohesion: 50, friction_angle: 20}, {id: S, type: sand_fine,
        unit_weight: 18, cohesion: 0, friction_angle: 30}]
      boreholes: [{id: B, depth: 30, layers: [{soil: C, bottom: 1}, {soil: S, bottom: 30}]}]
      excavations: [{id: E, depth: 10, overdig: 0.5, wall: diaphragm, wall_depth: 11}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].wall_depth': 10.9}, expect: manual}
      - {set: {'excavations[0].wall_depth': 8}, expect: manual}
      - {set: {'excavations[0].wall_depth': 8, 'soils[1].type': rock}, expect: not_applicable}
      - {set: {'excavations[0].wall_depth': 8, 'excavations[0].slope.angle': 30}, expect: not_applicable,
         why: A berm holds the lower part}
      - {set: {'excavations[0].overdig': null, 'excavations[0].wall_depth': 10.5}, expect: pass, limit: 10.5 m}
      - {set: {'excavations[0].wall': gravity, 'excavations[0].wall_depth': 9.5}, expect: pass}
      - {set: {'excavations[0].wall': caisson, 'excavations[0].wall_depth': 9.4}, expect: manual}
      - {set: {'excavations[0].wall': gravity, 'excavations[0].wall_depth': 4, 'excavations[0].slope.angle': 30},
         expect: not_applicable}

  7.5/cantilever:
    base:
      soils: [{id: C, type: clay, unit_weight: 20, cohesion: 50, friction_angle: 20}, {id: S, type: sand_fine,
        unit_weight: 18, cohesion: 0, friction_angle: 30}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      excavations: [{id: E, depth: 10, wall: diaphragm, support: none, wall_depth: 15.2}]
    examples:
      - {expect: pass, why: '132 d³ against 4.8 (10 + d)³ balance at d = 4.95 m'}
      - {set: {'excavations[0].wall_depth': 14.7}, expect: manual}
      - {set: {'excavations[0].wall_depth': 14.7, 'excavations[0].slope.angle': 90}, expect: manual}
      - {set: {'excavations[0].wall_depth': 14.7, 'excavations[0].slope.angle': 45}, expect: not_applicable}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'soils[1]': {id: S, type: clay, cohesion: 24, friction_angle: 0}, 'excavations[0].wall_depth': 12},
         expect: manual, actual: 204.5 kN*m, limit: 825.3 kN*m,
         why: 'By slices of 0.5 m: 44 × 1.375 + 72 × 2 against 14.4 × 57.3125, with no pressure above 5 m'}
      - {set: {'excavations[0].wall_depth': 14.7, boreholes: [{id: A, depth: 30, layers: [{soil: S, bottom: 30}]}, {id: B,
         depth: 30, layers: [{soil: C, bottom: 30}]}]}, expect: pass, why: The best borehole counts}
      - {set: {'excavations[0].wall': soil_cement}, expect: not_applicable}
      - {set: {'excavations[0].wall_depth': 14.7, 'excavations[0].slope.angle': 60}, expect: manual, why: The sand
         cannot stand at 60°}
      - {set: {'excavations[0].slope.angle': 60, 'boreholes[0].layers[0].soil': C}, expect: not_applicable}

  7.5/open_side:
    base:
      soils: [{id: S, type: sand_fine, cohesion: 0, friction_angle: 30}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      excavations: [{id: E, depth: 6, wall: none}]
      neighbours: [{id: N, distance: 3}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].distance': 2.9}, expect: manual}
      - {set: {'neighbours[0].distance': 2, 'neighbours[0].basement_depth': 2}, expect: pass, limit: 2 m}
      - {set: {'neighbours[0].protection': [injected_piles]}, expect: not_applicable}
      - {set: {'excavations[0].slope.angle': 30}, expect: not_applicable}
      - {set: {'excavations[0].stability.factor': 1.3}, expect: not_applicable}
      - {set: {'excavations[0].depth': 3}, expect: not_applicable}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {structure: {width: 20, length: 60}, 'neighbours[0].distance': 1, anchor_tiers: [{purpose: slope, count: 10,
         design_load: 159}]}, expect: manual, why: '160 / 8 × 16 × 6² / 2 × cot 63° × sin 33° = 1598'}
      - {set: {structure: {width: 20, length: 60}, anchor_tiers: [{purpose: slope, count: 10, design_load: 160}]},
         expect: not_applicable}
      - {set: {excavations: [{depth: 6, wall: none}, {depth: 6, wall: diaphragm}]}, expect: not_applicable}
