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
