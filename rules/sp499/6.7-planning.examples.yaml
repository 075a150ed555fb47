examples_of:
  6.7.1/judgement:
    examples:
      - {set: {karst_design.measures: [planning]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.7.2/judgement:
    examples:
      - {set: {karst_design.measures: [planning]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}
