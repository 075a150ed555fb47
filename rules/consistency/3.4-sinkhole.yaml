# The design sinkhole where SP 499 is not among the norms, and the pressure typed for the arch of sand.
clauses:
  - clause: '3.4'
    title:
      ru: Расчётный провал и данные, из которых он найден
      en: The design sinkhole and the data that it comes from
    checks:
      - id: analysed
        title:
          ru: Сооружение рассчитано на провал не меньше расчётного
          en: The structure is analysed for a sinkhole no smaller than the design one
        when: given(karst_design.analysis.diameter)
        contests: [karst_design.analysis.diameter]
        covered_by: [sp499]
        require: karst_design.analysis.diameter >= karst_design.sinkhole_diameter
        note:
          ru: Оба значения указаны в самом проекте, поэтому допуска нет.
          en: The project states both values, so there is no allowance.

      - id: method
        title:
          ru: Расчётный провал не меньше, чем даёт названный метод
          en: The design sinkhole is no smaller than the named method gives
        for: b in boreholes
        let:
          method:
            title: {ru: метод расчёта провала, en: method for the sinkhole}
            value: karst_design.method
          D:
            title: {ru: диаметр провала по этому методу, en: diameter of the sinkhole by that method}
            symbol: {ru: D_расч, en: D_c}
            value: >-
              sp499.diameter_by_cylinder(b) if method == 'cylinder' else sp499.diameter_by_loaded(b) if method ==
              'loaded' else sp499.diameter_by_sand(b) if method == 'sand' else sp499.diameter_by_surcharge(b) if method
              == 'surcharge' else sp499.diameter_by_arch(b) if method == 'arch' else sp499.diameter_by_screen(b) if
              method == 'screen' else sp499.diameter_by_suffosion(b)
        when: >-
          method not in ['numerical', 'other'] and given(karst_design.sinkhole_diameter) and sp499.reaches_karst(b) and
          not sp499.cover_has_rock(b)
        contests: [karst_design.sinkhole_diameter]
        covered_by: [sp499]
        require: karst_design.sinkhole_diameter >= 0.9 * D
        note:
          ru: Проект сам называет метод приложения А СП 499. Допуск 10 % на осреднение свойств — наш.
          en: The project itself names a method of appendix А of SP 499. The 10 % for averaged properties is ours.

      - id: arch_pressure
        title:
          ru: Пески давят на блок связных грунтов не больше своего веса
          en: The sand presses on the clay block with no more than its weight
        when: given(karst_design.arch_pressure)
        contests: [karst_design.arch_pressure]
        require: >-
          karst_design.arch_pressure <= 22 kN/m3 * max(sp499.screen_top(b) for b in boreholes if given(b.layers) and
          sp499.reaches_karst(b))
        note:
          ru: >-
            Свод лишь уменьшает давление. Граница наша: весь столб над связными грунтами весом 22 кН/м³ в самой глубокой
            скважине.
          en: >-
            An arch only lessens the pressure. The bound is ours: the whole column above the clay at 22 kN/m3, in the
            borehole where it is tallest.

      - id: cavity
        title:
          ru: Расчётная полость не меньше, чем вырастет за срок службы
          en: The design cavity is no smaller than one grows in the service life
        when: given(karst_design.cavity_width)
        contests: [karst_design.cavity_width]
        covered_by: [sp499, bridgepiles]
        require: karst_design.cavity_width >= 0.95 * sp499.site_cavity_width()
        note:
          ru: Ширина найдена по п. 5.3.3 СП 499. Допуск 5 % на округление — наш.
          en: The width follows 5.3.3 of SP 499. The 5 % for rounding is ours.
