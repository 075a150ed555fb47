examples_of:
  9.3/combination:
    base:
      limit_states: [{id: L, combination: special, actions: [{kind: exceptional, effect: 5}]}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].kind': traffic}, expect: manual}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: manual}
      - {set: {'limit_states[0].combination': basic}, expect: manual}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - {set: {'limit_states[0].actions': [{kind: exceptional, effect: 5}, {kind: exceptional, effect: 0}]},
         expect: pass}

  9.3/combination_factor:
    base:
      limit_states: [{id: L, combination: basic, actions: [{effect: 5, combination_factor: 0.4}]}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].combination_factor': 0.39}, expect: manual}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
      - {set: {'limit_states[0].actions[0].effect': 0.5}, expect: pass}

  9.3/working_factor:
    base:
      limit_states: [{id: L, resistances: [{working_factor: 1.5}]}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].resistances[0].working_factor': 1.6}, expect: manual}

  9.3/tunnel:
    base:
      tunnel: {method: cut_and_cover}
      excavations: [{id: E}]
    examples:
      - {expect: pass}
      - {set: {excavations: []}, expect: manual}
      - {set: {tunnel.method: open_shield}, expect: not_applicable}
