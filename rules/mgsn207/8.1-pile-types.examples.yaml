examples_of:
  8.1/shells:
    base: {foundations: [{type: piled_raft, piles: {type: shell}}, {type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  8.2/range:
    base:
      foundations:
        - {type: piles,
           piles: {type: driven, shape: square, spliced: false, column: false, diameter: 0.3, length: 12}}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.length': 12.1}, expect: warn}
      - {set: {'foundations[0].piles.length': 14, 'foundations[0].piles.spliced': true}, expect: pass}
      - {set: {'foundations[0].piles.length': 13.9, 'foundations[0].piles.spliced': true}, expect: warn}
      - {set: {'foundations[0].piles.shape': round}, expect: warn}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.diameter': 0.4}, expect: pass}
      - set:
          {'foundations[0].piles.type': shell, 'foundations[0].piles.shape': null,
           'foundations[0].piles.spliced': true, 'foundations[0].piles.diameter': 0.8,
           'foundations[0].piles.length': 40}
        expect: pass
      - {set: {'foundations[0].piles.diameter': 0.2, 'foundations[0].piles.length': 8}, expect: warn}
      - set:
          {'foundations[0].piles.diameter': 0.2, 'foundations[0].piles.length': 8,
           'foundations[0].piles.column': true}
        expect: pass
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.column': true}, expect: warn}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}

  8.3/length:
    base: {foundations: [{type: piles, piles: {type: driven, spliced: false, length: 12}}]}
    examples:
      - {expect: pass, limit: 12 m}
      - {set: {'foundations[0].piles.length': 14}, expect: fail}
      - {set: {'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 15}, expect: pass}
      - {set: {'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 15.1}, expect: manual}
      - set:
          {'foundations[0].depth': 3, 'foundations[0].piles.tip_depth': 15.1, 'foundations[0].piles.length': 12.1}
        expect: fail
      - {set: {'foundations[0].piles.tip_depth': 15.1}, expect: pass}
      - {set: {'foundations[0].piles.length': 12.1, 'foundations[0].piles.type': shell}, expect: fail}
      - {set: {'foundations[0].piles.length': 9, 'foundations[0].piles.type': jacked}, expect: pass}
      - {set: {'foundations[0].piles.length': 13, 'foundations[0].piles.type': screw}, expect: fail}
      - {set: {'foundations[0].piles.length': 14, 'foundations[0].piles.spliced': true}, expect: not_applicable}
      - {set: {'foundations[0].piles.length': 14, 'foundations[0].piles.type': bored}, expect: not_applicable}

  8.3/splices:
    base:
      soils: [{id: sand, type: sand_fine, special: []}, {id: soft, type: peat}]
      boreholes:
        - {layers: [{soil: sand, bottom: 0.5}, {soil: soft, bottom: 5}, {soil: sand, bottom: 30}]}
        - {layers: [{soil: sand, bottom: 30}]}
      foundations: [{type: piles, piles: {type: driven, spliced: true, splice_depths: [8, 16]}}]
    examples:
      - {expect: pass, why: 8 − 5 = 3 m}
      - {set: {'foundations[0].piles.splice_depths': [7.9, 16], 'foundations[0].piles.type': screw}, expect: fail}
      - {set: {'foundations[0].piles.splice_depths': [2], 'foundations[0].piles.type': shell}, expect: pass}
      - set:
          {'foundations[0].piles.splice_depths': [2.1], 'foundations[0].piles.type': jacked, 'soils[1].type': mud}
        expect: fail
      - {set: {'foundations[0].piles.splice_depths': [6], 'soils[1].type': loam, 'soils[1].special': [organic]},
         expect: fail}
      - {set: {'soils[1].type': loam, 'soils[1].special': []}, expect: not_applicable}
      - {set: {'boreholes[0].layers': [{soil: soft, bottom: 5}, {soil: sand, bottom: 30}]}, expect: not_applicable}
      - {set: {'boreholes[0].layers[2].soil': soft}, expect: manual}
      - {set: {'foundations[0].piles.splice_depths': []}, expect: manual}
      - {set: {'foundations[0].piles.spliced': false}, expect: not_applicable}
      - {set: {boreholes: []}, expect: missing}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149}, expect: fail, actual: 2 m, why: 8 − (5 + 1)}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.4}, expect: pass, actual: 3.4 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 155}, expect: not_applicable, why: the peat is cut away}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'boreholes[0].layers': [{soil: soft, bottom: 5},
         {soil: sand, bottom: 30}]}, expect: fail, why: fill buries the peat}

  8.4/blade:
    base: {foundations: [{type: piles, piles: {type: screw, blade_diameter: 0.4}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.blade_diameter': 60 cm}, expect: pass}
      - {set: {'foundations[0].piles.blade_diameter': 0.8}, expect: pass}
      - {set: {'foundations[0].piles.blade_diameter': 1}, expect: pass}
      - {set: {'foundations[0].piles.blade_diameter': 0.5}, expect: fail}
      - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}

  8.4/shaft:
    base: {foundations: [{type: piles, piles: {type: screw, blade_diameter: 0.7, diameter: 0.2}}]}
    examples:
      - {expect: pass, why: 0.7 / 3.5 = 0.2}
      - {set: {'foundations[0].piles.diameter': 0.199}, expect: warn}
      - {set: {'foundations[0].piles.diameter': 0.28}, expect: pass, why: 0.7 / 2.5 = 0.28}
      - {set: {'foundations[0].piles.diameter': 0.281}, expect: warn}
      - {set: {'foundations[0].piles.type': spiral}, expect: not_applicable}

  8.5/diameter:
    base: &spiral {foundations: [{type: piles, piles: {type: spiral, diameter: 0.3, length: 12, winding_width: 12 mm, winding_pitch: 0.15}}]}
    examples:
      - {set: {'foundations[0].piles.diameter': 0.1}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.099}, expect: fail}
      - {set: {'foundations[0].piles.diameter': 0.6}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.61}, expect: fail}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}

  8.5/length:
    base: *spiral
    examples:
      - {expect: pass, limit: 12 m}
      - {set: {'foundations[0].piles.length': 12.1}, expect: fail}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}

  8.5/winding_width:
    base: *spiral
    examples:
      - {expect: pass, why: 0.04 × 300 = 12 mm}
      - {set: {'foundations[0].piles.winding_width': 11.9 mm}, expect: fail}
      - {set: {'foundations[0].piles.winding_width': 18 mm}, expect: pass, why: 0.06 × 300 = 18 mm}
      - {set: {'foundations[0].piles.winding_width': 18.1 mm}, expect: fail}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}

  8.5/winding_pitch:
    base: *spiral
    examples:
      - {expect: pass, why: 0.5 × 0.3 = 0.15 m}
      - {set: {'foundations[0].piles.winding_pitch': 0.149}, expect: fail}
      - {set: {'foundations[0].piles.winding_pitch': 0.3}, expect: pass}
      - {set: {'foundations[0].piles.winding_pitch': 0.301}, expect: fail}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}

  8.5/winding:
    base: {foundations: [{type: piles, piles: {type: spiral}}, {type: raft}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].piles.type': screw}, expect: not_applicable}

  8.6/side:
    base: {foundations: [{type: piles, piles: {type: jacked, shape: square, diameter: 0.2}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.25}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.3}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.35}, expect: fail}
      - {set: {'foundations[0].piles.shape': round}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  8.6/diameter:
    base: {foundations: [{type: piles, piles: {type: jacked, shape: round, diameter: 0.15}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.149}, expect: fail}
      - {set: {'foundations[0].piles.diameter': 0.325}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.326}, expect: fail}
      - {set: {'foundations[0].piles.shape': square}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  8.8/concrete:
    base: &bored {foundations: [{type: piles, piles: {type: bored, concrete_class: B15, concrete_kind: heavy, concreting: dry, diameter: 1, length: 30}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.concrete_class': В25}, expect: pass}
      - {set: {'foundations[0].piles.concrete_class': B12.5}, expect: fail}
      - {set: {'foundations[0].piles.concrete_class': B10}, expect: fail}
      - {set: {'foundations[0].piles.concrete_class': B7.5}, expect: fail}
      - {set: {'foundations[0].piles.concrete_class': B5}, expect: fail}
      - {set: {'foundations[0].piles.concrete_class': B3.5}, expect: fail}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}

  8.8/heavy_concrete:
    base: *bored
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.concrete_kind': lightweight}, expect: fail}
      - {set: {'foundations[0].piles.type': injected}, expect: not_applicable}

  8.8/range:
    base: *bored
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.length': 30.1}, expect: warn}
      - {set: {'foundations[0].piles.diameter': 0.6, 'foundations[0].piles.base_diameter': 1.6}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.6}, expect: warn}
      - {set: {'foundations[0].piles.concreting': slurry}, expect: warn}
      - {set: {'foundations[0].piles.type': injected}, expect: not_applicable}

  8.9/diameter:
    base: &injected {foundations: [{type: piles, piles: {type: injected, diameter: 0.15, length: 40}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.149}, expect: fail}
      - {set: {'foundations[0].piles.diameter': 0.25}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.251}, expect: fail}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}

  8.9/length:
    base: *injected
    examples:
      - {expect: pass, limit: 40 m}
      - {set: {'foundations[0].piles.length': 40.1}, expect: fail}
      - {set: {'foundations[0].piles.type': bored}, expect: not_applicable}

  8.10/option:
    base: {foundations: [{type: raft}, {type: strip}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].type': piles}, expect: manual}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}

  8.10/piles:
    base: &piled_raft {foundations: [{type: piled_raft, width: 30, piles: {type: bored, length: 15, diameter: 1.2, spacing: 6, cap_joint: rigid}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.diameter': 1.21}, expect: fail}
      - {set: {'foundations[0].piles.diameter': 0.8}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 0.79}, expect: fail}
      - set:
          {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
           'foundations[0].piles.diameter': 0.3}
        expect: pass
      - set:
          {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': square,
           'foundations[0].piles.diameter': 0.29}
        expect: fail
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.shape': round}, expect: fail}
      - {set: {'foundations[0].piles.type': jacked, 'foundations[0].piles.shape': square}, expect: fail}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  8.10/joint:
    base: *piled_raft
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.cap_joint': slipping}, expect: fail}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  8.10/length:
    base: *piled_raft
    examples:
      - {expect: pass, why: 0.5 × 30 = 15 m}
      - {set: {'foundations[0].piles.length': 14}, expect: fail, limit: 15 m}
      - {set: {'foundations[0].piles.length': 30}, expect: pass}
      - {set: {'foundations[0].piles.length': 30.1}, expect: fail, limit: 30 m}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  8.10/spacing:
    base: *piled_raft
    examples:
      - {expect: pass, why: 5 × 1.2 = 6 m}
      - {set: {'foundations[0].piles.spacing': 3.6}, expect: fail, limit: 6 m}
      - {set: {'foundations[0].piles.spacing': 5.9}, expect: fail}
      - {set: {'foundations[0].piles.spacing': 8.4}, expect: pass, why: 7 × 1.2 = 8.4 m}
      - {set: {'foundations[0].piles.spacing': 8.5}, expect: fail}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  8.10/layout:
    base: {foundations: [{type: piled_raft}, {type: strip}]}
    examples:
      - {expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
