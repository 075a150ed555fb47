examples_of:
  9.4/settlement:
    base:
      foundations: [{id: F, type: raft, settlement: 150, settlement_limit: 150, tilt: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 151}, expect: manual}
      - {set: {'foundations[0].tilt': 0.0021}, expect: manual}
      - {set: {'foundations[0].settlement': null, 'foundations[0].tilt': 0.0021}, expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].type': isolated}, expect: pass}
      - {set: {'foundations[0].type': strip}, expect: pass}

  9.4/pressure:
    base:
      foundations: [{id: F, type: strip, pressure: 300, resistance: 300}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 301}, expect: manual}
      - {set: {'foundations[0].resistance': null, 'foundations[0].existing.resistance': 150}, expect: pass}
      - {set: {'foundations[0].resistance': null, 'foundations[0].existing.resistance': 149}, expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {foundations: [{type: isolated, width: 2, length: 2, load: 1560, resistance: 300}]}, expect: pass,
         why: '1560 / 4 = 1.3 × 300'}
      - {set: {foundations: [{type: raft, width: 2, length: 2, load: 1561, resistance: 300}]}, expect: manual}
      - {set: {foundations: [{type: piled_raft, pressure: 600, raft_load_share: 50 %, resistance: 300}]}, expect: pass}
      - {set: {foundations: [{type: piled_raft, pressure: 600, raft_load_share: 51 %, resistance: 300}]},
         expect: manual}

  9.4/pile_load:
    base:
      foundations: [{id: F, type: piles, piles: {load: 1000, capacity: 1400, reliability_factor: 1.4}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.load': 1001}, expect: manual}
      - {set: {'foundations[0].piles.load': 1400, 'foundations[0].piles.reliability_factor': null}, expect: pass}
      - {set: {'foundations[0].piles.load': 1401, 'foundations[0].piles.reliability_factor': null}, expect: manual}
      - {set: {'foundations[0].piles.load': null, 'foundations[0].load': 4000, 'foundations[0].piles.count': 4}, expect:
         pass}
      - {set: {'foundations[0].piles.load': null, 'foundations[0].load': 4001, 'foundations[0].piles.count': 4}, expect:
         manual}

  9.4/pile_movement:
    base:
      foundations: [{id: F, type: piles, settlement: 150, block_settlement: 150, settlement_limit: 150, tilt: 0.002,
         tilt_limit: 0.002, displacement: 10, displacement_limit: 10}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 151}, expect: manual}
      - {set: {'foundations[0].block_settlement': 151}, expect: manual}
      - {set: {'foundations[0].displacement': 11}, expect: manual}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  9.4/neighbour:
    base:
      neighbours: [{id: N, added_differential_settlement: 0.001, differential_settlement_limit: 0.001, added_tilt:
         0.001, tilt_limit: 0.001}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_tilt': 0.0011}, expect: manual}
      - {set: {'neighbours[0].added_differential_settlement': 0.0011}, expect: manual}
      - {set: {'neighbours[0].marks': [{id: A, position: 0, settlement: 7}, {id: B, position: 5, settlement: 1}]},
         expect: manual}

  9.4/neighbour_forces:
    base:
      neighbours: [{id: N, force_utilisation: 1}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].force_utilisation': 1.01}, expect: manual}

  9.4/pipeline:
    base:
      pipelines: [{id: P, added_movement: 30, movement_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].added_movement': 31}, expect: manual}

  9.4/pit:
    base:
      excavations: [{id: E, stability: {factor: 1.2, required_factor: 1.2}, slope: {angle: 45, allowed_angle: 45},
         heave: {pore_pressure: 100, total_stress: 100}}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.factor': 1.19}, expect: manual}
      - {set: {'excavations[0].stability': {factor: 0.99}}, expect: manual}
      - {set: {'excavations[0].stability': {factor: 1}}, expect: pass}
      - {set: {'excavations[0].slope.angle': 46}, expect: manual}
      - {set: {'excavations[0].heave.pore_pressure': 101}, expect: manual}

  9.4/pit_base:
    base:
      excavations: [{id: E, depth: 10}]
      site: {aquifers: [{id: A, confined: true, roof_depth: 15, level_depth: 4}]}
      dewaterings: []
    examples:
      - {expect: pass, why: '10 × (15 - 4) = 22 × (15 - 10)'}
      - {set: {'site.aquifers[0].level_depth': 3.9}, expect: manual}
      - {set: {'site.aquifers[0].level_depth': 3, 'site.aquifers[0].relieved_level_depth': 4}, expect: pass}
      - {set: {'site.aquifers[0].level_depth': 3, 'excavations[0].base_resistance': 10}, expect: pass}
      - {set: {'site.aquifers[0].confined': false}, expect: not_applicable}
      - {set: {'excavations[0].depth': 15}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 3.9}, expect: manual}
      - {set: {site: {karst: {roof_depth: 15}, aquifers: [{id: A, confined: true, in_karst: true, level_depth: 3.9}]}},
         expect: manual}

  9.4/anchors:
    base:
      anchor_tiers: [{id: T, design_load: 400, pullout_resistance: 400, tendon_strength: 400}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].pullout_resistance': 399}, expect: manual}
      - {set: {'anchor_tiers[0].tendon_strength': 399}, expect: manual}

  9.4/limit_state:
    base:
      limit_states: [{id: L, actions: [{effect: 60}, {effect: 80, combination_factor: 0.5}], resistances: [{value: 70},
         {value: 30}]}]
    examples:
      - {expect: pass}
      - {set: {'limit_states[0].resistances[1].value': 29}, expect: manual}
      - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - {set: {'limit_states[0].combination': accidental, 'limit_states[0].actions': [{kind: exceptional,
         effect: 101}]}, expect: manual}
      - {set: {'limit_states[0].combination': accidental, 'limit_states[0].actions': [{kind: exceptional, effect: 100},
         {kind: traffic, effect: 50, combination_factor: 1}]}, expect: pass}
      - {set: {structure.importance_factor: 1, limit_states: [{id: L, combination: basic, approach: effects,
         model_factor: 1.35, actions: [{kind: earth_pressure, effect: 100}], resistances: [{value: 140,
         working_factor: 0.9, resistance_factor: 1}]}]}, expect: manual, actual: 126, limit: 135}

  9.4/serviceability:
    base:
      serviceability: {results: [{id: R, value: 20 mm, limit: 20 mm}]}
    examples:
      - {expect: pass}
      - {set: {'serviceability.results[0].value': 21 mm}, expect: manual}

  9.4/seepage:
    base:
      seepage_paths: [{id: S, head_loss: 5, length: 10, critical_gradient: 0.5}]
    examples:
      - {expect: pass}
      - {set: {'seepage_paths[0].head_loss': 5.1}, expect: manual}

  9.4/uplift:
    base:
      structure: {base_depth: 10, base_area: 100, holding_weight: 6000}
      site: {aquifers: [{id: A, confined: false, level_depth: 4}]}
      drains: []
    examples:
      - {expect: pass, why: '10 × 6 × 100'}
      - {set: {structure.holding_weight: 5999}, expect: manual}
      - {set: {structure.holding_weight: 5000, uplift.resistance: 500, uplift.long_term_load: 500}, expect: pass}
      - {set: {drains: [{id: D}]}, expect: not_applicable}
      - {set: {drains: [{id: D}], structure.drained_level_depth: 5, structure.holding_weight: 4999}, expect: manual,
         limit: 5000 kN}
      - {set: {drains: [{id: D}], structure.drained_level_depth: 3}, expect: pass, limit: 6000 kN}
      - {set: {structure.drained_level_depth: 11}, expect: pass, limit: 6000 kN}
      - {set: {site.aquifers: [{confined: false, level_depth: 4}, {confined: false, level_depth: 9}]}, expect: pass,
         limit: 6000 kN}
      - {set: {site.aquifers: [{confined: false, level_depth: 4}, {confined: false, level_depth: 9}],
         drains: [{id: D}], structure.drained_level_depth: 5}, expect: pass, limit: 5000 kN}
      - {set: {'site.aquifers[0].highest_level_depth': 3}, expect: manual, limit: 7000 kN}
      - {set: {'site.aquifers[0].confined': null, structure.holding_weight: 5999}, expect: manual}
      - {set: {drains: [{id: D, type: wall, depth: 5}]}, expect: pass, limit: 5000 kN}
      - {set: {foundations: [{id: F, type: raft, width: 10, length: 10, depth: 10, pressure: 54}],
         structure.holding_weight: null, structure.base_area: null}, expect: manual, actual: 5940 kN}
      - {set: {foundations: [{id: F, type: raft, width: 10, length: 10, depth: 10, pressure: 55}],
         structure.holding_weight: null, structure.base_area: null}, expect: pass}
      - {set: {foundations: [{id: F, type: raft, width: 10, length: 10, depth: 10, pressure: 50}],
         structure.holding_weight: null, anchor_tiers: [{purpose: uplift, count: 5, pullout_resistance: 100}]},
         expect: pass, why: '5500 + 5 × 100'}
      - {set: {foundations: [{id: F, type: raft, width: 10, length: 10, depth: 10, pressure: 50}],
         structure.holding_weight: null, anchor_tiers: [{purpose: uplift, count: 4, pullout_resistance: 100}]},
         expect: manual}

  9.4/barrage:
    base:
      site: {barrage: {rise: 0.5, allowable_rise: 0.5, measures: []}}
    examples:
      - {expect: pass}
      - {set: {site.barrage.rise: 0.51}, expect: manual}
      - {set: {site.barrage.measures: [bypass]}, expect: not_applicable}

  9.4/marks:
    base:
      foundations: [{id: F, settlement_limit: 100}]
      neighbours: [{id: N}]
      monitoring: {marks: [{id: M, readings: [{date: 2026-01-10, settlement: 0}, {date: 2026-02-10, settlement: 100}]}]}
    examples:
      - {expect: pass}
      - {set: {'monitoring.marks[0].readings[1].settlement': 101}, expect: manual}
      - {set: {'monitoring.marks[0].neighbour': N}, expect: not_applicable}
      - {set: {foundations: [{settlement_limit: 50}, {settlement_limit: 100}]}, expect: pass}
      - {set: {'monitoring.marks[0].readings[1].settlement': -101}, expect: manual}

  9.4/stage_uplift:
    base:
      structure: {base_depth: 10, base_area: 100}
      uplift: {stages: [{id: S, water_depth: 4, weight: 6000}]}
    examples:
      - {expect: pass, why: '10 × 6 × 100'}
      - {set: {'uplift.stages[0].weight': 5999}, expect: manual}
      - {set: {'uplift.stages[0].weight': 5000, 'uplift.stages[0].resistance': 1000}, expect: pass}

  9.4/pile_by_sinkhole:
    base:
      foundations: [{id: F, piles: {load_beside_sinkhole: 1000, special_allowed_load: 1000}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 1001}, expect: manual}

  9.4/pier:
    base:
      piers: [{id: P, pile_load: 1000, settlement: 50, settlement_after: 50, settlement_limit: 50,
         piles: {capacity: 1000}}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].pile_load': 1001}, expect: manual}
      - {set: {'piers[0].settlement': 51}, expect: manual}
      - {set: {'piers[0].settlement_after': 51}, expect: manual}

  9.4/neighbour_settlement:
    base:
      neighbours: [{id: N, added_settlement: 30, settlement_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_settlement': 31}, expect: manual}

  9.4/kept_settlement:
    base:
      structure: {works: reconstruction}
      foundations: [{id: F, type: strip, settlement: 120, settlement_limit: 120}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement': 121}, expect: manual}
      - {set: {structure.works: new}, expect: not_applicable}

  9.4/pile_tilt:
    base:
      foundations: [{id: F, type: piles, tilt: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].tilt': 0.0021}, expect: manual}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  9.4/capacity_source:
    base:
      foundations: [{id: F, piles: {capacity: 1020, capacity_method: cpt, capacity_from_cpt: 1000,
        capacity_calculated: 900}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 1021}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': calculation}, expect: manual, limit: 918 kN}
      - {set: {'foundations[0].piles.capacity_method': load_tests}, expect: not_applicable}

  9.4/standing_pier:
    base:
      piers: [{id: P, bearing: end, settlement: 50, settlement_limit: 50}]
    examples:
      - {expect: pass}
      - {set: {'piers[0].settlement': 51}, expect: manual}
      - {set: {'piers[0].bearing': friction}, expect: not_applicable}

  9.4/collapse:
    base:
      structure: {geotechnical_category: 1}
      excavations: [{id: E, wall: none, calculations: [], stability: {factor: 1}}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].stability.factor': 0.99}, expect: manual}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2, 'excavations[0].stability': {factor: 0.99, required_factor: 0.95}},
         expect: manual}
      - {set: {structure.geotechnical_category: 2, 'excavations[0].stability.required_factor': 1},
         expect: not_applicable}

  9.4/heave_forces:
    base:
      excavations: [{id: E, heave: {gradient: 0.9, buoyant_unit_weight: 9}}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].heave.gradient': 0.91}, expect: manual}

  9.4/slab_supports:
    base:
      excavations: [{id: E, support_movement: 20, slab_design_movement: 20}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].slab_design_movement': 19}, expect: manual}

  9.4/neighbour_works:
    base:
      neighbours: [{id: N, added_settlement: 20, protection_settlement: 10, settlement_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].protection_settlement': 11}, expect: manual}
      - {set: {'neighbours[0].protection_settlement': 0}, expect: not_applicable}
      - {set: {'neighbours[0].added_settlement': 31}, expect: not_applicable, why: That excess has a check of its own}
      - {set: {'neighbours[0].added_settlement': 30}, expect: manual}
