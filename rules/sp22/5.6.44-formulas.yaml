# Tilt, and the limits of deformation.
tables:
  tilt_factor:
    source: {ru: таблица 5.9, en: table 5.9}
    title: {ru: Коэффициент ke прямоугольного фундамента, en: Factor ke of a rectangular foundation}
    symbol: k_e
    arguments:
      along:
        choices: {longer: вдоль большей стороны, shorter: вдоль меньшей стороны}
        title: {ru: 'сторона подошвы, вдоль которой действует момент', en: side of the base along which the moment acts}
      eta: {interpolate: true, title: {ru: отношение сторон подошвы, en: ratio of the sides}}
    result: {}
    columns: [1, 1.2, 1.5, 2, 3, 5, 10]
    rows:
      - [longer, 0.50, 0.57, 0.68, 0.82, 1.17, 1.42, 2.00]
      - [shorter, 0.50, 0.43, 0.36, 0.28, 0.20, 0.12, 0.07]

  limit_settlement:
    source: {ru: таблица Г.1, en: table Г.1}
    title: {ru: Предельная максимальная или средняя осадка, en: Limit of the greatest or the mean settlement}
    symbol: {ru: 's_u,табл', en: 's_u,t'}
    arguments:
      frame: {like: structure.frame}
      H: {unit: m, title: {ru: высота сооружения, en: height of the structure}}
    result: {unit: mm}
    rows:
      - [rc_frame, any, 100]
      - [[rc_frame_tied, steel_frame], any, 150]
      - [steel_frame_tied, any, 180]
      - [hinged, any, 200]
      - [[large_panels, unreinforced_masonry], any, 120]
      - [[reinforced_masonry, cast_in_place], any, 180]
      - [chimney, x <= 100, 400]
      - [chimney, 100 < x <= 200, 300]
      - [chimney, 200 < x <= 300, 200]
      - [chimney, x > 300, 100]
      - [rigid_tower, x <= 100, 200]

  limit_differential:
    source: {ru: таблица Г.1, en: table Г.1}
    title: {ru: Предельная относительная разность осадок, en: Limit of the relative differential settlement}
    symbol: (Δs/L)_u
    arguments:
      frame: {like: structure.frame}
    result: {}
    rows:
      - [rc_frame, 0.002]
      - [rc_frame_tied, 0.003]
      - [steel_frame, 0.004]
      - [steel_frame_tied, 0.005]
      - [hinged, 0.006]
      - [large_panels, 0.0016]
      - [unreinforced_masonry, 0.0020]
      - [[reinforced_masonry, cast_in_place], 0.0024]

