examples_of:
  4.1/pressure:
    base: {foundations: [{id: F, type: raft, width: 10, length: 20, load: 52000, pressure: 200}]}
    examples:
      - {expect: pass, limit: 200 kPa, why: 52000 / 200 / 1.3}
      - {set: {'foundations[0].pressure': 199}, expect: manual}
      - {set: {'foundations[0].load': null}, expect: not_applicable}
