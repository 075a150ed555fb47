examples_of:
  10.23/stabilisation:
    base:
      structure: {completion_date: 2023-01-01}
      site: {region: moscow}
      monitoring:
        stage: ended
        accuracy: 1
        stabilisation_cycles: 3
        marks:
          - id: M1
            readings:
              - {date: 2025-01-01, settlement: 10}
              - {date: 2025-07-01, settlement: 11}
              - {date: 2026-01-01, settlement: 12}
    examples:
      - {expect: pass, why: 2 mm in a year}
      - {set: {'monitoring.marks[0].readings[2].settlement': 12.1}, expect: fail}
      - {set: {structure.completion_date: 2025-01-01}, expect: pass, why: the day of completion counts}
      - {set: {structure.completion_date: 2025-01-02}, expect: manual, why: half a year of readings is left}
      - {set: {structure.completion_date: 2026-02-01}, expect: manual, why: every reading precedes completion}
      - {set: {structure.completion_date: null}, expect: missing}
      - {set: {site.region: other}, expect: missing}
      - {set: {site.region: other, site.background_settlement_rate: 1.9}, expect: fail}
      - {set: {site.background_settlement_rate: 1, monitoring.accuracy: 2}, expect: pass}
      - {set: {monitoring.stabilisation_cycles: 4}, expect: manual}
      - {set: {monitoring.stabilisation_cycles: 1, site.background_settlement_rate: 1.9}, expect: fail}
      - {set: {'monitoring.marks[0].readings': [{date: 2026-01-01, settlement: 0}]}, expect: manual}
      - {set: {'monitoring.marks[0].readings': []}, expect: missing}
      - {set: {monitoring.marks: []}, expect: missing}
      - {set: {monitoring.stage: null}, expect: missing}
      - {set: {monitoring.stage: under_way}, expect: not_applicable}
      - set:
          site.region: other
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 10.5}
            - {date: 2026-01-01, settlement: 11}
        expect: pass
        why: 1 mm is the accuracy
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 9}
            - {date: 2026-01-01, settlement: 7.9}
        expect: fail
        why: heave of 2.1 mm in a year
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 15}
            - {date: 2026-01-01, settlement: 10}
        expect: fail
        why: the mark returns, but moved 5 mm in between
      - set:
          monitoring.accuracy: 0.5
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2026-01-01, settlement: 12}
        expect: manual
        why: 2 mm in the last half year is over 1 + 0.5 mm
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2026-01-01, settlement: 12}
        expect: pass
        why: 2 mm in the last half year is 1 + 1 mm
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-02, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
        expect: manual
        why: a day short of a year
      - set:
          monitoring.marks[0].readings:
            - {date: 2024-12-01, settlement: 0}
            - {date: 2025-01-02, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
        expect: manual
        why: the programme's three readings are steady, but span under a year
      - set:
          monitoring.stabilisation_cycles: 4
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2025-07-01, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
        expect: manual
        why: three dates are three cycles
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-02, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
        expect: manual
        why: a gap of half a year and a day
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
            - {date: 2026-01-01, settlement: 10}
        expect: manual
        why: one date twice is one cycle, and leaves a gap of a year
      - set:
          monitoring.marks[0].readings:
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01}
            - {date: 2026-01-01, settlement: 10}
        expect: missing
        why: a reading of the last year is unknown
      - set:
          monitoring.marks[0].readings:
            - {date: 2026-01-01, settlement: 12}
            - {date: 2023-01-01}
            - {date: 2024-07-01, settlement: 0}
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 11}
        expect: pass
        why: order does not matter, nor do readings before the last year
      - set:
          monitoring.stabilisation_cycles: 4
          monitoring.marks[0].readings:
            - {date: 2024-07-01, settlement: 0}
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 11}
            - {date: 2026-01-01, settlement: 12}
        expect: fail
        why: four cycles reach back 1.5 years, and 12 / 1.5 = 8 mm a year
      - set:
          monitoring.stabilisation_cycles: 4
          monitoring.marks[0].readings:
            - {date: 2024-07-01, settlement: 9}
            - {date: 2025-01-01, settlement: 10}
            - {date: 2025-07-01, settlement: 11}
            - {date: 2026-01-01, settlement: 12}
        expect: pass
        why: 3 / 1.5 = 2 mm a year
      - set:
          monitoring.marks:
            - readings: &still
                - {date: 2025-01-01, settlement: 5}
                - {date: 2025-07-01, settlement: 5}
                - {date: 2026-01-01, settlement: 5}
            - readings:
                - {date: 2025-07-01, settlement: 5}
                - {date: 2026-01-01, settlement: 5}
                - {date: 2026-07-01, settlement: 5}
        expect: pass
      - set:
          monitoring.marks:
            - readings: *still
            - readings:
                - {date: 2025-07-02, settlement: 5}
                - {date: 2026-01-02, settlement: 5}
                - {date: 2026-07-02, settlement: 5}
        expect: manual
        why: the first mark was last read half a year and a day before the second

  10.23/neighbours:
    base: {neighbours: [{id: N1, monitored: true}], monitoring: {stage: ended, marks: [{id: M1, neighbour: N1}]}}
    examples:
      - {expect: pass}
      - {set: {'monitoring.marks[0].neighbour': null}, expect: fail}
      - {set: {monitoring.stage: under_way}, expect: not_applicable}

  10.23/criteria:
    base: {monitoring: {stabilisation_cycles: 2, parameters: []}}
    examples:
      - {expect: pass}
      - {set: {monitoring.stabilisation_cycles: 1}, expect: fail}
      - {set: {structure.geotechnical_category: 1}, expect: not_applicable}
      - {set: {structure.geotechnical_category: 1, monitoring.parameters: [tilt]}, expect: pass}

  10.23/pore_pressure:
    base:
      structure: {base_depth: 12, base_area: 900}
      site: {aquifers: [{id: W1, highest_level_depth: 7, confined: false}]}
      uplift: {weight_factor: 0.9}
      monitoring: {parameters: [pore_pressure], whole_service_life: false, pore_pressure_until_weight: 55000}
    examples:
      - {expect: pass, why: 0.9 × 55000 = 1.1 × 10 × 5 × 900 = 49500 kN}
      - {set: {monitoring.pore_pressure_until_weight: 54999}, expect: fail}
      - {set: {monitoring.pore_pressure_until_weight: null, monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.parameters: [groundwater_level]}, expect: fail}
      - {set: {structure.holding_weight: 54999}, expect: fail, why: the structure never reaches the stated weight}
      - given: {monitoring: {pore_pressure_until_weight: 54999, whole_service_life: true, stage: ended}}
        expect: fail
      - set: {site.aquifers: [{highest_level_depth: 6, confined: false}, {highest_level_depth: 7, confined: false}]}
        expect: fail
      - {set: {structure.base_depth: 7}, expect: not_applicable}
      - {set: {monitoring.parameters: [], structure.holding_weight: 60000, uplift.stages: [{weight: 55000}]}, expect: not_applicable}
      - {set: {monitoring.parameters: [], structure.holding_weight: 60000, uplift.stages: [{weight: 54999}]}, expect: fail}
      - set: &late_stage
          {monitoring.parameters: [], structure.holding_weight: 60000, uplift.stages: [{weight: 55000}],
           structure.floor_depth: 9.56}
        expect: manual
        why: the slab gives 0.9 × 25 × 2.44 × 900 = 49410 kN, under 49500
      - {set: {<<: *late_stage, structure.floor_depth: 9.55}, expect: not_applicable, why: 49612.5 kN}
      - {set: {<<: *late_stage, monitoring.parameters: [pore_pressure]}, expect: pass}

  10.23/lifelong:
    base:
      site: {karst: {hazard: dangerous}, hazards: [radon], eliminated_hazards: [], protection: [landslide]}
      karst_design: {measures: [geotechnical]}
      groutings: [{id: G1}]
      monitoring: {whole_service_life: false}
    examples:
      - {expect: fail}
      - {set: {monitoring.whole_service_life: true}, expect: pass}
      - {set: {monitoring.whole_service_life: true, monitoring.stage: ended}, expect: fail}
      - {set: {site.eliminated_hazards: [karst]}, expect: not_applicable}
      - {set: {site.eliminated_hazards: [karst], karst_design.measures: [structural]}, expect: fail}
      - {set: {site.eliminated_hazards: [karst], site.hazards: [landslide]}, expect: fail}
      - {set: {site.eliminated_hazards: [karst, landslide], site.hazards: [landslide]}, expect: not_applicable}
      - {set: {site.karst.hazard: potential}, expect: manual}
      - {set: {site.karst.hazard: none, site.hazards: [erosion, radon]}, expect: manual}
      - {set: {site.karst.hazard: none, site.hazards: [crustal_movement]}, expect: manual}
      - {set: {site.karst.hazard: none}, expect: not_applicable}
      - {set: {site.eliminated_hazards: [karst], groutings: []}, expect: fail}
      - {set: {site.eliminated_hazards: [karst], groutings: [], improvements: [{id: I1, method: cementation}]}, expect: not_applicable}
      - {given: {monitoring: {whole_service_life: true, after_construction: 49}, structure: {service_life: 50}}, expect: fail}
      - {given: {monitoring: {whole_service_life: true, after_construction: 50}, structure: {service_life: 50}}, expect: pass}

  10.23/other_parameters:
    base: {monitoring: {stage: ended, parameters: [settlement, tilt]}}
    examples:
      - {expect: manual}
      - {set: {monitoring.parameters: [settlement]}, expect: not_applicable}
      - {set: {monitoring.stage: under_way}, expect: not_applicable}

  10.25/notice:
    examples:
      - {expect: manual}
      - {set: {structure.geotechnical_category: 1, neighbours: [], pipelines: []}, expect: not_applicable}
