examples_of:
  6.5.1/contents:
    examples:
      - {set: {karst_design.measures: [structural, technological]}, expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  6.5.2/existing:
    base: {pipelines: [{id: P1, medium: water, existing: true}]}
    examples:
      - {expect: manual}
      - {set: {'pipelines[0].relaid': false}, expect: manual}
      - {set: {'pipelines[0].relaid': true}, expect: not_applicable}
      - {set: {'pipelines[0].existing': null}, expect: not_applicable}
      - {set: {'pipelines[0].medium': gas}, expect: not_applicable}

  6.5.3/reliability:
    examples:
      - {set: {pipelines: [{medium: water, laying: buried}, {medium: gas}]}, expect: manual}
      - {set: {pipelines: [{medium: water, laying: above_ground}, {medium: gas}]}, expect: not_applicable}

  6.5.4/upkeep:
    examples:
      - {set: {pipelines: [{medium: water, laying: above_ground}, {medium: gas}]}, expect: manual}
      - {set: {pipelines: [{medium: water, laying: buried}, {medium: gas}]}, expect: not_applicable}
      - {set: {pipelines: [{medium: water, laying: above_ground, existing: true}]}, expect: not_applicable}

  6.5.5/protection:
    base: {pipelines: [{id: P1, medium: water, flow: pressure, laying: buried, protection: none}]}
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].medium': sewage}, expect: fail}
      - {set: {'pipelines[0].medium': heat}, expect: fail}
      - {set: {'pipelines[0].protection': casing}, expect: pass}
      - {set: {'pipelines[0].protection': tray}, expect: pass}
      - {set: {'pipelines[0].protection': high_strength}, expect: pass}
      - {set: {'pipelines[0].existing': false}, expect: fail}
      - {set: {'pipelines[0].existing': true}, expect: not_applicable}
      - {set: {'pipelines[0].existing': true, 'pipelines[0].relaid': true}, expect: fail}
      - {set: {'pipelines[0].medium': null}, expect: missing}
      - {set: {'pipelines[0].medium': gas}, expect: not_applicable}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.5/sinkhole:
    base:
      karst_design: {sinkhole_diameter: 6}
      pipelines: [{id: P1, medium: water, flow: pressure, laying: buried, sinkhole_diameter: 6}]
    examples:
      - {expect: pass, limit: 6 m}
      - {set: {'pipelines[0].sinkhole_diameter': 5.9}, expect: fail}
      - {set: {'pipelines[0].medium': gas}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.5/justification:
    base:
      documents: []
      pipelines: [{medium: water, laying: buried, flow: pressure}, {medium: gas}]
    examples:
      - {expect: fail}
      - {set: {documents: [pipe_reliability]}, expect: pass}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.6/leak_control:
    base: {pipelines: [{id: P1, medium: water, flow: pressure, laying: buried, leak_control: []}]}
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].leak_control': [gallery]}, expect: pass}
      - {set: {'pipelines[0].leak_control': [casing_to_wells]}, expect: pass}
      - {set: {'pipelines[0].leak_control': [active_system]}, expect: pass}
      - {set: {'pipelines[0].leak_control': [pressure_monitoring]}, expect: fail}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.6/repair:
    examples:
      - {set: {pipelines: [{medium: water, laying: buried, flow: pressure}, {medium: gas}]}, expect: manual}
      - {set: {pipelines: [{medium: water, laying: buried, flow: gravity_constant}]}, expect: not_applicable}

  6.5.7/protection:
    base: {pipelines: [{id: P1, medium: water, flow: gravity_constant, laying: buried, protection: none}]}
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].flow': gravity_periodic}, expect: fail}
      - {set: {'pipelines[0].protection': tray}, expect: pass}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': pressure}, expect: not_applicable}

  6.5.7/casing:
    base: {pipelines: [{id: P1, medium: water, flow: gravity_constant, laying: buried, protection: tray}]}
    examples:
      - {expect: warn}
      - {set: {'pipelines[0].protection': casing}, expect: pass}
      - {set: {'pipelines[0].protection': high_strength}, expect: pass}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': pressure}, expect: not_applicable}

  6.5.7/joints:
    examples:
      - {set: {pipelines: [{medium: water, laying: buried, flow: gravity_constant}, {medium: gas}]}, expect: manual}
      - {set: {pipelines: [{medium: water, laying: buried, flow: pressure}]}, expect: not_applicable}

  6.5.8/active_monitoring:
    base: {pipelines: [{id: P1, medium: water, flow: pressure, laying: buried, leak_control: [gallery]}]}
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].leak_control': [pressure_monitoring]}, expect: pass}
      - {set: {'pipelines[0].leak_control': [active_system]}, expect: pass}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.8/pressure:
    base: {pipelines: [{id: P1, medium: water, flow: pressure, laying: buried, leak_control: [active_system]}]}
    examples:
      - {expect: warn}
      - {set: {'pipelines[0].leak_control': [pressure_monitoring]}, expect: pass}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.8/inspection:
    base: {pipelines: [{id: P1, medium: water, flow: gravity_periodic, laying: buried, inspections_per_year: 2}]}
    examples:
      - {expect: pass, limit: 2}
      - {set: {'pipelines[0].inspections_per_year': 1.9}, expect: fail}
      - {set: {'pipelines[0].inspections_per_year': 1}, expect: fail}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'pipelines[0].medium': gas}, expect: not_applicable}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': gravity_constant}, expect: not_applicable}

  6.5.8/control_well:
    base: {pipelines: [{id: P1, medium: water, flow: gravity_constant, laying: buried, leak_control: []}]}
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].leak_control': [control_well]}, expect: pass}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {'pipelines[0].laying': above_ground}, expect: not_applicable}
      - {set: {'pipelines[0].flow': pressure}, expect: not_applicable}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+pipe_reliability], in: [6.5.5/justification]}
      pipelines[].leak_control: {to: [+active_system, +casing_to_wells, +gallery], in: [6.5.6/leak_control]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      pipelines:
        to: [[]]
        in: [6.5.5/protection, 6.5.5/sinkhole, 6.5.5/justification, 6.5.6/leak_control, 6.5.7/protection, 6.5.7/casing,
             6.5.8/active_monitoring, 6.5.8/pressure, 6.5.8/inspection, 6.5.8/control_well]
  - why: >-
      These clauses bind the pipes that the design lays. For one that is left as it is, the question 6.5.2/existing goes
      to the reviewer.
    changes:
      pipelines[].existing:
        to: [true]
        in: [6.5.5/protection, 6.5.5/sinkhole, 6.5.5/justification, 6.5.6/leak_control, 6.5.7/protection, 6.5.7/casing,
             6.5.8/active_monitoring, 6.5.8/pressure, 6.5.8/inspection, 6.5.8/control_well]
      pipelines[].relaid: {to: [false, null], in: [6.5.5/protection]}
  - why: &why >-
      Another kind of pipe, which these clauses do not bind. A cross-check contests the label where the rest of its
      description denies it.
    changes:
      pipelines[].flow: {to: [gravity_constant, gravity_periodic], in: [6.5.6/leak_control]}
      pipelines[].laying:
        to: [above_ground]
        in: [6.5.5/protection, 6.5.5/sinkhole, 6.5.5/justification, 6.5.6/leak_control, 6.5.7/protection, 6.5.7/casing,
             6.5.8/active_monitoring, 6.5.8/pressure, 6.5.8/inspection, 6.5.8/control_well]
      pipelines[].medium:
        to: [gas, other]
        in: [6.5.5/protection, 6.5.5/sinkhole, 6.5.5/justification, 6.5.6/leak_control, 6.5.8/active_monitoring,
             6.5.8/pressure]
  - why: *declared
    changes:
      pipelines[].leak_control: {to: [+active_system, +pressure_monitoring], in: [6.5.8/active_monitoring]}
  - why: *declared
    changes:
      pipelines[].leak_control: {to: [+pressure_monitoring], in: [6.5.8/pressure]}
  - why: *declared
    changes:
      pipelines[].leak_control: {to: [+control_well], in: [6.5.8/control_well]}
  - why: *why
    changes:
      pipelines[].medium: {to: [other], in: [6.5.7/protection, 6.5.7/casing, 6.5.8/inspection, 6.5.8/control_well]}
  - why: &mended >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      pipelines[].protection: {to: [casing, high_strength, tray], in: [6.5.5/protection, 6.5.7/protection]}
  - why: *mended
    changes:
      pipelines[].protection: {to: [casing, high_strength], in: [6.5.7/casing]}
