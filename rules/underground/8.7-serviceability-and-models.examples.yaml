examples_of:
  service_effect:
    examples:
      - {inputs: {E: 20, gamma_n: 1.1}, expect: 22 mm}
      - {inputs: {E: 20, gamma_n: 0.95}, expect: 20 mm}

  8.7.1/limits:
    base:
      serviceability: {importance_factor: 1.1, results: [{value: 20, limit: 22}]}
    examples:
      - {expect: pass, actual: 22 mm}
      - {set: {'serviceability.results[0].value': 20.1}, expect: fail}
      - {set: {serviceability.results: []}, expect: missing}

  8.7.1/settlement:
    base:
      serviceability: {importance_factor: 1}
      foundations: [{settlement: 100, settlement_limit: 100}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 101}, expect: fail}

  8.7.1/tilt:
    base:
      structure: {high_rise: false}
      serviceability: {importance_factor: 1}
      foundations: [{tilt: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].tilt': 0.0021}, expect: fail}
      - {set: {serviceability.importance_factor: 1.05}, expect: fail}
      - {set: {serviceability.importance_factor: 0.9, 'foundations[0].tilt': 0.0021}, expect: fail}
      - {set: {'foundations[0].tilt': null}, expect: missing}
      - {set: {'foundations[0].tilt_limit': null}, expect: missing}
      - {set: {foundations: [{id: F1}]}, expect: not_applicable}
      - {set: {foundations: [{id: F1}], structure.high_rise: true}, expect: missing}

  8.7.2/loads:
    examples:
      - {set: {serviceability.load_factor: 1}, expect: pass}
      - {set: {serviceability.load_factor: 0.99}, expect: fail}

  8.7.2/properties:
    examples:
      - {set: {serviceability.property_factor: 1}, expect: pass}
      - {set: {serviceability.property_factor: 0.99}, expect: fail}

  8.7.2/working:
    examples:
      - {set: {serviceability.working_factor: 1}, expect: pass}
      - {set: {serviceability.working_factor: 1.01}, expect: fail}

  8.7.2/importance:
    examples:
      - {set: {serviceability.importance_factor: 1}, expect: pass}
      - {set: {serviceability.importance_factor: 0.99}, expect: fail}

  8.7.3/combination:
    examples:
      - {set: {serviceability.combination: basic}, expect: pass}
      - {set: {serviceability.combination: special}, expect: fail}

  8.7.10/joint:
    examples:
      - {set: {structure.storeys: 1}, expect: manual}
      - {set: {structure.storeys: 0}, expect: not_applicable}

  8.8.2/safe_side:
    examples:
      - {set: {structure.calculation_models: [semi_empirical]}, expect: manual}
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.8.3/factors:
    base:
      limit_states: [{combination: basic, approach: effects}, {combination: basic, approach: soil}]
    examples:
      - {expect: manual}
      - {set: {'limit_states[0].approach': tests}, expect: manual}
      - {set: {'limit_states[0].approach': numerical}, expect: manual}
      - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}

  8.8.4/range:
    examples:
      - {set: {structure.calculation_models: [semi_empirical]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.8.5/match:
    examples:
      - {set: {structure.calculation_models: [analytical]}, expect: manual}
      - {set: {structure.calculation_models: [contact]}, expect: not_applicable}

  8.8.8/slip:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.8.9/stiffness:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.8.10/laws:
    examples:
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.9.1/verified:
    base:
      structure: {calculation_models: [continuum]}
      documents: [model_verification]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}
      - {set: {structure.calculation_models: []}, expect: missing}
      - set: {structure.calculation_models: [analytical], limit_states: [{approach: numerical}, {approach: soil}]}
        expect: pass
      - set: {structure.calculation_models: [analytical], excavations: [{ground_model: nonlinear}, {depth: 3}]}
        expect: pass
      - set:
          structure.calculation_models: [analytical]
          limit_states: [{approach: soil}]
          excavations: [{depth: 3}]
        expect: not_applicable

  8.9.1/other_methods:
    examples:
      - {set: {structure.calculation_models: [analytical]}, expect: manual}
      - {set: {structure.calculation_models: [semi_empirical]}, expect: manual}
      - {set: {structure.calculation_models: [contact]}, expect: not_applicable}

  8.9.2/experience:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.9.3/unique:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.9.4/software:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  8.9.5/checks:
    examples:
      - {set: {structure.calculation_models: [contact]}, expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}
