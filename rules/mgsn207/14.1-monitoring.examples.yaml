examples_of:
  influence_radius_in_pit_depths:
    examples:
      - {inputs: {wall: diaphragm, support: anchors}, expect: 5}
      - {inputs: {wall: spiral_piles, support: struts}, expect: 4}
      - {inputs: {wall: diaphragm, support: struts}, expect: 3}
      - {inputs: {wall: diaphragm, support: top_down}, expect: 2}
      - {inputs: {wall: spiral_piles, support: anchors}, expect: out_of_range}
      - {inputs: {wall: sheet_piles, support: struts}, expect: out_of_range}

  14.1/duration:
    base:
      {structure: {geotechnical_category: 3}, monitoring: {after_construction: 1 year, whole_service_life: false}}
    examples:
      - {expect: pass, limit: 1 year}
      - {set: {monitoring.after_construction: 11 month}, expect: fail}
      - {set: {monitoring.after_construction: null, monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.after_construction: null}, expect: missing}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2, structure.responsibility: high}, expect: pass}
      - {set: {structure.geotechnical_category: 2, structure.unique: true}, expect: pass}

  14.1/duration_in_dense_development:
    base:
      {structure: {underground_storeys: 0}, site: {dense_development: true}, excavations: [{id: E1}],
       monitoring: {after_construction: 1, whole_service_life: false}}
    examples:
      - {expect: pass, limit: 1 year}
      - {set: {monitoring.after_construction: 11 month}, expect: fail}
      - {set: {excavations: []}, expect: not_applicable}
      - {set: {excavations: [], structure.underground_storeys: 1}, expect: pass}
      - {set: {site.dense_development: false}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 3}, expect: not_applicable}

  14.1/construction:
    base:
      {structure: {unique: true, construction_period: 2}, site: {dense_development: false},
       monitoring: {during_construction: 24 month}}
    examples:
      - {expect: pass}
      - {set: {monitoring.during_construction: 23 month}, expect: fail}
      - {set: {structure.unique: false}, expect: not_applicable}
      - {set: {structure.unique: false, site.dense_development: true, excavations: [{id: E1}]}, expect: pass}

  14.2/programme:
    base: {structure: {unique: true}, site: {dense_development: false}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [monitoring_programme]}, expect: pass}
      - {set: {structure.unique: false}, expect: not_applicable}

  14.2/structure:
    base: {structure: {unique: true}, site: {dense_development: false}}
    examples:
      - {set: {monitoring.parameters: [settlement, groundwater_level]}, expect: pass}
      - {set: {monitoring.parameters: [tilt]}, expect: pass}
      - {set: {monitoring.parameters: [structure_stress]}, expect: pass}
      - {set: {monitoring.parameters: [surface_vertical]}, expect: fail}
      - {set: {structure.unique: false}, expect: not_applicable}

  14.2/ground:
    base: {structure: {unique: true}, site: {dense_development: false}}
    examples:
      - {set: {monitoring.parameters: [settlement, surface_vertical]}, expect: pass}
      - {set: {monitoring.parameters: [surface_horizontal]}, expect: pass}
      - {set: {monitoring.parameters: [deep_vertical]}, expect: pass}
      - {set: {monitoring.parameters: [layer_settlement]}, expect: pass}
      - {set: {monitoring.parameters: [settlement]}, expect: fail}
      - {set: {structure.unique: false}, expect: not_applicable}

  14.2/groundwater:
    base: {structure: {unique: true}, site: {aquifers: [{id: W1}]}, monitoring: {parameters: [settlement]}}
    examples:
      - {expect: fail}
      - {set: {monitoring.parameters: [groundwater_level]}, expect: pass}
      - {set: {site.aquifers: []}, expect: not_applicable}

  14.2/neighbours:
    base:
      {structure: {unique: true}, site: {influence_radius: 30},
       neighbours: [{id: N1, distance: 30, monitored: false}]}
    examples:
      - {expect: fail}
      - {set: {'neighbours[0].monitored': true}, expect: pass}
      - {set: {'neighbours[0].distance': 31}, expect: not_applicable}

  14.2/contents:
    base: {site: {dense_development: false}}
    examples:
      - {expect: not_applicable}
      - {set: {structure.unique: true}, expect: manual}

  14.3/zone:
    base:
      {structure: {geotechnical_category: 3}, site: {influence_radius: 40}, excavations: [{id: E1}],
       monitoring: {radius: 40}}
    examples:
      - {expect: pass}
      - {set: {monitoring.radius: 39.9}, expect: fail}
      - {set: {excavations: []}, expect: not_applicable}

  14.3/radius:
    base:
      {structure: {geotechnical_category: 3}, excavations: [{id: E1, depth: 10, wall: diaphragm, support: anchors}],
       monitoring: {radius: 50}}
    examples:
      - {expect: pass, limit: 50 m}
      - {set: {monitoring.radius: 49.9}, expect: warn}
      - {set: {monitoring.radius: 35, 'excavations[0].support': struts}, expect: pass, limit: 30 m}
      - {set: {'excavations[0].wall': spiral_piles, 'excavations[0].support': struts}, expect: pass, limit: 40 m}
      - {set: {'excavations[0].wall': sheet_piles}, expect: manual}
      - {set: {'excavations[0].wall': gravity, 'excavations[0].support': null}, expect: manual}
      - {set: {structure.geotechnical_category: 2, site.dense_development: false}, expect: not_applicable}

  14.3/calculated_radius:
    base:
      {structure: {geotechnical_category: 3}, site: {influence_radius: 20},
       excavations: [{id: E1, depth: 10, wall: diaphragm, support: top_down}]}
    examples:
      - {expect: pass, limit: 20 m}
      - {set: {site.influence_radius: 19.9}, expect: warn}
      - {set: {'excavations[0].support': none}, expect: not_applicable}
      - {set: {'excavations[0].wall': spiral_piles}, expect: not_applicable}
