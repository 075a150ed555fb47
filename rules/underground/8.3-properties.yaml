formulas:
  design_material_strength:
    source: {ru: п. 8.3.2, en: clause 8.3.2}
    title: {ru: Расчётная прочность материала, en: Design strength of a material}
    symbol: M_d
    parameters:
      Mn: {symbol: M_n, unit: MPa, min: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_m: {above: 0, title: {ru: коэффициент по материалу, en: material factor}}
    value: Mn / gamma_m
    unit: MPa

  design_soil_strength:
    source: (8.2)
    title: {ru: 'Расчётная прочность грунта (c, cu или Rc)', en: 'Design strength of a soil (c, cu or Rc)'}
    symbol: X_d
    parameters:
      Xn: {symbol: X_n, unit: kPa, min: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: Xn / gamma_g
    unit: kPa

  design_friction_angle:
    source: {ru: '(8.2), п. 8.4.3', en: '(8.2), clause 8.4.3'}
    title: {ru: Расчётный угол внутреннего трения, en: Design friction angle}
    symbol: φ_d
    parameters:
      phi_n: {unit: deg, min: 0, below: 90, title: {ru: нормативный угол, en: characteristic angle}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: atan(tan(phi_n) / gamma_g)
    unit: deg

  design_soil_unit_weight:
    source: (8.2)
    title: {ru: Расчётный удельный вес грунта, en: Design unit weight of a soil}
    symbol: X_d
    parameters:
      Xn: {symbol: X_n, unit: kN/m3, above: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: Xn / gamma_g
    unit: kN/m3

  design_dimension:
    source: (8.3)
    title: {ru: Проектное значение геометрического параметра, en: Design value of a dimension}
    symbol: a_d
    parameters:
      a: {unit: m, title: {ru: номинальное значение, en: nominal value}}
      delta:
        symbol: Δa
        unit: m
        title: {ru: неблагоприятное отклонение со знаком, en: adverse deviation with its sign}
    value: a + delta
    unit: m

  soil_factors_are_used:
    title: {ru: В расчётах вводятся коэффициенты по грунту, en: The calculations use soil factors}
    value: >-
      any(s.combination != 'accidental' and approach_uses_factor(s.approach, 'soil') for s in limit_states) or
      (given(excavations) and any(given(e.stability.approach) and e.stability.approach != 'other' for e in excavations))

  soil_has_strength:
    title: {ru: Грунту назначены прочностные характеристики, en: The soil is given strength properties}
    parameters:
      g: {item: soils}
    value: given(g.cohesion) or given(g.friction_angle) or g.strength_source != 'none'

volume: calculations
clauses:
  - clause: 8.3.1
    title: {ru: Характеристики материалов, en: Properties of materials}
    checks:
      - id: source
        title: {ru: Свойства материалов взяты по нормам, en: Material properties follow the codes}
        manual:
          ru: Взяты ли характеристики материалов по ГОСТ Р 54257 и нормам на конструкции?
          en: Do the properties of materials follow GOST R 54257 and the structural codes?

  - clause: 8.3.2
    title: {ru: Расчётные характеристики материалов, en: Design properties of materials}
    checks:
      - id: factored
        title: {ru: В сопротивления введён γm, en: The resistances include γm}
        manual:
          ru: Вычислены ли сопротивления конструкций по нормативной прочности, делённой на γm?
          en: Are the resistances of members worked out from the characteristic strength divided by γm?

  - clause: 8.4.1
    title: {ru: Характеристики грунтов, en: Properties of soils}
    checks:
      - id: source
        title: {ru: Свойства грунтов взяты из изысканий, en: Soil properties come from the survey}
        manual:
          ru: >-
            Взяты ли нормативные и расчётные характеристики из изысканий на этой площадке с учётом сопоставимого опыта?
          en: >-
            Do the characteristic and design properties come from the survey of this site, with comparable experience in
            mind?

  - clause: 8.4.2
    title: {ru: Нормативные значения, en: Characteristic values}
    checks:
      - id: statistics
        title:
          ru: Нормативные значения получены обработкой испытаний
          en: Characteristic values come from statistics of the tests
        basis: declared
        require: >-
          'statistics' in survey.works

  - clause: 8.4.3
    title: {ru: Коэффициенты надёжности по грунту, en: Soil factors}
    checks:
      - id: factors
        title:
          ru: В подходе 2 коэффициенты к c и tgφ больше единицы
          en: Under approach 2 the factors on c and tan φ exceed one
        level: should
        basis: declared
        for: g in soils
        when: soil_factors_are_used() and soil_has_strength(g)
        require: (g.cohesion == 0 or g.cohesion_factor > 1) and (g.friction_angle == 0 or g.friction_factor > 1)
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation

  - clause: 8.4.4
    title: {ru: Расчётные характеристики грунтов, en: Design properties of soils}
    checks:
      - id: cohesion
        title:
          ru: 'Расчётное сцепление не выше нормативного, делённого на γg'
          en: Design cohesion is at most the characteristic value over γg
        for: g in soils
        when: soil_factors_are_used() and soil_has_strength(g) and g.cohesion > 0
        require: g.cohesion <= design_soil_strength(g.characteristic_cohesion, g.cohesion_factor)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: >-
            Характеристика ИГЭ считается расчётной для первой группы; меньшее значение идёт в запас, округление вверх не
            принимается. Коэффициент γg задаёт проект.
          en: >-
            The soil's property is taken as the design value for ultimate states. A smaller one is safe; rounding up is
            refused. The project gives γg.
      - id: friction
        title:
          ru: 'Расчётный tgφ не выше нормативного, делённого на γg'
          en: Design tan φ is at most the characteristic value over γg
        for: g in soils
        when: soil_factors_are_used() and soil_has_strength(g) and g.friction_angle > 0
        require: g.friction_angle <= design_friction_angle(g.characteristic_friction_angle, g.friction_factor)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: >-
            Характеристика ИГЭ считается расчётной для первой группы; меньшее значение идёт в запас, округление вверх не
            принимается. Коэффициент γg задаёт проект.
          en: >-
            The soil's property is taken as the design value for ultimate states. A smaller one is safe; rounding up is
            refused. The project gives γg.
      - id: undrained
        title:
          ru: 'Расчётная cu не выше нормативной, делённой на γg'
          en: Design cu is at most the characteristic value over γg
        for: g in soils
        when: given(g.undrained_strength) and soil_factors_are_used()
        require: g.undrained_strength <= design_soil_strength(g.characteristic_undrained_strength, g.undrained_factor)
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: Проверяется у грунтов, которым проект назначил недренированную прочность.
          en: Checked for the soils to which the design gives an undrained strength.

  - clause: 8.4.5
    title: {ru: Статистика и направление запаса, en: Statistics and the safe side}
    checks:
      - id: safe_side
        title: {ru: Коэффициенты γg обоснованы и дают запас, en: The factors γg are justified and err on the safe side}
        manual:
          ru: >-
            Найдены ли γg, в том числе для плотности и Rc, по ГОСТ 20522 из разброса, числа опытов и доверительной
            вероятности? Взята ли плотность с невыгодной стороны, а где сторона неясна — нормативной?
          en: >-
            Do the factors γg, with those on density and Rc, follow GOST 20522 from the scatter, number of tests and
            confidence? Is density taken on its adverse side, or unfactored where that side is unclear?

  - clause: 8.4.6
    title: {ru: Способ испытаний, en: Kind of test}
    checks:
      - id: tests
        title: {ru: Испытания отвечают расчётной модели, en: The tests suit the model}
        manual:
          ru: >-
            Отвечают ли испытания грунтов модели по виду напряжённого состояния, уровню напряжений и скорости
            нагружения?
          en: Do the soil tests match the model in stress state, stress level and rate of loading?

  - clause: 8.5.1
    title: {ru: Геометрические параметры, en: Geometrical data}
    informative:
      ru: Определяет, что считается геометрическими параметрами.
      en: It defines what counts as geometrical data.

  - clause: 8.5.2
    title: {ru: Малые отклонения геометрии, en: Small deviations of geometry}
    informative:
      ru: Освобождает от запаса на малые отклонения.
      en: It waives any margin for small deviations.

  - clause: 8.5.3
    title: {ru: Существенные отклонения геометрии, en: Deviations that matter}
    checks:
      - id: deviations
        title: {ru: Существенные отклонения геометрии учтены, en: Deviations that matter are allowed for}
        manual:
          ru: >-
            Введены ли по (8.3) отклонения, влияющие на надёжность: перекоп, эксцентриситеты скрытых работ, колебания
            уровня воды?
          en: >-
            Are the deviations that affect safety put in by (8.3): overdig, eccentricity of hidden work, changes of
            water level?
