examples_of:
  cylinder_driving_force:
    examples:
      - {inputs: {R: 3, h: 20, gamma: 19}, expect: 10744.247 kN, why: 380 × 9π}

  cylinder_clay_resistance:
    examples:
      - {inputs: {R: 3, h: 20, gamma: 19, c: 30, phi: 18}, expect: 23594.951 kN, why: 60π (380 tg18° tg²36° + 60)}

  cylinder_sand_resistance:
    examples:
      - {inputs: {R: 3, h: 20, gamma: 18, phi: 30, xi: 0.4}, expect: 15671.227 kN, why: 8640π tg30°}

  cylinder_lateral_stress:
    examples:
      - {inputs: {xi: 0.4, sigma_y: 200}, expect: 80 kPa}

  sinkhole_cylinder:
    examples:
      - {inputs: {h: 38.6, gamma: 17.2, c: 11.2, phi: 15.1, xi: 0.494}, expect: 12.89475 m}
      - {inputs: {h: 29.7, gamma: 18.7, c: 33.9, phi: 30.4, xi: 0.409}, expect: 21.504894 m}

  sinkhole_layered_cylinder:
    examples:
      - {inputs: {dh: [38.6], gamma: [17.2], c: [11.2], phi: [15.1], xi: [0.494]}, expect: 12.89475 m,
         why: one layer gives (А.5)}
      - {inputs: {dh: [10, 10], gamma: [18, 20], c: [0, 30], phi: [45, 45], xi: [0.3, 0.5]}, expect: 20.736842 m,
         why: 4 (270 + 1400 + 300) / 380}

  cylinder_valid_thickness:
    examples:
      - {inputs: {R: 8.02, gamma: 20.2, c: 29.4, phi: 31.9, xi: 0.508}, expect: 8.0788649 m}
      - {inputs: {R: 13.5, gamma: 17.7, c: 14.7, phi: 25.8, xi: 0.546}, expect: 22.426843 m}
      - {inputs: {R: 3.1, gamma: 20, c: 30, phi: 45, xi: 0.5}, expect: 0.1 m}
      - {inputs: {R: 3, gamma: 20, c: 30, phi: 45, xi: 0.5}, expect: out_of_range}

  cylinder_limit_thickness:
    examples:
      - {inputs: {R: 8, gamma: 20, c: 30, phi: 45, xi: 0.5}, expect: 10 m, why: (8 − 3) / 0.5}
      - {inputs: {R: 3.1, gamma: 20, c: 30, phi: 45, xi: 0.5}, expect: 0.2 m}
      - {inputs: {R: 3, gamma: 20, c: 30, phi: 45, xi: 0.5}, expect: out_of_range}

  А.3.6/thickness:
    examples:
      - {set: {karst_design.method: cylinder}, expect: manual}
      - {set: {karst_design.method: loaded}, expect: not_applicable}
      - given:
          soils:
            - {id: loam, type: loam, unit_weight: 20, cohesion: 20, friction_angle: 22}
            - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18}
            - {id: lime, type: limestone}
          boreholes:
            - {depth: 30, layers: [{soil: loam, bottom: 20}, {soil: lime, bottom: 30}]}
            - {depth: 30, layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 30}]}
          karst_design: {method: cylinder, sinkhole_diameter: 14.6}
        expect: manual
        shown: {cover: 24 m, valid_thickness: 12.07516 m}
        within: 0.00001
        why: (7.3 − 60 / 19) / (2 tg²36° tg18°) in the thicker cover

  А.3.7/applicability:
    base:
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
        - {id: B1, depth: 30, layers: [{soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        - {id: B2, depth: 30, layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 30}]}
      site: {aquifers: []}
      karst_design: {method: cylinder}
    examples:
      - {expect: pass}
      - {set: {site.aquifers: [{id: W1, level_depth: 6}]}, expect: fail}
      - {set: {site.aquifers: null}, expect: missing}
      - {set: {boreholes: []}, expect: missing}
      - set:
          'boreholes[0].layers':
            - {soil: fill, bottom: 2}
            - {soil: sand, bottom: 8}
            - {soil: loam, bottom: 12}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: pass
        why: one change of class
      - set:
          'boreholes[0].layers':
            - {soil: loam, bottom: 4}
            - {soil: sand, bottom: 8}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: fail
      - set:
          'boreholes[0].layers':
            - {soil: sand, bottom: 4}
            - {soil: clay, bottom: 8}
            - {soil: rock, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: fail
      - set: {'boreholes[0].layers': [{soil: sand, bottom: 4}, {soil: clay, bottom: 8}, {soil: sand, bottom: 12}]}
        expect: fail
        why: a shallow borehole shows alternation too
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 8}
            - {soil: lime, bottom: 12}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: pass
        why: layers under the roof are not cover
      - {set: {karst_design.method: numerical}, expect: not_applicable}
      - {set: {'boreholes[0].water_depth': 25}, expect: fail}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152, 'boreholes[0].layers': [{soil: clay, bottom: 2},
         {soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}, expect: pass,
         why: the upper clay is cut away}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 148, 'boreholes[0].layers': [{soil: clay, bottom: 2},
         {soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}, expect: fail}
      - {set: {'boreholes[0].water_depth': 15, 'boreholes[1].water_depth': 15}, expect: fail}

honest_changes:
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.3.7/applicability]}
      boreholes[].water_depth: {to: [null], in: [А.3.7/applicability]}
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, loam, mud, rock_salt, sand_coarse,
             sand_fine, sand_gravelly, sand_medium, sand_silty, sandy_loam, topsoil]
        in: [А.3.7/applicability]
  - why: >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [arch, loaded, surcharge], in: [А.3.7/applicability]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      site.aquifers: {to: [[]], in: [А.3.7/applicability]}
