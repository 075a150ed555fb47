examples_of:
  storey_limit:
    examples:
      - {inputs: {category: IV}, expect: 5}
      - {inputs: {category: III}, expect: 5}
      - {inputs: {category: II}, expect: out_of_range}

  density_limit:
    examples:
      - {inputs: {category: IV}, expect: 20 %}
      - {inputs: {category: III}, expect: 10 %}
      - {inputs: {category: II}, expect: out_of_range}

  4.02/density:
    examples:
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0.01}, expect: not_applicable}

  4.03/storeys:
    examples:
      - {expect: pass}
      - {set: {structure.storeys: 6, site.karst.sinkhole_rate: 0.01}, expect: warn}
      - set:
          {structure.storeys: 9, site.karst.sinkhole_rate: 0.005,
           site.karst.record: {count: 6, area: 4, period: 50}}
        expect: warn
        why: the record gives 0.03
      - {set: {structure.storeys: 9, structure.unique: true}, expect: warn}
      - {set: {structure.storeys: 9, site.karst.roof_depth: 10, documents: []}, expect: warn}
      - {set: {structure.storeys: 9, site.karst.roof_depth: 10.1, documents: [special_justification]}, expect: warn}
      - {set: {structure.storeys: 9, site.karst.roof_depth: 10, documents: [special_justification]}, expect: manual}
      - {set: {site.karst.roof_depth: 10, documents: [special_justification]}, expect: pass}
      - {set: {structure.storeys: 9, site.karst.sinkhole_rate: 0.005}, expect: not_applicable}
      - {set: {site.karst.sinkhole_rate: 0.05}, expect: not_applicable}
      - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.03/density:
    base: {site: {building_density: 20}}
    examples:
      - {expect: pass}
      - {set: {site.building_density: 20.1}, expect: warn}
      - {set: {site.building_density: 25}, expect: warn}
      - {set: {site.building_density: 25, site.karst.roof_depth: 10, documents: [special_justification]},
         expect: manual}
      - {set: {site.karst.roof_depth: 10, documents: [special_justification]}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.05}, expect: not_applicable}
      - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.04/storeys:
    base: {site: {karst: {sinkhole_rate: 0.07}}}
    examples:
      - {expect: pass}
      - {set: {structure.storeys: 6, site.karst.sinkhole_rate: 0.05}, expect: fail}
      - {set: {structure.storeys: 9}, expect: fail}
      - {set: {structure.storeys: 9, site.karst.roof_depth: 10}, expect: manual}
      - {set: {site.karst.roof_depth: 10}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.04/density:
    base: {site: {karst: {sinkhole_rate: 0.07}}}
    examples:
      - {expect: pass}
      - {set: {site.building_density: 10.1}, expect: fail}
      - {set: {site.building_density: 20}, expect: fail}
      - {set: {site.building_density: 20, site.karst.roof_depth: 10}, expect: manual}
      - {set: {site.karst.roof_depth: 10}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.049}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.04/justification:
    base: {site: {karst: {sinkhole_rate: 0.07}}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [special_justification]}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.049}, expect: not_applicable}

  4.04/exception:
    examples:
      - {set: {site.karst.sinkhole_rate: 0.07}, expect: manual}
      - {expect: not_applicable}

  4.05/drainage:
    examples:
      - {set: {karst_design.measures: [water_protection]}, expect: pass}
      - {set: {karst_design.measures: [], site.karst.sinkhole_rate: 0}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0, site.karst.stability_category: VI}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.06/forecast:
    base: {site: {karst: {rock: salt}}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [subsidence_forecast]}, expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}

  4.06/undermining:
    base: {site: {karst: {rock: salt}}, structure: {designed_for: []}}
    examples:
      - {expect: warn}
      - {set: {structure.designed_for: [undermining]}, expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}

  4.07/clear:
    examples:
      - {set: {site.karst.old_forms: [{distance: 0.5}]}, expect: pass}
      - {set: {site.karst.old_forms: [{distance: 40}, {distance: 0}]}, expect: warn}
      - {set: {site.karst.old_forms: []}, expect: not_applicable}
      - {expect: missing}

  4.07/clusters:
    examples:
      - {set: {site.karst.old_forms: [{distance: 40}]}, expect: manual}
      - {set: {site.karst.old_forms: []}, expect: not_applicable}

  4.08/justification:
    base:
      {site: {karst: {roof_depth: 10, sinkhole_rate: 0.1}}, documents: [special_justification, geological_survey]}
    examples:
      - {expect: pass}
      - {set: {documents: [special_justification]}, expect: fail}
      - {set: {documents: [geological_survey]}, expect: fail}
      - {set: {site.karst.sinkhole_rate: 0.07, structure.storeys: 6}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.07, site.building_density: 10.1}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.07}, expect: not_applicable}
      - {set: {site.karst.sinkhole_rate: 0.03, structure.storeys: 6}, expect: not_applicable}
      - {set: {site.karst.roof_depth: 10.1}, expect: not_applicable}
      - {set: {structure.use: industrial, site.karst.sinkhole_rate: 0.07, structure.storeys: 6},
         expect: not_applicable}

  4.08/measures:
    base:
      site: {karst: {roof_depth: 10, sinkhole_rate: 0.1}}
      karst_design: {measures: [water_protection]}
      foundations: [{type: raft}]
    examples:
      - {expect: fail}
      - {set: {foundations: []}, expect: fail}
      - {set: {karst_design.measures: [geotechnical, structural]}, expect: pass}
      - {set: {karst_design.measures: [planning]}, expect: pass}
      - {set: {karst_design.measures: [structural]}, expect: manual}
      - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: true}}]}, expect: pass}
      - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: false}}]}, expect: fail}
      - {set: {foundations: [{type: piles, piles: {bearing: end, through_karst: true}}, {type: strip}]},
         expect: fail}
      - {set: {site.karst.roof_depth: 10.1}, expect: not_applicable}

  4.08/reliability:
    examples:
      - {set: {site.karst.roof_depth: 10, site.karst.sinkhole_rate: 0.1}, expect: manual}
      - {expect: not_applicable}

  4.09/symmetry:
    examples:
      - {set: {structure.irregularities: []}, expect: pass}
      - {set: {structure.irregularities: [asymmetric_walls]}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}

  4.09/offsets:
    examples:
      - {set: {structure.irregularities: []}, expect: pass}
      - {set: {structure.irregularities: [wall_offsets]}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}

  4.09/inner_walls:
    examples:
      - {set: {structure.irregularities: []}, expect: pass}
      - {set: {structure.irregularities: [interrupted_walls]}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}

  4.09/openings:
    examples:
      - {set: {structure.irregularities: []}, expect: pass}
      - {set: {structure.irregularities: [uneven_openings]}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.0099}, expect: not_applicable}

  4.09/basement:
    base: {structure: {basement_extent: partial}}
    examples:
      - {expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.005, site.karst.rock: salt}, expect: warn}
      - {set: {structure.basement_extent: whole}, expect: pass}
      - {set: {structure.basement_extent: none}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}
      - {set: {structure.basement_extent: none, structure.underground_storeys: 1}, expect: manual}
      - {set: {structure.basement_extent: none, structure.underground_storeys: 0}, expect: not_applicable}

  4.10/standard:
    base: {structure: {standard_design: false}}
    examples:
      - {set: {site.karst.sinkhole_rate: 0.099}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.1, site.karst.rock: salt}, expect: warn}
      - {set: {structure.standard_design: true}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: not_applicable}
      - {set: {structure.use: civil, structure.unique: true}, expect: not_applicable}

  4.10/salt:
    base: {site: {karst: {rock: salt}}, structure: {designed_for: []}}
    examples:
      - {expect: warn}
      - {set: {structure.designed_for: [undermining]}, expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}

  4.10/salt_deformations:
    examples:
      - {set: {site.karst.rock: salt}, expect: manual}
      - {expect: not_applicable}

  4.10/conditions:
    base: {site: {special_conditions: [seismic, collapsible]}, structure: {designed_for: [seismic]}}
    examples:
      - {expect: fail}
      - {set: {site.special_conditions: [seismic]}, expect: pass}
      - {set: {site.special_conditions: []}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}

  4.10/permafrost:
    base: {site: {permafrost: true}, structure: {designed_for_permafrost: false}}
    examples:
      - {expect: fail}
      - {set: {structure.designed_for_permafrost: true}, expect: pass}
      - {set: {site.permafrost: false}, expect: not_applicable}

  4.11/ban:
    examples:
      - {expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.099, site.karst.roof_depth: 10}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 0.1}, expect: fail}
      - {set: {site.karst.sinkhole_rate: 0.3, structure.temporary: false}, expect: fail}
      - {set: {site.karst.record: {count: 20, area: 4, period: 50}}, expect: fail,
         why: 'the record gives 0.1, whatever is declared'}
      - {set: {site.karst.record: {count: 20}}, expect: missing}
      - {set: {site.karst.sinkhole_rate: 0.1, site.karst.roof_depth: 10}, expect: manual}
      - {set: {site.karst.sinkhole_rate: 0.3, structure.temporary: true}, expect: not_applicable}
      - {set: {structure.use: industrial}, expect: not_applicable}
      - {set: {site.karst: {hazard: none}}, expect: not_applicable}
      - {set: {site.karst: {hazard: none, stability_category: VI, planning_class: fit, old_forms: []}},
         expect: not_applicable}
      - {set: {site.karst: {hazard: none, stability_category: II}}, expect: missing}
      - {set: {site.karst: {hazard: none, planning_class: unfit}}, expect: missing}
      - {set: {site.karst: {hazard: none, old_forms: [{distance: 0}]}}, expect: missing}
      - {set: {site.karst: {hazard: none, affected_share: 0.01}}, expect: missing}
      - {set: {site.karst: {hazard: none}, soils: [{id: g, type: gypsum}]}, expect: missing}

  4.12/suitability:
    base:
      {structure: {use: civil, unique: true}, documents: [special_justification],
       karst_design: {measures: [structural]}}
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.05}, expect: warn}
      - {set: {structure.unique: false}, expect: not_applicable}

  4.12/general_measures:
    base: {structure: {use: civil, unique: true}}
    examples:
      - {set: {karst_design.measures: [water_protection, technological, operational]}, expect: pass}
      - {set: {karst_design.measures: [water_protection, technological]}, expect: warn}
      - {set: {structure.unique: false}, expect: not_applicable}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+geological_survey, +special_justification], in: [4.08/justification]}
      karst_design.measures: {to: [+geotechnical, +planning], in: [4.08/measures]}
      structure.designed_for: {to: [+collapsible], in: [4.10/conditions]}
  - why: *declared
    changes:
      documents: {to: [+special_justification], in: [4.04/justification, 4.12/suitability]}
      karst_design.measures: {to: [+operational], in: [4.12/general_measures]}
      structure.designed_for: {to: [+undermining], in: [4.06/undermining, 4.10/salt]}
  - why: *declared
    changes:
      documents: {to: [+subsidence_forecast], in: [4.06/forecast]}
      karst_design.measures: {to: [+water_protection], in: [4.05/drainage]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].piles.through_karst: {to: [true], in: [4.08/measures]}
      site.karst.rock:
        to: [carbonate, sulfate]
        in: [4.06/forecast, 4.06/undermining, 4.09/basement, 4.10/standard, 4.10/salt]
      site.permafrost: {to: [false], in: [4.10/permafrost]}
      structure.temporary: {to: [true], in: [4.08/justification, 4.08/measures, 4.11/ban]}
  - why: >-
      The record of sinkholes and the mapped karst forms are facts of the survey. Where one source is left out, the
      other decides.
    changes:
      site.karst.old_forms: {to: [[]], in: [4.07/clear]}
      site.karst.record: {to: [null], in: [4.03/storeys]}
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      site.special_conditions: {to: [-collapsible, []], in: [4.10/conditions]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      structure.designed_for_permafrost: {to: [true], in: [4.10/permafrost]}
      structure.irregularities: {to: [[]], in: [4.09/symmetry, 4.09/offsets, 4.09/inner_walls, 4.09/openings]}
      structure.standard_design: {to: [true], in: [4.10/standard]}
  - why: Another design. Where it has storeys below ground, the rule does not accept that there is no basement.
    changes:
      structure.basement_extent: {to: [none, whole], in: [4.09/basement]}
