examples_of:
  8.1/listed:
    base:
      dewaterings: []
      excavations: [{id: E, depth: 5}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].depth': 5.1}, expect: manual}
      - {set: {'excavations[0].depth': 9, 'excavations[0].wall_in_aquiclude': true}, expect: pass}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], 'excavations[0].depth': 5.1}, expect: manual}
      - {set: {drains: [{id: D}]}, expect: not_applicable}
      - {set: {drains: []}, expect: pass}
      - {set: {dewaterings: [{id: D}]}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}

  8.1/drawdown:
    base:
      dewaterings: [{id: D, drawdown: 3}]
      excavations: [{id: E, depth: 10}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].drawdown': 2.9}, expect: manual}
      - {set: {dewaterings: []}, expect: not_applicable}
      - {given: &logged {soils: [{id: S, type: sand_fine}, {id: C, type: clay}], boreholes: [{id: B, depth: 30,
         layers: [{soil: S, bottom: 12}, {soil: C, bottom: 30}]}]}, expect: manual, limit: 4.8 m, why: '0.8 × (10 − 4)'}
      - {given: *logged, set: {'boreholes[0].layers[0].bottom': 9, 'dewaterings[0].drawdown': 4}, expect: pass, limit: 4 m}
      - {given: *logged, set: {'boreholes[0].layers[0].bottom': 5}, expect: pass, limit: 3 m}
      - {given: *logged, set: {'excavations[0].depth': 6}, expect: pass, limit: 1.5 m}
      - {given: *logged, set: {'excavations[0].wall_in_aquiclude': true}, expect: pass, limit: 0 m}

  8.1/permeability:
    base:
      dewaterings: [{id: D, drawdown: 3, permeability: 2}]
      soils: [{id: S, type: sand_fine, permeability: 6}, {id: C}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
      site: {aquifers: [{id: A, level_depth: 4, highest_level_depth: 3, confined: false}]}
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].permeability': 1.9}, expect: manual}
      - {set: {'dewaterings[0].permeability': 18}, expect: pass}
      - {set: {'dewaterings[0].permeability': 19}, expect: manual}
      - {set: {'soils[0].permeability': null, 'soils[0].type': clay}, expect: manual}
      - {set: {'soils[0].permeability': null, 'soils[0].type': sand_coarse}, expect: manual}
      - {set: {'soils[0]': {id: S, type: gravel}, 'dewaterings[0].permeability': 2.49}, expect: manual}
      - {set: {'soils[0]': {id: S, type: sand_gravelly}, 'dewaterings[0].permeability': 2.49}, expect: manual}
      - {set: {'soils[0]': {id: S, type: gravel}, 'dewaterings[0].permeability': 2.5}, expect: pass}
      - {set: {'soils[0]': {id: S, type: sand_medium}, 'dewaterings[0].permeability': 0.19}, expect: manual}
      - {set: {'soils[0]': {id: S, type: sand_fine}, 'dewaterings[0].permeability': 0.19}, expect: manual}
      - {set: {'soils[0]': {id: S, type: sand_fine}, 'dewaterings[0].permeability': 0.2}, expect: pass}
      - {set: {'soils[0]': {id: S, type: sand_silty}, 'dewaterings[0].permeability': 0.01}, expect: pass}
      - {set: {'soils[0]': {id: S, type: loam}, 'dewaterings[0].permeability': 1}, expect: pass}
      - {set: {'soils[0]': {id: S, type: loam}, 'dewaterings[0].permeability': 1.01}, expect: manual}
      - {set: {'soils[0]': {id: S, type: gravel}, 'dewaterings[0].permeability': 2000}, expect: pass}
      - {set: {'soils[1].permeability': 0.03, boreholes: [{depth: 30, layers: [{bottom: 5, soil: S}, {bottom: 30,
         soil: C}]}], 'dewaterings[0].permeability': 0.01}, expect: pass}
      - {set: {'soils[1].permeability': 0.03, boreholes: [{depth: 30, layers: [{bottom: 5, soil: S}, {bottom: 30,
         soil: C}]}], 'dewaterings[0].permeability': 18}, expect: pass}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}]}, expect: pass}

  8.1/reach:
    base:
      dewaterings: [{id: D, drawdown: 3, permeability: 1, influence_radius: 6}]
      excavations: [{id: E}]
    examples:
      - {expect: pass}
      - {set: {'dewaterings[0].influence_radius': 5.9}, expect: manual}
      - {set: {'dewaterings[0].permeability': 0.9}, expect: not_applicable}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
      - {set: {excavations: [{id: E}, {wall_in_aquiclude: true}]}, expect: not_applicable}

  8.1/drained_level:
    base:
      structure: {drained_level_depth: 9.1}
      drains: [{id: D, type: blanket, depth: 9}]
    examples:
      - {expect: pass}
      - {set: {structure.drained_level_depth: 9.2}, expect: manual}
      - {set: {structure.drained_level_depth: 12, 'drains[0].type': vacuum}, expect: pass}
      - {set: {structure.drained_level_depth: 12.1, 'drains[0].type': vacuum}, expect: manual}
      - {set: {structure.drained_level_depth: 9.105}, expect: manual}
      - {set: {drains: [{type: blanket, depth: 9}, {type: blanket, depth: 3}]}, expect: pass}
      - {set: {site.aquifers: [{level_depth: 20, highest_level_depth: 19, confined: false}]}, expect: not_applicable}

  8.1/drained_soil:
    base:
      drains: [{id: D, soil: C, depth: 17.1}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'drains[0].depth': 17}, expect: manual}

  8.2/rise:
    base:
      site: {barrage: {rise: 0.45}}
      neighbours: [{id: N, barrage_rise: 0.5}]
    examples:
      - {expect: pass}
      - {set: {site.barrage.rise: 0.44}, expect: manual}
      - {set: {site.barrage.rise: 0.448, neighbours: [{barrage_rise: 0.5}, {barrage_rise: 0.1}]}, expect: manual}

  8.2/allowable_rise:
    base:
      site: {barrage: {rise: 1, allowable_rise: 2}, aquifers: [{id: A, highest_level_depth: 3, confined: false}]}
      neighbours: [{id: N, basement_depth: 2}]
    examples:
      - {expect: not_applicable}
      - {set: {site.barrage.rise: 1.1}, expect: manual}
      - {set: {site.barrage.rise: 1.1, site.barrage.allowable_rise: 1}, expect: pass}
      - {set: {site.barrage.rise: 1.1, 'neighbours[0].protection': [drainage]}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}, {level_depth: 25,
         highest_level_depth: 24, confined: false}], site.barrage.rise: 1.5}, expect: manual}
      - {set: {site.barrage.rise: 2.5, 'neighbours[0].basement_depth': 0.9, site.barrage.allowable_rise: 2.2},
         expect: manual}
      - {set: {site.barrage.rise: 4, 'neighbours[0].basement_depth': 0}, expect: not_applicable}
      - {set: {'neighbours[0].basement_depth': 3}, expect: not_applicable}
      - {set: {site.barrage.rise: 1.5, 'neighbours[0].protection': [basement_waterproofing]}, expect: not_applicable}

  8.2/measures:
    base:
      site: {barrage: {measures: [drainage]}}
      drains: []
      cutoffs: []
    examples:
      - {expect: manual}
      - {set: {drains: [{id: D}]}, expect: pass}
      - {set: {site.barrage.measures: [cutoff]}, expect: manual}
      - {set: {site.barrage.measures: [bypass]}, expect: pass}
      - {set: {site.barrage.measures: [cutoff], cutoffs: [{id: C}]}, expect: pass}
      - {set: {site.barrage.measures: [cutoff]}, expect: manual}
      - {set: {site.barrage.measures: [other]}, expect: pass}
      - {set: {site.barrage.measures: []}, expect: not_applicable}

  8.1/drained_reach:
    base:
      structure: {base_depth: 10, drained_level_depth: 15}
      drains: [{type: blanket}, {type: wall}, {type: gravity_pipe}, {type: pumped_pipe}]
    examples:
      - {expect: pass}
      - {set: {structure.drained_level_depth: 15.1}, expect: manual}
      - {set: {structure.drained_level_depth: 124, drains: [{id: D}]}, expect: manual}
      - {set: {structure.base_depth: null, structure.floor_depth: 9}, expect: manual}
      - {set: {structure.drained_level_depth: 30, 'drains[0].type': vertical}, expect: pass}
      - {set: {structure.drained_level_depth: 30.1, 'drains[0].type': vertical}, expect: manual}
      - {set: {site.aquifers: [{level_depth: 20, highest_level_depth: 19, confined: false}]}, expect: not_applicable}

  8.2/harmless_rise:
    base:
      site: {barrage: {rise: 5, allowable_rise: 6}, aquifers: [{id: A, confined: false, level_depth: 6.5,
         highest_level_depth: 5.2}, {id: B, confined: true, level_depth: 2.5}]}
    examples:
      - {expect: manual, limit: 2.2 m, why: '5.2 - 3'}
      - {set: {site.barrage.allowable_rise: 2.2}, expect: pass}
      - {set: {site.barrage.rise: 2.2}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 3}, expect: manual, limit: 1 m}
      - {set: {'site.aquifers[0].highest_level_depth': 1}, expect: manual, limit: 0.5 m}
      - {set: {'site.aquifers[1].confined': false}, expect: manual, limit: 1 m}
