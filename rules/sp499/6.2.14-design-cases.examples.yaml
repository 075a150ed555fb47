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
      - {set: {karst_design.sinkhole_diameter: 1.8, karst_design.weakened_zone_width: 1}, expect: fail, limit: 0.9 m}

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

honest_changes:
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].soil: {to: [another], in: [6.2.16/diameter, 6.2.16/design_cavity]}
      structure.works: {to: [new], in: [6.2.17/inspected_strengths]}
  - why: >-
      The code allows a trough in place of a sinkhole. 6.2.10 holds it against the method, and asks the reviewer.
    changes:
      karst_design.analysis.deformation: {to: [subsidence], in: [6.2.14/within_sinkhole]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      karst_design.analysis.deformation_properties: {to: [special], in: [6.2.17/deformation_properties]}
      karst_design.analysis.strengths: {to: [characteristic, design], in: [6.2.17/strengths]}
      karst_design.analysis.strengths_from: {to: [inspection], in: [6.2.17/inspected_strengths]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      karst_design.weakened_zone_width: {to: [null], in: [6.2.14/within_sinkhole]}
  - why: >-
      With no measured cavity the code itself takes 1.5 m, and the result lists that as assumed.
    changes:
      site.karst.initial_cavity: {to: [null], in: [6.2.16/diameter]}
  - why: >-
      The logs, the kinds of soil and the water levels are the survey's own facts, from which the rest is derived. Other
      ground is another site.
    changes:
      soils[].type:
        to: [clay, fill, gravel, loam, mud, peat, rock, sand_coarse, sand_fine, sand_gravelly, sand_medium, sand_silty,
             sandy_loam, topsoil]
        in: [6.2.16/diameter, 6.2.16/design_cavity]
