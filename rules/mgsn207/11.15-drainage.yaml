formulas:
  # A confined aquifer is left out only where the project shows that its roof lies below all the works.
  aquifer_is_sealed_off:
    title: {ru: Напорный горизонт не вскрыт сооружением, en: The works do not reach the confined aquifer}
    parameters: {a: {item: site.aquifers}}
    value: >-
      given(a.roof_depth) and a.confined and a.roof_depth > max([structure.base_depth] + [pit_lowest_depth(e) for e in excavations])

  basement_water_depths:
    title: {ru: Глубины наивысших уровней воды у сооружения, en: Depths of the highest water levels at the structure}
    value: '[a.highest_level_depth for a in site.aquifers if not aquifer_is_sealed_off(a)]'

  basement_uplift:
    source: п. 11.21
    title: {ru: Взвешивающая сила, en: Uplift force}
    parameters:
      head: {unit: m, min: 0, title: {ru: напор над низом днища, en: head above the underside of the base}}
      A: {unit: m2, above: 0, title: {ru: площадь днища, en: area of the base}}
    value: 10 kN/m3 * head * A
    unit: kN
    examples:
      - {inputs: {head: 2, A: 600}, expect: 12000 kN, why: 10 × 2 × 600}

  drained_soil_is_rock:
    title: {ru: Грунт скальный или полускальный, en: The soil is rock or weak rock}
    parameters: {soil: {item: soils}}
    value: soil.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite', 'rock_salt', 'rock']

  drain_layers:
    title:
      ru: Число слоёв дренажа
      en: Layers of the drain
    parameters: {d: {item: drains}}
    value: count(t for t in [d.sand_thickness, d.gravel_thickness] if t > 0)

  basement_water_rises_above:
    title:
      ru: Вода у сооружения поднимается выше заданной глубины
      en: Water at the structure rises above a given depth
    parameters: {z: {unit: m}}
    value: any(a.highest_level_depth < z and not aquifer_is_sealed_off(a) for a in site.aquifers)

