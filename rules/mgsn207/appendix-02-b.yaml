tables:
  cone_sand_density_bound:
    source: приложение Б, таблица 1
    title: {ru: Границы qc для песка средней плотности, en: Bounds of qc for sand of medium density}
    symbol: {ru: 'q_c,гр', en: 'q_c,lim'}
    arguments:
      bound: {choices: {lower: нижняя, upper: верхняя}, title: {ru: граница, en: bound}}
      depth: {symbol: z, unit: m, interpolate: true, title: {ru: глубина зондирования, en: depth of the test}}
    result: {unit: MPa}
    columns: [3, 5, 10]
    rows:
      - [upper, 7, 10, 15]
      - [lower, 2.5, 3, 5]

  cone_sand_friction_table:
    source: приложение Б, таблица 2
    title: {ru: Угол внутреннего трения песков в узлах таблицы, en: Friction angle of sands within the table's keys}
    symbol: {ru: φ_табл, en: φ_tab}
    arguments:
      depth: {symbol: z, unit: m, interpolate: true, title: {ru: глубина зондирования, en: depth of the test}}
      qc: {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4, 5, 6, 10]
    rows:
      - [2, 30, 32, 34, 36, 38, 40, 42]
      - [5, 28, 30, 32, 34, 36, 38, 40]

  cone_glacial_friction:
    source: приложение Б, таблица 3
    title:
      ru: Угол внутреннего трения суглинков и глин ледникового комплекса
      en: Friction angle of glacial loams and clays
    symbol: {ru: φ_з, en: φ_cpt}
    arguments:
      origin: {like: 'soils[].origin'}
      soil: {like: 'soils[].type'}
      qc: {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4]
    rows:
      - [[moraine, glaciolacustrine, cover], loam, 15, 17, 20, 23]
      - [[moraine, glaciolacustrine, cover], clay, 13, 16, 19, 22]
      - [fluvioglacial, loam, 14, 16, 19, 22]
      - [fluvioglacial, clay, 12, 15, 18, 21]

  cone_glacial_cohesion:
    source: приложение Б, таблица 3
    title: {ru: Удельное сцепление суглинков и глин ледникового комплекса, en: Cohesion of glacial loams and clays}
    symbol: {ru: c_з, en: c_cpt}
    arguments:
      origin: {like: 'soils[].origin'}
      soil: {like: 'soils[].type'}
      qc: {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: kPa}
    columns: [1, 2, 3, 4]
    rows:
      - [[moraine, glaciolacustrine, cover], loam, 22, 43, 63, 83]
      - [[moraine, glaciolacustrine, cover], clay, 35, 57, 79, 101]
      - [fluvioglacial, loam, 20, 35, 50, 65]
      - [fluvioglacial, clay, 29, 46, 63, 80]

  cone_nonglacial_friction:
    source: приложение Б, таблица 4
    title:
      ru: Угол внутреннего трения четвертичных неледниковых суглинков и глин
      en: Friction angle of non-glacial Quaternary loams and clays
    symbol: {ru: φ_з, en: φ_cpt}
    arguments:
      qc: {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: deg}
    columns: [1, 2, 3, 4, 5]
    rows:
      - [20, 21, 22, 23, 24]

  cone_nonglacial_cohesion:
    source: приложение Б, таблица 4
    title:
      ru: Удельное сцепление четвертичных неледниковых суглинков и глин
      en: Cohesion of non-glacial Quaternary loams and clays
    symbol: {ru: c_з, en: c_cpt}
    arguments:
      qc: {symbol: q_c, unit: MPa, interpolate: true, title: {ru: сопротивление под конусом, en: cone resistance}}
    result: {unit: kPa}
    columns: [1, 2, 3, 4, 5]
    rows:
      - [25, 28, 32, 35, 40]

  preconsolidation_vane_factor:
    source: приложение Б, к формуле (3)
    title: {ru: Коэффициент k для давления переуплотнения, en: Factor k for the preconsolidation pressure}
    symbol: k
    arguments:
      Ip: {symbol: I_p, unit: '%', interpolate: true, title: {ru: число пластичности, en: plasticity index}}
    result: {}
    rows:
      - [10, 6.62]
      - [20, 5.25]
      - [30, 4.30]

  preconsolidation_cone_factor:
    source: приложение Б, к формуле (4)
    title: {ru: Коэффициент λ для давления переуплотнения, en: Factor λ for the preconsolidation pressure}
    symbol: λ
    arguments:
      Ip: {symbol: I_p, unit: '%', interpolate: true, title: {ru: число пластичности, en: plasticity index}}
    result: {}
    rows:
      - [10, 0.45]
      - [20, 0.35]
      - [30, 0.30]

formulas:
  cone_sand_density:
    source: приложение Б, таблица 1
    title: {ru: Плотность сложения песка по зондированию, en: Density of sand from cone tests}
    parameters:
      qc: {symbol: q_c, unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      depth: {symbol: z, unit: m, min: 0, title: {ru: глубина зондирования, en: depth of the test}}
    let:
      z:
        title: {ru: 'глубина, приведённая к пределам таблицы', en: depth held within the range of the table}
        symbol: {ru: z_т, en: z_t}
        value: min(max(depth, 3 m), 10 m)
    value: >-
      'dense' if qc > cone_sand_density_bound('upper', z) else 'medium' if qc >= cone_sand_density_bound('lower', z)
      else 'loose'
    result: {like: 'soils[].density'}

  cone_sand_friction:
    source: приложение Б, таблица 2
    title: {ru: Угол внутреннего трения песка по зондированию, en: Friction angle of sand from cone tests}
    symbol: {ru: φ_з, en: φ_cpt}
    parameters:
      qc: {symbol: q_c, unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      depth: {symbol: z, unit: m, min: 0, title: {ru: глубина зондирования, en: depth of the test}}
    value: cone_sand_friction_table(min(depth, 5 m), min(qc, 10 MPa))
    unit: deg
    note:
      ru: Между глубинами 2 и 5 м принята линейная интерполяция. Выше 2 м таблица не действует.
      en: Depths between 2 and 5 m are interpolated linearly. The table does not reach above 2 m.

  cone_modulus:
    source: приложение Б, таблица 5
    title: {ru: Модуль деформации по зондированию, en: Deformation modulus from cone tests}
    symbol: {ru: E_з, en: E_cpt}
    parameters:
      soil: {like: 'soils[].type'}
      origin: {like: 'soils[].origin'}
      qc: {symbol: q_c, unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
    let:
      sand:
        title: {ru: грунт является песком, en: the soil is a sand}
        value: soil in ['sand_gravelly', 'sand_coarse', 'sand_medium', 'sand_fine', 'sand_silty']
      recent:
        title:
          ru: отложения современные аллювиальные или озёрно-болотные
          en: the deposit is recent alluvial or lacustrine
        value: origin in ['alluvial_recent', 'lacustrine_recent']
    valid:
      - holds: >-
          (sand and (recent or origin in ['alluvial_ancient', 'fluvioglacial', 'intramoraine'])) or (soil in ['loam',
          'clay'] and (recent or origin in ['cover', 'lacustrine_ancient', 'glaciolacustrine', 'moraine',
          'fluvioglacial']))
        otherwise:
          ru: В таблице 5 нет грунта такого вида и генезиса.
          en: Table 5 has no soil of this type and origin.
    value: >-
      (3 * qc if recent else 2.5 * qc + 10 MPa) if sand
      else 7 * qc + 5 MPa if origin == 'moraine'
      else 3 * qc + 8 MPa if origin == 'fluvioglacial'
      else 7 * qc
    unit: MPa

  overconsolidation_ratio:
    source: приложение Б, (1)
    title: {ru: Коэффициент переуплотнения КПУ, en: Overconsolidation ratio}
    symbol: {ru: КПУ, en: OCR}
    parameters:
      sigma_p: {symbol: σ′_p, unit: kPa, min: 0, title: {ru: давление переуплотнения, en: preconsolidation pressure}}
      sigma_zg:
        unit: kPa
        above: 0
        title: {ru: бытовое давление на глубине испытания, en: overburden at the depth of the test}
    value: sigma_p / sigma_zg

  consolidation_state:
    source: приложение Б, п. 3
    title: {ru: Состояние уплотнённости глинистого грунта, en: State of consolidation of a clayey soil}
    parameters:
      ratio:
        symbol: {ru: КПУ, en: OCR}
        above: 1
        title: {ru: коэффициент переуплотнения, en: overconsolidation ratio}
    value: "'overconsolidated' if ratio > 4 else 'normally_consolidated'"
    result:
      choices: {normally_consolidated: нормально уплотнённый, overconsolidated: переуплотнённый}

  preconsolidation_pressure:
    source: приложение Б, (2), (3)
    title: {ru: Давление переуплотнения, en: Preconsolidation pressure}
    symbol: σ′_p
    parameters:
      cu:
        symbol: c_u
        unit: kPa
        min: 0
        title: {ru: недренированная прочность по крыльчатке, en: undrained strength by vane}
      Ip: {symbol: I_p, unit: '%', above: 0, title: {ru: число пластичности, en: plasticity index}}
    value: preconsolidation_vane_factor(Ip) * cu if 10 % <= Ip <= 30 % else 23.5 * cu / sqrt(Ip / 1 %)
    unit: kPa
    note:
      ru: >-
        При Ip = 10 % формула (2) даёт k = 7,43, а таблица — 6,62. При Ip от 10 до 30 % принята таблица с интерполяцией,
        вне этих пределов — формула (2).
      en: >-
        At Ip = 10 % formula (2) gives k = 7.43 and the table 6.62. The table is interpolated for Ip from 10 to 30 %,
        and (2) is used elsewhere.

  preconsolidation_pressure_cone:
    source: приложение Б, (4)
    title: {ru: Давление переуплотнения по зондированию, en: Preconsolidation pressure from cone tests}
    symbol: σ′_p
    parameters:
      qc: {symbol: q_c, unit: MPa, min: 0, title: {ru: сопротивление под конусом, en: cone resistance}}
      Ip: {symbol: I_p, unit: '%', above: 0, title: {ru: число пластичности, en: plasticity index}}
    value: preconsolidation_cone_factor(Ip) * qc if 10 % <= Ip <= 30 % else preconsolidation_pressure(qc / 15, Ip)
    unit: kPa
    note:
      ru: >-
        Коэффициент λ интерполируется при Ip от 10 до 30 %. Вне этих пределов принята формула (2) с cu = qc / 15, как в
        этом приложении; в приложении К делитель иной.
      en: >-
        λ is interpolated for Ip from 10 to 30 %. Elsewhere (2) is used with this appendix's cu = qc / 15; appendix К
        has another divisor.

  soil_uses_cone_tables:
    title: {ru: Характеристики грунта назначены по приложению Б, en: The soil's properties come from appendix Б}
    parameters:
      s: {item: soils}
    value: s.strength_source == 'cone_moscow' or s.modulus_source == 'cone_moscow'

  soil_mean_depth:
    title: {ru: Средняя глубина залегания ИГЭ, en: Mean depth of the soil}
    symbol: {ru: z_ср, en: z_m}
    parameters:
      s: {item: soils}
    let:
      layers:
        title: {ru: слои этого грунта во всех скважинах, en: layers of this soil in all boreholes}
        value: '[l for b in boreholes for l in b.layers if l.soil == s]'
    valid:
      - holds: count(layers) > 0
        otherwise:
          ru: 'ИГЭ нет ни в одной скважине, и глубина зондирования неизвестна.'
          en: 'No borehole shows the soil, so the depth of its cone tests is unknown.'
    value: sum(l.middle * l.thickness for l in layers) / sum(l.thickness for l in layers)
    unit: m
    note:
      ru: >-
        Нормативное qc относится ко всему ИГЭ, поэтому за глубину зондирования принята его средняя по скважинам глубина,
        взвешенная по мощности.
      en: >-
        The characteristic qc stands for the whole soil, so the depth of the test is its mean depth in the boreholes,
        weighted by thickness.

  soil_is_nonglacial_clay:
    title: {ru: Четвертичный неледниковый суглинок или глина, en: A non-glacial Quaternary loam or clay}
    parameters:
      s: {item: soils}
    value: >-
      s.type in ['loam', 'clay'] and s.origin in ['alluvial_recent', 'lacustrine_recent', 'alluvial_ancient',
      'lacustrine_ancient', 'other_quaternary']

  soil_preconsolidation_pressure:
    title: {ru: Давление переуплотнения по приложению Б, en: Preconsolidation pressure by appendix Б}
    symbol: σ′_p
    parameters:
      s: {item: soils}
    value: >-
      preconsolidation_pressure(s.undrained_strength, s.plasticity_index) if given(s.undrained_strength)
      else preconsolidation_pressure_cone(s.cone_resistance, s.plasticity_index)
    unit: kPa
    note:
      ru: >-
        Указанная недренированная прочность считается результатом испытаний крыльчаткой. Без неё используется
        зондирование.
      en: An undrained strength, if given, is taken as the result of vane tests. Otherwise the cone resistance is used.

  soil_overconsolidation_ratio:
    title: {ru: Коэффициент переуплотнения по приложению Б, en: Overconsolidation ratio by appendix Б}
    symbol: {ru: КПУ_выч, en: OCR_calc}
    parameters:
      s: {item: soils}
    value: overconsolidation_ratio(soil_preconsolidation_pressure(s), s.overburden)

  soil_has_overconsolidation_test:
    title:
      ru: КПУ грунта можно вычислить по приложению Б
      en: The soil's overconsolidation ratio can be found by appendix Б
    parameters:
      s: {item: soils}
    value: >-
      soil_uses_cone_tables(s) or (given(s.overburden) and (given(s.undrained_strength) or given(s.cone_resistance)))

  soil_is_heavily_overconsolidated:
    source: приложение Б, п. 4
    title: {ru: Принятый или вычисленный КПУ больше 6, en: The adopted or computed overconsolidation ratio is above 6}
    parameters:
      s: {item: soils}
    let:
      tested:
        title:
          ru: есть данные для вычисления коэффициента переуплотнения
          en: there are data to compute the overconsolidation ratio
        value: soil_has_overconsolidation_test(s)
      stated:
        title:
          ru: коэффициент переуплотнения указан или должен быть указан по составу изысканий
          en: the overconsolidation ratio is stated, or the survey's works imply it
        value: given(s.overconsolidation_ratio) or (not tested and 'overconsolidation' in survey.works)
    value: (stated and s.overconsolidation_ratio > 6) or (tested and soil_overconsolidation_ratio(s) > 6)

volume: calculations
clauses:
  - clause: Б
    title: {ru: Характеристики грунтов по статическому зондированию, en: Soil properties from cone tests}
    checks:
      - id: density
        title:
          ru: 'Песок принят не плотнее, чем следует из зондирования'
          en: The sand is taken as no denser than cone tests show
        for: s in soils
        when: s.type in ['sand_coarse', 'sand_medium', 'sand_fine'] and soil_uses_cone_tables(s)
        let:
          by_cone:
            title: {ru: плотность сложения по зондированию, en: density from the sounding}
            value: cone_sand_density(s.cone_resistance, soil_mean_depth(s))
        require: s.density in ['loose', by_cone] or by_cone == 'dense'
        action:
          ru: принять плотность сложения песка по результатам зондирования
          en: take the density of the sand from the cone tests
        show:
          by_table: {title: {ru: Плотность по таблице 1, en: Density by table 1}, value: by_cone}
        note: &binds
          ru: >-
            Приложение рекомендуемое и обязательно только для грунтов, характеристики которых назначены по нему. Таблицы
            дают нормативные значения; меньшие принимаются.
          en: >-
            The appendix is recommended, and binds only soils whose properties come from it. Its tables give
            characteristic values; lower ones pass.
      - id: friction_angle
        title: {ru: Угол внутреннего трения не выше табличного, en: The friction angle is no more than the table's}
        for: s in soils
        when: s.strength_source == 'cone_moscow'
        require: >-
          s.friction_angle <= (cone_sand_friction(s.cone_resistance, soil_mean_depth(s)) if soil_is_sand(s)
          else cone_nonglacial_friction(s.cone_resistance) if soil_is_nonglacial_clay(s)
          else cone_glacial_friction(s.origin, s.type, s.cone_resistance))
        action:
          ru: принять характеристику грунта не выше полученной по приложению Б либо определить её прямыми испытаниями
          en: adopt a value no higher than appendix Б gives, or find it by direct tests
        note: *binds
      - id: cohesion
        title: {ru: Удельное сцепление не выше табличного, en: The cohesion is no more than the table's}
        for: s in soils
        when: s.strength_source == 'cone_moscow' and (not soil_is_sand(s) or s.cohesion > 0)
        valid:
          - holds: not soil_is_sand(s)
            otherwise:
              ru: Сцепления песков приложение Б не даёт; принятое значение нужно обосновать иначе.
              en: Appendix Б gives no cohesion for sands; the adopted value needs another basis.
        require: >-
          s.cohesion <= (cone_nonglacial_cohesion(s.cone_resistance) if soil_is_nonglacial_clay(s)
          else cone_glacial_cohesion(s.origin, s.type, s.cone_resistance))
        action:
          ru: принять характеристику грунта не выше полученной по приложению Б либо определить её прямыми испытаниями
          en: adopt a value no higher than appendix Б gives, or find it by direct tests
        note: *binds
      - id: modulus
        title: {ru: Модуль деформации не выше табличного, en: The deformation modulus is no more than the table's}
        for: s in soils
        when: s.modulus_source == 'cone_moscow'
        require: s.modulus <= cone_modulus(s.type, s.origin, s.cone_resistance)
        action:
          ru: принять характеристику грунта не выше полученной по приложению Б либо определить её прямыми испытаниями
          en: adopt a value no higher than appendix Б gives, or find it by direct tests
        note: *binds
      - id: overconsolidation_assessed
        title: {ru: Оценено переуплотнение глинистых грунтов, en: The overconsolidation of clayey soils is assessed}
        level: should
        basis: declared
        when: any(soil_is_clayey(s) and soil_uses_cone_tables(s) for s in soils)
        require: "'overconsolidation' in survey.works"
      - id: overconsolidation_ratio
        title:
          ru: Принятый коэффициент переуплотнения не выше вычисленного
          en: The adopted overconsolidation ratio is no more than the computed one
        level: should
        for: s in soils
        when: >-
          soil_is_clayey(s) and soil_has_overconsolidation_test(s) and (given(s.overconsolidation_ratio) or
          'overconsolidation' in survey.works)
        require: s.overconsolidation_ratio <= soil_overconsolidation_ratio(s)
        action:
          ru: принять характеристику грунта не выше полученной по приложению Б либо определить её прямыми испытаниями
          en: adopt a value no higher than appendix Б gives, or find it by direct tests
        note:
          ru: >-
            Завышенный КПУ занижает осадку. Опасность заниженного КПУ для давления на стены рассмотрена отдельной
            проверкой.
          en: >-
            Too high a ratio understates settlement. A separate check covers the danger of too low a ratio for pressure
            on walls.
      - id: at_rest_pressure
        title:
          ru: При КПУ более 6 учтено повышенное давление покоя
          en: High at-rest pressure is allowed for where the ratio exceeds 6
        when: >-
          (structure.kind == 'underground' or count(excavations) > 0)
          and any(soil_is_clayey(s) and soil_is_heavily_overconsolidated(s) for s in soils)
        manual:
          ru: >-
            У глинистого грунта КПУ больше 6. Учтено ли в расчёте подземных конструкций, что коэффициент давления покоя
            K0 может быть больше 2?
          en: >-
            A clayey soil has an overconsolidation ratio above 6. Does the design of the underground works allow for an
            at-rest coefficient K0 above 2?
