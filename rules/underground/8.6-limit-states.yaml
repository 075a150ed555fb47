formulas:
  design_effect:
    source: (8.4)–(8.7б)
    title: {ru: Расчётный результат воздействий с γn, en: Design effect with γn}
    parameters:
      effects: {list: true, title: {ru: 'усилия от нагрузок по (8.1), разгружающие с минусом', en: 'effects by (8.1), negative if relieving'}}
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
      gamma_E: {above: 0, title: {ru: 'коэффициент γE или γSd (1, если его нет)', en: factor γE or γSd (1 if there is none)}}
    value: gamma_n * gamma_E * sum(effects)
    examples:
      - {inputs: {effects: [1100, 270, -270], gamma_n: 1.1, gamma_E: 1.2}, expect: 1452, why: 1.1 × 1.2 × 1100}

  design_resistance:
    source: (8.8), (8.8а)
    title: {ru: Расчётное сопротивление, en: Design resistance}
    parameters:
      R: {min: 0, title: {ru: сопротивление, en: resistance}}
      gamma_d: {above: 0, title: {ru: коэффициент условий работы, en: working factor}}
      gamma_R: {above: 0, title: {ru: коэффициент по сопротивлению (1 в формуле (8.8)), en: resistance factor (1 in (8.8))}}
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
        [design_action(a.effect, a.load_factor if approach_uses_factor(s.approach, 'load') else 1, action_combination_factor(a))
        for a in s.actions]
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

  design_water_pressure:
    source: {ru: '(8.1), таблица Ж.1', en: '(8.1), table Ж.1'}
    title: {ru: Расчётное давление воды снизу, en: Design water pressure from below}
    parameters:
      head: {unit: m, title: {ru: напор над рассматриваемой плоскостью, en: head above the plane}}
    value: 1.1 * 10 kN/m3 * max(head, 0 m)
    unit: kPa
    note:
      ru: В (8.9) входит расчётное воздействие, поэтому к давлению воды (10 кН/м³) введён γf = 1,1 по таблице Ж.1.
      en: (8.9) takes the design action, so the pressure of water (10 kN/m3) has γf = 1.1 from table Ж.1.
    examples:
      - {inputs: {head: 8}, expect: 88 kPa, why: 1.1 × 10 × 8}
      - {inputs: {head: -1}, expect: 0 kPa}

  design_uplift_force:
    source: (8.9)
    title: {ru: Расчётная сила всплытия с γn, en: Design uplift with γn}
    parameters:
      head: {unit: m, title: {ru: напор над низом днища, en: head above the underside of the base}}
      A: {unit: m2, above: 0, title: {ru: площадь днища, en: area of the base}}
      V: {unit: kN, min: 0, title: {ru: прочие расчётные силы вверх, en: other design upward forces}}
      gamma_n: {above: 0, title: {ru: коэффициент по ответственности, en: importance factor}}
    value: gamma_n * (design_water_pressure(head) * A + V)
    unit: kN
    examples:
      - {inputs: {head: 8, A: 1000, V: 2000, gamma_n: 1.1}, expect: 99000 kN, why: 1.1 × (88 × 1000 + 2000)}

  design_holding_force:
    source: (8.9)
    title: {ru: Расчётная удерживающая сила, en: Design holding force}
    parameters:
      Gc: {unit: kN, min: 0, title: {ru: постоянная нагрузка, en: permanent load}}
      gamma_f1: {above: 0, title: {ru: коэффициент к ней, en: its factor}}
      Gt: {unit: kN, min: 0, title: {ru: длительная нагрузка, en: long-term load}}
      gamma_f2: {above: 0, title: {ru: коэффициент к ней, en: its factor}}
      R: {unit: kN, min: 0, title: {ru: сопротивление всплытию, en: resistance to uplift}}
      gamma_R: {above: 0, title: {ru: его делитель, en: its divisor}}
    value: gamma_f1 * Gc + (gamma_f2 * Gt if Gt > 0 else 0 kN) + (R / gamma_R if R > 0 else 0 kN)
    unit: kN
    examples:
      - {inputs: {Gc: 70000, gamma_f1: 0.9, Gt: 5000, gamma_f2: 0.8, R: 48000, gamma_R: 1.5}, expect: 99000 kN, why: 63000 + 4000 + 32000}
      - {inputs: {Gc: 1, gamma_f1: 0.9, Gt: 0.5, gamma_f2: 0.8, R: 0.6, gamma_R: 1.5}, expect: 1.7 kN, why: 0.9 + 0.4 + 0.4}

  water_presses_on_base:
    title: {ru: Уровень подземных вод выше низа днища, en: Groundwater stands above the underside of the base}
    value: any(a.highest_level_depth < structure.base_depth and not mgsn207.aquifer_is_sealed_off(a) for a in site.aquifers)

  uplift_water_depth:
    title: {ru: Глубина уровня воды в расчёте на всплытие, en: Depth of the water level for uplift}
    value: >-
      structure.drained_level_depth if given(structure.drained_level_depth) and count(drains) > 0 else
      min(mgsn207.basement_water_depths())
    unit: m

  heave_pore_pressure:
    source: (8.10а)
    title: {ru: Расчётное поровое давление, en: Design pore pressure}
    parameters:
      u: {unit: kPa, min: 0, title: {ru: нормативное поровое давление, en: characteristic pore pressure}}
      permanent: {type: boolean, title: {ru: воздействие постоянное, en: the action is permanent}}
    value: heave_load_factor('permanent' if permanent else 'short') * u
    unit: kPa
    examples:
      - {inputs: {u: 100, permanent: true}, expect: 135 kPa}
      - {inputs: {u: 100, permanent: false}, expect: 150 kPa}

  heave_seepage_force:
    source: (8.10б)
    title: {ru: Расчётная фильтрационная сила на 1 м³ грунта, en: Design seepage force on 1 m3 of soil}
    parameters:
      i: {min: 0, title: {ru: градиент напора, en: hydraulic gradient}}
      permanent: {type: boolean, title: {ru: воздействие постоянное, en: the action is permanent}}
    value: heave_load_factor('permanent' if permanent else 'short') * 10 kN/m3 * i
    unit: kN/m3
    examples:
      - {inputs: {i: 0.6, permanent: true}, expect: 8.1 kN/m3, why: 1.35 × 10 × 0.6}
      - {inputs: {i: 0.6, permanent: false}, expect: 9 kN/m3, why: 1.5 × 10 × 0.6}

