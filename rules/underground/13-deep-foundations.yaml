formulas:
  has_deep_basement:
    source: п. 13.1
    title: {ru: Многоэтажная подземная часть строится в котловане, en: A basement of several storeys is built in a pit}
    value: structure.underground_storeys >= 2 and not wholly_mined()
    note:
      ru: Глубокий котлован в тексте не определён. Раздел 13 применяется при двух и более подземных этажах.
      en: The text does not define a deep pit. Section 13 is applied from two storeys below ground.

  creeping_clay_below:
    title:
      ru: 'Ниже дна котлована есть глинистый грунт, склонный к длительным деформациям'
      en: A clayey soil prone to long-term deformation lies below the pit
    parameters:
      e: {item: excavations}
    valid:
      - holds: any(l.bottom > sp499.depth_in_borehole(b, e.depth) for b in boreholes for l in b.layers)
        otherwise:
          ru: Ни одна скважина не пройдена ниже дна котлована.
          en: No borehole goes below the base of the pit.
    value: >-
      any(mgsn207.soil_is_clayey(l.soil) and l.soil.creeps for b in boreholes for l in b.layers
      if l.bottom > sp499.depth_in_borehole(b, e.depth))

  pile_heads_are_detached:
    title: {ru: Сваи не заведены в ростверк или плиту, en: The piles do not enter the cap or raft}
    parameters:
      f: {item: foundations}
    value: mgsn207.foundation_is_piled(f) and not f.piles.heads_in_cap

