examples_of:
  5.1.2/judgement:
    base:
      soils: [{id: '1', type: clay}, {id: '2', type: limestone}]
      foundations: [{id: F1, type: raft, soil: '2'}, {id: F2, type: strip, soil: '1'}]
    examples:
      - {expect: manual}
      - {set: {site.karst.cover: open}, expect: not_applicable}
      - {set: {'foundations[0].soil': '1'}, expect: not_applicable}

  5.2.2/load_factor:
    examples:
      - {set: {karst_design.load_factor: 1}, expect: pass}
      - {set: {karst_design.load_factor: 1.2}, expect: pass}
      - {set: {karst_design.load_factor: 0.99}, expect: fail}

  5.2.4/importance_factor:
    base:
      structure: {consequence_class: KS-3}
      karst_design: {importance_factor: 1.0, importance_factor_set_by_brief: false}
    examples:
      - {set: {structure.consequence_class: KS-2}, expect: pass}
      - set:
          {structure.consequence_class: KS-2, karst_design.importance_factor: 0.99,
           karst_design.importance_factor_set_by_brief: true}
        expect: fail
      - {expect: fail}
      - {set: {karst_design.importance_factor: 1.09}, expect: fail}
      - {set: {karst_design.importance_factor: 1.1, karst_design.importance_factor_set_by_brief: null},
         expect: pass}
      - {set: {karst_design.importance_factor_set_by_brief: true}, expect: pass}
      - {set: {karst_design.importance_factor_set_by_brief: true, karst_design.importance_factor: 0.99},
         expect: fail}
      - {set: {karst_design.importance_factor_set_by_brief: null}, expect: missing}
      - {set: {structure.consequence_class: KS-1}, expect: not_applicable}

  5.2.4/brief:
    examples:
      - {set: {structure.consequence_class: KS-3, karst_design.importance_factor_set_by_brief: true},
         expect: manual}
      - {set: {structure.consequence_class: KS-3, karst_design.importance_factor_set_by_brief: false},
         expect: not_applicable}
      - {expect: not_applicable}

  5.3.3/cavity_width:
    base:
      structure: {service_life: 70}
      site: {karst: {dissolution_rate: 2 cm/year}}
      karst_design: {cavity_width: 2.9}
    examples:
      - {expect: pass, limit: 2.9 m, why: 1.5 + 0.02 × 70}
      - {set: {site.karst.initial_cavity: 2}, expect: fail, limit: 3.4 m, why: 2 + 0.02 × 70}
      - {set: {site.karst.dissolution_rate: 20 мм/год, karst_design.cavity_width: '2,89 м'}, expect: fail,
         limit: 2.9 m}
      - {set: {site.karst.dissolution_rate: null}, expect: missing}
      - {set: {site.karst.initial_cavity: 0, karst_design.cavity_width: 1.4}, expect: fail, limit: 2.9 m,
         why: zero is no measurement}
      - {set: {site.karst.initial_cavity: 0.5}, expect: pass, limit: 1.9 m, why: 0.5 + 0.02 × 70}
      - given: &drilled
          boreholes: [{id: B1, cavity_height: 4}, {id: B2}]
          site: {karst: {dissolution_rate: 1}}
          structure: {service_life: 50}
          karst_design: {cavity_width: 2}
        set: {site.karst.initial_cavity: null}
        expect: manual
      - {given: *drilled, set: {site.karst.initial_cavity: 0, karst_design.cavity_width: 4.4}, expect: manual}
      - {given: *drilled, set: {site.karst.initial_cavity: 0, karst_design.cavity_width: 4.5}, expect: pass,
         why: 4 + 0.01 × 50}
      - {given: *drilled, set: {site.karst.initial_cavity: 0, karst_design.cavity_width: 1.9}, expect: fail}
      - {given: *drilled, set: {site.karst.initial_cavity: 0, 'boreholes[0].cavity_height': 1.5}, expect: pass}
      - {given: *drilled, set: {site.karst.initial_cavity: 1.5}, expect: pass, why: a stated size is for the reviewer}
      - {given: *drilled, set: {boreholes: [{id: B1, cavity_height: 4}]}, expect: manual, why: one borehole is enough}
      - {given: *drilled, set: {'boreholes[0].cavity_height': 1.6}, expect: manual, why: 1.6 + 0.01 × 50 is over 2 m}

  5.3.3/initial_cavity:
    examples:
      - {set: {site.karst.initial_cavity: 0.5}, expect: manual}
      - {expect: not_applicable}

honest_changes:
  - why: >-
      The clause lets the brief set the factor, and the question 5.2.4/brief then goes to the reviewer.
    changes:
      karst_design.importance_factor_set_by_brief: {to: [true], in: [5.2.4/importance_factor]}
  - why: >-
      With no measured cavity the code takes 1.5 m. Where a borehole met more than that, 5.3.3 asks the reviewer.
    changes:
      site.karst.initial_cavity: {to: [null], in: [5.3.3/cavity_width]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      structure.consequence_class: {to: [KS-1], in: [5.2.4/importance_factor]}
