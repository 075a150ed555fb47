formulas:
  monitoring_is_required:
    title: {ru: Геотехническая категория требует мониторинга, en: The geotechnical category calls for monitoring}
    value: structure.geotechnical_category >= 2

volume: construction
clauses:
  - clause: 10.1
    title: {ru: Кто ведёт надзор, en: Who supervises}
    informative:
      ru: Перечисляет виды надзора. Их состав для каждой категории проверяется по 10.7.
      en: It lists the kinds of supervision. Those that each category needs are checked under 10.7.

  - clause: 10.2
    title: {ru: Задачи надзора, en: Aims of supervision}
    informative:
      ru: Перечисляет задачи надзора. Достаточность его объёма для них оценивается по 10.3.
      en: It lists the aims of supervision. Whether there is enough of it to meet them is judged under 10.3.

  - clause: 10.3
    title: {ru: Объём надзора, en: Extent of supervision}
    checks:
      - id: extent
        title: {ru: Объём надзора достаточен для его задач, en: The supervision is enough for its aims}
        manual:
          ru: >-
            Назначен ли объём надзора и мониторинга по СП 11-110-99, СП 22.13330 и СП 48.13330, и позволяет ли он
            проверять изыскания, проектные предпосылки, качество и порядок работ и вовремя исправлять проект?
          en: >-
            Is the extent of supervision and monitoring set by SP 11-110-99, SP 22.13330 and SP 48.13330, and is it
            enough to verify the survey, the design assumptions and the quality and order of work, and to amend the
            design in time?

  - clause: 10.4
    title: {ru: Журналы надзора, en: Supervision logs}
    checks:
      - id: logs
        title: {ru: Проверки площадки записаны в журналы, en: Site inspections are logged}
        when: monitoring.stage != 'planned'
        manual:
          ru: Проводятся ли периодические проверки площадки с записью в журналы авторского надзора и производства работ?
          en: Is the site inspected regularly, with entries in the designer's log and the works log?

  - clause: 10.5
    title: {ru: Документы надзора, en: Supervision records}
    checks:
      - id: records
        title: {ru: Документы надзора оформлены и согласованы, en: The supervision records are made and agreed}
        when: monitoring.stage != 'planned'
        manual:
          ru: >-
            Оформлены и согласованы ли исполнительные схемы, акты скрытых работ и приёмки, ППР, регламенты сложных
            работ, сертификаты, отступления от проекта и результаты мониторинга?
          en: >-
            Are the as-built drawings, records of hidden work and acceptance, method statements, procedures for complex
            work, certificates, departures from the design and monitoring results recorded and agreed?

  - clause: 10.6
    title: {ru: Передача и хранение документов, en: Handing over and keeping the records}
    checks:
      - id: handover
        title:
          ru: Документы надзора сразу передаются проектировщику
          en: The supervision records go to the designer at once
        basis: declared
        require: supervision.handover == 'at_once'
        action:
          ru: предусмотреть передачу документов надзора проектировщику сразу после оформления
          en: provide for the supervision records to reach the designer as soon as they are made
      - id: retention
        title:
          ru: Заказчик хранит документы не менее 10 лет, а для уникального сооружения весь срок его службы
          en: The client keeps the records for 10 years or more, and for a unique structure all its life
        require: >-
          supervision.retention >= 10 year and (not structure.unique or supervision.retention >= structure.service_life)
        note:
          ru: Периодом эксплуатации считается расчётный срок службы.
          en: The design service life is taken as the period of service.

  - clause: 10.7
    title: {ru: Надзор по геотехническим категориям, en: Supervision by geotechnical category}
    checks:
      - id: inspection
        title:
          ru: При категории 1 предусмотрены хотя бы периодические инспекции
          en: Category 1 has at least periodic inspections
        basis: declared
        when: not monitoring_is_required()
        require: count(supervision.kinds) > 0
        finding:
          ru: Надзор за работами в проекте не предусмотрен
          en: The design provides for no supervision of the works
        action: {ru: предусмотреть хотя бы периодические инспекции, en: provide at least for periodic inspections}
      - id: client
        title: {ru: При категории 1 инспекции проводит заказчик, en: In category 1 the client inspects}
        level: should
        basis: declared
        when: not monitoring_is_required()
        require: "'client' in supervision.kinds"
      - id: supervision
        title:
          ru: При категориях 2 и 3 есть авторский надзор и технический контроль заказчика
          en: Categories 2 and 3 are supervised by both the designer and the client
        basis: declared
        when: monitoring_is_required()
        require: "'designer' in supervision.kinds and 'client' in supervision.kinds"
      - id: monitoring
        title:
          ru: При категориях 2 и 3 предусмотрен геотехнический мониторинг
          en: Categories 2 and 3 have geotechnical monitoring
        basis: declared
        when: monitoring_is_required()
        require: count(monitoring.parameters) > 0 and monitoring.readings_per_month > 0
        action:
          ru: предусмотреть геотехнический мониторинг, указав контролируемые параметры и частоту наблюдений
          en: provide for geotechnical monitoring, with its parameters and the frequency of readings
        note:
          ru: Соответствие объёма мониторинга СП 22.13330 оценивается по 10.20.
          en: Whether its extent meets SP 22.13330 is judged under 10.20.
      - id: scientific_support
        title:
          ru: При категории 3 есть научно-техническое сопровождение
          en: Category 3 has scientific and technical support
        basis: declared
        when: structure.geotechnical_category == 3
        require: structure.scientific_support
        action: {ru: предусмотреть научно-техническое сопровождение, en: provide for scientific and technical support}

  - clause: 10.8
    title: {ru: Освидетельствование грунтов, en: Inspection of the exposed ground}
    checks:
      - id: ground
        title: {ru: Данные изысканий проверяются при строительстве, en: The survey is verified during the works}
        manual:
          ru: >-
            Предусмотрены ли осмотр грунтов в котловане или выработке геологом, обратные расчёты по данным мониторинга и
            немедленное сообщение проектировщику о расхождениях с изысканиями?
          en: >-
            Is it provided that a geologist inspects the exposed ground, that the readings are back-analysed, and that
            the designer hears at once of any difference from the survey?

  - clause: 10.9
    title: {ru: Контроль подземных вод, en: Control of groundwater}
    checks:
      - id: levels
        title:
          ru: При строительстве наблюдают за уровнем подземных вод
          en: Groundwater levels are read during the works
        basis: declared
        when: monitoring_is_required() and sp499.has_groundwater()
        require: "'groundwater_level' in monitoring.parameters"
      - id: without_instruments
        title:
          ru: При категории 1 уровень воды сверяют с проектным
          en: In category 1 the water level is compared with the design
        when: not monitoring_is_required() and sp499.has_groundwater()
        manual:
          ru: Будут ли при работах сверять фактический уровень подземных вод с проектным?
          en: Will the actual groundwater level be compared with the design level during the works?

  - clause: 10.10
    title: {ru: Дополнительные изыскания, en: Further surveys}
    informative:
      ru: Разрешает дополнительные изыскания во время строительства.
      en: It allows further surveys during the works.

  - clause: 10.11
    title: {ru: Оценка проектных решений, en: Review of the design}
    checks:
      - id: review
        title:
          ru: Проектные решения оценены по результатам надзора
          en: The design is reviewed against what supervision finds
        when: monitoring.stage != 'planned'
        manual:
          ru: >-
            Оценил ли проектировщик свои решения по данным надзора и мониторинга, а при категории 3 — вместе с научной
            организацией и техническим контролем заказчика?
          en: >-
            Has the designer reviewed the design against the supervision and monitoring, in category 3 jointly with the
            scientific body and the client's inspectors?
