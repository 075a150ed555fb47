tables:
  category_by_table:
    source: {ru: таблица 5.1, en: table 5.1}
    title:
      ru: Геотехническая категория по сложности условий и ответственности
      en: Geotechnical category by ground conditions and responsibility
    symbol: {ru: ГК_табл, en: GC_tab}
    arguments:
      complexity: {like: site.complexity}
      responsibility: {like: structure.responsibility}
    result: {type: integer}
    columns: [high, normal, low]
    rows:
      - [simple, 2, 2, 1]
      - [medium, 3, 2, 1]
      - [complex, 3, 3, 2]
    note:
      ru: >-
        На четыре уровня ответственности в таблице три столбца. Уровни 1а и 1б отнесены к первому; оба задаются как
        повышенный.
      en: The table has three columns for four levels. Levels 1а and 1б share the first, and both are entered as high.

formulas:
  adverse_processes_develop:
    title: {ru: На площадке развиваются неблагоприятные процессы, en: Adverse processes are at work on the site}
    value: >-
      site.karst.hazard == 'dangerous'
      or any(h in ['landslide', 'waterlogging', 'erosion', 'crustal_movement', 'man_made_changes'] for h in
      site.hazards)
    note:
      ru: Потенциальная карстовая опасность развивающимся процессом не считается; о ней задаётся отдельный вопрос.
      en: A potential karst hazard is not counted as a process at work; a separate question covers it.

