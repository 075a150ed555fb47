examples_of:
  sand_shear_limit:
    examples:
      - {inputs: {sigma: 100, phi: 30}, expect: 57.735027 kPa}

  clay_shear_limit:
    examples:
      - {inputs: {sigma: 100, phi: 45, c: 30}, expect: 130 kPa}

  sand_stability_factor:
    examples:
      - {inputs: {N: 300, T: 200}, expect: 1.5}

  sand_resisting_force:
    examples:
      - {inputs: {R: 5, L: 70, M: 20}, expect: 21991.149 kN, why: 7000π}

  sand_driving_force:
    examples:
      - {inputs: {D: 6, sigma: 360}, expect: 10178.76 kN, why: 3240π}

  sand_diagram_scale:
    examples:
      - {inputs: {}, expect: [9.80665 kN/m3, 1 kN/m3]}

  sinkhole_sand:
    examples:
      - {inputs: {M: 6.26, gamma: 20.7, phi: 28, xi: 0.359}, expect: [3.5286974, 7.5853042]}
      - {inputs: {M: 39.8, gamma: 20.2, phi: 33.3, xi: 0.31}, expect: [23.791487, 50.938721]}

  sand_cover_stability:
    examples:
      - {inputs: {D: 3.5286974, M: 6.26, gamma: 20.7, phi: 28, xi: 0.359}, expect: [1, 3.8422129],
         why: the diameter of (А.17)}

  А.5.3/stability:
    base:
      soils:
        - {id: sand, type: sand_medium, unit_weight: 18, friction_angle: 30, particle_unit_weight: 26.5,
           void_ratio: 0.65}
        - {id: lime, type: limestone}
      boreholes: [{id: B1, depth: 30, layers: [{soil: sand, bottom: 4}, {soil: lime, bottom: 30}]}]
      site: {aquifers: [], karst: {initial_cavity: 6, dissolution_rate: 0}}
      karst_design: {method: sand, sinkhole_diameter: 6}
    examples:
      - {expect: pass, limit: 6 m, why: (А.17) gives 2.2 m or 4.62 m}
      - {set: {karst_design.sinkhole_diameter: 5.9}, expect: warn}
      - {set: {site.karst.initial_cavity: 2.1, karst_design.sinkhole_diameter: 1}, expect: pass}
      - {set: {site.karst.initial_cavity: 3, karst_design.sinkhole_diameter: 1}, expect: manual,
         why: the readings disagree}
      - set:
          {'soils[0].friction_angle': 45, 'soils[0].lateral_coefficient': 0.25, karst_design.sinkhole_diameter: 5}
        expect: warn
        why: 'K = 1 in kN/m3, as 4 × 0.25 × (1 + 5) = 6'
      - {set: {site.karst.initial_cavity: 2.19, karst_design.sinkhole_diameter: 1}, expect: pass}
      - {set: {site.karst.initial_cavity: 2.21, karst_design.sinkhole_diameter: 1}, expect: manual}
      - {set: {'boreholes[0].layers': [{soil: sand, bottom: 4}]}, expect: not_applicable}
      - {set: {karst_design.method: cylinder}, expect: not_applicable}

  А.5.6/groundwater:
    base: {karst_design: {method: sand}, site: {aquifers: [{level_depth: 5}]}}
    examples:
      - {expect: manual}
      - {set: {site.aquifers: []}, expect: not_applicable}
      - {set: {karst_design.method: screen}, expect: not_applicable}
      - {set: {site.aquifers: [], boreholes: [{elevation: 150, water_depth: 5}], site.elevation: 150}, expect: manual}

honest_changes:
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      boreholes[].layers[].soil: {to: [another], in: [А.5.3/stability]}
      soils[].type:
        to: [clay, fill, gravel, loam, mud, peat, rock, sand_coarse, sand_fine, sand_gravelly, sand_medium, sand_silty,
             sandy_loam, topsoil]
        in: [А.5.3/stability]
  - why: >-
      The designer may choose another method. Its own conditions are then checked, and 5.3.4 recomputes the diameter or
      asks the reviewer.
    changes:
      karst_design.method: {to: [arch, cylinder, other], in: [А.5.3/stability]}
  - why: >-
      With no measured cavity the code itself takes 1.5 m, and the result lists that as assumed.
    changes:
      site.karst.initial_cavity: {to: [null], in: [А.5.3/stability]}
