examples_of:
  8.3/survey:
    examples:
      - {set: {documents: [environmental_survey]}, expect: pass}
      - {set: {documents: [geological_survey]}, expect: fail}

  8.5/judgement:
    examples:
      - {set: {karst_design.measures: [geotechnical]}, expect: manual}
      - {set: {karst_design.measures: [structural], groutings: [{id: G1}]}, expect: manual}
      - {set: {karst_design.measures: [structural], groutings: []}, expect: not_applicable}

  8.6/judgement:
    base:
      site: {waste_or_peat: false}
      soils: [{id: '1', type: clay}, {id: '2', type: loam}]
    examples:
      - {expect: not_applicable}
      - {set: {site.waste_or_peat: true}, expect: manual}
      - {set: {'soils[0].type': peat}, expect: manual}

  8.8/judgement:
    base: {groutings: []}
    examples:
      - {set: {karst_design.measures: [geotechnical], neighbours: []}, expect: manual}
      - {set: {karst_design.measures: [structural], neighbours: [{id: N1}]}, expect: manual}
      - {set: {karst_design.measures: [structural], neighbours: []}, expect: not_applicable}
      - {set: {karst_design.measures: [planning], neighbours: [{id: N1}]}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+environmental_survey], in: [8.3/survey]}
