tables:
  immediate_settlement_factor:
    source: приложение Д, таблица 1
    title: {ru: Коэффициент осадки жёсткого фундамента Cs, en: Settlement factor Cs of a rigid foundation}
    arguments:
      L_B: {interpolate: true, title: {ru: отношение длины подошвы к ширине, en: length of the base over its width}}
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
    parameters:
      qc: {unit: MPa, min: 5, max: 15, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.04 * qc
    unit: kPa

  base_resistance_cone_clay:
    source: приложение Д, (2)
    title: {ru: R0 глины или суглинка по зондированию, en: R0 of clay or loam from cone tests}
    parameters:
      qc: {unit: MPa, min: 1, max: 5, title: {ru: среднее сопротивление конусу, en: mean cone resistance}}
    value: 0.1 * qc
    unit: kPa

  sounding_mean_under_base:
    source: приложение Д, п. 1
    title: {ru: Среднее сопротивление конусу между двумя глубинами, en: Mean cone resistance between two depths}
    parameters:
      sounding: {item: soundings}
      top: {unit: m}
      bottom: {unit: m}
    let:
      depths: '[p.depth + sp499.sounding_mouth_depth(sounding) for p in sounding.points]'
      readings: '[p.qc for p in sounding.points]'
      z: sorted([top, bottom] + [min(max(d, top), bottom) for d in depths])
      q: '[interpolate(d, depths, readings) for d in z]'
    value: sum((q[i - 1] + q[i]) / 2 * (z[i] - z[i - 1]) for i in range(1, count(z))) / (bottom - top)
    unit: MPa

  cone_resistance_under_base:
    source: приложение Д, п. 1
    title:
      ru: 'Среднее сопротивление конусу в слое под подошвой, равном её ширине'
      en: Mean cone resistance over one width below the base
    parameters:
      f: {item: foundations}
    let:
      bottom: f.depth + f.width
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
    parameters:
      s1: {unit: mm, min: 0, title: {ru: мгновенная осадка, en: immediate settlement}}
      sc: {unit: mm, min: 0, title: {ru: осадка консолидации, en: consolidation settlement}}
    value: s1 + sc
    unit: mm

  undrained_modulus_from_cone:
    source: приложение Д, пояснение к (4)
    title: {ru: Недренированный модуль деформации, en: Undrained modulus}
    parameters:
      qc: {unit: MPa, above: 0, title: {ru: сопротивление конусу, en: cone resistance}}
    value: 9 * qc
    unit: MPa

  immediate_settlement:
    source: приложение Д, (4)
    title: {ru: Мгновенная осадка, en: Immediate settlement}
    parameters:
      p: {unit: kPa, min: 0, title: {ru: давление под подошвой, en: pressure under the base}}
      B: {unit: m, above: 0, max: 10, title: {ru: ширина подошвы, en: width of the base}}
      L: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
      nu: {min: 0, max: 0.5, title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      Eu: {unit: MPa, above: 0, title: {ru: недренированный модуль деформации, en: undrained modulus}}
    value: immediate_settlement_factor(L / B) * p * B * (1 - nu^2) / Eu
    unit: mm

  compression_index_from_liquid_limit:
    source: приложение Д, пояснение к (5)
    title: {ru: Ориентировочный коэффициент консолидации Cc, en: Rough compression index Cc}
    parameters:
      wL: {unit: '%', above: 10, title: {ru: влажность на границе текучести, en: liquid limit}}
    value: 0.009 * (wL - 10 %) / 1 %

  normal_consolidation_settlement:
    source: приложение Д, (5)
    title:
      ru: Осадка консолидации при одном коэффициенте консолидации
      en: Consolidation settlement with a single index
    parameters:
      Cc: {above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g: {unit: kPa, above: 0, title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}}
      sigma_added: {unit: kPa, min: 0, title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}}
    value: Cc * H0 / (1 + e0) * log10((sigma_g + sigma_added) / sigma_g)
    unit: mm

  consolidation_settlement:
    source: приложение Д, (5), (6)
    title: {ru: Осадка консолидации, en: Consolidation settlement}
    parameters:
      Cc: {above: 0, title: {ru: коэффициент консолидации, en: compression index}}
      H0: {unit: m, above: 0, title: {ru: толщина сжимаемого слоя, en: thickness of the compressible layer}}
      e0: {above: 0, title: {ru: начальный коэффициент пористости, en: initial void ratio}}
      sigma_g: {unit: kPa, above: 0, title: {ru: бытовое давление на уровне подошвы, en: overburden at the base}}
      sigma_added: {unit: kPa, min: 0, title: {ru: дополнительное напряжение от нагрузки, en: stress added by the load}}
      sigma_p: {unit: kPa, above: 0, title: {ru: давление переуплотнения, en: preconsolidation pressure}}
    let:
      Cr: 0.025
      sigma: sigma_g + sigma_added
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
    parameters:
      f: {item: foundations}
    let:
      sigma_p: soil_preconsolidation_pressure(f.soil)
      Cc: default(f.soil.compression_index, compression_index_from_liquid_limit(f.soil.liquid_limit))
      s1: >-
        immediate_settlement(f.pressure, f.width, f.length, f.soil.poisson_ratio,
        undrained_modulus_from_cone(f.soil.cone_resistance))
      sc: >-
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

      - id: pressure
        title:
          ru: При таком расчёте осадки давление не превышает трети предельного сопротивления основания
          en: For this settlement method the pressure is at most a third of the ultimate resistance
        basis: declared
        for: f in foundations
        when: settlement_is_split(f)
        require: f.pressure <= f.consolidation.ultimate_pressure / 3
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
        show:
          declared:
            title: {ru: Осадка по расчёту проектировщика, en: The designer's settlement}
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
