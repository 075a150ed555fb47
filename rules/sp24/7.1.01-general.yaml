formulas:
  tested_capacity:
    source: пп. 7.1.6, 7.3.4
    title: {ru: 'Наибольшая несущая способность, которую допускают испытания', en: The most capacity that the tests allow}
    symbol: {ru: 'F_d,исп', en: 'F_d,t'}
    parameters:
      Fu:
        symbol: F_u
        unit: kN
        above: 0
        list: true
        title: {ru: предельные сопротивления свай, en: ultimate loads of the piles}
    value: min(Fu) if count(Fu) < 6 else mean(Fu)
    unit: kN
    note:
      ru: >-
        До пяти испытаний дают наименьший результат; коэффициент к нему (п. 7.3.4) в нашей копии утрачен и принят равным
        1. Для шести и более среднее — лишь верхняя граница.
      en: >-
        Up to five tests give their least result; its factor (7.3.4) is lost from our copy and is taken as 1. For six or
        more the mean is only an upper bound.

  fixity_length:
    source: (7.1)
    title: {ru: Расстояние от ростверка до условной заделки сваи, en: Distance from the cap to where the pile counts as fixed}
    symbol: l_1
    parameters:
      l0: {unit: m, min: 0, title: {ru: длина сваи от подошвы высокого ростверка до грунта, en: free length under a raised cap}}
      alpha:
        symbol: α_ε
        unit: 1/m
        above: 0
        title: {ru: коэффициент деформации по приложению Б, en: deformation coefficient by appendix Б}
    value: l0 + 2 / alpha
    unit: m

