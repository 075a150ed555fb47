formulas:
  utility_is_affected:
    title: {ru: Строительство влияет на существующую коммуникацию, en: The works affect an existing utility}
    parameters: {p: {item: pipelines}}
    value: p.existing and (p.distance <= site.influence_radius or given(p.added_movement) and p.added_movement > 0)
    note:
      ru: Затронутой считается коммуникация в зоне влияния или с ненулевым прогнозным перемещением.
      en: A utility is affected if it is within the zone of influence or is forecast to move.

  surroundings_are_affected:
    title: {ru: Строительство влияет на здания или коммуникации, en: The works affect buildings or utilities}
    value: any(mgsn207.neighbour_is_affected(n) for n in neighbours) or any(utility_is_affected(p) for p in pipelines)

  movement_is_intense:
    title: {ru: Перемещение больше 10 мм, en: The movement is over 10 mm}
    parameters:
      s: {unit: mm, title: {ru: перемещение, en: movement}}
    value: abs(s) > 10 mm

  distance_is_in_intense_zone:
    title:
      ru: Расстояние в пределах зоны интенсивных деформаций
      en: The distance is within the zone of intense movement
    parameters:
      distance: {symbol: L, unit: m, title: {ru: расстояние до объекта, en: distance to the object}}
    value: site.intense_zone_radius > 0 and distance <= site.intense_zone_radius

  neighbour_moves_intensely:
    title: {ru: Прогнозная осадка здания больше 10 мм, en: The building is forecast to settle over 10 mm}
    parameters: {n: {item: neighbours}}
    value: >-
      given(n.added_settlement) and movement_is_intense(n.added_settlement)
      or given(n.marks) and any(movement_is_intense(k.settlement) for k in n.marks)

  neighbour_is_in_intense_zone:
    title: {ru: Здание в зоне интенсивных деформаций, en: The building is in the zone of intense movement}
    parameters: {n: {item: neighbours}}
    value: >-
      mgsn207.neighbour_is_affected(n) and (distance_is_in_intense_zone(n.distance) or neighbour_moves_intensely(n))
    note:
      ru: Здание с прогнозной осадкой больше 10 мм отнесено к этой зоне при любом указанном радиусе.
      en: A building forecast to settle over 10 mm counts as in this zone whatever radius is stated.

  utility_moves_intensely:
    title: {ru: Прогнозное перемещение коммуникации больше 10 мм, en: The utility is forecast to move over 10 mm}
    parameters: {p: {item: pipelines}}
    value: given(p.added_movement) and movement_is_intense(p.added_movement)

  neighbour_forecast_movement:
    title:
      ru: Наибольшее прогнозное вертикальное перемещение здания
      en: The building's greatest forecast vertical movement
    symbol: {ru: s_прог, en: s_fc}
    parameters: {n: {item: neighbours}}
    let:
      settlement:
        title: {ru: наибольшая дополнительная осадка здания, en: greatest added settlement of the building}
        symbol: s_max
        value: mgsn207.neighbour_added_settlement(n)
    value: max([settlement] + [abs(k.settlement) for k in n.marks]) if given(n.marks) else settlement
    unit: mm
    note:
      ru: Подъём марки сравнивается с тем же пределом, что и осадка.
      en: The heave of a mark meets the same limit as settlement.

  neighbour_forecast_is_excessive:
    title: {ru: Прогнозные деформации здания больше предельных, en: The building's forecast movement is over its limits}
    parameters: {n: {item: neighbours}}
    value: >-
      neighbour_forecast_movement(n) > n.settlement_limit
      or mgsn207.neighbour_added_differential(n) > n.differential_settlement_limit
      or (given(n.added_tilt) or given(n.tilt_limit)) and mgsn207.neighbour_added_tilt(n) > n.tilt_limit
    note:
      ru: Осадка и относительная разность осадок нужны всегда. Крен сравнивается, если задан он сам или его предел.
      en: Settlement and differential settlement are always needed. Tilt is compared if it or its limit is given.

volume: neighbours
clauses:
  - clause: 9.1
    title: {ru: Геотехнический прогноз, en: The geotechnical forecast}
    checks:
      - id: forecast
        title:
          ru: Выполнен прогноз влияния на здания и коммуникации
          en: The effect on buildings and utilities is forecast
        basis: declared
        when: surroundings_are_affected()
        require: "'neighbour_impact' in documents"

  - clause: 9.2
    title: {ru: Состав прогноза, en: Parts of the forecast}
    informative:
      ru: Делит прогноз на расчётную и экспертную части. Они проверяются по 9.4, 9.5 и 9.18.
      en: It divides the forecast into calculation and expert assessment, which 9.4, 9.5 and 9.18 check.

  - clause: 9.3
    title: {ru: Исполнитель прогноза, en: Who makes the forecast}
    checks:
      - id: author
        title: {ru: Прогноз выполнен специализированной организацией, en: A specialist body made the forecast}
        when: surroundings_are_affected()
        manual:
          ru: >-
            Выполнен ли прогноз специализированной организацией с геотехническими программами и своим опытом подобных
            работ?
          en: Was the forecast made by a specialist body with geotechnical software and its own experience of such work?

  - clause: 9.4
    title: {ru: Расчётная часть прогноза, en: The calculation}
    checks:
      - id: model
        title:
          ru: Модель отражает грунты, воду, ход работ и застройку
          en: The model reflects the ground, water, works and neighbours
        when: surroundings_are_affected()
        manual:
          ru: >-
            Выполнен ли прогноз по СП 22.13330 для второй группы предельных состояний в апробированной программе? Учтены
            ли геология, нелинейность грунтов, гидрогеологический прогноз, стадии и технология работ, соседние здания и
            коммуникации, совместная работа конструкций с грунтом и жёсткость надземной части нового сооружения?
          en: >-
            Does the forecast follow SP 22.13330, for serviceability, in proven software? Does it allow for the geology,
            non-linear soil, the groundwater forecast, the stages and method of work, nearby buildings and utilities,
            soil-structure interaction and the stiffness of the new superstructure?

  - clause: 9.5
    title: {ru: Результаты прогноза, en: Results of the forecast}
    checks:
      - id: zones
        title:
          ru: Определена зона влияния и внутри неё зона интенсивных деформаций
          en: The zone of influence is found, with the zone of intense movement inside it
        basis: declared
        require: site.intense_zone_radius <= site.influence_radius
        action:
          ru: уточнить границы зоны влияния и зоны интенсивных деформаций
          en: work out again the bounds of the zone of influence and of the zone of intense deformation
        note:
          ru: Для линейного сооружения вместо радиуса указывают ширину зоны в сторону от выработки.
          en: For a linear structure, give the width of the zone to one side of the works in place of a radius.
      - id: intense_zone
        title:
          ru: Зона интенсивных деформаций охватывает всё, что смещается больше чем на 10 мм
          en: The zone of intense movement takes in all that moves over 10 mm
        let:
          distances:
            title:
              ru: расстояния до зданий и коммуникаций, смещающихся больше чем на 10 мм
              en: distances to the buildings and utilities that move more than 10 mm
            symbol: L_i
            value: >-
              [n.distance for n in neighbours if neighbour_moves_intensely(n)] + [p.distance for p in pipelines if
              utility_moves_intensely(p)]
        when: count(distances) > 0
        require: site.intense_zone_radius >= max(distances) and site.intense_zone_radius > 0
        action:
          ru: уточнить границы зоны влияния и зоны интенсивных деформаций
          en: work out again the bounds of the zone of influence and of the zone of intense deformation
        note:
          ru: Перемещение фундамента или коммуникации принято за перемещение грунта в этом месте.
          en: The movement of a foundation or utility is taken as that of the ground there.
      - id: buildings
        title:
          ru: Деформации здания определены, а при превышении пределов разработана его защита
          en: The building's movement is forecast, and protection is designed if it is over the limits
        basis: declared
        for: n in neighbours
        when: mgsn207.neighbour_is_affected(n) and neighbour_forecast_is_excessive(n)
        require: "'protection_design' in documents"
        note:
          ru: Достаточность защиты проверяется по разделу 17.
          en: Section 17 checks that the protection is enough.
      - id: utilities
        title:
          ru: Перемещение коммуникации определено, а при превышении предела разработана её защита
          en: The utility's movement is forecast, and protection is designed if it is over the limit
        basis: declared
        for: p in pipelines
        when: utility_is_affected(p) and p.added_movement > p.movement_limit
        require: "'protection_design' in documents"

  - clause: 9.6
    title: {ru: Предварительная зона влияния котлована, en: First estimate of a pit's zone of influence}
    checks:
      - id: estimate
        title: {ru: Зона влияния котлована предварительно оценена, en: The pit's zone of influence has a first estimate}
        when: count(excavations) > 0
        manual:
          ru: Оценена ли зона влияния по СП 22.13330 или предварительным моделированием с нагрузками от соседних зданий?
          en: >-
            Was the zone of influence first estimated by SP 22.13330, or by a preliminary model with the neighbours'
            loads?

  - clause: 9.7
    title: {ru: Предварительная зона влияния при закрытом способе, en: First estimate of the zone for mined works}
    informative:
      ru: Разрешает оценивать зону по эмпирическим кривым СП 21.13330 или предварительным моделированием.
      en: It allows the zone to be estimated from the empirical curves of SP 21.13330 or by a preliminary model.

  - clause: 9.8
    title: {ru: Обследование зданий в зоне влияния, en: Inspection of buildings in the zone of influence}
    checks:
      - id: inspection
        title:
          ru: По зданию собраны архивные материалы и есть обследование
          en: The building's archives are collected and it has been inspected
        basis: declared
        for: n in neighbours
        when: mgsn207.neighbour_is_affected(n)
        valid:
          - holds: n.inspection_date <= date
            otherwise:
              ru: Обследование датировано позже проекта. Проверьте обе даты.
              en: The inspection is dated after the design. Check both dates.
        require: n.archives_collected and 'neighbour_inspection' in documents
        action:
          ru: собрать архивные материалы по зданию и представить результаты его обследования
          en: collect the archive records of the building, and submit the results of its inspection
        note: {ru: Давность обследования проверяется по 6.2., en: The age of the inspection is checked under 6.2.}
      - id: test_pits
        title:
          ru: В зоне интенсивных деформаций фундаменты здания вскрыты хотя бы двумя шурфами
          en: In the zone of intense movement, two test pits or more expose the building's foundations
        for: n in neighbours
        when: neighbour_is_in_intense_zone(n)
        require: n.test_pits >= 2
      - id: defects
        title:
          ru: В зоне интенсивных деформаций дефекты здания выявлены и учтены в модели
          en: In the zone of intense movement, the building's defects are found and modelled
        basis: declared
        for: n in neighbours
        when: neighbour_is_in_intense_zone(n)
        require: n.defects_recorded and 'defects' in n.modelled
        action:
          ru: составить ведомость дефектов и повреждений здания и учесть их в численной модели
          en: list the defects and damage of the building, and allow for them in the numerical model
        note:
          ru: Если обследование дефектов не нашло, они считаются учтёнными, и это указывают в проекте.
          en: If the inspection found no defects, they count as modelled, and the project should say so.

  - clause: 9.9
    title: {ru: Допустимые деформации застройки, en: Allowed movement of the neighbours}
    checks:
      - id: limits
        title: {ru: Пределы назначены по результатам обследования, en: The limits come from the inspection}
        when: any(mgsn207.neighbour_is_affected(n) for n in neighbours)
        manual:
          ru: >-
            Назначены ли предельные дополнительные деформации при обследовании по СП 22.13330, а иные значения
            обоснованы исследованиями или мониторингом?
          en: >-
            Were the limits of added movement set during the inspection by SP 22.13330, with any other values backed by
            research or monitoring?

  - clause: 9.10
    title: {ru: Характеристики грунтов и материалов в прогнозе, en: Properties used in the forecast}
    checks:
      - id: properties
        title: {ru: Характеристики отвечают группе предельных состояний, en: The properties suit the limit state}
        when: surroundings_are_affected()
        manual:
          ru: >-
            Взяты ли характеристики для второй группы при расчёте деформаций и для первой при расчёте усилий в
            конструкциях?
          en: Are serviceability values used for movements, and ultimate values for the forces in structures?

  - clause: 9.11
    title: {ru: Нестандартные характеристики, en: Non-standard properties}
    checks:
      - id: brief
        title:
          ru: Нестандартные характеристики включены в задание на изыскания
          en: The survey brief asks for any non-standard properties
        when: surroundings_are_affected() and numerical_model_is_used()
        manual:
          ru: >-
            Если модели нужны нестандартные характеристики грунтов, предусмотрено ли их определение заданием на
            изыскания?
          en: If the model needs non-standard soil properties, does the survey brief ask for them?

  - clause: 9.12
    title: {ru: Выбор геотехнической модели, en: Choice of the ground model}
    informative:
      ru: Оставляет выбор модели за автором прогноза. Её пригодность проверяется по 9.13.
      en: It leaves the choice of model to the author of the forecast. Its fitness is checked under 9.13.

  - clause: 9.13
    title: {ru: Апробация модели, en: A proven model}
    checks:
      - id: proven
        title: {ru: Модель апробирована или продублирована, en: The model is proven or duplicated}
        when: surroundings_are_affected()
        manual:
          ru: >-
            Описывает ли модель главные процессы в основании, и апробирована ли она либо проверена дублирующим расчётом
            по апробированной?
          en: >-
            Does the model capture the main processes in the ground, and is it proven or else checked by a second run
            with a proven one?

  - clause: 9.14
    title: {ru: Необходимость усиления и защиты, en: Need for strengthening and protection}
    informative:
      ru: Повторяет требование 9.5 определить по прогнозу, нужна ли защита, и проверяется там.
      en: It repeats the demand of 9.5 that the forecast settle the need for protection, and is checked there.

  - clause: 9.15
    title: {ru: Ремонт зданий до начала работ, en: Repair before the works}
    checks:
      - id: repair
        title:
          ru: Здание в плохом состоянии в зоне интенсивных деформаций ремонтируют и усиливают заранее
          en: A building in poor condition in the zone of intense movement is first repaired and strengthened
        level: should
        basis: declared
        for: n in neighbours
        when: neighbour_is_in_intense_zone(n) and n.condition in ['III', 'IV', 'IV*']
        require: n.repaired_before_works
        action:
          ru: предусмотреть ремонт и усиление здания до начала строительства
          en: provide for repairing and strengthening the building before the works
        note:
          ru: По 6.2 неудовлетворительное состояние — категория III. Худшие категории IV и IV* также включены.
          en: By 6.2 an unsatisfactory condition is category III. The worse IV and IV* are included too.

  - clause: 9.16
    title: {ru: Повторный прогноз, en: The forecast repeated}
    checks:
      - id: repeated
        title:
          ru: Прогноз повторён с учётом защитных мероприятий
          en: The forecast is repeated with the protective measures
        basis: declared
        when: surroundings_are_affected() and ('protection_design' in documents or protection_is_planned())
        require: "'repeated_impact' in documents"

  - clause: 9.17
    title: {ru: Моделирование в зоне интенсивных деформаций, en: Modelling in the zone of intense movement}
    checks:
      - id: buildings
        title:
          ru: Численная модель учитывает жёсткость здания, глубину фундаментов и нагрузки на них
          en: A numerical model includes the building's stiffness, foundation depth and loads
        basis: declared
        for: n in neighbours
        when: neighbour_is_in_intense_zone(n)
        require: numerical_model_is_used() and all(x in n.modelled for x in ['stiffness', 'foundation_depth', 'loads'])
        action:
          ru: выполнить численный расчёт, учитывающий все эти данные
          en: carry out a numerical analysis that allows for all of these
      - id: utilities
        title:
          ru: Численная модель учитывает фактические размеры и положение коммуникации
          en: A numerical model includes the utility's actual size and position
        basis: declared
        for: p in pipelines
        when: utility_is_affected(p) and (distance_is_in_intense_zone(p.distance) or utility_moves_intensely(p))
        require: numerical_model_is_used() and 'size' in p.modelled and 'position' in p.modelled
        action:
          ru: выполнить численный расчёт, учитывающий все эти данные
          en: carry out a numerical analysis that allows for all of these

  - clause: 9.18
    title: {ru: Экспертная часть прогноза, en: The expert assessment}
    checks:
      - id: assessment
        title:
          ru: Технологические воздействия оценены по опыту
          en: The effects of the methods of work are assessed from experience
        when: surroundings_are_affected()
        manual:
          ru: >-
            Оценены ли по местному опыту технологические воздействия строительства и защитных работ, вероятность
            повреждений, потребность в ремонте после осадок и в мерах против катастрофических последствий?
          en: >-
            Does local experience back an assessment of the effects of the works and of the protective works, the chance
            of damage, and the need for later repair and for measures against catastrophe?

  - clause: 9.19
    title: {ru: Проверка прогноза мониторингом, en: The forecast against the monitoring}
    checks:
      - id: comparison
        title: {ru: Прогноз сопоставлен с наблюдениями, en: The forecast is compared with the readings}
        when: surroundings_are_affected() and monitoring.stage != 'planned'
        manual:
          ru: Оценена ли точность прогноза по данным мониторинга, и внесены ли они в базу данных его исполнителя?
          en: Has the forecast been judged against the readings, and are they in the monitoring body's database?
