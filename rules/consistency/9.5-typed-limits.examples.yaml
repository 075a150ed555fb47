examples_of:
  9.5/displacement:
    base:
      structure: {kind: building}
      foundations: [{id: F, displacement_limit: 50}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].displacement_limit': 51}, expect: manual}
      - {set: {structure.kind: underground, 'foundations[0].displacement_limit': 51}, expect: manual}
      - {set: {structure.kind: bridge, 'foundations[0].displacement_limit': 150}, expect: pass}
      - {set: {structure.kind: bridge, 'foundations[0].displacement_limit': 151}, expect: manual}

  9.5/pier_settlement:
    base:
      piers: [{id: P, settlement_limit: 200}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].settlement_limit': 201}, expect: manual}

  9.5/pipeline:
    base:
      pipelines: [{id: P, movement_limit: 200}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].movement_limit': 201}, expect: manual}

  9.5/added_settlement:
    base:
      foundations: [{id: F, existing: {added_settlement_limit: 100 mm}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].existing.added_settlement_limit': 101 mm}, expect: manual}

  9.5/strip_tilt:
    base:
      foundations: [{id: F, beam: {tilt_limit: 12 mm/m}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].beam.tilt_limit': 12.1 mm/m}, expect: manual}

  9.5/strip_deflection:
    base:
      karst_design: {sinkhole_diameter: 10}
      foundations: [{id: F, beam: {deflection_limit: 200 mm}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].beam.deflection_limit': 201 mm}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 3}, expect: manual, limit: 100 mm}

  9.5/stability:
    base:
      excavations: [{id: E, stability: {required_factor: 0.95}}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.required_factor': 0.94}, expect: manual}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, layers: [{soil: S, bottom: 20}]}],
         excavations: [{wall: none, depth: 3.1, slope: {allowed_angle: 70}}]}, expect: pass}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, layers: [{soil: S, bottom: 20}]}],
         excavations: [{wall: none, depth: 3.1, slope: {allowed_angle: 71}}]}, expect: manual}
      - {given: {soils: [{id: S, type: clay}], boreholes: [{id: B, layers: [{soil: S, bottom: 20}]}],
         excavations: [{wall: none, depth: 3, slope: {allowed_angle: 90}}]}, expect: pass}
      - {given: {soils: [{id: S, type: limestone}], boreholes: [{id: B, layers: [{soil: S, bottom: 20}]}],
         excavations: [{wall: none, depth: 10, slope: {allowed_angle: 90}}]}, expect: pass}
