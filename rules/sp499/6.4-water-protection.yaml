volume: protection
clauses:
  - clause: 6.4.1
    title: {ru: Назначение водозащитных мероприятий, en: Purpose of water protection}
    informative:
      ru: Поясняет, для чего служат эти мероприятия.
      en: Explains what these measures are for.

  - clause: 6.4.2
    title: {ru: Направления водозащиты, en: Lines of water protection}
    checks:
      - id: approach
        title:
          ru: Породы защищены от поверхностных вод и от изменений режима подземных вод
          en: The rock is shielded from surface water and from changes in the groundwater
        when: "'water_protection' in karst_design.measures"
        manual:
          ru: >-
            Защищают ли принятые решения карстующиеся породы от природных и техногенных поверхностных вод и ограничивают
            ли влияние объекта на подземные воды?
          en: >-
            Does the design shield the karstic rock from natural and man-made surface water, and limit the project's
            effect on the groundwater?
        same_as: sp499:6.4.8/infiltration

  - clause: 6.4.3
    title: {ru: Виды водозащитных мероприятий, en: Kinds of water protection}
    informative:
      ru: Перечисляет, что относится к водозащите. Требования к ней даны в пп. 6.4.5–6.4.10.
      en: Lists what counts as water protection. Clauses 6.4.5 to 6.4.10 set the requirements.

  - clause: 6.4.4
    title: {ru: Цели водозащиты, en: Aims of water protection}
    informative:
      ru: "Называет две возможные цели: снизить водообмен или агрессивность вод."
      en: "Names two possible aims: less exchange of water, or less aggressive water."

  - clause: 6.4.5
    volume: utilities
    title: {ru: Уменьшение водообмена, en: Reducing the exchange of water}
    checks:
      - id: exchange
        title:
          ru: Водообмен ограничен при строительстве и эксплуатации
          en: The exchange of water is limited during construction and use
        when: "'water_protection' in karst_design.measures"
        manual:
          ru: >-
            Предусмотрены ли вертикальная планировка, закрытая ливневая и промышленная канализация, ограничение откачек
            трещинно-карстовых вод, а также требования к засыпке пазух, гидроизоляции и укладке водонесущих сетей?
          en: >-
            Does the design provide grading, closed storm and industrial sewers and a limit on pumping karst water, and
            specify the backfill, waterproofing and laying of water pipes?

  - clause: 6.4.6
    title: {ru: Сброс агрессивных вод, en: Discharge of aggressive water}
    checks:
      - id: discharge
        title:
          ru: Сброс вод, агрессивных к карстующимся породам, исключён
          en: No water that attacks the karstic rock is discharged
        manual:
          ru: >-
            Исключён ли на всё время строительства и эксплуатации сброс промышленных и бытовых вод, агрессивных к
            карстующимся породам?
          en: >-
            Is the discharge of industrial and domestic water that attacks the karstic rock ruled out throughout
            construction and use?
        same_as: sp499:6.6.1/contents
        adds:
          ru: Исключён ли сброс вод, агрессивных к карстующимся породам, и при строительстве, и весь срок эксплуатации?
          en: >-
            Is the discharge of water that attacks the karstic rock ruled out both in construction and throughout
            service?

  - clause: 6.4.7
    title: {ru: Гидрогеологический прогноз для класса КС-3, en: Groundwater forecast for class KS-3}
    checks:
      - id: seepage_model
        title:
          ru: Для класса КС-3 прогноз подземных вод выполнен на объёмной геофильтрационной модели
          en: For class KS-3 the groundwater is forecast with a three-dimensional seepage model
        basis: declared
        when: structure.consequence_class == 'KS-3'
        require: "'seepage_model_3d' in documents"

  - clause: 6.4.8
    title: {ru: Ограничение инфильтрации, en: Limiting infiltration}
    checks:
      - id: infiltration
        title:
          ru: Инфильтрация сведена к минимуму, режим подземных вод не ухудшается
          en: Infiltration is kept to a minimum, and the groundwater regime is not worsened
        when: "'water_protection' in karst_design.measures"
        manual:
          ru: >-
            Сведена ли к минимуму инфильтрация в грунт? Исключены ли подъём подземных вод (особенно при снижении уровней
            нижних горизонтов), резкие колебания уровней и рост скоростей фильтрации?
          en: >-
            Is infiltration kept to a minimum? Are a rise of the groundwater (above all while lower aquifers fall),
            sharp swings of level and faster flow ruled out?

  - clause: 6.4.9
    title: {ru: Влияние водохранилищ и водозаборов, en: Influence of reservoirs and wells}
    checks:
      - id: influence
        title:
          ru: Влияние водохранилищ, водозаборов и водопонижения ограничено и оценено
          en: The influence of reservoirs, wells and dewatering is limited and forecast
        manual:
          ru: >-
            Попадает ли застройка в зону влияния водохранилищ, водозаборов, водопонижения или подпорных сооружений? Если
            да, ограничено ли это влияние, выполнен ли его прогноз и приняты ли нужные меры?
          en: >-
            Do any buildings lie within the influence of reservoirs, wells, dewatering or impounding works? If so, is it
            limited and forecast, and are the needed measures taken?

  - clause: 6.4.10
    title: {ru: Газоочистка на промышленных предприятиях, en: Gas cleaning at industrial plants}
    checks:
      - id: scrubbers
        title:
          ru: Все дымовые трубы предприятия оборудованы газоочисткой
          en: Every chimney of the plant has gas cleaning
        when: structure.use == 'industrial' and structure.chimneys > 0
        require: structure.chimneys_with_scrubbers >= structure.chimneys
        action: {ru: оборудовать газоочисткой все дымовые трубы, en: fit gas cleaning to every chimney}
