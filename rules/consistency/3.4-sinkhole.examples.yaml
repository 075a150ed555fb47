examples_of:
  3.4/analysed:
    base:
      karst_design: {sinkhole_diameter: 6, analysis: {diameter: 6}}
    examples:
      - {expect: pass}
      - {set: {karst_design.analysis.diameter: 5.9}, expect: manual}

  3.4/method:
    base:
      karst_design: {method: cylinder, sinkhole_diameter: 3.6}
      site: {aquifers: []}
      soils: [{id: C, type: clay, unit_weight: 20, cohesion: 20, friction_angle: 0}, {id: L, type: limestone}]
      boreholes: [{id: B, depth: 20, layers: [{soil: C, bottom: 10}, {soil: L, bottom: 20}]}]
    examples:
      - {expect: pass, limit: 3.6 m, why: '0.9 × 4 × 20 / 20'}
      - {set: {karst_design.sinkhole_diameter: 3.5}, expect: manual}
      - {set: {karst_design.method: numerical}, expect: not_applicable}
      - {set: {karst_design.method: other}, expect: not_applicable}
      - {set: {'soils[0].type': rock}, expect: not_applicable, why: The methods are for a cover of soil}

  3.4/arch_pressure:
    base:
      karst_design: {arch_pressure: 220}
      soils: [{id: S, type: sand_fine}, {id: C, type: clay}, {id: L, type: limestone}]
      boreholes: [{id: B, depth: 20, layers: [{soil: S, bottom: 10}, {soil: C, bottom: 14}, {soil: L, bottom: 20}]}]
    examples:
      - {expect: pass}
      - {set: {karst_design.arch_pressure: 221}, expect: manual}

  3.4/cavity:
    base:
      structure: {service_life: 50}
      site: {karst: {initial_cavity: 1.5, dissolution_rate: 1 cm/year}}
      karst_design: {cavity_width: 1.9}
    examples:
      - {expect: pass, limit: 1.9 m}
      - {set: {karst_design.cavity_width: 1.89}, expect: manual}
