formulas:
  # A confined aquifer is left out only where the project shows that its roof lies below all the works.
  aquifer_is_sealed_off:
    title: {ru: Напорный горизонт не вскрыт сооружением, en: The works do not reach the confined aquifer}
    parameters: {a: {item: site.aquifers}}
    value: >-
      given(a.roof_depth) and a.confined and a.roof_depth > max([structure.base_depth] + [pit_lowest_depth(e) for e in
      excavations])

  basement_water_depths:
    title: {ru: Глубины наивысших уровней воды у сооружения, en: Depths of the highest water levels at the structure}
    symbol: 'z_w,i'
    value: >-
      [a.highest_level_depth for a in site.aquifers if not aquifer_is_sealed_off(a)] + sp499.unlisted_water_depths()

  basement_uplift:
    source: п. 11.21
    title: {ru: Взвешивающая сила, en: Uplift force}
    symbol: {ru: F_взв, en: F_up}
    parameters:
      head: {symbol: h_w, unit: m, min: 0, title: {ru: напор над низом днища, en: head above the underside of the base}}
      A: {unit: m2, above: 0, title: {ru: площадь днища, en: area of the base}}
    value: 10 kN/m3 * head * A
    unit: kN

  drained_soil_is_rock:
    title: {ru: Грунт скальный или полускальный, en: The soil is rock or weak rock}
    parameters: {soil: {item: soils}}
    value: soil.type in ['limestone', 'dolomite', 'chalk', 'marl', 'gypsum', 'anhydrite', 'rock_salt', 'rock']

  drain_layers:
    title:
      ru: Число слоёв дренажа
      en: Layers of the drain
    symbol: {ru: n_сл, en: n_l}
    parameters: {d: {item: drains}}
    value: count(t for t in [d.sand_thickness, d.gravel_thickness] if t > 0)

  basement_water_rises_above:
    title:
      ru: Вода у сооружения поднимается выше заданной глубины
      en: Water at the structure rises above a given depth
    parameters:
      z: {unit: m, title: {ru: заданная глубина, en: given depth}}
    value: >-
      any(a.highest_level_depth < z and not aquifer_is_sealed_off(a) for a in site.aquifers)
      or sp499.unlisted_water_above(z)

