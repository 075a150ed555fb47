examples_of:
  4.7/hinges:
    base:
      karst_design: {sinkhole_diameter: 4}
      foundations: [{id: F, beam: {service_line_load: 100, service_column_load: 300, hogging_capacity: 200,
        sagging_capacity: 300}}]
    examples:
      - {expect: pass, limit: 500 kN*m}
      - {set: {'foundations[0].beam.sagging_capacity': 299}, expect: manual}
      - {set: {'foundations[0].beam.service_column_load': null, karst_design.sinkhole_diameter: 8}, expect: manual,
         limit: 800 kN*m}

  4.7/section:
    base:
      foundations: [{id: F, width: 1, beam: {stiffness: 3750000, hogging_capacity: 37500, sagging_capacity: 37500}}]
    examples:
      - {expect: pass, why: 'h = 1 m'}
      - {set: {'foundations[0].beam.hogging_capacity': 37600}, expect: manual}
      - {set: {'foundations[0].beam.sagging_capacity': 37600}, expect: manual}

  4.7/bed:
    base:
      soils: [{id: S, modulus: 12}]
      foundations: [{id: F, soil: S, width: 2, beam: {subgrade_modulus: 60000}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].beam.subgrade_modulus': 60100}, expect: manual}

  4.7/initial_moment:
    base:
      foundations: [{id: F, width: 2, beam: {service_column_load: 1800, column_spacing: 6, stiffness: 2560000,
        subgrade_modulus: 20000, initial_midspan_moment: 300}}]
    examples:
      - {expect: pass, limit: 300 kN*m, why: 'c = 4 m'}
      - {set: {'foundations[0].beam.initial_midspan_moment': 299}, expect: manual}
      - {set: {'foundations[0].beam.column_spacing': 24}, expect: manual, limit: 600 kN*m}
      - {set: {'foundations[0].beam.service_column_load': 0}, expect: not_applicable}

  4.7/stay:
    base:
      karst_design: {sinkhole_diameter: 20}
      foundations: [{id: F, stay: {span: 18, sag: 4.5}}]
    examples:
      - {expect: pass}
      - {set: {'foundations[0].stay.sag': 4.6}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 20.1}, expect: manual}
      - {set: {'foundations[0].stay': null}, expect: not_applicable}
