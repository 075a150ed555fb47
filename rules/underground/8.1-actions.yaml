formulas:
  design_action:
    source: (8.1)
    title: {ru: Расчётное значение нагрузки или её усилия, en: Design value of an action or its effect}
    symbol: F_d
    parameters:
      Fn: {symbol: F_n, title: {ru: нормативное значение, en: characteristic value}}
      gamma_f: {min: 0, title: {ru: коэффициент по нагрузке, en: load factor}}
      psi: {above: 0, max: 1, title: {ru: коэффициент сочетания, en: combination factor}}
    value: gamma_f * psi * Fn

  soil_weight_is_unfactored:
    title:
      ru: Вес грунта в проверке EQU или GEO взят без коэффициента
      en: Soil weight is unfactored in an EQU or GEO check
    parameters:
      s: {item: limit_states}
      a: {item: 'limit_states[].actions'}
    value: a.kind in ['backfill', 'overburden'] and a.load_factor == 1 and s.state != 'strength'

  load_factors_are_used:
    title: {ru: В проверке вводятся коэффициенты по нагрузке, en: The check uses load factors}
    parameters:
      s: {item: limit_states}
    value: approach_uses_factor(s.approach, 'load')

tables:
  action_duration:
    source: {ru: 'п. 8.2.2, таблица Ж.1', en: 'clause 8.2.2, table Ж.1'}
    title: {ru: Класс нагрузки по длительности, en: Class of an action by duration}
    arguments:
      kind: {like: 'limit_states[].actions[].kind'}
    result:
      choices:
        permanent: постоянная
        long: {ru: длительная, en: long-term}
        short: {ru: кратковременная, en: short-term}
        special: особая
    note:
      ru: >-
        Складируемые материалы в п. 8.2.2 длительные, а в таблице Ж.1 кратковременные. Принято первое: тогда они
        остаются в аварийном сочетании.
      en: >-
        Stored materials are long-term in 8.2.2 and short-term in table Ж.1. The first is taken, which keeps them in an
        accidental combination.
    rows:
      - [[steel, precast_concrete, cast_concrete, light_layers, shaft_lining, backfill, overburden, arching_rock], permanent]
      - [[arching_clay, arching_sand, rock_fall, rock_pressure, earth_pressure, water_pressure, prestress, other_permanent], permanent]
      - [[partitions, equipment, internal_water, temperature, shrinkage, frost_rock, frost_clay, frost_sand], long]
      - [[mining_subsidence, mining_tilt, mining_curvature, stored_materials, other_long], long]
      - [[cranes, traffic, people, shield_jacks, grouting, pulsation, other_short], short]
      - [[exceptional], special]