tables:
  approach_uses_factor:
    source: {ru: таблица 8.1, en: table 8.1}
    title: {ru: Коэффициент в проектном подходе отличен от единицы, en: The design approach has the factor other than one}
    arguments:
      approach: {like: 'limit_states[].approach'}
      factor:
        title: {ru: коэффициент, en: factor}
        choices: {load: γf, effect: {ru: γE или γSd, en: γE or γSd}, soil: γg, resistance: {ru: γR или γRd, en: γR or γRd}}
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

  heave_load_factor:
    source: {ru: таблица 8.2, en: table 8.2}
    title: {ru: Коэффициент γf в расчёте на гидравлическое разрушение, en: Factor γf against hydraulic heave}
    arguments:
      action:
        title: {ru: воздействие, en: action}
        choices:
          permanent: {ru: постоянное дестабилизирующее, en: permanent and destabilising}
          holding: {ru: постоянное удерживающее, en: permanent and stabilising}
          short: {ru: кратковременное дестабилизирующее, en: short-term and destabilising}
    result: {}
    rows:
      - [permanent, 1.35]
      - [holding, 0.9]
      - [short, 1.5]
    examples:
      - {inputs: {action: permanent}, expect: 1.35}
      - {inputs: {action: holding}, expect: 0.9}
      - {inputs: {action: short}, expect: 1.5}

