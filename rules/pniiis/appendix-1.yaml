# Appendix 1: how often sinkholes hit buildings.
formulas:
  hit_factor:
    source: приложение 1
    title:
      ru: Отношение площади зоны поражения к площади здания
      en: 'Area in which a sinkhole hits a building, over the building''s own'
    symbol: K
    parameters:
      a: {unit: m, above: 0, title: {ru: ширина здания, en: width of the building}}
      b: {unit: m, above: 0, title: {ru: длина здания, en: length of the building}}
      d: {unit: m, min: 0, title: {ru: диаметр провала, en: diameter of the sinkhole}}
    value: (a * b + d * (a + b + 0.79 * d)) / (a * b)
    note:
      ru: 'Напечатанное для d = 5 м значение 1,47 ошибочно: формула даёт 1,50.'
      en: 'The 1.47 printed for d = 5 m is a slip: the formula gives 1.50.'

  hit_frequency:
    source: приложение 1
    title: {ru: Частота поражения зданий провалами, en: Frequency with which sinkholes hit buildings}
    symbol: A
    parameters:
      k: {symbol: K, min: 1, title: {ru: коэффициент зоны поражения, en: hit factor}}
      e:
        min: 0
        max: 1
        title: {ru: плотность застройки брутто в долях единицы, en: gross density of building as a fraction}
      P:
        symbol: A′
        unit: 1/km2/year
        min: 0
        title: {ru: среднегодовое число провалов этого размера, en: rate of sinkholes of this size}
    value: k * e * P
    unit: 1/km2/year
    note:
      ru: В третьем примере напечатаны 138 и 190 × 10⁻⁴, тогда как его же множители дают 55 и 76 × 10⁻⁴.
      en: The third example prints 138 and 190 × 10⁻⁴ where its own factors give 55 and 76 × 10⁻⁴.

  accepted_hit_frequency:
    source: приложение 1
    title: {ru: Допустимая частота поражения зданий, en: Accepted frequency of hits on buildings}
    symbol: A_u
    parameters:
      T: {unit: year, above: 0, title: {ru: срок службы зданий, en: service life of the buildings}}
    value: 1 / (2 * T * 1 km2)
    unit: 1/km2/year
    note:
      ru: Названные в источнике 100 лет прочитаны как двойной срок службы пятиэтажного дома.
      en: The source's 100 years are read as twice the life of a five-storey house.

clauses:
  - clause: П1
    title: {ru: Частота поражения зданий, en: Frequency of hits on buildings}
    reference: приложение 1
    checks:
      - id: frequency
        title:
          ru: Провал крупнее 5 м поражает здания на 1 км² реже, чем раз за два срока их службы
          en: A sinkhole over 5 m hits the buildings on 1 km2 less often than once in two service lives
        level: should
        when: housing() and site_rate() > 0
        let:
          large:
            title: {ru: диаметры учтённых провалов крупнее 5 м, en: diameters of the recorded sinkholes over 5 m}
            symbol: d_i
            value: '[d for d in site.karst.record.diameters if d > 5 m]'
          measured:
            title: {ru: среди учтённых провалов есть крупнее 5 м, en: a recorded sinkhole is over 5 m}
            value: given(site.karst.record.diameters) and count(large) > 0
          share:
            title:
              ru: доля провалов крупнее 5 м, не менее половины
              en: share of sinkholes over 5 m, at least a half
            symbol: η
            value: max(0.5, count(large) / count(site.karst.record.diameters)) if measured else 0.5
          diameter:
            title:
              ru: средний диаметр крупных провалов, не менее 10 м
              en: mean diameter of the large sinkholes, at least 10 m
            symbol: {ru: d_ср, en: d_m}
            value: max(10 m, mean(large)) if measured else 10 m
          gross_density:
            title: {ru: плотность застройки брутто, en: gross building density}
            symbol: e
            value: 0.75 * site.building_density
          hits:
            title:
              ru: частота поражения зданий крупными провалами
              en: frequency with which large sinkholes hit buildings
            symbol: A
            value: >-
              hit_frequency(hit_factor(structure.width, structure.length, diameter), gross_density, share * site_rate())
        require: hits < accepted_hit_frequency(structure.service_life)
        action:
          ru: снизить плотность застройки или разместить её на более устойчивой территории
          en: lower the density of development, or place it on more stable ground
        show:
          interval:
            title: {ru: Средний промежуток между поражениями на 1 км², en: Mean time between hits on 1 km2}
            symbol: {ru: T_пор, en: T_hit}
            when: hits > 0
            value: sinkhole_interval(hits)
        note:
          ru: >-
            Как в источнике, жилая территория составляет 0,75 всей, половина провалов крупнее 5 м, их диаметр 10 м, а
            вся застройка состоит из таких же зданий. Если учёт провалов даёт большую долю или больший средний
            диаметр, принимаются они.
          en: >-
            As in the source, residential land is 0.75 of the whole, half the sinkholes are over 5 m, those are 10 m
            across, and all the buildings are like this one. Where the record gives a greater share or a greater mean
            diameter, that is used.
