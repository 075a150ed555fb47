formulas:
  service_effect:
    source: {ru: '(8.11), п. 8.7.2', en: '(8.11), clause 8.7.2'}
    title: {ru: Результат воздействия по второй группе, en: Effect for serviceability}
    symbol: E_d
    parameters:
      E: {unit: mm, min: 0, title: {ru: величина по расчёту, en: calculated size}}
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
    value: max(gamma_n, 1) * E
    unit: mm

  numerical_model_is_used:
    title: {ru: Применена численная модель, en: A numerical model is used}
    value: >-
      'contact' in structure.calculation_models or 'continuum' in structure.calculation_models
      or (given(limit_states) and any(given(s.approach) and s.approach == 'numerical' for s in limit_states))
      or (given(excavations) and any(given(e.ground_model) for e in excavations))

volume: calculations
clauses:
  - clause: 8.7.1
    title: {ru: Вторая группа предельных состояний, en: Serviceability limit states}
    checks:
      - id: limits
        title:
          ru: 'Прогибы, перемещения и трещины не выше предельных'
          en: 'Deflections, movements and cracks are within their limits'
        basis: declared
        for: r in serviceability.results
        require: service_effect(r.value, serviceability.importance_factor) <= r.limit
        action:
          ru: повысить жёсткость конструкции или основания и подтвердить расчётом, что предельные значения не превышены
          en: stiffen the structure or the ground, and show by calculation that the limits are kept
      - id: settlement
        title: {ru: Осадка фундамента не выше предельной, en: The foundation’s settlement is within its limit}
        basis: declared
        for: f in foundations
        require: service_effect(f.settlement, serviceability.importance_factor) <= f.settlement_limit
        action:
          ru: повысить жёсткость конструкции или основания и подтвердить расчётом, что предельные значения не превышены
          en: stiffen the structure or the ground, and show by calculation that the limits are kept
      - id: tilt
        title: {ru: Крен фундамента не выше предельного, en: The foundation’s tilt is within its limit}
        basis: declared
        for: f in foundations
        when: given(f.tilt) or given(f.tilt_limit) or structure.high_rise
        require: max(serviceability.importance_factor, 1) * f.tilt <= f.tilt_limit
        actual: {ru: Крен с коэффициентом по ответственности, en: Tilt with the importance factor}
        action:
          ru: повысить жёсткость конструкции или основания и подтвердить расчётом, что предельные значения не превышены
          en: stiffen the structure or the ground, and show by calculation that the limits are kept
        note:
          ru: Крен проверяется у высотных зданий (п. 8.7.4) и там, где проект его вычисляет или ограничивает.
          en: Tilt is checked for high-rise buildings (8.7.4), and wherever the design calculates or limits it.

  - clause: 8.7.2
    title: {ru: Коэффициенты второй группы, en: Factors for serviceability}
    checks:
      - id: loads
        title: {ru: Коэффициенты по нагрузке не ниже единицы, en: Load factors are at least one}
        require: serviceability.load_factor >= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: Отклонение от единицы в запас принимается.
          en: A departure from one on the safe side passes.
      - id: properties
        title: {ru: Коэффициенты по материалу и грунту не ниже единицы, en: Material and soil factors are at least one}
        require: serviceability.property_factor >= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: Отклонение от единицы в запас принимается.
          en: A departure from one on the safe side passes.
      - id: working
        title: {ru: Коэффициент условий работы не выше единицы, en: The working factor is at most one}
        require: serviceability.working_factor <= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: Отклонение от единицы в запас принимается.
          en: A departure from one on the safe side passes.
      - id: importance
        title: {ru: Коэффициент по ответственности не ниже единицы, en: The importance factor is at least one}
        require: serviceability.importance_factor >= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: Отклонение от единицы в запас принимается.
          en: A departure from one on the safe side passes.

  - clause: 8.7.3
    title: {ru: Сочетания второй группы, en: Combinations for serviceability}
    checks:
      - id: combination
        title:
          ru: Вторая группа рассчитана на основные сочетания
          en: Serviceability is analysed for basic combinations
        basis: declared
        require: serviceability.combination == 'basic'
        action:
          ru: повторить расчёт по второй группе на основные сочетания нагрузок
          en: repeat the serviceability calculation for the fundamental combinations

  - clause: 8.7.4
    title: {ru: Ситуации второй группы, en: Situations for serviceability}
    checks:
      - id: situations
        title: {ru: Рассмотрены нужные проектные ситуации, en: The right situations are analysed}
        level: should
        manual:
          ru: Рассчитаны ли долговременные ситуации и те кратковременные, которые названы в нормах или задании?
          en: Are the long-term situations analysed, and the short-term ones that the codes or the brief name?

  - clause: 8.7.5
    title: {ru: Особенности расчёта деформаций, en: What deformations depend on}
    checks:
      - id: time
        title: {ru: Деформации рассчитаны с учётом времени и воды, en: Deformations allow for time and water}
        manual:
          ru: >-
            Учтены ли консолидация и ползучесть, скорость нагружения, вибрации, изменение уровня воды и свойств грунта?
          en: >-
            Are consolidation and creep, rate of loading, vibration, and changes of water level and soil properties
            allowed for?

  - clause: 8.7.6
    title: {ru: Деформации во времени, en: Deformation with time}
    checks:
      - id: history
        title: {ru: 'Где нужно, рассчитано развитие деформаций', en: Deformation is traced in time where needed}
        manual:
          ru: >-
            Может ли неравномерность деформаций вначале быть выше конечной, или нужен срок стабилизации? Если да,
            рассчитано ли их развитие во времени?
          en: >-
            Can differential movement be greater early than at the end, or is the time to settle needed? If so, is it
            calculated against time?

  - clause: 8.7.7
    title: {ru: Учёт хода строительства, en: The course of construction}
    checks:
      - id: stages
        title: {ru: Деформации рассчитаны по этапам, en: Deformations are calculated by stages}
        level: should
        manual:
          ru: Учтены ли метод работ, порядок и скорость нагружения, изменение жёсткости и схемы сооружения?
          en: >-
            Are the method of work, the order and rate of loading, and changes of stiffness and structural scheme
            allowed for?

  - clause: 8.7.8
    title: {ru: Источник предельных величин, en: Where limits come from}
    checks:
      - id: limits
        title: {ru: Предельные величины обоснованы, en: The limits are justified}
        manual:
          ru: >-
            Взяты ли предельные величины из норм или задания либо обоснованы расчётом и опытом? Для всех ли элементов и
            стыков они заданы?
          en: >-
            Do the limits come from the codes or the brief, or rest on calculation and experience? Do they cover every
            member and joint?

  - clause: 8.7.9
    title: {ru: Предельные прогибы, en: Limits of deflection}
    checks:
      - id: deflections
        title: {ru: Предельные прогибы взяты по СП 20, en: Limits of deflection follow SP 20}
        manual:
          ru: Назначены ли предельные прогибы и перемещения несущих конструкций с учётом СП 20.13330?
          en: Are the limits of deflection and movement of load-bearing members set with regard to SP 20.13330?

  - clause: 8.7.10
    title: {ru: Сооружения с надземной частью, en: Structures that rise above ground}
    checks:
      - id: joint
        title: {ru: Предельные деформации основания взяты по СП 22, en: Limits of foundation movement follow SP 22}
        when: structure.storeys > 0
        manual:
          ru: Взяты ли предельные совместные деформации основания и сооружения по СП 22.13330?
          en: Do the limits of joint movement of ground and structure follow SP 22.13330?

  - clause: 8.7.11
    title: {ru: Пределы для окружающей застройки, en: Limits for neighbours}
    informative:
      ru: Отсылает за пределами к СП 22.13330. То же требует п. 9.9, где оно и рассматривается.
      en: It takes the limits from SP 22.13330. Clause 9.9 demands the same, and the question is asked there.

  - clause: 8.7.12
    title: {ru: Пределы для водонесущих сетей, en: Limits for water-bearing pipes}
    checks:
      - id: pipes
        title: {ru: Пределы для водонесущих сетей обоснованы, en: Limits for water-bearing pipes are justified}
        level: should
        manual:
          ru: >-
            Если в зоне влияния есть водонесущие сети, взяты ли их предельные деформации по документу [5] библиографии?
          en: If water-bearing pipes lie in the zone of influence, do their limits follow item [5] of the bibliography?

  - clause: 8.8.1
    title: {ru: Пригодность модели, en: Fitness of the model}
    checks:
      - id: fitness
        title: {ru: Модель пригодна для предельного состояния, en: The model suits the limit state}
        manual:
          ru: Есть ли для каждого предельного состояния надёжная модель? Где её нет, выполнен ли расчёт по нескольким?
          en: Has each limit state a reliable model? Where it has none, were several used?

  - clause: 8.8.2
    title: {ru: Погрешность модели, en: Error of the model}
    checks:
      - id: safe_side
        title: {ru: Погрешность модели идёт в запас, en: The model errs on the safe side}
        when: >-
          'semi_empirical' in structure.calculation_models or numerical_model_is_used()
        manual:
          ru: Чем показано, что погрешность приближённых моделей идёт в запас?
          en: What shows that the approximate models err on the safe side?

  - clause: 8.8.3
    title: {ru: Коэффициенты модели, en: Model factors}
    checks:
      - id: factors
        title: {ru: Коэффициенты модели обоснованы, en: The model factors are justified}
        when: >-
          any(s.combination != 'accidental' and s.approach in ['effects', 'tests', 'numerical'] for s in limit_states)
        manual:
          ru: >-
            Покрывают ли γSd и γRd разброс и систематическую ошибку модели? Даёт ли коэффициент к результату запас не
            меньше, чем γf приложения Ж?
          en: >-
            Do γSd and γRd cover the model’s scatter and bias? Does a factor on the effect give at least the margin of
            the γf of appendix Ж?

  - clause: 8.8.4
    title: {ru: Эмпирические зависимости, en: Empirical relations}
    checks:
      - id: range
        title:
          ru: Эмпирические зависимости применены в своих границах
          en: Empirical relations are used within their range
        when: >-
          'semi_empirical' in structure.calculation_models
        manual:
          ru: Указаны ли границы эмпирических зависимостей и подходят ли они к грунтам площадки?
          en: Is the range of each empirical relation stated, and does it fit the site’s soils?

  - clause: 8.8.5
    title: {ru: Аналитические модели, en: Analytical models}
    checks:
      - id: match
        title:
          ru: Аналитическая модель отвечает предельному состоянию
          en: The analytical model matches the limit state
        when: >-
          'analytical' in structure.calculation_models
        manual:
          ru: Описывает ли каждая аналитическая модель именно то предельное состояние, которое ею проверяют?
          en: Does each analytical model describe the very limit state that it is used to check?

  - clause: 8.8.6
    title: {ru: Модель и длительность ситуации, en: Model and duration}
    checks:
      - id: duration
        title: {ru: Модель отвечает длительности ситуации, en: The model suits the situation’s duration}
        manual:
          ru: Различаются ли, где нужно, модели и свойства грунта для кратковременных и долговременных ситуаций?
          en: Where needed, do short-term and long-term situations have their own models and soil properties?

  - clause: 8.8.7
    title: {ru: Поэтапный расчёт, en: Staged analysis}
    checks:
      - id: stages
        title: {ru: Модель воспроизводит этапы работ, en: The model follows the stages of work}
        manual:
          ru: >-
            Воспроизводит ли модель этапы работ там, где их порядок влияет на усилия и деформации, например при
            многоярусном креплении?
          en: >-
            Does the model follow the stages of work where their order affects forces and movements, as with several
            tiers of support?

  - clause: 8.8.8
    title: {ru: Контакт конструкции с грунтом, en: Contact of structure and soil}
    checks:
      - id: slip
        title: {ru: Модель допускает проскальзывание и отлипание, en: The model allows slip and separation}
        when: numerical_model_is_used()
        manual:
          ru: Допускает ли модель проскальзывание и отлипание на контакте с грунтом (в МКЭ — контактными элементами)?
          en: Does the model let the soil slip and part from the structure (in FEM, by interface elements)?

  - clause: 8.8.9
    title: {ru: Контактные модели, en: Contact models}
    checks:
      - id: stiffness
        title: {ru: Жёсткость основания обоснована, en: The ground’s stiffness is justified}
        when: >-
          'contact' in structure.calculation_models
        manual:
          ru: Получена ли жёсткость основания из его напряжённо-деформированного состояния или сопоставимого опыта?
          en: Does the ground’s stiffness come from its state of stress and strain, or from comparable experience?

  - clause: 8.8.10
    title: {ru: Модели сплошной среды, en: Continuum models}
    checks:
      - id: laws
        title:
          ru: Заданы законы деформирования и критерии прочности
          en: Stress–strain laws and failure criteria are set
        when: >-
          'continuum' in structure.calculation_models
        manual:
          ru: >-
            Заданы ли для грунтов и материалов законы деформирования и критерии прочности, и подходят ли они задаче
            (разгрузка, ползучесть, скальный массив)?
          en: >-
            Have soils and materials stress–strain laws and failure criteria that suit the problem (unloading, creep,
            rock mass)?

  - clause: 8.9.1
    title: {ru: Верификация моделей, en: Verification of models}
    checks:
      - id: verified
        title: {ru: Численная модель верифицирована, en: The numerical model is verified}
        basis: declared
        when: numerical_model_is_used()
        require: >-
          'model_verification' in documents
      - id: other_methods
        title: {ru: Ненормативные методы верифицированы, en: Methods from outside the codes are verified}
        when: >-
          'analytical' in structure.calculation_models or 'semi_empirical' in structure.calculation_models
        manual:
          ru: Все ли аналитические и полуэмпирические методы взяты из норм? Верифицированы ли остальные?
          en: Do all analytical and semi-empirical methods come from codes? Are any others verified?

  - clause: 8.9.2
    title: {ru: Сопоставимый опыт, en: Comparable experience}
    checks:
      - id: experience
        title: {ru: Модель сверена с опытом, en: The model is compared with experience}
        when: numerical_model_is_used()
        manual:
          ru: Согласуются ли результаты модели с измерениями в сходных условиях, если такие есть?
          en: Do the model’s results agree with measurements in like conditions, where there are any?

  - clause: 8.9.3
    title: {ru: Верификация без опыта, en: Verification with no experience}
    checks:
      - id: unique
        title:
          ru: 'Без опыта проверены и программа, и модель'
          en: 'With no experience, both software and model are verified'
        when: numerical_model_is_used()
        manual:
          ru: Если сопоставимого опыта нет, верифицированы ли и программа, и сама модель?
          en: If there is no comparable experience, are both the software and the model itself verified?

  - clause: 8.9.4
    title: {ru: Верификация программ, en: Verification of software}
    checks:
      - id: software
        title: {ru: Программа проверена на тестовых задачах, en: The software is tried on test problems}
        when: numerical_model_is_used()
        manual:
          ru: Проверена ли программа на задачах с известным решением или опытными данными?
          en: Was the software tried on problems with a known solution or test data?

  - clause: 8.9.5
    title: {ru: Проверка численной модели, en: Checking a numerical model}
    checks:
      - id: checks
        title: {ru: Численная модель проверена, en: The numerical model is checked}
        level: should
        when: numerical_model_is_used()
        manual:
          ru: >-
            Проверены ли исходные данные, границы, общее и местное равновесие, симметрия, характер перемещений и усилий,
            порядок величин по простому расчёту?
          en: >-
            Are these checked: inputs, boundaries, overall and local equilibrium, symmetry, the pattern of movements and
            forces, and their size against a simple calculation?

  - clause: 8.9.6
    title: {ru: Независимые расчёты, en: Independent analyses}
    informative:
      ru: Разрешает в категории 3 верифицировать модель расчётом в другой программе.
      en: It permits a category 3 model to be verified with other software.
