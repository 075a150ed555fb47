tables:
  neighbour_settlement_limit:
    source: {ru: таблица К.1, en: table К.1}
    title: {ru: Предельная дополнительная осадка, en: Limit of the added settlement}
    symbol: 's_ad,u'
    arguments:
      row:
        symbol: {ru: №_стр, en: №_r}
        type: integer
        min: 1
        max: 6
        title: {ru: строка таблицы, en: row of the table}
      condition: {like: 'neighbours[].condition'}
    result: {unit: mm}
    columns: [I, II, III]
    rows:
      - [1, 50, 30, 20]
      - [2, 40, 30, 20]
      - [3, 40, 30, 10]
      - [4, 50, 30, 20]
      - [5, null, 10, 5]
      - [6, 50, 30, 20]

  neighbour_differential_limit:
    source: {ru: таблица К.1, en: table К.1}
    title: {ru: Предельная дополнительная относительная разность осадок, en: Limit of the added differential settlement}
    symbol: {ru: '(Δs/L)_ad,u,табл', en: '(Δs/L)_ad,u,t'}
    arguments:
      row:
        symbol: {ru: №_стр, en: №_r}
        type: integer
        min: 1
        max: 6
        title: {ru: строка таблицы, en: row of the table}
      condition: {like: 'neighbours[].condition'}
    result: {}
    columns: [I, II, III]
    rows:
      - [1, 0.0020, 0.0010, 0.0007]
      - [2, 0.0016, 0.0008, 0.0005]
      - [3, 0.0020, 0.0010, 0.0007]
      - [4, 0.0024, 0.0015, 0.0010]
      - [5, null, 0.0006, 0.0004]
      - [6, 0.004, 0.002, 0.001]

formulas:
  neighbour_row:
    title: {ru: Строка таблицы К.1, en: Row of table К.1}
    symbol: {ru: №_стр, en: №_r}
    parameters:
      n: {item: neighbours}
    let:
      historic:
        title:
          ru: здание из неармированной кладки — памятник или старше 100 лет
          en: the building is of unreinforced masonry, and a monument or over 100 years old
        value: n.frame == 'unreinforced_masonry' and (n.monument or n.age > 100 year)
    valid:
      - holds: n.frame not in ['cast_in_place', 'other'] and (n.frame == 'framed' or historic or n.storeys > 1)
        otherwise:
          ru: Такого здания нет в таблице К.1; пределы устанавливают пространственным расчётом (примечание 4)
          en: Table К.1 has no such building, so its limits need a spatial analysis (note 4)
      - holds: not historic or n.condition != 'I'
        otherwise:
          ru: Историческое здание или памятник не может иметь категорию состояния I (примечание 3 к таблице Д.1)
          en: A historic building or a monument cannot be in condition I (table Д.1, note 3)
    value: >-
      5 if historic else 1 if n.frame == 'framed' else 2 if n.frame == 'large_panels' else 3 if n.frame ==
      'unreinforced_masonry' else 4

  is_affected:
    title:
      ru: Здание находится в зоне влияния или для него дан прогноз
      en: The building is in the zone of influence, or has a forecast
    parameters:
      n: {item: neighbours}
    value: >-
      given(n.added_settlement) and n.added_settlement > 0 or given(n.protection_settlement) and n.protection_settlement
      > 0 or given(n.added_differential_settlement) and n.added_differential_settlement > 0 or
      given(n.measured_settlement) and n.measured_settlement > 0 or given(n.measured_differential_settlement) and
      n.measured_differential_settlement > 0 or given(n.marks) and count(n.marks) > 0 or n.distance
      <= site.influence_radius

  is_failing:
    title: {ru: Здание в аварийном состоянии, en: The building is in condition IV}
    parameters:
      n: {item: neighbours}
    value: n.condition in ['IV', 'IV*']

  neighbour_settlement:
    title:
      ru: Дополнительная осадка с учётом защитных работ и измерений
      en: Added settlement, allowing for protective works and readings
    symbol: {ru: 's_ad,полн', en: 's_ad,t'}
    parameters:
      n: {item: neighbours}
    let:
      at_marks:
        title: {ru: прогнозные осадки марок, en: forecast settlements of the marks}
        symbol: {ru: s_м, en: s_m}
        value: '[mark.settlement for mark in n.marks] if given(n.marks) else []'
      forecast:
        title: {ru: наибольшая прогнозная осадка, en: greatest forecast settlement}
        symbol: 's_ad,max'
        value: max(at_marks + [n.added_settlement] if given(n.added_settlement) or count(at_marks) == 0 else at_marks)
      measured:
        title: {ru: 'измеренная осадка здания, если она указана', en: 'measured settlement of the building, if stated'}
        symbol: {ru: s_изм, en: s_ms}
        value: '[n.measured_settlement] if given(n.measured_settlement) else []'
      readings:
        title: {ru: осадки марок здания по наблюдениям, en: observed settlements of the building's marks}
        symbol: {ru: s_набл, en: s_o}
        value: >-
          [r.settlement for mark in monitoring.marks if given(mark.neighbour) and mark.neighbour == n and
          given(mark.readings) and count(mark.readings) > 0 for r in mark.readings if given(r.settlement)] if
          given(monitoring.marks) and count(monitoring.marks) > 0 else []
    value: >-
      max([forecast + n.protection_settlement if given(n.protection_settlement) else forecast] + measured + readings)
    unit: mm

clauses:
  - clause: '9.37'
    title: {ru: Дополнительные деформации окружающей застройки, en: Added deformation of the neighbours}
    checks:
      - id: settlement
        title:
          ru: Дополнительная осадка здания не превышает предельной по таблице К.1
          en: The building's added settlement is within table К.1
        for: n in neighbours
        when: is_affected(n)
        require: >-
          neighbour_settlement(n) <= (0 mm if is_failing(n) else neighbour_settlement_limit(neighbour_row(n),
          n.condition))
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: Измеренная осадка учитывается, если она больше прогнозной. Предел, указанный в проекте, не учитывается.
          en: A measured settlement counts where it exceeds the forecast. A limit that the project states plays no part.

      - id: differential
        title:
          ru: Дополнительная относительная разность осадок не превышает предельной по таблице К.1
          en: The added differential settlement is within table К.1
        for: n in neighbours
        when: is_affected(n)
        let:
          limit:
            title:
              ru: предельная дополнительная относительная разность осадок
              en: limit of the added relative differential settlement
            symbol: '(Δs/L)_ad,u'
            value: 0 if is_failing(n) else neighbour_differential_limit(neighbour_row(n), n.condition)
        require: >-
          n.added_differential_settlement <= limit and (n.measured_differential_settlement <= limit if
          given(n.measured_differential_settlement) else true)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