clauses:
  - clause: 8.6.1
    title: {ru: Первая группа предельных состояний, en: Ultimate limit states}
    checks:
      - id: states
        title: {ru: 'На основное сочетание проверены и конструкция, и основание', en: Both structure and ground are checked for a basic combination}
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
            Являются ли перечисленные проверки определяющими для всех элементов, стадий и ситуаций? Верны ли в них усилия,
            сопротивления и коэффициенты γn, γd, γR из других норм?
          en: >-
            Do the listed checks govern for every member, stage and situation? Are their effects and resistances right, and the
            factors γn, γd and γR from other codes?

  - clause: 8.6.2
    title: {ru: Статическое равновесие (EQU), en: Static equilibrium (EQU)}
    checks:
      - id: equilibrium
        title:
          ru: Сдвигающие воздействия за вычетом удерживающих не выше сопротивления
          en: Destabilising less stabilising actions do not exceed the resistance
        for: s in limit_states
        when: s.state == 'equilibrium' and s.combination != 'accidental'
        require: limit_state_effect(s) <= limit_state_resistance(s)
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления берутся из
            расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the resistances come
            from the designer’s analysis, in one unit, with γm and γg already in them. Permanent actions take no ψ.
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
          - {set: {'limit_states[0].state': ground}, expect: not_applicable}
          - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}

  - clause: 8.6.3
    title: {ru: 'Прочность конструкций и основания (STR, GEO)', en: 'Strength of structure and ground (STR, GEO)'}
    checks:
      - id: resistance
        title: {ru: Расчётный результат воздействий не выше расчётного сопротивления, en: The design effect does not exceed the design resistance}
        for: s in limit_states
        when: s.state != 'equilibrium' and s.combination != 'accidental'
        require: limit_state_effect(s) <= limit_state_resistance(s)
        note:
          ru: >-
            Усилия от отдельных нагрузок складываются; в нелинейном расчёте задаётся вклад каждой. Они и сопротивления берутся из
            расчёта проектировщика в одних единицах, уже с γm и γg. К постоянным нагрузкам ψ не вводится.
          en: >-
            The effects of the actions are added; for a non-linear analysis give each one’s share. They and the resistances come
            from the designer’s analysis, in one unit, with γm and γg already in them. Permanent actions take no ψ.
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
          - {set: {'limit_states[0].approach': numerical, 'limit_states[0].model_factor': 1.2}, expect: fail, actual: 1221, why: 1.1 × 1.2 × (1000 + 225 − 300)}
          - {set: {'limit_states[0].approach': effects}, expect: missing}
          - {set: {'limit_states[0].state': equilibrium}, expect: not_applicable}
          - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
      - id: model_factor
        title: {ru: В подходах 1Б и 3 коэффициент к результату больше единицы, en: Under approaches 1Б and 3 the factor on the effect exceeds one}
        for: s in limit_states
        when: s.combination == 'basic' and approach_uses_factor(s.approach, 'effect')
        require: s.model_factor > 1
        note:
          ru: >-
            Таблица 8.1 рекомендуемая, но без этого коэффициента нагрузки остаются вовсе без запаса вопреки п. 8.2.8, поэтому
            проверка обязательна.
          en: Table 8.1 is advice, but without this factor the loads have no margin at all, against 8.2.8, so the check binds.
        base:
          limit_states: [{combination: basic, approach: numerical, model_factor: 1.01}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].model_factor': 1}, expect: fail}
          - {set: {'limit_states[0].approach': soil}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - id: resistance_factor
        title: {ru: 'В подходах 1А, 2Б и 2В введён коэффициент по сопротивлению', en: 'Approaches 1А, 2Б and 2В use a resistance factor'}
        level: should
        for: s in limit_states
        when: s.state != 'equilibrium' and s.combination == 'basic' and approach_uses_factor(s.approach, 'resistance')
        require: any(r.resistance_factor > 1 for r in s.resistances)
        base:
          limit_states: [{state: ground, combination: basic, approach: tests, resistances: [{resistance_factor: 1.01}, {resistance_factor: 1}]}]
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
        title: {ru: В аварийном сочетании усилие не выше сопротивления, en: The accidental combination does not exceed the resistance}
        for: s in limit_states
        when: s.combination == 'accidental'
        require: accidental_effect(s) <= sum(r.value for r in s.resistances)
        note:
          ru: >-
            Все коэффициенты надёжности, включая γn и γd, приняты равными единице, а кратковременные нагрузки отброшены, что бы ни
            было задано. Коэффициент ψ длительных нагрузок сохранён.
          en: >-
            Every partial factor, with γn and γd, is one and short-term actions are dropped, whatever the project gives. Long-term
            actions keep their ψ.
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
          - {set: {'limit_states[0].resistances[1].value': 309}, expect: fail}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
      - id: action
        title: {ru: Аварийное сочетание содержит аварийное воздействие, en: An accidental combination has an accidental action}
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

  - clause: 8.6.5
    title: {ru: Всплытие (UPL), en: Uplift (UPL)}
    checks:
      - id: uplift
        title: {ru: В эксплуатации сила всплытия не выше удерживающей, en: 'In service, uplift does not exceed the holding force'}
        let:
          V: >-
            design_uplift_force(structure.base_depth - uplift_water_depth(), structure.base_area, uplift.other_force,
            structure.importance_factor)
          G: >-
            design_holding_force(structure.holding_weight, uplift.weight_factor, uplift.long_term_load, uplift.long_term_factor,
            uplift.resistance, uplift.resistance_factor)
        when: water_presses_on_base()
        require: V <= G
        note:
          ru: >-
            Взят наивысший прогнозный уровень, а при постоянном дренаже — заданный пониженный. Давление воды умножено на 1,1 по
            таблице Ж.1. Вес сооружения нормативный, с грунтом и водой над ним, без вычета взвешивания. Напорный горизонт не в счёт,
            только если его кровля задана и лежит ниже всех работ.
          en: >-
            The highest forecast level is used, or with permanent drains the drained level if given. Water pressure is multiplied by
            1.1 from table Ж.1. The structure’s weight is characteristic, includes soil and water above it, and is not buoyant. A
            confined aquifer is left out only if its roof is given and lies below all the works.
        base:
          structure: {base_depth: 12, base_area: 1000, holding_weight: 70000, importance_factor: 1.1}
          site: {aquifers: [{highest_level_depth: 4}, {highest_level_depth: 30}]}
          excavations: []
          drains: []
          uplift: {weight_factor: 0.9, long_term_load: 5000, long_term_factor: 0.8, resistance: 48000, resistance_factor: 1.5, other_force: 2000}
        examples:
          - {expect: pass, actual: 99000 kN, limit: 99000 kN, why: 1.1 × (11 × 8 × 1000 + 2000); 63000 + 4000 + 32000}
          - {set: {structure.holding_weight: 69990}, expect: fail}
          - {set: {uplift.long_term_load: 0, uplift.long_term_factor: null, uplift.resistance: 0, uplift.resistance_factor: null}, expect: fail, limit: 63000 kN}
          - {set: {drains: [{id: R1}], structure.drained_level_depth: 10}, expect: pass, actual: 26400 kN, why: 1.1 × (22000 + 2000)}
          - {set: {structure.drained_level_depth: 10}, expect: pass, actual: 99000 kN}
          - {set: {drains: [{id: R1}]}, expect: pass, actual: 99000 kN}
          - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
          - {set: {'site.aquifers[0].confined': true, 'site.aquifers[0].roof_depth': 20}, expect: not_applicable}
          - {set: {site.aquifers: null}, expect: missing}
      - id: construction
        title:
          ru: На стадиях строительства сила всплытия не выше удерживающей
          en: At each stage of construction, uplift does not exceed the holding force
        for: t in uplift.stages
        let:
          V: design_uplift_force(structure.base_depth - t.water_depth, structure.base_area, 0 kN, 1)
          G: uplift.weight_factor * t.weight + (t.resistance / uplift.resistance_factor if t.resistance > 0 else 0 kN)
        when: water_presses_on_base()
        require: V <= G
        note:
          ru: Ситуация кратковременная, γn = 1. Давление воды умножено на 1,1 по таблице Ж.1.
          en: The situation is short-term, so γn = 1. Water pressure is multiplied by 1.1 from table Ж.1.
        base:
          structure: {base_depth: 12, base_area: 1000, holding_weight: 70000, importance_factor: 1.1}
          site: {aquifers: [{highest_level_depth: 4}, {highest_level_depth: 30}]}
          excavations: []
          drains: []
          uplift: {weight_factor: 0.9, resistance_factor: 1.5, stages: [{water_depth: 7, weight: 50000, resistance: 15000}]}
        examples:
          - {expect: pass, actual: 55000 kN, limit: 55000 kN, why: 11 × 5 × 1000; 45000 + 10000}
          - {set: {'uplift.stages[0].weight': 49990}, expect: fail}
          - {set: {'uplift.stages[0].resistance': 0, uplift.resistance_factor: null}, expect: fail, limit: 45000 kN}
          - {set: {'uplift.stages[0].resistance': 0.6}, expect: fail, limit: 45000.4 kN}
          - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
          - {set: {'site.aquifers[0].highest_level_depth': 12, uplift: null}, expect: not_applicable}
          - {set: {uplift: null}, expect: missing}
      - id: pit_base
        title: {ru: Напорные воды не поднимают слой грунта под дном котлована, en: Confined water does not lift the soil under the pit}
        for: e in excavations for a in site.aquifers
        let:
          level: a.relieved_level_depth if given(a.relieved_level_depth) and count(dewaterings) > 0 else a.highest_level_depth
          u: design_water_pressure(a.roof_depth - level)
          G: >-
            min(uplift.weight_factor, 0.9) * min(sum(s.thickness * s.soil.unit_weight for s in sublayers(b.layers, e.depth,
            a.roof_depth)) for b in boreholes if b.depth >= a.roof_depth)
        when: a.highest_level_depth < e.depth and a.confined and a.roof_depth > e.depth
        require: u <= G or u <= G + e.base_resistance / uplift.resistance_factor
        note:
          ru: >-
            Вес грунта от дна до кровли горизонта взят по худшей из скважин, дошедших до кровли; γf1 не выше 0,9, давление воды
            умножено на 1,1 (таблица Ж.1), γn = 1. Трение и анкеры запрашиваются, только если веса мало.
          en: >-
            The soil from the pit’s base to the aquifer’s roof is weighed in the worst borehole that reaches the roof. γf1 is at
            most 0.9, water pressure is multiplied by 1.1 (table Ж.1), and γn = 1. Friction and anchors are asked for only if weight
            is not enough.
        base:
          excavations: [{id: E1, depth: 10, base_resistance: 0}]
          site: {aquifers: [{highest_level_depth: 6.5, confined: true, roof_depth: 15.5}]}
          soils: [{id: a, unit_weight: 20}, {id: b, unit_weight: 21}]
          boreholes:
            - {depth: 15.5, layers: [{bottom: 15.5, soil: a}]}
            - {depth: 20, layers: [{bottom: 20, soil: b}]}
            - {depth: 12, layers: [{bottom: 12, soil: a}]}
          dewaterings: []
          uplift: {weight_factor: 0.9, resistance_factor: 1.5}
        examples:
          - {set: {'excavations[0].base_resistance': null}, expect: pass, actual: 99 kPa, limit: 99 kPa, why: 11 × 9; 0.9 × 20 × 5.5}
          - {set: {'site.aquifers[0].highest_level_depth': 6.4}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 6.4, uplift.weight_factor: 1}, expect: fail}
          - {set: {uplift.weight_factor: 0.85}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 5.5, 'excavations[0].base_resistance': 16.5}, expect: pass}
          - {set: {'site.aquifers[0].highest_level_depth': 5.5, 'excavations[0].base_resistance': 16.4}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 2, 'site.aquifers[0].relieved_level_depth': 6.5, dewaterings: [{id: D1}]}, expect: pass}
          - {set: {'site.aquifers[0].highest_level_depth': 2, 'site.aquifers[0].relieved_level_depth': 6.5}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 10}, expect: not_applicable}
          - {set: {'site.aquifers[0].confined': false}, expect: not_applicable}
          - {set: {'site.aquifers[0].roof_depth': 10}, expect: not_applicable}

  - clause: 8.6.6
    title: {ru: Гидравлическое разрушение (HYD), en: Hydraulic heave (HYD)}
    checks:
      - id: heave
        title: {ru: Расчётное поровое давление не выше удерживающего напряжения, en: Design pore pressure does not exceed the holding stress}
        for: e in excavations
        when: (given(e.heave) or water_rises_into_pit(e)) and e.heave.method == 'stresses'
        require: heave_pore_pressure(e.heave.pore_pressure, e.heave.permanent) <= heave_load_factor('holding') * e.heave.total_stress
        note:
          ru: >-
            Достаточно одного из двух критериев; его выбирает проект. Длительных воздействий в таблице 8.2 нет, для них взят больший
            коэффициент.
          en: >-
            Either criterion suffices, and the project chooses. Table 8.2 has no row for long-term actions, so they take the larger
            factor.
        base:
          excavations: [{id: E1, depth: 10, wall: sheet_piles, wall_in_aquiclude: false, heave: {method: stresses, permanent: true, pore_pressure: 100, total_stress: 150}}]
          site: {aquifers: [{highest_level_depth: 4}]}
        examples:
          - {expect: pass, actual: 135 kPa, limit: 135 kPa}
          - {set: {'excavations[0].heave.total_stress': 149}, expect: fail}
          - {set: {'excavations[0].heave.permanent': false}, expect: fail, actual: 150 kPa}
          - {set: {'excavations[0].heave.method': forces}, expect: not_applicable}
          - {set: {'excavations[0].heave': null}, expect: missing}
          - {set: {'excavations[0].heave': null, 'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
          - {set: {'excavations[0].wall_in_aquiclude': true}, expect: pass}
      - id: heave_forces
        title:
          ru: Расчётная фильтрационная сила не выше веса взвешенного грунта
          en: The design seepage force does not exceed the soil’s buoyant weight
        for: e in excavations
        when: (given(e.heave) or water_rises_into_pit(e)) and e.heave.method == 'forces'
        require: heave_seepage_force(e.heave.gradient, e.heave.permanent) <= heave_load_factor('holding') * e.heave.buoyant_unit_weight
        note:
          ru: >-
            Достаточно одного из двух критериев; его выбирает проект. Длительных воздействий в таблице 8.2 нет, для них взят больший
            коэффициент. Обе силы отнесены к объёму столба.
          en: >-
            Either criterion suffices, and the project chooses. Table 8.2 has no row for long-term actions, so they take the larger
            factor. Both forces are per unit volume of the column.
        base:
          excavations: [{id: E1, depth: 10, wall: sheet_piles, wall_in_aquiclude: false, heave: {method: forces, permanent: true, gradient: 0.6, buoyant_unit_weight: 9}}]
          site: {aquifers: [{highest_level_depth: 4}]}
        examples:
          - {expect: pass, actual: 8.1 kN/m3, limit: 8.1 kN/m3}
          - {set: {'excavations[0].heave.gradient': 0.61}, expect: fail}
          - {set: {'excavations[0].heave.permanent': false}, expect: fail}
          - {set: {'excavations[0].heave.method': stresses}, expect: not_applicable}
          - {set: {'excavations[0].heave': null}, expect: missing}
          - {set: {'excavations[0].heave': null, 'excavations[0].wall_in_aquiclude': true}, expect: not_applicable}
          - {set: {'excavations[0].wall_in_aquiclude': true}, expect: pass}
