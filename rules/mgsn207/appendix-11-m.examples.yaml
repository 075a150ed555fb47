examples_of:
  contact_stress_model_class:
    examples:
      - {inputs: {model: winkler}, expect: contact}
      - {inputs: {model: pasternak}, expect: contact}
      - {inputs: {model: combined}, expect: contact}
      - {inputs: {model: nonlinear_elastic}, expect: continuum}
      - {inputs: {model: deformation_plasticity}, expect: continuum}
      - {inputs: {model: plastic_flow}, expect: continuum}
      - {inputs: {model: viscous}, expect: continuum}
