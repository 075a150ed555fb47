clauses:
  - clause: 8.14
    title: {ru: Несущая способность сваи по статическому зондированию, en: Pile capacity from cone soundings}
    checks:
      - id: declared
        title:
          ru: Несущая способность по зондированию, указанная в проекте, не выше полученной по (8.3) или (8.4)
          en: The designer's capacity from soundings does not exceed that by (8.3) or (8.4)
        level: should
        for: f in foundations
        let:
          F:
            title: {ru: несущая способность сваи в каждой точке зондирования, en: capacity of the pile at each sounding}
            symbol: 'F_s,i'
            value: pile_capacities_at_soundings(f)
        when: stands_on_piles(f) and f.piles.capacity_method == 'cpt'
        require: f.piles.capacity_from_cpt <= pile_capacity_from_soundings(F)
        action:
          ru: проверить расчёт и исправить его результат либо обосновать расхождение
          en: check the calculation, and correct its result or justify the difference
        show:
          least: {symbol: 'F_s,min', title: {ru: Наименьшая по точкам, en: Least at a sounding}, value: min(F)}
          greatest: {symbol: 'F_s,max', title: {ru: Наибольшая по точкам, en: Greatest at a sounding}, value: max(F)}
        note:
          ru: >-
            Результат зависит от разбивки на слои и округления, поэтому завышение даёт лишь предупреждение.
            Принятая несущая способность сравнивается с пересчитанной в п. 8.15.
          en: >-
            The result depends on the choice of layers and on rounding, so an overstated value only warns.
            Clause 8.15 compares the adopted capacity with the recomputed one.

  - clause: 8.15
    title: {ru: Осреднение по точкам зондирования, en: Averaging over the soundings}
    checks:
      - id: points
        title: {ru: Точек зондирования не менее шести, en: There are at least six soundings}
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'cpt'
        valid: &deep_enough
          - holds: >-
              count(soundings) < 6 or count(s for s in soundings
              if last(s.points).depth + sp499.sounding_mouth_depth(s) >= f.piles.tip_depth
              + (2 * pile_base_diameter(f) if f.piles.type == 'bored' else 4 * f.piles.diameter)) >= 6
            otherwise:
              ru: Менее шести зондирований доходят до низа участка осреднения под сваей
              en: Fewer than six soundings reach the bottom of the averaging window under the pile
        require: count(soundings) >= 6
        action:
          ru: выполнить статическое зондирование не менее чем в шести точках
          en: carry out cone tests at six points or more
      - id: capacity
        title:
          ru: Принятая несущая способность не выше средней по точкам зондирования
          en: The adopted capacity does not exceed the mean over the soundings
        for: f in foundations
        when: stands_on_piles(f) and f.piles.capacity_method == 'cpt'
        require: f.piles.capacity <= pile_capacity_from_soundings(pile_capacities_at_soundings(f))
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again

  - clause: 8.16
    title: {ru: Контроль результатов зондирования, en: Control of the capacity from soundings}
    checks:
      - id: load_tests
        title:
          ru: При расхождении зондирования и контрольного расчёта более 25 % испытано не менее двух свай
          en: Two piles or more are load-tested where the soundings and the control calculation differ by over 25 %
        for: f in foundations
        when: >-
          stands_on_piles(f) and (given(f.piles.capacity_from_cpt) or f.piles.capacity_method in ['cpt', 'cpt_sleeve'])
          and pile_capacities_disagree(f.piles.capacity_from_cpt, f.piles.capacity_calculated)
        require: count(f.piles.load_tests) >= 2
        action:
          ru: испытать статической нагрузкой не менее двух свай и представить результаты
          en: test at least two piles by static load, and submit the results
      - id: recomputed
        title:
          ru: >-
            При расхождении пересчитанного результата зондирования и контрольного расчёта более 25 % испытано не менее
            двух свай
          en: >-
            Two piles or more are load-tested where the recomputed capacity from soundings and the control calculation
            differ by over 25 %
        for: f in foundations
        when: >-
          stands_on_piles(f) and f.piles.capacity_method == 'cpt' and
          pile_capacities_disagree(pile_capacity_from_soundings(pile_capacities_at_soundings(f)),
          f.piles.capacity_calculated)
        require: count(f.piles.load_tests) >= 2
        action:
          ru: испытать статической нагрузкой не менее двух свай и представить результаты
          en: test at least two piles by static load, and submit the results

  - clause: 8.17
    title: {ru: Несущая способность по малому числу испытаний, en: Capacity from a few load tests}
    checks:
      - id: two_tests
        title:
          ru: При двух испытаниях принятая несущая способность не выше меньшего результата
          en: With two tests the adopted capacity does not exceed the smaller result
        for: f in foundations
        when: stands_on_piles(f) and count(f.piles.load_tests) == 2
        require: f.piles.capacity <= min(f.piles.load_tests)
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        note: &tests_govern
          ru: >-
            Приведённые испытания ограничивают несущую способность, каким бы способом она ни была найдена. Грунтовые
            условия у них считаются одинаковыми.
          en: The listed tests limit the capacity however it was found. They are taken to be in the same ground.
      - id: points
        title:
          ru: При трёх–пяти испытаниях есть не менее шести точек зондирования
          en: With three to five tests there are at least six soundings
        for: f in foundations
        when: stands_on_piles(f) and 3 <= count(f.piles.load_tests) <= 5
        valid: *deep_enough
        require: count(soundings) >= 6
        action:
          ru: выполнить статическое зондирование не менее чем в шести точках
          en: carry out cone tests at six points or more
      - id: capacity
        title:
          ru: При трёх–пяти испытаниях принятая несущая способность не выше полученной по (8.5)
          en: With three to five tests the adopted capacity does not exceed that by (8.5)
        for: f in foundations
        when: stands_on_piles(f) and 3 <= count(f.piles.load_tests) <= 5
        require: f.piles.capacity <= pile_capacity_from_tests(f.piles.load_tests, pile_capacities_at_soundings(f))
        action:
          ru: принять несущую способность сваи не выше этого предела и повторить проверку свай
          en: adopt a pile capacity no higher than this limit, and check the piles again
        note: *tests_govern
