examples_of:
  2.3/bearing_values:
    base:
      soils: [{id: S, type: loam, friction_angle: 21, cohesion: 24, uls_friction_angle: 22, uls_cohesion: 25}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].uls_friction_angle': 22.1}, expect: manual}
      - {set: {'soils[0].uls_cohesion': 25.1}, expect: manual}
      - {set: {'soils[0].friction_angle': null, 'soils[0].uls_friction_angle': 50}, expect: manual}
      - {set: {'soils[0].uls_friction_angle': null, 'soils[0].uls_cohesion': 26}, expect: manual}

  2.3/design_values:
    base:
      soils: [{id: S, friction_angle: 22, cohesion: 25, characteristic_friction_angle: 21, characteristic_cohesion: 24}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].friction_angle': 22.1}, expect: manual}
      - {set: {'soils[0].cohesion': 25.1}, expect: manual}
      - {set: {'soils[0].characteristic_friction_angle': null, 'soils[0].cohesion': 26}, expect: manual}

  2.3/understated:
    base:
      karst_design: {method: screen}
      soils: [{id: S, type: clay, friction_angle: 12, cohesion: 32, characteristic_friction_angle: 18,
        characteristic_cohesion: 80}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].friction_angle': 11.9}, expect: manual}
      - {set: {'soils[0].cohesion': 31}, expect: manual}
      - {set: {karst_design.method: numerical}, expect: not_applicable}
      - {set: {'soils[0].type': loam, 'soils[0].characteristic_friction_angle': null, 'soils[0].cohesion': 31},
         expect: manual}

  2.3/reloading:
    base:
      soils: [{id: S, modulus: 20, reloading_modulus: 300}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].reloading_modulus': 301}, expect: manual}

  2.3/rock_strength:
    base:
      soils: [{id: S, type: chalk, compressive_strength: 50}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].compressive_strength': 51}, expect: manual}
      - {set: {'soils[0].type': marl, 'soils[0].compressive_strength': 101}, expect: manual}
      - {set: {'soils[0].type': limestone, 'soils[0].compressive_strength': 250}, expect: pass}
      - {set: {'soils[0].type': clay}, expect: manual}
      - {set: {'soils[0].type': rock}, expect: not_applicable}

  2.3/cone_modulus:
    base:
      soils: [{id: S, type: sand_fine, cone_resistance: 2, modulus: 40}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].modulus': 41}, expect: manual}
      - {set: {'soils[0].type': clay}, expect: pass, limit: 55 MPa}
      - {set: {'soils[0].cone_resistance': null, boreholes: [{id: B, depth: 9, layers: [{soil: S, bottom: 9}]}],
         soundings: [{id: T, borehole: B, points: [{depth: 2, qc: 0.5}, {depth: 4, qc: 1.5}]}]}, expect: manual,
         limit: 32.5 MPa}
