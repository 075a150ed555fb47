examples_of:
  9.7/neighbour:
    base:
      neighbours: [{id: N, measured_settlement: 30, settlement_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].measured_settlement': 31}, expect: manual}
      - {set: {monitoring: {marks: [{id: K, neighbour: N, readings: [{date: 2026-01-01, settlement: 31}]}]}},
         expect: manual}
      - {set: {'neighbours[0].measured_settlement': 101, 'neighbours[0].settlement_limit': null}, expect: manual}
      - {set: {'neighbours[0].measured_settlement': 31, 'neighbours[0].response': [suspension, inspection, forecast,
         strengthening]}, expect: not_applicable}

  9.7/neighbour_slope:
    base:
      neighbours: [{id: N, measured_tilt: 0.001, tilt_limit: 0.001, measured_differential_settlement: 0.008}]
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].measured_tilt': 0.0011}, expect: manual}
      - {set: {'neighbours[0].measured_differential_settlement': 0.0081}, expect: manual}
      - {set: {'neighbours[0].measured_tilt': 0.0011, 'neighbours[0].response': [suspension, inspection, forecast,
         strengthening]}, expect: not_applicable}
      - {set: {'neighbours[0].measured_tilt': 0.0011, 'neighbours[0].measured_differential_settlement': null},
         expect: manual}

  9.7/pipeline:
    base:
      pipelines: [{id: P, measured_movement: 30, movement_limit: 30}]
    examples:
      - {expect: pass}
      - {set: {'pipelines[0].measured_movement': 31}, expect: manual}
      - {set: {'pipelines[0].measured_movement': 201, 'pipelines[0].movement_limit': null}, expect: manual}
      - {set: {'pipelines[0].measured_movement': 31, 'pipelines[0].response': [suspension, inspection, forecast,
         strengthening]}, expect: not_applicable}

  9.7/sign:
    base:
      neighbours: [{id: N, added_settlement: 21, settlement_limit: 30, marks: [{settlement: 5}, {settlement: 2}]}]
    examples:
      - {expect: pass, why: '4 × 5 + 1'}
      - {set: {'neighbours[0].added_settlement': 22}, expect: manual}
      - {set: {'neighbours[0].marks': [{settlement: -21}, {settlement: -10}]}, expect: manual}
      - {set: {'neighbours[0].measured_settlement': -30}, expect: pass}
      - {set: {'neighbours[0].measured_settlement': -31}, expect: manual}
      - {set: {'neighbours[0].measured_settlement': -2, 'neighbours[0].settlement_limit': 1}, expect: pass}
      - {set: {'neighbours[0].measured_settlement': -2.1, 'neighbours[0].settlement_limit': 1}, expect: manual}
      - {set: {monitoring: {marks: [{id: K, neighbour: N, readings: [{date: 2026-01-01, settlement: -31}]}]}},
         expect: manual}
      - {set: {'neighbours[0].marks': null}, expect: not_applicable}
