examples_of:
  5.6.5/settlement:
    examples:
      - {expect: pass, actual: 30.04 mm, limit: 100 mm, within: 0.04,
         why: the second term is dropped in a pit under 5 m}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, 'foundations[0].pressure': 265}, expect: pass,
         actual: 92.83 mm, limit: 100 mm, within: 0.04, why: under the centre it is over the limit}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, 'foundations[0].pressure': 400,
         'foundations[0].settlement': 40, site.aquifers: [{level_depth: 5, highest_level_depth: 4, confined: false}],
         structure.frame: large_panels}, expect: fail, actual: 190.8 mm, limit: 120 mm, within: 0.04,
         why: the typed settlement does not help}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 7, structure.floor_depth: 6, 'foundations[0].pressure': 400,
         structure.frame: rc_frame_tied, 'foundations[0].pit_width': 26, 'foundations[0].pit_length': 44,
         'soils[1].reloading_modulus': 42, 'soils[2].reloading_modulus': 84}, expect: pass, actual: 109.2 mm,
         limit: 150 mm, within: 0.04, why: the unloading spreads from the pit's plan}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 7, structure.floor_depth: 6, 'foundations[0].pressure': 400,
         structure.geotechnical_category: 3}, expect: missing, why: category 3 needs a measured Ee}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 6.2},
         {soil: soft, bottom: 7.2}, {soil: sand, bottom: 40}]}]}, expect: pass, actual: 36.36 mm, limit: 100 mm,
         within: 0.04, why: 'the clay just below the boundary is taken in, down to its foot'}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 7}, {soil: soft, bottom: 10}, {soil: sand, bottom: 40}]}, {id: B3, depth: 8,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 8}]}]}, expect: fail, actual: 164.8 mm, limit: 100 mm,
         within: 0.04, why: 'B2 governs, and the short B3 is passed over'}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, boreholes: [{id: B1, depth: 8, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 8}]}]}, expect: manual, why: no borehole reaches the compressible depth}
      - {set: {'foundations[0].pressure': 400, 'foundations[0].resistance_raised': true}, expect: pass, actual: 47 mm,
         limit: 80 mm, within: 0.04, why: 80 % of the limit}
      - {set: {structure.frame: other}, expect: manual}
      - {set: {'soils[1].modulus': null}, expect: missing}
      - {set: {structure.works: reconstruction}, expect: not_applicable, why: 5.8.7 and appendix Е govern}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: sand, bottom: 40}]}, {id: B2, depth: 9, layers: [{soil: fill, bottom: 1}, {soil: loam,
         bottom: 4}, {soil: soft, bottom: 9}]}]}, expect: fail, actual: 178.9 mm, limit: 100 mm, within: 0.04,
         why: 'B2 is short, but the 6 m that it shows already settle too much'}
      - {expect: pass, actual: 30.015 mm, within: 0.001, why: summed over sublayers of 1 mm}
      - {set: {'foundations[0].settlement': 100}, expect: pass, actual: 100 mm, why: the typed one is greater}
      - {set: {'foundations[0].settlement': 101}, expect: fail}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null}, expect: pass, actual: 24.625 mm,
         within: 0.001}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 24}, expect: pass, actual: 44.135 mm,
         within: 0.001, why: a strip from l = 10 b}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 23}, expect: pass, actual: 43.852 mm,
         within: 0.001}
      - {set: {site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}]}, expect: pass,
         actual: 31.39 mm, within: 0.001}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, 'foundations[0].pressure': 200}, expect: pass, actual: 58.874 mm, within: 0.001,
         why: the mean of a raft}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null, 'foundations[0].type': raft,
         'foundations[0].width': 12, 'foundations[0].pressure': 200}, expect: pass, actual: 57.691 mm, within: 0.001,
         why: a round raft takes its centre}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, 'foundations[0].pressure': 60}, expect: pass, actual: 1.4345 mm, within: 0.001,
         why: the least depth of 5.8 m governs}
      - {set: {'foundations[0].pressure': 36.2}, expect: pass, actual: 0.4562 mm, within: 0.001,
         why: 'p = σzg0, so (5.19)'}
      - {set: {'foundations[0].depth': 5}, expect: pass, actual: 23.259 mm, within: 0.001,
         why: 'from 5 m the second term counts, with Ee = 5 E'}
      - {set: {'foundations[0].depth': 4.9}, expect: pass, actual: 21.41 mm, within: 0.001}
      - {set: {'foundations[0].pit_width': 8, 'foundations[0].pit_length': 12}, expect: pass, actual: 27.099 mm,
         within: 0.001, why: a wide pit unloads more}
      - {set: {'foundations[0].pit_width': 8}, expect: missing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}], 'soils[4].unit_weight': null}, expect: pass, actual: 22.146 mm, within: 0.001,
         why: the last layer is rock}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}], 'soils[4].modulus': 100}, expect: pass, actual: 23.202 mm, within: 0.001,
         why: E = 100 MPa is summed like the rest}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}], 'soils[4].modulus': 101}, expect: pass, actual: 22.146 mm, within: 0.001}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 4.5}, {soil: loam, bottom: 40}]}]}, expect: pass, actual: 26.992 mm, within: 0.001,
         why: rock that is not the last layer does not end the depth}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5}, {soil: soft,
         bottom: 40}]}], 'soils[3].modulus': 7}, expect: pass, actual: 39.67 mm, within: 0.001,
         why: 'E = 7 MPa: down to σzp = 0.2 σzg'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: soft,
         bottom: 40}]}]}, expect: pass, actual: 30.015 mm, within: 0.001, why: the soft layer begins below 0.2 σzg}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 6.2},
         {soil: sand, bottom: 6.6}, {soil: soft, bottom: 40}]}]}, expect: pass, actual: 30.015 mm, within: 0.001,
         why: the soft layer is not the next one}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5}, {soil: soft,
         bottom: 7}, {soil: sand, bottom: 40}]}]}, expect: pass, actual: 41.999 mm, within: 0.001,
         why: soft soil that holds the boundary is taken to its foot}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 7}, {soil: lime,
         bottom: 40}]}]}, expect: pass, actual: 30.015 mm, within: 0.001, why: deep limestone needs no properties}
      - {set: {'soils[1].unit_weight': null}, expect: missing}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: sand,
         bottom: 40}]}], 'soils[2].unit_weight': null}, expect: missing}
      - {set: {'foundations[0].resistance_raised': true}, expect: pass, limit: 100 mm,
         why: a raise that is not needed leaves the limit whole}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': true}, expect: pass}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': false}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 4,
         y: 0}]}, expect: pass, actual: 32.439 mm, within: 0.001, why: a like footing 4 m along}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 100, length_along: y, x: 3,
         y: 1}]}, expect: pass, actual: 31.433 mm, within: 0.001, why: turned across}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 100, length_along: x, x: 4,
         y: 0, shape: round}]}, expect: pass, actual: 30.464 mm, within: 0.001, why: a round one counts as a square}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: piles, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 4,
         y: 0}]}, expect: pass, actual: 30.015 mm, within: 0.001, why: piles are no adjacent footing}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 4,
         y: 0}], 'foundations[1].y': null}, expect: missing}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1}, expect: pass, actual: 44.13 mm, within: 0.001,
         why: a metre of a strip settles as the strip does}
      - {set: {'foundations[0].settlement_limit': 150}, expect: pass, limit: 150 mm, shown: {table_limit: 100 mm}}
      - {set: {foundations: [{id: F1, type: isolated, width: 1, length: 1, depth: 2, pressure: 150, x: 0, y: 0,
         settlement_limit: 30}, {id: F2, type: raft, width: 18, length: 36, depth: 2, pressure: 400, length_along: y, x:
         12, y: 0, settlement_limit: 900}]}, expect: fail, actual: 34.35 mm, within: 0.002, why: 'the pad''s stress
         fades at 1.6 m, but the raft''s only at 10 m'}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 6.2},
         {soil: soft, bottom: 7.2}, {soil: sand, bottom: 40}]}], 'soils[3].modulus': 7.1}, expect: pass,
         actual: 30.015 mm, within: 0.001, why: over 7 MPa the next layer is left out}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 6.2},
         {soil: soft, bottom: 7.2}, {soil: sand, bottom: 40}]}], 'soils[3].modulus': null}, expect: missing,
         why: the next layer may be soft}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5}, {soil: soft,
         bottom: 40}]}], site.aquifers: [{level_depth: 4, highest_level_depth: 3, confined: false}]}, expect: pass,
         actual: 48.094 mm, within: 0.001, why: under water σzp = 0.2 σzg at 6.66 m}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 10, 'foundations[0].length': 20,
         'foundations[0].depth': 3, 'foundations[0].pressure': 70, boreholes: [{id: B1, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 8}, {soil: sand, bottom: 40}]}]}, expect: pass,
         actual: 12.435 mm, within: 0.001, why: the least depth of 5 m ends just at the foot of the soft clay}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 10, 'foundations[0].length': 20,
         'foundations[0].depth': 3, 'foundations[0].pressure': 70, boreholes: [{id: B1, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 8}, {soil: lime, bottom: 40}]}]}, expect: pass,
         actual: 3.6428 mm, within: 0.001, why: limestone that begins just at the boundary needs no properties}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 10, 'foundations[0].length': 20,
         'foundations[0].depth': 3, 'foundations[0].pressure': 70, boreholes: [{id: B1, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 8}, {soil: sand, bottom: 8.5}, {soil: soft,
         bottom: 40}]}]}, expect: pass, actual: 5.9466 mm, within: 0.001,
         why: 'a boundary on the roof of the sand lies in it, so the soft clay is the next layer'}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 4,
         y: 0}], boreholes: [{id: B1, depth: 6, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 6}]}]},
         expect: manual, why: the neighbour takes the compressible depth from 3.81 to 4.19 m}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}]}, expect: pass,
         actual: 30.015 mm, within: 0.001, why: one deep borehole is enough}
      - {set: {'foundations[0].pressure': 339.90336, 'foundations[0].resistance_raised': true}, expect: pass,
         limit: 100 mm, why: p = R needs no raise}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'foundations[0].pressure': 400, 'foundations[0].resistance_raised': true, 'foundations[0].settlement': 90},
         expect: fail, limit: 80 mm, why: R is 340 kPa in B1 and 406 in B2}
      - {set: {foundations: [&pad {id: F1, type: isolated, width: 2, length: 2, depth: 2, pressure: 200, x: 0, y: 0},
         {<<: *pad, id: F2, x: -6, y: -6}, {<<: *pad, id: F3, x: -6, y: -3}, {<<: *pad, id: F4, x: -6, y: 0},
         {<<: *pad, id: F5, x: -6, y: 3}, {<<: *pad, id: F6, x: -6, y: 6}, {<<: *pad, id: F7, x: -3, y: -6}, {<<: *pad,
         id: F8, x: -3, y: -3}, {<<: *pad, id: F9, x: -3, y: 0}, {<<: *pad, id: F10, x: -3, y: 3}, {<<: *pad, id: F11,
         x: -3, y: 6}, {<<: *pad, id: F12, x: 0, y: -6}, {<<: *pad, id: F13, x: 0, y: -3}, {<<: *pad, id: F14, x: 0,
         y: 3}, {<<: *pad, id: F15, x: 0, y: 6}, {<<: *pad, id: F16, x: 3, y: -6}, {<<: *pad, id: F17, x: 3, y: -3},
         {<<: *pad, id: F18, x: 3, y: 0}, {<<: *pad, id: F19, x: 3, y: 3}, {<<: *pad, id: F20, x: 3, y: 6}, {<<: *pad,
         id: F21, x: 6, y: -6}, {<<: *pad, id: F22, x: 6, y: -3}, {<<: *pad, id: F23, x: 6, y: 0}, {<<: *pad, id: F24,
         x: 6, y: 3}, {<<: *pad, id: F25, x: 6, y: 6}]}, expect: pass, actual: 31.082 mm, within: 0.001,
         why: the middle one of 5 × 5 pads}

  5.6.5/differential:
    base:
      foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 0,
         y: 0}, {id: F2, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x, x: 4, y: 3}]
    examples:
      - {set: {'foundations[1].pressure': 220}, expect: pass, actual: '0.0016456', limit: 0.002, within: 0.002,
         why: 'each with the other''s stress, over 5 m'}
      - {set: {'foundations[1].pressure': 180}, expect: fail, actual: '0.0027189', within: 0.002}
      - {set: {'foundations[1].pressure': 180, structure.frame: rc_frame_tied}, expect: pass}
      - {set: {structure.frame: other}, expect: manual}
      - {set: {structure.frame: chimney}, expect: not_applicable}
      - {set: {structure.works: reconstruction}, expect: not_applicable}
      - {set: {'foundations[1].x': null, 'foundations[1].y': null}, expect: not_applicable,
         why: nothing else is placed}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}]},
         expect: manual}
      - {set: {'foundations[0].pressure': 400, 'foundations[0].resistance_raised': true}, expect: fail, limit: 0.0016,
         why: 80 % under a raised R}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 1, length: 1, depth: 2, pressure: 600, x: 4, y: 3}],
         boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 5.5, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5.5}]}]},
         expect: pass, actual: '0.0000545', within: 0.01,
         why: 30.285 and 30.558 mm in B1. B2 is deep enough only for F2}
      - {set: {foundations: [{id: F1, type: isolated, width: 2.4, length: 3, depth: 2, pressure: 280, length_along: x,
         x: 0, y: 0}, {id: F2, type: isolated, width: 1, length: 1, depth: 2, pressure: 600, x: 4, y: 3}],
         boreholes: [{id: B1, depth: 5.5, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 5.5}]}]},
         expect: manual}
      - {set: {foundations: [&light {id: F1, type: isolated, width: 2, length: 2, depth: 2, pressure: 150, x: 0, y: 0},
         {<<: *light, id: F2, x: 4, y: 0}, {<<: *light, id: F3, x: -4, y: 0}, {<<: *light, id: F4, x: 0, y: 4},
         {<<: *light, id: F5, x: 0, y: -4}, {<<: *light, id: F6, x: 4, y: 4}, {<<: *light, id: F7, x: -4, y: 4},
         {<<: *light, id: F8, x: 4, y: -4}, {<<: *light, id: F9, x: -5, y: -5, pressure: 400}]}, expect: fail,
         actual: '0.003637', within: 0.002, why: the farthest of the eight around settles 36.66 mm against 10.94}

