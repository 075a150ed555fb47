examples_of:
  8.35/distance:
    base:
      {foundations: [{id: F1, type: piles, piles: {type: driven}}, {id: F2, type: raft}],
       neighbours: [{id: N1, distance: 20}], documents: []}
    examples:
      - {expect: pass, limit: 20 m}
      - {set: {'neighbours[0].distance': 19.9}, expect: fail}
      - {set: {'neighbours[0].distance': 15, documents: [trial_driving]}, expect: pass}
      - {set: {documents: null}, expect: pass}
      - {set: {'neighbours[0].distance': null}, expect: missing}
      - {set: {'foundations[0].piles.type': jacked}, expect: not_applicable}

  8.35/trial_results:
    base:
      {foundations: [{id: F1, type: piles, piles: {type: driven}}, {id: F2, type: raft}],
       neighbours: [{id: N1, distance: 19.9}, {id: N2, distance: 45}], documents: [trial_driving]}
    examples:
      - {expect: manual}
      - {set: {'neighbours[0].distance': 20}, expect: not_applicable}
      - {set: {documents: []}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}

  8.35/existing_buildings:
    base:
      {site: {influence_radius: 10}, foundations: [{id: F1, type: piles}, {id: F2, type: raft}],
       neighbours: [{id: N1, distance: 19.9}, {id: N2, distance: 45}]}
    examples:
      - {expect: manual}
      - {set: {'neighbours[0].distance': 20}, expect: not_applicable}
      - {set: {'neighbours[0].distance': 25, site.influence_radius: 30}, expect: manual}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  8.35/vibration_and_heave:
    base:
      {foundations: [{id: F1, type: piles, piles: {type: driven}}, {id: F2, type: raft}], neighbours: [{id: N1}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.type': shell}, expect: manual}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}
      - {set: {neighbours: []}, expect: not_applicable}

  8.35/bore_support:
    base:
      {site: {influence_radius: 30}, foundations: [{id: F1, type: piles, piles: {type: bored, concreting: slurry}}],
       neighbours: [{id: N1, distance: 30}, {id: N2, distance: 45}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.concreting': temporary_casing}, expect: pass}
      - {set: {'foundations[0].piles.concreting': permanent_casing}, expect: pass}
      - {set: {'foundations[0].piles.concreting': dry}, expect: fail}
      - {set: {'foundations[0].piles.concreting': underwater}, expect: fail}
      - {set: {'foundations[0].piles.concreting': hollow_auger}, expect: manual}
      - {set: {'neighbours[0].distance': 31}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  8.35/slurry_level:
    base:
      site:
        influence_radius: 30
        aquifers:
          - {id: W1, level_depth: 4, highest_level_depth: 3}
          - {id: W2, level_depth: 9, highest_level_depth: 8}
      foundations:
        - {id: F1, type: piles, piles: {type: bored, concreting: slurry, tip_depth: 20, slurry_level_depth: 1}}
      neighbours: [{id: N1, distance: 10}, {id: N2, distance: 45}]
    examples:
      - {expect: pass, actual: 2 m}
      - {set: {'foundations[0].piles.slurry_level_depth': 1.1}, expect: manual}
      - {set: {'foundations[0].piles.slurry_level_depth': 2.1}, expect: fail}
      - {set: {site.aquifers: [{level_depth: 1, highest_level_depth: 1, confined: true, roof_depth: 20}]},
         expect: fail}
      - {set: {site.aquifers: [{level_depth: 1, highest_level_depth: 1, confined: true, roof_depth: 21}]},
         expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {'foundations[0].piles.concreting': temporary_casing}, expect: not_applicable}
      - {set: {neighbours: []}, expect: not_applicable}
      - {set: {boreholes: [{elevation: 152, water_depth: 4.5}], site.elevation: 150}, expect: fail, actual: 1.5 m,
         why: 4.5 − 2 − 1}
      - {set: {site.aquifers: [], boreholes: [{elevation: 148, water_depth: 1}], site.elevation: 150}, expect: pass,
         actual: 2 m}
