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
