formulas:
  monitoring_is_expected:
    title:
      ru: Мониторинг нужен по категории или из-за окружающей застройки
      en: The category or the surroundings call for monitoring
    value: monitoring_is_required() or surroundings_are_affected()

volume: monitoring
clauses:
  - clause: 10.12
    title: {ru: Задачи мониторинга, en: Aims of monitoring}
    checks:
      - id: aims
        title:
          ru: Мониторинг выявляет отклонения и ведёт к их устранению
          en: The monitoring finds departures and leads to remedies
        when: monitoring_is_expected()
        manual:
          ru: >-
            Предусмотрены ли регулярные измерения, быстрое выявление отклонений от прогноза, анализ их опасности и
            причин и разработка мер?
          en: >-
            Does it provide for regular readings, prompt detection of departures from the forecast, analysis of their
            danger and cause, and remedies?

  - clause: 10.13
    title: {ru: Программа мониторинга, en: The monitoring programme}
    checks:
      - id: programme
        title:
          ru: При категориях 2 и 3 программа мониторинга входит в утверждаемую часть проекта
          en: In categories 2 and 3 the monitoring programme is in the approved part of the design
        basis: declared
        when: monitoring_is_required()
        require: "'monitoring_programme' in documents and monitoring.programme_in_design"
        action:
          ru: включить программу геотехнического мониторинга в утверждаемую часть проекта
          en: put the monitoring programme into the approved part of the design
      - id: category_1
        title:
          ru: Мониторинг при категории 1 также ведут по программе
          en: Monitoring in category 1 follows a programme too
        basis: declared
        when: not monitoring_is_required() and count(monitoring.parameters) > 0
        require: "'monitoring_programme' in documents"

  - clause: 10.14
    title: {ru: Разработка программы, en: Drawing up the programme}
    informative:
      ru: Требует назначить состав, объём, сроки и методы работ для данного объекта. Это оценивается по 10.16 и 10.20.
      en: It has the content, extent, timing and methods fitted to the project, which is judged under 10.16 and 10.20.

  - clause: 10.15
    title:
      ru: Факторы, учитываемые программой
      en: What the programme allows for
    checks:
      - id: factors
        title:
          ru: Программа учитывает особые условия площадки
          en: The programme allows for the site's special conditions
        when: monitoring_is_expected()
        manual:
          ru: >-
            Учитывает ли программа специфические грунты, опасные геологические процессы, вибрации и иные воздействия при
            строительстве и эксплуатации?
          en: >-
            Does the programme allow for problem soils, geological hazards, vibration and other effects during
            construction and service?

  - clause: 10.16
    title: {ru: Содержание программы, en: Contents of the programme}
    checks:
      - id: contents
        title: {ru: Программа содержит все нужные сведения, en: The programme states all that it must}
        when: monitoring_is_expected()
        manual:
          ru: >-
            Описаны ли в программе сооружение, грунты и воды, расчётные параметры, застройка с прогнозными и предельными
            деформациями, контролируемые параметры и число марок, методы и точность, этапы и сроки, критерии
            стабилизации и отчётность?
          en: >-
            Does the programme give the structure, ground and water, design values, the neighbours with their forecast
            and limit movements, what is measured and at how many marks, methods and accuracy, stages and timing,
            criteria of stabilisation and reporting?

  - clause: 10.17
    title: {ru: Проект мониторинга, en: The monitoring design}
    checks:
      - id: design
        title:
          ru: При категории 3 разработан проект мониторинга полного состава
          en: Category 3 has a complete monitoring design
        basis: declared
        when: structure.geotechnical_category == 3
        require: >-
          'monitoring_design' in documents
          and all(x in monitoring.design_contents for x in ['programme', 'layout', 'equipment', 'method', 'accuracy'])
          and ('inspection' in monitoring.design_contents or not surroundings_are_affected())
        note:
          ru: Требования к обследованию застройки нужны, только если строительство на неё влияет.
          en: Requirements for inspecting the neighbours are needed only if the works affect any.

  - clause: 10.18
    title: {ru: Объекты наблюдений, en: What is monitored}
    checks:
      - id: objects
        title:
          ru: Наблюдают за сооружением, массивом грунта и застройкой
          en: The structure, the ground and the neighbours are all monitored
        when: monitoring_is_expected()
        manual:
          ru: >-
            Охватывают ли наблюдения ограждение и его крепление, подземные конструкции, основание (в том числе в начале
            эксплуатации), перемещения массива, подземные воды, здания и коммуникации в зоне влияния?
          en: >-
            Does the monitoring cover the wall and its supports, the buried structure, its base (into early service
            too), ground movement, groundwater, and the buildings and utilities in the zone of influence?

  - clause: 10.19
    title: {ru: Методы измерений, en: Methods of measurement}
    checks:
      - id: accuracy
        title: {ru: Измерения достоверны и достаточно точны, en: The measurements are reliable and accurate enough}
        when: monitoring_is_expected()
        manual:
          ru: Дают ли методы измерений нужную достоверность и точность, и отвечают ли они ГОСТ 24846?
          en: Are the methods reliable and accurate enough, and do they meet GOST 24846?

  - clause: 10.20
    title: {ru: Объём и сроки мониторинга, en: Extent and timing of monitoring}
    checks:
      - id: extent
        title: {ru: Объём и сроки мониторинга назначены по СП 22, en: The extent and timing follow SP 22}
        when: monitoring_is_expected()
        manual:
          ru: >-
            Отвечают ли объём, сроки, периодичность и методы наблюдений СП 22.13330 для этой категории и этой застройки?
          en: Do the extent, duration, frequency and methods meet SP 22.13330 for this category and these surroundings?

  - clause: 10.21
    title: {ru: Мониторинг окружающей застройки, en: Monitoring of the neighbours}
    checks:
      - id: buildings
        title:
          ru: За зданием повышенного или нормального уровня ответственности в зоне влияния наблюдают
          en: A building of high or normal responsibility in the zone of influence is monitored
        basis: declared
        for: n in neighbours
        when: mgsn207.neighbour_is_affected(n) and n.responsibility != 'low'
        require: n.monitored and not (given(monitoring.radius) and monitoring.radius < n.distance)
        action: {ru: включить здание в программу мониторинга, en: add the building to the monitoring programme}
        note:
          ru: Уровни 1 и 2 — повышенный и нормальный. Здание за указанным радиусом наблюдений наблюдаемым не считается.
          en: >-
            Levels 1 and 2 are high and normal. A building beyond the stated radius of monitoring does not count as
            monitored.
      - id: utilities
        title:
          ru: За коммуникацией повышенного или нормального уровня ответственности в зоне влияния наблюдают
          en: A utility of high or normal responsibility in the zone of influence is monitored
        basis: declared
        for: p in pipelines
        when: utility_is_affected(p) and p.responsibility != 'low'
        require: p.monitored and not (given(monitoring.radius) and monitoring.radius < p.distance)
        action: {ru: включить коммуникацию в программу мониторинга, en: add the utility to the monitoring programme}

  - clause: 10.22
    title: {ru: Отчёты о мониторинге, en: Monitoring reports}
    checks:
      - id: reports
        title: {ru: Результаты мониторинга отражены в отчётах, en: The results of monitoring are reported}
        when: monitoring_is_expected() and monitoring.stage != 'planned'
        manual:
          ru: Выпускаются ли отчёты о мониторинге (рекомендуются начальный, промежуточные и итоговый)?
          en: Are monitoring reports issued (an initial one, interim ones and a final one are advised)?
