tables:
  base_soil_group:
    title: {ru: Группа грунта основания, en: Group of the soil}
    arguments:
      soil: {like: 'soils[].type'}
    result:
      choices:
        {sand: песок, gravel: крупнообломочный, clayey: глинистый, organic: органический или органо-минеральный,
         rock: скальный, other: прочий}
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty], sand]
      - [gravel, gravel]
      - [[sandy_loam, loam, clay], clayey]
      - [[peat, mud, topsoil], organic]
      - [[limestone, dolomite, chalk, marl, gypsum, anhydrite, rock_salt, rock], rock]
      - [any, other]

formulas:
  foundation_is_shallow:
    title: {ru: Фундамент мелкого заложения, en: The foundation is shallow}
    parameters:
      f: {item: foundations}
    value: f.type in ['isolated', 'strip', 'raft']

  raft_pressure_within_resistance:
    source: (7.1)
    title: {ru: Давление под плитой не превышает R0, en: The pressure under the raft is within R0}
    parameters:
      p: {unit: kPa, min: 0, title: {ru: среднее давление под плитой, en: mean pressure under the raft}}
      R0:
        unit: kPa
        above: 0
        title: {ru: расчётное сопротивление по приложению Г, en: design resistance by appendix Г}
    value: p <= R0

  boreholes_deny_base_soil:
    title:
      ru: На глубине подошвы скважины вскрыли только другие грунты
      en: At the depth of the base the boreholes show only other soils
    parameters:
      f: {item: foundations}
    let:
      found:
        title: {ru: 'грунты, вскрытые скважинами на глубине подошвы', en: soils logged at the depth of the base}
        value: >-
          [l.soil for b in boreholes if given(b.layers) for l in b.layers if l.top <= sp499.depth_in_borehole(b,
          f.depth) < l.bottom]
    value: >-
      given(f.depth) and given(boreholes) and count(boreholes) > 0 and (count(found) > 0
      or base_is_above_a_mouth(f)) and f.soil not in found

  base_is_above_a_mouth:
    title: {ru: Подошва выше устья одной из скважин, en: The base is above the mouth of a borehole}
    parameters: {f: {item: foundations}}
    value: >-
      given(site.elevation) and given(f.depth) and given(boreholes) and count(boreholes) > 0
      and any(f.depth < sp499.mouth_depth(b) for b in boreholes if sp499.mouth_depth(b) > 0)

  other_soils_under_base:
    title:
      ru: Другие грунты, вскрытые скважинами сразу под подошвой
      en: Other soils that the boreholes show close under the base
    parameters: {f: {item: foundations}}
    let:
      reach:
        title: {ru: толщина рассматриваемой зоны под подошвой, en: thickness of the zone considered under the base}
        symbol: z_R
        value: max(0.5 m, min(f.width / 2, 4 m + 0.1 * f.width)) if given(f.width) else 0.5 m
    value: >-
      distinct([l.soil for b in boreholes if given(b.layers) for l in b.layers if l.soil != f.soil and l.bottom >
      sp499.depth_in_borehole(b, f.depth) and l.top < sp499.depth_in_borehole(b, f.depth) + reach]) if given(f.depth)
      and given(boreholes) and count(boreholes) > 0 else []
    note:
      ru: >-
        Глубина в МГСН не задана. Мы берём слой, по которому п. 5.6.10 СП 22.13330 осредняет свойства грунта: b/2, а при
        b от 10 м — 4 м + 0,1 b, но не менее 0,5 м.
      en: >-
        The code sets no depth. We take that over which 5.6.10 of SP 22.13330 averages the soil: b/2, or 4 m + 0.1 b
        from a width of 10 m, and at least 0.5 m.

  settlement_is_computable:
    title: {ru: Осадку можно вычислить по СП 22.13330, en: The settlement can be computed by SP 22.13330}
    parameters:
      f: {item: foundations}
    value: >-
      given(structure.works) and structure.works == 'new' and known(sp22.settlement_is_known(f))
      and known(max(sp22.settlement(f, b) for b in boreholes if sp22.passes_base(f, b)))

  short_log_shows_other_soil:
    title:
      ru: Скважина, слишком мелкая для расчёта R, вскрыла под подошвой другой грунт
      en: A borehole too short to give R shows another soil under the base
    parameters:
      f: {item: foundations}
    value: >-
      any(l.soil != f.soil and l.bottom > sp499.depth_in_borehole(b, f.depth) for b in boreholes
      if given(b.layers) and not sp22.gives_resistance(f, b) for l in b.layers)

  computed_resistance_is_in_doubt:
    title:
      ru: Наш расчёт R выполнен, но давления не подтверждает
      en: Our R can be worked out, but does not bear out the pressure
    parameters:
      f: {item: foundations}
    let:
      R:
        title:
          ru: расчётное сопротивление по СП 22.13330 для худшей скважины
          en: design resistance by SP 22.13330 at the worst borehole
        symbol: {ru: R_выч, en: R_calc}
        value: min(sp22.safe_resistance(f, b) for b in boreholes if sp22.gives_resistance(f, b))
    value: known(R) and (f.pressure > R or short_log_shows_other_soil(f))

  # A scheme that is not stated counts as flexible. That may pass a foundation, but fails only one that no scheme saves.
  resistance_is_computable:
    title: {ru: Сопротивление можно вычислить по СП 22.13330, en: The resistance can be computed by SP 22.13330}
    parameters:
      f: {item: foundations}
    let:
      R:
        title:
          ru: расчётное сопротивление по СП 22.13330 для худшей скважины
          en: design resistance by SP 22.13330 at the worst borehole
        symbol: {ru: R_выч, en: R_calc}
        value: min(sp22.safe_resistance(f, b) for b in boreholes if sp22.gives_resistance(f, b))
      most_gain:  # the greatest γc2 of SP 22's table 5.4
        title:
          ru: наибольшее повышение сопротивления для жёсткого сооружения
          en: greatest gain in resistance for a rigid structure
        symbol: k_max
        value: 1.4
    value: >-
      known(R) and known(f.pressure) and not sp22.is_raised(f) and known(sp22.needs_no_plate_tests(f))
      and (not short_log_shows_other_soil(f) if f.pressure <= R
      else given(structure.rigid) or f.pressure > most_gain * R)

