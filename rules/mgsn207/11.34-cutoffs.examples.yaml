examples_of:
  11.34/needed:
    base:
      cutoffs: []
      dewaterings: []
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      site: {aquifers: []}
    examples:
      - {expect: not_applicable}
      - {set: {structure.kind: facility}, expect: manual}
      - {set: {dewaterings: [{id: D1}]}, expect: manual}
      - {set: {site.aquifers: [{highest_level_depth: 5}]}, expect: manual}
      - {set: {cutoffs: [{id: C1}], dewaterings: [{id: D1}]}, expect: not_applicable}

  11.35/loads:
    base:
      cutoffs: [{id: C1}]
    examples:
      - {expect: manual}
      - {set: {cutoffs: []}, expect: not_applicable}

  11.36/calculations:
    base:
      cutoffs: [{id: C1}]
    examples:
      - {expect: manual}
      - {set: {cutoffs: []}, expect: not_applicable}

  11.37/results:
    base:
      cutoffs: [{id: C1}]
    examples:
      - {expect: manual}
      - {set: {cutoffs: []}, expect: not_applicable}

  11.38/method:
    base:
      cutoffs: [{id: C1, seepage_method: numerical}]
      structure: {geotechnical_category: 3}
      site: {complex_groundwater: false}
    examples:
      - {expect: pass}
      - {set: {'cutoffs[0].seepage_method': experimental}, expect: pass}
      - {set: {'cutoffs[0].seepage_method': approximate}, expect: warn}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - set:
          {structure.geotechnical_category: 2, site.complex_groundwater: true,
           'cutoffs[0].seepage_method': approximate}
        expect: warn

  11.39/choice:
    base:
      cutoffs: [{id: C1}]
    examples:
      - {expect: manual}
      - {set: {cutoffs: []}, expect: not_applicable}

  11.40/technology:
    base:
      cutoffs: [{id: C1, documents: [technology, quality_control]}]
    examples:
      - {expect: pass}
      - {set: {'cutoffs[0].documents': [technology]}, expect: fail}
      - {set: {'cutoffs[0].documents': [quality_control]}, expect: fail}
      - {set: {cutoffs: []}, expect: not_applicable}

  11.40/procedures:
    base:
      cutoffs: [{id: C1, documents: [work_procedure, quality_procedure, operation_procedure]}]
      structure: {geotechnical_category: 3}
    examples:
      - {expect: pass}
      - {set: {'cutoffs[0].documents': [quality_procedure, operation_procedure]}, expect: fail}
      - {set: {'cutoffs[0].documents': [work_procedure, operation_procedure]}, expect: fail}
      - {set: {'cutoffs[0].documents': [work_procedure, quality_procedure]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
