# Clauses 6.3.13 to 6.3.21: the documents, trials and conduct of grouting.
tables:
  grouting_trial_sites:
    source: {ru: п. 6.3.14, en: clause 6.3.14}
    title: {ru: Число опытных участков при локальной цементации типа 1, en: Trial sites for local grouting of type 1}
    symbol: {ru: 'N_уч,min', en: 'N_s,min'}
    arguments:
      holes: {symbol: {ru: N_скв, en: N_h}, type: integer, title: {ru: общее число скважин, en: number of holes}}
    result: {type: integer}
    rows:
      - [x < 35, 1]
      - [35 <= x <= 50, 2]

formulas:
  rock_grouting_holes:
    title: {ru: Общее число скважин тампонажа пород, en: All the holes that grout the rock}
    symbol: {ru: N_скв, en: N_h}
    value: sum(z.holes for z in groutings if z.type == 1)
    note:
      ru: Пункт говорит об общем числе скважин, поэтому скважины и опытные участки всех зон типа 1 складываются.
      en: The clause speaks of the total, so the holes and trial sites of all type 1 zones are added up.

  rock_trial_holes:
    title: {ru: Общее число скважин на опытных участках, en: All the holes on trial sites}
    symbol: {ru: N_оп, en: N_t}
    value: sum(z.trial_holes for z in groutings if z.type == 1)

  rock_trial_sites:
    title: {ru: Общее число опытных участков, en: All the trial sites}
    symbol: {ru: N_уч, en: N_s}
    value: sum(z.trial_sites for z in groutings if z.type == 1)

  small_local_grouting:
    title: {ru: Локальная цементация не более чем 50 скважинами, en: Local grouting with at most 50 holes}
    parameters:
      g: {item: groutings}
    value: g.layout == 'local' and rock_grouting_holes() <= 50