volume: calculations
clauses:
  - clause: '7.1'
    volume: structures
    title: {ru: Глубина заложения и табличное сопротивление R0, en: Depth of the base and the tabulated resistance R0}
    checks:
      - id: depth
        title: {ru: Глубина заложения назначена по СНиП 2.02.01, en: The depth of the base follows SNiP 2.02.01}
        when: any(foundation_is_shallow(f) for f in foundations)
        manual:
          ru: >-
            Назначена ли глубина заложения по СНиП 2.02.01, с учётом промерзания, грунтов, подземных вод и соседних
            фундаментов?
          en: >-
            Does the depth of the bases follow SNiP 2.02.01, allowing for frost, the soils, groundwater and adjoining
            foundations?

      - id: category
        title:
          ru: R0 из таблиц или по зондированию принимают как окончательное только при геотехнической категории 1
          en: R0 from tables or cone tests is final only in geotechnical category 1
        basis: declared
        for: f in foundations
        when: foundation_is_shallow(f) and f.resistance_method != 'calculation'
        require: structure.geotechnical_category == 1
        action:
          ru: определить расчётное сопротивление грунта расчётом по его прочностным характеристикам
          en: calculate the design resistance of the soil from its strength

      - id: pressure
        title:
          ru: Давление под подошвой не превышает R0 по приложению Г, принятого как окончательное
          en: The pressure under the base is within R0 of appendix Г where that is final
        for: f in foundations
        when: foundation_is_shallow(f) and f.resistance_method == 'table'
        valid:
          - &soil_is_borne_out
            holds: not boreholes_deny_base_soil(f)
            otherwise:
              ru: >-
                Ни в одной скважине указанный ИГЭ не залегает сразу под подошвой. Уточните, для какого грунта принимать
                R0
              en: In no borehole does the named soil lie right under the base. Review which soil R0 should be taken for
          - holds: f.pressure > tabulated_base_resistance(f.soil) or not base_is_above_a_mouth(f)
            otherwise:
              ru: >-
                Подошва выше устья одной из скважин, и грунт под ней там не описан. Проверьте отметки; если там
                подсыпка, внесите её в колонку верхним слоем и поднимите устье
              en: >-
                The base is above a borehole's mouth, where the ground under it is not logged. Check the elevations; if
                it is fill, add it to the log as the top layer and raise the mouth
          - holds: >-
              f.pressure > tabulated_base_resistance(f.soil) or all(base_soil_group(s.type) in ['rock', 'gravel'] or
              s.type == 'sand_gravelly' or f.pressure <= tabulated_base_resistance(s) for s in
              other_soils_under_base(f))
            otherwise:
              ru: >-
                В одной из скважин сразу под подошвой залегает другой грунт, для которого давление выше R0. Уточните,
                для какого грунта принимать R0
              en: >-
                A borehole shows another soil close under the base, and the pressure is over its R0. Review which soil
                R0 should be taken for
        require: f.pressure <= tabulated_base_resistance(f.soil)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation

      - id: cone_pressure
        title:
          ru: Давление под подошвой не превышает R0 по зондированию (приложение Д), принятого как окончательное
          en: The pressure under the base is within R0 from cone tests (appendix Д) where that is final
        for: f in foundations
        let:
          qc:
            title: {ru: среднее сопротивление конусу под подошвой, en: mean cone resistance under the base}
            symbol: {ru: 'q_c,под', en: 'q_c,b'}
            value: cone_resistance_under_base(f)
          clay:
            title: {ru: под подошвой суглинок или глина, en: the base rests on loam or clay}
            value: f.soil.type in ['loam', 'clay']
        when: foundation_is_shallow(f) and f.resistance_method == 'cone'
        valid:
          - holds: clay or (base_soil_group(f.soil.type) == 'sand' and f.soil.type != 'sand_silty')
            otherwise:
              ru: Формулы даны только для глин, суглинков и песков, кроме пылеватых
              en: The formulas cover only clay, loam and sands other than silty
          - holds: >-
              all(s.soil.type in ['loam', 'clay'] or (not clay and soil_is_sand(s.soil) and s.soil.type != 'sand_silty')
              for b in boreholes for s in sp499.layers_between(b, f.depth, f.depth + f.width))
            otherwise:
              ru: В слое осреднения есть грунт, для которого эта формула не дана или завышает R0
              en: The layer that is averaged holds a soil that this formula does not cover, or whose R0 it overstates
        require: f.pressure <= (base_resistance_cone_clay(qc) if clay else base_resistance_cone_sand(qc))
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        note:
          ru: Формула выбрана по грунту под подошвой. Для песка, подстилаемого суглинком или глиной, она идёт в запас.
          en: The soil under the base selects the formula. For sand over loam or clay it errs on the safe side.

  - clause: '7.2'
    title: {ru: Расчёт деформаций, en: Calculation of deformations}
    checks:
      - id: settlement
        title:
          ru: Расчётная осадка не превышает предельной
          en: The calculated settlement is within the limit
        basis: declared
        for: f in foundations
        when: foundation_is_shallow(f) and (given(f.settlement) or f.resistance_method == 'calculation')
        require: >-
          all(sp22.settlement(f, b) <= f.settlement_limit for b in boreholes if sp22.passes_base(f, b))
          if not given(f.settlement) and settlement_is_computable(f) else f.settlement <= f.settlement_limit
        action:
          ru: >-
            изменить размеры или тип фундамента либо улучшить основание и подтвердить расчётом, что деформации не
            превышают предельных
          en: >-
            change the size or type of the foundation, or improve the ground, and show by calculation that the
            deformations are within their limits
        governing:
          b:
            ru: Осадка в проекте не указана и вычислена по СП 22.13330. Определяющая скважина
            en: The design states no settlement, so it is computed by SP 22.13330. Governing borehole
        note:
          ru: >-
            Метод расчёта и предельные значения даны в СНиП 2.02.01, поэтому оба числа берутся из проекта.
            Если осадка не указана, а данных достаточно, она вычисляется по СП 22.13330.
            Нужен ли расчёт осадки при окончательном R0, решает эксперт.
          en: >-
            The method and the limits are in SNiP 2.02.01, so the project gives both numbers. An absent settlement is
            computed by SP 22.13330 if the data allow. Where R0 is final,
            the reviewer judges whether a settlement is needed.

      - id: tilt
        title:
          ru: Крен по расчёту проектировщика не превышает предельного
          en: The designer's tilt is within the limit
        basis: declared
        for: f in foundations
        when: given(f.tilt) and foundation_is_shallow(f)
        require: f.tilt <= f.tilt_limit
        action:
          ru: >-
            изменить размеры или тип фундамента либо улучшить основание и подтвердить расчётом, что деформации не
            превышают предельных
          en: >-
            change the size or type of the foundation, or improve the ground, and show by calculation that the
            deformations are within their limits

      - id: pressure
        title:
          ru: Давление под подошвой не превышает расчётного сопротивления
          en: The pressure under the base is within the design resistance
        basis: declared
        for: f in foundations
        let:
          preloaded:
            title:
              ru: здание надстраивают, сохраняя существующую подошву
              en: storeys are added and the existing base is kept
            value: carries_added_storeys(f) and existing_base_is_kept(f)
          computed:
            title:
              ru: сопротивление грунта в проекте не указано и взято по нашему расчёту
              en: the design states no resistance, and ours is used
            value: not given(f.resistance) and resistance_is_computable(f)
        when: >-
          foundation_is_shallow(f) and (given(f.resistance) or (f.resistance_method == 'calculation' and not preloaded
          and (computed or computed_resistance_is_in_doubt(f)
          or f.resistance > 0 and f.pressure > tabulated_base_resistance(f.soil))))
        require: >-
          all(f.pressure <= sp22.safe_resistance(f, b) for b in boreholes if sp22.gives_resistance(f, b))
          if computed else f.pressure <= f.resistance
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        governing:
          b:
            ru: Сопротивление в проекте не указано и вычислено по СП 22.13330. Определяющая скважина
            en: The design states no resistance, so it is computed by SP 22.13330. Governing borehole
        note:
          ru: >-
            Условие и формула для сопротивления относятся к СНиП 2.02.01. Если сопротивление не указано, оно
            вычисляется по СП 22.13330, а при нехватке данных запрашивается, когда наш расчёт не подтверждает давления,
            давление выше R0 по приложению Г или R0 для грунта не дано. В остальных случаях условие проверяет эксперт, а
            для надстройки — п. 12.6.
          en: >-
            The condition and the formula for the resistance belong to SNiP 2.02.01. Where none is stated, it is
            computed by SP 22.13330 or, if the data do not allow that, asked for if our calculation leaves a doubt, the
            pressure is over R0 of appendix Г, or the soil has no R0. Otherwise the reviewer checks it, or 12.6 does for
            added storeys.

      - id: method
        title: {ru: Деформации основания рассчитаны по СНиП 2.02.01, en: Deformations are calculated by SNiP 2.02.01}
        when: any(foundation_is_shallow(f) for f in foundations)
        manual:
          ru: >-
            Выполнен ли расчёт по деформациям по СНиП 2.02.01: давление в пределах расчётного сопротивления, осадки, их
            разность и крен в пределах допустимых? Если расчёта нет, разрешает ли это СНиП?
          en: >-
            Are deformations checked by SNiP 2.02.01, with the pressure within the design resistance, and settlement,
            its differences and tilt within their limits? If they are not, does the SNiP allow that?

  - clause: '7.3'
    title: {ru: Предварительный размер плиты, en: First sizing of a raft}
    checks:
      - id: pressure
        title:
          ru: Среднее давление под плитой не превышает R0 по приложению Г
          en: The mean pressure under a raft is within R0 of appendix Г
        level: should
        for: f in foundations
        when: f.type == 'raft'
        valid: [*soil_is_borne_out]
        require: f.pressure <= tabulated_base_resistance(f.soil)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation
        note:
          ru: >-
            Условие (7.1) задаёт лишь предварительный размер, поэтому превышение даёт предупреждение. Если R0 принято
            как окончательное, превышение нарушает п. 7.1.
          en: >-
            Condition (7.1) only sizes a first draft, so an excess warns. Where R0 is taken as final, an excess fails
            under 7.1.

  - clause: '7.4'
    title: {ru: Упрощения в расчёте плиты, en: Simplifications in the analysis of a raft}
    informative:
      ru: >-
        Пункт только разрешает упрощения — не учитывать трение по подошве, приближённо учитывать нелинейность, считать
        конструкции упругими.
      en: >-
        The clause only permits simplifications, namely no shear on the base, approximate non-linearity and an elastic
        structure.

  - clause: '7.5'
    title:
      ru: 'Расчёт системы «основание — фундамент — сооружение»'
      en: 'Analysis of ground, foundation and structure'
    checks:
      - id: sequence
        title: {ru: Расчёт учитывает последовательность возведения, en: The analysis follows the order of construction}
        when: any(foundation_is_shallow(f) for f in foundations)
        manual:
          ru: Учтена ли очерёдность возведения в расчёте основания, фундамента и сооружения, совместном или раздельном?
          en: >-
            Does the analysis of ground, foundation and structure, joint or by parts, follow the order of construction?
        same_as: mgsn207:4.8/stages
        adds:
          ru: Следует ли расчёт основания, фундамента и сооружения очерёдности возведения?
          en: Does the analysis of ground, foundation and structure follow the order of building?
