# Foundations of any type: what they carry, what they stand on, and what they are called.
tables:
  utmost_base_pressure:
    source:
      ru: наша граница правдоподобия
      en: our own plausibility bound
    title:
      ru: Давление, выше которого на таком грунте не строят
      en: Pressure above which nothing is built on such soil
    symbol: {ru: p_гр, en: p_lim}
    arguments:
      grade:
        symbol: {ru: №_гр, en: №_s}
        type: integer
        title: {ru: разряд грунта как основания, en: grade of the soil as a base}
    result: {unit: kPa}
    rows:
      - [0, 300]
      - [1, 600]
      - [2, 1200]

formulas:
  load_on_all_foundations:
    title:
      ru: Суммарная нагрузка на фундаменты
      en: Load on all the foundations
    symbol: {ru: N_общ, en: N_tot}
    value: sum(footing_load(f) for f in foundations)

  footing_area:
    title:
      ru: Площадь подошвы
      en: Area of the base
    symbol: A
    parameters: &footing
      f: {item: foundations}
    value: pi * f.width^2 / 4 if given(f.shape) and f.shape == 'round' else f.width * f.length
    unit: m2

  footing_load:
    title:
      ru: Нагрузка на фундамент
      en: Load on the foundation
    symbol: {ru: N_ф, en: N_f}
    parameters: *footing
    value: f.load if given(f.load) else f.pressure * footing_area(f)
    unit: kN

  footing_pressure:
    title:
      ru: Среднее давление под подошвой
      en: Mean pressure under the base
    symbol: {ru: p_ф, en: p_f}
    parameters: *footing
    value: f.pressure if given(f.pressure) else f.load / footing_area(f)
    unit: kPa

  bearing_grade:
    title:
      ru: Разряд грунта как основания (0 — органический, 1 — слабый, 2 — обычный, 3 — скальный)
      en: Grade of the soil as a base (0 organic, 1 weak, 2 ordinary, 3 rock)
    symbol: {ru: №_гр, en: №_s}
    parameters:
      s: {item: soils}
    let:
      group:
        title: {ru: группа грунта, en: group of the soil}
        value: mgsn207.base_soil_group(s.type)
    value: >-
      3 if group == 'rock' else 0 if group == 'organic' else 1 if s.type == 'fill' or given(s.density) and s.density ==
      'loose' or given(s.consistency) and s.consistency in ['soft', 'very_soft', 'liquid'] or group == 'clayey' and
      given(s.liquidity_index) and s.liquidity_index > 0.5 else 2

  much_weaker_soils:
    title:
      ru: Грунты, заметно более слабые, чем указанный
      en: Soils much weaker than the stated one
    parameters:
      stated: {item: soils}
    let:
      grade:
        title: {ru: разряд указанного грунта как основания, en: grade of the stated soil as a base}
        symbol: {ru: №_ук, en: №_st}
        value: bearing_grade(stated)
    value: >-
      [s for s in soils if given(s.type) and (s.modulus < stated.modulus / (1 if bearing_grade(s) < grade else 2) if
      grade < 3 and bearing_grade(s) > 0 and given(s.modulus) and given(stated.modulus) else bearing_grade(s) < grade)]

  logged_soils_between:
    title:
      ru: Грунты в скважине на этой глубине
      en: The borehole's soils at that depth
    parameters:
      b: {item: boreholes}
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха интервала, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа интервала, en: depth of the bottom of the interval}
    let:
      upper:
        title:
          ru: глубина верха интервала от устья скважины
          en: depth of the top of the interval below the borehole's mouth
        symbol: {ru: z′_в, en: z′_t}
        value: sp499.depth_in_borehole(b, top)
      lower:
        title:
          ru: глубина низа интервала от устья скважины
          en: depth of the bottom of the interval below the borehole's mouth
        symbol: {ru: z′_н, en: z′_b}
        value: sp499.depth_in_borehole(b, bottom)
    value: >-
      [l.soil for l in b.layers if l.bottom > upper and l.top < lower and given(l.soil)]

  boreholes_logged_below:
    title:
      ru: Скважины, описанные глубже заданного уровня
      en: Boreholes logged below a level
    parameters:
      z: {unit: m, title: {ru: заданная глубина, en: given depth}}
    value: >-
      [b for b in boreholes if given(b.layers) and count(b.layers) > 0 and 0 m <= sp499.depth_in_borehole(b, z) <
      last(b.layers).bottom]

  soils_improved_under:
    title:
      ru: Грунты, улучшаемые или заменяемые под фундаментом
      en: Soils improved or replaced under the foundation
    parameters: *footing
    value: >-
      [g.soil for g in improvements if given(g.soil) and (not given(g.foundations) or f in g.foundations)] if
      given(improvements) else []

  stated_base_soils:
    title:
      ru: Грунты, указанные под фундаментами
      en: Soils stated under the foundations
    value: distinct([f.soil for f in foundations if given(f.soil) and given(f.type) and f.type != 'piles'])

  slab_foundations:
    title:
      ru: Плиты и ростверки размером с само здание
      en: Rafts and caps as large as the building itself
    value: >-
      [f for f in foundations if given(f.type) and (given(f.pressure) or given(f.load) and given(f.width)) and (f.type
      in ['raft', 'piled_raft'] and count(foundations) == 1 or given(f.width) and given(f.length) and
      given(structure.width) and given(structure.length) and footing_area(f) >= structure.width * structure.length / 2)]

  tower_pressure:
    title:
      ru: Наибольшее давление под плитами и ростверками отдельных частей здания
      en: Greatest pressure under the rafts and caps of parts of the building
    symbol: p_max
    value: >-
      max([0 kPa] + [footing_pressure(f) for f in foundations if given(f.type) and f.type in ['raft', 'piled_raft',
      'piles'] and (given(f.pressure) or given(f.load)) and given(f.width) and given(f.length) and
      given(structure.width) and given(structure.length) and footing_area(f) >= structure.width * structure.length /
      10])
    unit: kPa

  building_over_base:
    title:
      ru: Отношение площади здания к площади подошвы
      en: The building's area over that of the base
    symbol: k_A
    parameters: *footing
    value: >-
      structure.width * structure.length / footing_area(f) if given(structure.width) and given(structure.length) and
      known(footing_area(f)) else 1

  boreholes_with_soils:
    title:
      ru: Число скважин с намного более слабым грунтом
      en: Number of boreholes with a much weaker soil
    symbol: {ru: n_сл, en: n_w}
    parameters:
      weak: {item: soils, list: true}
      level: {symbol: z_0, unit: m, title: {ru: глубина уровня опирания, en: depth of the bearing level}}
      reach:
        symbol: h
        unit: m
        title: {ru: толщина рассматриваемой зоны ниже этого уровня, en: thickness of the zone considered below that level}
    value: >-
      0 if count(weak) == 0 else count(b for b in boreholes_logged_below(level) if any(s in weak for s in
      logged_soils_between(b, level + 0.1 m, level + reach)))

  deepest_footing_on:
    title:
      ru: Глубина самого глубокого столба или ленты на этом грунте
      en: Depth of the deepest pad or strip on this soil
    symbol: d_max
    parameters:
      s: {item: soils}
    value: >-
      max(f.depth for f in foundations if given(f.depth) and given(f.soil) and given(f.type) and f.soil == s and f.type
      in ['isolated', 'strip'])
    unit: m

  footings_step_down:
    title:
      ru: Столбы или ленты заглублены вслед за кровлей несущего слоя
      en: The pads or strips step down with the top of the bearing layer
    parameters:
      s: {item: soils}
      weak: {item: soils, list: true}
      level: {symbol: z_0, unit: m, title: {ru: глубина уровня опирания, en: depth of the bearing level}}
    let:
      lowest:
        title:
          ru: глубина самого глубокого столба или ленты на этом грунте
          en: depth of the deepest pad or strip on this soil
        symbol: d_max
        value: deepest_footing_on(s)
      logs:
        title: {ru: 'скважины, описанные глубже уровня опирания', en: boreholes logged below the bearing level}
        value: boreholes_logged_below(level)
    value: >-
      lowest > level and boreholes_with_soils(weak, level, 1 m) < count(logs) and all(not any(k in weak for k in
      logged_soils_between(b, level + 0.1 m, level + 1 m)) or s not in logged_soils_between(b, 0 m, level + 0.1 m) and s
      in logged_soils_between(b, lowest, lowest + 0.5 m) and not any(k in weak for k in logged_soils_between(b, lowest +
      0.1 m, lowest + 1 m)) for b in logs)

  heaviest_strip_load:
    title:
      ru: Погонная нагрузка на самую нагруженную ленту
      en: Load per metre on the most loaded strip
    symbol: q_max
    value: max(f.pressure * f.width for f in foundations)
    unit: kN/m

  longest_footing_side:
    title:
      ru: Наибольший размер фундамента в плане
      en: Longest side of any foundation
    symbol: l_max
    value: max(max(f.width, f.length) for f in foundations)
    unit: m

  load_from_columns:
    title:
      ru: Нагрузка от всех перечисленных колонн или от самой тяжёлой
      en: Load from all the listed columns, or from the heaviest
    symbol: {ru: N_к, en: N_c}
    parameters:
      f: {item: foundations}
    value: >-
      max(f.column_load if given(f.column_load) else 0 kN, sum(c.load for c in f.columns) if given(f.columns) else 0 kN)
    unit: kN

  strip_load_with_columns:
    title:
      ru: Нормативная погонная нагрузка на ленту вместе с колоннами
      en: Characteristic load per metre of the strip, with its columns
    symbol: {ru: q_общ, en: q_tot}
    parameters: *footing
    value: >-
      f.beam.service_line_load + (f.beam.service_column_load / f.beam.column_spacing if f.beam.service_column_load > 0
      else 0 kN/m)
    unit: kN/m