volume: utilities
clauses:
  - clause: 11.15
    volume: structures
    title: {ru: Гидроизоляция стен, en: Waterproofing of walls}
    checks:
      - id: waterproofing
        title:
          ru: Гидроизоляция стен поднята на 0,5 м выше наивысшего прогнозного уровня вод
          en: Wall waterproofing reaches 0.5 m above the highest forecast water level
        when: basement_water_rises_above(structure.floor_depth + 0.5 m)
        require: structure.waterproofing_top_depth <= min(basement_water_depths()) - 0.5 m
        action:
          ru: поднять верх гидроизоляции стен до требуемой отметки
          en: carry the waterproofing of the walls up to the required level
        note:
          ru: >-
            Проверяется, если эта граница выше пола нижнего этажа. Глубины отсчитаны вниз от поверхности. Напорный
            горизонт не в счёт, только если указано, что его кровля ниже днища, котлована и стен.
          en: >-
            It is checked where that line is above the lowest floor. Depths run down from ground level. A confined
            aquifer is left out only if its roof is given and lies below the base, the pit and its walls.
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
    volume: structures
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
        same_as: mgsn207:11.15/design
        adds:
          ru: >-
            Сопоставлены ли при этом окрасочная, битумная, цементная, асфальтовая, полимерная и бентонитовая
            гидроизоляция и водонепроницаемый бетон?
          en: >-
            Were paint-on, bituminous, cement, asphalt, polymer and bentonite kinds and watertight concrete compared
            for it?

  - clause: 11.18
    volume: structures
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

  - clause: 11.21
    title: {ru: Когда нужен дренаж, en: Where drainage is needed}
    checks:
      - id: water_level
        title:
          ru: Если естественный уровень вод выше пола или не более чем на 0,3 м ниже него, предусмотрен дренаж
          en: There is drainage if the natural water level is above the floor or within 0.3 m below it
        basis: declared
        let:
          z:
            title: {ru: 'глубина на 0,3 м ниже пола подвала', en: depth 0.3 m below the basement floor}
            value: structure.floor_depth + 0.3 m
        when: >-
          structure.floor_depth > 0 and (any(not aquifer_is_sealed_off(a) and (a.level_depth <= z
          or ((given(a.seasonal_level_depth) or a.highest_level_depth <= z) and a.seasonal_level_depth <= z))
          for a in site.aquifers)
          or (any(level <= z
          and not any(aquifer_is_sealed_off(a) and a.highest_level_depth <= level for a in site.aquifers)
          for level in sp499.logged_water_depths()) if sp499.water_is_logged() else false))
        require: count(drains) > 0
        note:
          ru: >-
            Исключения для сооружений со сплошной гидроизоляцией пункт не делает. Проверяется любой пол ниже
            поверхности земли. Напорный горизонт не в счёт, только если указано, что его кровля ниже днища, котлована
            и стен.
          en: >-
            The clause makes no exception for a fully tanked structure. Any floor below ground level is checked. A
            confined aquifer is left out only if its roof is given and lies below the base, the pit and its walls.
      - id: dry_rooms
        title:
          ru: Если сырость в подземной части недопустима, предусмотрен дренаж
          en: There is drainage if no damp is allowed below ground
        basis: declared
        when: structure.floor_depth > 0 and structure.dry_basement
        require: count(drains) > 0
      - id: uplift
        title:
          ru: Без дренажа взвешивающая сила не превышает веса сооружения
          en: With no drainage, uplift does not exceed the structure’s weight
        when: structure.floor_depth > 0 and count(drains) == 0 and basement_water_rises_above(structure.base_depth)
        require: >-
          basement_uplift(structure.base_depth - min(basement_water_depths()), structure.base_area) <=
          structure.holding_weight
        action:
          ru: предусмотреть дренаж либо увеличить вес сооружения
          en: provide drainage, or make the structure heavier
        note:
          ru: >-
            «Вскрытия» в тексте прочитано как «всплытия». Взяты наивысший прогнозный уровень и вес воды 10 кН/м³. Это
            признак нужды в дренаже без коэффициентов надёжности, а не расчёт на всплытие. Напорный горизонт не в
            счёт, только если указано, что его кровля ниже днища, котлована и стен.
          en: >-
            A misprint in the text is read as uplift. The highest forecast level and water of 10 kN/m3 are used. This
            shows whether drainage is needed, with no safety factors; it is not a flotation check. A confined aquifer
            is left out only if its roof is given and lies below the base, the pit and its walls.

  - clause: 11.22
    title: {ru: Сброс дренажных вод, en: Discharge of drained water}
    checks:
      - id: approval
        title: {ru: Места сброса дренажных вод согласованы, en: The outfalls of the drains are approved}
        basis: declared
        when: count(drains) > 0
        require: "'discharge_approval' in documents"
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

  - clause: 11.24
    volume: construction
    title: {ru: Глубина понижения дренажом, en: Depth of drainage}
    checks:
      - id: level
        title:
          ru: Дренаж понижает уровень не менее чем на 0,5 м ниже днища
          en: Drainage lowers the water at least 0.5 m below the base
        basis: declared
        let:
          needed:
            title: {ru: требуемая глубина пониженного уровня воды, en: required depth of the lowered water level}
            symbol: {ru: z_тр, en: z_req}
            value: max(structure.base_depth, structure.floor_depth) + 0.5 m
        when: >-
          count(drains) > 0 and structure.floor_depth > 0 and (not given(site.aquifers) or
          basement_water_rises_above(needed))
        require: structure.drained_level_depth >= needed
        action:
          ru: заглубить дренаж так, чтобы понизить уровень воды до требуемой глубины
          en: lay the drainage deep enough to lower the water to the required depth
        note:
          ru: >-
            Отсчёт ведётся от низа днища, а не от пола. Если наивысший прогнозный уровень и так лежит на этой глубине
            или ниже, понижать его не нужно.
          en: >-
            It is measured from the underside of the base slab, not from the floor. Where the highest forecast level is
            that deep already, nothing needs lowering.
      - id: schedule
        title:
          ru: Устройство дренажа увязано с другими работами
          en: Work on the drains is coordinated with other work
        when: count(drains) > 0
        manual:
          ru: Увязано ли устройство дренажа по месту и срокам с другими работами, которым нужно осушение?
          en: Is work on the drains coordinated in place and time with other work that needs dry ground?
