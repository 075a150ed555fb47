formulas:
  neighbour_has_measure:
    title: {ru: Для здания предусмотрена защита от деформаций, en: The building has some protection from movement}
    parameters: {n: {item: neighbours}}
    value: any(k not in ['basement_waterproofing', 'drainage'] for k in n.protection)

  neighbour_is_protected:
    title: {ru: Здание защищается от деформаций, en: The building is protected from movement}
    parameters: {n: {item: neighbours}}
    value: (mgsn207.neighbour_is_affected(n) or given(n.protection)) and neighbour_has_measure(n)
    note:
      ru: За пределами зоны влияния мероприятия не запрашиваются, но заданные проверяются.
      en: Beyond the zone of influence no measures are asked for, but any that are given are checked.

  neighbour_needs_protection:
    title: {ru: Здание защищается или нуждается в защите, en: The building is protected or needs to be}
    parameters: {n: {item: neighbours}}
    value: >-
      neighbour_is_protected(n) or (mgsn207.neighbour_is_affected(n) and neighbour_forecast_is_excessive(n))

  utility_is_protected:
    title: {ru: Для коммуникации предусмотрена защита, en: The utility has protective measures}
    parameters: {p: {item: pipelines}}
    value: given(p.safeguards) and count(p.safeguards) > 0

  utility_needs_protection:
    title: {ru: Коммуникация защищается или нуждается в защите, en: The utility is protected or needs to be}
    parameters: {p: {item: pipelines}}
    value: utility_is_affected(p) and (p.added_movement > p.movement_limit or utility_is_protected(p))

  protection_is_planned:
    title: {ru: Здания или коммуникации защищаются, en: Some building or utility is protected}
    value: any(neighbour_is_protected(n) for n in neighbours) or any(utility_is_protected(p) for p in pipelines)

