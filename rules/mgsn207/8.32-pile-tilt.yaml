# Clauses 8.32 to 8.34: tilt and horizontal movement of pile foundations.
tables:
  rectangular_tilt_factor:
    source: табл. 8.6
    title: {ru: Коэффициент крена прямоугольного свайного фундамента, en: Tilt factor of a rectangular pile foundation}
    symbol: i_0
    arguments:
      depth_ratio: {symbol: 2h/L, interpolate: true, title: {ru: отношение 2h/L, en: the ratio 2h/L}}
      L_b: {symbol: L/b, interpolate: true, title: {ru: отношение L/b, en: the ratio L/b}}
    result: {}
    columns: [0.5, 2.4, 5]
    rows:
      - [0.5, 0.37, 0.36, 0.28]
      - [1, 0.32, 0.30, 0.25]
      - [3, 0.30, 0.22, 0.18]

  round_tilt_factor:
    source: табл. 8.7
    title: {ru: Коэффициент крена круглого свайного фундамента, en: Tilt factor of a round pile foundation}
    symbol: i_0
    arguments:
      h_r:
        symbol: h/r
        interpolate: true
        title: {ru: отношение глубины погружения свай к радиусу, en: depth of the piles over the radius}
    result: {}
    rows:
      - [0.5, 0.36]
      - [1, 0.26]
      - [2, 0.23]
      - [5, 0.23]

