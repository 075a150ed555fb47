examples_of:
  property_source_is_allowed:
    examples:
      - {inputs: {origin: tests, category: 3}, expect: true}
      - {inputs: {origin: regional_tables, category: 2}, expect: true}
      - {inputs: {origin: regional_tables, category: 3}, expect: false}
      - {inputs: {origin: cone_moscow, category: 2}, expect: true}
      - {inputs: {origin: cone_moscow, category: 3}, expect: out_of_range}
      - {inputs: {origin: cone_other, category: 2}, expect: out_of_range}
      - {inputs: {origin: tables, category: 2}, expect: false}
      - {inputs: {origin: tests, category: 1}, expect: out_of_range}

  6.10/tests:
    base: {soils: [{id: a, type: loam, strength_source: tests, modulus_source: tests}]}
    examples:
      - {set: {survey.works: [plate, shear]}, expect: pass}
      - {set: {survey.works: [pressuremeter, triaxial]}, expect: pass}
      - {set: {survey.works: [cone, uniaxial]}, expect: pass}
      - {set: {survey.works: [dynamic_probing, oedometer]}, expect: pass}
      - {set: {survey.works: [cone]}, expect: fail}
      - {set: {survey.works: [shear]}, expect: fail}
      - {set: {survey.works: [cone], 'soils[0].strength_source': regional_tables}, expect: manual}
      - {set: {survey.works: [], structure.geotechnical_category: 3}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  6.10/modulus:
    base: {soils: [{id: a, type: loam, modulus_source: none}], foundations: []}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, plate]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, pressuremeter]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, triaxial]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, uniaxial]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, oedometer]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests, survey.works: [cone, shear]}, expect: manual}
      - {set: {'soils[0].modulus_source': archive}, expect: fail}
      - {set: {'soils[0].modulus_source': cone_other}, expect: manual}
      - {set: {'soils[0].modulus_source': regional_tables, structure.geotechnical_category: 3}, expect: fail}
      - {set: {'soils[0].modulus_source': tables, structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {'soils[0].modulus_source': tables, 'soils[0].type': topsoil}, expect: not_applicable}
      - {set: {foundations: [{type: raft, soil: a}]}, expect: fail}
      - {set: {'soils[0].modulus': 20}, expect: fail}

  6.10/strength:
    base: {soils: [{id: a, type: loam, strength_source: none}], foundations: []}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].strength_source': tests, survey.works: [cone, shear]}, expect: pass}
      - {set: {'soils[0].strength_source': tests, survey.works: [cone, triaxial]}, expect: pass}
      - {set: {'soils[0].strength_source': tests, survey.works: [cone, uniaxial]}, expect: pass}
      - {set: {'soils[0].strength_source': tests, survey.works: [cone, oedometer]}, expect: manual}
      - {set: {'soils[0].strength_source': archive}, expect: fail}
      - {set: {'soils[0].strength_source': cone_other}, expect: manual}
      - {set: {'soils[0].strength_source': regional_tables, structure.geotechnical_category: 3}, expect: fail}
      - {set: {'soils[0].strength_source': tables, structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {'soils[0].strength_source': tables, 'soils[0].type': topsoil}, expect: not_applicable}
      - {set: {foundations: [{type: raft, soil: a}]}, expect: fail}
      - {set: {'soils[0].friction_angle': 20}, expect: fail}
      - {set: {'soils[0].cohesion': 20}, expect: fail}
      - {set: {'soils[0].undrained_strength': 50}, expect: fail}

  6.10/unassigned:
    base:
      soils:
        - {id: a, type: fill, strength_source: tests, modulus_source: tests}
        - {id: b, type: topsoil}
        - {id: c, type: loam, strength_source: tests, modulus_source: tests}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].strength_source': none}, expect: manual}
      - {set: {'soils[0].modulus_source': none}, expect: manual}
      - {set: {'soils[0].modulus_source': none, structure.geotechnical_category: 1}, expect: not_applicable}

  6.11/specific_soils:
    base: {structure: {geotechnical_category: 3}, soils: [{id: a, type: fill}, {id: b, type: gravel}]}
    examples:
      - {set: {survey.works: [specific_soils]}, expect: pass}
      - {set: {survey.works: []}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {'soils[0].type': gravel}, expect: not_applicable}

  6.11/hazards:
    base: {structure: {geotechnical_category: 3}, site: {hazards: [], karst: {hazard: potential}}}
    examples:
      - {set: {survey.works: [hazard_study]}, expect: pass}
      - {set: {survey.works: []}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  6.11/special_works:
    base: {structure: {geotechnical_category: 3}}
    examples:
      - {set: {survey.works: [pumping_tests, stationary_observations]}, expect: pass}
      - {set: {survey.works: [stationary_observations]}, expect: fail}
      - {set: {survey.works: [pumping_tests]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  6.11/programme:
    examples:
      - {expect: not_applicable}
      - {set: {structure.geotechnical_category: 3}, expect: manual}

  6.12/combined:
    base: {soils: [{id: a, type: loam, strength_source: tests, modulus_source: tests}]}
    examples:
      - {set: {survey.works: [cone, shear, oedometer]}, expect: pass}
      - {set: {survey.works: [cone, shear]}, expect: fail}
      - {set: {survey.works: [triaxial, shear]}, expect: fail}
      - {set: {survey.works: [cone, shear], 'soils[0].modulus_source': regional_tables}, expect: manual}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  6.12/statistics:
    examples:
      - {set: {survey.works: [statistics]}, expect: pass}
      - {set: {survey.works: []}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  6.12/by_method:
    examples:
      - {expect: manual}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  6.13/experience:
    base: {soils: [{id: a, type: loam, strength_source: tests, modulus_source: tests}, {id: b, type: topsoil}]}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].strength_source': regional_tables}, expect: manual}
      - {set: {'soils[0].modulus_source': cone_moscow}, expect: manual}
      - {set: {'soils[0].modulus_source': cone_moscow, structure.geotechnical_category: 3}, expect: not_applicable}

  6.14/drained:
    base: {soils: [{id: a, type: loam, strength_tests: [undrained]}]}
    examples:
      - {expect: fail}
      - {set: {'soils[0].strength_tests': [drained]}, expect: pass}
      - {set: {survey.waived_strengths: [drained]}, expect: not_applicable}
      - {set: {survey.waived_strengths: [undrained]}, expect: fail}
      - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
      - {set: {'soils[0].strength_tests': null}, expect: missing}
      - {set: {structure.geotechnical_category: 1, 'soils[0].strength_source': tables}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1, 'soils[0].strength_source': tests}, expect: fail}

  6.14/undrained:
    base: {soils: [{id: a, type: loam, strength_tests: [drained]}]}
    examples:
      - {expect: fail}
      - {set: {'soils[0].strength_tests': [undrained]}, expect: pass}
      - {set: {survey.waived_strengths: [undrained]}, expect: not_applicable}
      - {set: {survey.waived_strengths: [drained]}, expect: fail}
      - {set: {'soils[0].type': sand_fine}, expect: not_applicable}
      - {set: {'soils[0].strength_tests': null}, expect: missing}
      - {set: {structure.geotechnical_category: 1, 'soils[0].strength_source': tables}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1, 'soils[0].strength_source': tests}, expect: fail}

  6.15/rock_mass:
    base: {soils: [{id: a, type: loam}, {id: b, type: clay}]}
    examples:
      - {expect: not_applicable}
      - {set: {'soils[0].type': limestone}, expect: manual}
      - {set: {'soils[0].type': dolomite}, expect: manual}
      - {set: {'soils[0].type': chalk}, expect: manual}
      - {set: {'soils[0].type': marl}, expect: manual}
      - {set: {'soils[0].type': gypsum}, expect: manual}
      - {set: {'soils[0].type': anhydrite}, expect: manual}
      - {set: {'soils[0].type': rock_salt}, expect: manual}
      - {set: {'soils[0].type': rock}, expect: manual}
