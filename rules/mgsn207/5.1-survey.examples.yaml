examples_of:
  5.2/environmental:
    examples:
      - {given: {survey: {works: [radioactivity, toxic_chemicals, bacteria, radon]}}, expect: pass}
      - {given: {survey: {works: [radioactivity, toxic_chemicals, bacteria]}}, expect: fail}
      - {given: {survey: {works: [toxic_chemicals, bacteria, radon]}}, expect: fail}

  5.3/brief:
    examples:
      - {given: {documents: [survey_brief]}, expect: pass}
      - {given: {documents: []}, expect: fail}

  5.4/archive:
    examples:
      - {given: {survey: {works: [archive_review]}}, expect: pass}
      - {given: {survey: {works: []}}, expect: fail}

  5.4/archive_age:
    examples:
      - {given: {survey: {works: [archive_review]}}, expect: manual}
      - {given: {survey: {works: []}}, expect: not_applicable}

  5.4/approval:
    examples:
      - {given: {documents: [survey_brief_approval]}, expect: pass}
      - {given: {documents: [survey_brief]}, expect: fail}

  5.7/field_tests:
    examples:
      - {given: {survey: {works: [plate, shear]}}, expect: pass}
      - {given: {survey: {works: [pressuremeter]}}, expect: pass}
      - {given: {survey: {works: [cone]}}, expect: pass}
      - {given: {survey: {works: [dynamic_probing]}}, expect: pass}
      - {given: {survey: {works: [shear]}}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {survey.works: [], soundings: [{points: [{depth: 1, qc: 2}]}]}, expect: pass}

  5.7/laboratory_tests:
    examples:
      - {given: {survey: {works: [plate, shear]}}, expect: pass}
      - {given: {survey: {works: [triaxial]}}, expect: pass}
      - {given: {survey: {works: [uniaxial]}}, expect: pass}
      - {given: {survey: {works: [oedometer]}}, expect: pass}
      - {given: {survey: {works: [cone]}}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.7/composition:
    base: {survey: {works: [soil_composition]}, site: {aquifers: [{id: W1}]}}
    examples:
      - {expect: fail}
      - {set: {survey.works: [soil_composition, water_composition]}, expect: pass}
      - {set: {survey.works: [water_composition]}, expect: fail}
      - {set: {site.aquifers: []}, expect: pass}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.7/statistics:
    examples:
      - {given: {survey: {works: [statistics]}}, expect: pass}
      - {given: {survey: {works: []}}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.7/modulus:
    base:
      soils: [{id: a, type: loam, modulus_source: tests}, {id: b, type: topsoil}]
      foundations:
        - {id: F1, type: raft, soil: b}
        - {id: F2, type: piles, piles: {tip_soil: b}}
        - {id: F3, type: piled_raft, soil: b, piles: {tip_soil: b}}
    examples:
      - {expect: pass}
      - {set: {'soils[0].modulus_source': cone_moscow}, expect: pass}
      - {set: {'soils[0].modulus_source': cone_other}, expect: pass}
      - {set: {'soils[0].modulus_source': tables}, expect: fail}
      - {set: {'soils[0].modulus_source': none}, expect: not_applicable}
      - {set: {'soils[0].modulus_source': none, 'soils[0].modulus': 20}, expect: fail}
      - {set: {'soils[0].modulus_source': none, 'foundations[0].soil': a}, expect: fail}
      - {set: {'soils[0].modulus_source': none, 'foundations[1].piles.tip_soil': a}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.7/strength:
    base:
      {soils: [{id: a, type: loam, strength_source: tables}], foundations: [],
       documents: [table_strength_justification]}
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {'soils[0].type': sand_gravelly}, expect: pass}
      - {set: {'soils[0].type': gravel}, expect: fail}
      - {set: {'soils[0].type': topsoil}, expect: not_applicable}
      - {set: {'soils[0].strength_source': tests}, expect: pass}
      - {set: {'soils[0].strength_source': cone_moscow}, expect: pass}
      - {set: {'soils[0].strength_source': cone_other}, expect: pass}
      - {set: {'soils[0].strength_source': archive}, expect: fail}
      - {set: {'soils[0].strength_source': none}, expect: not_applicable}
      - {set: {'soils[0].strength_source': none, 'soils[0].cohesion': 20}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.7/pile_sounding:
    base: {survey: {works: [cone]}, foundations: [{id: F1, type: piles, piles: {type: driven, bearing: friction}}]}
    examples:
      - {expect: pass}
      - {set: {survey.works: [plate]}, expect: fail}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {survey.works: [], soundings: [{points: [{depth: 1, qc: 2}]}]}, expect: pass}
      - {set: {survey.works: [], soundings: [{points: []}]}, expect: fail}

  5.7/pile_capacity:
    base:
      foundations:
        - {id: F1, type: piles,
           piles: {type: driven, bearing: friction, load_tests: [], capacity: 900, capacity_from_cpt: 900}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 901}, expect: fail}
      - {set: {'foundations[0].piles.load_tests': [1000]}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  5.8/specific_soils:
    base:
      {structure: {geotechnical_category: 3}, survey: {works: []},
       soils: [{id: a, type: fill}, {id: b, type: gravel}]}
    examples:
      - {expect: fail}
      - {set: {survey.works: [specific_soils]}, expect: pass}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  5.8/hazards:
    base:
      {structure: {geotechnical_category: 3}, survey: {works: []}, site: {hazards: [], karst: {hazard: potential}}}
    examples:
      - {expect: fail}
      - {set: {survey.works: [hazard_study]}, expect: pass}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  5.8/special_works:
    base: {structure: {geotechnical_category: 3}, survey: {works: [pumping_tests, stationary_observations]}}
    examples:
      - {expect: pass}
      - {set: {survey.works: [pumping_tests]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  5.8/specialists:
    base: {structure: {geotechnical_category: 3, scientific_support: true}}
    examples:
      - {expect: pass}
      - {set: {structure.scientific_support: false}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  5.8/load_tests:
    base:
      {structure: {geotechnical_category: 3},
       foundations: [{id: F1, type: piles, piles: {type: driven, load_tests: [900]}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.type': bored, 'foundations[0].piles.load_tests': []}, expect: fail}
      - {set: {'foundations[0].piles.type': jacked}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
