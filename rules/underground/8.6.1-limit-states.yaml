formulas:
  design_effect:
    source: (8.4)–(8.7б)
    title: {ru: Расчётный результат воздействий с γn, en: Design effect with γn}
    symbol: E_d
    parameters:
      effects:
        symbol: 'E_d,i'
        list: true
        title:
          ru: 'усилия от нагрузок по (8.1), разгружающие с минусом'
          en: 'effects by (8.1), negative if relieving'
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
      gamma_E:
        above: 0
        title: {ru: 'коэффициент γE или γSd (1, если его нет)', en: factor γE or γSd (1 if there is none)}
    value: gamma_n * gamma_E * sum(effects)

  design_resistance:
    source: (8.8), (8.8а)
    title: {ru: Расчётное сопротивление, en: Design resistance}
    symbol: R_d
    parameters:
      R: {min: 0, title: {ru: сопротивление, en: resistance}}
      gamma_d: {above: 0, title: {ru: коэффициент условий работы, en: working factor}}
      gamma_R:
        above: 0
        title: {ru: коэффициент по сопротивлению (1 в формуле (8.8)), en: resistance factor (1 in (8.8))}
    value: gamma_d / gamma_R * R

  least_importance_factor:
    title:
      ru: Наименьший γn при заданном уровне ответственности
      en: Least γn for the stated level of responsibility
    symbol: 'γ_n,min'
    value: 1.1 if structure.responsibility == 'high' else 1 if structure.responsibility == 'normal' else 0.8
    note:
      ru: >-
        Норма отсылает к ГОСТ Р 54257, текста которого у нас нет. Значения 1,1, 1,0 и 0,8 — наши нижние границы: если
        вывод держится на меньшем γn, решает инженер.
      en: >-
        The code refers to GOST R 54257, whose text we lack. The values 1.1, 1.0 and 0.8 are our own floors: where a
        pass rests on a lower γn, an engineer decides.

  action_combination_factor:
    title: {ru: Коэффициент сочетания ψ, en: Combination factor ψ}
    symbol: ψ_d
    parameters:
      a: {item: 'limit_states[].actions'}
    value: a.combination_factor if action_duration(a.kind) in ['long', 'short'] else 1

  limit_state_effect:
    title: {ru: Расчётный результат воздействий, en: Design effect of the actions}
    symbol: E_d
    parameters:
      s: {item: limit_states}
    value: design_effect(effects, structure.importance_factor, gamma_E)
    let:
      effects:
        title: {ru: расчётные усилия от отдельных нагрузок, en: design effects of the single loads}
        symbol: 'E_d,i'
        value: >-
          [design_action(a.effect, a.load_factor if approach_uses_factor(s.approach, 'load') else 1,
          action_combination_factor(a)) for a in s.actions]
      gamma_E:
        title: {ru: коэффициент к результату воздействий, en: factor on the effect of the actions}
        value: s.model_factor if approach_uses_factor(s.approach, 'effect') else 1

  limit_state_resistance:
    title: {ru: Сумма расчётных сопротивлений, en: Sum of the design resistances}
    symbol: R_d
    parameters:
      s: {item: limit_states}
    value: sum(design_resistance(r.value, r.working_factor, r.resistance_factor) for r in s.resistances)

  accidental_effect:
    title: {ru: Результат воздействий в аварийном сочетании, en: Effect of the accidental combination}
    symbol: {ru: 'E_d,ав', en: 'E_d,acc'}
    parameters:
      s: {item: limit_states}
    value: sum(a.effect * action_combination_factor(a) for a in s.actions if action_duration(a.kind) != 'short')

  effect_is_adverse:
    title: {ru: Усилие направлено против заданного сопротивления, en: The effect acts against the given resistance}
    parameters:
      s: {item: limit_states}
      E: {title: {ru: суммарное усилие, en: net effect}}
    value: E > 0 or (s.state != 'strength' and any(a.effect > 0 for a in s.actions))