volume: structures
clauses:
  - clause: 13.1
    title: {ru: Область раздела, en: Scope of the section}
    checks:
      - id: described
        title: {ru: Котлован и фундаменты подземной части описаны, en: The basement's pit and foundations are described}
        when: has_deep_basement() and (count(excavations) == 0 or count(foundations) == 0)
        manual:
          ru: >-
            Подземная часть многоэтажная, но список котлованов или фундаментов пуст, и раздел 13 проверен не полностью.
            Действительно ли в проекте нет этих работ?
          en: >-
            The basement has several storeys, but the list of pits or of foundations is empty, so section 13 is not
            fully checked. Does the design really have no such works?

  - clause: 13.2
    title: {ru: Нормы на фундаменты, en: Foundation codes}
    checks:
      - id: codes
        title: {ru: Фундаменты отвечают основным нормам, en: The foundations meet the main codes}
        when: has_deep_basement()
        manual:
          ru: Отвечают ли основания и фундаменты СП 22.13330 и СП 24.13330?
          en: Do the ground and foundations meet СП 22.13330 and СП 24.13330?

  - clause: 13.3
    volume: calculations
    title: {ru: Особенности глубокого котлована, en: What a deep pit changes}
    checks:
      - id: effects
        title:
          ru: Учтены особенности работы основания в котловане
          en: The behaviour of the ground in a pit is allowed for
        when: has_deep_basement()
        manual:
          ru: >-
            Учтены ли ухудшение свойств вскрытых грунтов, разгрузка и повторное нагружение во времени, поровое давление,
            горизонтальные нагрузки, взаимное влияние ограждения, свай и разновысотных частей, стеснённость работ?
          en: >-
            Does the design allow for damage to exposed soil, unloading and reloading over time, pore pressure,
            horizontal loads, the interaction of wall, piles and parts of different height, and cramped working?

  - clause: 13.4
    volume: calculations
    title: {ru: Расчёт фундаментов, en: Calculating the foundations}
    checks:
      - id: states
        title: {ru: Фундаменты рассчитаны по двум группам, en: The foundations are calculated for both groups}
        when: has_deep_basement()
        manual:
          ru: >-
            Рассчитаны ли основания и фундаменты по обеим группам для кратковременных и длительных ситуаций
            строительства и эксплуатации?
          en: >-
            Are the ground and foundations calculated for both groups, in short-term and long-term situations of
            construction and service?

  - clause: 13.5
    title: {ru: Тип фундамента, en: Type of foundation}
    checks:
      - id: type
        title:
          ru: Принята монолитная плита, сваи с монолитным ростверком или искусственное основание
          en: The foundation is a cast raft, piles with a cast cap, or stands on improved ground
        level: should
        basis: declared
        for: f in foundations
        when: has_deep_basement()
        require: >-
          (f.type in ['raft', 'piles', 'piled_raft'] and f.construction == 'cast_in_place')
          or any(f in i.foundations for i in improvements)
        action: {ru: принять фундамент одного из этих типов, en: adopt a foundation of one of these types}
      - id: comparison
        title:
          ru: Тип фундамента выбран технико-экономическим сравнением
          en: The type of foundation is chosen by comparing options
        basis: declared
        when: has_deep_basement()
        require: "'feasibility_study' in documents"
      - id: grounds
        title:
          ru: Выбор фундамента обоснован деформациями и полной стоимостью
          en: The choice rests on deformation and the full cost
        level: should
        when: has_deep_basement()
        manual:
          ru: >-
            Подтверждён ли тип фундамента расчётом деформаций, и вошли ли в сравнение подготовка основания,
            гидроизоляция, дренаж, временные конструкции и стеснённость?
          en: >-
            Is the type confirmed by a deformation analysis, and does the comparison include ground preparation,
            waterproofing, drainage, temporary works and cramped working?

  - clause: 13.6
    title: {ru: Слабые грунты под дном, en: Weak soil below the pit}
    checks:
      - id: weak_soil
        title:
          ru: Для слабых грунтов рассмотрены замена, закрепление или прорезка
          en: Replacing, improving or passing through weak soil is considered
        when: has_deep_basement()
        manual:
          ru: Если ниже дна есть слабые или техногенные грунты, рассмотрены ли их замена, закрепление или прорезка?
          en: If weak or man-made soil lies below the pit, was replacing, improving or passing through it considered?

  - clause: 13.7
    volume: calculations
    title: {ru: Поднятие дна котлована, en: Rebound of the pit's base}
    checks:
      - id: rebound
        title: {ru: Рассчитано поднятие дна котлована, en: The rebound of the pit's base is calculated}
        basis: declared
        for: e in excavations
        when: has_deep_basement() and ((e.support == 'top_down' and e.intermediate_supports) or creeping_clay_below(e))
        require: "'base_rebound' in documents"
        note:
          ru: Основанием считаются все слои ниже дна, вскрытые любой скважиной.
          en: Every layer that any borehole finds below the pit counts as its ground.
      - id: uneven
        title: {ru: Учтена неравномерность поднятия дна, en: Uneven rebound is allowed for}
        when: has_deep_basement() and 'base_rebound' in documents
        manual:
          ru: Учтено ли, что дно поднимается в центре сильнее, чем у ограждения, желательно расчётом по МКЭ?
          en: Is it allowed for, preferably by finite elements, that the base rises more at the centre than at the wall?

  - clause: 13.8
    volume: calculations
    title: {ru: Совместный расчёт, en: Interaction analysis}
    checks:
      - id: interaction
        title:
          ru: 'Основание, фундамент и сооружение рассчитаны совместно'
          en: 'Ground, foundation and structure are analysed together'
        when: has_deep_basement()
        manual:
          ru: >-
            Выполнен ли совместный расчёт с этапами разгрузки и нагружения, отражает ли жёсткость основания его
            неоднородность, экскавацию и уровень нагрузок, и проверена ли чувствительность модели к этой жёсткости?
          en: >-
            Is there a joint analysis with stages of unloading and loading, does the ground stiffness reflect variation
            in plan, the dig and the load level, and is sensitivity to it tested?

  - clause: 13.9
    volume: calculations
    title: {ru: Жёсткость основания у ограждения, en: Ground stiffness near the wall}
    checks:
      - id: stiffness
        title:
          ru: Жёсткость основания у ограждения найдена по МКЭ
          en: The ground stiffness near the wall comes from finite elements
        level: should
        when: has_deep_basement()
        manual:
          ru: Определена ли жёсткость основания вблизи ограждения методом конечных элементов?
          en: Was the ground stiffness near the wall found by finite elements?

  - clause: 13.10
    volume: calculations
    title: {ru: Горизонтальные нагрузки, en: Horizontal loads}
    checks:
      - id: horizontal
        title:
          ru: Фундаменты проверены на давление от подпорных стен
          en: The foundations are checked for the thrust of retaining walls
        when: has_deep_basement()
        manual:
          ru: >-
            Если стены, распорки или подкосы передают распор на фундамент, проверены ли его прочность, равновесие и
            несущая способность основания, включая сдвиг по подготовке или гидроизоляции при строительстве?
          en: >-
            If walls, struts or rakers thrust against the foundation, are its strength, its equilibrium and the
            resistance of the ground checked, including sliding on the blinding or waterproofing during the works?

  - clause: 13.11
    title: {ru: Временные швы, en: Temporary joints}
    checks:
      - id: joints
        title: {ru: 'Указано, когда замыкать временные швы', en: The design says when to close temporary joints}
        when: has_deep_basement()
        manual:
          ru: >-
            Если в плите или ростверке есть временные швы, указаны ли условия или срок их замыкания, увязанные с
            осадками, температурой и водопонижением?
          en: >-
            If the raft or cap has temporary joints, does the design say when to close them, given settlement,
            temperature and dewatering?

  - clause: 13.12
    title: {ru: Строительство по очередям, en: Building in stages}
    checks:
      - id: stages
        title:
          ru: Учтена очерёдность и ограничена разница этажей секций
          en: The sequence is allowed for and the lead between sections is limited
        when: has_deep_basement()
        manual:
          ru: >-
            Если котлован или секции выполняются по очереди, учтено ли это в сценариях и задана ли допустимая разница
            этажей по осадкам и несущей способности основания?
          en: >-
            If the pit or the sections go in stages, do the scenarios follow them, and is the allowed difference in
            storeys set from settlement and bearing capacity?

  - clause: 13.13
    title: {ru: Метод «сверху вниз», en: Top-down construction}
    checks:
      - id: supports
        title:
          ru: Учтены опоры перекрытий и их связь с фундаментом
          en: The supports of the slabs and their link to the foundation are allowed for
        when: has_deep_basement() and any(e.support == 'top_down' for e in excavations)
        manual:
          ru: >-
            Учтены ли этапы работ, временные и постоянные опоры, их связь с фундаментом и жёсткость частей, оставляемых
            под ним?
          en: >-
            Does the design allow for the stages, the temporary and permanent supports, their link to the foundation and
            the stiffness of the parts left below it?

  - clause: 13.14
    volume: construction
    title: {ru: Устройство свай в котловане, en: Piling in a pit}
    checks:
      - id: from_surface
        title:
          ru: При распорном креплении сваи выполняются с поверхности
          en: In a strutted pit the piles are installed from ground level
        basis: declared
        for: f in foundations
        when: >-
          has_deep_basement() and mgsn207.foundation_is_piled(f) and any(e.support in ['struts', 'top_down'] for e in
          excavations)
        require: f.piles.installed_from == 'surface'
        action: {ru: предусмотреть устройство свай с поверхности, en: provide for installing the piles from the surface}
        note:
          ru: Распорной системой считаются и перекрытия при методе «сверху вниз». Учитывается любой котлован проекта.
          en: Top-down slabs count as strutting too. Any pit of the project counts.
      - id: access
        title: {ru: Свайные работы выполнимы, en: The piling can be carried out}
        when: has_deep_basement() and any(mgsn207.foundation_is_piled(f) for f in foundations)
        manual:
          ru: >-
            Если сваи выполняются из котлована, можно ли спустить туда буровую технику и работать при принятом
            креплении? Иначе их нужно выполнять с поверхности.
          en: >-
            If the piles are installed from within the pit, can the rigs get down and work with the chosen support? If
            not, piling must be done from ground level.

  - clause: 13.15
    volume: calculations
    title: {ru: Несущая способность свай, en: Capacity of the piles}
    checks:
      - id: capacity
        title: {ru: Учтено заглубление голов свай, en: The depth of the pile heads is allowed for}
        when: has_deep_basement() and any(mgsn207.foundation_is_piled(f) for f in foundations)
        manual:
          ru: Учтено ли в несущей способности свай по СП 24.13330, что их головы заглублены от поверхности?
          en: Does the pile capacity by СП 24.13330 allow for the heads lying below ground level?

  - clause: 13.16
    volume: calculations
    title: {ru: Давление воды на подошву, en: Water pressure on the base}
    checks:
      - id: water
        title: {ru: Учтено давление воды под подошвой, en: Water pressure under the base is allowed for}
        when: has_deep_basement() and sp499.has_groundwater()
        manual:
          ru: Если подошва ниже уровня подземных вод, входит ли их давление в самые невыгодные сочетания нагрузок?
          en: If the base is below the groundwater level, is the water pressure in the worst load combinations?

  - clause: 13.17
    title: {ru: Гидроизоляция фундаментов, en: Waterproofing the foundations}
    checks:
      - id: waterproofing
        title:
          ru: Фундаменты позволяют надёжно выполнить гидроизоляцию
          en: The foundations can be waterproofed reliably
        when: has_deep_basement()
        manual:
          ru: Позволяет ли конструкция фундаментов выполнить гидроизоляцию надёжно и технологично?
          en: Do the foundation details let the waterproofing be built reliably and practically?

  - clause: 13.18
    title: {ru: 'Сваи, не заведённые в ростверк', en: Piles that do not enter the cap}
    checks:
      - id: blinding
        title:
          ru: Бетонная подготовка по головам свай не тоньше 200 мм
          en: The blinding over the pile heads is at least 200 mm thick
        for: f in foundations
        when: has_deep_basement() and pile_heads_are_detached(f)
        require: f.blinding_thickness >= 200 mm
        note:
          ru: Примечание к пункту прочитано как условие, на котором сваи можно не заводить в ростверк.
          en: The clause's note is read as the condition on which piles may stay out of the cap.
      - id: layers
        title:
          ru: По подготовке уложены гидроизоляция и защитная стяжка, а ростверк или плита армированы
          en: The blinding carries waterproofing and a protective screed, and the cap or raft is reinforced
        basis: declared
        for: f in foundations
        when: has_deep_basement() and pile_heads_are_detached(f)
        require: "'waterproofing' in f.underlay and 'protective_screed' in f.underlay and f.construction != 'masonry'"
        action:
          ru: предусмотреть по подготовке гидроизоляцию и защитную стяжку и выполнить ростверк или плиту из железобетона
          en: lay waterproofing and a protective screed on the blinding, and make the cap or raft of reinforced concrete
        note:
          ru: Примечание к пункту прочитано как условие, на котором сваи можно не заводить в ростверк.
          en: The clause's note is read as the condition on which piles may stay out of the cap.

  - clause: 13.19
    volume: calculations
    title: {ru: Вибрации от метрополитена, en: Vibration from the metro}
    checks:
      - id: vibration
        title: {ru: Учтены вибрации от метрополитена, en: Vibration from the metro is allowed for}
        when: has_deep_basement() and site.near_metro
        manual:
          ru: >-
            Рассчитан ли уровень вибраций, учтены ли ослабление грунтов и уплотнение рыхлых песков со временем и
            назначены ли измерения после откопки котлована?
          en: >-
            Is the vibration forecast, are long-term weakening of soils and compaction of loose sand allowed for, and
            are measurements planned once the pit is dug?
