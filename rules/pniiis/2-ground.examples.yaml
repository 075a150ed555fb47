examples_of:
  sinkhole_rate:
    examples:
      - {inputs: {n: 6, S: 4, t: 50}, expect: 0.03 1/km2/year, why: 6 / 200}
      - {inputs: {n: 1, S: 50 ha, t: 20}, expect: 0.1 1/km2/year, why: 1 / (0.5 × 20)}
      - {inputs: {n: 1, S: 0, t: 20}, expect: out_of_range}

  sinkhole_interval:
    examples:
      - {inputs: {P: 0.05}, expect: 20 year}

  affected_share:
    examples:
      - {inputs: {F: 400, S: 4, t: 50}, expect: 0.0002 %/year, why: 400 / (4e6 × 50) × 100}

  stability_category:
    examples:
      - {inputs: {P: 0}, expect: V}
      - {inputs: {P: 0.0099}, expect: V}
      - {inputs: {P: 0.01}, expect: IV}
      - {inputs: {P: 0.0499}, expect: IV}
      - {inputs: {P: 0.05}, expect: III}
      - {inputs: {P: 0.099}, expect: III}
      - {inputs: {P: 0.1}, expect: II}
      - {inputs: {P: 0.99}, expect: II}
      - {inputs: {P: 1}, expect: I}

  category_number:
    examples:
      - {inputs: {category: I}, expect: 1}
      - {inputs: {category: II}, expect: 2}
      - {inputs: {category: III}, expect: 3}
      - {inputs: {category: IV}, expect: 4}
      - {inputs: {category: V}, expect: 5}
      - {inputs: {category: VI}, expect: 6}

  2.03/origin:
    examples:
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {karst_design.measures: []}, expect: not_applicable}

  2.07/rate:
    base: {site: {karst: {record: {count: 6, area: 4, period: 50}}}}
    examples:
      - {expect: pass, limit: 0.03 1/km2/year, why: 6 / (4 × 50)}
      - {set: {site.karst.sinkhole_rate: 0.0299}, expect: fail}
      - {set: {site.karst.record.diameters: [2, 2, 3, 3, 4, 4, 5]}, expect: fail, limit: 0.035 1/km2/year}
      - {set: {site.karst.record.diameters: [2, 3]}, expect: pass, limit: 0.03 1/km2/year}
      - {set: {site.karst.record.count: null, site.karst.record.diameters: [2, 3]}, expect: pass,
         limit: 0.01 1/km2/year}
      - {set: {site.karst.record: {count: 6}}, expect: missing}
      - {set: {site.karst.record: {diameters: [6]}}, expect: missing}
      - {set: {site.karst.record: {area: 4}}, expect: missing}
      - {set: {site.karst.record: {period: 50}}, expect: missing}
      - {set: {site.karst.record: null}, expect: not_applicable}
      - {set: {site.karst.sinkhole_rate: null}, expect: not_applicable}

  2.07/short_record:
    base: {site: {karst: {record: {count: 0, area: 2, period: 50}}}}
    examples:
      - {expect: manual}
      - {set: {site.karst.record.period: 51}, expect: not_applicable}
      - {set: {site.karst.record.count: 1}, expect: not_applicable}
      - {set: {site.karst.record: null}, expect: not_applicable}

  2.08/affected_share:
    base: {site: {karst: {affected_share: 0.000196349540849, record: {diameters: [10, 20], area: 4, period: 50}}}}
    examples:
      - {expect: pass, limit: 0.00019634954 %/year, why: π × (25 + 100) / (4e6 × 50) × 100}
      - {set: {site.karst.affected_share: 0.000196}, expect: fail}
      - {set: {site.karst.record.count: 3}, expect: manual}
      - {set: {site.karst.affected_share: null}, expect: not_applicable}
      - {set: {site.karst.record: null}, expect: not_applicable}

  2.09/category:
    base: {site: {karst: {stability_category: IV}}}
    examples:
      - {expect: pass}
      - {set: {site.karst.stability_category: V}, expect: fail}
      - {set: {site.karst.stability_category: III}, expect: manual}
      - {set: {site.karst.record: {count: 10, area: 4, period: 50}}, expect: fail,
         why: 'the record gives 0.05, which is III'}
      - {set: {site.karst.sinkhole_rate: 0.049, site.karst.record: {count: 1, area: 4, period: 50}}, expect: pass}
      - {set: {site.karst.sinkhole_rate: null, site.karst.record: {count: 2, area: 4, period: 50}}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: VI}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: V}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.001, site.karst.stability_category: VI}, expect: fail}
      - {set: {site.karst.stability_category: null}, expect: not_applicable}

  2.10/curves:
    examples:
      - {set: {documents: [sinkhole_size_curves]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {site.karst.sinkhole_rate: 0}, expect: not_applicable}

  2.10/design_diameter:
    base:
      site: {karst: {record: {area: 4, period: 50, diameters: [4, 6, 14]}}}
      karst_design: {measures: [structural], sinkhole_diameter: 8}
    examples:
      - {expect: pass, why: the mean is 8 m}
      - {set: {karst_design.sinkhole_diameter: 7.9}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0}, expect: fail}
      - {set: {karst_design.model.diameter: 8}, expect: pass}
      - {set: {karst_design.model.diameter: 8.1}, expect: manual}
      - {set: {site.karst.record: null, karst_design.sinkhole_diameter: 1}, expect: pass}
      - {set: {site.karst.record: null, site.karst.sinkhole_rate: 0}, expect: not_applicable}
      - {set: {karst_design.measures: [geotechnical]}, expect: not_applicable}
      - {set: {karst_design: {sinkhole_diameter: 0}, foundations: [{beam: {stiffness: 1e7}}]}, expect: fail}
      - {set: {karst_design: {sinkhole_diameter: 0}, foundations: [{type: raft}, {beam: {stiffness: 1e7}}]},
         expect: fail}
      - {set: {site.karst.record.diameters: [9]}, expect: manual, why: one recorded sinkhole is its own mean}
      - {set: {site.karst.record: null, karst_design.sinkhole_diameter: 1, karst_design.model.diameter: 8},
         expect: manual}

  2.10/design_size:
    base: {site: {karst: {record: {area: 4, period: 50, diameters: [3, 18]}}}}
    examples:
      - {set: {karst_design.sinkhole_diameter: 17.9}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 18}, expect: not_applicable}
      - {set: {karst_design.sinkhole_diameter: 0, site.karst.record: null}, expect: manual}
      - {set: {karst_design.sinkhole_diameter: 0, site.karst.record: null, site.karst.sinkhole_rate: 0},
         expect: not_applicable}
      - {expect: not_applicable}

  2.11/subsidence:
    examples:
      - {set: {structure.use: civil, structure.unique: true}, expect: manual}
      - {set: {structure.use: industrial, structure.industrial_importance: critical}, expect: manual}
      - {set: {structure.use: industrial, structure.industrial_importance: important}, expect: not_applicable}
      - {expect: not_applicable}

  2.17/sinkholes:
    examples:
      - {set: {site.karst.rock: carbonate, site.karst.sinkhole_rate: 0}, expect: manual}
      - {set: {site.karst.rock: carbonate}, expect: not_applicable}
      - {set: {site.karst.sinkhole_rate: 0}, expect: not_applicable}

  2.19/site:
    examples:
      - {expect: manual}
      - {set: {site.karst.rock: carbonate}, expect: not_applicable}

  2.20/site:
    examples:
      - {set: {site.karst.rock: salt}, expect: manual}
      - {expect: not_applicable}

  2.25/cover:
    examples:
      - {set: {site.karst.cover: covered}, expect: manual}
      - {set: {site.karst.cover: open}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+sinkhole_size_curves], in: [2.10/curves]}
  - why: >-
      The value is optional, and nothing else in these examples gives it. Without it the check goes by what is left.
    changes:
      foundations: {to: [null], in: [2.10/design_diameter]}
      foundations[].beam: {to: [null], in: [2.10/design_diameter]}
  - why: >-
      A design with no structural protection is outside these clauses. Table 2 (5.01) decides whether it may do without.
    changes:
      karst_design.measures: {to: [[]], in: [2.10/design_diameter]}
  - why: >-
      The clause compares a stated value with the one derived here. A value that is corrected or left out claims nothing
      wrong, and the other checks use the derived one.
    changes:
      site.karst.affected_share: {to: [null], in: [2.08/affected_share]}
      site.karst.sinkhole_rate: {to: [null], in: [2.07/rate]}
      site.karst.stability_category: {to: [III, IV, V, null], in: [2.09/category]}
  - why: &record >-
      The record of sinkholes and the mapped karst forms are facts of the survey. Where one source is left out, the
      other decides.
    changes:
      site.karst.record: {to: [null], in: [2.07/rate, 2.08/affected_share, 2.09/category]}
      site.karst.record.diameters: {to: [[], null], in: [2.07/rate]}
  - why: *record
    changes:
      site.karst.record.diameters: {to: [[]], in: [2.08/affected_share]}
