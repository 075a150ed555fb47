volume: protection
clauses:
  - clause: 11.34
    title: {ru: Когда нужны завесы и экраны, en: Where cut-offs are needed}
    checks:
      - id: needed
        title:
          ru: Завеса или экран предусмотрены там, где они нужны
          en: A cut-off or liner is provided where one is needed
        when: >-
          count(cutoffs) == 0 and (structure.kind == 'facility' or count(dewaterings) > 0 or pit_enters_groundwater())
        manual:
          ru: >-
            Завесы или экрана в проекте нет. Верно ли, что нет и причин для них: сложной гидрогеологии с высоким
            уровнем вод, угрозы осадок застройки или осушения территории от откачки, большого котлована, который надо
            оградить, полигона или хранилища отходов?
          en: >-
            The design has no cut-off or liner. Is it right that nothing calls for one: complex groundwater at a high
            level, pumping that could settle neighbours or dry the area, a large pit to enclose, a landfill or a waste
            store?

  - clause: 11.35
    title: {ru: Нагрузки на завесы, en: Loads on cut-offs}
    checks:
      - id: loads
        title: {ru: Завеса рассчитана на все нагрузки, en: The cut-off is designed for all its loads}
        when: count(cutoffs) > 0
        manual:
          ru: >-
            Учтены ли строительные и эксплуатационные нагрузки, нагрузки от опирающихся на завесу и соседних
            сооружений, а для сборных элементов ещё и от изготовления, перевозки и монтажа?
          en: >-
            Does the design allow for loads in construction and service, from structures on or near the cut-off, and
            for precast units from making, transport and erection?

  - clause: 11.36
    title: {ru: Состав расчётов завес, en: Calculations for cut-offs}
    checks:
      - id: calculations
        title:
          ru: Выполнены расчёты, нужные для этой завесы или экрана
          en: The calculations that this cut-off or liner needs are made
        when: count(cutoffs) > 0
        manual:
          ru: >-
            Выполнены ли те из расчётов, которых требуют конструкция и назначение: прочности, фильтрации, всплытия и
            газонепроницаемости экрана, срока службы, уплотнений и компенсаторов в швах?
          en: >-
            As its design and purpose require, was it calculated for strength, seepage, uplift and gas-tightness of a
            liner, service life, and the seals of its joints?

  - clause: 11.37
    title: {ru: Цели расчётов завес, en: Aims of the calculations}
    checks:
      - id: results
        title:
          ru: Расчёты обосновывают размеры и устойчивость завесы
          en: The calculations justify the size and stability of the cut-off
        when: count(cutoffs) > 0
        manual:
          ru: >-
            Обосновывают ли расчёты размеры и конструкцию завесы и её сопряжений, а также прочность и фильтрационную
            устойчивость её самой, откосов и сооружений в зоне её влияния?
          en: >-
            Do the calculations justify the size and design of the cut-off and its junctions, and the strength and
            seepage stability of it and of the slopes and structures that it affects?

  - clause: 11.38
    title: {ru: Методы фильтрационного расчёта, en: Methods of calculating seepage}
    checks:
      - id: method
        title:
          ru: При категории 3 или сложной гидрогеологии фильтрация определена моделированием
          en: In category 3, or with complex groundwater, seepage is found by modelling
        level: should
        basis: declared
        for: c in cutoffs
        when: structure.geotechnical_category == 3 or site.complex_groundwater
        require: c.seepage_method in ['numerical', 'experimental']
        action: {ru: выполнить фильтрационный расчёт моделированием, en: analyse the seepage by modelling}
        note:
          ru: >-
            Приближённые способы рекомендованы как окончательные лишь для несложных условий. Моделирование не
            запрещено и в них.
          en: Approximate methods are advised as final only in simple conditions. Modelling is not barred there either.

  - clause: 11.39
    title: {ru: Выбор типа завесы, en: Choice of the cut-off}
    checks:
      - id: choice
        title:
          ru: Тип завесы отвечает сооружению и площадке
          en: The type of cut-off suits the structure and the site
        when: count(cutoffs) > 0
        manual:
          ru: >-
            Отвечают ли тип и материал завесы назначению и сроку службы сооружения, химии и действию подземных вод,
            грунтам, экологическим требованиям и доступному оборудованию?
          en: >-
            Do the type and material of the cut-off suit the structure’s use and life, the chemistry and action of the
            groundwater, the soils, environmental demands and the plant available?

  - clause: 11.40
    title: {ru: Технология и контроль качества завес, en: Method and quality control for cut-offs}
    checks:
      - id: technology
        title:
          ru: В проекте завесы указаны технология работ и система контроля качества
          en: The cut-off’s design states the method of work and the quality control
        basis: declared
        for: c in cutoffs
        require: "'technology' in c.documents and 'quality_control' in c.documents"
      - id: procedures
        title:
          ru: При категории 3 разработаны регламенты на устройство, контроль качества и эксплуатацию завесы
          en: In category 3 there are procedures for building, checking and operating the cut-off
        basis: declared
        for: c in cutoffs
        when: structure.geotechnical_category == 3
        require: >-
          'work_procedure' in c.documents and 'quality_procedure' in c.documents and 'operation_procedure' in
          c.documents
