examples_of:
  anchor_factor:
    examples:
      - {inputs: {endangers: false, life: 0.49, part: pullout}, expect: 1.4}
      - {inputs: {endangers: false, life: 0.49, part: tendon}, expect: 1.05}
      - {inputs: {endangers: false, life: 6 month, part: pullout}, expect: 1.5}
      - {inputs: {endangers: false, life: 1.99, part: tendon}, expect: 1.1}
      - {inputs: {endangers: false, life: 2, part: pullout}, expect: 1.75}
      - {inputs: {endangers: false, life: 50, part: tendon}, expect: 1.15}
      - {inputs: {endangers: true, life: 0.1, part: pullout}, expect: 1.75}
      - {inputs: {endangers: true, life: 1, part: tendon}, expect: 1.15}

  anchor_control_share:
    examples:
      - {inputs: {anchors: 50}, expect: 10 %}
      - {inputs: {anchors: 51}, expect: 7 %}
      - {inputs: {anchors: 100}, expect: 7 %}
      - {inputs: {anchors: 101}, expect: 5 %}

  anchor_design_resistance:
    examples:
      - {inputs: {Rak: 700, gamma_a: 1.4}, expect: 500 kN, why: 700 / 1.4}
      - {inputs: {Rak: 700, gamma_a: 1.39}, expect: out_of_range}

  anchor_required_tendon_strength:
    examples:
      - {inputs: {Rad: 400, gamma_at: 1.05}, expect: 420 kN, why: 1.05 × 400}
      - {inputs: {Rad: 400, gamma_at: 1.04}, expect: out_of_range}

  12.14/calculated:
    base:
      anchor_tiers: [{id: T1, resistance_source: calculation}, {id: T2, resistance_source: trial_tests}]
    examples:
      - {expect: manual}
      - {set: {'anchor_tiers[0].resistance_source': experience}, expect: not_applicable}

  12.15/pullout:
    base:
      anchor_tiers:
        - id: T1
          service_life: 18 month
          failure_endangers: false
          design_load: 400
          pullout_resistance: 600
          tendon_strength: 440
          tendon_tested: false
    examples:
      - {expect: pass, limit: 400 kN, why: 600 / 1.5}
      - {set: {'anchor_tiers[0].design_load': 401}, expect: fail}
      - {set: {'anchor_tiers[0].failure_endangers': true}, expect: fail, limit: 342.857143 kN, why: 600 / 1.75}
      - set: {'anchor_tiers[0].service_life': 3 month, 'anchor_tiers[0].design_load': 428}
        expect: pass
        limit: 428.571429 kN
        why: 600 / 1.4

  12.16/tendon:
    base:
      anchor_tiers:
        - id: T1
          service_life: 18 month
          failure_endangers: false
          design_load: 400
          pullout_resistance: 600
          tendon_strength: 440
          tendon_tested: false
    examples:
      - {expect: pass, limit: 440 kN, why: 1.1 × 600 / 1.5}
      - {set: {'anchor_tiers[0].tendon_strength': 439}, expect: fail}
      - set: {'anchor_tiers[0].tendon_strength': 430, 'anchor_tiers[0].tendon_tested': true}
        expect: pass
        limit: 420 kN
      - set: {'anchor_tiers[0].failure_endangers': true}
        expect: pass
        limit: 394.285714 kN
        why: 1.15 × 600 / 1.75

  12.17/programme:
    base:
      anchor_tiers: [{id: T1}]
      documents: [anchor_test_programme]
    examples:
      - {expect: pass}
      - {set: {documents: []}, expect: fail}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.18/count:
    base:
      excavations: [{id: E1, wall: diaphragm, support: anchors, anchor_trial_tests: 1}]
    examples:
      - {expect: pass}
      - {set: {'excavations[0].anchor_trial_tests': 0}, expect: fail}
      - {set: {'excavations[0].support': struts}, expect: not_applicable}

  12.18/places:
    base:
      anchor_tiers: [{id: T1}]
    examples:
      - {expect: manual}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.19/load:
    base:
      anchor_tiers:
        - {id: T1, service_life: 18 month, failure_endangers: false, design_load: 400, control_load: 600}
    examples:
      - {expect: pass, limit: 600 kN, why: 1.5 × 400}
      - {set: {'anchor_tiers[0].control_load': 599}, expect: fail}
      - {set: {'anchor_tiers[0].failure_endangers': true}, expect: fail, limit: 700 kN}

  12.19/tendon:
    base:
      anchor_tiers: [{id: T1, control_load: 600, tendon_strength: 440}]
    examples:
      - {expect: manual, why: '(12.3) asks for 1.1 × 400 kN, and the test for 1.5 × 400 kN'}
      - {set: {'anchor_tiers[0].tendon_strength': 600}, expect: not_applicable}

  12.19/share:
    base:
      anchor_tiers: [{id: T1, count: 40, control_tests: 4, roots_in_one_soil: true}]
    examples:
      - {expect: pass, limit: 4}
      - {set: {'anchor_tiers[0].count': 41}, expect: warn, limit: 5}
      - {set: {'anchor_tiers[0].count': 100, 'anchor_tiers[0].control_tests': 7}, expect: pass, limit: 7}
      - set: {anchor_tiers: [{count: 60, control_tests: 3}, {count: 60, control_tests: 3}]}
        expect: pass
        limit: 6
        why: 5 % of 120
      - {set: {'anchor_tiers[0].count': 1, 'anchor_tiers[0].control_tests': 0}, expect: warn}
      - {set: {anchor_tiers: []}, expect: not_applicable}

  12.19/per_tier:
    base:
      anchor_tiers: [{id: T1, count: 40, control_tests: 4, roots_in_one_soil: true}]
    examples:
      - {set: {'anchor_tiers[0].control_tests': 3}, expect: pass, limit: 3}
      - {set: {'anchor_tiers[0].count': 12, 'anchor_tiers[0].control_tests': 2}, expect: fail}
      - {set: {'anchor_tiers[0].control_tests': 3, 'anchor_tiers[0].roots_in_one_soil': false}, expect: manual}
      - {set: {'anchor_tiers[0].control_tests': 2, 'anchor_tiers[0].roots_in_one_soil': false}, expect: fail}
      - {set: {soils: [{id: S1}, {id: S2}], 'anchor_tiers[0].root_soils': [S1, S2]}, expect: manual}
      - {set: {soils: [{id: S1}], 'anchor_tiers[0].root_soils': [S1]}, expect: pass}

  12.20/acceptance_load:
    base:
      anchor_tiers: [{id: T1, design_load: 400, acceptance_load: 500}]
    examples:
      - {expect: pass, limit: 500 kN}
      - {set: {'anchor_tiers[0].acceptance_load': 499}, expect: fail}
      - {set: {'anchor_tiers[0].acceptance_load': 480}, expect: fail}

  12.20/every_anchor:
    base:
      anchor_tiers: [{id: T1, count: 40, control_tests: 4, acceptance_tests: 36}]
    examples:
      - {expect: pass, limit: 36}
      - {set: {'anchor_tiers[0].acceptance_tests': 35}, expect: fail}

  12.21/extraction:
    base:
      anchor_tiers: [{id: T1, removable: true, extraction_tests: 2}, {id: T2, removable: false}]
    examples:
      - {expect: pass, limit: 2}
      - {set: {'anchor_tiers[0].extraction_tests': 1}, expect: fail}
      - set:
          'anchor_tiers[0].extraction_tests': 1
          'anchor_tiers[1].removable': true
          'anchor_tiers[1].extraction_tests': 1
        expect: pass
      - {set: {'anchor_tiers[0].removable': false}, expect: not_applicable}

  12.22/monitoring:
    base:
      anchor_tiers: [{id: T1, passes_under: [{monitored: true}]}]
      documents: [monitoring_programme]
      neighbours: [{id: N1, monitored: false}]
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].passes_under[0].monitored': false}, expect: fail}
      - {set: {documents: []}, expect: fail}
      - {set: {'anchor_tiers[0].passes_under[0].neighbour': N1}, expect: fail}
      - {set: {'anchor_tiers[0].passes_under': [{neighbour: N1}], 'neighbours[0].monitored': true}, expect: pass}
      - set: {'anchor_tiers[0].passes_under': [{neighbour: N1, monitored: false}], 'neighbours[0].monitored': true}
        expect: fail
      - {set: {'anchor_tiers[0].passes_under': []}, expect: not_applicable}

  12.23/permanent:
    base:
      anchor_tiers:
        - {id: T1, service_life: 2, monitored_anchors: 1}
        - {id: T2, service_life: 1.99, monitored_anchors: 5}
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].monitored_anchors': 0}, expect: fail}
      - {set: {'anchor_tiers[0].service_life': 1.99}, expect: not_applicable}

  12.23/temporary:
    base:
      anchor_tiers:
        - {id: T1, service_life: 1.99, monitored_anchors: 1}
        - {id: T2, service_life: 2, monitored_anchors: 5}
    examples:
      - {expect: pass}
      - {set: {'anchor_tiers[0].monitored_anchors': 0}, expect: warn}
      - {set: {'anchor_tiers[0].service_life': 2}, expect: not_applicable}

  12.24/tension_piles:
    base:
      anchor_tiers: [{id: T1, purpose: uplift, prestressed: false}, {id: T2, purpose: wall, prestressed: false}]
    examples:
      - {expect: manual}
      - {set: {'anchor_tiers[0].prestressed': true}, expect: not_applicable}
      - {set: {'anchor_tiers[0].purpose': slope}, expect: not_applicable}
