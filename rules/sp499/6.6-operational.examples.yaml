examples_of:
  6.6.1/contents:
    examples:
      - {set: {karst_design.measures: [structural, operational]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.6.3/surveys:
    examples:
      - {set: {karst_design.measures: [structural, operational]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}
