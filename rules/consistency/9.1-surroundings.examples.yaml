examples_of:
  9.1/listed:
    base:
      neighbours: []
      site: {dense_development: false}
      documents: []
      monitoring: {levelling: none}
    examples:
      - {expect: pass}
      - {set: {site.dense_development: true}, expect: manual}
      - {set: {documents: [neighbour_inspection]}, expect: manual}
      - {set: {monitoring.levelling: precise}, expect: manual}

  9.1/zone_by_movement:
    base:
      site: {influence_radius: 17.5}
      neighbours: [{id: N, distance: 18, added_settlement: 1.1}]
    examples:
      - {expect: pass}
      - {set: {site.influence_radius: 17.4}, expect: manual}
      - {set: {'neighbours[0].added_settlement': 1}, expect: not_applicable}
      - {set: {pipelines: [{id: P, distance: 20, added_movement: 2}]}, expect: manual}
      - {set: {site.influence_radius: 17.49}, expect: manual}
      - {set: {'neighbours[0]': {distance: 18, marks: [{settlement: 0}, {settlement: 1.05}]}}, expect: pass}
      - {set: {'neighbours[0]': {distance: 18, marks: [{settlement: 1}]}}, expect: not_applicable}
      - {set: {pipelines: [{distance: 30, added_movement: 1.05}]}, expect: manual}
      - {set: {pipelines: [{distance: 30, added_movement: 1}]}, expect: pass}

  9.1/zone_by_works:
    base:
      site: {influence_radius: 15}
      excavations: [{id: E, depth: 10}]
      dewaterings: [{id: D, influence_radius: 30}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].depth': 10.1}, expect: manual}
      - {set: {'dewaterings[0].influence_radius': 31}, expect: manual}
      - {set: {'excavations[0].support': anchors}, expect: manual}
      - {set: {'excavations[0].support': anchors, site.influence_radius: 25}, expect: pass}
      - {set: {excavations: [{depth: 5}, {depth: 11}]}, expect: manual}
      - {set: {dewaterings: [{influence_radius: 10}, {influence_radius: 31}]}, expect: manual}
      - {set: {'excavations[0].support': anchors, site.influence_radius: 24.9}, expect: manual}

  9.1/settlement:
    base:
      neighbours: [{id: N, distance: 10, added_settlement: 3}]
      excavations: [{id: E, depth: 10, wall_displacement: 12}]
    examples:
      - {expect: pass, why: '12 / 4'}
      - {set: {'neighbours[0].added_settlement': 2.9}, expect: manual}
      - {set: {'neighbours[0].distance': 0.5}, expect: pass}
      - {set: {'neighbours[0].distance': 12.5, 'neighbours[0].added_settlement': 1.5}, expect: pass}
      - {set: {'neighbours[0].distance': 12.5, 'neighbours[0].added_settlement': 1.4}, expect: manual}
      - {set: {'neighbours[0].distance': 15}, expect: not_applicable}
      - {set: {'excavations[0].wall_displacement': 1, 'neighbours[0].added_settlement': 2.5}, expect: pass,
         why: '10 m × 0.001 / 4'}
      - {set: {'excavations[0].wall_displacement': null, 'neighbours[0].distance': 5.1}, expect: not_applicable}
      - {set: {'excavations[0].wall_displacement': 1, 'neighbours[0].basement_depth': 6,
         'neighbours[0].added_settlement': 1}, expect: pass}
      - {set: {'neighbours[0].basement_depth': 8.95}, expect: pass}
      - {set: {'neighbours[0].basement_depth': 9}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [screen, superstructure]}, expect: not_applicable}
      - {set: {excavations: [{depth: 10, wall_displacement: 12}, {depth: 12, wall_displacement: 50}]}, expect: pass}
      - {set: {excavations: [{depth: 6, wall_displacement: 30}, {depth: 12, wall_displacement: 50}]},
         expect: not_applicable}
      - {set: {'neighbours[0].protection': []}, expect: pass}
      - {set: {'neighbours[0].protection': [foundation_repair, widening, superstructure, basement_waterproofing,
         drainage, other], 'neighbours[0].added_settlement': 2.9}, expect: manual}
      - {set: {'excavations[0].wall_displacement': null, 'neighbours[0].distance': 5,
         'neighbours[0].added_settlement': 2.4}, expect: manual}
      - {set: {excavations: [{depth: 10, wall_displacement: 12}, {depth: 12}]}, expect: pass, limit: 2.5 mm}
      - {set: {'excavations[0].wall_displacement': -16}, expect: manual, limit: 4 mm, why: A minus hides nothing}

  9.1/unevenness:
    base:
      neighbours: [{id: N, distance: 10, added_settlement: 20, added_differential_settlement: 0.0001, added_tilt: 0}]
      excavations: [{id: E, depth: 10}]
    examples:
      - {expect: pass, why: '20 mm / 50 m / 4'}
      - {set: {'neighbours[0].added_settlement': 21}, expect: manual}
      - {set: {'neighbours[0].added_settlement': 40, 'neighbours[0].added_tilt': 0.0002}, expect: pass}
      - {set: {'neighbours[0].added_settlement': 40, site.influence_radius: 110}, expect: pass, limit: 0.0001}
      - {set: {'neighbours[0].added_settlement': 10}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 10.1}, expect: not_applicable}

  9.1/limits:
    base:
      neighbours: [{id: N, condition: III, settlement_limit: 40, differential_settlement_limit: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].settlement_limit': 41}, expect: manual}
      - {set: {'neighbours[0].tilt_limit': 0.0021}, expect: manual}
      - {set: {'neighbours[0].differential_settlement_limit': 0.0021}, expect: manual}
      - {set: {'neighbours[0].condition': IV}, expect: manual}
      - {set: {'neighbours[0].monument': true}, expect: manual}
      - {set: {'neighbours[0].condition': II, 'neighbours[0].settlement_limit': 60, 'neighbours[0].tilt_limit': 0.004}, expect: pass}
      - {set: {'neighbours[0].condition': II, 'neighbours[0].settlement_limit': 61}, expect: manual}
      - {set: {'neighbours[0].condition': I, 'neighbours[0].settlement_limit': 100, 'neighbours[0].tilt_limit': 0.008}, expect: pass}
      - {set: {'neighbours[0].condition': null, 'neighbours[0].settlement_limit': 101}, expect: manual}
      - {set: {neighbours: [{condition: IV, settlement_limit: 4, differential_settlement_limit: 0.0004,
         tilt_limit: 0.0004}]}, expect: pass}
      - {set: {neighbours: [{condition: IV, settlement_limit: 4.1}]}, expect: manual}
      - {set: {neighbours: [{condition: IV, tilt_limit: 0.00041}]}, expect: manual}
      - {set: {neighbours: [{condition: IV*, settlement_limit: 1.1}]}, expect: manual, limit: 1 mm}
      - {set: {'neighbours[0].condition': I, 'neighbours[0].tilt_limit': 0.0081}, expect: manual}
      - {set: {'neighbours[0].condition': II, 'neighbours[0].tilt_limit': 0.0041}, expect: manual}

  9.1/protection:
    base:
      neighbours: [{id: N, protection: [], protection_settlement: 0}]
      improvements: [{id: I}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].protection_settlement': 1}, expect: manual}
      - {set: {'neighbours[0].stabilised_zones': [I]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}
      - {set: {'neighbours[0].stabilised_zones': []}, expect: pass}

  9.1/standing:
    base:
      neighbours: [{id: N, responsibility: low, storeys: 2, monument: false}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].storeys': 3}, expect: manual}
      - {set: {'neighbours[0].monument': true}, expect: manual}
      - {set: {'neighbours[0].responsibility': normal, 'neighbours[0].geotechnical_category': 1, 'neighbours[0].storeys': 5}, expect: pass}
      - {set: {'neighbours[0].responsibility': normal, 'neighbours[0].geotechnical_category': 1, 'neighbours[0].storeys': 6}, expect: manual}

  9.1/monitored:
    base:
      neighbours: [{id: N, monitored: true, distance: 20.5}]
      monitoring: {radius: 20}
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].distance': 20.6}, expect: manual}
      - {set: {'neighbours[0].monitored': false}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 40, site.influence_radius: 39}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 40, site.influence_radius: 40}, expect: manual}
      - {set: {'neighbours[0].distance': 20.51}, expect: manual}

  9.2/listed:
    base:
      pipelines: []
      documents: []
      structure: {kind: building, use: civil, storeys: 2}
    examples:
      - {expect: pass}
      - {set: {structure.storeys: 3}, expect: manual}
      - {set: {documents: [pipe_reliability]}, expect: manual}
      - {set: {structure.storeys: 3, structure.use: industrial}, expect: pass}
      - {set: {structure.use: residential, structure.storeys: 3}, expect: manual}

  9.2/existing:
    base:
      pipelines: [{id: P, existing: false}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].relaid': true}, expect: manual}
      - {set: {'pipelines[0].measured_movement': 5}, expect: manual}
      - {set: {'pipelines[0].safeguards': [screen]}, expect: manual}
      - {set: {'pipelines[0].existing': true}, expect: not_applicable}
      - {set: {'pipelines[0].safeguards': []}, expect: pass}

  9.2/relaid:
    base:
      pipelines: [{id: P, relaid: false, safeguards: [screen]}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].safeguards': [relaying]}, expect: manual}
      - {set: {'pipelines[0].relaid': true}, expect: not_applicable}

  9.2/laying:
    base:
      pipelines: [{id: P, laying: above_ground, top_depth: 0}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].top_depth': 1}, expect: manual}
      - {set: {'pipelines[0].leak_control': [casing_to_wells]}, expect: manual}
      - {set: {'pipelines[0].laying': buried}, expect: not_applicable}
      - {set: {'pipelines[0].leak_control': [control_well]}, expect: manual}
      - {set: {'pipelines[0].leak_control': []}, expect: pass}

  9.2/flow:
    base:
      pipelines: [{id: P, medium: sewage, flow: gravity_constant}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].medium': heat}, expect: manual}
      - {set: {'pipelines[0].leak_control': [pressure_monitoring]}, expect: manual}
      - {set: {'pipelines[0].flow': pressure}, expect: not_applicable}
      - {set: {'pipelines[0].medium': gas}, expect: manual}

  9.2/medium:
    base:
      pipelines: [{id: P, medium: gas, leak_control: []}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].leak_control': [control_well]}, expect: manual}
      - {set: {'pipelines[0].leak_control': [casing_to_wells]}, expect: manual}
      - {set: {'pipelines[0].medium': water}, expect: not_applicable}
      - {set: {'pipelines[0].medium': other, 'pipelines[0].leak_control': [control_well]}, expect: manual}

  9.1/drawdown:
    base:
      soils: [{id: S, type: sand_silty, modulus: 10}]
      boreholes: [{id: B, depth: 30, layers: [{soil: S, bottom: 30}]}]
      site: {aquifers: [{id: A, confined: false, level_depth: 2}]}
      excavations: []
      dewaterings: [{id: D, drawdown: 8, influence_radius: 100}]
      neighbours: [{id: N, distance: 50, added_settlement: 1}]
    examples:
      - {expect: pass, limit: 1 mm, why: '10 × 2 × 10 / 10 / 10 − 1'}
      - {set: {'neighbours[0].added_settlement': 0.9}, expect: manual}
      - {set: {'neighbours[0].distance': 80, 'neighbours[0].added_settlement': 0}, expect: pass}
      - {set: {'neighbours[0].distance': 100}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [injected_piles]}, expect: not_applicable}

  9.2/movement:
    base:
      excavations: [{id: E, depth: 10, wall_displacement: 100}]
      pipelines: [{id: P, distance: 5, added_movement: 10}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].added_movement': 9}, expect: manual}
      - {set: {'pipelines[0].distance': 5.1}, expect: not_applicable}
      - {set: {'pipelines[0].safeguards': [relaying]}, expect: not_applicable}
      - {set: {'pipelines[0].existing': false, 'pipelines[0].added_movement': 0}, expect: not_applicable}
      - {set: {'excavations[0].wall_displacement': -101}, expect: manual}
