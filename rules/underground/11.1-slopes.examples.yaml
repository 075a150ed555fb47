examples_of:
  vertical_cut_height:
    examples:
      - {inputs: {c: 45.2, phi: 29.2, gamma: 19.2}, expect: 8.0251599 m, why: 2c/γ × tan(45° + φ/2)}
      - {inputs: {c: 49.9, phi: 24.3, gamma: 20.9}, expect: 7.395354 m}
      - {inputs: {c: 20, phi: 30, gamma: 20}, expect: 3.4641016 m, why: 2 × tan 60°}
      - {inputs: {c: 20, phi: 90, gamma: 20}, expect: out_of_range}

  undrained_cut_height:
    examples:
      - {inputs: {cu: 45, gamma: 18}, expect: 5 m, why: 90 / 18}

  11.1.2/calculated:
    base:
      excavations: [{id: E1, wall: none, calculations: [overall_stability]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}
      - {set: {'excavations[0].wall': diaphragm, 'excavations[0].slope': {angle: 45}}, expect: pass}
      - {set: {structure.geotechnical_category: 1, 'excavations[0].calculations': []}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: pass}
      - set:
          structure.geotechnical_category: 1
          'excavations[0].calculations': []
          'excavations[0].wall': diaphragm
          'excavations[0].slope': {angle: 45}
        expect: fail

  11.1.3/design_values:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.4/stability:
    base:
      excavations: [{id: E1, wall: none, calculations: [overall_stability, local_stability]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [local_stability]}, expect: fail}
      - {set: {'excavations[0].calculations': [overall_stability]}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  11.1.4/seepage:
    base:
      excavations: [{id: E1, wall: none, depth: 4, calculations: [seepage_stability]}]
      site: {aquifers: [{highest_level_depth: 3}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}
      - {set: {'excavations[0].depth': 2}, expect: not_applicable}

  11.1.4/undrained:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
      soils: [{id: S1, type: loam}, {id: S2, type: sand_fine}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}
      - {set: {'soils[0].type': gravel}, expect: not_applicable}

  11.1.5/movement:
    base:
      excavations: [{id: E1, wall: none, calculations: [deformations]}]
      neighbours: [{id: N1}]
      pipelines: []
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], pipelines: [{id: P1}]}, expect: pass}
      - {set: {neighbours: [], 'excavations[0].wall': diaphragm, 'excavations[0].slope': {angle: 45}}, expect: pass}

  11.1.6/approach:
    base:
      excavations:
        - {id: E1, wall: none, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.approach': other}, expect: fail}
      - {set: {'excavations[0].stability.approach': soil_and_resistance_factors, anchor_tiers: []}, expect: fail}
      - set: {'excavations[0].stability.approach': soil_and_resistance_factors, anchor_tiers: [{id: T1}]}
        expect: manual
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  11.1.6/strength:
    base:
      excavations:
        - {id: E1, wall: none, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.strength_factor': 1}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  11.1.6/weight:
    base:
      excavations:
        - {id: E1, wall: none, stability: {approach: soil_factors, strength_factor: 1.01, weight_factor: 1}}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.weight_factor': 1.1}, expect: fail}
      - {set: {'excavations[0].stability.weight_factor': 0.95}, expect: fail}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  11.1.9/factor:
    base:
      excavations: [{id: E1, wall: none, stability: {factor: 1.2, required_factor: 1.2}}]
    examples:
      - {expect: pass, limit: 1.2}
      - {set: {'excavations[0].stability.factor': 1.19}, expect: fail}
      - {set: {'excavations[0].stability': {factor: 0.99}}, expect: fail}
      - {set: {'excavations[0].stability': {factor: 1, required_factor: 0.9}}, expect: pass}
      - {set: {'excavations[0].stability': {factor: 1.5}}, expect: missing}
      - {set: {'excavations[0].wall': diaphragm}, expect: not_applicable}

  11.1.9/surfaces:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.10/method:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.11/structures:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.12/shape:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.13/dimensions:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.14/steepness:
    base:
      excavations: [{id: E1, wall: none, calculations: [], slope: {angle: 45, allowed_angle: 45}}]
    examples:
      - {expect: pass, limit: 45 deg}
      - {set: {'excavations[0].slope.angle': 46}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: pass}
      - {set: {structure.geotechnical_category: 1, 'excavations[0].slope.angle': 46}, expect: manual}
      - {set: {'excavations[0].wall': diaphragm, 'excavations[0].slope': null}, expect: not_applicable}

  11.1.14/granular:
    base:
      excavations: [{id: E1, wall: none, depth: 4, calculations: [], slope: {angle: 30}}]
      structure: {geotechnical_category: 1}
      boreholes:
        - id: B1
          layers: [{soil: S1, bottom: 1}, {soil: S2, bottom: 1.5}, {soil: S3, bottom: 4}, {soil: S4, bottom: 9}]
      soils:
        - {id: S1, type: gravel, friction_angle: 38}
        - {id: S2, type: loam, friction_angle: 15}
        - {id: S3, type: sand_fine, friction_angle: 30}
        - {id: S4, type: sand_silty, friction_angle: 25}
    examples:
      - {expect: pass, limit: 30 deg}
      - {set: {'excavations[0].slope.angle': 30.1}, expect: fail}
      - {set: {'excavations[0].depth': 4.1}, expect: fail, limit: 25 deg}
      - {set: {'excavations[0].depth': 1}, expect: pass, limit: 38 deg}
      - {set: {'excavations[0].depth': 1, 'soils[0].type': clay}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.1}, expect: fail, limit: 25 deg,
         why: the pit enters the silty sand}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 147, 'excavations[0].slope.angle': 38}, expect: pass,
         limit: 38 deg, why: only the gravel is opened}

  11.1.14/vertical_cut:
    base:
      excavations: [{id: E1, wall: none, depth: 2, calculations: [], slope: {angle: 90}}]
      structure: {geotechnical_category: 1}
      boreholes:
        - id: B1
          layers: [{soil: S1, bottom: 1}, {soil: S2, bottom: 1.5}, {soil: S3, bottom: 4}, {soil: S4, bottom: 9}]
      soils:
        - {id: S1, type: clay, undrained_strength: 50, unit_weight: 20}
        - {id: S2, type: sand_fine}
        - {id: S3, type: loam, cohesion: 20, friction_angle: 0, unit_weight: 20}
        - {id: S4, type: peat}
    examples:
      - {expect: pass, limit: 2 m, why: 2 × 20 / 20}
      - {set: {'excavations[0].depth': 2.1}, expect: fail}
      - {set: {'excavations[0].depth': 1}, expect: pass, limit: 5 m, why: 2 × 50 / 20}
      - {set: {'excavations[0].depth': 2.1, 'excavations[0].slope.angle': 60}, expect: manual}
      - {set: {'excavations[0].slope.angle': 60}, expect: pass}
      - {set: {'soils[2].undrained_strength': 15}, expect: manual, why: 1.5 m undrained and 2 m drained}
      - {set: {'soils[2].undrained_strength': 15, 'excavations[0].depth': 2.1}, expect: fail}
      - {set: {'soils[2].undrained_strength': 25}, expect: pass}
      - {set: {'excavations[0].depth': 1, 'soils[0].type': gravel}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  11.1.14/other_soils:
    base:
      excavations: [{id: E1, wall: none, depth: 2, calculations: []}]
      structure: {geotechnical_category: 1}
      boreholes:
        - id: B1
          layers: [{soil: S1, bottom: 1}, {soil: S2, bottom: 1.5}, {soil: S3, bottom: 4}, {soil: S4, bottom: 9}]
      soils: [{id: S1, type: fill}, {id: S2, type: sand_fine}, {id: S3, type: loam}, {id: S4, type: peat}]
    examples:
      - {expect: manual}
      - {set: {'soils[0].type': clay}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151}, expect: not_applicable, why: the fill is cut away}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149.9, 'soils[0].type': clay}, expect: manual,
         why: the top of the slope is not logged}

  11.1.15/surroundings:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.16/works:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.18/face:
    base:
      excavations: [{id: E1, wall: none}, {id: E2, wall: diaphragm}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}

  11.1.19/landslide:
    base:
      site: {hazards: [landslide]}
    examples:
      - {expect: manual}
      - {set: {site.hazards: [erosion]}, expect: not_applicable}
