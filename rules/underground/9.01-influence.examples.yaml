examples_of:
  9.1/forecast:
    base: &affected
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 30}, {id: N2, distance: 31}]
      pipelines: [{id: P1, existing: true, distance: 31}, {id: P2, existing: false, distance: 0}]
      documents: []
    examples:
      - {set: {documents: [neighbour_impact]}, expect: pass}
      - {expect: fail}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], 'pipelines[0].distance': 30}, expect: fail}
      - {set: {neighbours: [], 'pipelines[0].added_movement': 0.1}, expect: fail}
      - {set: {neighbours: [], 'pipelines[0].added_movement': 0}, expect: not_applicable}

  9.3/author:
    base: *affected
    examples: &asked
      - {expect: manual}
      - {set: {neighbours: []}, expect: not_applicable}

  9.4/model:
    base: *affected
    examples: *asked

  9.5/zones:
    base: {site: {influence_radius: 30, intense_zone_radius: 30}}
    examples:
      - {expect: pass}
      - {set: {site.intense_zone_radius: 30.1}, expect: fail}
      - {set: {site.intense_zone_radius: null}, expect: missing}

  9.5/intense_zone:
    base:
      site: {intense_zone_radius: 12}
      neighbours: [{id: N1, distance: 12, added_settlement: 10.1}, {id: N2, distance: 20, added_settlement: 10}]
      pipelines: [{id: P1, distance: 15, added_movement: 10}]
    examples:
      - {expect: pass}
      - {set: {site.intense_zone_radius: 11.9}, expect: fail}
      - {set: {'pipelines[0].added_movement': 10.1}, expect: fail, limit: 15 m}
      - {set: {'neighbours[1].marks': [{settlement: 1}, {settlement: -11}]}, expect: fail}
      - {set: {site.intense_zone_radius: 0, 'neighbours[0].distance': 0}, expect: fail}
      - {set: {site.intense_zone_radius: 0.1, 'neighbours[0].distance': 0}, expect: pass}
      - {set: {'neighbours[0].added_settlement': 10}, expect: not_applicable}

  9.5/buildings:
    base:
      site: {influence_radius: 30}
      neighbours:
        - id: N1
          distance: 10
          added_settlement: 10
          settlement_limit: 10
          added_differential_settlement: 0.001
          differential_settlement_limit: 0.001
      documents: []
    examples:
      - {expect: not_applicable}
      - {set: {'neighbours[0].added_settlement': 10.1}, expect: fail}
      - {set: {'neighbours[0].added_settlement': 10.1, documents: [protection_design]}, expect: pass}
      - {set: {'neighbours[0].added_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].added_tilt': 0.002, 'neighbours[0].tilt_limit': 0.002}, expect: not_applicable}
      - {set: {'neighbours[0].added_tilt': 0.0021, 'neighbours[0].tilt_limit': 0.002}, expect: fail}
      - {set: {'neighbours[0].added_tilt': 0.002}, expect: missing}
      - set: {'neighbours[0].marks': [{position: 0, settlement: -11}, {position: 10, settlement: -9}]}
        expect: fail
        why: a mark rises 11 mm
      - {set: {'neighbours[0].added_settlement': null, documents: [protection_design]}, expect: missing}

  9.5/utilities:
    base:
      site: {influence_radius: 30}
      pipelines: [{id: P1, existing: true, distance: 10, added_movement: 21, movement_limit: 20}]
      documents: []
    examples:
      - {expect: fail}
      - {set: {documents: [protection_design]}, expect: pass}
      - {set: {'pipelines[0].added_movement': 20}, expect: not_applicable}
      - {set: {'pipelines[0].added_movement': null}, expect: missing}

  9.6/estimate:
    examples:
      - {set: {excavations: [{id: E1}]}, expect: manual}
      - {set: {excavations: []}, expect: not_applicable}

  9.8/inspection:
    base:
      date: 2026-03-01
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 30, archives_collected: true, inspection_date: 2026-03-01}]
      documents: [neighbour_inspection]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].archives_collected': false}, expect: fail}
      - {set: {documents: []}, expect: fail}
      - {set: {'neighbours[0].inspection_date': null}, expect: missing}
      - {set: {'neighbours[0].inspection_date': 2026-03-02}, expect: manual}
      - {set: {'neighbours[0].distance': 31}, expect: not_applicable}

  9.8/test_pits:
    base:
      site: {influence_radius: 30, intense_zone_radius: 12}
      neighbours: [{id: N1, distance: 12, test_pits: 2}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].test_pits': 1}, expect: fail}
      - {set: {'neighbours[0].distance': 12.1}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 40, 'neighbours[0].added_settlement': 11}, expect: pass}
      - {set: {'neighbours[0].distance': 0, site.intense_zone_radius: 0}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 0, site.intense_zone_radius: 0.1}, expect: pass}

  9.8/defects:
    base:
      site: {influence_radius: 30, intense_zone_radius: 12}
      neighbours: [{id: N1, distance: 12, defects_recorded: true, modelled: [defects]}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].defects_recorded': false}, expect: fail}
      - {set: {'neighbours[0].modelled': [loads]}, expect: fail}

  9.9/limits:
    base: *affected
    examples: *asked

  9.10/properties:
    base: *affected
    examples: *asked

  9.11/brief:
    base: *affected
    examples:
      - {set: {structure.calculation_models: [continuum]}, expect: manual}
      - {set: {structure.calculation_models: [analytical]}, expect: not_applicable}

  9.13/proven:
    base: *affected
    examples: *asked

  9.15/repair:
    base:
      site: {influence_radius: 30, intense_zone_radius: 12}
      neighbours: [{id: N1, distance: 12, condition: III, repaired_before_works: false}]
    examples:
      - {expect: warn}
      - {set: {'neighbours[0].condition': IV}, expect: warn}
      - {set: {'neighbours[0].condition': IV*}, expect: warn}
      - {set: {'neighbours[0].repaired_before_works': true}, expect: pass}
      - {set: {'neighbours[0].condition': II}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 13}, expect: not_applicable}

  9.16/repeated:
    base: *affected
    examples:
      - {set: {documents: [protection_design, repeated_impact]}, expect: pass}
      - {set: {documents: [protection_design]}, expect: fail}
      - {set: {'neighbours[0].protection': [screen]}, expect: fail}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  9.17/buildings:
    base:
      structure: {calculation_models: [continuum]}
      site: {influence_radius: 30, intense_zone_radius: 12}
      neighbours: [{id: N1, distance: 12, modelled: [stiffness, foundation_depth, loads]}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].modelled': [foundation_depth, loads]}, expect: fail}
      - {set: {'neighbours[0].modelled': [stiffness, loads]}, expect: fail}
      - {set: {'neighbours[0].modelled': [stiffness, foundation_depth]}, expect: fail}
      - {set: {structure.calculation_models: [analytical]}, expect: fail}
      - {set: {'neighbours[0].distance': 13}, expect: not_applicable}

  9.17/utilities:
    base:
      structure: {calculation_models: [continuum]}
      site: {influence_radius: 30, intense_zone_radius: 12}
      pipelines: [{id: P1, existing: true, distance: 12, modelled: [size, position]}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].modelled': [size]}, expect: fail}
      - {set: {'pipelines[0].modelled': [position]}, expect: fail}
      - {set: {structure.calculation_models: [analytical]}, expect: fail}
      - {set: {'pipelines[0].distance': 13}, expect: not_applicable}
      - {set: {'pipelines[0].distance': 13, 'pipelines[0].added_movement': 11}, expect: pass}

  9.18/assessment:
    base: *affected
    examples: *asked

  9.19/comparison:
    base: *affected
    examples:
      - {set: {monitoring: {stage: under_way}}, expect: manual}
      - {set: {monitoring: {stage: planned}}, expect: not_applicable}
