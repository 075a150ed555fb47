# The design resistance of the soil, and the pressures at the edges of the base.
tables:
  resistance_row:
    title: {ru: Строка таблицы 5.4, en: Row of table 5.4}
    arguments:
      soil: {like: 'soils[].type'}
      saturated: {type: boolean, title: {ru: пылеватый песок насыщен водой, en: the silty sand is saturated}}
      IL: {symbol: I_L, title: {ru: показатель текучести, en: liquidity index}}
    result:
      choices:
        coarse: 'пески, кроме мелких и пылеватых'
        fine: пески мелкие
        silty: пески пылеватые маловлажные и влажные
        silty_saturated: пески пылеватые водонасыщенные
        firm: глинистые при IL ≤ 0,25
        stiff: глинистые при 0,25 < IL ≤ 0,5
        soft: глинистые при IL > 0,5
    rows:
      - [[sand_gravelly, sand_coarse, sand_medium], any, any, coarse]
      - [sand_fine, any, any, fine]
      - [sand_silty, false, any, silty]
      - [sand_silty, true, any, silty_saturated]
      - [[sandy_loam, loam, clay], any, x <= 0.25, firm]
      - [[sandy_loam, loam, clay], any, 0.25 < x <= 0.5, stiff]
      - [[sandy_loam, loam, clay], any, x > 0.5, soft]

  soil_factor:
    source: {ru: таблица 5.4, en: table 5.4}
    title: {ru: Коэффициент условий работы γc1, en: Working factor γc1}
    symbol: γ_c1
    arguments:
      row:
        choices: [coarse, fine, silty, silty_saturated, firm, stiff, soft]
        title: {ru: строка таблицы 5.4, en: row of Table 5.4}
    result: {}
    rows:
      - [coarse, 1.4]
      - [fine, 1.3]
      - [silty, 1.25]
      - [silty_saturated, 1.1]
      - [firm, 1.25]
      - [stiff, 1.2]
      - [soft, 1.1]

  rigidity_factor:
    source: {ru: таблица 5.4, en: table 5.4}
    title: {ru: Коэффициент условий работы γc2 жёсткого сооружения, en: Working factor γc2 of a rigid structure}
    symbol: γ_c2
    arguments:
      row:
        choices: [coarse, fine, silty, silty_saturated, firm, stiff, soft]
        title: {ru: строка таблицы 5.4, en: row of Table 5.4}
      ratio:
        symbol: (L/H)
        interpolate: true
        title: {ru: отношение длины сооружения к высоте, en: length of the structure over its height}
    result: {}
    columns: [1.5, 4]
    rows:
      - [coarse, 1.4, 1.2]
      - [fine, 1.3, 1.1]
      - [[silty, silty_saturated], 1.2, 1.0]
      - [[firm, stiff], 1.1, 1.0]
      - [soft, 1.0, 1.0]

  resistance_factor:
    source: {ru: таблица 5.5, en: table 5.5}
    title: {ru: 'Коэффициент Mγ, Mq или Mc', en: 'Factor Mγ, Mq or Mc'}
    symbol: M
    arguments:
      phi: {symbol: φ_II, unit: deg, interpolate: true, title: {ru: угол внутреннего трения, en: friction angle}}
      factor: {choices: [M_gamma, M_q, M_c], title: {ru: искомый коэффициент, en: factor sought}}
    result: {}
    columns: [M_gamma, M_q, M_c]
    rows:
      - [0, 0, 1.00, 3.14]
      - [1, 0.01, 1.06, 3.23]
      - [2, 0.03, 1.12, 3.32]
      - [3, 0.04, 1.18, 3.41]
      - [4, 0.06, 1.25, 3.51]
      - [5, 0.08, 1.32, 3.61]
      - [6, 0.10, 1.39, 3.71]
      - [7, 0.12, 1.47, 3.82]
      - [8, 0.14, 1.55, 3.93]
      - [9, 0.16, 1.64, 4.05]
      - [10, 0.18, 1.73, 4.17]
      - [11, 0.21, 1.83, 4.29]
      - [12, 0.23, 1.94, 4.42]
      - [13, 0.26, 2.05, 4.55]
      - [14, 0.29, 2.17, 4.69]
      - [15, 0.32, 2.30, 4.84]
      - [16, 0.36, 2.43, 4.99]
      - [17, 0.39, 2.57, 5.15]
      - [18, 0.43, 2.73, 5.31]
      - [19, 0.47, 2.89, 5.48]
      - [20, 0.51, 3.06, 5.66]
      - [21, 0.56, 3.24, 5.84]
      - [22, 0.61, 3.44, 6.04]
      - [23, 0.66, 3.65, 6.24]
      - [24, 0.72, 3.87, 6.45]
      - [25, 0.78, 4.11, 6.67]
      - [26, 0.84, 4.37, 6.90]
      - [27, 0.91, 4.64, 7.14]
      - [28, 0.98, 4.93, 7.40]
      - [29, 1.06, 5.25, 7.67]
      - [30, 1.15, 5.59, 7.95]
      - [31, 1.24, 5.95, 8.24]
      - [32, 1.34, 6.34, 8.55]
      - [33, 1.44, 6.76, 8.88]
      - [34, 1.55, 7.22, 9.22]
      - [35, 1.68, 7.71, 9.58]
      - [36, 1.81, 8.24, 9.97]
      - [37, 1.95, 8.81, 10.37]
      - [38, 2.11, 9.44, 10.80]
      - [39, 2.28, 10.11, 11.25]
      - [40, 2.46, 10.85, 11.73]
      - [41, 2.66, 11.64, 12.24]
      - [42, 2.88, 12.51, 12.79]
      - [43, 3.12, 13.46, 13.37]
      - [44, 3.38, 14.50, 13.98]
      - [45, 3.66, 15.64, 14.64]

