formulas:
  least_load_factor:
    title: {ru: Наименьший γf неблагоприятной нагрузки, en: Least γf of an adverse action}
    symbol: {ru: 'γ_f,тр', en: 'γ_f,req'}
    parameters:
      kind: {like: 'limit_states[].actions[].kind'}
      approach: {like: 'limit_states[].approach'}
    valid:
      - holds: kind not in ['shaft_lining', 'rock_fall'] or approach == 'loads'
        otherwise:
          ru: Для этой нагрузки таблица Ж.1 даёт γf только в проектном подходе 1.
          en: For this action table Ж.1 gives γf under design approach 1 only.
    value: adverse_load_factor(kind)

  load_is_tabulated:
    title: {ru: Нагрузка есть в таблице Ж.1, en: Table Ж.1 lists the action}
    parameters:
      kind: {like: 'limit_states[].actions[].kind'}
    value: kind not in ['other_permanent', 'other_long', 'other_short', 'exceptional']

tables:
  adverse_load_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Коэффициент γf при неблагоприятном действии, en: Factor γf of an adverse action}
    symbol: {ru: 'γ_f,табл', en: 'γ_f,tab'}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
    result: {}
    note:
      ru: Столбцы таблицы в тексте сбиты, поэтому взяты только строки с единственным значением.
      en: The table’s columns are scrambled in the text, so only rows with a single value are taken.
    rows:
      - [internal_water, 1.0]
      - [[steel, equipment], 1.05]
      - [[precast_concrete, overburden, water_pressure, temperature, shrinkage, cranes], 1.1]
      - [backfill, 1.15]
      - [shaft_lining, 1.17]
      - [[cast_concrete, stored_materials, traffic, grouting, pulsation], 1.2]
      - [[light_layers, prestress, partitions, shield_jacks], 1.3]
      - [people, 1.4]
      - [rock_fall, 1.8]

  favourable_load_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Коэффициент γf при благоприятном действии, en: Factor γf of a favourable action}
    symbol: {ru: 'γ_f,табл', en: 'γ_f,tab'}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
    result: {}
    note:
      ru: Столбцы таблицы в тексте сбиты, поэтому взяты только строки с единственным значением.
      en: The table’s columns are scrambled in the text, so only rows with a single value are taken.
    rows:
      - [mining_curvature, 0.6]
      - [mining_tilt, 0.8]
      - [[steel, precast_concrete, light_layers, overburden, water_pressure], 0.9]
      - [[partitions, shrinkage, mining_subsidence], 0.9]
      - [grouting, 1.0]

  unclear_adverse_factors:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title:
      ru: Крайние γf неоднозначных строк при неблагоприятном действии
      en: The extreme γf of an adverse action in the unclear rows
    symbol: {ru: 'γ_f,гр', en: 'γ_f,lim'}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
      bound:
        choices: {least: наименьшее, greatest: наибольшее}
        title: {ru: граница интервала, en: bound of the range}
    result: {}
    columns: [least, greatest]
    rows:
      - [[arching_rock, arching_clay, arching_sand, frost_rock, frost_clay, frost_sand], 1.4, 1.6]
      - [rock_pressure, 1.0, 1.25]
      - [earth_pressure, 1.0, 1.2]
      - [mining_subsidence, 1.1, 1.2]
      - [mining_tilt, 1.2, 1.4]
      - [mining_curvature, 1.4, 1.8]

  unclear_favourable_factors:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title:
      ru: Крайние γf неоднозначных строк при благоприятном действии
      en: The extreme γf of a favourable action in the unclear rows
    symbol: {ru: 'γ_f,гр', en: 'γ_f,lim'}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
      bound:
        choices: {least: наименьшее, greatest: наибольшее}
        title: {ru: граница интервала, en: bound of the range}
    result: {}
    columns: [least, greatest]
    rows:
      - [cast_concrete, 0.8, 0.9]
      - [backfill, 0.85, 0.9]
      - [earth_pressure, 0.8, 1.0]

volume: calculations
clauses:
  - clause: Ж
    title: {ru: Коэффициенты надёжности по нагрузке, en: Load factors}
    checks:
      - id: unlisted
        title: {ru: Коэффициенты к нагрузкам вне таблицы обоснованы, en: Factors on unlisted actions are justified}
        when: >-
          any(s.combination == 'basic' and load_factors_are_used(s) and not load_is_tabulated(a.kind) for s in
          limit_states for a in s.actions)
        manual:
          ru: >-
            В основном сочетании есть нагрузки, которых нет в таблице Ж.1. Из каких норм взяты их γf? Табличные нагрузки
            проверены в п. 8.2.8.
          en: >-
            A basic combination has actions that table Ж.1 does not list. Which codes give their γf? The listed ones are
            checked under 8.2.8.

  - clause: З
    title: {ru: Пояснения к проектным подходам, en: The design approaches explained}
    informative:
      ru: Справочные пояснения к таблице 8.1. Набор коэффициентов каждого подхода применяется в п. 8.6.3.
      en: It explains table 8.1 for reference. Each approach’s set of factors is applied under 8.6.3.
