examples_of:
  deformation_allowed:
    examples:
      - {inputs: {s: 80, su: 80}, expect: true}
      - {inputs: {s: 81, su: 80}, expect: false}

  7.1.13/sharing:
    examples:
      - {expect: manual}
      - {set: {'foundations[0].horizontal_load': 1}, expect: manual}
      - {set: {'foundations[0].horizontal_load': 0}, expect: not_applicable}

  7.1.16/settlement:
    examples:
      - {set: {'foundations[0].settlement_limit': 100, 'foundations[0].settlement': 100}, expect: pass}
      - {set: {'foundations[0].settlement_limit': 100, 'foundations[0].block_settlement': 101}, expect: fail}
      - {set: {'foundations[0].settlement_limit': 100, 'foundations[0].settlement': 50,
         'foundations[0].block_settlement': 101}, expect: fail}
      - {set: {'foundations[0].settlement_limit': 100, 'foundations[0].settlement': 101,
         'foundations[0].block_settlement': 50}, expect: fail}
      - {set: {'foundations[0].settlement_limit': 100}, expect: missing}

  7.1.16/displacement:
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 0}, expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 1}, expect: missing}
      - {set: {'foundations[0].displacement_limit': 10, 'foundations[0].displacement': 10}, expect: pass}
      - {set: {'foundations[0].displacement_limit': 10, 'foundations[0].displacement': 11}, expect: fail}
