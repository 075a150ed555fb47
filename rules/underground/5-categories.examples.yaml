examples_of:
  category_by_table:
    examples:
      - {inputs: {complexity: simple, responsibility: high}, expect: 2}
      - {inputs: {complexity: simple, responsibility: normal}, expect: 2}
      - {inputs: {complexity: simple, responsibility: low}, expect: 1}
      - {inputs: {complexity: medium, responsibility: high}, expect: 3}
      - {inputs: {complexity: medium, responsibility: normal}, expect: 2}
      - {inputs: {complexity: medium, responsibility: low}, expect: 1}
      - {inputs: {complexity: complex, responsibility: high}, expect: 3}
      - {inputs: {complexity: complex, responsibility: normal}, expect: 3}
      - {inputs: {complexity: complex, responsibility: low}, expect: 2}

  5.5/neighbours:
    base: {site: {influence_radius: 30}, neighbours: [{id: N1, distance: 30, responsibility: high}]}
    examples:
      - {expect: fail}
      - {set: {'neighbours[0].responsibility': normal}, expect: pass}
      - {set: {'neighbours[0].responsibility': low}, expect: pass}
      - {set: {'neighbours[0].responsibility': normal, structure.responsibility: low}, expect: fail}
      - {set: {'neighbours[0].responsibility': low, structure.responsibility: low}, expect: pass}
      - {set: {structure.responsibility: high}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 30.1}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 30.1, 'neighbours[0].added_settlement': 2}, expect: fail}
      - {set: {'neighbours[0].responsibility': null}, expect: missing}

  5.6/category:
    base: {site: {complexity: medium}}
    examples:
      - {expect: pass}
      - {set: {structure.geotechnical_category: 3}, expect: pass}
      - {set: {structure.geotechnical_category: 1}, expect: fail}
      - {set: {structure.responsibility: high}, expect: fail}
      - {set: {site.complexity: null}, expect: missing}
      - {set: {site.permafrost: true}, expect: not_applicable}
      - {set: {structure.kind: trunk_pipeline}, expect: not_applicable}

  5.6/high_rise:
    base: {structure: {kind: building, high_rise: true}}
    examples:
      - {expect: fail}
      - {set: {structure.geotechnical_category: 3}, expect: pass}
      - {set: {structure.high_rise: false}, expect: not_applicable}
      - {set: {structure.high_rise: null}, expect: missing}
      - {set: {structure.kind: underground}, expect: fail, why: a basement described apart from its tower}
      - {set: {structure.kind: underground, structure.high_rise: null}, expect: not_applicable}

  5.6/processes:
    base: {site: {hazards: [radon], karst: {hazard: potential}}}
    examples:
      - {expect: not_applicable}
      - {set: {site.karst.hazard: dangerous}, expect: fail}
      - {set: {site.karst.hazard: dangerous, structure.geotechnical_category: 3}, expect: pass}
      - {set: {site.hazards: [radon, landslide]}, expect: fail}
      - {set: {site.hazards: [radon, waterlogging]}, expect: fail}
      - {set: {site.hazards: [radon, erosion]}, expect: fail}
      - {set: {site.hazards: [radon, crustal_movement]}, expect: fail}
      - {set: {site.hazards: [radon, man_made_changes]}, expect: fail}

  5.6/unusual:
    base: {structure: {unique: true, comparable_experience: false}}
    examples:
      - {expect: fail}
      - {set: {structure.geotechnical_category: 3}, expect: pass}
      - {set: {structure.unique: false}, expect: not_applicable}
      - {set: {structure.comparable_experience: true}, expect: not_applicable}

  5.6/category_1_depth:
    base: {structure: {geotechnical_category: 1}, excavations: [{id: E1, depth: 2}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].depth': 2.01}, expect: warn}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  5.6/category_1_water:
    base:
      structure: {geotechnical_category: 1}
      excavations: [{id: E1, depth: 2}]
      site: {aquifers: [{highest_level_depth: 2.01}, {highest_level_depth: 9}]}
    examples:
      - {expect: pass}
      - {set: {'excavations[0].depth': 2.01}, expect: warn}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {boreholes: [{elevation: 151, water_depth: 3}], site.elevation: 150}, expect: warn, actual: 2 m}
      - {set: {site.aquifers: [], boreholes: [{elevation: 149, water_depth: 1.1}], site.elevation: 150}, expect: pass,
         actual: 2.1 m}

  5.6/grounds:
    examples:
      - {expect: manual}
      - {set: {structure.geotechnical_category: 3}, expect: not_applicable}

  5.8/low_risk:
    examples:
      - {expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: manual}

  5.9/calculation:
    examples:
      - {set: {structure.design_methods: [calculation]}, expect: pass}
      - {set: {structure.design_methods: []}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 3}, expect: not_applicable}

  5.10/support:
    base: {structure: {geotechnical_category: 3, scientific_support: true}}
    examples:
      - {expect: pass}
      - {set: {structure.scientific_support: false}, expect: fail}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
