examples_of:
  6.4.2/approach:
    examples:
      - {set: {karst_design.measures: [structural, water_protection]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.4.5/exchange:
    examples:
      - {set: {karst_design.measures: [structural, water_protection]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.4.7/seepage_model:
    base: {structure: {consequence_class: KS-3}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [seepage_model_3d]}, expect: pass}
      - {set: {structure.consequence_class: KS-2}, expect: not_applicable}

  6.4.8/infiltration:
    examples:
      - {set: {karst_design.measures: [structural, water_protection]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.4.10/scrubbers:
    base: {structure: {use: industrial, chimneys: 1, chimneys_with_scrubbers: 1}}
    examples:
      - {expect: pass}
      - {set: {structure.chimneys: 2}, expect: fail}
      - {set: {structure.chimneys: 0, structure.chimneys_with_scrubbers: null}, expect: not_applicable}
      - {set: {structure.use: residential}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+seepage_model_3d], in: [6.4.7/seepage_model]}
  - why: >-
      The clause is for industry. A cross-check contests another use beside an industrial importance or a hazardous
      process; the examples have neither.
    changes:
      structure.use: {to: [civil, residential], in: [6.4.10/scrubbers]}
