formulas:
  design_effect:
    source: (8.4)–(8.7б)
    title: {ru: Расчётный результат воздействий с γn, en: Design effect with γn}
    parameters:
      effects:
        list: true
        title:
          ru: 'усилия от нагрузок по (8.1), разгружающие с минусом'
          en: 'effects by (8.1), negative if relieving'
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
      gamma_E:
        above: 0
        title: {ru: 'коэффициент γE или γSd (1, если его нет)', en: factor γE or γSd (1 if there is none)}
    value: gamma_n * gamma_E * sum(effects)
    examples:
      - {inputs: {effects: [1100, 270, -270], gamma_n: 1.1, gamma_E: 1.2}, expect: 1452, why: 1.1 × 1.2 × 1100}

  design_resistance:
    source: (8.8), (8.8а)
    title: {ru: Расчётное сопротивление, en: Design resistance}
    parameters:
      R: {min: 0, title: {ru: сопротивление, en: resistance}}
      gamma_d: {above: 0, title: {ru: коэффициент условий работы, en: working factor}}
      gamma_R:
        above: 0
        title: {ru: коэффициент по сопротивлению (1 в формуле (8.8)), en: resistance factor (1 in (8.8))}
    value: gamma_d / gamma_R * R
    examples:
      - {inputs: {R: 1400, gamma_d: 0.9, gamma_R: 1.4}, expect: 900, why: 0.9 × 1400 / 1.4}

  action_combination_factor:
    title: {ru: Коэффициент сочетания ψ, en: Combination factor ψ}
    parameters:
      a: {item: 'limit_states[].actions'}
    value: a.combination_factor if action_duration(a.kind) in ['long', 'short'] else 1

  limit_state_effect:
    title: {ru: Расчётный результат воздействий, en: Design effect of the actions}
    parameters:
      s: {item: limit_states}
    value: design_effect(effects, structure.importance_factor, gamma_E)
    let:
      effects: >-
        [design_action(a.effect, a.load_factor if approach_uses_factor(s.approach, 'load') else 1,
        action_combination_factor(a)) for a in s.actions]
      gamma_E: s.model_factor if approach_uses_factor(s.approach, 'effect') else 1

  limit_state_resistance:
    title: {ru: Сумма расчётных сопротивлений, en: Sum of the design resistances}
    parameters:
      s: {item: limit_states}
    value: sum(design_resistance(r.value, r.working_factor, r.resistance_factor) for r in s.resistances)

  accidental_effect:
    title: {ru: Результат воздействий в аварийном сочетании, en: Effect of the accidental combination}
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
    examples:
      - {inputs: {approach: loads, factor: load}, expect: true}
      - {inputs: {approach: loads, factor: effect}, expect: false}
      - {inputs: {approach: loads, factor: soil}, expect: false}
      - {inputs: {approach: loads, factor: resistance}, expect: true}
      - {inputs: {approach: effects, factor: load}, expect: false}
      - {inputs: {approach: effects, factor: effect}, expect: true}
      - {inputs: {approach: effects, factor: soil}, expect: false}
      - {inputs: {approach: effects, factor: resistance}, expect: false}
      - {inputs: {approach: soil, factor: load}, expect: true}
      - {inputs: {approach: soil, factor: effect}, expect: false}
      - {inputs: {approach: soil, factor: soil}, expect: true}
      - {inputs: {approach: soil, factor: resistance}, expect: false}
      - {inputs: {approach: soil_and_resistance, factor: load}, expect: true}
      - {inputs: {approach: soil_and_resistance, factor: effect}, expect: false}
      - {inputs: {approach: soil_and_resistance, factor: soil}, expect: true}
      - {inputs: {approach: soil_and_resistance, factor: resistance}, expect: true}
      - {inputs: {approach: tests, factor: load}, expect: true}
      - {inputs: {approach: tests, factor: effect}, expect: false}
      - {inputs: {approach: tests, factor: soil}, expect: true}
      - {inputs: {approach: tests, factor: resistance}, expect: true}
      - {inputs: {approach: numerical, factor: load}, expect: false}
      - {inputs: {approach: numerical, factor: effect}, expect: true}
      - {inputs: {approach: numerical, factor: soil}, expect: false}
      - {inputs: {approach: numerical, factor: resistance}, expect: false}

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
          states: >-
            [s.state for s in limit_states if s.combination == 'basic']
        require: >-
          'strength' in states and 'ground' in states
        base:
          limit_states: [{state: strength, combination: basic}, {state: ground, combination: basic}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].state': equilibrium}, expect: fail}
          - {set: {'limit_states[1].combination': special}, expect: fail}
          - {set: {limit_states: []}, expect: missing}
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
        when: s.state == 'equilibrium' and s.combination != 'accidental'
        valid:
          - holds: any(a.effect > 0 for a in s.actions)
            otherwise:
              ru: В сочетании нет неблагоприятных усилий. Проверьте знаки; с минусом задают только разгружающие.
              en: The combination has no adverse effect. Check the signs; only relieving effects are negative.
        require: limit_state_effect(s) <= limit_state_resistance(s)
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления
            берутся из расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the
            resistances come from the designer’s analysis, in one unit, with γm and γg already in them. Permanent
            actions take no ψ.
        base:
          structure: {importance_factor: 1.1}
          limit_states:
            - id: L1
              state: equilibrium
              combination: basic
              approach: soil_and_resistance
              actions:
                - {kind: water_pressure, effect: 1000, load_factor: 1.1}
                - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
                - {kind: steel, effect: -300, load_factor: 0.9}
              resistances:
                - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
                - {value: 310, working_factor: 1, resistance_factor: 1}
        examples:
          - {expect: pass, actual: 1210, limit: 1210, why: 1.1 × (1100 + 270 − 270); 900 + 310}
          - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
          - {set: {'limit_states[0].resistances': []}, expect: fail}
          - set:
              limit_states[0].actions:
                - {kind: steel, effect: -5000, load_factor: 1}
                - {kind: steel, effect: 0, load_factor: 1}
            expect: manual
          - set:
              limit_states[0].actions:
                - {kind: steel, effect: -5000, load_factor: 1}
                - {kind: steel, effect: 0.5, load_factor: 1}
            expect: pass
          - {set: {'limit_states[0].state': ground}, expect: not_applicable}
          - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}

  - clause: 8.6.3
    title: {ru: 'Прочность конструкций и основания (STR, GEO)', en: 'Strength of structure and ground (STR, GEO)'}
    checks:
      - id: resistance
        title:
          ru: Расчётный результат воздействий не выше расчётного сопротивления
          en: The design effect does not exceed the design resistance
        for: s in limit_states
        when: s.state != 'equilibrium' and s.combination != 'accidental'
        valid:
          - holds: effect_is_adverse(s, limit_state_effect(s))
            otherwise:
              ru: Суммарное усилие не положительно. Проверьте знаки и сопротивление усилию обратного направления.
              en: The net effect is not positive. Check the signs, and the resistance to an effect the other way.
        require: limit_state_effect(s) <= limit_state_resistance(s)
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления
            берутся из расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the
            resistances come from the designer’s analysis, in one unit, with γm and γg already in them. Permanent
            actions take no ψ.
        base:
          structure: {importance_factor: 1.1}
          limit_states:
            - id: L1
              state: strength
              combination: basic
              approach: soil_and_resistance
              actions:
                - {kind: water_pressure, effect: 1000, load_factor: 1.1}
                - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
                - {kind: steel, effect: -300, load_factor: 0.9}
              resistances:
                - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
                - {value: 310, working_factor: 1, resistance_factor: 1}
        examples:
          - {expect: pass, actual: 1210, limit: 1210, why: 1.1 × (1100 + 270 − 270); 900 + 310}
          - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
          - {set: {'limit_states[0].state': ground, 'limit_states[0].combination': special}, expect: pass}
          - set: {'limit_states[0].approach': numerical, 'limit_states[0].model_factor': 1.2}
            expect: fail
            actual: 1221
            why: 1.1 × 1.2 × (1000 + 225 − 300)
          - {set: {'limit_states[0].approach': effects}, expect: missing}
          - set:
              limit_states[0].actions:
                - {kind: steel, effect: -5, load_factor: 1}
                - {kind: steel, effect: 5, load_factor: 1}
            expect: manual
          - set:
              limit_states[0].actions: [{kind: steel, effect: 0.5, load_factor: 1}]
            expect: pass
          - set:
              limit_states[0].state: ground
              limit_states[0].actions:
                - {kind: steel, effect: -5, load_factor: 1}
                - {kind: steel, effect: 0.5, load_factor: 1}
            expect: pass
          - set:
              limit_states[0].state: ground
              limit_states[0].actions:
                - {kind: steel, effect: -5000, load_factor: 1}
                - {kind: steel, effect: 0, load_factor: 1}
            expect: manual
          - {set: {'limit_states[0].state': equilibrium}, expect: not_applicable}
          - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - id: model_factor
        title:
          ru: В подходах 1Б и 3 коэффициент к результату больше единицы
          en: Under approaches 1Б and 3 the factor on the effect exceeds one
        for: s in limit_states
        when: s.combination == 'basic' and approach_uses_factor(s.approach, 'effect')
        require: s.model_factor > 1
        note:
          ru: >-
            Таблица 8.1 рекомендуемая, но без этого коэффициента нагрузки остаются вовсе без запаса вопреки п. 8.2.8,
            поэтому проверка обязательна.
          en: >-
            Table 8.1 is advice, but without this factor the loads have no margin at all, against 8.2.8, so the check
            binds.
        base:
          limit_states: [{combination: basic, approach: numerical, model_factor: 1.01}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].model_factor': 1}, expect: fail}
          - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - id: resistance_factor
        title:
          ru: 'В подходах 1А, 2Б и 2В введён коэффициент по сопротивлению'
          en: 'Approaches 1А, 2Б and 2В use a resistance factor'
        level: should
        for: s in limit_states
        when: s.state != 'equilibrium' and s.combination == 'basic' and approach_uses_factor(s.approach, 'resistance')
        require: any(r.resistance_factor > 1 for r in s.resistances)
        base:
          limit_states:
            - state: ground
              combination: basic
              approach: tests
              resistances: [{resistance_factor: 1.01}, {resistance_factor: 1}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].resistances[0].resistance_factor': 1}, expect: warn}
          - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
          - {set: {'limit_states[0].state': equilibrium}, expect: not_applicable}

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
        note:
          ru: >-
            Все коэффициенты надёжности, включая γn и γd, приняты равными единице, а кратковременные нагрузки отброшены,
            что бы ни было задано. Коэффициент ψ длительных нагрузок сохранён.
          en: >-
            Every partial factor, with γn and γd, is one and short-term actions are dropped, whatever the project gives.
            Long-term actions keep their ψ.
        base:
          structure: {importance_factor: 1.1}
          limit_states:
            - id: L1
              state: strength
              combination: accidental
              approach: soil_and_resistance
              actions:
                - {kind: water_pressure, effect: 1000, load_factor: 1.1}
                - {kind: traffic, effect: 250, load_factor: 1.2, combination_factor: 0.9}
                - {kind: steel, effect: -300, load_factor: 0.9}
                - {kind: equipment, effect: 200, combination_factor: 0.95}
                - {kind: exceptional, effect: 820}
              resistances:
                - {value: 1400, working_factor: 0.9, resistance_factor: 1.4}
                - {value: 310, working_factor: 1, resistance_factor: 1}
        examples:
          - {expect: pass, actual: 1710, limit: 1710, why: 1000 − 300 + 190 + 820; 1400 + 310}
          - {set: {'limit_states[0].actions': [{kind: exceptional, effect: -5000}]}, expect: manual}
          - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - id: action
        title:
          ru: Аварийное сочетание содержит аварийное воздействие
          en: An accidental combination has an accidental action
        for: s in limit_states
        when: s.combination == 'accidental'
        require: any(a.kind == 'exceptional' for a in s.actions)
        note:
          ru: Выход элемента из строя задаётся как аварийное воздействие с тем усилием, которое он добавляет.
          en: The loss of a member is given as an accidental action with the effect that it adds.
        base:
          limit_states: [{id: L1, combination: accidental, actions: [{kind: exceptional}, {kind: steel}]}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].actions[0].kind': traffic}, expect: fail}
          - {set: {'limit_states[0].combination': basic}, expect: not_applicable}
