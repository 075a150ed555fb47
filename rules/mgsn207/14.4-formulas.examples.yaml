examples_of:
  added_settlement_limit:
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 4.0 cm}
      - {inputs: {building: ordinary, condition: II}, expect: 3.0 cm}
      - {inputs: {building: ordinary, condition: III}, expect: 1.0 cm}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.4 cm}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0 cm}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 1.0 cm}
      - {inputs: {building: historic, condition: III}, expect: 0.4 cm}
      - {inputs: {building: historic, condition: IV}, expect: 0.2 cm}
      - {inputs: {building: historic, condition: IV*}, expect: 0 cm}

  added_differential_limit:
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.002}
      - {inputs: {building: ordinary, condition: II}, expect: 0.001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.0007}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0006}
      - {inputs: {building: historic, condition: III}, expect: 0.0004}
      - {inputs: {building: historic, condition: IV}, expect: 0.0001}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

  added_tilt_limit:
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.002}
      - {inputs: {building: ordinary, condition: II}, expect: 0.001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.0007}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0006}
      - {inputs: {building: historic, condition: III}, expect: 0.0004}
      - {inputs: {building: historic, condition: IV}, expect: 0.0001}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

  added_curvature_limit:
    examples:
      - {inputs: {building: ordinary, condition: I}, expect: 0.0004}
      - {inputs: {building: ordinary, condition: II}, expect: 0.0001}
      - {inputs: {building: ordinary, condition: III}, expect: 0.00008}
      - {inputs: {building: ordinary, condition: IV}, expect: 0.000005}
      - {inputs: {building: ordinary, condition: IV*}, expect: 0}
      - {inputs: {building: historic, condition: I}, expect: out_of_range}
      - {inputs: {building: historic, condition: II}, expect: 0.0002}
      - {inputs: {building: historic, condition: III}, expect: 0.00004}
      - {inputs: {building: historic, condition: IV}, expect: 0.000002}
      - {inputs: {building: historic, condition: IV*}, expect: 0}

  footing_curvature:
    examples:
      - {inputs: {S0: 3.87 mm, S1: 5.02 mm, S2: 17.6 mm, dx: 6.43 m}, expect: 0.0002764549, why: 0.01143 / 6.43²}
      - {inputs: {S0: 2.64 mm, S1: 4.35 mm, S2: 14.6 mm, dx: 8.01 m}, expect: 0.00013310453, why: 0.00854 / 8.01²}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 5}, expect: -0.0004, why: −0.01 / 25}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 10}, expect: -0.0001, why: −0.01 / 100}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 4.9}, expect: out_of_range}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx: 10.1}, expect: out_of_range}

  footing_curvature_uneven:
    examples:
      - {inputs: {S0: 0, S1: 2.5, S2: 22.5, dx1: 5, dx2: 10}, expect: 0.0002, why: 'S = 0.0001 x² at 0, 5 and 15 m'}
      - {inputs: {S0: 0, S1: 10, S2: 22.5, dx1: 10, dx2: 5}, expect: 0.0002, why: 'S = 0.0001 x² at 0, 10 and 15 m'}
      - {inputs: {S0: 3.87, S1: 5.02, S2: 17.6, dx1: 6.43, dx2: 6.43}, expect: 0.0002764549, why: as (14.1)}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx1: 4.9, dx2: 6}, expect: out_of_range}
      - {inputs: {S0: 0, S1: 5, S2: 0, dx1: 6, dx2: 10.1}, expect: out_of_range}
