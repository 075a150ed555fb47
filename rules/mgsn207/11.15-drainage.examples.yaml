examples_of:
  basement_uplift:
    examples:
      - {inputs: {head: 2, A: 600}, expect: 12000 kN, why: 10 × 2 × 600}

  11.15/waterproofing:
    base:
      structure: {floor_depth: 6, base_depth: 7, waterproofing_top_depth: 1.7}
      site: {aquifers: [{id: W1, highest_level_depth: 2.2}, {id: W2, highest_level_depth: 20}]}
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
    examples:
      - {expect: pass, limit: 1.7 m}
      - {set: {structure.waterproofing_top_depth: 1.71}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 0.2}, expect: fail, limit: -0.3 m}
      - {set: {'site.aquifers[0].highest_level_depth': 6.4}, expect: pass, limit: 5.9 m}
      - {set: {'site.aquifers[0].highest_level_depth': 6.5}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18.1}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18}, expect: pass}
      - {set: {'site.aquifers[0].confined': false, 'site.aquifers[0].roof_depth': 30}, expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': null}, expect: missing}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {boreholes: [{elevation: 151, water_depth: 3}], site.elevation: 150}, expect: fail, limit: 1.5 m,
         why: 3 − 1 − 0.5}
      - {set: {boreholes: [{elevation: 149, water_depth: 3}], site.elevation: 150}, expect: pass, limit: 1.7 m,
         why: the forecast level is the higher}

  11.15/design:
    base:
      structure: {floor_depth: 3}
    examples:
      - {expect: manual}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: manual}

  11.17/options:
    base:
      structure: {floor_depth: 3}
    examples:
      - {expect: manual}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: manual}

  11.18/injection:
    base:
      structure: {works: reconstruction, floor_depth: 3}
    examples:
      - {expect: manual}
      - {set: {structure.works: new}, expect: not_applicable}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: manual}

  11.19/aims:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.20/contents:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.21/water_level:
    base:
      structure: {floor_depth: 6}
      site:
        aquifers:
          - {id: W1, level_depth: 7, seasonal_level_depth: 6.3, highest_level_depth: 6.3}
          - {id: W2, level_depth: 30, highest_level_depth: 29}
      drains: []
    examples:
      - {expect: fail}
      - {set: {drains: [{id: R1}]}, expect: pass}
      - {set: {'site.aquifers[0].seasonal_level_depth': 6.31, 'site.aquifers[0].highest_level_depth': 5},
         expect: not_applicable}
      - {set: {'site.aquifers[0].seasonal_level_depth': null}, expect: missing}
      - {set: {'site.aquifers[0].highest_level_depth': 6.8}, expect: fail,
         why: the natural level counts even if a lower one is forecast}
      - {set: {site.aquifers: [{level_depth: 6.3}]}, expect: fail}
      - set:
          {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 20, structure.base_depth: 7,
           excavations: []}
        expect: not_applicable
      - {set: {structure.floor_depth: 0, site.aquifers: [{level_depth: 0.1}]}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5, site.aquifers: [{level_depth: 0.2}]}, expect: fail}
      - {set: {site.aquifers: [], boreholes: [{elevation: 151, water_depth: 7.3}], site.elevation: 150}, expect: fail,
         why: 7.3 − 1 = 6 + 0.3}
      - {set: {site.aquifers: [], boreholes: [{elevation: 149, water_depth: 5.4}], site.elevation: 150},
         expect: not_applicable}

  11.21/dry_rooms:
    base:
      structure: {floor_depth: 3, dry_basement: true}
      drains: []
    examples:
      - {expect: fail}
      - {set: {drains: [{id: R1}]}, expect: pass}
      - {set: {structure.dry_basement: false}, expect: not_applicable}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: fail}

  11.21/uplift:
    base:
      structure: {floor_depth: 6, base_depth: 7, base_area: 600, holding_weight: 12000}
      site: {aquifers: [{highest_level_depth: 5}, {highest_level_depth: 20}]}
      drains: []
    examples:
      - {expect: pass, actual: 12000 kN, why: 10 × (7 − 5) × 600}
      - {set: {structure.holding_weight: 11990}, expect: fail}
      - {set: {drains: [{id: R1}]}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 7}, expect: not_applicable}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: pass}

  11.22/approval:
    base:
      drains: [{id: R1}]
      documents: [discharge_approval]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {drains: []}, expect: not_applicable}

  11.22/reuse:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.23/upkeep:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}

  11.24/level:
    base:
      drains: [{id: R1}]
      structure: {floor_depth: 6, base_depth: 7, drained_level_depth: 7.5}
    examples:
      - {expect: pass, limit: 7.5 m}
      - {set: {structure.drained_level_depth: 7.49}, expect: fail}
      - {set: {drains: []}, expect: not_applicable}
      - {set: {structure.floor_depth: 0}, expect: not_applicable}
      - {set: {structure.floor_depth: 0.5}, expect: pass}
      - {set: {structure.drained_level_depth: null, site.aquifers: [{highest_level_depth: 7.5}]},
         expect: not_applicable}
      - {set: {structure.drained_level_depth: null, site.aquifers: [{highest_level_depth: 7.4}]}, expect: missing}
      - {set: {structure.drained_level_depth: 7.4, site.aquifers: [], boreholes: [{water_depth: 5}]}, expect: fail}

  11.24/schedule:
    base:
      drains: [{id: R1}]
    examples:
      - {expect: manual}
      - {set: {drains: []}, expect: not_applicable}