volume: general
clauses:
  - clause: 5.1
    title: {ru: Назначение сооружений, en: Uses of the structures}
    informative:
      ru: Перечисляет виды подземных сооружений по назначению.
      en: Lists underground structures by their use.

  - clause: 5.2
    title: {ru: Линейные и компактные сооружения, en: Linear and compact structures}
    informative: {ru: Вводит два термина., en: Defines two terms.}

  - clause: 5.3
    title: {ru: Способы устройства, en: Ways of building}
    informative: {ru: Делит сооружения по способу устройства., en: Classifies structures by how they are built.}

  - clause: 5.4
    title: {ru: От чего зависят требования, en: What the demands depend on}
    informative:
      ru: Поясняет роль уровня ответственности и категории, которые проверяются по пп. 5.5 и 5.6.
      en: Explains the role of the responsibility level and the category, which 5.5 and 5.6 check.

  - clause: 5.5
    title: {ru: Уровень ответственности, en: Responsibility level}
    checks:
      - id: neighbours
        title:
          ru: Уровень ответственности не ниже, чем у здания, на которое влияет сооружение
          en: The responsibility level is no lower than that of a building which the structure affects
        basis: declared
        for: n in neighbours
        when: structure.responsibility != 'high' and mgsn207.neighbour_is_affected(n)
        require: n.responsibility == 'low' or n.responsibility == structure.responsibility
        action:
          ru: повысить уровень ответственности сооружения и уточнить зависящие от него расчёты
          en: raise the responsibility level of the structure, and revise the calculations that depend on it
      - id: level
        title:
          ru: Уровень ответственности назначен по закону и стандарту
          en: The responsibility level follows the law and the standard
        manual:
          ru: >-
            Назначен ли уровень по Градостроительному кодексу и ГОСТ Р 54257, а если сооружение влияет на объект уровня
            1а — принят ли уровень 1а?
          en: >-
            Does the level follow the Town Planning Code and ГОСТ Р 54257, and is it 1а if the structure affects
            anything of level 1а?

  - clause: 5.6
    volume: survey
    title: {ru: Геотехническая категория, en: Geotechnical category}
    checks:
      - id: category
        title:
          ru: Геотехническая категория не ниже указанной в таблице 5.1
          en: The geotechnical category is no lower than table 5.1 gives
        require: structure.geotechnical_category >= category_by_table(site.complexity, structure.responsibility)
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
      - id: high_rise
        title:
          ru: Подземная часть высотного здания отнесена к категории 3
          en: The basement of a high-rise building is in category 3
        basis: declared
        when: (structure.kind == 'building' or given(structure.high_rise)) and structure.high_rise
        require: structure.geotechnical_category >= 3
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: Примечание 3 к таблице 5.1 прочитано как обязательное; где оно строже таблицы, действует оно.
          en: Note 3 to table 5.1 is read as binding, and governs where it is stricter than the table.
      - id: processes
        title:
          ru: При неблагоприятных природных или техногенных процессах принята категория 3
          en: A site with adverse natural or man-made processes is in category 3
        basis: declared
        when: adverse_processes_develop()
        require: structure.geotechnical_category >= 3
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: Примечание 3 к таблице 5.1 прочитано как обязательное; где оно строже таблицы, действует оно.
          en: Note 3 to table 5.1 is read as binding, and governs where it is stricter than the table.
      - id: unusual
        title:
          ru: Уникальное сооружение без сопоставимого опыта отнесено к категории 3
          en: A unique structure with no comparable experience is in category 3
        basis: declared
        when: structure.unique and not structure.comparable_experience
        require: structure.geotechnical_category >= 3
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: Очень большим и необычным по примечанию 3 считается уникальное сооружение.
          en: A unique structure is taken as very large and unusual in the sense of note 3.
      - id: category_1_depth
        title: {ru: При категории 1 котлован не глубже 2 м, en: In category 1 a pit is at most 2 m deep}
        level: should
        for: e in excavations
        when: structure.geotechnical_category == 1
        require: e.depth <= 2 m
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: Примечание 1 называет такие выемки как пример простых сооружений, поэтому отступление даёт предупреждение.
          en: Note 1 gives such pits as an example of simple works, so a departure warns.
      - id: category_1_water
        title:
          ru: При категории 1 дно котлована выше подземных вод
          en: In category 1 a pit stays above the groundwater
        level: should
        for: e in excavations
        when: structure.geotechnical_category == 1
        require: >-
          all(a.highest_level_depth > e.depth for a in site.aquifers)
          and (all(z > e.depth for z in sp499.unlisted_water_depths()) if sp499.water_is_logged() else true)
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: Примечание 1 называет такие выемки как пример простых сооружений, поэтому отступление даёт предупреждение.
          en: Note 1 gives such pits as an example of simple works, so a departure warns.
      - id: grounds
        title: {ru: Сложность условий и категория обоснованы, en: The ground complexity and the category are justified}
        when: structure.geotechnical_category < 3
        manual:
          ru: >-
            Назначена ли сложность условий по СНиП 11-02, и оправдана ли категория ниже 3, если есть специфические или
            структурно-неустойчивые грунты, возможен карст, высок риск или нет сопоставимого опыта? Для категории 1 —
            невелико и просто ли сооружение?
          en: >-
            Does the ground complexity follow СНиП 11-02, and is a category below 3 justified given any problem or
            unstable soils, possible karst, high risk or lack of comparable experience? In category 1, is the structure
            small and simple?

  - clause: 5.7
    volume: survey
    title: {ru: Когда назначается категория, en: When the category is set}
    checks:
      - id: set_early
        title: {ru: Категория назначена до изысканий, en: The category is set before the survey}
        manual:
          ru: Была ли категория назначена до изысканий, по архивным материалам и уровню ответственности?
          en: Was the category set before the survey, from earlier surveys and the responsibility level?
        same_as: mgsn207:4.4/set_early

  - clause: 5.8
    title: {ru: Проектирование при категории 1, en: Design in category 1}
    checks:
      - id: low_risk
        title: {ru: При категории 1 риски незначительны, en: In category 1 the risks are negligible}
        when: structure.geotechnical_category == 1
        manual:
          ru: Незначительны ли возможные риски, и хватает ли для проекта опыта и качественных данных изысканий?
          en: Are the risks negligible, and are experience and a qualitative survey enough for the design?

  - clause: 5.9
    title: {ru: Проектирование при категории 2, en: Design in category 2}
    checks:
      - id: calculation
        title: {ru: При категории 2 проект обоснован расчётом, en: In category 2 the design rests on calculation}
        basis: declared
        when: structure.geotechnical_category == 2
        require: "'calculation' in structure.design_methods"
        action: {ru: обосновать проектные решения расчётом, en: justify the design by calculation}
        note:
          ru: Количественные данные изысканий проверяются по п. 6.10, учёт опыта — по п. 4.6.
          en: Quantitative survey data are checked under 6.10, and the use of experience under 4.6.

  - clause: 5.10
    title: {ru: Проектирование при категории 3, en: Design in category 3}
    checks:
      - id: support
        title:
          ru: При категории 3 предусмотрено научно-техническое сопровождение
          en: Category 3 has scientific and technical support
        basis: declared
        when: structure.geotechnical_category == 3
        require: structure.scientific_support
        action: {ru: предусмотреть научно-техническое сопровождение, en: provide for scientific and technical support}
