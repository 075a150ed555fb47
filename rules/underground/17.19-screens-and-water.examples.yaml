examples_of:
  17.19/screen:
    base: &near
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 10}]
    examples:
      - {set: {'neighbours[0].protection': [screen]}, expect: manual}
      - {set: {'neighbours[0].protection': [widening]}, expect: not_applicable}

  17.21/superstructure:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [superstructure]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.22/levelling:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [compensation_grouting]}, expect: manual}
      - {set: {'neighbours[0].protection': [jacking]}, expect: manual}
      - {set: {'neighbours[0].protection': [soil_extraction, screen]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.23/trial:
    base: &compensated
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 10, protection: [compensation_grouting]}, {id: N2, distance: 100}]
      pipelines: [{id: P1, safeguards: [screen]}, {id: P2}]
    examples:
      - {set: {documents: [compensation_trial]}, expect: pass}
      - {set: {documents: [trial_works]}, expect: fail}
      - {set: {'neighbours[0].protection': [jacking]}, expect: not_applicable}
      - {set: {neighbours: [], 'pipelines[0].safeguards': [compensation_grouting], documents: []}, expect: fail}

  17.24/basements:
    base: &flooded
      site:
        aquifers: [{id: A1, highest_level_depth: 3.5, confined: false}, {id: A2, highest_level_depth: 20}]
        barrage: {rise: 0.5, measures: []}
      neighbours: [{id: N1, basement_depth: 3, protection: [screen]}]
    examples:
      - {expect: fail, why: '3.5 − 0.5 = 3 m, level with the floor'}
      - {set: {'neighbours[0].protection': [basement_waterproofing]}, expect: pass}
      - {set: {'neighbours[0].protection': [drainage]}, expect: pass}
      - {set: {site.barrage.measures: [bypass]}, expect: pass}
      - {set: {site.barrage.rise: 0.49}, expect: not_applicable}
      - {set: {site.barrage.rise: null}, expect: missing}
      - {set: {'neighbours[0].barrage_rise': 0.2}, expect: not_applicable}
      - {set: {site.barrage.rise: 0, 'neighbours[0].basement_depth': 4}, expect: not_applicable}
      - {set: {'neighbours[0].basement_depth': 0, site.barrage.rise: 4}, expect: not_applicable}
      - {set: {'neighbours[0].basement_depth': 0.5, site.barrage.rise: 4}, expect: fail}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 6}, expect: not_applicable}
      - set:
          site.aquifers: [{highest_level_depth: 2, confined: true, roof_depth: 3}]
        expect: fail
      - set: &dry_works
          site.barrage: null
          structure.base_depth: 3
          cutoffs: []
          excavations: [{depth: 3, wall: sheet_piles, wall_depth: 3.5}, {depth: 3, wall: none}]
        expect: not_applicable
        why: nothing goes below the water at 3.5 m
      - {set: {<<: *dry_works, excavations: [{depth: 3, wall: sheet_piles, wall_depth: 3.6}]}, expect: missing}
      - {set: {<<: *dry_works, structure.base_depth: 3.6}, expect: missing}
      - {set: {<<: *dry_works, cutoffs: [{id: C1}]}, expect: missing}
      - {set: {<<: *dry_works, 'neighbours[0].barrage_rise': 0.5}, expect: missing, why: the measures are not given}

  17.24/sufficient:
    base: *flooded
    examples:
      - {expect: manual}
      - {set: {site.barrage.rise: 0.49}, expect: not_applicable}

  17.25/utilities:
    base:
      site: {influence_radius: 30}
      pipelines: [{id: P1, existing: true, distance: 5, added_movement: 15, movement_limit: 15, safeguards: []}]
    examples:
      - {expect: not_applicable}
      - {set: {'pipelines[0].added_movement': 15.1}, expect: fail}
      - {set: {'pipelines[0].added_movement': 15.1, 'pipelines[0].safeguards': null}, expect: missing}
      - {set: {'pipelines[0].safeguards': [relaying]}, expect: pass}
      - {set: {'pipelines[0].added_movement': 15.1, 'pipelines[0].existing': false}, expect: not_applicable}

  17.26/vibration:
    examples:
      - {set: {neighbours: [{id: N1}]}, expect: manual}
      - {set: {neighbours: []}, expect: not_applicable}

  17.27/monitored:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [screen], 'neighbours[0].monitored': true}, expect: pass}
      - {set: {'neighbours[0].protection': [screen], 'neighbours[0].monitored': false}, expect: fail}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}

  17.27/utilities:
    examples:
      - {set: {pipelines: [{safeguards: [screen], monitored: true}]}, expect: pass}
      - {set: {pipelines: [{safeguards: [screen], monitored: false}]}, expect: fail}
      - {set: {pipelines: [{safeguards: []}]}, expect: not_applicable}

  17.27/observation:
    base: *compensated
    examples:
      - {set: {structure.design_methods: [calculation, observation]}, expect: pass}
      - {set: {structure.design_methods: [calculation]}, expect: fail}
      - {set: {neighbours: []}, expect: not_applicable}

  17.27/effective:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [screen]}, expect: manual}
      - {set: {'neighbours[0].protection': []}, expect: not_applicable}
