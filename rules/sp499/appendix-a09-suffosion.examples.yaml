examples_of:
  suffosion_pressure:
    examples:
      - {inputs: {m_s: 10, h: 10, H: 4, gamma_w: 10}, expect: 160 kPa}

  suffosion_onset:
    examples:
      - {inputs: {m_s: 10, h: 10, H: 4, gamma_w: 10, sigma_y: 160}, expect: true}
      - {inputs: {m_s: 10, h: 10, H: 4, gamma_w: 10, sigma_y: 161}, expect: false}

  sinkhole_suffosion:
    examples:
      - {inputs: {m_s: 10, h: 10, H: 4, gamma_w: 10, sigma_y: 30, sigma_z: 90, gamma_b: 10, phi_s: 30},
         expect: [2.7024906, 8.1074719, 16.214944], why: 2200 / 470 with tg30°}
      - {inputs: {m_s: 10, h: 10, H: 18, gamma_w: 10, sigma_y: 30, sigma_z: 90, gamma_b: 10, phi_s: 30},
         expect: out_of_range}

  sinkhole_water_rise:
    examples:
      - {inputs: {m_s: 10, dh: 2, h: 12, H: 4, gamma_w: 10, m_a: 5, gamma_a: 18, xi_a: 0.4, gamma_b: 10, phi_s: 30},
         expect: [16.060888, 23.080223, 7.6934078, 11.540112, 3.8467039], why: 12 × 223.2 over 240 and 162}
      - {inputs: {m_s: 10, dh: 5, h: 15, H: 4, gamma_w: 10, m_a: 5, gamma_a: 18, xi_a: 0.4, gamma_b: 10, phi_s: 30},
         expect: 21 m, why: 2 × 15 × 210 / 300}
      - inputs: {m_s: 10, dh: 5, h: 15, H: 24.999, gamma_w: 10, m_a: 5, gamma_a: 18, xi_a: 0.4, gamma_b: 10, phi_s: 30}
        expect: 0.001 m
      - {inputs: {m_s: 10, dh: 5.1, h: 15, H: 4, gamma_w: 10, m_a: 5, gamma_a: 18, xi_a: 0.4, gamma_b: 10, phi_s: 30},
         expect: out_of_range}
      - {inputs: {m_s: 10, dh: 5, h: 15, H: 25, gamma_w: 10, m_a: 5, gamma_a: 18, xi_a: 0.4, gamma_b: 10, phi_s: 30},
         expect: out_of_range}

  А.9.1/onset:
    base: &site
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
        - {id: fill, type: fill, unit_weight: 16, cohesion: 5, friction_angle: 10}
      boreholes:
        - {id: B1, depth: 30,
           layers: [{soil: sand, bottom: 15}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
      site:
        aquifers: [{level_depth: 5, highest_level_depth: 3, in_karst: false}, {level_depth: 11, in_karst: true}]
      karst_design: {method: suffosion, sinkhole_diameter: 40}
    examples:
      - {set: {karst_design.sinkhole_diameter: 0.5}, expect: pass, why: 10 (10 + 10 − 4) ≥ 30}
      - {set: {karst_design.sinkhole_diameter: 0}, expect: fail}
      - {set: {'site.aquifers[1].level_depth': -2}, expect: pass, why: 10 (10 + 10 − 17) = 30}
      - {set: {'site.aquifers[1].level_depth': -2.1}, expect: not_applicable}
      - {set: {site.aquifers: [{level_depth: 15, in_karst: false}, {level_depth: 29, in_karst: true}]},
         expect: not_applicable, why: the sand is dry}
      - {set: {site.aquifers: [{level_depth: 16, in_karst: false}]}, expect: manual}
      - set:
          {'boreholes[0].layers': [{soil: clay, bottom: 20}, {soil: lime, bottom: 30}],
           site.aquifers: [{level_depth: 0, in_karst: false}, {level_depth: 11, in_karst: true}]}
        expect: not_applicable
        why: there is no sand
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 15}]}, expect: not_applicable}
      - {set: {karst_design.method: screen}, expect: not_applicable}

  А.9.3/diameter:
    base: *site
    examples:
      - {expect: pass, limit: 16.214944 m, why: 2 × 2200 / 470 / tg30°}
      - {set: {karst_design.sinkhole_diameter: 10}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 2.7}, expect: fail, limit: 2.7024906 m}
      - set:
          {'soils[2].friction_angle': 45,
           site.aquifers: [{level_depth: 0, in_karst: false}, {level_depth: 15, in_karst: true}],
           karst_design.sinkhole_diameter: 30}
        expect: pass
        limit: 30 m
        why: 2 × 15 × 300 / 300
      - set: {'boreholes[0].layers': [{soil: clay, bottom: 7}, {soil: sand, bottom: 15}, {soil: lime, bottom: 30}]}
        expect: pass
        limit: 13.901611 m
        why: 'confined sand, σz = 133'
      - set:
          site.aquifers:
            - {level_depth: 5, in_karst: false}
            - {level_depth: 8, in_karst: false}
            - {level_depth: 9, in_karst: true}
            - {level_depth: 11, in_karst: true}
        expect: pass
        limit: 16.214944 m
      - {set: {'site.aquifers[1].level_depth': -2.1}, expect: not_applicable}
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 15}]}, expect: not_applicable}
      - {set: {karst_design.method: screen}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152, 'boreholes[0].layers': [{soil: sand, bottom: 17},
         {soil: clay, bottom: 22}, {soil: lime, bottom: 30}]}, expect: pass, limit: 16.214944 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 145}, expect: manual, why: the water stands at the mouth}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152, 'boreholes[0].layers': [{soil: sand, bottom: 17},
         {soil: clay, bottom: 22}, {soil: lime, bottom: 30}], 'site.aquifers[0].level_depth': 11,
         'boreholes[0].water_depth': 7, karst_design.sinkhole_diameter: 1}, expect: fail,
         why: no head by the aquifers; the logged level is 7 − 2 = 5 m}

  А.9.4/diameter:
    base: *site
    examples:
      - {expect: pass, limit: 22.3357 m, why: 2 × 12 × 216 / 402 / tg30°}
      - {set: {karst_design.sinkhole_diameter: 18}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 3.7}, expect: fail, limit: 3.7226167 m}
      - set:
          {'soils[2].friction_angle': 45, 'site.aquifers[0].highest_level_depth': -1,
           karst_design.sinkhole_diameter: 21}
        expect: pass
        limit: 21 m
        why: 2 × 15 × 210 / 300
      - set: {'boreholes[0].layers': [{soil: fill, bottom: 4}, {soil: sand, bottom: 15}, {soil: lime, bottom: 30}]}
        expect: pass
        limit: 26.734958 m
        why: 'γa = 16.4, and ξ is that of the fill'
      - set:
          site.aquifers:
            - {level_depth: 5, highest_level_depth: 3, in_karst: false}
            - {level_depth: 8, highest_level_depth: 7, in_karst: false}
            - {level_depth: 11, in_karst: true}
        expect: pass
        limit: 22.3357 m
      - {set: {'site.aquifers[0].highest_level_depth': null}, expect: missing}
      - {set: {'site.aquifers[0].highest_level_depth': 5}, expect: not_applicable}
      - {set: {'site.aquifers[1].level_depth': -10}, expect: not_applicable}
      - set:
          {'boreholes[0].layers': [{soil: clay, bottom: 0.5}, {soil: sand, bottom: 15}, {soil: lime, bottom: 30}]}
        expect: not_applicable
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 15}]}, expect: not_applicable}
      - {set: {karst_design.method: screen}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152, 'boreholes[0].layers': [{soil: sand, bottom: 17},
         {soil: clay, bottom: 22}, {soil: lime, bottom: 30}]}, expect: pass, limit: 22.3357 m}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 147}, expect: manual, why: the water rises to the mouth}
      - {set: {'boreholes[0].water_depth': 4}, expect: pass, limit: 23.36976 m,
         why: the rise from the logged level; 2 × 12 × 226 / 402 / tg30°}
      - {set: {'boreholes[0].water_depth': 4, 'soils[2].friction_angle': 45,
         'site.aquifers[0].highest_level_depth': -1},
         expect: pass, limit: 22 m, why: the water rises no higher than the ground; 2 × 15 × 220 / 300}

honest_changes:
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.9.4/diameter]}
      boreholes[].water_depth: {to: [null], in: [А.9.3/diameter]}
      soils[].type:
        to: [anhydrite, chalk, clay, dolomite, fill, gravel, gypsum, limestone, loam, mud, peat, rock, rock_salt,
             sand_coarse, sand_fine, sand_gravelly, sand_medium, sand_silty, sandy_loam, topsoil]
        in: [А.9.4/diameter]
  - why: &method >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [arch, screen], in: [А.9.1/onset, А.9.3/diameter]}
  - why: *method
    changes:
      karst_design.method: {to: [other], in: [А.9.4/diameter]}
