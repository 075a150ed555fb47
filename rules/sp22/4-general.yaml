tables:
  geotechnical_category:
    source: {ru: таблица 4.1, en: table 4.1}
    title: {ru: Геотехническая категория, en: Geotechnical category}
    symbol: {ru: ГК_табл, en: GC_t}
    arguments:
      complexity: {like: site.complexity}
      consequence_class: {like: structure.consequence_class}
    result: {type: integer}
    columns: [KS-3, KS-2, KS-1]
    rows:
      - [simple, 3, 2, 1]
      - [medium, 3, 2, 1]
      - [complex, 3, 3, 2]

volume: calculations
clauses:
  - clause: '4.6'
    title: {ru: Геотехническая категория, en: Geotechnical category}
    checks:
      - id: category
        title:
          ru: Геотехническая категория не ниже, чем по таблице 4.1
          en: The geotechnical category is at least that of table 4.1
        require: structure.geotechnical_category >= geotechnical_category(site.complexity, structure.consequence_class)
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it

  - clause: '5.1.8'
    title: {ru: Когда нужен расчёт по деформациям, en: When deformation is checked}
    informative:
      ru: Осадка проверяется всегда, в п. 5.6.5; исключением п. 5.6.52 программа не пользуется.
      en: Settlement is always checked, under 5.6.5; the exemption of 5.6.52 is not used.

  - clause: '5.1.9'
    title: {ru: Когда нужен расчёт по несущей способности, en: When bearing capacity is checked}
    checks:
      - id: judgement
        when: has_shallow()
        manual:
          ru: >-
            Проверена ли несущая способность, если рядом откос, котлован или выработка либо здание возводят до обратной
            засыпки? Прочие случаи учтены в п. 5.7.2.
          en: >-
            Is the bearing capacity checked if a slope, a pit or a working is near, or building starts before
            backfilling? The other cases are covered under 5.7.2.
