formulas:
  marks_on_neighbour:
    title: {ru: Осадочные марки здания, en: The building's settlement marks}
    parameters: {n: {item: neighbours}}
    value: '[k for k in monitoring.marks if given(k.neighbour) and k.neighbour == n]'

  neighbour_has_readings:
    title: {ru: По маркам здания есть измерения, en: The building's marks have readings}
    parameters: {n: {item: neighbours}}
    value: >-
      given(monitoring.marks) and count(monitoring.marks) > 0
      and any(given(k.readings) and count(k.readings) > 0 for k in marks_on_neighbour(n))

  mark_last_date:
    title: {ru: Дата последнего цикла измерений, en: Date of the latest reading}
    parameters: {k: {item: monitoring.marks}}
    value: max(r.date for r in k.readings)

  neighbour_measured_settlement:
    title:
      ru: Наибольшее измеренное вертикальное перемещение здания
      en: The building's greatest measured vertical movement
    symbol: {ru: 's_изм,max', en: 's_ms,max'}
    parameters: {n: {item: neighbours}}
    let:
      read:
        title:
          ru: модули осадок марок здания во всех циклах
          en: magnitudes of the settlements of the building's marks in all cycles
        symbol: s_i
        value: >-
          [abs(r.settlement) for k in marks_on_neighbour(n) if given(k.readings) and count(k.readings) > 0 for r in
          k.readings if given(r.settlement)]
      known:
        title: {ru: модули всех измеренных осадок здания, en: magnitudes of all measured settlements of the building}
        symbol: s_j
        value: read + [abs(n.measured_settlement)] if given(n.measured_settlement) else read
      latest:
        title:
          ru: модули осадок марок в последнем цикле
          en: magnitudes of the settlements of the marks in the last cycle
        symbol: {ru: 's_к,i', en: 's_l,i'}
        value: '[abs(r.settlement) for k in marks_on_neighbour(n) for r in k.readings if r.date == mark_last_date(k)]'
    value: >-
      abs(n.measured_settlement) if not neighbour_has_readings(n)
      else max(known) if any(s > n.settlement_limit for s in known) else max(known + latest)
    unit: mm
    note:
      ru: >-
        Берётся наибольшее по модулю из указанного значения и всех отсчётов по маркам здания, так что подъём
        сравнивается с тем же пределом. Пока предел не превышен, последний отсчёт каждой марки должен быть известен.
      en: >-
        The greatest in size of the stated value and all readings of the building's marks is taken, so heave meets the
        same limit. Unless the limit is already passed, each mark's latest reading must be known.

  response_is_complete:
    title:
      ru: Работы остановлены, обследование и прогноз повторены, меры разработаны
      en: The works were stopped, the inspection and forecast repeated, and a remedy designed
    parameters:
      done: {like: 'neighbours[].response[]', list: true, title: {ru: принятые меры, en: steps taken}}
    value: >-
      all(x in done for x in ['suspension', 'inspection', 'forecast'])
      and any(x in done for x in ['strengthening', 'design_change', 'method_change'])

clauses:
  - clause: 9.20
    title: {ru: Превышение предельных деформаций, en: Movement past the limits}
    checks:
      - id: buildings
        title:
          ru: Измеренные деформации здания в пределах допустимых, иначе работы остановлены и приняты меры
          en: The building's measured movement is within its limits, or else the works were stopped and remedied
        for: n in neighbours
        let:
          measured:
            title: {ru: есть результаты измерений деформаций здания, en: the building's deformations have been measured}
            value: >-
              given(n.measured_settlement) or given(n.measured_differential_settlement) or given(n.measured_tilt) or
              neighbour_has_readings(n)
          tilt_counts:
            title: {ru: указан измеренный или предельный крен, en: a measured tilt or a limit of tilt is stated}
            value: given(n.measured_tilt) or given(n.tilt_limit)
        when: measured or monitoring.stage != 'planned' and n.monitored
        require: >-
          neighbour_measured_settlement(n) <= n.settlement_limit
          and n.measured_differential_settlement <= n.differential_settlement_limit
          and (not tilt_counts or n.measured_tilt <= n.tilt_limit)
          or given(n.response) and response_is_complete(n.response)
        action:
          ru: >-
            остановить работы и принять меры: усиление, корректировку проекта или изменение технологии
          en: stop the works, and strengthen, revise the design or change the method of working
        note:
          ru: >-
            Крен сравнивается, если задан он сам или его предел. Превышение — нарушение, пока принятые меры не указаны.
          en: Tilt is compared if it or its limit is given. An excess fails until the response to it is stated.
      - id: utilities
        title:
          ru: Измеренное перемещение коммуникации в пределах допустимого, иначе работы остановлены и приняты меры
          en: The utility's measured movement is within its limit, or else the works were stopped and remedied
        for: p in pipelines
        when: p.existing and (given(p.measured_movement) or monitoring.stage != 'planned' and p.monitored)
        require: p.measured_movement <= p.movement_limit or given(p.response) and response_is_complete(p.response)
        action:
          ru: >-
            остановить работы и принять меры: усиление, корректировку проекта или изменение технологии
          en: stop the works, and strengthen, revise the design or change the method of working
        note:
          ru: Коммуникации отнесены к сооружениям окружающей застройки, как в 10.21.
          en: Utilities count as neighbouring structures, as they do in 10.21.
