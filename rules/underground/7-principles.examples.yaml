examples_of:
  7.1.5/method:
    examples:
      - {set: {structure.design_methods: [calculation]}, expect: pass}
      - {set: {structure.design_methods: []}, expect: fail}

  7.3.3/groups:
    examples:
      - {set: {structure.design_methods: [calculation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.4.2/complete:
    examples:
      - {set: {structure.design_methods: [calculation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.4.3/accidental:
    base: {structure: {responsibility: high, accidental_by_brief: false}}
    examples:
      - {set: {documents: [accidental_analysis]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.responsibility: normal}, expect: not_applicable}
      - {set: {structure.responsibility: normal, structure.accidental_by_brief: true, documents: []}, expect: fail}

  7.5.2/experience:
    base: {structure: {design_methods: [prescription, calculation], comparable_experience: true}}
    examples:
      - {expect: pass}
      - {set: {structure.comparable_experience: false}, expect: fail}
      - {set: {structure.design_methods: [calculation]}, expect: not_applicable}

  7.5.2/category:
    base: {structure: {design_methods: [prescription]}}
    examples:
      - {expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: pass}
      - {set: {structure.design_methods: [prescription, observation]}, expect: fail}
      - {set: {structure.design_methods: [prescription, calculation]}, expect: not_applicable}
      - {set: {structure.design_methods: [prescription, experiment]}, expect: not_applicable}
      - {set: {structure.design_methods: [observation]}, expect: not_applicable}

  7.5.4/accidents:
    base: {structure: {accidental_by_brief: false}}
    examples:
      - {expect: not_applicable}
      - {set: {structure.responsibility: high}, expect: manual}
      - {set: {structure.accidental_by_brief: true}, expect: manual}

  7.6.1/needed:
    examples:
      - {set: {structure.design_methods: [calculation]}, expect: manual}
      - {set: {structure.design_methods: [experiment]}, expect: not_applicable}

  7.6.2/effects:
    examples:
      - {set: {structure.design_methods: [experiment]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.6.4/programme:
    base: {structure: {design_methods: [experiment]}}
    examples:
      - {set: {documents: [experiment_brief, experiment_programme]}, expect: pass}
      - {set: {documents: [experiment_programme]}, expect: fail}
      - {set: {documents: [experiment_brief]}, expect: fail}
      - {set: {structure.design_methods: [calculation]}, expect: not_applicable}

  7.6.5/similarity:
    examples:
      - {set: {structure.design_methods: [experiment]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.6.6/factors:
    examples:
      - {set: {structure.design_methods: [experiment]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.7.2/plans:
    base: {structure: {design_methods: [observation]}}
    examples:
      - {set: {documents: [monitoring_programme, contingency_plan]}, expect: pass}
      - {set: {documents: [contingency_plan]}, expect: fail}
      - {set: {documents: [monitoring_programme]}, expect: fail}
      - {set: {structure.design_methods: [calculation]}, expect: not_applicable}

  7.7.2/limits:
    examples:
      - {set: {structure.design_methods: [observation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.7.3/regular:
    examples:
      - {set: {structure.design_methods: [observation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.7.4/response:
    examples:
      - {set: {structure.design_methods: [observation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}

  7.7.5/instruments:
    examples:
      - {set: {structure.design_methods: [observation]}, expect: manual}
      - {set: {structure.design_methods: []}, expect: not_applicable}
