formulas:
  karst_protection_is_needed:
    title:
      ru: Сооружение категории 2 или 3 строится на карстоопасной площадке
      en: A structure of category 2 or 3 stands on a site with a karst hazard
    value: site.karst.hazard != 'none' and structure.geotechnical_category >= 2

  karst_is_treated:
    title: {ru: Есть геотехнические противокарстовые мероприятия, en: There are geotechnical measures against karst}
    value: >-
      'geotechnical' in karst_design.measures
      and (given(improvements) and any(may_treat_karst(g) for g in improvements) or count(groutings) > 0)
    note:
      ru: >-
        Мероприятия должны быть описаны в проекте: это тампонаж или закрепление грунтов ниже днища (СП 499, п. 6.3.1).
        Уплотнение, подушки и закрепление под соседними зданиями не в счёт.
      en: >-
        The project must describe them: grouting, or stabilised ground below the base (SP 499, 6.3.1). Compaction,
        cushions and stabilisation under the neighbours do not count.

  may_treat_karst:
    title: {ru: Грунт закрепляется в основании сооружения, en: The ground is stabilised under the structure}
    parameters: {g: {item: improvements}}
    value: >-
      g.method not in ['compaction', 'cushion', 'sand_piles']
      and not (given(structure.base_depth) and g.bottom_depth <= structure.base_depth)
      and not (given(neighbours) and any(given(n.stabilised_zones) and g in n.stabilised_zones for n in neighbours)
      and not (given(g.foundations) and count(g.foundations) > 0))

  sinkhole_case_is_needed:
    title: {ru: Нужен расчёт на карстовый провал, en: An analysis for a sinkhole is needed}
    value: karst_protection_is_needed() and not karst_is_treated()
    note:
      ru: >-
        Превентивные мероприятия в тексте не определены. Ими считаются только геотехнические: водозащитные и прочие не
        устраняют уже существующих полостей.
      en: >-
        The text does not define preventive measures. Only geotechnical ones count: water protection and the rest leave
        existing cavities as they are.

  collapse_analysis_is_needed:
    title:
      ru: По п. 7.4.3 нужен расчёт аварийных предельных состояний
      en: Clause 7.4.3 calls for an analysis of accidental limit states
    value: structure.responsibility == 'high' or structure.accidental_by_brief

  collapse_protection_is_declared:
    title:
      ru: В проекте есть расчёт или предписания против прогрессирующего разрушения
      en: The design has an analysis or prescriptive measures against progressive collapse
    value: "'progressive_collapse' in documents or 'collapse_prescriptions' in documents"

