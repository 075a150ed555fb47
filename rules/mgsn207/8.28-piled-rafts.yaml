# Clauses 8.28 to 8.31: piled rafts, and the comparison with an equivalent block.
formulas:
  piled_raft_settlement_simple:
    source: (8.12)
    title:
      ru: Осадка свайно-плитного фундамента по среднему давлению
      en: Settlement of a piled raft from its mean pressure
    symbol: s
    parameters:
      p:
        unit: kPa
        min: 0
        title: {ru: среднее давление на уровне подошвы плиты, en: mean pressure at the raft's base}
      B: {unit: m, above: 0, title: {ru: ширина плиты, en: width of the raft}}
      E:
        symbol: E_sb
        unit: MPa
        min: 20
        title: {ru: средний модуль деформации под нижними концами свай, en: mean modulus below the tips}
    value: 0.12 * p * B / E
    unit: mm

  boreholes_down_to:
    title: {ru: 'Скважины, достигающие этой глубины', en: Boreholes that reach this depth}
    parameters:
      depth: {symbol: z, unit: m, title: {ru: заданная глубина, en: given depth}}
    valid:
      - holds: any(sp499.drilled_to(b) >= depth for b in boreholes)
        otherwise:
          ru: Ни одна скважина не проходит расчётную толщу целиком
          en: No borehole passes right through the zone that the method needs
    value: '[b for b in boreholes if sp499.drilled_to(b) >= depth]'

  boreholes_ending_in:
    title: {ru: 'Скважины, законченные внутри толщи', en: Boreholes that end inside the zone}
    parameters:
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    value: '[b for b in boreholes if top < sp499.drilled_to(b) < bottom]'

  moduli_by_thickness:
    title:
      ru: Средневзвешенный по толщине модуль деформации в каждой скважине
      en: Modulus averaged by thickness in each borehole
    symbol: {ru: 'E_ср,j', en: 'E_m,j'}
    parameters:
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    let:
      deep:
        title: {ru: 'скважины, прошедшие всю толщу', en: boreholes that pass through the whole interval}
        value: boreholes_down_to(bottom)
    value: >-
      [sum(s.thickness * s.soil.modulus for s in sp499.layers_between(b, top, bottom)) / (bottom - top) for b in deep]
      + [(sum(s.thickness * s.soil.modulus for s in sp499.layers_between(b, top, sp499.drilled_to(b)))
      + min(sum(s.thickness * s.soil.modulus for s in sp499.layers_between(c, sp499.drilled_to(b), bottom))
      for c in deep)) / (bottom - top) for b in boreholes_ending_in(top, bottom)]

  mean_moduli:
    title: {ru: Средний модуль деформации толщи в каждой скважине, en: Mean modulus of the zone in each borehole}
    symbol: {ru: 'E_ср,j', en: 'E_m,j'}
    parameters:
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    readings:
      modulus:
        title: {ru: осредняется модуль, en: the modulus is averaged}
        value: moduli_by_thickness(top, bottom)
      compliance:
        title: {ru: осредняется податливость, en: the compliance is averaged}
        value: >-
          [(bottom - top) / sum(s.thickness / s.soil.modulus for s in sp499.layers_between(b, top, bottom))
          for b in boreholes_down_to(bottom)]
          + [(bottom - top)
          / (sum(s.thickness / s.soil.modulus for s in sp499.layers_between(b, top, sp499.drilled_to(b)))
          + max(sum(s.thickness / s.soil.modulus for s in sp499.layers_between(c, sp499.drilled_to(b), bottom))
          for c in boreholes_down_to(bottom))) for b in boreholes_ending_in(top, bottom)]
    note:
      ru: >-
        Как осреднять модуль, нормы не уточняют, а один жёсткий слой сильно завышает простое среднее. Поэтому по толщине
        осредняются и модуль, и обратная ему величина. Решает худшая скважина; короткая дополняется снизу по худшей из
        глубоких.
      en: >-
        The code does not say how to average the modulus, and one stiff layer inflates a plain mean. So both the modulus
        and its inverse are averaged by thickness. The worst borehole governs; a short one is continued by the worst of
        the deep ones.

  piled_raft_by_mean_pressure:
    title:
      ru: Осадка свайно-плитного фундамента определена по формуле (8.12)
      en: The piled raft's settlement is found by formula (8.12)
    parameters:
      f: {item: foundations}
    value: f.type == 'piled_raft' and f.piled_raft_method == 'mean_pressure'

  modulus_below_tips:
    source: п. 8.29
    title: {ru: Средний модуль деформации под нижними концами свай, en: Mean modulus below the pile tips}
    symbol: E_sb
    parameters:
      f: {item: foundations}
    value: min(mean_moduli(f.piles.tip_depth, f.piles.tip_depth + f.width))
    unit: MPa

  piled_raft_mean_pressure:
    source: п. 8.29
    title: {ru: Среднее давление на уровне подошвы плиты, en: Mean pressure at the raft's base}
    symbol: {ru: p_ср, en: p_m}
    parameters:
      f: {item: foundations}
    value: max(f.pressure, f.load / (f.width * f.length)) if given(f.load) else f.pressure
    unit: kPa
    note:
      ru: Указанное в проекте давление принимается не меньшим, чем вся нагрузка, делённая на площадь плиты.
      en: The stated pressure counts for no less than the whole load over the raft's area.

  piled_raft_contact_pressure:
    source: п. 8.30
    title: {ru: Давление плиты на грунт, en: Pressure of the raft on the soil}
    symbol: p_c
    parameters:
      f: {item: foundations}
    value: >-
      max(load_on_raft(f.load, foundation_piles_stiffness(f), foundation_raft_stiffness(f, E))
      for E in mean_moduli(f.depth, f.depth + f.width)) / (f.width * f.length)
      if piled_raft_by_stiffness(f) else f.raft_load_share * piled_raft_mean_pressure(f)
    unit: kPa

clauses:
  - clause: '8.28'
    title: {ru: Метод расчёта осадки свайно-плитного фундамента, en: Method for the settlement of a piled raft}
    informative:
      ru: Отсылает к рекомендуемому приложению И, где и выполняется проверка.
      en: Points to the recommended appendix И, where the check is made.

  - clause: '8.29'
    title: {ru: Упрощённый расчёт осадки свайно-плитного фундамента, en: Simplified settlement of a piled raft}
    checks:
      - id: modulus
        title:
          ru: Формула (8.12) применена при модуле деформации под сваями не менее 20 МПа
          en: Formula (8.12) is used only where the modulus below the tips is at least 20 MPa
        for: f in foundations
        when: piled_raft_by_mean_pressure(f)
        require: modulus_below_tips(f) >= 20 MPa
        action:
          ru: рассчитать осадку другим методом, применимым в этих условиях
          en: calculate the settlement by another method, one that holds in these conditions

      - id: live_load
        title:
          ru: Формула (8.12) применена при доле временной нагрузки не более 40 %
          en: Formula (8.12) is used only where the live load is at most 40 % of the whole
        for: f in foundations
        when: piled_raft_by_mean_pressure(f)
        require: f.live_load_share <= 40 %
        action:
          ru: рассчитать осадку другим методом, применимым в этих условиях
          en: calculate the settlement by another method, one that holds in these conditions

      - id: settlement
        title:
          ru: Осадка по формуле (8.12) не больше предельной
          en: The settlement by formula (8.12) is within the limit
        for: f in foundations
        when: piled_raft_by_mean_pressure(f)
        valid:
          - holds: f.live_load_share <= 40 %
            otherwise:
              ru: При доле временной нагрузки свыше 40 % формула (8.12) неприменима
              en: Formula (8.12) does not apply with over 40 % of live load
        require: >-
          piled_raft_settlement_simple(piled_raft_mean_pressure(f), f.width, modulus_below_tips(f)) <=
          f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show:
          declared:
            title: {ru: Осадка по проекту, en: The designer's settlement}
            symbol: {ru: s_пр, en: s_d}
            when: given(f.settlement)
            value: f.settlement
        note:
          ru: Среднее давление — это вся нагрузка, включая долю свай, делённая на площадь плиты.
          en: The mean pressure is the whole load, the piles' share included, over the raft's area.

      - id: declared
        title:
          ru: 'Осадка в проекте не меньше, чем по формуле (8.12)'
          en: The designer's settlement is no less than (8.12) gives
        level: should
        for: f in foundations
        let:
          E:
            title:
              ru: средневзвешенный модуль деформации под концами свай по худшей скважине
              en: weighted mean modulus under the tips at the worst borehole
            symbol: E_sb
            value: min(moduli_by_thickness(f.piles.tip_depth, f.piles.tip_depth + f.width))
        when: given(f.settlement) and piled_raft_by_mean_pressure(f)
        require: f.settlement >= piled_raft_settlement_simple(piled_raft_mean_pressure(f), f.width, E)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

  - clause: '8.30'
    title: {ru: Давление плиты свайно-плитного фундамента на грунт, en: Pressure of a piled raft's slab on the soil}
    checks:
      - id: pressure
        title:
          ru: Давление от доли нагрузки, приходящейся на плиту, не больше расчётного сопротивления грунта
          en: The pressure from the raft's share of the load is within the soil's design resistance
        for: f in foundations
        when: f.type == 'piled_raft'
        require: piled_raft_contact_pressure(f) <= f.resistance
        action:
          ru: передать увеличенную долю нагрузки на сваи или увеличить площадь плиты и повторить расчёт
          en: pass more of the load to the piles, or enlarge the raft, and repeat the calculation
        note:
          ru: >-
            При расчёте по приложению И доля плиты вычисляется по его формуле (6), иначе берётся из проекта.
            Расчётное сопротивление по формуле (7) СНиП 2.02.01 берётся из проекта.
          en: >-
            For a design by appendix И the raft's share comes from its formula (6), and otherwise from the design.
            The design resistance by formula (7) of СНиП 2.02.01 is taken from the design.

  - clause: '8.31'
    title: {ru: Сопоставление с осадкой условного фундамента, en: Comparison with an equivalent block}
    checks:
      - id: block
        title:
          ru: >-
            Осадка куста или свайно-плитного фундамента определена и как для условного фундамента и не больше предельной
          en: A group or a piled raft is also calculated as an equivalent block, and that settlement is within the limit
        basis: declared
        for: f in foundations
        when: f.type == 'piled_raft' or on_friction_piles(f) and f.piles.count > 1 and not close_pile_group(f)
        require: f.block_settlement <= f.settlement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: >-
            Нормы требуют сопоставить два расчёта, но не говорят, какой из них решает. Принято, что пределу должны
            отвечать оба. Осадка по СНиП 2.02.03 берётся из проекта. Кусты с шагом до 4d проверены в п. 8.23.
          en: >-
            The code asks for the two calculations to be compared, but does not say which governs. Both are held to the
            limit. The settlement by СНиП 2.02.03 is taken from the design. Groups spaced at up to 4 d are checked under
            8.23.
