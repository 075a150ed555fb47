examples_of:
  measure_group:
    examples:
      - {inputs: {measure: structural}, expect: main}
      - {inputs: {measure: geotechnical}, expect: main}
      - {inputs: {measure: water_protection}, expect: main}
      - {inputs: {measure: planning}, expect: main}
      - {inputs: {measure: technological}, expect: additional}
      - {inputs: {measure: operational}, expect: additional}

  6.1.4/judgement:
    examples:
      - {set: {karst_design.measures: [geotechnical]}, expect: manual}
      - {set: {karst_design.measures: [water_protection]}, expect: manual}
      - {set: {karst_design.measures: [structural], groutings: [{id: G1}]}, expect: manual}
      - {set: {karst_design.measures: [structural], groutings: []}, expect: not_applicable}

  6.1.5/measures:
    base:
      karst_design: {measures: []}
    examples:
      - {expect: fail}
      - {set: {site.karst.hazard: potential}, expect: fail}
      - {set: {karst_design.measures: [structural]}, expect: pass}
      - {set: {karst_design.measures: null}, expect: missing}
      - {set: {site.karst.hazard: null}, expect: missing}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {structure.kind: bridge}, expect: not_applicable}
      - {set: {site.permafrost: true}, expect: not_applicable}

  6.1.6/main_measure:
    examples:
      - {set: {karst_design.measures: [operational]}, expect: fail}
      - {set: {karst_design.measures: [technological, operational]}, expect: fail}
      - {set: {karst_design.measures: [operational, planning]}, expect: pass}
      - {set: {karst_design.measures: [structural]}, expect: pass}
      - {set: {karst_design.measures: []}, expect: not_applicable}

  6.1.7/surveys:
    examples:
      - {set: {documents: [geodetic_survey, geological_survey, hydrometeorological_survey, environmental_survey]},
         expect: pass}
      - {set: {documents: [geological_survey, hydrometeorological_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, hydrometeorological_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, geological_survey, environmental_survey]}, expect: fail}
      - {set: {documents: [geodetic_survey, geological_survey, hydrometeorological_survey]}, expect: fail}

  6.1.7/structure:
    base:
      structure: {responsibility: normal, use: residential, supports: [walls]}
    examples:
      - {expect: pass}
      - {set: {structure.supports: []}, expect: fail}

  6.1.7/process:
    examples:
      - {set: {structure.use: industrial, documents: [process_data]}, expect: pass}
      - {set: {structure.use: industrial, documents: []}, expect: fail}
      - {set: {structure.use: civil}, expect: not_applicable}

  6.1.7/neighbours:
    examples:
      - {set: {neighbours: [{id: N1}], documents: [neighbour_inspection]}, expect: pass}
      - {set: {neighbours: [{id: N1}], documents: []}, expect: fail}
      - {set: {neighbours: []}, expect: not_applicable}

  6.1.8/contents:
    examples:
      - set:
          documents:
            [feasibility_study, calculations, trial_works, quality_control, work_procedure, monitoring_programme]
        expect: pass
      - {set: {documents: [calculations, trial_works, quality_control, work_procedure, monitoring_programme]},
         expect: fail}
      - {set: {documents: [feasibility_study, trial_works, quality_control, work_procedure, monitoring_programme]},
         expect: fail}
      - set: {documents: [feasibility_study, calculations, quality_control, work_procedure, monitoring_programme]}
        expect: fail
      - {set: {documents: [feasibility_study, calculations, trial_works, work_procedure, monitoring_programme]},
         expect: fail}
      - {set: {documents: [feasibility_study, calculations, trial_works, quality_control, monitoring_programme]},
         expect: fail}
      - {set: {documents: [feasibility_study, calculations, trial_works, quality_control, work_procedure]},
         expect: fail}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents:
        to: [+environmental_survey, +geodetic_survey, +geological_survey, +hydrometeorological_survey]
        in: [6.1.7/surveys]
      karst_design.measures: {to: [+planning, +water_protection], in: [6.1.5/measures, 6.1.6/main_measure]}
      structure.supports: {to: [+columns, +walls], in: [6.1.7/structure]}
  - why: *declared
    changes:
      documents: {to: [+process_data], in: [6.1.7/process]}
  - why: *declared
    changes:
      documents: {to: [+neighbour_inspection], in: [6.1.7/neighbours]}
  - why: *declared
    changes:
      documents:
        to: [+calculations, +feasibility_study, +monitoring_programme, +quality_control, +trial_works, +work_procedure]
        in: [6.1.8/contents]
  - why: >-
      The clause is for industry. A cross-check contests another use beside an industrial importance or a hazardous
      process; the examples have neither.
    changes:
      structure.use: {to: [civil, residential], in: [6.1.7/process]}
