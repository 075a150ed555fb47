examples_of:
  grouting_trial_sites:
    examples:
      - {inputs: {holes: 34}, expect: 1}
      - {inputs: {holes: 35}, expect: 2}
      - {inputs: {holes: 50}, expect: 2}
      - {inputs: {holes: 51}, expect: out_of_range}

  6.3.13/contents:
    base:
      karst_design: {measures: [structural]}
      groutings: [{id: G1}]
      documents:
        [grouting_parameters, grouting_extent, grout_hole_layout, trial_site_layout, grouting_sequence,
         grouting_control, refusal_criteria, grout_mixes]
    examples:
      - {expect: pass}
      - set:
          documents:
            [grouting_parameters, grouting_extent, grout_hole_layout, trial_site_layout, grouting_sequence,
             grouting_control, refusal_criteria]
        expect: fail
      - set:
          documents:
            [grouting_extent, grout_hole_layout, trial_site_layout, grouting_sequence, grouting_control,
             refusal_criteria, grout_mixes]
        expect: fail
      - {set: {groutings: [], documents: [], karst_design.measures: [geotechnical]}, expect: fail}
      - {set: {groutings: []}, expect: not_applicable}

  6.3.13/design_values:
    examples:
      - {set: {groutings: [{id: G1}]}, expect: manual}
      - {set: {groutings: []}, expect: not_applicable}

  6.3.14/trials:
    base: {groutings: [{id: G1, type: 1, layout: local, holes: 50, trial_sites: 1, trial_holes: 1}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].trial_sites': 0}, expect: fail}
      - {set: {'groutings[0].trial_holes': 0}, expect: fail}
      - {set: {'groutings[0].holes': 51}, expect: not_applicable}
      - {set: {'groutings[0].type': 2}, expect: not_applicable}

  6.3.14/trial_sites:
    base: {groutings: [{id: G1, type: 1, layout: local, holes: 34, trial_sites: 1, trial_holes: 3}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].trial_holes': 2}, expect: warn}
      - {set: {'groutings[0].holes': 35}, expect: warn}
      - {set: {'groutings[0].holes': 35, 'groutings[0].trial_holes': 6}, expect: warn}
      - {set: {'groutings[0].holes': 50, 'groutings[0].trial_sites': 2, 'groutings[0].trial_holes': 6},
         expect: pass}
      - {set: {'groutings[0].holes': 50, 'groutings[0].trial_sites': 2, 'groutings[0].trial_holes': 5},
         expect: warn, limit: 6, why: 2 × 3}
      - {set: {'groutings[0].holes': 51}, expect: not_applicable}
      - {set: {'groutings[0].layout': areal}, expect: not_applicable}
      - {set: {'groutings[0].type': 2}, expect: not_applicable}

  6.3.14/trial_holes:
    base: {groutings: [{id: G1, type: 1, layout: areal, holes: 200, trial_holes: 6}]}
    examples:
      - {expect: pass, limit: 6, why: 0.03 × 200}
      - {set: {'groutings[0].trial_holes': 5}, expect: fail}
      - {set: {'groutings[0].holes': 201}, expect: fail, limit: 7, why: 6.03 rounded up}
      - {set: {'groutings[0].holes': 20, 'groutings[0].trial_holes': 0}, expect: fail, limit: 1}
      - {set: {'groutings[0].layout': local, 'groutings[0].holes': 51, 'groutings[0].trial_holes': 1}, expect: fail,
         limit: 2}
      - {set: {'groutings[0].layout': local, 'groutings[0].holes': 50}, expect: not_applicable}
      - {set: {'groutings[0].type': 2}, expect: not_applicable}
      - set:
          groutings:
            - {type: 1, layout: areal, holes: 100, trial_holes: 6}
            - {type: 1, layout: areal, holes: 100, trial_holes: 0}
            - {type: 2, holes: 500, trial_holes: 1}
        expect: pass
        actual: 6
        limit: 6
      - set:
          groutings:
            - {type: 1, layout: local, holes: 40, trial_holes: 1}
            - {type: 1, layout: local, holes: 40, trial_holes: 1}
        expect: fail
        limit: 3
        why: 80 holes in all; 2.4 rounded up

  6.3.14/trial_area:
    base: {groutings: [{id: G1, type: 2, area: 1200, trial_area: 60}]}
    examples:
      - {expect: pass, limit: 60 m2, why: 0.05 × 1200}
      - {set: {'groutings[0].trial_area': 59}, expect: fail}
      - {set: {'groutings[0].type': 1}, expect: not_applicable}
      - {set: {groutings: [{type: 2, area: 700, trial_area: 60}, {type: 2, area: 500, trial_area: 0}, {type: 1}]},
         expect: pass, limit: 60 m2}

  6.3.14/adjustment:
    examples:
      - {set: {groutings: [{id: G1}]}, expect: manual}
      - {set: {groutings: []}, expect: not_applicable}

  6.3.15/grout:
    examples:
      - {set: {groutings: [{id: G1}]}, expect: manual}
      - {set: {groutings: []}, expect: not_applicable}

  6.3.16/spacing:
    base: {groutings: [{id: G1, type: 2, continuous: true, radius: 1.5, spacing: 2.85}]}
    examples:
      - {expect: pass, limit: 2.85 m, why: 3 − 0.15}
      - {set: {'groutings[0].spacing': 2.86}, expect: fail}
      - {set: {'groutings[0].continuous': false}, expect: not_applicable}

  6.3.17/through_piles:
    base:
      foundations: [{id: F1, type: piles, piles: {type: bored}}, {id: F2, type: raft}]
      groutings: [{id: G1, through_piles: false}]
    examples:
      - {expect: warn}
      - {set: {'groutings[0].through_piles': true}, expect: pass}
      - {set: {'foundations[0].type': piled_raft}, expect: warn}
      - {set: {structure.works: reconstruction}, expect: manual}
      - {set: {'foundations[0].piles.type': driven}, expect: not_applicable}
      - {set: {foundations: [{type: raft}]}, expect: not_applicable}

  6.3.17/ultrasonic_first:
    base: {groutings: [{id: G1, through_piles: true, ultrasonic_testing: before_grouting}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].ultrasonic_testing': after_grouting}, expect: fail}
      - {set: {'groutings[0].ultrasonic_testing': none}, expect: not_applicable}
      - {set: {'groutings[0].through_piles': false}, expect: not_applicable}

  6.3.18/trial_tubes:
    base: {groutings: [{id: G1, through_piles: true, trial_tubes: 3}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].trial_tubes': 2}, expect: warn}
      - {set: {'groutings[0].through_piles': false}, expect: not_applicable}

  6.3.18/fewer_tubes:
    base: {groutings: [{id: G1, through_piles: true, trial_tubes: 3, tubes: 2, trial_result: pending}]}
    examples:
      - {expect: fail}
      - {set: {'groutings[0].tubes': 3}, expect: pass}
      - {set: {'groutings[0].trial_result': confirmed}, expect: pass}
      - {set: {'groutings[0].through_piles': false}, expect: not_applicable}

  6.3.18/choice:
    examples:
      - {set: {groutings: [{through_piles: true}, {through_piles: false}]}, expect: manual}
      - {set: {groutings: [{through_piles: false}]}, expect: not_applicable}

  6.3.19/tube:
    base: {groutings: [{id: G1, type: 1, through_piles: true, tube_diameter: 108 mm}]}
    examples:
      - {expect: pass, limit: 108 mm}
      - {set: {'groutings[0].tube_diameter': 107 mm}, expect: warn}
      - {set: {'groutings[0].tube_diameter': 89 mm}, expect: warn}
      - {set: {'groutings[0].through_piles': false}, expect: not_applicable}

  6.3.19/material:
    base: {groutings: [{id: G1, through_piles: true, tube_material: welded_steel}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].tube_material': other}, expect: warn}
      - {set: {'groutings[0].through_piles': false}, expect: not_applicable}

  6.3.19/clearance:
    examples:
      - {set: {groutings: [{through_piles: true}, {through_piles: false}]}, expect: manual}
      - {set: {groutings: [{through_piles: false}]}, expect: not_applicable}

  6.3.20/fixing:
    examples:
      - {set: {groutings: [{through_piles: true}, {through_piles: false}]}, expect: manual}
      - {set: {groutings: [{through_piles: false}]}, expect: not_applicable}

  6.3.21/refusal:
    base: {groutings: [{id: G1, type: 1, refusal: low_flow, refusal_pressure: 0.5 MPa}]}
    examples:
      - {expect: pass}
      - {set: {'groutings[0].refusal_pressure': null}, expect: missing}
      - {set: {'groutings[0].refusal': no_take, 'groutings[0].refusal_pressure': null}, expect: pass}
      - {set: {'groutings[0].refusal': other}, expect: fail}
      - {set: {'groutings[0].type': 2, 'groutings[0].method': permeation}, expect: pass}
      - {set: {'groutings[0].type': 2, 'groutings[0].method': jet}, expect: not_applicable}

  6.3.21/flow:
    base: {groutings: [{id: G1, type: 1, refusal: low_flow, refusal_flow: 5.1}]}
    examples:
      - {expect: manual}
      - {set: {'groutings[0].refusal_flow': 5}, expect: not_applicable}
      - {set: {'groutings[0].refusal_flow': null}, expect: not_applicable}
      - {set: {'groutings[0].refusal': no_take}, expect: not_applicable}
      - {set: {'groutings[0].type': 2, 'groutings[0].method': jet}, expect: not_applicable}

  6.3.21/unbroken:
    examples:
      - {set: {groutings: [{type: 1}, {type: 2, method: jet}]}, expect: manual}
      - {set: {groutings: [{type: 2, method: jet}]}, expect: not_applicable}

honest_changes:
  - why: >-
      The design gains the document, measure, load case or observation that the clause asks for. It is a declaration,
      which the reviewer holds against the documents.
    changes:
      documents: {to: [+grout_mixes, +grouting_parameters], in: [6.3.13/contents]}
  - why: >-
      Another site or structure is judged by other clauses. Where the project has data that bear on this field, a
      cross-check holds it against them; the examples have none.
    changes:
      foundations[].piles.type: {to: [driven, injected, jacked, screw, shell, spiral], in: [6.3.17/through_piles]}
      groutings[].through_piles: {to: [false], in: [6.3.17/ultrasonic_first, 6.3.19/tube, 6.3.19/material]}
  - why: >-
      Another design, to which this requirement does not apply. The checks of that design apply instead.
    changes:
      groutings[].continuous: {to: [false], in: [6.3.16/spacing]}
  - why: >-
      The design changes to what the clause asks for. No other data of the project show this choice.
    changes:
      groutings[].refusal: {to: [low_flow, no_take], in: [6.3.21/refusal]}
      groutings[].trial_result: {to: [confirmed], in: [6.3.18/fewer_tubes]}
      groutings[].tube_material: {to: [welded_steel], in: [6.3.19/material]}
      groutings[].ultrasonic_testing: {to: [before_grouting, none], in: [6.3.17/ultrasonic_first]}
