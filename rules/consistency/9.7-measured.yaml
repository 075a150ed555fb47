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

      - id: sign
        title:
          ru: Осадки соседнего здания записаны с верным знаком и в миллиметрах
          en: The settlements of a neighbour have the right sign and are in millimetres
        for: n in neighbours
        when: given(n.marks) or given(n.measured_settlement) or given(monitoring.marks)
        contests: [n.marks, n.measured_settlement, n.added_settlement]
        require: >-
          (n.added_settlement <= 4 * max([0 mm] + [k.settlement for k in n.marks]) + 1 mm if given(n.marks) and
          count(n.marks) > 0 and given(n.added_settlement) else true) and min([0 mm] +
          mgsn207.neighbour_settlements_read(n)) >= -max(n.settlement_limit if given(n.settlement_limit) else
          utmost_neighbour_settlement(n), 2 mm)
        note:
          ru: >-
            Границы наши. Ряд марок идёт вдоль стены с наибольшей деформацией, поэтому показывает не меньше четверти
            осадки здания, за вычетом 1 мм. Измеренный подъём не больше предельной осадки или 2 мм: в ведомостях осадку
            часто пишут с минусом, а здесь минус означает подъём.
          en: >-
            The bounds are ours. The row of marks runs along the wall that deforms most, so it shows at least a quarter
            of the building's settlement, less 1 mm. A measured heave is within the limit of settlement, or 2 mm:
            levelling sheets often give a settlement a minus, which here means heave.
