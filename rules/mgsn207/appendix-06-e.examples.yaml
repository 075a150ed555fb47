examples_of:
  required_compaction:
    examples:
      - {inputs: {duty: heavy, bound: high}, expect: 0.98}
      - {inputs: {duty: heavy, bound: low}, expect: 0.95}
      - {inputs: {duty: medium, bound: high}, expect: 0.95}
      - {inputs: {duty: medium, bound: low}, expect: 0.92}
      - {inputs: {duty: unbuilt, bound: high}, expect: 0.9}
      - {inputs: {duty: unbuilt, bound: low}, expect: 0.88}

  compacted_modulus:
    examples:
      - {inputs: {soil: sand_silty, state: saturated, K: 0.95}, expect: out_of_range}
      - {inputs: {soil: sand_coarse, state: as_placed, K: 0.92}, expect: 30 MPa}
      - {inputs: {soil: sand_coarse, state: as_placed, K: 0.95}, expect: 40 MPa}
      - {inputs: {soil: sand_medium, state: as_placed, K: 0.92}, expect: 25 MPa}
      - {inputs: {soil: sand_medium, state: as_placed, K: 0.95}, expect: 30 MPa}
      - {inputs: {soil: sand_fine, state: as_placed, K: 0.92}, expect: 15 MPa}
      - {inputs: {soil: sand_fine, state: as_placed, K: 0.95}, expect: 20 MPa}
      - {inputs: {soil: sandy_loam, state: as_placed, K: 0.92}, expect: 20 MPa}
      - {inputs: {soil: sandy_loam, state: saturated, K: 0.92}, expect: 15 MPa}
      - {inputs: {soil: sandy_loam, state: as_placed, K: 0.95}, expect: 25 MPa}
      - {inputs: {soil: sandy_loam, state: saturated, K: 0.95}, expect: 20 MPa}
      - {inputs: {soil: loam, state: as_placed, K: 0.92}, expect: 25 MPa}
      - {inputs: {soil: loam, state: saturated, K: 0.92}, expect: 20 MPa}
      - {inputs: {soil: clay, state: as_placed, K: 0.95}, expect: 30 MPa}
      - {inputs: {soil: clay, state: saturated, K: 0.95}, expect: 25 MPa}

  compacted_resistance:
    examples:
      - {inputs: {soil: loam, K: 0.91}, expect: out_of_range}
      - {inputs: {soil: sandy_loam, K: 0.92}, expect: 0.2 MPa}
      - {inputs: {soil: sandy_loam, K: 0.95}, expect: 0.25 MPa}
      - {inputs: {soil: sandy_loam, K: 0.98}, expect: 0.28 MPa}
      - {inputs: {soil: loam, K: 0.92}, expect: 0.25 MPa}
      - {inputs: {soil: loam, K: 0.95}, expect: 0.3 MPa}
      - {inputs: {soil: loam, K: 0.98}, expect: 0.32 MPa}
      - {inputs: {soil: clay, K: 0.92}, expect: 0.3 MPa}
      - {inputs: {soil: clay, K: 0.95}, expect: 0.35 MPa}
      - {inputs: {soil: clay, K: 0.98}, expect: 0.4 MPa}
      - {inputs: {soil: sand_coarse, K: 0.92}, expect: 0.3 MPa}
      - {inputs: {soil: sand_coarse, K: 0.95}, expect: 0.4 MPa}
      - {inputs: {soil: sand_coarse, K: 0.98}, expect: 0.5 MPa}
      - {inputs: {soil: sand_medium, K: 0.92}, expect: 0.25 MPa}
      - {inputs: {soil: sand_medium, K: 0.95}, expect: 0.3 MPa}
      - {inputs: {soil: sand_medium, K: 0.98}, expect: 0.4 MPa}
      - {inputs: {soil: sand_fine, K: 0.92}, expect: 0.2 MPa}
      - {inputs: {soil: sand_fine, K: 0.95}, expect: 0.25 MPa}
      - {inputs: {soil: sand_fine, K: 0.98}, expect: 0.3 MPa}

  chemical_grout_soils:
    examples:
      - {inputs: {method: silicate_two_shot}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_fluosilicic},
         expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_gas}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: resin}, expect: [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]}
      - {inputs: {method: silicate_aluminate}, expect: [sand_medium, sand_fine]}

  chemical_grout_permeability:
    examples:
      - {inputs: {method: silicate_two_shot, bound: low}, expect: 5 m/day}
      - {inputs: {method: silicate_two_shot, bound: high}, expect: 80 m/day}
      - {inputs: {method: silicate_fluosilicic, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: silicate_fluosilicic, bound: high}, expect: 5 m/day}
      - {inputs: {method: silicate_gas, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: silicate_gas, bound: high}, expect: 5 m/day}
      - {inputs: {method: resin, bound: low}, expect: 0.5 m/day}
      - {inputs: {method: resin, bound: high}, expect: 50 m/day}
      - {inputs: {method: silicate_aluminate, bound: low}, expect: 0.1 m/day}
      - {inputs: {method: silicate_aluminate, bound: high}, expect: 10 m/day}

  chemical_grout_radius:
    examples:
      - {inputs: {method: silicate_two_shot, k: 5, bound: low}, expect: 0.3 m}
      - {inputs: {method: silicate_two_shot, k: 10, bound: high}, expect: 0.4 m}
      - {inputs: {method: silicate_two_shot, k: 10.1, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_two_shot, k: 20, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_two_shot, k: 20.2, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_two_shot, k: 50, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_two_shot, k: 50.5, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_two_shot, k: 80, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_two_shot, k: 4.95, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_two_shot, k: 80.8, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_fluosilicic, k: 0.5, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_fluosilicic, k: 1, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_fluosilicic, k: 1.01, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_fluosilicic, k: 2, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_fluosilicic, k: 2.02, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_fluosilicic, k: 5, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_fluosilicic, k: 0.495, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_fluosilicic, k: 5.05, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_gas, k: 0.5, bound: low}, expect: 0.4 m}
      - {inputs: {method: silicate_gas, k: 1, bound: high}, expect: 0.6 m}
      - {inputs: {method: silicate_gas, k: 1.01, bound: low}, expect: 0.6 m}
      - {inputs: {method: silicate_gas, k: 2, bound: high}, expect: 0.8 m}
      - {inputs: {method: silicate_gas, k: 2.02, bound: low}, expect: 0.8 m}
      - {inputs: {method: silicate_gas, k: 5, bound: high}, expect: 1 m}
      - {inputs: {method: resin, k: 0.5, bound: low}, expect: 0.3 m}
      - {inputs: {method: resin, k: 1, bound: high}, expect: 0.5 m}
      - {inputs: {method: resin, k: 1.01, bound: low}, expect: 0.5 m}
      - {inputs: {method: resin, k: 5, bound: high}, expect: 0.65 m}
      - {inputs: {method: resin, k: 5.05, bound: low}, expect: 0.65 m}
      - {inputs: {method: resin, k: 10, bound: high}, expect: 0.85 m}
      - {inputs: {method: resin, k: 10.1, bound: low}, expect: 0.85 m}
      - {inputs: {method: resin, k: 20, bound: high}, expect: 0.95 m}
      - {inputs: {method: resin, k: 20.2, bound: low}, expect: 0.95 m}
      - {inputs: {method: resin, k: 50, bound: high}, expect: 1 m}
      - {inputs: {method: resin, k: 0.495, bound: low}, expect: out_of_range}
      - {inputs: {method: resin, k: 50.5, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_aluminate, k: 0.1, bound: low}, expect: 0.3 m}
      - {inputs: {method: silicate_aluminate, k: 10, bound: high}, expect: 1 m}
      - {inputs: {method: silicate_aluminate, k: 0.099, bound: low}, expect: out_of_range}
      - {inputs: {method: silicate_aluminate, k: 10.1, bound: low}, expect: out_of_range}

  chemical_grout_strength:
    examples:
      - {inputs: {method: silicate_two_shot, bound: low}, expect: 2 MPa}
      - {inputs: {method: silicate_two_shot, bound: high}, expect: 8 MPa}
      - {inputs: {method: silicate_fluosilicic, bound: low}, expect: 1 MPa}
      - {inputs: {method: silicate_fluosilicic, bound: high}, expect: 5 MPa}
      - {inputs: {method: silicate_gas, bound: low}, expect: 1 MPa}
      - {inputs: {method: silicate_gas, bound: high}, expect: 3 MPa}
      - {inputs: {method: resin, bound: low}, expect: 2 MPa}
      - {inputs: {method: resin, bound: high}, expect: 8 MPa}
      - {inputs: {method: silicate_aluminate, bound: low}, expect: 0.1 MPa}
      - {inputs: {method: silicate_aluminate, bound: high}, expect: 0.3 MPa}

  compaction_table_column:
    examples:
      - {inputs: {K: 0.92}, expect: [0.92, 0.92]}
      - {inputs: {K: 0.949}, expect: [0.92, 0.949]}
      - {inputs: {K: 0.95}, expect: [0.95, 0.95]}
      - {inputs: {K: 0.979}, expect: [0.95, 0.979]}
      - {inputs: {K: 0.98}, expect: [0.98, 0.98]}
      - {inputs: {K: 1}, expect: [0.98, 0.98]}
      - {inputs: {K: 0.919}, expect: out_of_range}

  Е/compaction:
    base:
      foundations: [{id: F1, pressure: 151}, {id: F2, pressure: 100}]
      improvements:
        - {id: G1, method: cushion, use: foundations, foundations: [F1, F2], tests: [], compaction: 0.95}
    examples:
      - {expect: pass, limit: 0.95}
      - {set: {'improvements[0].compaction': 0.949}, expect: fail}
      - {set: {'foundations[0].pressure': 150}, expect: pass, limit: 0.92}
      - {set: {'foundations[0].pressure': 40, 'improvements[0].foundations': [F1]}, expect: pass, limit: 0.92}
      - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 151}, expect: pass, limit: 0.95}
      - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 50}, expect: pass, limit: 0.92}
      - {set: {'improvements[0].use': floor, 'improvements[0].floor_load': 49}, expect: manual}
      - {set: {'improvements[0].use': heavy_equipment, 'improvements[0].foundations': null}, expect: pass,
         limit: 0.95}
      - {set: {'improvements[0].use': medium_equipment}, expect: pass, limit: 0.92}
      - {set: {'improvements[0].use': backfill, 'improvements[0].foundations': null}, expect: pass, limit: 0.92}
      - {set: {'improvements[0].use': unbuilt}, expect: pass, limit: 0.88}
      - {set: {'improvements[0].use': other}, expect: manual}
      - {set: {'improvements[0].use': rigid_member}, expect: manual}
      - {set: {'improvements[0].use': flexible_member}, expect: manual}
      - {set: {'improvements[0].tests': [field]}, expect: not_applicable}

  Е/modulus:
    base:
      soils: [{id: '1', type: sand_fine}]
      improvements:
        - {id: G1, method: cushion, soil: '1', material: loam, use: foundations, tests: [], compaction: 0.98,
           may_saturate: false, modulus: 30}
    examples:
      - {expect: pass, limit: 30 MPa}
      - {set: {'improvements[0].modulus': 30.1}, expect: fail}
      - {set: {'improvements[0].may_saturate': true}, expect: fail, limit: 25 MPa}
      - {set: {'improvements[0].method': compaction, 'improvements[0].may_saturate': null}, expect: fail,
         limit: 20 MPa}
      - {set: {'improvements[0].compaction': 0.94, 'improvements[0].modulus': 27}, expect: manual,
         why: '25 MPa by the column, 28.3 MPa by interpolation'}
      - {set: {'improvements[0].modulus': null}, expect: missing}
      - {set: {'improvements[0].use': floor}, expect: pass}
      - {set: {'improvements[0].use': backfill, 'improvements[0].modulus': null}, expect: not_applicable}
      - {set: {'improvements[0].tests': [laboratory]}, expect: not_applicable}

  Е/pressure:
    base:
      foundations: [{id: F1, type: strip, pressure: 300}]
      improvements:
        - {id: G1, method: cushion, material: sand_medium, use: foundations, foundations: [F1], tests: [],
           compaction: 0.95}
    examples:
      - {expect: pass, limit: 300 kPa}
      - {set: {'foundations[0].pressure': 301}, expect: fail}
      - {set: {'foundations[0].pressure': 301, 'improvements[0].compaction': 0.97}, expect: manual}
      - {set: {'improvements[0].tests': [field]}, expect: not_applicable}
      - {set: {'improvements[0].tests': [field], 'foundations[0].resistance_method': calculation},
         expect: not_applicable}
      - {set: {'improvements[0].tests': [field], 'foundations[0].resistance_method': compacted_table}, expect: pass}
      - {set: {'improvements[0].method': resin, 'foundations[0].resistance_method': compacted_table},
         expect: manual}
      - {set: {'improvements[0].foundations': []}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - set:
          improvements:
            - {method: cushion, material: clay, foundations: [F1], tests: [], compaction: 0.95}
            - {method: cushion, material: sand_fine, foundations: [F1], tests: [], compaction: 0.95}
        expect: fail
        limit: 250 kPa

  Е/grout_soil:
    base: &grouted
      soils: [{id: '1', type: sand_medium, permeability: 10}]
      improvements: [{id: G1, method: silicate_two_shot, soil: '1', radius: 0.4, strength: 8}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].type': loam}, expect: warn}
      - {set: {'improvements[0].method': other_chemical}, expect: manual}
      - {set: {'improvements[0].method': cementation}, expect: not_applicable}

  Е/grout_permeability:
    base: *grouted
    examples:
      - {set: {'soils[0].permeability': 5}, expect: pass}
      - {set: {'soils[0].permeability': 80}, expect: pass}
      - {set: {'soils[0].permeability': 4.9}, expect: warn}
      - {set: {'soils[0].permeability': 81}, expect: warn}
      - {set: {'improvements[0].method': cementation}, expect: not_applicable}

  Е/grout_radius:
    base: *grouted
    examples:
      - {expect: pass, limit: 0.4 m}
      - {set: {'improvements[0].radius': 0.41}, expect: warn}
      - {set: {'soils[0].permeability': 81}, expect: manual}
      - {set: {'improvements[0].method': cementation}, expect: not_applicable}

  Е/grout_strength:
    base: *grouted
    examples:
      - {expect: pass, limit: 8 MPa}
      - {set: {'improvements[0].strength': 8.1}, expect: warn}
      - {set: {'improvements[0].method': cementation}, expect: not_applicable}
