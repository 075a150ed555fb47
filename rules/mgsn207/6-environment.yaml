volume: environment
clauses:
  - clause: 6.1
    title: {ru: Учёт экологической обстановки, en: Allowing for the environment}
    checks:
      - id: forecast
        title: {ru: Дан прогноз изменения экологической обстановки, en: Environmental change is forecast}
        basis: declared
        require: "'environmental_forecast' in documents"
      - id: solutions
        title:
          ru: Решения защищают людей от вредных воздействий среды
          en: The design protects people from a harmful environment
        manual:
          ru: >-
            Отвечают ли инженерные решения экологической обстановке и её прогнозу, и был ли у экологии приоритет при
            выборе варианта?
          en: >-
            Do the engineering solutions answer the state of the environment and its forecast, and did the environment
            take priority in the choice of option?

  - clause: 6.2
    volume: protection
    title: {ru: Защитные мероприятия, en: Protective measures}
    checks:
      - id: landslide
        title:
          ru: На оползневой площадке предусмотрены противооползневые мероприятия
          en: A site prone to landslides is protected from them
        basis: declared
        when: "'landslide' in site.hazards"
        require: "'landslide' in site.protection"
        finding:
          ru: Противооползневые мероприятия в проекте не предусмотрены
          en: The design has no protection from landslides
        action: {ru: предусмотреть противооползневые мероприятия, en: provide protection from landslides}
      - id: water
        title:
          ru: При подтоплении предусмотрены водозащитные мероприятия
          en: A site prone to waterlogging is protected from water
        basis: declared
        when: "'waterlogging' in site.hazards"
        require: "'water' in site.protection"
        finding: {ru: Водозащитные мероприятия в проекте не предусмотрены, en: The design has no protection from water}
        action: {ru: предусмотреть водозащитные мероприятия, en: provide protection from water}
      - id: karst
        title:
          ru: При карстовой опасности предусмотрены противокарстовые мероприятия
          en: A site with a karst hazard is protected from it
        basis: declared
        when: site.karst.hazard != 'none'
        require: count(karst_design.measures) >= 1
      - id: contaminated_spoil
        title: {ru: Решено размещение отвалов загрязнённого грунта, en: Contaminated spoil is provided for}
        basis: declared
        when: "'contaminated_soil' in site.hazards"
        require: "'contaminated_spoil' in site.protection"
      - id: soil_pollution
        title:
          ru: При источниках загрязнения грунты от него защищены
          en: Soils are protected where there is a source of pollution
        basis: declared
        when: "'contaminated_soil' in site.hazards or 'polluted_runoff' in site.hazards"
        require: "'soil_pollution' in site.protection"
      - id: topsoil
        title: {ru: Предусмотрено сохранение растительного слоя, en: The topsoil is preserved}
        basis: declared
        when: any(s.type == 'topsoil' for s in soils)
        require: "'topsoil' in site.protection"
      - id: radon
        title:
          ru: На радоноопасной площадке подземные конструкции защищены от радона
          en: Underground works on a radon-prone site are protected from radon
        basis: declared
        when: "'radon' in site.hazards"
        require: "'radon' in site.protection"
      - id: extent
        title:
          ru: Защита отвечает природным и городским условиям
          en: The protection suits the natural and urban setting
        manual:
          ru: >-
            Достаточны ли по СНиП 2.01.15 состав и объём защиты, включая защиту грунтов от загрязнения самим объектом и
            сохранение почвы, не выделенной в отдельный ИГЭ?
          en: >-
            Is the protection enough by СНиП 2.01.15, including that of the ground from the facility's own pollution and
            of any topsoil not listed as a soil?

  - clause: 6.3
    volume: neighbours
    title: {ru: Изменение уровня подземных вод, en: Change in the groundwater level}
    checks:
      - id: groundwater
        title:
          ru: Учтены деформации от изменения уровня подземных вод
          en: Deformation from a change in groundwater level is allowed for
        manual:
          ru: Оценено ли, какие деформации грунта и зданий вызовут откачка, дренаж или подтопление?
          en: Is it assessed what deformation of the ground and buildings pumping, drainage or waterlogging would cause?
        same_as: mgsn207:4.11/protection
        adds:
          ru: Оценены ли деформации грунта и зданий, включая строящееся, от откачки, дренажа и подтопления?
          en: >-
            Is the deformation of the ground and buildings, the new one too, from pumping, drainage and waterlogging
            assessed?

  - clause: 6.4
    title: {ru: Загрязнённые поверхностные воды, en: Polluted surface water}
    checks:
      - id: runoff
        title:
          ru: Предусмотрены сооружения для защиты от загрязнённых поверхностных вод
          en: Works keep polluted surface water off the site
        basis: declared
        when: "'polluted_runoff' in site.hazards"
        require: "'polluted_runoff' in site.protection"

  - clause: 6.5
    volume: neighbours
    title: {ru: Противофильтрационные завесы, en: Cut-off walls}
    checks:
      - id: cutoff
        title:
          ru: Учтено влияние завес на подземные воды и соседние здания
          en: The effect of cut-offs on groundwater and neighbours is allowed for
        when: >-
          count(cutoffs) > 0 or (sp499.has_groundwater() and any(e.wall not in ['none', 'soldier_piles']
          and not (e.wall in ['bored_piles', 'spiral_piles'] and given(e.spaced_piles) and e.spaced_piles)
          for e in excavations))
        manual:
          ru: >-
            Учтено ли, как завесы и сплошные ограждения котлованов изменят уровень и поток подземных вод и осадки
            соседних зданий?
          en: >-
            Is the effect of cut-offs and continuous pit walls on the level and flow of groundwater, and on neighbours'
            settlement, allowed for?

  - clause: 6.6
    title: {ru: Геоэкологический мониторинг, en: Environmental monitoring}
    checks:
      - id: monitoring
        title:
          ru: В проекте есть раздел по геоэкологическому мониторингу
          en: The design has a section on environmental monitoring
        basis: declared
        require: "'environmental_monitoring' in documents"
