examples_of:
  bored_side_factor:
    examples:
      - {inputs: {concreting: dry, soil: sand_fine}, expect: 0.7}
      - {inputs: {concreting: temporary_casing, soil: sandy_loam}, expect: 0.7}
      - {inputs: {concreting: hollow_auger, soil: loam}, expect: 0.7}
      - {inputs: {concreting: dry, soil: clay}, expect: 0.6}
      - {inputs: {concreting: dry, soil: fill}, expect: 0.6}
      - {inputs: {concreting: slurry, soil: loam}, expect: 0.6}
      - {inputs: {concreting: underwater, soil: sand_coarse}, expect: 0.6}
      - {inputs: {concreting: permanent_casing, soil: loam}, expect: out_of_range}

  bearing_factor:
    examples:
      - {inputs: {factor: alpha1, phi: 23}, expect: 9.5}
      - {inputs: {factor: alpha2, phi: 32}, expect: 75.8}
      - {inputs: {factor: alpha1, phi: 40}, expect: out_of_range}

  depth_factor:
    examples:
      - {inputs: {slenderness: 4, phi: 23}, expect: 0.78}
      - {inputs: {slenderness: 25, phi: 39}, expect: 0.77}
      - {inputs: {slenderness: 3.9, phi: 30}, expect: out_of_range}

  size_factor:
    examples:
      - {inputs: {d: 0.8, phi: 23}, expect: 0.34}
      - {inputs: {d: 2.4, phi: 31}, expect: 0.235}
      - {inputs: {d: 4.1, phi: 31}, expect: out_of_range}

  bored_tip_table_clayey:
    examples:
      - {inputs: {depth: 3, IL: 0}, expect: 850 kPa}
      - {inputs: {depth: 20, IL: 0.6}, expect: 1050 kPa}
      - {inputs: {depth: 21, IL: 0.5}, expect: out_of_range}

  bridge_reduction:
    examples:
      - {inputs: {e: 0.5}, expect: 1}
      - {inputs: {e: 0.85}, expect: 0.8}
      - {inputs: {e: 1.2}, expect: out_of_range}
