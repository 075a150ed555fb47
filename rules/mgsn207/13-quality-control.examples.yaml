examples_of:
  13.3/levelling:
    base: {site: {protected_zone: true}, neighbours: [{id: N1}], monitoring: {levelling: ordinary}}
    examples:
      - {expect: fail}
      - {set: {monitoring.levelling: precise}, expect: pass}
      - {set: {site.protected_zone: false}, expect: not_applicable}
      - {set: {site.protected_zone: false, structure.geotechnical_category: 3}, expect: fail}
      - {set: {site.protected_zone: false, structure.geotechnical_category: 3, neighbours: []},
         expect: not_applicable}

  13.3/buildings:
    base:
      {site: {protected_zone: true, influence_radius: 30}, neighbours: [{id: N1, distance: 30, monitored: false}]}
    examples:
      - {expect: fail}
      - {set: {'neighbours[0].monitored': true}, expect: pass}
      - {set: {'neighbours[0].distance': 31}, expect: not_applicable}
      - {set: {site.protected_zone: false}, expect: not_applicable}

  13.3/geophysics:
    base: {site: {complexity: medium, complex_groundwater: false, hazards: [], karst: {hazard: none}}}
    examples:
      - {expect: not_applicable}
      - {set: {site.complexity: complex}, expect: manual}
      - {set: {site.complex_groundwater: true}, expect: manual}
      - {set: {site.karst.hazard: potential}, expect: manual}

  13.4/two_stages:
    base: {foundations: [{id: F1, type: piles}, {id: F2, type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  13.4/bored_piles:
    base: {foundations: [{id: F1, type: piles, piles: {type: bored}}, {id: F2, type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  13.5/methods:
    examples:
      - {set: {quality_control.methods: [ultrasonic]}, expect: pass}
      - {set: {quality_control.methods: []}, expect: fail}
      - {expect: missing}

  13.5/pile_tubes:
    base: {foundations: [{id: F1, type: piles, piles: {type: bored, access_tubes: plugged}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.access_tubes': open}, expect: fail}
      - {set: {'foundations[0].piles.access_tubes': none}, expect: fail}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  13.5/pile_integrity:
    base: {foundations: [{id: F1, type: piles, piles: {type: bored, integrity_methods: [radioisotope]}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.integrity_methods': [ultrasonic]}, expect: manual}
      - {set: {'foundations[0].piles.integrity_methods': []}, expect: fail}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  13.5/mass_concrete_fixtures:
    base:
      foundations: [{id: F1, construction: cast_in_place, massive: false}, {id: F2, construction: precast}]
      excavations:
        - {id: E1, wall: diaphragm, permanent_wall: false, wall_construction: cast_under_slurry}
        - {id: E2, wall: sheet_piles}
      quality_control: {mass_concrete: {fixtures: []}}
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].massive': true}, expect: fail}
      - {set: {'foundations[0].massive': true, quality_control.mass_concrete.fixtures: [embedded_parts]},
         expect: pass}
      - {set: {'foundations[0].massive': null}, expect: missing}
      - {set: {'excavations[0].permanent_wall': true}, expect: fail}
      - {set: {'excavations[0].permanent_wall': true, 'excavations[0].wall_construction': precast_under_slurry},
         expect: not_applicable}

  13.5/mass_concrete_properties:
    base: {foundations: [{id: F1, construction: cast_in_place, massive: true}], excavations: []}
    examples:
      - {set: {quality_control.mass_concrete.properties: [mix_density, density, strength]}, expect: pass}
      - {set: {quality_control.mass_concrete.properties: [density, strength]}, expect: fail}
      - {set: {quality_control.mass_concrete.properties: [mix_density, strength]}, expect: fail}
      - {set: {quality_control.mass_concrete.properties: [mix_density, density]}, expect: fail}
      - {set: {'foundations[0].massive': false}, expect: not_applicable}

  13.5/mass_concrete_tubes:
    base:
      foundations: [{id: F1, construction: cast_in_place, massive: true}]
      quality_control: {mass_concrete: {methods: [radioisotope], fixtures: [embedded_parts]}}
    examples:
      - {expect: fail}
      - {set: {quality_control.mass_concrete.fixtures: [embedded_parts, tubes]}, expect: pass}
      - {set: {quality_control.mass_concrete.fixtures: [holes]}, expect: pass}
      - {set: {quality_control.mass_concrete.methods: [ultrasonic]}, expect: not_applicable}

  13.6/planned:
    examples:
      - {set: {documents: [quality_control]}, expect: pass}
      - {set: {documents: []}, expect: fail}

  13.6/amount:
    base: {site: {dense_development: true}, quality_control: {tests: [{id: T1, count: 40, standard_count: 20}]}}
    examples:
      - {expect: pass, limit: 40}
      - {set: {'quality_control.tests[0].count': 39}, expect: fail}
      - {set: {site.dense_development: false, 'quality_control.tests[0].count': 20}, expect: pass, limit: 20}
      - {set: {site.dense_development: false, 'quality_control.tests[0].count': 19}, expect: fail}
      - {set: {site.dense_development: false, structure.works: reconstruction}, expect: pass, limit: 40}
      - {set: {quality_control.tests: []}, expect: missing}

  13.6/increase:
    base: {site: {dense_development: false}}
    examples:
      - {expect: not_applicable}
      - {set: {site.dense_development: true}, expect: manual}
      - {set: {structure.works: reconstruction}, expect: manual}
