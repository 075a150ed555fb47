examples_of:
  13.1/described:
    base: {structure: {underground_storeys: 2}, excavations: [{id: E1}], foundations: [{id: F1}]}
    examples:
      - {expect: not_applicable}
      - {set: {excavations: []}, expect: manual}
      - {set: {foundations: []}, expect: manual}
      - {set: {foundations: [], structure.underground_storeys: 1}, expect: not_applicable}

  13.2/codes:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {structure.underground_storeys: 2, structure.kind: mined}, expect: not_applicable}
      - {set: {structure.underground_storeys: 2, tunnel.method: conventional}, expect: manual}
      - {set: {structure.underground_storeys: 2, structure.kind: building, tunnel.method: other}, expect: manual}

  13.3/effects:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.4/states:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.5/type:
    base:
      structure: {underground_storeys: 2}
      foundations: [{id: F1, type: raft, construction: cast_in_place}]
      improvements: []
    examples:
      - {expect: pass}
      - {set: {'foundations[0].type': piles}, expect: pass}
      - {set: {'foundations[0].type': piled_raft}, expect: pass}
      - {set: {'foundations[0].type': strip}, expect: warn}
      - {set: {'foundations[0].construction': precast}, expect: warn}
      - {set: {'foundations[0].type': strip, improvements: [{foundations: [F1]}]}, expect: pass}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.5/comparison:
    base: {structure: {underground_storeys: 2}}
    examples:
      - {set: {documents: [feasibility_study]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.5/grounds:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.6/weak_soil:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.7/rebound:
    base:
      structure: {underground_storeys: 2}
      excavations: [{id: E1, depth: 10, support: anchors, intermediate_supports: true}]
      soils: [{id: a, type: clay, creeps: true}, {id: b, type: sand_fine}]
      boreholes: [{layers: [{bottom: 5, soil: b}, {bottom: 10.1, soil: a}, {bottom: 30, soil: b}]}]
    examples:
      - {set: {documents: [base_rebound]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {'soils[0].creeps': false}, expect: not_applicable}
      - {set: {'soils[0].creeps': null}, expect: missing}
      - {set: {'excavations[0].depth': 10.1}, expect: not_applicable}
      - {set: {'excavations[0].depth': 30, documents: []}, expect: manual}
      - {set: {'soils[0].creeps': false, 'excavations[0].support': top_down, documents: []}, expect: fail}
      - set:
          'soils[0].creeps': false
          'excavations[0].support': top_down
          'excavations[0].intermediate_supports': false
        expect: not_applicable
      - {set: {boreholes: []}, expect: missing}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.1, documents: []}, expect: not_applicable,
         why: the clay ends at 10 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, documents: [], 'excavations[0].depth': 11},
         expect: fail}

  13.7/uneven:
    base: {structure: {underground_storeys: 2}, documents: [base_rebound]}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {documents: []}, expect: not_applicable}

  13.8/interaction:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.9/stiffness:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.10/horizontal:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.11/joints:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.12/stages:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.13/supports:
    base: {structure: {underground_storeys: 2}, excavations: [{support: top_down}, {support: struts}]}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}

  13.14/from_surface:
    base:
      structure: {underground_storeys: 2}
      foundations: [{type: piles, piles: {installed_from: pit}}]
      excavations: [{support: struts}, {support: anchors}]
    examples:
      - {expect: fail}
      - {set: {'foundations[0].piles.installed_from': surface}, expect: pass}
      - {set: {'excavations[0].support': top_down}, expect: fail}
      - {set: {'excavations[0].support': anchors}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.14/access:
    base: {structure: {underground_storeys: 2}, foundations: [{type: piles}, {type: raft}]}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  13.15/capacity:
    base: {structure: {underground_storeys: 2}, foundations: [{type: piles}, {type: raft}]}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  13.16/water:
    base: {structure: {underground_storeys: 2}, site: {aquifers: [{id: W1}]}}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {site.aquifers: []}, expect: not_applicable}

  13.17/waterproofing:
    examples:
      - {set: {structure.underground_storeys: 2}, expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.18/blinding:
    base:
      structure: {underground_storeys: 2}
      foundations: [{type: piled_raft, construction: cast_in_place, piles: {heads_in_cap: false}}]
    examples:
      - {set: {'foundations[0].blinding_thickness': 200}, expect: pass}
      - {set: {'foundations[0].blinding_thickness': 199}, expect: fail}
      - {set: {'foundations[0].piles.heads_in_cap': true}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.18/layers:
    base:
      structure: {underground_storeys: 2}
      foundations: [{type: piled_raft, construction: cast_in_place, piles: {heads_in_cap: false}}]
    examples:
      - {set: {'foundations[0].underlay': [waterproofing, protective_screed]}, expect: pass}
      - {set: {'foundations[0].underlay': [protective_screed]}, expect: fail}
      - {set: {'foundations[0].underlay': [waterproofing]}, expect: fail}
      - {set: {'foundations[0].construction': masonry}, expect: fail}
      - {set: {'foundations[0].piles.heads_in_cap': true}, expect: not_applicable}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}

  13.19/vibration:
    base: {structure: {underground_storeys: 2}, site: {near_metro: true}}
    examples:
      - {expect: manual}
      - {set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {set: {site.near_metro: false}, expect: not_applicable}
