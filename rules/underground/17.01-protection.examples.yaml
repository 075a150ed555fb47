examples_of:
  17.1/design:
    base: &protected
      site: {influence_radius: 30}
      neighbours:
        - id: N1
          distance: 10
          protection: [screen]
          added_settlement: 10
          settlement_limit: 10
          added_differential_settlement: 0.001
          differential_settlement_limit: 0.001
          added_tilt: 0.002
          tilt_limit: 0.002
        - {id: N2, distance: 100, protection: []}
      pipelines: []
    examples:
      - {set: {documents: [protection_design]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {documents: [], neighbours: [{distance: 50, protection: [screen]}]}, expect: fail}
      - {set: {documents: [], neighbours: [], pipelines: [{safeguards: [relaying]}, {id: P2}]}, expect: fail}
      - {set: {'neighbours[0].protection': null}, expect: missing}
      - {set: {neighbours: [{distance: 50}]}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [drainage, basement_waterproofing]}, expect: not_applicable}

  17.2/changes:
    base: *protected
    examples:
      - {expect: manual}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].added_settlement': 11}, expect: manual}
      - set:
          neighbours: []
          pipelines: [{existing: true, added_movement: 9, movement_limit: 8}, {existing: false}]
        expect: manual

  17.3/measures:
    base: *protected
    examples:
      - {set: {'neighbours[0].added_settlement': 11}, expect: pass}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].added_settlement': 10.1}, expect: fail}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].added_tilt': 0.0021}, expect: fail}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].added_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].protection': [drainage], 'neighbours[0].added_settlement': 11}, expect: fail}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].tilt_limit': null}, expect: missing}
      - set:
          'neighbours[0].protection': []
          'neighbours[0].marks': [{position: 0, settlement: 9}, {position: 10, settlement: 12}]
        expect: fail
        why: a mark settles 12 mm, more than the 10 mm declared

  17.7/data:
    base: *protected
    examples:
      - {set: {documents: [neighbour_inspection, neighbour_impact]}, expect: pass}
      - {set: {documents: [neighbour_inspection]}, expect: fail}
      - {set: {documents: [neighbour_impact]}, expect: fail}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  17.8/choice:
    base: *protected
    examples:
      - {expect: manual}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  17.9/movements:
    base: *protected
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].added_settlement': 10.1}, expect: fail, limit: 10 mm}
      - {set: {'neighbours[0].added_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].added_tilt': 0.0021}, expect: fail}
      - set: {'neighbours[0].marks': [{position: 0, settlement: -11}, {position: 10, settlement: -9}]}
        expect: fail
        actual: 11 mm
        why: a mark rises 11 mm
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  17.9/forces:
    base: *protected
    examples:
      - {set: {'neighbours[0].force_utilisation': 1}, expect: pass}
      - {set: {'neighbours[0].force_utilisation': 1.01}, expect: fail}
      - {expect: missing}

  17.9/installation:
    base: *protected
    examples:
      - {set: {'neighbours[0].added_settlement': 7, 'neighbours[0].protection_settlement': 3}, expect: pass}
      - set: {'neighbours[0].added_settlement': 7, 'neighbours[0].protection_settlement': 3.1}
        expect: fail
        actual: 10.1 mm
        why: 7 + 3.1
      - {expect: missing}

  17.9/access:
    base:
      site: {influence_radius: 30}
      neighbours:
        - id: N1
          distance: 10
          protection: [basement_waterproofing]
          access_needed: [outside, basement]
          access_available: [site, outside, basement]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].access_available': [outside]}, expect: fail}
      - {set: {'neighbours[0].access_available': [], 'neighbours[0].distance': 50}, expect: fail}
      - {set: {'neighbours[0].access_needed': []}, expect: missing}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  17.9/utilities:
    base:
      pipelines: [{id: P1, safeguards: [screen], added_movement: 15, movement_limit: 15}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].added_movement': 15.1}, expect: fail}
      - {set: {'pipelines[0].safeguards': []}, expect: not_applicable}

  17.10/superstructure:
    base: *protected
    examples:
      - {set: {'neighbours[0].condition': III, 'neighbours[0].protection': [screen, superstructure]}, expect: pass}
      - {set: {'neighbours[0].condition': III}, expect: warn}
      - {set: {'neighbours[0].condition': IV}, expect: warn}
      - {set: {'neighbours[0].condition': IV*}, expect: warn}
      - {set: {'neighbours[0].condition': II}, expect: not_applicable}
      - {set: {'neighbours[0].condition': III, 'neighbours[0].protection': []}, expect: not_applicable}
