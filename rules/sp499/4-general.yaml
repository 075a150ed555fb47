volume: general
clauses:
  - clause: 4.1
    title: {ru: Предмет свода правил, en: Subject of the code}
    informative:
      ru: Повторяет область применения из п. 1.1 и поясняет термин «противокарстовые мероприятия».
      en: Repeats the scope of 1.1 and explains the term for measures against karst.

  - clause: 4.2
    title: {ru: Исходные данные, en: Input data}
    checks:
      - id: survey
        title:
          ru: Есть результаты изысканий и цифровая модель местности
          en: There are survey results and a digital terrain model
        basis: declared
        require: "'geological_survey' in documents and 'terrain_model' in documents"
      - id: structure
        title:
          ru: 'Описаны класс, уровень ответственности, назначение и конструкции сооружения'
          en: 'The class, responsibility level, use and members of the structure are described'
        basis: declared
        valid:
          - holds: structure.consequence_class != 'KS-1' or structure.responsibility == 'low'
            otherwise:
              ru: >-
                Указан класс КС-1, но уровень ответственности не пониженный. Уточните класс, так как для КС-1 часть
                требований не проверяется.
              en: >-
                The class is KS-1, but the responsibility level is not low. Review the class, since KS-1 is exempt from
                several checks.
        require: structure_described()
        finding:
          ru: В исходных данных не описаны вертикальные несущие конструкции сооружения
          en: The source data do not describe the vertical load-bearing members
        action:
          ru: дополнить исходные данные сведениями о сооружении и его несущих конструкциях
          en: complete the source data on the structure and its load-bearing members
      - id: loads
        title:
          ru: Описаны фундаменты и нагрузки от каждого на основание
          en: The foundations and the load of each on the ground are described
        basis: declared
        require: count(foundations) > 0 and all(foundation_load_stated(f) for f in foundations)
        action:
          ru: привести в исходных данных фундаменты и нагрузки от каждого из них на основание
          en: state the foundations, and the load of each on the ground, in the source data
      - id: inspection
        title:
          ru: При реконструкции есть результаты технического обследования
          en: A structure to be reconstructed has been inspected
        basis: declared
        when: structure.works == 'reconstruction'
        require: "'structure_inspection' in documents"
      - id: conditions
        title:
          ru: 'Есть экологические, санитарные требования и технические условия'
          en: The environmental and sanitary requirements and the technical conditions are at hand
        basis: declared
        require: "'environmental_requirements' in documents and 'technical_conditions' in documents"
      - id: operation
        manual:
          ru: Описаны ли в исходных данных технологические особенности сооружения и условия его эксплуатации?
          en: Do the input data describe the processes in the structure and the conditions in which it will be used?

  - clause: 4.3
    volume: survey
    title: {ru: Актуальность исходных данных, en: Currency of the input data}
    checks:
      - id: judgement
        manual:
          ru: >-
            Не устарели ли к дате проекта изыскания, модель местности и обследование? Срок давности этот свод правил не
            устанавливает.
          en: >-
            Were the survey, terrain model and any inspection still current on the date of the design? This code sets no
            age limit.

  - clause: 4.4
    volume: protection
    title: {ru: Надёжность и сравнение вариантов, en: Reliability and comparison of options}
    checks:
      - id: judgement
        manual:
          ru: >-
            Выбрано ли решение сравнением вариантов по стоимости и надёжности, и остаётся ли сооружение надёжным и
            долговечным на каждом этапе строительства и эксплуатации?
          en: >-
            Was the solution chosen by comparing options for cost and reliability, and is the structure reliable and
            durable at each stage of construction and use?

  - clause: 4.5
    title: {ru: Уровень ответственности и геотехническая категория, en: Responsibility level and geotechnical category}
    checks:
      - id: judgement
        manual:
          ru: >-
            Верно ли назначены класс, уровень ответственности и геотехническая категория (384-ФЗ; СП 22.13330, п. 4.6),
            и отвечает ли им объём изысканий и расчётов?
          en: >-
            Are the class, responsibility level and geotechnical category right (law 384-FZ; SP 22.13330, 4.6), and does
            the extent of the survey and analysis match them?

  - clause: 4.6
    title: {ru: Срок службы, en: Service life}
    checks:
      - id: judgement
        manual:
          ru: >-
            Взят ли указанный срок службы из технического задания или ГОСТ 27751, и рассчитана ли защита на весь этот
            срок?
          en: >-
            Does the stated service life come from the brief or GOST 27751, and is the protection designed for all of
            it?

  - clause: 4.7
    volume: survey
    title: {ru: Наименования грунтов, en: Names of soils}
    checks:
      - id: judgement
        manual:
          ru: 'Названы ли грунты в проекте по классификации ГОСТ 25100?'
          en: 'Does the design name its soils by the classification of GOST 25100?'
        same_as: mgsn207:5.1/codes
        adds:
          ru: Так ли названы грунты и в проектной документации?
          en: Does the design name its soils so too?

  - clause: 4.8
    volume: survey
    title: {ru: Достаточность изысканий, en: Sufficiency of the survey}
    checks:
      - id: survey
        title: {ru: Проект разработан по результатам изысканий, en: The design rests on a site survey}
        basis: declared
        require: "'geological_survey' in documents"
      - id: judgement
        manual:
          ru: Хватает ли числа и глубины скважин, геофизики и испытаний, чтобы оценить карст под всем сооружением?
          en: >-
            Are the number and depth of the boreholes, the geophysics and the tests enough to assess the karst under the
            whole structure?

  - clause: 4.9
    volume: protection
    title: {ru: Что учитывают при проектировании, en: What the design allows for}
    checks:
      - id: judgement
        manual:
          ru: >-
            Отражены ли в проекте защиты совместная работа сооружения и основания, предельные деформации, конструкция,
            порядок возведения и режим эксплуатации, местные условия и опыт, данные мониторинга, возможности подрядчика,
            погода на время работ и прогноз развития карста?
          en: >-
            Does the protection allow for soil-structure interaction, deformation limits, the structure with its order
            of erection and its use, local conditions and experience, monitoring data, the contractor's means, the
            weather during the works and the karst forecast?

  - clause: 4.10
    title: {ru: Климатические данные, en: Climate data}
    checks:
      - id: judgement
        manual:
          ru: 'Взяты ли климатические параметры из СП 131.13330?'
          en: 'Are the climate data taken from SP 131.13330?'

  - clause: 4.11
    volume: construction
    title: {ru: Смежные нормы, en: Related codes}
    checks:
      - id: judgement
        manual:
          ru: >-
            Отвечает ли проект СП 45.13330, СП 48.13330, СП 116.13330, СП 126.13330 и нормам безопасности труда (СНиП
            12-03, СНиП 12-04)? Эти нормы здесь не проверяются.
          en: >-
            Does the design meet SP 45.13330, SP 48.13330, SP 116.13330, SP 126.13330 and the work safety codes SNiP
            12-03 and 12-04? They are not checked here.

  - clause: 4.12
    volume: neighbours
    title: {ru: Влияние на окружающую застройку, en: Effect on the neighbouring buildings}
    checks:
      - id: assessment
        title:
          ru: Рассчитана зона влияния работ и оценено их влияние на застройку
          en: The zone of influence is calculated and the effect on the neighbours is assessed
        basis: declared
        when: site.built_up or count(neighbours) > 0
        require: "'influence_zone' in documents and 'neighbour_impact' in documents"
      - id: settlement
        title:
          ru: Дополнительная осадка здания в зоне влияния не превышает предельную
          en: The added settlement of a building in the zone of influence is within its limit
        basis: declared
        for: n in neighbours
        when: >-
          n.distance <= site.influence_radius or given(n.added_settlement) and n.added_settlement > 0
          or given(n.marks) and any(k.settlement > 0 for k in n.marks)
        require: greatest_added_settlement(n) <= n.settlement_limit
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Предельную осадку по СП 22.13330 указывают в проекте. Здание с ненулевой дополнительной осадкой проверяется
            и за границей указанной зоны.
          en: >-
            The project states the limit, from SP 22.13330. A building with any added settlement is checked even outside
            the stated zone.
      - id: judgement
        when: site.built_up or count(neighbours) > 0
        manual:
          ru: >-
            Охватывает ли оценка по разделу 9 СП 22.13330 все здания и сети в зоне влияния, и допустимы ли их крены и
            неравномерные осадки?
          en: >-
            Does the assessment under section 9 of SP 22.13330 cover every building and utility in the zone of
            influence, and are their tilts and differential settlements acceptable?

  - clause: 4.13
    title: {ru: Геотехнический мониторинг, en: Geotechnical monitoring}
    checks:
      - id: monitoring
        title:
          ru: Проект предусматривает геотехнический мониторинг
          en: The design provides for geotechnical monitoring
        basis: declared
        require: "'monitoring_programme' in documents"
        note:
          ru: Содержание программы проверяется по разделу 7.
          en: The contents of the programme are checked under section 7.

  - clause: 4.14
    volume: structures
    title: {ru: Нормы для конструктивных мероприятий, en: Codes for structural measures}
    checks:
      - id: judgement
        when: structural_protection()
        manual:
          ru: >-
            Отвечают ли конструкции защиты СП 15.13330, СП 22.13330, СП 24.13330 и СП 63.13330? Эти нормы здесь не
            проверяются.
          en: >-
            Do the protective structures meet SP 15.13330, SP 22.13330, SP 24.13330 and SP 63.13330? They are not
            checked here.

  - clause: 4.15
    volume: construction
    title: {ru: Материалы и изделия, en: Materials and products}
    checks:
      - id: judgement
        manual:
          ru: >-
            Отвечают ли материалы и изделия проекту, стандартам и техническим условиям, и согласована ли каждая замена с
            проектировщиком и заказчиком?
          en: >-
            Do the materials and products meet the design, the standards and their specifications, and have the designer
            and the client agreed to each substitution?

  - clause: 4.16
    volume: survey
    title: {ru: Выбор мероприятий по степени опасности, en: Measures to suit the hazard}
    checks:
      - id: judgement
        manual:
          ru: >-
            Установлена ли указанная категория опасности изысканиями по разделу 6.12 СП 22.13330, и соразмерны ли ей
            выбранные мероприятия?
          en: >-
            Did the survey establish the stated hazard category under section 6.12 of SP 22.13330, and are the chosen
            measures in proportion to it?

  - clause: 4.17
    volume: protection
    title:
      ru: Необходимость конструктивных и геотехнических мероприятий
      en: Need for structural and geotechnical measures
    checks:
      - id: judgement
        when: not (structural_protection() and 'geotechnical' in karst_design.measures)
        manual:
          ru: >-
            В проекте нет конструктивных либо геотехнических мероприятий. Допускает ли раздел 6.12 СП 22.13330 обойтись
            без них на этой площадке?
          en: >-
            The design lacks structural measures, geotechnical ones or both. Does section 6.12 of SP 22.13330 allow that
            on this site?

  - clause: 4.18
    title: {ru: Научно-техническое сопровождение, en: Scientific and technical support}
    checks:
      - id: support
        title:
          ru: Защита сооружения класса КС-3 проектируется с научно-техническим сопровождением
          en: The protection of a KS-3 structure is designed with scientific and technical support
        basis: declared
        when: structure.consequence_class == 'KS-3'
        require: structure.scientific_support
        action: {ru: предусмотреть научно-техническое сопровождение, en: provide for scientific and technical support}

formulas:
  greatest_added_settlement:
    title: {ru: Наибольшая дополнительная осадка, en: Greatest added settlement}
    symbol: 's_ad,max'
    parameters:
      n: {item: neighbours}
    value: max([n.added_settlement] + [k.settlement for k in n.marks]) if given(n.marks) else n.added_settlement
    unit: mm

  foundation_load_stated:
    title: {ru: Указана нагрузка от фундамента, en: The load of the foundation is stated}
    parameters:
      f: {item: foundations}
    value: f.pressure > 0 or f.load > 0 or piled(f) and f.piles.load > 0
