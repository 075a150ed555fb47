volume: excavation
clauses:
  - clause: 11.1
    title: {ru: Задачи водопонижения, en: Aims of dewatering}
    checks:
      - id: aims
        title: {ru: Проект водопонижения решает все свои задачи, en: The dewatering design meets all its aims}
        when: count(dewaterings) > 0
        manual:
          ru: >-
            Исключает ли проект водопонижения приток в котлован, прорыв и выпор дна, ухудшение грунтов, опасные
            процессы и недопустимые осадки вокруг? Решены ли отвод воды, охрана среды, контроль качества, мониторинг и
            безопасность работ?
          en: >-
            Does the dewatering design prevent inflow, blow-out and heave of the base, weakening of soils, hazardous
            processes and excessive settlement nearby? Does it cover discharge, the environment, quality control,
            monitoring and safety?
      - id: needed
        title:
          ru: Котлован ниже уровня подземных вод защищён от притока и прорыва
          en: A pit below the water level is protected from inflow and blow-out
        when: >-
          count(dewaterings) == 0 and (any(a.highest_level_depth < e.depth for e in excavations for a in site.aquifers)
          or (any(z < e.depth for z in sp499.unlisted_water_depths() for e in excavations) if sp499.water_is_logged()
          else false))
        manual:
          ru: >-
            Дно котлована ниже уровня или напора подземных вод, а водопонижения в проекте нет. Чем исключены приток
            воды, прорыв и выпор дна?
          en: >-
            The pit goes below the level or head of groundwater, and the design has no dewatering. What prevents
            inflow, blow-out and heave of the base?

  - clause: 11.2
    title: {ru: Сброс откачанной воды, en: Discharge of pumped water}
    checks:
      - id: approval
        title: {ru: Места сброса откачанной воды согласованы, en: The points of discharge are approved}
        basis: declared
        when: count(dewaterings) > 0
        require: "'discharge_approval' in documents"

  - clause: 11.3
    volume: survey
    title: {ru: Опытные откачки, en: Trial pumping}
    checks:
      - id: pumping_tests
        title:
          ru: Если данных для расчёта мало, предусмотрены кустовые откачки
          en: Where the data do not support a calculation, pumping tests are planned
        when: count(dewaterings) > 0 and site.complex_groundwater
        manual:
          ru: >-
            Хватает ли изысканий для расчёта водопонижения? Если нет, предусмотрены ли кустовые откачки по СНиП
            2.06.14 и правка проекта по их результатам?
          en: >-
            Is the survey enough to calculate the dewatering? If not, does the design provide for multi-well pumping
            tests to SNiP 2.06.14, and for its revision after them?

  - clause: 11.4
    title: {ru: Запас понижения, en: Margin of drawdown}
    checks:
      - id: margin
        title:
          ru: Понижение под дном рассчитано на аварийный перерыв откачки
          en: The level under the base allows for a breakdown of the pumps
        when: count(dewaterings) > 0
        manual:
          ru: >-
            Останется ли вода ниже дна котлована, если уровень будет восстанавливаться всё время возможной аварийной
            остановки насосов?
          en: Will the water stay below the base of the pit while it recovers during a possible breakdown of the pumps?

  - clause: 11.5
    title: {ru: Выбор способа водопонижения, en: Choice of the method of dewatering}
    checks:
      - id: choice
        title:
          ru: Способ водопонижения отвечает сооружению и площадке
          en: The method of dewatering suits the structure and the site
        when: count(dewaterings) > 0
        manual:
          ru: >-
            Выбран ли способ водопонижения по конструкции и размерам подземной части, грунтам и подземным водам,
            осушаемой площади, способу и сроку работ в котловане?
          en: >-
            Was the method chosen to suit the design and size of the underground part, the ground and groundwater, the
            area drained, and the method and duration of work in the pit?

  - clause: 11.6
    title: {ru: Сочетание способов, en: Combining methods}
    checks:
      - id: combination
        title: {ru: Рассмотрено сочетание способов водопонижения, en: A combination of methods is considered}
        when: count(dewaterings) > 0
        manual:
          ru: Рассмотрено ли совместное применение водоотлива, дренажа, иглофильтров, скважин и электроосмоса?
          en: Was a combination of sumps, drains, wellpoints, wells and electro-osmosis considered?

  - clause: 11.7
    title: {ru: Вакуумные иглофильтры, en: Vacuum wellpoints}
    checks:
      - id: permeability
        title:
          ru: Вакуумные иглофильтры применены при коэффициенте фильтрации от 0,1 до 2 м/сут
          en: Vacuum wellpoints are used in soils of 0.1 to 2 m/day
        for: d in dewaterings
        when: d.method == 'vacuum_wellpoints'
        require: 0.1 m/day <= d.permeability <= 2 m/day
        action:
          ru: выбрать способ водопонижения, отвечающий проницаемости грунтов
          en: choose a method of dewatering that suits the permeability of the soils

  - clause: 11.8
    title: {ru: Электроосмос, en: Electro-osmosis}
    checks:
      - id: permeability
        title:
          ru: Электроосмос применён при коэффициенте фильтрации менее 0,1 м/сут
          en: Electro-osmosis is used in soils of under 0.1 m/day
        for: d in dewaterings
        when: d.method == 'electro_osmosis'
        require: d.permeability < 0.1 m/day
        action:
          ru: выбрать способ водопонижения, отвечающий проницаемости грунтов
          en: choose a method of dewatering that suits the permeability of the soils

  - clause: 11.9
    title: {ru: Открытые скважины, en: Open wells}
    checks:
      - id: permeability
        title:
          ru: Открытые скважины применены при коэффициенте фильтрации более 2 м/сут
          en: Open wells are used in soils of over 2 m/day
        for: d in dewaterings
        when: d.method == 'open_wells'
        require: d.permeability > 2 m/day
        action:
          ru: выбрать способ водопонижения, отвечающий проницаемости грунтов
          en: choose a method of dewatering that suits the permeability of the soils

  - clause: 11.10
    title: {ru: Режимы фильтрации в расчёте, en: Flow regimes in the calculation}
    checks:
      - id: regimes
        title:
          ru: Водопонижение рассчитано для установившегося режима и для периода до него
          en: Dewatering is calculated for steady flow and for the time before it
        basis: declared
        when: count(dewaterings) > 0
        require: "'dewatering_steady_flow' in documents and 'dewatering_transient_flow' in documents"

  - clause: 11.11
    title: {ru: Моделирование водопонижения, en: Modelling of dewatering}
    checks:
      - id: modelling
        title:
          ru: Сложный поток рассчитан моделированием или специальным методом
          en: Complex flow is modelled or calculated by a special method
        when: count(dewaterings) > 0 and not seepage_is_modelled()
        manual:
          ru: >-
            Геофильтрационной модели в проекте нет. Однороден ли поток и просты ли контуры питания и водоприёма, а
            если нет, применён ли другой специальный метод?
          en: >-
            The design has no seepage model. Is the flow uniform, with simple lines of recharge and intake, and if
            not, was another special method used?

  - clause: 11.12
    title: {ru: Обследование до водопонижения, en: Inspection before dewatering}
    checks:
      - id: buildings
        title:
          ru: Здания в депрессионной воронке обследованы до начала откачки
          en: Buildings within the drawdown are inspected before pumping starts
        for: d in dewaterings for n in neighbours
        when: n.distance <= d.influence_radius
        require: n.inspection_date <= d.start_date
        action: {ru: обследовать здание до начала водопонижения, en: inspect the building before dewatering starts}
      - id: utilities
        title:
          ru: До водопонижения уточнено состояние подземных коммуникаций
          en: The state of buried utilities is established before dewatering
        basis: declared
        when: count(dewaterings) > 0
        require: "'utilities_inspection' in documents"

  - clause: 11.13
    title: {ru: Осадки от водопонижения, en: Settlement from dewatering}
    checks:
      - id: settlement
        title:
          ru: При понижении уровня более чем на 2 м рассчитаны осадки в депрессионной воронке
          en: With a drawdown of over 2 m, settlement within it is calculated
        basis: declared
        for: d in dewaterings
        when: d.drawdown > 2 m
        require: "'dewatering_settlement' in documents"

  - clause: 11.14
    title: {ru: Барражный эффект, en: Damming of groundwater}
    checks:
      - id: barrage
        title:
          ru: Барражный подъём уровня безвреден или против него приняты меры
          en: The rise from damming is harmless, or measures are taken against it
        basis: declared
        when: pit_enters_groundwater() or count(cutoffs) > 0
        require: site.barrage.rise <= site.barrage.allowable_rise or count(site.barrage.measures) > 0
        action:
          ru: предусмотреть мероприятия против барражного эффекта
          en: provide measures against the damming of groundwater
        note:
          ru: >-
            Какое сооружение протяжённое и какой подъём вреден, норма не говорит. Проверяется любое сооружение в
            водоносном слое, а безвредный подъём задаёт проект.
          en: >-
            The code does not say what is a long structure or a harmful rise. Any structure in an aquifer is checked,
            and the project states the harmless rise.
      - id: consequences
        title: {ru: Вредные последствия барражного эффекта устранены, en: The harm from damming is removed}
        when: (pit_enters_groundwater() or count(cutoffs) > 0) and site.barrage.rise > 0
        manual:
          ru: >-
            Безопасны ли для окружения, с учётом принятых мер, подъём уровня с верховой стороны и его снижение с
            низовой?
          en: With the measures adopted, are the rise upstream and the fall downstream safe for the surroundings?
