examples_of:
  base_soil_group:
    examples:
      - {inputs: {soil: sand_gravelly}, expect: sand}
      - {inputs: {soil: sand_coarse}, expect: sand}
      - {inputs: {soil: sand_medium}, expect: sand}
      - {inputs: {soil: sand_fine}, expect: sand}
      - {inputs: {soil: sand_silty}, expect: sand}
      - {inputs: {soil: gravel}, expect: gravel}
      - {inputs: {soil: sandy_loam}, expect: clayey}
      - {inputs: {soil: loam}, expect: clayey}
      - {inputs: {soil: clay}, expect: clayey}
      - {inputs: {soil: peat}, expect: organic}
      - {inputs: {soil: mud}, expect: organic}
      - {inputs: {soil: topsoil}, expect: organic}
      - {inputs: {soil: limestone}, expect: rock}
      - {inputs: {soil: dolomite}, expect: rock}
      - {inputs: {soil: chalk}, expect: rock}
      - {inputs: {soil: marl}, expect: rock}
      - {inputs: {soil: gypsum}, expect: rock}
      - {inputs: {soil: anhydrite}, expect: rock}
      - {inputs: {soil: rock_salt}, expect: rock}
      - {inputs: {soil: rock}, expect: rock}
      - {inputs: {soil: fill}, expect: other}

  raft_pressure_within_resistance:
    examples:
      - {inputs: {p: 270, R0: 270}, expect: true}
      - {inputs: {p: 271, R0: 270}, expect: false}

  7.1/depth:
    examples:
      - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
      - {set: {foundations: [{type: piles}]}, expect: not_applicable}

  7.1/category:
    base:
      foundations: [{id: F1, type: strip, resistance_method: table}]
    examples:
      - {expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: pass}
      - {set: {'foundations[0].resistance_method': cone}, expect: fail}
      - {set: {'foundations[0].resistance_method': null}, expect: missing}
      - {set: {'foundations[0].resistance_method': calculation}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  7.1/pressure:
    base:
      improvements: []
      structure: {geotechnical_category: 1}
      soils: [{id: '1', type: sand_medium, density: medium}]
      foundations: [{id: F1, type: strip, soil: '1', resistance_method: table, pressure: 450}]
    examples:
      - {expect: pass, limit: 450 kPa}
      - {set: {'foundations[0].pressure': 451}, expect: fail}
      - given: &under_fill
          soils: [{id: '1', type: sand_medium, density: medium}, {id: '2', type: fill}]
          boreholes: [{layers: [{soil: '2', bottom: 2}, {soil: '1', bottom: 5}, {soil: '2', bottom: 6}]}]
        set: {'foundations[0].depth': 2}
        expect: pass
      - {given: *under_fill, set: {'foundations[0].depth': 1.9}, expect: manual}
      - {given: *under_fill, set: {'foundations[0].depth': 5}, expect: manual}
      - {given: *under_fill, set: {'foundations[0].depth': 6}, expect: pass, why: the borehole ends at the base}
      - {set: {'soils[0].type': sand_fine, 'soils[0].moisture': dry}, expect: fail, limit: 350 kPa}
      - {set: {'soils[0].type': sand_silty, 'soils[0].moisture': moist}, expect: fail, limit: 150 kPa}
      - {set: {'soils[0].type': sand_fine}, expect: missing}
      - {set: {'soils[0].type': clay, 'soils[0].void_ratio': 0.6, 'soils[0].liquidity_index': 0}, expect: pass,
         limit: 500 kPa}
      - {set: {'soils[0].density': loose}, expect: manual}
      - {set: {'soils[0].type': fill, 'soils[0].density': null}, expect: manual}
      - {set: {'soils[0].type': sand_gravelly, 'soils[0].density': null}, expect: manual}
      - {set: {'foundations[0].resistance_method': calculation}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {soils: [{id: 1, type: sand_medium, density: medium}, {id: 2, type: peat}], 'foundations[0].depth': 2,
         site.elevation: 150, boreholes: [{elevation: 151, layers: [{soil: 1, bottom: 3}, {soil: 2, bottom: 9}]}]},
         expect: manual, why: the base is 3 m down the log and on peat}
      - {set: {soils: [{id: 1, type: sand_medium, density: medium}, {id: 2, type: peat}], 'foundations[0].depth': 2,
         site.elevation: 150, boreholes: [{elevation: 148, layers: [{soil: 1, bottom: 3}, {soil: 2, bottom: 9}]}]},
         expect: pass}
      - {set: {soils: [{id: 1, type: sand_medium, density: medium}, {id: 2, type: peat}], 'foundations[0].depth': 2,
         site.elevation: 150, boreholes: [{elevation: 147.9, layers: [{soil: 1, bottom: 3}, {soil: 2, bottom: 9}]}]},
         expect: manual, why: the base is above the mouth}
      - {set: {'foundations[0].depth': 2.5}, expect: pass, given: &lens {soils: [{id: 1, type: sand_medium,
         density: medium}, {id: 2, type: sand_coarse, density: medium}, {id: 3, type: loam, void_ratio: 1,
         liquidity_index: 0}], boreholes: [{layers: [{soil: 1, bottom: 20}]}, {layers: [{soil: 2, bottom: 3}, {soil: 3,
         bottom: 20}]}]}}
      - {given: *lens, set: {'foundations[0].depth': 2.51}, expect: manual, why: R0 of the loam is 200 kPa}
      - {given: *lens, set: {'foundations[0].depth': 2.51, 'foundations[0].pressure': 200}, expect: pass}
      - {given: *lens, set: {'foundations[0].depth': 2.51, 'foundations[0].pressure': 451}, expect: fail}
      - {given: *lens, set: {'foundations[0].depth': 2.51, 'soils[2].type': gravel}, expect: pass}
      - {given: *lens, set: {'foundations[0].depth': 2.51, 'soils[2].type': peat}, expect: manual}
      - {given: *lens, set: {'foundations[0].depth': 2, 'foundations[0].width': 2}, expect: pass}
      - {given: *lens, set: {'foundations[0].depth': 2, 'foundations[0].width': 2.1}, expect: manual}
      - given: &slope
          site: {elevation: 150}
          boreholes: [{elevation: 150, layers: [{soil: '1', bottom: 9}]},
                      {elevation: 148, layers: [{soil: '1', bottom: 9}]}]
        set: {'foundations[0].depth': 2}
        expect: pass
      - {given: *slope, set: {'foundations[0].depth': 1.9}, expect: manual, why: the base is 0.1 m above the low mouth}
      - {given: *slope, set: {'foundations[0].depth': 1.9, 'foundations[0].pressure': 451}, expect: fail}

  7.1/cone_pressure:
    base:
      improvements: []
      structure: {geotechnical_category: 1}
      soils: [{id: '1', type: loam, cone_resistance: 2}, {id: '2', type: clay, cone_resistance: 4}]
      boreholes:
        - {id: B1, depth: 9, layers: [{bottom: 3, soil: '1'}, {bottom: 9, soil: '2'}]}
        - {id: B2, depth: 9, layers: [{bottom: 2, soil: '1'}, {bottom: 9, soil: '2'}]}
      foundations: [{id: F1, type: strip, soil: '1', depth: 1.5, width: 2, resistance_method: cone, pressure: 250}]
    examples:
      - {expect: pass, limit: 250 kPa, why: 0.1 × (1.5 × 2 + 0.5 × 4) / 2 MPa}
      - {set: {'foundations[0].pressure': 251, 'soils[0].type': clay, soundings: []}, expect: fail}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cone_resistance': 12}, expect: fail, limit: 240 kPa,
         why: 0.04 × (0.5 × 12 + 1.5 × 4) / 2 MPa}
      - {set: {soundings: [{points: [{depth: 1, qc: 1}, {depth: 2, qc: 3}, {depth: 4, qc: 5}]}]}, expect: pass,
         limit: 343.75 kPa, why: 0.1 × (0.5 × 2.5 + 1.5 × 3.75) / 2 MPa}
      - set:
          soundings:
            - {points: [{depth: 0, qc: 4}, {depth: 5, qc: 4}]}
            - {points: [{depth: 0, qc: 2}, {depth: 5, qc: 2}]}
        expect: fail
        limit: 200 kPa
      - {set: {soundings: [{points: [{depth: 1, qc: 4}, {depth: 3, qc: 4}]}]}, expect: manual,
         why: the sounding stops inside the layer}
      - {set: {soundings: [{id: C1}]}, expect: pass, limit: 250 kPa}
      - {set: {soundings: [{id: C1}, {points: [{depth: 0, qc: 4}, {depth: 5, qc: 4}]}]}, expect: missing}
      - {set: {'soils[0].type': sand_silty, 'soils[0].cone_resistance': 12}, expect: manual}
      - {set: {'soils[0].type': sandy_loam, 'soils[0].cone_resistance': 12}, expect: manual}
      - {set: {'soils[0].type': sand_fine}, expect: manual, why: qc is below 5 MPa}
      - {set: {'soils[1].type': sand_fine}, expect: manual, why: the formula for clay would overstate the sand}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cone_resistance': 12, 'soils[1].type': sand_medium},
         expect: fail, limit: 240 kPa}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cone_resistance': 12, 'soils[1].type': sand_silty},
         expect: manual}
      - {set: {'soils[0].type': sand_fine, 'soils[0].cone_resistance': 12, 'soils[1].type': peat}, expect: manual}
      - set:
          {'soils[0].type': sand_silty, 'soils[0].cone_resistance': 20, 'foundations[0].depth': 3,
           'soils[1].cone_resistance': 5}
        expect: manual
      - {set: {boreholes: []}, expect: missing}
      - {set: {'foundations[0].resistance_method': table}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 150.5}, expect: pass, limit: 300 kPa,
         why: 0.1 × (1 × 2 + 1 × 4) / 2 MPa}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149.5}, expect: fail, limit: 200 kPa, why: loam alone}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148.4}, expect: manual}
      - {set: {site.elevation: 150, soundings: [{elevation: 151, points: [{depth: 0, qc: 0}, {depth: 5, qc: 5}]}]},
         expect: pass, limit: 350 kPa, why: qc = 3.5 MPa from 2.5 to 4.5 m}
      - {set: {site.elevation: 150, soundings: [{elevation: 149, points: [{depth: 0, qc: 0}, {depth: 5, qc: 5}]}]},
         expect: fail, limit: 150 kPa}

  7.2/settlement:
    base:
      foundations: [{id: F1, type: raft, settlement: 100, settlement_limit: 100}]
    examples:
      - {expect: pass, limit: 100 mm}
      - {set: {'foundations[0].settlement': 101}, expect: fail}
      - {set: {'foundations[0].settlement': null, 'foundations[0].resistance_method': calculation}, expect: missing}
      - {set: {'foundations[0].settlement': null, 'foundations[0].resistance_method': table},
         expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
      - {given: &ground {structure: {works: new, floor_depth: 0}, site: {aquifers: []},
           soils: [{id: 1, type: loam, liquidity_index: 0.35, strength_source: tests, unit_weight: 18.1, cohesion: 24,
                    friction_angle: 21, modulus: 14}],
           boreholes: [{id: B, depth: 30, layers: [{soil: 1, bottom: 30}]}],
           foundations: [{id: F1, type: isolated, soil: 1, width: 2.4, length: 3, depth: 2, pressure: 280,
                          resistance_method: calculation, settlement_limit: 100}]},
         expect: pass, actual: 30.19 mm, within: 0.001, why: by SP 22 with sublayers of 1 mm}
      - {given: *ground, set: {'foundations[0].settlement_limit': 30}, expect: fail}
      - {given: *ground, set: {'foundations[0].settlement': 20}, expect: pass, actual: 20 mm}
      - {given: *ground, set: {'soils[0].modulus': null}, expect: missing}
      - {given: *ground, set: {structure.works: reconstruction}, expect: missing}

  7.2/pressure:
    base:
      soils: [{id: 1, type: sand_medium, density: medium}]
      foundations: [{id: F1, type: raft, soil: 1, pressure: 300, resistance: 300, resistance_method: calculation}]
    examples:
      - {expect: pass, limit: 300 kPa}
      - {set: {'foundations[0].pressure': 301}, expect: fail}
      - {set: {'foundations[0].resistance': null}, expect: not_applicable}
      - {set: {'foundations[0].type': piled_raft}, expect: not_applicable}
      - {set: {'foundations[0].resistance': null, 'foundations[0].pressure': 450}, expect: not_applicable}
      - {set: {'foundations[0].resistance': null, 'foundations[0].pressure': 451}, expect: missing, why: R0 is 450 kPa}
      - {set: {'foundations[0].resistance': null, 'soils[0].type': gravel, 'soils[0].density': null}, expect: missing}
      - {set: {'foundations[0].resistance': null, 'foundations[0].pressure': 451,
         'foundations[0].resistance_method': table}, expect: not_applicable}
      - {set: {'foundations[0].resistance': null, 'foundations[0].pressure': 451, structure.added_storeys: 1},
         expect: not_applicable}
      - {set: {'foundations[0].resistance': null, 'foundations[0].pressure': 451, structure.added_storeys: 1,
         'foundations[0].strengthening': [widening]}, expect: missing}
      - {given: *ground, expect: pass, limit: 338.13 kPa, within: 0.0001,
         why: 1.2 × (0.56 × 2.4 × 18.1 + 3.24 × 36.2 + 5.84 × 24)}
      - {given: *ground, set: {'foundations[0].pressure': 340, structure.rigid: false}, expect: fail}
      - {given: *ground, set: {'foundations[0].pressure': 470}, expect: missing, why: a rigid scheme might do}
      - {given: *ground, set: {'foundations[0].pressure': 475}, expect: fail}
      - {given: *ground, set: {'foundations[0].resistance': 300}, expect: pass, limit: 300 kPa}
      - {given: *ground, set: {'soils[0].type': sand_medium, 'soils[0].density': medium,
         'foundations[0].pressure': 394}, expect: pass, why: R is 1.4 × 281.8 = 394.5 kPa}
      - {given: *ground, set: {'soils[0].type': sand_medium, 'soils[0].density': medium,
         'foundations[0].pressure': 395}, expect: missing, why: over R though within R0 of 450 kPa}
      - {given: *ground, set: {boreholes: [{depth: 30, layers: [{soil: 1, bottom: 30}]},
         {depth: 3, layers: [{soil: 1, bottom: 3}]}]}, expect: pass}
      - given: *ground
        set:
          soils: [{id: 1, type: sand_medium, density: medium, strength_source: tests, unit_weight: 18.1, cohesion: 24,
                   friction_angle: 21}, {id: 2, type: fill}]
          boreholes: [{depth: 30, layers: [{soil: 1, bottom: 30}]}, {depth: 3, layers: [{soil: 2, bottom: 3}]}]
        expect: missing
        why: the short borehole has fill under the base

  7.2/method:
    examples:
      - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
      - {set: {foundations: [{type: piles}]}, expect: not_applicable}

  7.3/pressure:
    base:
      soils: [{id: '1', type: loam, void_ratio: 0.6, liquidity_index: 0.5}]
      foundations: [{id: F1, type: raft, soil: '1', pressure: 270}]
    examples:
      - {expect: pass, limit: 270 kPa, why: the mean of 325 and 215 kPa}
      - {set: {'foundations[0].pressure': 271}, expect: warn}
      - {set: {'foundations[0].pressure': 280}, expect: warn}
      - {set: {'soils[0].void_ratio': 1.2}, expect: manual}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  7.5/sequence:
    examples:
      - {set: {foundations: [{type: strip}, {type: piles}]}, expect: manual}
      - {set: {foundations: [{type: piles}]}, expect: not_applicable}

  7.2/tilt:
    base:
      foundations: [{id: F1, type: raft, tilt: 0.002, tilt_limit: 0.002}]
    examples:
      - {expect: pass, limit: 0.002}
      - {set: {'foundations[0].tilt': 0.0021}, expect: fail}
      - {set: {'foundations[0].tilt_limit': null}, expect: missing}
      - {set: {'foundations[0].tilt': null}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}
