examples_of:
  design_action:
    examples:
      - {inputs: {Fn: 200, gamma_f: 1.2, psi: 0.9}, expect: 216, why: 1.2 × 0.9 × 200}

  action_duration:
    examples:
      - {inputs: {kind: steel}, expect: permanent}
      - {inputs: {kind: arching_clay}, expect: permanent}
      - {inputs: {kind: partitions}, expect: long}
      - {inputs: {kind: mining_subsidence}, expect: long}
      - {inputs: {kind: cranes}, expect: short}
      - {inputs: {kind: exceptional}, expect: special}

  8.2.4/favourable:
    base:
      limit_states:
        - {id: L1, combination: basic, approach: soil, actions: [{kind: steel, effect: -0.5, load_factor: 0.99}]}
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].load_factor': 1}, expect: fail}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].kind': earth_pressure}, expect: pass}
      - {set: {'limit_states[0].actions': [{kind: earth_pressure, effect: -5, load_factor: 1}]}, expect: manual}
      - {set: {'limit_states[0].actions': [{kind: earth_pressure, effect: -5, load_factor: 1.01}]}, expect: fail}
      - set:
          limit_states[0].state: equilibrium
          limit_states[0].actions: [{kind: backfill, effect: -5, load_factor: 1}]
        expect: manual
      - {set: {'limit_states[0].actions[0].kind': grouting}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}

  8.2.4/holding_weight:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      uplift: {weight_factor: 0.99}
    examples:
      - {expect: pass}
      - {set: {uplift.weight_factor: 1}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  8.2.4/holding_load:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      uplift: {long_term_load: 0.5, long_term_factor: 0.99}
    examples:
      - {expect: pass}
      - {set: {uplift.long_term_factor: 1}, expect: fail}
      - {set: {uplift.long_term_load: 0}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  8.2.8/adverse:
    base:
      limit_states:
        - id: L1
          combination: basic
          approach: soil
          actions: [{kind: cast_concrete, effect: 0.5, load_factor: 1.2}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].load_factor': 1.19}, expect: fail}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].kind': other_long}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].approach': effects}, expect: not_applicable}
      - {set: {'limit_states[0].actions': [{kind: mining_tilt, effect: 5, load_factor: 1.4}]}, expect: pass}
      - {set: {'limit_states[0].actions[0].kind': earth_pressure}, expect: pass}
      - set:
          limit_states[0].state: ground
          limit_states[0].actions: [{kind: overburden, effect: 5, load_factor: 1}]
        expect: manual
      - set:
          limit_states[0].state: strength
          limit_states[0].actions: [{kind: overburden, effect: 5, load_factor: 1}]
        expect: fail
      - {set: {'limit_states[0].actions': [{kind: arching_clay, effect: 5, load_factor: 1.39}]}, expect: fail}
      - {set: {'limit_states[0].actions': [{kind: arching_clay, effect: 5, load_factor: 1.4}]}, expect: manual}
      - {set: {'limit_states[0].actions': [{kind: earth_pressure, effect: 5, load_factor: 1.19}]}, expect: manual}
      - {set: {'limit_states[0].actions': [{kind: earth_pressure, effect: 5, load_factor: 1.2}]}, expect: pass}

  8.2.8/not_reduced:
    base:
      limit_states:
        - {combination: basic, approach: soil, actions: [{kind: other_long, effect: 0.5, load_factor: 1}]}
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].load_factor': 0.99}, expect: fail}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].approach': effects}, expect: not_applicable}

  8.2.8/favourable:
    base:
      limit_states:
        - {id: L1, combination: basic, approach: soil, actions: [{kind: steel, effect: -0.5, load_factor: 0.9}]}
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].load_factor': 0.91}, expect: fail}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].kind': other_long}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].approach': effects}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].kind': cast_concrete}, expect: manual}
      - {set: {'limit_states[0].actions[0].kind': traffic}, expect: manual}
      - set:
          limit_states[0].state: ground
          limit_states[0].actions: [{kind: overburden, effect: -5, load_factor: 1}]
        expect: manual
      - set:
          limit_states[0].state: strength
          limit_states[0].actions: [{kind: overburden, effect: -5, load_factor: 1}]
        expect: fail
      - {set: {'limit_states[0].actions': [{kind: backfill, effect: -5, load_factor: 0.85}]}, expect: pass}
      - {set: {'limit_states[0].actions': [{kind: backfill, effect: -5, load_factor: 0.86}]}, expect: manual}
      - {set: {'limit_states[0].actions': [{kind: backfill, effect: -5, load_factor: 0.91}]}, expect: fail}

  8.2.8/holding_weight:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      uplift: {weight_factor: 0.9}
    examples:
      - {expect: pass}
      - {set: {uplift.weight_factor: 0.91}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  8.2.8/special:
    base:
      limit_states:
        - {id: L1, combination: special, approach: soil, actions: [{kind: steel, effect: 0.5, load_factor: 1}]}
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].load_factor': 0.99}, expect: fail}
      - {set: {'limit_states[0].actions[0].effect': -0.5}, expect: pass}
      - set: {'limit_states[0].actions[0].effect': -0.5, 'limit_states[0].actions[0].load_factor': 1.01}
        expect: fail
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].combination': basic}, expect: not_applicable}
      - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
