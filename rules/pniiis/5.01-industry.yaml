# Clauses 5.01 to 5.12: where industry may build, and with what measures.
formulas:
  importance:
    title: {ru: Категория ответственности промышленного объекта, en: Importance of the industrial structure}
    result: {like: structure.industrial_importance}
    value: >-
      'critical' if given(structure.process_hazards) and count(structure.process_hazards) > 0
      else structure.industrial_importance
    note:
      ru: Объект, названный в п. 5.03, считается особо ответственным, какая бы категория ни была указана.
      en: A structure that 5.03 names counts as critical, whatever importance is stated.

  meets_table_2:
    title:
      ru: 'Таблица 2 допускает объект, и её условия выполнены'
      en: 'Table 2 allows the structure, and its terms are met'
    parameters:
      rank: {like: structure.industrial_importance}
    let:
      terms:
        title: {ru: условия строительства по таблице 2, en: terms of building in table 2}
        value: industrial_terms(site_category(), rank)
      protected:
        title:
          ru: предусмотрены конструктивные или геотехнические мероприятия
          en: structural or geotechnical measures are provided
        value: '''structural'' in karst_design.measures or ''geotechnical'' in karst_design.measures'
    value: >-
      terms == 'free'
      or terms == 'limited' and count(karst_design.measures) > 0
      or terms == 'protected' and protected
      or terms == 'justified' and protected and 'special_justification' in documents
    note:
      ru: >-
        Водоотвод, технологические и эксплуатационные мероприятия обязательны всегда, поэтому «с мероприятиями»
        прочитано как конструктивные или геотехнические. Для «ограниченного применения» достаточно любых.
      en: >-
        Drainage, technological and operational measures are always due, so "with measures" is read as structural or
        geotechnical ones. Any measure will do for "limited use".

tables:
  industrial_terms:
    source: таблица 2
    title: {ru: Условия промышленного строительства, en: Terms for industrial building}
    arguments:
      category: {like: site.karst.stability_category}
      importance: {like: structure.industrial_importance}
    result:
      choices:
        free: {ru: без противокарстовых мероприятий, en: no measures against karst}
        limited: {ru: с ограниченными мероприятиями, en: with limited measures}
        protected: {ru: с противокарстовыми мероприятиями, en: with measures against karst}
        justified: {ru: с мероприятиями и специальным обоснованием, en: with measures and a special justification}
        avoid: {ru: строительство не рекомендуется, en: building is not recommended}
    columns: [minor, important, critical]
    rows:
      - [VI, free, free, free]
      - [V, free, free, protected]
      - [IV, limited, protected, justified]
      - [III, protected, justified, avoid]
      - [II, protected, avoid, avoid]
      - [I, avoid, avoid, avoid]
    note:
      ru: Категории VI в таблице нет; провалы там исключены, и ограничения не вводятся.
      en: The table has no category VI; sinkholes are ruled out there, so nothing is restricted.

volume: protection
clauses:
  - clause: 5.01
    title: {ru: Пригодность территорий по таблице 2, en: Fitness of land by table 2}
    checks:
      - id: suitability
        title:
          ru: Категория территории допускает объект, а нужные мероприятия и обоснование есть
          en: The category of the land allows the structure, and it has the measures and justification that are due
        level: should
        when: industrial()
        require: meets_table_2(importance())
        action:
          ru: выполнить условия строительства по таблице 2, а если оно здесь не рекомендуется — выбрать другую площадку
          en: meet the conditions of table 2 or, where it advises against building, choose another site
        show:
          category: {title: {ru: Категория устойчивости, en: Stability category}, value: site_category()}
          terms:
            title: {ru: Условия по таблице 2, en: Terms of table 2}
            value: 'industrial_terms(site_category(), importance())'
        note:
          ru: Пункты 3.03 и 3.12 исключают часть территорий, которые таблица 2 допускает; каждый судит по своим словам.
          en: Clauses 3.03 and 3.12 exclude some land that table 2 allows; each judges by its own words.
      - id: limited
        title: {ru: Ограниченных мероприятий достаточно, en: The limited measures are enough}
        level: should
        when: industrial() and industrial_terms(site_category(), importance()) == 'limited'
        manual:
          ru: >-
            Таблица 2 предусматривает здесь ограниченную защиту, не называя её состава. Достаточны ли принятые
            мероприятия?
          en: Table 2 asks for limited protection here and does not say what it is. Are the measures enough?
      - id: drainage
        title:
          ru: Предусмотрены планировка участка, ливневая и промышленная канализация
          en: The site is graded and has storm and industrial sewers
        basis: declared
        when: industrial()
        require: "'water_protection' in karst_design.measures"
        finding: {ru: Водозащитные мероприятия в проекте не предусмотрены, en: The design has no water protection}
        action:
          ru: предусмотреть водозащитные мероприятия с организованным отводом поверхностных и сточных вод
          en: provide water protection, with surface water and sewage drained away
        note:
          ru: >-
            Примечание к таблице 2 делает их обязательными всегда. Остальные названные в нём мероприятия проверяются в
            п. 5.23.
          en: >-
            The note to table 2 makes them binding in every case. The other measures that it names are checked under
            5.23.

  - clause: 5.02
    volume: general
    title: {ru: Кто назначает категорию ответственности, en: Who sets the importance}
    checks:
      - id: authority
        title:
          ru: Категория ответственности установлена ведомством
          en: The responsible authority has set the importance
        when: industrial()
        manual:
          ru: Установлена ли категория ответственности ведомством по значимости объекта и ущербу от его разрушения?
          en: Has the responsible authority set the importance from the structure's role and the loss if it collapsed?

  - clause: 5.03
    title: {ru: Особо ответственные объекты, en: Critical structures}
    checks:
      - id: critical
        title:
          ru: Взрывоопасный, вредный или жизненно важный объект отнесён к особо ответственным
          en: An explosive, toxic or vital plant is classed as critical
        basis: declared
        when: industrial() and count(structure.process_hazards) > 0
        require: structure.industrial_importance == 'critical'
        action:
          ru: отнести объект к особо ответственным и пересмотреть его защиту
          en: class the works as critical, and review their protection
        note:
          ru: Взрывоопасность и вредные вещества прочитаны как два самостоятельных признака.
          en: Explosive processes and harmful substances are read as two separate grounds.

  - clause: 5.04
    title: {ru: Выбор мероприятий по таблице 3, en: Choice of measures by table 3}
    checks:
      - id: end_piles
        title:
          ru: На сваи-стойки при неглубоких прочных породах приходится менее 400 тс от колонны
          en: End-bearing piles to shallow sound rock carry under 400 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and end_bearing(f) and sound_rock_near()
        require: f.column_load < 400 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: Строка 5 таблицы 3. Глубина в строке 4 (глубокие опоры) нечитаема; эти опоры проверяются по п. 5.15.
          en: Row 5 of table 3. The depth in row 4, for deep supports, is illegible; they are checked under 5.15.
      - id: friction_piles
        title:
          ru: На висячие сваи приходится не более 200 тс от колонны
          en: Friction piles carry at most 200 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and floating(f)
        require: f.column_load <= 200 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: Строка 6 таблицы 3. Пункт 5.14 даёт 100–150 тс и проверяется отдельно.
          en: Row 6 of table 3. Clause 5.14 gives 100 to 150 tf and is checked by itself.
      - id: strips_and_rafts
        title:
          ru: На ленту или плиту приходится менее 200 тс от колонны
          en: A strip or raft carries under 200 tf from a column
        level: should
        for: f in foundations
        when: protected_industrial() and strip_or_raft(f)
        require: f.column_load < 200 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: Строка 7 таблицы 3. Пункт 5.16 даёт 400 тс и проверяется отдельно.
          en: Row 7 of table 3. Clause 5.16 gives 400 tf and is checked by itself.
      - id: stays
        title:
          ru: На фундамент с подпругами приходится менее 200 тс от колонны
          en: A footing with cable stays carries under 200 tf from a column
        level: should
        for: f in foundations
        when: stayed(f)
        require: f.column_load < 200 tf
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note: {ru: Строка 8 таблицы 3., en: Row 8 of table 3.}
      - id: strengthening
        title:
          ru: Усиление каркаса служит единственной защитой лишь при нагрузке до 100–150 тс от колонны
          en: Strengthening the frame is the only protection only up to 100 to 150 tf from a column
        level: should
        for: f in foundations
        when: >-
          protected_industrial() and f.type == 'isolated'
          and 'geotechnical' not in karst_design.measures and not stayed(f)
        require: f.column_load <= light_column_load()
        action:
          ru: снизить нагрузку от колонны или выбрать другой способ конструктивной защиты
          en: lessen the column load, or choose another kind of structural protection
        note:
          ru: >-
            Строка 9 таблицы 3. При отдельных фундаментах без подпруг и без закрепления основания защитой остаётся
            только усиление здания.
          en: >-
            Row 9 of table 3. With isolated footings, no stays and no ground treatment, strengthening the building is
            the only protection left.
      - id: combination
        title:
          ru: Мероприятия отвечают карсту и объекту и сочетаются между собой
          en: The measures suit the karst and the structure, and go together
        when: industrial()
        manual:
          ru: >-
            Отвечают ли мероприятия характеру карста и объекту и разумно ли их сочетание? Висячие сваи таблица 3
            считает лишь дополнительной мерой, а закрепление покрова — уместным при неглубоких трещиноватых породах.
          en: >-
            Do the measures suit the karst and the structure, and do they make sense together? Table 3 counts
            friction piles only as an added measure, and grouting of the cover as fit for shallow fissured rock.
        note:
          ru: Знаки сочетаемости в таблице 3 повреждены и не используются.
          en: The signs of compatibility in table 3 are damaged and are not used.

  - clause: 5.05
    title: {ru: Промышленные объекты на соляном карсте, en: Industry on salt karst}
    checks:
      - id: undermining
        title:
          ru: На соляном карсте объект рассчитан как на подрабатываемой территории
          en: A structure on salt karst is designed as for undermined land
        basis: declared
        when: industrial() and salt_karst()
        require: "'undermining' in structure.designed_for"
        action:
          ru: запроектировать сооружение как для подрабатываемой территории
          en: design the structure as for undermined ground
      - id: forecast
        title:
          ru: Параметры оседания на соляном карсте получены из прогноза
          en: The subsidence over salt karst comes from a forecast
        basis: declared
        when: industrial() and salt_karst()
        require: "'subsidence_forecast' in documents"

  - clause: 5.06
    volume: general
    title: {ru: Обоснование мероприятий, en: Justification of the measures}
    checks:
      - id: economics
        title:
          ru: Мероприятия обоснованы технико-экономически
          en: The measures are justified technically and economically
        when: industrial()
        manual:
          ru: >-
            Обоснованы ли мероприятия не только стоимостью строительства, но и рентабельностью предприятия и связанных с
            ним производств?
          en: >-
            Are the measures justified by the returns of the plant and of those that depend on it, and not by building
            cost alone?

  - clause: 5.07
    title: {ru: Инженерная подготовка промышленной площадки, en: Preparing an industrial site}
    checks:
      - id: preparation
        title:
          ru: Водоотвод охватывает водосбор, утечки агрессивных стоков исключены
          en: Drainage covers the catchment, and no aggressive effluent leaks
        when: industrial()
        manual:
          ru: >-
            Исключены ли утечки агрессивных стоков в грунт? Охватывают ли планировка и ливневая канализация, как
            рекомендовано, и смежный водосбор?
          en: >-
            Is aggressive effluent kept out of the ground? Do the grading and storm sewers cover the adjoining catchment
            too, as advised?

  - clause: 5.08
    title: {ru: Поглощающие воронки и трещины, en: Swallow holes and fissures}
    checks:
      - id: sealing
        title: {ru: Поглощающие воронки и трещины затампонированы, en: Swallow holes and fissures are sealed}
        level: should
        when: industrial()
        manual:
          ru: >-
            Заделаны ли водоупорным материалом все воронки и открытые трещины, через которые вода может питать карст на
            площадке?
          en: Are all sinkholes and open fissures that could feed the site's karst sealed with impervious material?

  - clause: 5.09
    title: {ru: Комбинированное тампонирование, en: Combined grouting}
    checks:
      - id: combined
        title: {ru: Рассмотрено комбинированное тампонирование, en: Combined grouting has been considered}
        level: should
        when: industrial() and 'geotechnical' in karst_design.measures
        manual:
          ru: >-
            Если полости тампонируются, рассмотрена ли цементная завеса по периметру с заполнением пустот внутри неё
            бесцементным материалом?
          en: >-
            If cavities are grouted, has a cement curtain round the site been considered, with the voids inside it
            filled without cement?

  - clause: 5.10
    title: {ru: Искусственный водоупор, en: An artificial aquiclude}
    informative:
      ru: Описывает возможный способ остановить суффозию и ничего не требует.
      en: Describes one way to stop suffosion, and demands nothing.

  - clause: 5.11
    volume: structures
    title: {ru: Цель конструктивных мероприятий, en: Aim of structural measures}
    checks:
      - id: stability
        title:
          ru: Здание остаётся неизменяемым при провале под любой опорой
          en: The structure stays stable with a sinkhole under any support
        level: should
        when: protected_industrial()
        manual:
          ru: >-
            Остаётся ли здание прочным, геометрически неизменяемым и пригодным к эксплуатации при провале под любой
            основной опорой? Если схема податливая, исключены ли глубокие провалы?
          en: >-
            Does the structure stay strong, stable and usable with a sinkhole under any main support? If it is
            designed to yield, are deep sinkholes ruled out?

  - clause: 5.12
    title: {ru: Виды конструктивных мероприятий, en: Kinds of structural measure}
    informative:
      ru: 'Перечисляет мероприятия, условия для которых даны далее.'
      en: Lists the measures whose conditions follow.
