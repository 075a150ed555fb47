examples_of:
  piles_in_sinkhole:
    examples:
      - {inputs: {D: 1 m, s: 2 m, rows: 9, per_row: 9}, expect: 1}
      - {inputs: {D: 2 m, s: 2 m, rows: 9, per_row: 9}, expect: 2, why: two piles at the ends of a diameter}
      - {inputs: {D: 2.9 m, s: 2 m, rows: 9, per_row: 9}, expect: 4, why: the diagonal of a cell is 2.83 m}
      - {inputs: {D: 6 m, s: 2 m, rows: 1, per_row: 9}, expect: 4, why: 6 / 2 + 1}
      - {inputs: {D: 6 m, s: 2 m, rows: 9, per_row: 1}, expect: 4}
      - {inputs: {D: 20 m, s: 2 m, rows: 2, per_row: 3}, expect: 6, why: the whole group}
      - {inputs: {D: 5 m, s: 2 m, rows: 9, per_row: 9}, expect: 7,
         why: 'with the centre a quarter step from a pile, 3 + 2 + 2'}
      - {inputs: {D: 6.4 m, s: 2 m, rows: 9, per_row: 9}, expect: 12, why: a block of 4 × 4 without its corners}
      - {inputs: {D: 9 m, s: 2 m, rows: 9, per_row: 9}, expect: 21, why: a block of 5 × 5 without its corners}
      - {inputs: {D: 100 m, s: 1 m, rows: 50, per_row: 50}, expect: 2500, why: the diagonal of the group is 69 m}
      - {inputs: {D: 100 m, s: 1 m, rows: 41, per_row: 61}, expect: out_of_range}

  6.2.1/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.3/cast_in_place:
    base:
      foundations: [{id: F1, type: raft, construction: cast_in_place}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].construction': precast}, expect: fail}
      - {set: {'foundations[0].construction': masonry}, expect: fail}
      - {set: {structure.works: reconstruction}, expect: pass}
      - {set: {structure.works: reconstruction, 'foundations[0].construction': masonry}, expect: manual}
      - set:
          {structure.works: reconstruction, 'foundations[0].construction': precast,
           'foundations[0].newly_built': false}
        expect: manual
      - set:
          {structure.works: reconstruction, 'foundations[0].construction': precast,
           'foundations[0].newly_built': true}
        expect: fail

  6.2.3/continuous:
    examples:
      - {set: {foundations: [{type: strip, continuity: continuous}]}, expect: pass}
      - {set: {foundations: [{type: strip, continuity: jointed}]}, expect: pass}
      - {set: {foundations: [{type: strip, continuity: discontinuous}]}, expect: fail}
      - {set: {structure.works: reconstruction, foundations: [{type: strip, continuity: discontinuous}]},
         expect: manual}
      - {set: {structure.works: reconstruction, foundations: [{type: strip, continuity: continuous}]}, expect: pass}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  6.2.3/joints:
    base:
      foundations: [{type: strip, continuity: jointed}, {type: raft}]
    examples:
      - {set: {karst_design.analysis.model: [movement_joints]}, expect: pass}
      - {set: {karst_design.analysis.model: [foundations]}, expect: fail}
      - {set: {'foundations[0].continuity': continuous}, expect: not_applicable}

  6.2.4/joint:
    base:
      foundations: [{id: F1, type: piles, piles: {bearing: friction, cap_joint: rigid, sinkhole_actions: []}}]
    examples:
      - {expect: fail}
      - {set: {'foundations[0].piles.sinkhole_actions': [hanging_weight]}, expect: pass}
      - {set: {'foundations[0].piles.cap_joint': slipping, 'foundations[0].type': piled_raft}, expect: pass}
      - {set: {'foundations[0].piles.cap_joint': held, 'foundations[0].piles.sinkhole_actions': [hanging_weight]},
         expect: fail}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  6.2.4/piles_removed:
    base:
      foundations: [{id: F1, type: piles, piles: {bearing: end, removed_by_sinkhole: 1}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 0}, expect: fail}
      - {set: {'foundations[0].piles.bearing': friction}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  6.2.4/piles_within:
    base:
      soils: [{id: '1', type: rock}, {id: '2', type: limestone}]
      site: {karst: {dissolution_rate: 1 cm/year}}
      karst_design: {sinkhole_diameter: 2.9}
      foundations:
        - id: F1
          type: piles
          width: 10
          length: 22
          piles:
            {bearing: friction, tip_soil: '1', diameter: 0.6, spacing: 2, count: 40, short_side_count: 4,
             removed_by_sinkhole: 4}
    examples:
      - {expect: pass, limit: 4, why: the diagonal of a cell is 2.83 m}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 3}, expect: fail, why: 10 × 22 = 5 × 11 × 2²}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 3, 'foundations[0].width': 10.1}, expect: manual}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 0, 'foundations[0].width': 10.1}, expect: fail}
      - {set: {'foundations[0].width': null}, expect: pass}
      - {set: {'foundations[0].piles.short_side_count': 1}, expect: pass, limit: 2}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].piles.tip_soil': '2'}, expect: pass, limit: 2,
         why: B = 1.5 + 0.01 × 50 = 2 m}
      - {set: {site.karst.initial_cavity: 4.5}, expect: fail, limit: 7,
         why: B = 5 m is wider than the stated sinkhole}
      - given: &above {site: {karst: {roof_depth: 20}}}
        set:
          {'foundations[0].piles.bearing': end, 'foundations[0].piles.through_karst': false,
           'foundations[0].piles.removed_by_sinkhole': 1}
        expect: fail
        limit: 4
        why: the rock under the tips lies over the karst, so the whole sinkhole counts
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].piles.through_karst': true},
         expect: not_applicable}
      - given: *above
        set:
          {'foundations[0].piles.bearing': end, 'foundations[0].piles.through_karst': true,
           'foundations[0].piles.tip_depth': 20}
        expect: pass
        limit: 4
        why: tips at the top of the karstic rock have not passed through it
      - given: *above
        set:
          {'foundations[0].piles.bearing': end, 'foundations[0].piles.through_karst': true,
           'foundations[0].piles.tip_depth': 30}
        expect: not_applicable
      - {set: {'foundations[0].piles.bearing': end}, expect: missing}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  6.2.4/diameter:
    base:
      site: {karst: {initial_cavity: 2, dissolution_rate: 3 cm/year}}
      karst_design: {sinkhole_diameter: 3.5}
      foundations: [{type: piles}, {type: raft}]
    examples:
      - {expect: pass, limit: 3.5 m, why: 2 + 0.03 × 50}
      - {set: {karst_design.sinkhole_diameter: 3.49}, expect: fail}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  6.2.4/reserve:
    base:
      foundations: [{id: F1, type: piles, piles: {load_beside_sinkhole: 1200, special_allowed_load: 1200}}]
    examples:
      - {expect: pass, limit: 1200 kN}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 1201}, expect: fail}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  6.2.4/redistribution:
    base:
      foundations:
        - {id: F1, type: piles,
           piles: {count: 20, removed_by_sinkhole: 4, special_load: 800, load_beside_sinkhole: 1000}}
    examples:
      - {expect: pass, limit: 1000 kN, why: 800 × 20 / 16}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 999}, expect: fail}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 19}, expect: fail, limit: 16000 kN}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 20}, expect: manual}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 21}, expect: manual}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}

  6.2.4/every_position:
    base: &pile_plan
      soils: [{id: '1', type: rock}, {id: '2', type: limestone}]
      site: {karst: {dissolution_rate: 1 cm/year}}
      karst_design: {measures: [structural], sinkhole_diameter: 3}
      foundations:
        - id: F1
          type: piles
          rigid_cap: true
          load: 9000
          moment_x: 0
          moment_y: 0
          piles:
            bearing: friction
            cap_joint: slipping
            hanging_load: 300
            diameter: 0.6
            tip_soil: '1'
            count: 9
            special_allowed_load: 1500
            load_beside_sinkhole: 1500
            layout:
              - {x: 0, y: 0}
              - {x: 0, y: 4}
              - {x: 0, y: 8}
              - {x: 4, y: 0}
              - {x: 4, y: 4}
              - {x: 4, y: 8}
              - {x: 8, y: 0}
              - {x: 8, y: 4}
              - {x: 8, y: 8}
    examples:
      - {expect: pass, actual: 1500 kN, why: 'with a corner pile lost, equilibrium gives its neighbours N / 6'}
      - {set: {'foundations[0].piles.special_allowed_load': 1499}, expect: fail}
      - {set: {'foundations[0].piles.special_load': 1100}, expect: fail, actual: 1650 kN, why: 9900 / 6}
      - {set: {'foundations[0].piles.cap_joint': rigid}, expect: fail, actual: 1650 kN, why: 1500 + 300 / 2}
      - {set: {'foundations[0].moment_x': 2400, 'foundations[0].moment_y': 4800}, expect: fail, actual: 1850 kN,
         why: three equations of equilibrium}
      - {set: {karst_design.sinkhole_diameter: 4}, expect: fail, actual: 2142.857 kN, why: two piles are lost}
      - {set: {site.karst.initial_cavity: 3.5}, expect: fail, actual: 2142.857 kN, why: B = 4 m}
      - set:
          {site.karst.initial_cavity: 3.5, 'foundations[0].piles.bearing': end,
           'foundations[0].piles.through_karst': true}
        expect: pass
        actual: 1500 kN
      - set:
          {karst_design.sinkhole_diameter: 4, 'foundations[0].piles.bearing': end,
           'foundations[0].piles.through_karst': false}
        expect: fail
        actual: 2142.857 kN
        why: the rock under the tips lies over the karst, so two piles are lost
      - set:
          {site.karst.initial_cavity: 3.5, 'foundations[0].piles.bearing': end,
           'foundations[0].piles.tip_soil': '2'}
        expect: fail
        actual: 2142.857 kN
      - set:
          {site.karst: {hazard: dangerous, initial_cavity: 0, dissolution_rate: 0},
           'foundations[0].piles.bearing': end, 'foundations[0].piles.tip_soil': '2'}
        expect: pass
        actual: 1500 kN
      - {set: {karst_design.sinkhole_diameter: 12}, expect: fail, why: every pile is lost}
      - {set: {'foundations[0].moment_y': 12000, 'foundations[0].piles.special_allowed_load': 2500}, expect: manual,
         why: the far corner has 600 − 12000 × 7 / 120 kN}
      - {set: {'foundations[0].moment_y': 12000, 'foundations[0].piles.special_allowed_load': 2000}, expect: fail}
      - {set: {'foundations[0].moment_y': 12000, 'foundations[0].piles.special_allowed_load': 2250}, expect: manual,
         why: the most loaded pile has 1500 + 12000 / 16 kN}
      - set:
          {'foundations[0].moment_y': 8000, 'foundations[0].load': 7000,
           'foundations[0].piles.special_allowed_load': 2500}
        expect: manual
        why: the far corner has no load
      - set:
          {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 1500,
           'foundations[0].piles.special_allowed_load': 2250}
        expect: pass
        why: the far corner has 600 − 0.4 × 1500 kN
      - {set: {'foundations[0].piles.count': 10}, expect: manual}
      - {set: {'foundations[0].piles.layout[1].y': 0}, expect: manual, why: a pile is listed twice}
      - {set: {'foundations[0].piles.layout[8].x': 8000}, expect: manual, why: millimetres}
      - {set: {'foundations[0].piles.layout': null}, expect: not_applicable}
      - {set: {'foundations[0].rigid_cap': false}, expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 12, 'foundations[0].cap_support': shared}, expect: fail,
         why: there is no other foundation to take the load}
      - given: &small_group
          foundations:
            - {type: piles, rigid_cap: true, cap_support: shared, load: 1000, moment_x: 0, moment_y: 0,
               piles: {bearing: friction, cap_joint: slipping, count: 2, special_allowed_load: 900,
                       layout: [{x: 0, y: 0}, {x: 2, y: 0}]}}
            - {type: raft}
        expect: manual
        why: the sinkhole takes both piles
      - {given: *small_group, set: {'foundations[0].cap_support': column}, expect: fail}
      - {set: {'foundations[0].piles.special_load': 900, karst_design.importance_factor: 1}, expect: pass,
         actual: 1350 kN, why: 8100 / 6}
      - {set: {'foundations[0].piles.special_load': 900}, expect: pass, actual: 1485 kN, why: 1.1 × 8100 / 6}
      - {set: {'foundations[0].piles.special_load': 100, karst_design.importance_factor: 1}, expect: pass,
         actual: 1250 kN, why: 9000 / 1.2 / 6}
      - {set: {'foundations[0].piles.special_load': 100, karst_design.importance_factor: 1,
         'foundations[0].load_factor': 1.5}, expect: pass, actual: 1250 kN}
      - {set: {'foundations[0].piles.special_load': 100, 'foundations[0].load_factor': 1}, expect: pass,
         actual: 1500 kN}
      - {set: {'foundations[0].rigid_cap': false, 'foundations[0].piles.special_allowed_load': 1499}, expect: manual}
      - {set: {'foundations[0].rigid_cap': false, 'foundations[0].moment_x': null}, expect: not_applicable}
      - {set: {'foundations[0].piles.special_load': 900, karst_design.importance_factor: 1.05}, expect: pass,
         actual: 1417.5 kN, why: 1.05 × 8100 / 6}
      - {set: {'foundations[0].piles.special_load': 100, karst_design.importance_factor: 0.8}, expect: pass,
         actual: 1250 kN, why: a factor below one takes nothing off}
      - {set: {'foundations[0].rigid_cap': false, 'foundations[0].piles.special_allowed_load': 1499,
         'foundations[0].piles.hanging_load': null}, expect: manual, why: a pile that slips out hangs on nothing}
      - {set: {'foundations[0].moment_y': 8000, 'foundations[0].load': 7001,
         'foundations[0].piles.special_allowed_load': 2500}, expect: pass, why: the far corner is just in compression}

  6.2.4/uplift:
    base: *pile_plan
    examples:
      - {set: {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 2000}, expect: missing}
      - set:
          {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 2000,
           'foundations[0].piles.allowed_uplift': 200}
        expect: pass
        why: 0.4 × 2000 − 600
      - set:
          {'foundations[0].piles.cap_joint': held, 'foundations[0].piles.hanging_load': 2000,
           'foundations[0].piles.allowed_uplift': 199}
        expect: fail
      - {set: {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 1500},
         expect: not_applicable}
      - {set: {'foundations[0].moment_y': 12000}, expect: not_applicable}

  6.2.4/positions_not_searched:
    base: *pile_plan
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].piles.layout': null}, expect: manual}
      - {set: {'foundations[0].rigid_cap': false}, expect: manual}
      - {set: {'foundations[0].type': piled_raft}, expect: manual}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  6.2.4/outside:
    base:
      foundations: [{type: piles}, {type: raft}]
    examples:
      - {set: {karst_design.sinkhole_positions: [outside]}, expect: pass}
      - {set: {karst_design.sinkhole_positions: [corner]}, expect: warn}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  6.2.4/judgement:
    examples:
      - {set: {foundations: [{type: piles}, {type: raft}]}, expect: manual}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  6.2.5/embedment:
    base:
      foundations: [{id: F1, type: piles, piles: {through_karst: true, embedment: 2}}]
    examples:
      - {expect: pass, limit: 2 m}
      - {set: {'foundations[0].piles.embedment': 1.99}, expect: warn}
      - set:
          {'foundations[0].piles': {through_karst: false, tip_depth: 31, embedment: 1},
           site.karst.sound_rock_depth: 30}
        expect: warn
      - {set: {'foundations[0].piles': {through_karst: false, tip_depth: 30}, site.karst.sound_rock_depth: 30},
         expect: not_applicable}
      - {set: {'foundations[0].piles.through_karst': false}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - set:
          {'foundations[0].piles': {through_karst: false, length: 27, embedment: 1}, 'foundations[0].depth': 4,
           site.karst.sound_rock_depth: 30}
        expect: warn
        why: the tips are at 4 + 27 m
      - set: {'foundations[0].piles': {through_karst: false, length: 31, embedment: 1}, site.karst.sound_rock_depth: 30}
        expect: warn
        why: the length alone reaches the rock, however shallow the cap is
      - {set: {'foundations[0].piles': {through_karst: false}, 'foundations[0].depth': 4,
         site.karst.sound_rock_depth: 30}, expect: not_applicable,
         why: nothing denies that the piles end above the rock}

  6.2.5/negative_friction:
    examples:
      - {set: {foundations: [{type: piles, piles: {sinkhole_actions: [negative_friction]}}]}, expect: pass}
      - {set: {foundations: [{type: piles, piles: {sinkhole_actions: [bending]}}]}, expect: fail}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  6.2.5/bending:
    base:
      site: {karst: {rock: carbonate}}
      foundations: [{id: F1, type: piles, piles: {sinkhole_actions: [bending]}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.sinkhole_actions': [negative_friction]}, expect: fail}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - given: &relabelled
          site: {karst: {rock: sulfate}}
          soils: [{id: clay, type: clay}, {id: rock, type: limestone}]
          boreholes: [{id: B1, depth: 30, layers: [{soil: clay, bottom: 24}, {soil: rock, bottom: 30}]}]
        set: {'foundations[0].piles.sinkhole_actions': [negative_friction]}
        expect: fail
      - {given: *relabelled, set: {'soils[1].type': gypsum}, expect: not_applicable}
      - {given: *relabelled, set: {'soils[1].type': anhydrite}, expect: not_applicable}
      - {given: *relabelled, set: {'soils[1].type': rock_salt}, expect: not_applicable}
      - given: *relabelled
        set:
          soils: [{id: clay, type: clay}, {id: rock, type: limestone}, {id: gypsum, type: gypsum}]
          site.elevation: 150
          'boreholes[0].elevation': 152
          'boreholes[0].layers': [{soil: gypsum, bottom: 2}, {soil: clay, bottom: 24}, {soil: rock, bottom: 30}]
        expect: pass
        why: the gypsum is cut away to its very foot

  6.2.6/isolated:
    examples:
      - {set: {structure.consequence_class: KS-3, foundations: [{type: isolated}]}, expect: fail}
      - {set: {structure.consequence_class: KS-3, foundations: [{type: raft}]}, expect: pass}
      - {set: {foundations: [{type: isolated}]}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-3, foundations: [{type: piles, cap_support: column}]}, expect: fail}
      - {set: {structure.consequence_class: KS-3, foundations: [{type: piles, cap_support: shared}]}, expect: pass}

  6.2.6/analysis:
    base:
      foundations: [{type: isolated}, {type: raft}]
      documents: []
    examples:
      - {expect: fail}
      - {set: {structure.consequence_class: KS-1}, expect: fail}
      - {set: {documents: [isolated_footing_analysis]}, expect: pass}
      - {set: {structure.consequence_class: KS-3}, expect: not_applicable}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {foundations: [{type: piles, cap_support: column}]}, expect: fail}

  6.2.6/judgement:
    base:
      foundations: [{type: isolated}, {type: raft}]
    examples:
      - {expect: manual}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  6.2.6/pile_caps:
    base:
      foundations: [{type: piles}, {type: raft}]
    examples:
      - {expect: manual}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}

  6.2.7/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}
      - {set: {karst_design.measures: [structural], structure.kind: facility}, expect: not_applicable}

  6.2.8/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical], structure.works: reconstruction}, expect: manual}
      - {set: {karst_design.measures: [geotechnical], documents: [karst_stability]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.8/no_analysis:
    examples:
      - {set: {karst_design.measures: [water_protection]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.2.9/software:
    base:
      karst_design: {measures: [structural], analysis: {method: numerical, certified_software: true}}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.method: analytical}, expect: fail}
      - {set: {karst_design.analysis.certified_software: false, structure.consequence_class: KS-3}, expect: fail}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical], karst_design.analysis: null}, expect: not_applicable}

  6.2.9/interaction:
    base:
      karst_design: {measures: [structural], analysis: {model: [ground, foundations, superstructure]}}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.model: [ground, foundations]}, expect: fail}
      - {set: {karst_design.analysis.model: [ground, superstructure]}, expect: fail}
      - {set: {karst_design.analysis.model: [foundations, superstructure], structure.consequence_class: KS-3},
         expect: fail}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical], karst_design.analysis: null}, expect: not_applicable}

  6.2.10/diameter:
    base:
      karst_design: {measures: [structural], sinkhole_diameter: 6, analysis: {diameter: 6}}
    examples:
      - {expect: pass, limit: 6 m}
      - {set: {karst_design.analysis.diameter: 5.99}, expect: fail}
      - {set: {karst_design.analysis.diameter: 5.99, karst_design.measures: [geotechnical]}, expect: fail}
      - {set: {karst_design.measures: [geotechnical], karst_design.analysis: null}, expect: not_applicable}

  6.2.10/stiffness:
    base:
      karst_design: {measures: [structural], analysis: {deformation: sinkhole, remaining_stiffness: 0 %}}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.remaining_stiffness: 1 %}, expect: fail}
      - {set: {karst_design.analysis.deformation: subsidence, karst_design.analysis.remaining_stiffness: 99 %},
         expect: pass}
      - given: &trough {karst_design: {method: screen, analysis: {deformation: subsidence, remaining_stiffness: 99 %}}}
        expect: manual
      - {given: *trough, set: {karst_design.method: other}, expect: pass}
      - {given: *trough, set: {karst_design.method: numerical, karst_design.model.outcome: subsidence},
         expect: pass}
      - {given: *trough, set: {karst_design.method: numerical, karst_design.model.outcome: sinkhole},
         expect: manual}
      - {given: *trough, set: {karst_design.analysis.remaining_stiffness: 0 %}, expect: pass}
      - {given: *trough, set: {karst_design.analysis.remaining_stiffness: 100 %}, expect: fail}
      - {set: {karst_design.analysis.deformation: subsidence, karst_design.analysis.remaining_stiffness: 100 %},
         expect: fail}
      - {set: {karst_design.measures: [geotechnical], karst_design.analysis: null}, expect: not_applicable}
      - {given: *trough, set: {karst_design.analysis.remaining_stiffness: 1 %}, expect: manual}

  6.2.10/trough:
    examples:
      - {set: {karst_design.measures: [structural], karst_design.analysis.deformation: subsidence}, expect: manual}
      - {set: {karst_design.measures: [structural], karst_design.analysis.deformation: sinkhole},
         expect: not_applicable}

  6.2.11/positions:
    base:
      structure: {supports: [columns, walls]}
      karst_design: {measures: [structural]}
    examples:
      - set:
          karst_design.sinkhole_positions: [column, wall_intersection, corner, long_side_middle, short_side_middle]
        expect: pass
      - {set: {karst_design.sinkhole_positions: [wall_intersection, corner, long_side_middle, short_side_middle]},
         expect: fail}
      - {set: {karst_design.sinkhole_positions: [column, corner, long_side_middle, short_side_middle]},
         expect: fail}
      - {set: {karst_design.sinkhole_positions: [column, wall_intersection, long_side_middle, short_side_middle]},
         expect: fail}
      - {set: {karst_design.sinkhole_positions: [column, wall_intersection, corner, short_side_middle]},
         expect: fail}
      - {set: {karst_design.sinkhole_positions: [column, wall_intersection, corner, long_side_middle]},
         expect: fail}
      - set:
          {karst_design.sinkhole_positions: [wall_intersection, corner, long_side_middle, short_side_middle],
           structure.supports: [walls]}
        expect: pass
      - set:
          {karst_design.sinkhole_positions: [column, corner, long_side_middle, short_side_middle],
           structure.supports: [columns]}
        expect: pass
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.11/worst_position:
    base: *pile_plan
    examples:
      - {expect: pass, limit: 1500 kN}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 1499}, expect: warn}
      - {set: {karst_design.sinkhole_diameter: 12}, expect: not_applicable}

  6.2.11/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.12/secondary_model:
    base:
      karst_design:
        {measures: [structural], sinkhole_diameter: 6,
         analysis: {deformation: sinkhole, diameter: 6, remaining_stiffness: 0 %}}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.diameter: 5.99}, expect: fail}
      - {set: {karst_design.analysis.remaining_stiffness: 1 %}, expect: fail}
      - {set: {karst_design.analysis.deformation: subsidence, karst_design.analysis.remaining_stiffness: 99 %},
         expect: pass}
      - {set: {karst_design.analysis.deformation: subsidence, karst_design.analysis.remaining_stiffness: 100 %},
         expect: fail}
      - {set: {karst_design.measures: [geotechnical], karst_design.analysis: null}, expect: not_applicable}

  6.2.13/analysis:
    examples:
      - {set: {karst_design.measures: [structural], documents: [progressive_collapse]}, expect: pass}
      - {set: {karst_design.measures: [structural], documents: [calculations]}, expect: fail}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.13/cap_supported:
    base: *pile_plan
    examples:
      - {expect: pass}
      - {set: {karst_design.sinkhole_diameter: 10}, expect: fail, why: only one row is left}
      - {set: {'foundations[0].moment_y': 12000, 'foundations[0].piles.allowed_uplift': 200}, expect: manual,
         why: a pile that can slip out takes no pull}
      - set:
          {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 2000,
           'foundations[0].piles.allowed_uplift': 200}
        expect: pass
      - set:
          {'foundations[0].piles.cap_joint': rigid, 'foundations[0].piles.hanging_load': 2000,
           'foundations[0].piles.allowed_uplift': 199}
        expect: manual
      - {set: {'foundations[0].rigid_cap': false}, expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 12, 'foundations[0].cap_support': shared}, expect: fail,
         why: there is no other foundation to take the load}
      - {given: *small_group, expect: manual}
      - {given: *small_group, set: {'foundations[0].cap_support': column}, expect: fail}

  6.2.13/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.1/raft:
    base:
      karst_design: {measures: [structural]}
      structure: {underground_storeys: 0, frame: unreinforced_masonry}
      foundations: [{id: F1, type: raft, construction: cast_in_place}]
    examples:
      - {expect: pass}
      - {given: &precast {foundations: [{id: F1, type: strip, construction: precast}]}, expect: fail}
      - {given: *precast, set: {structure.frame: reinforced_masonry}, expect: not_applicable}
      - {given: *precast, set: {structure.underground_storeys: 1}, expect: not_applicable}
      - {given: *precast, set: {structure.works: reconstruction}, expect: not_applicable}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {'foundations[0].construction': null}, expect: not_applicable}
      - {set: {foundations: []}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}
      - {set: {structure.frame: hinged, foundations: [{type: isolated, construction: precast}]}, expect: fail}
      - {set: {foundations: [{type: raft, construction: cast_in_place}, {type: strip, construction: precast}]},
         expect: not_applicable, why: a raft under a part of the structure is for the reviewer}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+isolated_footing_analysis], in: [6.2.6/analysis]}
      foundations[].piles.sinkhole_actions: {to: [+hanging_weight], in: [6.2.4/joint]}
      karst_design.analysis.model: {to: [+movement_joints], in: [6.2.3/joints]}
      karst_design.sinkhole_positions: {to: [+outside], in: [6.2.4/outside]}
  - why: *declared
    changes:
      documents: {to: [+progressive_collapse], in: [6.2.13/analysis]}
      foundations[].piles.sinkhole_actions: {to: [+negative_friction], in: [6.2.5/negative_friction]}
      karst_design.analysis.model: {to: [+foundations, +ground, +superstructure], in: [6.2.9/interaction]}
      karst_design.sinkhole_positions:
        to: [+column, +corner, +long_side_middle, +short_side_middle, +wall_intersection]
        in: [6.2.11/positions]
  - why: >-
      A common cap is what the clause asks for. The question 6.2.6/pile_caps goes to the reviewer whatever is stated.
    changes:
      foundations[].cap_support: {to: [none, null, shared], in: [6.2.6/isolated, 6.2.6/analysis]}
  - why: &mended >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      foundations[].construction: {to: [cast_in_place], in: [6.2.3/cast_in_place]}
      foundations[].continuity: {to: [continuous], in: [6.2.3/continuous, 6.2.3/joints]}
      foundations[].piles.cap_joint: {to: [rigid, slipping], in: [6.2.4/joint]}
      karst_design.analysis.certified_software: {to: [true], in: [6.2.9/software]}
      karst_design.analysis.method: {to: [numerical], in: [6.2.9/software]}
  - why: *mended
    changes:
      foundations[].piles.cap_joint: {to: [slipping], in: [6.2.4/every_position, 6.2.4/uplift]}
  - why: >-
      The machine has nothing left to decide by, and the question 6.2.4/positions_not_searched goes to the reviewer.
    changes:
      foundations[].piles.layout:
        to: [null]
        in: [6.2.4/every_position, 6.2.4/uplift, 6.2.11/worst_position, 6.2.13/cap_supported]
      foundations[].rigid_cap: {to: [false], in: [6.2.11/worst_position]}
  - why: *declared
    changes:
      foundations[].piles.sinkhole_actions: {to: [+bending], in: [6.2.5/bending]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      foundations[].piles.special_load: {to: [null], in: [6.2.4/every_position]}
      foundations[].piles.tip_depth: {to: [null], in: [6.2.5/embedment]}
      site.karst.sound_rock_depth: {to: [null], in: [6.2.5/embedment]}
  - why: &cross_checked >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].piles.through_karst: {to: [false], in: [6.2.5/embedment]}
      foundations[].type:
        to: [raft]
        in: [6.2.3/continuous, 6.2.3/joints, 6.2.4/diameter, 6.2.4/outside, 6.2.6/isolated, 6.2.6/analysis]
      structure.consequence_class: {to: [KS-1], in: [6.2.9/software, 6.2.9/interaction]}
      structure.supports: {to: [-columns, -walls], in: [6.2.11/positions]}
  - why: A more soluble rock is another site. Where the boreholes meet only carbonate, the rule goes by them.
    changes:
      site.karst.rock: {to: [salt, sulfate], in: [6.2.5/bending]}
  - why: >-
      A raft that shares the load is another design, and no cross-check denies it. The search takes no help from the
      ground, so the question 6.2.4/positions_not_searched goes to the reviewer.
    changes:
      foundations[].type: {to: [piled_raft], in: [6.2.4/every_position, 6.2.13/cap_supported]}
  - why: >-
      The machine has nothing left to decide by, and the question 6.2.8/no_analysis goes to the reviewer.
    changes:
      karst_design.analysis: {to: [null], in: [6.2.10/diameter]}
      karst_design.analysis.diameter: {to: [null], in: [6.2.10/diameter]}
  - why: >-
      The code allows a trough in place of a sinkhole. 6.2.10 holds it against the method, and asks the reviewer.
    changes:
      karst_design.analysis.deformation: {to: [subsidence], in: [6.2.12/secondary_model]}
  - why: >-
      With no measured cavity the code itself takes 1.5 m, and the result lists that as assumed.
    changes:
      site.karst.initial_cavity: {to: [null], in: [6.2.4/piles_within, 6.2.4/diameter, 6.2.4/every_position]}
  - why: With no depth of the tips, and nothing to work it out from, only the flag says where the piles end.
    changes:
      foundations[].depth: {to: [null], in: [6.2.5/embedment]}
      foundations[].piles.length: {to: [null], in: [6.2.5/embedment]}
  - why: The logs are the survey's own facts. With no carbonate in them, or with gypsum too, the stated rock decides.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [6.2.5/bending]}
      soils[].type:
        to: [anhydrite, clay, fill, gravel, gypsum, loam, mud, peat, rock, sand_coarse, sand_fine, sand_gravelly,
             sand_medium, sand_silty, sandy_loam, topsoil]
        in: [6.2.5/bending]
  - why: >-
      The data then no longer decide the clause, so its question goes to the reviewer. Nothing is passed.
    changes:
      foundations[].construction: {to: [cast_in_place], in: [6.2.1/raft]}
      foundations[].type: {to: [raft], in: [6.2.1/raft]}
      structure.frame:
        to: [cast_in_place, chimney, large_panels, null, other, rc_frame, rc_frame_tied, reinforced_masonry,
             rigid_tower, steel_frame, steel_frame_tied]
        in: [6.2.1/raft]
      structure.underground_storeys: {to: [null], in: [6.2.1/raft]}
