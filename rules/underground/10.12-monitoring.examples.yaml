examples_of:
  10.12/aims:
    examples: &monitored
      - {expect: manual}
      - {set: {structure.geotechnical_category: 1, neighbours: [], pipelines: []}, expect: not_applicable}

  10.13/programme:
    base: {documents: [monitoring_programme], monitoring: {programme_in_design: true}}
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {monitoring.programme_in_design: false}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  10.13/category_1:
    base: {structure: {geotechnical_category: 1}, documents: [], monitoring: {parameters: [settlement]}}
    examples:
      - {expect: fail}
      - {set: {documents: [monitoring_programme]}, expect: pass}
      - {set: {monitoring.parameters: []}, expect: not_applicable}

  10.15/factors:
    examples: *monitored

  10.16/contents:
    examples: *monitored

  10.17/design:
    base:
      structure: {geotechnical_category: 3}
      neighbours: []
      pipelines: []
      documents: [monitoring_design]
      monitoring: {design_contents: [programme, layout, equipment, method, accuracy]}
    examples:
      - {expect: pass}
      - {set: {documents: [monitoring_programme]}, expect: fail}
      - {set: {monitoring.design_contents: [programme, equipment, method, accuracy]}, expect: fail}
      - {set: {neighbours: [{added_settlement: 5}]}, expect: fail}
      - set:
          neighbours: [{added_settlement: 5}]
          monitoring.design_contents: [programme, layout, equipment, method, accuracy, inspection]
        expect: pass
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}

  10.18/objects:
    examples: *monitored

  10.19/accuracy:
    examples: *monitored

  10.20/extent:
    examples: *monitored

  10.21/buildings:
    base:
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 30, responsibility: normal, monitored: true}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].monitored': false}, expect: fail}
      - {set: {monitoring: {radius: 30}}, expect: pass}
      - {set: {monitoring: {radius: 29}}, expect: fail}
      - {set: {'neighbours[0].responsibility': low}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 30.1}, expect: not_applicable}

  10.21/utilities:
    base:
      site: {influence_radius: 30}
      pipelines: [{id: P1, existing: true, distance: 30, responsibility: high, monitored: true}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].monitored': false}, expect: fail}
      - {set: {monitoring: {radius: 30}}, expect: pass}
      - {set: {monitoring: {radius: 29}}, expect: fail}
      - {set: {'pipelines[0].responsibility': low}, expect: not_applicable}
      - {set: {'pipelines[0].distance': 30.1}, expect: not_applicable}

  10.22/reports:
    examples:
      - {set: {monitoring: {stage: under_way}}, expect: manual}
      - {set: {monitoring: {stage: planned}}, expect: not_applicable}
