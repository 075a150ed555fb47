examples_of:
  shaft_strength_factor_clay:
    examples:
      - {inputs: {head: fixed, m: 3}, expect: 6.5}
      - {inputs: {head: fixed, m: 15}, expect: 16.7}
      - {inputs: {head: fixed, m: 70}, expect: 41.85}
      - {inputs: {head: fixed, m: 150}, expect: 64.2}
      - {inputs: {head: free, m: 3}, expect: 5}
      - {inputs: {head: free, m: 15}, expect: 11.4}
      - {inputs: {head: free, m: 70}, expect: 27.95}
      - {inputs: {head: free, m: 150}, expect: 45.15}

  pile_interaction_factor:
    examples:
      - {inputs: {n: 6, a_d: 3.5}, expect: 0.659}
      - {inputs: {n: 6, a_d: 5.5}, expect: 0.796}
      - {inputs: {n: 18, a_d: 3.5}, expect: 0.51}
      - {inputs: {n: 18, a_d: 5.5}, expect: 0.69}
      - {inputs: {n: 21, a_d: 3}, expect: out_of_range}

  shaft_strength_factor_sand:
    examples:
      - {inputs: {head: fixed, m: 3}, expect: 3.75}
      - {inputs: {head: fixed, m: 15}, expect: 7.8}
      - {inputs: {head: fixed, m: 70}, expect: 18.55}
      - {inputs: {head: fixed, m: 300}, expect: 46.7}
      - {inputs: {head: free, m: 3}, expect: 2.05}
      - {inputs: {head: free, m: 15}, expect: 6.1}
      - {inputs: {head: free, m: 70}, expect: 16.85}
      - {inputs: {head: free, m: 300}, expect: 45}

  undrained_strength_factor:
    examples:
      - {inputs: {c: 22.5}, expect: 1.3}
      - {inputs: {c: 27.5}, expect: 1.65}
      - {inputs: {c: 37.5}, expect: 2.35}
      - {inputs: {c: 19}, expect: out_of_range}

  head_displacement_factor:
    examples:
      - {inputs: {head: fixed, stiffness_ratio: 550}, expect: 0.29}
      - {inputs: {head: fixed, stiffness_ratio: 5500}, expect: 0.185}
      - {inputs: {head: free, stiffness_ratio: 550}, expect: 0.425}
      - {inputs: {head: free, stiffness_ratio: 5500}, expect: 0.295}

  lateral_capacity_clay:
    examples:
      - {inputs: {cu: 50, d: 0.4, M: 64, head: fixed}, expect: 165.6 kN, why: 'mc = 20, so 50 × 0.16 × 20.7'}
      - {inputs: {cu: 78.7 kPa, d: 0.367 m, M: 68.7 kN*m, head: free}, expect: 134.93683 kN}
      - {inputs: {cu: 67.8 kPa, d: 0.357 m, M: 65.2 kN*m, head: fixed}, expect: 184.60972 kN}

  fixed_head_displacement:
    examples:
      - {inputs: {H: 120, Ep: 30000, Es: 30, d: 0.4}, expect: 2.3 mm, why: 0.23 × 120 / 12000}

  lateral_group_resistance:
    examples:
      - {inputs: {H: 100, n: 9, a_d: 3}, expect: 531 kN, why: 900 × 0.59}

  lateral_capacity_sand:
    examples:
      - {inputs: {gamma: 20, phi: 30, d: 0.4, M: 92.16, head: fixed}, expect: 104.832 kN,
         why: 'kp = 3, mn = 20, so 9 × 20 × 0.064 × 9.1'}
      - {inputs: {gamma: 18.9 kN/m3, phi: 33.7 deg, d: 0.342 m, M: 59 kN*m, head: free}, expect: 65.14525 kN}
      - {inputs: {gamma: 19.9 kN/m3, phi: 33 deg, d: 0.338 m, M: 96.5 kN*m, head: fixed}, expect: 104.36758 kN}

  lateral_group_displacement:
    examples:
      - {inputs: {H: 70.8, n: 9, a_d: 3, Ep: 30000, Es: 30, d: 0.4}, expect: 3.5 mm, why: 70.8 / 0.59 × 0.35 / 12000}

  lateral_group_factor:
    examples:
      - {inputs: {n: 4, a_d: 5}, expect: 1.25, why: 1 / 0.80}

  free_head_compliance:
    examples:
      - {inputs: {Ep: 25000, Es: 25, d: 0.4}, expect: 0.000035 m/kN, why: 0.35 / 10000}

  undrained_strength:
    examples:
      - {inputs: {c: 22 kPa, phi: 19.6 deg}, expect: 50.064411 kPa}
      - {inputs: {c: 39.2 kPa, phi: 15 deg}, expect: 148.04407 kPa}
      - {inputs: {c: 20 kPa, phi: 95 deg}, expect: out_of_range}

  undrained_strength_for_piles_from_cone:
    examples:
      - {inputs: {qc: 1 MPa}, expect: 50 kPa}

  К/slenderness:
    base: &group
      site: {aquifers: []}
      soils:
        - {id: a, type: loam, modulus: 30, undrained_strength: 50}
        - {id: b, type: sand_medium, modulus: 60, unit_weight: 20, friction_angle: 30}
        - {id: c, type: clay, modulus: 60, cohesion: 20, friction_angle: 20}
      boreholes: [{id: B1, depth: 6, layers: [{bottom: 2, soil: b}, {bottom: 6, soil: a}]}]
      foundations:
        - {id: F1, type: piles, depth: 2, cap_support: column, horizontal_load: 637.2, horizontal_method: group_factors, displacement_limit: 3.5,
           piles: {cap_joint: rigid, count: 9, diameter: 0.4, length: 10, spacing: 1.2, modulus: 30000, moment_capacity: 64}}
    examples:
      - {set: {'foundations[0].piles.length': 4.1}, expect: pass}
      - {set: {'foundations[0].piles.length': 4}, expect: warn}
      - {set: {'foundations[0].horizontal_method': elastic_bed}, expect: not_applicable}
      - {set: {'foundations[0].horizontal_load': 0}, expect: not_applicable}

  К/resistance:
    base: *group
    examples:
      - {set: {'foundations[0].horizontal_load': 879.336}, expect: pass, limit: 879.336 kN, why: 165.6 × 9 × 0.59}
      - {set: {'foundations[0].horizontal_load': 880, 'soils[0].type': sandy_loam}, expect: fail}
      - {set: {'soils[0].undrained_strength': null, 'soils[0].cone_resistance': 1}, expect: pass, limit: 879.336 kN,
         why: cu = 1000 / 20}
      - {set: {'boreholes[0].layers[1].soil': c}, expect: pass, limit: 827.47675 kN, why: cu = 43.21782 by (12)}
      - {set: {'boreholes[0].layers[1].soil': c, 'soils[2].cone_resistance': 1}, expect: pass, limit: 827.47675 kN,
         why: (12) gives less than (13)}
      - set:
          {'boreholes[0].layers[1].soil': c, 'soils[2].cone_resistance': 1, 'soils[2].cohesion': 19,
           'soils[2].friction_angle': 25}
        expect: pass
        limit: 879.336 kN
        why: (12) gives 50.96 kPa at 20 kPa
      - set:
          {'boreholes[0].layers[1].soil': c, 'soils[2].cone_resistance': 1, 'soils[2].cohesion': 19,
           'soils[2].friction_angle': 24}
        expect: manual
        why: (12) gives 49.27 kPa at 20 kPa
      - {set: {'soils[0].cohesion': 10}, expect: pass, limit: 879.336 kN, why: the measured value stands}
      - {set: {'boreholes[0].layers[1].soil': c, 'soils[2].cone_resistance': 1, 'soils[2].cohesion': 41},
         expect: pass, limit: 879.336 kN}
      - set:
          {'boreholes[0].layers[1].soil': c, 'soils[2].cone_resistance': 4, 'soils[2].cohesion': 40,
           'soils[2].friction_angle': 15}
        expect: pass
        limit: 1294.7108 kN
        why: cu = 154.02261 by (12)
      - {set: {'boreholes[0].layers[1].soil': c, 'soils[2].cohesion': 41}, expect: manual}
      - set:
          {boreholes: [{depth: 6, layers: [{bottom: 6, soil: a}]}, {depth: 6, layers: [{bottom: 6, soil: b}]}],
           'foundations[0].piles.moment_capacity': 92.16}
        expect: fail
        limit: 556.65792 kN
        why: 104.832 × 5.31 in the sand
      - set:
          {'boreholes[0].layers[1].soil': b, 'foundations[0].piles.moment_capacity': 92.16,
           'soils[1].type': sand_fine, 'soils[1].moisture': saturated}
        expect: fail
        limit: 412.9056 kN
        why: 'γ = 10, mn = 40, H = 77.76'
      - set:
          {'boreholes[0].layers[1].soil': b, 'foundations[0].piles.moment_capacity': 92.16,
           'soils[1].type': sand_silty, site.aquifers: [{level_depth: 4}]}
        expect: fail
        limit: 484.78176 kN
        why: 'γ = 15, mn = 26.67, H = 91.296'
      - set:
          {'boreholes[0].layers[1].soil': b, 'foundations[0].piles.moment_capacity': 92.16, 'soils[1].type': gravel,
           site.aquifers: [{level_depth: 4, highest_level_depth: 1}]}
        expect: fail
        limit: 412.9056 kN
      - {set: {'boreholes[0].layers[1].soil': b, 'soils[1].type': sand_coarse}, expect: fail}
      - {set: {'boreholes[0].layers[1].soil': b, 'soils[1].type': sand_gravelly}, expect: fail}
      - {set: {'boreholes[0].layers[1].soil': b, site.aquifers: null}, expect: missing}
      - {set: {'boreholes[0].layers[0].bottom': 3}, expect: manual}
      - {set: {'foundations[0].piles.count': 25}, expect: manual}
      - {set: {'foundations[0].piles.length': 4}, expect: manual}
      - {set: {'foundations[0].piles.length': 4.1}, expect: pass}
      - {set: {'foundations[0].piles.cap_joint': held}, expect: manual}
      - {set: {'foundations[0].cap_support': none}, expect: manual}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 149, 'foundations[0].horizontal_load': 879.336,
         'foundations[0].depth': 3}, expect: pass, limit: 879.336 kN}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151, 'foundations[0].horizontal_load': 879.336,
         'foundations[0].depth': 1}, expect: pass, limit: 879.336 kN}
      - {set: {site.elevation: 150, 'boreholes[0].elevation': 151}, expect: manual, why: the borehole ends at 5 m}

  К/displacement:
    base: *group
    examples:
      - {expect: pass, actual: 3.5 mm, why: 70.8 / 0.59 × 0.35 / 12000}
      - set:
          {'foundations[0].horizontal_load': 640,
           boreholes: [{depth: 6, layers: [{bottom: 6, soil: a}]}, {depth: 6, layers: [{bottom: 6, soil: b}]}]}
        expect: fail
      - {set: {'foundations[0].displacement_limit': null}, expect: missing}

  К/declared:
    base: *group
    examples:
      - {set: {'foundations[0].displacement': 3.5}, expect: pass}
      - set:
          {'foundations[0].displacement': 3.4,
           boreholes: [{depth: 6, layers: [{bottom: 6, soil: a}]}, {depth: 6, layers: [{bottom: 6, soil: b}]}]}
        expect: warn
      - {expect: not_applicable}
