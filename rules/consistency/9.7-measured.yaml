# What has been measured around the works, held against its limit where no pack that does so runs.
clauses:
  - clause: '9.7'
    title: {ru: Измеренные деформации окружающей застройки, en: Measured movements of the surroundings}
    checks:
      - id: neighbour
        title:
          ru: Измеренная осадка соседнего здания не больше предельной
          en: The measured settlement of a neighbour is within its limit
        for: n in neighbours
        let:
          read:
            title: {ru: измеренные осадки здания, en: measured settlements of the building}
            symbol: s_i
            value: mgsn207.neighbour_settlements_read(n)
        when: count(read) > 0 and not (given(n.response) and underground.response_is_complete(n.response))
        contests: [n.added_settlement, n.measured_settlement]
        covered_by: [mgsn207, underground]
        require: max(read) <= (n.settlement_limit if given(n.settlement_limit) else utmost_neighbour_settlement(n))
        note:
          ru: >-
            Допуска нет. Если предел не указан, взят наибольший правдоподобный. Превышение не сверяется, если работы уже
            остановлены, объект обследован и приняты меры.
          en: >-
            There is no allowance. Where no limit is stated, the greatest plausible one is taken. An excess is let be
            once the works are stopped, the thing is inspected and measures are taken.

      - id: neighbour_slope
        title:
          ru: Измеренные крен и неравномерность осадок соседнего здания не больше предельных
          en: The measured tilt and uneven settlement of a neighbour are within their limits
        for: n in neighbours
        when: >-
          (given(n.measured_tilt) or given(n.measured_differential_settlement)) and not (given(n.response) and
          underground.response_is_complete(n.response))
        contests: [n.measured_tilt, n.measured_differential_settlement]
        covered_by: [mgsn207, underground]
        require: >-
          n.measured_tilt <= (n.tilt_limit if given(n.tilt_limit) else utmost_neighbour_slope(n)) and
          n.measured_differential_settlement <= (n.differential_settlement_limit if
          given(n.differential_settlement_limit) else utmost_neighbour_slope(n))
        note:
          ru: >-
            Допуска нет. Если предел не указан, взят наибольший правдоподобный. Превышение не сверяется, если работы уже
            остановлены, объект обследован и приняты меры.
          en: >-
            There is no allowance. Where no limit is stated, the greatest plausible one is taken. An excess is let be
            once the works are stopped, the thing is inspected and measures are taken.

      - id: pipeline
        title:
          ru: Измеренное перемещение коммуникации не больше предельного
          en: The measured movement of a utility is within its limit
        for: p in pipelines
        when: given(p.measured_movement) and not (given(p.response) and underground.response_is_complete(p.response))
        contests: [p.measured_movement]
        covered_by: [underground]
        require: p.measured_movement <= (p.movement_limit if given(p.movement_limit) else 200 mm)
        note:
          ru: >-
            Допуска нет. Если предел не указан, взят наибольший правдоподобный. Превышение не сверяется, если работы уже
            остановлены, объект обследован и приняты меры.
          en: >-
            There is no allowance. Where no limit is stated, the greatest plausible one is taken. An excess is let be
            once the works are stopped, the thing is inspected and measures are taken.
