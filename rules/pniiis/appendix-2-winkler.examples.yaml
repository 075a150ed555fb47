examples_of:
  winkler_length:
    examples:
      - {inputs: {EI: 2560000, k0: 20000, b: 2}, expect: 4 m, why: the fourth root of 256}

  winkler_rim_moment:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: -224.50394 tf*m}
      - {inputs: {EI: 200000 tf*m2, k0: 10 kgf/cm3, b: 1, q: 30 tf/m, N: 0, l: 8}, expect: -14.783029 tf*m}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 4}, expect: 183.06091 tf*m}

  winkler_midspan_moment:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: 920.49606 tf*m}
      - {inputs: {EI: 200000 tf*m2, k0: 10 kgf/cm3, b: 1, q: 30 tf/m, N: 0, l: 8}, expect: 225.21697 tf*m}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 4}, expect: 348.06091 tf*m}

  winkler_hogging_moment:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: 459.31414 tf*m}
      - {inputs: {EI: 200000 tf*m2, k0: 10 kgf/cm3, b: 1, q: 30 tf/m, N: 0, l: 8}, expect: 125.426 tf*m}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 4}, expect: 81.723965 tf*m}

  winkler_bed_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20, s: 0}, expect: 15.941866 mm}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20, s: 2}, expect: 10.081215 mm}
      - {inputs: {EI: 200000 tf*m2, k0: 10 kgf/cm3, b: 1, q: 30 tf/m, N: 0, l: 8, s: 2}, expect: 3.2538356 mm}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 4, s: 10}, expect: 0.39133066 mm}

  winkler_midspan_deflection:
    examples:
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 20}, expect: 39.052403 mm}
      - {inputs: {EI: 200000 tf*m2, k0: 10 kgf/cm3, b: 1, q: 30 tf/m, N: 0, l: 8}, expect: 15.764121 mm}
      - {inputs: {EI: 13.1e12 kgf*cm2, k0: 2 kgf/cm3, b: 2, q: 8 tf/m, N: 149 tf, l: 4}, expect: 5.4440381 mm}
