tables:
  monitoring_duration:
    source: {ru: таблица 7.1, en: table 7.1}
    title: {ru: Наименьший срок мониторинга после строительства, en: Least duration of monitoring after construction}
    symbol: T_min
    arguments:
      subject:
        title: {ru: объект наблюдений, en: what is monitored}
        choices:
          {structure: {ru: 'основания, фундаменты и конструкции', en: foundations and structure}, ground: массив грунта}
    result: {unit: year}
    rows:
      - [[structure, ground], 5]

  monitoring_frequency:
    source: {ru: таблица 7.1, en: table 7.1}
    title:
      ru: Наименьшее число циклов наблюдений в месяц при строительстве
      en: Fewest readings a month during construction
    symbol: {ru: 'n_ц,min', en: 'n_c,min'}
    arguments:
      subject:
        title: {ru: объект наблюдений, en: what is monitored}
        choices:
          {structure: {ru: 'основания, фундаменты и конструкции', en: foundations and structure}, ground: массив грунта}
    result: {type: number}
    rows:
      - [[structure, ground], 2]

formulas:
  works_are_timed:
    title:
      ru: Указан срок мониторинга при строительстве
      en: The duration of monitoring during the works is given
    value: given(monitoring.during_construction)

volume: monitoring
clauses:
  - clause: 7.1
    title: {ru: Нормы ведения мониторинга, en: Codes that govern monitoring}
    checks:
      - id: codes
        title: {ru: Мониторинг отвечает общим нормам, en: Monitoring follows the general codes}
        manual:
          ru: Отвечает ли мониторинг ГОСТ 24846, разделу 12 СП 22.13330.2016 и СП 305.1325800?
          en: Does the monitoring follow GOST 24846, section 12 of SP 22.13330.2016, and SP 305.1325800?

  - clause: 7.2
    title: {ru: Этапы мониторинга, en: Stages of monitoring}
    checks:
      - id: periods
        title:
          ru: Наблюдения за карстом ведут при изысканиях, строительстве и эксплуатации
          en: Karst is watched during the survey, construction and service
        basis: declared
        answers: sp499:7.2/stages
        let:
          in_service:
            title: {ru: Мониторинг продолжается при эксплуатации, en: The monitoring goes on in service}
            value: monitoring.whole_service_life or monitoring.after_construction > 0 year
          throughout:
            title:
              ru: Поверхность, массив и подземные воды наблюдают на всех этапах
              en: The surface, the ground and the groundwater are watched at every stage
            value: >-
              in_service and monitoring.during_construction > 0 year
              and monitoring.during_construction >= structure.construction_period
              and 'stationary_observations' in survey.works and 'surface_vertical' in monitoring.parameters
              and 'deep_vertical' in monitoring.parameters and 'groundwater_level' in monitoring.parameters
        when: throughout or not in_service or monitoring.during_construction == 0 year
        require: throughout
        note:
          ru: >-
            Наблюдениями за карстом считаются стационарные наблюдения при изысканиях, а затем поверхностные и
            глубинные марки и уровни вод (7.4). Сроки при эксплуатации проверяются по 7.7 и 7.8.
          en: >-
            Watching karst is read as long-term observations in the survey, and then surface and deep marks and water
            levels (7.4). How long they last in service is checked under 7.7 and 7.8.
      - id: stages
        title:
          ru: Мониторинг охватывает все этапы, включая эксплуатацию
          en: Monitoring covers every stage, including use
        manual:
          ru: >-
            Ведут ли наблюдения за карстово-суффозионными процессами на всех этапах, от изысканий и строительства до
            эксплуатации?
          en: Are karst and suffosion watched at every stage, from the survey through construction to use?

  - clause: 7.3
    title: {ru: Что контролирует мониторинг, en: What monitoring watches}
    checks:
      - id: coverage
        title:
          ru: Контролируются грунты, подземные воды и деформации
          en: Soils, groundwater and deformations are all watched
        manual:
          ru: >-
            Позволяет ли сеть наблюдений следить за свойствами грунтов и подземными водами как в карстующихся породах,
            так и в покрывающей толще, а также за деформациями оснований и конструкций?
          en: >-
            Can the network follow soil properties and groundwater in both the karstic rock and its cover, as well as
            deformations of the foundations and structure?
        same_as: sp499:7.4/tasks
        adds:
          ru: Наблюдают ли за свойствами грунтов и водами и в карстующихся породах, и в покрывающей толще?
          en: Are soil properties and groundwater watched both in the karstic rock and in its cover?

  - clause: 7.4
    title: {ru: Задачи мониторинга, en: Tasks of monitoring}
    checks:
      - id: tasks
        title:
          ru: Программа решает все задачи мониторинга карста
          en: The programme covers all the tasks of karst monitoring
        manual:
          ru: >-
            Есть ли в программе геодезические наблюдения, маяки на трещинах, глубинные реперы, маршрутные осмотры,
            контроль грунтов и вод, анализ причин деформаций, численный прогноз и разработка предупреждающих и
            устраняющих мер?
          en: >-
            Does the programme include geodetic readings, crack gauges, deep marks, walkovers, checks of soil and water,
            analysis of the causes of deformation, numerical forecasts, and the planning of preventive and remedial
            action?

  - clause: 7.5
    title: {ru: Согласование наблюдательной сети, en: Approval of the network}
    checks:
      - id: agreed
        title:
          ru: Наблюдательная сеть согласована с проектировщиком противокарстовой защиты
          en: The designer of the karst protection has approved the network
        manual:
          ru: Согласовал ли разработчик противокарстовых мероприятий число и места точек наблюдений?
          en: Has the designer of the karst protection approved the number and places of the measuring points?

  - clause: 7.6
    title: {ru: Программа мониторинга, en: The monitoring programme}
    checks:
      - id: programme
        title: {ru: Разработана программа геотехнического мониторинга, en: There is a geotechnical monitoring programme}
        basis: declared
        require: "'monitoring_programme' in documents"
      - id: contents
        title: {ru: Программа учитывает карст площадки, en: The programme allows for the site's karst}
        manual:
          ru: >-
            Отвечает ли программа п. 12.6 СП 22.13330.2016, и учтены ли в ней закарстованность, категория опасности и
            прогноз карста на срок эксплуатации?
          en: >-
            Does the programme meet clause 12.6 of SP 22.13330.2016, and allow for the nature of the karst, its hazard
            category and its forecast over the service life?

  - clause: 7.7
    title:
      ru: Объём, сроки и периодичность мониторинга
      en: Scope, duration and frequency of monitoring
    checks:
      - id: duration
        title:
          ru: Мониторинг продолжается не менее пяти лет после строительства
          en: Monitoring goes on for at least five years after construction
        require: monitoring.whole_service_life or monitoring.after_construction >= monitoring_duration('structure')
        note:
          ru: Срок в таблице 7.1 одинаков для сооружения и массива грунта. Укажите меньший из проектных.
          en: Table 7.1 sets one duration for the structure and the ground. Give the shorter of those in the design.
      - id: frequency
        title:
          ru: При строительстве наблюдения ведут не реже двух раз в месяц
          en: Readings are taken at least twice a month during construction
        require: monitoring.readings_per_month >= monitoring_frequency('structure')
        note:
          ru: Минимум в таблице 7.1 одинаков для сооружения и массива грунта. Укажите меньшую из проектных частот.
          en: Table 7.1 sets one minimum for the structure and the ground. Give the lower of the rates in the design.
      - id: parameters
        title:
          ru: Контролируются все параметры, которых таблицы Б.1–Б.3 требуют для геотехнической категории
          en: All the parameters that tables Б.1 to Б.3 ask for the geotechnical category are monitored
        basis: declared
        let:
          category:
            title: {ru: геотехническая категория, en: geotechnical category}
            symbol: {ru: ГК, en: GC}
            value: structure.geotechnical_category
          when_new:
            title:
              ru: параметры, которые контролируют у нового сооружения
              en: parameters to monitor in a new structure
            value: >-
              [p for p in ['settlement', 'tilt', 'base_stress', 'layer_settlement', 'structure_stress'] if
              monitored_when_new(p)]
          when_reconstructed:
            title:
              ru: параметры, которые контролируют при реконструкции
              en: parameters to monitor in a reconstruction
            value: >-
              [p for p in ['settlement', 'tilt', 'layer_settlement'] if monitoring_reconstruction(p, category) ==
              'required']
          of_ground:
            title: {ru: 'параметры, которые контролируют в массиве грунта', en: parameters to monitor in the ground}
            value: >-
              [p for p in ['surface_vertical', 'surface_horizontal', 'groundwater_level', 'deep_vertical',
              'groundwater_chemistry'] if monitoring_ground(p, category) == 'required']
        valid:
          - holds: category >= 2
            otherwise:
              ru: >-
                В таблицах приложения Б нет графы для категории 1. Проверьте состав наблюдений по таблице 12.1 СП
                22.13330.2016.
              en: >-
                The tables of appendix Б have no column for category 1. Check the programme against table 12.1 of SP
                22.13330.2016.
        require: >-
          all(p in monitoring.parameters for p in (when_new if structure.works == 'new' else when_reconstructed) +
          of_ground)
        action:
          ru: дополнить программу мониторинга недостающими параметрами
          en: add the lacking parameters to the monitoring programme
        note:
          ru: >-
            Строки таблицы Б.1 со звёздочкой обязательны, только когда категория 3 сочетается с классом КС-3. Напряжения
            в сваях и исторические здания проверяются отдельно.
          en: >-
            The starred rows of table Б.1 bind only where category 3 and class KS-3 come together. Pile stresses and
            historic buildings have checks of their own.
      - id: pile_stress
        title:
          ru: У нового сооружения класса КС-3 категории 3 контролируются напряжения в сваях и под ними
          en: Stresses in and under the piles of a new KS-3 structure of category 3 are monitored
        basis: declared
        when: >-
          structure.works == 'new' and structure.geotechnical_category != 1 and monitored_when_new('pile_stress')
          and (count(foundations) == 0 or any(f.type in ['piles', 'piled_raft'] for f in foundations))
        valid:
          - holds: count(foundations) > 0
            otherwise:
              ru: 'Фундаменты не описаны, и неизвестно, есть ли сваи.'
              en: 'No foundations are listed, so it is not known whether there are piles.'
        require: "'pile_stress' in monitoring.parameters"
      - id: historic
        title:
          ru: При реконструкции памятника или исторического здания контролируются осадки и крен
          en: Settlement and tilt are monitored when a monument or historic building is reconstructed
        basis: declared
        when: structure.works == 'reconstruction' and structure.historic
        require: all(p in monitoring.parameters for p in ['settlement', 'tilt'] if monitoring_historic(p) == 'required')
        note:
          ru: Графа исторических зданий таблицы Б.2 дополняет графу геотехнической категории, а не заменяет её.
          en: The historic column of table Б.2 adds to the column of the geotechnical category, and does not replace it.
      - id: special_brief
        title:
          ru: Для исторического здания учтено специальное задание на мониторинг
          en: The special brief for monitoring a historic building is followed
        when: structure.works == 'reconstruction' and structure.historic
        manual:
          ru: >-
            Требует ли специальное задание контроля напряжений под подошвой, послойных осадок или напряжений в сваях
            усиления, и включены ли они в программу?
          en: >-
            Does a special brief call for stresses under the base, settlement by layers or stresses in underpinning
            piles, and are they in the programme?
      - id: adjustment
        title:
          ru: Сроки и частота наблюдений меняются по ходу работ и по их результатам
          en: The duration and frequency follow the works and the readings
        manual:
          ru: >-
            Увязаны ли циклы с графиком работ и темпом нагружения? Предусмотрены ли учащение циклов при превышении
            расчётных значений, продление наблюдений до стабилизации, а в прочих случаях — таблица 12.1 СП
            22.13330.2016?
          en: >-
            Are readings tied to the schedule and rate of loading? Do they grow more frequent when forecasts are
            exceeded, go on until values settle, and otherwise follow table 12.1 of SP 22.13330.2016?

  - clause: 7.8
    title: {ru: Срок мониторинга по категории опасности, en: Duration of monitoring by hazard}
    checks:
      - id: whole_life
        title:
          ru: На опасном участке мониторинг ведут весь срок строительства и эксплуатации
          en: On a dangerous site monitoring lasts through all the works and the whole service life
        when: site.karst.hazard == 'dangerous'
        require: >-
          (monitoring.whole_service_life
          or given(monitoring.after_construction) and monitoring.after_construction >= structure.service_life)
          and (monitoring.during_construction >= structure.construction_period if works_are_timed() else true)
        action:
          ru: предусмотреть мониторинг на весь срок строительства и эксплуатации
          en: provide for monitoring throughout construction and service
      - id: five_years
        title:
          ru: На потенциально опасном участке мониторинг ведут не менее пяти лет после строительства
          en: On a potentially dangerous site monitoring lasts at least five years after construction
        when: site.karst.hazard == 'potential'
        require: monitoring.whole_service_life or monitoring.after_construction >= 5 year
      - id: revision
        title:
          ru: Срок мониторинга при эксплуатации уточняют по его данным
          en: The duration of monitoring in use is revised from its results
        manual:
          ru: >-
            Охватывает ли программа всё время строительства, и требует ли она уточнять необходимость и сроки наблюдений
            при эксплуатации по их результатам?
          en: >-
            Does the programme span the whole of construction, and require the need for and length of monitoring in use
            to be revised from its results?

  - clause: 7.9
    title: {ru: Приборы и программы, en: Instruments and software}
    checks:
      - id: instruments
        title:
          ru: Методы и приборы обеспечивают достоверность наблюдений
          en: The methods and instruments give reliable readings
        manual:
          ru: >-
            Достаточны ли методы и приборы: спутниковые приёмники в статическом режиме, высокоточные цифровые нивелиры,
            электронные тахеометры, программы сбора и анализа данных?
          en: >-
            Are the methods and instruments sufficient: static satellite receivers, precise digital levels, total
            stations, and software to gather and analyse the data?
