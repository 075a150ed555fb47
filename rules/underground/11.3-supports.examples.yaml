examples_of:
  11.3.1/cantilever:
    base:
      excavations: [{id: E1, wall: sheet_piles, support: none}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.3.1/tiers:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': none}, expect: not_applicable}

  11.3.2/forces:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, earth_pressure: model}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].earth_pressure': diagram}, expect: pass}
      - {set: {'excavations[0].earth_pressure': active}, expect: fail}
      - {set: {'excavations[0].support': none}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.3.3/anchors:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors}]
      anchor_tiers: [{id: T1, purpose: wall}, {id: T2, purpose: uplift}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: fail}
      - {set: {anchor_tiers: []}, expect: fail}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.3.4/geometry:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.5/codes:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.6/choice:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.7/asymmetry:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.8/buckling:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, calculations: [strut_buckling]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}

  11.3.8/bracing:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.9/stages:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, calculations: [excavation_stages, strut_removal]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': [strut_removal]}, expect: fail}
      - {set: {'excavations[0].calculations': [excavation_stages]}, expect: fail}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.10/walings:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts}, {id: E2, wall: none}]
    examples:
      - {expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.11/temperature:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, calculations: [strut_temperature]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  11.3.12/loss:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, calculations: [support_loss]}]
      structure: {geotechnical_category: 3}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].calculations': []}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {'excavations[0].support': none}, expect: not_applicable}
      - {set: {'excavations[0].support': anchors, 'excavations[0].calculations': []}, expect: fail}
      - {set: {'excavations[0].support': top_down, 'excavations[0].calculations': []}, expect: manual}
      - {set: {'excavations[0].support': top_down}, expect: pass}

  11.3.12/safeguards:
    base:
      excavations: [{id: E1, wall: diaphragm, support: struts, critical_struts: true}]
      documents: [strut_safeguards]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {'excavations[0].critical_struts': false}, expect: not_applicable}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}
