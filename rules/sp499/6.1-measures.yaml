tables:
  measure_group:
    source: {ru: таблица 6.1, en: table 6.1}
    title: {ru: Группа противокарстового мероприятия, en: Group of a measure against karst}
    arguments:
      measure: {like: 'karst_design.measures[]', title: {ru: тип мероприятия, en: kind of measure}}
    result:
      choices: {main: основное, additional: дополнительное}
    rows:
      - [[structural, geotechnical, water_protection, planning], main]
      - [[technological, operational], additional]

formulas:
  main_measures:
    title: {ru: Число основных мероприятий, en: Number of main measures}
    symbol: {ru: n_осн, en: n_m}
    value: count(kind for kind in karst_design.measures if measure_group(kind) == 'main')

volume: protection
clauses:
  - clause: 6.1.1
    title: {ru: Виды и назначение мероприятий, en: Kinds and purposes of the measures}
    checks:
      - id: judgement
        manual:
          ru: >-
            Решает ли каждое мероприятие свою задачу по таблице 6.1, и обеспечивают ли они вместе безопасность
            сооружения при строительстве и эксплуатации?
          en: >-
            Does each measure serve its purpose in table 6.1, and do they together keep the structure safe during
            construction and use?

  - clause: 6.1.2
    title: {ru: Действие конструктивных мероприятий, en: What structural measures do}
    informative:
      ru: Поясняет, что они не сдерживают карст и защищают лишь от провалов не больше расчётного.
      en: Explains that they do not slow the karst, and protect only from sinkholes up to the design size.

  - clause: 6.1.3
    title:
      ru: Действие геотехнических и водозащитных мероприятий
      en: What geotechnical and water protection measures do
    informative:
      ru: Поясняет, что они способны остановить карст, а геотехнические — ещё и защитить от провала.
      en: Explains that they can stop the karst, and that geotechnical ones can also protect from a sinkhole.

  - clause: 6.1.4
    title: {ru: Факторы активизации карста, en: What makes karst active}
    checks:
      - id: judgement
        when: ground_or_water_protection()
        manual:
          ru: >-
            Ослабляют или возмещают ли мероприятия то, что действует на площадке, — откачки, замачивание покрывающей
            толщи, быструю фильтрацию, отсутствие или малую мощность водоупора?
          en: >-
            Do the measures reduce or offset whichever of these the site has — pumping, soaking of the cover, fast
            seepage, and a thin or absent aquiclude?

  - clause: 6.1.5
    title: {ru: Где нужны мероприятия, en: Where measures are needed}
    checks:
      - id: measures
        title:
          ru: На опасной или потенциально опасной площадке предусмотрены противокарстовые мероприятия
          en: A dangerous or potentially dangerous site has measures against karst
        basis: declared
        require: count(karst_design.measures) > 0

  - clause: 6.1.6
    title: {ru: Сочетание мероприятий, en: Combining the measures}
    checks:
      - id: main_measure
        title:
          ru: Технологические и эксплуатационные мероприятия применены только вместе с основными
          en: Technological and operational measures come only with a main one
        basis: declared
        when: count(karst_design.measures) > 0
        require: main_measures() >= 1
        finding:
          ru: В проекте предусмотрены только технологические или эксплуатационные противокарстовые мероприятия
          en: The design has only technological or operational karst protection
        action:
          ru: предусмотреть наряду с ними основные противокарстовые мероприятия
          en: provide principal karst protection along with them

  - clause: 6.1.7
    title: {ru: Основания для разработки документации, en: What the design documents rest on}
    checks:
      - id: surveys
        title: {ru: Выполнены все четыре вида инженерных изысканий, en: All four kinds of site survey are done}
        basis: declared
        require: >-
          'geodetic_survey' in documents and 'geological_survey' in documents
          and 'hydrometeorological_survey' in documents and 'environmental_survey' in documents
      - id: structure
        title: {ru: Есть технические сведения об объекте, en: There are technical data on the structure}
        basis: declared
        require: structure_described()
        finding:
          ru: В исходных данных не описаны вертикальные несущие конструкции сооружения
          en: The source data do not describe the vertical load-bearing members
        action:
          ru: дополнить исходные данные сведениями о сооружении и его несущих конструкциях
          en: complete the source data on the structure and its load-bearing members
      - id: process
        title:
          ru: Для промышленного объекта есть сведения о технологическом процессе
          en: An industrial structure has data on its process
        basis: declared
        when: structure.use == 'industrial'
        require: "'process_data' in documents"
      - id: neighbours
        title:
          ru: Есть сведения о конструкциях и состоянии окружающей застройки
          en: There are data on the structure and condition of the neighbouring buildings
        basis: declared
        when: count(neighbours) > 0
        require: "'neighbour_inspection' in documents"
      - id: experience
        manual:
          ru: >-
            Использованы ли опыт защиты на соседних или похожих площадках, если он есть, и результаты опытных работ,
            если они нужны?
          en: >-
            Does the design use any experience from nearby or similar sites, and the results of trial works where these
            are needed?
        same_as: sp499:4.9/judgement
        adds:
          ru: Использованы ли опыт защиты на соседних площадках и результаты опытных работ, если они нужны?
          en: Are the experience of nearby sites and the results of any trials that are needed put to use?

  - clause: 6.1.8
    title: {ru: Состав проектной документации, en: Contents of the design documents}
    checks:
      - id: contents
        title:
          ru: Документация содержит все шесть обязательных частей
          en: The design documents have all six required parts
        basis: declared
        require: >-
          'feasibility_study' in documents and 'calculations' in documents and 'trial_works' in documents
          and 'quality_control' in documents and 'work_procedure' in documents and 'monitoring_programme' in documents
