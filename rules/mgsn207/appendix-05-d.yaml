tables:
  immediate_settlement_factor:
    source: приложение Д, таблица 1
    title: {ru: Коэффициент осадки жёсткого фундамента Cs, en: Settlement factor Cs of a rigid foundation}
    symbol: C_s
    arguments:
      L_B:
        symbol: L/B
        interpolate: true
        title: {ru: отношение длины подошвы к ширине, en: length of the base over its width}
    result: {type: number}
    rows:
      - [1, 0.88]
      - [2, 1.12]
      - [5, 1.6]
      - [10, 2]
    note:
      ru: Между столбцами принята линейная интерполяция. Для гибких фундаментов и при L/B более 10 значений нет.
      en: Columns are interpolated linearly. There are no values for flexible foundations or for L/B over 10.

formulas:
  base_resistance_cone_sand:
    source: приложение Д, (1)
    title: {ru: 'R0 песка, кроме пылеватого, по зондированию', en: R0 of sand other than silty from cone tests}
    symbol: R_0
    parameters:
      qc: {symbol: q_c, unit: MPa, min: 5, max: 15, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.04 * qc
    unit: kPa

  base_resistance_cone_clay:
    source: приложение Д, (2)
    title: {ru: R0 глины или суглинка по зондированию, en: R0 of clay or loam from cone tests}
    symbol: R_0
    parameters:
      qc: {symbol: q_c, unit: MPa, min: 1, max: 5, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.1 * qc
    unit: kPa

  sounding_mean_under_base:
    source: приложение Д, п. 1
    title: {ru: Среднее сопротивление конусу между двумя глубинами, en: Mean cone resistance between two depths}
    symbol: {ru: 'q_c,ср', en: 'q_c,m'}
    parameters:
      sounding: {item: soundings}
      top:
        symbol: {ru: z_в, en: z_t}
        unit: m
        title: {ru: глубина верха участка, en: depth of the top of the interval}
      bottom:
        symbol: {ru: z_н, en: z_b}
        unit: m
        title: {ru: глубина низа участка, en: depth of the bottom of the interval}
    let:
      depths:
        title: {ru: глубины отсчётов от уровня планировки, en: depths of the readings below the finished grade}
        symbol: z_i
        value: '[p.depth + sp499.sounding_mouth_depth(sounding) for p in sounding.points]'
      readings:
        title:
          ru: сопротивления под конусом по отсчётам зондирования
          en: cone resistances at the readings of the sounding
        symbol: 'q_c,i'
        value: '[p.qc for p in sounding.points]'
      z:
        title:
          ru: глубины границ участка и отсчётов внутри него
          en: depths of the ends of the interval and of the readings in it
        symbol: z_k
        value: sorted([top, bottom] + [min(max(d, top), bottom) for d in depths])
      q:
        title: {ru: сопротивления под конусом на этих глубинах, en: cone resistances at these depths}
        symbol: 'q_c,k'
        value: '[interpolate(d, depths, readings) for d in z]'
    value: sum((q[i - 1] + q[i]) / 2 * (z[i] - z[i - 1]) for i in range(1, count(z))) / (bottom - top)
    unit: MPa

  cone_resistance_under_base:
    source: приложение Д, п. 1
    title:
      ru: 'Среднее сопротивление конусу в слое под подошвой, равном её ширине'
      en: Mean cone resistance over one width below the base
    symbol: {ru: 'q_c,под', en: 'q_c,b'}
    parameters:
      f: {item: foundations}
    let:
      bottom:
        title: {ru: 'глубина низа слоя, равного ширине подошвы', en: depth one width below the base}
        symbol: {ru: z_н, en: z_b}
        value: f.depth + f.width
    value: >-
      min(sounding_mean_under_base(s, f.depth, bottom) for s in soundings) if given(soundings) and any(given(s.points)
      for s in soundings) else min(sum(s.thickness * s.soil.cone_resistance
      for s in sp499.layers_between(b, f.depth, bottom)) for b in boreholes) / f.width
    unit: MPa
    note:
      ru: >-
        Принято наименьшее из средних по точкам зондирования. Если отсчёты не приведены, среднее найдено
        по слоям каждой скважины и сопротивлениям конусу их ИГЭ.
      en: >-
        The least of the soundings' means is taken. With no readings, the mean is found from each borehole's
        layers and the cone resistance of their soils.

  clay_settlement:
    source: приложение Д, (3)
    title: {ru: Полная осадка на глинистом грунте, en: Whole settlement on clayey soil}
    symbol: s
    parameters:
      s1: {unit: mm, min: 0, title: {ru: мгновенная осадка, en: immediate settlement}}
      sc: {symbol: s_c, unit: mm, min: 0, title: {ru: осадка консолидации, en: consolidation settlement}}
    value: s1 + sc
    unit: mm

  undrained_modulus_from_cone:
    source: приложение Д, пояснение к (4)
    title: {ru: Недренированный модуль деформации, en: Undrained modulus}
    symbol: E_u
    parameters:
      qc: {symbol: q_c, unit: MPa, above: 0, title: {ru: сопротивление конусу, en: cone resistance}}
    value: 9 * qc
    unit: MPa

  immediate_settlement:
    source: приложение Д, (4)
    title: {ru: Мгновенная осадка, en: Immediate settlement}
    symbol: s_1
    parameters:
      p: {unit: kPa, min: 0, title: {ru: давление под подошвой, en: pressure under the base}}
      B: {unit: m, above: 0, max: 10, title: {ru: ширина подошвы, en: width of the base}}
      L: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      nu: {min: 0, max: 0.5, title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      Eu: {symbol: E_u, unit: MPa, above: 0, title: {ru: недренированный модуль деформации, en: undrained modulus}}
    value: immediate_settlement_factor(L / B) * p * B * (1 - nu^2) / Eu
    unit: mm

  compression_index_from_liquid_limit:
    source: приложение Д, пояснение к (5)
    title: {ru: Ориентировочный коэффициент консолидации Cc, en: Rough compression index Cc}
    symbol: C_c
    parameters:
      wL: {symbol: w_L, unit: '%', above: 10, title: {ru: влажность на границе текучести, en: liquid limit}}
    value: 0.009 * (wL - 10 %) / 1 %

  normal_consolidation_settlement:
    source: приложение Д, (5)
    title:
      ru: Осадка консолидации при одном коэффициенте консолидации
      en: Consolidation settlement with a single index
    symbol: s_c
    parameters:
      Cc: {symbol: C_c, above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g:
        symbol: σ′_zg
        unit: kPa
        above: 0
        title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}
      sigma_added:
        symbol: σ_zp
        unit: kPa
        min: 0
        title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}
    value: Cc * H0 / (1 + e0) * log10((sigma_g + sigma_added) / sigma_g)
    unit: mm

  consolidation_settlement:
    source: приложение Д, (5), (6)
    title: {ru: Осадка консолидации, en: Consolidation settlement}
    symbol: s_c
    parameters:
      Cc: {symbol: C_c, above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g:
        symbol: σ′_zg
        unit: kPa
        above: 0
        title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}
      sigma_added:
        symbol: σ_zp
        unit: kPa
        min: 0
        title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}
      sigma_p: {symbol: σ′_p, unit: kPa, above: 0, title: {ru: давление переуплотнения, en: preconsolidation pressure}}
    let:
      Cr:
        title: {ru: коэффициент консолидации переуплотнённого грунта, en: recompression index}
        symbol: C_r
        value: 0.025
      sigma:
        title: {ru: сумма бытового и дополнительного напряжений, en: sum of the overburden and the added stress}
        symbol: σ′_z
        value: sigma_g + sigma_added
    value: >-
      normal_consolidation_settlement(Cc, H0, e0, sigma_g, sigma_added) if sigma_p / sigma_g <= 4
      else normal_consolidation_settlement(Cr, H0, e0, sigma_g, sigma_added) if sigma <= sigma_p
      else Cr * H0 / (1 + e0) * log10(sigma_p / sigma_g) + Cc * H0 / (1 + e0) * log10(sigma / sigma_p)
    unit: mm
    note:
      ru: >-
        Переуплотнённым считается грунт, у которого σp / σzg больше 4 (приложение Б). Для остальных применяется (5) с
        Cc.
      en: Soil is overconsolidated only where σp / σzg exceeds 4 (appendix Б). Any other takes (5) with Cc.

  settlement_is_split:
    title:
      ru: Осадка фундамента мелкого заложения рассчитана по приложению Д
      en: The shallow foundation's settlement is found by appendix Д
    parameters:
      f: {item: foundations}
    value: >-
      foundation_is_shallow(f) and (given(f.consolidation.separate) or base_soil_group(f.soil.type) == 'clayey') and
      f.consolidation.separate

  foundation_clay_settlement:
    source: приложение Д, (3)–(6)
    title: {ru: Осадка фундамента по приложению Д, en: Settlement of the foundation by appendix Д}
    symbol: s
    parameters:
      f: {item: foundations}
    let:
      sigma_p:
        title: {ru: давление переуплотнения, en: preconsolidation pressure}
        symbol: σ′_p
        value: soil_preconsolidation_pressure(f.soil)
      Cc:
        title: {ru: коэффициент консолидации, en: compression index}
        symbol: C_c
        value: default(f.soil.compression_index, compression_index_from_liquid_limit(f.soil.liquid_limit))
      s1:
        title: {ru: мгновенная осадка, en: immediate settlement}
        value: >-
          immediate_settlement(f.pressure, f.width, f.length, f.soil.poisson_ratio,
          undrained_modulus_from_cone(f.soil.cone_resistance))
      sc:
        title: {ru: осадка консолидации, en: consolidation settlement}
        symbol: s_c
        value: >-
          consolidation_settlement(Cc, f.consolidation.thickness, f.soil.void_ratio, f.consolidation.overburden,
          f.consolidation.added_stress, sigma_p)
    valid:
      - holds: base_soil_group(f.soil.type) == 'clayey'
        otherwise: {ru: Под подошвой залегает не глинистый грунт, en: The soil under the base is not clayey}
      - holds: f.pressure <= f.consolidation.ultimate_pressure / 3
        otherwise:
          ru: Давление больше трети предельного сопротивления основания
          en: The pressure is over a third of the ultimate resistance
      - holds: sigma_p / f.consolidation.overburden <= 4 or sigma_p / f.soil.overburden > 4
        otherwise:
          ru: По бытовому давлению у подошвы грунт переуплотнён, а по давлению на глубине испытания — нет
          en: The soil is overconsolidated by the overburden at the base, but not by that at the depth of its test
    value: clay_settlement(s1, sc)
    unit: mm
    note:
      ru: >-
        Фундамент считается жёстким, а сжимаемый слой — сложенным грунтом, который лежит под подошвой. Глубина, на
        которой берётся σzp, в норме не указана, поэтому это напряжение задаёт проект.
      en: >-
        The foundation is taken as rigid, and the compressible layer as made of the soil under the base. The code does
        not say at what depth σzp is taken, so the project gives that stress.

volume: calculations
clauses:
  - clause: Д
    title: {ru: R0 по зондированию и осадка на глинистых грунтах, en: R0 from cone tests and settlement on clayey soil}
    checks:
      - id: width
        title:
          ru: Осадку разделяют на мгновенную и консолидационную при ширине фундамента до 10 м
          en: Settlement is split into immediate and consolidation parts only for a foundation up to 10 m wide
        for: f in foundations
        when: settlement_is_split(f)
        require: f.width <= 10 m
        action:
          ru: рассчитать осадку другим методом, применимым в этих условиях
          en: calculate the settlement by another method, one that holds in these conditions

      - id: pressure
        title:
          ru: При таком расчёте осадки давление не превышает трети предельного сопротивления основания
          en: For this settlement method the pressure is at most a third of the ultimate resistance
        basis: declared
        for: f in foundations
        when: settlement_is_split(f)
        require: f.pressure <= f.consolidation.ultimate_pressure / 3
        action:
          ru: рассчитать осадку другим методом, применимым в этих условиях
          en: calculate the settlement by another method, one that holds in these conditions
        note:
          ru: В норме давление сравнивается с силой Fu. Она отнесена к единице площади подошвы.
          en: The code compares a pressure with the force Fu. That force is taken per unit area of the base.

      - id: settlement
        title:
          ru: Сумма мгновенной осадки и осадки консолидации не превышает предельной осадки
          en: Immediate and consolidation settlement together are within the limit
        for: f in foundations
        when: settlement_is_split(f)
        require: foundation_clay_settlement(f) <= f.settlement_limit
        action:
          ru: >-
            изменить размеры или тип фундамента либо улучшить основание и подтвердить расчётом, что деформации не
            превышают предельных
          en: >-
            change the size or type of the foundation, or improve the ground, and show by calculation that the
            deformations are within their limits
        show:
          declared:
            title: {ru: Осадка по расчёту проектировщика, en: The designer's settlement}
            symbol: {ru: s_пр, en: s_d}
            when: given(f.settlement)
            value: f.settlement

      - id: declared_settlement
        title:
          ru: Осадка, указанная в проекте, не меньше пересчитанной по приложению Д
          en: The settlement that the design states is no less than appendix Д gives
        level: should
        for: f in foundations
        when: settlement_is_split(f) and given(f.settlement)
        require: f.settlement >= foundation_clay_settlement(f)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

      - id: layer
        title:
          ru: Сжимаемый слой и напряжения в нём назначены верно
          en: The compressible layer and its stresses are rightly chosen
        when: any(settlement_is_split(f) for f in foundations)
        manual:
          ru: >-
            Жёсткий ли фундамент, охватывает ли принятый слой всю сжимаемую толщу и отвечают ли напряжения в нём разрезу
            и нагрузке?
          en: >-
            Is the foundation rigid, does the adopted layer span the whole compressible depth, and do its stresses match
            the ground and the load?
