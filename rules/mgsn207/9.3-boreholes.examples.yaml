examples_of:
  wall_borehole_depth:
    examples:
      - {inputs: {Hc: 18}, expect: 32 m, why: 1.5 × 18 + 5 exceeds 18 + 10}
      - {inputs: {Hc: 8}, expect: 18 m, why: 8 + 10 exceeds 1.5 × 8 + 5}
      - {inputs: {Hc: 0}, expect: out_of_range}

  uncovered_length:
    examples:
      - {inputs: {middles: [30, 2, 8, 70], reaches: [5, 4, 1, 10], a: 0, b: 50}, expect: 32 m,
         why: 6 to 7 and 9 to 25 and 35 to 50}
      - {inputs: {middles: [-20, 10, 12], reaches: [5, 8, 1], a: 0, b: 15}, expect: 2 m, why: 0 to 2}

  9.3/count:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}, {depth: 20}]
    examples:
      - {expect: pass, limit: 5}
      - {set: {boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}]}, expect: fail}
      - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}
      - {set: {'excavations[0].wall': none, 'excavations[0].permanent_wall': null}, expect: not_applicable}
      - {set: {excavations: []}, expect: not_applicable}

  9.3/depth:
    base:
      excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
      boreholes: [{depth: 32}, {depth: 32}, {depth: 33}, {depth: 20}, {depth: 20}]
    examples:
      - {expect: pass, limit: 3, why: three reach 1.5 × 18 + 5 = 32 m}
      - {set: {'boreholes[0].depth': 31.9}, expect: fail, actual: 2}
      - set:
          boreholes:
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
        expect: pass
        limit: 3
      - set:
          boreholes:
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
        expect: fail
        limit: 4
        why: 30 % of 11 is 3.3
      - set:
          boreholes:
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
        expect: pass
        limit: 4
        why: 30 % of 13 is 3.9
      - set:
          boreholes:
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 32}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
            - {depth: 20}
        expect: fail
        limit: 5
        why: 30 % of 14 is 4.2
      - {set: {boreholes: []}, expect: missing}
      - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.1}, expect: fail, actual: 2}
      - {set: {site.elevation: 150, 'boreholes[3].elevation': 138}, expect: pass, actual: 4, why: 20 + 12 = 32 m}

  9.3/spacing:
    base:
      excavations:
        - {id: E1, wall: diaphragm, permanent_wall: true,
           outline: [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 40}, {x: 0, y: 40}]}
      boreholes:
        - {x: 0, y: 0}
        - {x: 20, y: 0}
        - {x: 40, y: 0}
        - {x: 40, y: 20}
        - {x: 40, y: 40}
        - {x: 20, y: 40}
        - {x: 0, y: 40}
        - {x: 0, y: 20}
    examples:
      - {expect: pass, actual: 0 m, why: a ring of eight round 160 m}
      - {set: {'boreholes[1].x': 20.1}, expect: fail, actual: 0.1 m,
         why: one step is 20.1 m and the centre is 20 m from any borehole}
      - set:
          boreholes:
            - {x: 0, y: 0}
            - {x: 20, y: 0}
            - {x: 40, y: 0}
            - {x: 40, y: 20}
            - {x: 40, y: 40}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
        expect: fail
        actual: 20 m
        why: the step that closes the ring is 40 m
      - set:
          boreholes:
            - {x: 0, y: 0}
            - {x: 18, y: -6}
            - {x: 36, y: 0}
            - {x: 40, y: 0}
            - {x: 40, y: 20}
            - {x: 40, y: 40}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
            - {x: 0, y: 20}
        expect: pass
        why: 6 m off the wall a borehole serves 8 m each way
      - set:
          boreholes:
            - {x: 0, y: 0}
            - {x: 18, y: -6.1}
            - {x: 36, y: 0}
            - {x: 40, y: 0}
            - {x: 40, y: 20}
            - {x: 40, y: 40}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
            - {x: 0, y: 20}
        expect: manual
        why: 6.1 m off the wall it serves less than 8 m
      - {set: {'boreholes[1].y': -10}, expect: manual, why: only its projection keeps the step}
      - {set: {'boreholes[1].y': -10.1}, expect: fail, why: over 10 m off the wall}
      - {set: {'boreholes[0].x': 4}, expect: manual, why: 24 m round the corner from the next borehole}
      - {set: {boreholes: [{x: 10, y: 10}, {x: 10, y: 30}, {x: 30, y: 10}, {x: 30, y: 30}, {x: 200, y: 20}]},
         expect: pass, why: a 20 m grid and a remote borehole}
      - set:
          boreholes:
            - {x: 9.9, y: 5}
            - {x: 9.9, y: 20}
            - {x: 9.9, y: 35}
            - {x: 30, y: 5}
            - {x: 30, y: 20}
            - {x: 30, y: 35}
        expect: manual
        why: columns are 20.1 m apart
      - set:
          boreholes:
            - {x: 5, y: 9.9}
            - {x: 5, y: 30}
            - {x: 20, y: 9.9}
            - {x: 20, y: 30}
            - {x: 35, y: 9.9}
            - {x: 35, y: 30}
        expect: manual
        why: rows are 20.1 m apart
      - set:
          boreholes:
            - {x: 5, y: 10}
            - {x: 5, y: 29.9}
            - {x: 20, y: 10}
            - {x: 20, y: 29.9}
            - {x: 35, y: 10}
            - {x: 35, y: 29.9}
        expect: manual
        why: the last row is 10.1 m from the wall
      - set:
          boreholes:
            - {x: 5, y: 10.1}
            - {x: 5, y: 30}
            - {x: 20, y: 10.1}
            - {x: 20, y: 30}
            - {x: 35, y: 10.1}
            - {x: 35, y: 30}
        expect: manual
        why: the first row is 10.1 m from the wall
      - {set: {boreholes: [{x: 9.9, y: 9.9}, {x: 9.9, y: 30.1}, {x: 30.1, y: 9.9}, {x: 30.1, y: 30.1}]},
         expect: fail, why: the centre of a 20.2 m cell is 14.3 m from its corners}
      - set:
          'excavations[0].outline': [{x: 500, y: -300}, {x: 548, y: -264}, {x: 524, y: -232}, {x: 476, y: -268}]
          boreholes:
            - {x: 502, y: -286}
            - {x: 490, y: -270}
            - {x: 518, y: -274}
            - {x: 506, y: -258}
            - {x: 534, y: -262}
            - {x: 522, y: -246}
        expect: pass
        why: a 20 m grid turned with the pit
      - set:
          'excavations[0].outline': [{x: 500, y: -300}, {x: 548, y: -264}, {x: 524, y: -232}, {x: 476, y: -268}]
          boreholes:
            - {x: 501.5, y: -287}
            - {x: 488.9, y: -270.2}
            - {x: 518.3, y: -274.4}
            - {x: 505.7, y: -257.6}
            - {x: 535.1, y: -261.8}
            - {x: 522.5, y: -245}
        expect: fail
        why: a 21 m grid turned with the pit
      - set:
          'excavations[0].outline': [{x: 0, y: 5}, {x: 5, y: 0}, {x: 60, y: 0}, {x: 60, y: 40}, {x: 0, y: 40}]
          boreholes:
            - {x: 10, y: 10}
            - {x: 10, y: 30}
            - {x: 30, y: 10}
            - {x: 30, y: 30}
            - {x: 50, y: 10}
            - {x: 50, y: 30}
        expect: pass
        why: the grid follows the longest side
      - set:
          'excavations[0].outline': [{x: 0, y: 0}, {x: 61, y: 0}, {x: 61, y: 59}, {x: 0, y: 59}]
          boreholes:
            - {x: 10, y: 10}
            - {x: 10, y: 30}
            - {x: 10, y: 50}
            - {x: 30, y: 10}
            - {x: 30, y: 50}
            - {x: 50, y: 10}
            - {x: 50, y: 30}
            - {x: 50, y: 50}
        expect: fail
        why: a grid with no middle node
      - set:
          'excavations[0].outline':
            - {x: 0, y: 0}
            - {x: 40, y: 0}
            - {x: 40, y: 20}
            - {x: 20, y: 20}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
          boreholes: [{x: 10, y: 10}, {x: 30, y: 10}, {x: 10, y: 30}]
        expect: pass
        why: the notch of an L needs no borehole
      - set:
          'excavations[0].outline':
            - {x: 0, y: 0}
            - {x: 40, y: 0}
            - {x: 40, y: 20}
            - {x: 20, y: 20}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
          boreholes: [{x: 10, y: 10}, {x: 30, y: 10}]
        expect: fail
        why: one wing of an L has none
      - set:
          'excavations[0].outline':
            - {x: 0, y: 0}
            - {x: 60, y: 0}
            - {x: 60, y: 40}
            - {x: 40, y: 40}
            - {x: 40, y: 20}
            - {x: 20, y: 20}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
          boreholes: [{x: 10, y: 10}, {x: 30, y: 10}, {x: 50, y: 10}, {x: 10, y: 30}, {x: 50, y: 30}]
        expect: manual
        why: the gap between the wings of a U is outside the pit
      - set:
          'excavations[0].outline':
            - {x: 0, y: 0}
            - {x: 60, y: 0}
            - {x: 60, y: 40}
            - {x: 40, y: 40}
            - {x: 40, y: 20}
            - {x: 20, y: 20}
            - {x: 20, y: 40}
            - {x: 0, y: 40}
          boreholes: [{x: 10, y: 10}, {x: 30, y: 10}, {x: 50, y: 10}, {x: 10, y: 30}]
        expect: fail
        why: the second wing of a U has none
      - set:
          {'excavations[0].outline': [{x: 0, y: 0}, {x: 41, y: 0}, {x: 30, y: 40}, {x: 0, y: 40}],
           boreholes: [{x: 10, y: 10}, {x: 10, y: 30}, {x: 30, y: 10}, {x: 30, y: 30}]}
        expect: manual
        why: the foot of a sloping side is outside the cells
      - set:
          {'excavations[0].outline': [{x: 0, y: 0}, {x: 12, y: 0}, {x: 0, y: 16}, {x: 0, y: 0}],
           boreholes: [{x: 0, y: 0}, {x: 12, y: 0}, {x: 0, y: 16}]}
        expect: pass
        why: sides of 12 and 16 and 20 m with the first corner repeated
      - {set: {boreholes: [{x: 100, y: 100}]}, expect: fail, why: no borehole is near the pit}
      - {set: {'excavations[0].outline': [{x: 0, y: 0}, {x: 40, y: 0}, {x: 40, y: 0}]}, expect: manual,
         why: two corners make no pit}
      - {set: {'excavations[0].outline': [{x: 0, y: 100}, {x: 20, y: 100}, {x: 40, y: 100}]}, expect: fail,
         why: corners in a line enclose no grid}
      - {set: {'excavations[0].outline': null}, expect: missing}
      - {set: {'boreholes[0].x': null}, expect: missing}
      - {set: {boreholes: []}, expect: missing}
      - {set: {'excavations[0].permanent_wall': false}, expect: not_applicable}
