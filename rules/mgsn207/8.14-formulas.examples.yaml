examples_of:
  driven_pile_side_friction:
    examples:
      - {inputs: {qc: 1 MPa}, expect: 20 kPa}
      - {inputs: {qc: 11 MPa}, expect: 75 kPa}
      - {inputs: {qc: 0.9 MPa}, expect: out_of_range}

  driven_pile_tip_factor:
    examples:
      - {inputs: {qc: 4 MPa}, expect: 0.27, why: 0.30 − 0.05 × 1.5 / 2.5}
      - {inputs: {qc: 12.1 MPa}, expect: out_of_range}

  bored_pile_tip_resistance:
    examples:
      - {inputs: {qc: 2500 kPa, soil: sand}, expect: out_of_range}
      - {inputs: {qc: 6260 kPa, soil: sand}, expect: 1000.8 kPa, why: 900 + 200 × 1260 / 2500}
      - {inputs: {qc: 9490 kPa, soil: sand}, expect: 1259.2 kPa}
      - {inputs: {qc: 5000 kPa, soil: sand}, expect: 900 kPa}
      - {inputs: {qc: 10000 kPa, soil: clay}, expect: 1400 kPa}
      - {inputs: {qc: 10100 kPa, soil: clay}, expect: out_of_range}

  bored_pile_side_friction:
    examples:
      - {inputs: {qc: 1750 kPa, soil: clay}, expect: 20 kPa}
      - {inputs: {qc: 13500 kPa, soil: sand}, expect: 65 kPa}
      - {inputs: {qc: 4900 kPa, soil: sand}, expect: out_of_range}

  bored_pile_side_factor:
    examples:
      - {inputs: {concreting: dry}, expect: 1}
      - {inputs: {concreting: slurry}, expect: 0.7}
      - {inputs: {concreting: hollow_auger}, expect: out_of_range}

  bored_pile_soil_group:
    examples:
      - {inputs: {soil: sand_silty}, expect: sand}
      - {inputs: {soil: sandy_loam}, expect: clay}
      - {inputs: {soil: fill}, expect: out_of_range}

  driven_pile_capacity_cpt:
    examples:
      - {inputs: {qc_tip: 5 MPa, A: 0.09 m2, u: 1.2 m, qc: [2.5 MPa, 5 MPa], h: [4 m, 2 m]}, expect: 364.5 kN,
         why: 0.25 × 5000 × 0.09 + 1.2 × (120 + 90)}
      - inputs:
          {qc_tip: 2.03 MPa, A: 0.132 m2, u: 1.58 m, qc: [4.19 MPa, 4.8 MPa, 9.38 MPa, 3.82 MPa],
           h: [2.16 m, 1.37 m, 2.47 m, 2.96 m]}
        expect: 757.23312 kN
      - inputs:
          {qc_tip: 4.65 MPa, A: 0.139 m2, u: 1.4 m, qc: [5.01 MPa, 6.88 MPa, 2.37 MPa, 8.84 MPa],
           h: [2.36 m, 1.65 m, 1.04 m, 2.28 m]}
        expect: 696.04424 kN
      - {inputs: {qc_tip: 13 MPa, A: 0.09 m2, u: 1.2 m, qc: [5 MPa], h: [4 m]}, expect: out_of_range}

  bored_pile_capacity_cpt:
    examples:
      - {inputs: {R: 900 kPa, A: 0.5 m2, u: 2.5 m, gamma_cf: 0.7, f: [-15 kPa, 30 kPa, 40 kPa], h: [2 m, 2 m, 1.5 m]},
         expect: 607.5 kN, why: 450 + 2.5 × 0.7 × 90}
      - {inputs: {R: 900 kPa, A: 0.5 m2, u: 2.5 m, gamma_cf: 1, f: [30 kPa], h: [2.1 m]}, expect: out_of_range}

  pile_capacity_from_soundings:
    examples:
      - {inputs: {F: [800, 900, 1000, 1000, 1100, 1500]}, expect: 1050 kN, why: 6300 / 6}
      - {inputs: {F: [800, 900, 1000, 1000, 1100]}, expect: out_of_range}

  pile_capacities_disagree:
    examples:
      - {inputs: {F_cpt: 1000, F_calculated: 800}, expect: false}
      - {inputs: {F_cpt: 1001, F_calculated: 800}, expect: true}
      - {inputs: {F_cpt: 800, F_calculated: 1001}, expect: true}

  sounding_capacity_variation:
    examples:
      - {inputs: {Fs: [900, 900, 900, 1100, 1100, 1100]}, expect: 0.1, why: 100 / 1000}
      - {inputs: {Fs: [900, 900, 900, 1100, 1100]}, expect: out_of_range}

  pile_test_soil_factor:
    examples:
      - {inputs: {Fs: [900, 900, 900, 1100, 1100, 1100]}, expect: 1.1}

  pile_capacity_from_tests:
    examples:
      - {inputs: {Fu: [900 kN, 1000 kN], Fs: []}, expect: 900 kN}
      - {inputs: {Fu: [1000, 1100, 1200, 1000, 1200], Fs: [900, 900, 900, 1100, 1100, 1100]}, expect: 1000 kN,
         why: 1100 / 1.1}
      - {inputs: {Fu: [978, 873, 938, 896], Fs: [967, 1140, 1280, 912, 928, 997, 964]}, expect: 821.72601 kN}
      - {inputs: {Fu: [1200, 1130, 1030, 921], Fs: [890, 784, 853, 1010, 1030, 706, 926]}, expect: 953.9331 kN}
      - {inputs: {Fu: [900, 1000, 1100], Fs: []}, expect: out_of_range}
      - {inputs: {Fu: [900], Fs: [900, 900, 900, 1100, 1100, 1100]}, expect: out_of_range}
      - {inputs: {Fu: [900, 900, 900, 900, 900, 900], Fs: [900, 900, 900, 1100, 1100, 1100]}, expect: out_of_range}
