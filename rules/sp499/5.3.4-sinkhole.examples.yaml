examples_of:
  5.3.4/diameter:
    base: &site
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
        - {id: fill, type: fill, unit_weight: 16, cohesion: 5, friction_angle: 10}
        - {id: loam, type: loam, unit_weight: 20, cohesion: 20, friction_angle: 22, particle_unit_weight: 27,
           void_ratio: 0.6}
        - {id: rock, type: rock}
      boreholes:
        - {id: B1, depth: 30, layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 30}]}
        - {id: B2, depth: 10, layers: [{soil: clay, bottom: 10}]}
      site: {aquifers: []}
      karst_design: {method: cylinder, sinkhole_diameter: 14.6}
    examples:
      # А.3
      - {expect: pass, limit: 14.548434 m, why: 2 (24 tg²36° tg18° + 60 / 19)}
      - {set: {karst_design.sinkhole_diameter: 14}, expect: fail}
      - set: {'boreholes[1].depth': 30, 'boreholes[1].layers': [{soil: clay, bottom: 25}, {soil: lime, bottom: 30}]}
        expect: fail
        limit: 14.891461 m
      - {set: {'soils[0].cohesion': 38, 'soils[0].friction_angle': 0, karst_design.sinkhole_diameter: 8},
         expect: pass, limit: 8 m, why: 4 × 38 / 19}
      - {set: {'soils[0].cohesion': 38, 'soils[0].friction_angle': 0, karst_design.sinkhole_diameter: 7.99},
         expect: fail}
      - {set: {'soils[0].lateral_coefficient': 0.7}, expect: fail, limit: 17.233091 m}
      - set: {'boreholes[0].layers': [{soil: sand, bottom: 15}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        expect: pass
        limit: 8.8985095 m
        why: the forces of two layers
      - set: {'boreholes[0].layers': [{soil: sand, bottom: 0.5}, {soil: lime, bottom: 30}], 'soils[2].cohesion': 2}
        expect: pass
        limit: 0.63689453 m
      - {set: {'soils[0].cohesion': null}, expect: missing}
      - {set: {site.aquifers: [{level_depth: 6}]}, expect: manual}
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 4}
            - {soil: sand, bottom: 15}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: manual
      # А.4, by sums over sublayers with the corner solution for α
      - given: &raft {karst_design: {method: loaded}, foundations: [{type: raft, width: 15, length: 40, depth: 18, pressure: 250}]}
        expect: pass
        limit: 6.9760086 m
      - {given: *raft, set: {'boreholes[0].cover_cavity_depth': 21}, expect: pass, limit: 3.6733917 m}
      - {given: *raft, set: {'boreholes[0].cover_cavity_depth': 26, 'foundations[0].depth': 18.5}, expect: pass,
         limit: 6.4335287 m}
      - given: *raft
        set:
          'boreholes[0].layers': [{soil: loam, bottom: 4}, {soil: clay, bottom: 6}, {soil: lime, bottom: 30}]
          foundations:
            - {type: strip, width: 2, depth: 2, pressure: 250}
            - {type: strip, width: 2, depth: 5, pressure: 250}
            - {soil: lime}
        expect: pass
        limit: 7.365491 m
      - {given: *raft, set: {'foundations[0].width': 1, 'foundations[0].length': 1, 'foundations[0].depth': 22.8},
         expect: pass, limit: 3.7607697 m}
      - {given: *raft, set: {'foundations[0].width': 1, 'foundations[0].length': 1, 'foundations[0].depth': 22.7},
         expect: pass, limit: 4.2592577 m}
      - {given: *raft, set: {'foundations[0].depth': 24, 'foundations[0].pressure': null}, expect: manual}
      - {given: *raft, set: {'foundations[0].type': piles}, expect: manual}
      - {given: *raft, set: {'foundations[0].type': piled_raft}, expect: manual}
      - {given: *raft, set: {foundations: []}, expect: manual}
      - {given: *raft, set: {foundations: null}, expect: missing}
      - given: *raft
        set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 4}
            - {soil: sand, bottom: 15}
            - {soil: clay, bottom: 24}
            - {soil: lime, bottom: 30}
        expect: manual
      # А.5
      - given: &sand {karst_design: {method: sand, sinkhole_diameter: 24}, boreholes: [{depth: 30, layers: [{soil: sand, bottom: 20}, {soil: lime, bottom: 30}]}]}
        expect: pass
        limit: 23.094011 m
        why: 20 tg30° / 3 × (1 + 5)
      - {given: *sand, set: {karst_design.sinkhole_diameter: 15}, expect: manual}
      - {given: *sand, set: {karst_design.sinkhole_diameter: 10}, expect: fail, limit: 10.995427 m}
      - {given: *sand, set: {site.aquifers: [{level_depth: 4}, {level_depth: 10}]}, expect: pass,
         limit: 23.600285 m, why: K = 1 by integrating the diagram with 180 and 260 kPa}
      - {given: *sand, set: {site.aquifers: [{level_depth: 10}]}, expect: pass, limit: 23.600285 m}
      - {given: *sand, set: {site.aquifers: [{level_depth: 10}], karst_design.sinkhole_diameter: 21},
         expect: manual, why: an averaged unit weight would give only 20.3 m}
      - {given: *sand, set: {site.aquifers: [{level_depth: -2}]}, expect: pass, limit: 16.995846 m, why: γ = 8}
      - {given: *sand, set: {site.aquifers: [{level_depth: 25}]}, expect: pass, limit: 23.094011 m}
      - given: *sand
        set: {'boreholes[0].layers': [{soil: fill, bottom: 2}, {soil: sand, bottom: 18}, {soil: lime, bottom: 30}]}
        expect: pass
        limit: 20.512384 m
      - given: *sand
        set: {'boreholes[0].layers': [{soil: sand, bottom: 15}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        expect: manual
      # А.6
      - {given: &surcharge {karst_design: {method: surcharge}, foundations: [{type: raft, pressure: 150}]},
         expect: pass, limit: 7.2220814 m}
      - given: *surcharge
        set:
          {'boreholes[0].layers': [{soil: loam, bottom: 5}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}],
           foundations: [{type: raft, pressure: 150}, {type: strip, pressure: 300}, {pressure: 50, soil: lime}]}
        expect: pass
        limit: 5.8963341 m
      - given: *surcharge
        set:
          {'boreholes[0].layers': [{soil: sand, bottom: 12}, {soil: clay, bottom: 24}, {soil: lime, bottom: 30}],
           'soils[0].cohesion': 60, 'soils[0].friction_angle': 15, 'soils[2].cohesion': 0,
           'soils[2].friction_angle': 35, karst_design.sinkhole_diameter: 7}
        expect: manual
        why: 6.89 m averaged and 7.25 m by layers
      - {given: *surcharge, set: {foundations: [{type: raft, pressure: 150}, {type: piles, pressure: 400}]},
         expect: manual}
      - {given: *surcharge, set: {foundations: [], 'soils[0].cohesion': null}, expect: manual}
      - {given: *surcharge, set: {'boreholes[0].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 30}]},
         expect: missing}
      # А.7, where both soils weigh 10 kN/m3 in water and I = 6 / 5
      - given: &wet {karst_design: {method: arch}, site: {aquifers: [{level_depth: 4, in_karst: false}, {level_depth: 10, in_karst: true}]}, boreholes: [{depth: 30, layers: [{soil: sand, bottom: 15}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}]}
        expect: pass
        limit: 7.1021351 m
      - {given: *wet, set: {karst_design.arch_pressure: 182}, expect: pass, limit: 4.8389508 m,
         why: all the sand weighs 72 + 110}
      - {given: *wet, set: {karst_design.arch_pressure: 183}, expect: manual}
      - {given: *wet, set: {site.aquifers: [{level_depth: 12, in_karst: false}, {level_depth: 18, in_karst: true}]},
         expect: manual, why: the arch is higher than 3 m of saturated sand}
      - given: *wet
        set:
          'boreholes[0].layers':
            - {soil: loam, bottom: 12}
            - {soil: sand, bottom: 15}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: manual
      - {given: *wet, set: {site.aquifers: []}, expect: manual}
      - {given: *wet, set: {'boreholes[0].layers': [{soil: clay, bottom: 20}, {soil: lime, bottom: 30}]},
         expect: manual}
      - {given: *wet, set: {site.aquifers: [], 'soils[0].cohesion': null}, expect: manual,
         why: no data are asked for a method that does not suit}
      - given: *wet
        set:
          {'boreholes[0].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 30}], 'soils[2].void_ratio': null}
        expect: manual
      - given: *wet
        set:
          {'soils[0].friction_angle': 0, 'soils[0].cohesion': 62.5, 'soils[2].friction_angle': 45,
           site.aquifers: [{level_depth: 10, in_karst: false}, {level_depth: 15, in_karst: true}]}
        expect: pass
        limit: 10 m
        why: 'G = 2, D = 20 (√2.25 − 1), and the arch just fits'
      # А.8
      - {given: *wet, set: {karst_design.method: screen}, expect: pass, limit: 4.2765942 m,
         why: σz = 72 + 110 + 110}
      - given: *wet
        set:
          {karst_design.method: screen,
           site.aquifers: [{level_depth: 0, in_karst: false}, {level_depth: 25, in_karst: true}]}
        expect: pass
        limit: 3.999197 m
        why: σz = 150 + 50 + 200
      - given: *wet
        set:
          {karst_design.method: screen,
           site.aquifers: [{level_depth: 15, in_karst: false}, {level_depth: 10, in_karst: true}],
           'soils[0].void_ratio': null}
        expect: pass
        limit: 4.3812724 m
        why: σz = 365 − 100
      - given: *wet
        set:
          {karst_design.method: screen, site.aquifers: [],
           'boreholes[0].layers': [{soil: sand, bottom: 0.5}, {soil: clay, bottom: 5.5}, {soil: lime, bottom: 30}]}
        expect: pass
        limit: 6.1338123 m
        why: σz = 9 + 95
      - {given: *wet, set: {karst_design.method: screen, site.aquifers: [{level_depth: 4, in_karst: false}]},
         expect: manual}
      - {given: *wet, set: {karst_design.method: screen, 'soils[0].friction_angle': 10}, expect: manual,
         why: m/D = 1.79}
      - given: *wet
        set:
          {karst_design.method: screen,
           'boreholes[0].layers': [{soil: fill, bottom: 2}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        expect: manual
      - given: *wet
        set:
          karst_design.method: screen
          'boreholes[0].layers':
            - {soil: loam, bottom: 2}
            - {soil: sand, bottom: 15}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: manual
      # А.9
      - {given: *wet, set: {karst_design: {method: suffosion, sinkhole_diameter: 30}}, expect: pass,
         limit: 19.052559 m}
      - given: *wet
        set:
          karst_design: {method: suffosion, sinkhole_diameter: 30}
          site.aquifers:
            - {level_depth: 12, highest_level_depth: 4, in_karst: false}
            - {level_depth: 14, in_karst: true}
        expect: pass
        limit: 15.556677 m
        why: (А.36) is met only after the rise
      - given: *wet
        set:
          karst_design.method: suffosion
          site.aquifers:
            - {level_depth: 12, highest_level_depth: 12, in_karst: false}
            - {level_depth: 14, in_karst: true}
        expect: manual
      - given: *wet
        set:
          {karst_design: {method: suffosion, sinkhole_diameter: 30},
           site.aquifers: [{level_depth: 4, in_karst: true}]}
        expect: manual
      # One layered borehole by several methods
      - given: &layered {site: {aquifers: [{level_depth: 4, in_karst: false}, {level_depth: 10, in_karst: true}]}, boreholes: [{depth: 30, layers: [{soil: fill, bottom: 2}, {soil: sand, bottom: 15}, {soil: loam, bottom: 17}, {soil: clay, bottom: 21}, {soil: lime, bottom: 30}]}]}
        set: {site.aquifers: []}
        expect: pass
        limit: 9.2973205 m
      - {given: *layered, set: {karst_design.method: arch}, expect: pass, limit: 7.6245118 m}
      - given: &two_clays
          karst_design: {method: arch}
          site: {aquifers: [{level_depth: 4, in_karst: false}, {level_depth: 10, in_karst: true}]}
          boreholes:
            - depth: 30
              layers:
                - {soil: sand, bottom: 15}
                - {soil: clay, bottom: 18}
                - {soil: loam, bottom: 21}
                - {soil: lime, bottom: 30}
          soils:
            - {id: clay, type: clay, cohesion: 10, friction_angle: 0, particle_unit_weight: 27, void_ratio: 0.7}
            - {id: lime, type: limestone}
            - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 45, particle_unit_weight: 26.5,
               void_ratio: 0.65}
            - {id: loam, type: loam, cohesion: 10, friction_angle: 15, particle_unit_weight: 27, void_ratio: 0.7}
        set: {karst_design.sinkhole_diameter: 3.444}
        expect: manual
        why: 3.3409 m averaged, and 3.4444 m with k = 0.0789 and k_self = 0.1183
      - {given: *two_clays, set: {karst_design.sinkhole_diameter: 3.445}, expect: pass}
      - {given: *two_clays, set: {karst_design.arch_pressure: 5, karst_design.sinkhole_diameter: 3.358},
         expect: manual, why: 3.2000 m averaged and 3.3588 m by integrating the side shear}
      - {given: *two_clays, set: {karst_design.arch_pressure: 5, karst_design.sinkhole_diameter: 3.359},
         expect: pass}
      - {given: *layered, set: {karst_design.method: screen}, expect: pass, limit: 5.2848025 m}
      - {given: *layered, set: {karst_design: {method: suffosion, sinkhole_diameter: 20}}, expect: pass,
         limit: 19.352127 m}
      # Where nothing can be recomputed
      - {set: {'soils[0].cohesion': 0, 'soils[0].friction_angle': 0}, expect: manual}
      - {set: {'boreholes[0].layers': [{soil: lime, bottom: 30}], site.aquifers: null}, expect: manual}
      - set: {'boreholes[0].layers': [{soil: clay, bottom: 20}, {soil: rock, bottom: 24}, {soil: lime, bottom: 30}]}
        expect: manual
      - {set: {'boreholes[0].layers': [{soil: clay, bottom: 30}]}, expect: manual}
      - {set: {boreholes: []}, expect: missing}
      - {set: {karst_design.method: other, site.aquifers: null}, expect: manual}
      - {set: {karst_design.method: numerical}, expect: not_applicable}
      - {set: {site.karst.cover: open}, expect: not_applicable}
      - {set: {foundations: [{soil: lime}]}, expect: not_applicable}
      - {set: {foundations: [{soil: lime}, {soil: clay}]}, expect: pass}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152}, expect: pass, limit: 13.86238 m,
         shown: {karst_roof: 22 m}, why: 2 m are cut; 2 (22 tg²36° tg18° + 60 / 19)}
      # A metre of unlogged ground. With k = tg²36° tg18° = 0.171513, D = 4 (k × 24 × (228 + w) + 720 + r) / (456 + w):
      # 14.548 m with none, 14.648 m with w = 25, 15.426 m with r = 100, and 15.583 m with w = 25 and r = 112.5.
      - {given: &sunk {site: {elevation: 150}, boreholes: [{depth: 30, elevation: 149, layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 30}]}]},
         expect: manual, shown: {karst_roof: 25 m}}
      - {given: *sunk, set: {karst_design.sinkhole_diameter: 15.59}, expect: pass}
      - {given: *sunk, set: {karst_design.sinkhole_diameter: 15.58}, expect: manual}
      - {given: *sunk, set: {karst_design.sinkhole_diameter: 14.54}, expect: fail}
      # А.6 gives 7.2221 m with none. M1 tg18° = 0.142321, so the heaviest and strongest ground gives
      # (7.2221 × 606 + 4 (0.142321 × 24 × 25 + 112.5)) / 631 = 8.190 m.
      - {given: *sunk, set: {karst_design: {method: surcharge, sinkhole_diameter: 8.2},
         foundations: [{type: raft, pressure: 150}]}, expect: pass}
      - {given: *sunk, set: {karst_design: {method: surcharge, sinkhole_diameter: 8.18},
         foundations: [{type: raft, pressure: 150}]}, expect: manual}
      - {given: *sunk, set: {karst_design: {method: surcharge, sinkhole_diameter: 7.22},
         foundations: [{type: raft, pressure: 150}]}, expect: fail}
      # А.5 gives 23.094 m with none. With w = 25 the diagram's area is 789.05 + 12.5 kN/m and its moment
      # 19564.8 + 104.2, so D = 24.805 m with γ in kN/m3.
      - {given: *sand, set: {site.elevation: 150, 'boreholes[0].elevation': 149, karst_design.sinkhole_diameter: 24.81},
         expect: pass}
      - {given: *sand, set: {site.elevation: 150, 'boreholes[0].elevation': 149, karst_design.sinkhole_diameter: 24.8},
         expect: manual}
      - {given: *sand, set: {site.elevation: 150, 'boreholes[0].elevation': 149, karst_design.sinkhole_diameter: 10.9},
         expect: fail}
      - {set: {'boreholes[0].elevation': 152}, expect: pass, limit: 14.548434 m,
         why: one elevation alone leaves the ground level}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 174}, expect: manual, why: the whole cover is cut away}
      - {set: {'boreholes[1].water_depth': 6}, expect: manual, why: a logged level is groundwater}
      - {given: *raft, set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'foundations[0].depth': 19},
         expect: pass, limit: 6.9760086 m, why: the same 6 m of clay under the base}
      - {given: *raft, set: {site.elevation: 150, 'boreholes[0].elevation': 152, 'foundations[0].depth': 16,
         'boreholes[0].cover_cavity_depth': 21}, expect: pass, limit: 3.6733917 m,
         why: the same 3 m down to the cavity}
      - {given: *raft, set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'foundations[0].depth': 0.9},
         expect: manual, why: the base is above the mouth}
      - {given: *sand, set: {site.elevation: 150, 'boreholes[0].elevation': 152}, expect: pass, limit: 20.78461 m,
         why: 18 tg30° / 3 × (1 + 5)}
      - {given: *sand, set: {'boreholes[0].water_depth': 10}, expect: pass, limit: 23.600285 m,
         why: as with an aquifer at 10 m}
      - {given: *wet, set: {site.elevation: 150, 'boreholes[0].elevation': 149, site.aquifers: [{level_depth: 5,
         in_karst: false}, {level_depth: 11, in_karst: true}]}, expect: pass, limit: 7.1021351 m,
         why: the arch does not need the ground above the mouth}
      - {given: *wet, set: {site.elevation: 150, 'boreholes[0].elevation': 152, karst_design.method: screen},
         expect: pass, limit: 4.352138 m, why: σz = 72 + 90 + 110}
      - {given: *wet, set: {site.elevation: 150, 'boreholes[0].elevation': 149, site.aquifers: [{level_depth: 5,
         in_karst: false}, {level_depth: 11, in_karst: true}], karst_design.method: screen,
         karst_design.sinkhole_diameter: 4.3}, expect: pass, limit: 4.2765942 m, why: σz = 292 with no fill}
      - {given: *wet, set: {site.elevation: 150, 'boreholes[0].elevation': 149, site.aquifers: [{level_depth: 5,
         in_karst: false}, {level_depth: 11, in_karst: true}], karst_design.method: screen,
         karst_design.sinkhole_diameter: 4.25}, expect: manual}
      - {given: *wet, set: {site.elevation: 150, 'boreholes[0].elevation': 149, site.aquifers: [{level_depth: 5,
         in_karst: false}, {level_depth: 11, in_karst: true}], karst_design.method: screen,
         karst_design.sinkhole_diameter: 4.19}, expect: fail, limit: 4.195569 m, why: σz = 292 + 25}
      - {given: *wet, set: {'boreholes[0].water_depth': 8, karst_design.method: screen,
         karst_design.sinkhole_diameter: 4.3}, expect: fail, limit: 4.305535 m,
         why: σz = 144 + 70 + 70 at the logged level}
      - {given: *wet, set: {'boreholes[0].water_depth': 2, karst_design.method: screen,
         karst_design.sinkhole_diameter: 4.27}, expect: fail, limit: 4.2765942 m,
         why: the logged level alone would give 4.263 m}
      # The forecast head of the karst water
      - {given: *wet, set: {karst_design.method: screen, 'site.aquifers[1].highest_level_depth': 6}, expect: pass,
         limit: 4.4396732 m, why: σz = 292 − 40; 10 (tg18° + 30 / 252)}
      # A cavity wider than the critical diameter
      - {set: {karst_design.cavity_width: 14.6}, expect: pass}
      - {set: {karst_design.cavity_width: 14.7}, expect: manual}
      - {set: {karst_design.cavity_width: 14.7, karst_design.sinkhole_diameter: 14}, expect: fail}
      - {set: {site.karst.dissolution_rate: 27}, expect: manual, why: 1.5 + 0.27 × 50 = 15 m}
      - {set: {site.karst.initial_cavity: 14.7}, expect: manual, why: the cavity is too wide at any rate of growth}
      # A slab in the cover, and a filled cavity in the rock
      - set:
          'boreholes[0].layers':
            [{soil: clay, bottom: 6}, {soil: lime, bottom: 9}, {soil: clay, bottom: 24}, {soil: lime, bottom: 30}]
        expect: manual
        shown: {karst_roof: 24 m}
      - set:
          'boreholes[0].layers':
            [{soil: clay, bottom: 24}, {soil: lime, bottom: 26}, {soil: clay, bottom: 28}, {soil: lime, bottom: 30}]
        expect: pass
        limit: 14.548434 m
      # A thin bed with no karstic rock logged below it
      - given: &bed
          boreholes:
            - {id: B1, depth: 30,
               layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 26}, {soil: clay, bottom: 30}]}
        expect: manual
      - {given: *bed, set: {karst_design.sinkhole_diameter: 14}, expect: fail}
      - {given: *bed, set: {site.karst.roof_depth: 24}, expect: pass, limit: 14.548434 m}
      - {given: *bed, set: {site.karst.roof_depth: 26}, expect: manual}
      - {given: *bed, set: {site.karst.roof_depth: 24, 'boreholes[0].layers[1].bottom': 25.9}, expect: manual}
      - {given: *bed, set: {'boreholes[0].layers[1].bottom': 27}, expect: pass, why: 3 m of soil under 3 m of rock}
      - {given: *bed, set: {'boreholes[0].layers[1].bottom': 27, 'boreholes[0].layers[2].bottom': 30.1,
         'boreholes[0].depth': 30.1}, expect: manual}
      - {given: *bed, set: {'boreholes[0].layers[1].bottom': 27.1, 'boreholes[0].layers[2].bottom': 40,
         'boreholes[0].depth': 40}, expect: pass}
      - {given: *bed, set: {site.elevation: 100, 'boreholes[0].elevation': 103, site.karst.roof_depth: 24},
         expect: manual, why: the bed lies from 21 to 23 m below the design ground}
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 6}
            - {soil: lime, bottom: 6.3}
            - {soil: clay, bottom: 6.5}
            - {soil: lime, bottom: 6.8}
            - {soil: clay, bottom: 24}
            - {soil: lime, bottom: 30}
          karst_design.sinkhole_diameter: 9
        expect: manual
        why: a split slab; 6 m of clay gives 8.4 m, and 24 m gives 14.5 m
      # Labels that the boreholes deny
      - {set: {site.karst.cover: open, foundations: [{depth: 22.9}], karst_design.sinkhole_diameter: 14}, expect: fail}
      - {set: {foundations: [{soil: lime, depth: 4}], karst_design.sinkhole_diameter: 14}, expect: fail}
      - {set: {foundations: [{soil: lime, depth: 23}]}, expect: not_applicable}
      - {set: {site.karst.cover: open, foundations: [{depth: 22.9}], 'boreholes[1].depth': 30,
         'boreholes[1].layers': [{soil: clay, bottom: 23}, {soil: lime, bottom: 30}]}, expect: not_applicable,
         why: one borehole bears the label out}
      # Where the rock starts
      - {set: {'boreholes[0].layers': [{soil: lime, bottom: 30}]}, expect: manual, shown: {karst_roof: 0 m}}
      - set:
          'boreholes[0].depth': 40
          'boreholes[0].layers':
            - {soil: clay, bottom: 24}
            - {soil: lime, bottom: 26}
            - {soil: lime, bottom: 27.2}
            - {soil: clay, bottom: 35}
            - {soil: lime, bottom: 40}
        expect: pass
        limit: 14.548434 m
        why: two layers make one bed of 3.2 m, too thick for a slab
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 6}
            - {soil: lime, bottom: 8}
            - {soil: loam, bottom: 12}
            - {soil: clay, bottom: 24}
            - {soil: lime, bottom: 30}
        expect: manual
        shown: {karst_roof: 24 m}
        why: a slab of 2 m on two layers of soil
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 24}
            - {soil: lime, bottom: 26}
            - {soil: clay, bottom: 27}
            - {soil: lime, bottom: 29}
            - {soil: lime, bottom: 30}
        expect: pass
        limit: 14.548434 m
        why: only 1 m of clay parts the bed from the next rock
      - {given: *bed, set: {site.karst.roof_depth: 24, 'boreholes[0].layers[1].bottom': 27,
         'boreholes[0].layers[2].bottom': 31, 'boreholes[0].depth': 31}, expect: pass,
         why: the site confirms a bed of 3 m}
      - set:
          site.karst.roof_depth: 25.5
          'boreholes[0].layers':
            [{soil: clay, bottom: 24}, {soil: lime, bottom: 25}, {soil: lime, bottom: 26}, {soil: clay, bottom: 30}]
        expect: pass
        why: the stated roof is above the foot of the whole bed
      - given: &banded
          boreholes:
            - depth: 30.1
              layers:
                - {soil: clay, bottom: 24}
                - {soil: lime, bottom: 25}
                - {soil: clay, bottom: 25.9}
                - {soil: lime, bottom: 26.4}
                - {soil: clay, bottom: 28.4}
                - {soil: lime, bottom: 30.1}
        expect: pass
        why: 3.2 m of rock with 2.9 m of soil in it
      - {given: *banded, set: {'boreholes[0].layers[4].bottom': 28.6, 'boreholes[0].layers[5].bottom': 30.3,
         'boreholes[0].depth': 30.3}, expect: manual, why: 3.1 m of soil within the first 3 m of rock}
      # A diameter of exactly 4 × 38 / 19 = 8 m lifts no doubt
      - {set: &exact {'soils[0].cohesion': 38, 'soils[0].friction_angle': 0, karst_design.sinkhole_diameter: 8},
         given: *bed, expect: manual}
      - {set: {<<: *exact, karst_design.cavity_width: 9}, expect: manual}
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 0.5}, {soil: lime, bottom: 30}], 'soils[2].cohesion': 2,
         karst_design.sinkhole_diameter: 0.7}, expect: pass, why: no cavity is known}
      # Water logged at the ground
      - {given: *sand, set: {'boreholes[0].water_depth': 0, site.aquifers: [{level_depth: 0}]}, expect: pass,
         limit: 16.995846 m, why: γ = 8}
      - {given: *wet, set: {karst_design.method: screen, 'boreholes[0].water_depth': 0,
         site.aquifers: [{level_depth: 0, in_karst: false}, {level_depth: 25, in_karst: true}]}, expect: pass,
         limit: 3.999197 m, why: σz = 150 + 50 + 200}
      # The other methods, for comparison
      - {given: *surcharge, expect: pass, shown: {cylinder: 14.548434 m}}
      - given: *surcharge
        set: {'boreholes[0].layers': [{soil: clay, bottom: 20}, {soil: rock, bottom: 24}, {soil: lime, bottom: 30}]}
        expect: manual
        shown: {cylinder: null}

  5.3.4/model_diameter:
    base:
      karst_design: {method: numerical, sinkhole_diameter: 6, model: {diameter: 6}}
    examples:
      - {expect: pass, limit: 6 m}
      - {set: {karst_design.sinkhole_diameter: 5.9}, expect: fail}
      - {set: {karst_design.model: null}, expect: missing}
      - {set: {karst_design.method: cylinder}, expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 5.9, site.karst.cover: open}, expect: fail}

  5.3.4/thicker_cover:
    base: *site
    examples:
      - {set: {'boreholes[1].depth': 30, 'boreholes[1].layers': [{soil: clay, bottom: 24.1}]}, expect: manual}
      - {set: {'boreholes[1].depth': 30, 'boreholes[1].layers': [{soil: clay, bottom: 24}]}, expect: not_applicable}
      - {set: {'boreholes[1].layers': [{soil: clay, bottom: 8}, {soil: lime, bottom: 10}]}, expect: not_applicable}
      - {set: {'boreholes[0].layers': [{soil: clay, bottom: 30}]}, expect: not_applicable}
      - set:
          {'boreholes[0].layers': [{soil: clay, bottom: 5}, {soil: lime, bottom: 30}],
           karst_design.method: numerical}
        expect: not_applicable
      - set:
          {'boreholes[0].layers': [{soil: clay, bottom: 5}, {soil: lime, bottom: 30}], karst_design.method: other}
        expect: not_applicable
      - {set: {site.elevation: 150, 'boreholes[1].elevation': 150.1, 'boreholes[1].depth': 30,
         'boreholes[1].layers': [{soil: clay, bottom: 24.1}]}, expect: not_applicable, why: 24.1 − 0.1 = 24}
      - {set: {site.elevation: 150, 'boreholes[1].elevation': 149.9, 'boreholes[1].depth': 30,
         'boreholes[1].layers': [{soil: clay, bottom: 24}]}, expect: manual}

  5.3.4/open_karst:
    base:
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
      site: {karst: {cover: open}}
      foundations: [{type: raft, soil: clay}, {type: strip, soil: clay}]
    examples:
      - {expect: manual}
      - {set: {'foundations[0].soil': lime}, expect: not_applicable}
      - {set: {site.karst.cover: covered}, expect: not_applicable}

  5.3.5/other_method:
    examples:
      - {set: {karst_design.method: other}, expect: manual}
      - {set: {karst_design.method: cylinder}, expect: not_applicable}

honest_changes:
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      boreholes: {to: [[], null], in: [5.3.4/diameter]}
      boreholes[].layers: {to: [null], in: [5.3.4/diameter]}
      foundations[].depth: {to: [null], in: [5.3.4/diameter]}
      karst_design.model.diameter: {to: [null], in: [5.3.4/model_diameter]}
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [5.3.4/diameter]}
      boreholes[].water_depth: {to: [null], in: [5.3.4/diameter]}
      soils[].lateral_coefficient: {to: [null], in: [5.3.4/diameter]}
      soils[].type: {to: [anhydrite, chalk, dolomite, gypsum, limestone, rock_salt], in: [5.3.4/diameter]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].soil: {to: [another], in: [5.3.4/diameter]}
      site.aquifers: {to: [[]], in: [5.3.4/diameter]}
  - why: >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [cylinder, null, numerical], in: [5.3.4/diameter]}