volume: neighbours
clauses:
  - clause: 17.1
    title: {ru: Защита как часть проекта, en: Protection is part of the design}
    checks:
      - id: design
        title:
          ru: Решения по защите окружающей застройки входят в проект
          en: The design includes the protection of the neighbours
        basis: declared
        when: protection_is_planned()
        require: "'protection_design' in documents"

  - clause: 17.2
    title: {ru: Изменение проекта для снижения влияния, en: Changing the design to lessen the effect}
    checks:
      - id: changes
        title:
          ru: Прежде защиты рассмотрено изменение самого проекта
          en: Changes to the design are considered before protection
        when: >-
          any(neighbour_needs_protection(n) for n in neighbours) or any(utility_needs_protection(p) for p in pipelines)
        manual:
          ru: >-
            Пробовали ли снизить влияние самим проектом? Для котлована это меньшая глубина, более жёсткое крепление,
            полузакрытый способ, отказ от водопонижения; для проходки — другая трасса или глубина; для обоих — другая
            технология.
          en: >-
            Was a change of the design tried first? For a pit that means less depth, stiffer support, top-down work or
            no dewatering; for mining, another route or depth; for both, another method of work.

  - clause: 17.3
    title: {ru: Необходимость защитных мероприятий, en: When protection is needed}
    checks:
      - id: measures
        title:
          ru: Для здания со сверхнормативными деформациями предусмотрены защитные мероприятия
          en: A building that would move past its limits has protective measures
        basis: declared
        for: n in neighbours
        when: neighbour_needs_protection(n)
        require: neighbour_has_measure(n)
        finding:
          ru: Мероприятия, защищающие здание от деформаций, не предусмотрены
          en: No measures protect the building from deformation
        action:
          ru: предусмотреть мероприятия, снижающие деформации здания
          en: provide measures that lessen the deformation of the building
        note:
          ru: >-
            Достаточность мероприятий проверяется по п. 17.9, защита от подтопления — по п. 17.24, коммуникаций — по
            п. 17.25, от вибраций — по п. 17.26.
          en: >-
            Whether the measures suffice is checked under 17.9. Flooding comes under 17.24, utilities under 17.25 and
            vibration under 17.26.

  - clause: 17.4
    title: {ru: Снижение деформаций, en: Reducing the movement}
    informative:
      ru: Называет возможные мероприятия. Требования к ним даны в пп. 17.11–17.19.
      en: Names possible measures. What they must meet is in 17.11 to 17.19.

  - clause: 17.5
    title: {ru: Приспособление к деформациям, en: Adapting to the movement}
    informative:
      ru: Называет возможные мероприятия. Требования к ним даны в п. 17.21.
      en: Names possible measures. What they must meet is in 17.21.

  - clause: 17.6
    title: {ru: Выравнивание деформаций, en: Correcting the movement}
    informative:
      ru: Называет возможные мероприятия. Требования к ним даны в пп. 17.22 и 17.23.
      en: Names possible measures. What they must meet is in 17.22 and 17.23.

  - clause: 17.7
    title: {ru: Исходные данные для защиты, en: Source data for the protection}
    checks:
      - id: data
        title:
          ru: Для проекта защиты есть обследование зданий и геотехнический прогноз
          en: The protection rests on an inspection of the buildings and a geotechnical forecast
        basis: declared
        when: any(neighbour_is_protected(n) for n in neighbours)
        require: "'neighbour_inspection' in documents and 'neighbour_impact' in documents"
        note:
          ru: Остальные исходные данные проверяются по разделу 6.
          en: The other source data are checked under section 6.

  - clause: 17.8
    title: {ru: Выбор защитных мероприятий, en: Choice of the measures}
    checks:
      - id: choice
        title:
          ru: Мероприятия выбраны по условиям объекта и сравнению вариантов
          en: The measures suit the building and come from a comparison of options
        when: any(neighbour_is_protected(n) for n in neighbours)
        manual:
          ru: >-
            Отвечают ли мероприятия способу строительства, степени влияния и расстоянию, конструкциям, состоянию и
            ценности здания, его фундаментам и грунтам, условиям доступа и эксплуатации? Сравнены ли варианты по технике
            и стоимости, и вошла ли защита в общую стоимость?
          en: >-
            Do the measures suit the method of construction, the size of the effect and the distance, the building's
            structure, condition and value, its foundations and ground, and its access and use? Were options compared on
            merit and cost, and is the protection in the total cost?

  - clause: 17.9
    title: {ru: Требования к защитным мероприятиям, en: What the measures must achieve}
    checks:
      - id: movements
        title:
          ru: Осадка, её неравномерность и крен защищаемого здания не выше предельных
          en: The protected building's settlement, differential settlement and tilt are within their limits
        for: n in neighbours
        when: neighbour_is_protected(n)
        require: >-
          neighbour_forecast_movement(n) <= n.settlement_limit
          and mgsn207.neighbour_added_differential(n) <= n.differential_settlement_limit
          and mgsn207.neighbour_added_tilt(n) <= n.tilt_limit
        action:
          ru: усилить защитные мероприятия и подтвердить расчётом, что предельные значения не превышены
          en: strengthen the protection, and show by calculation that the limits are kept
        note:
          ru: Деформации задаются по прогнозу с учётом защиты (п. 9.16), предельные значения — по п. 9.9.
          en: The movements are those forecast with the protection (9.16), and the limits those set under 9.9.
      - id: forces
        title:
          ru: Усилия в конструкциях защищаемого здания не выше предельных
          en: The forces in the protected building's members are within their capacity
        basis: declared
        for: n in neighbours
        when: neighbour_is_protected(n)
        require: n.force_utilisation <= 1
        action:
          ru: усилить защитные мероприятия и подтвердить расчётом, что предельные значения не превышены
          en: strengthen the protection, and show by calculation that the limits are kept
      - id: installation
        title:
          ru: Осадка здания вместе с технологической осадкой от самой защиты не выше предельной
          en: The building's settlement, with that from installing the protection, is within the limit
        for: n in neighbours
        when: neighbour_is_protected(n)
        require: mgsn207.neighbour_added_settlement(n) + n.protection_settlement <= n.settlement_limit
        actual:
          ru: Дополнительная осадка вместе с технологической
          en: Added settlement with that from installing the protection
        action:
          ru: усилить защитные мероприятия и подтвердить расчётом, что предельные значения не превышены
          en: strengthen the protection, and show by calculation that the limits are kept
        note:
          ru: >-
            Недопустимое технологическое воздействие в тексте не определено. Таким считается осадка, с которой здание
            выходит за предел. О вибрациях см. п. 17.26.
          en: >-
            The text does not say what effect of installation is too much. It is taken as a settlement that brings the
            building past its limit. For vibration see 17.26.
      - id: access
        title:
          ru: Есть доступ всюду, откуда выполняются защитные работы
          en: There is access to every place that the protective works are done from
        basis: declared
        for: n in neighbours
        when: (mgsn207.neighbour_is_affected(n) or given(n.protection)) and count(n.protection) > 0
        require: all(place in n.access_available for place in n.access_needed)
        action:
          ru: обеспечить доступ в эти места либо выбрать другой способ защиты
          en: secure access to these places, or choose another kind of protection
      - id: utilities
        title:
          ru: Перемещение защищаемой коммуникации не выше предельного
          en: The movement of a protected utility is within its limit
        basis: declared
        for: p in pipelines
        when: utility_is_protected(p)
        require: p.added_movement <= p.movement_limit
        action:
          ru: усилить защитные мероприятия и подтвердить расчётом, что предельные значения не превышены
          en: strengthen the protection, and show by calculation that the limits are kept
        note:
          ru: Если коммуникации нужна защита, а мероприятия не заданы, их запрашивает п. 17.25.
          en: Where a utility needs protection and no measures are given, 17.25 asks for them.

  - clause: 17.10
    title: {ru: Здания в плохом состоянии, en: Buildings in poor condition}
    checks:
      - id: superstructure
        title:
          ru: У защищаемого здания категории III или IV усилены надземные конструкции
          en: A protected building in condition III or IV is strengthened above ground
        level: should
        basis: declared
        for: n in neighbours
        when: n.condition in ['III', 'IV', 'IV*'] and neighbour_needs_protection(n)
        require: "'superstructure' in n.protection"
        note:
          ru: >-
            Категория IV включает IV*. Пункт применяется к зданиям, которые защищаются или нуждаются в защите; об
            остальных см. п. 9.15.
          en: >-
            Condition IV includes IV*. The clause is applied to buildings that are protected or need to be; for the rest
            see 9.15.
