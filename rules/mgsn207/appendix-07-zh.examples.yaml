examples_of:
  standard_precast_pile:
    examples:
      - {inputs: {kind: square, d: 25 cm, length: 4.5 m}, expect: true}
      - {inputs: {kind: square, d: 25 cm, length: 6.5 m}, expect: false}
      - {inputs: {kind: square, d: 40 cm, length: 10 m}, expect: false}
      - {inputs: {kind: spliced_square, d: 40 cm, length: 13 m}, expect: true}
      - {inputs: {kind: spliced_round, d: 50 cm, length: 31 m}, expect: false}
      - {inputs: {kind: round_column, d: 60 cm, length: 12 m}, expect: true}

  standard_bored_pile:
    examples:
      - {inputs: {method: permanent_casing, d: 80 cm, base: 180 cm, length: 30 m}, expect: true}
      - {inputs: {method: temporary_casing, d: 108 cm, base: 108 cm, length: 50 m}, expect: true}
      - {inputs: {method: slurry, d: 60 cm, base: 160 cm, length: 21 m}, expect: false}
      - {inputs: {method: dry, d: 50 cm, base: 140 cm, length: 8 m}, expect: true}
      - {inputs: {method: dry, d: 50 cm, base: 50 cm, length: 8 m}, expect: false}
      - {inputs: {method: hollow_auger, d: 60 cm, base: 60 cm, length: 10 m}, expect: false}
