examples_of:
  4.2/survey:
    examples:
      - {set: {documents: [geological_survey, terrain_model]}, expect: pass}
      - {set: {documents: [geological_survey]}, expect: fail}
      - {set: {documents: [terrain_model]}, expect: fail}

  4.2/structure:
    base:
      structure: {responsibility: normal, use: residential, supports: [walls]}
    examples:
      - {expect: pass}
      - {set: {structure.consequence_class: KS-1, structure.responsibility: low, structure.use: civil},
         expect: pass}
      - {set: {structure.consequence_class: KS-1}, expect: manual}
      - {set: {structure.consequence_class: KS-3, structure.responsibility: high, structure.use: industrial},
         expect: pass}
      - {set: {structure.supports: []}, expect: fail}
      - {set: {structure.consequence_class: null}, expect: missing}
      - {set: {structure.responsibility: null}, expect: missing}
      - {set: {structure.use: null}, expect: missing}

  4.2/loads:
    base:
      foundations: [{id: F1, type: raft, pressure: 300}]
    examples:
      - {expect: pass}
      - {set: {foundations: []}, expect: fail}
      - {set: {foundations: [{id: F1, type: raft, pressure: 300}, {id: F2, type: strip}]}, expect: missing}
      - {set: {foundations: [{id: F1, type: isolated, load: 900}]}, expect: pass}
      - {set: {foundations: [{id: F1, type: piles, piles: {load: 900}}]}, expect: pass}
      - {set: {foundations: [{id: F1, type: raft, piles: {load: 900}}]}, expect: missing}

  4.2/inspection:
    examples:
      - {set: {structure.works: reconstruction, documents: [structure_inspection]}, expect: pass}
      - {set: {structure.works: reconstruction, documents: []}, expect: fail}
      - {expect: not_applicable}

  4.2/conditions:
    examples:
      - {set: {documents: [environmental_requirements, technical_conditions]}, expect: pass}
      - {set: {documents: [environmental_requirements]}, expect: fail}
      - {set: {documents: [technical_conditions]}, expect: fail}

  4.4/judgement:
    examples:
      - {expect: manual}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  4.8/survey:
    examples:
      - {set: {documents: [geological_survey]}, expect: pass}
      - {set: {documents: [geodetic_survey]}, expect: fail}

  4.12/assessment:
    base:
      site: {built_up: true}
      neighbours: []
    examples:
      - {set: {documents: [influence_zone, neighbour_impact]}, expect: pass}
      - {set: {documents: [influence_zone]}, expect: fail}
      - {set: {documents: [neighbour_impact]}, expect: fail}
      - {set: {site.built_up: false, neighbours: [{id: N1}], documents: []}, expect: fail}
      - {set: {site.built_up: false}, expect: not_applicable}

  4.12/settlement:
    base:
      site: {influence_radius: 20}
      neighbours: [{id: N1, distance: 20, added_settlement: 10, settlement_limit: 10}]
    examples:
      - {expect: pass, limit: 10 mm}
      - {set: {'neighbours[0].added_settlement': 10.1}, expect: fail}
      - {set: {'neighbours[0].marks': [{position: 0, settlement: 11}, {position: 6, settlement: 4}]}, expect: fail,
         actual: 11 mm}
      - {set: {'neighbours[0].added_settlement': null}, expect: missing}
      - {set: {'neighbours[0].distance': 20.1, 'neighbours[0].added_settlement': 10.1}, expect: fail}
      - {set: {'neighbours[0].distance': 20.1, 'neighbours[0].added_settlement': 0}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 20.1, 'neighbours[0].added_settlement': null}, expect: not_applicable}

  4.12/judgement:
    examples:
      - {set: {site.built_up: true}, expect: manual}
      - {set: {site.built_up: false, neighbours: [{id: N1}]}, expect: manual}
      - {set: {site.built_up: false, neighbours: []}, expect: not_applicable}

  4.13/monitoring:
    examples:
      - {set: {documents: [monitoring_programme]}, expect: pass}
      - {set: {documents: []}, expect: fail}

  4.14/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  4.17/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: manual}
      - {set: {karst_design.measures: [structural, geotechnical]}, expect: not_applicable}

  4.18/support:
    examples:
      - {set: {structure.consequence_class: KS-3, structure.scientific_support: true}, expect: pass}
      - {set: {structure.consequence_class: KS-3, structure.scientific_support: false}, expect: fail}
      - {expect: not_applicable}
