examples_of:
  5.1/capacity:
    base: &pier
      soils:
        - {id: sand, type: sand_fine, density: medium, side_friction: 40, side_friction_factor: 0.7,
           unit_weight: 18, cohesion: 0, friction_angle: 30, lateral_coefficient: 0.5}
        - {id: clay, type: clay, saturation: 0.85, side_friction: 60, side_friction_factor: 0.6, unit_weight: 20,
           cohesion: 50, friction_angle: 20, lateral_coefficient: 0.6}
        - {id: lime, type: limestone}
      boreholes:
        - {id: B1, depth: 35,
           layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}
      karst_design: {sinkhole_diameter: 3}
      piers:
        - id: P1
          bearing: friction
          borehole: B1
          area: 80
          cap_area: 50
          tip_to_karst: 6
          clay_thickness: 18
          arch_height: 6
          pile_load: 1000
          settlement: 40
          settlement_limit: 60
          rigid_cap: true
          load: 9000
          moment_x: 0
          moment_y: 0
          piles:
            shape: round
            diameter: 1
            length: 20
            tip_depth: 22
            spacing: 4
            weight: 400
            capacity: 3000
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
      - {expect: pass, actual: 1015.892 kN, limit: 1148.9253 kN,
         why: 'P1 = 1000 / (2.1 e^3.4); Fd = π × (0.7 × 40 × 8 + 0.6 × 60 × 8)'}
      - {set: {'piers[0].arch_height': 6.1}, expect: fail, actual: 1304.3637 kN, limit: 825.79007 kN,
         why: 'Aп / A = 0.14137; Fd = π × (224 + 144)'}
      - {set: {'soils[1].saturation': 0.84}, expect: fail, limit: 919.14025 kN, why: γc = 0.8}
      - {set: {'soils[1].saturation': 0.84, 'soils[1].type': loam}, expect: fail}
      - {set: {'soils[1].saturation': 0.84, 'soils[1].type': sandy_loam}, expect: fail}
      - {set: {'soils[1].saturation': 0.84, 'boreholes[0].layers[1].bottom': 22}, expect: pass,
         why: the tip stands on the next layer}
      - {set: {'piers[0].piles.shape': square}, expect: pass, limit: 1462.8571 kN, why: 4 × 512 / 1.4}
      - {set: {'soils[0].side_friction': null}, expect: pass, limit: 1158.3501 kN,
         why: 'the table gives 35, 40, 43 and 45 kPa at 3, 5, 7 and 9 m'}
      - {set: {'soils[0].side_friction': null, 'boreholes[0].layers[0].bottom': 4.1}, expect: pass,
         limit: 1237.2764 kN,
         why: 'two parts at 2.525 and 3.575 m: 0.7 × 1.05 × (32.625 + 36.725) + 0.6 × 60 × 13.9'}
      - {set: {karst_design.cavity_width: 6}, expect: pass, actual: 1086.9922 kN, why: P1 = 1000 / (2.1 e^1.7)}
      - {set: {karst_design.cavity_width: 2, structure.importance_factor: 1.2}, expect: fail, actual: 1219.0704 kN}
      - {set: {'piers[0].pile_capacity_over_cavity': 1422.24884664}, expect: pass, why: 1.4 × 1015.8920333}
      - {set: {'piers[0].pile_capacity_over_cavity': 1422}, expect: fail}
      - set:
          {'piers[0].pile_capacity_over_cavity': 1422.24884664,
           'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 50}]}
        expect: pass
      - set:
          {'piers[0].pile_capacity_over_cavity': 1400,
           'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 50}]}
        expect: manual
      - set:
          {'piers[0].pile_capacity_over_cavity': 1400,
           'piers[0].shaft_shear': [{thickness: 1, before: 50, after: 49}]}
        expect: fail
      - {set: {'piers[0].piles.capacity': 1400}, expect: fail, limit: 1000 kN, why: no more than with no cavity}
      - {set: {'piers[0].piles.capacity': null}, expect: pass, limit: 1148.9253 kN}
      - {set: {'piers[0].borehole': null}, expect: pass, limit: 1148.9253 kN, why: the only borehole is the pier's}
      - {set: {'piers[0].borehole': null, boreholes: null}, expect: missing}
      - {set: {site.karst.initial_cavity: 0}, expect: pass, actual: 1015.892 kN, why: none found is 1.5 m}
      - {set: {'soils[0].side_friction': 69}, expect: pass, why: the table gives 46 kPa at 10 m}
      - {set: {'soils[0].side_friction': 70}, expect: manual}
      - {set: {'soils[0].side_friction': 70, 'piers[0].piles.load_tested': true}, expect: pass}
      - {set: {'soils[1].liquidity_index': 0.5}, expect: manual, why: the table gives under 30 kPa at 18 m}
      - {set: {'piers[0].arch_height': 25.9, 'piers[0].clay_thickness': 28}, expect: fail}
      - {set: {'piers[0].arch_height': 26, 'piers[0].clay_thickness': 28}, expect: not_applicable,
         why: the arch reaches the pile heads}
      - &sinkhole {set: {'piers[0].arch_height': 18}, expect: not_applicable}
      - &end {set: {'piers[0].bearing': end}, expect: not_applicable}
      - {set: {structure.kind: building}, expect: not_applicable}
      - {set: {site.karst.hazard: none}, expect: pass, why: a collapse arch is karst whatever the label}
      - {set: {site.karst.hazard: none, 'piers[0].arch_height': null}, expect: not_applicable}
      - {set: {site.karst.hazard: dangerous}, expect: pass}
      - set: &deep
          {'piers[0].piles.shape': square, 'piers[0].piles.length': 50, 'piers[0].piles.tip_depth': 54,
           'piers[0].piles.capacity': 9000, 'piers[0].pile_load': 2000, 'boreholes[0].depth': 65,
           'soils[1].side_friction': null, 'soils[1].liquidity_index': 0.2, 'boreholes[0].layers[2].bottom': 65,
           'boreholes[0].layers[1].bottom': 60, 'boreholes[0].layers[0].bottom': 38}
        expect: pass
        limit: 3082.0571 kN
        why: the shaft works from 4 to 44 m; above 40 m it gives 4 × (0.7 × 40 × 34 + 0.6 × 105.6 × 2) / 1.4
      - {set: {<<: *deep, 'piers[0].pile_load': 3100}, expect: manual, why: 3149 kN needs the friction below 40 m}
      - {set: {<<: *deep, 'piers[0].pile_load': 6400}, expect: fail, why: 6502 kN is over 9000 / 1.4}
      - {set: {<<: *deep, 'piers[0].pile_load': 3100, 'soils[1].side_friction': 100}, expect: pass, limit: 3748.5714 kN,
         why: 4 × (952 + 0.6 × 100 × 6) / 1.4}
      - set:
          {<<: *deep, 'soils[0].side_friction': null, 'soils[1].side_friction': 100}
        expect: pass
        limit: 4887.7714 kN
        why: the table's values for the sand at 5, 7 … 37 m sum to 964.8 kPa; 4 × (0.7 × 964.8 × 2 + 360) / 1.4
      - {set: {site.karst.initial_cavity: 0.5}, expect: pass, actual: 1002.9032 kN, why: P1 = 1000 / (2.1 e^5.1)}
      - set:
          boreholes:
            - {id: B0, depth: 35, layers: [{soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}
            - {id: B1, depth: 35,
               layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 28}, {soil: lime, bottom: 35}]}
        expect: pass
        limit: 1148.9253 kN
        why: the pier's own borehole counts, not the first
      # Stated friction against 1.5 times table 7.3 of SP 24.13330, at the foot of each layer's working part
      - {set: {'soils[1].liquidity_index': 0.5, 'soils[1].type': loam}, expect: manual, why: 1.5 × 29.2 kPa at 18 m}
      - {set: {'soils[1].liquidity_index': 0.5, 'soils[1].type': sandy_loam}, expect: manual}
      - {set: {'soils[1].liquidity_index': 0.1, 'soils[1].side_friction': 114}, expect: pass, why: 1.5 × 76.2 kPa}
      - {set: {'soils[1].liquidity_index': 0.1, 'soils[1].side_friction': 115}, expect: manual}
      - {set: {'soils[1].liquidity_index': 1.2, 'soils[1].side_friction': 9, 'piers[0].pile_load': 500}, expect: pass,
         limit: 599.5954 kN, why: the last column gives 6 kPa; π × (224 + 0.6 × 9 × 8) / 1.4}
      - {set: {'soils[0].type': sand_silty, 'soils[0].side_friction': 51}, expect: pass, why: 1.5 × 34 kPa at 10 m}
      - {set: {'soils[0].type': sand_silty, 'soils[0].side_friction': 52}, expect: manual}
      - {set: {'soils[0].type': sand_medium, 'soils[0].side_friction': 97}, expect: pass, why: 1.5 × 65 kPa at 10 m}
      - {set: {'soils[0].type': sand_medium, 'soils[0].side_friction': 98}, expect: manual}
      - {set: &shallow {'piers[0].piles.length': 22, 'boreholes[0].layers[0].bottom': 0.5,
         'soils[0].side_friction': 34.5},
         expect: pass, limit: 1408.4994 kN, why: the first row gives 23 kPa; π × (0.7 × 34.5 × 0.5 + 36 × 17.1) / 1.4}
      - {set: {<<: *shallow, 'soils[0].side_friction': 35}, expect: manual}
      - {set: {<<: *deep, 'soils[1].side_friction': 160}, expect: pass, limit: 4365.7143 kN,
         why: the last row gives 107 kPa; 4 × (952 + 0.6 × 160 × 6) / 1.4}
      - {set: {'soils[0].type': gravel, 'soils[0].side_friction': 110}, expect: pass, limit: 2028.5713 kN,
         why: the table has no gravel; π × (0.7 × 110 × 8 + 288) / 1.4}
      - {set: {'soils[0].type': rock, 'soils[0].density': null, 'soils[0].side_friction': 110}, expect: pass}

  5.1/inner_capacity:
    base: *pier
    examples:
      - {set: {'piers[0].inner_pile_load': 1400}, expect: pass, limit: 1463.4853 kN,
         why: 'γ = 19.2, c = 30, φ = 24°, K0 = 0.56, k = 1.273786'}
      - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.spacing': 2}, expect: pass, limit: 1463.4853 kN,
         why: the plan has 4 m}
      - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.layout': null}, expect: pass, limit: 1463.4853 kN}
      - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.layout[1].y': 3}, expect: pass,
         limit: 1463.4853 kN}
      - {set: {'piers[0].inner_pile_load': 1000, 'piers[0].arch_height': 7}, expect: fail, limit: 1024.7433 kN,
         why: k = 1.240925}
      - {set: {'piers[0].inner_pile_load': 1000, 'piers[0].piles.capacity': 1422.24884664}, expect: pass,
         limit: 1015.892 kN}
      - {set: {'piers[0].inner_pile_load': 1001, 'piers[0].piles.capacity': 1422.24884664}, expect: fail}
      - {expect: not_applicable}
      - {set: {'piers[0].inner_pile_load': 1400, 'piers[0].piles.layout[8].x': 20}, expect: pass, limit: 1463.4853 kN,
         why: a pile that stands apart does not widen the cell}

  5.1/declared_capacity:
    base: *pier
    examples:
      - {set: {'piers[0].pile_capacity_over_cavity': 2048, 'piers[0].piles.shape': square}, expect: pass,
         limit: 2048 kN, why: 4 × 512}
      - {set: {'piers[0].pile_capacity_over_cavity': 2049, 'piers[0].piles.shape': square}, expect: fail}
      - {set: {'piers[0].pile_capacity_over_cavity': 2049, 'piers[0].borehole': null}, expect: fail}
      - {set: {'piers[0].pile_capacity_over_cavity': 2049, 'piers[0].borehole': null, boreholes: null},
         expect: not_applicable}
      - set: &long
          {'piers[0].pile_capacity_over_cavity': 5216, 'piers[0].piles.shape': square, 'piers[0].piles.length': 50,
           'piers[0].piles.tip_depth': 52, 'boreholes[0].depth': 65, 'boreholes[0].layers[2].bottom': 65,
           'boreholes[0].layers[1].bottom': 58}
        expect: pass
        limit: 5216 kN
        why: the shaft above 40 m gives 4 × (224 + 36 × 30)
      - {set: {<<: *long, 'piers[0].pile_capacity_over_cavity': 5217}, expect: pass, limit: 5504 kN,
         why: 4 × (224 + 36 × 32)}
      - {expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'piers[0].pile_capacity_over_cavity': 2048,
         'piers[0].piles.shape': square}, expect: pass, limit: 2080 kN,
         why: a metre of sand turns to clay; 4 × (512 + 36 − 28)}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'piers[0].pile_capacity_over_cavity': 2048,
         'piers[0].piles.shape': square}, expect: fail, limit: 2016 kN, why: 4 × (512 − 8)}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 147.9, 'piers[0].pile_capacity_over_cavity': 2048,
         'piers[0].piles.shape': square}, expect: manual, why: the shaft starts above the mouth}

  5.1/reduced_capacity:
    base: *pier
    examples:
      - {set: {'piers[0].pile_capacity_over_cavity': 2999}, expect: pass}
      - {set: {'piers[0].pile_capacity_over_cavity': 3000}, expect: fail}
      - {set: {'piers[0].pile_capacity_over_cavity': 3000, 'piers[0].piles.capacity': null}, expect: not_applicable}
      - {expect: not_applicable}

  5.1/section:
    base: *pier
    examples:
      - {expect: pass}
      - {set: {'soils[1].type': loam}, expect: pass}
      - {set: {'piers[0].tip_to_karst': 6.1}, expect: fail, limit: 6 m}
      - {set: {'piers[0].clay_thickness': 18.1}, expect: fail, limit: 18 m}
      - {set: {'soils[2].type': rock}, expect: manual}
      - {set: {'soils[0].type': loam, 'piers[0].clay_thickness': 28, 'piers[0].arch_height': 20}, expect: pass}
      - set: &parted
          'boreholes[0].layers':
            - {soil: clay, bottom: 20}
            - {soil: sand, bottom: 22}
            - {soil: clay, bottom: 28}
            - {soil: lime, bottom: 35}
        expect: manual
        why: the arch of 6 m reaches the sand
      - {set: {<<: *parted, 'piers[0].arch_height': 5.9}, expect: pass}
      - {set: {<<: *parted, 'piers[0].tip_to_karst': 6.1}, expect: fail}
      - {set: {<<: *parted, 'piers[0].clay_thickness': 26}, expect: manual}
      - {set: {<<: *parted, 'piers[0].clay_thickness': 26.1}, expect: fail}
      - {set: {'piers[0].borehole': null}, expect: pass}
      - {set: {'piers[0].borehole': null, boreholes: [{depth: 30}, {depth: 40}]}, expect: missing}
      - {set: {'piers[0].borehole': null, boreholes: null}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151}, expect: fail, limit: 5 m, why: 28 − 1 − 22}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'piers[0].tip_to_karst': 7}, expect: pass}

  5.1/settlement:
    base: *pier
    examples:
      - {set: {'piers[0].settlement_limit': 52.1}, expect: pass, actual: 52 mm, why: 40 × (0.6 × 3 / 6 + 1)}
      - {expect: pass, shown: {intact: 25000 kN/m, reduced: 19536.385 kN/m}, why: 1000 / 0.04 and 1015.892 / 0.052}
      - {set: {'piers[0].settlement_limit': 52}, expect: fail}
      - {set: {'piers[0].area': 250}, expect: pass, actual: 48 mm}
      - {set: {'piers[0].arch_height': 7}, expect: pass, actual: 57.613274 mm, why: 40 × (1.7 × 0.14137 + 1.2)}
      - *sinkhole
      - *end

  5.1/analysed_settlement:
    base: *pier
    examples:
      - {set: {'piers[0].settlement_after': 59.9}, expect: pass}
      - {set: {'piers[0].settlement_after': 60}, expect: fail}
      - {set: {'piers[0].settlement_after': 40}, expect: pass}
      - {set: {'piers[0].settlement_after': 39.9}, expect: manual}
      - {set: {'piers[0].settlement_after': 39.9, 'piers[0].settlement': null}, expect: pass}
      - {set: {'piers[0].arch_height': 18}, expect: missing}
      - {set: {'piers[0].arch_height': 18, 'piers[0].bearing': end}, expect: not_applicable}
      - {expect: not_applicable}

  5.1/pile_load:
    base: *pier
    examples:
      - {expect: pass, limit: 1000 kN}
      - {set: {'piers[0].moment_x': 24, 'piers[0].moment_y': -48}, expect: fail, limit: 1003 kN,
         why: 1000 + (24 + 48) × 4 / 96}
      - {set: {'piers[0].piles.layout': [{x: 0, y: 0}, {x: 4, y: 0}], 'piers[0].moment_x': 1}, expect: fail}
      - &flexible {set: {'piers[0].rigid_cap': false}, expect: not_applicable}

  5.1/beside_sinkhole:
    base: *pier
    examples:
      - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 1400}, expect: pass, limit: 1000 kN}
      - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 1399}, expect: fail}
      - {set: {'piers[0].arch_height': 18, 'piers[0].bearing': end}, expect: not_applicable}
      - {expect: not_applicable}

  5.1/every_position:
    base: *pier
    examples:
      - {expect: pass, actual: 871.63793 kN, limit: 1148.9253 kN,
         why: a corner pile keeps 0.78146 of its stiffness; three equations of equilibrium}
      - {set: {'piers[0].piles.spacing': null, 'soils[0].cohesion': null}, expect: pass, actual: 871.63793 kN}
      - {set: {'soils[0].cohesion': null}, expect: missing, why: the middle pile is confined}
      - {set: {'soils[0].cohesion': null, 'piers[0].piles.spacing': 2.66}, expect: pass,
         why: no neighbour is within 1.5 spacings}
      - set:
          {'soils[0].cohesion': null, 'piers[0].piles.spacing': 2,
           'piers[0].piles.layout': [{x: 0, y: 0}, {x: 3, y: 0}, {x: 0, y: 3}, {x: -3, y: 0}, {x: 0, y: -3}]}
        expect: missing
      - {set: {'piers[0].piles.capacity': 1400}, expect: fail, actual: 1072.1271 kN, limit: 1000 kN,
         why: the pile next to the softened corner}
      - {set: {'piers[0].moment_x': 2400, 'piers[0].moment_y': 4800, 'piers[0].pile_capacity_over_cavity': 1500},
         expect: fail, actual: 1131.2953 kN}
      - {set: {'piers[0].arch_height': 7}, expect: fail, actual: 1073.1263 kN, limit: 825.79007 kN}
      - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 3900, karst_design.sinkhole_diameter: 1},
         expect: pass, actual: 2730.4424 kN, why: 1500 + (π × 656 + 400) / 2}
      - set:
          {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 4214, 'piers[0].piles.shape': square,
           'piers[0].piles.weight': 396}
        expect: pass
        actual: 3010 kN
        why: 1500 + (4 × 656 + 396) / 2
      - {set: {'piers[0].arch_height': 18, 'piers[0].piles.capacity': 3900, structure.importance_factor: 1.1},
         expect: fail, actual: 3003.4866 kN}
      - {set: {'piers[0].arch_height': 18, karst_design.sinkhole_diameter: 4}, expect: fail, actual: 4955.2969 kN,
         why: a corner pile and its neighbour are lost}
      - {set: {'piers[0].arch_height': 18, karst_design.sinkhole_diameter: 12, 'piers[0].piles.capacity': 200000},
         expect: fail, why: every pile is lost}
      - {set: {'piers[0].piles.layout[1].y': 0}, expect: manual, why: a pile is listed twice}
      - {set: {'piers[0].piles.layout': null}, expect: missing}
      - {set: {'piers[0].piles.layout': []}, expect: missing}
      - *flexible
      - *end
      - {set: {'piers[0].borehole': null, 'soils[0].lateral_coefficient': null, 'soils[1].lateral_coefficient': null},
         expect: pass, actual: 871.63793 kN, why: a borehole that the pier does not name asks for no more data}
      - {set: {'piers[0].borehole': null, 'soils[0].cohesion': null}, expect: missing,
         why: soils with a lateral coefficient ask for the confinement}

  5.1/uplift:
    base: *pier
    examples:
      - {set: {'piers[0].arch_height': 18}, expect: missing}
      - {set: {'piers[0].arch_height': 18, 'piers[0].piles.allowed_uplift': 384}, expect: fail,
         actual: 384.35391 kN, why: 0.4 × 2460.885 − 600}
      - set:
          {'piers[0].arch_height': 18, 'piers[0].piles.shape': square, 'piers[0].piles.weight': 376,
           'piers[0].piles.allowed_uplift': 600}
        expect: pass
        why: 0.4 × 3000 − 600
      - set:
          {'piers[0].arch_height': 18, 'piers[0].piles.shape': square, 'piers[0].piles.weight': 376,
           'piers[0].load': 18000}
        expect: not_applicable
        why: 0.4 × 3000 − 1200 = 0
      - {expect: not_applicable}

  5.1/flexible_cap:
    base: *pier
    examples:
      - set: {'piers[0].rigid_cap': false, 'piers[0].arch_height': 18}
        expect: manual
        shown: {diameter: 3 m, drag: 2460.8848 kN, reduced: 0 kN/m}
        why: π × 656 + 400
      - {expect: not_applicable}

  5.1/end_bearing:
    base:
      piers:
        - {id: P1, bearing: end, pile_load: 1000, piles: {shape: square, diameter: 0.5, capacity: 1680},
           shaft_shear: [{thickness: 4, before: 5, after: -20}]}
    examples:
      - {expect: pass, actual: 1200 kN, limit: 1200 kN, why: 1000 + 2 × 25 × 4}
      - {set: {'piers[0].pile_load': 1001}, expect: fail}
      - {set: {'piers[0].shaft_shear': []}, expect: missing}
      - {set: {'piers[0].bearing': friction}, expect: not_applicable}

  5.1/end_bearing_socket:
    examples:
      - {set: {piers: [{bearing: end}, {bearing: friction}]}, expect: manual}
      - {set: {piers: [{bearing: friction}]}, expect: not_applicable}

  5.1/fitted_range:
    base:
      piers: [{bearing: friction, tip_to_karst: 6, clay_thickness: 30, arch_height: 2}]
    examples:
      - {expect: not_applicable}
      - {set: {structure.service_life: 74}, expect: manual}
      - {set: {'piers[0].tip_to_karst': 5.9}, expect: manual}
      - {set: {'piers[0].tip_to_karst': 1}, expect: not_applicable}
      - {set: {karst_design.cavity_width: 6}, expect: manual}
      - {set: {'piers[0].tip_to_karst': 22, karst_design.cavity_width: 10}, expect: not_applicable}
      - {set: {'piers[0].tip_to_karst': 22, karst_design.cavity_width: 10.1}, expect: manual}
      - {set: {'piers[0].tip_to_karst': 22.1}, expect: manual}

  5.1/judgement:
    examples:
      - {set: {piers: [{bearing: end}, {bearing: friction}]}, expect: manual}
      - {set: {piers: [{bearing: end}]}, expect: not_applicable}
