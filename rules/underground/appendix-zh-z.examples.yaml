examples_of:
  least_load_factor:
    examples:
      - {inputs: {kind: people, approach: soil}, expect: 1.4}
      - {inputs: {kind: rock_fall, approach: loads}, expect: 1.8}
      - {inputs: {kind: rock_fall, approach: soil}, expect: out_of_range}
      - {inputs: {kind: shaft_lining, approach: soil}, expect: out_of_range}
      - {inputs: {kind: arching_clay, approach: loads}, expect: out_of_range}
      - {inputs: {kind: earth_pressure, approach: soil}, expect: out_of_range}
      - {inputs: {kind: mining_curvature, approach: soil}, expect: out_of_range}

  load_is_tabulated:
    examples:
      - {inputs: {kind: other_permanent}, expect: false}
      - {inputs: {kind: other_long}, expect: false}
      - {inputs: {kind: other_short}, expect: false}
      - {inputs: {kind: exceptional}, expect: false}
      - {inputs: {kind: steel}, expect: true}

  adverse_load_factor:
    examples:
      - {inputs: {kind: internal_water}, expect: 1.0}
      - {inputs: {kind: steel}, expect: 1.05}
      - {inputs: {kind: water_pressure}, expect: 1.1}
      - {inputs: {kind: backfill}, expect: 1.15}
      - {inputs: {kind: shaft_lining}, expect: 1.17}
      - {inputs: {kind: cast_concrete}, expect: 1.2}
      - {inputs: {kind: shield_jacks}, expect: 1.3}
      - {inputs: {kind: people}, expect: 1.4}
      - {inputs: {kind: rock_fall}, expect: 1.8}
      - {inputs: {kind: earth_pressure}, expect: out_of_range}

  favourable_load_factor:
    examples:
      - {inputs: {kind: mining_curvature}, expect: 0.6}
      - {inputs: {kind: mining_tilt}, expect: 0.8}
      - {inputs: {kind: steel}, expect: 0.9}
      - {inputs: {kind: partitions}, expect: 0.9}
      - {inputs: {kind: grouting}, expect: 1.0}
      - {inputs: {kind: cast_concrete}, expect: out_of_range}

  unclear_adverse_factors:
    examples:
      - {inputs: {kind: frost_clay, bound: least}, expect: 1.4}
      - {inputs: {kind: frost_clay, bound: greatest}, expect: 1.6}
      - {inputs: {kind: rock_pressure, bound: least}, expect: 1.0}
      - {inputs: {kind: rock_pressure, bound: greatest}, expect: 1.25}
      - {inputs: {kind: earth_pressure, bound: least}, expect: 1.0}
      - {inputs: {kind: earth_pressure, bound: greatest}, expect: 1.2}
      - {inputs: {kind: mining_subsidence, bound: least}, expect: 1.1}
      - {inputs: {kind: mining_subsidence, bound: greatest}, expect: 1.2}
      - {inputs: {kind: mining_tilt, bound: least}, expect: 1.2}
      - {inputs: {kind: mining_tilt, bound: greatest}, expect: 1.4}
      - {inputs: {kind: mining_curvature, bound: least}, expect: 1.4}
      - {inputs: {kind: mining_curvature, bound: greatest}, expect: 1.8}

  unclear_favourable_factors:
    examples:
      - {inputs: {kind: cast_concrete, bound: least}, expect: 0.8}
      - {inputs: {kind: cast_concrete, bound: greatest}, expect: 0.9}
      - {inputs: {kind: backfill, bound: least}, expect: 0.85}
      - {inputs: {kind: backfill, bound: greatest}, expect: 0.9}
      - {inputs: {kind: earth_pressure, bound: least}, expect: 0.8}
      - {inputs: {kind: earth_pressure, bound: greatest}, expect: 1.0}

  Ж/unlisted:
    base:
      limit_states: [{id: L1, combination: basic, approach: soil, actions: [{kind: other_long}, {kind: steel}]}]
    examples:
      - {expect: manual}
      - {set: {'limit_states[0].actions[0].kind': steel}, expect: not_applicable}
      - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