formulas:
  design_resistance:
    source: (5.7)
    title: {ru: Расчётное сопротивление грунта основания, en: Design resistance of the soil}
    symbol: R
    parameters:
      gamma_c1: {min: 1, max: 1.4, title: {ru: коэффициент условий работы грунта, en: working factor of the soil}}
      gamma_c2:
        min: 1
        max: 1.4
        title: {ru: коэффициент условий работы сооружения, en: working factor of the structure}
      k:
        min: 1
        max: 1.1
        title: {ru: 'коэффициент, равный 1 при прочности по испытаниям и 1,1 в ином случае', en: factor of 1 where strength is tested and 1.1 otherwise}
      phi: {symbol: φ_II, unit: deg, min: 0, max: 45, title: {ru: угол внутреннего трения, en: friction angle}}
      c: {symbol: c_II, unit: kPa, min: 0, title: {ru: удельное сцепление, en: cohesion}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      gamma:
        symbol: γ_II
        unit: kN/m3
        min: 0
        title: {ru: удельный вес грунта ниже подошвы, en: unit weight below the base}
      gamma_above:
        symbol: γ′_II
        unit: kN/m3
        min: 0
        title: {ru: удельный вес грунта выше подошвы, en: unit weight of the soil above the base}
      d1:
        unit: m
        min: 0
        title:
          ru: глубина заложения от уровня планировки или пола подвала
          en: depth of the base below the grade or the basement floor
      db: {symbol: d_b, unit: m, min: 0, title: {ru: глубина подвала, en: depth of the basement}}
    let:
      M_gamma:
        title: {ru: коэффициент при ширине подошвы, en: factor on the width of the base}
        symbol: M_γ
        value: resistance_factor(phi, 'M_gamma')
      M_q:
        title: {ru: коэффициент при глубине заложения, en: factor on the depth of the base}
        value: resistance_factor(phi, 'M_q')
      M_c:
        title: {ru: коэффициент при сцеплении, en: factor on the cohesion}
        value: resistance_factor(phi, 'M_c')
      k_z:
        title: {ru: 'коэффициент, учитывающий большую ширину подошвы', en: factor that allows for a wide base}
        value: 1 if b < 10 m else 8 m / b + 0.2
    value: >-
      gamma_c1 * gamma_c2 / k * (M_gamma * k_z * b * gamma + M_q * d1 * gamma_above + (M_q - 1) * min(db, 2 m) *
      gamma_above + M_c * c)
    unit: kPa

  reduced_depth:
    source: (5.8)
    title: {ru: Приведённая глубина заложения от пола подвала, en: Reduced depth below the basement's floor}
    symbol: d_1
    parameters:
      hs:
        symbol: h_s
        unit: m
        min: 0
        title: {ru: толщина грунта выше подошвы со стороны подвала, en: soil above the base on the basement's side}
      hcf: {symbol: h_cf, unit: m, min: 0, title: {ru: толщина пола подвала, en: thickness of the floor}}
      gamma_cf: {unit: kN/m3, above: 0, title: {ru: удельный вес пола, en: unit weight of the floor}}
      gamma_above:
        symbol: γ′_II
        unit: kN/m3
        above: 0
        title: {ru: удельный вес грунта выше подошвы, en: unit weight above the base}
    value: hs + hcf * gamma_cf / gamma_above
    unit: m
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  averaging_depth:
    source: {ru: п. 5.6.10, en: 5.6.10}
    title:
      ru: Толщина слоя, по которому осредняют характеристики
      en: Thickness over which the properties are averaged
    symbol: z_R
    parameters:
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
    value: b / 2 if b < 10 m else 4 m + 0.1 * b
    unit: m

  liquidity:
    title:
      ru: Показатель текучести или верхняя граница консистенции
      en: Liquidity index, or the upper bound of the consistency
    symbol: I′_L
    parameters:
      soil: {item: soils}
    value: >-
      soil.liquidity_index if given(soil.liquidity_index) or not given(soil.consistency) else 0.25 if soil.consistency
      in ['hard', 'semi_hard'] else 0.5 if soil.consistency == 'stiff' else 1

  loose_sand:
    title: {ru: Песок рыхлый, en: The sand is loose}
    parameters:
      soil: {item: soils}
    value: soil_group(soil.type) == 'sand' and soil.density == 'loose'

  resistance_at:
    title: {ru: Расчётное сопротивление грунта на глубине, en: Design resistance of the soil at a depth}
    symbol: R
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      z: {unit: m, title: {ru: глубина, en: depth}}
      width: {symbol: b_R, unit: m, title: {ru: ширина подошвы, en: width of the base}}
      h: {symbol: z_R, unit: m, title: {ru: толщина осреднения, en: thickness averaged}}
      rigid: {type: boolean, title: {ru: конструктивная схема сооружения жёсткая, en: the structure is rigid}}
    let:
      under:
        title: {ru: 'слои, по которым осредняют характеристики', en: layers over which the properties are averaged}
        value: sp499.layers_between(b, z, z + h)
      soil:
        title: {ru: грунт на заданной глубине, en: soil at the given depth}
        value: first(under).soil
      saturated:
        title: {ru: 'грунт — пылеватый песок, насыщенный водой', en: the soil is a saturated silty sand}
        value: soil.type == 'sand_silty' and (water_level(b) <= z or soil.moisture == 'saturated')
      row:
        title: {ru: строка таблицы 5.4, en: row of Table 5.4}
        value: resistance_row(soil.type, saturated, liquidity(soil) if soil_group(soil.type) == 'clayey' else 0)
      loose:
        title: {ru: грунт — рыхлый песок, en: the soil is a loose sand}
        value: loose_sand(soil)
      gamma_c1:
        title: {ru: коэффициент условий работы грунта, en: working factor of the soil}
        value: 1 if loose else soil_factor(row)
      gamma_c2:
        title: {ru: коэффициент условий работы сооружения, en: working factor of the structure}
        value: rigidity_factor(row, min(max(structure.length / structure.height, 1.5), 4)) if rigid and not loose else 1
      k:
        title:
          ru: коэффициент, равный 1 при прочности по испытаниям и 1,1 в ином случае
          en: factor of 1 where strength is tested and 1.1 otherwise
        value: 1 if all(s.soil.strength_source == 'tests' for s in under) else 1.1
      phi:
        title: {ru: средневзвешенный угол внутреннего трения, en: weighted mean friction angle}
        symbol: φ_II
        value: sum(s.thickness * s.soil.friction_angle for s in under) / h
      c:
        title: {ru: средневзвешенное удельное сцепление, en: weighted mean cohesion}
        symbol: c_II
        value: sum(s.thickness * s.soil.cohesion for s in under) / h
      sigma_zg:
        title:
          ru: напряжение от собственного веса грунта на заданной глубине
          en: stress from the soil's own weight at the given depth
        symbol: 'σ_zg,0'
        value: own_stress(b, z)
      gamma:
        title:
          ru: средний удельный вес грунта ниже подошвы с учётом взвешивания
          en: mean effective unit weight of the soil below the base
        symbol: γ_II
        value: (own_stress(b, z + h) - sigma_zg) / h
      gamma_above:
        title:
          ru: средний удельный вес грунта выше подошвы с учётом взвешивания
          en: mean effective unit weight of the soil above the base
        symbol: γ′_II
        value: sigma_zg / z if z > 0 else 0 kN/m3
      db:
        title: {ru: глубина подвала, en: depth of the basement}
        symbol: d_b
        value: basement_depth(f)
    valid:
      - holds: soil_group(soil.type) in ['sand', 'clayey']
        otherwise:
          ru: Коэффициенты таблицы 5.4 определяются только для песков и глинистых грунтов
          en: The factors of table 5.4 are found only for sands and clayey soils
      - holds: z >= db
        otherwise: {ru: Подошва выше пола подвала, en: The base is above the basement's floor}
    value: design_resistance(gamma_c1, gamma_c2, k, phi, c, width, gamma, gamma_above, z - db, db)
    unit: kPa

  resistance_width:
    title: {ru: Ширина подошвы в формуле (5.7), en: Width of the base in (5.7)}
    symbol: b_R
    parameters:
      f: {item: foundations}
    value: sqrt(base_area(f)) if is_round(f) else base_width(f)
    unit: m

  gives_resistance:
    title: {ru: Глубины скважины хватает для расчёта R, en: The borehole is deep enough for R}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: sp499.drilled_to(b) >= f.depth + averaging_depth(resistance_width(f))

  plain_resistance:
    title: {ru: Расчётное сопротивление грунта под подошвой, en: Design resistance of the soil under the base}
    symbol: R
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      width:
        title: {ru: ширина подошвы в формуле (5.7), en: width of the base in formula (5.7)}
        symbol: b_R
        value: resistance_width(f)
    value: resistance_at(f, b, f.depth, width, averaging_depth(width), structure.rigid)
    unit: kPa

  # For other packs: a scheme that is not stated is taken as flexible, which gives the lesser resistance.
  safe_resistance:
    title: {ru: Расчётное сопротивление грунта по СП 22.13330, en: Design resistance of the soil by SP 22.13330}
    symbol: R
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      width:
        title: {ru: ширина подошвы в формуле (5.7), en: width of the base in formula (5.7)}
        symbol: b_R
        value: resistance_width(f)
    value: resistance_at(f, b, f.depth, width, averaging_depth(width), given(structure.rigid) and structure.rigid)
    unit: kPa

  raising_factor:
    source: {ru: п. 5.6.24, en: 5.6.24}
    title: {ru: Коэффициент повышения расчётного сопротивления, en: Factor that raises the design resistance}
    symbol: k_R
    parameters:
      share:
        symbol: η_s
        min: 0
        title: {ru: 'осадка при p = R, делённая на предельную', en: settlement at p = R over its limit}
    value: 1.3 if share <= 0.4 else max(1.2 - 0.2 * (share - 0.4) / 0.3, 1)

  is_raised:
    title: {ru: Расчётное сопротивление повышено по п. 5.6.24, en: The design resistance is raised by 5.6.24}
    parameters:
      f: {item: foundations}
    value: given(f.resistance_raised) and f.resistance_raised

  raised_resistance:
    title: {ru: Повышенное расчётное сопротивление, en: Raised design resistance}
    symbol: {ru: R_п, en: R_r}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      R:
        title: {ru: расчётное сопротивление грунта без повышения, en: design resistance of the soil before it is raised}
        value: plain_resistance(f, b)
      s:
        title:
          ru: осадка при давлении, равном расчётному сопротивлению
          en: settlement under a pressure equal to the design resistance
        symbol: s_R
        value: settlement_under(f, b, R, false)
    valid:
      - holds: structure.works == 'new'
        otherwise:
          ru: При реконструкции повышение R обосновывают по п. 5.6.23
          en: In reconstruction a raised R is justified by 5.6.23
    value: raising_factor(s / settlement_limit(f)) * R
    unit: kPa

  resistance:
    title: {ru: Расчётное сопротивление грунта, en: Design resistance of the soil}
    symbol: R′
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    value: raised_resistance(f, b) if is_raised(f) else plain_resistance(f, b)
    unit: kPa

  resistance_is_known:
    title: {ru: Глубины скважин хватает для расчёта R, en: The boreholes are deep enough for R}
    parameters:
      f: {item: foundations}
    value: >-
      deep_enough(any(gives_resistance(f, b) and (not is_raised(f) or compressible_depth(f, b, plain_resistance(f, b),
      false) < sp499.drilled_to(b) - f.depth) for b in boreholes))

  shown_resistance:
    title:
      ru: Расчётное сопротивление грунта, вскрытого скважиной
      en: Design resistance of the soil that the borehole shows
    symbol: {ru: R_скв, en: R_bh}
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      R:
        title:
          ru: расчётное сопротивление по слоям до забоя скважины
          en: design resistance from the layers down to the borehole's end
        value: resistance_at(f, b, f.depth, resistance_width(f), sp499.drilled_to(b) - f.depth, structure.rigid)
    value: resistance(f, b) if gives_resistance(f, b) else raising_factor(0) * R if is_raised(f) else R
    unit: kPa

  # Joined by `and`, like `deep_enough`.
  short_logs_agree:
    title:
      ru: Короткие скважины не показывают более слабого грунта
      en: The short boreholes show no weaker soil
    parameters:
      f: {item: foundations}
      needed: {symbol: {ru: R_тр, en: R_req}, unit: kPa, title: {ru: требуемое сопротивление, en: resistance needed}}
    valid:
      - holds: >-
          all(needed <= shown_resistance(f, b) for b in boreholes if passes_base(f, b) and not gives_resistance(f, b))
        otherwise:
          ru: >-
            Одна из скважин короче, чем нужно для расчёта R, а сопротивления вскрытого ею грунта недостаточно. Углубите
            её
          en: One borehole is too short to give R, and the soil that it does show is too weak. Drill it deeper
    value: 'true'

  needs_no_plate_tests:
    title: {ru: Под подошвой нет рыхлого песка, en: No loose sand lies under the base}
    parameters:
      f: {item: foundations}
    valid:
      - holds: not any(loose_sand(base_soil(f, b)) for b in boreholes if passes_base(f, b))
        otherwise:
          ru: R рыхлого песка уточняют не менее чем тремя штамповыми испытаниями (п. 5.6.8)
          en: R of loose sand must be confirmed by at least three plate tests (5.6.8)
    value: 'true'

  conditional_width:
    source: (5.10)
    title: {ru: Ширина условного фундамента, en: Width of the conditional foundation}
    symbol: b_z
    parameters:
      N: {unit: kN, above: 0, title: {ru: вертикальная нагрузка на основание, en: vertical load on the base}}
      sigma_zp: {unit: kPa, above: 0, title: {ru: напряжение от неё на кровле слоя, en: its stress at the layer's roof}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      l: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
    let:
      A_z:
        title: {ru: площадь условного фундамента, en: area of the notional foundation}
        value: N / sigma_zp
      a:
        title: {ru: полуразность длины и ширины подошвы, en: half the difference of the base's length and width}
        value: (l - b) / 2
    value: sqrt(A_z + a^2) - a
    unit: m
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  total_stress:
    source: (5.9)
    title: {ru: Суммарное напряжение на кровле слоя, en: Total stress at the layer's roof}
    symbol: σ_z
    parameters:
      sigma_zp: {unit: kPa, min: 0, title: {ru: напряжение от внешней нагрузки, en: stress from the external load}}
      sigma_zgamma:
        symbol: σ_zγ
        unit: kPa
        min: 0
        title: {ru: напряжение от веса вынутого грунта, en: stress from the weight of the excavated soil}
      sigma_zg: {unit: kPa, title: {ru: напряжение от собственного веса грунта, en: stress from the soil's own weight}}
    value: sigma_zp - sigma_zgamma + sigma_zg
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  underlying_layers:
    title:
      ru: Нескальные слои, которые начинаются в сжимаемой толще
      en: Layers other than rock that begin inside the compressible depth
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
    let:
      base:
        title: {ru: глубина подошвы от устья скважины, en: depth of the base from the borehole's mouth}
        symbol: {ru: d_скв, en: d_bh}
        value: sp499.depth_in_borehole(b, f.depth)
      H_c:
        title: {ru: глубина сжимаемой толщи, en: depth of the compressible zone}
        value: design_compressible_depth(f, b)
    value: '[s for s in ground_below(f, b) if base < s.top < base + H_c and not is_rock(s.soil)]'

  has_underlying_layers:
    title:
      ru: В сжимаемой толще начинается другой нескальный слой
      en: Another layer, not of rock, begins inside the compressible depth
    parameters:
      f: {item: foundations}
    value: any(count(underlying_layers(f, b)) > 0 for b in boreholes if passes_base(f, b)) or not settlement_is_known(f)

  layer_is_strong_enough:
    title:
      ru: Напряжение на кровле слоя не превышает его сопротивления
      en: The stress at the layer's roof is within its resistance
    parameters:
      f: {item: foundations}
      b: {item: boreholes}
      roof: {symbol: {ru: z_кр, en: z_rf}, unit: m, title: {ru: глубина кровли слоя, en: depth of the layer's roof}}
      thickness: {symbol: {ru: h_сл, en: h_l}, unit: m, title: {ru: толщина слоя, en: thickness of the layer}}
    let:
      z:
        title: {ru: глубина кровли слоя от подошвы, en: depth of the layer's top below the base}
        value: roof - f.depth
      own:
        title: {ru: напряжение от самого фундамента, en: stress from the foundation itself}
        symbol: σ_zp
        value: stress_at(own_load(f, f.pressure, false), z)
      sigma_zp:
        title:
          ru: напряжение от внешней нагрузки с учётом соседних фундаментов
          en: stress from the external load with the adjacent foundations
        symbol: 'σ_zp,nf'
        value: own + stress_at(adjacent_load(f, false), z) if is_placed(f) else own
      sigma_zgamma:
        title: {ru: напряжение от веса вынутого грунта, en: stress from the weight of the excavated soil}
        symbol: σ_zγ
        value: min(stress_at(removed_load(f, b, false), z), sigma_zp)
      A:
        title: {ru: площадь подошвы в расчёте, en: area of the base in the calculation}
        symbol: {ru: A_ф, en: A_f}
        value: base_width(f) * base_length(f) if per_metre(f) else base_area(f)
      b_z:
        title: {ru: ширина условного фундамента, en: width of the notional foundation}
        value: conditional_width(f.pressure * A, own, base_width(f), base_length(f))
      R_z:
        title: {ru: расчётное сопротивление грунта на кровле слоя, en: design resistance of the soil at the layer's top}
        value: resistance_at(f, b, roof, b_z, min(averaging_depth(b_z), thickness), structure.rigid)
    value: total_stress(sigma_zp, sigma_zgamma, own_stress(b, roof)) <= R_z

  eccentricity:
    source: (5.14)
    title: {ru: Эксцентриситет нагрузки, en: Eccentricity of the load}
    symbol: e
    parameters:
      N:
        unit: kN
        above: 0
        title: {ru: нагрузка с весом фундамента и грунта на нём, en: load with the footing and the soil on it}
      M: {unit: kN*m, title: {ru: момент, en: moment}}
    value: abs(M) / N
    unit: m
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  edge_pressure:
    source: (5.11)–(5.13)
    title: {ru: Наибольшее краевое давление, en: Greatest edge pressure}
    symbol: p_max
    parameters:
      N:
        unit: kN
        above: 0
        title: {ru: нагрузка с весом фундамента и грунта на нём, en: load with the footing and the soil on it}
      M: {unit: kN*m, title: {ru: момент, en: moment}}
      a:
        symbol: l
        unit: m
        above: 0
        title: {ru: 'сторона подошвы, вдоль которой действует момент', en: side of the base along which the moment acts}
      other: {symbol: b, unit: m, above: 0, title: {ru: другая сторона подошвы, en: other side of the base}}
    let:
      e:
        title: {ru: эксцентриситет нагрузки, en: eccentricity of the load}
        value: eccentricity(N, M)
      C_0:
        title:
          ru: расстояние от равнодействующей до края подошвы
          en: distance from the resultant to the edge of the base
        value: a / 2 - e
    valid:
      - holds: C_0 > 0
        otherwise:
          ru: Равнодействующая выходит за пределы подошвы, фундамент опрокидывается
          en: The resultant falls outside the base, so the foundation overturns
    value: N / (a * other) + abs(M) / (other * a^2 / 6) if e <= a / 6 else 2 * N / (3 * other * C_0)
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  corner_pressure:
    source: (5.15)
    title: {ru: Наибольшее давление в угловой точке, en: Greatest corner pressure}
    symbol: 'p_max,c'
    parameters:
      p: {unit: kPa, above: 0, title: {ru: среднее давление, en: mean pressure}}
      Mx: {symbol: M_x, unit: kN*m, title: {ru: момент вдоль ширины, en: moment along the width}}
      My: {symbol: M_y, unit: kN*m, title: {ru: момент вдоль длины, en: moment along the length}}
      b: {unit: m, above: 0, title: {ru: ширина подошвы, en: width of the base}}
      l: {unit: m, above: 0, title: {ru: длина подошвы, en: length of the base}}
    value: p + abs(Mx) / (l * b^2 / 6) + abs(My) / (b * l^2 / 6)
    unit: kPa
    note:
      ru: формула взята из редакции 2016 года без изменений.
      en: the formula is taken from the unamended edition of 2016.

  has_moment:
    title: {ru: На фундамент действует момент, en: A moment acts on the foundation}
    parameters:
      f: {item: foundations}
    value: f.moment_x != 0 or f.moment_y != 0

  bending_pressure:
    title: {ru: Наибольшее по двум осям давление от момента, en: Greater pressure from the moment on either axis}
    symbol: p_M
    parameters:
      f: {item: foundations}
    value: >-
      (sqrt(f.moment_x^2 + f.moment_y^2) / (pi * f.width^3 / 32) if is_round(f) else max(abs(f.moment_x) / f.width,
      abs(f.moment_y) / f.length) * 6 / base_area(f)) / f.load_factor
    unit: kPa

  greatest_edge_pressure:
    title: {ru: Наибольшее краевое давление, en: Greatest edge pressure}
    symbol: p_max
    parameters:
      f: {item: foundations}
    let:
      N:
        title:
          ru: нагрузка на основание с весом фундамента и грунта на нём
          en: load on the ground with the foundation and the soil on it
        symbol: N_II
        value: f.pressure * base_area(f)
    value: >-
      f.pressure + bending_pressure(f) if is_round(f) else max(edge_pressure(N, f.moment_x / f.load_factor, f.width,
      f.length), edge_pressure(N, f.moment_y / f.load_factor, f.length, f.width))
    unit: kPa

  edge_ratio:
    title: {ru: Отношение наименьшего краевого давления к наибольшему, en: Least edge pressure over the greatest}
    symbol: η_p
    parameters:
      f: {item: foundations}
    value: max(f.pressure - bending_pressure(f), 0 kPa) / (f.pressure + bending_pressure(f))

  stays_in_contact:
    title: {ru: Подошва не отрывается от грунта, en: The base stays in contact with the soil}
    parameters:
      least: {symbol: p_min, unit: kPa, title: {ru: наименьшее давление, en: least pressure}}
    valid:
      - holds: least >= 0
        otherwise:
          ru: Часть подошвы отрывается от грунта, и линейная формула занижает давление
          en: Part of the base lifts off, so the linear formula understates the pressure
    value: 'true'
