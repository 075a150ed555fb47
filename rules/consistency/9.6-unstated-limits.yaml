# A stated result whose limit is left out, held against the greatest limit that the project could have stated.
formulas:
  utmost_settlement:
    title: {ru: Наибольшая правдоподобная предельная осадка, en: Greatest plausible limit of settlement}
    symbol: 's_u,max'
    value: >-
      min(1.25 * (200 mm if given(structure.use) and structure.use in ['residential', 'civil'] else 400 mm), 2 *
      sp22.limit_settlement(structure.frame, 0 m) if given(structure.frame) and structure.frame != 'other' else 500 mm)
    unit: mm

  allowed_settlement:
    title:
      ru: Предельная осадка, указанная или наибольшая правдоподобная
      en: Limit of settlement, as stated or the greatest plausible
    symbol: s_u
    parameters:
      f: {item: foundations}
    value: f.settlement_limit if given(f.settlement_limit) else utmost_settlement()
    unit: mm

  utmost_neighbour_settlement:
    title:
      ru: Наибольшая правдоподобная предельная осадка соседнего здания
      en: Greatest plausible limit on the settlement of a neighbour
    symbol: 's_ad,max'
    parameters:
      n: {item: neighbours}
    value: >-
      100 mm if not given(n.condition) or n.condition == 'I' else 1 mm if n.condition == 'IV*' else 4 mm if n.condition
      == 'IV' else 20 mm if given(n.monument) and n.monument else 60 mm if n.condition == 'II' else 40 mm
    unit: mm

  utmost_neighbour_slope:
    title:
      ru: Наибольший правдоподобный предел крена и неравномерности осадок соседнего здания
      en: Greatest plausible limit on the tilt and uneven settlement of a neighbour
    symbol: 'i_ad,max'
    parameters:
      n: {item: neighbours}
    value: >-
      0.008 if not given(n.condition) or n.condition == 'I' else 0.004 if n.condition == 'II' else 0.002 if n.condition
      == 'III' else 0.0004

