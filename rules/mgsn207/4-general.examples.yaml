examples_of:
  geotechnical_category_required:
    examples:
      - {inputs: {complexity: simple, responsibility: low}, expect: 1}
      - {inputs: {complexity: medium, responsibility: normal}, expect: 2}
      - {inputs: {complexity: medium, responsibility: high}, expect: 2}
      - {inputs: {complexity: complex, responsibility: low}, expect: 3}
      - {inputs: {complexity: complex, responsibility: normal}, expect: 3}
      - {inputs: {complexity: complex, responsibility: high}, expect: 3}

  importance_factor_required:
    examples:
      - {inputs: {responsibility: high, unique: true, temporary: false}, expect: 1.2}
      - {inputs: {responsibility: high, unique: false, temporary: true}, expect: 1.0}
      - {inputs: {responsibility: normal, unique: false, temporary: true}, expect: 0.95}
      - {inputs: {responsibility: low, unique: false, temporary: false}, expect: 0.9}
      - {inputs: {responsibility: low, unique: false, temporary: true}, expect: 0.8}

  4.5/category:
    base: {site: {complexity: medium}}
    examples:
      - {expect: pass}
      - {set: {structure.geotechnical_category: 3}, expect: pass}
      - {set: {structure.geotechnical_category: 1}, expect: fail}
      - {set: {structure.geotechnical_category: 1, structure.responsibility: low}, expect: pass}
      - {set: {site.complexity: complex}, expect: fail}
      - {set: {site.complexity: null}, expect: missing}
      - {set: {site.region: other}, expect: not_applicable}
      - {set: {structure.kind: bridge}, expect: not_applicable}

  4.5/category_1_soils:
    base: {structure: {geotechnical_category: 1}, soils: [{id: a, type: gravel}, {id: b, type: limestone}]}
    examples:
      - {expect: pass}
      - {set: {'soils[0].type': peat}, expect: fail}
      - {set: {soils: []}, expect: missing}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  4.5/category_1_hazards:
    base: {structure: {geotechnical_category: 1}, site: {hazards: [radon], karst: {hazard: none}}}
    examples:
      - {expect: pass}
      - {set: {site.karst.hazard: potential}, expect: fail}
      - {set: {site.hazards: [radon, landslide]}, expect: fail}
      - {set: {site.hazards: [waterlogging]}, expect: fail}
      - {set: {site.hazards: [erosion]}, expect: fail}
      - {set: {site.hazards: [crustal_movement]}, expect: fail}
      - {set: {site.hazards: [man_made_changes]}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  4.5/pit_in_dense_development:
    base: {site: {dense_development: true}, excavations: [{id: E1}]}
    examples:
      - {expect: warn}
      - {set: {structure.geotechnical_category: 3}, expect: pass}
      - {set: {site.dense_development: false}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}

  4.6/support:
    base: {structure: {scientific_support: false}}
    examples:
      - {expect: not_applicable}
      - {set: {structure.geotechnical_category: 3}, expect: fail}
      - {set: {structure.responsibility: high}, expect: fail}
      - {set: {structure.responsibility: high, structure.scientific_support: true}, expect: pass}

  4.6/monitoring:
    base: {documents: []}
    examples:
      - {expect: not_applicable}
      - {set: {structure.geotechnical_category: 3}, expect: fail}
      - {set: {structure.responsibility: high}, expect: fail}
      - {set: {structure.responsibility: high, documents: [monitoring_programme]}, expect: pass}

  4.8/importance_factor:
    base: {structure: {importance_factor: 0.95}}
    examples:
      - {expect: pass}
      - {set: {structure.importance_factor: 0.94}, expect: fail}
      - {set: {structure.unique: null, structure.temporary: null}, expect: pass}
      - {set: {structure.responsibility: high}, expect: fail}
      - {set: {structure.responsibility: high, structure.unique: true, structure.importance_factor: 1.1},
         expect: fail}
      - {set: {structure.responsibility: low, structure.temporary: true, structure.importance_factor: 0.8},
         expect: pass}

  4.8/importance_factor_by_purpose:
    base: {structure: {purpose: hospital, importance_factor: 0.95}}
    examples:
      - {expect: fail}
      - {set: {structure.importance_factor: 1.0}, expect: pass}
      - {set: {structure.unique: true, structure.importance_factor: 1.0}, expect: fail}
      - {set: {structure.purpose: street_network}, expect: not_applicable}
      - {set: {structure.responsibility: high, structure.purpose: null}, expect: not_applicable}

  4.9/impact:
    base:
      {site: {dense_development: false, influence_radius: 30},
       neighbours: [{id: N1, distance: 30}, {id: N2, distance: 60}], documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [neighbour_impact]}, expect: pass}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {neighbours: [], site.dense_development: true}, expect: fail}

  4.9/category:
    base: {site: {influence_radius: 30}, neighbours: [{id: N1, distance: 30, geotechnical_category: 3}]}
    examples:
      - {expect: fail}
      - {set: {'neighbours[0].geotechnical_category': 2}, expect: pass}
      - {set: {'neighbours[0].distance': 30.1}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 30.1, 'neighbours[0].added_settlement': 0}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 30.1, 'neighbours[0].added_settlement': 0.5}, expect: fail}
      - set:
          {'neighbours[0].distance': 30.1,
           'neighbours[0].marks': [{position: 0, settlement: -1}, {position: 6, settlement: 0}]}
        expect: fail
      - {set: {'neighbours[0].distance': 30.1, 'neighbours[0].marks': [{position: 0, settlement: 0}]},
         expect: not_applicable}
      - {set: {site.influence_radius: null}, expect: missing}
      - {set: {structure.geotechnical_category: 3}, expect: not_applicable}

  4.9/zone:
    base: {site: {dense_development: false}, neighbours: []}
    examples:
      - {expect: not_applicable}
      - {set: {neighbours: [{id: N1}]}, expect: manual}
      - {set: {site.dense_development: true}, expect: manual}

  4.11/settlement:
    base: {neighbours: [{id: N1, added_settlement: 30, settlement_limit: 30}]}
    examples:
      - {expect: pass, limit: 30 mm}
      - {set: {'neighbours[0].added_settlement': 30.1}, expect: fail}
      - set:
          {'neighbours[0].added_settlement': null,
           'neighbours[0].marks': [{position: 0, settlement: 31}, {position: 6, settlement: 9}]}
        expect: fail
      - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].distance': 9, site.influence_radius: 8},
         expect: not_applicable}
      - {set: {'neighbours[0].settlement_limit': null, site.historic_district: false}, expect: missing}
      - {set: {'neighbours[0].added_settlement': null, 'neighbours[0].distance': 8, site.influence_radius: 8},
         expect: missing}
      - {set: {'neighbours[0].settlement_limit': null, site.historic_district: true, site.dense_development: true,
         excavations: [{id: E1}]}, expect: not_applicable, why: table 14.1 gives the limit}
      - {set: {neighbours: [{distance: 8, added_settlement: 0}], site.influence_radius: 8,
         site.historic_district: false}, expect: not_applicable}
      - {set: {'neighbours[0].protection_settlement': 1}, expect: fail, actual: 31 mm}
      - {set: {'neighbours[0].measured_settlement': 31, 'neighbours[0].added_settlement': null}, expect: missing}

  4.11/tilt:
    base:
      site: {influence_radius: 8}
      neighbours: [{id: N1, distance: 8, added_tilt: 0.001, tilt_limit: 0.001}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_tilt': 0.0011}, expect: fail}
      - {set: {'neighbours[0].measured_tilt': 0.001}, expect: pass}
      - {set: {'neighbours[0].measured_tilt': 0.0011}, expect: fail}
      - {set: {'neighbours[0].added_tilt': null}, expect: missing}
      - {set: {'neighbours[0].added_tilt': null, 'neighbours[0].distance': 9}, expect: not_applicable}
      - {set: {'neighbours[0].tilt_limit': null}, expect: not_applicable}
      - {set: {neighbours: [{added_tilt: 0.002}], site.historic_district: false}, expect: not_applicable}
      - {set: {neighbours: [{added_tilt: 0.0021}], site.historic_district: false}, expect: missing}
      - {set: {neighbours: [{measured_tilt: 0.002}], site.historic_district: false}, expect: not_applicable}
      - {set: {neighbours: [{measured_tilt: 0.0021}], site.historic_district: false}, expect: missing}
      - {set: {neighbours: [{marks: [{position: 0, settlement: 12}, {position: 5, settlement: 2}]}],
         site.historic_district: false}, expect: not_applicable, why: 10 mm over 5 m is 0.002}
      - {set: {neighbours: [{marks: [{position: 0, settlement: 13}, {position: 5, settlement: 2}]}],
         site.historic_district: false}, expect: missing, why: 11 mm over 5 m is 0.0022}

  4.11/differential_settlement:
    base:
      site: {influence_radius: 8}
      neighbours: [{id: N1, distance: 8, added_differential_settlement: 0.001, differential_settlement_limit: 0.001}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].measured_differential_settlement': 0.001}, expect: pass}
      - {set: {'neighbours[0].measured_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].added_differential_settlement': null}, expect: missing}
      - {set: {'neighbours[0].added_differential_settlement': null, 'neighbours[0].distance': 9},
         expect: not_applicable}
      - {set: {'neighbours[0].differential_settlement_limit': null}, expect: not_applicable}
      - {set: {neighbours: [{added_differential_settlement: 0.002}], site.historic_district: false},
         expect: not_applicable}
      - {set: {neighbours: [{added_differential_settlement: 0.0021}], site.historic_district: false}, expect: missing}
      - {set: {neighbours: [{measured_differential_settlement: 0.002}], site.historic_district: false},
         expect: not_applicable}
      - {set: {neighbours: [{measured_differential_settlement: 0.0021}], site.historic_district: false},
         expect: missing}
      - {set: {neighbours: [{marks: [{position: 0, settlement: 12}, {position: 5, settlement: 2}]}],
         site.historic_district: false}, expect: not_applicable, why: 10 mm over 5 m is 0.002}
      - {set: {neighbours: [{marks: [{position: 0, settlement: 13}, {position: 5, settlement: 2}]}],
         site.historic_district: false}, expect: missing, why: 11 mm over 5 m is 0.0022}

  4.3/complexity:
    examples:
      - {expect: manual}
      - {set: {site.complexity: medium}, expect: manual}
      - {set: {site.complexity: complex}, expect: not_applicable}