clauses:
  - clause: 11.15
    title: {ru: Гидроизоляция стен, en: Waterproofing of walls}
    checks:
      - id: waterproofing
        title:
          ru: Гидроизоляция стен поднята на 0,5 м выше наивысшего прогнозного уровня вод
          en: Wall waterproofing reaches 0.5 m above the highest forecast water level
        when: basement_water_rises_above(structure.floor_depth + 0.5 m)
        require: structure.waterproofing_top_depth <= min(basement_water_depths()) - 0.5 m
        note:
          ru: >-
            Проверяется, если эта граница выше пола нижнего этажа. Глубины отсчитаны вниз от поверхности. Напорный
            горизонт не в счёт, только если указано, что его кровля ниже днища, котлована и стен.
          en: >-
            It is checked where that line is above the lowest floor. Depths run down from ground level. A confined
            aquifer is left out only if its roof is given and lies below the base, the pit and its walls.
        base:
          structure: {floor_depth: 6, base_depth: 7, waterproofing_top_depth: 1.7}
          site: {aquifers: [{id: W1, highest_level_depth: 2.2}, {id: W2, highest_level_depth: 20}]}
          excavations: [{id: E1, depth: 10, wall: diaphragm, permanent_wall: true, wall_depth: 18}]
        examples:
          - {expect: pass, limit: 1.7 m}
          - {set: {structure.waterproofing_top_depth: 1.71}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 0.2}, expect: fail, limit: -0.3 m}
          - {set: {'site.aquifers[0].highest_level_depth': 6.4}, expect: pass, limit: 5.9 m}
          - {set: {'site.aquifers[0].highest_level_depth': 6.5}, expect: not_applicable}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18.1}, expect: not_applicable}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 18}, expect: pass}
          - {set: {'site.aquifers[0].confined': false, 'site.aquifers[0].roof_depth': 30}, expect: pass}
          - {set: {'site.aquifers[0].highest_level_depth': null}, expect: missing}
          - {set: {site.aquifers: []}, expect: not_applicable}
      - id: design
        title:
          ru: Конструкция гидроизоляции отвечает напору и условиям эксплуатации
          en: The waterproofing suits the water pressure and the conditions of use
        when: structure.floor_depth > 0
        manual:
          ru: >-
            Выбрана ли гидроизоляция по напору воды на уровне нижнего пола, требуемой влажности помещений, грунтам и
            их агрессивности?
          en: >-
            Was the waterproofing chosen for the water pressure at the lowest floor, the humidity allowed indoors, and
            the soils and their aggressiveness?
        base:
          structure: {floor_depth: 3}
        examples:
          - {expect: manual}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: manual}

  - clause: 11.16
    title: {ru: Водонепроницаемый бетон, en: Watertight concrete}
    informative:
      ru: >-
        Пункт напоминает, что водонепроницаемость может дать и плотный бетон с добавками, но применять его не
        обязывает. Выбор гидроизоляции оценивается в пп. 11.15 и 11.17.
      en: >-
        It recalls that dense concrete with admixtures can be watertight, but does not call for it. The choice of
        waterproofing is judged under 11.15 and 11.17.

  - clause: 11.17
    title: {ru: Виды гидроизоляции, en: Kinds of waterproofing}
    checks:
      - id: options
        title: {ru: Рассмотрены разные виды гидроизоляции, en: Several kinds of waterproofing are considered}
        when: structure.floor_depth > 0
        manual:
          ru: >-
            Сопоставлены ли при выборе окрасочная, битумная, цементная, асфальтовая, полимерная и бентонитовая
            гидроизоляция и водонепроницаемый бетон?
          en: >-
            Were paint-on, bituminous, cement, asphalt, polymer and bentonite waterproofing and watertight concrete
            compared?
        base:
          structure: {floor_depth: 3}
        examples:
          - {expect: manual}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: manual}

  - clause: 11.18
    title: {ru: Восстановление гидроизоляции, en: Repair of waterproofing}
    checks:
      - id: injection
        title:
          ru: Для восстановления гидроизоляции рассмотрена инъекционная завеса
          en: A grout curtain is considered for repairing the waterproofing
        level: should
        when: structure.works == 'reconstruction' and structure.floor_depth > 0
        manual:
          ru: >-
            Если гидроизоляцию существующего сооружения надо восстановить, рассмотрено ли нагнетание в грунт битума,
            жидкого стекла или смол?
          en: >-
            If the existing waterproofing needs repair, was injecting bitumen, water glass or resin into the ground
            considered?
        base:
          structure: {works: reconstruction, floor_depth: 3}
        examples:
          - {expect: manual}
          - {set: {structure.works: new}, expect: not_applicable}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: manual}

  - clause: 11.19
    title: {ru: Задачи дренажа, en: Aims of drainage}
    checks:
      - id: aims
        title:
          ru: Дренаж задуман с генплана и решает все свои задачи
          en: Drainage is planned from the master plan on and meets all its aims
        when: count(drains) > 0
        manual:
          ru: >-
            Разработан ли дренаж начиная с генплана? Отводит ли он воду от подземных конструкций, не допуская
            обводнения основания, усиления фильтрации, карста, суффозии и оползней? Снижает ли коррозию, сохраняет ли
            экологические и санитарные условия, обеспечен ли мониторингом?
          en: >-
            Was drainage planned from the master plan on? Does it keep water off the underground structures, without
            wetting the ground, increasing seepage, or causing karst, suffosion or landslides? Does it reduce
            corrosion, preserve environmental and sanitary conditions, and have monitoring?
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

  - clause: 11.20
    title: {ru: Состав проекта дренажа, en: Contents of the drainage design}
    checks:
      - id: contents
        title: {ru: Проект дренажа полон по составу, en: The drainage design is complete}
        when: count(drains) > 0
        manual:
          ru: >-
            Есть ли в проекте дренажа исходные данные и места сброса, описание защищаемых объектов, обоснование схемы,
            расчёты, планы, профили и чертежи, спецификации, снабжение, технология, объёмы и график работ,
            наблюдательная сеть, охрана среды и технико-экономическое обоснование?
          en: >-
            Does the drainage design give site data and outfalls, the protected structures, reasons for the scheme,
            calculations, plans, profiles and drawings, specifications, supplies, the method, quantities and schedule
            of work, the observation network, environmental measures and a feasibility study?
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

  - clause: 11.21
    title: {ru: Когда нужен дренаж, en: Where drainage is needed}
    checks:
      - id: water_level
        title:
          ru: Если естественный уровень вод выше пола или не более чем на 0,3 м ниже него, предусмотрен дренаж
          en: There is drainage if the natural water level is above the floor or within 0.3 m below it
        basis: declared
        let:
          z: structure.floor_depth + 0.3 m
        when: >-
          structure.floor_depth > 0 and any(not aquifer_is_sealed_off(a) and (a.level_depth <= z or
          ((given(a.seasonal_level_depth) or a.highest_level_depth <= z) and a.seasonal_level_depth <= z))
          for a in site.aquifers)
        require: count(drains) > 0
        note:
          ru: >-
            Исключения для сооружений со сплошной гидроизоляцией пункт не делает. Проверяется любой пол ниже
            поверхности земли. Напорный горизонт не в счёт, только если указано, что его кровля ниже днища, котлована
            и стен.
          en: >-
            The clause makes no exception for a fully tanked structure. Any floor below ground level is checked. A
            confined aquifer is left out only if its roof is given and lies below the base, the pit and its walls.
        base:
          structure: {floor_depth: 6}
          site: {aquifers: [{id: W1, level_depth: 7, seasonal_level_depth: 6.3, highest_level_depth: 6.3}, {id: W2, level_depth: 30, highest_level_depth: 29}]}
          drains: []
        examples:
          - {expect: fail}
          - {set: {drains: [{id: R1}]}, expect: pass}
          - {set: {'site.aquifers[0].seasonal_level_depth': 6.31, 'site.aquifers[0].highest_level_depth': 5}, expect: not_applicable}
          - {set: {'site.aquifers[0].seasonal_level_depth': null}, expect: missing}
          - {set: {'site.aquifers[0].highest_level_depth': 6.8}, expect: fail, why: the natural level counts even if a lower one is forecast}
          - {set: {site.aquifers: [{level_depth: 6.3}]}, expect: fail}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 20, structure.base_depth: 7, excavations: []}, expect: not_applicable}
          - {set: {structure.floor_depth: 0, site.aquifers: [{level_depth: 0.1}]}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5, site.aquifers: [{level_depth: 0.2}]}, expect: fail}
      - id: dry_rooms
        title:
          ru: Если сырость в подземной части недопустима, предусмотрен дренаж
          en: There is drainage if no damp is allowed below ground
        basis: declared
        when: structure.floor_depth > 0 and structure.dry_basement
        require: count(drains) > 0
        base:
          structure: {floor_depth: 3, dry_basement: true}
          drains: []
        examples:
          - {expect: fail}
          - {set: {drains: [{id: R1}]}, expect: pass}
          - {set: {structure.dry_basement: false}, expect: not_applicable}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: fail}
      - id: uplift
        title:
          ru: Без дренажа взвешивающая сила не превышает веса сооружения
          en: With no drainage, uplift does not exceed the structure’s weight
        when: structure.floor_depth > 0 and count(drains) == 0 and basement_water_rises_above(structure.base_depth)
        require: >-
          basement_uplift(structure.base_depth - min(basement_water_depths()), structure.base_area) <=
          structure.holding_weight
        note:
          ru: >-
            «Вскрытия» в тексте прочитано как «всплытия». Взяты наивысший прогнозный уровень и вес воды 10 кН/м³. Это
            признак нужды в дренаже без коэффициентов надёжности, а не расчёт на всплытие. Напорный горизонт не в
            счёт, только если указано, что его кровля ниже днища, котлована и стен.
          en: >-
            A misprint in the text is read as uplift. The highest forecast level and water of 10 kN/m3 are used. This
            shows whether drainage is needed, with no safety factors; it is not a flotation check. A confined aquifer
            is left out only if its roof is given and lies below the base, the pit and its walls.
        base:
          structure: {floor_depth: 6, base_depth: 7, base_area: 600, holding_weight: 12000}
          site: {aquifers: [{highest_level_depth: 5}, {highest_level_depth: 20}]}
          drains: []
        examples:
          - {expect: pass, actual: 12000 kN, why: 10 × (7 − 5) × 600}
          - {set: {structure.holding_weight: 11990}, expect: fail}
          - {set: {drains: [{id: R1}]}, expect: not_applicable}
          - {set: {'site.aquifers[0].highest_level_depth': 7}, expect: not_applicable}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: pass}

  - clause: 11.22
    title: {ru: Сброс дренажных вод, en: Discharge of drained water}
    checks:
      - id: approval
        title: {ru: Места сброса дренажных вод согласованы, en: The outfalls of the drains are approved}
        basis: declared
        when: count(drains) > 0
        require: "'discharge_approval' in documents"
        base:
          drains: [{id: R1}]
          documents: [discharge_approval]
        examples:
          - {expect: pass}
          - {set: {documents: []}, expect: fail}
          - {set: {drains: []}, expect: not_applicable}
      - id: reuse
        title:
          ru: Учтено качество дренажных вод и решён вопрос об их использовании
          en: The quality of the drained water and its reuse are addressed
        when: count(drains) > 0
        manual:
          ru: >-
            Учтено ли при выборе мест сброса качество воды, и решено ли в проекте, можно ли использовать её для
            хозяйственных или промышленных нужд?
          en: >-
            Do the outfalls allow for the water’s quality, and does the design settle whether it can be put to
            household or industrial use?
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

  - clause: 11.23
    title: {ru: Обслуживание дренажа, en: Upkeep of drains}
    checks:
      - id: upkeep
        title:
          ru: Предусмотрены восстановление дренажа и наблюдения за ним
          en: The drains can be restored and observed
        when: count(drains) > 0
        manual:
          ru: >-
            Описаны ли в проекте регенерация и ремонт дренажа, места и конструкции наблюдательных скважин и
            пьезометров?
          en: >-
            Does the design describe cleaning and repair of the drains, and the places and details of observation
            wells and piezometers?
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

  - clause: 11.24
    title: {ru: Глубина понижения дренажом, en: Depth of drainage}
    checks:
      - id: level
        title:
          ru: Дренаж понижает уровень не менее чем на 0,5 м ниже днища
          en: Drainage lowers the water at least 0.5 m below the base
        when: count(drains) > 0 and structure.floor_depth > 0
        require: structure.drained_level_depth >= max(structure.base_depth, structure.floor_depth) + 0.5 m
        note:
          ru: Отсчёт ведётся от низа днища, а не от пола.
          en: It is measured from the underside of the base slab, not from the floor.
        base:
          drains: [{id: R1}]
          structure: {floor_depth: 6, base_depth: 7, drained_level_depth: 7.5}
        examples:
          - {expect: pass, limit: 7.5 m}
          - {set: {structure.drained_level_depth: 7.49}, expect: fail}
          - {set: {drains: []}, expect: not_applicable}
          - {set: {structure.floor_depth: 0}, expect: not_applicable}
          - {set: {structure.floor_depth: 0.5}, expect: pass}
      - id: schedule
        title:
          ru: Устройство дренажа увязано с другими работами
          en: Work on the drains is coordinated with other work
        when: count(drains) > 0
        manual:
          ru: Увязано ли устройство дренажа по месту и срокам с другими работами, которым нужно осушение?
          en: Is work on the drains coordinated in place and time with other work that needs dry ground?
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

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
        note:
          ru: "Из «5–6 м» взято 6 м: с этой глубины пункт переходит к галереям."
          en: "Of “5 to 6 m”, 6 m is taken: there the clause turns to galleries."
        base:
          drains: [{id: R1, type: gravity_pipe, depth: 6}]
        examples:
          - {expect: pass, limit: 6 m}
          - {set: {'drains[0].depth': 6.01}, expect: fail}
          - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}
      - id: outfall
        title: {ru: Самотечный дренаж лежит не ниже места сброса, en: A gravity drain lies no lower than its outfall}
        for: d in drains
        when: d.type == 'gravity_pipe'
        require: d.depth <= d.outfall_depth
        base:
          drains: [{id: R1, type: gravity_pipe, depth: 4, outfall_depth: 4}]
        examples:
          - {expect: pass}
          - {set: {'drains[0].outfall_depth': 3.9}, expect: fail}
          - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}
      - id: gallery
        title:
          ru: Галерейный дренаж закрытым способом применён при глубине более 6 м
          en: A mined gallery is used at depths over 6 m
        for: d in drains
        when: d.type == 'gallery'
        require: d.depth > 6 m
        base:
          drains: [{id: R1, type: gallery, depth: 6.01}]
        examples:
          - {expect: pass}
          - {set: {'drains[0].depth': 6}, expect: fail}
          - {set: {'drains[0].type': pumped_pipe}, expect: not_applicable}
      - id: vacuum
        title:
          ru: Вакуумный дренаж применён в малопроницаемых грунтах
          en: A vacuum drain is used in soil of low permeability
        for: d in drains
        when: d.type == 'vacuum'
        require: d.soil.permeability <= 2 m/day
        note:
          ru: Граница малопроницаемых грунтов, 2 м/сут, взята из п. 11.7.
          en: The bound of low permeability, 2 m/day, is taken from 11.7.
        base:
          soils: [{id: S1, permeability: 2}]
          drains: [{id: R1, type: vacuum, soil: S1}]
        examples:
          - {expect: pass}
          - {set: {'soils[0].permeability': 2.01}, expect: fail}
          - {set: {'drains[0].type': blanket}, expect: not_applicable}
      - id: wells
        title:
          ru: Вертикальный дренаж из открытых скважин применён при коэффициенте фильтрации более 2 м/сут
          en: Open drainage wells are used in soils of over 2 m/day
        for: d in drains
        when: d.type == 'vertical'
        require: d.soil.permeability > 2 m/day
        note:
          ru: Область применения открытых скважин взята из п. 11.9.
          en: The range of open wells is taken from 11.9.
        base:
          soils: [{id: S1, permeability: 2.01}]
          drains: [{id: R1, type: vertical, soil: S1}]
        examples:
          - {expect: pass}
          - {set: {'soils[0].permeability': 2}, expect: fail}
          - {set: {'drains[0].type': blanket}, expect: not_applicable}
      - id: wall_drain
        title:
          ru: Пристенный дренаж входит в кольцевой или пластовый
          en: A wall drain is part of a ring or blanket drain
        basis: declared
        when: any(d.type == 'wall' for d in drains)
        require: any(d.type in ['gravity_pipe', 'pumped_pipe', 'blanket'] for d in drains)
        base:
          drains: [{id: R1, type: blanket}, {id: R2, type: wall}]
        examples:
          - {expect: pass}
          - {set: {'drains[0].type': gravity_pipe}, expect: pass}
          - {set: {'drains[0].type': pumped_pipe}, expect: pass}
          - {set: {'drains[0].type': radial}, expect: fail}
          - {set: {drains: [{type: blanket}]}, expect: not_applicable}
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
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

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
        base:
          excavations: [{id: E1, depth: 10, wall: diaphragm}, {id: E2, depth: 2, wall: none}]
          site: {aquifers: [{highest_level_depth: 5}]}
        examples:
          - {expect: manual}
          - {set: {'excavations[0].wall': sheet_piles}, expect: not_applicable}
          - {set: {site.aquifers: []}, expect: not_applicable}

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
        base:
          drains: [{id: R1}]
          documents: [drain_seepage, drain_hydraulics, drain_filter]
        examples:
          - {expect: pass}
          - {set: {documents: [drain_hydraulics, drain_filter]}, expect: fail}
          - {set: {documents: [drain_seepage, drain_filter]}, expect: fail}
          - {set: {documents: [drain_seepage, drain_hydraulics]}, expect: fail}
          - {set: {drains: []}, expect: not_applicable}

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
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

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
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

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
        base:
          drains: [{id: R1}]
        examples:
          - {expect: manual}
          - {set: {drains: []}, expect: not_applicable}

  - clause: 11.32
    title: {ru: Слои пластового дренажа, en: Layers of a blanket drain}
    checks:
      - id: two_layers
        title:
          ru: В глинистых грунтах и малопроницаемых песках пластовый дренаж двухслойный
          en: In clayey soil or sand of low permeability a blanket drain has two layers
        for: d in drains
        let:
          clayey: d.soil.type in ['sandy_loam', 'loam', 'clay']
        when: d.type == 'blanket' and not drained_soil_is_rock(d.soil) and (clayey or d.soil.permeability <= 2 m/day)
        require: d.sand_thickness > 0 and d.gravel_thickness > 0
        note:
          ru: Малопроницаемым считается любой нескальный грунт с коэффициентом фильтрации до 2 м/сут, как в п. 11.7.
          en: Any soil but rock with a permeability of up to 2 m/day counts as of low permeability, as in 11.7.
        base:
          soils: [{id: S1, type: loam}]
          drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
        examples:
          - {expect: pass}
          - {set: {'drains[0].sand_thickness': 0}, expect: fail}
          - {set: {'drains[0].gravel_thickness': 0}, expect: fail}
          - {set: {'soils[0].type': clay}, expect: pass}
          - {set: {'soils[0].type': sandy_loam}, expect: pass}
          - {set: {'soils[0].type': sand_silty, 'soils[0].permeability': 2}, expect: pass}
          - {set: {'soils[0].type': sand_fine, 'soils[0].permeability': 2.01}, expect: not_applicable}
          - {set: {'drains[0].type': slope}, expect: not_applicable}
          - {set: {'soils[0].type': limestone}, expect: not_applicable}
          - {set: {'soils[0].type': dolomite}, expect: not_applicable}
          - {set: {'soils[0].type': chalk}, expect: not_applicable}
          - {set: {'soils[0].type': marl}, expect: not_applicable}
          - {set: {'soils[0].type': gypsum}, expect: not_applicable}
          - {set: {'soils[0].type': anhydrite}, expect: not_applicable}
          - {set: {'soils[0].type': rock_salt}, expect: not_applicable}
          - {set: {'soils[0].type': rock}, expect: not_applicable}
      - id: sand
        title:
          ru: Песчаный слой пластового дренажа не тоньше 100 мм
          en: The sand layer of a blanket drain is at least 100 mm thick
        for: d in drains
        when: d.type in ['blanket', 'slope'] and (d.sand_thickness > 0 or d.gravel_thickness == 0)
        require: d.sand_thickness >= 100 mm
        base:
          soils: [{id: S1, type: loam}]
          drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
        examples:
          - {expect: pass, limit: 100 mm}
          - {set: {'drains[0].sand_thickness': 99}, expect: fail}
          - {set: {'drains[0].type': slope, 'drains[0].gravel_thickness': 0}, expect: pass}
          - {set: {'drains[0].sand_thickness': 0, 'drains[0].gravel_thickness': 0}, expect: fail}
          - {set: {'drains[0].sand_thickness': 0}, expect: not_applicable}
          - {set: {'drains[0].type': wall}, expect: not_applicable}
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
        base:
          soils: [{id: S1, type: loam}]
          drains: [{id: R1, type: blanket, soil: S1, sand_thickness: 100, gravel_thickness: 150}]
        examples:
          - {expect: pass, limit: 150 mm}
          - {set: {'drains[0].gravel_thickness': 149}, expect: fail}
          - {set: {'drains[0].type': slope}, expect: pass}
          - {set: {'drains[0].gravel_thickness': 0, 'soils[0].type': limestone}, expect: fail}
          - {set: {'drains[0].gravel_thickness': 0}, expect: not_applicable}
          - {set: {'drains[0].type': wall}, expect: not_applicable}

  - clause: 11.33
    title: {ru: Дренаж на откосах, en: Drains on slopes}
    checks:
      - id: one_layer
        title: {ru: Дренаж на откосе выемки однослойный, en: A drain on a cut slope has one layer}
        for: d in drains
        when: d.type == 'slope'
        require: drain_layers(d) == 1
        base:
          drains: [{id: R1, type: slope, sand_thickness: 0, gravel_thickness: 150}]
        examples:
          - {expect: pass}
          - {set: {'drains[0].sand_thickness': 100}, expect: fail}
          - {set: {'drains[0].gravel_thickness': 0}, expect: fail}
          - {set: {'drains[0].type': blanket}, expect: not_applicable}