clauses:
  - clause: '4.1'
    title:
      ru: Давление под подошвой
      en: Pressure under the base
    checks:
      - id: pressure
        title:
          ru: Среднее давление под подошвой отвечает нагрузке и площади фундамента
          en: The mean pressure under the base agrees with the foundation's load and area
        for: f in foundations
        let:
          mean:
            title: {ru: 'нагрузка, делённая на площадь подошвы', en: load over the area of the base}
            symbol: p_N
            value: f.load / footing_area(f)
          backfill:
            title:
              ru: допуск на вес фундамента и грунта на его уступах
              en: allowance for the weight of the footing and the soil on it
            symbol: p_G
            value: >-
              max(60 kPa, 20 kN/m3 * f.depth) if given(f.depth) and given(f.type) and f.type in ['isolated', 'strip']
              else 60 kPa
        when: given(f.load) and given(f.pressure)
        contests: [f.pressure, f.load]
        require: >-
          f.pressure >= mean / 1.3 and (f.pressure <= 1.2 * mean + backfill or given(f.shape) and f.shape == 'other')
        note:
          ru: >-
            Допуски наши. Нагрузка может быть расчётной, а давление нормативным, поэтому оно может быть меньше в 1,3
            раза. Больше оно может быть на 20 % и ещё на 60 кПа: это вес фундамента и грунта на его уступах (у столбов и
            лент глубже 3 м — 20 кПа на метр глубины). При сложной форме в плане сверху оно не ограничено.
          en: >-
            The allowances are ours. The load may be a design value and the pressure a characteristic one, so it may be
            1.3 times less. It may be 20 % more, and 60 kPa on top for the footing and the soil on it (20 kPa for each
            metre of depth, for pads and strips below 3 m). An irregular plan has no upper bound.

      - id: storeys
        title:
          ru: Давление под плитой отвечает числу этажей
          en: The pressure under a raft agrees with the number of storeys
        for: f in slab_foundations()
        let:
          p:
            title: {ru: среднее давление под подошвой, en: mean pressure under the base}
            symbol: {ru: p_ф, en: p_f}
            value: footing_pressure(f)
          share:
            title: {ru: отношение площади здания к площади подошвы, en: area of the building over that of the base}
            symbol: k_A
            value: building_over_base(f)
          floors:
            title:
              ru: число надземных и подземных этажей (подземных три, если не указано)
              en: number of storeys above and below ground (three below if not stated)
            symbol: {ru: n_общ, en: n_tot}
            value: structure.storeys + (structure.underground_storeys if given(structure.underground_storeys) else 3)
          podium:
            title:
              ru: фундаментов несколько, и давление под одним из них отвечает полной этажности
              en: there are several foundations, and the pressure under one fits the full height
            value: count(foundations) > 1 and tower_pressure() >= least_storeys() * 12 kPa
        contests: [f.pressure, f.load]
        require: >-
          p >= (0 kPa if least_storeys() < 4 or podium else least_storeys() * 6 kPa * min(share, 1) + (24 kN/m3 *
          f.thickness if given(f.thickness) else 0 kPa)) and (structure.use == 'industrial' or p <= (floors * 30 kPa +
          150 kPa) * max(share, 1))
        note:
          ru: >-
            Границы наши и намеренно широкие. Этаж дома от четырёх этажей весит не меньше 6 кПа, то есть одного
            перекрытия с полом. Этаж жилого или гражданского здания весит не больше 30 кПа, и ещё 150 кПа отведено на
            плиту и засыпку; если число подземных этажей не указано, их принято три. Плита может быть стилобатной и
            снизу не ограничена, если другая, площадью от десятой части здания, несёт по 12 кПа на этаж. Без числа
            этажей оно найдено по высоте за вычетом 8 м: по 4 м в жилом и по 6 м в гражданском здании. К нижней границе
            добавлен вес самой плиты, 24 кН/м³.
          en: >-
            The bounds are ours, and wide on purpose. From four storeys up, each weighs at least 6 kPa, which is its
            floor alone. One of a residential or civil building weighs at most 30 kPa, with 150 kPa more for the raft
            and backfill; three underground storeys are allowed for where their number is not given. A raft may be a
            podium's, and has no lower bound, if another of at least a tenth of the building carries 12 kPa a storey.
            With no number of storeys, it comes from the height less 8 m: 4 m each in a residential building and 6 m in
            a civil one. The weight of the slab itself, at 24 kN/m3, is added to the lower bound.

      - id: walls
        title:
          ru: Самая нагруженная лента несёт хотя бы вес своей стены
          en: The most loaded strip carries at least the weight of its wall
        when: least_storeys() >= 4 and all(f.type == 'strip' for f in foundations)
        contests: ['foundations[].pressure']
        require: heaviest_strip_load() >= least_storeys() * 10 kN/m
        note:
          ru: >-
            Граница наша: 10 кН/м на этаж, что меньше веса одной бетонной стены без перекрытий.
          en: >-
            The bound is ours: 10 kN/m a storey, which is less than a concrete wall weighs without the floors.

      - id: soil_limit
        title:
          ru: Давление под подошвой возможно для такого грунта
          en: The pressure under the base is possible on such soil
        for: f in foundations
        when: >-
          f.type in ['isolated', 'strip', 'raft'] and bearing_grade(f.soil) < 3 and f.soil not in
          soils_improved_under(f)
        contests: [f.pressure]
        require: footing_pressure(f) <= utmost_base_pressure(bearing_grade(f.soil))
        note:
          ru: >-
            Это наша граница правдоподобия, а не расчётное сопротивление: 300 кПа для торфа, ила и почвы, 600 кПа для
            насыпных, рыхлых и мягкопластичных или более слабых грунтов, 1200 кПа для прочих нескальных.
          en: >-
            This is our plausibility bound, and no design resistance: 300 kPa for peat, mud and topsoil, 600 kPa for
            fill and for loose, soft or weaker soil, and 1200 kPa for all else but rock.

      - id: rafts
        title:
          ru: Плиты вместе несут вес здания и соразмерны его плану
          en: The rafts together carry the weight of the building, and suit its plan
        when: >-
          least_storeys() >= 4 and count(foundations) > 0 and all(f.type in ['raft', 'piled_raft'] for f in foundations)
        contests: ['foundations[].pressure', 'foundations[].load', 'foundations[].width']
        require: >-
          load_on_all_foundations() >= least_storeys() * 3 kPa * structure.width * structure.length and
          (count(foundations) > 1 or all(building_over_base(f) <= (5 if given(f.shape) and f.shape == 'other' else 2.5)
          for f in foundations))
        note:
          ru: >-
            Граница наша: 3 кПа на этаж по габаритам здания, в несколько раз меньше обычного — на сложный план и разную
            этажность. Единственная плита занимает не меньше 40 % габаритов, а при сложной форме в плане — 20 %.
          en: >-
            The bound is ours: 3 kPa a storey over the outline, several times less than is usual, to allow for an
            irregular plan and lower wings. A sole raft covers at least 40 % of the outline, or 20 % if its plan is
            irregular.

      - id: resultant
        title:
          ru: Равнодействующая проходит внутри подошвы
          en: The resultant lies within the base
        for: f in foundations
        let:
          about_x:
            title:
              ru: опрокидывающий момент относительно оси x
              en: overturning moment about the x axis
            symbol: M_x,u
            value: footing_load(f) * f.width / 2
          about_y:
            title:
              ru: опрокидывающий момент относительно оси y
              en: overturning moment about the y axis
            symbol: M_y,u
            value: footing_load(f) * f.length / 2
        when: f.type in ['isolated', 'strip', 'raft']
        contests: [f.moment_x, f.moment_y]
        covered_by: [sp22]
        require: -about_x <= f.moment_x <= about_x and -about_y <= f.moment_y <= about_y
        note:
          ru: Иначе фундамент опрокидывается. Граница наша и не имеет запаса.
          en: Otherwise the foundation overturns. The bound is ours, and has no margin.

      - id: resistance
        title:
          ru: Грунты в скважинах выдерживают давление, для которого не указано сопротивление
          en: The soils in the boreholes bear a pressure for which no resistance is stated
        for: f in foundations
        let:
          allowance:
            title: {ru: допускаемое превышение над нашей оценкой, en: allowed factor over our estimate}
            symbol: k
            value: >-
              2 if given(structure.works) and structure.works == 'reconstruction' or given(f.resistance_method) and
              f.resistance_method != 'calculation' else 1.45
        when: >-
          f.width < 10 m and not given(f.resistance) and not given(f.existing.resistance) and is_compared(f) and
          on_natural_base(f)
        contests: [f.pressure, f.load]
        covered_by: [sp22]
        require: any(least_pressure(f) <= allowance * upper_resistance(f, b) for b in boreholes if logs_the_base(f, b))
        note:
          ru: >-
            R вычислено по формуле (5.7) СП 22.13330 для лучшей скважины. Допуски наши: 45 %, а при реконструкции и для
            R по таблицам или зондированию — вдвое. Широкие плиты сверяются по осадке.
          en: >-
            R comes from (5.7) of SP 22.13330 for the best borehole. The allowances are ours: 45 %, and twice in
            reconstruction and for R from tables or cone tests. Wide rafts are held to their settlement.

      - id: thrust
        title:
          ru: Горизонтальная нагрузка на фундамент многоэтажного здания соразмерна вертикальной
          en: The horizontal load on a foundation of a multi-storey building is in keeping with the vertical one
        for: f in foundations
        when: f.horizontal_load > 0 and least_storeys() >= 4
        contests: [f.horizontal_load]
        require: >-
          f.horizontal_load <= min(0.7 * footing_load(f), 0.5 * footing_load(f) + 10 kN/m3 * f.depth^2 * max(f.width,
          f.length) if f.type == 'raft' and given(f.depth) and given(f.width) and given(f.length) else footing_load(f))
        note:
          ru: >-
            Граница наша: большей силы не удержит трение по подошве. Если сдвиг воспринимают распорки или отпор грунта,
            примите противоречие. На плиту ветер и сейсмика дают не больше половины веса; к ней добавлено одностороннее
            давление грунта с коэффициентом 1.
          en: >-
            The bound is ours: friction on a base holds no more. If ties or passive pressure take the thrust, accept the
            contradiction. On a raft, wind and earthquake give at most half of the weight, to which we add earth
            pressure from one side with a coefficient of 1.

  - clause: '4.2'
    title:
      ru: Грунт под подошвой
      en: Soil under the base
    checks:
      - id: soil
        title:
          ru: Грунт, указанный под подошвой, вскрыт на её глубине хотя бы одной скважиной
          en: At least one borehole meets the stated soil at the depth of the base
        for: f in foundations
        let:
          logs:
            title: {ru: 'скважины, описанные глубже подошвы', en: boreholes logged below the base}
            value: boreholes_logged_below(f.depth)
        when: f.type != 'piles' and given(f.soil) and count(logs) > 0 and count(soils_improved_under(f)) == 0
        contests: [f.soil]
        require: any(f.soil in logged_soils_between(b, f.depth - 0.5 m, f.depth + 0.5 m) for b in logs)
        note:
          ru: Наш допуск на положение границ слоёв — 0,5 м. Улучшенное основание не сверяется.
          en: We allow 0.5 m on the boundaries of layers. Improved ground is left out.

      - id: weak_soil
        title:
          ru: Ни в одной скважине под подошвой нет грунта намного слабее указанного
          en: No borehole has a much weaker soil under the base than the stated one
        for: f in foundations
        let:
          weak:
            title:
              ru: намного более слабые грунты, не указанные как основание и не улучшаемые
              en: much weaker soils that are neither named as a base nor improved
            value: >-
              [s for s in much_weaker_soils(f.soil) if s not in stated_base_soils() and s not in
              soils_improved_under(f)]
          weak_boreholes:
            title: {ru: 'скважины, вскрывшие намного более слабый грунт', en: boreholes that meet a much weaker soil}
            value: >-
              [b for b in boreholes_logged_below(f.depth) if any(s in weak for s in logged_soils_between(b, f.depth +
              0.1 m, f.depth + 1 m))]
        when: f.type != 'piles' and given(f.soil) and given(boreholes)
        contests: [f.soil]
        require: >-
          true if count(weak) > 0 and f.type in ['isolated', 'strip'] and footings_step_down(f.soil, weak, f.depth) else
          boreholes_with_soils(weak, f.depth, 1 m) == 0
        show:
          where:
            title:
              ru: Скважины со слабым грунтом
              en: Boreholes with the weak soil
            when: count(weak) > 0 and count(weak_boreholes) > 0
            value: weak_boreholes
        note:
          ru: >-
            Условия наши. Просмотрен грунт от 0,1 до 1 м под подошвой. Намного слабее грунт низшего разряда (скальный,
            обычный, слабый, органический) или с модулем меньше половины; слабый грунт с модулем не меньше, чем у
            указанного нескального, не в счёт. Не учтены грунты, которые улучшают или указывают под другим фундаментом,
            и скважины, где несущий слой лежит глубже и до него доходит другой столб или лента.
          en: >-
            The terms are ours. The soil from 0.1 to 1 m under the base is read. Much weaker means a lower grade (rock,
            ordinary, weak, organic) or under half the modulus; a weak soil as stiff as the stated one does not count,
            unless that is rock. Soils that are improved, or stated under another foundation, are left out, and so are
            boreholes where the bearing layer lies deeper and another pad or strip goes down to it.

      - id: weaker_below
        title:
          ru: Если указано, что слабого подстилающего слоя нет, его нет и в скважинах
          en: Where no weaker layer is said to lie below, the boreholes have none
        for: f in foundations
        let:
          piled:
            title: {ru: фундамент свайный или свайно-плитный, en: the foundation is piled or a piled raft}
            value: f.type in ['piles', 'piled_raft']
          level:
            title: {ru: глубина подошвы или концов свай, en: depth of the base or of the pile tips}
            symbol: z_0
            value: f.piles.tip_depth if piled else f.depth
          weak:
            title: {ru: 'грунты, намного более слабые, чем опорный', en: soils much weaker than the bearing one}
            value: much_weaker_soils(f.piles.tip_soil if piled else f.soil)
          reach:
            title:
              ru: толщина рассматриваемой зоны ниже уровня опирания
              en: thickness of the zone considered below the bearing level
            symbol: h
            value: min(f.width, 10 m) if given(f.width) else 3 m
        when: not f.weaker_soil_below
        contests: [f.weaker_soil_below]
        require: boreholes_with_soils(weak, level, reach) == 0
        note:
          ru: >-
            Глубина наша: ширина фундамента, но не больше 10 м (3 м, если ширина не указана) под подошвой или концами
            свай. Слабый грунт понимается, как в сверке 4.2/weak_soil.
          en: >-
            The depth is ours: the foundation's width up to 10 m (3 m if none is given) below the base or the tips. Weak
            soil is as in 4.2/weak_soil.

  - clause: '4.3'
    title:
      ru: Состав и тип фундаментов
      en: The foundations and their types
    checks:
      - id: listed
        title:
          ru: У здания есть хотя бы один фундамент
          en: A building has at least one foundation
        when: structure.kind in ['building', 'machine_foundation']
        contests: [foundations]
        require: count(foundations) >= 1
        note:
          ru: Пустой список значит «фундаментов нет» и отключает все их проверки. Допуска нет.
          en: An empty list says that there are none, and switches all their checks off. There is no allowance.

      - id: type
        title:
          ru: >-
            Тип фундамента отвечает его описанию: сваи у свайного, доля плиты у свайно-плитного, балка у ленточного
          en: >-
            The type of foundation agrees with its description: piles for a piled one, a raft's share for a piled raft,
            a beam for a strip
        for: f in foundations
        let:
          underpinned:
            title:
              ru: фундамент усилен вдавливаемыми или буроинъекционными сваями
              en: the foundation is underpinned with jacked or injected piles
            value: given(f.strengthening) and any(w in ['jacked_piles', 'injected_piles'] for w in f.strengthening)
        contests: [f.type]
        require: >-
          (f.type in ['piles', 'piled_raft'] or not given(f.piles) or underpinned) and (f.type != 'piles' or not
          given(f.raft_load_share) or f.raft_load_share == 0) and (f.type not in ['isolated', 'raft'] or not
          given(f.beam)) and (f.type not in ['strip', 'raft'] or not given(f.stay))
          and (f.type not in ['piles', 'piled_raft'] or given(f.piles) or not given(f.beam))
        note:
          ru: Сваи усиления типа фундамента не меняют. Подпруга бывает только под отдельной опорой.
          en: Underpinning piles do not change the type. A cable stay goes only under a separate footing.

      - id: pads
        title:
          ru: Фундаменты, названные плитами или лентами, не являются по размерам отдельными
          en: Foundations called rafts or strips are not pads by their size
        when: all(f.type in ['raft', 'strip'] and f.length > 1 m and f.length < 3 * f.width for f in foundations)
        contests: ['foundations[].type']
        require: longest_footing_side() >= min(structure.width / 3, 6 m)
        note:
          ru: >-
            Граница наша: хотя бы один такой фундамент достигает трети ширины здания или 6 м. Лента, описанная на
            погонный метр, не сверяется.
          en: >-
            The bound is ours: at least one of them reaches a third of the building's width, or 6 m. A strip described
            per metre run is left out.

      - id: slab
        title:
          ru: Фундамент под всем зданием не назван ленточным или отдельным
          en: A foundation under the whole building is not called a strip or a pad
        for: f in foundations
        when: f.type in ['strip', 'isolated'] and structure.kind == 'building' and f.width >= 10 m and f.length >= 10 m
        contests: [f.type]
        require: footing_area(f) < 0.9 * structure.width * structure.length
        note:
          ru: Граница наша — подошва со сторонами от 10 м, занимающая 90 % площади здания, является плитой.
          en: The bound is ours. A base with sides of 10 m or more that covers 90 % of the building is a raft.

      - id: width
        title:
          ru: Шириной подошвы названа её меньшая сторона
          en: The width of the base is its shorter side
        for: f in foundations
        when: f.type in ['isolated', 'strip', 'raft'] and f.length > 1 m
        contests: [f.width, f.length]
        require: f.width <= 1.1 * f.length
        note:
          ru: >-
            Переставленные стороны завышают расчётное сопротивление. Наш допуск — 10 %; лента, описанная на погонный
            метр, не сверяется.
          en: Swapped sides overstate the design resistance. We allow 10 %; a strip described per metre run is left out.

  - clause: '4.4'
    title:
      ru: Предельные деформации
      en: Limits of deformation
    checks:
      - id: settlement_limit
        title:
          ru: Предельная осадка не больше наибольшей для сооружений такого рода
          en: The limit settlement is at most the largest for such structures
        for: f in foundations
        contests: [f.settlement_limit]
        require: f.settlement_limit <= utmost_settlement()
        note:
          ru: >-
            В таблице Г.1 СП 22.13330.2016 наибольшая осадка зданий — 20 см, а любых сооружений — 40 см. Наш допуск в 25
            % покрывает надбавки из примечаний к ней. Если указана конструктивная схема, предел не больше удвоенного
            табличного для неё.
          en: >-
            The largest settlement in table Г.1 of SP 22.13330.2016 is 20 cm for buildings, and 40 cm for any structure.
            Our allowance of 25 % covers the increases in its notes. Where the structural system is given, the limit is
            at most twice that of the table for it.

      - id: tilt_limit
        title:
          ru: Предельный крен не больше наибольшего для любых сооружений
          en: The limit tilt is at most the largest for any structure
        for: f in foundations
        contests: [f.tilt_limit]
        require: f.tilt_limit <= 1.25 * 0.006
        note:
          ru: В таблице Г.1 СП 22.13330.2016 крен и относительная разность осадок не превышают 0,006. Наш допуск — 25 %.
          en: No tilt or relative settlement in table Г.1 of SP 22.13330.2016 exceeds 0.006. We allow 25 %.

  - clause: '4.5'
    title:
      ru: Нагрузки от колонн и нагрузки на ленту
      en: Loads from columns and on a strip
    checks:
      - id: strip_loads
        title:
          ru: Нагрузки на ленту дают в сумме давление под её подошвой
          en: The loads on a strip add up to the pressure under it
        for: f in foundations
        when: given(f.beam)
        contests: [f.beam.service_line_load, f.beam.service_column_load, f.beam.line_load, f.column_load]
        require: >-
          strip_load_with_columns(f) >= footing_pressure(f) * f.width / 1.3 and f.beam.service_line_load >= 5 kPa *
          f.width
        note:
          ru: >-
            Допуски наши. Давление может быть найдено от расчётных нагрузок, то есть в 1,3 раза больше. Сама лента весит
            не меньше плиты толщиной 0,2 м.
          en: >-
            The allowances are ours. The pressure may come from design loads, and so be 1.3 times more. The strip itself
            weighs at least as much as a slab 0.2 m thick.

      - id: strip_factors
        title:
          ru: Расчётные и нормативные нагрузки на ленту отличаются лишь коэффициентом надёжности
          en: The design and characteristic loads on a strip differ only by a load factor
        for: f in foundations
        when: given(f.beam)
        contests: [f.beam.line_load, f.column_load, f.beam.service_line_load, f.beam.service_column_load]
        require: >-
          0.9 * f.beam.service_line_load <= f.beam.line_load <= 2 * f.beam.service_line_load and 0.9 *
          f.beam.service_column_load <= f.column_load <= 2 * f.beam.service_column_load
        note:
          ru: Наши границы этого коэффициента — от 0,9 до 2.
          en: Our bounds on that factor are 0.9 and 2.

      - id: column_load
        title:
          ru: Нагрузки от колонн отвечают нагрузке на их фундамент
          en: The loads from columns agree with that on their foundation
        for: f in foundations
        when: given(f.columns) or given(f.column_load) and (f.type != 'strip' or f.length > 1 m)
        contests: [f.column_load, f.pressure, f.load]
        require: >-
          load_from_columns(f) <= 1.5 * footing_load(f) and (f.column_load >= footing_load(f) / 3 if
          given(f.column_load) and (f.type == 'isolated' or f.type == 'piles' and given(f.cap_support) and f.cap_support
          == 'column') else true)
        note:
          ru: >-
            Границы наши. Колонны дают не больше всей нагрузки на фундамент с допуском в 1,5 раза на коэффициенты
            надёжности. На отдельном фундаменте могут стоять две колонны, а треть нагрузки могут дать он сам и засыпка.
          en: >-
            The bounds are ours. The columns bring no more than the whole load of the foundation, with a factor of 1.5
            allowed for load factors. A footing of their own may carry two columns, and a third of its load may be its
            own weight and backfill.