volume: protection
clauses:
  - clause: 6.3.13
    title: {ru: Состав документации на геотехнические мероприятия, en: Contents of the grouting design}
    checks:
      - id: contents
        title:
          ru: Проект цементации содержит все обязательные части
          en: The grouting design has all the required parts
        basis: declared
        when: count(groutings) > 0 or 'geotechnical' in karst_design.measures
        require: >-
          'grouting_parameters' in documents and 'grouting_extent' in documents and 'grout_hole_layout' in documents
          and 'trial_site_layout' in documents and 'grouting_sequence' in documents and 'grouting_control' in documents
          and 'refusal_criteria' in documents and 'grout_mixes' in documents
      - id: design_values
        title:
          ru: 'Где нужно, заданы расчётные значения контролируемых параметров'
          en: Design values of the controlled parameters are set where needed
        when: count(groutings) > 0
        manual:
          ru: >-
            Нужны ли для приёмки расчётные значения контролируемых параметров, например свойств закреплённого грунта, и
            приведены ли они?
          en: >-
            Does acceptance need design values of the controlled parameters, such as the properties of the grouted soil,
            and are they given?

  - clause: 6.3.14
    title: {ru: Опытные участки, en: Trial sites}
    checks:
      - id: trials
        title:
          ru: Даже при малом объёме цементации предусмотрен опытный участок
          en: Even a small grouting job has a trial site
        for: g in groutings
        when: g.type == 1 and small_local_grouting(g)
        require: rock_trial_sites() >= 1 and rock_trial_holes() >= 1
        action: {ru: увеличить объём опытных работ до требуемого, en: enlarge the trial works to the required amount}
        note:
          ru: Число участков здесь лишь рекомендовано, но сама проверка параметров опытными работами обязательна.
          en: The number of sites is only advised here, but testing the parameters by trial works is binding.
      - id: trial_sites
        title:
          ru: При локальной цементации есть опытный участок из трёх скважин, а при 35–50 скважинах — два
          en: Local grouting has one trial site of three holes, or two for 35 to 50 holes
        level: should
        for: g in groutings
        let:
          sites:
            title: {ru: требуемое число опытных участков, en: required number of trial sites}
            symbol: {ru: 'N_уч,min', en: 'N_s,min'}
            value: grouting_trial_sites(rock_grouting_holes())
        when: g.type == 1 and small_local_grouting(g)
        require: rock_trial_sites() >= sites and rock_trial_holes() >= 3 * sites
        action: {ru: увеличить объём опытных работ до требуемого, en: enlarge the trial works to the required amount}
      - id: trial_holes
        title:
          ru: На опытные участки приходится не менее 3 % рабочих скважин
          en: At least 3 % of the holes are on trial sites
        for: g in groutings
        when: g.type == 1 and not small_local_grouting(g)
        require: rock_trial_holes() >= ceil(3 % * rock_grouting_holes())
        action: {ru: увеличить объём опытных работ до требуемого, en: enlarge the trial works to the required amount}
        note:
          ru: >-
            Два условия пункта действуют порознь: 3 % нужны и при площадной схеме, и при любой схеме с числом скважин
            более 50.
          en: 'The two conditions apply separately: the 3 % covers areal grouting, and any layout with over 50 holes.'
      - id: trial_area
        title:
          ru: Опытные участки занимают не менее 5 % площади закрепления
          en: Trial sites cover at least 5 % of the grouted area
        for: g in groutings
        when: g.type == 2
        require: >-
          sum(z.trial_area for z in groutings if z.type == 2) >= 5 % * sum(z.area for z in groutings if z.type == 2)
        action: {ru: увеличить объём опытных работ до требуемого, en: enlarge the trial works to the required amount}
        note:
          ru: Минимум задан диапазоном от 5 до 10 %. Обязательна нижняя граница, от площади всех зон типа 2.
          en: The minimum is given as a range of 5 to 10 %. Its lower end binds, over all type 2 zones together.
      - id: adjustment
        title:
          ru: Параметры цементации уточняются по опытным работам
          en: The grouting parameters are settled by the trial works
        when: count(groutings) > 0
        manual:
          ru: >-
            Подтверждены или исправлены ли шаг скважин, давление и другие параметры по опытным участкам, либо требует ли
            этого проект до начала основных работ?
          en: >-
            Are the spacing, pressure and other parameters confirmed or corrected on the trial sites, or does the design
            demand that before the main work?

  - clause: 6.3.15
    title: {ru: Выбор раствора, en: Choice of grout}
    checks:
      - id: grout
        title:
          ru: Раствор подобран под породы и подземные воды участка
          en: The grout is chosen for the rock and groundwater of the site
        when: count(groutings) > 0
        manual:
          ru: >-
            Подобран ли состав раствора в лаборатории с уточнением на опытных работах? Учтены ли при тампонаже пород
            их трещиноватость, закарстованность и гидрогеологические условия?
          en: >-
            Is the mix chosen by laboratory tests and refined in the trial works? Where rock is grouted,
            does it suit the fissures, the degree of karst and the groundwater?

  - clause: 6.3.16
    title: {ru: Шаг скважин при сплошном закреплении, en: Spacing of holes in continuous grouting}
    checks:
      - id: spacing
        title:
          ru: Зоны соседних скважин перекрываются не менее чем на 10 % радиуса закрепления
          en: The zones of neighbouring holes overlap by at least 10 % of the radius
        for: g in groutings
        when: g.continuous
        require: g.spacing <= 2 * g.radius - 10 % * g.radius
        note:
          ru: >-
            Проверено по букве пункта: шаг не более 1,9 радиуса. При таком шаге между скважинами остаются незакреплённые
            участки. Для полного покрытия нужен шаг не более 1,41 радиуса на квадратной сетке и 1,73 на треугольной.
          en: >-
            Judged by the words: a spacing of at most 1.9 radii. That leaves ungrouted gaps between the holes.
            Full cover needs at most 1.41 radii on a square grid, and 1.73 on a triangular one.

  - clause: 6.3.17
    title: {ru: Инъекция в основании свай, en: Grouting under piles}
    checks:
      - id: through_piles
        title:
          ru: Основание буровых свай инъектируют через трубки в их каркасах
          en: The ground under bored piles is grouted through tubes in their cages
        level: should
        basis: declared
        for: g in groutings
        when: any(f.type in ['piles', 'piled_raft'] and f.piles.type == 'bored' for f in foundations)
        valid:
          - holds: g.through_piles or structure.works == 'new'
            otherwise:
              ru: >-
                Рекомендация относится только к проектируемым сваям. Проверьте, устраивают ли при реконструкции новые
                буровые сваи.
              en: The advice is only for new piles. Check whether the reconstruction adds bored piles.
        require: g.through_piles
        action:
          ru: предусмотреть инъекцию основания свай через трубки в их каркасах
          en: provide for grouting under the piles through tubes in their cages
        note:
          ru: Если у сооружения есть буровые сваи, каждый участок цементации считается лежащим в их основании.
          en: If the structure has bored piles, every grouted zone is taken to lie under them.
      - id: ultrasonic_first
        title:
          ru: Ультразвуковой контроль свай предшествует цементации
          en: Ultrasonic testing of the piles comes before grouting
        basis: declared
        for: g in groutings
        when: g.through_piles and g.ultrasonic_testing != 'none'
        require: g.ultrasonic_testing == 'before_grouting'
        action:
          ru: предусмотреть ультразвуковой контроль свай до начала цементации
          en: provide for ultrasonic testing of the piles before grouting starts

  - clause: 6.3.18
    title: {ru: Число инъекционных трубок, en: Number of grouting tubes}
    checks:
      - id: trial_tubes
        title:
          ru: При опытных работах в свае не менее трёх трубок
          en: A pile has at least three tubes in the trial works
        level: should
        for: g in groutings
        when: g.through_piles
        require: g.trial_tubes >= 3
        note:
          ru: Три трубки названы оптимальным числом. Это прочитано как рекомендуемый минимум.
          en: Three tubes are called the optimum. That is read as an advised minimum.
      - id: fewer_tubes
        title:
          ru: Число трубок уменьшают только после того, как опытные работы подтвердили проектные параметры
          en: The number of tubes is cut only after the trials have confirmed the design parameters
        for: g in groutings
        when: g.through_piles
        require: g.tubes >= g.trial_tubes or g.trial_result == 'confirmed'
        action:
          ru: сохранить в рабочих сваях то же число трубок, пока опытные работы не подтвердят проектные параметры
          en: keep as many tubes in the working piles until the trials confirm the design parameters
      - id: choice
        title:
          ru: Число трубок отвечает сваям и зоне закрепления
          en: The number of tubes suits the piles and the grouted zone
        when: any(g.through_piles for g in groutings)
        manual:
          ru: Отвечает ли число трубок диаметру свай, размерам зоны закрепления и технологии цементации?
          en: Does the number of tubes suit the pile diameter, the size of the grouted zone and the grouting technique?

  - clause: 6.3.19
    title: {ru: Диаметр и материал трубок, en: Size and material of the tubes}
    checks:
      - id: tube
        title: {ru: Диаметр инъекционных трубок не менее 108 мм, en: Grouting tubes are at least 108 mm across}
        level: should
        for: g in groutings
        when: g.through_piles
        require: g.tube_diameter >= 108 mm
      - id: material
        title: {ru: Трубки выполнены из стальных труб по ГОСТ 10704, en: The tubes are steel pipes to GOST 10704}
        level: should
        basis: declared
        for: g in groutings
        when: g.through_piles
        require: g.tube_material == 'welded_steel'
        action:
          ru: принять трубки из стальных электросварных труб по ГОСТ 10704
          en: make the tubes of welded steel pipe to GOST 10704
      - id: clearance
        title: {ru: Оборудование свободно проходит в трубки, en: The equipment passes freely through the tubes}
        when: any(g.through_piles for g in groutings)
        manual:
          ru: Проходят ли в трубки свободно буровой снаряд и оборудование для цементации и ультразвукового контроля?
          en: Do the drill string and the grouting and ultrasonic equipment pass freely through the tubes?

  - clause: 6.3.20
    title: {ru: Крепление и защита трубок, en: Fixing and sealing of the tubes}
    checks:
      - id: fixing
        title: {ru: Трубки закреплены на каркасе и заглушены, en: The tubes are fixed to the cage and plugged}
        when: any(g.through_piles for g in groutings)
        manual:
          ru: Привязаны или приварены ли трубки к кольцам жёсткости каркаса, и герметично ли заглушены оба их конца?
          en: Are the tubes wired or welded to the cage's stiffening rings, and tightly plugged at both ends?

  - clause: 6.3.21
    title: {ru: Нагнетание до отказа, en: Injection to refusal}
    checks:
      - id: refusal
        title:
          ru: Отказом служит прекращение поглощения либо снижение расхода при заданном давлении
          en: Refusal is either no more take, or a low flow at a stated pressure
        basis: declared
        for: g in groutings
        when: g.type == 1 or g.method != 'jet'
        require: g.refusal == 'no_take' or (g.refusal == 'low_flow' and g.refusal_pressure > 0)
        action:
          ru: принять в проекте один из этих признаков окончания нагнетания
          en: adopt one of these criteria for ending the injection
        note:
          ru: При струйной цементации раствор не нагнетают до отказа, поэтому к ней пункт не применяется.
          en: Jet grouting is not injected to refusal, so the clause is not applied to it.
      - id: flow
        title:
          ru: Расход отказа свыше 5 л/мин установлен проектом обоснованно
          en: A refusal flow over 5 l/min is set by the design with reason
        for: g in groutings
        when: >-
          (g.type == 1 or g.method != 'jet') and g.refusal == 'low_flow' and default(g.refusal_flow, 5 l/min) > 5 l/min
        manual:
          ru: >-
            Расход при отказе больше обычных 5 л/мин. Установлен ли он особым требованием проекта, и заполнятся ли при
            нём пустоты?
          en: >-
            The flow at refusal exceeds the usual 5 l/min. Does a special requirement of the design set it, and will the
            voids still be filled?
        note:
          ru: >-
            Проект вправе задать свой расход, поэтому превышение 5 л/мин не считается нарушением. Если расход не задан,
            принято 5 л/мин.
          en: The design may set its own flow, so exceeding 5 l/min is no breach. Where none is set, 5 l/min is assumed.
      - id: unbroken
        title: {ru: Раствор нагнетают без перерывов до отказа, en: Grout is injected without a break until refusal}
        when: any(g.type == 1 or g.method != 'jet' for g in groutings)
        manual:
          ru: >-
            Требует ли регламент нагнетать раствор до отказа непрерывно, с остановками только при отклонениях от
            нормального хода работ?
          en: >-
            Does the procedure require unbroken injection to refusal, with stops only when the injection goes
            abnormally?
