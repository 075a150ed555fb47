# Appendix 2: the checks of a strip over a sinkhole, by the printed method and by the exact solution of its scheme.
formulas:
  spans_sinkhole:
    title: {ru: Лента рассчитывается на провал по приложению 2, en: The strip is checked for a sinkhole by appendix 2}
    parameters:
      f: {item: foundations}
    value: >-
      f.type == 'strip'
      and (given(f.beam) or protected_industrial() and karst_design.analysis.method == 'analytical')
      and karst_design.sinkhole_diameter > 0 m
    note:
      ru: >-
        Метод обязателен для ленты, описанной как балка, и для аналитически рассчитанной ленты промышленного здания с
        конструктивной защитой.
      en: >-
        The method binds a strip that is described as a beam, and an analytically designed strip of an industrial
        building with structural protection.

  exact_solution_decides:
    title: {ru: Лента рассчитана численно, en: The strip is analysed numerically}
    value: given(karst_design.analysis.method) and karst_design.analysis.method == 'numerical'
    note:
      ru: >-
        Приближённый метод лишь предложен. Лента, рассчитанная численно, не бракуется по нему одному, если проходит по
        точному решению той же схемы.
      en: >-
        The approximate method is only offered. A strip that is analysed numerically does not fail on it alone, if it
        passes by the exact solution of the same scheme.

  span:
    title: {ru: Пролёт ленты над провалом, en: Span of the strip over the sinkhole}
    symbol: {ru: l_пров, en: l_s}
    parameters:
      f: {item: foundations}
    let:
      l:
        title: {ru: расчётный диаметр провала, en: design diameter of the sinkhole}
        symbol: {ru: D_пр, en: D_d}
        value: karst_design.sinkhole_diameter
      columns:
        title: {ru: на ленту опираются колонны, en: columns stand on the strip}
        value: max(f.column_load, f.beam.service_column_load) > 0
    valid:
      - holds: f.construction == 'cast_in_place' and f.continuity == 'continuous'
        otherwise:
          ru: Метод пригоден только для монолитной неразрезной ленты без швов.
          en: The method holds only for a continuous cast-in-place strip with no joints.
      - holds: not columns or l <= 2 * f.beam.column_spacing
        otherwise:
          ru: Над провалом оказываются три колонны или больше, а метод учитывает одну.
          en: Three columns or more stand over the sinkhole, and the method takes one.
      - holds: f.length >= l + 2 * pi * winkler_length(f.beam.stiffness, f.beam.subgrade_modulus, f.width)
        otherwise:
          ru: Лента слишком коротка, чтобы считать её защемлённой в грунте по обе стороны провала.
          en: The strip is too short to count as held by the soil on both sides of the sinkhole.
      - holds: f.column_load >= f.beam.service_column_load and f.beam.line_load >= f.beam.service_line_load
        otherwise:
          ru: Расчётная нагрузка меньше нормативной. Проверьте исходные данные.
          en: A design load is below its characteristic value. Check the data.
    value: l
    unit: m
    note:
      ru: >-
        Границы применимости следуют из схемы, в источнике их нет. С каждой стороны провала нужно не менее π
        характеристических длин балки.
      en: >-
        The limits follow from the scheme; the source states none. Each side of the sinkhole needs at least π
        characteristic lengths of beam.

  design_reaction_length:
    title: {ru: Длина участка отпора при расчётных нагрузках, en: Reaction length under the design loads}
    symbol: a
    parameters:
      f: {item: foundations}
    value: >-
      strip_reaction_length(f.beam.stiffness, f.beam.subgrade_modulus, f.width, f.beam.line_load, f.column_load,
      span(f))
    unit: m

  service_reaction_length:
    title: {ru: Длина участка отпора при нормативных нагрузках, en: Reaction length under the characteristic loads}
    symbol: {ru: a^н, en: a^n}
    parameters:
      f: {item: foundations}
    value: >-
      strip_reaction_length(f.beam.stiffness, f.beam.subgrade_modulus, f.width,
      f.beam.service_line_load, f.beam.service_column_load, span(f))
    unit: m

  end_moment:
    title: {ru: Момент на конце изогнутого участка, en: Moment at the end of the bent length}
    symbol: M_A
    parameters:
      f: {item: foundations}
    value: >-
      strip_end_moment(f.beam.initial_end_moment, design_reaction_length(f), f.beam.line_load, f.column_load, span(f))
    unit: kN*m

  exact_end_moment:
    title: {ru: Момент при растянутом верхе по точному решению, en: Hogging moment by the exact solution}
    symbol: {ru: 'M_A,т', en: 'M_A,ex'}
    parameters:
      f: {item: foundations}
    value: >-
      f.beam.initial_end_moment + winkler_hogging_moment(f.beam.stiffness, f.beam.subgrade_modulus, f.width,
      f.beam.line_load, f.column_load, span(f))
    unit: kN*m

  midspan_moment:
    title: {ru: Момент в середине пролёта, en: Moment at mid-span}
    symbol: M_C
    parameters:
      f: {item: foundations}
    value: >-
      strip_midspan_moment(f.beam.initial_midspan_moment, design_reaction_length(f), f.beam.line_load, f.column_load,
      span(f))
    unit: kN*m

  exact_midspan_moment:
    title: {ru: Момент в середине пролёта по точному решению, en: Mid-span moment by the exact solution}
    symbol: {ru: 'M_C,т', en: 'M_C,ex'}
    parameters:
      f: {item: foundations}
    value: >-
      f.beam.initial_midspan_moment + winkler_midspan_moment(f.beam.stiffness, f.beam.subgrade_modulus, f.width,
      f.beam.line_load, f.column_load, span(f))
    unit: kN*m

  deflection:
    title: {ru: Прогиб от провала в середине пролёта, en: Deflection that the sinkhole adds at mid-span}
    symbol: y_C
    parameters:
      f: {item: foundations}
    value: >-
      strip_midspan_deflection(f.beam.stiffness, service_reaction_length(f),
      f.beam.service_line_load, f.beam.service_column_load, span(f))
    unit: mm

  exact_deflection:
    title: {ru: Прогиб в середине пролёта по точному решению, en: Mid-span deflection by the exact solution}
    symbol: {ru: 'y_C,т', en: 'y_C,ex'}
    parameters:
      f: {item: foundations}
    value: >-
      winkler_midspan_deflection(f.beam.stiffness, f.beam.subgrade_modulus, f.width,
      f.beam.service_line_load, f.beam.service_column_load, span(f))
    unit: mm

  exact_deflection_beyond:
    title: {ru: Прогиб за краем провала по точному решению, en: Deflection beyond the rim by the exact solution}
    symbol: {ru: 'y_s,т', en: 'y_s,ex'}
    parameters:
      f: {item: foundations}
      s: {unit: m, min: 0, title: {ru: расстояние от края провала наружу, en: distance outward from the rim}}
    value: >-
      winkler_bed_deflection(f.beam.stiffness, f.beam.subgrade_modulus, f.width,
      f.beam.service_line_load, f.beam.service_column_load, span(f), s)
    unit: mm

  tilt:
    title: {ru: Относительная разность осадок смежных колонн, en: Tilt between adjacent columns}
    symbol: Δs/L
    parameters:
      f: {item: foundations}
    let:
      q:
        title: {ru: нормативная погонная нагрузка, en: service line load}
        symbol: {ru: q^н, en: q^n}
        value: f.beam.service_line_load
      N:
        title: {ru: нормативная сила от колонны, en: service load of the column}
        symbol: {ru: N_k^н, en: N_k^n}
        value: f.beam.service_column_load
      l:
        title: {ru: пролёт ленты над провалом, en: span of the strip over the sinkhole}
        symbol: {ru: l_пров, en: l_s}
        value: span(f)
      a:
        title: {ru: длина участка отпора при нормативных нагрузках, en: reaction length under service loads}
        symbol: {ru: a^н, en: a^n}
        value: service_reaction_length(f)
      x:
        title:
          ru: расстояние от конца изогнутого участка до соседней колонны
          en: distance from the end of the bent length to the next column
        value: max(a + l / 2 - f.beam.column_spacing, 0 m)
      next_column:
        title: {ru: прогиб под соседней колонной, en: deflection under the next column}
        symbol: y_x
        value: strip_supported_deflection(f.beam.stiffness, a, q, N, l, x, strip_end_moment(0, a, q, N, l))
    value: (deflection(f) - next_column) / f.beam.column_spacing
    unit: mm/m

  exact_tilt:
    title: {ru: Относительная разность осадок колонн по точному решению, en: Tilt between columns by the exact solution}
    symbol: {ru: (Δs/L)_т, en: (Δs/L)_ex}
    parameters:
      f: {item: foundations}
    value: >-
      (exact_deflection(f) - exact_deflection_beyond(f, f.beam.column_spacing - span(f) / 2)) / f.beam.column_spacing
    unit: mm/m