honest_changes:
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [5.6.5/settlement, 5.6.5/differential]}
  - why: With no stated value, the computed one and table Г.1 are used.
    changes:
      foundations[].settlement: {to: [null], in: [5.6.5/settlement]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].shape: {to: [round], in: [5.6.5/differential]}
      foundations[].type: {to: [piled_raft, piles, raft], in: [5.6.5/differential]}
      structure.frame:
        to: [cast_in_place, chimney, hinged, large_panels, rc_frame_tied, reinforced_masonry, rigid_tower, steel_frame,
             steel_frame_tied, unreinforced_masonry]
        in: [5.6.5/settlement]
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].type: {to: [piled_raft, piles], in: [5.6.5/settlement]}
      structure.frame:
        to: [cast_in_place, hinged, rc_frame_tied, reinforced_masonry, steel_frame, steel_frame_tied]
        in: [5.6.5/differential]
  - why: The check is not made for such works or without these data, and 5.6.23 then tells the reviewer so.
    changes:
      structure.works: {to: [reconstruction], in: [5.6.5/settlement, 5.6.5/differential]}
  - why: Without a stricter limit of the design's own, table Г.1 is used. A round base is another design.
    changes:
      foundations[].settlement_limit: {to: [null], in: [5.6.5/settlement]}
      foundations[].shape: {to: [round], in: [5.6.5/settlement]}
