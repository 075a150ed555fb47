tables:
  required_compaction:
    source: приложение Е, таблица 1
    title: {ru: Необходимый коэффициент уплотнения, en: Degree of compaction needed}
    symbol: {ru: 'K_com,тр', en: 'K_com,req'}
    arguments:
      duty:
        title: {ru: назначение грунта, en: use of the soil}
        choices:
          heavy:
            ru: 'фундаменты и полы при нагрузке более 0,15 МПа, тяжёлое оборудование'
            en: 'foundations and floors over 0.15 MPa, heavy equipment'
          medium:
            ru: 'прочие фундаменты, полы при 0,05–0,15 МПа, среднее оборудование, обратные засыпки'
            en: 'other foundations, floors at 0.05 to 0.15 MPa, medium equipment, backfill'
          unbuilt: {ru: незастраиваемые участки, en: land left unbuilt}
      bound: &bound
        title: {ru: граница интервала, en: end of the range}
        choices: {low: нижняя, high: верхняя}
    result: {type: number}
    columns: [high, low]
    rows:
      - [heavy, 0.98, 0.95]
      - [medium, 0.95, 0.92]
      - [unbuilt, 0.90, 0.88]

  compacted_modulus:
    source: приложение Е, таблица 2
    title: {ru: Нормативный модуль деформации уплотнённого грунта, en: Characteristic modulus of compacted soil}
    symbol: {ru: E_табл, en: E_tab}
    arguments:
      soil: {like: 'soils[].type'}
      state:
        title: {ru: влажность, en: water content}
        choices: {as_placed: {ru: влажность уплотнения, en: as compacted}, saturated: водонасыщенный}
      K: {symbol: K_com, interpolate: true, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    result: {unit: MPa}
    columns: [0.92, 0.95]
    rows:
      - [sand_coarse, any, 30, 40]
      - [sand_medium, any, 25, 30]
      - [sand_fine, any, 15, 20]
      - [sandy_loam, as_placed, 20, 25]
      - [sandy_loam, saturated, 15, 20]
      - [[loam, clay], as_placed, 25, 30]
      - [[loam, clay], saturated, 20, 25]

  compacted_resistance:
    source: приложение Е, таблица 3
    title: {ru: Расчётное сопротивление R0 уплотнённого грунта, en: Design resistance R0 of compacted soil}
    symbol: R_0
    arguments:
      soil: {like: 'soils[].type'}
      K: {symbol: K_com, interpolate: true, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    result: {unit: MPa}
    columns: [0.92, 0.95, 0.98]
    rows:
      - [sandy_loam, 0.2, 0.25, 0.28]
      - [loam, 0.25, 0.3, 0.32]
      - [clay, 0.3, 0.35, 0.4]
      - [sand_coarse, 0.3, 0.4, 0.5]
      - [sand_medium, 0.25, 0.3, 0.4]
      - [sand_fine, 0.2, 0.25, 0.3]

  chemical_grout_soils:
    source: приложение Е, таблица 4, графа 2
    title: {ru: Грунты для способа химического закрепления, en: Soils that a chemical method suits}
    arguments:
      method: {like: 'improvements[].method'}
    result: {like: 'soils[].type', list: true}
    rows:
      - [[silicate_two_shot, silicate_fluosilicic, silicate_gas, resin], [sand_gravelly, sand_coarse, sand_medium, sand_fine, sand_silty]]
      - [silicate_aluminate, [sand_medium, sand_fine]]

  chemical_grout_permeability:
    source: приложение Е, таблица 4, графа 3
    title:
      ru: Коэффициент фильтрации для способа химического закрепления
      en: Permeability that a chemical method suits
    symbol: {ru: k_табл, en: k_tab}
    arguments:
      method: {like: 'improvements[].method'}
      bound: *bound
    result: {unit: m/day}
    columns: [low, high]
    rows:
      - [silicate_two_shot, 5, 80]
      - [[silicate_fluosilicic, silicate_gas], 0.5, 5]
      - [resin, 0.5, 50]
      - [silicate_aluminate, 0.1, 10]

  chemical_grout_radius:
    source: приложение Е, таблица 4, графа 4
    title: {ru: Радиус химического закрепления, en: Radius of chemical grouting}
    symbol: {ru: r_табл, en: r_tab}
    arguments:
      method: {like: 'improvements[].method'}
      k: {unit: m/day, title: {ru: коэффициент фильтрации, en: permeability}}
      bound: *bound
    result: {unit: m}
    columns: [low, high]
    rows:
      - [silicate_two_shot, 5 <= x <= 10, 0.3, 0.4]
      - [silicate_two_shot, 10 < x <= 20, 0.4, 0.6]
      - [silicate_two_shot, 20 < x <= 50, 0.6, 0.8]
      - [silicate_two_shot, 50 < x <= 80, 0.8, 1.0]
      - [[silicate_fluosilicic, silicate_gas], 0.5 <= x <= 1, 0.4, 0.6]
      - [[silicate_fluosilicic, silicate_gas], 1 < x <= 2, 0.6, 0.8]
      - [[silicate_fluosilicic, silicate_gas], 2 < x <= 5, 0.8, 1.0]
      - [resin, 0.5 <= x <= 1, 0.3, 0.5]
      - [resin, 1 < x <= 5, 0.5, 0.65]
      - [resin, 5 < x <= 10, 0.65, 0.85]
      - [resin, 10 < x <= 20, 0.85, 0.95]
      - [resin, 20 < x <= 50, 0.95, 1.0]
      - [silicate_aluminate, 0.1 <= x <= 10, 0.3, 1.0]

  chemical_grout_strength:
    source: приложение Е, таблица 4, графа 5
    title: {ru: Прочность химически закреплённого грунта, en: Strength of chemically grouted soil}
    symbol: {ru: R_табл, en: R_tab}
    arguments:
      method: {like: 'improvements[].method'}
      bound: *bound
    result: {unit: MPa}
    columns: [low, high]
    rows:
      - [[silicate_two_shot, resin], 2.0, 8.0]
      - [silicate_fluosilicic, 1.0, 5.0]
      - [silicate_gas, 1.0, 3.0]
      - [silicate_aluminate, 0.1, 0.3]

formulas:
  compacted_soil_type:
    title: {ru: Вид уплотнённого грунта, en: Type of the compacted soil}
    parameters:
      g: {item: improvements}
    value: g.material if g.method == 'cushion' else g.soil.type

  compaction_table_column:
    source: приложение Е, таблицы 2 и 3
    title:
      ru: 'Коэффициент уплотнения, по которому читается таблица'
      en: Degree of compaction at which the table is read
    symbol: {ru: 'K_com,т', en: 'K_com,t'}
    parameters:
      K: {symbol: K_com, min: 0.92, title: {ru: коэффициент уплотнения, en: degree of compaction}}
    readings:
      column:
        title: {ru: ближайший меньший столбец, en: the next column down}
        value: 0.98 if K >= 0.98 else 0.95 if K >= 0.95 else 0.92
      interpolated:
        title: {ru: интерполяция между столбцами, en: interpolation between columns}
        value: min(K, 0.98)
    note:
      ru: >-
        Об интерполяции приложение Е не говорит, поэтому рассмотрены оба варианта. Для грунта плотнее последнего
        столбца принят последний столбец.
      en: >-
        Appendix Е does not mention interpolation, so both ways are tried. Soil denser than the last column takes that
        column.

clauses:
  - clause: Е
    title: {ru: Уплотнение и закрепление грунтов, en: Compaction and stabilisation of soil}
    checks:
      - id: compaction
        title:
          ru: Без испытаний коэффициент уплотнения принят не ниже табличного для назначения грунта
          en: Without tests, the degree of compaction is at least the table's for the soil's use
        for: g in improvements
        let:
          load:
            title: {ru: наибольшее давление на уплотнённый грунт, en: greatest pressure on the compacted soil}
            symbol: {ru: p_упл, en: p_com}
            value: g.floor_load if g.use == 'floor' else max(f.pressure for f in g.foundations)
          duty:
            title: {ru: назначение грунта по таблице 1 приложения Е, en: duty of the soil in table 1 of appendix E}
            value: >-
              'unbuilt' if g.use == 'unbuilt' else 'heavy' if g.use == 'heavy_equipment' or (g.use in ['foundations',
              'floor'] and load > 0.15 MPa) else 'medium'
        when: compacted_without_tests(g)
        valid:
          - holds: g.use not in ['rigid_member', 'flexible_member', 'other'] and (g.use != 'floor' or load >= 0.05 MPa)
            otherwise:
              ru: В таблице 1 нет такого назначения грунта или такой нагрузки на пол
              en: Table 1 has no such use or floor load
        require: g.compaction >= required_compaction(duty, 'low')
        note:
          ru: >-
            Пределом служит нижняя граница интервала. Фундаменты названы в двух строках таблицы; к первой отнесены те,
            у которых давление больше 0,15 МПа.
          en: >-
            The limit is the low end of the range. Two rows name foundations; those with a pressure over 0.15 MPa take
            the first.

      - id: modulus
        title:
          ru: Без испытаний модуль деформации уплотнённого грунта принят не выше табличного
          en: Without tests, the modulus of compacted soil is at most the table's
        for: g in improvements
        let:
          soil:
            title: {ru: вид уплотнённого грунта, en: kind of the compacted soil}
            value: compacted_soil_type(g)
          state:
            title: {ru: влажность уплотнённого грунта по таблице 2, en: moisture of the compacted soil in table 2}
            value: '''saturated'' if base_soil_group(soil) == ''clayey'' and g.may_saturate else ''as_placed'''
        when: compacted_without_tests(g) and (g.use == 'foundations' or given(g.modulus))
        require: g.modulus <= compacted_modulus(soil, state, min(compaction_table_column(g.compaction), 0.95))
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it

      - id: pressure
        title:
          ru: Без испытаний давление на уплотнённый грунт не превышает табличного R0
          en: Without tests, the pressure on compacted soil is within the table's R0
        for: f in foundations
        let:
          tabulated:
            title:
              ru: сопротивление принято по таблице для уплотнённых грунтов
              en: the resistance is taken from the table for compacted soils
            value: given(f.resistance_method) and f.resistance_method == 'compacted_table'
          ground:
            title:
              ru: уплотнённые зоны под фундаментом, оцениваемые по таблице
              en: compacted zones under the foundation that the table judges
            value: >-
              [g for g in improvements if f in g.foundations and (compacted_without_tests(g) or (tabulated and
              improvement_kind(g.method) == 'compaction'))]
        when: foundation_is_shallow(f) and (tabulated or count(ground) > 0)
        valid:
          - holds: count(ground) > 0
            otherwise:
              ru: Фундамент не указан ни на одном участке уплотнения
              en: No compacted ground lists this foundation
        require: >-
          f.pressure <= min(compacted_resistance(compacted_soil_type(g), compaction_table_column(g.compaction)) for g in
          ground)
        action:
          ru: увеличить размеры подошвы, снизить нагрузку или улучшить основание и повторить расчёт
          en: enlarge the base, lessen the load or improve the ground, and repeat the calculation

      - id: grout_soil
        title:
          ru: Способ химического закрепления соответствует виду грунта
          en: The chemical method suits the type of soil
        level: should
        basis: declared
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.soil.type in chemical_grout_soils(g.method)
        action:
          ru: выбрать способ закрепления, применимый к этому грунту
          en: choose a method of stabilisation that suits this soil

      - id: grout_permeability
        title:
          ru: Способ химического закрепления соответствует коэффициенту фильтрации грунта
          en: The chemical method suits the soil's permeability
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: >-
          chemical_grout_permeability(g.method, 'low') <= g.soil.permeability <= chemical_grout_permeability(g.method,
          'high')
        action:
          ru: выбрать способ закрепления, отвечающий проницаемости грунта
          en: choose a method of stabilisation that suits the permeability of the soil

      - id: grout_radius
        title:
          ru: Принятый радиус химического закрепления не больше табличного
          en: The radius of chemical grouting adopted is at most the table's
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.radius <= chemical_grout_radius(g.method, g.soil.permeability, 'high')
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: >-
            Пределом служит верхняя граница интервала в строке с данным коэффициентом фильтрации. Меньший радиус идёт в
            запас.
          en: The limit is the high end of the range in the row for this permeability. A smaller radius is safe.

      - id: grout_strength
        title:
          ru: Принятая прочность химически закреплённого грунта не больше табличной
          en: The strength adopted for chemically grouted soil is at most the table's
        level: should
        for: g in improvements
        when: improvement_kind(g.method) == 'chemical'
        require: g.strength <= chemical_grout_strength(g.method, 'high')
        action:
          ru: принять значение не выше этого предела и повторить основанные на нём расчёты
          en: adopt a value no higher than this limit, and repeat the calculations that rest on it
        note:
          ru: Пределом служит верхняя граница интервала. Достижима ли прочность на этой площадке, оценивается по п. 7.9.
          en: The limit is the high end of the range. Whether this site can reach that strength is judged under 7.9.
