examples_of:
  cover_soil_kind:
    examples:
      - {inputs: {type: sandy_loam}, expect: cohesive}
      - {inputs: {type: gravel}, expect: granular}
      - {inputs: {type: marl}, expect: rock}
      - {inputs: {type: fill}, expect: surface}

  water_weight:
    examples:
      - {inputs: {}, expect: 10 kN/m3}

  А.1/report:
    examples:
      - {set: {documents: [karst_analysis]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {site.karst.cover: open}, expect: not_applicable}

  А.1/analysis:
    examples:
      - {expect: manual}
      - {set: {site.karst.cover: open}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+karst_analysis], in: [А.1/report]}
