examples_of:
  4.1/pressure:
    base:
      foundations: [{id: F, type: raft, width: 10, length: 20, load: 52000, pressure: 200}]
    examples:
      - {expect: pass, why: '52000 / 200 / 1.3 = 200'}
      - {set: {'foundations[0].pressure': 199}, expect: manual}
      - {set: {'foundations[0].pressure': 372}, expect: pass, why: '1.2 × 260 + 60'}
      - {set: {'foundations[0].pressure': 373}, expect: manual}
      - {set: {'foundations[0].pressure': 373, 'foundations[0].shape': other}, expect: pass}
      - {set: {'foundations[0].shape': round, 'foundations[0].pressure': 509}, expect: manual,
         why: '52000 / 78.54 / 1.3 = 509.3'}
      - {set: {'foundations[0].shape': round, 'foundations[0].pressure': 510}, expect: pass}
      - {set: {'foundations[0].load': null}, expect: not_applicable}
      - {set: {'foundations[0].type': isolated, 'foundations[0].depth': 6, 'foundations[0].pressure': 432},
         expect: pass}
      - {set: {'foundations[0].type': strip, 'foundations[0].depth': 6, 'foundations[0].pressure': 432}, expect: pass}
      - {set: {'foundations[0].type': isolated, 'foundations[0].depth': 6, 'foundations[0].pressure': 433},
         expect: manual}
      - {set: {'foundations[0].type': raft, 'foundations[0].depth': 6, 'foundations[0].pressure': 373}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].depth': 1, 'foundations[0].pressure': 372}, expect: pass}
      - {set: {'foundations[0].type': strip, 'foundations[0].depth': 1, 'foundations[0].pressure': 373}, expect: manual}

  4.1/storeys:
    base:
      structure: {use: residential, storeys: 10, underground_storeys: 1}
      foundations: [{id: F, type: raft, width: 10, length: 20, pressure: 60}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 59}, expect: manual}
      - {set: {'foundations[0].pressure': 480}, expect: pass, why: '11 × 30 + 150'}
      - {set: {'foundations[0].pressure': 481}, expect: manual}
      - {set: {'foundations[0].pressure': 540, structure.underground_storeys: null}, expect: pass}
      - {set: {'foundations[0].pressure': 541, structure.underground_storeys: null}, expect: manual}
      - {set: {'foundations[0].pressure': 2000, structure.use: industrial}, expect: pass}
      - {set: {'foundations[0].pressure': 30, structure.width: 10, structure.length: 10}, expect: pass,
         why: 'the raft is twice the building'}
      - {set: {'foundations[0].pressure': 29, structure.width: 10, structure.length: 10}, expect: manual}
      - {set: {'foundations[0].pressure': 960, structure.width: 20, structure.length: 20}, expect: pass}
      - {set: {'foundations[0].pressure': null, 'foundations[0].load': 11000}, expect: manual}
      - {set: {'foundations[0].pressure': 23, structure.storeys: 4}, expect: manual}
      - {set: {'foundations[0].pressure': 10, structure.storeys: 3}, expect: pass}
      - {set: {'foundations[0].type': piles, 'foundations[0].pressure': 59, structure.width: 10, structure.length: 20},
         expect: manual}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}
      - {set: {structure.width: 10, structure.length: 30, foundations: [{type: raft, width: 10, length: 20,
         pressure: 40}, {type: piles, width: 3, length: 10, pressure: 120}]}, expect: pass}
      - {set: {structure.width: 10, structure.length: 30, foundations: [{type: raft, width: 10, length: 20,
         pressure: 40}, {type: raft, width: 3, length: 10, pressure: 120}]}, expect: pass}
      - {set: {structure.width: 10, structure.length: 30, foundations: [{type: raft, width: 10, length: 20,
         pressure: 40}, {type: piled_raft, width: 3, length: 10, pressure: 120}]}, expect: pass}
      - {set: {structure.width: 10, structure.length: 30, foundations: [{type: raft, width: 10, length: 20,
         pressure: 40}, {type: piles, width: 3, length: 10, pressure: 119}]}, expect: manual}
      - {set: {structure.width: 10, structure.length: 30, foundations: [{type: raft, width: 10, length: 20,
         pressure: 40}, {type: piles, width: 2.9, length: 10, pressure: 120}]}, expect: manual}
      - {set: {'foundations[0].type': piled_raft, 'foundations[0].pressure': 59}, expect: manual}
      - {set: {'foundations[0].type': piles, 'foundations[0].pressure': 59, structure.width: 20,
         structure.length: 20}, expect: manual}
      - {set: {'foundations[0].type': piles, structure.width: 20.1, structure.length: 20}, expect: not_applicable}
      - {set: {structure.width: 20, structure.length: 20}, expect: pass}
      - {set: {'foundations[0].pressure': 480, structure.width: 10, structure.length: 10}, expect: pass}
      - {set: {structure: {kind: building, use: civil, height: 68}, structure.storeys: null, foundations: [{id: F,
         type: raft, pressure: 59}]}, expect: manual, limit: 60 kPa}
      - {set: {'foundations[0].thickness': 1, 'foundations[0].pressure': 84}, expect: pass, why: '10 × 6 + 24'}
      - {set: {'foundations[0].thickness': 1, 'foundations[0].pressure': 83}, expect: manual}

  4.1/walls:
    base:
      structure: {storeys: 4}
      foundations: [{id: A, type: strip, width: 1, pressure: 40}, {id: B, type: strip, width: 1, pressure: 20}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 39}, expect: manual}
      - {set: {structure.storeys: 3}, expect: not_applicable}
      - {set: {'foundations[0].type': isolated}, expect: not_applicable}

  4.1/soil_limit:
    base:
      soils: [{id: S, type: sand_medium}]
      foundations: [{id: F, type: raft, soil: S, pressure: 1200}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].pressure': 1201}, expect: manual}
      - {set: {'foundations[0].pressure': 600, 'soils[0].density': loose}, expect: pass}
      - {set: {'foundations[0].pressure': 601, 'soils[0].density': loose}, expect: manual}
      - {set: {'foundations[0].type': strip, 'soils[0].type': fill}, expect: manual}
      - {set: {'foundations[0].type': isolated, 'soils[0].type': loam, 'soils[0].consistency': soft}, expect: manual}
      - {set: {'soils[0].type': loam, 'soils[0].liquidity_index': 0.51}, expect: manual}
      - {set: {'soils[0].type': loam, 'soils[0].liquidity_index': 0.5}, expect: pass}
      - {set: {'foundations[0].pressure': 300, 'soils[0].type': peat}, expect: pass}
      - {set: {'foundations[0].pressure': 301, 'soils[0].type': peat}, expect: manual}
      - {set: {'soils[0].type': rock}, expect: not_applicable}
      - {set: {improvements: [{id: I, soil: S, foundations: [F]}]}, expect: not_applicable}
      - {set: {'soils[0].type': loam, 'soils[0].consistency': very_soft}, expect: manual}
      - {set: {'soils[0].type': loam, 'soils[0].consistency': liquid}, expect: manual}
      - {set: {improvements: [{soil: S, foundations: []}]}, expect: pass}
      - {set: {improvements: [{soil: S}]}, expect: not_applicable}

  4.2/soil:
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
      foundations: [{id: F, type: raft, soil: loam, depth: 9.6}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].depth': 9.5}, expect: manual}
      - {set: {'foundations[0].depth': 21.4}, expect: pass}
      - {set: {'foundations[0].depth': 21.5}, expect: manual}
      - {set: {'foundations[0].depth': 8, site.elevation: 100, 'boreholes[0].elevation': 102}, expect: pass}
      - {set: {'foundations[0].depth': 45}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].depth': 9.52}, expect: pass}
      - {set: {'foundations[0].depth': 21.48}, expect: pass}
      - {set: {'foundations[0].depth': 0}, expect: manual}
      - {set: {'foundations[0].depth': 40}, expect: not_applicable}
      - {set: {boreholes: [{depth: 20, layers: [{soil: loam, bottom: 20}]}]}, expect: pass}

  4.2/weak_soil:
    base:
      <<: *ground
      foundations: [{id: F, type: raft, soil: sand, depth: 9.1}]
    examples:
      - {expect: pass, why: 'the loam has half the modulus'}
      - {set: {'soils[1].modulus': 14.9}, expect: manual}
      - {set: {'soils[1].consistency': soft}, expect: manual}
      - {set: {'soils[1].consistency': soft, 'foundations[0].depth': 9}, expect: pass}
      - {set: {'foundations[0].soil': lime, 'foundations[0].depth': 20.8}, expect: manual, why: 'loam in B2'}
      - {set: {'foundations[0].soil': lime, 'foundations[0].depth': 20.9}, expect: pass}
      - {set: {'soils[1].consistency': soft, improvements: [{id: I, soil: loam, foundations: [F]}]}, expect: pass}
      - {set: {'soils[1].consistency': soft, foundations: [{id: F, type: raft, soil: sand, depth: 9.1}, {id: G,
         type: strip, soil: loam, depth: 13}]}, expect: pass}
      - {set: {foundations: [{type: isolated, soil: lime, depth: 20}, {type: isolated, soil: lime, depth: 21}]},
         expect: pass, why: 'the rock is at 20 m in B1 and at 21 m in B2'}
      - {set: {foundations: [{type: strip, soil: lime, depth: 20}, {type: strip, soil: lime, depth: 21}]}, expect: pass}
      - {set: {foundations: [{type: raft, soil: lime, depth: 20}, {type: raft, soil: lime, depth: 21}]}, expect: manual}
      - {set: {foundations: [{type: strip, soil: lime, depth: 19.5}, {type: strip, soil: lime, depth: 21}]},
         expect: manual, why: the first stands on loam in both}
      - {set: {foundations: [{type: strip, soil: lime, depth: 20}, {type: strip, soil: lime, depth: 20.5}]},
         expect: manual}
      - {set: {'soils[1].consistency': soft, foundations: [{type: strip, soil: sand, depth: 9.1}, {type: strip,
         soil: sand, depth: 9.5}]}, expect: manual, why: the weak soil is under the bearing layer}
      - {set: {'soils[1].consistency': soft, 'soils[1].modulus': 30}, expect: pass}
      - {set: {'soils[1].consistency': soft, 'soils[1].modulus': 29}, expect: manual}
      - {set: {'soils[1].type': peat, 'soils[1].modulus': 30}, expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'soils[1].consistency': soft, 'soils[1].modulus': null, 'soils[0].density': loose}, expect: pass,
         why: 'both are weak'}
      - {set: {'foundations[0].soil': lime, 'foundations[0].depth': 29.5, 'soils[2].modulus': 9000,
         'soils[3].modulus': 1000}, expect: pass, why: 'rock is rock'}
      - {set: {'soils[1].consistency': soft, foundations: [{type: raft, soil: sand, depth: 9.1}, {type: piles,
         soil: loam, depth: 13}]}, expect: manual}
      - {set: {boreholes: [{depth: 40, layers: [{soil: loam, bottom: 20}, {soil: lime, bottom: 40}]}, {depth: 40,
         layers: [{soil: loam, bottom: 25}, {soil: lime, bottom: 40}]}], foundations: [{type: strip, soil: lime,
         depth: 20}, {type: raft, soil: lime, depth: 25}]}, expect: manual, why: 'a raft is no step'}
      - {set: {boreholes: [{depth: 40, layers: [{soil: loam, bottom: 20}, {soil: lime, bottom: 40}]}, {depth: 40,
         layers: [{soil: loam, bottom: 25}, {soil: lime, bottom: 25.5}, {soil: loam, bottom: 40}]}],
         foundations: [{type: strip, soil: lime, depth: 20}, {type: strip, soil: lime, depth: 25}]}, expect: manual,
         why: 'the lower step has only a slab under it'}

  4.2/weaker_below:
    base:
      <<: *ground
      foundations: [{id: F, type: piles, width: 4, weaker_soil_below: false, piles: {tip_soil: sand, tip_depth: 6.1}}]
    examples:
      - {expect: pass}
      - {set: {'soils[1].consistency': soft}, expect: manual}
      - {set: {'soils[1].consistency': soft, 'foundations[0].piles.tip_depth': 6}, expect: pass}
      - {set: {'soils[1].consistency': soft, 'foundations[0].width': null, 'foundations[0].piles.tip_depth': 7.1},
         expect: manual}
      - {set: {'foundations[0].weaker_soil_below': true}, expect: not_applicable}
      - {set: {'soils[1].consistency': soft, 'foundations[0].type': piled_raft}, expect: manual}
      - {set: {'soils[1].consistency': soft, 'foundations[0].width': null, 'foundations[0].piles.tip_depth': 7},
         expect: pass}
      - {set: {'soils[1].consistency': soft, 'foundations[0].width': 20, 'foundations[0].piles.tip_depth': 0.1},
         expect: manual}

  4.3/listed:
    base:
      structure: {kind: building}
      foundations: []
    examples:
      - {expect: manual}
      - {set: {foundations: [{id: F}]}, expect: pass}
      - {set: {foundations: null}, expect: not_applicable}
      - {set: {structure.kind: tunnel}, expect: not_applicable}
      - {set: {structure.kind: machine_foundation}, expect: manual}

  4.3/type:
    base:
      foundations: [{id: F, type: piles, piles: {count: 4}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].type': raft}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].strengthening': [jacked_piles]}, expect: pass}
      - {set: {'foundations[0].raft_load_share': 20 %}, expect: manual}
      - {set: {'foundations[0].raft_load_share': 20 %, 'foundations[0].type': piled_raft}, expect: pass}
      - {set: {'foundations[0].piles': null, 'foundations[0].type': isolated, 'foundations[0].beam': {line_load: 90}},
         expect: manual}
      - {set: {'foundations[0].piles': null, 'foundations[0].type': strip, 'foundations[0].stay': {span: 12}},
         expect: manual}
      - {set: {'foundations[0].piles': null, 'foundations[0].beam': {line_load: 90}}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].strengthening': [repair, injected_piles]}, expect: pass}
      - {set: {'foundations[0].raft_load_share': 0}, expect: pass}
      - {set: {'foundations[0]': {type: raft, beam: {line_load: 90}}}, expect: manual}
      - {set: {'foundations[0]': {type: strip, beam: {line_load: 90}}}, expect: pass}
      - {set: {'foundations[0]': {type: raft, stay: {span: 12}}}, expect: manual}

  4.3/pads:
    base:
      structure: {width: 12}
      foundations: [{id: F, type: raft, width: 3, length: 4}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].length': 3.9}, expect: manual}
      - {set: {structure.width: 60, 'foundations[0].length': 6}, expect: pass}
      - {set: {structure.width: 60, 'foundations[0].length': 5.9}, expect: manual}
      - {set: {'foundations[0].type': strip, 'foundations[0].width': 1, 'foundations[0].length': 3},
         expect: not_applicable}
      - {set: {'foundations[0].type': isolated}, expect: not_applicable}
      - {set: {foundations: [{type: strip, width: 3, length: 4}, {type: strip, width: 1, length: 1.05}]}, expect: pass}
      - {set: {foundations: [{type: raft, width: 1, length: 2}, {type: isolated}]}, expect: not_applicable}
      - {set: {'foundations[0].width': 1, 'foundations[0].length': 1}, expect: not_applicable}

  4.3/slab:
    base:
      structure: {kind: building, width: 10, length: 20}
      foundations: [{id: F, type: strip, width: 10, length: 18}]
    examples:
      - {expect: manual, why: 180 of 200 m2}
      - {set: {'foundations[0].length': 17.9}, expect: pass}
      - {set: {'foundations[0].type': isolated}, expect: manual}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].width': 9.9}, expect: not_applicable}

  4.3/width:
    base:
      foundations: [{id: F, type: raft, width: 11, length: 10}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].width': 11.1}, expect: manual}
      - {set: {'foundations[0].length': 1}, expect: not_applicable}
      - {set: {'foundations[0].length': 1.05, 'foundations[0].type': isolated}, expect: manual}
      - {set: {'foundations[0].length': 1.05, 'foundations[0].type': strip}, expect: manual}

  4.4/settlement_limit:
    base:
      foundations: [{id: F, settlement_limit: 500}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].settlement_limit': 501}, expect: manual}
      - {set: {'foundations[0].settlement_limit': 250, structure.use: residential}, expect: pass}
      - {set: {'foundations[0].settlement_limit': 251, structure.use: civil}, expect: manual}
      - {set: {'foundations[0].settlement_limit': 251, structure.use: residential}, expect: manual}
      - {set: {structure.frame: rc_frame}, expect: manual, limit: 200 mm, why: '2 × 100'}
      - {set: {structure.frame: other}, expect: pass}
      - {set: {structure.frame: chimney}, expect: pass, limit: 500 mm}

  4.4/tilt_limit:
    base:
      foundations: [{id: F, tilt_limit: 0.0075}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].tilt_limit': 0.0076}, expect: manual}

  4.5/strip_loads:
    base:
      foundations: [{id: F, width: 2, pressure: 130, beam: {service_line_load: 80, service_column_load: 1200,
         column_spacing: 10}}]
    examples:
      - {expect: pass, why: '80 + 120 = 130 × 2 / 1.3'}
      - {set: {'foundations[0].pressure': 131}, expect: manual}
      - {set: {'foundations[0].beam.service_column_load': 0}, expect: manual}
      - {set: {'foundations[0].pressure': null, 'foundations[0].beam.service_line_load': 9.9}, expect: manual}
      - {set: {'foundations[0].pressure': 100, 'foundations[0].beam.service_line_load': 10,
         'foundations[0].beam.column_spacing': 6}, expect: pass}

  4.5/strip_factors:
    base:
      foundations: [{id: F, column_load: 900, beam: {line_load: 90, service_line_load: 100, service_column_load: 1000}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].column_load': 899}, expect: manual}
      - {set: {'foundations[0].beam.line_load': 89}, expect: manual}
      - {set: {'foundations[0].column_load': 2000, 'foundations[0].beam.line_load': 200}, expect: pass}
      - {set: {'foundations[0].column_load': 2001}, expect: manual}
      - {set: {'foundations[0].beam.line_load': 201}, expect: manual}

  4.5/column_load:
    base:
      foundations: [{id: F, type: isolated, load: 3000, column_load: 1000}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].column_load': 999}, expect: manual}
      - {set: {'foundations[0].column_load': 999, 'foundations[0].type': piles, 'foundations[0].cap_support': column},
         expect: manual}
      - {set: {'foundations[0].type': raft, 'foundations[0].column_load': 10}, expect: pass}
      - {set: {'foundations[0].type': piles, 'foundations[0].cap_support': shared, 'foundations[0].column_load': 10},
         expect: pass}
      - {set: {'foundations[0].column_load': 4500}, expect: pass, why: '1.5 × 3000'}
      - {set: {'foundations[0].column_load': 4501}, expect: manual}
      - {set: {foundations: [{type: raft, load: 3000, columns: [{load: 2000}, {load: 2501}]}]}, expect: manual}
      - {set: {foundations: [{type: strip, length: 1, load: 300, column_load: 1000}]}, expect: not_applicable}
      - {set: {foundations: [{type: strip, length: 2, load: 300, column_load: 1000}]}, expect: manual}

  4.1/rafts:
    base:
      structure: {storeys: 10, width: 20, length: 50}
      foundations: [{id: A, type: raft, width: 10, length: 15, pressure: 100}, {id: B, type: raft, load: 15000}]
    examples:
      - {expect: pass, why: '10 × 3 × 1000'}
      - {set: {'foundations[0].pressure': 99}, expect: manual}
      - {set: {'foundations[1].type': strip}, expect: not_applicable}
      - {set: {structure.storeys: 3}, expect: not_applicable}
      - {set: {foundations: [{type: piled_raft, load: 100}, {type: raft, load: 100}]}, expect: manual}
      - {set: {structure.storeys: 4, foundations: [{type: raft, load: 11999}]}, expect: manual}
      - {set: {foundations: [{type: raft, width: 8, length: 50, pressure: 200}]}, expect: pass, why: '400 of 1000 m2'}
      - {set: {foundations: [{type: raft, width: 7.9, length: 50, pressure: 200}]}, expect: manual}
      - {set: {foundations: [{type: raft, shape: other, width: 4, length: 50, pressure: 200}]}, expect: pass}
      - {set: {foundations: [{type: raft, shape: other, width: 3.9, length: 50, pressure: 200}]}, expect: manual}
      - {set: {foundations: [{type: raft, shape: round, width: 22, pressure: 200}]}, expect: manual,
         why: '380 of 1000 m2'}

  4.1/resultant:
    base:
      foundations: [{id: F, type: isolated, width: 2, length: 4, load: 1000, moment_x: 1000, moment_y: -2000}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].moment_x': -1001}, expect: manual}
      - {set: {'foundations[0].moment_y': 2001}, expect: manual}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {'foundations[0].type': strip, 'foundations[0].moment_x': 1001}, expect: manual}
      - {set: {'foundations[0].type': raft, 'foundations[0].moment_x': 1001}, expect: manual}
      - {set: {'foundations[0].moment_x': -1000, 'foundations[0].moment_y': 2000}, expect: pass}

  4.1/resistance:
    base:
      structure: {rigid: false}
      site: {aquifers: []}
      soils: [{id: S, type: clay, liquidity_index: 0.7, unit_weight: 18, cohesion: 20, friction_angle: 0}]
      boreholes: [{id: B, depth: 20, layers: [{soil: S, bottom: 20}]}]
      foundations: [{id: F, type: strip, width: 1, depth: 2, pressure: 157}]
    examples:
      - {expect: pass, why: '1.45 × 1.1 × (18 × 2 + 3.14 × 20) = 157.6'}
      - {set: {'foundations[0].pressure': 158}, expect: manual}
      - {set: {'foundations[0].resistance': 100}, expect: not_applicable}
      - {set: {'foundations[0].existing.resistance': 100}, expect: not_applicable}
      - {set: {'foundations[0].width': 10}, expect: not_applicable}
      - {set: {structure.works: reconstruction, 'foundations[0].pressure': 217}, expect: pass,
         why: '2 × 1.1 × 98.8 = 217.4'}
      - {set: {structure.works: reconstruction, 'foundations[0].pressure': 218}, expect: manual}
      - {set: {structure.works: new, 'foundations[0].resistance_method': calculation, 'foundations[0].pressure': 158},
         expect: manual}
      - {set: {'foundations[0].width': 9.5}, expect: pass}
      - {set: {soils: [{id: S, type: clay, liquidity_index: 0.7, unit_weight: 18, cohesion: 20, friction_angle: 0},
         {id: W, type: clay, liquidity_index: 0.7, unit_weight: 18, cohesion: 10, friction_angle: 0}],
         boreholes: [{depth: 20, layers: [{soil: S, bottom: 20}]}, {depth: 20, layers: [{soil: W, bottom: 20}]}]},
         expect: pass}

  4.1/thrust:
    base:
      structure: {storeys: 4}
      foundations: [{id: F, type: raft, load: 1000, horizontal_load: 700}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].horizontal_load': 701}, expect: manual}
      - {set: {structure.storeys: 3}, expect: not_applicable}
      - {set: {foundations: [{type: raft, width: 10, length: 20, depth: 2, load: 20000, horizontal_load: 10801}]},
         expect: manual, limit: 10800 kN, why: '10000 + 10 × 2² × 20'}

  utmost_base_pressure:
    examples:
      - {inputs: {grade: 0}, expect: 300 kPa}
      - {inputs: {grade: 1}, expect: 600 kPa}
      - {inputs: {grade: 2}, expect: 1200 kPa}
      - {inputs: {grade: 3}, expect: out_of_range, why: rock has no bound}