clauses:
  - clause: '9.6'
    title: {ru: 'Результаты, для которых не указан предел', en: Results with no stated limit}
    checks:
      - id: settlement
        title:
          ru: Осадка фундамента допустима хоть для какого-то сооружения
          en: The settlement of a foundation is one that some structure could bear
        for: f in foundations
        when: not given(f.settlement_limit) and (given(f.settlement) or given(f.block_settlement))
        contests: [f.settlement, f.block_settlement]
        require: >-
          (not given(f.settlement) or f.settlement <= utmost_settlement()) and (not given(f.block_settlement) or
          f.block_settlement <= utmost_settlement())
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 4.4.
          en: No limit is stated, so we take the greatest that cross-check 4.4 allows.

      - id: computed_settlement
        title:
          ru: Грунты в скважинах не дают недопустимой осадки, если она не указана
          en: Where no settlement is stated, the soils in the boreholes give none that is too great
        for: f in foundations
        let:
          former:
            title: {ru: давление до реконструкции, en: pressure before the reconstruction}
            symbol: p_0
            value: f.existing.pressure if stands_from_before(f) else 0 kPa
        when: not given(f.settlement) and is_compared(f) and on_natural_base(f)
        contests: [f.pressure, f.load]
        covered_by: [sp22, mgsn207, underground]
        require: >-
          all(0.6 * lower_settlement(f, b, least_pressure(f), former) <= allowed_settlement(f) for b in boreholes if
          logs_the_base(f, b)) if f.type == 'raft' else any(0.6 * lower_settlement(f, b, least_pressure(f), former) <=
          allowed_settlement(f) for b in boreholes if logs_the_base(f, b))
        actual: {ru: Наименьшая правдоподобная осадка, en: Least plausible settlement}
        note:
          ru: >-
            Осадка оценена снизу, как в сверке 10.2, и уменьшена на наши 40 %. Если предел не указан, взят наибольший
            правдоподобный.
          en: >-
            The settlement is the low estimate of cross-check 10.2, less our 40 %. Where no limit is stated, the
            greatest plausible one is taken.

      - id: tilt
        title:
          ru: Крен фундамента допустим хоть для какого-то сооружения
          en: The tilt of a foundation is one that some structure could bear
        for: f in foundations
        when: given(f.tilt) and not given(f.tilt_limit)
        contests: [f.tilt]
        require: f.tilt <= 1.25 * 0.006
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 4.4.
          en: No limit is stated, so we take the greatest that cross-check 4.4 allows.

      - id: displacement
        title:
          ru: Горизонтальное перемещение фундамента допустимо для такого сооружения
          en: The horizontal displacement of a foundation is one that such a structure could bear
        for: f in foundations
        when: given(f.displacement) and not given(f.displacement_limit)
        contests: [f.displacement]
        require: f.displacement <= (50 mm if structure.kind in ['building', 'underground'] else 150 mm)
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 9.5.
          en: No limit is stated, so we take the greatest that cross-check 9.5 allows.

      - id: pier
        title:
          ru: Осадка опоры допустима хоть для какого-то моста
          en: The settlement of a pier is one that some bridge could bear
        for: p in piers
        when: not given(p.settlement_limit)
        contests: [p.settlement, p.settlement_after]
        require: p.settlement <= 200 mm and (not given(p.settlement_after) or p.settlement_after <= 200 mm)
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 9.5.
          en: No limit is stated, so we take the greatest that cross-check 9.5 allows.

      - id: neighbour_settlement
        title:
          ru: Осадка соседнего здания допустима для здания в таком состоянии
          en: The settlement of a neighbour is one that a building in its state could bear
        for: n in neighbours
        when: given(n.added_settlement) and not given(n.settlement_limit)
        contests: [n.added_settlement]
        covered_by: [sp499, mgsn207, underground, sp22]
        require: n.added_settlement <= utmost_neighbour_settlement(n)
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 9.1.
          en: No limit is stated, so we take the greatest that cross-check 9.1 allows.

      - id: neighbour_slope
        title:
          ru: Крен и неравномерность осадок соседнего здания допустимы для здания в таком состоянии
          en: The tilt and uneven settlement of a neighbour are what a building in its state could bear
        for: n in neighbours
        when: given(n.marks) or given(n.added_tilt) or given(n.added_differential_settlement)
        contests: [n.added_tilt, n.added_differential_settlement]
        covered_by: [mgsn207, underground]
        require: >-
          (given(n.tilt_limit) or n.added_tilt <= utmost_neighbour_slope(n)) and (given(n.differential_settlement_limit)
          or mgsn207.neighbour_added_differential(n) <= utmost_neighbour_slope(n))
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 9.1.
          en: No limit is stated, so we take the greatest that cross-check 9.1 allows.

      - id: neighbour_curvature
        title:
          ru: Кривизна подошвы соседнего здания допустима для здания в таком состоянии
          en: The curvature of a neighbour’s foundations is one that a building in its state could bear
        for: n in neighbours
        when: given(n.added_curvature)
        contests: [n.added_curvature]
        require: >-
          mgsn207.stated_curvature(n) <= 2 * utmost_neighbour_slope(n) / 5 m
        note:
          ru: >-
            По формуле (14.1) МГСН 2.07-01 при марках через 5 м большая кривизна означает неравномерность осадок выше
            той, какую допускает сверка 9.1.
          en: >-
            By formula (14.1) of MGSN 2.07-01, with marks 5 m apart, a greater curvature means a more uneven settlement
            than cross-check 9.1 allows.

      - id: pipeline
        title:
          ru: Перемещение коммуникации допустимо хоть для какой-то сети
          en: The movement of a utility is one that some utility could bear
        for: p in pipelines
        when: given(p.added_movement) and not given(p.movement_limit)
        contests: [p.added_movement]
        require: p.added_movement <= 200 mm
        note:
          ru: Предел не указан, поэтому взят наибольший, какой допускает сверка 9.5.
          en: No limit is stated, so we take the greatest that cross-check 9.5 allows.
