formulas:
  compensation_grouting_is_used:
    title: {ru: Применяется компенсационное нагнетание, en: Compensation grouting is used}
    value: >-
      any(neighbour_is_protected(n) and 'compensation_grouting' in n.protection for n in neighbours)
      or any(given(p.safeguards) and 'compensation_grouting' in p.safeguards for p in pipelines)

  works_may_dam_water:
    title: {ru: Сооружение или ограждение может перекрыть поток, en: The structure or its walls may dam the flow}
    value: >-
      given(site.barrage.rise) or count(cutoffs) > 0 or works_are_below_water()
      or any(e.wall != 'none' and a.highest_level_depth < e.wall_depth for e in excavations for a in site.aquifers)
      or (any(e.wall != 'none' and z < e.wall_depth for z in sp499.unlisted_water_depths() for e in excavations)
      if sp499.water_is_logged() else false)

  basement_may_flood:
    title: {ru: Барражный эффект может подтопить подвал здания, en: Damming may flood the building's basement}
    parameters: {n: {item: neighbours}}
    let:
      rise:
        title:
          ru: подъём уровня воды у здания от барражного эффекта
          en: rise of the water at the building from the barrage effect
        symbol: Δh
        value: default(n.barrage_rise, site.barrage.rise)
    value: >-
      (given(n.barrage_rise) or works_may_dam_water()) and n.basement_depth > 0 and rise > 0
      and (any(a.highest_level_depth - rise <= n.basement_depth and (not a.confined or a.roof_depth <= n.basement_depth)
      for a in site.aquifers) or (any(z - rise <= n.basement_depth for z in sp499.unlisted_water_depths())
      if sp499.water_is_logged() else false))
    note:
      ru: >-
        Подъём прибавляется к наивысшему прогнозному уровню; подвал подтоплен, если вода доходит до пола. Если подъём у
        здания не задан, берётся наибольший по площадке. Напорный горизонт с кровлей ниже пола не учитывается.
      en: >-
        The rise is added to the highest forecast level, and the basement floods if the water reaches its floor. With no
        rise given at the building, the site's greatest is used. A confined aquifer roofed below the floor is left out.

volume: neighbours
clauses:
  - clause: 17.19
    title: {ru: Разделительные экраны, en: Separating screens}
    checks:
      - id: screen
        title:
          ru: Экран рассчитан и устраивается без вреда для здания
          en: The screen is calculated and installed without harm to the building
        for: n in neighbours
        when: neighbour_is_protected(n) and 'screen' in n.protection
        manual:
          ru: >-
            Стоит ли экран между зданием и стройкой, найдены ли его положение и глубина расчётом по разделу 9, и щадит
            ли технология фундаменты? Рекомендуются сваи, струйные грунтоцементные элементы или вдавливаемый шпунт.
          en: >-
            Does the screen stand between the building and the works, are its position and depth calculated under
            section 9, and is its installation gentle on the foundations? Piles, jet-grouted elements or pressed-in
            sheet piles are advised.

  - clause: 17.20
    title: {ru: Повышение жёсткости здания, en: Stiffening the building}
    informative:
      ru: Перечисляет способы усиления надземных конструкций. Требования к ним даны в п. 17.21.
      en: Lists ways to strengthen a building above ground. What they must meet is in 17.21.

  - clause: 17.21
    title: {ru: Усиление конструкций здания, en: Strengthening the building's structure}
    checks:
      - id: superstructure
        title:
          ru: Усиление конструкций рассчитано и отвечает особенностям здания
          en: The strengthening is calculated and suits the building
        for: n in neighbours
        when: neighbour_is_protected(n) and 'superstructure' in n.protection
        manual:
          ru: >-
            Рассчитано ли усиление на воздействия из геотехнического прогноза? Учтены ли ценность здания, доступ к
            конструкциям, использование помещений, имеющиеся повреждения и их причины?
          en: >-
            Is the strengthening calculated for the actions in the geotechnical forecast? Does it allow for the
            building's value, access to the members, the use of the rooms, and existing damage and its causes?

  - clause: 17.22
    title: {ru: Проектирование выравнивания, en: Design of levelling}
    checks:
      - id: levelling
        title:
          ru: Выравнивание деформаций запроектировано по СП 22.13330
          en: The correction of movement is designed to SP 22.13330
        for: n in neighbours
        when: >-
          neighbour_is_protected(n)
          and any(k in ['compensation_grouting', 'jacking', 'soil_extraction'] for k in n.protection)
        manual:
          ru: >-
            Отвечает ли выравнивание СП 22.13330? Если это нагнетание, допускает ли оно повторные дозированные инъекции
            через скважины между стройкой и зданием?
          en: >-
            Does the levelling follow SP 22.13330? If it is by grouting, does it allow repeated measured injections
            through holes between the works and the building?

  - clause: 17.23
    title: {ru: Опытное компенсационное нагнетание, en: Trial of compensation grouting}
    checks:
      - id: trial
        title:
          ru: Для компенсационного нагнетания предусмотрен опытный участок
          en: Compensation grouting is tried on a trial site
        basis: declared
        when: compensation_grouting_is_used()
        require: "'compensation_trial' in documents"

  - clause: 17.24
    title: {ru: Подтопление соседних подвалов, en: Flooding of neighbouring basements}
    checks:
      - id: basements
        title:
          ru: Подвал, который может подтопить барражный эффект, защищён от воды
          en: A basement that damming may flood is protected from the water
        basis: declared
        for: n in neighbours
        when: basement_may_flood(n)
        require: >-
          'basement_waterproofing' in n.protection or 'drainage' in n.protection
          or count(site.barrage.measures) > 0
        action:
          ru: защитить подвал гидроизоляцией или дренажом либо предусмотреть мероприятия против барражного эффекта
          en: waterproof or drain the basement, or provide measures against the damming of groundwater
      - id: sufficient
        title: {ru: Защита подвала от подтопления достаточна, en: The basement's protection from flooding is enough}
        for: n in neighbours
        when: basement_may_flood(n)
        manual:
          ru: Доведена ли гидроизоляция выше поднявшегося уровня, либо удержат ли принятые меры воду ниже пола подвала?
          en: Does the waterproofing reach above the raised level, or will the measures keep the water below the floor?

  - clause: 17.25
    title: {ru: Защита коммуникаций, en: Protection of utilities}
    checks:
      - id: utilities
        title:
          ru: Для коммуникации с перемещением выше предельного предусмотрена защита
          en: A utility that would move past its limit has protective measures
        basis: declared
        for: p in pipelines
        when: utility_needs_protection(p)
        require: count(p.safeguards) > 0
        note:
          ru: >-
            Предел задаёт проект: по документу [5] из библиографии или по согласованию с эксплуатирующей организацией.
            Достаточность защиты проверяется по п. 17.9.
          en: >-
            The project gives the limit, from reference [5] or as agreed with the utility's operator. Whether the
            measures suffice is checked under 17.9.

  - clause: 17.26
    title: {ru: Вибрации и динамические воздействия, en: Vibration and dynamic effects}
    checks:
      - id: vibration
        title:
          ru: Недопустимые вибрации окружающей застройки исключены
          en: The neighbours are spared excessive vibration
        when: count(neighbours) > 0
        manual:
          ru: >-
            Допустимы ли для соседних зданий вибрации и удары от строительства, защитных работ и эксплуатации
            сооружения, а если нет — предусмотрено ли их снижение?
          en: >-
            Can the neighbours bear the vibration and shocks from construction, the protective works and the structure
            in use, and if not, does the design reduce them?

  - clause: 17.27
    title: {ru: Проверка защиты мониторингом, en: Monitoring proves the protection}
    checks:
      - id: monitored
        title: {ru: За защищаемым зданием ведутся наблюдения, en: A protected building is monitored}
        basis: declared
        for: n in neighbours
        when: neighbour_is_protected(n)
        require: n.monitored
        action: {ru: включить здание в программу мониторинга, en: add the building to the monitoring programme}
      - id: utilities
        title: {ru: За защищаемой коммуникацией ведутся наблюдения, en: A protected utility is monitored}
        basis: declared
        for: p in pipelines
        when: utility_is_protected(p)
        require: p.monitored
        action: {ru: включить коммуникацию в программу мониторинга, en: add the utility to the monitoring programme}
      - id: observation
        title:
          ru: Компенсационное нагнетание проектируется наблюдательным методом
          en: Compensation grouting is designed by the observational method
        basis: declared
        when: compensation_grouting_is_used()
        require: "'observation' in structure.design_methods"
      - id: effective
        title:
          ru: Мониторинг подтверждает эффективность защиты
          en: Monitoring shows that the protection works
        for: n in neighbours
        when: neighbour_is_protected(n)
        manual:
          ru: >-
            Подтверждают ли наблюдения (а до начала работ — смогут ли подтвердить), что защита действует? Если поведение
            усиленного здания трудно предсказать, применён ли наблюдательный метод?
          en: >-
            Do the readings show (or, before the works, will they be able to) that the protection works? If the
            strengthened building is hard to predict, is the observational method used?
