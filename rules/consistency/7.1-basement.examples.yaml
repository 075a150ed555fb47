examples_of:
  7.1/base_depth:
    base:
      structure: {base_depth: 9.7, floor_depth: 9}
      foundations: [{id: F, type: raft, depth: 10}]
    examples:
      - {expect: pass}
      - {set: {structure.base_depth: 9.6}, expect: manual}
      - {set: {structure.base_depth: 9.6, 'foundations[0].type': strip}, expect: pass}
      - {set: {structure.base_depth: 8.6, foundations: null}, expect: manual}
      - {set: {foundations: [{type: raft, depth: 10, width: 20, length: 20}, {type: raft, depth: 11.5, width: 3.9,
         length: 5}]}, expect: pass}
      - {set: {foundations: [{type: piled_raft, depth: 10, width: 20, length: 20}, {type: raft, depth: 11.5,
         width: 3.9, length: 5}]}, expect: pass}
      - {set: {foundations: [{type: raft, depth: 10, width: 20, length: 20}, {type: raft, depth: 11.5, width: 4,
         length: 5}]}, expect: manual}
      - {set: {structure.base_depth: 9.69}, expect: manual}
      - {set: {structure.base_depth: 9.6, 'foundations[0].type': piled_raft}, expect: manual}
      - {set: {structure: {base_depth: 9.6, width: 10, length: 20}, 'foundations[0]': {type: piles, depth: 10,
         width: 10, length: 10}}, expect: manual, why: 'the cap is half the building'}
      - {set: {structure: {base_depth: 9.6, width: 10, length: 20}, 'foundations[0]': {type: piles, depth: 10,
         width: 9.9, length: 10}}, expect: pass}

  7.1/base_in_pit:
    base:
      structure: {kind: underground, base_depth: 7}
      excavations: [{id: E, depth: 10}]
    examples:
      - {expect: pass}
      - {set: {structure.base_depth: 6.9}, expect: manual}
      - {set: {foundations: [{id: F, type: raft, depth: 7}]}, expect: not_applicable}
      - {set: {excavations: [{depth: 10}, {depth: 14}]}, expect: pass}

  7.1/floor_depth:
    base:
      structure: {floor_depth: 5.9, underground_storeys: 3, base_depth: 9.9}
    examples:
      - {expect: pass}
      - {set: {structure.floor_depth: 5.8, structure.base_depth: null}, expect: manual}
      - {set: {structure.base_depth: 10}, expect: manual}
      - {set: {foundations: [{id: F, type: raft, depth: 10}]}, expect: manual}
      - {set: {structure: {floor_depth: 0.9, underground_storeys: 1}}, expect: pass}
      - {set: {structure: {floor_depth: 0.89, underground_storeys: 1}}, expect: manual}
      - {set: {structure: {floor_depth: 0, underground_storeys: 0}}, expect: pass}

  7.1/base_area:
    base:
      structure: {kind: underground, base_area: 190, width: 10, length: 20}
      foundations: [{id: F, type: raft, depth: 10, width: 10, length: 20}]
    examples:
      - {expect: pass}
      - {set: {structure.base_area: 189}, expect: manual}
      - {set: {structure.base_area: 100, foundations: null}, expect: pass}
      - {set: {structure.base_area: 99, foundations: null}, expect: manual}
      - {set: {structure.base_area: 95, 'foundations[0].shape': other}, expect: pass}
      - {set: {'foundations[0].shape': round, structure.base_area: 74.7}, expect: pass, why: '0.95 × 78.54 = 74.61'}
      - {set: {'foundations[0].shape': round, structure.base_area: 74.6}, expect: manual}
      - {set: {'foundations[0].shape': other, structure.base_area: 94}, expect: manual}
      - {set: {'foundations[0].shape': rectangular, structure.base_area: 189}, expect: manual}
      - {set: {foundations: [{type: raft, depth: 10, width: 10, length: 20}, {type: raft, depth: 9.7, width: 10,
         length: 10}]}, expect: manual}
      - {set: {foundations: [{type: raft, depth: 10, width: 10, length: 20}, {type: raft, depth: 9.69, width: 10,
         length: 10}]}, expect: pass, why: 'only a part has the basement'}
      - {set: {structure.kind: building, foundations: []}, expect: not_applicable}
      - {set: {structure.kind: building}, expect: pass}

  7.1/holding_weight:
    base:
      structure: {holding_weight: 22000, width: 10, length: 20}
      foundations: [{id: F, type: raft, depth: 10, width: 10, length: 20, pressure: 100}]
    examples:
      - {expect: pass, why: '1.1 × 100 × 200'}
      - {set: {structure.holding_weight: 22001}, expect: manual}
      - {set: {uplift: {long_term_load: 1}}, expect: manual}
      - {set: {structure.holding_weight: 29200, excavations: [{id: E, wall_depth: 10}]}, expect: pass, why: '22000 + 12 × 60 × 10'}
      - {set: {structure.holding_weight: 29201, excavations: [{id: E, wall_depth: 10}]}, expect: manual}
      - {set: {'foundations[0].load': 15000}, expect: pass}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {'foundations[0]': {type: raft, depth: 10, shape: round, width: 10, pressure: 200}}, expect: pass}
      - {set: {structure: {holding_weight: 29200, base_area: 100}, excavations: [{wall_depth: 10}]}, expect: pass,
         why: '22000 + 12 × 6 × 10 × 10'}
      - {set: {structure: {holding_weight: 29201, base_area: 100}, excavations: [{wall_depth: 10}]}, expect: manual}
      - {set: {structure.holding_weight: 22001, excavations: [{wall_depth: 10, permanent_wall: false}]}, expect: manual}

  7.1/weight_by_size:
    base:
      structure: {holding_weight: 16000, base_area: 100, base_depth: 4, storeys: 0}
    examples:
      - {expect: pass, why: '100 × (100 + 60)'}
      - {set: {structure.holding_weight: 16001}, expect: manual}

  7.2/listed:
    base:
      structure: {kind: building, base_depth: 3}
      excavations: []
    examples:
      - {expect: pass}
      - {set: {structure.base_depth: 3.1}, expect: manual}
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.base_depth: 5, structure.works: reconstruction}, expect: not_applicable}

  7.2/depth:
    base:
      structure: {kind: building}
      foundations: [{id: F, type: raft, depth: 5}]
      excavations: [{id: E, depth: 4.7}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].depth': 4.6}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].depth': 7}, expect: pass}
      - {set: {'foundations[0].type': strip, 'foundations[0].depth': 7.1}, expect: manual}
      - {set: {structure.underground_storeys: 3}, expect: manual}
      - {set: {excavations: [{depth: 2}, {depth: 4.7}]}, expect: pass}
      - {set: {'excavations[0].depth': 4.69}, expect: manual}
      - {set: {structure.works: reconstruction}, expect: not_applicable}

  7.2/outline:
    base:
      structure: {kind: building, base_area: 250}
      excavations: [{id: E, outline: [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}, {x: 0, y: 10}]}]
    examples:
      - {expect: pass}
      - {set: {structure.base_area: 251}, expect: manual}
      - {set: {foundations: [{type: raft, depth: 6, width: 10, length: 20}, {type: raft, depth: 2.9, width: 20,
         length: 30}]}, expect: pass}
      - {set: {foundations: [{type: raft, depth: 6, width: 10, length: 20}, {type: raft, depth: 3, width: 20,
         length: 30}]}, expect: manual}
      - {set: {foundations: [{type: raft, depth: 2, width: 10, length: 20}, {type: raft, depth: 2, width: 20,
         length: 30}]}, expect: manual}
      - {set: {structure.works: reconstruction}, expect: not_applicable}

  7.1/foundation_depth:
    base:
      structure: {floor_depth: 3}
      foundations: [{id: A, type: strip, depth: 2.7}, {id: B, type: strip, depth: 1}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].depth': 2.6}, expect: manual}
      - {set: {'foundations[1].type': piles}, expect: not_applicable}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 1, foundations: [{type: isolated, depth: 0.69}, {type: raft, depth: 0.5}]},
         expect: manual}
