examples_of:
  5.1/tip_depth:
    base:
      foundations: [{id: F, depth: 4, piles: {length: 10, tip_depth: 14.5}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 14.6}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 12.5}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 12.4}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 10, 'foundations[0].piles.installed_from': surface}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 8.4, 'foundations[0].depth': null}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 6, 'foundations[0].depth': 0, 'foundations[0].piles.column': true},
         expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 6, 'foundations[0].depth': 0, 'foundations[0].cap_support': none},
         expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 14.51}, expect: manual}

  5.1/tip_soil:
    base:
      <<: &ground
        soils:
          - {id: sand, type: sand_medium, density: medium, modulus: 30}
          - {id: loam, type: loam, consistency: stiff, modulus: 15}
          - {id: lime, type: limestone}
          - {id: rock, type: rock}
        boreholes:
          - {id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: loam, bottom: 20}, {soil: lime, bottom: 30},
                                         {soil: rock, bottom: 40}]}
          - {id: B2, depth: 40, layers: [{soil: sand, bottom: 12}, {soil: loam, bottom: 21}, {soil: lime, bottom: 31},
                                         {soil: rock, bottom: 40}]}
      foundations: [{id: F, piles: {tip_soil: loam, tip_depth: 9.6}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 9.5}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': null, 'foundations[0].depth': 2, 'foundations[0].piles.length': 5},
         expect: manual}
      - {set: {'foundations[0].depth': 2, 'foundations[0].piles.length': 7}, expect: manual,
         why: 'the piles are too short to reach the stated tips'}
      - {set: {'foundations[0].depth': 2, 'foundations[0].piles.length': 7.1}, expect: pass}
      - {set: {'foundations[0].piles.tip_soil': sand, 'soils[1].consistency': soft,
         'foundations[0].piles.tip_depth': 9.1}, expect: manual}
      - {set: {'foundations[0].piles.tip_soil': sand, 'soils[1].consistency': soft,
         'foundations[0].piles.tip_depth': 9}, expect: pass}
      - {set: {'foundations[0].piles.tip_soil': lime, boreholes: null, site.karst.roof_depth: 11.7}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 9.52}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 21.48}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 21.5}, expect: manual}
      - {set: {'foundations[0].piles.tip_soil': lime, boreholes: [{depth: 5, layers: [{soil: sand, bottom: 5}]}],
         site.karst.roof_depth: 11.6}, expect: pass, why: 'the log is too short to tell'}

  5.1/bearing:
    base:
      <<: *ground
      foundations: [{id: F, piles: {type: bored, bearing: end, tip_soil: lime, tip_depth: 20.6}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 20.5}, expect: manual, why: 'B2 has rock from 21 m'}
      - {set: {'foundations[0].piles.tip_soil': null, 'foundations[0].piles.tip_depth': 8}, expect: manual}
      - {set: {'foundations[0].piles.tip_soil': sand, boreholes: null}, expect: manual}
      - {set: {'foundations[0].piles.tip_soil': loam, 'foundations[0].piles.tip_depth': 15, 'soils[1].modulus': 50},
         expect: manual}
      - {set: {'foundations[0].piles.tip_soil': loam, 'foundations[0].piles.tip_depth': 15, 'soils[1].modulus': 50,
         'foundations[0].piles.type': driven}, expect: pass}
      - {set: {'foundations[0].piles.tip_soil': loam, 'foundations[0].piles.tip_depth': 15, 'soils[1].modulus': 49,
         'foundations[0].piles.type': driven}, expect: manual}
      - {set: {'foundations[0].piles.tip_soil': loam, 'foundations[0].piles.tip_depth': 15, 'soils[1].modulus': null,
         'soils[1].consistency': hard, 'foundations[0].piles.type': jacked}, expect: pass}
      - {set: {'foundations[0].piles.bearing': friction}, expect: not_applicable}
      - {set: {'soils[2].type': dolomite}, expect: pass}
      - {set: {'soils[2].type': chalk}, expect: pass}
      - {set: {'soils[2].type': marl}, expect: pass}
      - {set: {'soils[2].type': gypsum}, expect: pass}
      - {set: {'soils[2].type': anhydrite}, expect: pass}
      - {set: {'soils[2].type': rock_salt}, expect: pass}
      - {set: {'soils[2].type': rock}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 20.52}, expect: pass}
      - {set: {'soils[1]': {id: loam, type: gravel}, 'foundations[0].piles': {type: shell, bearing: end,
         tip_soil: loam, tip_depth: 15}}, expect: pass}
      - {set: {soils: [{id: lime, type: limestone}, {id: soft, type: clay, consistency: soft}], boreholes: [{id: B,
         depth: 40, layers: [{soil: lime, bottom: 22}, {soil: soft, bottom: 40}]}]}, expect: manual}
      - {set: {soils: [{id: lime, type: limestone}, {id: soft, type: clay, consistency: soft}], boreholes: [{id: B,
         depth: 40, layers: [{soil: lime, bottom: 22.2}, {soil: soft, bottom: 40}]}]}, expect: pass}

  5.1/through_karst:
    base:
      <<: *ground
      site: {karst: {roof_depth: 20}}
      foundations: [{id: F, piles: {through_karst: true, tip_soil: rock, tip_depth: 30.8}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 30.7}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 26, site.karst.sound_rock_depth: 26}, expect: pass}
      - {set: {'foundations[0].piles.tip_depth': 25, site.karst.sound_rock_depth: 26, boreholes: null}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 20, boreholes: null}, expect: manual}
      - {set: {'foundations[0].piles.through_karst': false, 'foundations[0].piles.tip_depth': 31.2}, expect: pass}
      - {set: {'foundations[0].piles.through_karst': false, 'foundations[0].piles.tip_depth': 31.3}, expect: manual}
      - {set: {'foundations[0].piles.tip_depth': 30.79}, expect: manual}

  5.1/embedment:
    base:
      <<: *ground
      foundations: [{id: F, piles: {tip_soil: loam, tip_depth: 14, embedment: 2.2}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.embedment': 2.3}, expect: manual}
      - {set: {'foundations[0].piles.through_karst': true, 'foundations[0].piles.tip_soil': rock,
         'foundations[0].piles.tip_depth': 33}, expect: pass}
      - {set: {'foundations[0].piles.through_karst': true, 'foundations[0].piles.tip_soil': lime,
         'foundations[0].piles.tip_depth': 27, site.karst.sound_rock_depth: 26}, expect: manual}
      - {set: {'soils[3].type': dolomite, foundations: [{piles: {tip_soil: rock, tip_depth: 32, embedment: 11.2}}]},
         expect: pass}
      - {set: {'soils[3].type': dolomite, foundations: [{piles: {tip_soil: rock, tip_depth: 32, embedment: 11.3}}]},
         expect: manual}
      - {set: {'foundations[0].piles.embedment': 2.21}, expect: manual}

  5.2/count:
    base:
      foundations: [{id: F, piles: {count: 4, layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 2}, {x: 3, y: 2}]}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.count': 5}, expect: manual}
      - {set: {'foundations[0].piles.count': 3}, expect: manual}
      - {set: {'foundations[0].piles.layout': null}, expect: not_applicable}

  5.2/spacing:
    base:
      foundations: [{id: F, piles: {spacing: 2.6, layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 2}, {x: 3, y: 2}]}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.spacing': 2.7}, expect: manual}
      - {set: {'foundations[0].piles.spacing': 1.8}, expect: pass}
      - {set: {'foundations[0].piles.spacing': 1.7}, expect: manual}
      - {set: {'foundations[0].piles': {spacing: 1.8, layout: [{x: 0, y: 0}, {x: 2, y: 0}, {x: 7, y: 0}]}},
         expect: pass}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 2, y: 0}]}, expect: pass}

  5.2/plan:
    base:
      foundations: [{id: F, width: 2, length: 3, piles: {layout: [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 2}, {x: 3,
         y: 2}]}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].width': 1.9}, expect: manual}
      - {set: {'foundations[0].length': 2.9}, expect: manual}
      - {set: {'foundations[0].shape': round}, expect: manual}
      - {set: {'foundations[0].width': 2, 'foundations[0].length': 20, 'foundations[0].piles.layout': [{x: 0, y: 0},
         {x: 12, y: 0}, {x: 12, y: 10}]}, expect: pass}
      - {set: {'foundations[0].width': 2, 'foundations[0].length': 20, 'foundations[0].piles.layout': [{x: 0, y: 0},
         {x: 12, y: 0}, {x: 12, y: 10.1}]}, expect: manual}
      - {set: {'foundations[0].width': 2, 'foundations[0].length': 19.9, 'foundations[0].piles.layout': [{x: 0, y: 0},
         {x: 12, y: 0}, {x: 12, y: 6}]}, expect: manual}
      - {set: {'foundations[0].width': 2.1, 'foundations[0].length': 40, 'foundations[0].piles.layout': [{x: 0, y: 0},
         {x: 12, y: 0}, {x: 12, y: 6}]}, expect: manual}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 2, y: 0}]}, expect: pass}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}]}, expect: not_applicable}
      - {set: {foundations: [{piles: {layout: [{x: 0, y: 0}, {x: 1, y: 0}, {x: 60, y: 0}]}}]}, expect: pass}
      - {set: {foundations: [{piles: {layout: [{x: 0, y: 0}, {x: 1, y: 0}, {x: 61, y: 0}]}}]}, expect: manual}
      - {set: {foundations: [{cap_support: column, piles: {layout: [{x: 0, y: 0}, {x: 0, y: 1}, {x: 0, y: 31}]}}]},
         expect: manual}
      - {set: {foundations: [{cap_support: column, width: 300, length: 300, piles: {layout: [{x: 0, y: 0}, {x: 120,
         y: 0}]}}]}, expect: manual}
      - {set: {foundations: [{cap_support: column, piles: {diameter: 0.3, layout: [{x: 0, y: 0}, {x: 6, y: 0}, {x: 0,
         y: 6}, {x: 6, y: 6}]}}]}, expect: pass}
      - {set: {foundations: [{cap_support: column, piles: {diameter: 0.3, layout: [{x: 0, y: 0}, {x: 6.1, y: 0}, {x: 0,
         y: 6.1}, {x: 6.1, y: 6.1}]}}]}, expect: manual}

  5.2/grid:
    base:
      foundations: [{id: F, width: 8, length: 18, piles: {count: 65, spacing: 2, short_side_count: 5, diameter: 0.6}}]
    examples:
      - {expect: pass, why: '1.3 × 5 × 10'}
      - {set: {'foundations[0].piles.count': 66, 'foundations[0].piles.short_side_count': null}, expect: manual}
      - {set: {'foundations[0].piles.short_side_count': 4}, expect: manual}
      - {set: {'foundations[0].piles.short_side_count': 6}, expect: pass}
      - {set: {'foundations[0].piles.short_side_count': 7}, expect: manual}
      - {set: {'foundations[0].piles.diameter': 2.9}, expect: manual}
      - {set: {'foundations[0].piles.count': 1}, expect: not_applicable}
      - {set: {'foundations[0].piles.count': 2}, expect: pass}
      - {set: {'foundations[0].piles.short_side_count': 4, 'foundations[0].piles.count': 53}, expect: manual,
         why: '1.3 × 4 × 10 = 52'}
      - {set: {'foundations[0].piles.diameter': 2.8}, expect: pass}

  5.3/pile_load:
    base:
      foundations: [{id: F, type: piles, load: 4600, piles: {count: 4, load: 1000, layout: [{x: 0, y: 0}, {x: 3, y: 0},
         {x: 0, y: 2}, {x: 3, y: 2}]}}]
    examples:
      - {expect: pass, why: '1150 / 1.15'}
      - {set: {'foundations[0].piles.load': 999}, expect: manual}
      - {set: {'foundations[0].moment_x': 460, 'foundations[0].moment_y': -690, 'foundations[0].piles.load': 1200},
         expect: pass, why: '(1150 + 460 / 4 + 690 / 6) / 1.15'}
      - {set: {'foundations[0].moment_x': 460, 'foundations[0].moment_y': -690, 'foundations[0].piles.load': 1199},
         expect: manual}
      - {set: {'foundations[0].piles.layout': null, 'foundations[0].width': 4, 'foundations[0].length': 5,
         'foundations[0].moment_x': 920, 'foundations[0].piles.load': 1100}, expect: pass,
         why: '(1150 + 920 / 2 / 4) / 1.15'}
      - {set: {'foundations[0].piles.layout': null, 'foundations[0].width': 4, 'foundations[0].length': 5,
         'foundations[0].moment_x': 920, 'foundations[0].piles.load': 1099}, expect: manual}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].raft_load_share': 30 %,
         'foundations[0].piles.load': 700}, expect: pass}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].raft_load_share': 30 %,
         'foundations[0].piles.load': 699}, expect: manual}
      - {set: {'foundations[0].load': null, 'foundations[0].pressure': 231, 'foundations[0].width': 4,
         'foundations[0].length': 5}, expect: manual}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].piles.load': 199}, expect: manual, limit: 200 kN,
         why: '1150 × 0.2 / 1.15'}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].raft_load_share': 50 %,
         'foundations[0].moment_x': 460}, expect: pass, limit: 550 kN, why: '(1150 + 460 / 4) × 0.5 / 1.15'}
      - {set: {'foundations[0].piles': {count: 2, load: 2000}, 'foundations[0].width': 4, 'foundations[0].length': 5,
         'foundations[0].moment_x': 920}, expect: pass, limit: 2000 kN, why: 'Two piles: the moment is left out'}
      - {set: {'foundations[0].piles': {count: 3, load: 2000}, 'foundations[0].width': 4, 'foundations[0].length': 5,
         'foundations[0].moment_x': 4600}, expect: pass, limit: 2000 kN, why: '(4600 + 4600 / 2) / 3 / 1.15'}
      - {set: {'foundations[0].piles.layout': null, 'foundations[0].width': 4, 'foundations[0].moment_x': 920},
         expect: pass}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].cap_support': none}, expect: pass, limit: 1000 kN}

  5.3/total_load:
    base:
      foundations: [{id: F, type: piles, load: 1000, piles: {count: 4, load: 1000}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].load': 999}, expect: manual}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}

  5.3/storeys:
    base:
      structure: {storeys: 10, width: 20, length: 20}
      foundations: [{id: F, type: piles, width: 21, length: 21, piles: {count: 40, load: 600}}]
    examples:
      - {expect: pass, limit: 600 kN, why: 10 × 6 × 400 / 40}
      - {set: {'foundations[0].piles.load': 599}, expect: manual}
      - {set: {'foundations[0].load': 24000}, expect: not_applicable}
      - {set: {'foundations[0].width': 9}, expect: not_applicable, why: 189 m2 is under half of the building}
      - {set: {structure.storeys: 3}, expect: not_applicable}

  5.3/special_load:
    base:
      foundations: [{id: F, type: piles, load: 6000, piles: {count: 4, load: 4000, special_load: 1000}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].load': 6001}, expect: manual}
      - {set: {'foundations[0].piles.load': 4001}, expect: manual}

  5.3/hanging_load:
    base:
      foundations: [{id: F, piles: {type: bored, diameter: 1, length: 10, hanging_load: 103}}]
    examples:
      - {expect: pass, why: '0.7854 × 10 × 13 = 102.1'}
      - {set: {'foundations[0].piles.hanging_load': 102}, expect: manual}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.open_ended': true}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': injected}, expect: pass}
      - {set: {'foundations[0].piles.type': driven}, expect: pass}
      - {set: {'foundations[0].piles.diameter': 2, 'foundations[0].piles.hanging_load': 408}, expect: manual,
         why: '3.1416 × 10 × 13 = 408.4'}
      - {set: {'foundations[0].piles.diameter': 2, 'foundations[0].piles.hanging_load': 409}, expect: pass}
      - {set: {'foundations[0].piles.weight': 206}, expect: pass}
      - {set: {'foundations[0].piles.weight': 208}, expect: manual, limit: 104 kN}

  5.4/allowed_load:
    base:
      foundations: [{id: F, piles: {capacity: 1500, load_tests: [1400, 1600], special_allowed_load: 1500}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 1499, 'foundations[0].piles.load_tests': []}, expect: manual}
      - {set: {'foundations[0].piles.load_tests': [1400, 1598]}, expect: manual}

  5.4/allowed_uplift:
    base:
      foundations: [{id: F, piles: {capacity: 1500, allowed_uplift: 1500}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.capacity': 1499}, expect: manual}

  5.4/reliability_factor:
    base:
      foundations: [{id: F, piles: {reliability_factor: 1.2}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.reliability_factor': 1.19}, expect: manual}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.reliability_factor': 1.24},
         expect: manual}
      - {set: {'foundations[0].piles.capacity_method': cpt, 'foundations[0].piles.reliability_factor': 1.25},
         expect: pass}
      - {set: {'foundations[0].piles.capacity_method': calculation, 'foundations[0].piles.reliability_factor': 1.39},
         expect: manual}
      - {set: {'foundations[0].piles.capacity_method': calculation, 'foundations[0].piles.reliability_factor': 1.4},
         expect: pass}

  5.4/cone_capacity:
    base:
      soils: [{id: L, type: loam}]
      boreholes: [{id: B, depth: 24, layers: [{soil: L, bottom: 24}]}]
      soundings: [{id: T, borehole: B, points: [{depth: 1, qc: 2}, {depth: 3, qc: 2}, {depth: 5, qc: 2}, {depth: 7,
         qc: 2}, {depth: 9, qc: 2}, {depth: 11, qc: 2}, {depth: 13, qc: 2}, {depth: 15, qc: 2}]}]
      foundations: [{id: F, depth: 2, piles: {type: driven, shape: square, diameter: 0.3, length: 10, tip_depth: 12,
         tip_soil: L, capacity_from_cpt: 480}}]
    examples:
      - {expect: pass, why: '(8.3) gives about 380 kN'}
      - {set: {'foundations[0].piles.capacity_from_cpt': 600}, expect: manual}
      - {set: {soundings: null}, expect: not_applicable}

  5.4/splices:
    base:
      foundations: [{id: F, piles: {spliced: true, splice_depths: [10], tip_depth: 18}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.spliced': false}, expect: manual}
      - {set: {'foundations[0].piles.splice_depths': [10, 18]}, expect: manual}
      - {set: {'foundations[0].piles.splice_depths': []}, expect: not_applicable}

  5.4/type:
    base:
      foundations: [{id: F, piles: {type: bored, concreting: slurry}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.type': driven}, expect: manual}
      - {set: {'foundations[0].piles.type': driven, 'foundations[0].piles.concreting': dry}, expect: pass}
      - {set: {'foundations[0].piles.blade_diameter': 1}, expect: manual}
      - {set: {'foundations[0].piles.winding_pitch': 0.3}, expect: manual}
      - {set: {'foundations[0].piles.type': screw, 'foundations[0].piles.blade_diameter': 1}, expect: pass}
      - {set: {'foundations[0].piles': {type: spiral, winding_pitch: 0.2}}, expect: pass}
      - {set: {'foundations[0].piles': {type: jacked, concreting: temporary_casing}}, expect: manual}
      - {set: {'foundations[0].piles': {type: jacked, concreting: hollow_auger}}, expect: manual}

  5.3/concrete:
    base:
      foundations: [{id: F, type: piles, piles: {shape: square, diameter: 0.3, concrete_class: B20, load: 1800}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.load': 1801}, expect: manual}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 1801}, expect: manual}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.load': 1413}, expect: pass}
      - {set: {'foundations[0].piles.shape': round, 'foundations[0].piles.load': 1414}, expect: manual}
      - {set: {'foundations[0].piles.concrete_class': null}, expect: not_applicable}
      - {set: {foundations: [{id: F, piles: {type: injected, shape: square, diameter: 0.2, load: 4001}}]},
         expect: manual, limit: 100 MPa}
      - {set: {foundations: [{piles: {type: driven, shape: square, diameter: 0.3, concrete_class: B40, load: 3239}}]},
         expect: pass, why: '(0.6 × 40 + 12) × 90 = 3240'}
      - {set: {foundations: [{piles: {type: driven, shape: square, diameter: 0.3, concrete_class: B40, load: 3241}}]},
         expect: manual}
      - {set: {foundations: [{piles: {type: bored, concreting: dry, diameter: 0.5, load: 12001}}]}, expect: manual,
         why: '(0.6 × 60 + 12) × 250 = 12000'}
      - {set: {foundations: [{piles: {type: bored, concreting: permanent_casing, diameter: 0.5, load: 12001}}]},
         expect: pass}

  class_strength:
    examples:
      - {inputs: {grade: B3.5}, expect: 3.5 MPa}
      - {inputs: {grade: B25}, expect: 25 MPa}
      - {inputs: {grade: B100}, expect: 100 MPa}

  5.3/concrete_class:
    base:
      structure: {storeys: 6}
      foundations: [{id: F, piles: {type: bored, concrete_class: B15}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.concrete_class': B12.5}, expect: manual}
      - {set: {structure.storeys: 5}, expect: not_applicable}
      - {set: {'foundations[0].piles.type': injected}, expect: not_applicable}

  5.3/block_settlement:
    base:
      soils: [{id: S, type: sand_fine, modulus: 40}]
      boreholes: [{id: B, depth: 50, layers: [{soil: S, bottom: 50}]}]
      foundations: [{id: F, type: piles, width: 16, length: 16, load: 160000, block_settlement: 16, piles: {bearing:
         friction, length: 12, tip_depth: 14}}]
    examples:
      - {expect: pass, why: '0.2 × 160000 / 20² × 8 / 40000'}
      - {set: {'foundations[0].block_settlement': 15.9}, expect: manual}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}
      - {set: {'foundations[0].block_settlement': 8, 'boreholes[0].depth': 18, 'boreholes[0].layers[0].bottom': 18},
         expect: pass}
      - {set: {'foundations[0].width': 36, 'foundations[0].length': 36}, expect: pass, limit: 5 mm,
         why: '0.2 × 160000 / 40² × 10 / 40000'}
      - {set: {boreholes: [{depth: 50, layers: [{soil: S, bottom: 50}]}, {depth: 18, layers: [{soil: S,
         bottom: 18}]}]}, expect: pass, limit: 8 mm}

  5.4/weakest_test:
    base:
      foundations: [{id: F, type: piles, piles: {load_tests: [1000, 2500, 2500]}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].piles.load_tests': [999, 2500, 2500]}, expect: manual}
      - {set: {'foundations[0].piles.load_tests': [1000, 9000]}, expect: not_applicable}

  5.3/raft_share:
    base:
      foundations: [{id: F, type: piled_raft, raft_load_share: 80 %, cap_support: shared, piles: {bearing: friction,
         spacing: 4, diameter: 1}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].raft_load_share': 81 %}, expect: manual}
      - {set: {'foundations[0].raft_load_share': 5 %}, expect: pass}
      - {set: {'foundations[0].raft_load_share': 4.9 %}, expect: manual}
      - {set: {'foundations[0].piles.spacing': 3.9, 'foundations[0].raft_load_share': 50 %}, expect: pass}
      - {set: {'foundations[0].piles.spacing': 3.9, 'foundations[0].raft_load_share': 51 %}, expect: manual}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].raft_load_share': 20 %}, expect: pass}
      - {set: {'foundations[0].piles.bearing': end, 'foundations[0].raft_load_share': 21 %}, expect: manual}
      - {set: {'foundations[0].raft_load_share': null}, expect: pass}
      - {set: {'foundations[0].raft_load_share': null, 'foundations[0].cap_support': none}, expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  5.3/raft_over_sinkhole:
    base:
      structure: {service_life: 50}
      site: {karst: {initial_cavity: 1.5, dissolution_rate: 0.2 cm/year}}
      karst_design: {sinkhole_diameter: 2}
      foundations: [{id: F, type: piled_raft, raft_load_share: 25 %, load: 2400, moment_x: 0, moment_y: 0,
         piles: {bearing: friction, count: 4, cap_joint: slipping, special_load: 600, special_allowed_load: 2000,
         removed_by_sinkhole: 1, load_beside_sinkhole: 750}}]
    examples:
      - {expect: pass, why: '600 × (1 + 0.75 × 1 / 3)'}
      - {set: {'foundations[0].piles.load_beside_sinkhole': 749}, expect: manual}
      - {set: {'foundations[0].piles.removed_by_sinkhole': 4}, expect: manual, limit: 2400 kN,
         why: '600 × (1 + 0.75 × 4)'}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}, {x: 0, y: 4}, {x: 4, y: 4}],
         'foundations[0].piles.load_beside_sinkhole': 900}, expect: pass,
         why: 'With a corner pile lost, the two beside it take 2400 / 2 each; × 0.75'}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}, {x: 0, y: 4}, {x: 4, y: 4}],
         'foundations[0].piles.load_beside_sinkhole': 899}, expect: manual}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}, {x: 0, y: 4}, {x: 4, y: 4}],
         'foundations[0].piles.load_beside_sinkhole': 2000, karst_design.sinkhole_diameter: 5}, expect: manual,
         why: The two piles of one side are lost}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}, {x: 0, y: 4}, {x: 4, y: 4}],
         'foundations[0].moment_x': null, 'foundations[0].piles.load_beside_sinkhole': 749}, expect: manual}
