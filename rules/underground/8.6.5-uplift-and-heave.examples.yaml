examples_of:
  design_water_pressure:
    examples:
      - {inputs: {head: 8}, expect: 88 kPa, why: 1.1 × 10 × 8}
      - {inputs: {head: -1}, expect: 0 kPa}

  design_uplift_force:
    examples:
      - {inputs: {head: 8, A: 1000, V: 2000, gamma_n: 1.1}, expect: 99000 kN, why: 1.1 × (88 × 1000 + 2000)}

  design_holding_force:
    examples:
      - inputs: {Gc: 70000, gamma_f1: 0.9, Gt: 5000, gamma_f2: 0.8, R: 48000, gamma_R: 1.5}
        expect: 99000 kN
        why: 63000 + 4000 + 32000
      - inputs: {Gc: 1, gamma_f1: 0.9, Gt: 0.5, gamma_f2: 0.8, R: 0.6, gamma_R: 1.5}
        expect: 1.7 kN
        why: 0.9 + 0.4 + 0.4

  heave_pore_pressure:
    examples:
      - {inputs: {u: 100, permanent: true}, expect: 135 kPa}
      - {inputs: {u: 100, permanent: false}, expect: 150 kPa}

  heave_seepage_force:
    examples:
      - {inputs: {i: 0.6, permanent: true}, expect: 8.1 kN/m3, why: 1.35 × 10 × 0.6}
      - {inputs: {i: 0.6, permanent: false}, expect: 9 kN/m3, why: 1.5 × 10 × 0.6}

  heave_load_factor:
    examples:
      - {inputs: {action: permanent}, expect: 1.35}
      - {inputs: {action: holding}, expect: 0.9}
      - {inputs: {action: short}, expect: 1.5}

  8.6.5/uplift:
    base:
      structure: {base_depth: 12, base_area: 1000, holding_weight: 70000, importance_factor: 1.1}
      site: {aquifers: [{highest_level_depth: 4}, {highest_level_depth: 30}]}
      excavations: []
      drains: []
      uplift:
        weight_factor: 0.9
        long_term_load: 5000
        long_term_factor: 0.8
        resistance: 48000
        resistance_factor: 1.5
        other_force: 2000
    examples:
      - {expect: pass, actual: 99000 kN, limit: 99000 kN, why: 1.1 × (11 × 8 × 1000 + 2000); 63000 + 4000 + 32000}
      - {set: {structure.holding_weight: 69990}, expect: fail}
      - set:
          uplift.long_term_load: 0
          uplift.long_term_factor: null
          uplift.resistance: 0
          uplift.resistance_factor: null
        expect: fail
        limit: 63000 kN
      - set: {drains: [{depth: 10}, {depth: 3}], structure.drained_level_depth: 10}
        expect: pass
        actual: 26400 kN
        why: 1.1 × (22000 + 2000)
      - {set: {drains: [{depth: 9.9}], structure.drained_level_depth: 10}, expect: manual}
      - {set: {structure.drained_level_depth: 10}, expect: pass, actual: 99000 kN}
      - {set: {drains: [{id: R1}]}, expect: pass, actual: 99000 kN}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 20}, expect: not_applicable}
      - {set: {site.aquifers: null}, expect: missing}
      - {set: {structure.importance_factor: 0.8, structure.holding_weight: 60000}, expect: pass, why: 90000 kN at γn = 1}
      - {set: {structure.importance_factor: 0.8, structure.holding_weight: 59990}, expect: manual}
      - {set: {structure.importance_factor: 0.8, structure.holding_weight: 40000, structure.responsibility: low}, expect: pass}
      - {set: {structure.importance_factor: 0.7, structure.holding_weight: 39990, structure.responsibility: low}, expect: manual}
      - set: &shallow_log
          site.aquifers: [{highest_level_depth: 4}, {highest_level_depth: 1, confined: true, roof_depth: 30}]
          boreholes: [{depth: 27.9, water_depth: 2}]
        expect: fail
        actual: 123200 kN
        why: the borehole ends above the confined aquifer, so its water is the water table; 1.1 × (110000 + 2000)
      - {set: {<<: *shallow_log, boreholes: [{depth: 28, water_depth: 2}]}, expect: pass, actual: 99000 kN,
         why: the level may be the confined head}

  8.6.5/construction:
    base:
      structure: {base_depth: 12, base_area: 1000, holding_weight: 70000, importance_factor: 1.1}
      site: {aquifers: [{highest_level_depth: 4}, {highest_level_depth: 30}]}
      excavations: []
      drains: []
      dewaterings: [{id: D1}]
      uplift:
        weight_factor: 0.9
        resistance_factor: 1.5
        stages: [{water_depth: 7, weight: 50000, resistance: 15000}]
    examples:
      - {expect: pass, actual: 55000 kN, limit: 55000 kN, why: 11 × 5 × 1000; 45000 + 10000}
      - {set: {'uplift.stages[0].weight': 49990}, expect: fail}
      - {set: {dewaterings: []}, expect: manual}
      - {set: {dewaterings: [], 'uplift.stages[0].weight': 49990}, expect: fail}
      - {set: {dewaterings: [], drains: [{id: R1}]}, expect: pass}
      - {set: {dewaterings: [], 'site.aquifers[0].highest_level_depth': 7}, expect: pass}
      - {set: {'uplift.stages[0].resistance': 0, uplift.resistance_factor: null}, expect: fail, limit: 45000 kN}
      - {set: {'uplift.stages[0].resistance': 0.6}, expect: fail, limit: 45000.4 kN}
      - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - {set: {'site.aquifers[0].highest_level_depth': 12, uplift: null}, expect: not_applicable}
      - {set: {uplift: null}, expect: missing}

  8.6.5/pit_base:
    base:
      excavations: [{id: E1, depth: 10, base_resistance: 0}]
      site: {aquifers: [{highest_level_depth: 6.5, confined: true, roof_depth: 15.5}]}
      soils: [{id: a, unit_weight: 20}, {id: b, unit_weight: 21}]
      boreholes:
        - {depth: 15.5, layers: [{bottom: 15.5, soil: a}]}
        - {depth: 20, layers: [{bottom: 20, soil: b}]}
        - {depth: 12, layers: [{bottom: 12, soil: a}]}
      dewaterings: []
      uplift: {weight_factor: 0.9, resistance_factor: 1.5}
    examples:
      - set: {'excavations[0].base_resistance': null}
        expect: pass
        actual: 99 kPa
        limit: 99 kPa
        why: 11 × 9; 0.9 × 20 × 5.5
      - {set: {'site.aquifers[0].highest_level_depth': 6.4}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 6.4, uplift.weight_factor: 1}, expect: fail}
      - {set: {uplift.weight_factor: 0.85}, expect: fail}
      - {set: {'site.aquifers[0].highest_level_depth': 5.5, 'excavations[0].base_resistance': 16.5}, expect: pass}
      - {set: {'site.aquifers[0].highest_level_depth': 5.5, 'excavations[0].base_resistance': 16.4}, expect: fail}
      - set:
          'site.aquifers[0].highest_level_depth': 2
          'site.aquifers[0].relieved_level_depth': 6.5
          dewaterings: [{id: D1}]
        expect: pass
      - set: {'site.aquifers[0].highest_level_depth': 2, 'site.aquifers[0].relieved_level_depth': 6.5}
        expect: fail
      - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}
      - {set: {'site.aquifers[0].confined': false}, expect: pass}
      - {set: {'site.aquifers[0].roof_depth': 10}, expect: not_applicable}
      - {set: {site.elevation: 150, 'boreholes[1].elevation': 149, 'boreholes[0].elevation': 151}, expect: pass,
         limit: 103.95 kPa, why: the first ends above the roof; 0.9 × 21 × 5.5}
      - {set: {'boreholes[0].water_depth': 6, 'excavations[0].base_resistance': 0}, expect: fail, actual: 104.5 kPa,
         why: 11 × 9.5}
      - {set: {'boreholes[0].water_depth': 9}, expect: pass, actual: 99 kPa}
      - {set: {'boreholes[2].water_depth': 2}, expect: pass, actual: 99 kPa,
         why: a borehole that ends 3.5 m above the roof does not show the confined head}

  8.6.6/heave:
    base:
      excavations:
        - id: E1
          depth: 10
          wall: sheet_piles
          wall_in_aquiclude: false
          heave: {method: stresses, permanent: true, pore_pressure: 100, total_stress: 150}
      site: {aquifers: [{highest_level_depth: 4}]}
    examples:
      - {expect: pass, actual: 135 kPa, limit: 135 kPa}
      - {set: {'excavations[0].heave.total_stress': 149}, expect: fail}
      - {set: {'excavations[0].heave.permanent': false}, expect: fail, actual: 150 kPa}
      - {set: {'excavations[0].heave.method': forces}, expect: not_applicable}
      - {set: {'excavations[0].heave': null}, expect: missing}
      - {set: {'excavations[0].heave': null, 'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: pass}

  8.6.6/heave_forces:
    base:
      excavations:
        - id: E1
          depth: 10
          wall: sheet_piles
          wall_in_aquiclude: false
          heave: {method: forces, permanent: true, gradient: 0.6, buoyant_unit_weight: 9}
      site: {aquifers: [{highest_level_depth: 4}]}
    examples:
      - {expect: pass, actual: 8.1 kN/m3, limit: 8.1 kN/m3}
      - {set: {'excavations[0].heave.gradient': 0.61}, expect: fail}
      - {set: {'excavations[0].heave.permanent': false}, expect: fail}
      - {set: {'excavations[0].heave.method': stresses}, expect: not_applicable}
      - {set: {'excavations[0].heave': null}, expect: missing}
      - {set: {'excavations[0].heave': null, 'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
      - {set: {'excavations[0].wall_in_aquiclude': true}, expect: pass}
