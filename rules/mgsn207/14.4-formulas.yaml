tables:
  added_settlement_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельная дополнительная осадка, en: Limit of added settlement}
    symbol: s_u
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices:
          {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey},
           historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {unit: cm}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 4.0, 3.0, 1.0, 0.4, 0]
      - [historic, null, 1.0, 0.4, 0.2, 0]

  added_differential_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title:
      ru: Предельная дополнительная относительная разность осадок
      en: Limit of added relative differential settlement
    symbol: (Δs/L)_u
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices:
          {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey},
           historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {type: number}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.002, 0.001, 0.0007, 0.0004, 0]
      - [historic, null, 0.0006, 0.0004, 0.0001, 0]

  added_tilt_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельный дополнительный крен, en: Limit of added tilt}
    symbol: i_u
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices:
          {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey},
           historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {type: number}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.002, 0.001, 0.0007, 0.0004, 0]
      - [historic, null, 0.0006, 0.0004, 0.0001, 0]

  added_curvature_limit:
    source: {ru: таблица 14.1, en: table 14.1}
    title: {ru: Предельная дополнительная кривизна подошвы, en: Limit of added curvature}
    symbol: {ru: ρ_табл, en: ρ_tab}
    arguments:
      building:
        title: {ru: здание с неармированными несущими стенами, en: building with unreinforced bearing walls}
        choices:
          {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey},
           historic: {ru: историческое или памятник, en: historic or a monument}}
      condition: {like: 'neighbours[].condition'}
    result: {unit: 1/m}
    columns: [I, II, III, IV, IV*]
    rows:
      - [ordinary, 0.0004, 0.0001, 0.00008, 0.000005, 0]
      - [historic, null, 0.0002, 0.00004, 0.000002, 0]

