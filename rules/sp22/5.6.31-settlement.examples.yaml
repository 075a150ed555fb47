examples_of:
  5.6.31/stated_settlement:
    examples:
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, 'foundations[0].settlement': 85}, expect: pass}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, structure.floor_depth: 2.2, 'foundations[0].settlement': 35}, expect: manual}
      - {set: {'foundations[0].settlement': 22}, expect: pass, limit: 21.011 mm, within: 0.001}
      - {set: {'foundations[0].settlement': 20}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].settlement': 5, structure.works: reconstruction}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 25, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: manual,
         why: B2 governs}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': true, 'foundations[0].settlement': 20},
         expect: manual}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}],
         'foundations[0].settlement': 15.6}, expect: not_applicable, why: a short log cannot bear the value out}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}],
         'foundations[0].settlement': 15.4}, expect: manual, why: 'but it can deny it: 0.7 × 22.146 mm'}
      - {set: {boreholes: [{id: B1, depth: 4, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}, {id: B2,
         depth: 4, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 4}]}], 'foundations[0].settlement': 30},
         expect: manual, why: the short B2 gives 62.4 mm}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: rock, bottom: 40}]}],
         'foundations[0].settlement': 0}, expect: pass, why: nothing settles on rock}

  5.6.44/tilt:
    examples:
      - {set: {structure.kind: facility, structure.frame: chimney, structure.rigid: true, structure.height: 120,
         structure.width: 9, structure.length: 9, 'foundations[0].type': raft, 'foundations[0].shape': round,
         'foundations[0].width': 16, 'foundations[0].length': null, 'foundations[0].depth': 4,
         'foundations[0].moment_y': 55000}, expect: pass, actual: '0.003328', limit: '0.004167', within: 0.03,
         why: 'round, on two layers'}
      - {set: {'foundations[0].moment_y': 420, 'foundations[0].tilt_limit': 0.003, 'foundations[0].tilt': 0.001},
         expect: fail, actual: '0.003824', limit: '0.003', within: 0.03, why: the typed tilt does not help}
      - {set: {'foundations[0].moment_y': 420}, expect: not_applicable,
         why: table Г.1 sets no tilt for a framed building}
      - {set: {structure.kind: facility, structure.frame: chimney, structure.rigid: true, structure.height: 120,
         structure.width: 9, structure.length: 9, 'foundations[0].type': raft, 'foundations[0].shape': round,
         'foundations[0].width': 16, 'foundations[0].length': null, 'foundations[0].depth': 4,
         structure.geotechnical_category: 3, 'foundations[0].moment_y': 65000, 'soils[1].poisson_ratio': null},
         expect: missing}
      - {set: {'foundations[0].pressure': 400, 'foundations[0].resistance_raised': true,
         'foundations[0].moment_y': 420, 'foundations[0].tilt_limit': 0.0042}, expect: fail, actual: '0.003824',
         limit: '0.00336', within: 0.03, why: 80 % of the limit under a raised R}
      - {set: {'foundations[0].moment_y': 120, 'foundations[0].moment_x': 60, 'foundations[0].tilt_limit': 0.003},
         expect: pass, actual: '0.0013302', within: 0.001, why: ke = 0.588 along and 0.418 across}
      - {set: {'foundations[0].shape': round, 'foundations[0].length': null, 'foundations[0].moment_x': 72,
         'foundations[0].moment_y': 96, 'foundations[0].tilt_limit': 0.003}, expect: pass, actual: '0.0027204',
         within: 0.001}
      - {set: {'foundations[0].tilt': 0.004, structure.frame: rigid_tower}, expect: pass, limit: 0.004,
         why: a typed tilt counts with no moment}
      - {set: {'foundations[0].tilt': 0.0041, structure.frame: rigid_tower}, expect: fail}
      - {set: {'foundations[0].tilt': 0.003, 'foundations[0].moment_y': 12, 'foundations[0].tilt_limit': 0.003},
         expect: pass, actual: 0.003}
      - {set: {structure.frame: chimney}, expect: not_applicable}
      - {set: {structure.frame: other, 'foundations[0].moment_y': 120}, expect: manual}
      - {set: {structure.frame: chimney, structure.works: reconstruction, 'foundations[0].moment_y': 120},
         expect: not_applicable}
      - {set: {'foundations[0].moment_y': 120, 'foundations[0].tilt_limit': 0.003, boreholes: [{id: B1, depth: 4,
         layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}]}]}, expect: manual}
      - {set: {'foundations[0].moment_y': 120, 'foundations[0].tilt_limit': 0.003, boreholes: [{id: B1, depth: 40,
         layers: [{soil: fill, bottom: 1}, {soil: rock, bottom: 40}]}], 'soils[4].poisson_ratio': 0.2}, expect: pass,
         actual: '8.3674e-06', within: 0.001, why: on rock itself}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': true, structure.frame: rigid_tower,
         'foundations[0].tilt': 0.0041}, expect: fail}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, 'foundations[0].moment_x': 12,
         'foundations[0].tilt_limit': 0.003}, expect: pass, actual: '0.00060938', within: 0.001, why: (1 − 0.35²) /
         14000 × 0.07 × 10 × 24 / 1.2³}
      - {set: {'foundations[0].type': raft, 'foundations[0].width': 18, 'foundations[0].length': 36,
         'foundations[0].depth': 3, 'foundations[0].pressure': 200, 'foundations[0].moment_y': 120000,
         'foundations[0].tilt_limit': 0.003}, expect: pass, actual: '0.00072285', within: 0.001,
         why: the layers are weighted by the stress under the centre}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 2.4},
         {soil: sand, bottom: 2.8}, {soil: rock, bottom: 40}]}], 'foundations[0].moment_y': 120,
         'foundations[0].tilt_limit': 0.003}, expect: pass, actual: '0.00083688', within: 0.001,
         why: two layers in 0.8 m over rock}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: rock, bottom: 40}]}],
         'soils[4].modulus': 120, 'soils[4].poisson_ratio': 0.2, 'foundations[0].shape': round,
         'foundations[0].length': null, 'foundations[0].moment_y': 345.6, 'foundations[0].tilt_limit': 0.001},
         expect: pass, actual: 0.001, why: 0.96 / 120000 × 0.75 × 288 / 1.2³}

  5.6.50/limit:
    examples:
      - {set: {'foundations[0].settlement_limit': 100}, expect: pass}
      - {set: {'foundations[0].settlement_limit': 150}, expect: manual}
      - {set: {structure.works: reconstruction, 'foundations[0].settlement_limit': 100}, expect: not_applicable,
         why: table Г.1 is for new works}
      - {set: {'foundations[0].settlement_limit': 101}, expect: manual}
      - {set: {structure.frame: chimney, 'foundations[0].tilt_limit': 0.005}, expect: pass}
      - {set: {structure.frame: chimney, 'foundations[0].tilt_limit': 0.0051}, expect: manual}
      - {set: {'foundations[0].tilt_limit': 0.01}, expect: not_applicable, why: the table sets no tilt for a frame}
      - {set: {structure.frame: other, 'foundations[0].settlement_limit': 50}, expect: manual}
      - {set: {structure.frame: other, 'foundations[0].tilt_limit': 0.001}, expect: manual}
      - {expect: not_applicable}
      - {set: {'foundations[0].type': piles, 'foundations[0].settlement_limit': 150}, expect: not_applicable}
      - {set: {structure.works: reconstruction, 'foundations[0].newly_built': true, 'foundations[0].settlement_limit':
         150}, expect: manual}

  5.6.38/judgement:
    examples:
      - {set: {foundations: [{id: F1, type: isolated}, {id: F2, type: piles}]}, expect: manual}
      - {set: {foundations: [{id: F1, type: isolated, x: 0, y: 0}]}, expect: not_applicable}
      - {set: {foundations: [{id: F1, type: isolated, x: 0, y: 0}, {id: F2, type: isolated}]}, expect: manual}
      - {expect: manual, why: one pad stands for many}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {foundations: [{id: F1, type: raft}, {id: F2, type: raft}]}, expect: manual}

  5.6.51/camber:
    examples:
      - {expect: not_applicable, why: 30 mm}
      - {set: {'foundations[0].settlement': 100}, expect: not_applicable}
      - {set: {'foundations[0].settlement': 101}, expect: manual}
      - {set: {'foundations[0].settlement': 101, structure.works: reconstruction}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}], 'soils[1].modulus': 3.2}, expect: not_applicable, why: 22.146 × 14 / 3.2 = 97 mm}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 4}, {soil: rock,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 40}]}],
         'soils[1].modulus': 3}, expect: manual, why: 103 mm at B1}

honest_changes:
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [5.6.44/tilt]}
  - why: With no stated value, the computed one and table Г.1 are used.
    changes:
      foundations[].tilt: {to: [null], in: [5.6.44/tilt]}
      foundations[].tilt_limit: {to: [null], in: [5.6.44/tilt]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].type: {to: [piled_raft, piles], in: [5.6.44/tilt]}
      structure.frame:
        to: [cast_in_place, chimney, hinged, large_panels, rc_frame, rc_frame_tied, reinforced_masonry, steel_frame,
             steel_frame_tied, unreinforced_masonry]
        in: [5.6.44/tilt]
  - why: The check is not made for such works or without these data, and 5.6.23 then tells the reviewer so.
    changes:
      structure.works: {to: [reconstruction], in: [5.6.44/tilt]}
  - why: Table Г.1 is not for an existing foundation, and 5.6.23 then asks the reviewer about it.
    changes:
      foundations[].newly_built: {to: [false, null], in: [5.6.44/tilt]}
