examples_of:
  immediate_settlement_factor:
    examples:
      - {inputs: {L_B: 3.5}, expect: 1.36, why: midway from 1.12 to 1.6}
      - {inputs: {L_B: 10.1}, expect: out_of_range}
      - {inputs: {L_B: 1}, expect: 0.88}
      - {inputs: {L_B: 2}, expect: 1.12}
      - {inputs: {L_B: 5}, expect: 1.6}
      - {inputs: {L_B: 10}, expect: 2}

  base_resistance_cone_sand:
    examples:
      - {inputs: {qc: 5}, expect: 200 kPa}
      - {inputs: {qc: 15}, expect: 600 kPa}
      - {inputs: {qc: 4.99}, expect: out_of_range}
      - {inputs: {qc: 15.01}, expect: out_of_range}

  base_resistance_cone_clay:
    examples:
      - {inputs: {qc: 1}, expect: 100 kPa}
      - {inputs: {qc: 5}, expect: 500 kPa}
      - {inputs: {qc: 0.99}, expect: out_of_range}
      - {inputs: {qc: 5.01}, expect: out_of_range}

  clay_settlement:
    examples:
      - {inputs: {s1: 12, sc: 30}, expect: 42 mm}

  undrained_modulus_from_cone:
    examples:
      - {inputs: {qc: 2}, expect: 18 MPa}

  immediate_settlement:
    examples:
      - {inputs: {p: 200, B: 10, L: 20, nu: 0.5, Eu: 20}, expect: 84 mm, why: 1.12 × 200 × 10 × 0.75 / 20}
      - {inputs: {p: 200, B: 10.1, L: 20, nu: 0.5, Eu: 20}, expect: out_of_range}
      - {inputs: {p: 200, B: 10, L: 20, nu: 0.51, Eu: 20}, expect: out_of_range}

  compression_index_from_liquid_limit:
    examples:
      - {inputs: {wL: 40 %}, expect: 0.27, why: 0.009 × 30}
      - {inputs: {wL: 10.5 %}, expect: 0.0045}
      - {inputs: {wL: 10 %}, expect: out_of_range}

  normal_consolidation_settlement:
    examples:
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180}, expect: 400 mm, why: 0.2 × 3 m / 1.5 × lg 10}

  consolidation_settlement:
    examples:
      - {inputs: {Cc: 0.198, H0: 3.95, e0: 0.737, sigma_g: 53.8, sigma_added: 205, sigma_p: 268}, expect: 38.782655 mm,
         why: (5) with Cr}
      - {inputs: {Cc: 0.299, H0: 4.67, e0: 0.682, sigma_g: 49.4, sigma_added: 192, sigma_p: 252}, expect: 47.825181 mm}
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180, sigma_p: 80}, expect: 400 mm,
         why: a ratio of 4 takes (5) with Cc}
      - {inputs: {Cc: 0.2, H0: 3, e0: 0.5, sigma_g: 20, sigma_added: 180, sigma_p: 81}, expect: 187.39074 mm,
         why: 50 lg 4.05 + 400 lg (200 / 81)}

  Д/width:
    base:
      soils: [{id: '1', type: loam}]
      foundations: [{id: F1, type: raft, soil: '1', width: 10, consolidation: {separate: true}}]
    examples:
      - {expect: pass, limit: 10 m}
      - {set: {'foundations[0].width': 10.1}, expect: fail}
      - {set: {'foundations[0].width': 10.1, 'soils[0].type': sand_fine}, expect: fail}
      - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}
      - {set: {'foundations[0].consolidation': null}, expect: missing}
      - {set: {'foundations[0].consolidation': null, 'soils[0].type': sand_fine}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  Д/pressure:
    base:
      foundations:
        - {id: F1, type: isolated, pressure: 200, consolidation: {separate: true, ultimate_pressure: 600}}
    examples:
      - {expect: pass, limit: 200 kPa}
      - {set: {'foundations[0].pressure': 201}, expect: fail}
      - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}

  Д/settlement:
    base:
      soils:
        - {id: '1', type: loam, void_ratio: 0.5, poisson_ratio: 0.5, cone_resistance: 2, compression_index: 0.2,
           undrained_strength: 40, plasticity_index: 20, overburden: 52}
      foundations:
        - id: F1
          type: isolated
          soil: '1'
          width: 2.25
          length: 2.25
          pressure: 200
          settlement_limit: 66.5
          consolidation: {separate: true, thickness: 3, overburden: 20, added_stress: 180, ultimate_pressure: 600}
    examples:
      - {expect: pass, actual: 66.5 mm,
         why: 0.88 × 200 × 2.25 × 0.75 / 18 = 16.5 mm; σp = 210 kPa; 0.025 × 3 m / 1.5 × lg 10 = 50 mm}
      - {set: {'foundations[0].settlement_limit': 66.4}, expect: fail}
      - set:
          {'soils[0].undrained_strength': 16, 'foundations[0].consolidation.overburden': 21,
           'foundations[0].consolidation.added_stress': 189}
        expect: fail
        actual: 416.5 mm
        why: 84 / 21 = 4; 0.2 × 3 m / 1.5
      - {set: {'soils[0].undrained_strength': 10, 'soils[0].compression_index': null, 'soils[0].liquid_limit': 40},
         expect: fail, actual: 556.5 mm, why: Cc = 0.27}
      - {set: {'soils[0].undrained_strength': 16, 'foundations[0].consolidation.overburden': 20.9}, expect: manual}
      - {set: {'soils[0].overburden': 52.5}, expect: manual, why: 210 / 52.5 = 4}
      - {set: {'foundations[0].consolidation.ultimate_pressure': 599}, expect: manual}
      - {set: {'foundations[0].length': 23}, expect: manual}
      - {set: {'soils[0].type': sand_fine}, expect: manual}
      - {set: {'soils[0].undrained_strength': null}, expect: pass, actual: 66.5 mm, why: σp = 0.35 × 2000 = 700 kPa}
      - {set: {'soils[0].plasticity_index': null}, expect: missing}
      - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}

  Д/declared_settlement:
    base:
      soils:
        - {id: '1', type: loam, void_ratio: 0.5, poisson_ratio: 0.5, cone_resistance: 2, compression_index: 0.2,
           undrained_strength: 40, plasticity_index: 20, overburden: 52}
      foundations:
        - id: F1
          type: isolated
          soil: '1'
          width: 2.25
          length: 2.25
          pressure: 200
          settlement_limit: 66.5
          consolidation: {separate: true, thickness: 3, overburden: 20, added_stress: 180, ultimate_pressure: 600}
    examples:
      - {set: {'foundations[0].settlement': 66.5}, expect: pass, limit: 66.5 mm}
      - {set: {'foundations[0].settlement': 66.4}, expect: warn}
      - {expect: not_applicable}

  Д/layer:
    base:
      foundations: [{id: F1, type: strip, consolidation: {separate: true}}, {id: F2, type: piles}]
    examples:
      - {expect: manual}
      - {set: {'foundations[0].consolidation.separate': false}, expect: not_applicable}
