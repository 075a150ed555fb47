volume: calculations
clauses:
  - clause: 7.1.1
    volume: general
    title: {ru: Требования к долговечности, en: Required durability}
    checks:
      - id: life
        title: {ru: Долговечность установлена заданием, en: The brief sets the durability}
        manual:
          ru: Установлен ли срок службы заданием на проектирование и по ГОСТ Р 54257?
          en: Is the service life set by the design brief and by ГОСТ Р 54257?

  - clause: 7.1.2
    title: {ru: Проектные ситуации, en: Design situations}
    checks:
      - id: situations
        title: {ru: Рассмотрены все проектные ситуации, en: Every design situation is examined}
        manual:
          ru: >-
            Рассмотрены ли кратковременные и длительные ситуации и их сценарии при строительстве и эксплуатации, и
            показано ли для каждой, что предельные состояния не наступают?
          en: >-
            Are short-term and long-term situations and their scenarios examined for construction and service, and is it
            shown for each that no limit state is reached?

  - clause: 7.1.3
    title: {ru: Проверка каждой ситуации, en: Checking each situation}
    informative:
      ru: Продолжает п. 7.1.2, вопрос которого охватывает и эту проверку.
      en: Continues 7.1.2, whose question covers this too.

  - clause: 7.1.4
    title: {ru: Основание и сооружение, en: Ground and structure}
    checks:
      - id: interaction
        title:
          ru: 'Проверены основание, сооружение и их взаимодействие'
          en: 'The ground, the structure and their interaction are checked'
        manual:
          ru: Проверены ли предельные состояния основания, конструкций и обоих вместе?
          en: Are limit states checked in the ground, in the structure and in both together?

  - clause: 7.1.5
    title: {ru: Способы проверки, en: Ways of verifying}
    checks:
      - id: method
        title:
          ru: Предельные состояния проверены хотя бы одним из четырёх способов
          en: The limit states are verified in at least one of the four ways
        basis: declared
        require: count(structure.design_methods) >= 1
        finding:
          ru: В проекте не указан ни один способ проверки предельных состояний
          en: The design names no method of verifying the limit states
        action:
          ru: проверить предельные состояния и указать способ проверки
          en: verify the limit states, and say by which method

  - clause: 7.1.6
    title: {ru: Объём проверок, en: Extent of the checks}
    informative:
      ru: 'Отсылает к пп. 5.8–5.10, которые проверяются отдельно.'
      en: 'Points to 5.8 to 5.10, which have their own checks.'

  - clause: 7.1.7
    volume: structures
    title: {ru: Защита от среды, en: Protection from the environment}
    checks:
      - id: durability
        title: {ru: Материалы защищены от среды, en: The materials are protected from their environment}
        manual:
          ru: >-
            Оценены ли агрессивность воды и грунта, электрохимическая и биологическая коррозия и температуры, и выбраны
            ли материалы или защита по СП 28.13330?
          en: >-
            Are aggressive water and soil, electrochemical and biological attack and temperature assessed, with
            materials or protection chosen by СП 28.13330?

  - clause: 7.2.1
    title: {ru: Две группы предельных состояний, en: Two groups of limit states}
    checks:
      - id: groups
        title: {ru: Проверены обе группы предельных состояний, en: Both groups of limit states are checked}
        manual:
          ru: >-
            Проверены ли все относящиеся к объекту состояния первой группы (равновесие, прочность конструкций и
            основания, всплытие, гидравлическое разрушение) и второй (деформации, трещины, соседи, вибрации, среда)?
          en: >-
            Are all relevant ultimate states (equilibrium, strength of structure and ground, uplift, hydraulic failure)
            and serviceability states (deformation, cracks, neighbours, vibration, environment) checked?

  - clause: 7.2.2
    title: {ru: Первая группа, en: Ultimate limit states}
    informative:
      ru: Определяет состояния первой группы; об их проверке спрашивает п. 7.2.1.
      en: Defines the ultimate states; 7.2.1 asks whether they are checked.

  - clause: 7.2.3
    title: {ru: Вторая группа, en: Serviceability limit states}
    informative:
      ru: Определяет состояния второй группы; об их проверке спрашивает п. 7.2.1.
      en: Defines the serviceability states; 7.2.1 asks whether they are checked.

  - clause: 7.2.4
    title: {ru: Перечни предельных состояний, en: Lists of limit states}
    informative: {ru: Отсылает к разделам 11–16., en: Points to sections 11 to 16.}

  - clause: 7.3.1
    title: {ru: Требуемая надёжность, en: Required reliability}
    informative:
      ru: Ставит цель, которая достигается коэффициентами по п. 7.3.3 и разделу 8.
      en: States the aim that the factors of 7.3.3 and section 8 achieve.

  - clause: 7.3.2
    title: {ru: Частные коэффициенты, en: Partial factors}
    informative:
      ru: Вводит частные коэффициенты; их применение проверяется по п. 7.3.3 и разделу 8.
      en: Introduces partial factors; 7.3.3 and section 8 check their use.

  - clause: 7.3.3
    title: {ru: Группы коэффициентов, en: Groups of factors}
    checks:
      - id: groups
        title: {ru: Применены все группы частных коэффициентов, en: Every group of partial factors is used}
        when: "'calculation' in structure.design_methods"
        manual:
          ru: >-
            Введены ли коэффициенты по ответственности, нагрузке, материалу, грунту, сопротивлению и условиям работы,
            каждый по своей норме?
          en: >-
            Are the factors for importance, load, material, soil, resistance and working conditions applied, each from
            its own code?

  - clause: 7.3.4
    title: {ru: Различия внутри группы, en: Differences within a group}
    informative:
      ru: 'Поясняет, что коэффициенты одной группы могут различаться.'
      en: Explains that factors of one group may differ.

  - clause: 7.3.5
    title: {ru: Применение коэффициентов, en: Applying the factors}
    informative: {ru: Отсылает к разделу 8., en: Points to section 8.}

  - clause: 7.4.1
    title: {ru: Расчёт как основной способ, en: Calculation as the main way}
    informative: {ru: Разрешает расчёт при любой категории., en: Allows calculation in any category.}

  - clause: 7.4.2
    title: {ru: Полнота расчётов, en: Completeness of the calculations}
    checks:
      - id: complete
        title:
          ru: Расчёты охватывают все ситуации по обеим группам
          en: The calculations cover every situation in both groups
        when: "'calculation' in structure.design_methods"
        manual:
          ru: >-
            Рассчитаны ли по обеим группам все ситуации и сценарии, включая те состояния, которые не определяют размеров
            конструкций?
          en: >-
            Is every situation and scenario calculated for both groups, including the states that do not govern the
            dimensions?

  - clause: 7.4.3
    title: {ru: Аварийные предельные состояния, en: Accidental limit states}
    checks:
      - id: accidental
        title: {ru: Выполнен расчёт аварийных предельных состояний, en: The accidental limit states are analysed}
        basis: declared
        when: structure.responsibility == 'high' or structure.accidental_by_brief
        require: "'accidental_analysis' in documents"
        note: {ru: Уровни 1а и 1б задаются как повышенный., en: Levels 1а and 1б are both entered as high.}

  - clause: 7.4.4
    title: {ru: Требования к расчётам, en: Demands on calculations}
    informative: {ru: Отсылает к разделам 8 и 11–16., en: Points to sections 8 and 11 to 16.}

  - clause: 7.5.1
    title: {ru: Что такое предписания, en: What prescriptive design is}
    informative:
      ru: Описывает способ; его условия проверяются по п. 7.5.2.
      en: Describes the method; 7.5.2 checks its conditions.

  - clause: 7.5.2
    title: {ru: Условия проектирования по предписаниям, en: Conditions for prescriptive design}
    checks:
      - id: experience
        title: {ru: Предписания опираются на сопоставимый опыт, en: Prescriptive design rests on comparable experience}
        basis: declared
        when: "'prescription' in structure.design_methods"
        require: structure.comparable_experience
        action: {ru: обосновать проектные решения расчётом, en: justify the design by calculation}
      - id: category
        title:
          ru: Только по предписаниям проектируется лишь категория 1
          en: Only category 1 is designed by prescription alone
        basis: declared
        when: >-
          'prescription' in structure.design_methods and 'calculation' not in structure.design_methods
          and 'experiment' not in structure.design_methods
        require: structure.geotechnical_category <= 1
        action: {ru: обосновать проектные решения расчётом, en: justify the design by calculation}
        note:
          ru: Наблюдательный метод не заменяет расчёта или испытаний, так как по п. 7.7.1 сам опирается на них.
          en: The observational method is no substitute for calculation or tests, since by 7.7.1 it rests on them.

  - clause: 7.5.3
    title: {ru: Предписания для долговечности, en: Prescriptions for durability}
    informative:
      ru: Разрешает обеспечивать морозостойкость и защиту от агрессии без расчёта.
      en: Allows frost resistance and protection from attack to be provided without calculation.

  - clause: 7.5.4
    title: {ru: Предписания для аварий, en: Prescriptions for accidents}
    checks:
      - id: accidents
        title:
          ru: Аварийные воздействия без расчёта исключены организационно
          en: Accidents that are not calculated are ruled out by procedure
        when: structure.responsibility == 'high' or structure.accidental_by_brief
        manual:
          ru: >-
            Если какое-либо аварийное воздействие не рассчитано, есть ли в проекте организационные меры, которые его
            исключают?
          en: If any accidental action is not calculated, does the design give procedures that rule it out?

  - clause: 7.6.1
    title: {ru: Когда нужны испытания, en: When tests are needed}
    checks:
      - id: needed
        title: {ru: Без испытаний применяются только проверенные модели, en: Only proven models are used without tests}
        when: "'experiment' not in structure.design_methods"
        manual:
          ru: Достоверны ли расчётные модели и подтверждены ли они местным опытом настолько, что испытания не нужны?
          en: >-
            Are the calculation models reliable enough, and borne out by local experience, for tests to be unnecessary?

  - clause: 7.6.2
    title: {ru: Достоверность испытаний, en: Reliability of the tests}
    checks:
      - id: effects
        title: {ru: Учтены отличия испытаний от натуры, en: Differences between test and works are allowed for}
        when: "'experiment' in structure.design_methods"
        manual:
          ru: Учтены ли различия в грунтах, длительности нагружения и масштабе?
          en: Are differences in ground, duration of loading and scale allowed for?

  - clause: 7.6.3
    title: {ru: Объекты испытаний, en: What may be tested}
    informative:
      ru: 'Разрешает испытывать образцы, фрагменты и модели.'
      en: 'Allows tests on samples, parts and models.'

  - clause: 7.6.4
    title: {ru: Задание и программа испытаний, en: Brief and programme of the tests}
    checks:
      - id: programme
        title: {ru: Испытания ведутся по заданию и программе, en: The tests have a brief and a programme}
        basis: declared
        when: "'experiment' in structure.design_methods"
        require: "'experiment_brief' in documents and 'experiment_programme' in documents"

  - clause: 7.6.5
    title: {ru: Подобие, en: Similarity}
    checks:
      - id: similarity
        title: {ru: Условия испытаний подобны натурным, en: The test conditions are similar to the real ones}
        when: "'experiment' in structure.design_methods"
        manual:
          ru: Соблюдены ли критерии подобия, и рассмотрена ли центрифуга для малых моделей, где важен вес грунта?
          en: >-
            Are the similarity criteria met, and was a centrifuge considered for small models in which the soil's weight
            matters?

  - clause: 7.6.6
    title: {ru: Неполное подобие, en: Partial similarity}
    checks:
      - id: factors
        title:
          ru: Неполное подобие покрыто коэффициентами надёжности
          en: Partial similarity is covered by safety factors
        when: "'experiment' in structure.design_methods"
        manual:
          ru: Если подобие неполное, введены ли на это коэффициенты надёжности?
          en: If similarity is only partial, are safety factors applied for it?

  - clause: 7.7.1
    title: {ru: Наблюдательный метод, en: The observational method}
    informative:
      ru: Разрешает метод; его условия проверяются по пп. 7.7.2–7.7.5.
      en: Allows the method; 7.7.2 to 7.7.5 check its conditions.

  - clause: 7.7.2
    volume: monitoring
    title: {ru: Подготовка к наблюдательному методу, en: Preparing for the observational method}
    checks:
      - id: plans
        title:
          ru: Есть программа мониторинга и план действий при превышении пределов
          en: There is a monitoring programme and a plan for exceeded limits
        basis: declared
        when: "'observation' in structure.design_methods"
        require: "'monitoring_programme' in documents and 'contingency_plan' in documents"
      - id: limits
        title: {ru: Пределы и время реакции установлены заранее, en: Limits and response times are set beforehand}
        when: "'observation' in structure.design_methods"
        manual:
          ru: >-
            Заданы ли до начала работ контролируемые величины и их пределы, показывает ли прогноз, что пределы скорее
            всего будут соблюдены, и успеют ли измерения и анализ за развитием событий?
          en: >-
            Are the monitored values and their limits set before work starts, does a forecast show that the limits are
            likely to hold, and will measurement and analysis keep pace with events?

  - clause: 7.7.3
    volume: monitoring
    title: {ru: Ведение наблюдений, en: Making the observations}
    checks:
      - id: regular
        title: {ru: Наблюдения идут по программе с начала работ, en: Observations follow the programme from the start}
        when: "'observation' in structure.design_methods"
        manual:
          ru: >-
            Ведутся ли наблюдения с начала работ, строго по программе и так часто и точно, чтобы вовремя заметить
            превышение?
          en: >-
            Do observations run from the start, strictly to the programme, and often and exactly enough to catch an
            excess in time?

  - clause: 7.7.4
    volume: monitoring
    title: {ru: Реакция на результаты, en: Acting on the results}
    checks:
      - id: response
        title: {ru: При превышении пределов меры принимаются сразу, en: An exceeded limit is acted on at once}
        when: "'observation' in structure.design_methods"
        manual:
          ru: Предусмотрены ли анализ данных по мере поступления и немедленные меры при превышении пределов?
          en: Are the data to be analysed as they arrive, with immediate action if a limit is exceeded?

  - clause: 7.7.5
    volume: monitoring
    title: {ru: Надёжность измерений, en: Reliable instruments}
    checks:
      - id: instruments
        title: {ru: Ненадёжные средства наблюдений заменяются, en: Unreliable instruments are replaced}
        when: "'observation' in structure.design_methods"
        manual:
          ru: Предусмотрено ли заменять или дополнять системы, которые не дают достаточных надёжных данных?
          en: Are systems that give too little reliable data to be replaced or added to?

  - clause: 7.7.6
    title: {ru: Уточнение программы, en: Revising the programme}
    informative:
      ru: Разрешает уточнять программу и план по обратным расчётам.
      en: Allows the programme and plan to be revised by back-analysis.
