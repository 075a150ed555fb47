formulas:
  design_has_mass_concrete:
    title: {ru: В проекте есть массивные монолитные конструкции, en: The design has mass concrete}
    value: >-
      any(f.construction == 'cast_in_place' and f.massive for f in foundations) or any(e.wall == 'diaphragm' and
      e.permanent_wall and e.wall_construction != 'precast_under_slurry' for e in excavations)
    note:
      ru: >-
        Массивность норма не определяет. Для фундаментов её указывает проект; постоянная монолитная «стена в грунте»
        массивна всегда, так как названа в п. 13.5.
      en: >-
        The code does not define mass concrete. For foundations the project says so; a permanent cast diaphragm wall
        always counts, since 13.5 names it.

  precise_levelling_is_required:
    title:
      ru: Объект в охранной зоне или относится к категории 3
      en: The works are in a protection zone or in category 3
    value: site.protected_zone or (structure.geotechnical_category == 3 and count(neighbours) > 0)
    note:
      ru: >-
        Слова о категории 3 отнесены к самому строящемуся объекту. Вне охранной зоны при отсутствии соседних зданий
        наблюдать нечего.
      en: >-
        Category 3 is read as that of the new works. Outside a protection zone, a site with no neighbours has nothing to
        observe.

volume: construction
clauses:
  - clause: 13.1
    title: {ru: Нормы контроля качества, en: Code for quality control}
    checks:
      - id: code
        title: {ru: Контроль качества организован по СНиП 3.01.01, en: Quality control follows SNiP 3.01.01}
        manual:
          ru: Отвечает ли предусмотренный проектом контроль строительно-монтажных работ СНиП 3.01.01?
          en: Does the control of the works that the design provides follow SNiP 3.01.01?

  - clause: 13.2
    title: {ru: Состав технического контроля, en: Scope of technical control}
    checks:
      - id: scope
        title:
          ru: Виды контроля включены в ПОС и документацию нулевого цикла
          en: The controls are in the construction plan and the substructure drawings
        manual:
          ru: >-
            Есть ли в ПОС и рабочей документации нулевого цикла контроль грунтов и разбивки, исполнительного генплана,
            осадок объекта, устойчивости котлована, деформаций соседних зданий и грунта, положения, утечек и
            герметичности сетей и сооружений, а где нужно — водопонижения, сброса воды, пьезометрических уровней,
            температуры и влажности грунта?
          en: >-
            Do the construction plan and the substructure drawings provide for checks of the soils and setting out, the
            as-built plan, the structure's settlement, the pit's stability, movement of neighbours and the ground, the
            position, leaks and tightness of pipes and structures, and where relevant dewatering, discharge, piezometric
            levels, and soil temperature and moisture?

  - clause: 13.3
    title: {ru: Наблюдения за близлежащими зданиями, en: Observation of nearby buildings}
    checks:
      - id: levelling
        title:
          ru: За осадками соседних зданий ведутся высокоточные наблюдения
          en: The neighbours' settlement is levelled with high precision
        basis: declared
        when: precise_levelling_is_required()
        require: monitoring.levelling == 'precise'
        action:
          ru: предусмотреть высокоточные наблюдения за осадками соседних зданий
          en: provide for precise levelling of the neighbouring buildings
      - id: buildings
        title: {ru: Близлежащее здание включено в сеть наблюдений, en: The nearby building is in the network}
        basis: declared
        for: n in neighbours
        when: precise_levelling_is_required() and neighbour_is_affected(n)
        require: n.monitored
        action: {ru: включить здание в программу мониторинга, en: add the building to the monitoring programme}
      - id: geophysics
        title:
          ru: В неблагоприятных условиях рассмотрены геофизика и мониторинг грунтов
          en: On adverse ground geophysics and soil monitoring are considered
        when: site.complexity == 'complex' or site.complex_groundwater or site_has_geological_hazard()
        manual:
          ru: >-
            Нужны ли на участке детальные геофизические работы и радиоизотопные измерения плотности и влажности грунтов
            в скважинах, и если да, предусмотрены ли они?
          en: >-
            Does the site need detailed geophysics, and radioisotope logging of soil density and moisture in boreholes?
            If so, are they provided?

  - clause: 13.4
    title: {ru: Приёмка свайных фундаментов, en: Acceptance of pile foundations}
    checks:
      - id: two_stages
        title: {ru: Сваи и ростверки принимаются раздельно, en: Piles and caps are accepted separately}
        when: any(stands_on_piles(f) for f in foundations)
        manual:
          ru: >-
            Требует ли проект принять сваи и устранить дефекты до устройства ростверков и вывоза техники, принять
            ростверки с анкерными болтами или вкладышами до монтажа конструкций и записать в акты отклонения, решения по
            ним и сроки?
          en: >-
            Does the design require the piles to be accepted and mended before caps are cast or the rigs leave, the caps
            with their bolts or socket formers to be accepted before erection, and deviations, decisions and deadlines
            to be recorded?
      - id: bored_piles
        title: {ru: Контролируется технология устройства буронабивных свай, en: The making of bored piles is controlled}
        when: any(stands_on_piles(f) and f.piles.type == 'bored' for f in foundations)
        manual:
          ru: >-
            Предусмотрен ли контроль технологии буронабивных свай, включая зачистку забоя, условия площадки, напор и
            состав подземных вод?
          en: >-
            Is the making of the bored piles controlled, including the cleaning of the base, site conditions, and the
            head and chemistry of groundwater?

  - clause: 13.5
    title: {ru: Неразрушающий контроль, en: Non-destructive testing}
    checks:
      - id: methods
        title:
          ru: В схемах операционного контроля есть неразрушающие методы
          en: The control of the works uses non-destructive methods
        basis: declared
        require: count(quality_control.methods) > 0
      - id: pile_tubes
        title:
          ru: В каркасах буронабивных свай есть заглушённые снизу трубы
          en: The cages of bored piles have tubes plugged at the bottom
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored'
        require: f.piles.access_tubes == 'plugged'
        action:
          ru: предусмотреть в каркасах свай трубы, заглушённые снизу
          en: provide tubes, plugged at the bottom, in the pile cages
        note: {ru: Долю свай с трубами норма не задаёт., en: The code does not say what share of the piles needs tubes.}
      - id: pile_integrity
        title:
          ru: Сплошность буронабивных свай контролируется радиоизотопным методом
          en: The integrity of bored piles is tested by the radioisotope method
        basis: declared
        for: f in foundations
        when: stands_on_piles(f) and f.piles.type == 'bored'
        valid:
          - holds: "'radioisotope' in f.piles.integrity_methods or count(f.piles.integrity_methods) == 0"
            otherwise:
              ru: >-
                Для свай норма называет радиоизотопный метод, а в проекте принят другой неразрушающий. Оцените,
                равноценна ли замена.
              en: >-
                For piles the code names the radioisotope method, and the design has another non-destructive one. Judge
                whether it is as good.
        require: "'radioisotope' in f.piles.integrity_methods"
        action:
          ru: предусмотреть контроль сплошности свай радиоизотопным методом
          en: provide for radioisotope testing of the integrity of the piles
      - id: mass_concrete_fixtures
        title:
          ru: В массивных конструкциях есть закладные детали для контроля бетона
          en: Mass concrete has embedded parts for testing
        basis: declared
        when: design_has_mass_concrete()
        require: count(quality_control.mass_concrete.fixtures) > 0
        note:
          ru: >-
            Трубы и скважины засчитываются наравне с закладными деталями, так как пункт называет их способом такого
            контроля.
          en: Tubes and holes count as embedded parts do, since the clause names them as a way to carry out such tests.
      - id: mass_concrete_properties
        title:
          ru: В массивных конструкциях контролируются плотность смеси, плотность и прочность бетона
          en: In mass concrete the density of the mix and the density and strength of the concrete are tested
        basis: declared
        when: design_has_mass_concrete()
        require: >-
          'mix_density' in quality_control.mass_concrete.properties
          and 'density' in quality_control.mass_concrete.properties
          and 'strength' in quality_control.mass_concrete.properties
      - id: mass_concrete_tubes
        title:
          ru: Для радиоизотопного контроля в массиве есть скважины или трубы
          en: Mass concrete has holes or tubes for radioisotope tests
        basis: declared
        when: design_has_mass_concrete() and 'radioisotope' in quality_control.mass_concrete.methods
        require: >-
          'tubes' in quality_control.mass_concrete.fixtures or 'holes' in quality_control.mass_concrete.fixtures
      - id: scheme
        title: {ru: Конструкции позволяют выполнить принятый контроль, en: The structures allow the planned control}
        manual:
          ru: >-
            Есть ли в конструкциях всё, что нужно для схемы операционного контроля по СНиП 3.02.01, и рассмотрено ли
            уточнение свойств грунтов неразрушающими методами?
          en: >-
            Do the structures have all that the control scheme under SNiP 3.02.01 needs, and was non-destructive testing
            of the ground considered?

  - clause: 13.6
    title: {ru: Объём операционного контроля, en: Amount of control during the works}
    checks:
      - id: planned
        title: {ru: Операционный контроль предусмотрен проектом, en: The design provides for control during the works}
        basis: declared
        require: "'quality_control' in documents"
      - id: amount
        title:
          ru: Объём контроля не ниже нормативного, а в плотной застройке и при реконструкции увеличен не менее чем вдвое
          en: >-
            Control is no less than the standard amount, and at least twice that in dense development or reconstruction
        basis: declared
        for: t in quality_control.tests
        let:
          factor:
            title: {ru: коэффициент увеличения объёма контроля, en: factor on the amount of testing}
            symbol: k
            value: 2 if site.dense_development or structure.works == 'reconstruction' else 1
        require: t.count >= factor * t.standard_count
        note:
          ru: >-
            «В 2–3 раза» понимается как не менее чем вдвое, для каждого вида выборочного контроля. Исходный объём по
            СНиП 3.02.01 указывает проект.
          en: >-
            Two to three times is read as at least twice, for each kind of sample test. The project gives the standard
            amount from SNiP 3.02.01.
      - id: increase
        title:
          ru: Увеличение контроля отвечает сооружению и условиям работ
          en: The increase suits the structure and the conditions
        when: site.dense_development or structure.works == 'reconstruction'
        manual:
          ru: >-
            Все ли виды контроля, особенно неразрушающего, увеличены, и не нужен ли трёхкратный объём, например для
            памятника культуры?
          en: >-
            Is every kind of test increased, above all the non-destructive ones? Does the work call for three times the
            amount, as a monument may?

  - clause: 13.7
    title: {ru: Инспекционный контроль, en: Inspection for the client}
    checks:
      - id: inspection
        title: {ru: Объём инспекционного контроля задан проектом, en: The design sets the amount of inspection}
        manual:
          ru: >-
            Если заказчик требует инспекционного контроля, заданы ли в проекте его объём и методы по СНиП 3.02.01, по
            возможности неразрушающие?
          en: >-
            If the client asks for inspection, does the design set its amount and its methods under SNiP 3.02.01,
            non-destructive where possible?
