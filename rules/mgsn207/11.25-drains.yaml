volume: utilities
clauses:
  - clause: 11.25
    title: {ru: Типы дренажей, en: Types of drain}
    checks:
      - id: gravity_depth
        title:
          ru: Самотечный трубчатый дренаж заложен не глубже 6 м
          en: A gravity pipe drain lies no deeper than 6 m
        for: d in drains
        when: d.type == 'gravity_pipe'
        require: d.depth <= 6 m
        action: {ru: изменить глубину заложения или тип дренажа, en: change the depth or the type of the drainage}
        note:
          ru: "Из «5–6 м» взято 6 м: с этой глубины пункт переходит к галереям."
          en: "Of “5 to 6 m”, 6 m is taken: there the clause turns to galleries."
      - id: outfall
        title: {ru: Самотечный дренаж лежит не ниже места сброса, en: A gravity drain lies no lower than its outfall}
        for: d in drains
        when: d.type == 'gravity_pipe'
        require: d.depth <= d.outfall_depth
        action: {ru: изменить глубину заложения или тип дренажа, en: change the depth or the type of the drainage}
      - id: gallery
        title:
          ru: Галерейный дренаж закрытым способом применён при глубине более 6 м
          en: A mined gallery is used at depths over 6 m
        for: d in drains
        when: d.type == 'gallery'
        require: d.depth > 6 m
        action: {ru: изменить глубину заложения или тип дренажа, en: change the depth or the type of the drainage}
      - id: vacuum
        title:
          ru: Вакуумный дренаж применён в малопроницаемых грунтах
          en: A vacuum drain is used in soil of low permeability
        for: d in drains
        when: d.type == 'vacuum'
        require: d.soil.permeability <= 2 m/day
        action:
          ru: выбрать тип дренажа, отвечающий проницаемости грунтов
          en: choose a type of drainage that suits the permeability of the soils
        note:
          ru: Граница малопроницаемых грунтов, 2 м/сут, взята из п. 11.7.
          en: The bound of low permeability, 2 m/day, is taken from 11.7.
      - id: wells
        title:
          ru: Вертикальный дренаж из открытых скважин применён при коэффициенте фильтрации более 2 м/сут
          en: Open drainage wells are used in soils of over 2 m/day
        for: d in drains
        when: d.type == 'vertical'
        require: d.soil.permeability > 2 m/day
        action:
          ru: выбрать тип дренажа, отвечающий проницаемости грунтов
          en: choose a type of drainage that suits the permeability of the soils
        note:
          ru: Область применения открытых скважин взята из п. 11.9.
          en: The range of open wells is taken from 11.9.
      - id: wall_drain
        title:
          ru: Пристенный дренаж входит в кольцевой или пластовый
          en: A wall drain is part of a ring or blanket drain
        basis: declared
        when: any(d.type == 'wall' for d in drains)
        require: any(d.type in ['gravity_pipe', 'pumped_pipe', 'blanket'] for d in drains)
        finding:
          ru: Пристенный дренаж запроектирован без кольцевого или пластового
          en: The wall drain is designed with no ring or blanket drain
        action:
          ru: дополнить пристенный дренаж кольцевым или пластовым
          en: add a ring or blanket drain to the wall drain
      - id: scheme
        title: {ru: Схема дренажа отвечает источнику обводнения, en: The drainage scheme suits the source of the water}
        when: count(drains) > 0
        manual:
          ru: >-
            Отвечает ли схема дренажа (сопутствующий, систематический, головной, отсечной, береговой, пластовый)
            источнику воды? Если есть пристенный дренаж, устроен ли он в малопроницаемых или слоистых грунтах при
            уровне вод ниже подошвы? Если трубы лежат глубже 6 м, обоснован ли отказ от галереи?
          en: >-
            Does the scheme (along utilities, systematic, head, intercepting, bank or blanket) suit the source of the
            water? If there is a wall drain, is it in layered or poorly permeable soil, with the water level below the
            base? If pipes lie deeper than 6 m, is it shown why no gallery is used?

  - clause: 11.26
    title: {ru: Лучевые дренажи, en: Radial drains}
    informative:
      ru: Пункт лишь отмечает, что в плотной застройке могут быть полезны лучевые дренажи.
      en: It only remarks that radial drains may work well in dense development.

  - clause: 11.27
    title: {ru: Вода за стеной в грунте, en: Leakage through a diaphragm wall}
    checks:
      - id: leakage
        title:
          ru: Протечки через стену в грунте собираются и откачиваются
          en: Water that leaks through a diaphragm wall is collected and pumped out
        when: any(e.wall == 'diaphragm' and groundwater_above(e.depth) for e in excavations)
        manual:
          ru: >-
            Собирается ли вода, проникающая через стену в грунте, в канавки, ведущие к насосной на нижней отметке
            сооружения?
          en: >-
            Is water that leaks through the diaphragm wall collected in channels that lead to a pump station at the
            lowest level?

  - clause: 11.28
    title: {ru: Состав расчётов дренажа, en: Calculations for drains}
    checks:
      - id: calculations
        title:
          ru: Выполнены фильтрационный и гидравлический расчёты дренажа и подбор обсыпок
          en: Drains have seepage and hydraulic calculations and a filter design
        basis: declared
        when: count(drains) > 0
        require: "'drain_seepage' in documents and 'drain_hydraulics' in documents and 'drain_filter' in documents"

  - clause: 11.29
    title: {ru: Методика расчёта дренажа, en: Method of calculating drains}
    checks:
      - id: method
        title:
          ru: Дренаж рассчитан по этим нормам и пособию
          en: Drains are calculated by this code and the design manual
        when: count(drains) > 0
        manual:
          ru: Выполнены ли расчёты дренажа по этим нормам и названному в пункте пособию по защите выработок от воды?
          en: >-
            Do the drain calculations follow this code and the manual on protecting excavations from water that the
            clause names?

  - clause: 11.30
    title: {ru: Параметры дренажа, en: Sizing of drains}
    checks:
      - id: capacity
        title:
          ru: Дренаж принимает и пропускает воду, прочен и стоек
          en: Drains take in and carry the water, and are strong and durable
        when: count(drains) > 0
        manual:
          ru: >-
            Достаточны ли водозахватная и пропускная способность дренажа, его прочность при статических и динамических
            нагрузках и стойкость к агрессивной воде?
          en: >-
            Are the drains’ intake and flow capacity, strength under static and dynamic loads, and resistance to
            aggressive water enough?

  - clause: 11.31
    title: {ru: Уклоны дренажа, en: Gradients of drains}
    checks:
      - id: silting
        title: {ru: Уклоны труб исключают заиление, en: Pipe gradients prevent silting}
        when: count(drains) > 0
        manual:
          ru: Дают ли уклоны дренажных труб скорость воды, при которой они не заиливаются?
          en: Do the gradients of the drain pipes keep the water fast enough to prevent silting?
        note:
          ru: «Незаливающие» скорости прочитаны как «незаиливающие».
          en: A misprint in the text is read as non-silting velocities.

  - clause: 11.32
    title: {ru: Слои пластового дренажа, en: Layers of a blanket drain}
    checks:
      - id: two_layers
        title:
          ru: В глинистых грунтах и малопроницаемых песках пластовый дренаж двухслойный
          en: In clayey soil or sand of low permeability a blanket drain has two layers
        basis: declared
        for: d in drains
        let:
          clayey:
            title: {ru: грунт глинистый, en: the soil is clayey}
            value: d.soil.type in ['sandy_loam', 'loam', 'clay']
        when: d.type == 'blanket' and not drained_soil_is_rock(d.soil) and (clayey or d.soil.permeability <= 2 m/day)
        require: d.sand_thickness > 0 and d.gravel_thickness > 0
        action:
          ru: запроектировать пластовый дренаж из слоя песка и слоя гравия или щебня
          en: make the blanket drain of a layer of sand and one of gravel or crushed stone
        note:
          ru: Малопроницаемым считается любой нескальный грунт с коэффициентом фильтрации до 2 м/сут, как в п. 11.7.
          en: Any soil but rock with a permeability of up to 2 m/day counts as of low permeability, as in 11.7.
      - id: sand
        title:
          ru: Песчаный слой пластового дренажа не тоньше 100 мм
          en: The sand layer of a blanket drain is at least 100 mm thick
        for: d in drains
        when: d.type in ['blanket', 'slope'] and (d.sand_thickness > 0 or d.gravel_thickness == 0)
        require: d.sand_thickness >= 100 mm
      - id: gravel
        title:
          ru: Гравийный слой пластового дренажа не тоньше 150 мм
          en: The gravel layer of a blanket drain is at least 150 mm thick
        for: d in drains
        when: d.type in ['blanket', 'slope'] and (d.gravel_thickness > 0 or drained_soil_is_rock(d.soil))
        require: d.gravel_thickness >= 150 mm
        note:
          ru: На скальном грунте единственный слой должен быть из гравия или щебня.
          en: On rock a single layer has to be of gravel or crushed stone.

  - clause: 11.33
    title: {ru: Дренаж на откосах, en: Drains on slopes}
    checks:
      - id: one_layer
        title: {ru: Дренаж на откосе выемки однослойный, en: A drain on a cut slope has one layer}
        basis: declared
        for: d in drains
        when: d.type == 'slope'
        require: drain_layers(d) == 1
        action: {ru: запроектировать дренаж на откосе однослойным, en: make the drain on the slope of one layer}
