examples_of:
  stay_tension:
    examples:
      - {inputs: {P: 1000, L: 24, sag: 5}, expect: 1300 kN, why: each half slopes 5 in 13}

  5.13/depth:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]}, site: {karst: {sound_rock_depth: 20}},
       foundations: [{type: piles, column_load: 400 tf, piles: {bearing: end}}]}
    examples:
      - {expect: pass}
      - {set: {site.karst.sound_rock_depth: 20.1, 'foundations[0].type': piled_raft}, expect: warn}
      - {set: {'foundations[0].column_load': 401 tf}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': friction}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  5.13/tips:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]}, site: {karst: {sound_rock_depth: 20}},
       foundations: [{type: piles, piles: {bearing: end, tip_depth: 20}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 19.9}, expect: warn}
      - {set: {site.karst.sound_rock_depth: 20.1}, expect: not_applicable}

  5.13/bored:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]},
       foundations: [{type: piles, piles: {bearing: end, type: bored}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.type': injected}, expect: pass}
      - {set: {'foundations[0].piles.type': driven}, expect: warn}
      - {set: {'foundations[0].piles.bearing': friction}, expect: not_applicable}

  5.13/rockfall:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}}
    examples:
      - {set: {foundations: [{type: piles, piles: {bearing: end}}, {type: raft}]}, expect: manual}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  5.14/load:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]},
       foundations: [{type: piles, piles: {bearing: friction}}]}
    examples:
      - {set: {'foundations[0].column_load': 100 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 101 tf}, expect: manual}
      - {set: {'foundations[0].column_load': 150 tf}, expect: manual}
      - {set: {'foundations[0].column_load': 151 tf}, expect: warn}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  5.14/depth:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]},
       foundations: [{type: piles, piles: {bearing: friction}}]}
    examples:
      - {set: {site.karst.sound_rock_depth: 20.1}, expect: pass}
      - {set: {site.karst.sound_rock_depth: 20}, expect: warn}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}

  5.14/lost_piles:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]},
       foundations: [{type: piles, piles: {bearing: friction}}]}
    examples:
      - {set: {'foundations[0].piles.removed_by_sinkhole': 1}, expect: pass}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 0}, expect: fail}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - given: &grid
          karst_design: {sinkhole_diameter: 5}
          foundations:
            - {type: piles, piles: {bearing: friction, count: 25, short_side_count: 5, spacing: 3, removed_by_sinkhole: 4}}
        expect: pass
        shown: {within: 4}
        why: the diagonal of a cell is 4.24 m
      - {given: *grid, set: {'foundations[0].piles.removed_by_sinkhole': 3}, expect: manual}
      - {given: *grid, set: {'foundations[0].piles.short_side_count': null}, expect: pass, shown: {within: 2},
         why: the piles may stand in one row}
      - given: *grid
        set:
          'foundations[0].piles':
            {bearing: friction, removed_by_sinkhole: 3, layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 3}, {x: 3, y: 3}]}
        expect: manual
      - given: *grid
        set: {'foundations[0].piles': {bearing: friction, removed_by_sinkhole: 1, layout: [{x: 0, y: 0}, {x: 3, y: 0}]}}
        expect: manual
        why: the sinkhole takes both piles
      - given: *grid
        set:
          'foundations[0].piles':
            {bearing: friction, removed_by_sinkhole: 2,
             layout: [{x: 0, y: 0}, {x: 4.5, y: 0}, {x: 9, y: 0}, {x: 10, y: 0}]}
        expect: pass
        shown: {within: 2}
        why: any three of the piles span over 5 m
      - given: *grid
        set:
          'foundations[0].piles':
            bearing: friction
            removed_by_sinkhole: 3
            layout:
              [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 3}, {x: 3, y: 3},
               {x: 30, y: 0}, {x: 33, y: 0}, {x: 30, y: 3}, {x: 33, y: 3}]
        expect: manual
        why: the sinkhole takes a whole group of four
      - {given: *grid, set: {'foundations[0].piles': {bearing: friction, removed_by_sinkhole: 1,
         layout: [{x: 0, y: 0}]}},
         expect: pass, shown: {within: 1}}
      - {given: *grid, set: {karst_design.sinkhole_diameter: null}, expect: pass, shown: {within: 1}}
      - {given: *grid, set: {'foundations[0].piles.count': null}, expect: pass, shown: {within: 1}}

  5.14/cap:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}}
    examples:
      - {set: {foundations: [{type: piles, piles: {bearing: friction}}, {type: raft}]}, expect: manual}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  5.15/choice:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]}, site: {karst: {sound_rock_depth: 21}},
       foundations: [{type: piles, column_load: 401 tf, piles: {bearing: end}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.bearing': friction}, expect: warn}
      - {set: {'foundations[0].column_load': 400 tf}, expect: not_applicable}
      - {set: {site.karst.sound_rock_depth: 20}, expect: not_applicable}

  5.15/tips:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]}, site: {karst: {sound_rock_depth: 45}},
       foundations: [{type: piles, piles: {bearing: end, tip_depth: 45}}]}
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 44.9}, expect: warn}
      - {set: {site.karst.sound_rock_depth: 20}, expect: not_applicable}

  5.16/diameter:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}, foundations: [{type: strip}]}
    examples:
      - {set: {karst_design.sinkhole_diameter: 20}, expect: pass}
      - {set: {karst_design.sinkhole_diameter: 20.1, 'foundations[0].type': raft}, expect: warn}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  5.16/load:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}, foundations: [{type: strip}]}
    examples:
      - {set: {'foundations[0].column_load': 400 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 401 tf}, expect: warn}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  5.17/load:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural], frame_measures: [cable_stays]},
       foundations: [{type: isolated}]}
    examples:
      - {set: {'foundations[0].column_load': 200 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 201 tf}, expect: warn}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {karst_design.frame_measures: [column_bracing]}, expect: not_applicable}
      - {set: {karst_design.measures: []}, expect: not_applicable}

  5.17/ground:
    base: {structure: {use: industrial}, foundations: [{type: isolated, stay: {span: 24}}, {type: strip}]}
    examples:
      - {set: {site.aggressive_ground: false}, expect: pass}
      - {set: {site.aggressive_ground: true}, expect: fail}
      - {set: {foundations: [{type: strip}]}, expect: not_applicable}

  5.17/tension:
    base:
      structure: {use: industrial}
      foundations:
        - {type: isolated, column_load: 900, stay: {span: 24, sag: 5, footing_weight: 100, capacity: 1300}}
    examples:
      - {expect: pass, actual: 1300 kN, why: 1000 / 2 × 13 / 5}
      - {set: {'foundations[0].stay.capacity': 1299}, expect: fail}
      - {set: {structure.use: civil}, expect: not_applicable}

  5.18/load:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural], frame_measures: [column_bracing]},
       foundations: [{type: isolated}]}
    examples:
      - {set: {'foundations[0].column_load': 100 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 125 tf}, expect: manual}
      - {set: {'foundations[0].column_load': 151 tf}, expect: warn}
      - {set: {karst_design.frame_measures: []}, expect: not_applicable}

  5.19/bearings:
    examples:
      - {set: {structure.use: industrial, karst_design.measures: [structural]}, expect: manual}
      - {expect: not_applicable}

  5.21/weight:
    examples:
      - {set: {structure.use: industrial, karst_design.measures: [structural]}, expect: manual}
      - {expect: not_applicable}

  5.22/halls:
    examples:
      - {set: {structure.use: industrial, karst_design.measures: [structural]}, expect: manual}
      - {expect: not_applicable}

  5.23/technological:
    base: {structure: {use: industrial}}
    examples:
      - {set: {karst_design.measures: [technological]}, expect: pass}
      - {set: {karst_design.measures: [operational]}, expect: fail}
      - {set: {structure.use: civil}, expect: not_applicable}

  5.23/operational:
    base: {structure: {use: industrial}}
    examples:
      - {set: {karst_design.measures: [operational]}, expect: pass}
      - {set: {karst_design.measures: [technological]}, expect: fail}
      - {set: {structure.use: civil}, expect: not_applicable}

  5.23/content:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

honest_changes:
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      foundations[].piles.type: {to: [bored, injected], in: [5.13/bored]}
  - why: >-
      Another design, to which this requirement does not apply. The checks of that design apply instead.
    changes:
      karst_design.frame_measures: {to: [[]], in: [5.18/load]}
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      karst_design.measures: {to: [+operational], in: [5.23/operational]}
  - why: *declared
    changes:
      karst_design.measures: {to: [+technological], in: [5.23/technological]}
  - why: >-
      A design with no structural protection is outside these clauses. Table 2 (5.01) decides whether it may do without.
    changes:
      karst_design.measures:
        to: [[]]
        in: [5.13/depth, 5.13/tips, 5.13/bored, 5.14/load, 5.14/depth, 5.14/lost_piles, 5.15/choice, 5.15/tips,
             5.16/diameter, 5.16/load]
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      site.aggressive_ground: {to: [false], in: [5.17/ground]}
