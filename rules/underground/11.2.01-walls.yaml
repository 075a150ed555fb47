volume: excavation
clauses:
  - clause: 11.2.1
    title: {ru: Область подраздела, en: Scope of the subsection}
    informative:
      ru: Пункт относит подраздел к ограждениям котлованов.
      en: It says that the subsection concerns the walls of pits.

  - clause: 11.2.2
    title: {ru: Типы ограждений, en: Types of wall}
    checks:
      - id: type
        title:
          ru: Ограждение — стена в грунте, сваи, шпунт или закреплённый грунт
          en: The wall is a diaphragm, piles, sheeting or treated soil
        level: should
        basis: declared
        for: e in excavations
        when: e.wall not in ['none', 'caisson']
        require: e.wall != 'gravity'
        action: {ru: принять ограждение одного из этих типов, en: adopt a wall of one of these types}
        note:
          ru: Опускной колодец считается способом строительства, а не ограждением.
          en: A caisson counts as a method of building, not as a pit wall.

  - clause: 11.2.3
    title: {ru: Выбор ограждения, en: Choice of wall}
    checks:
      - id: choice
        title: {ru: Тип ограждения отвечает условиям площадки, en: The type of wall suits the site}
        when: mgsn207.pit_has_wall()
        manual:
          ru: Обоснован ли тип ограждения глубиной котлована, грунтами, подземными водами и окружающей застройкой?
          en: Is the type of wall justified by the pit’s depth, the ground, the groundwater and the surroundings?

  - clause: 11.2.4
    title: {ru: Предельные состояния ограждения, en: Limit states of a wall}
    checks:
      - id: calculations
        title:
          ru: Рассчитаны общая устойчивость, прочность элементов и узлов, перемещения
          en: Overall stability, members, joints and movement are calculated
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: >-
          'overall_stability' in e.calculations and 'member_strength' in e.calculations and 'joint_strength' in
          e.calculations and 'deformations' in e.calculations
      - id: supports
        title: {ru: Рассчитана прочность анкеров или распорок, en: The strength of the anchors or struts is calculated}
        basis: declared
        for: e in excavations
        when: mgsn207.pit_wall_is_anchored(e) or wall_is_strutted(e)
        require: >-
          (not mgsn207.pit_wall_is_anchored(e) or 'anchor_strength' in e.calculations) and (e.support != 'struts' or
          'strut_strength' in e.calculations)
        action:
          ru: выполнить и представить расчёт прочности анкеров или распорок
          en: carry out and submit the strength calculation for the anchors or the struts
      - id: water
        title:
          ru: Рассмотрены фильтрация, суффозия и изменение режима подземных вод
          en: Seepage, piping and changes in the groundwater are examined
        basis: declared
        for: e in excavations
        when: e.wall != 'none' and mgsn207.groundwater_above(mgsn207.pit_lowest_depth(e))
        require: >-
          'seepage_stability' in e.calculations and 'groundwater_forecast' in documents
        note:
          ru: Требуется, если подземные воды поднимаются выше низа ограждения.
          en: It is asked for where groundwater rises above the wall’s toe.
      - id: combined
        title: {ru: Рассмотрены сочетания предельных состояний, en: Combinations of limit states are examined}
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Рассмотрены ли совместное разрушение основания и конструкции, сочетания предельных состояний, а в
            обводнённых грунтах — приток и вынос грунта через ограждение?
          en: >-
            Were joint failure of ground and structure, combinations of limit states and, in wet ground, leakage and
            loss of soil through the wall examined?

  - clause: 11.2.5
    title: {ru: Нагрузки на ограждение, en: Loads on a wall}
    checks:
      - id: pressure
        title: {ru: Давление грунта и воды определено по СП 22.13330, en: Earth and water pressure follow SP 22.13330}
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Определены ли нагрузки по СП 22.13330 с расчётными характеристиками грунтов для каждого предельного
            состояния?
          en: Are the loads found by SP 22.13330, with the design soil properties for each limit state?

  - clause: 11.2.6
    title: {ru: Проектные ситуации, en: Design situations}
    checks:
      - id: situations
        title:
          ru: Рассмотрены долговременные и кратковременные ситуации
          en: Long-term and short-term situations are examined
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Рассмотрены ли все долговременные и кратковременные ситуации с учётом жёсткости конструкций и основания,
            природных напряжений и порядка работ?
          en: >-
            Are all long-term and short-term situations examined, with the stiffness of wall and ground, the initial
            stresses and the order of work?

  - clause: 11.2.7
    title: {ru: Расчётная модель, en: Model of the wall}
    checks:
      - id: stages
        title: {ru: Ограждение рассчитано по этапам разработки котлована, en: The wall is calculated stage by stage}
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: >-
          'excavation_stages' in e.calculations
      - id: model
        title: {ru: Модель ограждения построена по СП 22.13330, en: The wall’s model follows SP 22.13330}
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Отвечает ли контактная или континуальная модель СП 22.13330, а характеристики грунтов в ней — проверяемому
            предельному состоянию?
          en: >-
            Does the spring or continuum model follow SP 22.13330, with soil properties for the limit state being
            checked?

  - clause: 11.2.8
    title: {ru: Внешние нагрузки, en: Surcharges}
    checks:
      - id: surcharges
        title: {ru: Учтены нагрузки строительства и эксплуатации, en: Loads in construction and service are included}
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Учтены ли нагрузки от складов и машин, опирающихся на стену конструкций и близких зданий, при строительстве
            и эксплуатации?
          en: >-
            Are loads from stores, plant, members that bear on the wall and nearby buildings included, in construction
            and in service?
        same_as: mgsn207:10.6/actions
        adds:
          ru: Учтены ли элементы, опирающиеся на стену, и нагрузки периода эксплуатации?
          en: Are the members that bear on the wall, and the loads in service, included?

  - clause: 11.2.9
    title: {ru: Общая устойчивость ограждения, en: Overall stability of a wall}
    checks:
      - id: modes
        title:
          ru: Ограждение проверено на общий сдвиг и опрокидывание
          en: The wall is checked against a deep slide and overturning
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: >-
          'overall_stability' in e.calculations and 'overturning' in e.calculations
        note:
          ru: В тексте стоит «или»; требуются обе проверки.
          en: The text joins them with “or”; both are asked for.
      - id: approach
        title: {ru: Устойчивость рассчитана по проектному подходу 2А, en: Stability is calculated by design approach 2A}
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        valid:
          - holds: e.stability.approach != 'soil_and_resistance_factors' or count(anchor_tiers) == 0
            otherwise:
              ru: >-
                Пункт 11.1.6 требует подхода 2А, но приложение З относит склоны с анкерами к 2Б. Оцените выбор подхода.
              en: Clause 11.1.6 asks for approach 2A, but appendix З puts anchored slopes under 2B. Judge the choice.
        require: e.stability.approach == 'soil_factors'
        finding:
          ru: Устойчивость рассчитана не по проектному подходу 2А
          en: The stability is not calculated by design approach 2A
        action:
          ru: повторить расчёт устойчивости по проектному подходу 2А
          en: repeat the stability calculation by design approach 2A
      - id: strength
        title:
          ru: Прочность грунта в расчёте устойчивости снижена коэффициентом надёжности
          en: Soil strength is reduced by a partial factor for stability
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: e.stability.strength_factor > 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: В тексте коэффициент «не равен 1». Значение меньше единицы завысило бы прочность и не принимается.
          en: The text says that the factor is not 1. One below 1 would overstate the strength and is not accepted.
      - id: weight
        title:
          ru: Коэффициент надёжности для удельного веса грунта равен 1
          en: The partial factor on unit weight is 1
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: e.stability.weight_factor == 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
      - id: factor
        title:
          ru: Коэффициент устойчивости не ниже нормированного
          en: The stability factor is at least the required one
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        require: e.stability.factor >= e.stability.required_factor and e.stability.factor >= 1
        action:
          ru: увеличить заглубление ограждения или усилить его крепление и повторить расчёт устойчивости
          en: embed the wall deeper or strengthen its support, and repeat the stability calculation
        note:
          ru: >-
            Ссылка на подраздел 11.1 прочитана как включающая пп. 11.1.6 и 11.1.9. Коэффициенты берутся из проекта;
            значение ниже 1 не принимается.
          en: >-
            The reference to 11.1 is read as including 11.1.6 and 11.1.9. The factors come from the project; one below 1
            is never accepted.

  - clause: 11.2.10
    title: {ru: Заделка ограждения, en: Embedment of a wall}
    checks:
      - id: rotation
        title:
          ru: Заделка проверена расчётом на поворот стены
          en: The embedment is checked against rotation of the wall
        basis: declared
        for: e in excavations
        when: e.wall != 'none'
        valid:
          - holds: e.wall_depth > e.depth + (e.overdig if given(e.overdig) else 0 m) or 'rotation' not in e.calculations
            otherwise:
              ru: >-
                Низ ограждения не заглублён ниже дна котлована с учётом переуглубления (п. 11.2.13). Проверьте отметки и
                то, чем удерживается низ стены.
              en: >-
                The wall’s toe is not below the bottom of the pit with its overdig (11.2.13). Check the levels, and what
                holds the toe.
        require: >-
          'rotation' in e.calculations
        note:
          ru: Схем рисунка 11.2 в тексте нет, их полнота не проверяется.
          en: The text lacks the modes of figure 11.2, so their coverage is not checked.

  - clause: 11.2.11
    title: {ru: Прочность конструкций, en: Strength of members}
    checks:
      - id: strength
        title:
          ru: Прочность ограждения и креплений проверена по разделу 15
          en: The wall and its supports are checked by section 15
        when: mgsn207.pit_has_wall()
        manual:
          ru: Проверена ли прочность ограждения и креплений по разделу 15 для всех схем разрушения рисунка 11.3?
          en: Are the wall and its supports checked by section 15 for every mode of failure in figure 11.3?

  - clause: 11.2.12
    title: {ru: Вертикальные нагрузки, en: Vertical loads}
    checks:
      - id: calculated
        title:
          ru: Ограждение с анкерами или перекрытиями проверено на вертикальную нагрузку
          en: A wall with anchors or floors is checked for vertical load
        basis: declared
        for: e in excavations
        when: mgsn207.pit_wall_is_anchored(e) or e.wall != 'none' and e.support == 'top_down'
        require: >-
          'bearing_capacity' in e.calculations
        note:
          ru: Считается, что анкеры и перекрытия при работе сверху вниз всегда нагружают стену по вертикали.
          en: Anchors, and floors in top-down work, are taken always to load the wall vertically.
      - id: capacity
        title:
          ru: Несущая способность нагруженной стены определена по СП 24.13330
          en: A loaded wall’s bearing capacity follows SP 24.13330
        when: mgsn207.pit_has_wall()
        manual:
          ru: >-
            Если стена несёт вертикальную нагрузку, проверена ли она по СП 24.13330 с собственным весом и вертикальной
            составляющей усилий в анкерах?
          en: >-
            If the wall carries vertical load, is it checked by SP 24.13330 with its own weight and the vertical part of
            the anchor forces?
