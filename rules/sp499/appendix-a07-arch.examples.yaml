examples_of:
  submerged_weight:
    examples:
      - {inputs: {gamma_s: 27, n: 40 %, gamma_w: 10}, expect: 10.2 kN/m3, why: 17 × 0.6}

  weight_under_seepage:
    examples:
      - {inputs: {gamma_b: 10.2, I: 1.5, gamma_w: 10}, expect: 25.2 kN/m3}

  seepage_weight:
    examples:
      - {inputs: {gamma_s: 27, n: 34.7 %, I: 2.24, gamma_w: 9.9}, expect: 33.3423 kN/m3}
      - {inputs: {gamma_s: 26.4, n: 49.3 %, I: 1.09, gamma_w: 9.96}, expect: 19.19148 kN/m3}

  clay_block_stress:
    examples:
      - {inputs: {gamma1: 25, m: 4}, expect: 100 kPa}

  thrust_coefficient:
    examples:
      - {inputs: {phi: 30}, expect: 0.33333333, why: tg²30°}

  sinkhole_seepage:
    examples:
      - {inputs: {m: 5.21, sigma_arch: 101, gamma1: 27.9, c: 43.5, phi1: 15.6}, expect: 6.0431228 m}
      - {inputs: {m: 5.55, sigma_arch: 108, gamma1: 13.4, c: 56.8, phi1: 13}, expect: 9.4959359 m}

  sand_arch_factor:
    examples:
      - {inputs: {gamma1: 20, gamma2: 10, phi1: 30, phi2: 45}, expect: 1.6150998, why: 2 − 2 tg30° / 3}

  sinkhole_arch:
    examples:
      - {inputs: {m: 6.6, gamma1: 21.1, gamma2: 10.2, c: 36.7, phi1: 14.1, phi2: 29.5}, expect: 8.7732482 m}
      - {inputs: {m: 6.16, gamma1: 25.3, gamma2: 10.6, c: 38.8, phi1: 23.1, phi2: 35}, expect: 8.5561313 m}
      - {inputs: {m: 5, gamma1: 3, gamma2: 10, c: 30, phi1: 20, phi2: 30}, expect: out_of_range, why: G = −0.18}

  sand_arch_height:
    examples:
      - {inputs: {D: 8, phi2: 45}, expect: 4 m}

  А.7.2/arch_pressure:
    base: {karst_design: {method: arch, arch_pressure: 60}}
    examples:
      - {expect: manual}
      - {set: {karst_design.arch_pressure: null}, expect: not_applicable}
      - {set: {karst_design.method: screen}, expect: not_applicable}
