examples_of:
  monitoring_new:
    examples:
      - {inputs: {parameter: settlement, category: 2}, expect: required}
      - {inputs: {parameter: settlement, category: 3}, expect: required}
      - {inputs: {parameter: tilt, category: 2}, expect: required}
      - {inputs: {parameter: tilt, category: 3}, expect: required}
      - {inputs: {parameter: base_stress, category: 2}, expect: not_required}
      - {inputs: {parameter: base_stress, category: 3}, expect: for_ks3}
      - {inputs: {parameter: layer_settlement, category: 2}, expect: not_required}
      - {inputs: {parameter: layer_settlement, category: 3}, expect: for_ks3}
      - {inputs: {parameter: pile_stress, category: 2}, expect: not_required}
      - {inputs: {parameter: pile_stress, category: 3}, expect: for_ks3}
      - {inputs: {parameter: structure_stress, category: 2}, expect: not_required}
      - {inputs: {parameter: structure_stress, category: 3}, expect: for_ks3}
      - {inputs: {parameter: settlement, category: 1}, expect: out_of_range}

  monitoring_reconstruction:
    examples:
      - {inputs: {parameter: settlement, category: 2}, expect: required}
      - {inputs: {parameter: settlement, category: 3}, expect: required}
      - {inputs: {parameter: tilt, category: 2}, expect: not_required}
      - {inputs: {parameter: tilt, category: 3}, expect: required}
      - {inputs: {parameter: base_stress, category: 2}, expect: not_required}
      - {inputs: {parameter: base_stress, category: 3}, expect: not_required}
      - {inputs: {parameter: layer_settlement, category: 2}, expect: not_required}
      - {inputs: {parameter: layer_settlement, category: 3}, expect: required}
      - {inputs: {parameter: pile_stress, category: 2}, expect: not_required}
      - {inputs: {parameter: pile_stress, category: 3}, expect: not_required}
      - {inputs: {parameter: settlement, category: 1}, expect: out_of_range}

  monitoring_historic:
    examples:
      - {inputs: {parameter: settlement}, expect: required}
      - {inputs: {parameter: tilt}, expect: required}
      - {inputs: {parameter: base_stress}, expect: by_special_brief}
      - {inputs: {parameter: layer_settlement}, expect: by_special_brief}
      - {inputs: {parameter: pile_stress}, expect: by_special_brief}

  monitoring_ground:
    examples:
      - {inputs: {parameter: surface_vertical, category: 2}, expect: required}
      - {inputs: {parameter: surface_vertical, category: 3}, expect: required}
      - {inputs: {parameter: surface_horizontal, category: 2}, expect: not_required}
      - {inputs: {parameter: surface_horizontal, category: 3}, expect: required}
      - {inputs: {parameter: groundwater_level, category: 2}, expect: required}
      - {inputs: {parameter: groundwater_level, category: 3}, expect: required}
      - {inputs: {parameter: deep_vertical, category: 2}, expect: not_required}
      - {inputs: {parameter: deep_vertical, category: 3}, expect: required}
      - {inputs: {parameter: groundwater_chemistry, category: 2}, expect: required}
      - {inputs: {parameter: groundwater_chemistry, category: 3}, expect: required}
      - {inputs: {parameter: surface_vertical, category: 1}, expect: out_of_range}
