examples_of:
  3.1/geotechnical:
    base:
      karst_design: {measures: [geotechnical]}
      groutings: []
    examples:
      - {expect: manual}
      - {set: {groutings: [{type: 1}]}, expect: pass}
      - {set: {improvements: [{id: I}]}, expect: not_applicable}
      - {set: {groutings: null}, expect: not_applicable}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

  3.1/structural:
    base:
      karst_design: {measures: [water_protection], sinkhole_positions: [corner]}
    examples:
      - {expect: manual}
      - {set: {karst_design.measures: [structural]}, expect: pass}
      - {set: {karst_design.analysis.method: numerical}, expect: not_applicable}
      - {set: {structure.works: reconstruction}, expect: not_applicable}
      - {set: {karst_design.sinkhole_positions: []}, expect: not_applicable}
      - {set: {karst_design.sinkhole_positions: null, karst_design.frame_measures: [cable_stays]}, expect: manual}
      - {set: {karst_design.analysis.diameter: 6, structure: {use: industrial, works: new}}, expect: manual}
      - {set: {karst_design.analysis.diameter: 6, structure: {use: civil, works: new}}, expect: not_applicable}

  3.1/recorded:
    base:
      site: {karst: {record: {diameters: [18, 3, 4, 5, 8, 12]}}}
      karst_design: {sinkhole_diameter: 4.5}
    examples:
      - {expect: pass, why: '0.9 × 5'}
      - {set: {karst_design.sinkhole_diameter: 4.4}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 2.7, karst_design.method: screen}, expect: pass}
      - {set: {karst_design.sinkhole_diameter: 2.6, karst_design.method: screen}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 2.7, karst_design.method: other}, expect: manual}
      - {set: {site: null}, expect: not_applicable}

  3.1/some_sinkhole:
    base:
      site: {karst: {sinkhole_rate: 0.03}}
      karst_design: {measures: [structural], sinkhole_diameter: 0.5}
    examples:
      - {expect: pass}
      - {set: {karst_design.sinkhole_diameter: 0.49}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0, site.karst: {hazard: dangerous}}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0, site.karst: {old_forms: [{distance: 10}]}}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0, site.karst.sinkhole_rate: 0}, expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 0, karst_design.measures: [planning]}, expect: not_applicable}

  3.2/diameter:
    base:
      karst_design: {sinkhole_diameter: 19, model: {diameter: 20}}
    examples:
      - {expect: pass}
      - {set: {karst_design.sinkhole_diameter: 18.9}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 6, karst_design.method: screen, karst_design.model.outcome: subsidence},
         expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 6, karst_design.method: numerical, karst_design.model.outcome:
         subsidence}, expect: manual}

  3.2/outcome:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      karst_design: {cavity_width: 2.5, model: {outcome: subsidence, critical_cavity: 2.5, arch_height: 19.9}}
    examples:
      - {expect: pass}
      - {set: {karst_design.cavity_width: 2.6}, expect: manual}
      - {set: {karst_design.model.cavity_width: 4}, expect: pass, why: 'the search for the critical cavity goes past
         it'}
      - {set: {karst_design.model.cavity_width: 4, karst_design.cavity_width: null}, expect: manual}
      - {set: {karst_design.model.arch_height: 20}, expect: manual}
      - {set: {boreholes: null, site.karst.roof_depth: 15}, expect: manual}
      - {set: {karst_design.model.runaway: true}, expect: manual}
      - {set: {karst_design.model.outcome: sinkhole, karst_design.cavity_width: 4}, expect: not_applicable}
      - {set: {karst_design.model: {outcome: subsidence}}, expect: pass}

  3.2/arch:
    base:
      soils: [{id: top, type: topsoil}, {id: sand, type: sand_medium}, {id: clay, type: clay}, {id: rock, type:
       limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 20}, {soil: rock, bottom:
       40}]}, {id: B2, depth: 40, layers: [{soil: sand, bottom: 10}, {soil: clay, bottom: 22}, {soil: rock, bottom:
       40}]}]
      karst_design: {model: {arch_height: 3.5}}
    examples:
      - {expect: not_applicable}
      - {set: {'boreholes[1].cover_cavity_depth': 18}, expect: pass}
      - {set: {'boreholes[1].cover_cavity_depth': 17.9}, expect: manual}
      - {set: {'boreholes[0].cover_cavity_depth': 19, 'boreholes[1].cover_cavity_depth': 17.99}, expect: manual}
      - {set: {karst_design.model.cavity_width: 2, karst_design.model.arch_height: 0.19}, expect: manual}
      - {set: {'boreholes[1].cover_cavity_depth': 21.9, karst_design.model.cavity_width: 2,
         karst_design.model.arch_height: 0.19}, expect: manual}
      - {set: {'boreholes[1].cover_cavity_depth': 21.9, karst_design.model.cavity_width: 2,
         karst_design.model.arch_height: 0.2}, expect: pass}

  3.1/cover:
    base:
      karst_design: {method: screen, sinkhole_diameter: 6}
      soils: [{id: clay, type: clay}, {id: rock, type: limestone}]
      boreholes: [{id: B1, depth: 40, layers: [{soil: clay, bottom: 20}, {soil: rock, bottom: 40}]}, {id: B2, depth: 22,
         layers: [{soil: clay, bottom: 22}]}]
    examples:
      - {expect: pass}
      - {set: {'boreholes[1].depth': 22.1, 'boreholes[1].layers[0].bottom': 22.1}, expect: manual}
      - {set: {karst_design.method: numerical}, expect: not_applicable}

  3.2/sinkhole:
    base:
      karst_design: {model: {outcome: sinkhole, diameter: 1, cavity_width: 2}}
    examples:
      - {expect: pass}
      - {set: {karst_design.model.diameter: 0.99}, expect: manual}
      - {set: {karst_design.model.diameter: 0.5, karst_design.model.critical_cavity: 1}, expect: pass}
      - {set: {karst_design.model.outcome: subsidence}, expect: not_applicable}

  3.2/running_sand:
    base:
      karst_design: {model: {outcome: subsidence}}
      site: {aquifers: [{id: A, confined: false, level_depth: 5}]}
      soils: [{id: sand, type: sand_fine}, {id: clay, type: clay}, {id: rock, type: limestone}]
      boreholes: [{id: B, depth: 40, layers: [{soil: sand, bottom: 19}, {soil: sand, bottom: 20}, {soil: rock, bottom:
         40}]}]
    examples:
      - {expect: manual}
      - {set: {'boreholes[0].layers[1].soil': clay}, expect: pass}
      - {set: {'site.aquifers[0].level_depth': 20}, expect: pass}
      - {set: {karst_design.model.outcome: sinkhole}, expect: not_applicable}
