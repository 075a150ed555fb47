examples_of:
  6.1/kind:
    base:
      structure: {kind: building, use: residential, storeys: 3}
    examples:
      - {expect: pass}
      - {set: {structure.kind: facility}, expect: manual}
      - {set: {structure.kind: road, structure.use: civil}, expect: manual}
      - {set: {structure.kind: road, structure.use: civil, structure.storeys: 2}, expect: pass}
      - {set: {structure.kind: facility, structure.use: industrial}, expect: pass}
      - {set: {piers: [{id: P}]}, expect: manual}
      - {set: {structure: {kind: facility, use: civil, high_rise: true, storeys: 10}}, expect: manual}
      - {set: {structure: {kind: facility, use: civil, high_rise: true, storeys: 9}}, expect: pass}
      - {set: {structure.kind: facility, structure.storeys: 1}, expect: manual}
      - {set: {structure.kind: facility, structure.storeys: 0}, expect: pass}
      - {set: {structure.kind: underground, structure.use: civil}, expect: pass}
      - {set: {piers: []}, expect: pass}
      - {set: {structure: {kind: bridge, use: industrial, storeys: 0}, piers: [{id: P}]}, expect: pass}
      - {set: {structure: {kind: mined, base_depth: 12, base_area: 100}, excavations: [{id: E, depth: 12, outline: [{x:
         0, y: 0}, {x: 10, y: 0}, {x: 10, y: 10}, {x: 0, y: 10}]}]}, expect: manual}
      - {set: {structure: {kind: mined, base_depth: 12, base_area: 101}, excavations: [{id: E, depth: 12, outline: [{x:
         0, y: 0}, {x: 10, y: 0}, {x: 10, y: 10}, {x: 0, y: 10}]}]}, expect: not_applicable}
      - {set: {structure: {kind: facility, use: civil, high_rise: false, storeys: 22}}, expect: manual}
      - {set: {structure: {kind: underground, storeys: 10}}, expect: manual}
      - {set: {structure: {kind: facility, use: industrial, storeys: 19}}, expect: pass}
      - {set: {structure: {kind: facility, use: industrial, storeys: 20}}, expect: manual}
      - {set: {structure: {kind: mined, base_depth: 12, base_area: 100}, excavations: [{depth: 2}, {depth: 12,
         outline: [{x: 0, y: 0}, {x: 10, y: 0}, {x: 10, y: 10}, {x: 0, y: 10}]}]}, expect: manual}

  6.1/consequence_class:
    base:
      structure: {consequence_class: KS-2, responsibility: normal, unique: false}
    examples:
      - {expect: pass}
      - {set: {structure.unique: true}, expect: manual}
      - {set: {structure.responsibility: high, structure.unique: null}, expect: manual}
      - {set: {structure.consequence_class: KS-1}, expect: manual}
      - {set: {structure.consequence_class: KS-1, structure.responsibility: low}, expect: pass}
      - {set: {structure.consequence_class: KS-3}, expect: not_applicable}

  6.1/responsibility:
    base:
      structure: {consequence_class: KS-2, responsibility: normal, unique: false}
    examples:
      - {expect: pass}
      - {set: {structure.unique: true}, expect: manual}
      - {set: {structure.consequence_class: KS-3}, expect: manual}
      - {set: {structure.responsibility: low}, expect: manual}
      - {set: {structure.consequence_class: KS-1, structure.responsibility: low}, expect: pass}
      - {set: {structure.responsibility: high}, expect: not_applicable}

  6.1/tall:
    base:
      structure: {kind: building, height: 101, storeys: 30, consequence_class: KS-3, responsibility: high, unique: true}
    examples:
      - {expect: pass}
      - {set: {structure.unique: false}, expect: manual}
      - {set: {structure.consequence_class: KS-2}, expect: manual}
      - {set: {structure.height: null, structure.storeys: 41, structure.responsibility: normal}, expect: manual}
      - {set: {structure.height: 100, structure.storeys: 40}, expect: not_applicable}

  6.1/minor:
    base:
      structure: {kind: building, storeys: 6, responsibility: normal, consequence_class: KS-2, purpose: ordinary}
    examples:
      - {expect: not_applicable}
      - {set: {structure.responsibility: low}, expect: manual}
      - {set: {structure.consequence_class: KS-1}, expect: manual}
      - {set: {structure.purpose: auxiliary}, expect: manual}
      - {set: {structure.responsibility: low, structure.storeys: 5}, expect: pass}
      - {set: {structure: {kind: building, use: civil, height: 44, responsibility: low}}, expect: manual,
         why: '(44 − 8) / 6 = 6'}

  6.1/high_rise:
    base:
      structure: {kind: building, height: 85, storeys: 30, high_rise: false}
    examples:
      - {expect: pass}
      - {set: {structure.height: 86}, expect: manual}
      - {set: {structure.storeys: 31}, expect: manual}
      - {set: {structure.high_rise: true}, expect: not_applicable}

  6.1/storeys:
    base:
      structure: {kind: building, use: residential, height: 24, storeys: 10}
    examples:
      - {expect: pass}
      - {set: {structure.height: 23.9}, expect: manual}
      - {set: {structure.height: 48}, expect: pass}
      - {set: {structure.height: 49}, expect: manual}
      - {set: {structure.height: 49, structure.use: industrial}, expect: pass}

  6.1/underground_storeys:
    base:
      structure: {kind: building, use: civil, underground_storeys: 1, floor_depth: 9}
    examples:
      - {expect: pass}
      - {set: {structure.floor_depth: 9.1}, expect: manual}
      - {set: {structure.use: industrial}, expect: not_applicable}
      - {set: {structure.kind: underground, structure.use: residential}, expect: pass}

  6.1/temporary:
    base:
      structure: {temporary: true, use: residential, storeys: 5, service_life: 20}
    examples:
      - {expect: pass}
      - {set: {structure.service_life: 21}, expect: manual}
      - {set: {structure.storeys: 6}, expect: manual}
      - {set: {structure.temporary: false}, expect: not_applicable}
      - {set: {structure.storeys: null, structure.kind: building, structure.height: 32}, expect: manual,
         why: '(32 − 8) / 4 = 6 storeys'}

  6.1/service_life:
    base:
      structure: {kind: building, temporary: false, storeys: 5, service_life: 25}
    examples:
      - {expect: pass}
      - {set: {structure.service_life: 24}, expect: manual}
      - {set: {structure.service_life: 5, structure.temporary: null, structure.storeys: 6}, expect: manual}
      - {set: {structure.temporary: true}, expect: not_applicable}
      - {set: {structure.kind: bridge}, expect: pass}
      - {set: {structure.kind: underground, structure.service_life: 5}, expect: manual}
      - {set: {structure.kind: facility, structure.service_life: 9}, expect: manual, limit: 10 year}
      - {set: {structure.kind: road, structure.service_life: 5}, expect: not_applicable}
      - {set: {structure: {kind: bridge, service_life: 2}}, expect: manual}
      - {set: {structure.temporary: null, structure.consequence_class: KS-1, structure.service_life: 10}, expect: pass,
         limit: 10 year}
      - {set: {structure.consequence_class: KS-1, structure.service_life: 10}, expect: manual}
      - {set: {structure: {kind: building, use: civil, temporary: true, height: 44, service_life: 10},
         structure.storeys: null}, expect: manual}

  6.1/width:
    base:
      structure: {kind: building, width: 12}
      foundations: [{id: F, type: raft, width: 30, length: 50}]
    examples:
      - {expect: pass}
      - {set: {structure.width: 11.9}, expect: manual}
      - {set: {'foundations[0].type': piled_raft, structure.kind: underground}, expect: pass}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  6.1/use:
    base:
      structure: {use: industrial, industrial_importance: minor}
    examples:
      - {expect: pass}
      - {set: {structure.use: civil}, expect: manual}
      - {set: {structure: {use: civil, process_hazards: [toxic]}}, expect: manual}
      - {set: {structure: {use: civil, process_hazards: []}}, expect: not_applicable}

  6.1/frame:
    base:
      structure: {frame: rc_frame, supports: [columns]}
    examples:
      - {expect: pass}
      - {set: {structure.supports: [walls]}, expect: manual}
      - {set: {structure.frame: large_panels}, expect: manual}
      - {set: {structure.frame: large_panels, structure.supports: [walls]}, expect: pass}
      - {set: {structure.frame: chimney}, expect: not_applicable}

  6.1/supports:
    base:
      structure: {supports: [columns]}
      foundations: [{id: F, column_load: 900}]
    examples:
      - {expect: pass}
      - {set: {structure.supports: [walls]}, expect: manual}
      - {set: {structure.supports: [walls], 'foundations[0].column_load': null, 'foundations[0].cap_support': column},
         expect: manual}
      - {set: {'foundations[0].column_load': 0}, expect: not_applicable}
      - {set: {structure.supports: [walls], foundations: [{column_load: 0, cap_support: shared}, {column_load: 900}]},
         expect: manual}

  6.2/works:
    base:
      structure: {works: new, added_storeys: 0}
      reconstruction: {years_in_service: 0}
      foundations: [{id: F}]
    examples:
      - {expect: pass}
      - {set: {structure.added_storeys: 1}, expect: manual}
      - {set: {reconstruction.years_in_service: 40}, expect: manual}
      - {set: {'foundations[0].existing': {pressure: 200}}, expect: manual}
      - {set: {'foundations[0].strengthening': [repair]}, expect: manual}
      - {set: {structure.works: reconstruction}, expect: not_applicable}
      - {set: {foundations: [{id: F}, {strengthening: [repair]}]}, expect: manual}
      - {set: {'foundations[0].strengthening': []}, expect: pass}

  6.2/newly_built:
    base:
      foundations: [{id: F, newly_built: true, existing: {pressure: 200}}]
    examples:
      - {expect: manual}
      - {set: {'foundations[0].existing': null}, expect: pass}
      - {set: {'foundations[0].strengthening': [replacement]}, expect: pass}
      - {set: {'foundations[0].newly_built': false}, expect: not_applicable}

  6.2/pressure:
    base:
      structure: {added_storeys: 1}
      foundations: [{id: F, pressure: 180, existing: {pressure: 200}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 179, 'foundations[0].strengthening': [repair]}, expect: manual}
      - {set: {'foundations[0].strengthening': [widening]}, expect: not_applicable}
      - {set: {structure.added_storeys: 0}, expect: not_applicable}
      - {set: {'foundations[0].strengthening': [stabilisation]}, expect: pass}
      - {set: {'foundations[0].strengthening': [repair, widening]}, expect: not_applicable}

  6.3/use:
    base:
      foundations: [{id: F}]
      improvements: [{id: I, use: foundations, foundations: [F]}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].use': backfill}, expect: manual}
      - {set: {'improvements[0].foundations': []}, expect: not_applicable}
      - {set: {'improvements[0].use': floor}, expect: manual}
      - {set: {'improvements[0].use': unbuilt}, expect: manual}

  6.3/depth:
    base:
      foundations: [{id: F, depth: 3}]
      improvements: [{id: I, bottom_depth: 3.1, foundations: [F]}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].bottom_depth': 3}, expect: manual}
      - {set: {foundations: [{id: F, depth: 3}, {id: G, depth: 4}], 'improvements[0].foundations': [F, G]},
         expect: manual}

  6.3/saturation:
    base:
      site: {aquifers: [{id: A, level_depth: 6, highest_level_depth: 4, confined: false}]}
      improvements: [{id: I, bottom_depth: 4, may_saturate: false}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].bottom_depth': 4.1}, expect: manual}
      - {set: {'improvements[0].bottom_depth': 4.1, 'site.aquifers[0].confined': true}, expect: pass}
      - {set: {'improvements[0].may_saturate': true}, expect: not_applicable}
      - {set: {foundations: [{id: F, depth: 3}, {id: G, depth: 5}], 'improvements[0]': {may_saturate: false,
         foundations: [F, G]}}, expect: manual}

  6.3/trial:
    base:
      improvements: [{id: I, trial_strength: 2, trial_done: true}]
    examples:
      - {expect: pass}
      - {set: {'improvements[0].trial_done': false}, expect: manual}
      - {set: {'improvements[0].trial_strength': null}, expect: not_applicable}
      - {set: {'improvements[0].strength': 2.2}, expect: pass}
      - {set: {'improvements[0].strength': 2.3}, expect: manual}
      - {set: {'improvements[0].trial_modulus': 100, 'improvements[0].modulus': 110}, expect: pass}
      - {set: {'improvements[0].trial_modulus': 100, 'improvements[0].modulus': 111}, expect: manual}

  6.4/whole_life:
    base:
      structure: {construction_period: 2, service_life: 100}
      monitoring: {whole_service_life: true, during_construction: 1.8, after_construction: 90}
    examples:
      - {expect: pass}
      - {set: {monitoring.during_construction: 1.7}, expect: manual}
      - {set: {monitoring.after_construction: 89, monitoring.during_construction: null}, expect: manual}
      - {set: {monitoring.whole_service_life: false}, expect: not_applicable}

  6.4/stage:
    base:
      monitoring: {stage: planned, marks: [{id: M, readings: [{date: 2026-01-10, settlement: 0}]}]}
    examples:
      - {expect: pass}
      - {set: {'monitoring.marks[0].readings': [{date: 2026-01-10, settlement: 0}, {date: 2026-02-10, settlement: 2}]},
         expect: manual}
      - {set: {monitoring.stage: under_way}, expect: not_applicable}
      - {set: {monitoring.marks: [{id: M, readings: [{date: 2026-01-10, settlement: 0}]}, {id: K,
         readings: [{date: 2026-01-10, settlement: 0}, {date: 2026-02-10, settlement: 1}]}]}, expect: manual}

  6.4/accuracy:
    base:
      monitoring: {accuracy: 5}
    examples:
      - {expect: pass}
      - {set: {monitoring.accuracy: 5.1}, expect: manual}
      - {set: {monitoring.accuracy: 2, monitoring.levelling: precise}, expect: pass}
      - {set: {monitoring.accuracy: 2.1, monitoring.levelling: precise}, expect: manual}

  6.4/date:
    base:
      date: 2026-03-01
      survey: {date: 2026-04-01, terrain_model_date: 2026-04-01}
    examples:
      - {expect: pass}
      - {set: {survey.date: 2026-04-02}, expect: manual}
      - {set: {survey.terrain_model_date: 2026-04-02}, expect: manual}

  6.1/importance:
    base:
      structure: {kind: bridge, importance_factor: 0.95}
    examples:
      - {expect: pass}
      - {set: {structure.importance_factor: 0.94}, expect: manual}
      - {set: {structure.responsibility: low}, expect: not_applicable}
      - {set: {structure.kind: building}, expect: not_applicable}

  6.2/added_load:
    base:
      structure: {storeys: 8, added_storeys: 3}
      foundations: [{id: A, pressure: 230, existing: {pressure: 200}}, {id: B, pressure: 200, existing: {pressure:
         200}}]
    examples:
      - {expect: pass, why: '1 + 3 / 5 / 4'}
      - {set: {'foundations[0].pressure': 229}, expect: manual}
      - {set: {structure.added_storeys: 1}, expect: not_applicable}
      - {set: {'foundations[1].newly_built': true}, expect: not_applicable}
      - {set: {'foundations[0].strengthening': [widening], 'foundations[1].strengthening': [widening]}, expect:
         not_applicable}
      - {set: {'foundations[0].strengthening': [repair, stabilisation]}, expect: pass}
      - {set: {'foundations[0].strengthening': [repair, widening]}, expect: manual}
      - {set: {structure.storeys: 3, structure.added_storeys: 2}, expect: manual, limit: 1.5, why: '1 + 2 / 1 / 4'}
      - {set: {structure.storeys: 2, structure.added_storeys: 2}, expect: manual, limit: 1.5}
