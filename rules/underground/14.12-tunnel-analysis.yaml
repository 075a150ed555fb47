volume: calculations
clauses:
  - clause: 14.12
    title: {ru: Расчётные модели, en: Calculation models}
    checks:
      - id: models
        title: {ru: Модели отражают массив и ход работ, en: The models reflect the ground and the works}
        when: built_by_mining()
        manual:
          ru: >-
            Отражают ли модели изменчивость грунтов по трассе, начальные напряжения, поровое давление, влияние и этапы
            проходки, пространственность узлов, асимметрию, соседние тоннели и температуру?
          en: >-
            Do the models reflect varying ground, initial stress, pore pressure, the effects and stages of driving,
            junctions in three dimensions, asymmetry, adjacent tunnels and temperature?

  - clause: 14.13
    volume: protection
    title: {ru: Опасные процессы, en: Geological hazards}
    checks:
      - id: protection
        title: {ru: Тоннель защищён от опасных процессов, en: The tunnel is protected from geological hazards}
        when: built_by_mining() and mgsn207.site_has_geological_hazard()
        manual:
          ru: Предусмотрена ли защита тоннеля от каждого опасного процесса, а порталов — от оползней?
          en: Is the tunnel protected from each hazard, and are its portals protected from landslides?

  - clause: 14.14
    title: {ru: Устойчивость забоя и свода, en: Stability of the face and roof}
    checks:
      - id: face
        title: {ru: Устойчивость забоя рассчитана в трёхмерной постановке, en: The face is analysed in three dimensions}
        level: should
        when: built_by_mining()
        manual:
          ru: Рассчитана ли устойчивость незакреплённого забоя или свода, если они есть, по трёхмерной модели?
          en: Is any unsupported face or roof analysed with a three-dimensional model?

  - clause: 14.15
    volume: construction
    title: {ru: Специальные методы работ, en: Special methods}
    checks:
      - id: special_methods
        title: {ru: Влияние специальных методов рассчитано, en: The effect of special methods is calculated}
        when: built_by_mining()
        manual:
          ru: >-
            Если применяются закрепление, армирование, водопонижение или замораживание, отвечают ли они СП 120.13330 и
            рассчитано ли их влияние на среду и застройку?
          en: >-
            If grouting, reinforcement, dewatering or freezing is used, does it follow СП 120.13330, and is its effect
            on the environment and buildings calculated?

  - clause: 14.16
    title: {ru: Давление на временную крепь, en: Pressure on temporary support}
    checks:
      - id: pressure
        title:
          ru: Давление на крепь найдено численно или по своду обрушения
          en: The pressure on the support comes from a model or the collapse arch
        level: should
        when: built_by_mining()
        manual:
          ru: >-
            Найдено ли давление на временную крепь, если она есть, численным моделированием либо, когда свод возможен,
            по весу свода обрушения?
          en: >-
            Does the pressure on any temporary support come from a numerical model or, where an arch can form, from the
            weight of the collapse arch?

  - clause: 14.17
    title: {ru: Расчёт временной крепи, en: Calculating temporary support}
    checks:
      - id: support
        title: {ru: Временная крепь рассчитана как обделка, en: Temporary support is calculated like the lining}
        when: built_by_mining()
        manual:
          ru: >-
            Рассчитана ли временная крепь, если она есть, теми же методами, что обделка, с проверкой сечений и узлов по
            нормам для её материала?
          en: >-
            Is any temporary support analysed like the lining, with sections and joints checked by the code for its
            material?

  - clause: 14.18
    title: {ru: Всплытие и гидравлическое разрушение, en: Uplift and hydraulic failure}
    checks:
      - id: water
        title:
          ru: Всплытие и гидравлическое разрушение проверены по разделу 16
          en: Uplift and hydraulic failure are checked by section 16
        when: built_by_mining() and sp499.has_groundwater()
        manual:
          ru: Проверены ли по разделу 16 всплытие и гидравлическое разрушение и при строительстве, и при эксплуатации?
          en: Are uplift and hydraulic failure checked by section 16 for both construction and service?

  - clause: 14.19
    volume: structures
    title: {ru: Швы обделки, en: Joints of the lining}
    checks:
      - id: joints
        title:
          ru: Швы герметичны и устроены в местах резкой смены грунтов
          en: Joints are watertight and placed where the ground changes
        when: built_by_mining()
        manual:
          ru: >-
            Герметичны ли швы, и есть ли деформационные швы там, где грунты резко меняются, либо обоснован отказ от них?
          en: >-
            Are the joints watertight, and are there movement joints where the ground changes sharply, or reasons for
            having none?

  - clause: 14.20
    volume: structures
    title: {ru: Контакт обделки с грунтом, en: Contact of lining and ground}
    checks:
      - id: contact
        title: {ru: Обделка плотно примыкает к грунту, en: The lining bears tightly on the ground}
        when: built_by_mining()
        manual:
          ru: Обеспечено ли плотное примыкание обделки по всему контуру и отражено ли оно в модели?
          en: Is the lining in tight contact all round, and does the model reflect that?

  - clause: 14.21
    title: {ru: Расчёт обделки, en: Calculating the lining}
    checks:
      - id: model
        title: {ru: Модель обделки отвечает сложности задачи, en: The lining's model suits the problem}
        when: built_by_mining()
        manual:
          ru: >-
            Рассчитана ли обделка вместе с массивом как сплошной средой, а если по заданной нагрузке — прост ли случай и
            учтён ли упругий отпор?
          en: >-
            Is the lining analysed with the ground as a continuum or, if by given loads, is the case simple and the
            elastic reaction included?

  - clause: 14.22
    title: {ru: Нагрузки в контактных моделях, en: Loads in spring models}
    checks:
      - id: loads
        title: {ru: Давление грунта принято по нормам на тоннели, en: Ground pressure follows the tunnel codes}
        when: built_by_mining() and 'contact' in structure.calculation_models
        manual:
          ru: >-
            Если обделка рассчитана по контактной модели, принято ли давление грунта по нормам на тоннели, а
            коэффициенты по нагрузке — по приложению Ж?
          en: >-
            If the lining has a spring model, does the ground pressure follow the tunnel codes, with the load factors of
            appendix Ж?

  - clause: 14.23
    title: {ru: Нелинейность материалов, en: Non-linear materials}
    checks:
      - id: nonlinear
        title: {ru: Учтена нелинейность материалов обделки, en: The lining's materials are modelled as non-linear}
        when: built_by_mining()
        manual:
          ru: Учтена ли нелинейная работа материалов обделки, если стадия проекта не начальная?
          en: Unless this is an early design stage, is the non-linear behaviour of the lining's materials allowed for?

  - clause: 14.24
    title: {ru: Прочность сечений обделки, en: Strength of the lining}
    checks:
      - id: strength
        title: {ru: Сечения обделки проверены на прочность, en: The lining's sections are checked for strength}
        when: built_by_mining()
        manual:
          ru: Проверены ли сечения по нормам для их материала с коэффициентами условий работы из норм на тоннели?
          en: Are the sections checked by the code for their material, with the working factors of the tunnel codes?

  - clause: 14.25
    volume: neighbours
    title: {ru: Влияние на застройку, en: Effect on buildings}
    checks:
      - id: forecast
        title:
          ru: Выполнен прогноз влияния проходки на застройку
          en: The effect of tunnelling on buildings is forecast
        basis: declared
        when: built_by_mining() and (site.built_up or count(neighbours) > 0)
        require: "'neighbour_impact' in documents"
      - id: volume_loss
        title:
          ru: Влияние проходки допустимо, перебор грунта обоснован
          en: The effect of tunnelling is acceptable and the volume loss is justified
        when: built_by_mining() and (site.built_up or count(neighbours) > 0)
        manual:
          ru: Допустимо ли влияние по прогнозу раздела 9, и обоснован ли опытом перебор грунта, если он задан в модели?
          en: >-
            Is the effect forecast under section 9 acceptable, and is any volume loss in the model backed by experience?

  - clause: 14.26
    title: {ru: Гидрогеологический прогноз, en: Groundwater forecast}
    checks:
      - id: forecast
        title: {ru: Выполнен прогноз изменения гидрогеологических условий, en: The change in groundwater is forecast}
        basis: declared
        when: built_by_mining() and sp499.has_groundwater()
        require: "'groundwater_forecast' in documents"

  - clause: 14.27
    volume: construction
    title: {ru: Надзор и мониторинг, en: Supervision and monitoring}
    checks:
      - id: monitoring
        title: {ru: Предусмотрен геотехнический мониторинг проходки, en: The tunnelling has geotechnical monitoring}
        basis: declared
        when: built_by_mining()
        require: "'monitoring_programme' in documents"
      - id: supervision
        title: {ru: Предусмотрен надзор за проходкой, en: The tunnelling is supervised}
        when: built_by_mining()
        manual:
          ru: 'Предусмотрен ли надзор за строительством по разделу 10?'
          en: 'Is supervision of the works provided as section 10 asks?'
