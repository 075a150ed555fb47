examples_of:
  table_origin:
    examples:
      - {inputs: {relief: 0, graded: 2}, expect: 0 m}
      - {inputs: {relief: 0, graded: 5}, expect: 2 m, why: 3 m above the cut}
      - {inputs: {relief: 5, graded: 0}, expect: 3 m, why: 3 m below the top of the fill}

  basement_as_cut:
    examples:
      - {inputs: {}, expect: [false, true]}

  relief_as_logged:
    examples:
      - {inputs: {}, expect: [false, true]}

  doubtful_tip_share:
    examples:
      - {inputs: {}, expect: [1, 0]}