formulas:
  pile_foundation_tilt:
    source: (8.13), табл. 8.6
    title: {ru: Крен прямоугольного свайного фундамента, en: Tilt of a rectangular pile foundation}
    symbol: i
    parameters:
      M: &M {unit: kN*m, title: {ru: расчётный момент, en: design moment}}
      E: &E {unit: MPa, above: 0, title: {ru: модуль деформации грунта в основании свай, en: modulus of the soil under the piles}}
      nu: &nu {min: 0, max: 0.5, title: {ru: коэффициент Пуассона, en: Poisson's ratio}}
      gamma_f: &gamma_f {above: 0, title: {ru: коэффициент надёжности по нагрузке, en: load factor}}
      L: {unit: m, above: 0, title: {ru: сторона в плоскости момента, en: side in the plane of the moment}}
      b: {unit: m, above: 0, title: {ru: другая сторона, en: the other side}}
      h: &h {unit: m, above: 0, title: {ru: глубина погружения свай, en: depth of the piles in the ground}}
    value: 8 * rectangular_tilt_factor(2 * h / L, L / b) * (1 - nu^2) * abs(M) / (gamma_f * E * L^2 * b)
    note:
      ru: В табл. 8.6 есть L/b = 0,5, поэтому L понимается как сторона в плоскости момента, даже если она короче.
      en: Table 8.6 has L/b = 0.5, so L is read as the side in the plane of the moment, even where it is the shorter.

  round_pile_foundation_tilt:
    source: (8.14), табл. 8.7
    title: {ru: Крен круглого свайного фундамента, en: Tilt of a round pile foundation}
    symbol: i
    parameters:
      M: *M
      E: *E
      nu: *nu
      gamma_f: *gamma_f
      r: {unit: m, above: 0, title: {ru: радиус фундамента, en: radius of the foundation}}
      h: *h
    value: round_tilt_factor(h / r) * (1 - nu^2) * abs(M) / (gamma_f * E * r^3)

  piles_under_moment:
    title: {ru: На свайный фундамент действует момент, en: A moment acts on the pile foundation}
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft'] and (f.moment_x != 0 or f.moment_y != 0)

  pile_depth_for_tilt:
    title: {ru: Глубина погружения свай, en: Depth of the piles in the ground}
    symbol: h
    parameters:
      f: {item: foundations}
    value: min(f.piles.length, f.piles.tip_depth)
    unit: m
    note:
      ru: Принято меньшее из длины сваи и глубины её нижнего конца, так что подвал в глубину погружения не входит.
      en: The lesser of the pile's length and the depth of its tip is taken, so a basement does not count as embedment.

  pile_modulus_for_tilt:
    title: {ru: Модуль деформации грунта в основании свай, en: Modulus of the soil under the piles}
    symbol: E
    parameters:
      f: {item: foundations}
    valid:
      - holds: not f.weaker_soil_below
        otherwise:
          ru: Ниже залегает более слабый грунт, и модуль у нижних концов свай занизил бы крен
          en: Weaker soil lies below, so the modulus at the tips would understate the tilt
      - holds: not boreholes_contradict_modulus(f, f.piles.tip_soil.modulus)
        otherwise:
          ru: >-
            По скважинам близко под концами свай залегает более сжимаемый грунт, и модуль опорного ИГЭ может занизить
            крен
          en: The boreholes show softer soil close below the tips, so the bearing soil's modulus may understate the tilt
    value: f.piles.tip_soil.modulus
    unit: MPa

  pile_tilt_in_plane:
    source: (8.13)
    title: {ru: Крен в плоскости момента, en: Tilt in the plane of the moment}
    symbol: i
    parameters:
      f: {item: foundations}
      M: {unit: kN*m, title: {ru: расчётный момент, en: design moment}}
      L:
        unit: m
        title: {ru: сторона фундамента в плоскости момента, en: side of the foundation in the plane of the moment}
      b: {symbol: b, unit: m, title: {ru: другая сторона фундамента, en: the other side of the foundation}}
    valid:
      - holds: M == 0 or b <= 2 * L
        otherwise:
          ru: Табл. 8.6 не даёт поперечного крена фундамента, длина которого больше двух ширин
          en: Table 8.6 gives no cross tilt for a foundation over twice as long as it is wide
    value: >-
      0 if M == 0 else pile_foundation_tilt(M, pile_modulus_for_tilt(f), f.piles.tip_soil.poisson_ratio, f.load_factor,
      L, b, pile_depth_for_tilt(f))

  rectangular_foundation_tilt:
    source: (8.13)
    title: {ru: Полный крен прямоугольного фундамента, en: Resultant tilt of the rectangular foundation}
    symbol: {ru: i_полн, en: i_tot}
    parameters:
      f: {item: foundations}
    valid:
      - holds: f.shape == 'rectangular'
        otherwise:
          ru: Формулы крена даны только для прямоугольных и круглых фундаментов
          en: The code has tilt formulas only for rectangular and round foundations
    value: >-
      sqrt(pile_tilt_in_plane(f, f.moment_y, f.length, f.width)^2 + pile_tilt_in_plane(f, f.moment_x, f.width,
      f.length)^2)

  round_foundation_tilt:
    source: (8.14)
    title:
      ru: Крен круглого фундамента от равнодействующего момента
      en: Tilt of the round foundation under the resultant moment
    symbol: i
    parameters:
      f: {item: foundations}
    let:
      M:
        title: {ru: равнодействующий момент, en: resultant moment}
        value: sqrt(f.moment_x^2 + f.moment_y^2)
    value: >-
      round_pile_foundation_tilt(M, pile_modulus_for_tilt(f), f.piles.tip_soil.poisson_ratio, f.load_factor, f.width /
      2, pile_depth_for_tilt(f))

  piles_under_horizontal_load:
    title:
      ru: На свайный фундамент действует горизонтальная нагрузка
      en: A horizontal load acts on the pile foundation
    parameters:
      f: {item: foundations}
    value: f.type in ['piles', 'piled_raft'] and f.horizontal_load > 0

volume: calculations
clauses:
  - clause: '8.32'
    title: {ru: Крен прямоугольного свайного фундамента, en: Tilt of a rectangular pile foundation}
    checks:
      - id: tilt
        title: {ru: Крен по формуле (8.13) не больше предельного, en: The tilt by formula (8.13) is within the limit}
        for: f in foundations
        when: piles_under_moment(f) and f.shape != 'round'
        require: rectangular_foundation_tilt(f) <= f.tilt_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show: &declared_tilt
          declared:
            symbol: {ru: i_пр, en: i_d}
            title: {ru: Крен по проекту, en: The designer's tilt}
            when: given(f.tilt)
            value: f.tilt
        note:
          ru: >-
            Предельный крен в МГСН не задан и берётся из проекта. Крены в двух направлениях складываются геометрически.
          en: >-
            The code sets no limit tilt, so it is taken from the design. The tilts in the two directions add as vectors.

      - id: declared
        title:
          ru: 'Крен в проекте не меньше, чем по формуле (8.13)'
          en: The designer's tilt is no less than (8.13) gives
        level: should
        for: f in foundations
        when: given(f.tilt) and piles_under_moment(f) and f.shape == 'rectangular'
        require: f.tilt >= rectangular_foundation_tilt(f)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

  - clause: '8.33'
    title: {ru: Крен круглого свайного фундамента, en: Tilt of a round pile foundation}
    checks:
      - id: tilt
        title: {ru: Крен по формуле (8.14) не больше предельного, en: The tilt by formula (8.14) is within the limit}
        for: f in foundations
        when: piles_under_moment(f) and f.shape == 'round'
        require: round_foundation_tilt(f) <= f.tilt_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        show: *declared_tilt
        note:
          ru: Предельный крен в МГСН не задан и берётся из проекта.
          en: The code sets no limit tilt, so it is taken from the design.

      - id: declared
        title:
          ru: 'Крен в проекте не меньше, чем по формуле (8.14)'
          en: The designer's tilt is no less than (8.14) gives
        level: should
        for: f in foundations
        when: given(f.tilt) and piles_under_moment(f) and f.shape == 'round'
        require: f.tilt >= round_foundation_tilt(f)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference

  - clause: '8.34'
    title: {ru: Горизонтальные перемещения свай, en: Horizontal movement of piles}
    checks:
      - id: responsibility
        title:
          ru: Метод приложения К применён только для II или III уровня ответственности
          en: The method of appendix К is used only at normal or low responsibility
        basis: declared
        for: f in foundations
        when: piles_by_group_factors(f)
        require: structure.responsibility != 'high'
        action:
          ru: рассчитать сваи на горизонтальную нагрузку другим методом, применимым в этих условиях
          en: analyse the piles for horizontal load by another method, one that holds in these conditions

      - id: fixed_heads
        title:
          ru: Метод приложения К применён только при жёсткой заделке свай в ростверк
          en: The method of appendix К is used only for piles fixed in the cap
        basis: declared
        for: f in foundations
        when: piles_by_group_factors(f)
        require: f.piles.cap_joint == 'rigid'
        action:
          ru: рассчитать сваи на горизонтальную нагрузку другим методом, применимым в этих условиях
          en: analyse the piles for horizontal load by another method, one that holds in these conditions

      - id: displacement
        title:
          ru: Горизонтальное перемещение, полученное проектировщиком, не больше предельного
          en: The designer's horizontal displacement is within the limit
        basis: declared
        for: f in foundations
        when: >-
          (given(f.displacement) and f.displacement > 0 and stands_on_piles(f)) or (piles_under_horizontal_load(f) and
          (given(f.displacement) or f.horizontal_method != 'group_factors'))
        require: f.displacement <= f.displacement_limit
        action:
          ru: изменить число, длину или расстановку свай и подтвердить расчётом, что деформации не превышают предельных
          en: >-
            change the number, length or layout of the piles, and show by calculation that the deformations are within
            their limits
        note:
          ru: Основной метод изложен в приложении 1 СНиП 2.02.03, поэтому перемещение берётся из проекта.
          en: The main method is in appendix 1 of СНиП 2.02.03, so the displacement is taken from the design.

      - id: method
        title: {ru: Иной метод расчёта согласуется со СНиП 2.02.03, en: Any other method agrees with СНиП 2.02.03}
        when: any(piles_under_horizontal_load(f) and f.horizontal_method == 'other' for f in foundations)
        manual:
          ru: Отвечает ли принятый расчёт свай на горизонтальную нагрузку положениям приложения 1 СНиП 2.02.03?
          en: Does the adopted calculation of the piles under horizontal load follow appendix 1 of СНиП 2.02.03?
