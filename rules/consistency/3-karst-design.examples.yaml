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
      - {set: {site.karst.record.diameters: [3, 30, 40], karst_design.method: screen,
         karst_design.sinkhole_diameter: 9}, expect: pass, why: '0.9 × 30 / 3'}
      - {set: {site.karst.record.diameters: [3, 30, 40], karst_design.method: screen,
         karst_design.sinkhole_diameter: 8.9}, expect: manual}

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
      - {set: {karst_design.method: other}, expect: not_applicable}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 20}, {soil: rock, bottom: 40}]}, {depth: 40,
         layers: [{soil: clay, bottom: 10}, {soil: rock, bottom: 40}]}, {depth: 22, layers: [{soil: clay,
         bottom: 22}]}]}, expect: pass}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 20}, {soil: rock, bottom: 40}]}, {depth: 10,
         layers: [{soil: clay, bottom: 10}]}, {depth: 23, layers: [{soil: clay, bottom: 23}]}]}, expect: manual}

  3.2/sinkhole:
    base:
      karst_design: {model: {outcome: sinkhole, diameter: 2.7, cavity_width: 3}}
    examples:
      - {expect: pass, why: '0.9 × 3'}
      - {set: {karst_design.model.diameter: 2.69}, expect: manual}
      - {set: {karst_design.model.critical_cavity: 2}, expect: pass, limit: 1.8 m}
      - {set: {karst_design.model.critical_cavity: 0.1, karst_design.model.diameter: 1}, expect: manual, limit: 1.35 m}
      - {set: {karst_design.model.outcome: subsidence, karst_design.model.critical_cavity: 2,
         karst_design.model.diameter: 2}, expect: manual}
      - {set: {karst_design.model.outcome: undetermined}, expect: not_applicable}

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
      - {set: {'boreholes[0].layers[1].soil': clay, 'boreholes[0].layers[0].bottom': 19.5}, expect: pass}
      - {set: {'boreholes[0].layers[1].soil': clay, 'boreholes[0].layers[0].bottom': 19.52}, expect: manual}
      - {set: {'boreholes[0].layers[1].soil': clay, 'soils[1].type': rock}, expect: pass}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 20}, {soil: rock, bottom: 40}]}, {depth: 40,
         layers: [{soil: sand, bottom: 20}, {soil: rock, bottom: 40}]}]}, expect: manual}
      - {set: {boreholes: [{depth: 40, layers: [{soil: clay, bottom: 20}, {soil: rock, bottom: 40}]}, {depth: 15,
         layers: [{soil: sand, bottom: 15}]}]}, expect: pass}
      - {set: {site.aquifers: [{confined: false, level_depth: 5}, {confined: false, level_depth: 25}]}, expect: manual}
      - {set: {boreholes: []}, expect: not_applicable}

  3.1/span:
    base:
      structure: {kind: building, works: new, width: 12, length: 70}
      karst_design: {measures: [structural], sinkhole_diameter: 18}
    examples:
      - {expect: pass, why: '1.5 × 12'}
      - {set: {karst_design.sinkhole_diameter: 18.1}, expect: manual}
      - {set: {structure.length: 18}, expect: manual, limit: 15 m, why: '√(12² + 9²)'}
      - {set: {structure.kind: facility}, expect: pass, limit: 37 m, why: '√(12² + 35²)'}
      - {set: {structure.length: 18, foundations: [{type: strip, width: 2, length: 32}], structure.kind: facility},
         expect: pass, limit: 20 m}
      - {set: {foundations: [{type: raft, width: 14, length: 70}]}, expect: pass, limit: 21 m}
      - {set: {structure.width: null, foundations: [{type: raft, width: 10, length: 70}]}, expect: manual, limit: 15 m}
      - {set: {structure.width: null, foundations: [{type: piled_raft, width: 10, length: 70}]}, expect: manual}
      - {set: {structure.width: null, foundations: [{type: strip, width: 2, length: 70}]}, expect: not_applicable}
      - {set: {karst_design.analysis.deformation: subsidence}, expect: not_applicable}
      - {set: {karst_design.analysis.deformation: sinkhole, foundations: []}, expect: pass}
      - {set: {foundations: [{piles: {bearing: end}}]}, expect: not_applicable}
      - {set: {foundations: [{piles: {through_karst: true}}]}, expect: not_applicable}
      - {set: {foundations: [{piles: {bearing: end}}, {piles: {bearing: friction, through_karst: false}}]},
         expect: pass}
      - {set: {groutings: [{layout: areal}, {layout: local}]}, expect: not_applicable}
      - {set: {groutings: [{layout: local}]}, expect: pass}
      - {set: {karst_design.measures: [planning]}, expect: not_applicable}
      - {set: {foundations: [{type: strip, width: 2}]}, expect: pass}
      - {set: {groutings: [{layout: areal, continuous: false}], karst_design.sinkhole_diameter: 18.1}, expect: manual}
      - {set: {groutings: [{layout: areal, continuous: true}], karst_design.sinkhole_diameter: 18.1},
         expect: not_applicable}

  3.2/critical_cavity:
    base:
      karst_design: {model: {outcome: subsidence, critical_cavity: 24}}
      soils: [{id: S, type: sand_coarse, unit_weight: 20, cohesion: 10, friction_angle: 45,
         lateral_coefficient: 0.5}, {id: R, type: limestone}]
      boreholes: [{id: A, depth: 30, layers: [{soil: S, bottom: 10}, {soil: R, bottom: 30}]}, {id: B, depth: 30,
         layers: [{soil: S, bottom: 15}, {soil: R, bottom: 30}]}]
    examples:
      - {expect: pass, why: '2 × 2 × (10 × 0.5 × tan 45° + 2 × 10 / 20)'}
      - {set: {karst_design.model.critical_cavity: 24.1}, expect: manual}
      - {set: {karst_design.model.outcome: sinkhole}, expect: not_applicable}
      - {set: {'boreholes[1]': {depth: 5, layers: [{soil: S, bottom: 5}]}}, expect: pass}

  3.2/trough:
    base:
      karst_design: {cavity_width: 4, analysis: {deformation: subsidence, remaining_stiffness: 90 %}}
      site: {karst: {roof_depth: 12}}
      foundations: [{id: F, depth: 4}]
    examples:
      - {expect: pass, why: '12 - 4 = 2 × 4'}
      - {set: {karst_design.analysis.remaining_stiffness: 91 %}, expect: manual}
      - {set: {site.karst.roof_depth: 12.1}, expect: not_applicable}
      - {set: {site.karst.roof_depth: 14, karst_design.model.cavity_width: 5}, expect: pass}
      - {set: {karst_design.model.arch_height: 6}, expect: manual}
      - {set: {karst_design.model.arch_height: 6, karst_design.analysis.remaining_stiffness: 50 %}, expect: pass}
      - {set: {karst_design.model.arch_height: 6, karst_design.analysis.remaining_stiffness: 51 %}, expect: manual}
      - {set: {karst_design.model.arch_height: 5.9}, expect: pass}
      - {set: {foundations: [{depth: 4}, {depth: 4, piles: {tip_depth: 10}}]}, expect: manual}
      - {set: {karst_design.analysis.deformation: sinkhole}, expect: not_applicable}
      - {set: {soils: [{id: S, type: clay}, {id: R, type: limestone}], boreholes: [{depth: 30, layers: [{soil: S,
         bottom: 14}, {soil: R, bottom: 30}]}]}, expect: pass}
