examples_of:
  added_storey_pressure_factor:
    examples:
      - {inputs: {p_R: 80.1 %}, expect: 1.3}
      - {inputs: {p_R: 80 %}, expect: 1.15}
      - {inputs: {p_R: 70 %}, expect: 1.15}
      - {inputs: {p_R: 69.9 %}, expect: 1.0}

  added_storey_settlement_factor:
    examples:
      - {inputs: {soil: sand_medium, s_ratio: 45 %}, expect: 1.2}
      - {inputs: {soil: sand_coarse, s_ratio: 20 %}, expect: 1.4}
      - {inputs: {soil: sand_coarse, s_ratio: 70 %}, expect: 1}
      - {inputs: {soil: sand_fine, s_ratio: 20 %}, expect: 1.2}
      - {inputs: {soil: sand_fine, s_ratio: 70 %}, expect: 1}
      - {inputs: {soil: sand_silty, s_ratio: 20 %}, expect: 1.1}
      - {inputs: {soil: sand_silty, s_ratio: 70 %}, expect: 1}
      - {inputs: {soil: cohesive_hard, s_ratio: 20 %}, expect: 1.2}
      - {inputs: {soil: cohesive_hard, s_ratio: 70 %}, expect: 1}
      - {inputs: {soil: cohesive_stiff, s_ratio: 20 %}, expect: 1.1}
      - {inputs: {soil: cohesive_stiff, s_ratio: 70 %}, expect: 1}

  added_storey_pressure:
    examples:
      - {inputs: {p: 210, p_added: 60}, expect: 270 kPa}

  added_storeys_allowed:
    examples:
      - {inputs: {p_new: 390, R_new: 390}, expect: true}
      - {inputs: {p_new: 391, R_new: 390}, expect: false}

  added_storey_resistance:
    examples:
      - {inputs: {R: 245, p: 230, s_R: 47.6, s_u: 100, soil: sand_fine}, expect: 347.0376 kPa, why: 245 × 1.3 × 1.0896}
      - {inputs: {R: 245, p: 203, s_R: 46.9, s_u: 100, soil: sand_silty}, expect: 333.2147 kPa, why: 245 × 1.3 × 1.0462}
      - {inputs: {R: 200, p: 100, s_R: 10, s_u: 100, soil: sand_coarse}, expect: 280 kPa, why: 200 × 1 × 1.4}
      - {inputs: {R: 200, p: 150, s_R: 90, s_u: 100, soil: sand_coarse}, expect: 230 kPa, why: 200 × 1.15 × 1}

  12.2/preparations:
    base: &strengthened
      structure: {works: reconstruction, historic: true}
      foundations: [{id: F1, strengthening: [widening]}, {id: F2, newly_built: true}]
      reconstruction:
        {preparations: [work_front, survey_marks, crack_gauges, access], cracked: true, time_to_full_load: 0.5}
      monitoring: {parameters: [settlement, tilt], after_construction: 1.5}
    examples:
      - {expect: pass}
      - {set: {reconstruction.preparations: [survey_marks, access]}, expect: fail}
      - {set: {reconstruction.preparations: [work_front, access]}, expect: fail}
      - {set: {reconstruction.preparations: [work_front, survey_marks]}, expect: fail}
      - {set: {structure.works: new, 'foundations[0].newly_built': false}, expect: pass}
      - {set: {'foundations[0].strengthening': null}, expect: missing}
      - {set: {'foundations[0].strengthening': []}, expect: not_applicable}
      - {set: {structure.works: new, 'foundations[0].strengthening': null}, expect: not_applicable}
      - {set: {'foundations[0].newly_built': true}, expect: pass, why: a listed strengthening outweighs the flag}

  12.2/crack_gauges:
    base: *strengthened
    examples:
      - {expect: pass}
      - {set: {reconstruction.preparations: [access]}, expect: fail}
      - {set: {reconstruction.cracked: false}, expect: not_applicable}

  12.3/parameters:
    base: *strengthened
    examples:
      - {expect: pass}
      - {set: {monitoring.parameters: [settlement]}, expect: fail}
      - {set: {monitoring.parameters: [tilt]}, expect: fail}
      - {set: {'foundations[0].strengthening': []}, expect: not_applicable}

  12.3/duration:
    base: *strengthened
    examples:
      - {expect: pass, limit: 1.5 year}
      - {set: {monitoring.after_construction: 1.49}, expect: fail}
      - {set: {monitoring.after_construction: 1.49, monitoring.whole_service_life: false}, expect: fail}
      - {set: {monitoring.after_construction: null, monitoring.whole_service_life: true}, expect: pass}
      - {set: {reconstruction.time_to_full_load: null}, expect: missing}
      - {set: {'foundations[0].strengthening': []}, expect: not_applicable}

  12.5/damp_proof_course:
    examples:
      - {set: {structure.works: reconstruction}, expect: manual}
      - {set: {foundations: [{strengthening: [repair]}]}, expect: manual}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  12.6/pressure:
    base:
      structure: {works: reconstruction, added_storeys: 2}
      soils: [{id: '1', type: sand_medium, density: medium}]
      foundations:
        - {id: F1, type: strip, soil: '1', pressure: 390, settlement_limit: 100,
           existing: {pressure: 210, resistance: 250, settlement_at_resistance: 45}}
    examples:
      - {expect: pass, limit: 390 kPa, why: 250 × 1.3 × 1.2}
      - {set: {'foundations[0].pressure': 391, structure.added_storeys: 1, 'foundations[0].newly_built': false},
         expect: fail}
      - {set: {'foundations[0].existing.pressure': 200}, expect: fail, limit: 345 kPa, why: 250 × 1.15 × 1.2}
      - {set: {'foundations[0].existing.settlement_at_resistance': 80}, expect: fail, limit: 325 kPa}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': -0.01}, expect: fail, limit: 357.5 kPa,
         why: 250 × 1.3 × 1.1}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0, reconstruction.years_in_service: 15.1},
         expect: fail, limit: 341.25 kPa, why: 250 × 1.3 × 1.05}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0.49, reconstruction.years_in_service: 40},
         expect: fail, limit: 341.25 kPa}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0.5, reconstruction.years_in_service: 40},
         expect: manual}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0, reconstruction.years_in_service: 15},
         expect: manual}
      - {set: {'soils[0].type': clay, 'soils[0].liquidity_index': 0.3}, expect: missing}
      - set:
          {'soils[0].type': loam, 'soils[0].liquidity_index': -0.1, reconstruction.years_in_service: 14.9,
           'foundations[0].existing.settlement_at_resistance': 71}
        expect: fail
        limit: 250 kPa
      - set:
          {'soils[0].type': loam, 'soils[0].liquidity_index': 0.6, reconstruction.years_in_service: 5,
           'foundations[0].existing.settlement_at_resistance': 71, 'foundations[0].pressure': 250}
        expect: pass
        limit: 250 kPa
      - set:
          {'soils[0].type': loam, 'soils[0].liquidity_index': -0.1, reconstruction.years_in_service: 15,
           'foundations[0].existing.settlement_at_resistance': 71}
        expect: fail
        limit: 325 kPa
      - set:
          {'soils[0].type': loam, 'soils[0].liquidity_index': -0.1, reconstruction.years_in_service: 5,
           'foundations[0].existing.settlement_at_resistance': 70}
        expect: fail
        limit: 325 kPa
      - {set: {'soils[0].density': loose}, expect: manual}
      - {set: {'soils[0].type': sand_gravelly, 'soils[0].density': null}, expect: manual}
      - {set: {'soils[0].type': fill, 'soils[0].density': null}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair]}, expect: pass}
      - {set: {structure.works: new}, expect: pass}
      - {set: {structure.added_storeys: null, 'foundations[0].pressure': 210}, expect: missing}
      - {set: {'foundations[0].strengthening': [repair, widening]}, expect: not_applicable}
      - {set: {'foundations[0].newly_built': true, 'foundations[0].pressure': 210}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {structure.added_storeys: 0, 'foundations[0].pressure': 210}, expect: not_applicable}
      - {set: {structure.works: new, structure.added_storeys: null, 'foundations[0].pressure': 210}, expect: not_applicable}
      - {set: {structure.added_storeys: 0, 'foundations[0].pressure': 391}, expect: fail}
      - {set: {'foundations[0].newly_built': true, 'foundations[0].pressure': 391}, expect: fail}
      - {set: {'foundations[0].newly_built': true, 'foundations[0].existing': null}, expect: not_applicable}

  12.6/young_settlement:
    base: &young
      structure: {works: reconstruction, added_storeys: 2}
      reconstruction: {years_in_service: 10}
      soils: [{id: '1', type: loam}]
      foundations:
        - {id: F1, type: strip, soil: '1', settlement_limit: 100, existing: {settlement_at_resistance: 99}}
    examples:
      - {expect: pass, limit: 100 mm}
      - {set: {'foundations[0].existing.settlement_at_resistance': 100}, expect: fail}
      - {set: {reconstruction.years_in_service: 15}, expect: not_applicable}
      - {set: {structure.added_storeys: 0}, expect: not_applicable}

  12.6/young_properties:
    base: *young
    examples:
      - {expect: manual}
      - {set: {reconstruction.years_in_service: 15}, expect: not_applicable}

  12.6/large_settlement:
    base: *young
    examples:
      - {set: {reconstruction.years_in_service: 40, 'foundations[0].existing.settlement_at_resistance': 100},
         expect: manual}
      - {set: {reconstruction.years_in_service: 40}, expect: not_applicable}
      - {set: {'foundations[0].existing.settlement_at_resistance': 100}, expect: not_applicable}

  12.6/changed_foundations:
    base:
      structure: {works: reconstruction, added_storeys: 2}
      foundations: [{id: F1, type: strip}, {id: F2, type: strip}]
    examples:
      - {set: {'foundations[0].type': piles}, expect: manual}
      - {set: {'foundations[0].strengthening': [widening]}, expect: manual}
      - {expect: not_applicable}

  12.7/causes:
    base: *strengthened
    examples:
      - {expect: manual}
      - {set: {structure.historic: false}, expect: not_applicable}