formulas:
  footing_curvature:
    source: (14.1)
    title:
      ru: Кривизна подошвы по трём равноотстоящим маркам
      en: Curvature of a foundation from three evenly spaced marks
    symbol: ρ
    parameters:
      S0: {unit: mm, title: {ru: осадка первой марки, en: settlement of the first mark}}
      S1: {unit: mm, title: {ru: осадка средней марки, en: settlement of the middle mark}}
      S2: {unit: mm, title: {ru: осадка третьей марки, en: settlement of the third mark}}
      dx: {symbol: Δx, unit: m, min: 5, max: 10, title: {ru: шаг марок, en: spacing of the marks}}
    value: (S2 - 2 * S1 + S0) / dx^2
    unit: 1/m

  footing_curvature_uneven:
    source: (14.1)
    title:
      ru: Кривизна подошвы по трём маркам с разным шагом
      en: Curvature of a foundation from three unevenly spaced marks
    symbol: ρ
    parameters:
      S0: {unit: mm, title: {ru: осадка первой марки, en: settlement of the first mark}}
      S1: {unit: mm, title: {ru: осадка средней марки, en: settlement of the middle mark}}
      S2: {unit: mm, title: {ru: осадка третьей марки, en: settlement of the third mark}}
      dx1:
        symbol: Δx_1
        unit: m
        min: 5
        max: 10
        title: {ru: расстояние от первой марки до средней, en: distance from the first mark to the middle one}
      dx2:
        symbol: Δx_2
        unit: m
        min: 5
        max: 10
        title: {ru: расстояние от средней марки до третьей, en: distance from the middle mark to the third}
    value: 2 * ((S2 - S1) / dx2 - (S1 - S0) / dx1) / (dx1 + dx2)
    unit: 1/m
    note:
      ru: >-
        Формула (14.1) дана для равного шага. При разном берётся вторая производная параболы, проведённой через три
        марки; при равном шаге она совпадает с (14.1).
      en: >-
        Formula (14.1) is for even spacing. Otherwise we take the second derivative of the parabola through the three
        marks, which is (14.1) when the steps are equal.

  marks_a_step_before:
    title: {ru: Марки за 5–10 м до данной, en: Marks 5 to 10 m before this one}
    parameters: {n: {item: neighbours}, b: {item: 'neighbours[].marks'}}
    value: '[a for a in n.marks if 5 m <= b.position - a.position <= 10 m]'

  marks_a_step_after:
    title: {ru: Марки через 5–10 м после данной, en: Marks 5 to 10 m after this one}
    parameters: {n: {item: neighbours}, b: {item: 'neighbours[].marks'}}
    value: '[c for c in n.marks if 5 m <= c.position - b.position <= 10 m]'

  curvatures_along_marks:
    title:
      ru: Кривизна по модулю для всех троек марок с шагом 5–10 м
      en: Magnitude of the curvature at every three marks 5 to 10 m apart
    symbol: ρ_i
    parameters: {n: {item: neighbours}}
    value: >-
      [abs(footing_curvature_uneven(a.settlement, b.settlement, c.settlement, b.position - a.position, c.position -
      b.position)) for b in n.marks for a in marks_a_step_before(n, b) for c in marks_a_step_after(n, b)]

  # With no mark 5 m from both ends of the row, some step is too short, and the shortest is given.
  step_of_marks:
    title: {ru: Шаг марок для расчёта кривизны, en: Step of the marks that give the curvature}
    symbol: Δx
    parameters: {n: {item: neighbours}}
    let:
      xs:
        title: {ru: положения марок вдоль ряда, en: positions of the marks along the row}
        symbol: x_i
        value: '[k.position for k in n.marks]'
      inner:
        title:
          ru: положения марок, удалённых от концов ряда не менее чем на 5 м
          en: positions of the marks at least 5 m from the ends of the row
        symbol: {ru: 'x_вн,i', en: 'x_in,i'}
        value: '[x for x in xs if first(xs) + 5 m <= x <= last(xs) - 5 m]'
      steps:
        title:
          ru: расстояния от этих марок до ближайших, отстоящих не менее чем на 5 м
          en: distances from these marks to the nearest ones at least 5 m away
        symbol: Δx_i
        value: >-
          [min(x - a for a in xs if x - a >= 5 m) for x in inner] + [min(c - x for c in xs if c - x >= 5 m) for x in
          inner]
    value: max(steps) if count(inner) > 0 else min(xs[i] - xs[i - 1] for i in range(1, count(xs)))
    unit: m
    note:
      ru: >-
        У каждой марки, удалённой от концов ряда на 5 м и более, должны быть марки в 5–10 м с обеих сторон, не
        обязательно соседние.
      en: >-
        Every mark 5 m or more from the row's ends needs a mark 5 to 10 m away on each side, not necessarily the next
        one.

  marks_suit_curvature:
    title:
      ru: Шаг марок позволяет найти кривизну по всему ряду
      en: The marks' spacing gives the curvature all along the row
    parameters: {n: {item: neighbours}}
    value: count(n.marks) >= 3 and 5 m <= step_of_marks(n) <= 10 m

  neighbour_has_row:
    title: {ru: Для здания задан ряд марок, en: The building has a row of marks}
    parameters: {n: {item: neighbours}}
    value: given(n.marks) and count(n.marks) >= 2

  differential_along_marks:
    title:
      ru: Наибольшая относительная разность осадок соседних марок
      en: Greatest relative differential settlement of adjacent marks
    symbol: {ru: (Δs/L)_м, en: (Δs/L)_m}
    parameters: {n: {item: neighbours}}
    value: >-
      max(abs(n.marks[i].settlement - n.marks[i - 1].settlement) / (n.marks[i].position - n.marks[i - 1].position)
      for i in range(1, count(n.marks)))

  tilt_along_marks:
    title: {ru: Крен вдоль ряда по крайним маркам, en: Tilt along the row from its end marks}
    symbol: {ru: i_м, en: i_m}
    parameters: {n: {item: neighbours}}
    value: >-
      abs(last(n.marks).settlement - first(n.marks).settlement) / (last(n.marks).position - first(n.marks).position)

  neighbour_added_settlement:
    title: {ru: Наибольшая дополнительная осадка, en: Greatest added settlement}
    symbol: s_max
    parameters: {n: {item: neighbours}}
    let:
      at_marks:
        title: {ru: прогнозные осадки марок, en: forecast settlements of the marks}
        symbol: {ru: 's_м,i', en: 's_m,i'}
        value: '[k.settlement for k in n.marks]'
    value: >-
      n.added_settlement if not given(n.marks)
      else max(at_marks) if neighbour_has_row(n) and not given(n.added_settlement)
      else max(at_marks + [n.added_settlement])
    unit: mm

  neighbour_is_underpinned:
    title:
      ru: Защита здания затрагивает его фундаменты или основание
      en: The building's protection disturbs its foundations or their ground
    parameters: {n: {item: neighbours}}
    value: >-
      given(n.protection) and any(w in ['widening', 'deepening', 'new_foundations', 'injected_piles', 'jacked_piles',
      'jet_piles', 'other_piles'] for w in n.protection)

  neighbour_settlements_read:
    title:
      ru: Измеренные осадки здания
      en: The building's measured settlements
    symbol: {ru: 's_изм,i', en: 's_ms,i'}
    parameters: {n: {item: neighbours}}
    value: >-
      ([n.measured_settlement] if given(n.measured_settlement) else []) + ([r.settlement for k in monitoring.marks if
      given(k.neighbour) and k.neighbour == n and given(k.readings) and count(k.readings) > 0 for r in k.readings if
      given(r.settlement)] if given(monitoring.marks) and count(monitoring.marks) > 0 else [])

  neighbour_whole_settlement:
    title:
      ru: Дополнительная осадка с учётом защитных работ и измерений
      en: Added settlement, allowing for protective works and readings
    symbol: {ru: s_полн, en: s_tot}
    parameters: {n: {item: neighbours}}
    let:
      installation:
        title: {ru: технологическая осадка от защитных работ, en: settlement caused by the protective works}
        symbol: {ru: s_т, en: s_t}
        value: n.protection_settlement if given(n.protection_settlement) else 0 mm
    value: max([neighbour_added_settlement(n) + installation] + neighbour_settlements_read(n))
    unit: mm
    note:
      ru: >-
        К прогнозу прибавлена технологическая осадка от защитных работ; при усилении фундаментов её нужно указать. Если
        измеренная осадка больше, берётся она; её запрашивают, когда мониторинг начат, а результатов нет.
      en: >-
        The settlement from installing the protection is added to the forecast, and must be stated where the building is
        underpinned. A greater measured settlement governs, and is asked for if monitoring has begun with no results.

  # Kept apart from the sum, so that an absent part is asked for without hiding a forecast that is already too large.
  neighbour_parts_within:
    title:
      ru: Технологическая и измеренная осадки указаны там, где они должны быть, и не выше предела
      en: The settlement from underpinning and the measured one are stated where due, and within the limit
    parameters:
      n: {item: neighbours}
      limit: {symbol: s_u, unit: mm, title: {ru: предельная дополнительная осадка, en: limit of added settlement}}
    let:
      levelled:
        title: {ru: мониторинг начат и охватывает это здание, en: monitoring has begun and covers this building}
        value: given(monitoring.stage) and monitoring.stage != 'planned' and given(n.monitored) and n.monitored
    value: >-
      (not neighbour_is_underpinned(n) or n.protection_settlement <= limit)
      and (not levelled or levelling_is_reported() or n.measured_settlement <= limit)

  levelling_is_reported:
    title: {ru: В проекте есть результаты наблюдений за осадками, en: The project holds some settlement readings}
    value: >-
      (given(monitoring.marks) and count(monitoring.marks) > 0) or any(given(n.measured_settlement) for n in neighbours)

  neighbour_has_deformations:
    title:
      ru: Для здания приведены деформации — по прогнозу или по измерениям
      en: The project gives a forecast or measured deformation of the building
    parameters: {n: {item: neighbours}}
    value: >-
      given(n.marks) or given(n.added_settlement) or given(n.added_differential_settlement) or given(n.added_tilt) or
      given(n.added_curvature) or given(n.measured_differential_settlement) or given(n.measured_tilt) or
      count(neighbour_settlements_read(n)) > 0

  neighbour_added_differential:
    title: {ru: Дополнительная относительная разность осадок, en: Added relative differential settlement}
    symbol: (Δs/L)_max
    parameters: {n: {item: neighbours}}
    value: >-
      n.added_differential_settlement if not neighbour_has_row(n)
      else max(n.added_differential_settlement, differential_along_marks(n)) if given(n.added_differential_settlement)
      else differential_along_marks(n)

  neighbour_added_tilt:
    title: {ru: Дополнительный крен, en: Added tilt}
    symbol: i_max
    parameters: {n: {item: neighbours}}
    value: max(n.added_tilt, tilt_along_marks(n)) if neighbour_has_row(n) else n.added_tilt

  neighbour_added_curvature:
    title: {ru: Дополнительная кривизна подошвы, en: Added curvature of the foundations}
    symbol: ρ_max
    parameters: {n: {item: neighbours}}
    value: >-
      abs(n.added_curvature) if not neighbour_has_row(n)
      else max(curvatures_along_marks(n) + [abs(n.added_curvature)]) if given(n.added_curvature)
      else max(curvatures_along_marks(n))
    unit: 1/m

  neighbour_deformation_is_limited:
    title:
      ru: Здание у котлована в плотной застройке исторического района
      en: The building is by a pit in a dense historic district
    parameters: {n: {item: neighbours}}
    let:
      beyond:
        title: {ru: здание стоит за пределами зоны влияния, en: the building stands outside the zone of influence}
        value: given(site.influence_radius) and n.distance > site.influence_radius
    value: >-
      site.dense_development and site.historic_district and built_in_pit() and (neighbour_has_deformations(n) or not
      beyond)
    note:
      ru: Не проверяется только здание за пределами зоны влияния, для которого проект не приводит деформаций.
      en: A building is left out only if it is beyond the zone of influence and the project gives no deformation for it.

  neighbour_table_part:
    title: {ru: Часть таблицы 14.1 для здания, en: The part of table 14.1 for the building}
    parameters: {n: {item: neighbours}}
    let:
      historic:
        title: {ru: здание является памятником или старше 100 лет, en: the building is a monument or over 100 years old}
        value: n.monument or n.age > 100 year
    valid:
      - holds: n.frame == 'unreinforced_masonry' and (historic or n.storeys > 1)
        otherwise:
          ru: >-
            Таблица 14.1 охватывает только здания с неармированными несущими стенами, причём одноэтажные — лишь
            исторические. Предел нужно обосновать отдельно.
          en: >-
            Table 14.1 covers only unreinforced bearing walls, and single-storey buildings only if historic. The limit
            needs its own justification.
      - holds: not (historic and n.condition == 'I')
        otherwise:
          ru: >-
            Для исторических зданий и памятников категории состояния I в таблице 14.1 стоят прочерки. Проверьте
            категорию и обоснование предела.
          en: >-
            Table 14.1 has dashes for historic buildings and monuments in condition I. Review the category and the
            grounds for the limit.
    value: "'historic' if historic else 'ordinary'"
    result:
      choices:
        {ordinary: {ru: многоэтажное бескаркасное, en: multi-storey},
         historic: {ru: историческое или памятник, en: historic or a monument}}
    note:
      ru: >-
        Вторая часть таблицы относится к памятникам и зданиям старше 100 лет. Многоэтажным считается здание от двух
        этажей.
      en: >-
        The table's second part is for monuments and buildings over 100 years old. Two storeys or more count as
        multi-storey.

  neighbour_curvature_limit:
    title: {ru: Предельная дополнительная кривизна подошвы, en: Limit of added curvature}
    symbol: ρ_u
    parameters: {n: {item: neighbours}}
    let:
      printed:
        title: {ru: предельная кривизна по таблице 14.1, en: limit of curvature in table 14.1}
        symbol: {ru: ρ_табл, en: ρ_tab}
        value: added_curvature_limit(neighbour_table_part(n), n.condition)
    readings:
      printed: {title: {ru: как в таблице, en: as printed}, value: printed}
      capped:
        title: {ru: не выше предела для обычного здания, en: no laxer than for an ordinary building}
        value: min(printed, added_curvature_limit('ordinary', n.condition))
    unit: 1/m

  stated_curvature:
    title:
      ru: Указанная кривизна по модулю
      en: Magnitude of the stated curvature
    symbol: {ru: ρ_пр, en: ρ_d}
    parameters: {n: {item: neighbours}}
    value: abs(n.added_curvature)
    unit: 1/m
