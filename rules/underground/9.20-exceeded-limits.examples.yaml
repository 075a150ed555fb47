examples_of:
  9.20/buildings:
    base:
      monitoring: {stage: under_way}
      neighbours:
        - id: N1
          monitored: true
          measured_settlement: 10
          settlement_limit: 10
          measured_differential_settlement: 0.001
          differential_settlement_limit: 0.001
    examples:
      - {expect: pass}
      - {set: {'neighbours[0].measured_settlement': 10.1}, expect: fail}
      - {set: {'neighbours[0].measured_settlement': -10.1, monitoring.stage: planned}, expect: fail}
      - {set: {'neighbours[0].measured_differential_settlement': 0.0011}, expect: fail}
      - {set: {'neighbours[0].measured_tilt': 0.002, 'neighbours[0].tilt_limit': 0.002}, expect: pass}
      - {set: {'neighbours[0].measured_tilt': 0.0021, 'neighbours[0].tilt_limit': 0.002}, expect: fail}
      - {set: {'neighbours[0].tilt_limit': 0.002}, expect: missing}
      - {set: {'neighbours[0].measured_settlement': null, monitoring.stage: planned}, expect: missing}
      - {set: {neighbours: [{monitored: true}]}, expect: missing}
      - {set: {neighbours: [{monitored: false}], monitoring.marks: []}, expect: not_applicable}
      - {set: {neighbours: [{monitored: true}], monitoring.stage: planned}, expect: not_applicable}
      - set:
          monitoring.marks:
            - {neighbour: N1, readings: [{date: 2025-01-01, settlement: 11}, {date: 2025-02-01, settlement: 9}]}
        expect: fail
        why: a reading overrules the smaller stated value
      - set:
          neighbours[0].measured_settlement: null
          monitoring.marks:
            - {neighbour: N1, readings: [{date: 2025-01-01, settlement: 1}, {date: 2025-02-01, settlement: 11}]}
        expect: fail
      - set:
          neighbours[0].measured_settlement: null
          monitoring.marks:
            - {neighbour: N1, readings: [{date: 2025-01-01}, {date: 2025-02-01, settlement: 9}]}
            - {readings: [{date: 2025-02-01, settlement: 50}]}
        expect: pass
        why: the second mark is not on this building
      - set:
          monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: 9}, {date: 2025-02-01}]}]
        expect: missing
      - set: {monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: 11}]}, {neighbour: N1}]}
        expect: fail
        why: a mark with no readings does not hide the excess on another
      - set: {monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: 10}]}, {neighbour: N1}]}
        expect: missing
      - set:
          monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: -11}, {date: 2025-02-01}]}]
        expect: fail
        actual: 11 mm
        why: the mark was lost after it had passed the limit
      - set:
          neighbours[0].measured_settlement: 11
          monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: 9}]}]
        expect: fail
      - {set: {monitoring.marks: [{neighbour: N1, readings: []}]}, expect: pass}
      - set:
          neighbours[0].measured_differential_settlement: 0
          monitoring.marks: [{neighbour: N1, readings: [{date: 2025-01-01, settlement: 4}]}]
        expect: pass
        actual: 10 mm
        why: the stated value is greater than the reading
      - set:
          neighbours[0].measured_settlement: 11
          neighbours[0].response: [suspension, inspection, forecast, strengthening]
        expect: pass

  9.20/utilities:
    base:
      monitoring: {stage: under_way}
      pipelines: [{id: P1, existing: true, monitored: true, measured_movement: 21, movement_limit: 20}]
    examples:
      - {expect: fail}
      - {set: {'pipelines[0].measured_movement': 20}, expect: pass}
      - {set: {'pipelines[0].response': [suspension, inspection, forecast, design_change]}, expect: pass}
      - {set: {'pipelines[0].response': [suspension, inspection, forecast, method_change]}, expect: pass}
      - {set: {'pipelines[0].response': [suspension, inspection, forecast]}, expect: fail}
      - {set: {'pipelines[0].response': [inspection, forecast, strengthening]}, expect: fail}
      - {set: {'pipelines[0].response': [suspension, forecast, strengthening]}, expect: fail}
      - {set: {'pipelines[0].response': [suspension, inspection, strengthening]}, expect: fail}
      - {set: {'pipelines[0].measured_movement': null}, expect: missing}
      - {set: {'pipelines[0].measured_movement': null, monitoring.stage: planned}, expect: not_applicable}
      - {set: {'pipelines[0].existing': false}, expect: not_applicable}
