examples_of:
  monitoring_duration:
    examples:
      - {inputs: {subject: structure}, expect: 5 year}
      - {inputs: {subject: ground}, expect: 5 year}

  monitoring_frequency:
    examples:
      - {inputs: {subject: structure}, expect: 2}
      - {inputs: {subject: ground}, expect: 2}

  7.6/programme:
    examples:
      - {set: {documents: [monitoring_programme]}, expect: pass}
      - {set: {documents: []}, expect: fail}

  7.7/duration:
    base: {monitoring: {after_construction: 5, whole_service_life: false}}
    examples:
      - {expect: pass, limit: 5 year}
      - {set: {monitoring.after_construction: 59 month}, expect: fail}
      - {set: {monitoring.after_construction: null, monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.after_construction: 4 year}, expect: fail}
      - {set: {monitoring.after_construction: null}, expect: missing}

  7.7/frequency:
    examples:
      - {set: {monitoring.readings_per_month: 2}, expect: pass, limit: 2}
      - {set: {monitoring.readings_per_month: 1.9}, expect: fail}
      - {set: {monitoring.readings_per_month: 1}, expect: fail}

  7.7/parameters:
    base: {monitoring: {parameters: [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry]}}
    examples:
      - {expect: pass}
      - {set: {monitoring.parameters: [tilt, surface_vertical, groundwater_level, groundwater_chemistry]},
         expect: fail}
      - {set: {monitoring.parameters: [settlement, surface_vertical, groundwater_level, groundwater_chemistry]},
         expect: fail}
      - {set: {monitoring.parameters: [settlement, tilt, groundwater_level, groundwater_chemistry]}, expect: fail}
      - {set: {monitoring.parameters: [settlement, tilt, surface_vertical, groundwater_chemistry]}, expect: fail}
      - {set: {monitoring.parameters: [settlement, tilt, surface_vertical, groundwater_level]}, expect: fail}
      - {set: {structure.consequence_class: KS-3}, expect: pass}
      - {set: {structure.geotechnical_category: 3}, expect: fail}
      - set:
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical]
        expect: pass
      - set:
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, deep_vertical]
        expect: fail
      - set:
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal]
        expect: fail
      - set:
          structure.consequence_class: KS-3
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, base_stress, layer_settlement, structure_stress]
        expect: pass
      - set:
          structure.consequence_class: KS-3
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, layer_settlement, structure_stress]
        expect: fail
      - set:
          structure.consequence_class: KS-3
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, base_stress, structure_stress]
        expect: fail
      - set:
          structure.consequence_class: KS-3
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, base_stress, layer_settlement]
        expect: fail
      - set:
          {structure.works: reconstruction,
           monitoring.parameters: [settlement, surface_vertical, groundwater_level, groundwater_chemistry]}
        expect: pass
      - set:
          {structure.works: reconstruction,
           monitoring.parameters: [tilt, surface_vertical, groundwater_level, groundwater_chemistry]}
        expect: fail
      - set:
          structure.works: reconstruction
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical]
        expect: fail
      - set:
          structure.works: reconstruction
          structure.consequence_class: KS-3
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, tilt, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, layer_settlement]
        expect: pass
      - set:
          structure.works: reconstruction
          structure.geotechnical_category: 3
          monitoring.parameters:
            [settlement, surface_vertical, groundwater_level, groundwater_chemistry, surface_horizontal,
             deep_vertical, layer_settlement]
        expect: fail
      - {set: {structure.geotechnical_category: 1}, expect: manual}
      - {set: {structure.geotechnical_category: null}, expect: missing}
      - {set: {monitoring.parameters: null}, expect: missing}
      - {set: {monitoring.parameters: []}, expect: fail}

  7.7/pile_stress:
    base:
      structure: {consequence_class: KS-3, geotechnical_category: 3}
      foundations: [{id: F1, type: piles}, {id: F2, type: raft}]
      monitoring: {parameters: [settlement]}
    examples:
      - {expect: fail}
      - {set: {monitoring.parameters: [pile_stress]}, expect: pass}
      - {set: {'foundations[0].type': piled_raft}, expect: fail}
      - {set: {foundations: [{type: piles}]}, expect: fail}
      - {set: {foundations: []}, expect: manual}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}
      - {set: {structure.consequence_class: KS-2}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 2}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {structure.works: reconstruction}, expect: not_applicable}

  7.7/historic:
    base: {structure: {works: reconstruction, historic: true}, monitoring: {parameters: [settlement, tilt]}}
    examples:
      - {expect: pass}
      - {set: {monitoring.parameters: [settlement]}, expect: fail}
      - {set: {monitoring.parameters: [tilt]}, expect: fail}
      - {set: {structure.historic: false}, expect: not_applicable}
      - {set: {structure.works: new}, expect: not_applicable}

  7.7/special_brief:
    examples:
      - {set: {structure.works: reconstruction, structure.historic: true}, expect: manual}
      - {set: {structure.works: reconstruction, structure.historic: false}, expect: not_applicable}
      - {set: {structure.historic: true}, expect: not_applicable}

  7.8/whole_life:
    base: {monitoring: {after_construction: 5, whole_service_life: false}}
    examples:
      - {expect: fail}
      - {set: {monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.after_construction: 50}, expect: pass}
      - {set: {monitoring.after_construction: 49}, expect: fail}
      - {set: {monitoring.after_construction: null}, expect: fail}
      - {set: {monitoring.whole_service_life: null}, expect: missing}
      - {set: {site.karst.hazard: potential}, expect: not_applicable}
      - {set: {monitoring.after_construction: 50, monitoring.during_construction: 3, structure.construction_period: 3},
         expect: pass}
      - {set: {monitoring: {whole_service_life: true, during_construction: 2.9}, structure.construction_period: 3},
         expect: fail, limit: 3 year}
      - {set: {monitoring: {whole_service_life: true, during_construction: 0.5}}, expect: missing}
      - {set: {monitoring.whole_service_life: true, structure.construction_period: 3}, expect: pass}

  7.8/five_years:
    base: {site: {karst: {hazard: potential}}, monitoring: {after_construction: 5, whole_service_life: false}}
    examples:
      - {expect: pass, limit: 5 year}
      - {set: {monitoring.after_construction: 59 month}, expect: fail}
      - {set: {monitoring.after_construction: null, monitoring.whole_service_life: true}, expect: pass}
      - {set: {site.karst.hazard: dangerous}, expect: not_applicable}

  7.2/periods:
    base:
      structure: {construction_period: 2}
      survey: {works: [stationary_observations]}
      monitoring:
        {during_construction: 2, after_construction: 5, whole_service_life: false,
         parameters: [surface_vertical, deep_vertical, groundwater_level]}
    examples:
      - {expect: pass}
      - {set: {monitoring.after_construction: 0, monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.after_construction: 0}, expect: fail}
      - {set: {monitoring.during_construction: 0}, expect: fail}
      - {set: {monitoring.during_construction: 1.9}, expect: not_applicable}
      - {set: {survey.works: []}, expect: not_applicable}
      - {set: {monitoring.parameters: [surface_vertical, groundwater_level]}, expect: not_applicable}
      - {set: {monitoring: null}, expect: not_applicable}
      - {set: {structure.construction_period: 0.5, monitoring.during_construction: 0.5}, expect: pass}
      - {set: {monitoring.after_construction: 0.5}, expect: pass, why: the five years are asked by 7.7}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+monitoring_programme], in: [7.6/programme]}
      monitoring.parameters:
        to: [+base_stress, +deep_vertical, +groundwater_chemistry, +groundwater_level, +layer_settlement, +settlement,
             +structure_stress, +surface_horizontal, +surface_vertical, +tilt]
        in: [7.7/parameters]
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].type: {to: [raft], in: [7.7/pile_stress]}
      monitoring.whole_service_life: {to: [true], in: [7.8/whole_life]}
      site.karst.hazard: {to: [potential], in: [7.8/whole_life]}
      structure.consequence_class: {to: [KS-1, KS-2], in: [7.7/pile_stress]}
  - why: >-
      The machine has nothing left to decide by, and the question 7.8/revision goes to the reviewer.
    changes:
      monitoring.during_construction: {to: [null], in: [7.8/whole_life]}
  - why: *declared
    changes:
      monitoring.parameters: {to: [+pile_stress], in: [7.7/pile_stress]}
  - why: *declared
    changes:
      monitoring.parameters: {to: [+settlement, +tilt], in: [7.7/historic]}
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      structure.historic: {to: [false], in: [7.7/historic]}
  - why: >-
      The data then no longer decide the clause, so its question goes to the reviewer. Nothing is passed.
    changes:
      monitoring.during_construction: {to: [null], in: [7.2/periods]}
