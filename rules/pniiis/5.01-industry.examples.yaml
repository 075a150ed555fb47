examples_of:
  industrial_terms:
    examples:
      - {inputs: {category: VI, importance: minor}, expect: free}
      - {inputs: {category: VI, importance: important}, expect: free}
      - {inputs: {category: VI, importance: critical}, expect: free}
      - {inputs: {category: V, importance: minor}, expect: free}
      - {inputs: {category: V, importance: important}, expect: free}
      - {inputs: {category: V, importance: critical}, expect: protected}
      - {inputs: {category: IV, importance: minor}, expect: limited}
      - {inputs: {category: IV, importance: important}, expect: protected}
      - {inputs: {category: IV, importance: critical}, expect: justified}
      - {inputs: {category: III, importance: minor}, expect: protected}
      - {inputs: {category: III, importance: important}, expect: justified}
      - {inputs: {category: III, importance: critical}, expect: avoid}
      - {inputs: {category: II, importance: minor}, expect: protected}
      - {inputs: {category: II, importance: important}, expect: avoid}
      - {inputs: {category: II, importance: critical}, expect: avoid}
      - {inputs: {category: I, importance: minor}, expect: avoid}
      - {inputs: {category: I, importance: important}, expect: avoid}
      - {inputs: {category: I, importance: critical}, expect: avoid}

  5.01/suitability:
    base:
      structure: {use: industrial, industrial_importance: critical}
      documents: [special_justification]
      karst_design: {measures: [structural, water_protection, technological, operational]}
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: warn}
      - {set: {karst_design.measures: [water_protection, technological, operational]}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.07}, expect: warn}
      - {set: {site.karst.sinkhole_rate: 0.5, structure.industrial_importance: minor}, expect: pass}
      - {set: {site.karst.sinkhole_rate: 1, structure.industrial_importance: minor}, expect: warn}
      - set:
          {site.karst.sinkhole_rate: 0.5, structure.industrial_importance: minor,
           structure.process_hazards: [toxic]}
        expect: warn
      - set: {site.karst.sinkhole_rate: 0.5, structure.industrial_importance: minor, structure.process_hazards: []}
        expect: pass
      - {set: {structure.industrial_importance: important, karst_design.measures: [geotechnical], documents: []},
         expect: pass}
      - {set: {structure.industrial_importance: important, karst_design.measures: [water_protection]}, expect: warn}
      - {set: {structure.industrial_importance: minor, karst_design.measures: [water_protection]}, expect: pass}
      - {set: {structure.industrial_importance: minor, karst_design.measures: []}, expect: warn}
      - set:
          {site.karst.sinkhole_rate: 0.005, structure.industrial_importance: important, karst_design.measures: []}
        expect: pass
      - {set: {structure.use: civil}, expect: not_applicable}

  5.01/limited:
    examples:
      - {set: {structure.use: industrial, structure.industrial_importance: minor}, expect: manual}
      - {set: {structure.use: industrial, structure.industrial_importance: important}, expect: not_applicable}

  5.01/drainage:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}}
    examples:
      - {expect: fail}
      - {set: {karst_design.measures: [water_protection]}, expect: pass}
      - {set: {structure.use: civil}, expect: not_applicable}

  5.02/authority:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  5.03/critical:
    base: {structure: {use: industrial, industrial_importance: important, process_hazards: [explosive]}}
    examples:
      - {expect: fail}
      - {set: {structure.industrial_importance: critical}, expect: pass}
      - {set: {structure.process_hazards: []}, expect: not_applicable}
      - {set: {structure.process_hazards: null}, expect: missing}

  5.04/end_piles:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]}, site: {karst: {sound_rock_depth: 20}},
       foundations: [{type: piles, piles: {bearing: end}}]}
    examples:
      - {set: {'foundations[0].column_load': 399 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 400 tf}, expect: warn}
      - {set: {site.karst.sound_rock_depth: 20.1}, expect: not_applicable}
      - {set: {'foundations[0].piles.bearing': friction}, expect: not_applicable}

  5.04/friction_piles:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural]},
       foundations: [{type: piles, piles: {bearing: friction}}]}
    examples:
      - {set: {'foundations[0].column_load': 200 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 201 tf}, expect: warn}
      - {set: {'foundations[0].piles.bearing': end}, expect: not_applicable}

  5.04/strips_and_rafts:
    base: {structure: {use: industrial}, karst_design: {measures: [structural]}, foundations: [{type: raft}]}
    examples:
      - {set: {'foundations[0].column_load': 199 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 200 tf}, expect: warn}
      - {set: {'foundations[0].type': isolated}, expect: not_applicable}

  5.04/stays:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural], frame_measures: [cable_stays]},
       foundations: [{type: isolated}]}
    examples:
      - {set: {'foundations[0].column_load': 199 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 200 tf}, expect: warn}
      - {set: {karst_design.frame_measures: []}, expect: not_applicable}

  5.04/strengthening:
    base:
      {structure: {use: industrial}, karst_design: {measures: [structural], frame_measures: []},
       foundations: [{type: isolated}]}
    examples:
      - {set: {'foundations[0].column_load': 100 tf}, expect: pass}
      - {set: {'foundations[0].column_load': 151 tf}, expect: warn}
      - {set: {karst_design.measures: [structural, geotechnical]}, expect: not_applicable}
      - {set: {karst_design.frame_measures: [cable_stays]}, expect: not_applicable}
      - {set: {'foundations[0].type': strip}, expect: not_applicable}

  5.04/combination:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  5.05/undermining:
    base: {structure: {use: industrial, designed_for: []}, site: {karst: {rock: salt}}}
    examples:
      - {expect: fail}
      - {set: {structure.designed_for: [undermining]}, expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}

  5.05/forecast:
    base: {structure: {use: industrial}, site: {karst: {rock: salt}}, documents: []}
    examples:
      - {expect: fail}
      - {set: {documents: [subsidence_forecast]}, expect: pass}
      - {set: {site.karst.rock: sulfate}, expect: not_applicable}

  5.06/economics:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  5.07/preparation:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  5.08/sealing:
    examples:
      - {set: {structure.use: industrial}, expect: manual}
      - {expect: not_applicable}

  5.09/combined:
    examples:
      - {set: {structure.use: industrial, karst_design.measures: [geotechnical]}, expect: manual}
      - {set: {structure.use: industrial, karst_design.measures: []}, expect: not_applicable}

  5.11/stability:
    examples:
      - {set: {structure.use: industrial, karst_design.measures: [structural]}, expect: manual}
      - {set: {structure.use: industrial, karst_design.measures: []}, expect: not_applicable}
      - {set: {karst_design.measures: [structural]}, expect: not_applicable}

