examples_of:
  loaded_rest_coefficient:
    examples:
      - {inputs: {phi: 30}, expect: 0.5}

  loaded_layer_friction:
    examples:
      - {inputs: {dh: 2, gamma: 20, phi: 30, alpha: 0.5, p0: 200, above: 80}, expect: 115.47005 kN/m,
         why: 200 × 0.5 × tg30° × 2}

  loaded_foot_pressure:
    examples:
      - {inputs: {dh: 2, gamma: 20, alpha: 0.5, p0: 200, above: 80}, expect: 220 kPa, why: 100 + 40 + 80}

  sinkhole_loaded:
    examples:
      - inputs:
          {dh: [4.25, 4.45, 4.16, 3.77], gamma: [20.3, 17.6, 17.4, 20.9], c: [43.3, 38.3, 46.5, 26.6],
           phi: [24.3, 25, 19.7, 26.1], alpha: [0.776, 0.763, 0.621, 0.561], p0: 381}
        expect: 18.644986 m
      - inputs:
          {dh: [5.65, 2.92, 5.15, 2.86], gamma: [18.6, 19.8, 18.8, 17.8], c: [47.6, 28.9, 38.5, 51.9],
           phi: [30.7, 19, 30.1, 20.4], alpha: [0.943, 0.844, 0.704, 0.304], p0: 357}
        expect: 24.768998 m

  loaded_alpha_rectangle:
    examples:
      - {inputs: {width: 2, length: 2, z: 2}, expect: 0.33610758, why: four corner solutions of Love}
      - {inputs: {width: 2, length: 3.6, z: 1.2}, expect: 0.71737197}

  loaded_alpha_strip:
    examples:
      - {inputs: {width: 2, z: 1}, expect: 0.81830989, why: (π/2 + 1) / π}
      - {inputs: {width: 2, z: 2}, expect: 0.54981514, why: 2/π (arctg 0.5 + 0.4)}

  А.4.4/applicability:
    base:
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
      boreholes:
        - {id: B1, depth: 30, layers: [{soil: sand, bottom: 8}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        - {id: B2, depth: 30, layers: [{soil: clay, bottom: 24}, {soil: lime, bottom: 30}]}
      karst_design: {method: loaded}
    examples:
      - {expect: pass}
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 4}
            - {soil: sand, bottom: 8}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: fail
      - {set: {boreholes: []}, expect: missing}
      - {set: {karst_design.method: cylinder}, expect: not_applicable}

honest_changes:
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.4.4/applicability]}
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, loam, mud, rock_salt, sandy_loam,
             topsoil]
        in: [А.4.4/applicability]
  - why: >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [arch, surcharge], in: [А.4.4/applicability]}
