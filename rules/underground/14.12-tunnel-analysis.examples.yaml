examples_of:
  14.12/models:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.13/protection:
    base: {structure: {kind: mined}, site: {hazards: [], karst: {hazard: potential}}}
    examples:
      - {expect: manual}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: not_applicable}

  14.14/face:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.15/special_methods:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.16/pressure:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.17/support:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.18/water:
    base: {structure: {kind: mined}, site: {aquifers: [{id: W1}]}}
    examples:
      - {expect: manual}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  14.19/joints:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.20/contact:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.21/model:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.22/loads:
    base: {structure: {kind: mined, calculation_models: [contact]}}
    examples:
      - {expect: manual}
      - {set: {structure.calculation_models: [continuum]}, expect: not_applicable}
      - {set: {structure.kind: underground}, expect: not_applicable}

  14.23/nonlinear:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.24/strength:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}

  14.25/forecast:
    base: {structure: {kind: mined}, site: {built_up: false}, neighbours: [{id: N1}]}
    examples:
      - {set: {documents: [neighbour_impact]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], site.built_up: true, documents: []}, expect: fail}

  14.25/volume_loss:
    base: {structure: {kind: mined}, site: {built_up: false}, neighbours: [{id: N1}]}
    examples:
      - {expect: manual}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], site.built_up: true}, expect: manual}

  14.26/forecast:
    base: {structure: {kind: mined}, site: {aquifers: [{id: W1}]}}
    examples:
      - {set: {documents: [groundwater_forecast]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  14.27/monitoring:
    base: {structure: {kind: mined}}
    examples:
      - {set: {documents: [monitoring_programme]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.kind: underground}, expect: not_applicable}

  14.27/supervision:
    examples:
      - {set: {structure.kind: mined}, expect: manual}
      - {expect: not_applicable}
