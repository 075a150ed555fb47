examples_of:
  design_effect:
    examples:
      - {inputs: {effects: [1100, 270, -270], gamma_n: 1.1, gamma_E: 1.2}, expect: 1452, why: 1.1 × 1.2 × 1100}

  design_resistance:
    examples:
      - {inputs: {R: 1400, gamma_d: 0.9, gamma_R: 1.4}, expect: 900, why: 0.9 × 1400 / 1.4}

  approach_uses_factor:
    examples:
      - {inputs: {approach: loads, factor: load}, expect: true}
      - {inputs: {approach: loads, factor: effect}, expect: false}
      - {inputs: {approach: loads, factor: soil}, expect: false}
      - {inputs: {approach: loads, factor: resistance}, expect: true}
      - {inputs: {approach: effects, factor: load}, expect: false}
      - {inputs: {approach: effects, factor: effect}, expect: true}
      - {inputs: {approach: effects, factor: soil}, expect: false}
      - {inputs: {approach: effects, factor: resistance}, expect: false}
      - {inputs: {approach: soil, factor: load}, expect: true}
      - {inputs: {approach: soil, factor: effect}, expect: false}
      - {inputs: {approach: soil, factor: soil}, expect: true}
      - {inputs: {approach: soil, factor: resistance}, expect: false}
      - {inputs: {approach: soil_and_resistance, factor: load}, expect: true}
      - {inputs: {approach: soil_and_resistance, factor: effect}, expect: false}
      - {inputs: {approach: soil_and_resistance, factor: soil}, expect: true}
      - {inputs: {approach: soil_and_resistance, factor: resistance}, expect: true}
      - {inputs: {approach: tests, factor: load}, expect: true}
      - {inputs: {approach: tests, factor: effect}, expect: false}
      - {inputs: {approach: tests, factor: soil}, expect: true}
      - {inputs: {approach: tests, factor: resistance}, expect: true}
      - {inputs: {approach: numerical, factor: load}, expect: false}
      - {inputs: {approach: numerical, factor: effect}, expect: true}
      - {inputs: {approach: numerical, factor: soil}, expect: false}
      - {inputs: {approach: numerical, factor: resistance}, expect: false}

  8.6.1/states:
    base:
      limit_states: [{state: strength, combination: basic}, {state: ground, combination: basic}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].state': equilibrium}, expect: fail}
      - {set: {'limit_states[1].combination': special}, expect: fail}
      - {set: {limit_states: []}, expect: missing}

  8.6.2/equilibrium:
    base:
      structure: {importance_factor: 1.1}
      limit_states:
        - id: L1
          state: equilibrium
          combination: basic
          approach: soil_and_resistance
          actions:
            - {kind: water_pressure, effect: 1000, load_factor: 1.1}
            - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
            - {kind: steel, effect: -300, load_factor: 0.9}
          resistances:
            - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
            - {value: 310, working_factor: 1, resistance_factor: 1}
    examples:
      - {expect: pass, actual: 1210, limit: 1210, why: 1.1 × (1100 + 270 − 270); 900 + 310}
      - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
      - {set: {'limit_states[0].resistances': []}, expect: fail}
      - set:
          limit_states[0].actions:
            - {kind: steel, effect: -5000, load_factor: 1}
            - {kind: steel, effect: 0, load_factor: 1}
        expect: manual
      - set:
          limit_states[0].actions:
            - {kind: steel, effect: -5000, load_factor: 1}
            - {kind: steel, effect: 0.5, load_factor: 1}
        expect: pass
      - {set: {'limit_states[0].state': ground}, expect: not_applicable}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - {set: {structure.importance_factor: 1, structure.responsibility: high, 'limit_states[0].resistances[1].value': 309}, expect: manual}
      - {set: {structure.importance_factor: 1, structure.responsibility: high}, expect: pass}

  8.6.3/resistance:
    base:
      structure: {importance_factor: 1.1}
      limit_states:
        - id: L1
          state: strength
          combination: basic
          approach: soil_and_resistance
          actions:
            - {kind: water_pressure, effect: 1000, load_factor: 1.1}
            - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
            - {kind: steel, effect: -300, load_factor: 0.9}
          resistances:
            - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
            - {value: 310, working_factor: 1, resistance_factor: 1}
    examples:
      - {expect: pass, actual: 1210, limit: 1210, why: 1.1 × (1100 + 270 − 270); 900 + 310}
      - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
      - {set: {'limit_states[0].state': ground, 'limit_states[0].combination': special}, expect: pass}
      - set: {'limit_states[0].approach': numerical, 'limit_states[0].model_factor': 1.2}
        expect: fail
        actual: 1221
        why: 1.1 × 1.2 × (1000 + 225 − 300)
      - {set: {'limit_states[0].approach': effects}, expect: missing}
      - set:
          limit_states[0].actions:
            - {kind: steel, effect: -5, load_factor: 1}
            - {kind: steel, effect: 5, load_factor: 1}
        expect: manual
      - set:
          limit_states[0].actions: [{kind: steel, effect: 0.5, load_factor: 1}]
        expect: pass
      - set:
          limit_states[0].state: ground
          limit_states[0].actions:
            - {kind: steel, effect: -5, load_factor: 1}
            - {kind: steel, effect: 0.5, load_factor: 1}
        expect: pass
      - set:
          limit_states[0].state: ground
          limit_states[0].actions:
            - {kind: steel, effect: -5000, load_factor: 1}
            - {kind: steel, effect: 0, load_factor: 1}
        expect: manual
      - {set: {'limit_states[0].state': equilibrium}, expect: not_applicable}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - {set: {structure.importance_factor: 1, structure.responsibility: high, 'limit_states[0].resistances[1].value': 309}, expect: manual}
      - {set: {structure.importance_factor: 1, structure.responsibility: high}, expect: pass}

  8.6.3/model_factor:
    base:
      limit_states: [{combination: basic, approach: numerical, model_factor: 1.01}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].model_factor': 1}, expect: fail}
      - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}

  8.6.3/resistance_factor:
    base:
      limit_states:
        - state: ground
          combination: basic
          approach: tests
          resistances: [{resistance_factor: 1.01}, {resistance_factor: 1}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].resistances[0].resistance_factor': 1}, expect: warn}
      - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].state': equilibrium}, expect: not_applicable}

  8.6.4/accidental:
    base:
      structure: {importance_factor: 1.1}
      limit_states:
        - id: L1
          state: strength
          combination: accidental
          approach: soil_and_resistance
          actions:
            - {kind: water_pressure, effect: 1000, load_factor: 1.1}
            - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
            - {kind: steel, effect: -300, load_factor: 0.9}
            - {kind: equipment, effect: 200, combination_factor: 0.95}
            - {kind: exceptional, effect: 820}
          resistances:
            - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
            - {value: 310, working_factor: 1, resistance_factor: 1}
    examples:
      - {expect: pass, actual: 1710, limit: 1710, why: 1000 − 300 + 190 + 820; 1400 + 310}
      - {set: {'limit_states[0].actions': [{kind: exceptional, effect: -5000}]}, expect: manual}
      - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}

  8.6.4/action:
    base:
      limit_states: [{id: L1, combination: accidental, actions: [{kind: exceptional}, {kind: steel}]}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].actions[0].kind': traffic}, expect: fail}
      - {set: {'limit_states[0].combination': basic}, expect: not_applicable}
      - {set: {'limit_states[0].actions': [{kind: exceptional, effect: 0}]}, expect: fail}
