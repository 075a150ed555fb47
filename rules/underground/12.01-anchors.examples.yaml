examples_of:
  12.1/soils:
    base:
      anchor_tiers: [{id: T1, root_soils: [S1, S2]}]
      soils: [{id: S1, type: loam, consistency: soft, special: []}, {id: S2, type: sand_fine, special: []}]
    examples:
      - {expect: pass}
      - {set: {'soils[0].consistency': very_soft}, expect: warn}
      - {set: {'soils[0].consistency': liquid}, expect: warn}
      - {set: {'soils[1].type': peat}, expect: warn}
      - {set: {'soils[1].special': [organic]}, expect: warn}
      - {set: {'anchor_tiers[0].root_soils': []}, expect: missing}

  12.1/removable:
    base:
      anchor_tiers: [{id: T1, purpose: wall, service_life: 1.99, removable: true}]
      site: {dense_development: true}
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].removable': false}, expect: warn}
      - {set: {'anchor_tiers[0].service_life': 2}, expect: warn}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}
      - {set: {'anchor_tiers[0].purpose': slope}, expect: pass}
      - {set: {'anchor_tiers[0].purpose': slope, 'anchor_tiers[0].service_life': 50}, expect: not_applicable}
      - {set: {site.dense_development: false}, expect: not_applicable}

  12.2/states:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.3/situations:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.4/processes:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.5/survey:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.6/head:
    base:
      anchor_tiers: [{id: T1, prestressed: true}, {id: T2, prestressed: false}]
    examples:
      - {expect: manual}
      - {set: {'anchor_tiers[0].prestressed': false}, expect: not_applicable}

  12.7/corrosion:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.8/length:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.9/root_depth:
    base:
      anchor_tiers: [{id: T1, root_depth: 4}]
    examples:
      - {expect: pass, limit: 4 m}
      - {set: {'anchor_tiers[0].root_depth': 3.99}, expect: warn}
      - {set: {'anchor_tiers[0].root_depth': 3.5}, expect: warn}

  12.9/root_spacing:
    base:
      anchor_tiers: [{id: T1, root_spacing: 1.5}]
    examples:
      - {expect: pass, limit: 1.5 m}
      - {set: {'anchor_tiers[0].root_spacing': 1.49}, expect: warn}

  12.9/group_test:
    base:
      anchor_tiers: [{id: T1, root_spacing: 1.49, group_test_size: 3}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].group_test_size': 5}, expect: pass}
      - {set: {'anchor_tiers[0].group_test_size': 2}, expect: warn}
      - {set: {'anchor_tiers[0].group_test_size': 0}, expect: warn}
      - {set: {'anchor_tiers[0].root_spacing': 1.5}, expect: not_applicable}

  12.9/avoid:
    base:
      anchor_tiers: [{id: T1, passes_under: [{kind: structure}, {kind: other_utility}]}]
    examples:
      - {expect: manual}
      - {set: {'anchor_tiers[0].passes_under': [{kind: other_utility}]}, expect: not_applicable}

  12.9/clearance:
    base:
      anchor_tiers: [{id: T1, passes_under: [{kind: structure, clearance: 4, soils: [S1, S2]}]}]
      soils: [{id: S1, type: loam}, {id: S2, type: clay}]
    examples:
      - {expect: pass, limit: 4 m}
      - {set: {'anchor_tiers[0].passes_under[0].clearance': 3.99}, expect: warn}
      - {set: {'soils[0].type': sandy_loam, 'anchor_tiers[0].passes_under[0].clearance': 5.99}, expect: warn}
      - set: {'soils[0].type': sand_fine, 'anchor_tiers[0].passes_under[0].clearance': 6}
        expect: pass
        limit: 6 m
      - {set: {'soils[0].type': fill}, expect: manual}
      - {set: {'anchor_tiers[0].passes_under[0].kind': other_utility}, expect: not_applicable}
      - {set: {'anchor_tiers[0].passes_under[0].kind': other_utility, 'anchor_tiers[0].passes_under[0].neighbour': N, 'anchor_tiers[0].passes_under[0].clearance': 1, neighbours: [{id: N}]}, expect: warn}

  12.9/free_length:
    base:
      anchor_tiers: [{id: T1, purpose: wall, root_setback: 2}]
    examples:
      - {expect: pass, limit: 2 m}
      - {set: {'anchor_tiers[0].root_setback': 1.99}, expect: warn}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}

  12.8/wedge:
    base:
      anchor_tiers: [{id: T1, purpose: wall, root_setback: 0}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].root_setback': -0.1}, expect: fail}
      - {set: {'anchor_tiers[0].purpose': uplift}, expect: not_applicable}

  12.10/layout:
    base:
      anchor_tiers: [{id: T1}]
      documents: [anchor_layout]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.11/action:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.12/stiffness:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}
