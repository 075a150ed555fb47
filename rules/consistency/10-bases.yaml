# Typed results held against SP 22. Stored projects lack much of what the pack sp22 asks for, so these formulas are
# bounds: whatever is absent is taken in the designer's favour.
formulas:
  favourable_aquifer_level:
    title:
      ru: Глубина уровня подземных вод (1000 м, если он не указан)
      en: Depth of the groundwater (1000 m if it is not given)
    symbol: {ru: 'z_w,оц', en: 'z_w,est'}
    value: >-
      min([1000 m] + [max(a.highest_level_depth if given(a.highest_level_depth) else a.level_depth, 0 m) for a in
      site.aquifers if given(a.confined) and not a.confined and (given(a.highest_level_depth) or given(a.level_depth))])
      if given(site.aquifers) else 1000 m
    unit: m

  favourable_unit_weight:
    title: {ru: Удельный вес грунта или его верхняя оценка, en: 'Unit weight of the soil, or an upper estimate'}
    symbol: {ru: γ_оц, en: γ_est}
    parameters:
      soil: {item: soils}
    value: soil.unit_weight if given(soil.unit_weight) else 22 kN/m3
    unit: kN/m3

  favourable_own_stress:
    title:
      ru: Верхняя оценка напряжения от собственного веса грунта
      en: Upper estimate of the stress from the soil's own weight
    symbol: {ru: 'σ_zg,оц', en: 'σ_zg,est'}
    parameters:
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина от уровня планировки, en: depth below the finished grade}}
    value: >-
      sum(s.thickness * favourable_unit_weight(s.soil) for s in sp499.layers_down_to(b, z)) + 22 kN/m3 *
      sp499.log_top(b) - 10 kN/m3 * max(z - favourable_aquifer_level(), 0 m)
    unit: kPa

  logs_the_base:
    title: {ru: Скважина описывает грунт под подошвой, en: The borehole logs the ground under the base}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: given(b.layers) and count(b.layers) > 0 and sp499.log_top(b) <= f.depth < logged_to(b)

  logged_to:
    title: {ru: 'Глубина, до которой описан разрез', en: Depth to which the ground is logged}
    symbol: {ru: z_заб, en: z_end}
    parameters:
      b: {item: boreholes}
    value: sp499.design_depth(b, last(b.layers).bottom)
    unit: m

  upper_resistance:
    title:
      ru: Верхняя оценка расчётного сопротивления по СП 22.13330
      en: Upper estimate of the design resistance by SP 22.13330
    symbol: R_max
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      width:
        title: {ru: меньшая сторона подошвы, en: shorter side of the base}
        symbol: {ru: b_м, en: b_s}
        value: min(f.width, f.length) if given(f.length) and not sp22.per_metre(f) else f.width
      h:
        title: {ru: толщина зоны осреднения под подошвой, en: thickness of the averaging zone under the base}
        symbol: z_R
        value: min(sp22.averaging_depth(width), logged_to(b) - f.depth)
      under:
        title: {ru: слои грунта в зоне осреднения, en: soil layers in the averaging zone}
        value: sp499.layers_between(b, f.depth, f.depth + h)
      soil:
        title: {ru: грунт непосредственно под подошвой, en: soil directly under the base}
        value: first(under).soil
      IL:
        title:
          ru: показатель текучести грунта под подошвой, а без данных — нуль
          en: liquidity index under the base, or zero with no data
        symbol: {ru: 'I_L,прин', en: 'I_L,ad'}
        value: sp22.liquidity(soil) if given(soil.liquidity_index) else 0
      row:
        title: {ru: строка таблицы коэффициентов условий работы, en: row of the table of working factors}
        value: >-
          sp22.resistance_row(soil.type, false, IL) if sp22.soil_group(soil.type) in ['sand', 'clayey'] else 'coarse'
      gamma_c2:
        title: {ru: коэффициент условий работы сооружения, en: working factor of the structure}
        value: 1 if given(structure.rigid) and not structure.rigid else sp22.rigidity_factor(row, 1.5)
      phi:
        title: {ru: средний угол внутреннего трения под подошвой, en: mean friction angle under the base}
        symbol: φ_II
        value: sum(s.thickness * s.soil.friction_angle for s in under) / h
      c:
        title: {ru: среднее удельное сцепление под подошвой, en: mean cohesion under the base}
        symbol: c_II
        value: sum(s.thickness * s.soil.cohesion for s in under) / h
      sigma_zg:
        title:
          ru: напряжение от собственного веса грунта на уровне подошвы
          en: overburden stress at the level of the base
        symbol: 'σ_zg,0'
        value: favourable_own_stress(b, f.depth)
      gamma:
        title: {ru: средний удельный вес грунтов ниже подошвы, en: mean unit weight of the soils below the base}
        symbol: γ_II
        value: (favourable_own_stress(b, f.depth + h) - sigma_zg) / h
      gamma_above:
        title: {ru: средний удельный вес грунтов выше подошвы, en: mean unit weight of the soils above the base}
        symbol: γ′_II
        value: sigma_zg / f.depth if f.depth > 0 else 0 kN/m3
      db:
        title: {ru: глубина подвала, en: depth of the basement}
        symbol: d_b
        value: min(structure.floor_depth, f.depth) if f.type != 'raft' and given(structure.floor_depth) else 0 m
    value: >-
      sp22.design_resistance(sp22.soil_factor(row), gamma_c2, 1, phi, c, width, gamma, gamma_above, f.depth - db, db)
    unit: kPa

  lower_settlement:
    title: {ru: Нижняя оценка осадки по СП 22.13330, en: Lower estimate of the settlement by SP 22.13330}
    symbol: s_min
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      p: {unit: kPa, title: {ru: давление под подошвой, en: pressure under the base}}
      former:
        symbol: p_0
        unit: kPa
        title: {ru: 'давление, под которым осадка уже прошла', en: pressure under which the base has settled already}
    let:
      length:
        title: {ru: 'длина подошвы, принятая в расчёте', en: length of the base taken in the calculation}
        symbol: {ru: l_р, en: l_c}
        value: 10 * f.width if sp22.per_metre(f) else f.length if given(f.length) else f.width
      share:
        title:
          ru: смещение расчётной точки от центра в долях сторон подошвы
          en: offset of the point from the centre, as a share of the sides
        symbol: η
        value: 0.25 if f.type == 'raft' else 0
      load:
        title: {ru: 'нагрузка, распределённая по подошве', en: load spread over the base}
        value: disc(f.width, p) if sp22.is_round(f) else rectangles(share * length, share * f.width, length, f.width, p)
      below:
        title: {ru: слои грунта ниже подошвы, en: soil layers below the base}
        value: sp499.layers_between(b, f.depth, logged_to(b))
      sigma_zg0:
        title:
          ru: напряжение от собственного веса грунта на уровне подошвы
          en: overburden stress at the level of the base
        symbol: 'σ_zg,0'
        value: favourable_own_stress(b, f.depth)
      H_c:
        title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}
        value: >-
          max(fading_depth(load, 0.5, sigma_zg0, [s.thickness for s in below], [favourable_unit_weight(s.soil) for s in
          below], favourable_aquifer_level() - f.depth, 10 kN/m3), sp22.least_compressible_depth(min(f.width, length)))
      base:
        title: {ru: глубина подошвы от устья скважины, en: depth of the base below the borehole's mouth}
        symbol: z_0
        value: sp499.depth_in_borehole(b, f.depth)
    value: >-
      0.8 * max(1 - max(sigma_zg0, former) / p, 0) * sum(mean_stress(load, s.top - base, s.bottom - base) * s.thickness
      / s.soil.modulus for s in sublayers(below, base, min(base + H_c, last(below).bottom)) if given(s.soil.modulus) and
      s.soil.modulus <= 100 MPa)
    unit: mm

  settlement_below:
    title:
      ru: Осадка грунтов ниже преобразованной зоны
      en: Settlement of the soil below the improved zone
    symbol: {ru: s_н, en: s_b}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      top: {symbol: z_1, unit: m, title: {ru: глубина низа преобразованной зоны, en: depth of the bottom of the zone}}
    value: >-
      sum(f.pressure * f.width * f.length * s.thickness / (s.soil.modulus * (f.width + z) * (f.length + z +
      s.thickness)) for s in sp499.layers_between(b, top, min(f.depth + f.width / 2, logged_to(b))) if
      given(s.soil.modulus) for z in [sp499.design_depth(b, s.top) - f.depth]) * max(1 - favourable_own_stress(b,
      f.depth) / f.pressure, 0)
    unit: mm

  on_natural_base:
    title: {ru: Фундамент мелкого заложения на естественном основании, en: A shallow foundation on natural ground}
    parameters:
      f: {item: foundations}
    value: sp22.shallow(f) and not sp22.on_improved_ground(f) and any(logs_the_base(f, b) for b in boreholes)

  few_enough_pairs:
    title:
      ru: Пар «фундамент — скважина» не слишком много
      en: There are not too many pairs of a foundation and a borehole
    value: count(foundations) * count(boreholes) <= 2000

  most_pressed_footing:
    title:
      ru: Фундамент мелкого заложения с наибольшим давлением
      en: The shallow foundation with the greatest pressure
    let:
      pressed:
        title: {ru: фундаменты мелкого заложения с указанным давлением, en: shallow foundations with a stated pressure}
        value: >-
          [f for f in foundations if given(f.pressure) and given(f.type) and sp22.shallow(f)]
      greatest:
        title: {ru: наибольшее давление под подошвой, en: greatest pressure under a base}
        symbol: p_max
        value: max(f.pressure for f in pressed)
    value: first(f for f in pressed if f.pressure == greatest)

  is_compared:
    title:
      ru: >-
        Фундамент сверяется со скважинами: пар немного либо давление под ним наибольшее
      en: >-
        The foundation is held against the boreholes: the pairs are few, or its pressure is the greatest
    parameters:
      f: {item: foundations}
    value: true if few_enough_pairs() else f == most_pressed_footing()

clauses:
  - clause: '10.1'
    title: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}
    checks:
      - id: resistance
        title:
          ru: Указанное расчётное сопротивление отвечает грунтам в скважинах
          en: The stated design resistance agrees with the soils in the boreholes
        for: f in foundations
        when: given(f.resistance) and is_compared(f) and on_natural_base(f)
        contests: [f.resistance]
        let:
          other_method:
            title:
              ru: сопротивление определено не расчётом либо здание реконструируется
              en: the resistance was not found by calculation, or the building is being reconstructed
            value: >-
              given(f.resistance_method) and f.resistance_method != 'calculation' or given(structure.works) and
              structure.works == 'reconstruction'
          allowance:
            title: {ru: допускаемое превышение над нашей оценкой, en: allowed factor over our estimate}
            symbol: k
            value: 2 if other_method else 1.45 if sp22.is_raised(f) else 1.25
        require: >-
          all(f.resistance <= allowance * upper_resistance(f, b) for b in boreholes if logs_the_base(f, b)) if f.type ==
          'raft' else any(f.resistance <= allowance * upper_resistance(f, b) for b in boreholes if logs_the_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            R вычислено по формуле (5.7) СП 22.13330, причём всё неуказанное принято в пользу проекта. Плита сверяется с
            каждой скважиной, прочие фундаменты — с лучшей. Допуски наши: 25 % на осреднение и повышение R, 45 % при
            заявленном повышении, вдвое для R по таблицам, по зондированию и при реконструкции.
          en: >-
            R comes from (5.7) of SP 22.13330, with all that is absent taken in the design's favour. A raft is held
            against every borehole, and any other foundation against the best. The allowances are ours: 25 % for
            averaging and for a raised R, 45 % where the raise is stated, and twice for R from tables or cone tests and
            in reconstruction.

      - id: former_resistance
        title:
          ru: Сопротивление как для нового строительства отвечает грунтам в скважинах
          en: The resistance as for new construction agrees with the soils in the boreholes
        for: f in foundations
        when: given(f.existing.resistance) and is_compared(f) and on_natural_base(f)
        contests: [f.existing.resistance]
        require: any(f.existing.resistance <= 1.25 * upper_resistance(f, b) for b in boreholes if logs_the_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            R вычислено по формуле (5.7) СП 22.13330 для лучшей скважины, причём всё неуказанное принято в пользу
            проекта. Допуск 25 % — наш.
          en: >-
            R comes from (5.7) of SP 22.13330 at the best borehole, with all that is absent taken in the design's
            favour. The 25 % allowed is ours.

  - clause: '10.2'
    title: {ru: Осадка фундамента, en: Settlement of a foundation}
    checks:
      - id: settlement
        title:
          ru: Указанная осадка отвечает давлению и модулям деформации грунтов
          en: The stated settlement agrees with the pressure and the moduli of the soils
        for: f in foundations
        let:
          is_new:
            title: {ru: фундамент возводится заново, en: the foundation is new}
            value: not given(structure.works) or structure.works == 'new' or given(f.newly_built) and f.newly_built
          former:
            title: {ru: 'давление, под которым осадка уже прошла', en: pressure under which settlement is already over}
            symbol: p_0
            value: 0 kPa if is_new else f.existing.pressure
        when: given(f.settlement) and is_compared(f) and on_natural_base(f)
        contests: [f.settlement]
        require: >-
          all(f.settlement >= 0.6 * lower_settlement(f, b, f.pressure, former) for b in boreholes if logs_the_base(f,
          b)) if f.type == 'raft' else any(f.settlement >= 0.6 * lower_settlement(f, b, f.pressure, former) for b in
          boreholes if logs_the_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Осадка вычислена по первому слагаемому формулы (5.16) СП 22.13330, без соседних фундаментов и слоёв без
            модуля; при реконструкции — только от добавленного давления. Плита сверяется с каждой скважиной, прочие
            фундаменты — с лучшей. Допуск 40 % на различие моделей — наш.
          en: >-
            The settlement is the first term of (5.16) of SP 22.13330, without adjacent foundations and layers with no
            modulus, and in reconstruction only that of the added pressure. A raft is held against every borehole, and
            any other foundation against the best. The 40 % allowed for the difference between models is ours.

      - id: below_improved
        title:
          ru: Указанная осадка учитывает грунт ниже преобразованной зоны
          en: The stated settlement allows for the soil below the improved zone
        for: f in foundations
        let:
          top:
            title: {ru: глубина низа преобразованной зоны, en: depth of the bottom of the improved zone}
            symbol: z_1
            value: max(g.bottom_depth for g in improvements if f in g.foundations)
        when: >-
          count(improvements) > 0 and given(f.settlement) and f.type in ['isolated', 'strip', 'raft'] and not
          stands_from_before(f) and top < f.depth + f.width / 2 and is_compared(f)
        contests: [f.settlement]
        require: f.settlement >= 0.4 * min(settlement_below(f, b, top) for b in boreholes_logged_below(top))
        note:
          ru: >-
            Оценка наша и занижена: сама зона несжимаема, давление за вычетом бытового рассеивается с уклоном 2:1, грунт
            учтён до глубины в половину ширины, взяты лучшая скважина и 40 % результата.
          en: >-
            The estimate is ours, and low: the zone itself is rigid, the pressure less the overburden spreads at 2:1,
            the soil counts to a depth of half the width, and we take the best borehole and 40 % of the result.

      - id: settlement_at_resistance
        title:
          ru: Осадка при давлении, равном R, отвечает модулям деформации грунтов
          en: The settlement at the design resistance agrees with the moduli of the soils
        for: f in foundations
        when: >-
          given(f.existing.settlement_at_resistance) and is_compared(f) and sp22.keeps_its_base(f) and
          on_natural_base(f)
        contests: [f.existing.settlement_at_resistance]
        require: >-
          any(f.existing.settlement_at_resistance >= 0.6 * lower_settlement(f, b, f.existing.resistance, 0 kPa) for b in
          boreholes if logs_the_base(f, b))
        governing: {b: {ru: Определяющая скважина, en: Governing borehole}}
        note:
          ru: >-
            Осадка вычислена по первому слагаемому формулы (5.16) СП 22.13330 для лучшей скважины. Допуск 40 % на
            различие моделей — наш.
          en: >-
            The settlement is the first term of (5.16) of SP 22.13330 at the best borehole. The 40 % allowed for the
            difference between models is ours.

      - id: pit
        title:
          ru: Котлован, от которого считают разгрузку, соразмерен сооружению
          en: The pit that unloads the base is in proportion to the structure
        for: f in foundations
        when: given(f.pit_width) and given(f.pit_length)
        contests: [f.pit_width, f.pit_length]
        let:
          margin:
            title:
              ru: допускаемое превышение размеров котлована над размерами сооружения
              en: amount by which the pit may exceed the structure in plan
            symbol: Δb
            value: 2 * (10 m + 2 * f.depth)
        require: >-
          min(f.pit_width, f.pit_length) <= max(min(structure.width, structure.length), f.width) + margin and
          max(f.pit_width, f.pit_length) <= max(structure.width, structure.length, f.width) + margin
        actual: {ru: Размер котлована в плане, en: Size of the pit in plan}
        note:
          ru: >-
            Чем шире котлован, тем меньше расчётная осадка. Граница наша: с каждой стороны сооружения 10 м и две глубины
            заложения на откос.
          en: >-
            A wider pit gives a smaller settlement. The bound is ours: on each side of the structure, 10 m and twice the
            depth for a slope.

  - clause: '10.3'
    title: {ru: Категория карстовой опасности, en: Category of karst hazard}
    checks:
      - id: hazard
        title:
          ru: Категория опасности не ниже, чем следует из проявлений карста
          en: The hazard category is no lower than the signs of karst imply
        let:
          high:
            title:
              ru: вскрыта полость выше 1 м или раздробленная зона толще 5 м либо аномалии многочисленны
              en: a cavity over 1 m or a crushed zone over 5 m was met, or anomalies are numerous
            value: >-
              any(b.cavity_height > 1 m or b.crushed_thickness > 5 m for b in boreholes) or site.karst.anomalies ==
              'numerous'
          signs:
            title:
              ru: есть полости, раздробленные зоны или геофизические аномалии
              en: there are cavities, crushed zones or geophysical anomalies
            value: >-
              any(b.cavity_height > 0 or b.crushed_thickness > 0 for b in boreholes) or site.karst.anomalies != 'none'
        when: site.karst.hazard == 'none' and signs or sp22.surface_signs() and high
        contests: [site.karst.hazard]
        require: site.karst.hazard == 'dangerous' and high or not signs
        note:
          ru: >-
            По таблице 6.16 СП 22.13330 участок с полостями, зонами дробления или аномалиями не бывает неопасным, а при
            их высокой интенсивности и воронках в радиусе исследования он опасный. Допуска нет.
          en: >-
            By table 6.16 of SP 22.13330 a site with cavities, crushed zones or anomalies is never free of hazard, and
            is dangerous if they are intense and there are sinkholes within the radius of study. Nothing is allowed for.
