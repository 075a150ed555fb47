examples_of:
  raft_area_factor:
    examples:
      - {inputs: {L_B: 1.5}, expect: 0.87}
      - {inputs: {L_B: 4}, expect: 0.8}
      - {inputs: {L_B: 7.5}, expect: 0.72}
      - {inputs: {L_B: 10.1}, expect: out_of_range}

  piles_stiffness:
    examples:
      - {inputs: {n: 25, d: 0.8, Is: 0.1, Rs: 4.75, E_tip: 28.5}, expect: 1200000 kN/m, why: 228000 × 25 / 4.75}

  raft_stiffness:
    examples:
      - {inputs: {E: 20.02, nu: 0.3, B: 20, L: 20}, expect: 500000 kN/m, why: 400400 / (0.91 × 0.88)}
      - {inputs: {E: 30, nu: 0.5, B: 10, L: 40}, expect: 1000000 kN/m, why: 600000 / (0.75 × 0.80)}
      - {inputs: {E: 30, nu: 0.51, B: 10, L: 40}, expect: out_of_range}

  piled_raft_stiffness:
    examples:
      - {inputs: {Kp: 1200000, Kc: 500000}, expect: 1700000 kN/m}

  piled_raft_settlement:
    examples:
      - inputs:
          {P: 329000 kN, n: 36, d: 0.912 m, Is: 0.152, Rs: 5.94, E_tip: 38.2 MPa, E: 14.7 MPa, nu: 0.307, B: 28.2 m,
           L: 52.9 m}
        expect: 155.49057 mm
      - inputs:
          {P: 122000 kN, n: 49, d: 0.947 m, Is: 0.0871, Rs: 4.99, E_tip: 44.4 MPa, E: 25.9 MPa, nu: 0.351, B: 25.7 m,
           L: 48.5 m}
        expect: 20.504773 mm

  piled_raft_settlement_from_stiffness:
    examples:
      - {inputs: {P: 68000, Kp: 1200000, Kc: 500000}, expect: 40 mm}

  load_on_piles:
    examples:
      - {inputs: {P: 68000, Kp: 1200000, Kc: 500000}, expect: 48000 kN, why: 68000 × 12 / 17}

  load_on_raft:
    examples:
      - {inputs: {P: 68000, Kp: 1200000, Kc: 500000}, expect: 20000 kN, why: 68000 × 5 / 17}

  trial_pile_count:
    examples:
      - {inputs: {A: 400, a: 4}, expect: 25}

  trial_pile_settlement:
    examples:
      - {inputs: {s: 95, Rs: 4.75}, expect: 20 mm}

  trial_pile_load:
    examples:
      - {inputs: {E_tip: 30, d: 0.8, s1: 20, Is: 0.1}, expect: 4800 kN, why: 30000 × 0.8 × 0.02 / 0.1}

  trial_applied_pile_load:
    examples:
      - {inputs: {P: 100000, n: 25, Rs: 4}, expect: [850 kN, 3400 kN]}

  И/settlement:
    base: &raft
      soils:
        - {id: a, modulus: 20.02, poisson_ratio: 0.3}
        - {id: b, modulus: 28.5}
        - {id: c, modulus: 10.01}
        - {id: d, modulus: 30.03}
      boreholes:
        - {id: B1, depth: 22, layers: [{bottom: 2, soil: c}, {bottom: 22, soil: a}]}
        - {id: B2, depth: 22, layers: [{bottom: 22, soil: d}]}
      foundations:
        - {id: F1, type: piled_raft, piled_raft_method: stiffness, shape: rectangular, width: 20, length: 20, depth: 2, soil: a, load: 68000, settlement_limit: 40,
           rigid_cap: true, weaker_soil_below: false,
           piles: {bearing: friction, count: 25, short_side_count: 5, diameter: 0.8, length: 20, spacing: 4, modulus: 28500, tip_soil: b, load_distribution: factors, edge_load: 3840, corner_load: 5760}}
    examples:
      - {expect: pass, actual: 40 mm, why: 68000 / (1200000 + 500000)}
      - {set: {'foundations[0].load': 68100}, expect: fail}
      - set:
          {'boreholes[0].layers': [{bottom: 12, soil: c}, {bottom: 22, soil: d}],
           'foundations[0].settlement_limit': 43.1}
        expect: manual
        why: 40 mm or 43.17 mm
      - set:
          {'boreholes[0].layers': [{bottom: 12, soil: c}, {bottom: 22, soil: d}],
           'foundations[0].settlement_limit': 43.2}
        expect: pass
      - {set: {'foundations[0].shape': round}, expect: manual}
      - {set: {'foundations[0].rigid_cap': false}, expect: manual}
      - {set: {'foundations[0].piles.bearing': end}, expect: manual}
      - {set: {'foundations[0].piled_raft_method': null}, expect: missing}
      - {set: {'foundations[0].piled_raft_method': other}, expect: not_applicable}
      - {set: {'foundations[0].type': piles}, expect: not_applicable}

  И/declared:
    base: *raft
    examples:
      - {set: {'foundations[0].settlement': 40}, expect: pass}
      - {set: {'foundations[0].settlement': 39.9}, expect: warn}
      - {expect: not_applicable}

  И/distribution:
    base: *raft
    examples:
      - {expect: pass}
      - {set: {structure.geotechnical_category: 3}, expect: fail}
      - {set: {structure.geotechnical_category: 3, 'foundations[0].piles.load_distribution': analysis},
         expect: pass}
      - {set: {'foundations[0].piles.load_distribution': uniform}, expect: fail}
      - {set: {'foundations[0].rigid_cap': false}, expect: not_applicable}

  И/edge_load:
    base: *raft
    examples:
      - {expect: pass, limit: 3840 kN, why: 2 × 48000 / 25}
      - {set: {'foundations[0].piles.edge_load': 3830}, expect: fail}
      - {set: {'foundations[0].piles.load_distribution': analysis}, expect: not_applicable}

  И/corner_load:
    base: *raft
    examples:
      - {expect: pass, limit: 5760 kN, why: 3 × 48000 / 25}
      - {set: {'foundations[0].piles.corner_load': 5750}, expect: fail}
      - {set: {'foundations[0].piles.load_distribution': analysis}, expect: not_applicable}
