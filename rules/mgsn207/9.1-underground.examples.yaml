examples_of:
  9.2/choice:
    base:
      excavations: [{id: E1}]
    examples:
      - {expect: manual}
      - {set: {excavations: []}, expect: not_applicable}
      - {set: {excavations: [], structure.kind: underground}, expect: manual}