volume: calculations
clauses:
  - clause: 8.1.1
    title: {ru: Условие надёжности, en: The condition of reliability}
    informative:
      ru: Общий принцип; сами неравенства проверяются в пп. 8.6 и 8.7.
      en: A principle; the inequalities are checked under 8.6 and 8.7.

  - clause: 8.1.2
    title: {ru: Выбор методов расчёта, en: Choice of methods}
    checks:
      - id: methods
        title: {ru: Методы отвечают работе сооружения, en: The methods suit how the structure works}
        manual:
          ru: Отражают ли методы и модели действительную работу сооружения в каждой проектной ситуации?
          en: Do the methods and models reflect how the structure really works in each design situation?

  - clause: 8.1.3
    title: {ru: Расчётные схемы, en: What the models cover}
    checks:
      - id: scheme
        title:
          ru: 'Схема учитывает грунты, конструкцию и технологию'
          en: 'The model covers ground, structure and method'
        manual:
          ru: >-
            Учтены ли в схеме геология, конструкция, технология, поведение вплоть до предельного состояния, нагрузки,
            среда и существенные несовершенства?
          en: >-
            Does the model cover the geology, structure, method of work, behaviour up to the limit state, loads,
            environment and any imperfections that matter?

  - clause: 8.1.4
    title: {ru: Исходные данные расчёта, en: Inputs of the calculations}
    checks:
      - id: inputs
        title: {ru: Исходные данные расчётов приведены, en: The calculations state their inputs}
        manual:
          ru: >-
            Приведены ли в расчётах нагрузки и сочетания, свойства материалов и грунтов, геометрия, предельные величины
            и модели?
          en: >-
            Do the calculations state the loads and combinations, properties of materials and soils, geometry, limits
            and models?

  - clause: 8.1.5
    title: {ru: Совместная работа с основанием, en: Interaction with the ground}
    checks:
      - id: interaction
        title: {ru: Сооружение и основание рассчитаны совместно, en: Structure and ground are analysed together}
        manual:
          ru: Чем учтено взаимодействие сооружения с основанием?
          en: How is the interaction of the structure with the ground allowed for?

  - clause: 8.1.6
    title: {ru: Упрощения модели, en: Simplifications}
    checks:
      - id: simplifications
        title: {ru: Упрощения не затрагивают главного, en: Simplifications leave the main factors in}
        manual:
          ru: >-
            Сохранены ли в модели главные факторы (пространственная работа, нелинейность, анизотропия, ползучесть), а
            упрощения покрыты коэффициентами?
          en: >-
            Does the model keep the factors that matter (3D action, non-linearity, anisotropy, creep), with its
            simplifications covered by partial factors?

  - clause: 8.1.7
    title: {ru: Виды моделей, en: Kinds of model}
    informative:
      ru: Классификация моделей без требований.
      en: It classifies models and demands nothing.

  - clause: 8.2.1
    title: {ru: Назначение нагрузок, en: Setting the loads}
    checks:
      - id: loads
        title: {ru: Нагрузки назначены по нормам для всех стадий, en: Loads follow the codes at every stage}
        manual:
          ru: >-
            Назначены ли нагрузки и сочетания по СП 20 и профильным сводам правил для всех стадий строительства и
            эксплуатации?
          en: >-
            Do the loads and combinations follow SP 20 and the specialist codes, for every stage of construction and
            use?

  - clause: 8.2.2
    title: {ru: Классы нагрузок, en: Classes of action}
    informative:
      ru: Классификация; по ней составляются сочетания в пп. 8.2.8 и 8.6.
      en: A classification, by which the combinations of 8.2.8 and 8.6 are made up.

  - clause: 8.2.3
    title: {ru: Расчётные нагрузки, en: Design actions}
    informative:
      ru: Определяет формулу (8.1); по ней нагрузки пересчитываются в пп. 8.6.2 и 8.6.3.
      en: It defines (8.1), by which the actions are recomputed under 8.6.2 and 8.6.3.

  - clause: 8.2.4
    title: {ru: Благоприятные нагрузки, en: Favourable actions}
    checks:
      - id: favourable
        title:
          ru: Коэффициент к разгружающей нагрузке меньше единицы
          en: The factor on a relieving action is below one
        for: s in limit_states for a in s.actions
        when: a.effect < 0 and s.combination == 'basic' and load_factors_are_used(s) and a.kind != 'grouting'
        valid:
          - holds: not soil_weight_is_unfactored(s, a)
            otherwise:
              ru: По п. 8.4.5 вес грунта берут с γf = 1, если он и сдвигает, и удерживает. Проверьте, так ли это здесь.
              en: By 8.4.5 soil weight takes γf = 1 where it both drives and holds. Check that it does so here.
          - holds: a.kind != 'earth_pressure' or a.load_factor != 1
            otherwise:
              ru: >-
                Среди значений таблицы Ж.1 для давления грунта есть 1,0, но строка неоднозначна. Сверьте γf с СП
                22.13330.
              en: >-
                Table Ж.1 has 1.0 among its values for earth pressure, but the row is unclear. Check γf against SP
                22.13330.
        require: a.load_factor < 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: Для давления раствора таблица Ж.1 допускает 1,0; оно проверяется по п. 8.2.8.
          en: Table Ж.1 allows 1.0 for grouting pressure; 8.2.8 checks that.
      - id: holding_weight
        title:
          ru: Коэффициент к весу в расчёте на всплытие меньше единицы
          en: The factor on weight against uplift is below one
        when: water_presses_on_base()
        require: uplift.weight_factor < 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
      - id: holding_load
        title:
          ru: Коэффициент к длительной удерживающей нагрузке меньше единицы
          en: The factor on the long-term holding load is below one
        when: water_presses_on_base() and uplift.long_term_load > 0
        require: uplift.long_term_factor < 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation

  - clause: 8.2.5
    title: {ru: Коэффициенты сочетаний, en: Combination factors}
    checks:
      - id: together
        title: {ru: Учтено одновременное действие нагрузок, en: Actions that can coincide are combined}
        manual:
          ru: Учтено ли в коэффициентах ψ, какие нагрузки могут действовать одновременно, особенно при строительстве?
          en: Do the factors ψ reflect which actions can coincide, above all during construction?

  - clause: 8.2.6
    title: {ru: Длительность воздействий, en: Duration of actions}
    checks:
      - id: duration
        title: {ru: Учтено изменение грунта во времени, en: Change of the soil with time is allowed for}
        manual:
          ru: Учтено ли, как за время действия нагрузок меняются свойства грунтов и поровое давление?
          en: Is it allowed for how soil properties and pore pressure change while the loads act?

  - clause: 8.2.7
    title: {ru: Вибрации и циклические нагрузки, en: Vibration and cyclic loads}
    checks:
      - id: vibration
        title: {ru: Учтены последствия вибраций, en: The effects of vibration are allowed for}
        manual:
          ru: >-
            Если есть вибрации или циклические нагрузки, оценены ли длительные деформации, разжижение и изменение
            свойств грунта?
          en: >-
            If there is vibration or cyclic load, are long-term movement, liquefaction and changes in the soil assessed?

  - clause: 8.2.8
    title: {ru: Коэффициенты надёжности по нагрузке, en: Load factors}
    checks:
      - id: adverse
        title:
          ru: Коэффициент к неблагоприятной нагрузке не ниже табличного
          en: The factor on an adverse action is at least the table’s
        for: s in limit_states for a in s.actions
        let:
          unclear:
            title:
              ru: строка таблицы Ж.1 для этой нагрузки читается неоднозначно
              en: the row of table Zh.1 for this load is ambiguous
            value: >-
              a.kind in ['arching_rock', 'arching_clay', 'arching_sand', 'frost_rock', 'frost_clay', 'frost_sand',
              'rock_pressure', 'earth_pressure', 'mining_subsidence', 'mining_tilt', 'mining_curvature']
          least:
            title:
              ru: наименьшее из возможных табличных значений коэффициента
              en: least value that the table may mean
            symbol: 'γ_f,min'
            value: unclear_adverse_factors(a.kind, 'least')
          greatest:
            title:
              ru: наибольшее из возможных табличных значений коэффициента
              en: greatest value that the table may mean
            symbol: 'γ_f,max'
            value: unclear_adverse_factors(a.kind, 'greatest')
        when: a.effect > 0 and s.combination == 'basic' and load_factors_are_used(s) and load_is_tabulated(a.kind)
        valid:
          - holds: not soil_weight_is_unfactored(s, a)
            otherwise:
              ru: По п. 8.4.5 вес грунта берут с γf = 1, если он и сдвигает, и удерживает. Проверьте, так ли это здесь.
              en: By 8.4.5 soil weight takes γf = 1 where it both drives and holds. Check that it does so here.
          - holds: not unclear or not least <= a.load_factor < greatest
            otherwise:
              ru: >-
                В этой строке таблицы Ж.1 несколько значений, и γf отвечает лишь части из них. Сверьте его со сводом
                правил, на который ссылается строка.
              en: >-
                This row of table Ж.1 prints several values, and γf meets only some of them. Check it against the code
                that the row cites.
        require: >-
          a.load_factor >= (least_load_factor(a.kind, s.approach) if not unclear else least if a.load_factor < least
          else greatest)
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            Приложение Ж рекомендуемое, но пункт называет его значения минимальными по действующим нормам, поэтому они
            обязательны. Где в строке несколько значений (давление грунта и пород, свод, пучение, подработка), γf не
            ниже всех проходит, ниже всех — нет, а остальное решает инженер. В подходах 1Б и 3 γf не вводится.
          en: >-
            Appendix Ж is recommended, but this clause calls its values the minima of the codes in force, so they bind.
            Where a row prints several (earth and rock pressure, arching, frost, undermining), a γf that meets all
            passes, one that meets none fails, and an engineer judges the rest. Approaches 1Б and 3 use no γf.
      - id: not_reduced
        title: {ru: Неблагоприятная нагрузка не снижена коэффициентом, en: No adverse action is reduced by its factor}
        for: s in limit_states for a in s.actions
        when: a.effect > 0 and s.combination == 'basic' and load_factors_are_used(s)
        require: a.load_factor >= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            Коэффициент меньше единицы п. 8.2.4 отводит благоприятным нагрузкам. Это верно и для нагрузок вне таблицы
            Ж.1.
          en: Clause 8.2.4 keeps factors below one for favourable actions. That holds for actions outside table Ж.1 too.
      - id: favourable
        title:
          ru: Коэффициент к разгружающей нагрузке не выше табличного
          en: The factor on a relieving action is at most the table’s
        for: s in limit_states for a in s.actions
        let:
          unclear:
            title:
              ru: строка таблицы Ж.1 для этой нагрузки читается неоднозначно
              en: the row of table Zh.1 for this load is ambiguous
            value: a.kind in ['cast_concrete', 'backfill', 'earth_pressure']
          least:
            title:
              ru: наименьшее из возможных табличных значений коэффициента
              en: least value that the table may mean
            symbol: 'γ_f,min'
            value: unclear_favourable_factors(a.kind, 'least')
          greatest:
            title:
              ru: наибольшее из возможных табличных значений коэффициента
              en: greatest value that the table may mean
            symbol: 'γ_f,max'
            value: unclear_favourable_factors(a.kind, 'greatest')
        when: a.effect < 0 and s.combination == 'basic' and load_factors_are_used(s) and load_is_tabulated(a.kind)
        valid:
          - holds: not soil_weight_is_unfactored(s, a)
            otherwise:
              ru: По п. 8.4.5 вес грунта берут с γf = 1, если он и сдвигает, и удерживает. Проверьте, так ли это здесь.
              en: By 8.4.5 soil weight takes γf = 1 where it both drives and holds. Check that it does so here.
          - holds: not unclear or not least < a.load_factor <= greatest
            otherwise:
              ru: >-
                В этой строке таблицы Ж.1 несколько значений, и γf отвечает лишь части из них. Сверьте его со сводом
                правил, на который ссылается строка.
              en: >-
                This row of table Ж.1 prints several values, and γf meets only some of them. Check it against the code
                that the row cites.
        require: >-
          a.load_factor <= (favourable_load_factor(a.kind) if not unclear else greatest if a.load_factor > greatest else
          least)
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            В трёх строках по два значения: монолитный подземный и сборный лёгкий бетон (0,9 и 0,8), засыпка (0,85 и
            0,9), горизонтальное давление грунта (1,0 и 0,8). Коэффициент между ними и строки с прочерком оценивает
            инженер.
          en: >-
            Three rows print two values: concrete cast below ground or precast lightweight (0.9 and 0.8), backfill (0.85
            and 0.9), and horizontal earth pressure (1.0 and 0.8). An engineer judges a factor between them, and rows
            with a dash.
      - id: holding_weight
        title:
          ru: 'Коэффициент к весу в расчёте на всплытие не выше 0,9'
          en: The factor on weight against uplift is at most 0.9
        when: water_presses_on_base()
        require: uplift.weight_factor <= 0.9
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            Это лишь верхняя граница: 0,9 стоит в однозначных строках таблицы Ж.1 для благоприятного веса. Само значение
            γf1 по п. 8.6.5 берётся из СП 22.13330, о чём спрашивает п. 16.1.5.
          en: >-
            This is only a ceiling: the clear rows of table Ж.1 have 0.9 for a favourable weight. By 8.6.5 γf1 itself
            comes from SP 22.13330, which 16.1.5 asks about.
      - id: special
        title:
          ru: В особом сочетании γf равен единице или взят в запас
          en: In a special combination γf is one or on the safe side
        for: s in limit_states for a in s.actions
        when: s.combination == 'special' and load_factors_are_used(s) and a.effect != 0
        require: a.load_factor >= 1 if a.effect > 0 else a.load_factor <= 1
        action:
          ru: исправить значение коэффициента и повторить расчёт
          en: correct the factor, and repeat the calculation
        note:
          ru: >-
            Кратковременные нагрузки можно не включать; включённые, как и особая, проверяются так же. Вторая группа
            проверяется в п. 8.7.2.
          en: >-
            Short-term actions may be left out; those put in, and the special action, are checked alike. Serviceability
            is checked under 8.7.2.
