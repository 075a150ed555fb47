examples_of:
  pit_borehole_depth:
    examples:
      - {inputs: {Hk: 10}, expect: 20 m, why: 1.5 × 10 + 5}
      - {inputs: {Hk: 0}, expect: out_of_range}

  9.4/depth:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      boreholes: [{depth: 32}, {depth: 20}]
    examples:
      - {expect: pass, limit: 20 m}
      - {set: {'excavations[0].depth': 10.2}, expect: fail, limit: 20.3 m}
      - {set: {excavations: [{depth: 4}, {depth: 11}]}, expect: fail}
      - {set: {boreholes: []}, expect: missing}
      - {set: {excavations: [], structure.underground_storeys: 2}, expect: manual}
      - {set: {excavations: [], structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {excavations: [], structure.kind: underground}, expect: manual}
      - {set: {excavations: []}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[1].elevation': 151}, expect: fail, limit: 21 m}
      - {set: {site.elevation: 150, boreholes: [{elevation: 149, depth: 19}]}, expect: pass, limit: 19 m}
      - {expect: pass, given: &apart {excavations: [{depth: 12, outline: [{x: 0, y: 0}, {x: 30, y: 0}, {x: 30, y: 30},
         {x: 0, y: 30}]}, {depth: 3, outline: [{x: 60, y: 0}, {x: 70, y: 0}, {x: 70, y: 10}, {x: 60, y: 10}]}],
         boreholes: [{depth: 23, x: 15, y: 15}, {depth: 9.5, x: 50.1, y: 5}]}}
      - {given: *apart, set: {'boreholes[1].depth': 9.4}, expect: fail, limit: 9.5 m}
      - {given: *apart, set: {'boreholes[1].x': 50}, expect: fail, limit: 23 m, why: 20 m from the deep pit}
      - {given: *apart, set: {'boreholes[0].y': 50}, expect: pass}
      - {given: *apart, set: {'boreholes[0].y': 50.1}, expect: fail, why: the deep pit has no borehole of its own}
      - {given: *apart, set: {'boreholes[1].x': null}, expect: fail}
      - {given: *apart, set: {'excavations[0].outline': null}, expect: fail}

  9.5/programme:
    base:
      excavations: [{id: E1}]
      structure: {geotechnical_category: 3}
      documents: [research_survey_programme]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}

  9.5/special_studies:
    base:
      excavations: [{id: E1}]
      structure: {geotechnical_category: 3}
    examples:
      - {expect: manual}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}

  9.6/forecast:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      site: {aquifers: [{id: W1, highest_level_depth: 17.9}]}
      drains: []
      cutoffs: []
      dewaterings: []
      documents: []
    examples:
      - {expect: fail}
      - {set: {documents: [groundwater_forecast]}, expect: pass}
      - {set: {documents: [stress_model, seepage_model]}, expect: pass}
      - {set: {documents: [seepage_model_3d]}, expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 18}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall': none, 'excavations[0].depth': 18}, expect: fail}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18.1}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18}, expect: fail}
      - {set: {'site.aquifers[0].confined': false, 'site.aquifers[0].roof_depth': 25}, expect: fail}
      - {set: {site.aquifers: [{highest_level_depth: 40}, {highest_level_depth: 3}]}, expect: fail}
      - {set: {excavations: [{depth: 3, wall: none}, {depth: 20, wall: none}]}, expect: fail}
      - {set: {site.aquifers: [], drains: [{id: R1}]}, expect: fail}
      - {set: {site.aquifers: [], cutoffs: [{id: C1}]}, expect: fail}
      - {set: {site.aquifers: [], dewaterings: [{id: D1}]}, expect: fail}
      - {set: {site.aquifers: null}, expect: missing}
      - {set: {excavations: [], drains: [{id: R1}]}, expect: not_applicable}

  9.7/stress_model:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      neighbours: [{id: N1, distance: 20}, {id: N2, distance: 90}]
      documents: []
    examples:
      - {expect: fail}
      - {set: {documents: [stress_model]}, expect: pass}
      - {set: {'neighbours[0].distance': 20.1}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 3, 'neighbours[0].distance': 30}, expect: fail}
      - {set: {structure.geotechnical_category: 3, 'neighbours[0].distance': 30.1}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {excavations: [{depth: 3}, {depth: 10}]}, expect: fail}
      - {set: {neighbours: null}, expect: missing}
      - {set: {excavations: []}, expect: not_applicable}

  9.7/nonlinear:
    base:
      excavations: [{id: E1, depth: 10, ground_model: nonlinear}]
      neighbours: [{id: N1, distance: 20}]
      documents: [stress_model]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].ground_model': linear}, expect: fail}
      - {set: {'neighbours[0].distance': 21}, expect: not_applicable}
      - {set: {documents: []}, expect: not_applicable}

  9.7/seepage_model:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      site: {aquifers: [{id: W1, highest_level_depth: 17.9}]}
      drains: []
      cutoffs: []
      dewaterings: []
      documents: [groundwater_forecast]
    examples:
      - {expect: fail}
      - {set: {documents: [seepage_model]}, expect: pass}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  9.8/model:
    base:
      excavations: [{id: E1}]
    examples:
      - {expect: manual}
      - {set: {excavations: []}, expect: not_applicable}

  9.9/justified:
    base:
      excavations: [{id: E1, earth_pressure: active}, {id: E2, earth_pressure: model}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}
      - {set: {excavations: [{wall: none}]}, expect: not_applicable}
      - {set: {excavations: [{wall: sheet_piles}]}, expect: missing}

  9.10/pressure:
    base:
      excavations: [{id: E1, earth_pressure: active}, {id: E2, earth_pressure: model}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].earth_pressure': model}, expect: not_applicable}
      - {set: {excavations: [{wall: none}]}, expect: not_applicable}
      - {set: {excavations: [{wall: sheet_piles}]}, expect: missing}

  9.11/pressure:
    base:
      excavations: [{id: E1}]
    examples:
      - {expect: manual}
      - {set: {excavations: []}, expect: not_applicable}
