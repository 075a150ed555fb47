examples_of:
  cavity_width:
    examples:
      - {inputs: {B0: 1.5 m, V: 2 cm/year, T: 70 year}, expect: 2.9 m, why: 1.5 + 0.02 × 70}
      - {inputs: {B0: 2.7 m, V: 0.382 cm/year, T: 62.1 year}, expect: 2.937222 m}
      - {inputs: {B0: 0.782 m, V: 2.27 cm/year, T: 91 year}, expect: 2.8477 m}
      - {inputs: {B0: -1 m, V: 2 cm/year, T: 70 year}, expect: out_of_range}
