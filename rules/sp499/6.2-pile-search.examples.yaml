examples_of:
  plausible_pile_plan:
    examples:
      - {inputs: {xs: [0], ys: [0]}, expect: true}
      - {inputs: {xs: [0, 0.05, 30.05], ys: [0, 0, 0]}, expect: true}
      - {inputs: {xs: [0, 0.049, 3], ys: [0, 0, 0]}, expect: false}
      - {inputs: {xs: [0, 0], ys: [0, 30.1]}, expect: false}
