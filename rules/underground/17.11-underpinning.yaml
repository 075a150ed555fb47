formulas:
  neighbour_is_piled:
    title: {ru: Фундаменты здания усиливаются сваями, en: The building is underpinned with piles}
    parameters: {n: {item: neighbours}}
    value: >-
      neighbour_is_protected(n)
      and any(k in ['injected_piles', 'jacked_piles', 'jet_piles', 'other_piles'] for k in n.protection)

  neighbour_footings_are_rebuilt:
    title:
      ru: Фундаменты здания уширяются, заглубляются или подводятся заново
      en: The building's foundations are widened, deepened or built anew
    parameters: {n: {item: neighbours}}
    value: neighbour_is_protected(n) and any(k in ['widening', 'deepening', 'new_foundations'] for k in n.protection)

  neighbour_is_underpinned:
    title: {ru: Фундаменты здания усиливаются, en: The building's foundations are strengthened}
    parameters: {n: {item: neighbours}}
    value: >-
      neighbour_is_piled(n) or neighbour_footings_are_rebuilt(n)
      or (neighbour_is_protected(n) and 'foundation_repair' in n.protection)

  neighbour_ground_is_stabilised:
    title: {ru: Грунт под зданием закрепляется, en: The ground under the building is stabilised}
    parameters: {n: {item: neighbours}}
    value: >-
      (neighbour_is_protected(n) and 'stabilisation' in n.protection)
      or (given(n.stabilised_zones) and count(n.stabilised_zones) > 0)

  stabilisation_is_tried:
    title: {ru: Опытное закрепление выполнено, en: The trial of the stabilisation has been done}
    parameters: {g: {item: improvements}}
    value: given(g.trial_strength) or given(g.trial_modulus) or g.trial_done

volume: neighbours
clauses:
  - clause: 17.11
    title: {ru: Нормы расчёта усиления, en: Codes for the design of strengthening}
    informative:
      ru: Отсылает к СП 22.13330 и СП 24.13330. Их соблюдение здесь не проверяется.
      en: Points to SP 22.13330 and SP 24.13330, which are not checked here.

  - clause: 17.12
    title: {ru: Усиление фундаментов, en: Strengthening of foundations}
    checks:
      - id: partial
        title:
          ru: Усиление фундаментов под частью здания обосновано
          en: Strengthening under part of a building is justified
        for: n in neighbours
        when: neighbour_is_underpinned(n)
        manual:
          ru: >-
            Если усиливается лишь часть фундаментов, обосновано ли это расчётом осадок от строительства, и затухли ли
            осадки здания от других причин?
          en: >-
            If only some of the foundations are strengthened, is that backed by a calculation of the settlement from the
            works, and has the building stopped settling from other causes?

  - clause: 17.13
    title: {ru: Укрепление тела фундамента, en: Repair of the foundation's body}
    checks:
      - id: injection
        title:
          ru: Слабая кладка фундаментов укрепляется цементацией
          en: Weak foundation masonry is injected with cement grout
        for: n in neighbours
        when: neighbour_is_underpinned(n)
        manual:
          ru: >-
            Предусмотрена ли там, где кладка этого требует, цементация под давлением через скважины с заданным шагом?
            Как правило, она нужна бутовым и известняковым фундаментам исторических зданий.
          en: >-
            Where the masonry needs it, is cement grout injected under pressure through holes at a stated spacing? As a
            rule the rubble and limestone foundations of historic buildings need it.

  - clause: 17.14
    title: {ru: Работы по захваткам, en: Work in bays}
    checks:
      - id: bays
        title:
          ru: Фундаменты переустраиваются захватками, с анкеровкой новых частей
          en: Foundations are rebuilt in bays, with the new parts tied in
        for: n in neighbours
        when: neighbour_footings_are_rebuilt(n)
        manual:
          ru: >-
            Разбиты ли работы на захватки, и надёжно ли связаны новые части фундамента со старыми?
          en: >-
            Is the work divided into bays, and are the new parts securely anchored to the old?

  - clause: 17.15
    title: {ru: Усиление сваями, en: Underpinning with piles}
    checks:
      - id: type
        title:
          ru: Сваи усиления — буроинъекционные, вдавливаемые или грунтоцементные
          en: Underpinning piles are injected, jacked or jet-grouted
        level: should
        basis: declared
        for: n in neighbours
        when: neighbour_is_piled(n)
        require: "'other_piles' not in n.protection"
        action:
          ru: принять для усиления буроинъекционные, вдавливаемые или грунтоцементные сваи
          en: underpin with grouted, jacked or soil-cement piles
      - id: repair
        title:
          ru: При усилении сваями укрепляется и тело фундамента
          en: A foundation that is piled has its body repaired too
        level: should
        basis: declared
        for: n in neighbours
        when: neighbour_is_piled(n)
        require: "'foundation_repair' in n.protection"
      - id: procedure
        title:
          ru: Разработан регламент работ по усилению фундаментов
          en: There is a procedure for the underpinning
        basis: declared
        for: n in neighbours
        when: neighbour_is_piled(n)
        require: "'underpinning_procedure' in documents"
      - id: choice
        title:
          ru: Тип свай и технология отвечают условиям здания
          en: The piles and their method suit the building
        for: n in neighbours
        when: neighbour_is_piled(n)
        manual:
          ru: >-
            Подходят ли сваи и технология грунтам, конструкциям и состоянию здания, габаритам помещений и нагрузкам?
            Подтверждены ли технологические осадки опытом? Укрепляются ли кладка и контакт с грунтом до устройства свай,
            и будет ли регламент уточняться по мониторингу?
          en: >-
            Do the piles and method suit the ground, the building's structure and condition, the working space and the
            loads? Does experience back the settlement from installation? Are the masonry and its contact with the soil
            grouted before piling, and will monitoring feed back into the procedure?

  - clause: 17.16
    title: {ru: Способы закрепления грунта, en: Methods of stabilising the ground}
    checks:
      - id: method
        title:
          ru: Грунт закрепляется цементацией, силикатизацией или смолизацией
          en: The ground is stabilised with cement, silicate or resin
        basis: declared
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n)
        require: >-
          all(g.method in ['cementation', 'mixing', 'geocomposite', 'silicate_two_shot', 'silicate_fluosilicic',
          'silicate_gas', 'silicate_aluminate', 'resin'] for g in n.stabilised_zones)
        action:
          ru: принять закрепление грунта цементацией, силикатизацией или смолизацией
          en: stabilise the soil with cement, silicate or resin
        note:
          ru: Струйное и буросмесительное закрепление и геокомпозит отнесены к цементации.
          en: Jet grouting, deep mixing and a geocomposite count as cement methods.
      - id: soils
        title:
          ru: Способ закрепления подходит грунтам
          en: The method of stabilisation suits the soil
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n)
        manual:
          ru: >-
            Подобран ли способ по грунтам согласно СП 22.13330 и СП 45.13330? Обычный цемент годится для гравелистых
            песков, гравия и скалы, микроцемент — для остальных песков, химические растворы — в основном для песков и
            макропористых глинистых грунтов.
          en: >-
            Is the method chosen for the soil by SP 22.13330 and SP 45.13330? Ordinary cement suits gravelly sand,
            gravel and rock, microcement the other sands, and chemical grouts mainly sands and macroporous clayey soils.

  - clause: 17.17
    title: {ru: Зона закрепления и опытный участок, en: The stabilised zone and its trial}
    checks:
      - id: depth
        title:
          ru: Закрепление уходит глубже зоны деформаций от подземного строительства
          en: The stabilised zone goes deeper than the ground that the works deform
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n)
        require: min(g.bottom_depth for g in n.stabilised_zones) > n.deformation_depth
        action:
          ru: заглубить закрепление ниже зоны деформаций
          en: carry the stabilisation below the zone of deformation
        note:
          ru: Обе глубины отсчитываются от поверхности. Из нескольких участков под зданием решает самый мелкий.
          en: Both depths are from ground level. Of several zones under a building the shallowest decides.
      - id: size
        title: {ru: Размеры зоны закрепления определены расчётом, en: The size of the stabilised zone is calculated}
        basis: declared
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n)
        require: "'stabilised_zone_analysis' in documents"
      - id: trial
        title:
          ru: Проект задаёт характеристики закреплённого грунта и работы на опытном участке
          en: The design states the properties of the stabilised soil and calls for a trial
        basis: declared
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n)
        require: all('trial' in g.tests and g.strength > 0 and g.modulus > 0 for g in n.stabilised_zones)
        action:
          ru: задать прочность и модуль деформации закреплённого грунта и предусмотреть работы на опытном участке
          en: specify the strength and the modulus of the stabilised soil, and provide for trial works
        note:
          ru: Механическими характеристиками считаются прочность и модуль деформации.
          en: The mechanical properties are taken to be strength and modulus.
      - id: confirmed
        title:
          ru: На опытном участке получены проектные прочность и модуль деформации
          en: The trial reaches the design strength and modulus
        for: n in neighbours
        let:
          tried:
            title:
              ru: зоны закрепления, проверенные на опытном участке
              en: stabilised zones that were tried on a trial site
            value: '[g for g in n.stabilised_zones if stabilisation_is_tried(g)]'
        when: neighbour_ground_is_stabilised(n) and count(tried) > 0
        require: all(g.trial_strength >= g.strength and g.trial_modulus >= g.modulus for g in tried)
        action:
          ru: >-
            изменить технологию закрепления и повторить опытные работы либо пересчитать защиту по полученным
            характеристикам
          en: change the method and repeat the trials, or redesign the protection for the properties obtained
      - id: pending
        title:
          ru: Основное закрепление начинается после подтверждения характеристик
          en: The main stabilisation waits until the properties are confirmed
        for: n in neighbours
        when: neighbour_ground_is_stabilised(n) and any(not stabilisation_is_tried(g) for g in n.stabilised_zones)
        manual:
          ru: >-
            Опытные работы ещё не выполнены. Требует ли проект сначала отработать на них технологию и состав раствора и
            подтвердить характеристики грунта?
          en: >-
            The trial has not been done yet. Does the design have it come first, to settle the method and the grout mix
            and to confirm the soil's properties?

  - clause: 17.18
    title: {ru: Армирование грунта, en: Reinforcement of the ground}
    checks:
      - id: reinforcement
        title:
          ru: Армирование грунта обосновано расчётом
          en: The reinforcement of the ground is calculated
        for: n in neighbours
        when: neighbour_is_protected(n) and 'soil_reinforcement' in n.protection
        manual:
          ru: >-
            Следуют ли из расчёта размеры и шаг армирующих элементов и достигаемый ими эффект?
          en: >-
            Do the size and spacing of the reinforcing elements, and what they achieve, come from a calculation?
