examples_of:
  land_class:
    examples:
      - {inputs: {P: 0.0099}, expect: fit}
      - {inputs: {P: 0.01}, expect: limited}
      - {inputs: {P: 0.1}, expect: limited}
      - {inputs: {P: 0.101}, expect: unfit}

  3.01/code:
    examples:
      - {set: {site.planning_documents: [master_plan]}, expect: manual}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.02/assessment:
    base: {site: {planning_documents: [regional_scheme]}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [geological_survey]}, expect: pass}
      - {set: {documents: [karst_zoning_map]}, expect: pass}
      - {set: {site.planning_documents: [master_plan]}, expect: not_applicable}

  3.03/land:
    examples:
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.101}, expect: warn}
      - {set: {site.karst.record: {count: 21, area: 4, period: 50}}, expect: warn, actual: 0.105 1/km2/year}
      - {set: {site.karst.sinkhole_rate: null}, expect: missing}
      - {set: {site.karst.hazard: none}, expect: pass}
      - {set: {site.karst.hazard: none, site.karst.rock: null}, expect: pass}
      - {set: {site.karst: {hazard: none, record: {count: 0, area: 4, period: 50}}}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0}}, expect: not_applicable}
      - {set: {structure.kind: bridge}, expect: not_applicable}
      # Other signs of karst bring the site into scope, whatever its hazard is called.
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, stability_category: V}}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, stability_category: VI}}, expect: not_applicable}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, planning_class: limited}}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, planning_class: fit}}, expect: not_applicable}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, old_forms: [{distance: 100}]}}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, old_forms: []}}, expect: not_applicable}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, affected_share: 0.001}}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0, affected_share: 0}}, expect: not_applicable}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0}, soils: [{type: clay}, {type: limestone}]}, expect: pass}
      - {set: {site.karst: {hazard: none, sinkhole_rate: 0}, soils: [{type: clay}, {type: marl}]},
         expect: not_applicable}

  3.03/drainage:
    base: {karst_design: {measures: [structural]}}
    examples:
      - {expect: warn}
      - {set: {karst_design.measures: [water_protection]}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}

  3.04/zoning_map:
    base: {site: {planning_documents: [master_plan]}}
    examples:
      - {set: {documents: [geological_survey, karst_zoning_map]}, expect: pass}
      - {set: {documents: [geological_survey]}, expect: fail}
      - {set: {documents: [karst_zoning_map]}, expect: fail}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.05/map:
    base: {site: {planning_documents: [master_plan]}}
    examples:
      - {set: {documents: [constraints_map]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.05/class:
    base: {site: {planning_documents: [], karst: {planning_class: limited}}}
    examples:
      - {expect: pass}
      - {set: {site.karst.planning_class: unfit}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.005}, expect: pass}
      - {set: {site.karst.planning_class: fit}, expect: fail}
      - {set: {site.karst.sinkhole_rate: 0.101}, expect: fail}
      - {set: {site.karst.planning_class: null, site.planning_documents: [master_plan]}, expect: missing}
      - {set: {site.karst.planning_class: null}, expect: not_applicable}

  3.05/excluded:
    examples:
      - {set: {site.karst.planning_class: limited}, expect: pass}
      - {set: {site.karst.planning_class: unfit}, expect: warn}
      - {expect: not_applicable}

  3.06/zoning:
    examples:
      - {set: {site.planning_documents: [master_plan]}, expect: manual}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.07/residential:
    examples:
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.101, structure.use: civil}, expect: warn}
      - {set: {structure.use: industrial}, expect: not_applicable}

  3.08/site:
    examples:
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.101}, expect: warn}
      - {set: {structure.use: industrial, site.karst.sinkhole_rate: 0.049}, expect: pass}
      - {set: {structure.use: industrial, site.karst.sinkhole_rate: 0.05}, expect: warn}

  3.08/greenery:
    base: {site: {planning_documents: [detailed_plan]}}
    examples:
      - {set: {site.karst.unfit_land_uses: [greenery]}, expect: pass}
      - {set: {site.karst.unfit_land_uses: [greenery, buildings]}, expect: warn}
      - {expect: missing}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.09/density:
    examples:
      - {set: {site.planning_documents: [master_plan]}, expect: manual}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.10/drainage:
    examples:
      - {expect: manual}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: VI}, expect: not_applicable}

  3.12/industrial:
    base: {structure: {use: industrial}}
    examples:
      - {set: {site.karst.sinkhole_rate: 0.0499}, expect: pass, shown: {fitness: fit with restrictions}}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: VI}, expect: pass,
         shown: {fitness: fit for building}}
      - {set: {site.karst.sinkhole_rate: 0.05}, expect: warn}
      - {set: {structure.use: civil}, expect: not_applicable}

  3.13/effluent:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  3.14/zoning_map:
    base: {site: {planning_documents: [detailed_plan]}}
    examples:
      - {set: {documents: [karst_zoning_map]}, expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {site.planning_documents: []}, expect: not_applicable}

  3.14/report:
    examples:
      - {set: {site.planning_documents: [detailed_plan]}, expect: manual}
      - {set: {site.planning_documents: []}, expect: not_applicable}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+constraints_map], in: [3.05/map]}
      karst_design.measures: {to: [+water_protection], in: [3.03/drainage]}
  - why: *declared
    changes:
      documents: {to: [+geological_survey, +karst_zoning_map], in: [3.02/assessment, 3.04/zoning_map]}
  - why: *declared
    changes:
      documents: {to: [+karst_zoning_map], in: [3.14/zoning_map]}
  - why: &own >-
      The clause compares a stated value with the one derived here. A value that is corrected or left out claims nothing
      wrong, and the other checks use the derived one.
    changes:
      site.karst.planning_class: {to: [limited, null, unfit], in: [3.05/class]}
  - why: *own
    changes:
      site.karst.planning_class: {to: [limited], in: [3.05/excluded]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      site.karst.unfit_land_uses: {to: [-buildings, []], in: [3.08/greenery]}
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      site.planning_documents:
        to: [[]]
        in: [3.02/assessment, 3.04/zoning_map, 3.05/map, 3.08/greenery, 3.14/zoning_map]
