examples_of:
  16.1.1/survey:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - set: {'site.aquifers[0].highest_level_depth': 12, excavations: [{depth: 12.1}, {depth: 3}]}
        expect: manual
      - {set: {'site.aquifers[0].highest_level_depth': 12, excavations: [{depth: 12}]}, expect: not_applicable}
      - {set: {site.aquifers: [{highest_level_depth: 4}, {highest_level_depth: 40}]}, expect: manual}

  16.1.3/forecast:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      documents: [groundwater_forecast]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.3/dewatering:
    base:
      dewaterings: [{id: D1}]
      documents: [dewatering_steady_flow]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {documents: [dewatering_transient_flow]}, expect: pass}
      - {set: {dewaterings: []}, expect: not_applicable}

  16.1.3/drains:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      drains: [{id: R1}]
      documents: [drain_seepage]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {drains: []}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.3/neighbours:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      neighbours: [{id: N1}]
      dewaterings: [{id: D1}]
      drains: []
      documents: [dewatering_settlement]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {dewaterings: []}, expect: not_applicable}
      - {set: {dewaterings: [], drains: [{id: R1}]}, expect: pass}
      - set: {'site.aquifers[0].highest_level_depth': 12, dewaterings: [], drains: [{id: R1}]}
        expect: not_applicable

  16.1.3/damming:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      neighbours: [{id: N1}]
    examples:
      - {expect: manual}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.4/variation:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.5/situations:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.6/imperfect_cutoff:
    base:
      excavations: [{id: E1, depth: 10, wall: sheet_piles, wall_in_aquiclude: false, calculations: []}]
      site: {aquifers: [{highest_level_depth: 9.9}, {highest_level_depth: 40}]}
    examples:
      - {expect: warn}
      - {set: {'excavations[0].heave.method': forces}, expect: pass}
      - {set: {'excavations[0].calculations': [seepage_stability]}, expect: pass}
      - {set: {'excavations[0].calculations': null}, expect: missing}
      - {set: {'excavations[0].wall': none}, expect: not_applicable}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}

  16.1.7/gradient:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      dewaterings: []
      drains: []
      cutoffs: [{id: C1}]
      seepage_paths:
        - {head_loss: 6, length: 20, critical_gradient: 0.3}
        - {head_loss: 1, length: 20, critical_gradient: 0.3}
    examples:
      - {expect: pass, actual: 0.3}
      - {set: {'seepage_paths[0].head_loss': 6.1}, expect: fail}
      - {set: {seepage_paths: []}, expect: missing}
      - {set: {cutoffs: []}, expect: not_applicable}
      - {set: {cutoffs: [], drains: [{id: R1}]}, expect: pass}
      - {set: {cutoffs: [], dewaterings: [{id: D1}]}, expect: pass}
      - {set: {cutoffs: [], excavations: [{depth: 12}, {depth: 2}]}, expect: pass}
      - set:
          cutoffs: []
          site.aquifers: [{highest_level_depth: 4, confined: true, roof_depth: 15}]
          excavations: [{depth: 12, wall: sheet_piles, wall_in_aquiclude: false}]
        expect: pass
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.1.8/methods:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.1/dry_work:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.2/pit:
    base:
      excavations: [{id: E1, depth: 10, wall: sheet_piles, wall_in_aquiclude: false}]
      site: {aquifers: [{highest_level_depth: 9.9}, {highest_level_depth: 40}]}
      dewaterings: []
      cutoffs: []
      structure: {ground_freezing: false}
    examples:
      - {expect: fail}
      - {set: {dewaterings: [{id: D1, drawdown: 0.1}]}, expect: pass}
      - {set: {dewaterings: [{id: D1, drawdown: 0.09}]}, expect: manual}
      - {set: {dewaterings: [{id: D1, drawdown: 0.09}], cutoffs: [{id: C1}]}, expect: pass}
      - {set: {cutoffs: [{id: C1}]}, expect: pass}
      - {set: {structure.ground_freezing: true}, expect: pass}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: pass}
      - {set: {'excavations[0].wall_in_aquiclude': true, 'excavations[0].wall': none}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 10.1}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 10}, expect: fail}
      - {set: {'site.aquifers[0].confined': false, 'site.aquifers[0].roof_depth': 11}, expect: fail}
      - {set: {dewaterings: &halves [{drawdown: 0.05}, {drawdown: 0.05}]}, expect: pass, why: two tiers in one pit}
      - set: &two_pits
          dewaterings: *halves
          excavations: [{depth: 10, wall: none}, {depth: 10, wall: none}]
        expect: manual
        why: each pit may have only 0.05 m of the 0.1 m that it needs
      - {set: {<<: *two_pits, dewaterings: [{drawdown: 0.1}, {drawdown: 0.1}]}, expect: pass}
      - {set: {<<: *two_pits, excavations: [{depth: 10, wall: none}, {depth: 2, wall: none}]}, expect: pass}

  16.2.2/working:
    base:
      structure: {kind: mined, ground_freezing: false, base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      dewaterings: []
      cutoffs: []
    examples:
      - {expect: manual}
      - {set: {structure.kind: tunnel}, expect: manual}
      - {set: {structure.kind: underground}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - {set: {dewaterings: [{id: D1}]}, expect: not_applicable}
      - {set: {cutoffs: [{id: C1}]}, expect: not_applicable}
      - {set: {structure.ground_freezing: true}, expect: not_applicable}

  16.2.2/freezing_in_town:
    base:
      structure: {ground_freezing: true, base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {set: {site.dense_development: false}, expect: pass}
      - {set: {site.dense_development: true}, expect: warn}
      - {set: {structure.ground_freezing: false}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.2/freezing_trial:
    base:
      structure: {ground_freezing: true, base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {set: {documents: [freezing_trial]}, expect: pass}
      - {set: {documents: []}, expect: warn}
      - {set: {structure.ground_freezing: false}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.2/freezing_design:
    base:
      structure: {ground_freezing: true, base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {structure.ground_freezing: false}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.3/codes:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.2.4/levels:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      dewaterings: []
      cutoffs: []
      monitoring: {parameters: [settlement]}
    examples:
      - {expect: not_applicable}
      - {set: {dewaterings: [{id: D1}]}, expect: manual}
      - {set: {cutoffs: [{id: C1}]}, expect: manual}
      - {set: {excavations: [{depth: 12}, {depth: 2}]}, expect: manual}
      - {set: {cutoffs: [{id: C1}], monitoring.parameters: [groundwater_level]}, expect: not_applicable}

  16.3.1/aims:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.3.2/system:
    base:
      structure: {water_protection: [], base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
      drains: []
    examples:
      - {expect: fail}
      - {set: {structure.water_protection: [membrane]}, expect: pass}
      - {set: {drains: [{id: R1}]}, expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

  16.3.3/codes:
    base:
      structure: {base_depth: 12}
      site: {aquifers: [{highest_level_depth: 4}]}
      excavations: []
    examples:
      - {expect: manual}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
