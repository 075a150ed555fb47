examples_of:
  9.6/settlement:
    base:
      structure: {use: residential}
      foundations: [{id: F, settlement: 250}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 251}, expect: manual}
      - {set: {'foundations[0].block_settlement': 251}, expect: manual}
      - {set: {structure.use: industrial, 'foundations[0].settlement': 500}, expect: pass}
      - {set: {'foundations[0].settlement_limit': 150}, expect: not_applicable}

  9.6/computed_settlement:
    base:
      soils: [{id: S, type: clay, unit_weight: 18, modulus: 2}]
      boreholes: [{id: B, depth: 40, layers: [{soil: S, bottom: 40}]}]
      foundations: [{id: F, type: raft, width: 20, length: 20, depth: 1, pressure: 300, settlement_limit: 150}]
    examples:
      - {expect: manual, why: 'The top 5 m alone, at over 250 kPa, give 0.6 × 0.8 × 0.94 × 250 × 5 / 2 = 282 mm'}
      - {set: {'soils[0].modulus': 40}, expect: pass,
         why: 'Even 300 kPa over all 39 m gives 0.6 × 0.8 × 300 × 39 / 40 = 140 mm'}
      - {set: {'foundations[0].settlement_limit': null, structure.use: civil}, expect: manual}
      - {set: {'foundations[0].settlement': 100}, expect: not_applicable}

  9.6/tilt:
    base:
      foundations: [{id: F, tilt: 0.0075}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].tilt': 0.0076}, expect: manual}
      - {set: {'foundations[0].tilt_limit': 0.004}, expect: not_applicable}

  9.6/displacement:
    base:
      structure: {kind: building}
      foundations: [{id: F, displacement: 50}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].displacement': 51}, expect: manual}
      - {set: {structure.kind: bridge, 'foundations[0].displacement': 150}, expect: pass}
      - {set: {'foundations[0].displacement_limit': 10}, expect: not_applicable}

  9.6/pier:
    base:
      piers: [{id: P, settlement: 200}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].settlement': 201}, expect: manual}
      - {set: {'piers[0].settlement_after': 201}, expect: manual}
      - {set: {'piers[0].settlement_limit': 50}, expect: not_applicable}

  9.6/neighbour_settlement:
    base:
      neighbours: [{id: N, added_settlement: 60, condition: II}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_settlement': 61}, expect: manual}
      - {set: {'neighbours[0].condition': III}, expect: manual}
      - {set: {'neighbours[0].settlement_limit': 30}, expect: not_applicable}

  9.6/neighbour_curvature:
    base:
      neighbours: [{id: N, added_curvature: 0.0016, condition: II}]
    examples:
      - {expect: pass, why: '2 × 0.004 / 5'}
      - {set: {'neighbours[0].added_curvature': -0.0017}, expect: manual}
      - {set: {'neighbours[0].condition': III}, expect: manual}
      - {set: {'neighbours[0].added_curvature': null}, expect: not_applicable}

  9.6/neighbour_slope:
    base:
      neighbours: [{id: N, added_tilt: 0.004, added_differential_settlement: 0.004, condition: II}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_tilt': 0.0041}, expect: manual}
      - {set: {'neighbours[0].added_differential_settlement': 0.0041, 'neighbours[0].added_tilt': null}, expect: manual}

  9.6/pipeline:
    base:
      pipelines: [{id: P, added_movement: 200}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].added_movement': 201}, expect: manual}
      - {set: {'pipelines[0].movement_limit': 30}, expect: not_applicable}