tables:
  approach_uses_factor:
    source: {ru: таблица 8.1, en: table 8.1}
    title:
      ru: Коэффициент в проектном подходе отличен от единицы
      en: The design approach has the factor other than one
    arguments:
      approach: {like: 'limit_states[].approach'}
      factor:
        title: {ru: коэффициент, en: factor}
        choices:
          load: γf
          effect: {ru: γE или γSd, en: γE or γSd}
          soil: γg
          resistance: {ru: γR или γRd, en: γR or γRd}
    result: {type: boolean}
    note:
      ru: >-
        Объединённые ячейки восстановлены по приложению З. Для γR в подходе 1Б таблица и приложение расходятся, и он не
        требуется. Коэффициенты γm, γd и γn есть во всех подходах.
      en: >-
        Merged cells are restored from appendix З. On γR in approach 1Б the table and the appendix differ, so it is not
        demanded. Every approach has γm, γd and γn.
    columns: [load, effect, soil, resistance]
    rows:
      - [loads, true, false, false, true]
      - [effects, false, true, false, false]
      - [soil, true, false, true, false]
      - [soil_and_resistance, true, false, true, true]
      - [tests, true, false, true, true]
      - [numerical, false, true, false, false]

volume: calculations
clauses:
  - clause: 8.6.1
    title: {ru: Первая группа предельных состояний, en: Ultimate limit states}
    checks:
      - id: states
        title:
          ru: 'На основное сочетание проверены и конструкция, и основание'
          en: Both structure and ground are checked for a basic combination
        basis: declared
        let:
          states:
            title:
              ru: предельные состояния, проверенные на основное сочетание
              en: limit states checked for the basic combination
            value: '[s.state for s in limit_states if s.combination == ''basic'']'
        require: >-
          'strength' in states and 'ground' in states
        action:
          ru: выполнить и представить недостающую проверку на основное сочетание
          en: carry out and submit the lacking verification for the fundamental combination
      - id: coverage
        title: {ru: Проверки охватывают все проектные ситуации, en: The checks cover every design situation}
        manual:
          ru: >-
            Являются ли перечисленные проверки определяющими для всех элементов, стадий и ситуаций? Верны ли в них
            усилия, сопротивления и коэффициенты γn, γd, γR из других норм?
          en: >-
            Do the listed checks govern for every member, stage and situation? Are their effects and resistances right,
            and the factors γn, γd and γR from other codes?

  - clause: 8.6.2
    title: {ru: Статическое равновесие (EQU), en: Static equilibrium (EQU)}
    checks:
      - id: equilibrium
        title:
          ru: Сдвигающие воздействия за вычетом удерживающих не выше сопротивления
          en: Destabilising less stabilising actions do not exceed the resistance
        for: s in limit_states
        let:
          E:
            title: {ru: расчётный результат воздействий, en: design effect of the actions}
            symbol: E_d
            value: limit_state_effect(s)
          R:
            title: {ru: сумма расчётных сопротивлений, en: sum of the design resistances}
            symbol: R_d
            value: limit_state_resistance(s)
        when: s.state == 'equilibrium' and s.combination != 'accidental'
        valid:
          - holds: any(a.effect > 0 for a in s.actions)
            otherwise:
              ru: В сочетании нет неблагоприятных усилий. Проверьте знаки; с минусом задают только разгружающие.
              en: The combination has no adverse effect. Check the signs; only relieving effects are negative.
          - holds: >-
              E > R or structure.importance_factor >= 1.1 or E / structure.importance_factor * least_importance_factor()
              <= R
            otherwise:
              ru: >-
                Условие выполняется только из-за того, что коэффициент γn ниже обычного для этого уровня ответственности
                (1,1 для повышенного, 1,0 для нормального, 0,8 для пониженного). Сверьте его с ГОСТ Р 54257.
              en: >-
                The condition holds only because γn is lower than usual for this level of responsibility (1.1 for high,
                1.0 for normal, 0.8 for low). Check it against GOST R 54257.
        require: E <= R
        action:
          ru: повысить сопротивление или снизить воздействия и повторить проверку
          en: raise the resistance or lessen the actions, and repeat the verification
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления
            берутся из расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the
            resistances come from the designer’s analysis, in one unit, with γm and γg already in them. Permanent
            actions take no ψ.

  - clause: 8.6.3
    title: {ru: 'Прочность конструкций и основания (STR, GEO)', en: 'Strength of structure and ground (STR, GEO)'}
    checks:
      - id: resistance
        title:
          ru: Расчётный результат воздействий не выше расчётного сопротивления
          en: The design effect does not exceed the design resistance
        for: s in limit_states
        let:
          E:
            title: {ru: расчётный результат воздействий, en: design effect of the actions}
            symbol: E_d
            value: limit_state_effect(s)
          R:
            title: {ru: сумма расчётных сопротивлений, en: sum of the design resistances}
            symbol: R_d
            value: limit_state_resistance(s)
        when: s.state != 'equilibrium' and s.combination != 'accidental'
        valid:
          - holds: effect_is_adverse(s, E)
            otherwise:
              ru: Суммарное усилие не положительно. Проверьте знаки и сопротивление усилию обратного направления.
              en: The net effect is not positive. Check the signs, and the resistance to an effect the other way.
          - holds: >-
              E > R or structure.importance_factor >= 1.1 or E / structure.importance_factor * least_importance_factor()
              <= R
            otherwise:
              ru: >-
                Условие выполняется только из-за того, что коэффициент γn ниже обычного для этого уровня ответственности
                (1,1 для повышенного, 1,0 для нормального, 0,8 для пониженного). Сверьте его с ГОСТ Р 54257.
              en: >-
                The condition holds only because γn is lower than usual for this level of responsibility (1.1 for high,
                1.0 for normal, 0.8 for low). Check it against GOST R 54257.
        require: E <= R
        action:
          ru: повысить сопротивление или снизить воздействия и повторить проверку
          en: raise the resistance or lessen the actions, and repeat the verification
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления
            берутся из расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the
            resistances come from the designer’s analysis, in one unit, with γm and γg already in them. Permanent
            actions take no ψ.
      - id: model_factor
        title:
          ru: В подходах 1Б и 3 коэффициент к результату больше единицы
          en: Under approaches 1Б and 3 the factor on the effect exceeds one
        basis: declared
        for: s in limit_states
        when: s.combination == 'basic' and approach_uses_factor(s.approach, 'effect')
        require: s.model_factor > 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            Таблица 8.1 рекомендуемая, но без этого коэффициента нагрузки остаются вовсе без запаса вопреки п. 8.2.8,
            поэтому проверка обязательна.
          en: >-
            Table 8.1 is advice, but without this factor the loads have no margin at all, against 8.2.8, so the check
            binds.
      - id: resistance_factor
        title:
          ru: 'В подходах 1А, 2Б и 2В введён коэффициент по сопротивлению'
          en: 'Approaches 1А, 2Б and 2В use a resistance factor'
        level: should
        basis: declared
        for: s in limit_states
        when: s.state != 'equilibrium' and s.combination == 'basic' and approach_uses_factor(s.approach, 'resistance')
        require: any(r.resistance_factor > 1 for r in s.resistances)
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation

  - clause: 8.6.4
    title: {ru: Аварийные предельные состояния (EXD), en: Accidental limit states (EXD)}
    checks:
      - id: accidental
        title:
          ru: В аварийном сочетании усилие не выше сопротивления
          en: The accidental combination does not exceed the resistance
        for: s in limit_states
        when: s.combination == 'accidental'
        valid:
          - holds: effect_is_adverse(s, accidental_effect(s))
            otherwise:
              ru: Суммарное усилие не положительно. Проверьте знаки и сопротивление усилию обратного направления.
              en: The net effect is not positive. Check the signs, and the resistance to an effect the other way.
        require: accidental_effect(s) <= sum(r.value for r in s.resistances)
        action:
          ru: повысить сопротивление или снизить воздействия и повторить проверку
          en: raise the resistance or lessen the actions, and repeat the verification
        note:
          ru: >-
            Все коэффициенты надёжности, включая γn и γd, приняты равными единице, а кратковременные нагрузки отброшены,
            что бы ни было задано. Коэффициент ψ длительных нагрузок сохранён.
          en: >-
            Every partial factor, with γn and γd, is one and short-term actions are dropped, whatever the project gives.
            Long-term actions keep their ψ.
      - id: action
        title:
          ru: Аварийное сочетание содержит аварийное воздействие
          en: An accidental combination has an accidental action
        basis: declared
        for: s in limit_states
        when: s.combination == 'accidental'
        require: any(a.kind == 'exceptional' and not (given(a.effect) and a.effect == 0) for a in s.actions)
        finding:
          ru: В аварийном сочетании нет ненулевого аварийного воздействия
          en: The accidental combination has no accidental action other than zero
        action:
          ru: включить в сочетание аварийное воздействие и повторить проверку
          en: put an accidental action into the combination, and repeat the verification
        note:
          ru: Выход элемента из строя задаётся как аварийное воздействие с тем усилием, которое он добавляет.
          en: The loss of a member is given as an accidental action with the effect that it adds.
