examples_of:
  13.4/analysis:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {documents: [karst_analysis]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {documents: [], karst_design.analysis: {deformation: sinkhole}}, expect: pass}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  13.7/removed:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {'foundations[0].piles.removed_by_sinkhole': 1}, expect: pass}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 0, karst_design.analysis: {deformation: sinkhole}},
         expect: warn}
      - {set: {karst_design.analysis: {deformation: subsidence}}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  13.7/positions:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, short_side_middle, column, wall_intersection]},
         expect: pass}
      - {set: {karst_design.sinkhole_positions: [long_side_middle, short_side_middle, column, wall_intersection],
         structure.supports: [walls, columns]}, expect: warn}
      - {set: {karst_design.sinkhole_positions: [corner, short_side_middle, column, wall_intersection],
         structure.supports: [walls, columns]}, expect: warn}
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, column, wall_intersection],
         structure.supports: [walls, columns]}, expect: warn}
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, short_side_middle, wall_intersection],
         structure.supports: [walls, columns]}, expect: warn}
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, short_side_middle, column],
         structure.supports: [walls, columns]}, expect: warn}
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, short_side_middle, wall_intersection],
         structure.supports: [walls]}, expect: pass}
      - {set: {karst_design.sinkhole_positions: [corner, long_side_middle, short_side_middle, column],
         structure.supports: [columns]}, expect: pass}

  13.7/joint:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {'foundations[0].piles.cap_joint': slipping}, expect: pass}
      - {set: {'foundations[0].piles.cap_joint': rigid,
         'foundations[0].piles.sinkhole_actions': [negative_friction]}, expect: pass}
      - {set: {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.sinkhole_actions': [bending]},
         expect: warn}
      - {set: {karst_design.measures: [planning]}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  13.8/grouting:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [geotechnical]}
      foundations:
        - {id: F1, type: piles, depth: 2, load: 1600, moment_x: 0, moment_y: 0, cap_support: column,
           piles: {type: driven, driving: plain, bearing: friction, shape: square, diameter: 0.3, length: 20,
           tip_depth: 22, count: 4, spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 2}],
           downdrag_depth: 0, load: 400, weight: 20, capacity: 700, capacity_method: calculation,
           reliability_factor: 1.4, load_tests: []}}
      groutings:
        - {id: G1, type: 1, bottom_depth: 30}
    examples:
      - {expect: pass}
      - {set: {groutings: [{id: G1, type: 1, bottom_depth: 15}, {id: G2, type: 1, bottom_depth: 22.1}],
         karst_design.measures: [structural, geotechnical]}, expect: pass}
      - {set: {groutings: [{id: G1, type: 1, bottom_depth: 22}]}, expect: fail}
      - {set: {karst_design.measures: [planning]}, expect: fail}
      - {set: {karst_design.measures: [structural], groutings: []}, expect: manual}
      - {set: {karst_design.measures: [structural], groutings: [], 'soils[2].type': gypsum}, expect: fail}
      - {set: {karst_design.measures: [structural], groutings: [], 'soils[2].type': anhydrite}, expect: fail}
      - {set: {karst_design.measures: [structural], groutings: [], 'soils[2].type': rock_salt}, expect: fail}
      - {set: {karst_design.measures: [structural], groutings: [], boreholes: [{id: B1, depth: 20,
         layers: [{soil: top, bottom: 6}, {soil: tip, bottom: 20}]}, {id: B2, depth: 20, layers: [{soil: top,
         bottom: 6}, {soil: rock, bottom: 20}]}], 'foundations[0].piles.tip_depth': 10,
         'foundations[0].piles.length': 8, 'soils[2].type': gypsum}, expect: fail}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'soils[2].type': rock}, expect: not_applicable}

  13.8/safe:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [geotechnical]}
      foundations:
        - {id: F1, type: piles, depth: 2, load: 1600, moment_x: 0, moment_y: 0, cap_support: column,
           piles: {type: driven, driving: plain, bearing: friction, shape: square, diameter: 0.3, length: 20,
           tip_depth: 22, count: 4, spacing: 2, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 0, y: 2}, {x: 2, y: 2}],
           downdrag_depth: 0, load: 400, weight: 20, capacity: 700, capacity_method: calculation,
           reliability_factor: 1.4, load_tests: []}}
      groutings:
        - {id: G1, type: 1, bottom_depth: 30}
    examples:
      - {expect: manual}
      - {set: {groutings: [{id: G1, type: 1, bottom_depth: 22}]}, expect: not_applicable}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.length': 8}, expect: not_applicable}

  13.9/friction:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.through_karst': true}, expect: manual}
      - {set: {'foundations[0].piles.through_karst': false}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  13.11/forecast:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {karst_design.analysis: {deformation: subsidence}}, expect: manual}
      - {expect: not_applicable}
      - {set: {karst_design.analysis: {deformation: sinkhole}}, expect: not_applicable}
      - {set: {karst_design.analysis: {deformation: subsidence}, site.karst.hazard: none}, expect: not_applicable}

  13.12/monitoring:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {monitoring: {during_construction: 0.5, after_construction: 0.5, whole_service_life: false}},
         expect: pass}
      - {set: {monitoring: {during_construction: 1, after_construction: 0, whole_service_life: true}}, expect: pass}
      - {set: {monitoring: {during_construction: 0, after_construction: 5, whole_service_life: false}}, expect: fail}
      - {set: {monitoring: {during_construction: 1, after_construction: 0, whole_service_life: false}}, expect: fail}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  13.13/extent:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {karst_design.measures: [geotechnical]}, expect: manual}
      - {expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical], site.karst.hazard: none}, expect: not_applicable}

  13.14/piers:
    base:
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: [structural]}
    examples:
      - {set: {structure.kind: bridge}, expect: manual}
      - {expect: not_applicable}
      - {set: {structure.kind: bridge, site.karst.hazard: none}, expect: not_applicable}