volume: structures
clauses:
  - clause: 15.1
    title: {ru: Нормы проектирования конструкций, en: Codes for structural design}
    informative:
      ru: Отсылает к СП 16.13330, СП 22.13330 и СП 63.13330. Их соблюдение здесь не проверяется.
      en: Points to SP 16.13330, SP 22.13330 and SP 63.13330, which are not checked here.

  - clause: 15.2
    title: {ru: Протяжённые сооружения, en: Long structures}
    checks:
      - id: codes
        title:
          ru: Конструкции протяжённого сооружения отвечают отраслевым нормам
          en: A long structure meets the codes for its kind
        when: structure.kind in ['tunnel', 'mined']
        manual:
          ru: >-
            Если сооружение протяжённое, учтены ли конструктивные требования тех из СП 120.13330, СП 102.13330,
            СП 122.13330 и СП 91.13330, которые отвечают его назначению?
          en: >-
            If the structure is a long one, does its detailing follow whichever of SP 120.13330, SP 102.13330,
            SP 122.13330 and SP 91.13330 covers its use?

  - clause: 15.3
    title: {ru: Конструктивные решения, en: Structural concept}
    checks:
      - id: concept
        title:
          ru: Конструкции живучи, ремонтопригодны и допускают изменения вокруг сооружения
          en: The structure is robust, repairable and tolerant of changes around it
        manual:
          ru: >-
            Исключено ли хрупкое и прогрессирующее разрушение? Можно ли ремонтировать конструкции, добраться до приборов
            мониторинга и, где это осуществимо, до самих конструкций? Учтены ли изменение режима подземных вод, ремонт и
            перекладка сетей, будущее строительство по соседству?
          en: >-
            Are brittle failure and progressive collapse ruled out? Can the members be repaired, and is there access to
            the instruments and, where practicable, to the members? Are changes in groundwater, repair and relaying of
            utilities, and planned building nearby allowed for?

  - clause: 15.4
    volume: calculations
    title: {ru: Взаимодействие с окружением, en: Interaction with the surroundings}
    checks:
      - id: interaction
        title:
          ru: Учтена совместная работа конструкций с грунтом, водой и соседними зданиями
          en: The members are designed together with the ground, water and neighbouring buildings
        manual:
          ru: >-
            Отражает ли расчёт конструкций их работу вместе с грунтом, водой и соседними зданиями на этапах
            строительства, а также изменение нагрузок и жёсткости основания за время эксплуатации?
          en: >-
            Does the analysis show the members working with the ground, water and neighbouring buildings at each stage
            of construction, and the changes in loads and ground stiffness during service?

  - clause: 15.5
    title: {ru: Расчёты и предписания, en: Calculations and prescriptive rules}
    checks:
      - id: prescriptions
        title:
          ru: Расчёт конструкций дополнен требованиями к материалам, долговечности и защите
          en: The members are calculated, and their materials, durability and protection are specified
        manual:
          ru: >-
            Обоснованы ли конструкции расчётом, а где нет апробированного метода — испытаниями по п. 7.6? Заданы ли
            материалы, водонепроницаемость, долговечность, пожарная безопасность и защита от коррозии по СП 28.13330?
          en: >-
            Do the members rest on calculation, or on tests under 7.6 where no proven method exists? Are materials,
            watertightness, durability, fire safety and corrosion protection to SP 28.13330 specified?

  - clause: 15.6
    volume: calculations
    title: {ru: Усилия и прочность сечений, en: Internal forces and strength of sections}
    checks:
      - id: forces
        title:
          ru: Усилия найдены по первой группе предельных состояний, сечения проверены на прочность
          en: Forces come from the ultimate limit states, and sections are checked for strength
        manual:
          ru: Охватывают ли расчётные усилия состояния EQU, STR, GEO, UPL и EXD, и проверены ли сечения по STR?
          en: Do the design forces cover EQU, STR, GEO, UPL and EXD, and are the sections checked for STR?

  - clause: 15.7
    title: {ru: Вторая группа предельных состояний, en: Serviceability limit states}
    informative: {ru: Отсылает к подразделу 8.7., en: Points to 8.7.}

  - clause: 15.8
    volume: calculations
    title: {ru: Численные модели конструкций, en: Numerical models of the structure}
    checks:
      - id: numerical
        title:
          ru: Сложная статически неопределимая схема рассчитана с основанием численно
          en: A complex indeterminate structure is analysed numerically with its ground
        level: should
        when: not numerical_model_is_used()
        manual:
          ru: Достаточно ли проста конструктивная схема, чтобы обойтись без контактной модели или модели сплошной среды?
          en: Is the structure simple enough to do without a contact or continuum model?
      - id: factors
        title:
          ru: В единой численной модели у каждой группы предельных состояний свои коэффициенты модели
          en: A single numerical model has separate model factors for each group of limit states
        when: numerical_model_is_used()
        manual:
          ru: Если одна модель служит обеим группам предельных состояний, взят ли для каждой свой коэффициент модели?
          en: If one model serves both ultimate and serviceability states, does each have its own model factor?

  - clause: 15.9
    volume: calculations
    title: {ru: Продольные усилия в перекрытиях, en: Axial forces in slabs}
    checks:
      - id: slabs
        title:
          ru: Перекрытия рассчитаны на сжатие от бокового давления грунта и воды
          en: Slabs are designed for compression from lateral earth and water pressure
        manual:
          ru: Вошли ли в расчёт перекрытий продольные силы, которые передают на них стены от давления грунта и воды?
          en: Does the design of the slabs include the axial forces that the walls pass on from earth and water?

  - clause: 15.10
    volume: calculations
    title: {ru: Распорные конструкции, en: Members that exert thrust}
    checks:
      - id: asymmetry
        title:
          ru: Распорные конструкции рассчитаны на несимметричное восприятие распора
          en: Vaults and domes are designed for thrust that is resisted unevenly
        when: structure.arched_members
        manual:
          ru: >-
            Рассчитаны ли своды, купола и подобные конструкции на несимметричное восприятие распора (например, при
            односторонней откопке), либо такие ситуации прямо запрещены проектом?
          en: >-
            Are vaults, domes and the like designed for uneven resistance to their thrust (digging on one side, for
            example), or does the design expressly forbid such situations?

  - clause: 15.11
    title: {ru: Перекрытия при полузакрытом способе, en: Slabs in top-down construction}
    checks:
      - id: support_movement
        title:
          ru: Перекрытия рассчитаны на прогнозную неравномерность подъёма или осадки опор
          en: The slabs are designed for the forecast uneven heave or settlement of their supports
        basis: declared
        for: e in excavations
        when: e.support == 'top_down'
        valid:
          - holds: e.support_movement > 0
            otherwise:
              ru: Прогноз не даёт никакой разности перемещений опор, хотя дно поднимается неравномерно. Обоснуйте это.
              en: The forecast has the supports moving exactly alike, though the base rises unevenly. Justify that.
        require: e.slab_design_movement >= e.support_movement
        action:
          ru: рассчитать перекрытия на прогнозную разность перемещений опор
          en: design the slabs for the predicted difference in the movements of their supports
        note:
          ru: >-
            Схема «вверх и вниз» задаётся так же, как «сверху вниз». Разность берётся по модулю, на худшем этапе;
            ограждение котлована тоже считается опорой.
          en: >-
            Building up and down at once is entered as top-down too. The difference is a magnitude, at the worst stage,
            and the pit's wall counts as a support.

  - clause: 15.12
    volume: protection
    title: {ru: Карстово-суффозионная опасность, en: Karst and suffosion hazard}
    checks:
      - id: sinkhole
        title:
          ru: Без превентивных мероприятий конструкции рассчитаны на провал расчётного диаметра
          en: With no preventive measures, the structure is analysed for a sinkhole of the design diameter
        let:
          model:
            title:
              ru: расчётная схема сооружения при карстовых деформациях
              en: analysis of the structure under karst deformation
            value: karst_design.analysis
        when: sinkhole_case_is_needed()
        valid:
          - holds: karst_design.sinkhole_diameter > 0
            otherwise:
              ru: Расчётный диаметр провала равен нулю, хотя площадка карстоопасна. Обоснуйте это.
              en: The design diameter of the sinkhole is zero, though the site has a karst hazard. Justify that.
        require: >-
          model.deformation == 'sinkhole' and model.diameter >= karst_design.sinkhole_diameter
          and model.remaining_stiffness <= 0
        action:
          ru: рассчитать конструкции на провал расчётного диаметра, полностью исключив основание в его границах
          en: design the structure for a sinkhole of the design diameter, with no support from the ground within it
        note:
          ru: >-
            Мульда оседания и частичное снижение жёсткости основания провала не заменяют. Расчётный диаметр берётся из
            проекта: способа его найти этот текст не даёт.
          en: >-
            A subsidence trough or a partial loss of ground stiffness does not stand for a sinkhole. The design diameter
            is the project's: this text gives no way to find it.
      - id: accidental
        title:
          ru: Провал рассмотрен как аварийное предельное состояние
          en: The sinkhole is treated as an accidental limit state
        basis: declared
        when: sinkhole_case_is_needed()
        require: "'accidental_analysis' in documents"
      - id: positions
        title: {ru: Назначены расчётные положения провала, en: The design positions of the sinkhole are set}
        basis: declared
        when: sinkhole_case_is_needed()
        require: count(karst_design.sinkhole_positions) >= 1
        finding:
          ru: В проекте не рассмотрено ни одного положения провала
          en: The design considers no position of the sinkhole
        action:
          ru: назначить расчётные положения провала и выполнить для них расчёт
          en: choose the design positions of the sinkhole, and analyse them
      - id: judgement
        title:
          ru: Защита от карста отвечает СП 22.13330 и рассчитана на худший случай
          en: Protection from karst follows SP 22.13330 and covers the worst case
        when: site.karst.hazard != 'none'
        manual:
          ru: >-
            Выполнены ли указания СП 22.13330 о карсте? Для категорий 2 и 3: исключают ли провал превентивные
            мероприятия, а если нет — выбраны ли худшие его положения под эксплуатируемым сооружением и рядом с ним?
          en: >-
            Are the karst provisions of SP 22.13330 met? In categories 2 and 3, do preventive measures rule out a
            sinkhole, and if not, are its worst positions chosen, under and beside the structure in service?

  - clause: 15.13
    title: {ru: Прогрессирующее разрушение, en: Progressive collapse}
    checks:
      - id: protection
        title:
          ru: Защита от прогрессирующего разрушения обоснована расчётом или предписаниями
          en: Protection from progressive collapse rests on analysis or on prescriptive measures
        basis: declared
        when: collapse_analysis_is_needed() or collapse_protection_is_declared()
        require: collapse_protection_is_declared()
        note:
          ru: >-
            Пункт говорит о любом сооружении, но п. 7.4.3 требует аварийного расчёта лишь при повышенном уровне
            ответственности или по заданию. В прочих случаях отсутствие расчёта и предписаний оценивает инженер.
          en: >-
            The clause speaks of every structure, but 7.4.3 demands an accidental analysis only at the high level of
            responsibility or by the brief. Elsewhere an engineer judges a design with neither analysis nor measures.
      - id: ordinary
        title:
          ru: Сооружение без аварийного расчёта защищено от прогрессирующего разрушения
          en: A structure with no accidental analysis is protected from progressive collapse
        when: not collapse_analysis_is_needed() and not collapse_protection_is_declared()
        manual:
          ru: >-
            Аварийный расчёт по п. 7.4.3 не обязателен. Удержат ли принятые решения разрушение от пожара, взрыва или
            удара в пределах небольшого участка?
          en: >-
            Clause 7.4.3 demands no accidental analysis here. Will the design confine damage from fire, blast or impact
            to a small area?
      - id: prescriptions
        title:
          ru: Предписания заменяют расчёт, только если он невозможен
          en: Prescriptive measures replace the analysis only where it is impossible
        when: "'collapse_prescriptions' in documents and 'progressive_collapse' not in documents"
        manual:
          ru: >-
            Удержат ли предписания разрушение от пожара, взрыва или удара в пределах небольшого участка? Если по
            п. 7.4.3 нужен расчёт, действительно ли он невозможен?
          en: >-
            Will the measures confine damage from fire, blast or impact to a small area? If 7.4.3 calls for an analysis,
            is it really impossible?

  - clause: 15.14
    title: {ru: Назначение аварийных воздействий, en: Who sets the accidental actions}
    checks:
      - id: scenarios
        title:
          ru: Аварийные воздействия и их сценарии назначены
          en: The accidental actions and their scenarios are set
        when: collapse_analysis_is_needed() or collapse_protection_is_declared() or 'accidental_analysis' in documents
        manual:
          ru: >-
            Названы ли аварийные воздействия, ситуации и сценарии в задании, и определил ли их проектировщик или
            организация, ведущая научно-техническое сопровождение?
          en: >-
            Does the brief name the accidental actions, situations and scenarios, and were they set by the designer or
            by the body that gives scientific support?
