formulas:
  design_action:
    source: (8.1)
    title: {ru: Расчётное значение нагрузки или её усилия, en: Design value of an action or its effect}
    parameters:
      Fn: {title: {ru: нормативное значение, en: characteristic value}}
      gamma_f: {min: 0, title: {ru: коэффициент по нагрузке, en: load factor}}
      psi: {above: 0, max: 1, title: {ru: коэффициент сочетания, en: combination factor}}
    value: gamma_f * psi * Fn
    examples:
      - {inputs: {Fn: 200, gamma_f: 1.2, psi: 0.9}, expect: 216, why: 1.2 × 0.9 × 200}

  design_material_strength:
    source: {ru: п. 8.3.2, en: clause 8.3.2}
    title: {ru: Расчётная прочность материала, en: Design strength of a material}
    parameters:
      Mn: {unit: MPa, min: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_m: {above: 0, title: {ru: коэффициент по материалу, en: material factor}}
    value: Mn / gamma_m
    unit: MPa
    examples:
      - {inputs: {Mn: 26, gamma_m: 1.3}, expect: 20 MPa, why: 26 / 1.3}

  design_soil_strength:
    source: (8.2)
    title: {ru: 'Расчётная прочность грунта (c, cu или Rc)', en: 'Design strength of a soil (c, cu or Rc)'}
    parameters:
      Xn: {unit: kPa, min: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: Xn / gamma_g
    unit: kPa
    examples:
      - {inputs: {Xn: 30, gamma_g: 1.5}, expect: 20 kPa, why: 30 / 1.5}

  design_friction_angle:
    source: {ru: '(8.2), п. 8.4.3', en: '(8.2), clause 8.4.3'}
    title: {ru: Расчётный угол внутреннего трения, en: Design friction angle}
    parameters:
      phi_n: {unit: deg, min: 0, below: 90, title: {ru: нормативный угол, en: characteristic angle}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: atan(tan(phi_n) / gamma_g)
    unit: deg
    examples:
      - {inputs: {phi_n: 30, gamma_g: 1.15}, expect: 26.658651 deg, why: atan(0.57735 / 1.15)}

  design_soil_unit_weight:
    source: (8.2)
    title: {ru: Расчётный удельный вес грунта, en: Design unit weight of a soil}
    parameters:
      Xn: {unit: kN/m3, above: 0, title: {ru: нормативное значение, en: characteristic value}}
      gamma_g: {above: 0, title: {ru: коэффициент по грунту, en: soil factor}}
    value: Xn / gamma_g
    unit: kN/m3
    examples:
      - {inputs: {Xn: 21, gamma_g: 1.05}, expect: 20 kN/m3, why: 21 / 1.05}

  design_dimension:
    source: (8.3)
    title: {ru: Проектное значение геометрического параметра, en: Design value of a dimension}
    parameters:
      a: {unit: m, title: {ru: номинальное значение, en: nominal value}}
      delta: {unit: m, title: {ru: неблагоприятное отклонение со знаком, en: adverse deviation with its sign}}
    value: a + delta
    unit: m
    examples:
      - {inputs: {a: 10, delta: -0.5}, expect: 9.5 m, why: 10 − 0.5}

  soil_factors_are_used:
    title: {ru: В расчётах вводятся коэффициенты по грунту, en: The calculations use soil factors}
    value: any(s.combination != 'accidental' and approach_uses_factor(s.approach, 'soil') for s in limit_states)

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
    result: {choices: {permanent: постоянная, long: {ru: длительная, en: long-term}, short: {ru: кратковременная, en: short-term}, special: особая}}
    note:
      ru: >-
        Складируемые материалы в п. 8.2.2 длительные, а в таблице Ж.1 кратковременные. Принято первое: тогда они остаются в
        аварийном сочетании.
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
    examples:
      - {inputs: {kind: steel}, expect: permanent}
      - {inputs: {kind: arching_clay}, expect: permanent}
      - {inputs: {kind: partitions}, expect: long}
      - {inputs: {kind: mining_subsidence}, expect: long}
      - {inputs: {kind: cranes}, expect: short}
      - {inputs: {kind: exceptional}, expect: special}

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
        title: {ru: 'Схема учитывает грунты, конструкцию и технологию', en: 'The model covers ground, structure and method'}
        manual:
          ru: >-
            Учтены ли в схеме геология, конструкция, технология, поведение вплоть до предельного состояния, нагрузки, среда и
            существенные несовершенства?
          en: >-
            Does the model cover the geology, structure, method of work, behaviour up to the limit state, loads, environment and any
            imperfections that matter?

  - clause: 8.1.4
    title: {ru: Исходные данные расчёта, en: Inputs of the calculations}
    checks:
      - id: inputs
        title: {ru: Исходные данные расчётов приведены, en: The calculations state their inputs}
        manual:
          ru: Приведены ли в расчётах нагрузки и сочетания, свойства материалов и грунтов, геометрия, предельные величины и модели?
          en: Do the calculations state the loads and combinations, properties of materials and soils, geometry, limits and models?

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
            Сохранены ли в модели главные факторы (пространственная работа, нелинейность, анизотропия, ползучесть), а упрощения
            покрыты коэффициентами?
          en: >-
            Does the model keep the factors that matter (3D action, non-linearity, anisotropy, creep), with its simplifications
            covered by partial factors?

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
          ru: Назначены ли нагрузки и сочетания по СП 20 и профильным сводам правил для всех стадий строительства и эксплуатации?
          en: Do the loads and combinations follow SP 20 and the specialist codes, for every stage of construction and use?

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
        title: {ru: Коэффициент к разгружающей нагрузке меньше единицы, en: The factor on a relieving action is below one}
        for: s in limit_states for a in s.actions
        when: a.effect < 0 and s.combination == 'basic' and load_factors_are_used(s) and a.kind not in ['earth_pressure', 'grouting']
        require: a.load_factor < 1
        note:
          ru: Для горизонтального давления грунта и давления раствора таблица Ж.1 допускает 1,0; они проверяются по п. 8.2.8.
          en: Table Ж.1 allows 1.0 for horizontal earth pressure and grouting pressure; 8.2.8 checks those.
        base:
          limit_states: [{id: L1, combination: basic, approach: soil, actions: [{kind: steel, effect: -0.5, load_factor: 0.99}]}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].actions[0].load_factor': 1}, expect: fail}
          - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': earth_pressure}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': grouting}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
          - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
      - id: holding_weight
        title: {ru: Коэффициент к весу в расчёте на всплытие меньше единицы, en: The factor on weight against uplift is below one}
        when: water_presses_on_base()
        require: uplift.weight_factor < 1
        base:
          structure: {base_depth: 12}
          site: {aquifers: [{highest_level_depth: 4}]}
          excavations: []
          uplift: {weight_factor: 0.99}
        examples:
          - {expect: pass}
          - {set: {uplift.weight_factor: 1}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - id: holding_load
        title: {ru: Коэффициент к длительной удерживающей нагрузке меньше единицы, en: The factor on the long-term holding load is below one}
        when: water_presses_on_base() and uplift.long_term_load > 0
        require: uplift.long_term_factor < 1
        base:
          structure: {base_depth: 12}
          site: {aquifers: [{highest_level_depth: 4}]}
          excavations: []
          uplift: {long_term_load: 0.5, long_term_factor: 0.99}
        examples:
          - {expect: pass}
          - {set: {uplift.long_term_factor: 1}, expect: fail}
          - {set: {uplift.long_term_load: 0}, expect: not_applicable}
          - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}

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
          ru: Если есть вибрации или циклические нагрузки, оценены ли длительные деформации, разжижение и изменение свойств грунта?
          en: If there is vibration or cyclic load, are long-term movement, liquefaction and changes in the soil assessed?

  - clause: 8.2.8
    title: {ru: Коэффициенты надёжности по нагрузке, en: Load factors}
    checks:
      - id: adverse
        title: {ru: Коэффициент к неблагоприятной нагрузке не ниже табличного, en: The factor on an adverse action is at least the table’s}
        for: s in limit_states for a in s.actions
        when: a.effect > 0 and s.combination == 'basic' and load_factors_are_used(s) and load_is_tabulated(a.kind)
        require: a.load_factor >= least_load_factor(a.kind, s.approach)
        note:
          ru: >-
            Приложение Ж рекомендуемое, но пункт называет его значения минимальными по действующим нормам, поэтому они обязательны.
            В подходах 1Б и 3 γf не вводится.
          en: >-
            Appendix Ж is recommended, but this clause calls its values the minima of the codes in force, so they bind. Approaches
            1Б and 3 use no γf.
        base:
          limit_states: [{id: L1, combination: basic, approach: soil, actions: [{kind: cast_concrete, effect: 0.5, load_factor: 1.2}]}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].actions[0].load_factor': 1.19}, expect: fail}
          - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': other_long}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
          - {set: {'limit_states[0].approach': effects}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': mining_tilt}, expect: manual}
          - {set: {'limit_states[0].actions[0].kind': mining_tilt, 'limit_states[0].actions[0].load_factor': 1.4}, expect: pass}
      - id: favourable
        title: {ru: Коэффициент к разгружающей нагрузке не выше табличного, en: The factor on a relieving action is at most the table’s}
        for: s in limit_states for a in s.actions
        when: a.effect < 0 and s.combination == 'basic' and load_factors_are_used(s) and load_is_tabulated(a.kind)
        require: a.load_factor <= greatest_relieving_factor(a.kind, s.approach)
        note:
          ru: Где в таблице прочерк, учёт разгружающего действия оценивает инженер.
          en: Where the table has a dash, an engineer judges whether the relief may be counted.
        base:
          limit_states: [{id: L1, combination: basic, approach: soil, actions: [{kind: steel, effect: -0.5, load_factor: 0.9}]}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].actions[0].load_factor': 0.91}, expect: fail}
          - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': other_long}, expect: not_applicable}
          - {set: {'limit_states[0].combination': special}, expect: not_applicable}
          - {set: {'limit_states[0].approach': effects}, expect: not_applicable}
          - {set: {'limit_states[0].actions[0].kind': cast_concrete}, expect: manual}
          - {set: {'limit_states[0].actions[0].kind': traffic}, expect: manual}
      - id: holding_weight
        title: {ru: 'Коэффициент к весу в расчёте на всплытие не выше 0,9', en: The factor on weight against uplift is at most 0.9}
        when: water_presses_on_base()
        require: uplift.weight_factor <= 0.9
        note:
          ru: 0,9 — наибольшее значение таблицы Ж.1 для благоприятного веса конструкций и грунта.
          en: 0.9 is the largest value in table Ж.1 for a favourable weight of structure or soil.
        base:
          structure: {base_depth: 12}
          site: {aquifers: [{highest_level_depth: 4}]}
          excavations: []
          uplift: {weight_factor: 0.9}
        examples:
          - {expect: pass}
          - {set: {uplift.weight_factor: 0.91}, expect: fail}
          - {set: {'site.aquifers[0].highest_level_depth': 12}, expect: not_applicable}
      - id: special
        title: {ru: В особом сочетании γf равен единице или взят в запас, en: In a special combination γf is one or on the safe side}
        for: s in limit_states for a in s.actions
        when: s.combination == 'special' and load_factors_are_used(s) and a.effect != 0
        require: a.load_factor >= 1 if a.effect > 0 else a.load_factor <= 1
        note:
          ru: >-
            Кратковременные нагрузки можно не включать; включённые, как и особая, проверяются так же. Вторая группа проверяется в п.
            8.7.2.
          en: >-
            Short-term actions may be left out; those put in, and the special action, are checked alike. Serviceability is checked
            under 8.7.2.
        base:
          limit_states: [{id: L1, combination: special, approach: soil, actions: [{kind: steel, effect: 0.5, load_factor: 1}]}]
        examples:
          - {expect: pass}
          - {set: {'limit_states[0].actions[0].load_factor': 0.99}, expect: fail}
          - {set: {'limit_states[0].actions[0].effect': -0.5}, expect: pass}
          - {set: {'limit_states[0].actions[0].effect': -0.5, 'limit_states[0].actions[0].load_factor': 1.01}, expect: fail}
          - {set: {'limit_states[0].actions[0].effect': 0}, expect: not_applicable}
          - {set: {'limit_states[0].combination': basic}, expect: not_applicable}
          - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}

  - clause: 8.3.1
    title: {ru: Характеристики материалов, en: Properties of materials}
    checks:
      - id: source
        title: {ru: Свойства материалов взяты по нормам, en: Material properties follow the codes}
        manual:
          ru: Взяты ли характеристики материалов по ГОСТ Р 54257 и нормам на конструкции?
          en: Do the properties of materials follow GOST R 54257 and the structural codes?

  - clause: 8.3.2
    title: {ru: Расчётные характеристики материалов, en: Design properties of materials}
    checks:
      - id: factored
        title: {ru: В сопротивления введён γm, en: The resistances include γm}
        manual:
          ru: Вычислены ли сопротивления конструкций по нормативной прочности, делённой на γm?
          en: Are the resistances of members worked out from the characteristic strength divided by γm?

  - clause: 8.4.1
    title: {ru: Характеристики грунтов, en: Properties of soils}
    checks:
      - id: source
        title: {ru: Свойства грунтов взяты из изысканий, en: Soil properties come from the survey}
        manual:
          ru: Взяты ли нормативные и расчётные характеристики из изысканий на этой площадке с учётом сопоставимого опыта?
          en: Do the characteristic and design properties come from the survey of this site, with comparable experience in mind?

  - clause: 8.4.2
    title: {ru: Нормативные значения, en: Characteristic values}
    checks:
      - id: statistics
        title: {ru: Нормативные значения получены обработкой испытаний, en: Characteristic values come from statistics of the tests}
        basis: declared
        require: >-
          'statistics' in survey.works
        examples:
          - {set: {survey.works: [statistics]}, expect: pass}
          - {set: {survey.works: [cone]}, expect: fail}

  - clause: 8.4.3
    title: {ru: Коэффициенты надёжности по грунту, en: Soil factors}
    checks:
      - id: factors
        title: {ru: В подходе 2 коэффициенты к c и tgφ больше единицы, en: Under approach 2 the factors on c and tan φ exceed one}
        level: should
        for: g in soils
        when: soil_factors_are_used() and g.strength_source != 'none'
        require: (g.cohesion == 0 or g.cohesion_factor > 1) and (g.friction_angle == 0 or g.friction_factor > 1)
        base:
          soils: [{id: a, strength_source: tests, cohesion: 20, cohesion_factor: 1.01, friction_angle: 20, friction_factor: 1.01}]
          limit_states: [{id: L1, combination: basic, approach: soil}]
        examples:
          - {expect: pass}
          - {set: {'soils[0].cohesion_factor': 1}, expect: warn}
          - {set: {'soils[0].friction_factor': 1}, expect: warn}
          - {set: {'soils[0].cohesion': 0, 'soils[0].cohesion_factor': null}, expect: pass}
          - {set: {'soils[0].friction_angle': 0, 'soils[0].friction_factor': null}, expect: pass}
          - {set: {'soils[0].strength_source': none}, expect: not_applicable}
          - {set: {'limit_states[0].approach': loads}, expect: not_applicable}

  - clause: 8.4.4
    title: {ru: Расчётные характеристики грунтов, en: Design properties of soils}
    checks:
      - id: cohesion
        title: {ru: 'Расчётное сцепление не выше нормативного, делённого на γg', en: Design cohesion is at most the characteristic value over γg}
        for: g in soils
        when: soil_factors_are_used() and g.strength_source != 'none' and g.cohesion > 0
        require: g.cohesion <= design_soil_strength(g.characteristic_cohesion, g.cohesion_factor)
        note:
          ru: >-
            Характеристика ИГЭ считается расчётной для первой группы; меньшее значение идёт в запас, округление вверх не
            принимается. Коэффициент γg задаёт проект.
          en: >-
            The soil's property is taken as the design value for ultimate states. A smaller one is safe; rounding up is refused. The
            project gives γg.
        base:
          soils: [{id: a, strength_source: tests, cohesion: 20, characteristic_cohesion: 30, cohesion_factor: 1.5}]
          limit_states: [{id: L1, combination: basic, approach: soil}]
        examples:
          - {expect: pass, limit: 20 kPa}
          - {set: {'soils[0].cohesion': 20.1}, expect: fail}
          - {set: {'soils[0].cohesion': 0}, expect: not_applicable}
          - {set: {'soils[0].cohesion': 0.5}, expect: pass}
          - {set: {'soils[0].strength_source': none}, expect: not_applicable}
          - {set: {'limit_states[0].approach': numerical}, expect: not_applicable}
          - {set: {'limit_states[0].combination': accidental}, expect: not_applicable}
          - {set: {limit_states: [{combination: basic, approach: loads}, {combination: basic, approach: tests}]}, expect: pass}
      - id: friction
        title: {ru: 'Расчётный tgφ не выше нормативного, делённого на γg', en: Design tan φ is at most the characteristic value over γg}
        for: g in soils
        when: soil_factors_are_used() and g.strength_source != 'none' and g.friction_angle > 0
        require: g.friction_angle <= design_friction_angle(g.characteristic_friction_angle, g.friction_factor)
        note:
          ru: >-
            Характеристика ИГЭ считается расчётной для первой группы; меньшее значение идёт в запас, округление вверх не
            принимается. Коэффициент γg задаёт проект.
          en: >-
            The soil's property is taken as the design value for ultimate states. A smaller one is safe; rounding up is refused. The
            project gives γg.
        base:
          soils: [{id: a, strength_source: tests, friction_angle: 26.6, characteristic_friction_angle: 30, friction_factor: 1.15}]
          limit_states: [{id: L1, combination: basic, approach: soil}]
        examples:
          - {expect: pass, limit: 26.658651 deg}
          - {set: {'soils[0].friction_angle': 26.7}, expect: fail}
          - {set: {'soils[0].friction_angle': 30, 'soils[0].friction_factor': 1}, expect: pass}
          - {set: {'soils[0].friction_angle': 0}, expect: not_applicable}
          - {set: {'soils[0].friction_angle': 0.5}, expect: pass}
          - {set: {'soils[0].strength_source': none}, expect: not_applicable}
          - {set: {'limit_states[0].approach': loads}, expect: not_applicable}
      - id: undrained
        title: {ru: 'Расчётная cu не выше нормативной, делённой на γg', en: Design cu is at most the characteristic value over γg}
        for: g in soils
        when: given(g.undrained_strength) and soil_factors_are_used()
        require: g.undrained_strength <= design_soil_strength(g.characteristic_undrained_strength, g.undrained_factor)
        note:
          ru: Проверяется у грунтов, которым проект назначил недренированную прочность.
          en: Checked for the soils to which the design gives an undrained strength.
        base:
          soils: [{id: a, strength_source: tests, undrained_strength: 50, characteristic_undrained_strength: 70, undrained_factor: 1.4}]
          limit_states: [{id: L1, combination: basic, approach: soil}]
        examples:
          - {expect: pass, limit: 50 kPa}
          - {set: {'soils[0].undrained_strength': 50.1}, expect: fail}
          - {set: {'soils[0].undrained_strength': null}, expect: not_applicable}
          - {set: {'limit_states[0].approach': loads}, expect: not_applicable}

  - clause: 8.4.5
    title: {ru: Статистика и направление запаса, en: Statistics and the safe side}
    checks:
      - id: safe_side
        title: {ru: Коэффициенты γg обоснованы и дают запас, en: The factors γg are justified and err on the safe side}
        manual:
          ru: >-
            Найдены ли γg, в том числе для плотности и Rc, по ГОСТ 20522 из разброса, числа опытов и доверительной вероятности?
            Взята ли плотность с невыгодной стороны, а где сторона неясна — нормативной?
          en: >-
            Do the factors γg, with those on density and Rc, follow GOST 20522 from the scatter, number of tests and confidence? Is
            density taken on its adverse side, or unfactored where that side is unclear?

  - clause: 8.4.6
    title: {ru: Способ испытаний, en: Kind of test}
    checks:
      - id: tests
        title: {ru: Испытания отвечают расчётной модели, en: The tests suit the model}
        manual:
          ru: Отвечают ли испытания грунтов модели по виду напряжённого состояния, уровню напряжений и скорости нагружения?
          en: Do the soil tests match the model in stress state, stress level and rate of loading?

  - clause: 8.5.1
    title: {ru: Геометрические параметры, en: Geometrical data}
    informative:
      ru: Определяет, что считается геометрическими параметрами.
      en: It defines what counts as geometrical data.

  - clause: 8.5.2
    title: {ru: Малые отклонения геометрии, en: Small deviations of geometry}
    informative:
      ru: Освобождает от запаса на малые отклонения.
      en: It waives any margin for small deviations.

  - clause: 8.5.3
    title: {ru: Существенные отклонения геометрии, en: Deviations that matter}
    checks:
      - id: deviations
        title: {ru: Существенные отклонения геометрии учтены, en: Deviations that matter are allowed for}
        manual:
          ru: >-
            Введены ли по (8.3) отклонения, влияющие на надёжность: перекоп, эксцентриситеты скрытых работ, колебания уровня воды?
          en: >-
            Are the deviations that affect safety put in by (8.3): overdig, eccentricity of hidden work, changes of water level?
