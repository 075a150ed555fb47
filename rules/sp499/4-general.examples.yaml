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
      - set:
          {'neighbours[0].distance': 20.1, 'neighbours[0].added_settlement': 0,
           'neighbours[0].marks': [{position: 0, settlement: 11}, {position: 6, settlement: 0}]}
        expect: fail
        actual: 11 mm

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

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+geological_survey, +terrain_model], in: [4.2/survey]}
      structure.supports: {to: [+columns, +walls], in: [4.2/structure]}
  - why: *declared
    changes:
      documents: {to: [+structure_inspection], in: [4.2/inspection]}
  - why: *declared
    changes:
      documents: {to: [+environmental_requirements, +technical_conditions], in: [4.2/conditions]}
  - why: *declared
    changes:
      documents: {to: [+geological_survey], in: [4.8/survey]}
  - why: *declared
    changes:
      documents: {to: [+influence_zone, +neighbour_impact], in: [4.12/assessment]}
  - why: *declared
    changes:
      documents: {to: [+monitoring_programme], in: [4.13/monitoring]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      neighbours: {to: [[]], in: [4.12/assessment]}
      site.built_up: {to: [false], in: [4.12/assessment]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      neighbours[].added_settlement: {to: [null], in: [4.12/settlement]}
  - why: >-
      The forecast at the marks is optional. Without it the stated settlement of the building decides.
    changes:
      neighbours[].marks: {to: [[], null], in: [4.12/settlement]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      structure.scientific_support: {to: [true], in: [4.18/support]}
