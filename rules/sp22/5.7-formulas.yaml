# The ultimate resistance of the base.
tables:
  bearing_factor:
    source: {ru: таблица 5.12, en: table 5.12}
    title: {ru: 'Коэффициент несущей способности Nγ, Nq или Nc', en: 'Bearing factor Nγ, Nq or Nc'}
    symbol: N
    arguments:
      phi: {symbol: φ_I, unit: deg, interpolate: true, title: {ru: угол внутреннего трения, en: friction angle}}
      delta:
        unit: deg
        interpolate: true
        title: {ru: наклон равнодействующей к вертикали, en: inclination of the resultant}
      factor: {choices: [N_gamma, N_q, N_c], title: {ru: искомый коэффициент, en: factor sought}}
    result: {}
    columns: [N_gamma, N_q, N_c]
    note:
      ru: >-
        каждая строка кончается при tg δ = sin φ. Исправлены две опечатки в последних значениях: Nq = 1,26 при φ = 5° и
        Nc = 15,42 при φ = 45°.
      en: >-
        each row ends at tg δ = sin φ. Two misprinted last values are corrected: Nq = 1.26 at φ = 5°, and Nc = 15.42 at
        φ = 45°.
    rows:
      - [0, 0, 0, 1.00, 5.14]
      - [5, 0, 0.20, 1.57, 6.49]
      - [5, 4.982, 0.05, 1.26, 2.93]
      - [10, 0, 0.60, 2.47, 8.34]
      - [10, 5, 0.42, 2.16, 6.57]
      - [10, 9.852, 0.12, 1.60, 3.38]
      - [15, 0, 1.35, 3.94, 10.98]
      - [15, 5, 1.02, 3.45, 9.13]
      - [15, 10, 0.61, 2.84, 6.88]
      - [15, 14.511, 0.21, 2.06, 3.94]
      - [20, 0, 2.88, 6.40, 14.84]
      - [20, 5, 2.18, 5.56, 12.53]
      - [20, 10, 1.47, 4.64, 10.02]
      - [20, 15, 0.82, 3.64, 7.26]
      - [20, 18.882, 0.36, 2.69, 4.65]
      - [25, 0, 5.87, 10.66, 20.72]
      - [25, 5, 4.50, 9.17, 17.53]
      - [25, 10, 3.18, 7.65, 14.26]
      - [25, 15, 2.00, 6.13, 10.99]
      - [25, 20, 1.05, 4.58, 7.68]
      - [25, 22.91, 0.58, 3.60, 5.58]
      - [30, 0, 12.39, 18.40, 30.14]
      - [30, 5, 9.43, 15.63, 25.34]
      - [30, 10, 6.72, 12.94, 20.68]
      - [30, 15, 4.44, 10.37, 16.23]
      - [30, 20, 2.63, 7.96, 12.05]
      - [30, 25, 1.29, 5.67, 8.09]
      - [30, 26.566, 0.95, 4.95, 6.85]
      - [35, 0, 27.50, 33.30, 46.12]
      - [35, 5, 20.58, 27.86, 38.36]
      - [35, 10, 14.63, 22.77, 31.09]
      - [35, 15, 9.79, 18.12, 24.45]
      - [35, 20, 6.08, 13.94, 18.48]
      - [35, 25, 3.38, 10.24, 13.19]
      - [35, 29.838, 1.60, 7.04, 8.63]
      - [40, 0, 66.01, 64.19, 75.31]
      - [40, 5, 48.30, 52.71, 61.63]
      - [40, 10, 33.84, 42.37, 49.31]
      - [40, 15, 22.56, 33.26, 38.45]
      - [40, 20, 14.18, 25.39, 29.07]
      - [40, 25, 8.26, 18.70, 21.10]
      - [40, 30, 4.30, 13.11, 14.43]
      - [40, 32.733, 2.79, 10.46, 11.27]
      - [45, 0, 177.61, 134.87, 133.87]
      - [45, 5, 126.09, 108.24, 107.23]
      - [45, 10, 86.20, 85.16, 84.16]
      - [45, 15, 56.50, 65.58, 64.58]
      - [45, 20, 32.26, 49.26, 48.26]
      - [45, 25, 20.73, 35.93, 34.93]
      - [45, 30, 11.26, 25.24, 24.24]
      - [45, 35, 5.45, 16.82, 15.82]
      - [45, 35.265, 5.22, 16.42, 15.42]

  importance_factor:
    source: {ru: п. 5.7.2, en: 5.7.2}
    title: {ru: Коэффициент надёжности по ответственности γn, en: Importance factor γn}
    symbol: γ_n
    arguments:
      category:
        symbol: {ru: ГК, en: GC}
        type: integer
        title: {ru: геотехническая категория, en: geotechnical category}
    result: {}
    rows:
      - [1, 1.1]
      - [2, 1.15]
      - [3, 1.2]