formulas:
  limit_tilt:
    source: {ru: таблица Г.1, en: table Г.1}
    title: {ru: Предельный крен, en: Limit of the tilt}
    symbol: {ru: 'i_u,табл', en: 'i_u,t'}
    parameters:
      frame: {like: structure.frame}
      H: {unit: m, min: 0, title: {ru: высота сооружения, en: height of the structure}}
    valid:
      - holds: frame == 'chimney' or frame == 'rigid_tower' and H <= 100 m
        otherwise:
          ru: В таблице Г.1 нет предельного крена для такого сооружения
          en: Table Г.1 has no limit of tilt for such a structure
    value: 0.004 if frame == 'rigid_tower' else 0.005 if H <= 100 m else 1 m / (2 * H)

  is_tower:
    title: {ru: Сооружение башенного типа, en: The structure is a tower or a chimney}
    value: structure.frame in ['chimney', 'rigid_tower']

  settlement_limit:
    title: {ru: Предельная осадка, en: Limit of the settlement}
    symbol: s′_u
    parameters:
      f: {item: foundations}
    value: f.settlement_limit if given(f.settlement_limit) else limit_settlement(structure.frame, structure.height)
    unit: mm

  limit_share:
    source: {ru: п. 5.6.24, en: 5.6.24}
    title:
      ru: Доля предельных деформаций, допустимая при этом давлении
      en: Share of the limits that this pressure allows
    symbol: k_u
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: 0.8 if is_raised(f) and gives_resistance(f, b) and f.pressure > plain_resistance(f, b) else 1

  least_limit_share:
    title: {ru: Наименьшая по скважинам доля предельных деформаций, en: Least share of the limits among the boreholes}
    symbol: 'k_u,min'
    parameters:
      f: {item: foundations}
    value: min(limit_share(f, b) for b in boreholes) if is_raised(f) else 1

  limit_has_grounds:
    title: {ru: Предел мягче табличного обоснован, en: A limit laxer than the table's has grounds}
    parameters:
      within:
        type: boolean
        title: {ru: указанные пределы не мягче табличных, en: the stated limits are no looser than the table's}
    valid:
      - holds: within
        otherwise:
          ru: >-
            Указанный предел мягче, чем в таблице Г.1. Он допустим, только если обоснован по пунктам 5.6.47, 5.6.48 или
            примечаниям 5 и 7 к таблице
          en: >-
            The stated limit is laxer than that of table Г.1. It stands only on the grounds of 5.6.47, 5.6.48, or notes
            5 and 7 of the table
    value: 'true'

  compliance:
    source: (5.25)
    title: {ru: Податливость грунта D, en: Compliance D of the soil}
    symbol: D
    parameters:
      E: {unit: MPa, above: 0, title: {ru: модуль деформации, en: deformation modulus}}
      nu: {min: 0, max: 0.5, title: {ru: коэффициент поперечной деформации, en: Poisson's ratio}}
    value: (1 - nu^2) / E
    unit: 1/MPa

  mean_compliance:
    source: (5.26)
    title: {ru: Средняя податливость сжимаемой толщи, en: Mean compliance of the compressible depth}
    symbol: {ru: D_ср, en: D_m}
    parameters:
      A:
        unit: kN/m
        min: 0
        list: true
        title: {ru: площади эпюры напряжений в слоях, en: areas of the stress diagram in the layers}
      E: {unit: MPa, above: 0, list: true, title: {ru: модули деформации, en: deformation moduli}}
      nu: {min: 0, max: 0.5, list: true, title: {ru: коэффициенты поперечной деформации, en: Poisson's ratios}}
    value: sum(A_i * compliance(E_i, nu_i) for A_i, E_i, nu_i in zip(A, E, nu)) / sum(A)
    unit: 1/MPa

  rectangle_tilt:
    source: (5.24)
    title: {ru: Крен прямоугольного фундамента, en: Tilt of a rectangular foundation}
    symbol: i
    parameters:
      D: {unit: 1/MPa, min: 0, title: {ru: податливость основания, en: compliance of the base}}
      M: {unit: kN*m, title: {ru: момент N·e, en: moment N e}}
      a:
        unit: m
        above: 0
        title: {ru: 'сторона подошвы, вдоль которой действует момент', en: side of the base along which the moment acts}
      other: {symbol: a′, unit: m, above: 0, title: {ru: другая сторона подошвы, en: other side of the base}}
    let:
      k_e:
        title:
          ru: коэффициент формы подошвы и направления момента
          en: factor of the base's shape and the moment's direction
        value: tilt_factor('longer', a / other) if a >= other else tilt_factor('shorter', other / a)
    value: 0 if M == 0 else D * k_e * abs(M) / (a / 2)^3

  round_tilt:
    source: (5.24)
    title: {ru: Крен круглого фундамента, en: Tilt of a round foundation}
    symbol: {ru: i_кр, en: i_r}
    parameters:
      D: {unit: 1/MPa, min: 0, title: {ru: податливость основания, en: compliance of the base}}
      M: {unit: kN*m, title: {ru: момент N·e, en: moment N e}}
      a: {unit: m, above: 0, title: {ru: диаметр подошвы, en: diameter of the base}}
    value: D * 0.75 * abs(M) / (a / 2)^3

  tilt:
    source: (5.24), (5.25)
    title:
      ru: Крен прямоугольного фундамента на однородном основании
      en: Tilt of a rectangular foundation on uniform soil
    symbol: i
    parameters:
      E: {unit: MPa, above: 0, title: {ru: модуль деформации, en: deformation modulus}}
      nu: {min: 0, max: 0.5, title: {ru: коэффициент поперечной деформации, en: Poisson's ratio}}
      M: {unit: kN*m, title: {ru: момент N·e, en: moment N e}}
      a:
        unit: m
        above: 0
        title: {ru: 'сторона подошвы, вдоль которой действует момент', en: side of the base along which the moment acts}
      other: {symbol: a′, unit: m, above: 0, title: {ru: другая сторона подошвы, en: other side of the base}}
    value: rectangle_tilt(compliance(E, nu), M, a, other)

  moment_tilt:
    title: {ru: Крен фундамента от моментов, en: Tilt of the foundation from its moments}
    symbol: i_M
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      H_c:
        title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}
        value: design_compressible_depth(f, b)
      layers:
        title: {ru: слои сжимаемой толщи, en: layers of the compressible zone}
        value: compressed_layers(f, b, H_c)
      base:
        title: {ru: глубина подошвы от устья скважины, en: depth of the base from the borehole's mouth}
        symbol: {ru: d_скв, en: d_bh}
        value: sp499.depth_in_borehole(b, f.depth)
      load:
        title: {ru: нагрузка от самого фундамента, en: load of the foundation itself}
        value: own_load(f, f.pressure, false)
      A:
        title: {ru: площади эпюры напряжений в слоях, en: areas of the stress diagram in the layers}
        value: '[mean_stress(load, s.top - base, s.bottom - base) * s.thickness for s in layers]'
      D:
        title: {ru: податливость основания, en: compliance of the ground}
        value: >-
          mean_compliance(A, [s.soil.modulus for s in layers], [s.soil.poisson_ratio for s in layers]) if H_c > 0 else
          compliance(base_soil(f, b).modulus, base_soil(f, b).poisson_ratio)
      Mx:
        title:
          ru: момент относительно оси x без коэффициента надёжности по нагрузке
          en: moment about the x axis without the load factor
        symbol: 'M_x,II'
        value: f.moment_x / f.load_factor
      My:
        title:
          ru: момент относительно оси y без коэффициента надёжности по нагрузке
          en: moment about the y axis without the load factor
        symbol: 'M_y,II'
        value: f.moment_y / f.load_factor
      l:
        title: {ru: длина подошвы в расчёте, en: length of the base in the calculation}
        symbol: {ru: l_р, en: l_c}
        value: whole_length(f)
    value: >-
      round_tilt(D, sqrt(Mx^2 + My^2), f.width) if is_round(f) else sqrt(rectangle_tilt(D, Mx * l / f.length, f.width,
      l)^2 + rectangle_tilt(D, My * l / f.length, l, f.width)^2)
