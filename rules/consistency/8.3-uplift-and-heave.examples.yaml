examples_of:
  8.3/stages:
    base:
      structure: {base_depth: 4}
      uplift: {stages: []}
      dewaterings: []
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {structure.base_depth: 4.1}, expect: manual}
      - {set: {dewaterings: [{id: D}]}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], structure.base_depth: 4.1}, expect: manual}
      - {set: {drains: [{id: D}]}, expect: not_applicable}
      - {set: {drains: []}, expect: pass}

  8.3/stage_water:
    base:
      structure: {base_depth: 11}
      uplift: {stages: [{id: U, water_depth: 6.5}]}
      dewaterings: [{id: D, drawdown: 2}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'uplift.stages[0].water_depth': 6.6}, expect: manual}
      - {set: {structure.base_depth: 6.5}, expect: not_applicable}
      - {set: {'uplift.stages[0].water_depth': 9, drains: [{id: R, depth: 9}]}, expect: pass}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], 'uplift.stages[0].water_depth': 6.51}, expect: manual}
      - {set: {'site.aquifers[0]': {level_depth: 4, confined: true, roof_depth: 11}}, expect: pass}

  8.3/stage_weight:
    base:
      structure: {holding_weight: 1000}
      uplift: {stages: [{id: U, weight: 1050}]}
    examples:
      - {expect: pass}
      - {set: {'uplift.stages[0].weight': 1051}, expect: manual}
      - {set: {'uplift.stages[0].weight': 1051, uplift.long_term_load: 10}, expect: pass}

  8.3/resistance:
    base:
      structure: {base_depth: 4, width: 10, length: 15}
      foundations: [{id: F, type: raft}]
      uplift: {resistance: 4000}
    examples:
      - {expect: pass, why: '50 × 4 × 20'}
      - {set: {uplift.resistance: 4001}, expect: manual}
      - {set: {uplift.stages: [{id: U, resistance: 4001}]}, expect: manual}
      - {set: {uplift.resistance: 5000, anchor_tiers: [{id: T, purpose: uplift, count: 2, pullout_resistance: 500}]}, expect: pass}
      - {set: {uplift.resistance: 6000, 'foundations[0]': {type: piles, piles: {count: 4, capacity: 500}}},
         expect: pass}
      - {set: {uplift.resistance: 6000, 'foundations[0]': {type: piled_raft, piles: {count: 4, capacity: 500}}},
         expect: pass}
      - {set: {uplift.resistance: 0}, expect: not_applicable}

  8.3/base_resistance:
    base:
      structure: {width: 10, length: 20}
      foundations: [{id: F, type: raft}]
      excavations: [{id: E, depth: 10, base_resistance: 90, outline: [{x: 0, y: 0}, {x: 20, y: 0}, {x: 20, y: 10}, {x: 0, y: 10}]}]
      site: {aquifers: [{id: A, confined: true, roof_depth: 12}]}
    examples:
      - {expect: pass, why: '150 × 60 × 2 / 200'}
      - {set: {'excavations[0].base_resistance': 91}, expect: manual}
      - {set: {site.aquifers: [{confined: true, roof_depth: 11}, {confined: true, roof_depth: 12}]}, expect: pass}
      - {set: {'site.aquifers[0].roof_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[0].roof_depth': 10.5}, expect: manual}
      - {set: {'excavations[0].base_resistance': 0}, expect: not_applicable}
      - {set: {site.aquifers: [{confined: true, roof_depth: 11, level_depth: 9.1}, {confined: true, roof_depth: 12}]},
         expect: manual, limit: 45 kPa, why: '19 kPa lift the upper metre: 150 × 60 × 1 / 200'}
      - {set: {site.aquifers: [{confined: true, roof_depth: 11, level_depth: 9.2}, {confined: true, roof_depth: 12}]},
         expect: pass}
      - {set: {site.aquifers: [{confined: true, roof_depth: 11, level_depth: 5, relieved_level_depth: 10},
         {confined: true, roof_depth: 12}]}, expect: pass}

  8.4/confined_head:
    base:
      excavations: [{id: E, depth: 10, heave: {pore_pressure: 160, total_stress: 200}}]
      site: {aquifers: [{id: A, confined: true, roof_depth: 20, highest_level_depth: 3.2}]}
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass, why: '168 / 200 / 1.05 = 0.8'}
      - {set: {'excavations[0].heave.pore_pressure': 159}, expect: manual}
      - {set: {'excavations[0].heave.total_stress': 201}, expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 8}, expect: not_applicable}
      - {set: {'site.aquifers[0].relieved_level_depth': 8, dewaterings: [{id: D}]}, expect: not_applicable}
      - {set: {'soils[1].unit_weight': 16, boreholes: [{depth: 30, layers: [{bottom: 20, soil: S}, {bottom: 30,
         soil: C}]}, {depth: 30, layers: [{bottom: 15, soil: S}, {bottom: 30, soil: C}]}]}, expect: manual,
         why: 'the lighter column weighs 180 kPa'}
      - {set: {'site.aquifers[0].highest_level_depth': 7.9}, expect: pass}
      - {set: {'site.aquifers[0].relieved_level_depth': 15, dewaterings: [],
         'excavations[0].heave.pore_pressure': 159}, expect: manual}

  8.4/gradient:
    base:
      excavations: [{id: E, depth: 10, wall_depth: 13, heave: {method: forces, gradient: 0.25}}]
      dewaterings: [{id: D, method: sump}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass, why: '6 / (6 + 6) / 2'}
      - {set: {'excavations[0].heave.gradient': 0.24}, expect: manual}
      - {set: {'dewaterings[0].method': open_wells}, expect: not_applicable}
      - {set: {'excavations[0].heave': {method: stresses, pore_pressure: 125, total_stress: 230}}, expect: pass}
      - {set: {'excavations[0].heave': {method: stresses, pore_pressure: 124, total_stress: 230}}, expect: manual}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], 'excavations[0].heave.gradient': 0.24}, expect: manual}
      - {set: {'dewaterings[0].method': drains}, expect: pass}
      - {set: {dewaterings: [{method: sump}, {method: wellpoints}]}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[0].level_depth': 9.5}, expect: pass}

  8.4/buoyant_weight:
    base:
      excavations: [{id: E, wall: diaphragm, depth: 10, wall_depth: 13, heave: {buoyant_unit_weight: 12}}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].heave.buoyant_unit_weight': 12.1}, expect: manual}
      - {set: {'soils[0].unit_weight': 18, boreholes: [{depth: 30, layers: [{bottom: 13.95, soil: S}, {bottom: 30,
         soil: C}]}]}, expect: pass}
      - {set: {'soils[0].unit_weight': 18, boreholes: [{depth: 30, layers: [{bottom: 14, soil: S}, {bottom: 30,
         soil: C}]}]}, expect: manual}

  8.4/critical_gradient:
    base:
      seepage_paths: [{id: P, critical_gradient: 1.5}]
      soils: [{id: S, type: sand_fine}]
    examples:
      - {expect: pass}
      - {set: {'seepage_paths[0].critical_gradient': 1.6}, expect: manual}
      - {set: {'soils[0].type': clay}, expect: not_applicable}
      - {set: {soils: [{id: A, type: gravel}, {id: B, type: fill}, {id: C, type: topsoil}]}, expect: pass}
      - {set: {soils: [{id: A, type: gravel}, {id: B, type: clay}]}, expect: not_applicable}

  8.4/seepage_path:
    base:
      seepage_paths: [{id: S, head_loss: 2, length: 40}]
      excavations: [{id: E, wall: diaphragm, wall_depth: 20, wall_in_aquiclude: true}]
      dewaterings: [{id: D, drawdown: 8}]
    examples:
      - {expect: pass}
      - {set: {'seepage_paths[0].head_loss': 1.9}, expect: manual}
      - {set: {'seepage_paths[0].length': 41}, expect: manual}
      - {set: {'excavations[0].wall_in_aquiclude': false}, expect: not_applicable}
      - {set: {seepage_paths: []}, expect: not_applicable}
      - {set: {seepage_paths: [{head_loss: 2, length: 40}, {head_loss: 1, length: 40}]}, expect: pass}
      - {set: {dewaterings: [{drawdown: 9}, {drawdown: 1}]}, expect: manual}
      - {set: {excavations: [{wall_depth: 20, wall_in_aquiclude: true}, {wall_depth: 10, wall_in_aquiclude: true}]},
         expect: pass}
      - {set: {excavations: [{wall_depth: 20, wall_in_aquiclude: true}, {wall_depth: 10, wall_in_aquiclude: false}]},
         expect: not_applicable}
