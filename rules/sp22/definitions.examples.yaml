examples_of:
  effective_stress:
    examples:
      - {inputs: {h: [1, 2], gamma: [17, 19], u: 10}, expect: 45 kPa, why: 17 + 2 × 19 − 10}