volume: calculations
clauses:
  - clause: П2
    title: {ru: Расчёт ленточного фундамента над провалом, en: A strip foundation over a sinkhole}
    reference: приложение 2
    checks:
      - id: load
        title:
          ru: При провале от 20 м на ленту приходится не более 200 тс от колонны
          en: Over a sinkhole of 20 m or more a strip carries at most 200 tf from a column
        level: should
        for: f in foundations
        when: spans_sinkhole(f) and karst_design.sinkhole_diameter >= 20 m
        require: f.column_load <= 200 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: При меньших провалах источник допускает большие нагрузки, не называя их.
          en: For smaller sinkholes the source allows greater loads, and does not say how great.
      - id: end_moment
        title:
          ru: Лента выдерживает момент на конце изогнутого участка
          en: The strip carries the moment at the end of the bent length
        for: f in foundations
        when: spans_sinkhole(f)
        require: >-
          exact_end_moment(f) <= f.beam.hogging_capacity
          if exact_solution_decides() and exact_end_moment(f) < end_moment(f)
          else end_moment(f) <= f.beam.hogging_capacity
        action:
          ru: увеличить сечение или армирование ленты и повторить расчёт
          en: give the strip a larger section or more reinforcement, and repeat the calculation
        show:
          exact:
            symbol: {ru: 'M_A,т', en: 'M_A,ex'}
            title: {ru: По точному решению, en: By the exact solution}
            value: exact_end_moment(f)
          reaction_length:
            symbol: a
            title: {ru: Длина участка отпора, en: Reaction length}
            value: design_reaction_length(f)
          bent_length:
            title: {ru: Длина изогнутого участка, en: Bent length}
            symbol: L
            value: 'strip_bent_length(design_reaction_length(f), span(f))'
        note:
          ru: >-
            Прочность проверяется на расчётные нагрузки; пример источника берёт нормативные. Момент без провала
            прибавляется по модулю. Здесь метод идёт в запас относительно точного решения.
          en: >-
            Strength is checked under design loads; the source's example takes characteristic ones. The moment with
            no sinkhole is added whatever its sign. Here the method is on the safe side of the exact solution.
      - id: midspan_moment
        title: {ru: Лента выдерживает момент в середине пролёта, en: The strip carries the moment at mid-span}
        for: f in foundations
        when: spans_sinkhole(f)
        require: >-
          exact_midspan_moment(f) <= f.beam.sagging_capacity
          if exact_solution_decides() and exact_midspan_moment(f) < midspan_moment(f)
          else midspan_moment(f) <= f.beam.sagging_capacity
        action:
          ru: увеличить сечение или армирование ленты и повторить расчёт
          en: give the strip a larger section or more reinforcement, and repeat the calculation
        show:
          exact:
            symbol: {ru: 'M_C,т', en: 'M_C,ex'}
            title: {ru: По точному решению, en: By the exact solution}
            value: exact_midspan_moment(f)
        note:
          ru: >-
            Прочность проверяется на расчётные нагрузки; пример источника берёт нормативные. Момент без провала
            прибавляется по модулю.
          en: >-
            Strength is checked under design loads; the source's example takes characteristic ones. The moment with
            no sinkhole is added whatever its sign.
      - id: midspan_moment_exact
        title:
          ru: Лента выдерживает момент в середине пролёта и по точному решению
          en: The strip carries the mid-span moment by the exact solution too
        level: should
        for: f in foundations
        when: spans_sinkhole(f) and midspan_moment(f) <= f.beam.sagging_capacity
        require: exact_midspan_moment(f) <= f.beam.sagging_capacity
        action:
          ru: увеличить сечение или армирование ленты и повторить расчёт
          en: give the strip a larger section or more reinforcement, and repeat the calculation
        show:
          printed:
            symbol: M_C
            title: {ru: По методу приложения 2, en: By the method of appendix 2}
            value: midspan_moment(f)
        note:
          ru: >-
            Точного решения в источнике нет: это та же балка на винклеровом основании с одной колонной над серединой
            провала. Предупреждение значит, что лента проходит только по приближённому методу.
          en: >-
            The source has no exact solution: this is the same beam on a Winkler bed, with one column over the middle
            of the sinkhole. A warning means that only the approximate method passes the strip.
      - id: deflection
        title:
          ru: Прогиб ленты над провалом не превышает предельного
          en: The deflection over the sinkhole is within its limit
        for: f in foundations
        when: spans_sinkhole(f)
        require: >-
          exact_deflection(f) <= f.beam.deflection_limit
          if exact_solution_decides() and exact_deflection(f) < deflection(f)
          else deflection(f) <= f.beam.deflection_limit
        action: {ru: увеличить жёсткость ленты и повторить расчёт, en: 'stiffen the strip, and repeat the calculation'}
        show:
          exact:
            symbol: {ru: 'y_C,т', en: 'y_C,ex'}
            title: {ru: По точному решению, en: By the exact solution}
            value: exact_deflection(f)
          rim:
            title: {ru: Прогиб у края провала, en: Deflection at the rim}
            symbol: y_B
            value: >-
              strip_rim_deflection(f.beam.stiffness, service_reaction_length(f),
              f.beam.service_line_load, f.beam.service_column_load, span(f))
          exact_rim:
            title: {ru: Прогиб у края по точному решению, en: Deflection at the rim by the exact solution}
            symbol: {ru: 'y_B,т', en: 'y_B,ex'}
            value: exact_deflection_beyond(f, 0 m)
        note:
          ru: >-
            Метод занижает прогиб: в примере источника 3,36 см против точных 3,91 см в середине и 1,24 см против 1,59
            см у края. Предел задаёт проект.
          en: >-
            The method understates deflection: in the source's example 3.36 cm against an exact 3.91 cm at mid-span,
            and 1.24 cm against 1.59 cm at the rim. The project sets the limit.
      - id: deflection_exact
        title:
          ru: Прогиб не превышает предельного и по точному решению
          en: The deflection is within its limit by the exact solution too
        level: should
        for: f in foundations
        when: spans_sinkhole(f) and deflection(f) <= f.beam.deflection_limit
        require: exact_deflection(f) <= f.beam.deflection_limit
        action: {ru: увеличить жёсткость ленты и повторить расчёт, en: 'stiffen the strip, and repeat the calculation'}
        show:
          printed:
            symbol: y_C
            title: {ru: По методу приложения 2, en: By the method of appendix 2}
            value: deflection(f)
        note:
          ru: >-
            Точного решения в источнике нет: это та же балка на винклеровом основании с одной колонной над серединой
            провала. Предупреждение значит, что лента проходит только по приближённому методу.
          en: >-
            The source has no exact solution: this is the same beam on a Winkler bed, with one column over the middle
            of the sinkhole. A warning means that only the approximate method passes the strip.
      - id: tilt
        title:
          ru: Разность осадок смежных колонн не превышает предельной
          en: The tilt between adjacent columns is within its limit
        for: f in foundations
        when: spans_sinkhole(f) and f.column_load > 0
        require: >-
          exact_tilt(f) <= f.beam.tilt_limit
          if exact_solution_decides() and exact_tilt(f) < tilt(f)
          else tilt(f) <= f.beam.tilt_limit
        action: {ru: увеличить жёсткость ленты и повторить расчёт, en: 'stiffen the strip, and repeat the calculation'}
        show:
          exact:
            symbol: {ru: (Δs/L)_т, en: (Δs/L)_ex}
            title: {ru: По точному решению, en: By the exact solution}
            value: exact_tilt(f)
        note:
          ru: >-
            Осадки обеих колонн взяты только от провала. Пример источника прибавляет к одной из них действие момента
            без провала и получает 1,97 мм/м вместо 2,22 мм/м. Предел задаёт проект.
          en: >-
            Both columns take only the settlement that the sinkhole adds. The source's example adds the moment with
            no sinkhole to one of them, and gets 1.97 mm/m for 2.22 mm/m. The project sets the limit.
      - id: tilt_exact
        title:
          ru: Разность осадок колонн не превышает предельной и по точному решению
          en: The tilt is within its limit by the exact solution too
        level: should
        for: f in foundations
        when: spans_sinkhole(f) and f.column_load > 0 and tilt(f) <= f.beam.tilt_limit
        require: exact_tilt(f) <= f.beam.tilt_limit
        action: {ru: увеличить жёсткость ленты и повторить расчёт, en: 'stiffen the strip, and repeat the calculation'}
        show:
          printed: {symbol: Δs/L, title: {ru: По методу приложения 2, en: By the method of appendix 2}, value: tilt(f)}
        note:
          ru: >-
            Точного решения в источнике нет: это та же балка на винклеровом основании с одной колонной над серединой
            провала. Предупреждение значит, что лента проходит только по приближённому методу.
          en: >-
            The source has no exact solution: this is the same beam on a Winkler bed, with one column over the middle
            of the sinkhole. A warning means that only the approximate method passes the strip.
      - id: other_cases
        title:
          ru: Лента проверена на другие положения провала и на давление у его края
          en: The strip is checked for other places of the sinkhole, and for the pressure at its rim
        when: any(spans_sinkhole(f) for f in foundations)
        manual:
          ru: >-
            Проверена ли лента со всеми колоннами при провале между колоннами и под торцом, где она работает как
            консоль? Проверены ли поперечная сила и давление на грунт у края провала?
          en: >-
            Is the strip checked with all its columns for a sinkhole between columns, and under its end where it is a
            cantilever? Are the shear and the soil pressure at the rim checked?
        note:
          ru: >-
            Оба решения учитывают одну колонну над серединой провала вдали от торцов, и это не худший случай. В
            примере источника расчёт всей ленты конечными разностями даёт разность осадок 2,7 мм/м при том же
            положении провала и 3,1 мм/м при его сдвиге на 3 м, против 2,4 мм/м по точному решению схемы.
          en: >-
            Both solutions take one column over the middle of a sinkhole far from the ends, and that is not the worst
            case. In the source's example, finite differences for the whole strip give a tilt of 2.7 mm/m with the
            sinkhole in the same place and 3.1 mm/m with it 3 m aside, against 2.4 mm/m by the exact solution of the
            scheme.
