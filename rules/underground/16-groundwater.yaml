formulas:
  works_are_below_water:
    title:
      ru: Сооружение или котлован ниже пьезометрического уровня
      en: The structure or its pit is below the piezometric level
    value: >-
      any(a.highest_level_depth < structure.base_depth or any(a.highest_level_depth < e.depth for e in excavations)
      for a in site.aquifers) or (any(z < structure.base_depth or any(z < e.depth for e in excavations)
      for z in sp499.unlisted_water_depths()) if sp499.water_is_logged() else false)

  pit_opens_aquifer:
    title: {ru: Котлован вскрывает водоносный горизонт, en: The pit opens an aquifer}
    parameters:
      e: {item: excavations}
    value: >-
      any(a.highest_level_depth < e.depth and not (given(a.roof_depth) and a.confined and a.roof_depth > e.depth)
      for a in site.aquifers) or sp499.unlisted_water_above(e.depth)

  water_rises_into_pit:
    title: {ru: Вода может фильтровать в котлован из-под ограждения, en: Water can seep into the pit under its wall}
    parameters:
      e: {item: excavations}
    value: >-
      (any(a.highest_level_depth < e.depth for a in site.aquifers) or sp499.unlisted_water_above(e.depth))
      and e.wall != 'none' and not e.wall_in_aquiclude

