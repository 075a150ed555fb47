tables:
  geotechnical_category_required:
    source: п. 4.5
    title:
      ru: Геотехническая категория по ответственности и сложности условий
      en: Geotechnical category by responsibility and ground conditions
    symbol: {ru: ГК_тр, en: GC_req}
    arguments:
      complexity: {like: site.complexity}
      responsibility: {like: structure.responsibility}
    result: {type: integer}
    columns: [low, normal, high]
    rows:
      - [[simple, medium], 1, 2, 2]
      - [complex, 3, 3, 3]

formulas:
  importance_factor_required:
    source: п. 4.8
    title: {ru: Коэффициент надёжности по ответственности γn, en: Importance factor γn}
    symbol: {ru: 'γ_n,тр', en: 'γ_n,req'}
    parameters:
      responsibility: {like: structure.responsibility}
      unique: {like: structure.unique}
      temporary: {like: structure.temporary}
    value: >-
      (1.2 if unique else 1.0) if responsibility == 'high'
      else 0.95 if responsibility == 'normal'
      else 0.8 if temporary else 0.9

  neighbour_is_affected:
    title: {ru: Строительство влияет на здание, en: The works affect the building}
    parameters:
      n: {item: neighbours}
    value: >-
      n.distance <= site.influence_radius or (given(n.added_settlement) and n.added_settlement > 0)
      or (given(n.marks) and any(k.settlement != 0 for k in n.marks))
    note:
      ru: >-
        Затронутым считается здание в зоне влияния, а также любое здание с ненулевой дополнительной осадкой или
        перемещением марок.
      en: >-
        A building is affected if it is within the zone of influence, or if it has any added settlement or its marks
        move.

  needs_scientific_support:
    source: п. 4.6
    title:
      ru: Категория 3 или повышенная ответственность при категории 2
      en: 'Category 3, or high responsibility in category 2'
    value: >-
      structure.geotechnical_category == 3 or (structure.geotechnical_category == 2 and structure.responsibility ==
      'high')

