examples_of:
  1.04/sources:
    examples:
      - {set: {documents: []}, expect: manual}
      - {set: {documents: [geological_survey]}, expect: not_applicable}

  1.07/survey:
    examples:
      - {set: {documents: [geological_survey]}, expect: pass}
      - {set: {documents: []}, expect: fail}

  1.08/feasibility:
    examples:
      - {set: {documents: [feasibility_study]}, expect: pass}
      - {set: {documents: []}, expect: fail}

  1.09/costs:
    examples:
      - {set: {documents: [feasibility_study]}, expect: manual}
      - {set: {documents: []}, expect: not_applicable}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+feasibility_study], in: [1.08/feasibility]}
  - why: *declared
    changes:
      documents: {to: [+geological_survey], in: [1.07/survey]}
