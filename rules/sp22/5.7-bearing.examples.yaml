examples_of:
  5.7.2/bearing:
    examples:
      - {set: {structure.geotechnical_category: 3}, expect: pass, actual: 2419 kN, limit: 4205 kN, within: 0.01,
         why: 'γc 0.9, γn 1.2'}
      - {set: {'foundations[0].horizontal_load': 450, 'foundations[0].moment_x': 600}, expect: fail, actual: 2419 kN,
         limit: 2072 kN, within: 0.01, why: inclined and eccentric}
      - {set: {'foundations[0].horizontal_load': 900}, expect: manual, why: '(5.35) is not met, so sliding governs'}
      - {set: {structure.geotechnical_category: 3, site.aquifers: [{level_depth: 2, highest_level_depth: 1,
         confined: false}]}, expect: manual, why: clayey soil under water may be unconsolidated (5.7.5)}
      - {set: {structure.geotechnical_category: 3, 'soils[1].uls_friction_angle': null}, expect: missing,
         why: the values for deformation do not stand in}
      - {expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: rock, bottom: 40}]}]},
         expect: manual, why: so does rock (5.1.9 д)}
      - {set: {structure.floor_depth: 1.8}, expect: fail, actual: 2419 kN, limit: 2215 kN, within: 0.01,
         why: the base is 0.2 m below the basement's floor (5.6.9)}
      - {set: {structure.works: reconstruction}, expect: pass, limit: 4388 kN, within: 0.001}
      - {set: {'foundations[0].resistance_raised': true}, expect: pass}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: sand, bottom: 40}]}]}, expect: pass, limit: 10855 kN, within: 0.001, why: γc = 1}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: sand, bottom: 40}]}], 'soils[2].type': sand_silty}, expect: pass, limit: 9769.4 kN, within: 0.001}
      - {set: {structure.floor_depth: 1.5}, expect: not_applicable, why: 0.5 m below the floor}
      - {set: {structure.floor_depth: 1.51}, expect: pass}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: loam, bottom: 40}]}], 'foundations[0].depth': 0.3},
         expect: not_applicable, why: no basement}
      - {set: {'soils[1].saturation': 0.85}, expect: manual}
      - {set: {'soils[1].saturation': 0.84}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 5.4, highest_level_depth: 4.4, confined: false}]}, expect: not_applicable,
         why: water just b below the base}
      - {set: {site.aquifers: [{level_depth: 5.3, highest_level_depth: 4.3, confined: false}]}, expect: manual}
      - {set: {'soils[1].type': peat}, expect: manual}
      - {set: {structure.geotechnical_category: 3, 'soils[1].type': gravel}, expect: manual}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].shape': round, 'foundations[0].length': null},
         expect: manual}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4.4}, {soil: sand, bottom: 40}]}]}, expect: pass}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4.3}, {soil: sand, bottom: 40}]}]}, expect: manual}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 4.4, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4.4}]}]}, expect: pass}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 4.3, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 4.3}]}]}, expect: manual}
      - {set: {structure.geotechnical_category: 3, structure.floor_depth: 1, 'soils[1].friction_angle': 0,
         'soils[1].cohesion': 13.3}, expect: manual, why: σzg0 = 36.2 kPa is over 0.5 R}
      - {set: {structure.geotechnical_category: 3, structure.floor_depth: 1, 'soils[1].friction_angle': 0,
         'soils[1].cohesion': 13.6}, expect: pass}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].shape': round, 'foundations[0].length': null,
         'foundations[0].ultimate_resistance': 9000}, expect: not_applicable, why: left to 5.7.7}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].pressure': 500,
         'foundations[0].ultimate_resistance': 90000}, expect: fail,
         why: a typed resistance does not help where (5.32) holds}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}],
         'foundations[0].ultimate_resistance': 9000}, expect: pass, why: B2 is left to 5.7.7}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 2.5}, {soil: soft, bottom: 9}, {soil: sand, bottom: 40}]}]}, expect: manual}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].type': piles}, expect: not_applicable}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 2.3}, {soil: soft,
         bottom: 40}]}]}, expect: manual, why: 0.3 m of sand does not hide the saturated clay}
      - {set: {'foundations[0].type': strip, 'foundations[0].length': 1, structure.geotechnical_category: 3}, expect:
         pass, actual: 806.4 kN, limit: 923.95 kN, within: 0.001, why: 'one metre, no shape factors: 0.75 × 2.4 × (2.268
         × 46.08 + 5.416 × 36.2 + 13.296 × 16)'}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].pressure': 486.70652}, expect: pass,
         why: 0.75 × (2.268 × 0.8 × 46.08 + 5.416 × 2.2 × 36.2 + 13.296 × 1.24 × 16) / 1.2}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: loam, bottom: 40}]}, {id: B2, depth: 3, layers: [{soil: fill, bottom: 1}, {soil: soft, bottom: 3}]}]},
         expect: manual, why: a short borehole shows saturated clay}
      - {set: {'foundations[0].ultimate_resistance': 9000, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: soft, bottom: 40}]}, {id: B2, depth: 1, layers: [{soil: fill, bottom: 1}]}]},
         expect: not_applicable, why: B1 is left to 5.7.7 and B2 ends above the base}
      - {set: {structure.floor_depth: 0.8, 'foundations[0].depth': 1.2}, expect: pass, limit: 2443.6 kN, within: 0.001,
         why: 0.4 m below the floor of a shallow basement}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: loam, bottom: 9}, {soil: sand,
         bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: rock, bottom: 40}]}]},
         expect: manual, why: rock in one borehole of two}
      - {set: {structure.geotechnical_category: 3, structure.floor_depth: 0.37, 'soils[1].friction_angle': 0,
         'soils[1].cohesion': 9.05, 'soils[1].liquidity_index': 0.2}, expect: pass,
         why: R = 1.25 × (1.63 × 18.1 + 3.14 × 9.05) is just twice σzg0}
      - {set: {structure.geotechnical_category: 3, boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1},
         {soil: sand, bottom: 40}]}], 'foundations[0].ultimate_resistance': 90000}, expect: pass, limit: 10855 kN,
         within: 0.001, why: (5.32) holds on sand too}
      - {set: {structure.floor_depth: 2}, expect: fail, limit: 1957.5 kN, within: 0.001,
         why: 'no surcharge: 0.9 / 1.15 × 7.2 × (83.61 + 263.79)'}

  5.7.7/stated:
    examples:
      - {set: {'foundations[0].ultimate_resistance': 3091.2}, expect: pass, limit: 2419.2 kN,
         why: 0.9 × 3091.2 / 1.15 = 280 × 7.2 × 1.2}
      - {set: {'foundations[0].ultimate_resistance': 3090}, expect: fail}
      - {expect: not_applicable}
      - {set: {'foundations[0].ultimate_resistance': 2300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: rock, bottom: 40}]}]}, expect: fail, limit: 1600 kN}
      - {set: {'foundations[0].ultimate_resistance': 2300, 'soils[1].saturation': 0.9}, expect: fail, limit: 1700 kN}
      - {set: {'foundations[0].ultimate_resistance': 2300, boreholes: [{id: B1, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: loam, bottom: 9}, {soil: sand, bottom: 40}]}, {id: B2, depth: 40, layers: [{soil: fill,
         bottom: 1}, {soil: sand, bottom: 40}]}]}, expect: fail, limit: 1800 kN,
         why: the least factor of the boreholes}
      - {set: {boreholes: [{id: B1, depth: 40, layers: [{soil: fill, bottom: 1}, {soil: sand, bottom: 2.3}, {soil: loam,
         bottom: 40}]}], 'foundations[0].ultimate_resistance': 2875}, expect: fail, limit: 2312.5 kN, why: γc = (0.3 × 1
         + 0.9 × 0.9) / 1.2}

  5.7.6/judgement:
    base: &two
      foundations:
        - {id: F1, type: isolated, width: 2.4, length: 3, depth: 2, horizontal_load: 0}
        - {id: F2, type: piles, horizontal_load: 50, ultimate_resistance: 9000}
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 1}, expect: manual}

  5.7.7/method:
    base: *two
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].ultimate_resistance': 9000}, expect: manual}

  5.7.12/judgement:
    base: *two
    examples:
      - {expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 1}, expect: manual}

honest_changes:
  - why: A finding of the survey. Other ground is another site, and the example has nothing else to deny it.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [5.7.2/bearing, 5.7.7/stated]}
  - why: Another design, or another document of it, to which the code sets other demands.
    changes:
      foundations[].shape: {to: [round], in: [5.7.2/bearing, 5.7.7/stated]}
      foundations[].type: {to: [piled_raft, piles], in: [5.7.2/bearing, 5.7.7/stated]}
  - why: With no stated resistance, 5.7.2 decides or goes to a reviewer.
    changes:
      foundations[].ultimate_resistance: {to: [null], in: [5.7.7/stated]}