volume: calculations
clauses:
  - clause: 4.1
    title: {ru: Нормативная база изысканий, en: Basis of the survey}
    informative:
      ru: Отсылает к разделу 5 и нормам на изыскания. То же требование проверяется по п. 5.1.
      en: Points to section 5 and the survey codes. The same demand is checked under 5.1.

  - clause: 4.2
    volume: survey
    title: {ru: Достаточность результатов изысканий, en: Sufficiency of the survey}
    checks:
      - id: sufficient
        title: {ru: Изысканий достаточно для проектных решений, en: The survey is enough for the design}
        manual:
          ru: >-
            Хватает ли данных изысканий, с прогнозом изменения условий, для выбора типа, глубины и размеров фундаментов
            и подземных конструкций и для оценки влияния на соседей и среду?
          en: >-
            Does the survey, with its forecast of change, give enough to choose and size the foundations and underground
            works, and to assess their effect on neighbours and the environment?
        same_as: sp499:4.8/judgement
        adds:
          ru: >-
            Хватает ли изысканий, с прогнозом изменения условий, и для выбора фундаментов и подземных конструкций, и
            для оценки влияния на соседей и среду?
          en: >-
            Is the survey, with its forecast of change, also enough to design the foundations and underground
            structures and to assess the effect on neighbours and the environment?

  - clause: 4.3
    volume: survey
    title: {ru: Категория сложности объекта, en: Complexity of the project}
    checks:
      - id: complexity
        title: {ru: Сложность условий назначена по СП 11-105, en: The complexity of the ground follows СП 11-105}
        when: not given(site.complexity) or site.complexity != 'complex'
        note:
          ru: Условия, заявленные сложными, занижены быть не могут, поэтому о них вопрос не задаётся.
          en: Ground that is declared complex cannot be understated, so it raises no question.
        manual:
          ru: >-
            Отвечает ли заявленная сложность инженерно-геологических условий признакам СП 11-105, с учётом карста,
            оползней и специфических грунтов? От неё зависит геотехническая категория.
          en: >-
            Does the declared complexity of the ground meet the criteria of СП 11-105, given any karst, landslides and
            problem soils? The geotechnical category rests on it.

  - clause: 4.4
    volume: survey
    title: {ru: Когда назначается геотехническая категория, en: When the geotechnical category is set}
    checks:
      - id: set_early
        title: {ru: Категория назначена до изысканий, en: The category is set before the survey}
        manual:
          ru: >-
            Была ли геотехническая категория назначена до начала изысканий, по архивным материалам и уровню
            ответственности?
          en: >-
            Was the geotechnical category set before the survey began, from earlier surveys and the responsibility
            level?

  - clause: 4.5
    title: {ru: Геотехническая категория, en: Geotechnical category}
    checks:
      - id: category
        title:
          ru: Геотехническая категория не ниже следующей из уровня ответственности и сложности условий
          en: The geotechnical category is no lower than responsibility and ground conditions give
        basis: declared
        require: >-
          structure.geotechnical_category >= geotechnical_category_required(site.complexity, structure.responsibility)
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: >-
            Категория 3 описана со словами «как правило», но категории 1 и 2 сложных условий не допускают. Поэтому в
            сложных условиях она обязательна при любом уровне ответственности.
          en: >-
            Category 3 is worded as a general rule, but categories 1 and 2 exclude complex ground. So in complex ground
            it binds at every responsibility level.
      - id: category_1_soils
        title:
          ru: При категории 1 нет структурно-неустойчивых грунтов
          en: Category 1 has no structurally unstable soils
        when: structure.geotechnical_category == 1
        require: not any(soil_is_specific(s) for s in soils)
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note:
          ru: >-
            Термин в нормах не определён. Структурно-неустойчивыми считаются все специфические грунты по п. 5.14,
            включая насыпные.
          en: >-
            The code does not define the term. All the problem soils of 5.14 are taken as structurally unstable, fill
            included.
      - id: category_1_hazards
        title: {ru: При категории 1 нет опасных геологических процессов, en: Category 1 has no geological hazards}
        basis: declared
        when: structure.geotechnical_category == 1
        require: not site_has_geological_hazard()
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
      - id: pit_in_dense_development
        title: {ru: Котлован в плотной застройке отнесён к категории 3, en: A pit in dense development is in category 3}
        level: should
        basis: declared
        when: site.dense_development and count(excavations) > 0
        require: structure.geotechnical_category >= 3
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
        note: {ru: Учитывается любой указанный в проекте котлован., en: Any listed excavation counts.}

  - clause: 4.6
    title: {ru: Научное сопровождение и мониторинг, en: Scientific support and monitoring}
    checks:
      - id: support
        title:
          ru: Предусмотрено научное сопровождение проектирования и строительства
          en: Design and construction have scientific support
        basis: declared
        when: needs_scientific_support()
        require: structure.scientific_support
        action: {ru: предусмотреть научно-техническое сопровождение, en: provide for scientific and technical support}
      - id: monitoring
        title: {ru: Предусмотрен геотехнический мониторинг, en: Geotechnical monitoring is provided}
        basis: declared
        when: needs_scientific_support()
        require: "'monitoring_programme' in documents"

  - clause: 4.7
    title: {ru: Методы проверки предельных состояний, en: Methods for the limit states}
    checks:
      - id: method
        title: {ru: Метод проверки отвечает геотехнической категории, en: The method suits the geotechnical category}
        manual:
          ru: >-
            Проверены ли несущая способность и деформации отдельными расчётами, а если одним расчётом или по опыту —
            оправдано ли это при данной геотехнической категории?
          en: >-
            Are bearing capacity and deformation each calculated? If only one is, or the design rests on experience,
            does the geotechnical category justify that?

  - clause: 4.8
    title: {ru: Стадии расчёта и коэффициент надёжности по ответственности, en: Design stages and the importance factor}
    checks:
      - id: importance_factor
        title:
          ru: Коэффициент γn не ниже установленного для уровня ответственности
          en: The factor γn is at least that of the responsibility level
        require: >-
          structure.importance_factor >= importance_factor_required(structure.responsibility, structure.unique,
          structure.temporary)
        action:
          ru: повысить коэффициент до требуемого значения и повторить расчёт
          en: raise the factor to the required value, and repeat the calculation
        note:
          ru: >-
            Больший коэффициент идёт в запас и принимается. Другие нормы, в том числе СП 499, могут требовать большего;
            каждый пакет судит по своему тексту.
          en: >-
            A larger factor is safe and passes. Other codes, SP 499 among them, may ask for more; each pack judges by
            its own text.
      - id: importance_factor_by_purpose
        title:
          ru: Коэффициент γn не ниже установленного для уровня ответственности по приложению Л
          en: The factor γn is at least that of the level which appendix Л gives
        when: responsibility_is_understated()
        require: >-
          structure.importance_factor >= importance_factor_required(structure_listed_responsibility(), structure.unique,
          structure.temporary)
        action:
          ru: повысить коэффициент до требуемого значения и повторить расчёт
          en: raise the factor to the required value, and repeat the calculation
        note:
          ru: >-
            Приложение Л рекомендуемое, но п. 4.8 обязывает учитывать его при выборе γn. Проверка действует, когда
            заявленный уровень ниже указанного в приложении.
          en: >-
            Appendix Л is recommended, but 4.8 makes it bind the choice of γn. The check applies where the declared
            level is below the appendix's.
      - id: stages
        title:
          ru: Расчёты охватывают все стадии и развитие деформаций во времени
          en: The calculations cover every stage and deformation over time
        manual:
          ru: >-
            Рассмотрены ли в расчётах усилия на стадиях строительства и эксплуатации и рост деформаций основания во
            времени, в том числе от опасных процессов?
          en: >-
            Do the calculations cover the forces at each stage of construction and service, and the growth of ground
            deformation with time, including that from hazards?

  - clause: 4.9
    volume: neighbours
    title: {ru: Влияние на окружающую застройку, en: Effect on neighbouring buildings}
    checks:
      - id: impact
        title:
          ru: Выполнен расчёт влияния на окружающую застройку
          en: The effect on neighbouring buildings is calculated
        basis: declared
        when: site.dense_development or any(neighbour_is_affected(n) for n in neighbours)
        require: "'neighbour_impact' in documents"
      - id: category
        title:
          ru: Геотехническая категория не ниже, чем у здания, на которое влияет строительство
          en: The geotechnical category is no lower than that of a building which the works affect
        basis: declared
        for: n in neighbours
        when: structure.geotechnical_category < 3 and neighbour_is_affected(n)
        require: structure.geotechnical_category >= n.geotechnical_category
        action:
          ru: повысить геотехническую категорию и привести изыскания и расчёты в соответствие с ней
          en: raise the geotechnical category, and bring the survey and the calculations into line with it
      - id: zone
        title: {ru: Учтены все сооружения в зоне влияния, en: Every structure in the zone of influence is covered}
        when: site.dense_development or count(neighbours) > 0
        manual:
          ru: >-
            Обоснован ли размер зоны влияния и все ли попавшие в неё здания, сооружения и коммуникации включены в
            расчёт?
          en: >-
            Is the size of the zone of influence justified, and does the calculation take in every building, structure
            and utility within it?
        same_as: sp499:4.12/judgement
        adds:
          ru: Обоснован ли размер зоны, и оценено ли влияние всего сооружения, а не только противокарстовых работ?
          en: >-
            Is the size of the zone justified, and is the effect of the whole structure assessed, not only that of the
            karst works?

  - clause: 4.10
    title: {ru: Вибрации, en: Vibration}
    checks:
      - id: vibration
        title: {ru: Учтены передающиеся через грунт вибрации, en: Ground-borne vibration is allowed for}
        manual:
          ru: >-
            Учтены ли по МГСН 2.04 вибрации от транспорта, производств и строительных машин, либо показано, что их
            источников нет?
          en: >-
            Is vibration from traffic, industry and construction plant allowed for by МГСН 2.04, or shown to be absent?

  - clause: 4.11
    volume: neighbours
    title: {ru: Защита прилегающей территории, en: Protection of the surroundings}
    checks:
      - id: settlement
        title:
          ru: Дополнительная осадка соседнего здания не выше предела, указанного в проекте
          en: A neighbour's added settlement is within the limit that the design states
        basis: declared
        for: n in neighbours
        when: >-
          (neighbour_is_affected(n) or count(neighbour_settlements_read(n)) > 0) and (given(n.settlement_limit) or (not
          neighbour_deformation_is_limited(n) and (neighbour_whole_settlement(n) > 0 or neighbour_is_underpinned(n))))
        require: neighbour_whole_settlement(n) <= n.settlement_limit and neighbour_parts_within(n, n.settlement_limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Свои пределы нормы дают только для плотной застройки исторических районов (п. 14.4). Вне её прогноз и предел
            нужны для каждого здания, на которое влияет строительство (п. 4.9), и берутся из проекта.
          en: >-
            The code sets limits only for dense historic districts (14.4). Elsewhere each building that the works affect
            needs a forecast (4.9) and a limit, and the project gives both.

      - id: differential_settlement
        title:
          ru: Относительная разность осадок соседнего здания не выше предела, указанного в проекте
          en: A neighbour's relative differential settlement is within the limit that the design states
        basis: declared
        for: n in neighbours
        let:
          large:
            title:
              ru: прогнозная или измеренная относительная разность осадок больше 0,002
              en: the forecast or measured relative differential settlement exceeds 0.002
            value: >-
              (given(n.added_differential_settlement) and n.added_differential_settlement > 0.002) or
              (given(n.measured_differential_settlement) and n.measured_differential_settlement > 0.002) or
              (neighbour_has_row(n) and differential_along_marks(n) > 0.002)
        when: >-
          (neighbour_has_deformations(n) or neighbour_is_affected(n)) if given(n.differential_settlement_limit) else
          large and not neighbour_deformation_is_limited(n)
        require: >-
          neighbour_added_differential(n) <= n.differential_settlement_limit and (not
          given(n.measured_differential_settlement) or n.measured_differential_settlement <=
          n.differential_settlement_limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Там, где таблица 14.1 не действует, предел запрашивается, если значение выше 0,002 — наибольшего в этой
            таблице.
          en: >-
            Where table 14.1 does not bind, a limit is asked for once the value is over 0.002, the largest in that
            table.

      - id: tilt
        title:
          ru: Дополнительный крен соседнего здания не выше предела, указанного в проекте
          en: A neighbour's added tilt is within the limit that the design states
        basis: declared
        for: n in neighbours
        let:
          large:
            title: {ru: 'прогнозный или измеренный крен больше 0,002', en: the forecast or measured tilt exceeds 0.002}
            value: >-
              (given(n.added_tilt) and n.added_tilt > 0.002) or (given(n.measured_tilt) and n.measured_tilt > 0.002) or
              (neighbour_has_row(n) and tilt_along_marks(n) > 0.002)
        when: >-
          (neighbour_has_deformations(n) or neighbour_is_affected(n)) if given(n.tilt_limit) else large and not
          neighbour_deformation_is_limited(n)
        require: >-
          neighbour_added_tilt(n) <= n.tilt_limit and (not given(n.measured_tilt) or n.measured_tilt <= n.tilt_limit)
        action:
          ru: >-
            предусмотреть или усилить защитные мероприятия и подтвердить расчётом, что деформации здания не превысят
            предельных
          en: >-
            provide or strengthen protective measures, and show by calculation that the deformations of the building
            will be within their limits
        note:
          ru: >-
            Там, где таблица 14.1 не действует, предел запрашивается, если значение выше 0,002 — наибольшего в этой
            таблице.
          en: >-
            Where table 14.1 does not bind, a limit is asked for once the value is over 0.002, the largest in that
            table.
      - id: protection
        title: {ru: Прилегающая территория и застройка защищены, en: The surrounding land and buildings are protected}
        manual:
          ru: >-
            Защищает ли проект соседнюю территорию от подтопления и загрязнения стоками, а ближайшие здания — от
            недопустимых деформаций?
          en: >-
            Does the design protect adjoining land from waterlogging and effluent, and nearby buildings from excessive
            deformation?
