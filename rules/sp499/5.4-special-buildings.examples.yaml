examples_of:
  5.4.1/stability:
    examples:
      - {set: {structure.works: reconstruction, documents: [karst_stability]}, expect: pass}
      - {set: {structure.works: reconstruction, documents: [calculations]}, expect: fail}
      - {expect: not_applicable}

  5.4.2/judgement:
    examples:
      - {set: {structure.works: reconstruction}, expect: manual}
      - {expect: not_applicable}

  5.4.3/judgement:
    examples:
      - {set: {structure.works: reconstruction}, expect: manual}
      - {expect: not_applicable}

  5.5.1/judgement:
    examples:
      - {set: {structure.high_rise: true}, expect: manual}
      - {set: {structure.high_rise: false}, expect: not_applicable}
      - {set: {structure.kind: underground}, expect: not_applicable}

  5.5.2/judgement:
    examples:
      - {set: {structure.high_rise: true}, expect: manual}
      - {set: {structure.high_rise: false}, expect: not_applicable}
      - {set: {structure.kind: underground}, expect: not_applicable}

  5.5.3/geotechnical:
    base:
      structure: {high_rise: true}
      karst_design: {measures: [geotechnical]}
      groutings: [{id: G1, type: 1}, {id: G2, type: 2}]
    examples:
      - {expect: pass}
      - {set: {'groutings[0].type': 2}, expect: warn}
      - {set: {groutings: []}, expect: warn}
      - {set: {karst_design.measures: [structural]}, expect: warn}
      - {set: {structure.high_rise: false}, expect: not_applicable}
      - {set: {structure.high_rise: null}, expect: missing}
      - {set: {structure.kind: underground}, expect: not_applicable}

  5.5.3/judgement:
    base:
      structure: {high_rise: true}
      groutings: [{id: G1, type: 1}, {id: G2, type: 2}]
    examples:
      - {expect: manual}
      - {set: {'groutings[0].type': 2}, expect: not_applicable}
      - {set: {structure.high_rise: false}, expect: not_applicable}
      - {set: {structure.kind: underground}, expect: not_applicable}

  5.5.1/label:
    base:
      structure: {kind: building, height: 76, high_rise: false}
    examples:
      - {expect: manual}
      - {set: {structure.height: 75}, expect: not_applicable}
      - {set: {structure.high_rise: true}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+karst_stability], in: [5.4.1/stability]}
      karst_design.measures: {to: [+geotechnical], in: [5.5.3/geotechnical]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      structure.high_rise: {to: [false], in: [5.5.3/geotechnical]}
      structure.kind: {to: [facility, mined, underground], in: [5.5.3/geotechnical]}
