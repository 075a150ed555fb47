examples_of:
  П2/load:
    base:
      structure: {use: industrial}
      karst_design: {measures: [structural], sinkhole_diameter: 20, analysis: {method: analytical}}
      foundations: [{type: strip, column_load: 200 tf}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].column_load': 201 tf}, expect: warn}
      - {set: {karst_design.sinkhole_diameter: 19.9}, expect: not_applicable}
      - {set: {karst_design.analysis.method: numerical}, expect: not_applicable}
      - {set: {structure.use: civil}, expect: not_applicable}
      - {set: {structure.use: civil, 'foundations[0].beam.stiffness': 1e7}, expect: pass}
      - {set: {structure.use: civil, 'foundations[0].beam.sagging_capacity': 9000}, expect: pass}

  П2/end_moment:
    base: &example
      structure: {use: industrial}
      karst_design: {measures: [structural], sinkhole_diameter: 20}
      foundations:
        - type: strip
          construction: cast_in_place
          continuity: continuous
          width: 2
          length: 96
          column_load: 179 tf
          beam:
            stiffness: 13.1e12 kgf*cm2
            subgrade_modulus: 2 kgf/cm3
            column_spacing: 12
            line_load: 9.4 tf/m
            service_line_load: 8 tf/m
            service_column_load: 149 tf
            initial_end_moment: 227 tf*m
            initial_midspan_moment: 232 tf*m
            hogging_capacity: 1000 tf*m
            sagging_capacity: 1400 tf*m
            deflection_limit: 50
            tilt_limit: 3
    examples:
      - {set: {'foundations[0].beam.hogging_capacity': 886.830886943 tf*m}, expect: pass, actual: 886.83089 tf*m}
      - {set: {'foundations[0].beam.hogging_capacity': 885.944 tf*m}, expect: fail}
      - {set: {'foundations[0].column_load': 149 tf, 'foundations[0].beam.line_load': 8 tf/m}, expect: pass,
         actual: 781.73555 tf*m, why: printed as 785}
      - {set: {'foundations[0].beam.line_load': 7.9 tf/m}, expect: manual}
      - {set: {'foundations[0].column_load': 148 tf}, expect: manual}
      - {set: {'foundations[0].construction': precast}, expect: manual}
      - {set: {'foundations[0].continuity': jointed}, expect: manual}
      - {set: {'foundations[0].beam.column_spacing': 10}, expect: pass}
      - {set: {'foundations[0].beam.column_spacing': 9.9}, expect: manual}
      - {set: {'foundations[0].beam.column_spacing': 9.9, 'foundations[0].beam.service_column_load': 0},
         expect: manual}
      - set:
          {'foundations[0].column_load': 0, 'foundations[0].beam.service_column_load': 0,
           'foundations[0].beam.column_spacing': null}
        expect: pass
      - {set: {'foundations[0].length': 57.8005128676}, expect: pass, why: 20 + 2π × 6.016}
      - {set: {'foundations[0].length': 57.7}, expect: manual}
      - {set: {'foundations[0].beam.stiffness': null, karst_design.analysis.method: analytical}, expect: missing}
      - {set: {karst_design.sinkhole_diameter: 1}, expect: pass}
      - {set: {karst_design.sinkhole_diameter: 0}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].beam.hogging_capacity': 885 tf*m, karst_design.analysis.method: numerical}, expect: pass,
         why: the exact solution adds less than the method's 660 tf·m}
      - {set: {'foundations[0].beam.hogging_capacity': 700 tf*m, karst_design.analysis.method: numerical}, expect: fail}

  П2/midspan_moment:
    base: *example
    examples:
      - {set: {'foundations[0].beam.sagging_capacity': 1294.83630731 tf*m}, expect: pass, actual: 1294.8363 tf*m}
      - {set: {'foundations[0].beam.sagging_capacity': 1293.541 tf*m}, expect: fail}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].beam.sagging_capacity': 1295 tf*m, karst_design.analysis.method: numerical},
         expect: pass,
         actual: 1294.8363 tf*m, why: the exact moment is greater and has its own check}

  П2/midspan_moment_exact:
    base: *example
    examples:
      - {set: {'foundations[0].beam.sagging_capacity': 1329.2987071 tf*m}, expect: pass, actual: 1329.2987 tf*m}
      - {set: {'foundations[0].beam.sagging_capacity': 1294.83630731 tf*m}, expect: warn}
      - {set: {'foundations[0].beam.sagging_capacity': 1293.541 tf*m}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  П2/deflection:
    base: *example
    examples:
      - {set: {'foundations[0].beam.deflection_limit': 33.6375184373 mm}, expect: pass, actual: 33.637518 mm}
      - {set: {'foundations[0].beam.deflection_limit': 33.604 mm}, expect: fail}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].beam.deflection_limit': 35 mm, karst_design.analysis.method: numerical}, expect: pass,
         actual: 33.637518 mm, why: the exact 39 mm has its own check}

  П2/deflection_exact:
    base: *example
    examples:
      - {set: {'foundations[0].beam.deflection_limit': 39.0524029419 mm}, expect: pass, actual: 39.052403 mm}
      - {set: {'foundations[0].beam.deflection_limit': 33.6375184373 mm}, expect: warn}
      - {set: {'foundations[0].beam.deflection_limit': 33.604 mm}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  П2/tilt:
    base: *example
    examples:
      - {set: {'foundations[0].beam.tilt_limit': 2.21794014758 mm/m}, expect: pass, actual: 2.2179401 mm/m}
      - {set: {'foundations[0].beam.tilt_limit': 2.216 mm/m}, expect: fail}
      - {set: {'foundations[0].beam.column_spacing': 24}, expect: pass, actual: 1.4015633 mm/m,
         why: the next column is beyond the bent length}
      - {set: {'foundations[0].column_load': 0}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}
      - {set: {'foundations[0].beam.tilt_limit': 2.3 mm/m, karst_design.analysis.method: numerical}, expect: pass,
         actual: 2.2179401 mm/m, why: the exact 2.4 mm/m has its own check}

  П2/tilt_exact:
    base: *example
    examples:
      - {set: {'foundations[0].beam.tilt_limit': 2.41426569244 mm/m}, expect: pass, actual: 2.4142657 mm/m}
      - {set: {'foundations[0].beam.tilt_limit': 2.21794014758 mm/m}, expect: warn}
      - {set: {'foundations[0].column_load': 0}, expect: not_applicable}
      - {set: {'foundations[0].beam.tilt_limit': 2.216 mm/m}, expect: not_applicable}
      - {set: {'foundations[0].type': raft}, expect: not_applicable}

  П2/other_cases:
    examples:
      - set:
          {karst_design.sinkhole_diameter: 20, foundations: [{type: strip, beam: {stiffness: 1e7}}, {type: raft}]}
        expect: manual
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

honest_changes:
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      foundations[].beam: {to: [null], in: [П2/end_moment]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].type: {to: [raft], in: [П2/load]}
  - why: >-
      The appendix only offers its method. A strip that is described as a beam must still pass by the exact solution.
    changes:
      karst_design.analysis.method: {to: [numerical], in: [П2/load, П2/end_moment]}
  - why: >-
      A design with no structural protection is outside these clauses. Table 2 (5.01) decides whether it may do without.
    changes:
      karst_design.measures: {to: [[]], in: [П2/load]}
