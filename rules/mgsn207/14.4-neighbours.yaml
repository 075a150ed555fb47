volume: neighbours
clauses:
  - clause: 14.4
    title: {ru: Дополнительные деформации существующих зданий, en: Added deformation of existing buildings}
    checks:
      - id: settlement
        title: {ru: Дополнительная осадка не выше предельной по таблице 14.1, en: Added settlement is within table 14.1}
        for: n in neighbours
        let:
          limit:
            title: {ru: предельная дополнительная осадка по таблице 14.1, en: limit of added settlement in table 14.1}
            symbol: s_u
            value: added_settlement_limit(neighbour_table_part(n), n.condition)
        when: neighbour_deformation_is_limited(n)
        require: neighbour_whole_settlement(n) <= limit and neighbour_parts_within(n, limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Берётся наибольшая из осадок марок и осадки, указанной проектировщиком. Достаточно одного из этих
            источников.
          en: The greatest of the marks' settlements and the designer's value is taken. Either source is enough.
      - id: differential_settlement
        title:
          ru: Относительная разность осадок не выше предельной по таблице 14.1
          en: Relative differential settlement is within table 14.1
        for: n in neighbours
        let:
          limit:
            title:
              ru: предельная относительная разность осадок по таблице 14.1
              en: limit of relative differential settlement in table 14.1
            symbol: (Δs/L)_u
            value: added_differential_limit(neighbour_table_part(n), n.condition)
        when: neighbour_deformation_is_limited(n)
        require: >-
          neighbour_added_differential(n) <= limit and (not given(n.measured_differential_settlement) or
          n.measured_differential_settlement <= limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Считается по каждой паре соседних марок, без вычета общего крена. Если есть и значение проектировщика,
            берётся большее; достаточно одного источника. Измеренное значение сравнивается с тем же пределом.
          en: >-
            Computed for each pair of adjacent marks, with no deduction for overall tilt. If the designer gives a value
            too, the greater is taken; either source is enough. A measured value meets the same limit.
      - id: tilt
        title: {ru: Дополнительный крен не выше предельного по таблице 14.1, en: Added tilt is within table 14.1}
        for: n in neighbours
        let:
          limit:
            title: {ru: предельный дополнительный крен по таблице 14.1, en: limit of added tilt in table 14.1}
            symbol: i_u
            value: added_tilt_limit(neighbour_table_part(n), n.condition)
        when: neighbour_deformation_is_limited(n)
        require: neighbour_added_tilt(n) <= limit and (not given(n.measured_tilt) or n.measured_tilt <= limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Один ряд марок не показывает крена поперёк ряда, поэтому крен здания указывает проект. Если крен по крайним
            маркам или измеренный крен больше, берётся он.
          en: >-
            One row of marks cannot show tilt across the row, so the project must give the building's tilt. If the end
            marks or a measurement show more, that is taken.
      - id: curvature
        title:
          ru: Кривизна подошвы не выше предельной по таблице 14.1
          en: The curvature of the foundations is within table 14.1
        for: n in neighbours
        when: neighbour_deformation_is_limited(n)
        let:
          curvature:
            title: {ru: дополнительная кривизна подошвы, en: added curvature of the base}
            symbol: ρ_max
            value: neighbour_added_curvature(n)
          limit:
            title: {ru: предельная дополнительная кривизна подошвы, en: limit of added curvature of the base}
            symbol: ρ_u
            value: neighbour_curvature_limit(n)
        valid:
          - holds: >-
              not neighbour_has_row(n) or given(n.added_curvature) or marks_suit_curvature(n)
              or any(r > limit for r in curvatures_along_marks(n))
            otherwise:
              ru: >-
                Формула (14.1) требует шага марок 5–10 м, и по этому ряду кривизна найдена не везде. Добавьте марки или
                укажите кривизну.
              en: >-
                Formula (14.1) needs marks 5 to 10 m apart, and this row does not give the curvature everywhere. Add
                marks or give the curvature.
        require: curvature <= limit
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Сравнивается модуль кривизны, наибольший по маркам и по данным проектировщика; достаточно одного источника.
            Для исторических зданий категории II табличный предел (0,0002 1/м) мягче, чем для обычных (0,0001 1/м), что
            похоже на опечатку: между ними решает эксперт. Пределы даны для влияния отрывки котлована.
          en: >-
            The magnitude is compared, the greatest from the marks and the designer's value; either source is enough.
            For historic buildings in condition II the printed limit (0.0002 1/m) is laxer than for ordinary ones
            (0.0001 1/m), which looks like a misprint: between them the reviewer decides. The limits are for the effect
            of digging the pit.
      - id: declared_settlement
        title: {ru: Указанная осадка не меньше осадок марок, en: The stated settlement is no less than the marks show}
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_settlement >= max(k.settlement for k in n.marks)
        action:
          ru: привести указанное значение в соответствие с осадками марок
          en: bring the stated value into line with the settlements of the marks
      - id: declared_differential_settlement
        title:
          ru: Указанная разность осадок не меньше вычисленной по маркам
          en: The stated differential settlement is no less than the marks give
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_differential_settlement) and neighbour_deformation_is_limited(n)
        require: n.added_differential_settlement >= differential_along_marks(n)
        action:
          ru: привести указанное значение в соответствие с осадками марок
          en: bring the stated value into line with the settlements of the marks
      - id: declared_tilt
        title:
          ru: Указанный крен не меньше вычисленного по крайним маркам
          en: The stated tilt is no less than the end marks give
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and given(n.added_tilt) and neighbour_deformation_is_limited(n)
        require: n.added_tilt >= tilt_along_marks(n)
        action:
          ru: привести указанное значение в соответствие с осадками марок
          en: bring the stated value into line with the settlements of the marks
      - id: heave
        title: {ru: Подъём здания допустим, en: The building's heave is acceptable}
        for: n in neighbours
        when: given(n.marks) and neighbour_deformation_is_limited(n) and any(k.settlement < 0 for k in n.marks)
        manual:
          ru: >-
            Часть марок поднимается, а таблица 14.1 ограничивает подъём только через разность осадок, крен и кривизну.
            Допустима ли его величина для этого здания?
          en: >-
            Some marks rise, and table 14.1 limits heave only through differential settlement, tilt and curvature. Is
            its size acceptable for this building?
      - id: basis
        title:
          ru: Категории состояния и деформации зданий обоснованы
          en: The buildings' condition and deformations are substantiated
        when: any(neighbour_deformation_is_limited(n) for n in neighbours)
        manual:
          ru: >-
            Назначены ли категории состояния по обследованию согласно Рекомендациям 1998 года, и относятся ли деформации
            и ряды марок к наиболее деформируемым стенам?
          en: >-
            Do the condition categories come from an inspection under the Recommendations of 1998, and are the
            deformations and rows of marks those of the walls that deform most?

  - clause: 14.5
    title: {ru: Определение кривизны подошвы, en: Finding the curvature of the foundations}
    checks:
      - id: spacing
        title:
          ru: Марки для расчёта кривизны стоят с шагом 5–10 м
          en: The marks that give the curvature are 5 to 10 m apart
        level: should
        for: n in neighbours
        when: neighbour_has_row(n) and not given(n.added_curvature) and neighbour_deformation_is_limited(n)
        valid:
          - holds: count(n.marks) >= 3
            otherwise: {ru: Для формулы (14.1) нужны три марки., en: Formula (14.1) needs three marks.}
        require: 5 m <= step_of_marks(n) <= 10 m
        action: {ru: расставить марки с шагом от 5 до 10 м, en: set the marks 5 to 10 m apart}
        note:
          ru: >-
            Шаг понимается как область применения формулы (14.1). При другом шаге кривизна по п. 14.4 остаётся на
            рассмотрение.
          en: >-
            The spacing is read as the range of formula (14.1). With another spacing, the curvature under 14.4 is left
            to the reviewer.
      - id: declared_curvature
        title:
          ru: Указанная кривизна не меньше вычисленной по формуле (14.1)
          en: The stated curvature is no less than formula (14.1) gives
        level: should
        for: n in neighbours
        when: >-
          neighbour_has_row(n) and given(n.added_curvature) and neighbour_deformation_is_limited(n) and
          count(curvatures_along_marks(n)) > 0
        require: stated_curvature(n) >= max(curvatures_along_marks(n))
        action:
          ru: привести указанное значение в соответствие с осадками марок
          en: bring the stated value into line with the settlements of the marks
      - id: method
        title:
          ru: Указанная кривизна получена предусмотренным способом
          en: The stated curvature is found in a permitted way
        when: >-
          any(given(n.added_curvature) and neighbour_deformation_is_limited(n) and not (neighbour_has_row(n) and
          marks_suit_curvature(n)) for n in neighbours)
        manual:
          ru: >-
            Получена ли кривизна, которую нельзя проверить по маркам, измерителем кривизны или по формуле (14.1) с шагом
            5–10 м?
          en: >-
            Where marks cannot confirm the stated curvature, does it come from a curvature gauge or from formula (14.1)
            with a step of 5 to 10 m?