formulas:
  allowed_load:
    source: (5.27)
    title: {ru: Допустимая нагрузка на основание, en: Load that the base may take}
    symbol: {ru: F_доп, en: F_al}
    parameters:
      gamma_c: {min: 0.8, max: 1, title: {ru: коэффициент условий работы, en: working factor}}
      Fu: {symbol: F_u, unit: kN, min: 0, title: {ru: сила предельного сопротивления, en: ultimate resistance}}
      gamma_n: {min: 1.1, max: 1.2, title: {ru: коэффициент надёжности по ответственности, en: importance factor}}
    value: gamma_c * Fu / gamma_n
    unit: kN

  rock_resistance:
    source: (5.28)
    title: {ru: Сила предельного сопротивления скального основания, en: Ultimate resistance of a base on rock}
    symbol: N_u
    parameters:
      Rc:
        symbol: R_c
        unit: kPa
        above: 0
        title: {ru: предел прочности на одноосное сжатие, en: uniaxial compressive strength}
      b: {symbol: b′, unit: m, above: 0, title: {ru: приведённая ширина, en: reduced width}}
      l: {symbol: l′, unit: m, above: 0, title: {ru: приведённая длина, en: reduced length}}
    value: Rc * b * l
    unit: kN

  reduced_side:
    source: (5.29)
    title: {ru: Приведённая сторона подошвы, en: Reduced side of the base}
    symbol: a′
    parameters:
      a: {unit: m, above: 0, title: {ru: сторона подошвы, en: side of the base}}
      e: {unit: m, min: 0, title: {ru: эксцентриситет вдоль неё, en: eccentricity along it}}
    valid:
      - holds: 2 * e < a
        otherwise:
          ru: Равнодействующая выходит за пределы подошвы, фундамент опрокидывается
          en: The resultant falls outside the base, so the foundation overturns
    value: a - 2 * e
    unit: m

  shear_strength:
    source: (5.30), (5.31)
    title: {ru: Сопротивление грунта сдвигу, en: Shear strength of the soil}
    symbol: τ
    parameters:
      sigma: {symbol: σ_t, unit: kPa, min: 0, title: {ru: полное нормальное напряжение, en: total normal stress}}
      u: {unit: kPa, min: 0, title: {ru: избыточное поровое давление, en: excess pore pressure}}
      phi: {symbol: φ_I, unit: deg, min: 0, below: 90, title: {ru: угол внутреннего трения, en: friction angle}}
      c: {symbol: c_I, unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
    value: (sigma - u) * tan(phi) + c
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  load_inclination:
    source: (5.34)
    title: {ru: Угол наклона равнодействующей к вертикали, en: Inclination of the resultant to the vertical}
    symbol: δ
    parameters:
      Fh: {symbol: F_h, unit: kN, title: {ru: горизонтальная составляющая, en: horizontal component}}
      Fv: {symbol: F_v, unit: kN, above: 0, title: {ru: вертикальная составляющая, en: vertical component}}
    value: atan(abs(Fh) / Fv)
    unit: deg
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  ultimate_resistance:
    source: (5.32), (5.33)
    title: {ru: Сила предельного сопротивления основания, en: Ultimate resistance of the base}
    symbol: N_u
    parameters:
      b:
        symbol: b′
        unit: m
        above: 0
        title: {ru: приведённая сторона в направлении выпора, en: reduced side in the direction of failure}
      l: {symbol: l′, unit: m, above: 0, title: {ru: другая приведённая сторона, en: the other reduced side}}
      d:
        unit: m
        min: 0
        title: {ru: заложение со стороны наименьшей пригрузки, en: depth on the side of least surcharge}
      phi:
        symbol: φ_I
        unit: deg
        min: 0
        max: 45
        title: {ru: угол внутреннего трения для расчёта по несущей способности, en: friction angle for the bearing capacity}
      c:
        symbol: c_I
        unit: kPa
        min: 0
        title: {ru: удельное сцепление для расчёта по несущей способности, en: cohesion for the bearing capacity}
      gamma:
        symbol: γ_I
        unit: kN/m3
        min: 0
        title: {ru: удельный вес грунта ниже подошвы, en: unit weight below the base}
      gamma_above:
        symbol: γ′_I
        unit: kN/m3
        min: 0
        title: {ru: удельный вес грунта выше подошвы, en: unit weight of the soil above the base}
      delta: {unit: deg, min: 0, below: 90, title: {ru: наклон равнодействующей, en: inclination of the resultant}}
    let:
      eta:
        title:
          ru: отношение приведённых сторон подошвы, не менее 1
          en: ratio of the base's effective sides, at least 1
        value: max(l / b, 1)
      xi_gamma:
        title: {ru: коэффициент формы при ширине подошвы, en: shape factor on the width of the base}
        symbol: ξ_γ
        value: 1 if eta > 5 else 1 - 0.25 / eta
      xi_q:
        title: {ru: коэффициент формы при пригрузке, en: shape factor on the surcharge}
        value: 1 if eta > 5 else 1 + 1.5 / eta
      xi_c:
        title: {ru: коэффициент формы при сцеплении, en: shape factor on the cohesion}
        value: 1 if eta > 5 else 1 + 0.3 / eta
      N_gamma:
        title:
          ru: коэффициент несущей способности при ширине подошвы
          en: bearing capacity factor on the width of the base
        symbol: N_γ
        value: bearing_factor(phi, delta, 'N_gamma')
      N_q:
        title: {ru: коэффициент несущей способности при пригрузке, en: bearing capacity factor on the surcharge}
        value: bearing_factor(phi, delta, 'N_q')
      N_c:
        title: {ru: коэффициент несущей способности при сцеплении, en: bearing capacity factor on the cohesion}
        value: bearing_factor(phi, delta, 'N_c')
    valid:
      - holds: tan(delta) < sin(phi)
        otherwise:
          ru: Условие (5.35) не выполнено, нужен расчёт на сдвиг по подошве (п. 5.7.12)
          en: Condition (5.35) is not met, so sliding on the base must be checked (5.7.12)
    value: b * l * (N_gamma * xi_gamma * b * gamma + N_q * xi_q * gamma_above * d + N_c * xi_c * c)
    unit: kN
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  sliding_limit:
    source: (5.36)
    title: {ru: Допустимая сдвигающая сила, en: Sliding force that the base may take}
    symbol: {ru: 'F_s,доп', en: 'F_s,al'}
    parameters:
      gamma_c: {min: 0.8, max: 1, title: {ru: коэффициент условий работы, en: working factor}}
      holding: {symbol: 'F_s,r', unit: kN, min: 0, list: true, title: {ru: удерживающие силы, en: holding forces}}
      gamma_n: {min: 1.1, max: 1.2, title: {ru: коэффициент надёжности по ответственности, en: importance factor}}
    value: gamma_c * sum(holding) / gamma_n
    unit: kN
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  undrained_angle:
    source: (5.38), (5.39)
    title: {ru: Угол α для нестабилизированного основания, en: Angle α for an unconsolidated base}
    symbol: α
    parameters:
      fh: {symbol: f_h, unit: kN/m, min: 0, title: {ru: горизонтальная нагрузка на 1 м, en: horizontal load on 1 m}}
      b: {symbol: b′, unit: m, above: 0, title: {ru: приведённая ширина, en: reduced width}}
      c:
        symbol: c_I
        unit: kPa
        above: 0
        title: {ru: сопротивление недренированному сдвигу, en: undrained shear strength}
    value: asin(fh / (b * c))
    unit: deg
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  design_load:
    title: {ru: Расчётная вертикальная нагрузка на основание, en: Design vertical load on the base}
    symbol: F
    parameters:
      f: {item: foundations}
    value: f.pressure * base_area(f) * f.load_factor
    unit: kN

  bearing_layers:
    title: {ru: 'Слои, по которым осредняют γc', en: The layers over which γc is averaged}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: sp499.layers_between(b, f.depth, min(f.depth + averaging_depth(base_width(f)), sp499.drilled_to(b)))

  consolidates_slowly:
    title: {ru: Грунт может уплотняться медленно, en: The soil may consolidate slowly}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      soil: {item: soils}
    value: >-
      soil_group(soil.type) == 'organic' or soil_group(soil.type) == 'clayey' and (water_level(b) < f.depth +
      base_width(f) or soil.saturation >= 0.85)

  may_be_unconsolidated:
    title:
      ru: Грунт под подошвой может быть в нестабилизированном состоянии
      en: The soil under the base may be unconsolidated
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: any(consolidates_slowly(f, b, s.soil) for s in bearing_layers(f, b))

  needs_bearing_check:
    title: {ru: Требуется расчёт по несущей способности, en: The bearing capacity must be checked}
    parameters:
      f: {item: foundations}
    value: >-
      structure.geotechnical_category == 3 or structure.works == 'reconstruction' or is_raised(f) or f.horizontal_load
      != 0 or basement_depth(f) > 0 and f.depth - basement_depth(f) < 0.5 m or any(is_rock(base_soil(f, b)) or
      may_be_unconsolidated(f, b) for b in boreholes if passes_base(f, b))

  gives_bearing:
    title: {ru: Скважина пройдена ниже подошвы на её ширину, en: The borehole goes a width below the base}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: sp499.drilled_to(b) >= f.depth + base_width(f)

  is_uniform:
    title:
      ru: Грунт однороден на глубину, равную ширине подошвы
      en: The soil is uniform to the depth of the base's width
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      bottom:
        title:
          ru: глубина от устья скважины, до которой грунт должен быть однороден
          en: depth from the borehole's mouth to which the soil must be uniform
        symbol: {ru: z_одн, en: z_un}
        value: sp499.depth_in_borehole(b, f.depth + base_width(f))
    value: all(s.soil == base_soil(f, b) for s in ground_below(f, b) if s.top < bottom)

  has_even_surcharge:
    title: {ru: 'Пригрузка со всех сторон одинакова или не более 0,5 R', en: 'The surcharge is even, or at most 0.5 R'}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: basement_depth(f) == 0 or own_stress(b, f.depth) <= 0.5 * plain_resistance(f, b)

  suits_formula:
    title: {ru: Формула (5.32) применима, en: Formula (5.32) holds}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: >-
      not is_round(f) and is_uniform(f, b) and soil_group(base_soil(f, b).type) in ['sand', 'clayey'] and not
      may_be_unconsolidated(f, b) and has_even_surcharge(f, b)

  left_to_designer:
    title: {ru: Вместо формулы (5.32) принят расчёт проектировщика, en: The designer's calculation stands in for (5.32)}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: given(f.ultimate_resistance) and not suits_formula(f, b)

  # Where a soil's state is not known, its least factor is taken.
  working_factor:
    source: {ru: примечание к п. 5.7.2, en: '5.7.2, note'}
    title: {ru: Коэффициент условий работы γc, en: Working factor γc}
    symbol: γ_c
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      layers:
        title:
          ru: слои, по которым осредняют коэффициент условий работы
          en: layers over which the working factor is averaged
        value: bearing_layers(f, b)
    value: >-
      sum(s.thickness * (0.8 if is_rock(s.soil) else 0.85 if consolidates_slowly(f, b, s.soil) else 1 if
      soil_group(s.soil.type) == 'sand' and s.soil.type != 'sand_silty' else 0.9) for s in layers) / sum(s.thickness for
      s in layers)

  bearing_limit:
    title: {ru: Допустимая нагрузка на основание, en: Load that the base may take}
    symbol: {ru: 'F_доп,скв', en: 'F_al,bh'}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      soil:
        title: {ru: грунт под подошвой, en: soil under the base}
        value: base_soil(f, b)
      F:
        title: {ru: расчётная вертикальная нагрузка на основание, en: design vertical load on the ground}
        value: design_load(f)
      across:
        title: {ru: приведённая ширина подошвы, en: effective width of the base}
        symbol: b′
        value: reduced_side(f.width, eccentricity(F, f.moment_x))
      along:
        title: {ru: приведённая длина подошвы, en: effective length of the base}
        symbol: l′
        value: reduced_side(f.length, eccentricity(F, f.moment_y)) * whole_length(f) / f.length
      sigma_zg0:
        title:
          ru: напряжение от собственного веса грунта на уровне подошвы
          en: stress from the soil's own weight at the base
        symbol: 'σ_zg,0'
        value: own_stress(b, f.depth)
      d:
        title:
          ru: глубина заложения со стороны наименьшей пригрузки
          en: depth of the base on the side of the least surcharge
        symbol: d_min
        value: f.depth - basement_depth(f)
      gamma:
        title:
          ru: средний удельный вес грунта ниже подошвы с учётом взвешивания
          en: mean effective unit weight of the soil below the base
        symbol: γ_I
        value: (own_stress(b, f.depth + base_width(f)) - sigma_zg0) / base_width(f)
      gamma_above:
        title:
          ru: средний удельный вес грунта выше подошвы с учётом взвешивания
          en: mean effective unit weight of the soil above the base
        symbol: γ′_I
        value: (sigma_zg0 - own_stress(b, basement_depth(f))) / d if d > 0 else 0 kN/m3
      N_u:
        title:
          ru: сила предельного сопротивления основания под фундаментом
          en: ultimate resistance of the ground under the foundation
        symbol: {ru: 'N_u,ф', en: 'N_u,f'}
        value: >-
          ultimate_resistance(min(across, along), max(across, along), d, soil.uls_friction_angle, soil.uls_cohesion,
          gamma, gamma_above, load_inclination(f.horizontal_load, F)) * f.length / whole_length(f)
    valid:
      - holds: not is_round(f)
        otherwise:
          ru: Формула (5.32) дана для прямоугольной подошвы. Укажите силу предельного сопротивления по своему расчёту
          en: Formula (5.32) is for a rectangular base. State the ultimate resistance from your own calculation
      - holds: not may_be_unconsolidated(f, b)
        otherwise:
          ru: >-
            Грунт может быть в нестабилизированном состоянии (п. 5.7.5), а формула (5.37) в источнике утрачена. Укажите
            силу предельного сопротивления по своему расчёту
          en: >-
            The soil may be unconsolidated (5.7.5), and formula (5.37) is lost from the source. State the ultimate
            resistance from your own calculation
      - holds: soil_group(soil.type) in ['sand', 'clayey']
        otherwise:
          ru: Под подошвой не песок и не глинистый грунт. Укажите силу предельного сопротивления по своему расчёту
          en: >-
            The soil under the base is neither sand nor clayey. State the ultimate resistance from your own calculation
      - holds: is_uniform(f, b)
        otherwise:
          ru: >-
            Формула (5.32) неприменима, так как грунт меняется в пределах ширины подошвы по глубине. Укажите силу
            предельного сопротивления по своему расчёту
          en: >-
            Formula (5.32) does not hold, as the soil changes within a width below the base. State the ultimate
            resistance from your own calculation
      - holds: has_even_surcharge(f, b)
        otherwise:
          ru: >-
            Формула (5.32) неприменима, так как пригрузка снаружи подвала больше 0,5 R. Укажите силу предельного
            сопротивления по своему расчёту
          en: >-
            Formula (5.32) does not hold, as the surcharge outside the basement exceeds 0.5 R. State the ultimate
            resistance from your own calculation
    value: allowed_load(working_factor(f, b), N_u, importance_factor(structure.geotechnical_category))
    unit: kN
