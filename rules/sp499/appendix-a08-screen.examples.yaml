examples_of:
  screen_arch_span:
    examples:
      - {inputs: {m: 5, c: 50, phi: 45, sigma_z: 100}, expect: 15 m, why: 10 × (1 + 0.5)}

  sinkhole_screen:
    examples:
      - {inputs: {m: 5.5, c: 73.3, phi: 22, sigma_z: 279}, expect: 7.3342526 m}
      - {inputs: {m: 4.6, c: 60.9, phi: 20.7, sigma_z: 161}, expect: 6.9563903 m}
      - {inputs: {m: 13, c: 100, phi: 0, sigma_z: 260}, expect: 10 m, why: m/D = 1.3}
      - {inputs: {m: 13, c: 99, phi: 0, sigma_z: 260}, expect: out_of_range}
      - {inputs: {m: 8, c: 10, phi: 12, sigma_z: 400}, expect: out_of_range}

  screen_total_stress:
    examples:
      - {inputs: {sigma: 150, sigma_clay: 100}, expect: 250 kPa}

  screen_sand_stress:
    examples:
      - {inputs: {gamma: 18, gamma_b: 10, h1: 12, m: 5, H: 13}, expect: 152 kPa, why: 18 × 4 + 10 × 8}
      - {inputs: {gamma: 18, gamma_b: 10, h1: 12, m: 5, H: 5}, expect: 216 kPa}
      - {inputs: {gamma: 18, gamma_b: 10, h1: 12, m: 5, H: 17}, expect: 120 kPa}
      - {inputs: {gamma: 18, gamma_b: 10, h1: 12, m: 5, H: 4}, expect: out_of_range}

  screen_clay_stress:
    examples:
      - {inputs: {gamma_b: 10, I: 1.2, gamma_w: 10, m: 5}, expect: 110 kPa, why: 22 × 5}

  А.8.3/applicability:
    base: &site
      soils:
        - {id: clay, type: clay, unit_weight: 19, cohesion: 30, friction_angle: 18, particle_unit_weight: 27,
           void_ratio: 0.7}
        - {id: lime, type: limestone}
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
      boreholes:
        - {id: B1, depth: 30,
           layers: [{soil: sand, bottom: 15}, {soil: clay, bottom: 20}, {soil: lime, bottom: 30}]}
        - {id: B2, depth: 10, layers: [{soil: sand, bottom: 10}]}
      site: {aquifers: [{level_depth: 4, in_karst: false}, {level_depth: 10, in_karst: true}]}
      karst_design: {method: screen}
    examples:
      - {expect: pass}
      - set:
          'boreholes[0].layers':
            - {soil: clay, bottom: 4}
            - {soil: sand, bottom: 15}
            - {soil: clay, bottom: 20}
            - {soil: lime, bottom: 30}
        expect: fail
      - {set: {karst_design.method: arch}, expect: not_applicable}

  А.8.3/thickness:
    base: *site
    examples:
      - {expect: pass, actual: 1.1691546, why: σz = 72 + 110 + 110}
      - {set: {'soils[0].friction_angle': 0, 'soils[0].cohesion': 100, 'site.aquifers[1].level_depth': 6.8},
         expect: pass, actual: 1.3, why: σz = 260}
      - {set: {'soils[0].friction_angle': 0, 'soils[0].cohesion': 99, 'site.aquifers[1].level_depth': 6.8},
         expect: fail}
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 20}, {soil: lime, bottom: 30}]}, expect: manual}
      - {set: {karst_design.method: arch}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 152}, expect: pass, actual: 1.148861, why: 5 / 4.352138}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, site.aquifers: [{level_depth: 5, in_karst: false},
         {level_depth: 11, in_karst: true}]}, expect: pass, actual: 1.191733,
         why: 5 / 4.195569 under the heaviest fill}
      - {set: {'boreholes[0].water_depth': 2}, expect: pass, actual: 1.172963, why: σz = 36 + 130 + 130}
      - {set: {'boreholes[0].water_depth': 8}, expect: pass, actual: 1.1691546, why: the aquifer is the worse}

honest_changes:
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.8.3/applicability]}
  - why: &method >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [arch, surcharge], in: [А.8.3/applicability]}
  - why: *method
    changes:
      karst_design.method: {to: [arch, loaded, surcharge], in: [А.8.3/thickness]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      site.aquifers[].in_karst: {to: [true], in: [А.8.3/thickness]}
