examples_of:
  7.4/listed:
    base:
      anchor_tiers: []
      excavations: [{id: E, support: struts}]
      documents: []
    examples:
      - {expect: pass}
      - {set: {'excavations[0].support': anchors}, expect: manual}
      - {set: {documents: [anchor_layout]}, expect: manual}
      - {set: {excavations: [{support: struts}, {support: anchors}]}, expect: manual}
      - {set: {anchor_tiers: [{id: T}]}, expect: not_applicable}

  7.4/root_soils:
    base:
      anchor_tiers: [{id: T, root_depth: 15.1, root_soils: [C]}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].root_depth': 15}, expect: manual}
      - {set: {'soils[0].type': peat}, expect: manual}
      - {set: {boreholes: [{depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}, {depth: 30,
         layers: [{bottom: 25, soil: S}, {bottom: 30, soil: C}]}]}, expect: pass}
      - {set: {boreholes: [{depth: 30, layers: [{bottom: 18, soil: S}, {bottom: 30, soil: C}]}, {depth: 30,
         layers: [{bottom: 25, soil: S}, {bottom: 30, soil: C}]}, {depth: 30, layers: [{bottom: 25, soil: S},
         {bottom: 30, soil: C}]}]}, expect: manual}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 18.95}, expect: pass}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 19}, expect: manual}
      - {set: {'anchor_tiers[0].root_depth': 30}, expect: not_applicable}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 17.05, 'soils[1].type': mud},
         expect: manual}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 17.05,
         'soils[1].consistency': very_soft}, expect: manual}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 17.05,
         'soils[1].consistency': liquid}, expect: manual}
      - {set: {'anchor_tiers[0].root_soils': [S], 'anchor_tiers[0].root_depth': 17, 'soils[1].type': mud}, expect: pass}

  7.4/clearance:
    base:
      anchor_tiers: [{id: T, root_depth: 5, root_setback: 2, passes_under: [{neighbour: N, clearance: 5.5}]}]
      neighbours: [{id: N, distance: 6, basement_depth: 2}]
    examples:
      - {expect: pass, why: '3 m down and 4 m across'}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 5.6}, expect: manual}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 5.51}, expect: manual}
      - {set: {'anchor_tiers[0].root_setback': null, 'neighbours[0]': {id: N, distance: 12},
         'anchor_tiers[0].passes_under[0].clearance': 13.5}, expect: pass, why: '5 m down and 12 m across'}
      - {set: {'anchor_tiers[0].root_setback': 8, 'anchor_tiers[0].passes_under[0].clearance': 3.6}, expect: manual}

  7.4/gap_soils:
    base:
      anchor_tiers: [{id: T, root_depth: 10, passes_under: [{clearance: 4.5, soils: [C]}]}]
      soils: [{id: S, type: sand_fine, unit_weight: 20}, {id: C, type: clay, unit_weight: 20}]
      boreholes: [{id: B, depth: 30, layers: [{bottom: 6, soil: S}, {bottom: 30, soil: C}]}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 4.6}, expect: manual}
      - {set: {'anchor_tiers[0].passes_under[0].soils': [S]}, expect: not_applicable}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 4.52, 'soils[1].type': loam, 'soils[0].type': sandy_loam},
         expect: manual}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 4.52, 'soils[1].type': loam, 'soils[0].type': gravel},
         expect: manual}
      - {set: {'anchor_tiers[0].passes_under[0].soils': [S, C]}, expect: not_applicable}

  7.4/things_above:
    base:
      anchor_tiers: [{id: T, purpose: wall, root_setback: 2, passes_under: []}]
      neighbours: [{id: N, distance: 6.1}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].distance': 6}, expect: manual}
      - {set: {'anchor_tiers[0].passes_under': [{kind: structure}]}, expect: not_applicable}
      - {set: {neighbours: [{distance: 6}, {distance: 40}]}, expect: manual}
      - {set: {anchor_tiers: [{purpose: wall, root_setback: 2, passes_under: []}, {purpose: wall, root_setback: 3,
         passes_under: []}]}, expect: manual}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}

  7.4/danger:
    base:
      anchor_tiers: [{id: T, purpose: wall, failure_endangers: false, passes_under: []}]
      neighbours: [{id: N, distance: 5.1}]
      excavations: [{id: E, depth: 10}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].distance': 5}, expect: manual}
      - {set: {'anchor_tiers[0].passes_under': [{kind: structure}]}, expect: manual}
      - {set: {'anchor_tiers[0].failure_endangers': true}, expect: not_applicable}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}
      - {set: {neighbours: [{distance: 5}, {distance: 40}]}, expect: manual}
      - {set: {excavations: [{depth: 10}, {depth: 20}]}, expect: pass}

  7.4/purpose:
    base:
      anchor_tiers: [{id: T, purpose: uplift, root_depth: 10}]
      structure: {base_depth: 10}
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].root_depth': 9.9}, expect: manual}
      - {set: {'anchor_tiers[0].purpose': wall}, expect: not_applicable}

  7.4/load:
    base:
      anchor_tiers: [{id: T, design_load: 100, acceptance_load: 400}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].design_load': 99}, expect: manual}

  7.4/earth_pressure:
    base:
      anchor_tiers: [{id: T, purpose: wall, count: 21, design_load: 300}]
      excavations: [{id: E, depth: 10, support: anchors, outline: [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 30},
         {x: 0, y: 30}]}]
      site: {aquifers: [{id: A, confined: false, level_depth: 5}]}
    examples:
      - {expect: pass, limit: 6300 kN, why: '0.2 × 18 × 10² / 2 × 140 / 4'}
      - {set: {'anchor_tiers[0].count': 20}, expect: manual}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: manual}
      - {set: {'excavations[0].outline': null, structure.width: 30, structure.length: 40}, expect: pass, limit: 6300 kN}
      - {set: {'excavations[0].wall_in_aquiclude': false}, expect: pass}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: manual, limit: 9800 kN,
         why: '(180 + 8 × 5² / 2) × 140 / 4'}
      - {set: {'excavations[0].wall_in_aquiclude': true, 'site.aquifers[0].level_depth': 12}, expect: pass,
         limit: 6300 kN}
      - {set: {soils: [{id: S, type: sand_fine}, {id: R, type: rock}], boreholes: [{id: B, depth: 20,
         layers: [{soil: S, bottom: 5}, {soil: R, bottom: 20}]}]}, expect: pass, limit: 1575 kN,
         why: '0.2 × 18 × 5² / 2 × 140 / 4'}
      - {set: {excavations: [{depth: 10, support: anchors}, {depth: 9, support: struts}], structure.width: 30,
         structure.length: 40}, expect: pass, limit: 6300 kN}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}
      - {set: {anchor_tiers: []}, expect: not_applicable}
      - {set: {soils: [{id: S, type: sand_fine}, {id: R, type: rock}], boreholes: [{id: B, depth: 20,
         layers: [{soil: R, bottom: 20}]}]}, expect: pass, limit: 0 kN}
      - {set: {'anchor_tiers[0].count': 20, 'excavations[0].support': struts,
         'excavations[0].calculations': [anchor_capacity]}, expect: manual}
      - {set: {'anchor_tiers[0].count': 20, 'excavations[0].support': struts,
         'excavations[0].calculations': [strut_strength]}, expect: not_applicable}
      - {set: {anchor_tiers: [{id: T, count: 20, pullout_resistance: 300}]}, expect: manual, actual: 6000 kN}
      - {set: {anchor_tiers: [{id: T, count: 2, design_load: 9000}]}, expect: manual, actual: 6000 kN}
      - {set: {'anchor_tiers[0].count': 5, 'excavations[0].support': top_down,
         'excavations[0].calculations': [member_strength]}, expect: not_applicable, why: The slabs hold the wall}
      - {set: {'anchor_tiers[0].root_spacing': 2}, expect: pass, limit: 6300 kN}
      - {set: {'anchor_tiers[0].root_spacing': 5}, expect: manual, limit: 9450 kN, why: '180 × 21 × 5 / 2'}
      - {set: {'anchor_tiers[0].root_spacing': 4, 'anchor_tiers[0].count': 42}, expect: pass, limit: 12600 kN,
         why: 'The roots take up the whole perimeter: 180 × 140 / 2'}
      - {set: {'excavations[0].wall_in_aquiclude': true, 'excavations[0].calculations': [anchor_capacity]}, expect: manual,
         limit: 19600 kN, why: '(180 + 8 × 5² / 2) × 140 / 2'}
      - {set: {'excavations[0].wall_in_aquiclude': true, 'excavations[0].calculations': [strut_strength]}, expect: manual,
         limit: 9800 kN}

  7.4/count:
    base:
      structure: {width: 20, length: 40}
      anchor_tiers: [{id: T, purpose: wall, count: 10}]
      excavations: [{id: E, support: anchors}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].count': 9}, expect: manual}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}
      - {set: {'anchor_tiers[0].count': 180, 'anchor_tiers[0].root_spacing': 2}, expect: pass, why: '3 × 120 / 2'}
      - {set: {'anchor_tiers[0].count': 181, 'anchor_tiers[0].root_spacing': 2}, expect: manual}