volume: excavation
clauses:
  - clause: 16.1.1
    volume: survey
    title: {ru: Исходные данные о подземных водах, en: Data on groundwater}
    checks:
      - id: survey
        title: {ru: Проект опирается на гидрогеологию площадки, en: The design rests on the site’s hydrogeology}
        when: works_are_below_water()
        manual:
          ru: Взяты ли уровни, напоры и фильтрационные свойства из изысканий по разделу 6 и СП 22.13330?
          en: Do the levels, heads and permeabilities come from a survey to section 6 and SP 22.13330?

  - clause: 16.1.2
    title: {ru: Предельные состояния от действия воды, en: Limit states caused by water}
    informative:
      ru: Перечень трёх проверок; каждая выполняется в пп. 8.6.5, 8.6.6 и 16.1.5–16.1.7.
      en: It lists three checks, which are made under 8.6.5, 8.6.6 and 16.1.5 to 16.1.7.

  - clause: 16.1.3
    volume: neighbours
    title: {ru: Гидрогеологические расчёты, en: Groundwater calculations}
    checks:
      - id: forecast
        title: {ru: Выполнен прогноз гидрогеологических условий, en: Changes in groundwater are forecast}
        basis: declared
        when: works_are_below_water()
        require: >-
          'groundwater_forecast' in documents
      - id: dewatering
        title: {ru: Рассчитан дебит водопонижения, en: The yield of the dewatering is calculated}
        basis: declared
        when: count(dewaterings) > 0
        require: >-
          'dewatering_steady_flow' in documents or 'dewatering_transient_flow' in documents
      - id: drains
        title: {ru: Рассчитан приток к дренажам, en: The inflow to the drains is calculated}
        basis: declared
        when: count(drains) > 0 and works_are_below_water()
        require: >-
          'drain_seepage' in documents
      - id: neighbours
        title:
          ru: Рассчитаны осадки соседних зданий от понижения уровня
          en: Settlement of neighbours from the drawdown is calculated
        basis: declared
        when: count(neighbours) > 0 and (count(dewaterings) > 0 or count(drains) > 0 and works_are_below_water())
        require: >-
          'dewatering_settlement' in documents
      - id: damming
        title:
          ru: Учтено действие подъёма уровня на соседние здания
          en: The effect of a rising level on neighbours is allowed for
        when: count(neighbours) > 0 and works_are_below_water()
        manual:
          ru: Если по прогнозу уровень меняется из-за барража, рассчитаны ли на это деформации соседних зданий?
          en: If damming is forecast to change the level, are the neighbours’ movements calculated for it?

  - clause: 16.1.4
    volume: calculations
    title: {ru: Изменчивость фильтрации, en: Variation of seepage}
    checks:
      - id: variation
        title: {ru: Учтена изменчивость подземных вод, en: Variation of groundwater is allowed for}
        when: works_are_below_water()
        manual:
          ru: >-
            Учтены ли в градиентах и давлениях изменчивость проницаемости, колебания уровней и перемены на соседних
            участках — при строительстве и позже?
          en: >-
            Do the gradients and pressures allow for varying permeability, changing levels and changes next door, during
            construction and after?

  - clause: 16.1.5
    volume: calculations
    title: {ru: Устойчивость против всплытия, en: Stability against uplift}
    checks:
      - id: situations
        title: {ru: На всплытие проверены все ситуации, en: Every situation is checked for uplift}
        when: works_are_below_water()
        manual:
          ru: >-
            Всплытие целиком и подъём дна котлована рассчитаны в п. 8.6.5. Проверены ли также лёгкие части сооружения,
            момент отключения водопонижения, грунтоцементная пробка и водоупор под готовым сооружением? Взяты ли γf1,
            γf2 и γR по СП 22 и СП 24?
          en: >-
            Uplift of the whole and of the pit’s base is calculated under 8.6.5. Are these checked too: light parts of
            the structure, the moment pumping stops, a grouted plug, and the aquiclude under the finished structure? Do
            γf1, γf2 and γR follow SP 22 and SP 24?

  - clause: 16.1.6
    title: {ru: Восходящая фильтрация в котлован, en: Upward seepage into a pit}
    checks:
      - id: imperfect_cutoff
        title:
          ru: При несовершенной завесе дно проверено на взвешивание грунта
          en: With an imperfect cut-off the base is checked for heave
        level: should
        basis: declared
        for: e in excavations
        when: water_rises_into_pit(e)
        require: given(e.heave.method) or 'seepage_stability' in e.calculations
        action:
          ru: проверить дно котлована на взвешивание грунта фильтрационным потоком
          en: check the floor of the pit for hydraulic heave
        note:
          ru: Здесь проверяется, что расчёт есть; его неравенство пересчитывается в п. 8.6.6.
          en: This checks that the calculation exists; 8.6.6 recomputes its inequality.

  - clause: 16.1.7
    title: {ru: Суффозия, en: Suffosion}
    checks:
      - id: gradient
        title: {ru: Градиент напора не выше критического, en: The gradient does not exceed the critical one}
        when: >-
          works_are_below_water() and (count(dewaterings) > 0 or count(drains) > 0 or count(cutoffs) > 0 or
          any(pit_opens_aquifer(e) or water_rises_into_pit(e) for e in excavations))
        require: all(p.head_loss / p.length <= p.critical_gradient for p in seepage_paths)
        actual: {ru: Градиент напора, en: Hydraulic gradient}
        action:
          ru: удлинить путь фильтрации или снизить перепад напора
          en: lengthen the seepage path, or lessen the difference in head
        note:
          ru: >-
            Проверка нужна там, где работы создают перепад напора. Критический градиент задаёт проект по СП 23.13330,
            уже с его коэффициентами надёжности.
          en: >-
            It applies where the works set up a difference of head. The project gives the critical gradient from SP
            23.13330, with that code’s factors already in it.

  - clause: 16.1.8
    volume: calculations
    title: {ru: Методы гидрогеологических расчётов, en: Methods of groundwater calculation}
    checks:
      - id: methods
        title: {ru: Фильтрация рассчитана по нормам, en: Seepage is calculated to the codes}
        when: works_are_below_water()
        manual:
          ru: >-
            Выполнены ли фильтрационные расчёты по СП о защите от подземных вод, а аналитические — по СП 103.13330 или
            иной апробированной методике?
          en: >-
            Do the seepage calculations follow the code on protection from groundwater, and analytical ones SP 103.13330
            or another proven method?

  - clause: 16.2.1
    title: {ru: Работы в обводнённых грунтах, en: Work in wet ground}
    checks:
      - id: dry_work
        title: {ru: Вода не мешает работам, en: Water does not hinder the work}
        when: works_are_below_water()
        manual:
          ru: Достаточно ли понижение уровня, завеса или замораживание, чтобы вода не мешала работам на всех стадиях?
          en: Is the drawdown, cut-off or freezing enough to keep water from hindering the work at every stage?

  - clause: 16.2.2
    title: {ru: Защита от воды при строительстве, en: Keeping water out during construction}
    checks:
      - id: pit
        title:
          ru: 'Обводнённый котлован защищён водопонижением, завесой или замораживанием'
          en: 'A wet pit has dewatering, a cut-off or freezing'
        for: e in excavations
        let:
          cut_off:
            title:
              ru: котлован отсечён от воды завесой, замораживанием или стеной, заглублённой в водоупор
              en: a cut-off, freezing or a wall keyed into an aquiclude keeps water from the pit
            value: count(cutoffs) > 0 or structure.ground_freezing or e.wall != 'none' and e.wall_in_aquiclude
          levels:
            title:
              ru: глубины уровней воды, кроме напорных горизонтов ниже дна
              en: depths of the water levels, other than of confined aquifers below the bottom
            symbol: 'z_w,i'
            value: >-
              [a.level_depth if given(a.level_depth) else a.highest_level_depth for a in site.aquifers if not
              (given(a.roof_depth) and a.confined and a.roof_depth > e.depth)] + sp499.unlisted_water_depths()
          drawdowns:
            title: {ru: понижения уровня системами водопонижения, en: drawdowns of the dewatering systems}
            symbol: 'S_w,i'
            value: '[d.drawdown for d in dewaterings]'
        when: pit_opens_aquifer(e)
        valid:
          - holds: count(dewaterings) == 0 or min(levels) + sum(drawdowns) >= e.depth or cut_off
            otherwise:
              ru: >-
                При заданном понижении вода остаётся выше дна котлована, а завесы нет. Это допустимо, только если
                водоносный слой кончается выше дна и осушается целиком.
              en: >-
                The stated drawdown leaves the water above the floor of the pit, and there is no cut-off. That is sound
                only if the aquifer ends above the floor and is wholly drained.
          - holds: >-
              count(dewaterings) == 0 or min(levels) + max(drawdowns) >= e.depth or cut_off
              or count(other for other in excavations if pit_opens_aquifer(other)) == 1
            otherwise:
              ru: >-
                Обводнённых котлованов несколько, а вода опускается до дна этого, только если сложить понижения разных
                систем. Проверьте, работают ли они на нём вместе.
              en: >-
                There are several wet pits, and the water falls to the floor of this one only if the drawdowns of
                different systems are added. Check that they work on it together.
        require: count(dewaterings) > 0 or cut_off
        finding:
          ru: Защита котлована от подземных вод не предусмотрена
          en: The pit has no protection from groundwater
        action:
          ru: защитить котлован водопонижением, противофильтрационной завесой или замораживанием
          en: protect the pit by dewatering, a cut-off or ground freezing
        note:
          ru: >-
            Способы разрешены на выбор, но по п. 16.2.1 хотя бы один нужен. Ограждение, заделанное в водоупор, считается
            завесой. Требуемой отметкой водопонижения считаем дно котлована; понижения всех систем складываются и
            отсчитываются от установившегося уровня.
          en: >-
            The methods are options, but 16.2.1 needs at least one. A wall keyed into an aquiclude counts as a cut-off.
            We take the floor of the pit as the level that dewatering must reach; the drawdowns of all systems are added
            and counted from the standing level.
      - id: working
        title: {ru: Обводнённая выработка защищена от воды, en: A wet mined working is protected from water}
        when: >-
          structure.kind in ['mined', 'tunnel'] and works_are_below_water() and not (count(dewaterings) > 0 or
          count(cutoffs) > 0 or structure.ground_freezing)
        manual:
          ru: >-
            Выработка ниже уровня воды, а водопонижения, завес и замораживания нет. Чем исключён приток (например, щитом
            с пригрузом забоя)?
          en: >-
            The working is below the water level with no dewatering, cut-off or freezing. What keeps water out (a
            closed-face shield, say)?
      - id: freezing_in_town
        title: {ru: В стеснённой застройке грунт не замораживают, en: The ground is not frozen in dense development}
        level: should
        basis: declared
        when: works_are_below_water() and structure.ground_freezing
        require: not site.dense_development
        finding:
          ru: Искусственное замораживание грунтов предусмотрено в плотной застройке
          en: The ground is to be frozen in dense development
        action:
          ru: выбрать другой способ защиты котлована от подземных вод
          en: choose another way of protecting the pit from groundwater
      - id: freezing_trial
        title: {ru: Замораживание опробуется на площадке, en: Freezing is tried on the site}
        level: should
        basis: declared
        when: works_are_below_water() and structure.ground_freezing
        require: >-
          'freezing_trial' in documents
      - id: freezing_design
        title: {ru: Замораживание запроектировано по СП 120, en: Freezing is designed to SP 120}
        when: works_are_below_water() and structure.ground_freezing
        manual:
          ru: Отвечает ли проект замораживания СП 120.13330 и документу [8] библиографии?
          en: Does the design of the freezing follow SP 120.13330 and item [8] of the bibliography?

  - clause: 16.2.3
    title: {ru: Нормы на строительную водозащиту, en: Codes for temporary protection}
    checks:
      - id: codes
        title: {ru: Строительная водозащита отвечает нормам, en: Temporary protection follows the codes}
        when: works_are_below_water()
        manual:
          ru: Запроектирована ли защита котлованов и выработок по СП о защите от подземных вод и СП 22.13330?
          en: >-
            Is the protection of pits and workings designed to the code on protection from groundwater and SP 22.13330?

  - clause: 16.2.4
    title: {ru: Контроль водозащиты, en: Watching the protection}
    checks:
      - id: levels
        title:
          ru: Работа водозащиты контролируется по уровням воды
          en: Water levels show whether the protection works
        when: >-
          (count(dewaterings) > 0 or count(cutoffs) > 0 or any(pit_opens_aquifer(e) for e in excavations)) and
          'groundwater_level' not in monitoring.parameters
        manual:
          ru: В мониторинге нет уровней подземных вод. Можно ли без них судить о работе водопонижения и завес?
          en: The monitoring leaves out groundwater levels. Can the dewatering and cut-offs be judged without them?

  - clause: 16.3.1
    volume: structures
    title: {ru: Задачи постоянной водозащиты, en: Aims of permanent protection}
    checks:
      - id: aims
        title: {ru: Постоянная водозащита решает свои задачи, en: Permanent protection meets its aims}
        when: works_are_below_water()
        manual:
          ru: >-
            Исключены ли течи, коррозия и действие блуждающих токов? Обеспечены ли влажностный режим, долговечность и
            ремонт защиты, безопасность соседей, пожарные, санитарные и экологические нормы?
          en: >-
            Are leaks, corrosion and stray currents kept out? Are indoor humidity, the life and repair of the
            protection, the neighbours’ safety, and fire, health and environmental rules provided for?

  - clause: 16.3.2
    title: {ru: Системы постоянной водозащиты, en: Systems of permanent protection}
    checks:
      - id: system
        title:
          ru: 'Есть гидроизоляция, водонепроницаемый бетон или дренаж'
          en: 'There is waterproofing, watertight concrete or drainage'
        basis: declared
        when: water_presses_on_base()
        require: count(structure.water_protection) > 0 or count(drains) > 0
        finding:
          ru: Защита сооружения от подземных вод не предусмотрена
          en: The structure has no protection from groundwater
        action:
          ru: предусмотреть гидроизоляцию, водонепроницаемый бетон или дренаж
          en: provide waterproofing, watertight concrete or drainage
        note:
          ru: Системы разрешены на выбор, но по п. 16.3.1 хотя бы одна нужна.
          en: The systems are options, but 16.3.1 needs at least one.

  - clause: 16.3.3
    volume: structures
    title: {ru: Нормы на постоянную водозащиту, en: Codes for permanent protection}
    checks:
      - id: codes
        title: {ru: Постоянная водозащита отвечает нормам, en: Permanent protection follows the codes}
        when: works_are_below_water()
        manual:
          ru: Выбрана и запроектирована ли система по СП о защите от подземных вод?
          en: Is the system chosen and designed to the code on protection from groundwater?
