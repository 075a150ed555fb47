formulas:
  least_load_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Наименьший γf неблагоприятной нагрузки, en: Least γf of an adverse action}
    parameters:
      kind: {like: 'limit_states[].actions[].kind'}
      approach: {like: 'limit_states[].approach'}
    readings:
      strict:
        title: {ru: строгое значение строки, en: the row's strict value}
        value: adverse_load_factor(kind, approach, 'highest')
      lax:
        title: {ru: мягкое значение строки, en: the row's lax value}
        value: adverse_load_factor(kind, approach, 'lowest')
    note:
      ru: >-
        Столбцы таблицы в тексте сбиты, а в части строк дан диапазон или значения разных норм. Вердикт выносится, только если он
        одинаков для всех значений строки.
      en: >-
        The table’s columns are scrambled in the text, and some rows give a range or the values of several codes. There is a
        verdict only where all of a row’s values agree on it.
    examples:
      - {inputs: {kind: mining_curvature, approach: soil}, expect: [1.8, 1.4]}

  greatest_relieving_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Наибольший γf благоприятной нагрузки, en: Greatest γf of a favourable action}
    parameters:
      kind: {like: 'limit_states[].actions[].kind'}
      approach: {like: 'limit_states[].approach'}
    readings:
      strict:
        title: {ru: строгое значение строки, en: the row's strict value}
        value: favourable_load_factor(kind, approach, 'lowest')
      lax:
        title: {ru: мягкое значение строки, en: the row's lax value}
        value: favourable_load_factor(kind, approach, 'highest')
    note:
      ru: >-
        Столбцы таблицы в тексте сбиты, а в части строк дан диапазон или значения разных норм. Вердикт выносится, только если он
        одинаков для всех значений строки.
      en: >-
        The table’s columns are scrambled in the text, and some rows give a range or the values of several codes. There is a
        verdict only where all of a row’s values agree on it.
    examples:
      - {inputs: {kind: backfill, approach: soil}, expect: [0.85, 0.9]}

  load_is_tabulated:
    title: {ru: Нагрузка есть в таблице Ж.1, en: Table Ж.1 lists the action}
    parameters:
      kind: {like: 'limit_states[].actions[].kind'}
    value: kind not in ['other_permanent', 'other_long', 'other_short', 'exceptional']
    examples:
      - {inputs: {kind: other_permanent}, expect: false}
      - {inputs: {kind: other_long}, expect: false}
      - {inputs: {kind: other_short}, expect: false}
      - {inputs: {kind: exceptional}, expect: false}
      - {inputs: {kind: steel}, expect: true}

tables:
  adverse_load_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Коэффициент γf при неблагоприятном действии, en: Factor γf of an adverse action}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
      approach: {like: 'limit_states[].approach'}
      end: {title: {ru: из значений строки, en: of the row's values}, choices: {lowest: наименьшее, highest: наибольшее}}
    result: {}
    columns: [lowest, highest]
    rows:
      - [[steel, equipment], any, 1.05, 1.05]
      - [[precast_concrete, overburden, water_pressure, temperature, shrinkage, cranes], any, 1.1, 1.1]
      - [[cast_concrete, stored_materials, traffic, grouting, pulsation], any, 1.2, 1.2]
      - [[light_layers, prestress, partitions, shield_jacks], any, 1.3, 1.3]
      - [shaft_lining, any, 1.17, 1.17]
      - [backfill, any, 1.15, 1.15]
      - [[arching_rock, frost_rock], any, 1.5, 1.6]
      - [[arching_clay, frost_clay], any, 1.5, 1.5]
      - [[arching_sand, frost_sand], any, 1.4, 1.5]
      - [rock_fall, any, 1.8, 1.8]
      - [rock_pressure, any, 1.0, 1.25]
      - [earth_pressure, loads, 1.17, 1.2]
      - [earth_pressure, any, 1.0, 1.0]
      - [internal_water, any, 1.0, 1.0]
      - [mining_subsidence, any, 1.1, 1.2]
      - [mining_tilt, any, 1.2, 1.4]
      - [mining_curvature, any, 1.4, 1.8]
      - [people, any, 1.4, 1.4]
    examples:
      - {inputs: {kind: steel, approach: soil, end: lowest}, expect: 1.05}
      - {inputs: {kind: equipment, approach: soil, end: highest}, expect: 1.05}
      - {inputs: {kind: precast_concrete, approach: soil, end: lowest}, expect: 1.1}
      - {inputs: {kind: cranes, approach: soil, end: highest}, expect: 1.1}
      - {inputs: {kind: cast_concrete, approach: soil, end: lowest}, expect: 1.2}
      - {inputs: {kind: pulsation, approach: soil, end: highest}, expect: 1.2}
      - {inputs: {kind: light_layers, approach: soil, end: lowest}, expect: 1.3}
      - {inputs: {kind: shield_jacks, approach: soil, end: highest}, expect: 1.3}
      - {inputs: {kind: shaft_lining, approach: soil, end: lowest}, expect: 1.17}
      - {inputs: {kind: shaft_lining, approach: soil, end: highest}, expect: 1.17}
      - {inputs: {kind: backfill, approach: soil, end: lowest}, expect: 1.15}
      - {inputs: {kind: backfill, approach: soil, end: highest}, expect: 1.15}
      - {inputs: {kind: arching_rock, approach: soil, end: lowest}, expect: 1.5}
      - {inputs: {kind: frost_rock, approach: soil, end: highest}, expect: 1.6}
      - {inputs: {kind: arching_clay, approach: soil, end: lowest}, expect: 1.5}
      - {inputs: {kind: frost_clay, approach: soil, end: highest}, expect: 1.5}
      - {inputs: {kind: arching_sand, approach: soil, end: lowest}, expect: 1.4}
      - {inputs: {kind: frost_sand, approach: soil, end: highest}, expect: 1.5}
      - {inputs: {kind: rock_fall, approach: soil, end: lowest}, expect: 1.8}
      - {inputs: {kind: rock_fall, approach: soil, end: highest}, expect: 1.8}
      - {inputs: {kind: rock_pressure, approach: soil, end: lowest}, expect: 1.0}
      - {inputs: {kind: rock_pressure, approach: soil, end: highest}, expect: 1.25}
      - {inputs: {kind: earth_pressure, approach: loads, end: lowest}, expect: 1.17}
      - {inputs: {kind: earth_pressure, approach: loads, end: highest}, expect: 1.2}
      - {inputs: {kind: earth_pressure, approach: soil, end: lowest}, expect: 1.0}
      - {inputs: {kind: earth_pressure, approach: soil, end: highest}, expect: 1.0}
      - {inputs: {kind: internal_water, approach: soil, end: lowest}, expect: 1.0}
      - {inputs: {kind: internal_water, approach: soil, end: highest}, expect: 1.0}
      - {inputs: {kind: mining_subsidence, approach: soil, end: lowest}, expect: 1.1}
      - {inputs: {kind: mining_subsidence, approach: soil, end: highest}, expect: 1.2}
      - {inputs: {kind: mining_tilt, approach: soil, end: lowest}, expect: 1.2}
      - {inputs: {kind: mining_tilt, approach: soil, end: highest}, expect: 1.4}
      - {inputs: {kind: mining_curvature, approach: soil, end: lowest}, expect: 1.4}
      - {inputs: {kind: mining_curvature, approach: soil, end: highest}, expect: 1.8}
      - {inputs: {kind: people, approach: soil, end: lowest}, expect: 1.4}
      - {inputs: {kind: people, approach: soil, end: highest}, expect: 1.4}
      - {inputs: {kind: other_long, approach: soil, end: lowest}, expect: out_of_range}

  favourable_load_factor:
    source: {ru: таблица Ж.1, en: table Ж.1}
    title: {ru: Коэффициент γf при благоприятном действии, en: Factor γf of a favourable action}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
      approach: {like: 'limit_states[].approach'}
      end: {title: {ru: из значений строки, en: of the row's values}, choices: {lowest: наименьшее, highest: наибольшее}}
    result: {}
    columns: [lowest, highest]
    rows:
      - [[steel, precast_concrete, light_layers, overburden, water_pressure, partitions, shrinkage, mining_subsidence], any, 0.9, 0.9]
      - [cast_concrete, any, 0.8, 0.9]
      - [backfill, any, 0.85, 0.9]
      - [earth_pressure, loads, 0.8, 0.8]
      - [earth_pressure, any, 1.0, 1.0]
      - [mining_tilt, any, 0.8, 0.8]
      - [mining_curvature, any, 0.6, 0.6]
      - [grouting, any, 1.0, 1.0]
    examples:
      - {inputs: {kind: steel, approach: soil, end: lowest}, expect: 0.9}
      - {inputs: {kind: mining_subsidence, approach: soil, end: highest}, expect: 0.9}
      - {inputs: {kind: cast_concrete, approach: soil, end: lowest}, expect: 0.8}
      - {inputs: {kind: cast_concrete, approach: soil, end: highest}, expect: 0.9}
      - {inputs: {kind: backfill, approach: soil, end: lowest}, expect: 0.85}
      - {inputs: {kind: backfill, approach: soil, end: highest}, expect: 0.9}
      - {inputs: {kind: earth_pressure, approach: loads, end: lowest}, expect: 0.8}
      - {inputs: {kind: earth_pressure, approach: loads, end: highest}, expect: 0.8}
      - {inputs: {kind: earth_pressure, approach: soil, end: lowest}, expect: 1.0}
      - {inputs: {kind: earth_pressure, approach: soil, end: highest}, expect: 1.0}
      - {inputs: {kind: mining_tilt, approach: soil, end: lowest}, expect: 0.8}
      - {inputs: {kind: mining_tilt, approach: soil, end: highest}, expect: 0.8}
      - {inputs: {kind: mining_curvature, approach: soil, end: lowest}, expect: 0.6}
      - {inputs: {kind: mining_curvature, approach: soil, end: highest}, expect: 0.6}
      - {inputs: {kind: grouting, approach: soil, end: lowest}, expect: 1.0}
      - {inputs: {kind: grouting, approach: soil, end: highest}, expect: 1.0}
      - {inputs: {kind: other_long, approach: soil, end: lowest}, expect: out_of_range}

clauses:
  - clause: Ж
    title: {ru: Коэффициенты надёжности по нагрузке, en: Load factors}
    checks:
      - id: unlisted
        title: {ru: Коэффициенты к нагрузкам вне таблицы обоснованы, en: Factors on unlisted actions are justified}
        when: >-
          any(s.combination == 'basic' and load_factors_are_used(s) and not load_is_tabulated(a.kind) for s in limit_states for a
          in s.actions)
        manual:
          ru: >-
            В основном сочетании есть нагрузки, которых нет в таблице Ж.1. Из каких норм взяты их γf? Табличные нагрузки проверены в
            п. 8.2.8.
          en: >-
            A basic combination has actions that table Ж.1 does not list. Which codes give their γf? The listed ones are checked
            under 8.2.8.
        base:
          limit_states: [{id: L1, combination: basic, approach: soil, actions: [{kind: other_long}, {kind: steel}]}]
        examples:
          - {expect: manual}
          - {set: {'limit_states[0].actions[0].kind': steel}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
          - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
