examples_of:
  cone_sand_density_bound:
    examples:
      - {inputs: {bound: upper, depth: 4}, expect: 8.5 MPa, why: (7 + 10) / 2}
      - {inputs: {bound: upper, depth: 7.5}, expect: 12.5 MPa}
      - {inputs: {bound: lower, depth: 4}, expect: 2.75 MPa}
      - {inputs: {bound: lower, depth: 7.5}, expect: 4 MPa}

  cone_sand_friction_table:
    examples:
      - {inputs: {depth: 3.5, qc: 1.5}, expect: 30 deg, why: (30 + 32 + 28 + 30) / 4}
      - {inputs: {depth: 3.5, qc: 3.5}, expect: 34 deg}
      - {inputs: {depth: 3.5, qc: 5.5}, expect: 38 deg}
      - {inputs: {depth: 3.5, qc: 8}, expect: 40 deg}

  cone_glacial_friction:
    examples:
      - {inputs: {origin: moraine, soil: loam, qc: 1.5}, expect: 16 deg}
      - {inputs: {origin: cover, soil: loam, qc: 3.5}, expect: 21.5 deg}
      - {inputs: {origin: glaciolacustrine, soil: loam, qc: 2}, expect: 17 deg}
      - {inputs: {origin: glaciolacustrine, soil: clay, qc: 1.5}, expect: 14.5 deg}
      - {inputs: {origin: moraine, soil: clay, qc: 3.5}, expect: 20.5 deg}
      - {inputs: {origin: cover, soil: clay, qc: 3}, expect: 19 deg}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 1.5}, expect: 15 deg}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 3.5}, expect: 20.5 deg}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 1.5}, expect: 13.5 deg}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 3.5}, expect: 19.5 deg}
      - {inputs: {origin: moraine, soil: loam, qc: 4.1}, expect: out_of_range}

  cone_glacial_cohesion:
    examples:
      - {inputs: {origin: moraine, soil: loam, qc: 1.5}, expect: 32.5 kPa}
      - {inputs: {origin: cover, soil: loam, qc: 3.5}, expect: 73 kPa}
      - {inputs: {origin: glaciolacustrine, soil: loam, qc: 2}, expect: 43 kPa}
      - {inputs: {origin: glaciolacustrine, soil: clay, qc: 1.5}, expect: 46 kPa}
      - {inputs: {origin: moraine, soil: clay, qc: 3.5}, expect: 90 kPa}
      - {inputs: {origin: cover, soil: clay, qc: 3}, expect: 79 kPa}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 1.5}, expect: 27.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: loam, qc: 3.5}, expect: 57.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 1.5}, expect: 37.5 kPa}
      - {inputs: {origin: fluvioglacial, soil: clay, qc: 3.5}, expect: 71.5 kPa}
      - {inputs: {origin: moraine, soil: loam, qc: 4.1}, expect: out_of_range}

  cone_nonglacial_friction:
    examples:
      - {inputs: {qc: 1.5}, expect: 20.5 deg}
      - {inputs: {qc: 3.5}, expect: 22.5 deg}
      - {inputs: {qc: 5}, expect: 24 deg}
      - {inputs: {qc: 5.1}, expect: out_of_range}

  cone_nonglacial_cohesion:
    examples:
      - {inputs: {qc: 1.5}, expect: 26.5 kPa}
      - {inputs: {qc: 3.5}, expect: 33.5 kPa}
      - {inputs: {qc: 5}, expect: 40 kPa}
      - {inputs: {qc: 5.1}, expect: out_of_range}

  preconsolidation_vane_factor:
    examples:
      - {inputs: {Ip: 15 %}, expect: 5.935, why: (6.62 + 5.25) / 2}
      - {inputs: {Ip: 25 %}, expect: 4.775, why: (5.25 + 4.30) / 2}
      - {inputs: {Ip: 31 %}, expect: out_of_range}

  preconsolidation_cone_factor:
    examples:
      - {inputs: {Ip: 15 %}, expect: 0.4, why: (0.45 + 0.35) / 2}
      - {inputs: {Ip: 25 %}, expect: 0.325}

  cone_sand_density:
    examples:
      - {inputs: {qc: 7, depth: 1}, expect: medium}
      - {inputs: {qc: 7.1, depth: 1}, expect: dense}
      - {inputs: {qc: 5, depth: 20}, expect: medium}
      - {inputs: {qc: 4.9, depth: 20}, expect: loose}

  cone_sand_friction:
    examples:
      - {inputs: {qc: 20, depth: 12}, expect: 40 deg}
      - {inputs: {qc: 5, depth: 1.9}, expect: out_of_range}

  cone_modulus:
    examples:
      - {inputs: {soil: sand_fine, origin: alluvial_recent, qc: 8}, expect: 24 MPa}
      - {inputs: {soil: sand_silty, origin: lacustrine_recent, qc: 8}, expect: 24 MPa}
      - {inputs: {soil: sand_medium, origin: alluvial_ancient, qc: 8}, expect: 30 MPa, why: 2.5 × 8 + 10}
      - {inputs: {soil: sand_coarse, origin: fluvioglacial, qc: 8}, expect: 30 MPa}
      - {inputs: {soil: sand_gravelly, origin: intramoraine, qc: 8}, expect: 30 MPa}
      - {inputs: {soil: loam, origin: alluvial_recent, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: clay, origin: cover, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: clay, origin: lacustrine_ancient, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: loam, origin: glaciolacustrine, qc: 3}, expect: 21 MPa}
      - {inputs: {soil: loam, origin: moraine, qc: 3}, expect: 26 MPa, why: 7 × 3 + 5}
      - {inputs: {soil: clay, origin: fluvioglacial, qc: 3}, expect: 17 MPa, why: 3 × 3 + 8}
      - {inputs: {soil: loam, origin: alluvial_ancient, qc: 3}, expect: out_of_range}
      - {inputs: {soil: sand_fine, origin: moraine, qc: 3}, expect: out_of_range}
      - {inputs: {soil: sandy_loam, origin: alluvial_recent, qc: 3}, expect: out_of_range}

  overconsolidation_ratio:
    examples:
      - {inputs: {sigma_p: 450, sigma_zg: 100}, expect: 4.5}
      - {inputs: {sigma_p: 450, sigma_zg: 0}, expect: out_of_range}

  consolidation_state:
    examples:
      - {inputs: {ratio: 1}, expect: out_of_range}
      - {inputs: {ratio: 1.05}, expect: normally_consolidated}
      - {inputs: {ratio: 4}, expect: normally_consolidated}
      - {inputs: {ratio: 4.1}, expect: overconsolidated}

  preconsolidation_pressure:
    examples:
      - {inputs: {cu: 102 kPa, Ip: 35.6 %}, expect: 401.73811 kPa, why: 23.5 × 102 / √35.6}
      - {inputs: {cu: 127 kPa, Ip: 38.1 %}, expect: 483.51405 kPa}
      - {inputs: {cu: 100 kPa, Ip: 10 %}, expect: 662 kPa}
      - {inputs: {cu: 100 kPa, Ip: 30 %}, expect: 430 kPa}
      - {inputs: {cu: 100 kPa, Ip: 9.61 %}, expect: 758.0645 kPa, why: 2350 / 3.1}
      - {inputs: {cu: 100 kPa, Ip: 30.25 %}, expect: 427.2727 kPa, why: 2350 / 5.5}
      - {inputs: {cu: 100 kPa, Ip: 0 %}, expect: out_of_range}

  preconsolidation_pressure_cone:
    examples:
      - {inputs: {qc: 2, Ip: 10 %}, expect: 900 kPa}
      - {inputs: {qc: 2, Ip: 30 %}, expect: 600 kPa}
      - {inputs: {qc: 1.5, Ip: 9.61 %}, expect: 758.0645 kPa, why: 23.5 × 100 / 3.1}
      - {inputs: {qc: 1.5, Ip: 30.25 %}, expect: 427.2727 kPa, why: 23.5 × 100 / 5.5}

  Б/density:
    base:
      soils:
        - {id: a, type: sand_fine, density: medium, cone_resistance: 2.75, strength_source: cone_moscow,
           modulus_source: tests}
      boreholes: [{id: B1, layers: [{soil: a, bottom: 8}]}]
    examples:
      - {expect: pass, why: the lower bound at 4 m is 2.75 MPa}
      - {set: {'soils[0].cone_resistance': 2.7}, expect: fail}
      - {set: {'soils[0].type': sand_medium, 'soils[0].density': dense}, expect: fail}
      - {set: {'soils[0].type': sand_coarse, 'soils[0].density': loose}, expect: pass}
      - {set: {'soils[0].cone_resistance': 9}, expect: pass}
      - {set: {'soils[0].type': sand_silty}, expect: not_applicable}
      - {set: {'soils[0].strength_source': tests}, expect: not_applicable}
      - {set: {'soils[0].strength_source': tests, 'soils[0].modulus_source': cone_moscow}, expect: pass}

  Б/friction_angle:
    base:
      soils:
        - {id: a, type: sand_fine, origin: moraine, friction_angle: 33, cone_resistance: 3,
           strength_source: cone_moscow}
        - {id: b, strength_source: tests}
      boreholes:
        - {id: B1, layers: [{soil: a, bottom: 4}, {soil: b, bottom: 9}]}
        - {id: B2, layers: [{soil: b, bottom: 5.5}, {soil: a, bottom: 7.5}]}
    examples:
      - {expect: pass, limit: 33 deg, why: 'the depth is (2 × 4 + 6.5 × 2) / 6 = 3.5 m, midway between 34° and 32°'}
      - {set: {'soils[0].friction_angle': 33.1}, expect: fail}
      - {set: {boreholes: [{id: B1, layers: [{soil: b, bottom: 9}]}]}, expect: manual}
      - {set: {'soils[0].type': loam}, expect: fail, limit: 20 deg}
      - {set: {'soils[0].type': loam, 'soils[0].origin': alluvial_recent}, expect: fail, limit: 22 deg}
      - {set: {'soils[0].type': clay, 'soils[0].origin': lacustrine_recent}, expect: fail, limit: 22 deg}
      - {set: {'soils[0].type': clay, 'soils[0].origin': pre_quaternary}, expect: manual}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].origin': alluvial_recent}, expect: manual}
      - {set: {'soils[0].strength_source': tests}, expect: not_applicable}

  Б/cohesion:
    base:
      soils: [{id: a, type: loam, origin: moraine, cohesion: 43, cone_resistance: 2, strength_source: cone_moscow}]
    examples:
      - {expect: pass, limit: 43 kPa}
      - {set: {'soils[0].cohesion': 43.1}, expect: fail}
      - {set: {'soils[0].origin': alluvial_ancient}, expect: fail, limit: 28 kPa}
      - {set: {'soils[0].origin': lacustrine_ancient}, expect: fail, limit: 28 kPa}
      - {set: {'soils[0].origin': other_quaternary}, expect: fail, limit: 28 kPa}
      - {set: {'soils[0].cone_resistance': 4.5}, expect: manual}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cohesion': 0.5}, expect: manual}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cohesion': 0}, expect: not_applicable}
      - {set: {'soils[0].strength_source': tests}, expect: not_applicable}

  Б/modulus:
    base:
      {soils: [{id: a, type: loam, origin: moraine, modulus: 19, cone_resistance: 2, modulus_source: cone_moscow}]}
    examples:
      - {expect: pass, limit: 19 MPa, why: 7 × 2 + 5}
      - {set: {'soils[0].modulus': 19.1}, expect: fail}
      - {set: {'soils[0].origin': pre_quaternary}, expect: manual}
      - {set: {'soils[0].modulus_source': tests}, expect: not_applicable}

  Б/overconsolidation_assessed:
    base:
      {survey: {works: []},
       soils: [{id: a, type: loam, strength_source: tests, modulus_source: cone_moscow}, {id: b, type: rock}]}
    examples:
      - {expect: warn}
      - {set: {survey.works: [overconsolidation]}, expect: pass}
      - {set: {'soils[0].modulus_source': tests}, expect: not_applicable}

  Б/overconsolidation_ratio:
    base:
      survey: {works: [overconsolidation]}
      soils:
        - {id: a, type: clay, modulus_source: cone_moscow, cone_resistance: 2, plasticity_index: 20,
           overburden: 100, overconsolidation_ratio: 7}
    examples:
      - {expect: pass, limit: 7, why: 0.35 × 2000 / 100}
      - {set: {'soils[0].overconsolidation_ratio': 7.1}, expect: warn}
      - {set: {'soils[0].undrained_strength': 100}, expect: warn, limit: 5.25, why: 5.25 × 100 / 100}
      - set:
          {'soils[0].undrained_strength': 100, 'soils[0].cone_resistance': null, 'soils[0].modulus_source': tests,
           survey.works: []}
        expect: warn
      - {set: {'soils[0].overconsolidation_ratio': null}, expect: missing}
      - {set: {'soils[0].overconsolidation_ratio': null, survey.works: []}, expect: not_applicable}

  Б/at_rest_pressure:
    base:
      excavations: [{id: E1}]
      soils:
        - {id: a, type: clay, strength_source: tests, modulus_source: cone_moscow, cone_resistance: 2,
           plasticity_index: 30, overburden: 99}
        - {id: b, type: rock}
    examples:
      - {expect: manual, why: 0.30 × 2000 / 99 = 6.06}
      - {set: {'soils[0].overburden': 100}, expect: not_applicable}
      - {set: {'soils[0].modulus_source': tests, 'soils[0].overconsolidation_ratio': 3}, expect: manual,
         why: the readings still give 6.06}
      - {set: {'soils[0].overburden': 100, 'soils[0].overconsolidation_ratio': 6}, expect: not_applicable}
      - {set: {'soils[0].overburden': 100, 'soils[0].overconsolidation_ratio': 6.1}, expect: manual}
      - {set: {'soils[0].modulus_source': tests, 'soils[0].overburden': null, survey.works: [overconsolidation]},
         expect: missing}
      - {set: {'soils[0].modulus_source': tests, 'soils[0].overburden': null, survey.works: []},
         expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}
      - {set: {excavations: [], structure.kind: underground}, expect: manual}
