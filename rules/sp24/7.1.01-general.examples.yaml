examples_of:
  tested_capacity:
    examples:
      - {inputs: {Fu: [900, 1000, 1100, 1200, 1300]}, expect: 900 kN}
      - {inputs: {Fu: [900, 1000, 1100, 1200, 1300, 1400]}, expect: 1150 kN, why: the mean of six}

  fixity_length:
    examples:
      - {inputs: {l0: 1.5, alpha: 0.5}, expect: 5.5 m, why: 1.5 + 2 / 0.5}

  7.1.6/tests:
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900],
         'foundations[0].piles.capacity': 900}, expect: pass, limit: 900 kN}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': [900]},
         expect: pass, limit: 900 kN, actual: 700 kN}
      - {set: {'foundations[0].piles.load_tests': [690]}, expect: fail, limit: 690 kN,
         why: tests bind a calculated capacity too}
      - {set: {'foundations[0].piles.capacity_method': load_tests, 'foundations[0].piles.load_tests': []},
         expect: fail}
      - {set: {'foundations[0].piles.load_tests': [900, 1000, 1100, 1200, 1300]}, expect: pass, limit: 900 kN}
      - {set: {'foundations[0].piles.load_tests': [900, 1000, 1100, 1200, 1300, 1400],
         'foundations[0].piles.capacity': 1150}, expect: manual}
      - {set: {'foundations[0].piles.load_tests': [900, 1000, 1100, 1200, 1300, 1400],
         'foundations[0].piles.capacity': 1151}, expect: fail, limit: 1150 kN}

  7.1.6/soundings:
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.capacity_from_cpt': 700},
         expect: pass}
      - {set: {'foundations[0].piles.capacity_method': cpt_sleeve, 'foundations[0].piles.capacity_from_cpt': 699},
         expect: fail}
      - {set: {'foundations[0].piles.capacity_method': cpt, soundings: []}, expect: fail}
      - {set: {'foundations[0].piles.capacity_method': cpt, soundings: [{id: S1}]}, expect: manual}

  7.1.5/loads:
    examples:
      - {set: {structure.kind: bridge}, expect: manual}
      - {set: {structure.kind: hydraulic}, expect: manual}
      - {expect: not_applicable}

  7.1.6/field_tests:
    examples:
      - {set: {'foundations[0].piles.capacity_method': cpt}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': cpt_sleeve}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': other_tests}, expect: manual}
      - {expect: not_applicable}

  7.1.9/concrete:
    examples:
      - {set: {'foundations[0].piles.type': bored}, expect: manual}
      - {set: {'foundations[0].piles.type': injected}, expect: manual}
      - {expect: not_applicable}

  7.1.10/handling:
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.type': shell}, expect: manual}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}
