examples_of:
  17.12/partial:
    base: &near
      site: {influence_radius: 30}
      neighbours: [{id: N1, distance: 10}]
    examples:
      - {set: {'neighbours[0].protection': [foundation_repair]}, expect: manual}
      - {set: {'neighbours[0].protection': [widening]}, expect: manual}
      - {set: {'neighbours[0].protection': [jet_piles]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.13/injection:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [foundation_repair]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.14/bays:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [widening]}, expect: manual}
      - {set: {'neighbours[0].protection': [deepening, screen]}, expect: manual}
      - {set: {'neighbours[0].protection': [new_foundations]}, expect: manual}
      - {set: {'neighbours[0].protection': [foundation_repair]}, expect: not_applicable}

  17.15/type:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [injected_piles]}, expect: pass}
      - {set: {'neighbours[0].protection': [jacked_piles, screen]}, expect: pass}
      - {set: {'neighbours[0].protection': [jet_piles]}, expect: pass}
      - {set: {'neighbours[0].protection': [other_piles]}, expect: warn}
      - {set: {'neighbours[0].protection': [widening]}, expect: not_applicable}

  17.15/repair:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [jet_piles, foundation_repair]}, expect: pass}
      - {set: {'neighbours[0].protection': [jet_piles]}, expect: warn}

  17.15/procedure:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [jet_piles], documents: [underpinning_procedure]}, expect: pass}
      - {set: {'neighbours[0].protection': [jet_piles], documents: [work_procedure]}, expect: fail}

  17.15/choice:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [injected_piles]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.16/method:
    base: &stabilised
      site: {influence_radius: 30}
      neighbours:
        - {id: N1, distance: 10, protection: [stabilisation], stabilised_zones: [G1, G2], deformation_depth: 8}
      improvements:
        - id: G1
          method: cementation
          bottom_depth: 8.1
          strength: 2
          modulus: 200
          tests: [trial]
          trial_done: true
          trial_strength: 2
          trial_modulus: 200
        - {id: G2, method: resin, bottom_depth: 9, strength: 0.5, modulus: 90, tests: [trial], trial_done: false}
    examples:
      - {expect: pass}
      - {set: {'improvements[0].method': mixing}, expect: pass}
      - {set: {'improvements[0].method': geocomposite}, expect: pass}
      - {set: {'improvements[0].method': silicate_two_shot}, expect: pass}
      - {set: {'improvements[0].method': silicate_fluosilicic}, expect: pass}
      - {set: {'improvements[0].method': silicate_gas}, expect: pass}
      - {set: {'improvements[0].method': silicate_aluminate}, expect: pass}
      - {set: {'improvements[0].method': other_chemical}, expect: fail}
      - {set: {'neighbours[0].stabilised_zones': []}, expect: missing}

  17.16/soils:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [stabilisation]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}

  17.17/depth:
    base: *stabilised
    examples:
      - {expect: pass, actual: 8.1 m, limit: 8 m}
      - {set: {'improvements[0].bottom_depth': 8}, expect: fail}
      - {set: {'neighbours[0].stabilised_zones': []}, expect: missing}
      - set:
          'neighbours[0].protection': []
          'neighbours[0].stabilised_zones': [G1]
          'improvements[0].bottom_depth': 7
        expect: fail
      - {set: {'neighbours[0].protection': [screen], 'neighbours[0].stabilised_zones': []}, expect: not_applicable}

  17.17/size:
    base: *stabilised
    examples:
      - {set: {documents: [stabilised_zone_analysis]}, expect: pass}
      - {set: {documents: [calculations]}, expect: fail}

  17.17/trial:
    base: *stabilised
    examples:
      - {expect: pass}
      - {set: {'improvements[1].tests': [laboratory]}, expect: fail}
      - {set: {'improvements[1].strength': null}, expect: missing}
      - {set: {'improvements[1].modulus': null}, expect: missing}
      - {set: {'improvements[1].strength': 0.0005, 'improvements[1].modulus': 1}, expect: pass}
      - {set: {'neighbours[0].stabilised_zones': []}, expect: missing}

  17.17/confirmed:
    base: *stabilised
    examples:
      - {expect: pass}
      - {set: {'improvements[0].trial_strength': 1.9}, expect: fail}
      - {set: {'improvements[0].trial_modulus': 199}, expect: fail}
      - {set: {'improvements[1].trial_strength': 0.4}, expect: fail}
      - {set: {'improvements[1].trial_modulus': 80}, expect: fail}
      - {set: {'improvements[1].trial_done': true}, expect: missing}
      - {set: {'neighbours[0].stabilised_zones': []}, expect: missing}
      - {set: {'neighbours[0].stabilised_zones': [G2]}, expect: not_applicable}

  17.17/pending:
    base: *stabilised
    examples:
      - {expect: manual}
      - {set: {'improvements[1].trial_done': true}, expect: not_applicable}
      - {set: {'neighbours[0].protection': [], 'neighbours[0].stabilised_zones': []}, expect: not_applicable}

  17.18/reinforcement:
    base: *near
    examples:
      - {set: {'neighbours[0].protection': [soil_reinforcement]}, expect: manual}
      - {set: {'neighbours[0].protection': [screen]}, expect: not_applicable}
