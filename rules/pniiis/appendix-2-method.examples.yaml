examples_of:
  strip_reaction_length:
    examples:
      - {inputs: {EI: 10.01e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: 712 cm,
         within: 0.003, why: printed}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: 780 cm, within: 0.001,
         why: printed}
      - {inputs: {EI: 1440000 tf*m2, k0: 4.96 kgf/cm3, b: 2.71, q: 9.94 tf/m, N: 155 tf, l: 19.9}, expect: 5.4163473 m}
      - {inputs: {EI: 1320000 tf*m2, k0: 3.65 kgf/cm3, b: 1.9, q: 11.4 tf/m, N: 112 tf, l: 18.6}, expect: 6.7977018 m}

  strip_bent_length:
    examples:
      - {inputs: {a: 7.8, l: 20}, expect: 35.6 m}

  strip_end_moment:
    examples:
      - {inputs: {M0: 175 tf*m, a: 7.12, q: 8 tf/m, N: 149 tf, l: 20}, expect: 733 tf*m, within: 0.002, why: printed}
      - {inputs: {M0: 227 tf*m, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20}, expect: 785 tf*m, within: 0.005, why: printed}
      - {inputs: {M0: 110 tf*m, a: 7, q: 6.83 tf/m, N: 138 tf, l: 15.8}, expect: 464.14467 tf*m}
      - {inputs: {M0: 180 tf*m, a: 7.83, q: 10.8 tf/m, N: 167 tf, l: 13.5}, expect: 561.02685 tf*m}

  strip_added_moment:
    examples:
      - {inputs: {a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 5}, expect: -503.87154 tf*m}
      - {inputs: {a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 17.8}, expect: 891.53311 tf*m, why: the same as (9)}
      - {inputs: {a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 17.9}, expect: out_of_range}

  strip_midspan_moment:
    examples:
      - {inputs: {M0: 177 tf*m, a: 7.12, q: 8 tf/m, N: 149 tf, l: 20}, expect: 1037 tf*m, within: 0.004, why: printed}
      - {inputs: {M0: 232 tf*m, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20}, expect: 1124 tf*m, within: 0.001}
      - {inputs: {M0: 210 tf*m, a: 6.64, q: 5.93 tf/m, N: 186 tf, l: 13.5}, expect: 856.81981 tf*m}
      - {inputs: {M0: 237 tf*m, a: 6.64, q: 5.95 tf/m, N: 81.3 tf, l: 19.3}, expect: 733.7981 tf*m}

  strip_supported_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 5.8, MA: 785 tf*m}, expect: 0.997 cm,
         within: 0.001, why: printed}
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 7.8, MA: 555 tf*m}, expect: 12.421461 mm}
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 7.9, MA: 555 tf*m}, expect: out_of_range}

  strip_rim_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20}, expect: 1.24 cm, within: 0.002}
      - {inputs: {EI: 1050000 tf*m2, a: 8.42, q: 4.82 tf/m, N: 153 tf, l: 13.4}, expect: 0.86844434 cm}
      - {inputs: {EI: 1380000 tf*m2, a: 6.66, q: 9.27 tf/m, N: 166 tf, l: 14.8}, expect: 0.62776282 cm}

  strip_span_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 7.8}, expect: 12.415468 mm,
         why: moments integrated numerically}
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 17.8}, expect: 34.420548 mm}
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 17.9}, expect: out_of_range}
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20, x: 7.7}, expect: out_of_range}

  strip_midspan_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, a: 7.8, q: 8 tf/m, N: 149 tf, l: 20}, expect: 3.36 cm, within: 0.002,
         why: printed}
      - {inputs: {EI: 785000 tf*m2, a: 7.88, q: 9.69 tf/m, N: 104 tf, l: 12.8}, expect: 1.99837 cm}
      - {inputs: {EI: 1070000 tf*m2, a: 6.88, q: 8.16 tf/m, N: 186 tf, l: 13}, expect: 1.6742873 cm}
