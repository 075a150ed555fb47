examples_of:
  6.2.14/weakened_zone:
    base:
      karst_design: {measures: [structural], method: loaded, sinkhole_diameter: 5.6, weakened_zone_width: 0.56}
    examples:
      - {expect: pass, limit: 0.56 m}
      - {set: {karst_design.weakened_zone_width: 0.57}, expect: fail}
      - {set: {karst_design.weakened_zone_width: 0.6, karst_design.method: other}, expect: fail}
      - {set: {karst_design.weakened_zone_width: null}, expect: missing}
      - {set: {karst_design.weakened_zone_width: 0.6, karst_design.method: numerical}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.14/within_sinkhole:
    base:
      karst_design: {method: numerical, sinkhole_diameter: 6, weakened_zone_width: 3}
    examples:
      - {expect: fail, limit: 3 m}
      - {set: {karst_design.weakened_zone_width: 2.9}, expect: pass}
      - {set: {karst_design.analysis.deformation: subsidence}, expect: pass}
      - {set: {karst_design.analysis.deformation: subsidence, karst_design.weakened_zone_width: 3.1}, expect: fail}
      - {set: {karst_design.weakened_zone_width: 0}, expect: not_applicable}

  6.2.14/judgement:
    examples:
      - {set: {karst_design.measures: [structural], karst_design.weakened_zone_width: 0.5}, expect: manual}
      - {set: {karst_design.measures: [structural], karst_design.weakened_zone_width: 0}, expect: not_applicable}

  6.2.15/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.16/diameter:
    base:
      soils: [{id: '1', type: clay}, {id: '2', type: limestone}]
      foundations: [{id: F1, type: raft, soil: '2'}, {id: F2, type: strip, soil: '1'}]
      site: {karst: {initial_cavity: 2, dissolution_rate: 3 cm/year}}
      karst_design: {sinkhole_diameter: 3.5}
    examples:
      - {expect: pass, limit: 3.5 m, why: 2 + 0.03 × 50}
      - {set: {karst_design.sinkhole_diameter: 3.49}, expect: fail}
      - {set: {'foundations[0].soil': '1'}, expect: not_applicable}
      - {set: {'foundations[0].soil': null}, expect: missing}
      - {set: {'foundations[0].soil': '1', site.karst.cover: open, karst_design.sinkhole_diameter: 3}, expect: fail}
      - {set: {'foundations[0].soil': '1', 'foundations[0].depth': 8, site.karst.roof_depth: 8}, expect: pass}
      - {set: {'foundations[0].soil': '1', 'foundations[0].depth': 7.9, site.karst.roof_depth: 8},
         expect: not_applicable}
      - {set: {foundations: [{type: piles, piles: {tip_soil: '2'}}]}, expect: pass}
      - {set: {foundations: [{type: piles, piles: {tip_soil: '1'}}]}, expect: not_applicable}
      - {set: {foundations: [{type: piled_raft, soil: '2', piles: {tip_soil: '1'}}]}, expect: pass}
      - {set: {'soils[1].type': dolomite}, expect: pass}
      - {set: {'soils[1].type': chalk}, expect: pass}
      - {set: {'soils[1].type': gypsum}, expect: pass}
      - {set: {'soils[1].type': anhydrite}, expect: pass}
      - {set: {'soils[1].type': rock_salt}, expect: pass}
      - {set: {'soils[1].type': marl}, expect: missing}

  6.2.16/design_cavity:
    base:
      soils: [{id: '1', type: clay}, {id: '2', type: limestone}]
      foundations: [{id: F1, type: raft, soil: '2'}, {id: F2, type: strip, soil: '1'}]
      karst_design: {sinkhole_diameter: 4, cavity_width: 4}
    examples:
      - {expect: pass, limit: 4 m}
      - {set: {karst_design.sinkhole_diameter: 3.99}, expect: fail}
      - {set: {'foundations[0].soil': '1', site.karst.cover: open}, expect: pass}
      - {set: {'foundations[0].soil': '1'}, expect: not_applicable}

  6.2.17/strengths:
    base:
      karst_design: {measures: [structural]}
    examples:
      - {set: {karst_design.analysis.strengths: characteristic}, expect: pass}
      - {set: {karst_design.analysis.strengths: design}, expect: pass}
      - {set: {karst_design.analysis.strengths: raised}, expect: fail}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.17/inspected_strengths:
    examples:
      - {set: {structure.works: reconstruction, karst_design.analysis.strengths_from: inspection}, expect: pass}
      - {set: {structure.works: reconstruction, karst_design.analysis.strengths_from: records}, expect: fail}
      - {expect: not_applicable}

  6.2.17/deformation_properties:
    base:
      karst_design: {measures: [structural]}
    examples:
      - {set: {karst_design.analysis.deformation_properties: special}, expect: pass}
      - {set: {karst_design.analysis.deformation_properties: ordinary}, expect: fail}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}

  6.2.18/judgement:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}
