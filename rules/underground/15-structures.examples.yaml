examples_of:
  15.2/codes:
    examples:
      - {set: {structure.kind: tunnel}, expect: manual}
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  15.3/concept:
    examples:
      - {expect: manual}

  15.4/interaction:
    examples:
      - {expect: manual}

  15.5/prescriptions:
    examples:
      - {expect: manual}

  15.6/forces:
    examples:
      - {expect: manual}

  15.8/numerical:
    examples:
      - {set: {structure.calculation_models: [analytical]}, expect: manual}
      - {set: {structure.calculation_models: [contact]}, expect: not_applicable}

  15.8/factors:
    examples:
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  15.9/slabs:
    examples:
      - {expect: manual}

  15.10/asymmetry:
    examples:
      - {set: {structure.arched_members: true}, expect: manual}
      - {set: {structure.arched_members: false}, expect: not_applicable}

  15.11/support_movement:
    base:
      excavations: [{id: E1, support: top_down, support_movement: 12, slab_design_movement: 12}]
    examples:
      - {expect: pass, limit: 12 mm}
      - {set: {'excavations[0].slab_design_movement': 11.9}, expect: fail}
      - {set: {'excavations[0].slab_design_movement': 0, 'excavations[0].support_movement': 0.5}, expect: fail}
      - {set: {'excavations[0].slab_design_movement': 0, 'excavations[0].support_movement': 0}, expect: manual}
      - {set: {'excavations[0].support_movement': null}, expect: missing}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}

  15.12/sinkhole:
    base:
      site: {karst: {hazard: potential}}
      karst_design:
        measures: [structural, water_protection]
        sinkhole_diameter: 6
        analysis: {deformation: sinkhole, diameter: 6, remaining_stiffness: 0 %}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.diameter: 5.9}, expect: fail, limit: 6 m}
      - {set: {karst_design.analysis.deformation: subsidence}, expect: fail}
      - {set: {karst_design.analysis.remaining_stiffness: 1 %}, expect: fail}
      - {set: {karst_design.analysis: null}, expect: missing}
      - {set: {karst_design.sinkhole_diameter: 0}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0.5}, expect: pass}
      - {set: {site.karst.hazard: dangerous, structure.geotechnical_category: 3}, expect: pass}
      - {set: {karst_design.measures: [geotechnical], groutings: [{id: G1}]}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: missing, why: the works are not described}
      - set: &stabilised
          karst_design.measures: [geotechnical]
          karst_design.analysis.diameter: 3
          structure.base_depth: 10
          groutings: []
          improvements: [{id: I1, method: cementation, bottom_depth: 10.1}]
        expect: not_applicable
      - {set: {<<: *stabilised, structure.base_depth: 10.1}, expect: fail, why: the zone ends at the base}
      - {set: {<<: *stabilised, improvements: [{id: I1, method: cushion}]}, expect: fail}
      - {set: {<<: *stabilised, improvements: [{id: I1, method: compaction}]}, expect: fail}
      - {set: {<<: *stabilised, improvements: [{id: I1, method: sand_piles}]}, expect: fail}
      - {set: {<<: *stabilised, neighbours: [{stabilised_zones: [I1]}]}, expect: fail, why: it protects a neighbour}
      - set:
          <<: *stabilised
          neighbours: [{stabilised_zones: [I1]}]
          foundations: [{id: F1}]
          improvements: [{id: I1, method: cementation, bottom_depth: 12, foundations: [F1]}]
        expect: not_applicable
        why: one zone lies under both

  15.12/accidental:
    base: &unprotected_from_karst
      site: {karst: {hazard: dangerous}}
      karst_design: {measures: []}
    examples:
      - {set: {documents: [accidental_analysis]}, expect: pass}
      - {set: {documents: [calculations]}, expect: fail}
      - {set: {karst_design.measures: [geotechnical], groutings: [{id: G1}]}, expect: not_applicable}

  15.12/positions:
    base: *unprotected_from_karst
    examples:
      - {set: {karst_design.sinkhole_positions: [corner]}, expect: pass}
      - {set: {karst_design.sinkhole_positions: []}, expect: fail}
      - {set: {karst_design.measures: [geotechnical], groutings: [{id: G1}]}, expect: not_applicable}

  15.12/judgement:
    examples:
      - {set: {site.karst.hazard: potential}, expect: manual}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  15.13/protection:
    base: &ordinary {structure: {accidental_by_brief: false}, documents: [calculations]}
    examples:
      - {set: {documents: [progressive_collapse]}, expect: pass}
      - {set: {documents: [collapse_prescriptions]}, expect: pass}
      - {set: {structure.responsibility: high}, expect: fail}
      - {set: {structure.accidental_by_brief: true}, expect: fail}
      - {expect: not_applicable}

  15.13/ordinary:
    base: *ordinary
    examples:
      - {expect: manual}
      - {set: {structure.responsibility: high}, expect: not_applicable}
      - {set: {documents: [progressive_collapse]}, expect: not_applicable}

  15.13/prescriptions:
    examples:
      - {set: {documents: [collapse_prescriptions]}, expect: manual}
      - {set: {documents: [collapse_prescriptions, progressive_collapse]}, expect: not_applicable}
      - {set: {documents: []}, expect: not_applicable}

  15.14/scenarios:
    base: *ordinary
    examples:
      - {set: {structure.responsibility: high}, expect: manual}
      - {set: {documents: [collapse_prescriptions]}, expect: manual}
      - {set: {documents: [accidental_analysis]}, expect: manual}
      - {expect: not_applicable}
