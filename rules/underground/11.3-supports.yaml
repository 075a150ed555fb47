formulas:
  wall_is_supported:
    title: {ru: Ограждение имеет крепление, en: The wall has supports}
    parameters: {e: {item: excavations}}
    value: e.wall != 'none' and e.support != 'none'

  wall_is_strutted:
    title: {ru: Ограждение закреплено распорками, en: The wall is strutted}
    parameters: {e: {item: excavations}}
    value: e.wall != 'none' and e.support == 'struts'

volume: excavation
clauses:
  - clause: 11.3.1
    title: {ru: Необходимость крепления, en: Need for supports}
    checks:
      - id: cantilever
        title: {ru: Ограждение глубокого котлована закреплено, en: The wall of a deep pit is supported}
        level: should
        when: any(e.wall != 'none' and e.support == 'none' for e in excavations)
        manual:
          ru: Достаточно ли неглубок котлован для консольного ограждения? Границу глубокого котлована норма не даёт.
          en: Is the pit shallow enough for a cantilever wall? The code does not say which pits are deep.
      - id: tiers
        title:
          ru: Число ярусов и параметры крепления определены расчётом
          en: The tiers and sizes of the supports come from calculation
        when: any(wall_is_supported(e) for e in excavations)
        manual:
          ru: Обоснованы ли расчётом число ярусов и параметры крепления для этих глубины, стены, грунтов и застройки?
          en: >-
            Does a calculation justify the tiers and sizes of the supports for this depth, wall, ground and
            surroundings?

  - clause: 11.3.2
    title: {ru: Усилия в креплении, en: Forces in the supports}
    checks:
      - id: forces
        title:
          ru: Усилия в креплении найдены из совместного расчёта стены и грунта
          en: Support forces come from a model of wall and ground together
        basis: declared
        for: e in excavations
        when: wall_is_supported(e)
        require: e.earth_pressure in ['model', 'diagram']
        action:
          ru: определить усилия в креплении из совместного расчёта стены и грунта
          en: find the forces in the support from an analysis of the wall together with the soil
        note:
          ru: Расчёт с давлением, зависящим от перемещения, считается контактной задачей по п. 11.2.7.
          en: An analysis in which pressure depends on movement counts as the contact problem of 11.2.7.

  - clause: 11.3.3
    title: {ru: Анкерное крепление, en: Anchored walls}
    checks:
      - id: anchors
        title:
          ru: Анкеры ограждения описаны для проверки по разделу 12
          en: The wall’s anchors are described so that section 12 can be checked
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and e.support == 'anchors'
        require: any(t.purpose != 'uplift' for t in anchor_tiers)
        finding:
          ru: В проекте не описан ни один ярус анкеров, крепящих ограждение
          en: The design describes no tier of anchors that holds the wall
        action:
          ru: привести в проекте ярусы анкеров ограждения и их характеристики
          en: state the tiers of wall anchors, with their properties, in the design

  - clause: 11.3.4
    title: {ru: Расчёт распорной системы, en: Analysis of the strutting}
    checks:
      - id: geometry
        title:
          ru: Расчёт распорок отражает их геометрию и связи
          en: The analysis reflects the struts’ geometry and joints
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: Учтены ли положение и наклон элементов, их связь со стеной и упорами, случайные прогибы и эксцентриситеты?
          en: >-
            Are the members’ position and inclination, their joints with the wall and abutments, and accidental bow and
            eccentricity included?

  - clause: 11.3.5
    title: {ru: Нормы для распорок, en: Codes for struts}
    checks:
      - id: codes
        title: {ru: Распорки запроектированы по нормам для их материала, en: Struts follow the code for their material}
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: Запроектированы ли стальные элементы по СП 16.13330, а железобетонные по СП 63.13330?
          en: Are steel members designed to SP 16.13330 and concrete ones to SP 63.13330?

  - clause: 11.3.6
    title: {ru: Выбор распорной системы, en: Choice of strutting}
    checks:
      - id: choice
        title:
          ru: Распорная система защищает ограждение и застройку
          en: The strutting protects the wall and the surroundings
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: Обеспечивает ли система прочность и устойчивость ограждения и допустимые деформации зданий и коммуникаций?
          en: >-
            Does the strutting keep the wall strong and stable, and the movement of buildings and utilities within
            limits?

  - clause: 11.3.7
    title: {ru: Несимметричный котлован, en: Asymmetric pits}
    checks:
      - id: asymmetry
        title: {ru: Несимметричность котлована учтена в модели, en: The model reflects any asymmetry of the pit}
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: Если отметки или грунты у противоположных бортов заметно различаются, применена ли несимметричная модель?
          en: If levels or soils differ markedly between opposite sides, is the model asymmetric?

  - clause: 11.3.8
    title: {ru: Устойчивость распорок, en: Buckling of struts}
    checks:
      - id: buckling
        title: {ru: Распорки рассчитаны на устойчивость, en: The struts are checked for buckling}
        basis: declared
        for: e in excavations
        when: wall_is_strutted(e)
        require: >-
          'strut_buckling' in e.calculations
      - id: bracing
        title: {ru: Обеспечена устойчивость распорной системы в целом, en: The strutting is stable as a whole}
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: >-
            Проверены ли система в целом и её элементы на продольно-поперечный изгиб, и есть ли стойки или связи там,
            где велика свободная длина?
          en: >-
            Are the whole system and its members checked for combined bending and compression, with posts or ties where
            the free length is great?

  - clause: 11.3.9
    title: {ru: Этапы работы распорок, en: Stages of the strutting}
    checks:
      - id: stages
        title:
          ru: Рассчитаны этапы разработки котлована и демонтажа распорок
          en: Stages of digging and of removing the struts are calculated
        basis: declared
        for: e in excavations
        when: wall_is_strutted(e)
        require: >-
          'excavation_stages' in e.calculations and 'strut_removal' in e.calculations

  - clause: 11.3.10
    title: {ru: Обвязочные пояса, en: Walings}
    checks:
      - id: walings
        title:
          ru: Пояса рассчитаны как многопролётные балки на податливых опорах
          en: Walings are designed as continuous beams on yielding supports
        when: any(wall_is_strutted(e) for e in excavations)
        manual:
          ru: >-
            Рассчитаны ли пояса как многопролётные балки на податливых опорах, и надёжно ли они связывают распорки со
            стеной?
          en: >-
            Are the walings designed as continuous beams on yielding supports, and do they tie the struts securely to
            the wall?

  - clause: 11.3.11
    title: {ru: Температурные воздействия, en: Temperature}
    checks:
      - id: temperature
        title:
          ru: Распорки рассчитаны на температурные воздействия по СП 20.13330
          en: The struts are checked for temperature effects by SP 20.13330
        basis: declared
        for: e in excavations
        when: wall_is_strutted(e)
        require: >-
          'strut_temperature' in e.calculations

  - clause: 11.3.12
    title: {ru: Аварийный отказ крепления, en: Accidental loss of a support}
    checks:
      - id: loss
        title:
          ru: При категории 3 рассчитан отказ одного элемента крепления
          en: In category 3 the loss of one support is calculated
        basis: declared
        for: e in excavations
        when: structure.geotechnical_category == 3 and wall_is_supported(e)
        valid:
          - holds: e.support != 'top_down' or 'support_loss' in e.calculations
            otherwise:
              ru: >-
                Стену держат перекрытия. Решите, есть ли в креплении отдельные элементы, отказ которых нужно рассчитать.
              en: Floors hold the wall. Judge whether there are separate members whose loss must be calculated.
        require: >-
          'support_loss' in e.calculations
        note:
          ru: >-
            Требование отнесено и к анкерам: подраздел охватывает все крепления, а п. 12.3 требует учесть отказ любого
            анкера.
          en: >-
            It is applied to anchors too: the subsection covers all supports, and 12.3 asks for the loss of any anchor
            to be considered.
      - id: safeguards
        title:
          ru: Проект исключает отказ особо ответственных распорок
          en: The design rules out the loss of critical struts
        basis: declared
        for: e in excavations
        when: wall_is_strutted(e) and e.critical_struts
        require: >-
          'strut_safeguards' in documents
        note:
          ru: Это предложение пункта не ограничено категорией и применяется при любой.
          en: This sentence of the clause names no category and is applied in all.