honest_changes:
  - why: &declared >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+special_justification], in: [5.01/suitability]}
      karst_design.measures:
        to: [+geotechnical, +operational, +planning, +technological, +water_protection]
        in: [5.01/suitability]
      structure.designed_for: {to: [+undermining], in: [5.05/undermining]}
  - why: *declared
    changes:
      documents: {to: [+subsidence_forecast], in: [5.05/forecast]}
      karst_design.measures: {to: [+water_protection], in: [5.01/drainage]}
  - why: &unprot >-
      A design with no structural protection is outside these clauses. Table 2 (5.01) decides whether it may do without.
    changes:
      karst_design.measures: {to: [+geotechnical, []], in: [5.04/strengthening]}
  - why: *unprot
    changes:
      karst_design.measures: {to: [[]], in: [5.04/end_piles, 5.04/friction_piles, 5.04/strips_and_rafts]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      site.karst.rock: {to: [carbonate, sulfate], in: [5.05/undermining, 5.05/forecast]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      structure.industrial_importance: {to: [critical], in: [5.03/critical]}
  - why: >-
      The authority sets the importance (5.02), and 5.03 holds it against the hazards of the process.
    changes:
      structure.industrial_importance: {to: [important, minor], in: [5.01/suitability]}
  - why: >-
      A fact of the brief or the site that nothing else in the project gives. The clause does not apply without it.
    changes:
      structure.process_hazards: {to: [[]], in: [5.01/suitability, 5.03/critical]}
