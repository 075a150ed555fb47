examples_of:
  design_material_strength:
    examples:
      - {inputs: {Mn: 26, gamma_m: 1.3}, expect: 20 MPa, why: 26 / 1.3}

  design_soil_strength:
    examples:
      - {inputs: {Xn: 30, gamma_g: 1.5}, expect: 20 kPa, why: 30 / 1.5}

  design_friction_angle:
    examples:
      - {inputs: {phi_n: 30, gamma_g: 1.15}, expect: 26.658651 deg, why: atan(0.57735 / 1.15)}

  design_soil_unit_weight:
    examples:
      - {inputs: {Xn: 21, gamma_g: 1.05}, expect: 20 kN/m3, why: 21 / 1.05}

  design_dimension:
    examples:
      - {inputs: {a: 10, delta: -0.5}, expect: 9.5 m, why: 10 − 0.5}

  8.4.2/statistics:
    examples:
      - {set: {survey.works: [statistics]}, expect: pass}
      - {set: {survey.works: [cone]}, expect: fail}

  8.4.3/factors:
    base:
      soils:
        - id: a
          strength_source: tests
          cohesion: 20
          cohesion_factor: 1.01
          friction_angle: 20
          friction_factor: 1.01
      limit_states: [{id: L1, combination: basic, approach: soil}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].cohesion_factor': 1}, expect: warn}
      - {set: {'soils[0].friction_factor': 1}, expect: warn}
      - {set: {'soils[0].cohesion': 0, 'soils[0].cohesion_factor': null}, expect: pass}
      - {set: {'soils[0].friction_angle': 0, 'soils[0].friction_factor': null}, expect: pass}
      - {set: {'soils[0].strength_source': none}, expect: pass}
      - {set: {soils: [{id: a, strength_source: none}]}, expect: not_applicable}
      - {set: {'limit_states[0].approach': loads}, expect: not_applicable}

  8.4.4/cohesion:
    base:
      soils: [{id: a, strength_source: tests, cohesion: 20, characteristic_cohesion: 30, cohesion_factor: 1.5}]
      limit_states: [{id: L1, combination: basic, approach: soil}]
    examples:
      - {expect: pass, limit: 20 kPa}
      - {set: {'soils[0].cohesion': 20.1}, expect: fail}
      - {set: {'soils[0].cohesion': 0}, expect: not_applicable}
      - {set: {'soils[0].cohesion': 0.5}, expect: pass}
      - {set: {'soils[0].strength_source': none}, expect: pass}
      - {set: {soils: [{id: a, strength_source: none}]}, expect: not_applicable}
      - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - set: {limit_states: [{combination: basic, approach: loads}, {combination: basic, approach: tests}]}
        expect: pass
      - set:
          limit_states[0].approach: numerical
          excavations: [{stability: {approach: soil_factors}}, {wall: none}]
        expect: pass
      - set: {'limit_states[0].approach': numerical, excavations: [{stability: {approach: other}}, {wall: none}]}
        expect: not_applicable

  8.4.4/friction:
    base:
      soils:
        - id: a
          strength_source: tests
          friction_angle: 26.6
          characteristic_friction_angle: 30
          friction_factor: 1.15
      limit_states: [{id: L1, combination: basic, approach: soil}]
    examples:
      - {expect: pass, limit: 26.658651 deg}
      - {set: {'soils[0].friction_angle': 26.7}, expect: fail}
      - {set: {'soils[0].friction_angle': 30, 'soils[0].friction_factor': 1}, expect: pass}
      - {set: {'soils[0].friction_angle': 0}, expect: not_applicable}
      - {set: {'soils[0].friction_angle': 0.5}, expect: pass}
      - {set: {'soils[0].strength_source': none}, expect: pass}
      - {set: {soils: [{id: a, strength_source: none}]}, expect: not_applicable}
      - {set: {'limit_states[0].approach': loads}, expect: not_applicable}

  8.4.4/undrained:
    base:
      soils:
        - id: a
          strength_source: tests
          undrained_strength: 50
          characteristic_undrained_strength: 70
          undrained_factor: 1.4
      limit_states: [{id: L1, combination: basic, approach: soil}]
    examples:
      - {expect: pass, limit: 50 kPa}
      - {set: {'soils[0].undrained_strength': 50.1}, expect: fail}
      - {set: {'soils[0].undrained_strength': null}, expect: not_applicable}
      - {set: {'limit_states[0].approach': loads}, expect: not_applicable}
