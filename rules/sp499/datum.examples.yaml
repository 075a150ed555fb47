examples_of:
  unlogged_unit_weight:
    examples:
      - {inputs: {}, expect: [0 kN/m3, 25 kN/m3], why: no fill; the heaviest soil}
  water_case:
    examples:
      - {inputs: {}, expect: [false, true]}

  unlogged_strength:
    examples:
      - {inputs: {}, expect: [0, 1]}
