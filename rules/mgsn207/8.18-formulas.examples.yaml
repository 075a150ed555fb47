examples_of:
  pile_settlement_factor:
    examples:
      - {inputs: {l_d: 23.7, stiffness_ratio: 1000}, expect: 0.1052}
      - {inputs: {l_d: 32.5, stiffness_ratio: 100}, expect: 0.177}
      - {inputs: {l_d: 17.5, stiffness_ratio: 550}, expect: 0.1575, why: the mean of four cells}
      - {inputs: {l_d: 37.5, stiffness_ratio: 5500}, expect: 0.0725, why: the mean of four cells}
      - {inputs: {l_d: 10, stiffness_ratio: 10000}, expect: 0.15}
      - {inputs: {l_d: 9.9, stiffness_ratio: 1000}, expect: out_of_range}

  group_factor_table:
    examples:
      - {inputs: {n: 4, l_d: 17.5, a_d: 4}, expect: 1.7875}
      - {inputs: {n: 4, l_d: 17.5, a_d: 8.5}, expect: 1.45}
      - {inputs: {n: 4, l_d: 37.5, a_d: 4}, expect: 2.3625}
      - {inputs: {n: 4, l_d: 37.5, a_d: 8.5}, expect: 1.825}
      - {inputs: {n: 9, l_d: 17.5, a_d: 4}, expect: 2.85}
      - {inputs: {n: 9, l_d: 17.5, a_d: 8.5}, expect: 2.3125}
      - {inputs: {n: 9, l_d: 37.5, a_d: 4}, expect: 3.7625}
      - {inputs: {n: 9, l_d: 37.5, a_d: 8.5}, expect: 2.8875}
      - {inputs: {n: 16, l_d: 17.5, a_d: 4}, expect: 3.5875}
      - {inputs: {n: 16, l_d: 17.5, a_d: 8.5}, expect: 2.8875}
      - {inputs: {n: 16, l_d: 37.5, a_d: 4}, expect: 4.75}
      - {inputs: {n: 16, l_d: 37.5, a_d: 8.5}, expect: 3.6375}
      - {inputs: {n: 25, l_d: 17.5, a_d: 4}, expect: 4.1625}
      - {inputs: {n: 25, l_d: 17.5, a_d: 8.5}, expect: 3.375}
      - {inputs: {n: 25, l_d: 37.5, a_d: 4}, expect: 5.525}
      - {inputs: {n: 25, l_d: 37.5, a_d: 8.5}, expect: 4.275}
      - {inputs: {n: 36, l_d: 17.5, a_d: 4}, expect: 4.6875}
      - {inputs: {n: 36, l_d: 17.5, a_d: 8.5}, expect: 3.775}
      - {inputs: {n: 36, l_d: 37.5, a_d: 4}, expect: 6.2}
      - {inputs: {n: 36, l_d: 37.5, a_d: 8.5}, expect: 4.7625}
      - {inputs: {n: 49, l_d: 17.5, a_d: 4}, expect: 5.05}
      - {inputs: {n: 49, l_d: 17.5, a_d: 8.5}, expect: 4.0625}
      - {inputs: {n: 49, l_d: 37.5, a_d: 4}, expect: 6.6875}
      - {inputs: {n: 49, l_d: 37.5, a_d: 8.5}, expect: 5.125}
      - {inputs: {n: 100, l_d: 17.5, a_d: 4}, expect: 5.975}
      - {inputs: {n: 100, l_d: 17.5, a_d: 8.5}, expect: 4.825}
      - {inputs: {n: 100, l_d: 37.5, a_d: 4}, expect: 7.925}
      - {inputs: {n: 100, l_d: 37.5, a_d: 8.5}, expect: 6.075}
      - {inputs: {n: 196, l_d: 17.5, a_d: 4}, expect: 6.825}
      - {inputs: {n: 196, l_d: 17.5, a_d: 8.5}, expect: 5.525}
      - {inputs: {n: 196, l_d: 37.5, a_d: 4}, expect: 9.05}
      - {inputs: {n: 196, l_d: 37.5, a_d: 8.5}, expect: 6.975}
      - {inputs: {n: 400, l_d: 17.5, a_d: 4}, expect: 7.775}
      - {inputs: {n: 400, l_d: 17.5, a_d: 8.5}, expect: 6.2625}
      - {inputs: {n: 400, l_d: 37.5, a_d: 4}, expect: 10.3125}
      - {inputs: {n: 400, l_d: 37.5, a_d: 8.5}, expect: 7.9}
      - {inputs: {n: 1000, l_d: 17.5, a_d: 4}, expect: 8.9125}
      - {inputs: {n: 1000, l_d: 17.5, a_d: 8.5}, expect: 7.2375}
      - {inputs: {n: 1000, l_d: 37.5, a_d: 4}, expect: 11.8375}
      - {inputs: {n: 1000, l_d: 37.5, a_d: 8.5}, expect: 9.1125}

  pile_settlement:
    examples:
      - {inputs: {P: 600 kN, E: 30 MPa, d: 0.4 m, Is: 0.1}, expect: 5 mm, why: 60 / 12000}
      - {inputs: {P: 682 kN, E: 59.6 MPa, d: 0.779 m, Is: 0.0847}, expect: 1.2441824 mm}
      - {inputs: {P: 1320 kN, E: 25.1 MPa, d: 0.489 m, Is: 0.185}, expect: 19.895877 mm}

  rigid_pile_settlement_factor:
    examples:
      - {inputs: {l_d: 22}, expect: 0.1, why: 2.6 / 26}

  pile_modulus_from_cone:
    examples:
      - {inputs: {qc: 5, soil: sand_gravelly, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_coarse, pile: bored}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_medium, pile: jacked}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_fine, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 5, soil: sand_silty, pile: driven}, expect: 30 MPa}
      - {inputs: {qc: 2, soil: sandy_loam, pile: driven}, expect: 24 MPa}
      - {inputs: {qc: 2, soil: loam, pile: bored}, expect: 20 MPa}
      - {inputs: {qc: 2, soil: clay, pile: injected}, expect: 20 MPa}
      - {inputs: {qc: 2, soil: clay, pile: spiral}, expect: out_of_range}
      - {inputs: {qc: 2, soil: peat, pile: driven}, expect: out_of_range}

  group_factor:
    examples:
      - {inputs: {n: 144, a_d: 5, l_d: 10}, expect: 4.5325612, why: 2.1 × lg 144}
      - {inputs: {n: 4, a_d: 3, l_d: 25}, expect: 2.45}
      - {inputs: {n: 9, a_d: 3, l_d: 25}, expect: 3.9}
      - {inputs: {n: 16, a_d: 3, l_d: 25}, expect: 4.9}
      - {inputs: {n: 25, a_d: 3, l_d: 25}, expect: 5.6}
      - {inputs: {n: 36, a_d: 3, l_d: 25}, expect: 6.4}
      - {inputs: {n: 49, a_d: 3, l_d: 25}, expect: 6.9}
      - {inputs: {n: 100, a_d: 3, l_d: 25}, expect: 8.2}
      - {inputs: {n: 196, a_d: 3, l_d: 25}, expect: 9.35}
      - {inputs: {n: 400, a_d: 3, l_d: 25}, expect: 10.6}
      - {inputs: {n: 1000, a_d: 5, l_d: 25}, expect: 10.0, why: the note would give 10.2}
      - {inputs: {n: 1000, a_d: 7, l_d: 10}, expect: 6.0}
      - {inputs: {n: 3, a_d: 3, l_d: 25}, expect: out_of_range}

  low_cap_factor:
    examples:
      - {inputs: {a_d: 3}, expect: 0.9}
      - {inputs: {a_d: 4.9}, expect: 0.9}
      - {inputs: {a_d: 5}, expect: 0.85}
      - {inputs: {a_d: 10}, expect: 0.85}
      - {inputs: {a_d: 2.9}, expect: out_of_range}
      - {inputs: {a_d: 10.1}, expect: out_of_range}

  pile_group_settlement:
    examples:
      - {inputs: {s1: 5 mm, Rs: 4.1}, expect: 20.5 mm}