volume: calculations
clauses:
  - clause: 7.1.1
    title: {ru: Предельные состояния, en: Limit states}
    checks:
      - id: limit_states
        title:
          ru: Выполнены расчёты по обеим группам предельных состояний
          en: Both groups of limit states are verified
        manual:
          ru: >-
            Проверены ли прочность свай и ростверков, несущая способность грунта, общая устойчивость (при больших
            горизонтальных силах, у откоса, на крутопадающих слоях), осадки, горизонтальные перемещения и трещины?
          en: >-
            Does the design verify the strength of piles and caps, the capacity of the ground, overall stability (under
            large horizontal loads, near a slope, on steep strata), settlement, horizontal movement and cracking?

  - clause: 7.1.2
    title: {ru: Расчётная модель, en: The calculation model}
    checks:
      - id: model
        title:
          ru: Модель отражает совместную работу сооружения и основания
          en: The model has the structure and the ground acting together
        manual:
          ru: >-
            Учтены ли в модели жёсткость ростверка и надземных конструкций, грунты, режим вод и температур за весь срок
            службы, технология свай и шлам под их концами?
          en: >-
            Does the model allow for the stiffness of the cap and structure, the soils, water and temperature over the
            whole life, the way the piles are made, and debris under their tips?

  - clause: 7.1.3
    title: {ru: Нагрузки и воздействия, en: Loads and actions}
    checks:
      - id: loads
        title: {ru: Нагрузки приняты по СП 20.13330 и СП 22.13330, en: Loads follow SP 20.13330 and SP 22.13330}
        manual:
          ru: Отвечают ли нагрузки, коэффициенты к ним и сочетания СП 20.13330 и СП 22.13330?
          en: Do the loads, their factors and their combinations follow SP 20.13330 and SP 22.13330?

  - clause: 7.1.4
    title: {ru: Сочетания нагрузок, en: Combinations of loads}
    checks:
      - id: combinations
        title: {ru: Рассмотрены основные и особые сочетания, en: Main and special combinations are covered}
        manual:
          ru: >-
            Проверена ли несущая способность на основные и особые сочетания, а деформации — на основные? Здесь
            пересчитано только одно сочетание, заданное в проекте.
          en: >-
            Is capacity verified for the main and special combinations, and deformation for the main ones? Only the one
            combination that the project gives is recomputed here.

  - clause: 7.1.5
    title: {ru: Нагрузки на мосты и гидротехнические сооружения, en: Loads on bridges and hydraulic works}
    checks:
      - id: loads
        title: {ru: Нагрузки приняты по отраслевым нормам, en: Loads follow the codes for such works}
        when: structure.kind in ['bridge', 'hydraulic']
        manual:
          ru: Отвечают ли нагрузки и их сочетания СП 35.13330, СП 38.13330, СП 40.13330 и СП 58.13330?
          en: Do the loads and their combinations follow SP 35.13330, SP 38.13330, SP 40.13330 and SP 58.13330?

  - clause: 7.1.6
    title: {ru: Расчётные характеристики и полевые испытания, en: Design values and field tests}
    checks:
      - id: tests
        title:
          ru: Принятая несущая способность не выше полученной статическими испытаниями
          en: The adopted capacity does not exceed that from the static tests
        for: f in foundations
        let:
          n:
            title: {ru: число статических испытаний свай, en: number of static load tests}
            symbol: {ru: n_исп, en: n_t}
            value: count(f.piles.load_tests)
        when: piled(f) and (n > 0 or f.piles.capacity_method == 'load_tests')
        valid:
          - holds: n < 6 or f.piles.capacity > tested_capacity(f.piles.load_tests)
            otherwise:
              ru: Шесть и более испытаний обрабатывают статистически (подраздел 7.3, которого в пакете нет)
              en: Six tests or more need statistics (subsection 7.3, which the pack lacks)
        require: f.piles.capacity <= tested_capacity(f.piles.load_tests) if n > 0 else n > 0
        action:
          ru: представить результаты, по которым принята несущая способность, и принять её не выше полученной по ним
          en: submit the results that the capacity is taken from, and adopt no more than they give
        note:
          ru: Если сваи испытаны, результаты обязательны, какой бы способ ни был указан в проекте.
          en: Once piles are tested the results bind, whatever method the project names.
      - id: soundings
        title:
          ru: 'Зондирование, по которому принята несущая способность, приведено и даёт не меньше принятой'
          en: The soundings behind the capacity are given, and yield no less than is adopted
        basis: declared
        for: f in foundations
        when: piled(f) and f.piles.capacity_method in ['cpt', 'cpt_sleeve']
        valid:
          - holds: given(f.piles.capacity_from_cpt) or count(soundings) == 0
            otherwise:
              ru: Зондирование приведено, но несущая способность по нему не указана
              en: Soundings are given, but the capacity that they yield is not
        require: f.piles.capacity <= f.piles.capacity_from_cpt if given(f.piles.capacity_from_cpt) else count(soundings) >= 1
        action:
          ru: представить результаты, по которым принята несущая способность, и принять её не выше полученной по ним
          en: submit the results that the capacity is taken from, and adopt no more than they give
      - id: field_tests
        title:
          ru: Зондирование и динамические испытания обработаны по 7.3
          en: Soundings and dynamic tests are evaluated by 7.3
        for: f in foundations
        when: piled(f) and f.piles.capacity_method in ['cpt', 'cpt_sleeve', 'other_tests']
        manual:
          ru: >-
            Следует ли принятая несущая способность из полевых данных по подразделу 7.3? Его в пакете нет, поэтому она
            здесь не пересчитана.
          en: >-
            Does the adopted capacity follow from the field data by subsection 7.3? The pack lacks it, so the value is
            not recomputed here.
      - id: design_values
        title: {ru: Характеристики грунтов и материалов расчётные, en: Soils and materials have their design values}
        manual:
          ru: >-
            Заданы ли расчётные характеристики грунтов (ГОСТ 20522) и материалов, а показатель текучести — на период
            эксплуатации? Учтено ли зондирование, если оно выполнялось?
          en: >-
            Are the properties of soils (GOST 20522) and materials design values, with the liquidity index forecast for
            the time of use? Are soundings taken into account, if any were made?

  - clause: 7.1.7
    title: {ru: Прочность и трещиностойкость, en: Strength and cracking}
    checks:
      - id: material
        title: {ru: Сваи и ростверки рассчитаны по материалу, en: Piles and caps are designed for strength}
        manual:
          ru: Рассчитаны ли сваи и ростверки на прочность и трещины по нормам для их материала?
          en: Are the piles and caps designed for strength and cracking by the codes for their material?

  - clause: 7.1.8
    title: {ru: Расчётная длина сваи, en: Effective length of a pile}
    checks:
      - id: length
        title: {ru: Расчётная длина сваи обоснована, en: The effective length of the pile is justified}
        manual:
          ru: >-
            Принята ли заделка сваи в расчёте на прочность по (7.1), а для буроинъекционных свай в грунтах с модулем до
            5 МПа учтён ли продольный изгиб?
          en: >-
            Is the pile fixed by (7.1) in its strength design, and is buckling allowed for in injected piles through
            soil with a modulus of up to 5 MPa?

  - clause: 7.1.9
    title: {ru: Бетон буровых свай, en: Concrete of bored piles}
    checks:
      - id: concrete
        title:
          ru: Сопротивление бетона понижено по способу работ
          en: The strength of the concrete is reduced for the way it is cast
        for: f in foundations
        when: piled(f) and f.piles.type in ['bored', 'injected']
        manual:
          ru: >-
            Введены ли оба понижающих коэффициента к сопротивлению бетона (их значения в нашей копии утрачены)?
            Укладывают ли бетон под водой или раствором через трубу ВПТ либо насосом?
          en: >-
            Are both reduction factors applied to the concrete (their values are lost from our copy)? Is concrete under
            water or slurry placed by tremie or pump?

  - clause: 7.1.10
    title: {ru: Усилия при перевозке и подъёме, en: Forces in transport and lifting}
    checks:
      - id: handling
        title: {ru: Готовые сваи рассчитаны на собственный вес, en: Precast piles are designed for their own weight}
        for: f in foundations
        when: piled(f) and (displacing(f) or f.piles.type == 'shell')
        manual:
          ru: >-
            Рассчитаны ли сваи на изготовление, хранение, перевозку и подъём за точку в 0,3 длины от головы, с
            коэффициентом динамичности 1,5 по прочности и 1,25 по трещинам?
          en: >-
            Are the piles designed for casting, storage, transport and lifting at 0.3 of their length from the head,
            with a dynamic factor of 1.5 for strength and 1.25 for cracking?
