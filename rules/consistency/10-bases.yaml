# Typed results held against SP 22. Stored projects lack much of what the pack sp22 asks for, so these formulas are
# bounds: whatever is absent is taken in the designer's favour.
formulas:
  favourable_aquifer_level:
    title:
      ru: Глубина уровня подземных вод (1000 м, если он не указан)
      en: Depth of the groundwater (1000 m if it is not given)
    value: >-
      min([1000 m] + [max(a.highest_level_depth if given(a.highest_level_depth) else a.level_depth, 0 m) for a in
      site.aquifers if given(a.confined) and not a.confined and (given(a.highest_level_depth) or given(a.level_depth))])
      if given(site.aquifers) else 1000 m
    unit: m

  favourable_unit_weight:
    title: {ru: Удельный вес грунта или его верхняя оценка, en: 'Unit weight of the soil, or an upper estimate'}
    parameters:
      soil: {item: soils}
    value: soil.unit_weight if given(soil.unit_weight) else 22 kN/m3
    unit: kN/m3

  favourable_own_stress:
    title:
      ru: Верхняя оценка напряжения от собственного веса грунта
      en: Upper estimate of the stress from the soil's own weight
    parameters:
      b: {item: boreholes}
      z: {unit: m}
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
    parameters:
      b: {item: boreholes}
    value: sp499.design_depth(b, last(b.layers).bottom)
    unit: m

  upper_resistance:
    title:
      ru: Верхняя оценка расчётного сопротивления по СП 22.13330
      en: Upper estimate of the design resistance by SP 22.13330
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      width: min(f.width, f.length) if given(f.length) and not sp22.per_metre(f) else f.width
      h: min(sp22.averaging_depth(width), logged_to(b) - f.depth)
      under: sp499.layers_between(b, f.depth, f.depth + h)
      soil: first(under).soil
      IL: sp22.liquidity(soil) if given(soil.liquidity_index) else 0
      row: sp22.resistance_row(soil.type, false, IL) if sp22.soil_group(soil.type) in ['sand', 'clayey'] else 'coarse'
      gamma_c2: 1 if given(structure.rigid) and not structure.rigid else sp22.rigidity_factor(row, 1.5)
      phi: sum(s.thickness * s.soil.friction_angle for s in under) / h
      c: sum(s.thickness * s.soil.cohesion for s in under) / h
      sigma_zg: favourable_own_stress(b, f.depth)
      gamma: (favourable_own_stress(b, f.depth + h) - sigma_zg) / h
      gamma_above: sigma_zg / f.depth if f.depth > 0 else 0 kN/m3
      db: min(structure.floor_depth, f.depth) if f.type != 'raft' and given(structure.floor_depth) else 0 m
    value: >-
      sp22.design_resistance(sp22.soil_factor(row), gamma_c2, 1, phi, c, width, gamma, gamma_above, f.depth - db, db)
    unit: kPa

  lower_settlement:
    title: {ru: Нижняя оценка осадки по СП 22.13330, en: Lower estimate of the settlement by SP 22.13330}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      p: {unit: kPa, title: {ru: давление под подошвой, en: pressure under the base}}
      former:
        unit: kPa
        title: {ru: 'давление, под которым осадка уже прошла', en: pressure under which the base has settled already}
    let:
      length: 10 * f.width if sp22.per_metre(f) else f.length if given(f.length) else f.width
      share: 0.25 if f.type == 'raft' else 0
      load: disc(f.width, p) if sp22.is_round(f) else rectangles(share * length, share * f.width, length, f.width, p)
      below: sp499.layers_between(b, f.depth, logged_to(b))
      sigma_zg0: favourable_own_stress(b, f.depth)
      H_c: >-
        max(fading_depth(load, 0.5, sigma_zg0, [s.thickness for s in below], [favourable_unit_weight(s.soil) for s in
        below], favourable_aquifer_level() - f.depth, 10 kN/m3), sp22.least_compressible_depth(min(f.width, length)))
      base: sp499.depth_in_borehole(b, f.depth)
    value: >-
      0.8 * max(1 - max(sigma_zg0, former) / p, 0) * sum(mean_stress(load, s.top - base, s.bottom - base) * s.thickness
      / s.soil.modulus for s in sublayers(below, base, min(base + H_c, last(below).bottom)) if given(s.soil.modulus) and
      s.soil.modulus <= 100 MPa)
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

clauses:
  - clause: '10.1'
    title: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}
    checks:
      - id: resistance
        title:
          ru: Указанное расчётное сопротивление отвечает грунтам в скважинах
          en: The stated design resistance agrees with the soils in the boreholes
        for: f in foundations
        when: given(f.resistance) and few_enough_pairs() and on_natural_base(f)
        contests: [f.resistance]
        let:
          other_method: >-
            given(f.resistance_method) and f.resistance_method != 'calculation' or given(structure.works) and
            structure.works == 'reconstruction'
          allowance: 2 if other_method else 1.45 if sp22.is_raised(f) else 1.25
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
        when: given(f.existing.resistance) and few_enough_pairs() and on_natural_base(f)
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
          is_new: not given(structure.works) or structure.works == 'new' or given(f.newly_built) and f.newly_built
          former: 0 kPa if is_new else f.existing.pressure
        when: given(f.settlement) and few_enough_pairs() and on_natural_base(f)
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

      - id: settlement_at_resistance
        title:
          ru: Осадка при давлении, равном R, отвечает модулям деформации грунтов
          en: The settlement at the design resistance agrees with the moduli of the soils
        for: f in foundations
        when: >-
          given(f.existing.settlement_at_resistance) and few_enough_pairs() and sp22.keeps_its_base(f) and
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
          margin: 2 * (10 m + 2 * f.depth)
        require: >-
          min(f.pit_width, f.pit_length) <= max(min(structure.width, structure.length), f.width) + margin and
          max(f.pit_width, f.pit_length) <= max(structure.width, structure.length, f.width) + margin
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
          high: >-
            any(b.cavity_height > 1 m or b.crushed_thickness > 5 m for b in boreholes) or site.karst.anomalies ==
            'numerous'
          signs: >-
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
